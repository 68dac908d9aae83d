//! Lines with integrals or limits in them, which cannot be worked out just by putting numbers in.

use longhand_algebra::derivative::{carry_out, derivative};
use longhand_protocol::Options;
use longhand_protocol::tutor::Verdict;
use longhand_syntax::{Constant, Expr, Function, Op, Relation, Word, integer, ln, relation, sum, times, variable};

use super::Judgement;
use super::trial::{beside_corners, trials};
use super::values::compare_plain_values;
use crate::sheet::{Sheet, has_open_integral};
use longhand_check::Solution;
use longhand_check::same_meaning;
use longhand_engine::{Sentence, say};

pub(super) fn needs_calculus(line: &Expr) -> bool {
    line.any(&|node| matches!(node.op(), Op::Integral | Op::Limit(_))) || is_not_a_number(line)
}

fn is_not_a_number(line: &Expr) -> bool {
    line.any(&|node| matches!(node.op(), Op::Word(_) | Op::Constant(Constant::Infinity)))
}

/// For definite integrals and limits, which the solver works out with checked steps.
pub(super) fn compare_calculus(above: &Expr, line: &Expr, sheet: &Sheet) -> Judgement {
    let givens = sheet.givens();
    if same_meaning(above, line, givens).is_some() {
        return Judgement::ok();
    }
    let (Some(old), Some(new)) = (worked_out(above, sheet), worked_out(line, sheet)) else {
        return Judgement::unknown();
    };
    let is_endless = |value: &Expr| value.split_sign().1.is(Op::Constant(Constant::Infinity));
    let is_word = |value: &Expr| matches!(value.op(), Op::Word(_));
    let is_plain = |value: &Expr| is_endless(value) || is_word(value) || !is_not_a_number(value);
    match (&old, &new) {
        _ if old == new => Judgement::ok(),
        _ if !is_not_a_number(&old) && !is_not_a_number(&new) => compare_plain_values(&old, &new, givens, None),
        // Books differ on whether an infinite limit "does not exist". One that has no one value is not infinite.
        _ if is_word(&new) && (is_endless(&old) || is_word(&old)) => Judgement::ok(),
        _ if old.is(Op::Word(Word::Diverges)) && is_endless(&new) => Judgement::ok(),
        _ if old.is(Op::Word(Word::DoesNotExist)) && is_plain(&new) => {
            Judgement::new(Verdict::Wrong, "The line above does not come to any one value. Look at it from each side.")
        }
        _ if is_plain(&old) && is_plain(&new) => {
            Judgement::new(Verdict::Wrong, say!("The line above gives {old}, but yours gives {new}.", old, new))
        }
        _ => Judgement::unknown(),
    }
}

pub(crate) fn worked_out(line: &Expr, sheet: &Sheet) -> Option<Expr> {
    let givens = sheet.givens();
    if has_open_integral(line) {
        return None;
    }
    if !line.any(&|node| matches!(node.op(), Op::Integral | Op::Limit(_))) {
        return Some(givens.spelled_out(line));
    }
    solved(line, sheet)
}

fn solved(line: &Expr, sheet: &Sheet) -> Option<Expr> {
    let givens = sheet.givens();
    let mut problem = sheet.simplifying(&givens.without_calls(line))?;
    problem.question.assumptions.clone_from(&givens.assumptions);
    Solution::of(&problem, &Options::default()).outcome.ok()?.line().cloned()
}

/// The derivative of a line that may hold indefinite integrals, in `x` or in a letter that stands for a function of it.
pub(crate) fn slope(line: &Expr, x: &Expr, sheet: &Sheet) -> Option<Expr> {
    let givens = sheet.givens();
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
        Some(slope.substitute(&stand_in(index), &givens.spelled_out(&antiderivative(integral, sheet)?)))
    })
}

pub(crate) fn antiderivative(integral: &Expr, sheet: &Sheet) -> Option<Expr> {
    Some(solved(integral, sheet)?.substitute(&variable("C"), &integer(0)))
}

/// The inside of a logarithm in an antiderivative that is negative somewhere that the integrand has a value.
pub(crate) fn lacks_bars(line: &Expr, sheet: &Sheet) -> Option<Expr> {
    let (givens, line) = (sheet.givens(), sheet.givens().spelled_out(line));
    let integrand = slope(&sheet.start, &sheet.variable(), sheet)?;
    let is_negative_somewhere = |inside: &&Expr| {
        let negative = relation(*inside, Relation::Less, 0);
        let mut tried = trials(&[&integrand, inside], givens).chain(beside_corners(&[&ln(*inside)], givens));
        tried.any(|trial| trial.holds(&negative, false) == Some(true) && trial.value(&integrand, false).is_ok())
    };
    let mut insides = line.nodes().filter_map(|node| node.as_function::<2>(Function::Log)).map(|[inside, _]| inside);
    insides.find(is_negative_somewhere).cloned()
}

/// Two lines of an indefinite integral, which need agree only up to a constant.
pub(crate) fn compare_antiderivatives(above: &Expr, line: &Expr, x: &Expr, sheet: &Sheet) -> Judgement {
    let givens = sheet.givens();
    let (Some(old), Some(new)) = (slope(above, x, sheet), slope(line, x, sheet)) else {
        return if same_meaning(above, line, givens).is_some() { Judgement::ok() } else { Judgement::unknown() };
    };
    let contrast = |old: &_, new: &_| {
        let (old, new): (&Sentence, &Sentence) = (old, new);
        say!("its derivative should be {old}, but the derivative of yours is {new}.", old, new)
    };
    compare_plain_values(&old, &new, givens, Some(contrast))
}
