//! Writes a marked working down in the protocol's terms.

use longhand_protocol::Math;
use longhand_protocol::tutor::{MarkedLine, Marking, Verdict};
use longhand_syntax::SyntaxError;

use super::Working;
use super::marking::Entry;
use longhand_engine::{Registry, pieces};
use longhand_engine::{Sentence, math};

pub fn marking(registry: &'static Registry, work: &[String]) -> Marking {
    let mut marking = Marking::default();
    let Some((problem, lines)) = work.split_first() else { return marking };
    let working = match Working::read(registry, problem, lines) {
        Ok(working) => working,
        Err(error) => {
            let unmarked = said(Verdict::Unknown, &"I can't mark this until I can read the first line.".into());
            marking.lines = [unreadable(&error)].into_iter().chain(lines.iter().map(|_| unmarked.clone())).collect();
            return marking;
        }
    };
    let mut given = MarkedLine::default();
    (given.verdict, given.reading) = (Verdict::Given, Some(math(&working.sheet.problem.body)));
    let marked = working.entries.iter().map(|entry| entry.as_ref().map_or_else(unreadable, marked));
    marking.lines = [given].into_iter().chain(marked).collect();
    marking.question = pieces(&working.sheet.problem.restate());
    if let Some(standing) = working.standing() {
        marking.finished = standing.is_finished();
        marking.summary = pieces(&standing.summary());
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

fn marked(entry: &Entry) -> MarkedLine {
    let mut line = MarkedLine::default();
    line.verdict = entry.judgement.verdict;
    line.reading = Some(math(&entry.written)).filter(|_| entry.is_as_typed);
    line.evidence = pieces(&entry.judgement.evidence);
    let mut message = entry.judgement.evidence.to_string();
    if let Some(diagnosis) = &entry.diagnosis {
        line.mistake = Some(diagnosis.slip.id.into());
        line.mistake_name = Some(Sentence::from(diagnosis.slip.name).to_string());
        line.advice = pieces(&diagnosis.advice);
        line.part = diagnosis.part.as_ref().map(|(whole, part)| Math::new(part.to_string(), whole.to_latex()));
        message = format!("{message} {}", diagnosis.advice);
    }
    line.message = Some(message).filter(|message| !message.is_empty());
    line
}
