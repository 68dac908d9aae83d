//! `a sin(x) + b cos(x)` as a single wave.

use longhand_objects::prelude::*;

use crate::checks::{is_about, is_true_at};
use crate::measure::*;
use crate::steps::direction;

pub(crate) struct Harmonic {
    maths: Expr,
    angle: Expr,
    /// Those of the sine and of the cosine.
    coefficients: Pair,
    function: Trig,
    is_difference: bool,
    unit: Measure,
}

impl Subject for Harmonic {
    const PROPERTIES: &'static [&'static str] = &["form"];

    fn about() -> About {
        About {
            id: "harmonic-form",
            needs: "For this I need a sine and a cosine of the same angle, such as 3sin(x) + 4cos(x).",
            examples: &[
                ("Write sin(x) + sqrt(3)cos(x) as a single sine function.", "2sin(x + pi/3)"),
                ("Express 5cos(x) + 5sin(x) in the form R cos(x - α).", "5sqrt(2) cos(x - pi/4)"),
            ],
            reference: &[
                "write-as-one-wave",
                "A sum of waves as one wave",
                "Open $R\\sin(x + \\alpha)$ and match it with $a\\sin x + b\\cos x$. Then $R\\cos\\alpha = a$ and $R\\sin\\alpha = b$, so $R = \\sqrt{a^2 + b^2}$.",
                "$\\sin x + \\cos x = \\sqrt{2}\\sin\\left(x + \\frac{\\pi}{4}\\right)$",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let maths = brief.first(|value| value.as_expression().filter(|own| own.is(Op::Sum)).cloned())?;
        let angle = maths.nodes().find_map(Expr::as_trig).filter(|own| own.1.has_variables())?.1.clone();
        let plain = maths
            .substitute(&trig(Trig::Sin, &angle), &variable("u_1"))
            .substitute(&trig(Trig::Cos, &angle), &variable("u_2"));
        let own = Coefficients::of(&plain, &[&variable("u_1"), &variable("u_2")])?;
        (own.degree() == 1 && own.has(0) && own.has(1) && own.at(0, 0) == 0.into()).then_some(())?;
        let pattern = brief.one("in the form", |value| {
            let [size, wave] = value.as_expression()?.factors() else { return None };
            let (function, inside) =
                wave.as_trig().filter(|own| (own.0 as usize) < 2 && size.as_variable().is_some())?;
            let [first, shift] = inside.terms() else { return None };
            let (is_difference, letter) = shift.split_sign();
            (*first == angle && letter.as_variable().is_some()).then_some((function, is_difference))
        });
        let named = brief.choice(&["as a single sine", "as a single cosine"]);
        let (function, is_difference) = pattern.or(named.map(|name| match name {
            "as a single sine" => (Trig::Sin, false),
            _ => (Trig::Cos, true),
        }))?;
        let coefficients = [own.at(1, 0), own.at(0, 1)];
        let mut found = Self { maths, angle, coefficients, function, is_difference, unit: Measure::Radians };
        // The usual conditions are met, or else the question is not this one.
        let [cosine, sine] = found.shift().each_ref().map(size);
        let conditions = brief.statements(|own| {
            let [letter] = &letters_of(own)[..] else { return false };
            let is_positive =
                own.as_relation().is_some_and(|(_, sign, zero)| sign == Relation::Greater && *zero == 0.into());
            !found.maths.contains(letter)
                && (is_positive || is_true_at(own, &[(letter, sine.atan2(cosine).rem_euclid(std::f64::consts::TAU))]))
        });
        found.unit = Measure::asked(brief).unwrap_or(Measure::of(&all_of(conditions)));
        brief.want("form");
        found.coefficients.iter().all(is_modest).then_some(found)
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let asked = say!(
            "Write {maths} in the form {form}",
            maths = self.maths,
            form = self.wave(&variable("R"), self.letter())
        );
        Some(if self.unit == Measure::Degrees { say!("{asked}, in degrees", asked) } else { asked })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.maths.clone())
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let (big, shift) = (variable("R"), self.shift());
        let letter = self.letter();
        let pattern = self.wave(&big, letter.clone());
        let opened = [
            ["R sin(a) cos(b) + R cos(a) sin(b)", "R sin(a) cos(b) - R cos(a) sin(b)"],
            ["R cos(a) cos(b) - R sin(a) sin(b)", "R cos(a) cos(b) + R sin(a) sin(b)"],
        ];
        let opened = fill(opened[self.function as usize][usize::from(self.is_difference)], &[&self.angle, &letter]);
        board.remark(say!("Open the form that is wanted: {both}.", both = equation(pattern, opened)))?;
        let matched = [Trig::Cos, Trig::Sin]
            .into_iter()
            .zip(&shift)
            .map(|(own, value)| equation(times(&big, trig(own, &letter)), value));
        board.remark(say!("Match the coefficients: {matched}.", matched = matched.collect::<Vec<_>>()))?;
        let size = board.value("Square and add them", "R", &fill("sqrt(a^2 + b^2)", &[&shift[0], &shift[1]]))?;
        let mut angle = direction(board, &shift, &letter, self.unit)?;
        if count_of_degrees(&angle).is_none() {
            angle = rounded(&angle, angle_precision(board, self.unit));
            board.conclusion.is_approximate = true;
        }
        let result = self.wave(&size, angle);
        board.answer("", result.clone(), say!("So the sum is {result}.", result))
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let own = claimed.number()?;
        let wave = own.factors().last()?;
        let (_, inside) = wave.as_trig().filter(|own| own.0 == self.function)?;
        let (shift, rest) = inside.terms().split_last()?;
        let [a, b] = self.coefficients.each_ref().map(size);
        // The sum peaks where its angle is the direction of (b, a).
        let peak = a.atan2(b) - if self.function == Trig::Sin { std::f64::consts::FRAC_PI_2 } else { 0.0 };
        let is_shift = [-1.0, 0.0, 1.0].iter().any(|turns| is_about(shift, turns * std::f64::consts::TAU - peak));
        tested(sum(rest) == self.angle && is_shift && is_near(size(&own.substitute(wave, &1.into())), a.hypot(b)))
    }

    fn goal(&self) -> Sentence {
        say!("Open the form that is wanted with the sum formula, and match the coefficients.")
    }
}

impl Harmonic {
    fn wave(&self, size: &Expr, shift: Expr) -> Expr {
        let own = trig(self.function, plus(&self.angle, signed(self.is_difference, shift)));
        if *size == 1.into() { own } else { times(size, own) }
    }

    /// That of the shift.
    fn letter(&self) -> Expr {
        variable(if self.angle.contains(&variable("alpha")) { "phi" } else { "alpha" })
    }

    /// R times the cosine of the shift, and R times its sine.
    fn shift(&self) -> Pair {
        let [a, b] = self.coefficients.clone();
        match (self.function, self.is_difference) {
            (Trig::Sin, false) => [a, b],
            (Trig::Sin, true) => [a, opposite(&b)],
            (_, false) => [b, opposite(&a)],
            (_, true) => [b, a],
        }
    }
}
