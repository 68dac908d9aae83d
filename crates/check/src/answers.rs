//! Properties that define an answer, for the kinds to state theirs with.

use longhand_algebra::Fault;
use longhand_algebra::domain::requirements;
use longhand_algebra::linear::is_in_span;
use longhand_algebra::normal::Normalizer;
use longhand_algebra::number::prime_factors;
use longhand_algebra::numeric::constant_sign;
use longhand_algebra::poly::Poly;
use longhand_algebra::view::{Ring, Term, integer_value};
use longhand_engine::{Conclusion, Givens, Problem, Verdict};
use longhand_protocol::Check;
use longhand_syntax::{Expr, Op, all_of, minus};

use crate::sampling::{Place, Sample, samples, samples_throughout};
use crate::system::substitute_solved;
use crate::{is_true, proved, same_meaning, solves_problem};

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

/// What the problem and a solved formula need of the unknowns, with the answer put in, that does not follow from what
/// is known of the other letters. `x = -2` solves `(x + 2)/(x - a) = 0` only if `-2 - a != 0`.
pub fn unmet_needs(answer: &Expr, unknowns: &[Expr], givens: &Givens) -> Vec<Expr> {
    let is_about_unknowns = |fact: &Expr| unknowns.iter().any(|unknown| fact.contains(unknown));
    let mut unmet: Vec<Expr> = Vec::new();
    for case in answer.listed(Op::Or) {
        let solution = case.listed(Op::And);
        let counts_turns = givens.counter.as_ref().is_some_and(|counter| case.contains(counter));
        if counts_turns || solution.iter().any(|part| part.as_equation().is_none()) {
            continue;
        }
        let is_solved_for = |fact: &Expr| solution.iter().any(|part| fact.contains(&part.args()[0]));
        let rest = givens.changed(|givens| {
            givens.domain.retain(|fact| !is_about_unknowns(fact));
            givens.assumptions.retain(|fact| !is_solved_for(fact));
        });
        let own = requirements(case, givens.complex).into_iter().map(|need| need.statement);
        for need in own.chain(givens.known().into_iter().filter(is_about_unknowns)) {
            let need = substitute_solved(&need, solution).0;
            if !unmet.contains(&need) && !rest.known().contains(&need) && is_true(&need, &rest).is_none() {
                unmet.push(need);
            }
        }
    }
    unmet
}

/// No number in it is a product of smaller ones, if it is all numbers; and no bracket is a product of polynomials.
pub fn is_factored(line: &Expr) -> bool {
    let sides = line.split_sign().1.listed(Op::Fraction);
    let mut bases = sides.iter().flat_map(|side| Term::of(side).factors).map(|(base, _)| base);
    if !line.has_variables() {
        let is_prime = |factor: &Expr| {
            let primes = integer_value(factor.base()).and_then(|base| prime_factors(&base).ok());
            matches!(primes.as_deref(), Some([] | [(_, 1)]))
        };
        return line.split_sign().1.factors().iter().all(is_prime);
    }
    bases.all(|base| {
        let mut ring = Ring::default();
        let poly = ring.poly(&base).filter(|_| ring.unknowns().iter().all(|atom| atom.as_variable().is_some()));
        poly.is_none_or(|poly| poly.is_constant() || poly.is_irreducible() == Ok(true))
    })
}

/// Whether some sample lies inside the formula's domain.
pub fn has_values(formula: &Expr) -> bool {
    let givens = Givens::new(formula, false).posing(formula);
    let is_inside =
        |sample: Sample| sample.place != Place::Edge && sample.point.value(formula).err() != Some(Fault::Undefined);
    samples(&[formula], &givens)
        .take(8)
        .chain(std::iter::once_with(|| samples_throughout(&[formula], &givens)).flatten())
        .any(is_inside)
}

/// There is a value at which both are defined, and they differ.
pub fn differ(first: &Expr, second: &Expr, givens: &Givens) -> Verdict {
    let gap = minus(first, second);
    let is_apart = |sample: Sample| sample.point.value(&gap).is_ok_and(|gap| !gap.may_be_zero());
    proved(constant_sign(&gap).is_some_and(|sign| sign.is_ne()) || samples_throughout(&[&gap], givens).any(is_apart))
}

/// The statement is true just where the formula has a value.
pub fn is_domain(formula: &Expr, answer: &Conclusion, givens: &Givens) -> Verdict {
    let statement = answer.line()?;
    let needed = all_of(requirements(formula, givens.complex).into_iter().map(|needed| needed.statement));
    let mut anywhere = Givens::new(formula, givens.complex);
    anywhere.assumptions.clone_from(&givens.assumptions);
    let written = crate::without_counter(statement, givens);
    let disagrees = |sample: Sample| match (sample.point.value(formula), sample.point.holds(&written)) {
        (Ok(value), Some(false)) => value.is_sharp(),
        (Err(Fault::Undefined), Some(true)) => true,
        _ => false,
    };
    let mut at_large = 0;
    let is_wanted = |sample: &Sample| {
        at_large += usize::from(sample.place == Place::Anywhere);
        at_large <= 30
    };
    let is_refuted = samples_throughout(&[formula], &anywhere).take_while(is_wanted).any(disagrees);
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
