//! All that stands between the answer and the steps.

use leptos::prelude::*;
use longhand_formats::Opening;
use longhand_protocol::{OfferKind, Reply};

use super::tools::tools;
use super::{Desk, offers};
use crate::storage;
use crate::widgets::{choice, toggle};

/// On a phone all this is tucked behind two buttons, so that the first step comes straight after the answer.
pub fn controls(desk: Desk) -> AnyView {
    let (shows_methods, shows_tools) = (RwSignal::new(false), RwSignal::new(false));
    let has = move |test: fn(&Reply) -> bool| Memo::new(move |_| desk.asked.answer().is_some_and(|reply| test(&reply)));
    let has_methods = has(|reply| reply.offers.iter().any(|offer| offer.kind == OfferKind::Method));
    let (has_steps, is_finished) = (has(|reply| !reply.steps.is_empty()), has(|reply| reply.answer.is_some()));
    let heading = move || if is_finished.get() { t!("Steps") } else { t!("Steps so far") };
    view! {
        <div class="controls" data-methods=shows_methods data-tools=shows_tools>
            <div class="on-phone row">
                {move || has_methods.get().then(|| toggle(t!("Method"), shows_methods))}
                {toggle(t!("Tools"), shows_tools)}
            </div>
            {offers::offers(desk, OfferKind::Method, t!("Method"))}
            <div class="tools-place">{tools(desk)}</div>
            <div class="steps-head row" hidden=move || !has_steps.get()>
                <h2 class=move || if is_finished.get() { "grows usual" } else { "grows" }>{heading}</h2>
                {step_choices(desk)}
            </div>
        </div>
    }
    .into_any()
}

fn step_choices(desk: Desk) -> AnyView {
    let paces = [(Opening::AllSteps, t!("Show all")), (Opening::OneAtATime, t!("One at a time"))];
    let set_pace = move |opening| {
        desk.is_revealed.set(false);
        desk.edit(|link| (link.opening, link.step) = (opening, 0));
    };
    let layouts = [(false, t!("Explained")), (true, t!("Exercise book"))];
    let set_layout = move |is_book| {
        desk.is_book.set(is_book);
        storage::keep_layout(is_book);
    };
    view! {
        {choice(t!("Pace"), &paces, move || desk.link.read().opening, set_pace)}
        {choice(t!("Layout"), &layouts, move || desk.is_book.get(), set_layout)}
    }
    .into_any()
}
