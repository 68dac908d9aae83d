//! Is this line a sound successor of that one? The checker sees only whole lines and what is given. It shares
//! the `algebra` crate with the rules, and cannot import a topic.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod answers;
mod arrays;
mod calculus;
mod deferred;
mod ending;
mod pieces;
mod sampling;
mod solution;
mod statement;
mod steps;
mod system;
mod trust;
mod value;

pub use answers::{differ, follows_from, has_values, is_domain, is_factored, is_rewriting, solves, unmet_needs};
pub use calculus::{is_implicit_derivative, is_tangent, is_worked_out};
use longhand_protocol::Check;
use longhand_syntax::{Expr, Op};
pub use solution::{Draft, Solution};
pub use statement::{keeps_solutions, picks_the_solutions, same_solutions, solves_problem, without_counter};
pub use steps::check_steps;
pub use value::{is_false, is_true, same_value};

use longhand_engine::{Givens, Verdict};

/// Installs the part of this crate, and of those under it, that belongs to the algebra pack.
pub fn install_algebra() {
    longhand_algebra::install();
    longhand_engine::conditions::install();
    deferred::install();
}

pub fn install_calculus() {
    deferred::calculus::install();
}

/// For lines that hold matrices or vectors.
pub fn install_arrays() {
    deferred::arrays::install();
}

#[cfg(test)]
fn install() {
    install_arrays();
    install_algebra();
    install_calculus();
}

/// The answer is the problem's, but for differences within the last digit of each of its decimals.
pub fn approximates(answer: &Expr, givens: &Givens) -> Verdict {
    deferred::approximates(answer, givens)
}

/// The statement with its derivatives done.
pub fn without_calculus(statement: &Expr) -> Option<Expr> {
    deferred::calculus::without_calculus(statement)
}

/// The same value, or the same solutions.
pub fn same_meaning(before: &Expr, after: &Expr, givens: &Givens) -> Verdict {
    deferred::calculus::judge(before, after, givens).unwrap_or_else(|| same_in_algebra(before, after, givens))
}

fn same_in_algebra(before: &Expr, after: &Expr, givens: &Givens) -> Verdict {
    // A step that neither brings in nor takes out a stand-in letter must hold whatever that letter stands for.
    let swaps_letters = givens.lets.iter().any(|(letter, _)| before.contains(letter) != after.contains(letter));
    if !givens.lets.is_empty() && givens.spelled_out(before) == *after {
        return Some(Check::Proved);
    }
    let compare = |before: &Expr, after: &Expr| {
        let pairs = differences(before, after);
        (deferred::moves_a_root(&pairs, givens) != Some(true)).then_some(())?;
        pairs.iter().rev().find_map(|(old, new)| match (old.is_statement(), new.is_statement()) {
            (false, false) => same_value(old, new, givens),
            (true, true) => same_solutions(old, new, givens),
            _ => None,
        })
    };
    let as_written = (!swaps_letters).then(|| compare(&givens.without_calls(before), &givens.without_calls(after)));
    as_written.flatten().or_else(|| {
        (!givens.lets.is_empty()).then(|| compare(&givens.spelled_out(before), &givens.spelled_out(after)))?
    })
}

/// Ever smaller pairs of parts, starting with the whole lines, outside which nothing differs. If any pair means
/// the same, so do the lines.
fn differences(before: &Expr, after: &Expr) -> Vec<(Expr, Expr)> {
    std::iter::successors(Some((before.clone(), after.clone())), |(old, new)| narrow(old, new)).collect()
}

fn narrow(before: &Expr, after: &Expr) -> Option<(Expr, Expr)> {
    let narrow_list = |op: Op| {
        let (old, new) = (before.listed(op.clone()), after.listed(op.clone()));
        let start = old.iter().zip(new).take_while(|(a, b)| a == b).count();
        let end = old[start..].iter().rev().zip(new[start..].iter().rev()).take_while(|(a, b)| a == b).count();
        let build: fn(Vec<Expr>) -> Expr = match op {
            Op::Sum => longhand_syntax::sum,
            Op::Product => longhand_syntax::product,
            Op::And => longhand_syntax::all_of,
            _ => longhand_syntax::any_of,
        };
        let middle = |items: &[Expr]| build(items[start..items.len() - end].to_vec());
        (start + end > 0 && before != after).then(|| (middle(old), middle(new)))
    };
    let mut lists = [Op::Or, Op::And, Op::Sum, Op::Product].into_iter();
    if let Some(op) = lists.find(|op| before.op() == op || after.op() == op) {
        return narrow_list(op);
    }
    let mut differing = before.args().iter().zip(after.args()).filter(|(old, new)| old != new);
    let (old, new) = differing.next()?;
    let is_alike = before.op() == after.op() && before.args().len() == after.args().len();
    (is_alike && differing.next().is_none()).then(|| (old.clone(), new.clone()))
}

pub fn proved(holds: bool) -> Verdict {
    holds.then_some(Check::Proved)
}

/// The weakest of the verdicts, if all of them confirm.
pub fn all_confirmed(verdicts: impl IntoIterator<Item = Verdict>) -> Verdict {
    verdicts.into_iter().try_fold(Check::Proved, |weakest, verdict| Some(weakest.max(verdict?)))
}

#[cfg(test)]
mod tests;
