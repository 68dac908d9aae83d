//! The next step from wherever the student has got to, and two hints that lead up to it.

mod goals;
mod own_steps;
mod plans;
mod properties;
mod story;

use longhand_algebra::budget;
use longhand_algebra::solutions::split_signs;
use longhand_protocol::tutor::{Hint, Role, Verdict};
use longhand_protocol::{Math, Piece, Status};
use longhand_syntax::Expr;

use self::goals::goal;
use self::own_steps::{
    STATE_ANSWER, STATE_PART, closing_step, step_among_cases, step_from_formula, step_in_system, step_on_the_side,
    step_to_constants,
};
use self::plans::{MOST_LINES_BACK, is_back_on_track, moves, plan_from};
use crate::finished::{Progress, progress};

use crate::marking::{Mark, is_finished};
use crate::{Working, answers};
use longhand_engine::Lines;
use longhand_engine::{Claim, Part, Sentence, Step, highlight, say};
use longhand_engine::{Registry, pieces};

const HINT_BUDGET: i64 = 30_000_000;

pub fn hint(registry: &'static Registry, work: &[String]) -> Hint {
    let mut hint = Hint::default();
    let (problem, lines) = work.split_first().map_or(("", work), |(problem, lines)| (problem, lines));
    let working = match Working::read(registry, problem, lines) {
        Ok(working) => working,
        Err(error) => {
            (hint.status, hint.message) = (Status::Invalid, Some(error.message.to_string()));
            return hint;
        }
    };
    if is_finished(&working.marker) {
        (hint.status, hint.from) = (Status::Solved, lines.len());
        hint.message = Some(say!("You have reached the answer.").to_string());
        return hint;
    }
    let model = working.marker.names.glossary().model.as_ref();
    if let Some(hint) =
        model.and_then(|model| budget::limited(HINT_BUDGET, || story::hint(&working.marker, model, lines.len())))
    {
        return hint;
    }
    let sheet = &working.marker.sheet;
    budget::limited(HINT_BUDGET, || match next_step(&working) {
        Some((from, step)) => {
            (hint.status, hint.from) = (Status::Solved, from);
            hint.goal = pieces(&goal(&step, sheet));
            hint.rule = match step.claim {
                Claim::Fact(_) | Claim::Aside(_) => opening(pieces(&step.says)),
                _ => pieces(&without_result(&step)),
            };
            hint.is_last = is_last(&step, &working);
            let mut written = step.written();
            if let Some(answer) = answers::written(sheet).filter(|_| step.rule == STATE_ANSWER) {
                (written.result, hint.is_last) = (answer, true);
            }
            if let (STATE_PART, missing @ [part, ..]) = (step.rule, &working.marker.parts(false)[..]) {
                hint.rule = pieces(&say!("You have all that you need to read off the next part of the answer."));
                written.result = Math::new(part.value.to_string(), part.value.to_latex());
                (written.rule, hint.is_last) = (STATE_ANSWER.into(), missing.len() == 1);
            }
            hint.step = Some(written);
        }
        None => {
            hint.message = Some(
                say!("I can't solve this one myself, so I have no hint. I can still check your lines.").to_string(),
            )
        }
    });
    hint
}

pub(super) fn next_goal(working: &Working) -> Option<Sentence> {
    if let Some(model) = &working.marker.names.glossary().model {
        return story::next_step(&working.marker, model).map(|(goal, ..)| goal);
    }
    next_step(working).map(|(_, step)| goal(&step, &working.marker.sheet))
}

fn is_last(step: &Step, working: &Working) -> bool {
    let mut marker = working.marker.clone();
    progress(&step.after, &[], &marker.sheet) == Progress::Finished
        || marker.mark(&step.after.to_string(), working.readings.len()).is_ok() && is_finished(&marker)
}

/// The step, and the index of the line that it goes on from.
fn next_step(working: &Working) -> Option<(usize, Step)> {
    let (marker, sheet, marks) = (&working.marker, &working.marker.sheet, working.marks(true));
    let is_sound = |line: usize| {
        let is_unsound = |mark: &&Mark| {
            mark.judgement.is_faulty()
                || mark.is_astray
                || mark.judgement.verdict == Verdict::Unknown && mark.role != Role::Comment
        };
        working.readings[line].is_ok() && !marks.iter().filter(|mark| mark.line == line).any(|mark| is_unsound(&mark))
    };
    // Sound lines are no reason to go back, even if no plan goes on from them.
    let past_notes = |from: usize| from + (from..working.readings.len()).take_while(|line| is_sound(*line)).count();
    if let Some(last) = marker.reached.last().filter(|last| is_sound(last.line))
        && let Some(step) = step_in_system(marker).or_else(|| step_among_cases(marker))
    {
        return Some((past_notes(last.line + 1), step));
    }
    let right_lines = (0..working.readings.len()).filter(|line| is_sound(*line)).count();
    let of_object = properties::step_to_property(marker, right_lines).filter(|_| sheet.identity.is_none());
    if let Some(step) = of_object.or_else(|| step_on_the_side(marker, right_lines)) {
        return Some((past_notes(0), step));
    }
    // A plan made afresh from each line could undo the step before, so one is kept for as long as it is followed.
    let mut plan = (!marker.methods.is_empty() && sheet.lines == Lines::Statements)
        .then(|| plan_from(&sheet.start, false, marker))
        .flatten()
        .unwrap_or_else(|| moves(sheet.solution(), sheet));
    let mut best = plan.first().cloned().or_else(|| closing_step(&sheet.start, marker)).map(|step| (0, step));
    let mut is_on_track = true;
    let skipped = marker.reached.len().saturating_sub(MOST_LINES_BACK);
    for (index, reached) in marker.reached.iter().enumerate() {
        let line = &reached.maths;
        is_on_track &= is_sound(reached.line);
        let position = plan.iter().rposition(|step| step.after.to_string() == line.to_string());
        let is_superseded = index < skipped && position.is_none() && is_sound(marker.reached[skipped].line);
        let leads_on = || {
            is_on_track
                || position.is_some()
                || is_sound(reached.line) && marker.system.is_solved_by_points()
                || is_back_on_track(line, sheet)
        };
        if is_superseded || !leads_on() {
            continue;
        }
        match position {
            Some(position) => drop(plan.drain(..=position)),
            // With no plan of its own, a line is past those of our steps that are longer than it.
            None if sheet.lines == Lines::Landmarks => {
                let is_behind =
                    |step: &&Step| step.after.is_statement() && line.is_statement() && step.after.size() >= line.size();
                plan.drain(..plan.iter().take_while(is_behind).count());
            }
            None => match plan_from(line, reached.is_swapped, marker)
                .or_else(|| plan_from(&split_signs(line), reached.is_swapped, marker))
            {
                Some(fresh) => plan = fresh,
                None => continue,
            },
        }
        best =
            plan.first().cloned().or_else(|| closing_step(line, marker)).map(|step| (reached.line + 1, step)).or(best);
    }
    let (from, step) = best?;
    Some((past_notes(from), step_to_constants(marker).or_else(|| step_from_formula(marker, from)).unwrap_or(step)))
}

/// A fact's sentence says what to do before its first colon or full stop, and what comes of it after.
fn opening(mut sentence: Vec<Piece>) -> Vec<Piece> {
    let end = |piece: &Piece| piece.text.find([':', '.']).filter(|_| piece.latex.is_none());
    if let Some((index, end)) = sentence.iter().enumerate().find_map(|(index, piece)| Some((index, end(piece)?))) {
        sentence.truncate(index + 1);
        sentence[index].text.replace_range(end.., ".");
    }
    sentence
}

/// The step's sentence, unless that gives its result away: then the name of its rule, and where to apply it.
fn without_result(step: &Step) -> Sentence {
    let after = step.after.unmarked();
    let sides = longhand_algebra::solutions::relations(&after);
    let results: Vec<&Expr> = sides.iter().filter_map(|side| side.args().last()).chain([&after]).collect();
    let gives_away = |part: &Part| {
        let Part::Maths(maths) = part else { return false };
        let is_in = |result: &&Expr| maths == *result || (maths.is_statement() && maths.args().contains(result));
        results.iter().filter(|result| !step.before.contains(result)).any(is_in)
    };
    if !step.says.parts().iter().any(gives_away) && !matches!(step.claim, Claim::Answers | Claim::Reading) {
        return step.says.clone();
    }
    let words = step.rule.replace('-', " ");
    // A rule's id reads as a name only in English.
    let name =
        Sentence::verbatim(words[..1].to_uppercase() + &words[1..]).or_locally(say!("Take the next step").to_string());
    let (used, _) = highlight(&step.before, &step.after);
    match used.nodes().find(|node| node.is_marked()) {
        Some(part) => say!("{name}: look at {part}.", name, part),
        None => say!("{name}.", name),
    }
}
