//! Hints from wherever the student has got to: the goal, then the rule, then the step.

use leptos::prelude::*;
use longhand_protocol::Piece;
use longhand_protocol::tutor::HintRequest;

use super::{Event, Pad};
use crate::solver::ask;
use crate::{math, solution};

#[derive(Default)]
struct Wanted {
    /// The working when it was asked for: without the line that was half written, and with it.
    entered: Vec<String>,
    typed: Vec<String>,
    count: usize,
}

pub(super) fn hints(pad: Pad) -> AnyView {
    let entered = Memo::new(move |_| pad.link.read().work(pad.draft.get().unwrap_or(usize::MAX)));
    // A hint goes on from all that had been typed when it was asked for, and stays while the student acts on it.
    let wanted = RwSignal::new(Wanted::default());
    let count = Memo::new(move |_| if wanted.read().entered == *entered.read() { wanted.read().count } else { 0 });
    let asked = ask(move || {
        (count.get() > 0)
            .then(|| HintRequest::new(wanted.read().typed.clone()).in_setting(pad.link.read_untracked().setting))
    });
    let has_moved_on = Memo::new(move |_| wanted.read().typed != pad.link.read().work(usize::MAX));
    let hint = move || asked.answer().filter(|_| count.get() > 0);

    let more = move |_| {
        let count = if has_moved_on.get() { 1 } else { (count.get() + 1) % 4 };
        if count > 0 {
            pad.report.run(Event::Hinted);
        }
        wanted.set(Wanted { entered: entered.get(), typed: pad.link.read_untracked().work(usize::MAX), count });
    };
    let label = move || match count.get() {
        0 => t!("Give me a hint"),
        _ if has_moved_on.get() => t!("Give me a hint"),
        1 => t!("Tell me more"),
        2 if hint().is_some_and(|hint| hint.is_last) => t!("Show the step, with the answer"),
        2 => t!("Show the step"),
        _ => t!("Hide the hints"),
    };
    let shown = move || {
        let hint = hint()?;
        let part = |name: &'static str, pieces: &[Piece]| {
            (!pieces.is_empty())
                .then(|| view! { <p class="scrolls"><span class="tag">{name}</span> " " {math::sentence(pieces)}</p> })
        };
        let restart = (hint.step.is_some() && hint.from + 1 < entered.read().len()).then(|| {
            let mut written =
                (1..).zip(pad.link.read_untracked().lines.clone()).filter(|(_, line)| !line.trim().is_empty());
            let number = hint.from.checked_sub(1).and_then(|position| written.nth(position));
            let words = match number {
                Some((number, _)) => {
                    t!("Carry on from line {number}: the lines after it do not lead to the answer.", number)
                }
                None => t!("Carry on from the problem: the lines after it do not lead to the answer.").into(),
            };
            view! { <p>{words}</p> }
        });
        Some(view! {
            <div class="next-hint">
                {hint.message.clone().map(|words| view! { <p>{words}</p> })}
                {restart}
                {part(t!("Goal"), &hint.goal)}
                {part(t!("How"), &hint.rule).filter(|_| count.get() == 2)}
                {hint.step.as_ref().filter(|_| count.get() >= 3).map(|step| solution::step_face(step, false))}
            </div>
        })
    };
    view! {
        <section class="hints on-screen" aria-label=t!("Hints")>
            <div aria-live="polite">{shown}</div>
            {move || asked.complaint()}
            <button on:click=more>{label}</button>
        </section>
    }
    .into_any()
}
