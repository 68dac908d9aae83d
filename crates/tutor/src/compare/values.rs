//! Two expressions: the same value, or values of the letters that tell them apart.

use longhand_algebra::Fault;
use longhand_algebra::domain::requirements;
use longhand_algebra::number::bits;
use longhand_algebra::solutions::with_sign;
use longhand_protocol::Check;
use longhand_protocol::tutor::Verdict;
use longhand_syntax::{Expr, Function, Op, apply, fraction, minus};
use num_traits::Zero;

use super::calculus::{compare_calculus, needs_calculus};
use super::trial::beside_corners;
use super::{Judgement, Trial, trials};
use crate::sheet::Sheet;
use longhand_check::same_value;
use longhand_engine::{Givens, Sentence, say};

/// At how many trials two lines must agree, if the checker cannot confirm them, to count as the same.
const ENOUGH_TRIALS: usize = 5;

pub(crate) fn compare_values(above: &Expr, line: &Expr, sheet: &Sheet) -> Judgement {
    let givens = sheet.givens();
    if above == line {
        return Judgement::ok();
    }
    if needs_calculus(above) || needs_calculus(line) {
        return compare_calculus(above, line, sheet);
    }
    let (above, line) = (givens.spelled_out(above), givens.spelled_out(line));
    compare_plain_values(&above, &line, givens, None)
}

/// The same maths as it is meant by somebody who counts angles in degrees, with or without the sign.
pub(crate) fn in_degrees(line: &Expr) -> Expr {
    let degrees = |count: Expr| apply(Function::Degrees, count);
    line.replace(&|node| match node.parts() {
        (Op::Function(Function::Degrees), [count]) => Some(in_degrees(count)),
        (Op::Function(Function::Trig(_)), [angle]) => Some(node.with_args(vec![degrees(in_degrees(angle))])),
        (Op::Function(Function::InverseTrig(_)), _) => Some(fraction(node.map_args(in_degrees), degrees(1.into()))),
        _ => None,
    })
}

/// Words the two values that were found to differ, if they are not those of the lines themselves.
pub(super) type Contrast = Option<fn(&Sentence, &Sentence) -> Sentence>;

pub(super) fn compare_plain_values(above: &Expr, line: &Expr, givens: &Givens, contrast: Contrast) -> Judgement {
    let confirmed = same_value(above, line, givens);
    if confirmed == Some(Check::Proved) {
        return Judgement::ok();
    }
    if [above, line].iter().any(|line| line.any(&|node| node.is(Op::PlusMinus))) {
        return if confirmed.is_some() { Judgement::ok() } else { compare_signs(above, line, givens, contrast) };
    }
    let start = |trial: &Trial| match trial.values.is_empty() {
        true => say!("Worked out,"),
        false => say!("With {stated},", stated = trial.stated()),
    };
    let wrong = |trial: &Trial, says: Sentence| {
        Judgement::new(Verdict::Wrong, say!("{start} {says}", start = start(trial), says))
    };
    let (mut agreed, mut only_above, mut only_here) = (0, None, None);
    for trial in
        trials(&[above, line], givens).chain(beside_corners(&[above, line], givens).filter(|_| confirmed.is_none()))
    {
        match (trial.value(above, givens.complex), trial.value(line, givens.complex)) {
            (Ok(old), Ok(new)) => {
                let differs_exactly = || trial.exact_value(&minus(above, line)).is_some_and(|gap| !gap.is_zero());
                if !(old - new).may_be_zero() || differs_exactly() {
                    let Some([old, new]) = trial.contrast([above, line], givens.complex) else { continue };
                    return match contrast {
                        Some(words) => wrong(&trial, words(&old, &new)),
                        None => {
                            let judgement =
                                wrong(&trial, say!("the line above is {old}, but yours is {new}.", old, new));
                            Judgement { contrast: Some([start(&trial), old, new]), ..judgement }
                        }
                    };
                }
                agreed += usize::from(old.is_sharp() && new.is_sharp());
            }
            (Ok(_), Err(Fault::Undefined)) => only_above = only_above.or(Some(trial)),
            (Err(Fault::Undefined), Ok(_)) => only_here = only_here.or(Some(trial)),
            _ => {}
        }
    }
    // Floats cannot tell pi from its first twenty digits, and only a proof would show that such a number is exact.
    let is_long_number = |line: &Expr| {
        !line.has_variables() && Trial::default().exact_value(line).is_some_and(|value| bits(&value) > 48)
    };
    match (confirmed, only_above, only_here) {
        _ if is_long_number(above) != is_long_number(line) => Judgement::unknown(),
        (Some(_), ..) => Judgement::ok(),
        (None, Some(_), _) if agreed >= ENOUGH_TRIALS => Judgement::new(Verdict::Ok, proviso(above, line, givens)),
        (None, Some(trial), _) if agreed == 0 => wrong(&trial, say!("the line above has a value, but yours has none.")),
        (None, _, Some(trial)) if agreed == 0 => wrong(&trial, say!("the line above has no value, but yours has one.")),
        _ => Judgement::unknown(),
    }
}

/// Lines with `±` stand for two values each, which may be paired either way.
fn compare_signs(above: &Expr, line: &Expr, givens: &Givens, contrast: Contrast) -> Judgement {
    let compare = |old, new| compare_plain_values(&with_sign(above, old), &with_sign(line, new), givens, contrast);
    let is_wrong = |judgement: &Judgement| judgement.verdict == Verdict::Wrong;
    let paired = |swap: bool| [false, true].into_iter().map(|sign| compare(sign, sign != swap)).find(is_wrong);
    paired(true).and(paired(false)).unwrap_or_else(Judgement::unknown)
}

/// What the new line needs that the old one did not, as `2ln(x)` does after `ln(x^2)`.
fn proviso(above: &Expr, line: &Expr, givens: &Givens) -> Sentence {
    let needs = |line: &Expr| requirements(line, givens.complex).into_iter().map(|needed| needed.statement);
    let is_new = |needed: &Expr| needed.has_variables() && !needs(above).any(|old| old == *needed);
    match needs(line).filter(is_new).collect::<Vec<_>>() {
        new if new.is_empty() => say!("This holds wherever both lines have a value."),
        new => say!("This holds provided {new}.", new),
    }
}
