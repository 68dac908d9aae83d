//! Lines with integrals or limits in them, which cannot be worked out just by putting numbers in.

use longhand_algebra::derivative::{carry_out, derivative};
use longhand_protocol::Options;
use longhand_protocol::tutor::Verdict;
use longhand_syntax::{Constant, Expr, Op, integer, sum, times, variable};

use super::Judgement;
use super::values::compare_plain_values;
use crate::check::same_meaning;
use crate::engine::{Givens, say};
use crate::solution::Solution;
use crate::tutor::sheet::problem_of;

pub(super) fn needs_calculus(line: &Expr) -> bool {
    line.any(&|node| matches!(node.op(), Op::Integral | Op::Limit(_))) || is_not_a_number(line)
}

fn is_not_a_number(line: &Expr) -> bool {
    line.any(&|node| matches!(node.op(), Op::Word(_) | Op::Constant(Constant::Infinity)))
}

pub(in crate::tutor) fn has_open_integral(line: &Expr) -> bool {
    line.any(&|node| node.as_op::<2>(Op::Integral).is_some())
}

/// For definite integrals and limits, which the solver works out with checked steps.
pub(super) fn compare_calculus(above: &Expr, line: &Expr, givens: &Givens) -> Judgement {
    if same_meaning(above, line, givens).is_some() {
        return Judgement::ok();
    }
    let (Some(old), Some(new)) = (worked_out(above, givens), worked_out(line, givens)) else {
        return Judgement::unknown();
    };
    let is_endless = |value: &Expr| value.split_sign().1.is(Op::Constant(Constant::Infinity));
    let is_word = |value: &Expr| matches!(value.op(), Op::Word(_));
    let is_plain = |value: &Expr| is_endless(value) || is_word(value) || !is_not_a_number(value);
    match (&old, &new) {
        _ if old == new => Judgement::ok(),
        _ if !is_not_a_number(&old) && !is_not_a_number(&new) => {
            compare_plain_values(&old, &new, givens, |old, new| {
                say!("the line above is {}, but yours is {}.", old, new)
            })
        }
        // Books differ on whether an infinite limit "does not exist".
        (old, new) | (new, old) if is_word(old) && (is_endless(new) || is_word(new)) => Judgement::ok(),
        _ if is_plain(&old) && is_plain(&new) => {
            Judgement::new(Verdict::Wrong, say!("The line above gives {}, but yours gives {}.", old, new))
        }
        _ => Judgement::unknown(),
    }
}

pub(in crate::tutor) fn worked_out(line: &Expr, givens: &Givens) -> Option<Expr> {
    if has_open_integral(line) {
        return None;
    }
    if !line.any(&|node| matches!(node.op(), Op::Integral | Op::Limit(_))) {
        return Some(givens.spelled_out(line));
    }
    solved(line, givens)
}

fn solved(line: &Expr, givens: &Givens) -> Option<Expr> {
    let mut problem = problem_of(&givens.without_calls(line))?;
    problem.assumptions.clone_from(&givens.assumptions);
    Solution::of(&problem, &Options::default()).outcome.ok()?.line
}

/// The derivative of a line that may hold indefinite integrals, in `x` or in a letter that stands for a function of it.
pub(in crate::tutor) fn slope(line: &Expr, x: &Expr, givens: &Givens) -> Option<Expr> {
    let integrals: Vec<&Expr> = line.nodes().filter(|node| node.as_op::<2>(Op::Integral).is_some()).collect();
    let stand_in = |index: usize| variable(&format!("integral_{index}"));
    let outline = line.replace(&|node| integrals.iter().position(|integral| *integral == node).map(stand_in));
    let outline = carry_out(&givens.spelled_out(&outline)).ok()?;
    let mut terms = vec![derivative(&outline, x).ok()?];
    for (index, integral) in integrals.iter().enumerate() {
        let [integrand, letter] = [0, 1].map(|at| givens.spelled_out(&integral.args()[at]));
        if !letter.contains(x) {
            return None;
        }
        let rate = times(integrand, derivative(&letter, x).ok()?);
        terms.push(times(derivative(&outline, &stand_in(index)).ok()?, rate));
    }
    // An integral that is multiplied by something that varies is still there, and has to be worked out.
    integrals.iter().enumerate().try_fold(sum(terms), |slope, (index, integral)| {
        if !slope.contains(&stand_in(index)) {
            return Some(slope);
        }
        let antiderivative = solved(integral, givens)?.substitute(&variable("C"), &integer(0));
        Some(slope.substitute(&stand_in(index), &givens.spelled_out(&antiderivative)))
    })
}

/// Two lines of an indefinite integral, which need agree only up to a constant.
pub(in crate::tutor) fn compare_antiderivatives(above: &Expr, line: &Expr, x: &Expr, givens: &Givens) -> Judgement {
    let (Some(old), Some(new)) = (slope(above, x, givens), slope(line, x, givens)) else {
        return if same_meaning(above, line, givens).is_some() { Judgement::ok() } else { Judgement::unknown() };
    };
    compare_plain_values(&old, &new, givens, |old, new| {
        say!("the derivative of the line above is {}, but the derivative of yours is {}.", old, new)
    })
}
