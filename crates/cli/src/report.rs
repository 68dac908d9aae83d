//! A reply, laid out for a terminal.

use longhand::{Answer, AnswerPart, Math, OfferKind, Reply, Step};
use longhand_syntax::{quoting, say};
use unicode_width::UnicodeWidthChar;

use crate::style::{Style, printable};

/// How many characters are quoted on each side of an error.
const CONTEXT: usize = 40;

/// The question, the steps as an indented tree, and the answer.
pub fn working(reply: &Reply, style: Style) -> String {
    let Some(reading) = &reply.reading else { return String::new() };
    let question = match &reply.question[..] {
        [] => style.inline(&reading.text, &reading.latex),
        pieces => style.sentence(pieces),
    };
    let mut paragraphs = vec![vec![question]];
    let mut before = reading;
    let mut number = 0;
    for step in &reply.steps {
        number = if step.is_heading() { 0 } else { number + 1 };
        paragraphs.push(match number {
            0 => vec![style.sentence(&step.sentence)],
            _ => step_lines(step, &format!("{number}. "), before, style),
        });
        before = &step.result;
    }
    paragraphs.extend(reply.answer.iter().map(|answer| answer_lines(answer, &reply.conditions, style)));
    if !reply.partial.is_empty() {
        paragraphs.push([vec![say!("Answers so far:").to_string()], part_lines(&reply.partial, style)].concat());
    }
    paragraphs.push([notes(reply, style), methods(reply, style)].concat());
    let paragraphs = paragraphs.iter().filter(|lines| !lines.is_empty());
    paragraphs.map(|lines| lines.join("\n") + "\n").collect::<Vec<_>>().join("\n")
}

fn step_lines(step: &Step, bullet: &str, before: &Math, style: Style) -> Vec<String> {
    let mut body: Vec<String> = Vec::new();
    if let Some(figure) = &step.figure {
        body.extend(style.figure(&figure.text, &figure.latex).lines().map(|line| format!("  {line}")));
    }
    if let Some(drawing) = &step.drawing {
        body.extend(style.drawing(drawing).lines().map(|line| format!("  {line}")));
    }
    let mut line = before;
    for substep in &step.substeps {
        body.extend(step_lines(substep, "- ", line, style));
        line = &substep.result;
    }
    // A step that opens a side calculation has no highlight either, but its line is new.
    if step.highlight.is_some() || (step.result.text != before.text && !step.result.text.is_empty()) {
        body.push(style.inline(&step.result.text, &step.result.latex) + &provided(&step.conditions, style));
    }
    let sentence = match &step.sentence[..] {
        [] => style.words(&step.explanation),
        pieces => style.sentence(pieces),
    };
    let indent = " ".repeat(bullet.len());
    [format!("{bullet}{sentence}")].into_iter().chain(body.iter().map(|line| format!("{indent}{line}"))).collect()
}

fn provided(conditions: &[Math], style: Style) -> String {
    let written: Vec<String> = conditions.iter().map(|math| style.inline(&math.text, &math.latex)).collect();
    if written.is_empty() {
        String::new()
    } else {
        quoting!(", provided {conditions}", conditions = written.join(", ")).to_string()
    }
}

fn answer_lines(answer: &Answer, conditions: &[Math], style: Style) -> Vec<String> {
    let label = say!("Answer").to_string();
    if answer.parts.is_empty() {
        return labelled(&label, answer, conditions, style);
    }
    [vec![format!("{label}{}:", provided(conditions, style))], part_lines(&answer.parts, style)].concat()
}

fn part_lines(parts: &[AnswerPart], style: Style) -> Vec<String> {
    let lines = parts.iter().flat_map(|part| labelled(&part.label, &part.answer, &part.conditions, style));
    lines.map(|line| format!("  {line}")).collect()
}

fn labelled(label: &str, answer: &Answer, conditions: &[Math], style: Style) -> Vec<String> {
    let label =
        style.words(label) + &if answer.approximate { say!(" (approximate)").to_string() } else { String::new() };
    let label = if label.is_empty() { label } else { format!("{}: ", label.trim_start()) };
    let mut lines =
        vec![format!("{label}{}{}", style.inline(&answer.text, &answer.latex), provided(conditions, style))];
    lines.extend(answer.decimal.iter().map(|math| format!("  {}", style.figure(&math.text, &math.latex))));
    for form in &answer.forms {
        lines.push(format!("  {}: {}", style.words(&form.label), style.figure(&form.math.text, &form.math.latex)));
    }
    lines
}

/// The notes, and the problem's text under each other reading.
fn notes(reply: &Reply, style: Style) -> Vec<String> {
    let readings = reply.offers.iter().filter(|offer| offer.kind == OfferKind::Reading);
    let readings = readings.map(|offer| format!("{}: {}", offer.label, offer.request.problem));
    reply
        .notes
        .iter()
        .map(|note| quoting!("Note: {note}", note).to_string())
        .chain(readings)
        .map(|line| style.words(&line))
        .collect()
}

fn methods(reply: &Reply, style: Style) -> Vec<String> {
    let others = reply.offers.iter().filter(|offer| offer.kind == OfferKind::Method && !offer.current);
    others
        .filter_map(|offer| {
            let id = offer.request.options.method.as_ref()?;
            Some(quoting!("Another method: {name} (--method {id})", name = offer.label, id).to_string())
        })
        .map(|line| style.words(&line))
        .collect()
}

/// What a bare answer leaves unsaid: its conditions and the notes.
pub fn caveats(reply: &Reply) -> String {
    let of_parts = reply.answer.iter().flat_map(|answer| &answer.parts).flat_map(|part| {
        part.conditions.iter().map(|condition| {
            quoting!("{part} provided {condition}", part = part.label, condition = condition.text).to_string()
        })
    });
    let conditions = reply
        .conditions
        .iter()
        .map(|condition| quoting!("Provided {condition}", condition = condition.text).to_string())
        .chain(of_parts);
    let notes = notes(reply, Style::Text).into_iter().filter(|_| reply.reading.is_some());
    conditions.chain(notes).map(|line| line + "\n").collect()
}

/// Why there is no answer, with the cause marked under the problem.
pub fn failure(problem: &str, reply: &Reply) -> String {
    let mut text = reply.message.iter().map(|message| Style::Text.words(message) + "\n").collect::<String>();
    if let Some(span) = reply.span.filter(|_| !problem.trim().is_empty()) {
        text += &marked(problem, span);
    }
    // With no working to carry them, the corrections go here.
    text.extend(notes(reply, Style::Text).into_iter().filter(|_| reply.reading.is_none()).map(|line| line + "\n"));
    text
}

pub fn marked(problem: &str, [start, end]: [usize; 2]) -> String {
    let quote = |from: usize, to: usize| -> String { problem.chars().take(to).skip(from).map(printable).collect() };
    let width = |quoted: &str| quoted.chars().map(|character| character.width().unwrap_or(0)).sum::<usize>();
    let end = end.min(start + 2 * CONTEXT);
    let before = String::from(if start > CONTEXT { "…" } else { "" }) + &quote(start.saturating_sub(CONTEXT), start);
    let (cause, after) = (quote(start, end), quote(end, end + CONTEXT));
    let more = if problem.chars().nth(end + CONTEXT).is_some() { "…" } else { "" };
    format!("  {before}{cause}{after}{more}\n  {}{}\n", " ".repeat(width(&before)), "^".repeat(width(&cause).max(1)))
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    fn step(explanation: &str, result: &str, changes: bool, substeps: &[Value]) -> Value {
        json!({
            "explanation": explanation,
            "result": {"text": result, "latex": result},
            "highlight": changes.then(|| json!({"before": "", "after": ""})),
            "substeps": substeps,
        })
    }

    #[test]
    fn the_working_is_a_tree_that_does_not_repeat_an_unchanged_line() {
        let substeps = [step("Write it on both sides.", "2x/2 = 6/2", true, &[]), step("Cancel.", "x = 3", true, &[])];
        let mut check = step("Check.", "x = 3", false, &[]);
        check["figure"] = json!({"text": "left 6\nright 6", "latex": ""});
        let reply = json!({
            "reading": {"text": "2x = 6", "latex": "2x = 6"},
            "steps": [step("Divide by 2.", "x = 3", true, &substeps), check],
            "answer": {"text": "x = 3", "latex": "x = 3"},
        });
        let expected = "\
2x = 6

1. Divide by 2.
   - Write it on both sides.
     2x/2 = 6/2
   - Cancel.
     x = 3
   x = 3

2. Check.
     left 6
     right 6

Answer: x = 3
";
        assert_eq!(working(&serde_json::from_value(reply).unwrap(), Style::Text), expected);
    }

    #[test]
    fn words_are_escaped_for_the_markup_round_them() {
        let reply = json!({"reading": {"text": "x", "latex": "x"}, "notes": ["<b> \\input{a} 5%"]});
        let reply = serde_json::from_value(reply).unwrap();
        assert!(working(&reply, Style::Latex).ends_with("Note: <b> \\textbackslash{}input\\{a\\} 5\\%\n"));
        assert!(working(&reply, Style::MathMl).ends_with("<mi>x</mi></math>\n\nNote: &lt;b&gt; \\input{a} 5%\n"));
    }

    #[test]
    fn the_mark_allows_for_wide_characters() {
        let reply = serde_json::from_value(json!({"message": "No.", "span": [2, 3]})).unwrap();
        assert_eq!(failure("３＋(4\u{1b}", &reply), "No.\n  ３＋(4 \n      ^\n");
    }
}
