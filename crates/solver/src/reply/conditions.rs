//! What must be true for the answer to hold, in the form in which a textbook states it.

use longhand_algebra::domain::{Reason, requirements};
use longhand_algebra::facts::Facts;
use longhand_algebra::poly::Poly;
use longhand_algebra::view::Ring;
use longhand_protocol::Math;
use longhand_syntax::{Expr, Op, Problem, Relation, Task, relation};
use num_traits::Signed;

use super::math;
use crate::solution::Solution;
use crate::topics::Conclusion;

pub(super) fn of(problem: &Problem, solution: &Solution, conclusion: &Conclusion) -> Vec<Math> {
    let givens = &solution.scope.givens;
    let mut needed: Vec<Expr> = Vec::new();
    if let Some(answer) = &conclusion.line
        && rewrites_an_expression(problem)
    {
        let shown = requirements(answer, givens.complex);
        // Excluded values are always stated; the needs of roots and logarithms only once the answer hides them.
        let stated = requirements(&givens.without_calls(&givens.problem), givens.complex).into_iter().filter(|own| {
            own.reason == Reason::Division || !shown.iter().any(|other| other.statement == own.statement)
        });
        needed.extend(stated.map(|requirement| requirement.statement));
    }
    needed.extend(givens.assumptions.iter().filter(|own| !problem.assumptions.contains(own)).cloned());

    let assumed = Facts::new(&problem.assumptions, givens.complex);
    let mut conditions: Vec<Expr> = Vec::new();
    for condition in needed.iter().flat_map(|statement| plainly(statement, givens.complex)) {
        let is_about_a_stand_in = givens.lets.iter().any(|(letter, _)| condition.contains(letter));
        if condition.has_variables()
            && !is_about_a_stand_in
            && !assumed.imply(&condition)
            && !conditions.contains(&condition)
        {
            conditions.push(condition);
        }
    }
    without_implied(conditions, givens.complex).iter().map(math).chain(conclusion.conditions.clone()).collect()
}

fn rewrites_an_expression(problem: &Problem) -> bool {
    let is_calculus = problem.body.any(&|node| matches!(node.op(), Op::Derivative | Op::Integral | Op::Limit(_)));
    let rewrites = matches!(
        problem.task,
        Task::Compare(_)
            | Task::Simplify
            | Task::Expand
            | Task::Condense
            | Task::Factor
            | Task::Divide
            | Task::PartialFractions
    );
    rewrites && !is_calculus
}

/// Drops `x != 0` where there is also `x > 0`.
fn without_implied(mut conditions: Vec<Expr>, complex: bool) -> Vec<Expr> {
    for index in (0..conditions.len()).rev() {
        let condition = conditions.remove(index);
        if !Facts::new(&conditions, complex).imply(&condition) {
            conditions.insert(index, condition);
        }
    }
    conditions
}

/// `x^2 - 1 != 0` as `x != 1` and `x != -1`, and `2x - 6 > 0` as `x > 3`.
fn plainly(statement: &Expr, complex: bool) -> Vec<Expr> {
    let mut ring = Ring::default();
    let mut attempt = || {
        let (left, comparison, right) = statement.as_relation()?;
        let gap = ring.ratio(&longhand_syntax::minus(left, right))?;
        if comparison != Relation::NotEqual {
            return Some(vec![solved(&ring, gap.as_poly()?, comparison)?]);
        }
        let factors = gap.top.factor().ok()?.factors.into_iter().map(|(factor, _)| factor);
        let can_vanish = |factor: &Poly| complex || factor.real_roots().map_or(true, |roots| !roots.is_empty());
        let factors = factors.filter(|factor| factor.variables().len() > 1 || can_vanish(factor));
        let state = |factor: Poly| {
            solved(&ring, &factor, comparison).unwrap_or_else(|| relation(ring.write(&factor), comparison, 0))
        };
        Some(factors.map(state).map(without_root).collect())
    };
    attempt().unwrap_or_else(|| vec![statement.clone()])
}

/// `sqrt(u) != 0` as `u != 0`.
fn without_root(statement: Expr) -> Expr {
    match statement.args() {
        [left, zero]
            if *zero == 0.into()
                && let Some((radicand, _)) = longhand_algebra::view::as_root(left) =>
        {
            relation(radicand, Relation::NotEqual, 0)
        }
        _ => statement,
    }
}

/// `poly` compared with zero, solved for the first unknown in which it is linear.
fn solved(ring: &Ring, poly: &Poly, comparison: Relation) -> Option<Expr> {
    poly.variables().into_iter().filter(|&at| poly.degree(at) == 1).find_map(|at| {
        let slope = poly.coefficient(at, 1).as_constant()?;
        let value = ring.write(&poly.coefficient(at, 0).scaled(&-slope.recip()));
        Some(relation(
            &ring.unknowns()[at],
            if slope.is_negative() { comparison.reversed() } else { comparison },
            value,
        ))
    })
}
