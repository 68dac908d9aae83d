//! "What can I ask?": an example of every kind of question, to browse or search.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_formats::words::own_file;
use longhand_formats::{Address, Askable, Example, Questions, SolutionLink};
use longhand_protocol::Request;

use crate::widgets::{failure, toggle};
use crate::{browser, math};

pub const VIEW: &str = "ask";
const MOST_FOUND: usize = 30;

/// Nothing until the file has arrived, or has failed to.
type Loaded = RwSignal<Option<Result<Arc<Questions>, ()>>>;

pub fn load() -> Loaded {
    let all = RwSignal::new(None);
    fetch(all);
    all
}

fn fetch(all: Loaded) {
    spawn_local(async move {
        let file = browser::fetch_text(&own_file("questions.json")).await.ok().and_then(|text| text.as_string());
        all.try_set(Some(file.and_then(|file| Questions::read(&file)).map(Arc::new).ok_or(())));
    });
}

pub fn link() -> AnyView {
    view! { <a href="#/ask">{t!("What can I ask?")}</a> }.into_any()
}

pub fn example_face(kind: &Askable, example: &Example) -> AnyView {
    view! { <span class="tag">{kind.name.clone()}</span> " " <span class="asks">{math::sentence(&example.pieces)}</span> }
        .into_any()
}

pub fn show(_: &Address) -> AnyView {
    let (all, wanted) = (load(), RwSignal::new(String::new()));
    let content = move || {
        let Ok(all) = all.get()? else {
            return Some(failure(t!("The examples could not be loaded. Check your connection."), move || fetch(all)));
        };
        Some(match wanted.read().trim() {
            "" => all.0.chunk_by(|first, second| first.area == second.area).map(area).collect_view().into_any(),
            wanted => found(&all.like(wanted)),
        })
    };
    view! {
        <h1>{t!("What can I ask?")}</h1>
        <p class="hint">{t!("Type a question as your book prints it, or choose an example and put in your own numbers.")}</p>
        <label class="field">{t!("Search")} <input type="search" bind:value=wanted /></label>
        {content}
    }
    .into_any()
}

fn found(all: &[(&Askable, &Example)]) -> AnyView {
    let shown = &all[..all.len().min(MOST_FOUND)];
    let says = match shown.len() {
        0 => t!("No example has those words. Try another name for it.").into(),
        count => t!("{count} example" | "{count} examples", count),
    };
    view! { <p class="hint" role="status">{says}</p> {cards(shown.iter().copied())} }.into_any()
}

/// An area's examples are typeset only once it is open.
fn area(kinds: &[Askable]) -> AnyView {
    let (kinds, is_open) = (kinds.to_vec(), RwSignal::new(false));
    view! {
        <section class="topic">
            <h2>{toggle(kinds[0].area.clone(), is_open)}</h2>
            {move || is_open.get().then(|| cards(kinds.iter().filter_map(|kind| Some((kind, kind.examples.first()?)))))}
        </section>
    }
    .into_any()
}

fn cards<'a>(all: impl Iterator<Item = (&'a Askable, &'a Example)>) -> AnyView {
    let card = |(kind, example): (&Askable, &Example)| {
        let address = SolutionLink::new(Request::new(example.problem.clone())).address().to_string();
        view! { <li><a href=address>{example_face(kind, example)}</a></li> }
    };
    view! { <ul class="examples">{all.map(card).collect_view()}</ul> }.into_any()
}
