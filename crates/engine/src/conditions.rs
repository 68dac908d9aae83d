//! What must be true for the answer to hold, in the form in which a textbook states it.

use longhand_algebra::domain::{Reason, requirements};
use longhand_algebra::facts::Facts;
use longhand_algebra::poly::Poly;
use longhand_algebra::solutions::exact_survey;
use longhand_algebra::view::Ring;
use longhand_syntax::{Expr, Function, Op, Order, Relation, all_of, relation};
use num_traits::Signed;

use crate::{Conclusion, Domains, Givens, Problem};

mod deferred {
    use longhand_syntax::Expr;

    longhand_algebra::defer! { Algebra:
        fn plainly(statements: &[Expr], complex: bool) -> Option<Vec<Expr>> = super::all_plainly, if statements.iter().any(Expr::has_variables);
        fn follows(statement: &Expr, known: &[Expr], complex: bool) -> Option<bool> = super::follows_by_survey;
    }
}

/// Installs the part of this module that belongs to the algebra pack.
pub fn install() {
    deferred::install();
}

/// `givens` are as the plan left them.
pub fn of(problem: &Problem, givens: &Givens, conclusion: &Conclusion) -> Vec<Expr> {
    let mut needed: Vec<Expr> = Vec::new();
    if let Some(answer) = conclusion.line()
        && conclusion.domains != Domains::Neither
        && !problem.body.any(&Expr::is_calculus)
    {
        let shown: Vec<Expr> = requirements(answer, givens.complex).into_iter().map(|own| own.statement).collect();
        // Excluded values are always stated; the needs of roots and logarithms only once the answer hides them.
        let stated = requirements(&givens.without_calls(&givens.problem), givens.complex)
            .into_iter()
            .filter(|own| own.reason == Reason::Division || !follows(&own.statement, &shown, givens.complex));
        needed.extend(stated.map(|requirement| requirement.statement));
        if conclusion.domains == Domains::Both && givens.assumptions.len() > problem.question.assumptions.len() {
            needed.extend(shown);
        }
    }
    needed.extend(givens.assumptions.iter().filter(|own| !problem.question.assumptions.contains(own)).cloned());

    let assumed = Facts::new(&problem.question.assumptions, givens.complex);
    let mut conditions: Vec<Expr> = Vec::new();
    for condition in deferred::plainly(&needed, givens.complex).unwrap_or_default() {
        let is_about_a_stand_in = givens.lets.iter().any(|(letter, _)| condition.contains(letter));
        if condition.has_variables()
            && !is_about_a_stand_in
            && !assumed.imply(&condition)
            && !conditions.contains(&condition)
        {
            conditions.push(condition);
        }
    }
    without_implied(conditions, givens.complex)
}

/// Drops `x != 0` where there is also `x > 0`. Of two that say the same, the shorter stays.
fn without_implied(mut conditions: Vec<Expr>, complex: bool) -> Vec<Expr> {
    let mut longest_first = conditions.clone();
    longest_first.order_by_key(|condition| std::cmp::Reverse(condition.size()));
    for condition in longest_first {
        let others: Vec<Expr> = conditions.iter().filter(|other| **other != condition).cloned().collect();
        if follows(&condition, &others, complex) {
            conditions = others;
        }
    }
    conditions
}

fn follows(statement: &Expr, known: &[Expr], complex: bool) -> bool {
    known.contains(statement)
        || Facts::new(known, complex).imply(statement)
        || statement.has_variables() && deferred::follows(statement, known, complex) == Some(true)
}

fn follows_by_survey(statement: &Expr, known: &[Expr], complex: bool) -> Option<bool> {
    let letters = statement.variables();
    // The plain `x != 2` needs no search: only another plain condition could settle it.
    let is_plain = statement.args()[0].as_variable().is_some() || statement.has_trig();
    let letter = letters.first().filter(|_| letters.len() == 1 && !complex && !is_plain)?;
    let places =
        exact_survey(&[all_of(known.iter().filter(|own| own.variables() == letters)), statement.clone()], letter)?;
    Some(places.iter().all(|place| place.truths[0] == Some(false) || place.truths[1] == Some(true)))
}

fn all_plainly(statements: &[Expr], complex: bool) -> Option<Vec<Expr>> {
    Some(statements.iter().flat_map(|statement| plainly(statement, complex)).collect())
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
        Some(factors.map(state).flat_map(|own| without_root(own, complex)).collect())
    };
    attempt().unwrap_or_else(|| vec![statement.clone()])
}

/// `sqrt(u) != 0` and `u^n != 0` as `u != 0`. A factorial is never zero.
fn without_root(statement: Expr, complex: bool) -> Vec<Expr> {
    match statement.args() {
        [left, zero] if *zero == 0.into() => match left.op() {
            Op::Power | Op::Function(Function::Root | Function::Abs) => {
                plainly(&relation(&left.args()[0], Relation::NotEqual, 0), complex)
            }
            Op::Function(Function::Factorial) => Vec::new(),
            _ => vec![statement],
        },
        _ => vec![statement],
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
