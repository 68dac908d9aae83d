//! One line of the student's working, with its mark.

use leptos::prelude::*;
use longhand_protocol::Piece;
use longhand_protocol::tutor::{MarkedLine, Role, Verdict};

use super::{Event, Pad};
use crate::editor::{self, MathBox};
use crate::math;

pub(super) fn id(index: usize) -> String {
    format!("line-{index}")
}

/// The class and the words of a mark. A sound step from a wrong line is not called correct, or the student would
/// take it for the right answer.
pub(super) fn describe(mark: &MarkedLine) -> (&'static str, &'static str) {
    match (mark.verdict, mark.role) {
        _ if mark.follows_slip => ("careful", t!("Follows on")),
        _ if mark.too_wide => ("wrong", t!("Not right")),
        (_, Role::Comment) => ("unsure", t!("Not marked")),
        (Verdict::Ok | Verdict::Widened, Role::Correction) => ("right", t!("Put right")),
        (Verdict::Ok, Role::Idle) => ("right", t!("True")),
        (Verdict::Ok | Verdict::Given, _) | (Verdict::Widened, Role::Case) => ("right", t!("Correct")),
        (Verdict::Widened, _) => ("careful", t!("Allowed, with care")),
        (Verdict::Wrong, _) => ("wrong", t!("Not right")),
        (Verdict::Invalid, _) => ("careful", t!("I can't read this")),
        _ => ("unsure", t!("I can't tell")),
    }
}

pub(super) fn line(pad: Pad, index: usize) -> AnyView {
    let text = Memo::new(move |_| pad.link.read().lines.get(index).cloned().unwrap_or_default());
    let is_settled = Memo::new(move |_| pad.draft.get().is_none_or(|draft| index < draft));
    let mark = Memo::new(move |_| pad.mark(index).filter(|_| is_settled.get() && pad.shows_marks.get()));
    // The last reading stays while the next is awaited, so that the line does not flicker.
    let reading = Memo::new(move |before: Option<&Option<_>>| match pad.mark(index) {
        Some(mark) => mark.reading,
        None => before.cloned().flatten().filter(|_| !text.read().trim().is_empty()),
    });

    let enter = move |last: usize| {
        if let Some(draft) = pad.draft.get() {
            pad.draft.set(None);
            pad.handed_in.set(Some(draft));
            pad.report.run(Event::Entered);
        }
        // To focus a box would raise the keyboard over the pad.
        if pad.uses_pen.get() { pad.active.set(Some(last + 1)) } else { editor::focus(id(last + 1)) }
    };
    // Several lines that are pasted at once each get a box. A break at the end is Enter.
    let write = move |typed: String, _: bool| {
        let lines: Vec<String> = typed.trim_end_matches('\n').split('\n').map(String::from).collect();
        let last = index + lines.len() - 1;
        // The box would keep its breaks if its own line had not changed.
        if let Some(text_box) = editor::find(&id(index)).filter(|_| typed.contains('\n')) {
            text_box.set_value(&lines[0]);
        }
        pad.draft.set(Some(last));
        pad.edit(|link| {
            link.lines.resize(link.lines.len().max(index + 1), String::new());
            link.lines.splice(index..=index, lines);
        });
        if typed.ends_with('\n') {
            enter(last);
        } else if last > index {
            editor::focus(id(last));
        }
    };
    let on_enter = Callback::new(move |()| enter(index));
    let is_active = Memo::new(move |_| pad.active.get() == Some(index));
    let ways_to_write = move || {
        is_active.get().then(|| match pad.uses_pen.get() {
            true => untrack(|| {
                let hand_in = Callback::new(move |written: String| write(written + "\n", true));
                crate::pen::pad(id(index), pad.link.read().problem.clone(), t!("Enter this line"), hand_in)
            }),
            false => editor::keys(&id(index), Some(on_enter)),
        })
    };
    let shown = move || match reading.get() {
        Some(reading) => math::line("", &reading.latex, &reading.text),
        None => view! { <code class="on-paper">{text}</code> }.into_any(),
    };

    view! {
        <li class=move || mark.read().as_ref().map(|mark| describe(mark).0) on:focusin=move |_| pad.active.set(Some(index))>
            <label class="unseen" for=id(index)>{t!("Line {number}", number = index + 1)}</label>
            <MathBox
                id=id(index)
                text
                fault=Signal::derive(move || mark.read().as_ref()?.span)
                placeholder=if index == 0 { t!("Your first step") } else { t!("Your next step") }
                on_input=write
                on_enter
            />
            {ways_to_write}
            <div id=format!("{}-reading", id(index)) class="feedback">
                <div class="row">
                    <div class="grows">{shown}</div>
                    {move || mark.read().as_ref().map(|mark| view! { <strong class="verdict">{describe(mark).1}</strong> })}
                    <Show when=move || pad.draft.get() == Some(index) && pad.shows_marks.get()>
                        <button class="quiet" on:click=move |_| enter(index)>{t!("Mark this line")}</button>
                    </Show>
                </div>
                {move || mark.get().map(comments)}
            </div>
        </li>
    }
    .into_any()
}

/// A line that somebody else wrote, which cannot be changed.
pub fn marked_line(typed: &str, mark: Option<&MarkedLine>) -> AnyView {
    let shown = match mark.and_then(|mark| mark.reading.as_ref()) {
        Some(reading) => math::line("", &reading.latex, &reading.text),
        None => view! { <p class="line">{typed.to_string()}</p> }.into_any(),
    };
    view! {
        <li class=mark.map(|mark| describe(mark).0)>
            <div class="row">
                <div class="grows">{shown}</div>
                {mark.map(|mark| view! { <strong class="verdict">{describe(mark).1}</strong> })}
            </div>
            <div class="feedback">{mark.cloned().map(comments)}</div>
        </li>
    }
    .into_any()
}

fn comments(mark: MarkedLine) -> AnyView {
    let paragraph =
        |pieces: &[Piece]| (!pieces.is_empty()).then(|| view! { <p class="scrolls">{math::sentence(pieces)}</p> });
    let plain = mark.message.filter(|_| mark.evidence.is_empty() && mark.advice.is_empty() && mark.remark.is_empty());
    let slip = mark.mistake_name.map(|name| view! { <p><strong>{name}</strong></p> });
    view! {
        {plain.map(|words| view! { <p>{words}</p> })}
        {paragraph(&mark.evidence)}
        {(slip.is_some() || !mark.advice.is_empty()).then(|| view! {
            <div class="slip">
                {slip}
                {mark.part.map(|part| math::line("before", &part.latex, &part.text))}
                {paragraph(&mark.advice)}
            </div>
        })}
        {paragraph(&mark.remark)}
    }
    .into_any()
}
