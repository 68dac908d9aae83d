//! A course's [`Setting`]: the problem that its student means, and the words that its books use.

mod terms;

use longhand_algebra::degrees::with_degree_signs;
use longhand_algebra::domain::{Reason, requirements};
use longhand_algebra::view::Ring;
use longhand_check::Solution;
use longhand_engine::{Lines, Problem, Stop};
use longhand_protocol::{Options, Setting, Status};
use longhand_syntax::{Constant, Expr, Function, Op, Wish, Word, degrees};
pub(crate) use terms::{catalogue, in_terms};

use crate::registry::read;

/// The problem as it would have been typed, had the setting been spelt out.
pub(crate) fn spelt_out(typed: &str, setting: Setting) -> String {
    let meant = read(typed).ok().and_then(|own| applied(&own, setting));
    meant.map_or(typed.into(), |problem| problem.restate().in_english())
}

/// `None` if the setting changes nothing.
pub(crate) fn applied(problem: &Problem, setting: Setting) -> Option<Problem> {
    let angled = in_degrees(problem).filter(|_| setting.degrees && !problem.question.wishes.has_form("radians"));
    let complex = setting.complex.then(|| over_complex_numbers(angled.as_ref().unwrap_or(problem))).flatten();
    read(&complex.or(angled)?.restate().in_english()).ok()
}

fn in_degrees(problem: &Problem) -> Option<Problem> {
    let (body, mut other) = (&problem.body, problem.clone());
    let is_inverse = |node: &Expr| matches!(node.op(), Op::Function(Function::InverseTrig(_)));
    let is_as_given = problem.question.givens.first().is_some_and(|given| given.entries() == [body.clone()]);
    let has_a_unit = |node: &Expr| node.is(Op::Function(Function::Degrees)) || *node == Constant::Pi.into();
    (is_as_given && !body.any(&Expr::is_calculus) && !problem.written_out().any(&has_a_unit)).then_some(())?;
    if is_inverse(body) && !body.has_variables() {
        other.question.wishes.forms.push(Wish { id: "degrees", words: "in degrees".into() });
        return (problem.question.ask == "simplify").then_some(other);
    }
    // An identity holds in either unit, and a range up to 360 already tells the solver which is meant.
    let is_solved_for = body.is_statement()
        && body.variables().iter().all(|name| with_degree_signs(body, &longhand_syntax::variable(name)).is_none());
    other.body = body.replace(&|node| {
        let (_, angle) = node.as_trig().filter(|(_, angle)| !angle.any(&is_inverse))?;
        let is_an_angle = is_solved_for || !problem.question.with_values(angle).has_variables();
        is_an_angle.then(|| node.with_args(vec![degrees(angle)]))
    });
    (other.body != *body).then_some(other)
}

fn over_complex_numbers(problem: &Problem) -> Option<Problem> {
    (!problem.question.wishes.complex && problem.kind.tutoring(problem).lines != Lines::Landmarks).then_some(())?;
    let outcome = Solution::of(problem, &Options::default()).outcome;
    let status = if matches!(outcome, Err(Stop::Undefined(_))) { Status::Undefined } else { Status::Solved };
    let mut other = problem.clone();
    other.question.wishes.complex = true;
    complex_numbers_would_help(problem, status, outcome.as_ref().ok().and_then(|own| own.line())).then_some(other)
}

pub(crate) fn complex_numbers_would_help(problem: &Problem, status: Status, answer: Option<&Expr>) -> bool {
    if status == Status::Undefined {
        return requirements(&problem.body, false).iter().any(|needed| {
            needed.reason == Reason::EvenRoot
                && longhand_algebra::numeric::Point::default().holds(&needed.statement) == Some(false)
        });
    }
    let has_complex_roots = || {
        let [left, right] = problem.body.as_equation()?;
        let mut ring = Ring::default();
        let poly = ring.poly(&longhand_syntax::minus(left, right))?.square_free().ok()?;
        let found = if answer?.is(Op::Word(Word::NoSolution)) { 0 } else { answer?.listed(Op::Or).len() };
        Some(matches!(ring.unknowns(), [only] if only.as_variable().is_some()) && poly.degree(0) as usize > found)
    };
    has_complex_roots() == Some(true)
}
