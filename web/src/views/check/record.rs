//! What follows from handing in a line: its mark is announced, and counts towards the student's progress.

use leptos::prelude::*;
use longhand_protocol::tutor::Verdict;

use super::{Pad, line};
use crate::widgets::Announcer;
use crate::{editor, storage};

pub(super) fn follow(pad: Pad) {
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
        announcer.say(format!("Line {}: {verdict}. {message} {summary}", index + 1));

        if marking.lines.iter().any(|line| line.verdict == Verdict::Wrong) {
            pad.has_had_help.set_value(true);
        }
        if let (Some(id), Some(name)) = (mark.mistake, mark.mistake_name) {
            let occasion = (link.work(index), id.clone());
            if !counted.read_value().contains(&occasion) {
                counted.write_value().push(occasion);
                storage::change_progress(|progress| progress.add_slip(&id, &name));
            }
        }
        // The empty line that had the keyboard is gone.
        if marking.finished {
            editor::focus("summary");
        }
        if let (true, Some((topic, _))) = (marking.finished, &link.practice) {
            storage::change_progress(|progress| {
                progress.add_finish(topic, &link.problem, !pad.has_had_help.get_value())
            });
        }
    });
}
