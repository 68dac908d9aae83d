//! Writes a solution down in the protocol's terms.

mod answer;
mod conditions;
mod offers;
mod question;

use longhand_algebra::budget;
use longhand_protocol::{self as protocol, Highlight, Math, Offer, OfferKind, Piece, Reply, Request, Status};
use longhand_syntax::{ErrorKind, Problem, SyntaxError};

pub(crate) use self::answer::rounded_as_asked;
pub(crate) use self::question::restate;
use crate::engine::{Part, Sentence, Step, Stop, highlight, math};
use crate::solution::Solution;

/// For decimals, conditions and offers.
const WRITING_BUDGET: i64 = 300_000;

pub(crate) fn to_malformed(error: &serde_json::Error) -> Reply {
    let mut reply = Reply::default();
    (reply.status, reply.span) = (Status::Invalid, Some([0, 0]));
    // The cause can quote the request, which can be of any length.
    reply.message =
        Some(format!(r#"A request is JSON such as {{"problem": "1 + 1"}}. Here: {:.200}."#, error.to_string()));
    reply
}

pub(crate) fn to_unreadable(request: &Request, error: SyntaxError) -> Reply {
    let mut reply = Reply::default();
    reply.status = match error.kind {
        ErrorKind::TooLarge => Status::TooLarge,
        _ => Status::Invalid,
    };
    reply.message = Some(error.message);
    reply.span = Some([error.span.start, error.span.end]);
    reply.offers.extend(error.correction.map(|meant| {
        Offer::new(OfferKind::Reading, meant.label, Request::new(meant.problem).with_options(request.options.clone()))
    }));
    reply
}

pub(crate) fn to_problem(request: &Request, problem: &Problem) -> Reply {
    let solution = Solution::of(problem, &request.options);
    let mut reply = Reply::default();
    reply.reading = Some(math(&problem.body));
    reply.question = pieces(&question::restate(problem));
    reply.steps = solution.steps.iter().map(step).collect();
    reply.notes = problem.doubts.iter().map(|doubt| doubt.note.clone()).collect();
    budget::limited(WRITING_BUDGET, || {
        match &solution.outcome {
            Ok(conclusion) => {
                reply.status = Status::Solved;
                reply.conditions = conditions::of(problem, &solution, conclusion);
                reply.notes.extend(conclusion.notes.iter().map(Sentence::to_string));
                reply.answer = Some(answer::of(conclusion, request, problem, &mut reply.notes));
            }
            Err(stop) => {
                let (status, message) = explain(stop, problem);
                (reply.status, reply.message) = (status, Some(message));
            }
        }
        offers::add(&mut reply, request, problem, &solution);
    });
    reply
}

fn explain(stop: &Stop, problem: &Problem) -> (Status, String) {
    match stop {
        Stop::Unsupported(None) => (Status::Unsupported, "I can't solve this yet.".into()),
        Stop::Unsupported(Some(reason)) => (Status::Unsupported, reason.to_string()),
        Stop::Undefined(reason) => (Status::Undefined, reason.to_string()),
        Stop::TooLarge => (Status::TooLarge, crate::limits::message(problem).into()),
    }
}

pub(crate) fn pieces(sentence: &Sentence) -> Vec<Piece> {
    let piece = |part: &Part| match part {
        Part::Words(words) => Piece::new(words, None),
        Part::Maths(maths) => Piece::new(maths.to_string(), Some(maths.to_latex())),
    };
    sentence.parts().iter().map(piece).collect()
}

pub(crate) fn step(step: &Step) -> protocol::Step {
    let mut written = protocol::Step::default();
    written.rule = step.rule.into();
    written.sentence = pieces(&step.says);
    written.explanation = written.sentence.iter().map(|piece| piece.text.as_str()).collect();
    written.result = math(&step.after);
    written.highlight = (step.before != step.after).then(|| {
        let (before, after) = highlight(&step.before, &step.after);
        Highlight::new(before.to_latex(), after.to_latex())
    });
    written.figure = step.figure.as_ref().map(|figure| Math::new(&figure.text, &figure.latex));
    written.conditions = step.conditions.iter().map(math).collect();
    written.check = step.check;
    written.substeps = step.substeps.iter().map(self::step).collect();
    written
}
