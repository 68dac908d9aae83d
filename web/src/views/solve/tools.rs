//! The row of tools under the answer.

use leptos::prelude::*;
use longhand_formats::Opening;

use super::panels::{Panel, Sharing, panel};
use super::projector::projector;
use super::{Desk, options};
use crate::router::url;
use crate::widgets::CopyButton;

pub(super) fn tools(desk: Desk) -> AnyView {
    let open = RwSignal::new(None);
    let sharing = Sharing::new(desk);
    let is_projecting = RwSignal::new(false);
    let is_unread = Memo::new(move |_| desk.asked.answer().is_none_or(|reply| reply.reading.is_none()));
    // These would give the answer away.
    let hides_working =
        move || is_unread.get() || desk.is_held_back.get() && desk.link.read().opening == Opening::TryIt;
    let opener = move |panel, label: Signal<String>, needs_working: bool| {
        view! {
            <button
                class="quiet folds"
                hidden=move || needs_working && hides_working()
                aria-expanded=move || (open.get() == Some(panel)).to_string()
                on:click=move |_| open.set(Some(panel).filter(|_| open.get() != Some(panel)))
            >
                {label}
            </button>
        }
    };
    let options_label = Signal::derive(move || match options::count_set(desk.link.read().request.options.clone()) {
        0 => t!("Options").into(),
        count => t!("Options ({count} set)", count),
    });

    view! {
        <div class="tools row">
            <CopyButton label=t!("Copy link") class="quiet" text=move || url(&sharing.link(desk).address()) />
            {opener(Panel::Share, t!("Share").into(), false)}
            {opener(Panel::Export, t!("Export").into(), true)}
            {opener(Panel::Options, options_label, false)}
            {opener(Panel::Structure, t!("How this was read").into(), true)}
            <button class="quiet" hidden=hides_working on:click=move |_| is_projecting.set(true)>{t!("Large type")}</button>
        </div>
        {move || open.get().map(|open| untrack(|| panel(desk, open, sharing)))}
        {move || is_projecting.get().then(|| untrack(|| projector(desk, is_projecting)))}
    }
    .into_any()
}
