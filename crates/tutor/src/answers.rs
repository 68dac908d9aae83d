//! A student's answer to a kind whose lines do not all mean the same, marked by the kind's own `verify`.

use longhand_algebra::view::is_number;
use longhand_engine::{AnswerPart, Conclusion, Lines};
use longhand_protocol::Math;
use longhand_protocol::tutor::Verdict;
use longhand_syntax::{Expr, Value};

use super::compare::Judgement;
use super::finished::is_tidy;
use super::line::equal_parts;
use super::sheet::Sheet;

/// The judgement, and whether it finishes the working; `None` if the line is not plainly an answer.
pub(super) fn judge(typed: &str, sheet: &Sheet) -> Option<(Judgement, bool)> {
    let own = (sheet.lines == Lines::Landmarks).then(|| sheet.solution().outcome.as_ref().ok())??;
    let is_own_line = |line: Expr| {
        sheet.own_steps().iter().any(|step| step.after == line)
            && own.parts.iter().all(|part| part.value != line.clone().into())
    };
    if longhand_syntax::parse(typed).is_ok_and(is_own_line) {
        return None;
    }
    let pieces: Vec<&str> = typed
        .split(if own.parts.iter().any(|part| matches!(part.value, Value::List(_))) { ';' } else { ',' })
        .flat_map(|piece| piece.split(';'))
        .collect();
    let pieces = if own.parts.len() == 1 { vec![typed] } else { pieces };
    let part = |(model, piece): (&AnswerPart, &&str)| {
        Some(AnswerPart { label: model.label.clone(), value: read_like(model, piece)? })
    };
    let parts: Vec<AnswerPart> =
        own.parts.iter().zip(&pieces).map(part).collect::<Option<_>>().filter(|_| pieces.len() == own.parts.len())?;
    let entries: Vec<Expr> = parts.iter().flat_map(|part| part.value.entries()).collect();
    let answer = Conclusion { parts, ..own.clone() };
    if sheet.solution().verify(&sheet.problem, &answer).is_some() {
        let is_own = answer.parts.iter().zip(&own.parts).all(|(theirs, ours)| theirs.value == ours.value);
        let is_finished = is_own || entries.iter().all(|entry| entry.is_statement() || is_tidy(entry, sheet));
        // A line that the tutor can show as it was read is left to the usual marking.
        return (!(is_own
            && own.line().is_some_and(|line| longhand_syntax::parse(typed).is_ok_and(|read| read == *line))))
        .then_some((Judgement::ok(), is_finished));
    }
    // A number of our own working may be a result on the way.
    let is_on_the_way = |entry: &Expr| {
        sheet
            .own_steps()
            .iter()
            .any(|step| step.after.contains(entry.split_sign().1) && step.after != *own.line().unwrap_or(&step.before))
    };
    let is_final = entries.iter().all(is_number)
        && (entries.is_empty() || !entries.iter().all(is_on_the_way) || own.parts.len() > 1);
    (is_final && own.parts.iter().flat_map(|part| part.value.entries()).all(|entry| is_number(&entry)))
        .then(|| (Judgement::new(Verdict::Wrong, "This is not the answer."), false))
}

/// The text as the same sort of value as the model, without any label or name in front of it.
fn read_like(model: &AnswerPart, typed: &str) -> Option<Value> {
    let label = model.label.to_string();
    let text = typed.trim().trim_end_matches('.');
    let is_labelled =
        !label.is_empty() && text.get(..label.len()).is_some_and(|start| start.eq_ignore_ascii_case(&label));
    let text = if is_labelled {
        text[label.len()..].trim_start().trim_start_matches("is ").trim_start_matches([':', '=', ' '])
    } else {
        text.trim_start_matches(['=', ' '])
    };
    let maths = |text: &str| longhand_syntax::parse(text).ok();
    Some(match &model.value {
        Value::Words(words) if words.to_string().eq_ignore_ascii_case(text) => model.value.clone(),
        Value::Words(_) => {
            [true, false].map(Value::from).into_iter().find(|word| word.to_string().eq_ignore_ascii_case(text))?
        }
        Value::List(_) => Value::List(text.split(',').map(maths).collect::<Option<_>>()?),
        Value::Maths(line) if line.is_statement() => maths(text).filter(Expr::is_statement)?.into(),
        _ => {
            let line = maths(text)?;
            let parts = equal_parts(&line);
            // In `m = 6/3 = 2`, a letter may name the answer, and the rest must be true.
            let values = if parts.len() > 1 && parts[0].as_variable().is_some() { &parts[1..] } else { parts };
            let agree = values.windows(2).all(|pair| longhand_algebra::normal::are_equal(&pair[0], &pair[1], false));
            Some(values.last()?)
                .filter(|last| {
                    agree
                        && !last.is_statement()
                        && (values.len() == 1
                            || values.len() < parts.len()
                            || model.value == Value::from((*last).clone()))
                })?
                .clone()
                .into()
        }
    })
}

/// The answer as a student would type it, if it is not one line of maths.
pub(super) fn written(sheet: &Sheet) -> Option<Math> {
    let own = sheet.solution().outcome.as_ref().ok().filter(|own| own.line().is_none())?;
    let each = |show: fn(&Value) -> String, between: &str| {
        own.parts.iter().map(|part| show(&part.value)).collect::<Vec<_>>().join(between)
    };
    Some(Math::new(each(Value::to_string, "; "), each(Value::to_latex, ";\\quad ")))
}
