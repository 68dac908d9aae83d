//! Related requests: other methods, other readings, and other things to do with the same maths.

use longhand_algebra::domain::requirements;
use longhand_algebra::view::{Ring, integer_value, is_number};
use longhand_check::Solution;
use longhand_engine::{Lines, Problem, Sentence, say};
use longhand_protocol::{Offer, OfferKind, Reply, Request};
use longhand_syntax::{Doubt, Expr, Function, Op, Question, Reading, Relation, degrees, relation, variable};

use crate::setting::complex_numbers_would_help;

fn offer(kind: OfferKind, label: impl Into<Sentence>, problem: String, request: &Request) -> Offer {
    let mut options = request.options.clone();
    options.method = None;
    Offer::new(kind, label.into().to_string(), Request::new(problem).with_options(options))
}

/// The other readings of the text go after any methods.
pub(super) fn add_readings(reply: &mut Reply, request: &Request, doubts: &[Doubt]) {
    let place = reply.offers.iter().take_while(|offer| offer.kind == OfferKind::Method).count();
    let readings = doubts.iter().filter_map(|doubt| doubt.other.clone());
    reply.offers.splice(
        place..place,
        readings.map(|reading| offer(OfferKind::Reading, reading.label, reading.problem, request)),
    );
}

/// What was probably meant; or else what can be done with the maths that was found.
pub(super) fn add_to_refusal(reply: &mut Reply, request: &Request, correction: Option<Reading>, maths: Option<String>) {
    if let Some(meant) = correction {
        return reply.offers.push(offer(OfferKind::Reading, meant.label, meant.problem, request));
    }
    maths.and_then(|maths| super::offer_tasks(reply, request, &maths));
}

pub(super) fn add_tasks(reply: &mut Reply, request: &Request, maths: &str) -> Option<()> {
    let question = longhand_language::read_one(maths).ok()?;
    let formula = question.function().filter(|_| question.statement().is_none_or(|line| line.variables().len() > 1));
    let mut tasks: Vec<(Sentence, Sentence)> =
        Vec::from_iter(question.statement().map(|body| (say!("Solve"), say!("Solve {body}", body))));
    if let Some(body) = formula.map(|function| function.formula) {
        tasks.extend(other_tasks(&body, ""));
        let has_letter = body.variables().len() == 1;
        tasks.extend(has_letter.then(|| (say!("Find the zeros"), say!("Solve {body} = 0", body))));
    }
    let is_new = |text: &String| !text.eq_ignore_ascii_case(request.problem.trim());
    let texts = tasks.into_iter().map(|(label, task)| (label, task.in_english())).filter(|(_, text)| is_new(text));
    reply.offers.extend(texts.map(|(label, text)| offer(OfferKind::Action, label, text, request)));
    Some(())
}

pub(super) fn add(reply: &mut Reply, request: &Request, problem: &Problem, solution: &Solution) {
    let (question, answer) =
        (&problem.question, solution.outcome.as_ref().ok().and_then(|conclusion| conclusion.line()));
    let reading =
        |label: &'static str, other: Problem| offer(OfferKind::Reading, label, other.restate().in_english(), request);
    let with = |change: &dyn Fn(&mut Question)| {
        let mut other = problem.clone();
        change(&mut other.question);
        other
    };
    if let Some((methods, taken)) = &solution.choice {
        reply.offers.extend(methods.iter().map(|method| {
            let mut offer = Offer::new(OfferKind::Method, Sentence::from(method.label).to_string(), request.clone());
            offer.request.options.method = Some(method.id.into());
            offer.current = method.id == *taken;
            offer
        }));
    }
    let own = problem.kind.offers(problem).into_iter();
    reply.offers.extend(own.map(|own| offer(OfferKind::Action, own.label, own.problem, request)));
    let is_as_given = question.givens.first().is_some_and(|given| given.entries() == [problem.body.clone()]);
    if let Some(body) = in_degrees(&problem.body).filter(|_| is_as_given) {
        reply.notes.push(say!("Angles are in radians unless they have a degree sign, as in 30°.").to_string());
        reply.offers.push(reading("Use degrees", Problem { body, ..problem.clone() }));
    }
    if solution.steps.iter().any(|step| step.rule == "read-in-degrees") {
        let radians = longhand_syntax::Wish { id: "radians", words: "in radians".into() };
        reply.offers.push(reading("Use radians", with(&|other| other.wishes.forms.push(radians.clone()))));
    }
    let lines = problem.kind.tutoring(problem).lines;
    if !question.wishes.complex
        && lines != Lines::Landmarks
        && complex_numbers_would_help(problem, reply.status, answer)
    {
        reply.offers.push(reading("Work over the complex numbers", with(&|other| other.wishes.complex = true)));
    }
    if question.assumptions.is_empty()
        && lines == Lines::Values
        && answer.is_some_and(|answer| has_bars(answer) && !has_bars(&problem.body))
    {
        let positive =
            || problem.body.variables().into_iter().map(|name| relation(variable(&name), Relation::Greater, 0));
        reply
            .offers
            .push(reading("Assume the letters are positive", with(&|other| other.assumptions = positive().collect())));
    }
    if question.expression().as_ref() == Some(&problem.body)
        && question.values.is_empty()
        && question.definitions.is_empty()
    {
        let plain = with(&|other| {
            other.wishes = longhand_syntax::Wishes { complex: other.wishes.complex, ..Default::default() }
        });
        let tasks = other_tasks(&problem.body, question.ask).into_iter();
        reply.offers.extend(
            tasks.map(|(label, task)| offer(OfferKind::Action, label, plain.with_clauses(task).in_english(), request)),
        );
    }
}

/// The line with a degree sign on each angle that is a plain number too large to be meant as radians.
fn in_degrees(line: &Expr) -> Option<Expr> {
    let changed = line.replace(&|node| match node.parts() {
        (Op::Function(Function::Trig(_)), [angle]) if is_number(angle) => {
            let is_large = longhand_algebra::numeric::real_value(angle)?.size() > 6.3;
            is_large.then(|| node.with_args(vec![degrees(angle)]))
        }
        _ => None,
    });
    (changed != *line).then_some(changed)
}

fn has_bars(line: &Expr) -> bool {
    line.any(&|node| node.is(Op::Function(Function::Abs)) && node.has_variables())
}

/// A label and a question for each thing worth asking of an expression, other than what was asked.
fn other_tasks(body: &Expr, asked: &str) -> Vec<(Sentence, Sentence)> {
    if body.any(&Expr::is_calculus) {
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
    let has_factors = is_whole || ratio.as_ref().and_then(|ratio| ratio.as_poly()).is_some_and(factors);
    let (top, bottom) = (body.args().first().unwrap_or(body), body.args().last().unwrap_or(body));
    let candidates = [
        (
            "simplify",
            "Simplify",
            if body.has_variables() { say!("Simplify {body}", body) } else { say!("Evaluate {body}", body) },
            true,
        ),
        (
            "expand",
            "Expand",
            say!("Expand {body}", body),
            has_compound_log || (has_brackets && !["simplify", ""].contains(&asked)),
        ),
        ("condense", "Condense", say!("Condense {body}", body), logs.len() > 1),
        ("factor", "Factor", say!("Factor {body}", body), has_factors),
        (
            "divide",
            "Divide",
            say!("Divide {top} by {bottom}", top, bottom),
            quotient.is_some_and(|ratio| ratio.top.degree(0) >= ratio.bottom.degree(0)),
        ),
        (
            "partial-fractions",
            "Partial fractions",
            say!("Partial fractions of {body}", body),
            quotient.is_some_and(|ratio| factors(&ratio.bottom)),
        ),
        (
            "domain",
            "Domain",
            say!("Domain of {body}", body),
            body.variables().len() == 1 && !requirements(body, false).is_empty(),
        ),
    ];
    let applying = candidates.into_iter().filter(|(ask, .., applies)| *applies && *ask != asked);
    applying.map(|(_, label, task, _)| (label.into(), task)).collect()
}
