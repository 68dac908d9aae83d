//! Whether two expressions have the same value.

use longhand_algebra::arrays::has_arrays;
use longhand_algebra::domain::requirements;
use longhand_algebra::normal::Normalizer;
use longhand_algebra::numeric::{Point, constant_sign};
use longhand_algebra::solutions::{relations, with_sign};
use longhand_algebra::view::Ring;
use longhand_algebra::{Fault, budget};
use longhand_protocol::Check;
use longhand_syntax::{Expr, Op, Relation, Word, minus};

use super::sampling::{Finding, Place, holds_at_samples};
use super::statement::is_never_false;
use super::{Verdict, all_confirmed, proved};
use longhand_engine::Givens;

const ENOUGH_POINTS: usize = 14;
const PROOF_BUDGET: i64 = 400_000;

/// Wherever the problem and `before` are defined, `after` is defined too and has the same value.
pub fn same_value(before: &Expr, after: &Expr, givens: &Givens) -> Verdict {
    compare(before, after, givens, Edges::Count)
}

/// The same, but for single points. An antiderivative need have no slope at the end of its interval.
pub(super) fn same_value_between_edges(before: &Expr, after: &Expr, givens: &Givens) -> Verdict {
    compare(before, after, givens, Edges::AreSetAside)
}

#[derive(Clone, Copy, PartialEq)]
enum Edges {
    Count,
    AreSetAside,
}

fn compare(before: &Expr, after: &Expr, givens: &Givens, edges: Edges) -> Verdict {
    if before == after {
        return Some(Check::Proved);
    }
    if has_arrays(before) || has_arrays(after) {
        return crate::deferred::arrays::same_entries(before, after, givens);
    }
    if [before, after].iter().any(|line| line.any(&|node| node.is(Op::PlusMinus))) {
        let agree = |old: bool, new: bool| same_value(&with_sign(before, old), &with_sign(after, new), givens);
        let paired = |swap: bool| all_confirmed([true, false].map(|sign| agree(sign, sign != swap)));
        return paired(false).or_else(|| paired(true));
    }
    let gap = budget::limited(PROOF_BUDGET, || Normalizer::new(givens.complex).difference(before, after));
    match gap {
        Ok(gap) if gap.top.is_zero() => {
            let finds_no_gap = || agree_at_samples(before, after, givens, edges) != Some(false) && !budget::is_spent();
            proved(!narrows_domain(before, after, givens) || finds_no_gap())
        }
        Ok(gap) if gap.as_constant().is_some() => None,
        _ => agree_at_samples(before, after, givens, edges)?.then_some(Check::Tested),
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

/// `None` if there were too few points at which both could be worked out well enough.
fn agree_at_samples(before: &Expr, after: &Expr, givens: &Givens, edges: Edges) -> Option<bool> {
    holds_at_samples(&[before, after], givens, ENOUGH_POINTS, &|sample| {
        match (sample.point.value(before), sample.point.value(after)) {
            _ if sample.place == Place::Edge && edges == Edges::AreSetAside => Finding::Outside,
            (Err(Fault::Undefined), _) => Finding::Outside,
            (Ok(old), Ok(new)) if !(old - new).may_be_zero() => Finding::Fails,
            (Ok(old), Ok(new)) if old.is_sharp() && new.is_sharp() => Finding::Holds,
            // `ln(e^x + 2 - 2)` only seems undefined far to the left, where its digits are lost.
            (Ok(old), Err(Fault::Undefined))
                if sample.place == Place::Edge && old.is_sharp() || sample.is_plainly_outside(after) =>
            {
                Finding::Fails
            }
            _ => Finding::Unclear,
        }
    })
}

/// Whether the statement holds wherever the problem is defined.
pub fn is_true(statement: &Expr, givens: &Givens) -> Verdict {
    let statement = givens.spelled_out(statement);
    if statement.any(&|node| matches!(node.op(), Op::Or | Op::Word(Word::NoSolution))) {
        return is_never_false(&statement, givens);
    }
    all_confirmed(relations(&statement).iter().map(|link| {
        let (left, relation, right) = link.as_relation()?;
        if relation == Relation::Equal {
            return same_value(left, right, givens);
        }
        if let Some(sign) = constant_sign(&minus(left, right)) {
            return proved(relation.accepts(sign));
        }
        let is_plain_once_collected = || {
            let mut ring = Ring::default();
            ring.poly(&minus(left, right)).is_some_and(|gap| givens.facts.signs(&ring.write(&gap)).implies(relation))
        };
        proved(givens.facts.imply(link) || is_plain_once_collected()).or_else(|| is_never_false(link, givens))
    }))
}

/// Whether a statement with no letters is false, or has a side with no value.
pub fn is_false(statement: &Expr, givens: &Givens) -> Verdict {
    proved(Point::new(givens.complex).holds(&givens.spelled_out(statement)) == Some(false))
}
