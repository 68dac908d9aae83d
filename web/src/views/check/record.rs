//! What follows from a mark: it is announced, and counts towards the student's progress.

use leptos::prelude::*;
use longhand_formats::{Mastery, Visit, WorkingLink};
use longhand_protocol::tutor::Verdict;
use web_sys::js_sys::Date;

use super::{Pad, line};
use crate::browser::today;
use crate::widgets::Announcer;
use crate::{editor, storage};

pub(super) fn add_help(link: &WorkingLink) {
    storage::change_progress(|progress| progress.add_help(&link.problem));
}

pub(super) fn remember(link: &WorkingLink) {
    if link.work(usize::MAX).len() > 1 {
        storage::change_history(|history| history.add(Visit::of_working(link, Date::now() as u64)));
    }
}

/// To move on from a problem that is not finished counts as a miss.
pub(super) fn move_on(pad: Pad, mastery: &mut Mastery) {
    let Some(link) = pad.link.try_get_untracked() else { return };
    let is_news = storage::change_progress(|progress| progress.give_up(&link.attempt, &link.problem));
    if let Some((skill, level)) = link.practised().filter(|_| is_news) {
        mastery.add_outcome(skill, level, false, today());
    }
}

pub(super) fn follow(pad: Pad) {
    follow_attempt(pad);
    follow_lines(pad);
}

/// An attempt is kept in storage, so it outlasts a reload. Finished work that arrives in a link is somebody else's.
fn follow_attempt(pad: Pad) {
    Effect::new(move || {
        let link = pad.link.get();
        let Some((topic, _)) = &link.practice else { return };
        let (is_own, marking) = (link.lines.is_empty() || pad.draft.get().is_some(), pad.settled());
        let outcome = storage::change_progress(|progress| {
            if is_own {
                progress.start(&link.attempt, &link.problem);
            }
            let marking = marking?;
            if marking.lines.iter().any(|line| line.verdict == Verdict::Wrong || line.too_wide) {
                progress.add_help(&link.problem);
            }
            marking.finished.then(|| progress.finish(&link.attempt, &link.problem, topic))?
        });
        if let (Some(is_unaided), Some((skill, level))) = (outcome, link.practised()) {
            storage::change_mastery(|mastery| mastery.add_outcome(skill, level, is_unaided, today()));
        }
    });
}

fn follow_lines(pad: Pad) {
    let announcer = Announcer::get();
    // Trying again and making the same slip on the same line counts once.
    let counted = StoredValue::new(Vec::new());
    Effect::new(move || {
        let (Some(index), Some(marking)) = (pad.handed_in.get(), pad.settled()) else { return };
        pad.handed_in.set(None);
        let Some(mark) = pad.mark(index) else { return };
        let link = pad.link.get();

        let summary: String = marking.summary.iter().filter(|_| marking.finished).map(|piece| &*piece.text).collect();
        let (verdict, message) = (line::describe(&mark).1, mark.message.unwrap_or_default());
        announcer.say(t!(
            "Line {number}: {verdict}. {message} {summary}",
            number = index + 1,
            verdict,
            message,
            summary
        ));

        if let (Some(id), Some(name)) = (mark.mistake, mark.mistake_name) {
            let occasion = (link.work(index), id.clone());
            if !counted.read_value().contains(&occasion) {
                counted.write_value().push(occasion);
                storage::change_progress(|progress| progress.add_slip(&id, &name));
                storage::change_mastery(|mastery| mastery.add_slip(&id));
            }
        }
        // The empty line that had the keyboard is gone.
        if marking.finished {
            editor::focus("summary");
        }
    });
}
