//! The box for the problem that the lines are marked against.

use leptos::prelude::*;
use longhand_formats::WorkingLink;
use longhand_protocol::tutor::Verdict;

use super::{Pad, line};
use crate::editor::{self, MathBox};
use crate::math;
use crate::router::Router;
use crate::widgets::undo;

pub(super) fn problem(pad: Pad) -> AnyView {
    let marking = Memo::new(move |_| {
        pad.marked.get().map(|(_, marking)| (marking.question.clone(), marking.lines.first().cloned()))
    });
    let error = move || marking.get()?.1.filter(|given| given.verdict == Verdict::Invalid);
    let text = Signal::derive(move || pad.link.read().problem.clone());
    let reading = move || match error() {
        Some(given) => Some(
            view! { <code class="on-paper">{text}</code> <p class="error on-screen">{given.message}</p> }.into_any(),
        ),
        None => Some(
            view! { <div class="question line scrolls">{math::full_size_sentence(&marking.get()?.0)}</div> }.into_any(),
        ),
    };

    // Its topic and its note belong to the problem as it was set, and come back if an edit is taken back.
    let as_set = StoredValue::new(pad.link.get_untracked());
    let (router, cleared) = (Router::get(), RwSignal::new(None));
    let retype = move |problem: String, starts_afresh: bool| {
        let mut lines = pad.link.read_untracked().lines.clone();
        let squeezed = |text: &str| text.split_whitespace().collect::<String>();
        let is_as_set = squeezed(&problem) == squeezed(&as_set.read_value().problem);
        if starts_afresh && squeezed(&problem) != squeezed(&text.get_untracked()) && !lines.concat().trim().is_empty() {
            router.settle();
            pad.draft.set(None);
            cleared.set(Some(std::mem::take(&mut lines)));
        }
        pad.handed_in.set(None);
        let rest = if is_as_set {
            as_set.get_value()
        } else {
            WorkingLink { setting: as_set.read_value().setting, ..WorkingLink::default() }
        };
        pad.edit(|link| *link = WorkingLink { problem, lines, ..rest });
    };
    let put_back = move |old: Vec<String>| pad.edit(|link| link.lines = old);
    Effect::new(move || {
        if !pad.link.read().lines.is_empty() {
            cleared.set(None);
        }
    });

    view! {
        <div class="problem" on:focusin=move |_| pad.active.set(None)>
            <div class="problem-head"><label for="given">{t!("Problem")}</label></div>
            <MathBox
                id="given"
                text
                fault=Signal::derive(move || pad.marking_through(0).and(error())?.span)
                placeholder=t!("The problem that you were set")
                on_input=retype
                on_enter=|| editor::focus(line::id(0))
            />
            <Show when=move || pad.active.get().is_none()>{editor::keys("given", None)}</Show>
            <div id="given-reading" class="reading">{reading}</div>
        </div>
        {undo(t!("The lines for the last problem have been cleared."), cleared, put_back)}
    }
    .into_any()
}
