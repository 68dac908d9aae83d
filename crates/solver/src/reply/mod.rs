//! Reads a request, has each thing that it asks solved, and writes the reply in the protocol's terms.

mod answer;
mod choices;
mod focus;
mod key_lines;
mod named_methods;
mod offers;
mod parts;
mod routine;
mod working;

use longhand_algebra::budget;
use longhand_check::Solution;
use longhand_engine::{Conclusion, Part, Problem, Sentence, Step, Stop, math, pieces, say};
use longhand_language::{Choice, Paper, Refusal};
use longhand_protocol::{Math, Options, Reply, Request, Setting, Status, Terms};
use longhand_syntax::{Catalogue, ErrorKind, Value, in_language};

use crate::registry::REGISTRY;

/// For decimals and offers.
const WRITING_BUDGET: i64 = 300_000;

longhand_algebra::defer! { Algebra:
    fn name_choice(reply: &mut Reply, choices: &[Choice], problem: &Problem, solution: &Solution) -> Option<()> = choices::name, if !choices.is_empty();
    fn quantity_in_decimals(value: &Value, conclusion: &Conclusion) -> Option<Math> = answer::quantity_in_decimals;
    fn offer_tasks(reply: &mut Reply, request: &Request, maths: &str) -> Option<()> = offers::add_tasks;
    fn in_decimals(problem: &Problem, solution: &Solution, options: &Options) -> Option<(Problem, Solution)> = |problem, solution, options| solution.in_decimals(problem, options), if solution.outcome.is_err();
    fn trimmed(problem: &Problem, steps: &[Step]) -> Option<Vec<longhand_protocol::Step>> = working::trimmed, if working::needs_trimming(problem, steps);
    fn is_method_used(name: &Sentence, steps: &[Step]) -> Option<bool> = |name, steps| Some(named_methods::is_used(&name.in_english(), steps));
    fn as_meant(problem: &Problem, setting: Setting) -> Option<Problem> = crate::setting::applied, if setting.degrees || setting.complex;
    fn catalogue(terms: Terms) -> Option<Catalogue> = crate::setting::catalogue;
    fn to_parts(request: &Request, paper: &Paper) -> Option<Reply> = |request, paper| Some(parts::solve(request, paper));
}

pub fn solve(request: &Request) -> Reply {
    crate::language::speaking(request.options.language.as_deref().unwrap_or_default(), &|| in_terms(request))
}

fn in_terms(request: &Request) -> Reply {
    match request.options.setting.terms.and_then(catalogue) {
        Some(catalogue) => in_language(catalogue, || to_paper(request)),
        None => to_paper(request),
    }
}

fn to_paper(request: &Request) -> Reply {
    let paper = match longhand_language::read_for(&request.problem, &|question| REGISTRY.takes(question)) {
        Ok(paper) => paper,
        Err(refusal) => return to_refusal(request, refusal),
    };
    let mut reply = match &paper.parts[..] {
        [only] if let Ok([question]) = only.questions.as_deref() => match REGISTRY.pose(question, &request.problem) {
            Ok(problem) => to_one_problem(request, &paper, &problem),
            Err(error) => {
                let maths = question.givens.iter().filter_map(Value::as_maths).max_by_key(|maths| maths.size());
                return to_refusal(
                    request,
                    Refusal { error, maths: maths.filter(|maths| maths.size() > 2).map(ToString::to_string) },
                );
            }
        },
        _ => to_parts(request, &paper).unwrap_or_default(),
    };
    reply.notes.splice(0..0, paper.doubts.iter().map(|doubt| doubt.note.to_string()));
    offers::add_readings(&mut reply, request, &paper.doubts);
    reply
}

pub(crate) fn to_malformed(error: &serde_json::Error) -> Reply {
    let mut reply = Reply::default();
    (reply.status, reply.span) = (Status::Invalid, Some([0, 0]));
    // The cause can quote the request, which can be of any length.
    reply.message =
        Some(format!(r#"A request is JSON such as {{"problem": "1 + 1"}}. Here: {:.200}."#, error.to_string()));
    reply
}

fn to_refusal(request: &Request, Refusal { error, maths }: Refusal) -> Reply {
    let mut reply = Reply::default();
    reply.status = if error.kind == ErrorKind::TooLarge { Status::TooLarge } else { Status::Invalid };
    reply.message = Some(error.message.to_string());
    reply.span = Some([error.span.start, error.span.end]);
    budget::limited(WRITING_BUDGET, || offers::add_to_refusal(&mut reply, request, error.correction, maths));
    reply
}

fn to_one_problem(request: &Request, paper: &Paper, problem: &Problem) -> Reply {
    let (problem, solution) = solved(problem, &request.options);
    let mut reply = written(&problem, &solution, &request.options);
    name_choice(&mut reply, &paper.choices, &problem, &solution);
    budget::limited(WRITING_BUDGET, || offers::add(&mut reply, request, &problem, &solution));
    reply
}

/// The solution, and the problem that it is a solution of.
pub(crate) fn solved(problem: &Problem, options: &Options) -> (Problem, Solution) {
    let meant = as_meant(problem, options.setting);
    let problem = meant.as_ref().unwrap_or(problem);
    let solution = Solution::of(problem, options);
    in_decimals(problem, &solution, options).unwrap_or((problem.clone(), solution))
}

/// All of a reply but its offers.
fn written(problem: &Problem, solution: &Solution, options: &Options) -> Reply {
    let mut reply = Reply::default();
    reply.reading = Some(math(&problem.body));
    reply.question = pieces(&problem.restate());
    reply.steps = trimmed(problem, &solution.steps).unwrap_or_else(|| working::in_full(&solution.steps));
    budget::limited(WRITING_BUDGET, || match &solution.outcome {
        Ok(conclusion) => {
            let mut notes = [unmet_wishes(problem, solution, options), conclusion.notes.clone()].concat();
            reply.status = Status::Solved;
            let in_words = conclusion.conditions.iter().map(|own| Math::new(own.in_english(), latex(own)));
            reply.conditions = solution.conditions.iter().chain(&conclusion.domain).map(math).chain(in_words).collect();
            reply.answer = Some(answer::Writer { problem, solution, conclusion, options }.answer(&mut notes));
            reply.notes = notes.iter().map(Sentence::to_string).collect();
            reply.steps.extend(working::closing_step(problem, solution, conclusion, options));
        }
        Err(stop) => {
            let (status, message) = explain(stop, problem);
            (reply.status, reply.message) = (status, Some(message.to_string()));
        }
    });
    crate::language::follow_conventions(&mut reply, problem);
    reply
}

fn unmet_wishes(problem: &Problem, solution: &Solution, options: &Options) -> Vec<Sentence> {
    let (question, mut notes) = (&problem.question, Vec::new());
    if let Some(method) =
        question.wishes.method.as_ref().filter(|_| !solution.has_wanted_method && options.method.is_none())
        && is_method_used(&method.words, &solution.steps) != Some(true)
    {
        notes.push(match method.id {
            "other" => say!(
                "I chose my own method, which may not be the one that was asked for: “{words}”.",
                words = method.words
            ),
            _ => say!("I have not worked this {method}, but in the way that the steps show.", method = method.words),
        });
    }
    let body = problem.without_calls(&problem.body);
    let is_unused = |value: &longhand_syntax::Expr| {
        !problem.kind.about().uses_values
            || !body.contains(&value.args()[0]) && !question.letters.contains(&value.args()[0])
    };
    let unused: Vec<_> = question.stated_values().into_iter().filter(is_unused).collect();
    notes.extend((!unused.is_empty()).then(|| say!("I did not use {unused}.", unused)));
    notes
}

fn explain(stop: &Stop, problem: &Problem) -> (Status, Sentence) {
    match stop {
        Stop::Unsupported(None) => (
            Status::Unsupported,
            say!("I can't solve this yet. Check that it is copied correctly, or try a part of it."),
        ),
        Stop::Unsupported(Some(reason)) => (Status::Unsupported, reason.clone()),
        Stop::Undefined(reason) => (Status::Undefined, reason.clone()),
        Stop::TooLarge => (Status::TooLarge, problem.why_too_large()),
        Stop::Rejected(failure) => {
            let message = say!("I could not confirm my next step, so I have stopped rather than risk a wrong answer.");
            (
                Status::Unsupported,
                message.then(if cfg!(debug_assertions) {
                    Sentence::verbatim(format!("[{failure}]"))
                } else {
                    Sentence::default()
                }),
            )
        }
    }
}

/// Words and maths as one piece of LaTeX.
fn latex(sentence: &Sentence) -> String {
    match &sentence.parts()[..] {
        [Part::Maths(maths)] => maths.to_latex(),
        [Part::Maths(maths), Part::Words(words)] => {
            format!("{} {}", maths.to_latex(), Sentence::verbatim(words).to_latex())
        }
        _ => sentence.to_latex(),
    }
}
