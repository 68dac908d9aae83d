//! Multiple choice: the problem is worked out first, and then each choice is verified as its answer.

use longhand_algebra::budget;
use longhand_check::Solution;
use longhand_engine::{AnswerPart, Conclusion, Problem, Sentence, say};
use longhand_language::Choice;
use longhand_protocol::Reply;
use longhand_syntax::{Expr, Value, all_of, any_of, equation, variable};

use super::answer::{in_words, joined, unlabelled};

const CHOICE_BUDGET: i64 = 300_000;

/// Adds the right choice to the answer, or a note that says why it cannot.
pub(super) fn name(reply: &mut Reply, choices: &[Choice], problem: &Problem, solution: &Solution) -> Option<()> {
    let (own, answer) = (solution.outcome.as_ref().ok()?, reply.answer.clone()?);
    let is_as_written = |choice: &&Choice| {
        let shown = as_answer(choice, own, problem, solution)
            .map_or_else(|| choice.text.to_ascii_lowercase(), |value| value.to_string());
        let singular =
            |text: &str| text.replace("real ", "").replace("roots", "solutions").trim_end_matches('s').to_owned();
        singular(&shown) == singular(&answer.text)
    };
    let is_verified = |choice: &&Choice| {
        let part =
            as_answer(choice, own, problem, solution).map(|value| AnswerPart { label: Sentence::default(), value });
        part.is_some_and(|part| {
            budget::limited(CHOICE_BUDGET, || {
                solution.verify(problem, &Conclusion { parts: vec![part], ..own.clone() }).is_some()
            })
        })
    };
    let mut right: Vec<&Choice> = choices.iter().filter(is_as_written).collect();
    if right.is_empty() {
        right = choices.iter().filter(is_verified).collect();
    }
    // Of several with the right value, only one is likely to be as far worked out as the answer.
    let has_its_shape = |choice: &&Choice| matches!((&choice.values[..], own.line()), ([Value::Maths(maths)], Some(line)) if maths.op() == line.op() && maths.size() == line.size());
    if right.len() > 1 && right.iter().copied().filter(has_its_shape).count() == 1 {
        right.retain(has_its_shape);
    }
    let label = |choice: &Choice| Sentence::verbatim(choice.label);
    match right[..] {
        [choice] => {
            reply.answer = Some(joined(vec![
                (say!("choice"), in_words(&label(choice))),
                (Sentence::default(), unlabelled(answer)),
            ]))
        }
        [] => reply.notes.push(
            say!("I could not match my answer to any of the choices. Check that they are copied correctly.")
                .to_string(),
        ),
        _ => reply.notes.push(
            say!(
                "More than one choice has this value: {labels}.",
                labels = right.into_iter().map(label).collect::<Vec<_>>()
            )
            .to_string(),
        ),
    }
    Some(())
}

/// A choice may give solutions as bare numbers, or as a point.
fn as_answer(choice: &Choice, own: &Conclusion, problem: &Problem, solution: &Solution) -> Option<Value> {
    let unknown = &solution.scope.unknown;
    let letters: Vec<Expr> = problem.body.variables().iter().map(|name| variable(name)).collect();
    let as_statement = |value: &Value| match value {
        Value::Maths(maths) if maths.is_statement() => Some(maths.clone()),
        Value::Point(coordinates) if coordinates.len() == letters.len() => {
            Some(all_of(letters.iter().zip(coordinates).map(|(letter, value)| equation(letter, value))))
        }
        Value::Point(_) | Value::Interval { .. } => value.as_range_of(unknown),
        _ => Some(any_of(value.entries().iter().map(|value| equation(unknown, value)))),
    };
    match (own.value()?, &choice.values[..]) {
        (_, []) => None,
        (Value::Maths(line), values)
            if line.is_statement() && !matches!(line.op(), longhand_syntax::Op::Word(longhand_syntax::Word::Equal)) =>
        {
            let statement = any_of(values.iter().map(as_statement).collect::<Option<Vec<_>>>()?);
            // "x = 2 and x = 3" lists two solutions.
            let is_list = letters.len() == 1
                && statement.listed(longhand_syntax::Op::And).iter().all(|part| part.as_equation().is_some());
            Some(if is_list { any_of(statement.listed(longhand_syntax::Op::And)) } else { statement }.into())
        }
        (_, [only]) => Some(only.clone()),
        _ => None,
    }
}
