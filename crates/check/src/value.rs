//! Whether two expressions have the same value.

use longhand_algebra::domain::requirements;
use longhand_algebra::normal::Normalizer;
use longhand_algebra::numeric::constant_sign;
use longhand_algebra::solutions::{relations, with_sign};
use longhand_algebra::{Fault, budget};
use longhand_protocol::Check;
use longhand_syntax::{Expr, Op, Relation, minus};

use super::sampling::samples;
use super::{Verdict, all_confirmed, proved};
use longhand_engine::Givens;

const ENOUGH_POINTS: usize = 14;
const PROOF_BUDGET: i64 = 400_000;

/// Wherever the problem and `before` are defined, `after` is defined too and has the same value.
pub fn same_value(before: &Expr, after: &Expr, givens: &Givens) -> Verdict {
    if before == after {
        return Some(Check::Proved);
    }
    if [before, after].iter().any(|line| line.any(&|node| node.is(Op::PlusMinus))) {
        let agree = |old: bool, new: bool| same_value(&with_sign(before, old), &with_sign(after, new), givens);
        let paired = |swap: bool| all_confirmed([true, false].map(|sign| agree(sign, sign != swap)));
        return paired(false).or_else(|| paired(true));
    }
    let gap = budget::limited(PROOF_BUDGET, || Normalizer::new(givens.complex).difference(before, after));
    match gap {
        Ok(gap) if gap.top.is_zero() => {
            let finds_no_gap = || agree_at_samples(before, after, givens) != Some(false) && !budget::is_spent();
            proved(!narrows_domain(before, after, givens) || finds_no_gap())
        }
        Ok(gap) if gap.as_constant().is_some() => None,
        _ => agree_at_samples(before, after, givens)?.then_some(Check::Tested),
    }
}

/// Whether `after` needs something that may not be true where `before` is defined.
fn narrows_domain(before: &Expr, after: &Expr, givens: &Givens) -> bool {
    let needed = requirements(after, givens.complex);
    if needed.is_empty() {
        return false;
    }
    let met = requirements(before, givens.complex);
    let is_met = |statement: &Expr| met.iter().any(|old| old.statement == *statement) || givens.facts.imply(statement);
    !needed.iter().all(|new| is_met(&new.statement))
}

/// `None` if there was no point at which both could be worked out well enough.
fn agree_at_samples(before: &Expr, after: &Expr, givens: &Givens) -> Option<bool> {
    let mut agreed = 0;
    for sample in samples(&[before, after], givens) {
        budget::spend(1).ok()?;
        let Ok(old) = sample.point.value(before) else { continue };
        match sample.point.value(after) {
            Ok(new) if !(old - new).may_be_zero() => return Some(false),
            Ok(new) => agreed += usize::from(old.is_sharp() && new.is_sharp()),
            Err(Fault::Undefined) => return Some(false),
            Err(_) => {}
        }
        if agreed == ENOUGH_POINTS {
            break;
        }
    }
    (agreed > 0).then_some(true)
}

/// Whether each relation of the statement holds wherever the problem is defined.
pub fn is_true(statement: &Expr, givens: &Givens) -> Verdict {
    all_confirmed(relations(&givens.spelled_out(statement)).iter().map(|link| {
        let (left, relation, right) = link.as_relation()?;
        if relation == Relation::Equal {
            return same_value(left, right, givens);
        }
        if let Some(sign) = constant_sign(&minus(left, right)) {
            return proved(relation.accepts(sign));
        }
        proved(givens.facts.imply(link)).or_else(|| {
            let truths: Vec<bool> =
                samples(&[link], givens).filter_map(|sample| sample.point.holds(link)).take(ENOUGH_POINTS).collect();
            (!truths.is_empty() && !truths.contains(&false)).then_some(Check::Tested)
        })
    }))
}
