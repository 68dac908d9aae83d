//! The last step of a working, which says what has been found.

use longhand_engine::{AnswerPart, Outcome, STUCK};
use longhand_syntax::*;

use crate::board::Board;
use crate::building::equalities;

/// See [`Subject::state`](crate::subject::Subject::state).
pub(crate) type Wording = fn(&str, &Value) -> Option<Sentence>;

/// Adds a step that states the answer, unless the working already ends in it.
pub(crate) fn close(board: &mut Board<'_>, wording: Wording) -> Outcome {
    let line = board.work.line();
    let is_last_line = match board.conclusion.value() {
        Some(Value::Matrix(rows)) => line.as_matrix().as_ref() == Some(rows),
        _ => board.conclusion.line() == Some(&line),
    };
    if board.is_concluded || is_last_line && board.work.has_steps() {
        return Ok(());
    }
    let shown = |part: &AnswerPart| {
        let rounded = part.value.map_entries(&|entry| Some(board.rounded(entry)));
        rounded.filter(|_| board.conclusion.is_approximate).unwrap_or(part.value.clone())
    };
    let parts = &board.conclusion.parts;
    let stated = |part: &AnswerPart| {
        let value = shown(part);
        wording(&part.label.in_english(), &value).or_else(|| by_name(board, &part.label, &value, parts.len() == 1))
    };
    let as_equation = |part: &AnswerPart| match (&part.label.parts()[..], part.value.as_expression()) {
        ([Part::Maths(name)], Some(value)) if !board.conclusion.is_approximate => Some(equalities(&[name, value])),
        _ => None,
    };
    if let Some(results) = parts.iter().map(as_equation).collect::<Option<Vec<Expr>>>().filter(|all| !all.is_empty()) {
        return board.conclude(say!("So {results}.", results));
    }
    let says = match (parts.iter().map(stated).collect::<Option<Vec<Sentence>>>(), &parts[..]) {
        (_, []) => return Err(STUCK),
        (Some(each), _) => each.into_iter().fold(Sentence::default(), Sentence::then),
        (None, [only]) => say!("So the answer is {value}.", value = shown(only)),
        (None, several) => {
            let each = several.iter().map(|part| say!("{label}: {value}", label = part.label, value = shown(part)));
            say!("Gather the results. {results}.", results = Sentence::joined(&each.collect::<Vec<_>>(), "; "))
        }
    };
    board.conclude(says)
}

/// The sentence for a part whose label is a symbol, or a noun that was asked for.
fn by_name(board: &Board<'_>, label: &Sentence, value: &Value, is_alone: bool) -> Option<Sentence> {
    let is_rounded = board.conclusion.is_approximate && value.as_expression().is_some();
    if let ([Part::Maths(name)], Some(value)) = (&label.parts()[..], value.as_expression()) {
        return Some(match is_rounded {
            true => say!("So {name} is about {value}.", name, value),
            false if value.has_variables() => say!("The formula is {formula}.", formula = equation(name, value)),
            false => say!("The value of {name} is {value}.", name, value),
        });
    }
    let noun = label.in_english();
    if !board.wants(&noun) || noun.starts_with("whether") || noun == "graph" {
        return None;
    }
    let head = noun.split(" of ").next().unwrap_or_default();
    let is_plural = head.ends_with('s') && !["us", "is", "ss"].iter().any(|end| head.ends_with(end));
    let is_list = value.as_joined(Joint::List).is_some() || value.as_maths().is_some_and(|own| own.is(Op::Or));
    // "The critical numbers are x = 1 and x = 2", where the answer has "or".
    let items =
        value.as_maths().filter(|own| own.is(Op::Or)).map_or(Sentence::of(value), |own| Sentence::of(&own.args()));
    Some(match (is_plural, is_alone) {
        (true, _) if *value == "none".into() => say!("There are no {label}.", label),
        (false, _) if *value == "none".into() => say!("There is no {label}.", label),
        _ if is_plural != is_list || matches!(value, Value::Words(_)) => return None,
        (true, true) => say!("So the {label} are {items}.", label, items),
        (true, false) => say!("The {label} are {items}.", label, items),
        (false, true) if is_rounded => say!("So the {label} is about {value}.", label, value),
        (false, false) if is_rounded => say!("The {label} is about {value}.", label, value),
        (false, true) => say!("So the {label} is {value}.", label, value),
        (false, false) => say!("The {label} is {value}.", label, value),
    })
}
