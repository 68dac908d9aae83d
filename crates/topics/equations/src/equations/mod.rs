//! Equations and inequalities in one unknown.
//!
//! `unravel` makes one move at a time until the unknown stands alone. Its moves need hold only where the problem is
//! defined, and some may gain solutions, so `solve` ends by holding the candidates against the problem.

mod absolute;
mod approximate;
mod balance;
mod candidates;
mod cases;
mod denominators;
mod exponential;
mod linear;
mod logarithm;
mod polynomial;
mod quadratic;
mod radical;
mod region;
mod shape;
mod sign_table;
mod substitution;
mod tidying;
pub(crate) mod trig;

pub(crate) use approximate::round_off;
pub(crate) use balance::transfer;
pub(crate) use candidates::{Checking, keep_true_solutions, set_bounds_aside};
pub(crate) use cases::{drop_settled_parts, solve_in_turn};
pub(crate) use linear::truth;
pub(crate) use logarithm::evaluate_quotient;
use longhand_syntax::{Expr, Op};
pub(crate) use polynomial::factor_and_split;
pub use region::{Region, in_order};
pub(crate) use shape::{is_solved, solved_value};
pub(crate) use tidying::simplify_sides;

use longhand_engine::{Outcome, STUCK, Stop, Work};

use crate::deferred;

/// Far more than any exercise needs; it ends a plan whose moves undo each other.
const MOST_MOVES: usize = 40;

/// Takes the line a little nearer to being solved, if it can, and says whether it did.
type Move = fn(&mut Work) -> Outcome<bool>;

/// For a relation that is not linear, best first.
const MOVES: [Move; 25] = [
    |work| work.apply(cases::split_chain),
    cases::solve_not_equal,
    |work| work.apply(trig::settle_by_range),
    sign_table::solve_rational,
    polynomial::solve,
    |work| work.apply(polynomial::split_zero_product),
    trig::unify_functions,
    denominators::clear_unless_exponential,
    tidying::tidy_sides,
    logarithm::combine,
    balance::isolate_lone_core,
    |work| {
        work.first(&[radical::undo_power, absolute::remove_bars, logarithm::undo_logarithm, trig::compare_with_range])
    },
    trig::undo_function,
    exponential::undo_unusual_base,
    exponential::compare_exponents,
    substitution::solve_unless_squaring_is_easier,
    polynomial::factor_and_split,
    |work| work.apply(balance::gather_like_terms),
    absolute::solve,
    denominators::clear_with_unknown,
    substitution::name_a_higher_root,
    radical::isolate_and_raise,
    |work| work.apply(logarithm::take_logarithm_of_power),
    sign_table::test_intervals,
    |work| Ok(work.apply(denominators::clear_denominators)? || simplify_sides(work)?),
];

/// Solves the line, exactly, for `work.scope.unknown`. The line becomes the problem that candidates are held against.
pub fn solve(work: &mut Work) -> Outcome {
    let line = work.line();
    if work.scope.givens.problem != line {
        work.scope.change_givens(|givens| givens.pose(&line));
    }
    set_bounds_aside(work)?;
    unravel(work)?;
    if !is_solved(&work.line(), &work.scope.unknown) {
        return Err(STUCK);
    }
    keep_true_solutions(work, Checking::WhereNeeded)
}

/// In a long solution, leaves the top level to the moves that are special to the problem.
pub(crate) fn fold_routine_steps(work: &mut Work) {
    let balancing = ["add-to-sides", "subtract-from-sides", "multiply-sides", "divide-sides", "swap-sides"];
    if work.scope.unknowns.len() > 1 {
        let says = "Solve the equations that are left, for one unknown at a time.";
        return work.summarize_if_long(&["solve-equation", "substitute-value"], says);
    }
    work.summarize_if_long(&balancing, "Rearrange, doing the same to both sides.");
    work.summarize_if_long(&["split-zero-product", "solve-each"], "Set each factor equal to zero, and solve.");
    work.summarize_if_long(&["solve-case"], "Solve each case.");
}

/// Gets the unknown alone in every part of the line, except in polynomials that no exact method solves.
pub(crate) fn unravel(work: &mut Work) -> Outcome {
    let mut seen: Vec<Expr> = Vec::new();
    while seen.len() < MOST_MOVES && !seen.contains(&work.line()) {
        seen.push(work.line());
        match work.line().op() {
            Op::Word(_) => return Ok(()),
            Op::And | Op::Or => return cases::solve_each(work),
            _ if make_a_move(work)? => {}
            _ if is_solved(&work.line(), &work.scope.unknown) => return work.apply(cases::merge_cases).map(drop),
            _ => return deferred::give_up_unless_decimals_will_do(work),
        }
    }
    Err(STUCK)
}

pub(crate) fn give_up_unless_decimals_will_do(work: &Work) -> Outcome {
    match approximate::needs_decimals(&work.line(), &work.scope) {
        true => Ok(()),
        false => Err(Stop::Unsupported(shape::why_no_method(&work.line(), &work.scope))),
    }
}

fn make_a_move(work: &mut Work) -> Outcome<bool> {
    let line = work.line();
    if work.scope.givens.counter.as_ref().is_some_and(|counter| line.contains(counter)) {
        work.apply(deferred::solve_family)
    } else if line.any(&|node| node.is(Op::PlusMinus)) {
        work.apply(cases::split_plus_minus)
    } else if !work.scope.has_unknown(&line) {
        linear::decide(work).map(|()| true)
    } else if linear::is_linear(&line, &work.scope) {
        linear::make_a_move(work)
    } else {
        deferred::make_a_nonlinear_move(work)
    }
}

pub(crate) fn make_a_nonlinear_move(work: &mut Work) -> Outcome<bool> {
    for attempt in MOVES {
        if attempt(work)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Runs a plan with another letter as the unknown.
pub(crate) fn for_unknown<T>(work: &mut Work, unknown: &Expr, plan: impl FnOnce(&mut Work) -> T) -> T {
    let outer = std::mem::replace(&mut work.scope.unknown, unknown.clone());
    let outcome = plan(work);
    work.scope.unknown = outer;
    outcome
}
