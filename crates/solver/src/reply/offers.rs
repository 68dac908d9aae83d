//! Related requests: other methods, other readings, and other things to do with the same maths.

use longhand_algebra::domain::{Reason, requirements};
use longhand_algebra::view::{Ring, integer_value, is_number};
use longhand_protocol::{Offer, OfferKind, Reply, Request, Status};
use longhand_syntax::{Expr, Function, Op, Problem, Relation, Task, Word, apply, relation, variable};

use super::question::restate;
use crate::solution::Solution;

pub(super) fn add(reply: &mut Reply, request: &Request, problem: &Problem, solution: &Solution) {
    let asking = |text: String| {
        let mut options = request.options.clone();
        options.method = None;
        Request::new(text).with_options(options)
    };
    let offer = |kind, label: &str, other: &Problem| Offer::new(kind, label, asking(restate(other).to_string()));
    let answer = solution.outcome.as_ref().ok().and_then(|conclusion| conclusion.line.as_ref());

    if let Some((methods, taken)) = &solution.choice {
        reply.offers.extend(methods.iter().map(|method| {
            let mut offer = Offer::new(OfferKind::Method, method.label, request.clone());
            offer.request.options.method = Some(method.id.into());
            offer.current = method.id == *taken;
            offer
        }));
    }
    for reading in problem.doubts.iter().filter_map(|doubt| doubt.other.as_ref()) {
        reply.offers.push(Offer::new(OfferKind::Reading, &reading.label, asking(reading.problem.clone())));
    }
    if let Some(body) = in_degrees(&problem.body) {
        reply.notes.push("Angles are in radians unless they have a degree sign, as in 30°.".into());
        reply.offers.push(offer(OfferKind::Reading, "Use degrees", &Problem { body, ..problem.clone() }));
    }
    if !problem.complex && complex_numbers_would_help(problem, reply.status, answer) {
        let other = Problem { complex: true, ..problem.clone() };
        reply.offers.push(offer(OfferKind::Reading, "Work over the complex numbers", &other));
    }
    if problem.assumptions.is_empty() && answer.is_some_and(|answer| depends_on_signs(problem, answer)) {
        let positive = problem.body.variables().into_iter().map(|name| relation(variable(&name), Relation::Greater, 0));
        let other = Problem { assumptions: positive.collect(), ..problem.clone() };
        reply.offers.push(offer(OfferKind::Reading, "Assume the letters are positive", &other));
    }
    for (label, task) in other_tasks(problem) {
        reply.offers.push(offer(OfferKind::Action, label, &Problem { task, ..problem.clone() }));
    }
}

/// The line with a degree sign on each angle that is a plain number too large to be meant as radians.
fn in_degrees(line: &Expr) -> Option<Expr> {
    let changed = line.replace(&|node| match node.parts() {
        (Op::Function(Function::Trig(_)), [angle]) if is_number(angle) => {
            let is_large = longhand_algebra::numeric::real_value(angle)?.size() > 6.3;
            let (is_negative, size) = angle.split_sign();
            is_large.then(|| node.with_args(vec![longhand_syntax::signed(is_negative, apply(Function::Degrees, size))]))
        }
        _ => None,
    });
    (changed != *line).then_some(changed)
}

fn complex_numbers_would_help(problem: &Problem, status: Status, answer: Option<&Expr>) -> bool {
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

/// Whether the answer has bars that the problem did not.
fn depends_on_signs(problem: &Problem, answer: &Expr) -> bool {
    let has_bars = |line: &Expr| line.any(&|node| node.is(Op::Function(Function::Abs)) && node.has_variables());
    matches!(problem.task, Task::Simplify | Task::Expand)
        && !problem.body.any(&|node| node.is(Op::Integral))
        && has_bars(answer)
        && !has_bars(&problem.body)
}

fn other_tasks(problem: &Problem) -> Vec<(&'static str, Task)> {
    let body = &problem.body;
    let is_calculus = body.any(&Expr::is_calculus);
    let is_plain = problem.values.is_empty() && problem.definitions.is_empty();
    if body.is_statement() || is_calculus || !is_plain || matches!(problem.task, Task::Inverse(_)) {
        return Vec::new();
    }
    let mut ring = Ring::default();
    let ratio = ring.ratio(body).filter(|_| body.has_variables());
    let in_one_letter = matches!(ring.unknowns(), [only] if only.as_variable().is_some());
    let quotient = ratio.as_ref().filter(|ratio| in_one_letter && body.is(Op::Fraction) && !ratio.bottom.is_constant());
    let factors = |poly: &longhand_algebra::poly::Poly| {
        poly.term_count() > 1 && (poly.is_irreducible() == Ok(false) || poly.content().to_integer() > 1.into())
    };
    let logs: Vec<&Expr> = body.nodes().filter(|node| node.is(Op::Function(Function::Log))).collect();
    let has_brackets = body.any(&|node| {
        matches!(node.op(), Op::Product | Op::Power) && node.args().iter().any(|arg| arg.terms().len() > 1)
    });
    let has_compound_log = logs.iter().any(|log| matches!(log.args()[0].op(), Op::Product | Op::Fraction | Op::Power));
    let is_whole = integer_value(body).is_some_and(|value| value > 1.into());
    let candidates = [
        ("Simplify", Task::Simplify, true),
        ("Expand", Task::Expand, has_compound_log || (has_brackets && problem.task != Task::Simplify)),
        ("Condense", Task::Condense, logs.len() > 1),
        ("Factor", Task::Factor, is_whole || ratio.as_ref().and_then(|ratio| ratio.as_poly()).is_some_and(factors)),
        ("Divide", Task::Divide, quotient.is_some_and(|ratio| ratio.top.degree(0) >= ratio.bottom.degree(0))),
        ("Partial fractions", Task::PartialFractions, quotient.is_some_and(|ratio| factors(&ratio.bottom))),
        ("Domain", Task::Domain, body.variables().len() == 1 && !requirements(body, false).is_empty()),
    ];
    let applying = candidates.into_iter().filter(|(_, task, applies)| *applies && *task != problem.task);
    applying.map(|(label, task, _)| (label, task)).collect()
}
