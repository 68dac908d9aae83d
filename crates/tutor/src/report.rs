//! Writes a marked working down in the protocol's terms.

use longhand_protocol::Math;
use longhand_protocol::tutor::{MarkedLine, Marking, Verdict, WorkRequest};
use longhand_syntax::{Expr, SyntaxError};

use super::Working;
use super::marking::Mark;
use super::standing::{remark, standing};
use longhand_engine::{Registry, pieces};
use longhand_engine::{Sentence, math};

pub fn marking(registry: &'static Registry, request: &WorkRequest) -> Marking {
    let mut marking = Marking::default();
    let Some((problem, lines)) = request.work.split_first() else { return marking };
    let working = match Working::read(registry, problem, lines) {
        Ok(working) => working,
        Err(error) => {
            let unmarked = said(Verdict::Unknown, &"I can't mark this until I can read the first line.".into());
            marking.lines = [unreadable(&error)].into_iter().chain(lines.iter().map(|_| unmarked.clone())).collect();
            return marking;
        }
    };
    let (problem, marks) = (&working.marker.sheet.problem, working.marks(request.ongoing));
    let mut given = MarkedLine::default();
    (given.verdict, given.reading) = (Verdict::Given, Some(math(&problem.body)));
    let marked = working.readings.iter().enumerate().map(|(index, reading)| match reading {
        Ok(reading) => marked(reading.as_ref(), &marks.iter().filter(|mark| mark.line == index).collect::<Vec<_>>()),
        Err(error) => unreadable(error),
    });
    marking.lines = [given].into_iter().chain(marked).collect();
    marking.question = pieces(&problem.restate());
    if !marks.is_empty() {
        let standing = standing(&working, request.ongoing);
        marking.finished = standing.is_finished;
        marking.summary = pieces(&standing.summary);
        marking.remark = pieces(&remark(&working, standing.is_finished));
    }
    marking
}

fn said(verdict: Verdict, words: &Sentence) -> MarkedLine {
    let mut line = MarkedLine::default();
    (line.verdict, line.message, line.evidence) = (verdict, Some(words.to_string()), pieces(words));
    line
}

fn unreadable(error: &SyntaxError) -> MarkedLine {
    let mut line = said(Verdict::Invalid, &error.message);
    line.span = Some([error.span.start, error.span.end]);
    line
}

/// A line shows the first of its faults, or else the last of its weightiest marks.
fn marked(reading: Option<&Expr>, marks: &[&Mark]) -> MarkedLine {
    let mut line = MarkedLine::default();
    let first_fault = marks.iter().find(|mark| mark.judgement.is_faulty());
    let Some(mark) =
        first_fault.or(marks.iter().max_by_key(|mark| (mark.weight(), !mark.judgement.evidence.is_empty())))
    else {
        return line;
    };
    (line.verdict, line.role, line.reading) = (mark.judgement.verdict, mark.role, reading.map(math));
    line.too_wide = line.verdict == Verdict::Widened && first_fault.is_some();
    line.follows_slip = first_fault.is_none() && marks.iter().any(|mark| mark.is_astray);
    let mut evidence = mark.judgement.evidence.clone();
    if line.follows_slip {
        evidence = Sentence::from("This follows from your earlier slip, so it carries that slip on.");
    }
    let remark = marks.iter().map(|mark| &mark.remark).find(|remark| !remark.is_empty()).cloned().unwrap_or_default();
    (line.evidence, line.remark) = (pieces(&evidence), pieces(&remark));
    let mut message = evidence;
    if let Some(diagnosis) = &mark.diagnosis {
        line.mistake = Some(diagnosis.slip.id.into());
        line.mistake_name = Some(Sentence::from(diagnosis.slip.name).to_string());
        line.advice = pieces(&diagnosis.advice);
        line.part = diagnosis.part.as_ref().map(|(whole, part)| Math::new(part.to_string(), whole.to_latex()));
        message = message.then(diagnosis.advice.clone());
    }
    line.message = Some(message.then(remark).to_string()).filter(|message| !message.is_empty());
    line
}
