//! Where a working stands: finished, astray, or with something left to do, and what that is.

use longhand_algebra::budget;
use longhand_engine::{Sentence, say};
use longhand_protocol::tutor::{Role, Verdict};
use longhand_syntax::Expr;

use super::finished::{Progress, progress};
use super::hints;
use super::marking::{Mark, STANDING_BUDGET, needs_rounding, progress_of};
use super::working::Working;

/// Past this size, a line is not worth solving just to say what comes next.
const LONG_LINE: usize = 120;

pub(super) struct Standing {
    pub is_finished: bool,
    pub summary: Sentence,
}

pub(super) fn standing(working: &Working, is_ongoing: bool) -> Standing {
    let (marker, marks) = (&working.marker, working.marks(is_ongoing));
    let last_slip = marks.iter().rposition(|mark| mark.judgement.is_faulty());
    let is_put_right = last_slip.is_some_and(|slip| marks[slip..].iter().any(|mark| mark.role == Role::Correction));
    let is_in_doubt = marks.iter().any(|mark| mark.judgement.verdict == Verdict::Unknown && mark.role != Role::Comment);
    let is_unsound = |mark: &Mark| mark.judgement.is_faulty() || mark.is_astray;
    let is_astray = marks.iter().rfind(|mark| mark.role != Role::Comment).is_some_and(is_unsound);
    let progress = budget::limited(STANDING_BUDGET, || progress_of(marker));
    let left = || budget::limited(STANDING_BUDGET, || left_to_do(working));
    let summary = match progress {
        Progress::Finished if is_put_right => say!("That is the answer, and you put your slip right. Well done."),
        Progress::Finished if last_slip.is_some() => {
            say!("That is the answer, but there is still a wrong line in your working.")
        }
        Progress::Finished => say!("That is the answer. Well done."),
        _ if last_slip.is_some() && (is_astray || progress == Progress::Astray && marker.is_astray()) => {
            say!("The last line does not lead to the answer. Go back to the first line that is not right.")
        }
        Progress::NeedsChecking => say!("Not finished: try each of your answers in the problem itself."),
        _ if is_in_doubt || last_slip.is_none() && marker.has_passed_over_a_calculation() => {
            say!("I could not check every line, and this is not yet an answer that I can confirm.").then(left())
        }
        _ if last_slip.is_some() && !is_put_right => {
            say!("Not finished, and there is a wrong line above.").then(left())
        }
        _ => say!("Right so far, but not finished.").then(left()),
    };
    Standing { is_finished: progress == Progress::Finished, summary }
}

/// It names the goal, as a first hint does, and never the step.
fn left_to_do(working: &Working) -> Sentence {
    let (marker, sheet) = (&working.marker, &working.marker.sheet);
    let is_all_but_rounded = marker.reached.last().is_some_and(|last| {
        needs_rounding(&last.maths, marker) && progress(&last.maths, &marker.roundings, sheet) == Progress::Finished
    });
    if !marker.are_cases_complete() && marker.cases().iter().all(|case| super::finished::has_letters_alone(case, sheet))
    {
        let slip = marker.marks.iter().filter(|mark| mark.excuse.is_some()).find_map(|mark| mark.diagnosis.as_ref());
        return say!("There is another case to take up.")
            .then(slip.map(|slip| slip.advice.clone()).unwrap_or_default());
    }
    let missing: Vec<Expr> = marker.system.missing(sheet).map(|(letter, _)| letter.clone()).collect();
    match &missing[..] {
        _ if is_all_but_rounded => say!("Round the answer as the problem asks."),
        _ if !marker.missing_parts().is_empty() => {
            say!("You still have to find: {parts}.", parts = marker.missing_parts())
        }
        _ if sheet.identity.is_some() => say!("Carry on until one side has become the other."),
        [letter, rest @ ..] if rest.iter().all(|other| other == letter) => {
            say!("You still have to find {letter}.", letter)
        }
        _ if marker.above.size() > LONG_LINE => say!("Collect what you can, to make the line shorter."),
        _ => hints::next_goal(working).unwrap_or_else(|| say!("Carry on until nothing in it can be made simpler.")),
    }
}

/// What a teacher would say of a finished working as a whole.
pub(super) fn remark(working: &Working, is_finished: bool) -> Sentence {
    let (marker, sheet) = (&working.marker, &working.marker.sheet);
    let marked = marker.marks.iter().filter(|mark| mark.role != Role::Comment).count();
    if is_finished && marked == 1 && sheet.own_steps().iter().filter(|step| step.before != step.after).count() > 1 {
        return say!("The answer is right, but there is no working. A teacher may want to see your steps.");
    }
    let on_offer = |id: &str| {
        sheet.solution().choice.as_ref().is_some_and(|(methods, _)| methods.iter().any(|method| method.id == id))
    };
    let asked = sheet.problem.question.wishes.method.as_ref().filter(|asked| on_offer(asked.id));
    // Either method for a system ends by putting a value back, so only the way that it begins tells them apart.
    let used = &marker.methods[..if sheet.is_system() { marker.methods.len().min(1) } else { marker.methods.len() }];
    match asked.filter(|asked| !used.is_empty() && !used.contains(&asked.id)) {
        Some(asked) => say!(
            "The problem asks for this to be done {method}, and your working uses another method.",
            method = asked.words
        ),
        None => Sentence::default(),
    }
}
