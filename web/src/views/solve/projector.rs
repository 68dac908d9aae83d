//! One step at a time in large type, for the front of a class.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::{ev, html};
use longhand_protocol::Reply;

use super::Desk;
use crate::solution;

pub fn projector(desk: Desk, is_open: RwSignal<bool>) -> AnyView {
    (move || desk.asked.answer().map(|reply| slides(reply, is_open))).into_any()
}

fn slides(reply: Arc<Reply>, is_open: RwSignal<bool>) -> AnyView {
    let dialog = NodeRef::<html::Dialog>::new();
    dialog.on_load(|dialog| _ = dialog.show_modal());
    // The question alone comes first, then each step, then the answer.
    let last = reply.steps.len() + 1;
    let slide = RwSignal::new(0_usize);
    let turn = move |by: isize| slide.set(slide.get().saturating_add_signed(by).min(last));
    let on_key = move |event: ev::KeyboardEvent| {
        match event.key().as_str() {
            "ArrowRight" | "PageDown" => turn(1),
            "ArrowLeft" | "PageUp" => turn(-1),
            "Home" => slide.set(0),
            "End" => slide.set(last),
            _ => return,
        }
        event.prevent_default();
    };
    let place = move || match slide.get() {
        0 if crate::browser::is_touched() => String::new(),
        0 => t!("Use the arrow keys").into(),
        number if number == last => t!("Answer").into(),
        number => t!("Step {number} of {count}", number, count = last - 1),
    };
    let question = solution::question(&reply);
    let content = move || {
        let step = reply.steps.get(slide.get().checked_sub(1)?);
        Some(step.map_or_else(|| solution::answer(&reply), |step| solution::step_face(step, false)))
    };

    view! {
        <dialog class="projector" node_ref=dialog aria-label=t!("Large type") on:keydown=on_key on:close=move |_| is_open.set(false)>
            <div class="slide scrolls">
                {question}
                <div aria-live="polite">{content}</div>
            </div>
            <div class="row">
                <button on:click=move |_| turn(-1)>{t!("Back")}</button>
                <button class="primary" autofocus on:click=move |_| turn(1)>{t!("Next")}</button>
                <span class="hint grows">{place}</span>
                <button on:click=move |_| dialog.get().iter().for_each(|dialog| dialog.close())>{t!("Close")}</button>
            </div>
        </dialog>
    }
    .into_any()
}
