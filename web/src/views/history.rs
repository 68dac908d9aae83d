//! The problems that were solved or worked on this device.

use leptos::prelude::*;
use longhand_formats::{Address, History, Visit};
use longhand_protocol::Piece;
use longhand_protocol::page::WrittenRequest;

use crate::solver::ask;
use crate::widgets::{clear_button, is_repeat, notice, undo};
use crate::{browser, math, storage};

pub fn show(_: &Address) -> AnyView {
    let history = storage::followed(storage::history);
    let (wanted, removed) = (RwSignal::new(String::new()), RwSignal::new(None));
    let typeset = typeset_problems(history);
    let pieces_of = move |problem: &str| {
        let known = typeset.read().iter().find(|(own, _)| own == problem).map(|(_, pieces)| pieces.clone());
        known.unwrap_or_else(|| vec![Piece::new(problem.replace('\n', "; "), None)])
    };
    let in_words = move |problem: &str| pieces_of(problem).iter().map(|piece| &*piece.text).collect::<String>();
    let found = Memo::new(move |_| history.read().search_with(&wanted.read(), in_words));
    let is_empty = move || *history.read() == History::default();

    let row = move |visit: Visit| {
        let (problem, is_working) = (StoredValue::new(visit.request.problem.clone()), visit.is_working());
        // The next entry slides under the finger, so a double tap would take that too.
        let remove = move |click| {
            if !is_repeat(&click) {
                removed.set(Some(storage::history()));
                history.set(storage::change_history(|history| history.remove(&problem.read_value(), is_working)));
            }
        };
        // What was typed as plain text stays so, and is not searched for formulas.
        let face = move || match &pieces_of(&problem.read_value())[..] {
            [Piece { text, latex: None, .. }] => text.clone().into_any(),
            pieces => math::sentence(pieces),
        };
        view! {
            <li>
                <a href=visit.address().to_string()>{face} {is_working.then(|| view! { " " <span class="tag">{t!("My working")}</span> })}</a>
                <span class="hint">{browser::local_date(visit.at as f64)}</span>
                <button class="quiet" aria-label=move || t!("Remove {problem}", problem = in_words(&problem.read_value())) on:click=remove>
                    {t!("Remove")}
                </button>
            </li>
        }
    };
    let clear = move || history.set(storage::change_history(|history| removed.set(Some(std::mem::take(history)))));
    let put_back = move |old| history.set(storage::change_history(|history| history.put_back(old)));

    view! {
        <h1>{t!("History")}</h1>
        {(!storage::has_room())
            .then(|| notice(t!("This browser's storage is full or turned off, so new problems are not being kept. Everything else works.")))}
        <Show when=move || !is_empty() fallback=|| view! { <p class="hint">{t!("The problems that you solve are listed here, on this device only.")}</p> }>
            <div class="row bottom">
                <label class="field grows">{t!("Search")} <input type="search" bind:value=wanted /></label>
                {clear_button(t!("Clear history"), clear)}
            </div>
            <ul class="visits" aria-label=t!("History")>
                <For each=move || found.get() key=|visit| (visit.request.problem.clone(), visit.at) children=row />
            </ul>
            {move || found.read().is_empty().then(|| view! { <p class="hint">{t!("Nothing matches.")}</p> })}
        </Show>
        {undo(t!("Removed from your history."), removed, put_back)}
    }
    .into_any()
}

/// The problems that are in LaTeX, as the visual editor writes them, each with its words and its maths.
fn typeset_problems(history: RwSignal<History>) -> Memo<Vec<(String, Vec<Piece>)>> {
    let texts = Memo::new(move |_| -> Vec<String> {
        let problems = history.read().search("").into_iter().map(|visit| visit.request.problem);
        problems.filter(|problem| problem.contains(['\\', '{', '$'])).collect()
    });
    let asked = ask(move || Some(WrittenRequest { texts: texts.get() }).filter(|request| !request.texts.is_empty()));
    Memo::new(move |_| {
        let written = asked.answer().unwrap_or_default();
        texts.get_untracked().into_iter().zip(written.iter().map(|written| written.all())).collect()
    })
}
