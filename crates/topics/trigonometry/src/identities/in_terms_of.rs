//! An expression in terms of one given ratio, or of a ratio and its Pythagorean partner.

use longhand_algebra::view::Ring;
use longhand_expressions::trigonometry::simplify_with_identities;
use longhand_objects::prelude::*;

use super::formulas::{self, everywhere};
use super::{algebra, is_rational_in_ratios, take};
use crate::measure::*;

/// For each ratio a: its partner b, the square of b, and the six ratios in terms of the two. All in the order of `Trig`.
const TABLE: [(Trig, &str, [&str; 6]); 6] = [
    (Trig::Cos, "1 - a^2", ["a", "b", "a/b", "1/b", "1/a", "b/a"]),
    (Trig::Sin, "1 - a^2", ["b", "a", "b/a", "1/a", "1/b", "a/b"]),
    (Trig::Sec, "1 + a^2", ["a/b", "1/b", "a", "b", "b/a", "1/a"]),
    (Trig::Tan, "a^2 - 1", ["b/a", "1/a", "b", "a", "a/b", "1/b"]),
    (Trig::Cot, "a^2 - 1", ["1/a", "b/a", "1/b", "a/b", "a", "b"]),
    (Trig::Csc, "1 + a^2", ["1/b", "a/b", "1/a", "b/a", "b", "a"]),
];

pub(crate) struct InTermsOf {
    maths: Expr,
    ratios: Vec<Expr>,
    /// What is known of the angle, which may fix the sign of a root.
    conditions: Vec<Expr>,
}

impl Subject for InTermsOf {
    const PROPERTIES: &'static [&'static str] = &["form"];

    fn about() -> About {
        About {
            id: "in-terms-of-a-ratio",
            needs: "Say which ratio to use: write tan(x)^2 in terms of cos(x).",
            examples: &[
                ("Write tan(x)^2 in terms of cos(x).", "(1 - cos(x)^2)/cos(x)^2"),
                ("Express cos(t) in terms of sin(t) if t is in quadrant II.", "-sqrt(1 - sin(t)^2)"),
            ],
            reference: &[
                "write-in-one-ratio",
                "One ratio in terms of another",
                "The reciprocal and quotient identities leave only two ratios, and a Pythagorean identity removes one of them. The quadrant gives the sign of a root.",
                "$\\tan x = \\frac{\\sin x}{\\cos x} = \\pm\\frac{\\sin x}{\\sqrt{1 - \\sin^2 x}}$",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let is_bare = brief.flag("in terms of");
        let mut all = brief.expressions();
        let mut ratios = brief.take("in terms of", |value| value.as_expression().cloned());
        (is_bare || !ratios.is_empty()).then_some(())?;
        all.append(&mut ratios);
        let (maths, ratios) = all.split_first()?;
        let (function, letter) = ratios.first()?.as_trig().filter(|own| own.1.as_variable().is_some())?;
        let is_pair = ratios[1..].iter().all(|own| *own == trig(TABLE[function as usize].0, letter));
        let conditions = brief.statements(|own| own.as_equation().is_none() && has_only(own, &[letter]));
        brief.want("form");
        (is_pair && maths.has_trig() && is_rational_in_ratios(maths) && has_only(maths, &[letter])).then(|| Self {
            maths: maths.clone(),
            ratios: ratios.to_vec(),
            conditions,
        })
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let asked = say!("Write {maths} in terms of {ratios}", maths = self.maths, ratios = self.ratios);
        Some(if self.conditions.is_empty() {
            asked
        } else {
            say!("{asked} if {known}", asked, known = self.conditions)
        })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.maths.clone())
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let (function, letter) = self.ratios[0].as_trig().ok_or(STUCK)?;
        let (partner, square, table) = TABLE[function as usize];
        let pair = [&self.ratios[0], &trig(partner, letter)];
        let is_simple = |line: &Expr| line.nodes().filter_map(Expr::as_trig).all(|own| own.1 == letter);
        let simpler = board.work.scope.outcome_of(simplify_with_identities, &self.maths);
        if simpler.is_some_and(|own| is_simple(&own) && own.size() < self.maths.size()) {
            simplify_with_identities(board.work)?;
        }
        let opened = |node: &Expr| {
            let form = if function == Trig::Sin { 2 } else { 1 };
            formulas::known_value(node)
                .or_else(|| formulas::of_sum(node))
                .or_else(|| formulas::of_multiple(node, letter, form))
        };
        while take(board, |line| everywhere(line, &opened))? {}
        let renamed = |node: &Expr| {
            let (own, _) = node.as_trig().filter(|own| own.1 == letter && !pair.contains(&node))?;
            let new = fill(table[own as usize], &pair);
            Some((equation(node, &new).into(), new))
        };
        // This may narrow the domain, as when a cosine is written with tangents.
        if let Some(step) = everywhere(&board.work.line(), &renamed) {
            board.stage(step.says, &step.line)?;
        }
        for _ in 0..12 {
            let squares = |line: &Expr| {
                everywhere(line, &|node| formulas::of_square(node, partner)).filter(|_| !self.is_in_form(line))
            };
            let shorter = |line: &Expr| {
                algebra::multiply_out(line).filter(|own| {
                    own.line.size() < line.size() || !self.is_in_form(line) || Ring::default().poly(line).is_some()
                })
            };
            let tidy = |line: &Expr| {
                algebra::cancel(line).or_else(|| algebra::combine(line).filter(|_| !self.is_in_form(line)))
            };
            if !take(board, |line| tidy(line).or_else(|| squares(line)).or_else(|| shorter(line)))? {
                break;
            }
        }
        let mut line = board.work.line();
        if !self.is_in_form(&line) {
            let size = sqrt(fill(square, &pair));
            let signs: Vec<bool> = self.places(letter).map(|at| ratio_at(partner, at) < 0.0).collect();
            let is_fixed = signs.iter().all(|own| *own == signs[0]);
            let value = if is_fixed { signed(*signs.first().ok_or(STUCK)?, &size) } else { plus_minus(&size) };
            let (squares, both) = (equation(power(pair[1], 2), fill(square, &pair)), equation(pair[1], &value));
            board.remark(match is_fixed {
                true => say!("{squares}, and with the sign that it has there, {both}.", squares, both),
                false => say!("{squares}, so {both}. The sign depends on the quadrant.", squares, both),
            })?;
            only_if(
                line.nodes().filter(|node| *node == pair[1]).count() == 1 || is_fixed,
                "Say which quadrant the angle is in.",
            )?;
            let is_factor = algebra::flat(&line).factors.iter().any(|own| own.0 == *pair[1]);
            line = match value.parts() {
                (Op::PlusMinus | Op::Negative, _) if is_factor && line.as_negative().is_none() => {
                    value.with_args(vec![line.substitute(pair[1], &size)])
                }
                _ => line.substitute(pair[1], &value),
            };
            return board.answer("", line.clone(), say!("So the expression is {line}.", line));
        }
        board.give("", line);
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        self.verify_stage(claimed.number().filter(|own| self.is_in_form(own))?)
    }

    fn verify_stage(&self, line: &Expr) -> Verdict {
        let letter = self.ratios[0].as_trig()?.1;
        let both = [false, true].map(|sign| longhand_algebra::solutions::with_sign(line, sign));
        let agrees =
            |at: f64| both.iter().any(|own| is_near(float(own, &[(letter, at)]), float(&self.maths, &[(letter, at)])));
        tested(self.places(letter).count() > 0 && self.places(letter).all(agrees))
    }

    fn goal(&self) -> Sentence {
        say!("Use the reciprocal, quotient and Pythagorean identities to leave only {ratios}.", ratios = self.ratios)
    }
}

impl InTermsOf {
    fn is_in_form(&self, line: &Expr) -> bool {
        line.nodes().all(|node| node.as_trig().is_none() || self.ratios.contains(node))
    }

    /// Some angles that meet the conditions.
    fn places<'a>(&'a self, letter: &'a Expr) -> impl Iterator<Item = f64> + 'a {
        let all = [0.37, 1.23, 2.11, 2.83, 3.71, 4.33, 5.17, 5.93].into_iter().flat_map(|at| [at, -at]);
        all.filter(move |at| self.conditions.iter().all(|own| is_true_at(own, &[(letter, *at)])))
    }
}
