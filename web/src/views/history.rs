//! The problems that were solved on this device.

use leptos::prelude::*;
use longhand_formats::{Address, History, SolutionLink, Visit};

use crate::widgets::{clear_button, notice};
use crate::{browser, storage};

pub fn show(_: &Address) -> AnyView {
    let history = RwSignal::new(storage::history());
    let wanted = RwSignal::new(String::new());
    let found = Memo::new(move |_| history.read().search(&wanted.read()));
    let is_empty = move || *history.read() == History::default();

    let row = move |Visit { request, at }: Visit| {
        let (problem, label) = (request.problem.clone(), request.problem.replace('\n', "; "));
        let remove_label = format!("Remove {label}");
        let remove = move |_| history.set(storage::change_history(|history| history.remove(&problem)));
        view! {
            <li>
                <a href=SolutionLink::new(request).address().to_string()>{label}</a>
                <span class="hint">{browser::local_date(at as f64)}</span>
                <button class="quiet" aria-label=remove_label on:click=remove>"Remove"</button>
            </li>
        }
    };
    let clear = move || history.set(storage::change_history(|history| *history = History::default()));

    view! {
        <h1>"History"</h1>
        {(!storage::has_room())
            .then(|| notice("This browser's storage is full or turned off, so new problems are not being kept. Everything else works."))}
        <Show when=move || !is_empty() fallback=|| view! { <p class="hint">"The problems that you solve are listed here, on this device only."</p> }>
            <div class="row bottom">
                <label class="field grows">"Search" <input type="search" bind:value=wanted /></label>
                {clear_button("Clear history", clear)}
            </div>
            <ul class="visits" aria-label="History">
                <For each=move || found.get() key=|visit| visit.request.problem.clone() children=row />
            </ul>
            {move || found.read().is_empty().then(|| view! { <p class="hint">"Nothing matches."</p> })}
        </Show>
    }
    .into_any()
}
