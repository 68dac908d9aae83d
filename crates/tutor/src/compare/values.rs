//! Two expressions: the same value, or values of the letters that tell them apart.

use longhand_algebra::Fault;
use longhand_algebra::domain::requirements;
use longhand_algebra::number::bits;
use longhand_algebra::solutions::with_sign;
use longhand_protocol::Check;
use longhand_protocol::tutor::Verdict;
use longhand_syntax::{Expr, Op, minus};
use num_traits::Zero;

use super::calculus::{compare_calculus, needs_calculus};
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
    compare_plain_values(&above, &line, givens, |old, new| {
        say!("the line above is {old}, but yours is {new}.", old, new)
    })
}

/// `contrast` words the two values that were found to differ.
pub(super) fn compare_plain_values(
    above: &Expr,
    line: &Expr,
    givens: &Givens,
    contrast: fn(&Sentence, &Sentence) -> Sentence,
) -> Judgement {
    let confirmed = same_value(above, line, givens);
    if confirmed == Some(Check::Proved) {
        return Judgement::ok();
    }
    if [above, line].iter().any(|line| line.any(&|node| node.is(Op::PlusMinus))) {
        return if confirmed.is_some() { Judgement::ok() } else { compare_signs(above, line, givens, contrast) };
    }
    let wrong = |trial: &Trial, says: Sentence| {
        let start =
            if trial.values.is_empty() { say!("Worked out,") } else { say!("With {stated},", stated = trial.stated()) };
        Judgement::new(Verdict::Wrong, say!("{start} {says}", start, says))
    };
    let (mut agreed, mut only_above, mut only_here) = (0, None, None);
    for trial in trials(&[above, line], givens) {
        match (trial.value(above, givens.complex), trial.value(line, givens.complex)) {
            (Ok(old), Ok(new)) => {
                let differs_exactly = || trial.exact_value(&minus(above, line)).is_some_and(|gap| !gap.is_zero());
                if !(old - new).may_be_zero() || differs_exactly() {
                    let Some([old, new]) = trial.contrast([above, line], givens.complex) else { continue };
                    return wrong(&trial, contrast(&old, &new));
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
fn compare_signs(
    above: &Expr,
    line: &Expr,
    givens: &Givens,
    contrast: fn(&Sentence, &Sentence) -> Sentence,
) -> Judgement {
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
