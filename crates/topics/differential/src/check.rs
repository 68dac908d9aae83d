//! Whether a line holds along the solutions of an equation. It is tried at samples, and shares no method with the solving.

use longhand_algebra::derivative::derivative;
use longhand_objects::prelude::*;

use crate::equation::Equation;

const SAMPLES: usize = 48;
const ENOUGH: usize = 5;
const WALKING_STEPS: usize = 100;

type Values<'a> = Vec<(&'a Expr, f64)>;

/// Values for the letters, of many sizes and mostly positive.
fn sample(letters: &[Expr], round: usize) -> Values<'_> {
    let value = |at: usize| {
        let share = (0.618_034 * (round * 7 + 1) as f64 + 0.414_214 * (at * at + round * at) as f64).fract();
        [0.9, 3.0, 1.6, 0.4][(round + at / 2) % 4]
            * (0.1 + share)
            * if round % 5 == 4 && (round / 5 + at).is_multiple_of(2) { -1.0 } else { 1.0 }
    };
    letters.iter().enumerate().map(|(at, letter)| (letter, value(at))).collect()
}

fn agree(first: f64, second: f64) -> bool {
    (first - second).abs() <= 1e-7 * first.abs().max(second.abs()).max(1e-2)
}

/// How many samples the two agree at, and how many they do not. With `is_loose`, opposite signs count as neither.
fn tally([first, second]: [&Expr; 2], is_loose: bool) -> [usize; 2] {
    let (letters, mut counts) = (letters_of(&sum([first, second])), [0; 2]);
    for values in (0..SAMPLES).map(|round| sample(&letters, round)) {
        match [first, second].map(|own| float(own, &values)) {
            [one, other] if one.is_nan() || other.is_nan() || one.abs().max(other.abs()) > 1e6 => {}
            [one, other] if agree(one, other) => counts[0] += 1,
            [one, other] => counts[1] += usize::from(!is_loose || !agree(one, -other)),
        }
    }
    counts
}

fn are_same(first: &Expr, second: &Expr, is_loose: bool) -> Verdict {
    tested(matches!(tally([first, second], is_loose), [(ENOUGH..), 0]))
}

impl Equation {
    /// The derivative by x along a solution of a first-order equation, as the two parts that add up to it.
    fn along(&self, formula: &Expr) -> Option<Pair> {
        Some([derivative(formula, &self.x).ok()?, product([derivative(formula, &self.y).ok()?, self.slope()?])])
    }

    fn is_constant_along(&self, formula: &Expr) -> Verdict {
        let [across, up] = self.along(formula)?;
        formula.contains(&self.y).then_some(())?;
        are_same(&across, &negative(up), false)
    }

    /// The letters of the line that are not the equation's.
    pub fn free_constants(&self, line: &Expr) -> Vec<Expr> {
        let known = [self.constants(), vec![self.x.clone(), self.y.clone()]].concat();
        letters_of(line).into_iter().filter(|own| !known.contains(own)).collect()
    }

    /// The two sides, with this formula in place of y.
    pub fn sides_for(&self, formula: &Expr) -> Option<Pair> {
        let mut values = vec![(self.y.clone(), formula.clone())];
        for order in 1..=self.order {
            values.push((self.rate(order), derivative(&values[order - 1].1, &self.x).ok()?));
        }
        Some(self.line.as_equation()?.each_ref().map(|side| side.substitute_all(&values)))
    }

    /// Whether the formula satisfies the equation. Under an even root it need do so only on some interval.
    pub fn is_satisfied_by(&self, formula: &Expr) -> Verdict {
        let has_root = |node: &Expr| {
            matches!(node.op(), Op::Function(Function::Root | Function::Abs) | Op::Power)
                && node.contains(&self.y)
                && node.args().get(1).is_none_or(|own| !node.is(Op::Power) || !is_whole(own))
        };
        let [left, right] = self.sides_for(formula)?;
        // The highest derivative alone keeps the terms of one side from cancelling to rounding noise.
        let top = (0..self.order).try_fold(formula.clone(), |own, _| derivative(&own, &self.x).ok())?;
        match self.line.any(&has_root) {
            true => are_same(&left, &right, true),
            false => are_same(&sum([left, top.clone(), 1.into()]), &sum([right, top, 1.into()]), false),
        }
    }

    /// The equation must hold where the solution starts, even if it need not hold everywhere.
    pub fn meets_conditions(&self, formula: &Expr) -> Verdict {
        let sides = self.sides_for(formula)?;
        let fails_at_start = |start: &Expr| {
            let [left, right] = sides.each_ref().map(|side| size(&side.substitute(&self.x, start)));
            left.is_finite() && right.is_finite() && !agree(left, right)
        };
        (!self.conditions.iter().any(|own| fails_at_start(&own.at[0]))).then_some(())?;
        all_confirmed(self.conditions.iter().map(|own| {
            let rate = (0..own.order).try_fold(formula.clone(), |so_far, _| derivative(&so_far, &self.x).ok())?;
            are_same(&rate.substitute(&self.x, &own.at[0]), &own.at[1], false)
        }))
    }

    /// Whether the formula has as many constants as the order, which change it in different ways.
    fn is_general(&self, formula: &Expr) -> bool {
        let change = |constant: &Expr| derivative(formula, constant).unwrap_or(0.into());
        let slope = |own: &Expr| derivative(own, &self.x).unwrap_or(0.into());
        let spread = match &self.free_constants(formula).iter().map(change).collect::<Vec<_>>()[..] {
            [only] if self.order == 1 => only.clone(),
            [first, second] if self.order == 2 => {
                minus(product([first.clone(), slope(second)]), product([second.clone(), slope(first)]))
            }
            _ => return false,
        };
        tally([&spread, &0.into()], false)[1] > 0
    }

    /// Whether a line of working holds for the general solution, or with no constant in it, for the particular one.
    pub fn follows(&self, line: &Expr) -> Verdict {
        let [left, right] = line.as_equation()?;
        if line.any(&|node| node.is(Op::Derivative)) {
            let is_higher = |node: &Expr| node.as_op::<3>(Op::Derivative).is_some_and(|[.., order]| *order != 1.into());
            (self.order == 1 && !line.any(&is_higher)).then_some(())?;
            let worked =
                |side: &Expr| side.replace(&|node| Some(sum(self.along(node.as_op::<3>(Op::Derivative)?.first()?)?)));
            return are_same(&worked(left), &worked(right), false);
        }
        let level = minus(left, right);
        match &self.free_constants(line)[..] {
            _ if line.any(&Expr::is_calculus) => self.is_constant_along(&level),
            free if *left == self.y && !right.contains(&self.y) => {
                let branches = [false, true].map(|is_minus| longhand_algebra::solutions::with_sign(right, is_minus));
                let is_whole = |own: &Expr| {
                    if free.is_empty() {
                        self.meets_conditions(own).filter(|_| self.conditions.len() >= self.order)
                    } else {
                        tested(self.is_general(own))
                    }
                };
                all_confirmed(branches.iter().flat_map(|own| [self.is_satisfied_by(own), is_whole(own)]))
            }
            [constant] => {
                let share = derivative(&level, constant).ok().filter(|own| !own.contains(constant))?;
                self.is_constant_along(&fraction(level.substitute(constant, &0.into()), share))
            }
            [] => self.holds_on_a_walk(left, right),
            _ => None,
        }
    }

    /// Whether the formula may be a form to try, such as `e^(rx)` or `Ax + B`, or the solution for a right side of 0.
    pub fn may_be_a_trial(&self, formula: &Expr) -> bool {
        let (free, zero) = (self.free_constants(formula), Expr::from(0));
        let is_a_rate = |own: &Expr| {
            formula.any(&|node| matches!(node.parts(), (Op::Power, [_, exponent]) if exponent.contains(own) && exponent.terms().len() == 1))
        };
        let without: Vec<(Expr, Expr)> = free.iter().map(|own| (own.clone(), zero.clone())).collect();
        let is_a_form = !free.is_empty()
            && self.is_satisfied_by(&zero).is_none()
            && are_same(&formula.substitute_all(&without), &zero, false).is_some();
        self.linear().is_some() && (is_a_form || free.iter().any(is_a_rate))
    }

    /// Whether an equation with no constant holds along some solution.
    pub fn is_one_solution(&self, line: &Expr) -> bool {
        let is_explicit = |[left, right]: &Pair| *left == self.y && self.is_satisfied_by(right).is_some();
        line.as_equation().is_some_and(is_explicit) || gap(line).and_then(|own| self.is_constant_along(&own)).is_some()
    }

    /// Follows the slopes a short way from the initial point, by the Runge-Kutta method.
    fn holds_on_a_walk(&self, left: &Expr, right: &Expr) -> Verdict {
        let ([condition], slope, constants) = (&self.conditions[..], self.slope()?, self.constants()) else {
            return None;
        };
        let fixed = sample(&constants, 0);
        let at = |formula: &Expr, across: f64, up: f64| {
            float(formula, &[&fixed[..], &[(&self.x, across), (&self.y, up)]].concat())
        };
        let [mut across, mut up] = condition.at.each_ref().map(|own| float(own, &fixed));
        let step = 1e-3 / at(&slope, across, up).abs().max(1.0);
        for _ in 0..WALKING_STEPS {
            let first = at(&slope, across, up);
            let second = at(&slope, across + step / 2.0, up + step * first / 2.0);
            let third = at(&slope, across + step / 2.0, up + step * second / 2.0);
            let fourth = at(&slope, across + step, up + step * third);
            (across, up) = (across + step, up + step * (first + 2.0 * second + 2.0 * third + fourth) / 6.0);
            agree(at(left, across, up), at(right, across, up)).then_some(())?;
        }
        tested(left.contains(&self.y) || right.contains(&self.y))
    }

    /// Whether multiplying the standard form by this makes its left side the derivative of a product.
    pub fn is_integrating_factor(&self, factor: &Expr) -> Verdict {
        let (coefficients, _) = self.linear()?;
        (tally([factor, &0.into()], false)[1] > 0).then_some(())?;
        are_same(
            &product([&derivative(factor, &self.x).ok()?, &coefficients[1]]),
            &product([factor, &coefficients[0]]),
            false,
        )
    }
}
