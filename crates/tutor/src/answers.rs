//! A student's answer to a kind whose lines do not all mean the same, marked by the kind's own `verify`.

use longhand_algebra::normal::{are_equal, rational_value};
use longhand_algebra::numeric::real_value;
use longhand_algebra::view::is_number;
use longhand_engine::rounding::round;
use longhand_engine::{AnswerPart, Conclusion, Lines};
use longhand_protocol::Math;
use longhand_protocol::tutor::Verdict;
use longhand_syntax::{Constant, Expr, Op, Value, minus};

use super::compare::Judgement;
use super::finished::is_tidy;
use super::sheet::Sheet;
use super::written::equal_parts;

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
    if sheet.accepts(&answer) {
        let is_own = answer.parts.iter().zip(&own.parts).all(|(theirs, ours)| theirs.value == ours.value);
        let is_finished = is_own || entries.iter().all(|entry| entry.is_statement() || is_tidy(entry, sheet));
        return Some((Judgement::ok(), is_finished));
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

/// Whether one piece of maths is the answer, and if so whether it is in its final form.
pub(super) fn verify(line: &Expr, sheet: &Sheet) -> Option<bool> {
    let own = sheet.solution().outcome.as_ref().ok().filter(|own| match own.line() {
        Some(own) => own.is_statement() == line.is_statement(),
        None => !line.is_statement() && own.value().and_then(Value::as_quantity).is_some(),
    })?;
    let value = as_meant(line.clone().into(), &own.parts[0].value, sheet);
    let parts = vec![AnswerPart { label: own.parts[0].label.clone(), value }];
    sheet.accepts(&Conclusion { parts, ..own.clone() }).then_some(())?;
    Some(own.line() == Some(line) || is_final(line, sheet))
}

/// The model, if the value is that number fairly rounded, or worked with 3.14 for π. Otherwise the value itself.
pub(super) fn as_meant(value: Value, model: &Value, sheet: &Sheet) -> Value {
    let is_rounding = || {
        let ((typed, unit), (exact, own_unit)) = (value.as_quantity()?, model.as_quantity()?);
        let (typed, exact) = match (count_of_degrees(&typed), count_of_degrees(&exact)) {
            (count, Some(exact)) => (count.unwrap_or(typed), exact),
            _ => (typed, exact),
        };
        let Op::Number(digits) = typed.split_sign().1.op() else { return None };
        let asked = sheet.problem.question.wishes.precision.or(sheet.solution().outcome.as_ref().ok()?.precision);
        let is_as_asked =
            asked.and_then(|precision| round(&exact, precision)).is_some_and(|own| are_equal(&own, &typed, false));
        let is_endless = rational_value(&exact).is_none_or(|own| longhand_syntax::decimal(&own).is_none())
            || sheet.solution().outcome.as_ref().is_ok_and(|own| own.is_approximate);
        // A fraction could have been given exactly. A root or a multiple of π is often given to one place.
        let fewest = if rational_value(&exact).is_none() && digits.places() > 0 { 2 } else { 3 };
        let has_enough =
            digits.to_string().trim_start_matches(['0', '.']).replace('.', "").len() >= fewest && is_endless;
        let slack = if exact.contains(&Constant::Pi.into()) { 5.1e-4 * digits.to_f64() } else { 0.0 };
        let is_near = real_value(&minus(&exact, &typed))?.size() <= 0.5 / 10f64.powi(digits.places() as i32) + slack;
        Some((unit.is_none() || unit == own_unit) && (is_as_asked || has_enough && is_near))
    };
    if is_rounding() == Some(true) { model.clone() } else { value }
}

fn count_of_degrees(angle: &Expr) -> Option<Expr> {
    angle.as_function(longhand_syntax::Function::Degrees).map(|[count]| count.clone())
}

/// An equation, such as a tangent's, is multiplied out and has its numbers collected.
fn is_final(line: &Expr, sheet: &Sheet) -> bool {
    let has_brackets = |term: &Expr| term.split_sign().1.factors().iter().any(|factor| factor.is(Op::Sum));
    let is_a_number = |term: &&Expr| !term.has_variables() && **term != 0.into();
    match equal_parts(line) {
        _ if matches!(line.op(), Op::And | Op::Or) => line.args().iter().all(|part| is_final(part, sheet)),
        [only] => only.is_statement() || is_tidy(only, sheet),
        [name, value] if name.is_calculus() || !value.has_variables() && name.as_variable().is_some() => {
            is_tidy(value, sheet)
        }
        sides => {
            let terms = || sides.iter().flat_map(Expr::terms);
            sides.iter().all(|side| is_tidy(side, sheet))
                && !terms().any(has_brackets)
                && terms().filter(is_a_number).count() <= 1
        }
    }
}

/// The judgement of a conclusion in words, such as "so there are no real roots".
pub(super) fn judge_words(typed: &str, wordings: &[(&[&str], bool)]) -> Option<(Judgement, bool)> {
    let typed = typed.to_lowercase().replace(['\'', '’'], "");
    let words: Vec<&str> = typed.split(|next: char| !next.is_alphanumeric()).collect();
    let has = |choices: &&str| choices.split('|').any(|word| words.contains(&word));
    let is_a_rule = words.iter().any(|word| matches!(*word, "if" | "when" | "whether"));
    let (_, is_right) = wordings.iter().find(|(phrases, _)| phrases.iter().all(has) && !is_a_rule)?;
    Some(if *is_right {
        (Judgement::ok(), true)
    } else {
        (Judgement::new(Verdict::Wrong, "This is not the right conclusion."), false)
    })
}

/// The text as the same sort of value as the model, without any label or name in front of it.
fn read_like(model: &AnswerPart, typed: &str) -> Option<Value> {
    let label = model.label.in_english();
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
        Value::Words(words) if words.in_english().eq_ignore_ascii_case(text) => model.value.clone(),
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
            let agree = values.windows(2).all(|pair| are_equal(&pair[0], &pair[1], false));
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
    let values = rounded(sheet.solution().outcome.as_ref().ok().filter(|own| own.line().is_none())?, sheet);
    let each = |show: fn(&Value) -> String, between: &str| values.iter().map(show).collect::<Vec<_>>().join(between);
    Some(Math::new(each(Value::to_string, "; "), each(Value::to_latex, ";\\quad ")))
}

/// The answer as text: bare, and with its parts' labels if it has several.
pub(super) fn spellings(answer: &Conclusion, sheet: &Sheet) -> [String; 2] {
    let values: Vec<String> = rounded(answer, sheet).iter().map(Value::to_string).collect();
    let labelled = answer.parts.iter().zip(&values).map(|(part, value)| match part.label.in_english() {
        label if label.is_empty() || values.len() == 1 => value.clone(),
        label => format!("{label}: {value}"),
    });
    [values.join("; "), labelled.collect::<Vec<_>>().join("; ")]
}

fn rounded(answer: &Conclusion, sheet: &Sheet) -> Vec<Value> {
    let wishes = &sheet.problem.question.wishes;
    let precision = wishes.precision.or(answer.precision).filter(|_| !answer.keeps_its_form);
    let rounded = |value: &Value| {
        value.map_entries(&|entry| answer.rounded(entry, precision?, wishes, None)).unwrap_or(value.clone())
    };
    answer.parts.iter().map(|part| rounded(&part.value)).collect()
}
