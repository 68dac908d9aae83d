//! The list of steps, all at once or one at a time.

use std::sync::Arc;

use leptos::html::Ol;
use leptos::prelude::*;
use longhand_formats::Opening;
use longhand_protocol::{Reply, Step};

use super::Desk;
use crate::later::later;
use crate::solution::{self, Depth};
use crate::widgets::{Announcer, after_paint};

/// Typesetting more steps than this at once would hold up the typing.
const BATCH: usize = 8;
/// Steps after these stay as plain text until they come near the screen, or the page is printed.
const ALWAYS_TYPESET: usize = 16;
/// The least that a step with a line of maths takes, in pixels.
const STEP_HEIGHT: f64 = 110.0;

pub(super) fn walk(desk: Desk) -> AnyView {
    let manner = Memo::new(move |_| (desk.link.read().opening, desk.is_book.get()));
    (move || desk.asked.answer().filter(|reply| !reply.steps.is_empty()).map(|reply| list(desk, reply, manner.get())))
        .into_any()
}

/// How many steps reach from the top of the list to the bottom of the screen.
fn steps_on_screen(list: NodeRef<Ol>) -> usize {
    let top = list.get_untracked().map_or(0.0, |list| list.get_bounding_client_rect().top());
    let bottom = window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or_default();
    ((bottom - top) / STEP_HEIGHT).ceil() as usize
}

fn list(desk: Desk, reply: Arc<Reply>, (opening, is_book): (Opening, bool)) -> AnyView {
    let announcer = Announcer::get();
    let count = reply.steps.len();
    let reply = StoredValue::new(reply);
    let (drawn, has_hint) = (RwSignal::new(1), RwSignal::new(false));
    let shown = move || count.min(if opening == Opening::AllSteps { drawn.get() } else { desk.reached.get() });
    let is_done = move || shown() == count;

    let is_drawing = move || opening == Opening::AllSteps && !is_done();
    let element = NodeRef::new();

    // The steps on the screen are drawn at once, and the others a batch to a frame.
    Effect::new(move |earlier_run: Option<()>| {
        if earlier_run.is_none() && untrack(is_drawing) {
            drawn.set(steps_on_screen(element).max(1));
        }
        if is_drawing() {
            after_paint(move || {
                drawn.update(|drawn| *drawn = if *drawn < ALWAYS_TYPESET { *drawn + BATCH } else { count })
            });
        }
    });
    let wants_hint = move || opening == Opening::TryIt && !has_hint.get();
    let advance = move |_| {
        let Some(next) =
            reply.read_value().steps.get(shown()).map(|step| (step.explanation.clone(), step.result.text.clone()))
        else {
            desk.is_revealed.set(false);
            return desk.edit(|link| link.step = 0);
        };
        if wants_hint() {
            announcer.say(next.0);
            return has_hint.set(true);
        }
        announcer.say(format!("{} {}", next.0, next.1));
        has_hint.set(false);
        let step = shown() + 1;
        desk.edit(|link| link.step = step);
    };
    let advance_label = move || match opening {
        _ if is_done() => t!("Start again"),
        _ if wants_hint() => t!("Give me a hint"),
        Opening::TryIt => t!("Show this step"),
        _ => t!("Next step"),
    };
    let step = move |index| {
        let is_shown = Memo::new(move |_| index < shown());
        let is_near = RwSignal::new(index < ALWAYS_TYPESET || opening != Opening::AllSteps);
        let draw = move |is_near_now: bool| {
            let all = reply.get_value();
            let step: &Step = &all.steps[index];
            // What only paper shows must be ready before the printing starts.
            if !is_near_now && !step.is_heading() && !solution::is_all_in_substeps(step, "") {
                return waiting(step, is_near);
            }
            match is_book {
                true => later(move |rest| (rest.book_step)(&all, index)),
                false => solution::top_step(&all, index, Depth::Folded),
            }
        };
        move || is_shown.get().then(|| is_near.get()).map(|is_near| untrack(|| draw(is_near)))
    };
    let hint = move || {
        let words = solution::step_sentence(reply.read_value().steps.get(shown()).filter(|_| has_hint.get())?);
        Some(view! { <p class="next-hint scrolls"><span class="tag">{t!("Hint")}</span> " " {words}</p> })
    };

    view! {
        <ol class=if is_book { "steps book" } else { "steps" } aria-label=t!("Steps") aria-busy=move || is_drawing().to_string() node_ref=element>
            {(0..count).map(step).collect_view()}
        </ol>
        {hint}
        {(opening != Opening::AllSteps).then(|| view! {
            <div class="row advance">
                <button class:primary=move || !is_done() on:click=advance>{advance_label}</button>
                <span class="hint">{move || t!("{number} of {count}", number = shown(), count)}</span>
            </div>
        })}
    }
    .into_any()
}

/// It can be searched and read out as it is. `web/js/typeset.js` tells it when it comes near the screen.
fn waiting(step: &Step, is_near: RwSignal<bool>) -> AnyView {
    let words = format!("{}\n{}", step.explanation, step.result.text);
    view! { <li class="step waiting" on:near=move |_: web_sys::Event| is_near.set(true)>{words}</li> }.into_any()
}
