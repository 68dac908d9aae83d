//! The checked steps, set out as a teacher would put them on the board.

use longhand_check::Solution;
use longhand_engine::rounding::{numbers, wanted_precision};
use longhand_engine::{Claim, Conclusion, Part, Problem, Sentence, Step, math, pieces, precision_in_words, say};
use longhand_expressions::arithmetic::why_first;
use longhand_protocol::{self as protocol, Check, Options};
use longhand_syntax::{Expr, Op, Value};

use super::answer::{has_same_numbers, mixed_number, percentage};
use super::{focus, key_lines, routine};

/// In these, the arithmetic may be what is being learnt.
fn is_elementary(problem: &Problem) -> bool {
    ["simplify", "solve"].contains(&problem.kind.about().id)
}

pub(super) fn needs_trimming(problem: &Problem, steps: &[Step]) -> bool {
    !is_elementary(problem)
        || steps.first().is_some_and(|first| first.claim == Claim::SetUp)
        || steps.iter().any(focus::has_parts)
        || key_lines::may_be_hidden(steps)
}

/// Without the routine arithmetic, and without the cases that a step only copies.
pub(super) fn trimmed(problem: &Problem, steps: &[Step]) -> Option<Vec<protocol::Step>> {
    let whole = if is_elementary(problem) { steps.to_vec() } else { routine::fold(steps) };
    let mut whole = key_lines::bring_up(whole);
    state_first_line(problem, &mut whole);
    let mut narrowed = whole.clone();
    focus::narrow(&mut narrowed);
    let written =
        if is_elementary(problem) { in_full(&narrowed) } else { narrowed.iter().map(Step::written).collect() };
    let with_whole_text = |(mut written, whole): (protocol::Step, &Step)| {
        // The protocol promises the whole line, so that a program can go on from any step.
        written.result.text = math(&whole.after).text;
        if problem.kind.about().id == "partial-derivatives" {
            write_as_partial(&mut written);
        }
        written
    };
    Some(written.into_iter().zip(&whole).map(with_whole_text).collect())
}

/// The rules are those for one letter, and only the sign of a derivative differs.
fn write_as_partial(step: &mut protocol::Step) {
    let lines = step.highlight.iter_mut().flat_map(|own| [&mut own.before, &mut own.after]);
    let pieces = step.sentence.iter_mut().filter_map(|piece| piece.latex.as_mut());
    for latex in lines.chain(pieces).chain([&mut step.result.latex]) {
        let respelled = |(index, piece): (usize, &str)| match piece.split_once("}{d") {
            _ if index == 0 => piece.into(),
            Some((letter, rest)) if letter.len() < 2 => format!("\\frac{{\\partial {letter}}}{{\\partial {rest}"),
            _ => format!("\\frac{{d{piece}"),
        };
        *latex = latex.split("\\frac{d").enumerate().map(respelled).collect();
    }
    step.substeps.iter_mut().for_each(write_as_partial);
}

/// An opening set-up has no line before it, so it is shown as no change. Its sentence then has to give the line.
fn state_first_line(problem: &Problem, steps: &mut [Step]) {
    let Some(first) = steps.first().filter(|first| first.claim == Claim::SetUp && first.before == first.after) else {
        return;
    };
    let line = first.after.clone();
    let is_said = |part: &Expr| {
        mentions(&problem.restate(), part)
            || steps.iter().take_while(|step| step.before == step.after).any(|step| mentions(&step.says, part))
    };
    if first.figure.is_none() && line.size() > 2 && !line.listed(Op::And).iter().all(is_said) {
        steps[0].says = steps[0].says.clone().then(say!("That gives {line}.", line));
    }
}

fn mentions(sentence: &Sentence, piece: &Expr) -> bool {
    sentence.parts().iter().any(|part| match part {
        Part::Maths(maths) => maths.contains(piece),
        Part::Value(value) => value.entries().contains(piece),
        Part::Words(_) => false,
    })
}

/// Each step in full. Where the order of operations moves on, the step says why.
pub(super) fn in_full(steps: &[Step]) -> Vec<protocol::Step> {
    let mut given = "";
    let write = |step: &Step| {
        let mut written = step.written();
        let is_operation = step.rule.ends_with("-numbers") || step.rule == "evaluate-power";
        if let Some(reason) = why_first(&step.before).filter(|reason| is_operation && *reason != given) {
            given = reason;
            reword(&mut written, &Sentence::from(reason).then(step.says.clone()));
        }
        written
    };
    steps.iter().map(write).collect()
}

fn reword(step: &mut protocol::Step, says: &Sentence) {
    (step.sentence, step.explanation) = (pieces(says), says.to_string());
}

/// The step from the exact value to the form in which the answer is wanted: rounded, a percentage or a mixed number.
pub(super) fn closing_step(
    problem: &Problem,
    solution: &Solution,
    conclusion: &Conclusion,
    options: &Options,
) -> Option<protocol::Step> {
    let (last, mut step) = (solution.steps.last()?, protocol::Step::default());
    let (rule, says) = match rounding(problem, last, conclusion, options) {
        Some(says) => ("round-number", says),
        None if let Some(percent) = percentage(problem, conclusion.line()?) => {
            ("convert-percent", say!("As a percentage, that is {percent}.", percent))
        }
        None => {
            let value = conclusion.line().filter(|_| problem.body.any(&|node| node.is(Op::Mixed)))?;
            (
                "convert-mixed-number",
                say!("As a mixed number, {value} is {mixed}.", value, mixed = mixed_number(value)?),
            )
        }
    };
    (step.rule, step.result, step.check) = (rule.into(), math(&last.after), Check::Unchecked);
    reword(&mut step, &says);
    Some(step)
}

fn rounding(problem: &Problem, last: &Step, conclusion: &Conclusion, options: &Options) -> Option<Sentence> {
    let wishes = &problem.question.wishes;
    let precision = wanted_precision(options, wishes)
        .or(conclusion.precision)
        .filter(|_| !conclusion.keeps_its_form && last.rule != "round-number")?;
    let mut roundings = Vec::new();
    for line in conclusion.parts.iter().map(|part| &part.value).flat_map(Value::entries) {
        for exact in numbers(&line) {
            let rounded = conclusion.rounded(exact, precision, wishes, None)?;
            if !has_same_numbers(exact, &rounded) && !mentions(&last.says, &rounded) {
                roundings.push(say!("{exact} ≈ {rounded}", exact, rounded));
            }
        }
    }
    (!roundings.is_empty())
        .then(|| say!("Round {precision}: {roundings}.", precision = precision_in_words(precision), roundings))
}
