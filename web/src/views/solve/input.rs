//! The box that the problem is typed in, and what is said about how it was read.

use leptos::prelude::*;
use longhand_protocol::Status;

use super::Desk;
use crate::editor::{self, MathBox};
use crate::later::later;
use crate::solution;
use crate::views::sheet::OpenFileButton;
use crate::widgets::toggle;

pub(super) fn input(desk: Desk) -> AnyView {
    let is_visual = RwSignal::new(false);
    let shows_more = RwSignal::new(false);
    let is_pen_open = RwSignal::new(false);
    let is_grid_open = RwSignal::new(false);
    // Once there, it stays, so that closing it loses no entry.
    let has_grid = Memo::new(move |before| before == Some(&true) || is_grid_open.get());
    let error = move || desk.asked.answer().filter(|reply| reply.status == Status::Invalid);

    // A link to a problem opens without the keyboard.
    if desk.link.read_untracked().request.problem.is_empty() {
        editor::focus("problem");
    }
    // The editor takes a moment to arrive. Until then the box takes the keys, and the editor starts from its text.
    Effect::new(move || {
        if is_visual.get() {
            editor::find("problem").inspect(|text_box| _ = text_box.focus());
        }
    });
    let on_enter = move || {
        desk.keep();
        // On a phone the keyboard covers the answer.
        if crate::browser::is_touched() {
            editor::find("problem").inspect(|text_box| _ = text_box.blur());
        }
    };
    let fault = Signal::derive(move || error().filter(|_| !desk.asked.is_waiting.get())?.span);
    let reading = move || match error() {
        Some(reply) => Some(view! { <p class="error">{reply.message.clone()}</p> }.into_any()),
        None => desk.asked.answer().and_then(|reply| solution::question(&reply)),
    };

    // The listener is not on `MathBox`, because Leptos never removes one from a component that it builds again.
    view! {
        <div class="problem" on:focusout=move |_| desk.save()>
            <div class="problem-head">
                <label for="problem">{t!("Problem")}</label>
                <crate::reader::PictureButtons />
                <OpenFileButton class="quiet" label=t!("File") />
                <span class="on-phone">{toggle(t!("More"), shows_more)}</span>
                <div class="more-ways" data-open=shows_more>
                    {toggle(t!("Pen"), is_pen_open)}
                    {toggle(t!("Visual editor"), is_visual)}
                    {toggle(t!("Matrix"), is_grid_open)}
                    {crate::views::questions::link()}
                </div>
            </div>
            {move || is_pen_open.get().then(|| later(move |rest| (rest.pen)(desk, is_pen_open)))}
            {move || is_visual.get().then(|| later(move |rest| (rest.visual_editor)(desk)))}
            {move || has_grid.get().then(|| later(move |rest| (rest.matrix_grid)(desk, is_grid_open)))}
            <MathBox
                id="problem"
                text=Signal::derive(move || desk.problem())
                fault
                placeholder=t!("Type or paste a problem")
                on_input=move |text, starts_afresh| desk.type_problem(text, starts_afresh)
                on_enter
            />
            {editor::keys("problem", None)}
            <div id="problem-reading" class="reading">{reading}</div>
        </div>
    }
    .into_any()
}

pub fn pen(desk: Desk, is_open: RwSignal<bool>) -> AnyView {
    let solve = move |problem: String| {
        desk.type_problem(problem, true);
        desk.keep();
        // The answer would be below the pad, out of sight.
        is_open.set(false);
    };
    crate::pen::pad("problem".into(), String::new(), t!("Solve it"), Callback::new(solve))
}
