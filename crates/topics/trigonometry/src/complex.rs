//! Complex numbers in polar form: their products, quotients, powers and roots.

use std::f64::consts::{PI, TAU};

use longhand_algebra::numeric::Point;
use longhand_objects::prelude::*;
use num_traits::ToPrimitive;

use crate::checks::is_about;
use crate::measure::*;
use crate::polar::{POLAR, RECTANGULAR, mentions};
use crate::steps::direction;

const ROOTS: [&str; 5] = ["square roots", "cube roots", "fourth roots", "fifth roots", "sixth roots"];

pub(crate) struct Complex {
    number: Expr,
    is_polar_wanted: bool,
    unit: Measure,
    /// What is asked, if it is roots or a power and no form is named.
    bare: Option<&'static str>,
}

fn i() -> Expr {
    Constant::I.into()
}

fn written([radius, angle]: &Pair) -> Expr {
    let turn = fill("cos(a) + i sin(a)", &[angle]);
    if *radius == 1.into() { turn } else { times(radius, turn) }
}

/// The modulus and argument, if it is written with them.
fn as_polar(number: &Expr) -> Option<Pair> {
    let (last, rest) = number.factors().split_last()?;
    let [first, second] = last.terms() else { return None };
    let (_, angle) = first.as_trig().filter(|own| own.0 == Trig::Cos && is_modest(own.1))?;
    let (is_minus, second) = second.split_sign();
    let (sine, radius) = (trig(Trig::Sin, angle), product(rest));
    let is_turn = second.factors() == [i(), sine.clone()] || second.factors() == [sine, i()];
    (is_turn && is_modest(&radius) && size(&radius) > 0.0).then(|| [radius, signed(is_minus, angle)])
}

fn has_polar(number: &Expr) -> bool {
    number.any(&|node| as_polar(node).is_some())
}

/// The real and imaginary parts.
fn value(number: &Expr) -> Option<[f64; 2]> {
    Point::new(true).value(number).ok().map(|own| [own.re, own.im])
}

impl Subject for Complex {
    const PROPERTIES: &'static [&'static str] =
        &["number", "modulus", "argument", "square roots", "cube roots", "fourth roots", "fifth roots", "sixth roots"];

    fn about() -> About {
        About {
            id: "polar-complex",
            needs: "For this I need a complex number, such as 1 + i or 2(cos(30°) + i sin(30°)).",
            examples: &[
                ("Write -3 + 3i in polar form.", "3sqrt(2)(cos(3pi/4) + i sin(3pi/4))"),
                ("Write 8 cis 150° in rectangular form.", "-4sqrt(3) + 4i"),
                ("Find z w in polar form if z = 2 cis 25° and w = 7 cis 80°.", "14(cos(105°) + i sin(105°))"),
                ("Find the modulus and argument of 1 - i.", "modulus: sqrt(2); argument: -pi/4"),
                ("Find the cube roots of 8i.", "sqrt(3) + i, -sqrt(3) + i, -2i"),
            ],
            reference: &[
                "use-polar-form",
                "Complex numbers in polar form",
                "A complex number is $r(\\cos\\theta + i\\sin\\theta)$. To multiply, multiply the moduli and add the arguments. So the $n$th power has $r^n$ and $n\\theta$, and the $n$th roots are spaced evenly round a circle.",
                "$(1 + i)^4$ has modulus $(\\sqrt{2})^4 = 4$ and argument $4 \\cdot 45^\\circ$, so it is $-4$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.loosen_unknown();
        let lets = brief.statements(|own| {
            own.as_equation().is_some_and(|[name, value]| name.as_variable().is_some() && !value.has_variables())
        });
        let mut asked = brief.expressions();
        asked.dedup();
        let number = match (&asked[..], &lets[..]) {
            ([only], _) => {
                only.replace(&|node| lets.iter().find(|own| own.args()[0] == *node).map(|own| own.args()[1].clone()))
            }
            ([], [only]) => only.args()[1].clone(),
            _ => return None,
        };
        let [to_polar, to_rectangular] = [POLAR, RECTANGULAR].map(|form| mentions(brief, form));
        let (is_polar, by_theorem) = (has_polar(&number), brief.flag("by de moivre's theorem"));
        let to_rectangular = to_rectangular | (is_polar && brief.flag("in standard form"));
        let is_plain_number = as_polar(&number).is_some();
        // A real number has its real square roots, and its absolute value, without any angle.
        let is_ours = number.contains(&i())
            || to_polar
            || ROOTS[1..].iter().any(|name| brief.wants(name))
            || brief.wants("argument");
        if brief.wanted.is_empty() {
            (to_polar || is_polar && (to_rectangular || !lets.is_empty()) || by_theorem).then_some(())?;
            brief.want("number");
        }
        let is_polar_wanted =
            if to_polar && to_rectangular { !is_plain_number } else { to_polar || is_polar && !to_rectangular };
        let is_bare = !to_polar && !to_rectangular && brief.details.is_empty();
        let bare =
            ROOTS.into_iter().chain(by_theorem.then_some("number")).find(|name| is_bare && brief.wanted == [*name]);
        let unit = Measure::asked(brief).unwrap_or(Measure::of(&number));
        let size = value(&number)
            .filter(|_| !number.has_variables() && number.size() < 120)
            .map(|[real, imaginary]| real.hypot(imaginary))?;
        (is_ours && size > 1e-9 && size < 1e15).then_some(Self { number, is_polar_wanted, unit, bare })
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let number = &self.number;
        Some(match self.bare? {
            "number" => say!("Use De Moivre's theorem to find {number}", number),
            roots => say!("Find the {roots} of {number}", roots, number),
        })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.number.clone())
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        if board.wanted() == ["modulus"] && !has_polar(&self.number) {
            let radius = self.modulus(board, &self.number)?.1;
            board.give("modulus", radius);
            return Ok(());
        }
        let [radius, angle] = self.polar(board, &self.number)?;
        for property in board.wanted() {
            match property {
                "modulus" => board.give(property, radius.clone()),
                "argument" => {
                    let own =
                        self.turn_into(board, &angle, -PI + 1e-9, "The principal argument is within half a turn of 0")?;
                    if self.unit == Measure::Degrees && !is_plain(&own) {
                        board.round_to(2);
                    }
                    board.give(property, own);
                }
                "number" => {
                    let angle = if self.is_polar_wanted {
                        self.turn_into(board, &angle, -1e-9, "Bring the argument within one turn")?
                    } else {
                        angle.clone()
                    };
                    let own = self.result(board, [radius.clone(), angle], false)?;
                    board.give(property, own);
                }
                _ => {
                    let count = ROOTS.iter().position(|own| *own == property).ok_or(STUCK)? as i32 + 2;
                    let angle = self.turn_into(board, &angle, -1e-9, "Bring the argument within one turn")?;
                    let size = board.value(
                        "The modulus of each root is that root of the modulus",
                        "",
                        &root(&radius, count),
                    )?;
                    let rule = fraction(
                        plus(self.shown(board, &angle), product([self.unit.write(360), variable("k")])),
                        count,
                    );
                    board.remark(say!(
                        "Their arguments are {rule}, for k from 0 to {last}.",
                        rule,
                        last = integer(count - 1)
                    ))?;
                    let angles = (0..count)
                        .map(|turns| self.angle(&fraction(turned(&angle, turns, self.unit), count)))
                        .collect::<Outcome<Vec<_>>>()?;
                    board.remark(say!(
                        "These are {angles}.",
                        angles = angles.iter().map(|own| self.shown(board, own)).collect::<Vec<_>>()
                    ))?;
                    let is_awkward = !angles.iter().all(is_special);
                    let roots = angles
                        .into_iter()
                        .map(|angle| self.result(board, [size.clone(), angle], is_awkward))
                        .collect::<Outcome<Vec<_>>>()?;
                    board.give(property, listed(roots));
                }
            }
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let [real, imaginary] = value(&self.number)?;
        let (radius, angle) = (real.hypot(imaginary), imaginary.atan2(real));
        let is_at = |own: &Expr, radius: f64, angle: f64| match (as_polar(own), value(own)) {
            (Some([size_shown, shown]), _) => {
                is_near(size(&size_shown), radius)
                    && [-1.0, 0.0, 1.0].iter().any(|turns| is_about(&shown, angle + turns * TAU))
            }
            (_, Some([real, imaginary])) => {
                !self.is_polar_wanted
                    && (real - radius * angle.cos()).hypot(imaginary - radius * angle.sin()) < 1e-9 * radius
            }
            _ => false,
        };
        match claimed.label {
            "modulus" => claimed.is_near(&[[radius]]),
            "argument" => claimed.is_near(&[[if is_near(angle, -PI) { PI } else { angle }]]),
            "number" => tested(is_at(claimed.number()?, radius, angle)),
            label => {
                let count = ROOTS.iter().position(|own| *own == label)? as u32 + 2;
                let angles: Vec<f64> =
                    (0..count).map(|turns| (angle + TAU * f64::from(turns)) / f64::from(count)).collect();
                tested(match_up(&claimed.each_maths()?, &angles, |own, angle| {
                    is_at(own, radius.powf(f64::from(count).recip()), *angle)
                }))
            }
        }
    }

    fn goal(&self) -> Sentence {
        say!("Find the modulus and the argument of each number.")
    }
}

impl Complex {
    fn angle(&self, angle: &Expr) -> Outcome<Expr> {
        if is_plain(angle) || self.unit == Measure::Degrees { self.unit.tidy(angle) } else { simplest(angle) }
    }

    fn shown(&self, board: &Board<'_>, angle: &Expr) -> Expr {
        if is_plain(angle) && !(has_degrees(angle) && angle.contains(&pi())) {
            angle.clone()
        } else {
            rounded(angle, angle_precision(board, self.unit))
        }
    }

    /// "Says: sum = angle."
    fn work_out(&self, board: &mut Board<'_>, says: &'static str, sum: &Expr) -> Outcome<Expr> {
        let angle = self.angle(sum)?;
        match self.shown(board, &angle) {
            shown if shown == angle => {
                board.fact(say!("{says}: {chain}.", says, chain = equalities(&[sum, &angle])), equation(sum, &angle))?
            }
            shown => board.remark(say!("{says}: it is about {shown}.", says, shown))?,
        }
        Ok(angle)
    }

    /// The coterminal angle in the turn that starts here.
    fn turn_into(&self, board: &mut Board<'_>, angle: &Expr, start: f64, says: &'static str) -> Outcome<Expr> {
        match -((size(angle) - start) / TAU).floor() as i32 {
            0 => self.angle(angle),
            turns => self.work_out(board, says, &turned(angle, turns, self.unit)),
        }
    }

    /// The point that the number is, and its modulus.
    fn modulus(&self, board: &mut Board<'_>, number: &Expr) -> Outcome<(Pair, Expr)> {
        let plain = simplest(number)?;
        let real = simplest(&plain.substitute(&i(), &0.into()))?;
        let at = [real.clone(), simplest(&minus(plain.substitute(&i(), &1.into()), real))?];
        board.fact(
            say!("{number} is the point {at} of the complex plane.", number, at = point(&at)),
            equation(number, fill("a + b i", &[&at[0], &at[1]])),
        )?;
        let radius =
            board.value("Its modulus is its distance from 0", "r", &fill("sqrt(a^2 + b^2)", &[&at[0], &at[1]]))?;
        Ok((at, radius))
    }

    fn polar(&self, board: &mut Board<'_>, number: &Expr) -> Outcome<Pair> {
        if let Some([radius, angle]) = as_polar(number) {
            board.remark(say!("{number} has the modulus {radius} and the argument {angle}.", number, radius, angle))?;
            return Ok([radius, angle]);
        }
        let (says, radius, angle) = match number.parts() {
            (Op::Sum, [only]) => return self.polar(board, only),
            (Op::Power, [base, exponent])
                if base.contains(&i())
                    && rational_value(exponent).is_some_and(|own| own.is_integer() && own.to_i16().is_some()) =>
            {
                let [radius, angle] = self.polar(board, base)?;
                (
                    [
                        "By De Moivre's theorem, raise the modulus to the power",
                        "By the same theorem, multiply the argument by the exponent",
                    ],
                    power(radius, exponent),
                    product([exponent, &angle]),
                )
            }
            (Op::Fraction | Op::Divide, [top, bottom]) if bottom.contains(&i()) => {
                let ([first, start], [second, turn]) = (self.polar(board, top)?, self.polar(board, bottom)?);
                (
                    ["To divide, divide the moduli", "Then subtract the arguments"],
                    fraction(first, second),
                    minus(start, turn),
                )
            }
            (Op::Product, factors)
                if factors.iter().filter(|own| own.contains(&i())).count() > 1 || has_polar(number) =>
            {
                // A modulus belongs to the bracket that follows it.
                let groups = factors.split_inclusive(|own| own.contains(&i())).map(product).collect::<Vec<_>>();
                let groups = if groups.len() > 1 { groups } else { factors.to_vec() };
                let each = groups.iter().map(|own| self.polar(board, own)).collect::<Outcome<Vec<_>>>()?;
                (
                    ["To multiply, multiply the moduli", "And add the arguments"],
                    product(each.iter().map(|own| &own[0])),
                    sum(each.iter().map(|own| &own[1])),
                )
            }
            _ => {
                let (at, radius) = self.modulus(board, number)?;
                return Ok([radius, direction(board, &at, &theta(), self.unit)?]);
            }
        };
        Ok([board.value(says[0], "", &radius)?, self.work_out(board, says[1], &angle)?])
    }

    /// In the form that is wanted. An awkward root stays in polar form.
    fn result(&self, board: &mut Board<'_>, [radius, angle]: Pair, is_awkward: bool) -> Outcome<Expr> {
        let at = ["a cos(b)", "a sin(b)"].map(|own| fill(own, &[&radius, &angle]));
        let polar = written(&[radius.clone(), self.shown(board, &angle)]);
        board.sketch.is_to_scale = true;
        board.sketch.description =
            say!("The answer in the complex plane, with the real part across and the imaginary part up.");
        board.mark_as(&at, &polar, false);
        // A root may have whole parts even though its argument is no special angle.
        let whole = at.each_ref().map(|own| rounded(own, Precision::Places(0)));
        let is_whole =
            (0..2).all(|side| size(&at[side]).abs() < 1e6 && (size(&at[side]) - size(&whole[side])).abs() < 1e-9);
        if self.is_polar_wanted || is_awkward && !is_whole && !has_polar(&self.number) {
            board.conclusion.is_approximate |= self.shown(board, &angle) != angle;
            board.conclusion.is_in_form = true;
            return Ok(polar);
        }
        let [real, imaginary] = if is_whole { whole } else { [simplest(&at[0])?, simplest(&at[1])?] };
        let result = combination(&[(real, 1.into()), (imaginary, i())]);
        board.fact(
            say!("Put in the cosine and the sine: {both}.", both = equation(polar, &result)),
            equation(written(&[radius, angle]), &result),
        )?;
        Ok(result)
    }
}
