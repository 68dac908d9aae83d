//! Properties that define an answer, for the kinds to state theirs with.

use longhand_algebra::Fault;
use longhand_algebra::domain::requirements;
use longhand_algebra::linear::is_in_span;
use longhand_algebra::normal::Normalizer;
use longhand_algebra::numeric::constant_sign;
use longhand_algebra::poly::Poly;
use longhand_engine::{Conclusion, Givens, Problem, Verdict};
use longhand_protocol::Check;
use longhand_syntax::{Expr, all_of, minus};

use crate::sampling::samples;
use crate::{proved, same_meaning, solves_problem};

/// The most multiples of the equations that a proof by elimination may add up.
const MOST_MULTIPLES: usize = 400;

/// The answer has the value of the problem's expression.
pub fn is_rewriting(problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
    let expression = problem.written_out();
    same_meaning(&expression, answer.line()?, &givens.posing(&expression))
}

/// The answer is true just where the statement is.
pub fn solves(statement: &Expr, answer: &Expr, givens: &Givens) -> Verdict {
    solves_problem(answer, &givens.posing(statement))
}

/// There is a value at which both are defined, and they differ.
pub fn differ(first: &Expr, second: &Expr, givens: &Givens) -> Verdict {
    let gap = minus(first, second);
    let is_apart = |sample: crate::sampling::Sample| sample.point.value(&gap).is_ok_and(|gap| !gap.may_be_zero());
    proved(constant_sign(&gap).is_some_and(|sign| sign.is_ne()) || samples(&[&gap], givens).any(is_apart))
}

/// The statement is true just where the formula has a value.
pub fn is_domain(formula: &Expr, answer: &Conclusion, givens: &Givens) -> Verdict {
    let statement = answer.line()?;
    let needed = all_of(requirements(formula, givens.complex).into_iter().map(|needed| needed.statement));
    let mut anywhere = Givens::new(formula, givens.complex);
    anywhere.assumptions.clone_from(&givens.assumptions);
    let written = crate::without_counter(statement, givens);
    let disagrees = |sample: crate::sampling::Sample| match (sample.point.value(formula), sample.point.holds(&written))
    {
        (Ok(value), Some(false)) => value.is_sharp(),
        (Err(Fault::Undefined), Some(true)) => true,
        _ => false,
    };
    let is_refuted = samples(&[formula], &anywhere).take(30).any(disagrees);
    (!is_refuted).then_some(())?;
    match () {
        () if needed == *statement || formula.variables().len() > 1 => Some(Check::Tested),
        () if answer.is_approximate => crate::approximates(statement, &givens.posing(&needed)),
        () => solves(&needed, statement, givens),
    }
}

/// The goal holds wherever the equations do, since it is a sum of multiples of them.
pub fn follows_from(goal: &Expr, equations: &[Expr], givens: &Givens) -> Verdict {
    let mut normalizer = Normalizer::new(givens.complex);
    let mut gap = |equation: &Expr| {
        equation.as_equation().and_then(|[left, right]| normalizer.difference(left, right).ok()).map(|gap| gap.top)
    };
    let (goal, known) = (gap(goal)?, equations.iter().map(gap).collect::<Option<Vec<Poly>>>()?);
    let mut letters: Vec<usize> = known.iter().chain([&goal]).flat_map(Poly::variables).collect();
    longhand_syntax::Order::order(&mut letters[..]);
    letters.dedup();
    let (mut multiples, mut latest) = (known.clone(), known);
    while !is_in_span(&goal, &multiples) {
        let mut next: Vec<Poly> = Vec::new();
        for multiple in latest.iter().flat_map(|poly| letters.iter().map(move |letter| poly * &Poly::variable(*letter)))
        {
            next.extend(
                (multiple.total_degree() <= goal.total_degree() + 1 && !next.contains(&multiple)).then_some(multiple),
            );
        }
        (!next.is_empty() && multiples.len() + next.len() <= MOST_MULTIPLES).then_some(())?;
        multiples.extend(next.iter().cloned());
        latest = next;
    }
    Some(Check::Proved)
}
