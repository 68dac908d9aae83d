//! Exact values with no working shown.

use std::cmp::Ordering;

use longhand_algebra::normal::{are_equal, rational_value};
use longhand_algebra::numeric::{constant_sign, real_value};
use longhand_algebra::solutions::split_signs;
use longhand_engine::{Outcome, STUCK, Work, start};
use longhand_equations::equations;
use longhand_protocol::Options;
use longhand_syntax::*;

use crate::building::{fill, letters_of};
use crate::floats::size;

/// What a plan makes of the maths.
pub fn silently(maths: &Expr, plan: impl FnOnce(&mut Work) -> Outcome) -> Outcome<Expr> {
    let question = Question::new("simplify", maths.clone());
    let mut work = start(&question, maths, &Options::default(), longhand_expressions::simplify::simplify);
    plan(&mut work).map(|()| work.line())
}

pub fn simplest(maths: &Expr) -> Outcome<Expr> {
    silently(maths, Work::simplify)
}

/// [`fill`], simplified.
pub fn worked(template: &str, values: &[&Expr]) -> Outcome<Expr> {
    simplest(&fill(template, values))
}

pub(crate) fn solve_for(work: &mut Work, letter: &Expr) -> Outcome {
    work.scope.unknown = letter.clone();
    equations::solve(work)
}

/// Solves the line, which is a system, for all its letters.
pub fn solve_system(work: &mut Work) -> Outcome {
    work.scope.unknowns = letters_of(&work.line());
    longhand_equations::solve_system(work)
}

pub fn solved(statement: &Expr, letter: &Expr) -> Outcome<Expr> {
    silently(statement, |work| solve_for(work, letter))
}

/// The values that a solved line gives its letter, smallest first. Stuck if there are endlessly many.
pub fn solutions(line: &Expr) -> Outcome<Vec<Expr>> {
    let line = split_signs(line);
    let value = |case: &Expr| Some(case.as_equation().filter(|[letter, _]| letter.as_variable().is_some())?[1].clone());
    let cases = line.listed(Op::Or).iter().filter(|case| !case.is(Op::Word(Word::NoSolution)));
    let mut values: Vec<Expr> = cases.map(value).collect::<Option<_>>().ok_or(STUCK)?;
    values.order_by(|first, second| size(first).total_cmp(&size(second)));
    Ok(values)
}

pub fn is_zero(maths: &Expr) -> bool {
    are_equal(maths, &0.into(), false) || real_value(maths).is_some_and(|value| value.may_be_zero() && value.is_sharp())
}

pub fn is_equal(first: &Expr, second: &Expr) -> bool {
    is_zero(&minus(first, second))
}

pub fn sign(number: &Expr) -> Outcome<Ordering> {
    if is_zero(number) { Ok(Ordering::Equal) } else { constant_sign(number).ok_or(STUCK) }
}

pub fn is_whole(number: &Expr) -> bool {
    rational_value(number).is_some_and(|value| value.is_integer())
}
