//! Saving worksheets for other programs.

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_formats::Sheet;
use longhand_formats::handout::{self, Handout};

use super::paper::handout_of;
use crate::widgets::notice;
use crate::{browser, files};

type Writer = fn(&[Handout]) -> Vec<u8>;

const FORMATS: [(&str, &str, Writer); 3] = [
    ("LaTeX", "tex", |all| handout::latex(all).into()),
    ("Word", "docx", |all| handout::word(all, browser::to_mathml)),
    ("Moodle XML", "xml", |all| handout::moodle(all).into()),
];

/// Each button saves all the sheets in one file.
pub fn exports(title: Signal<String>, sheets: Signal<Vec<Sheet>>) -> AnyView {
    let (is_busy, failure) = (RwSignal::new(false), RwSignal::new(None));
    let button = move |(label, ending, write): (&'static str, &'static str, Writer)| {
        let save = move |_| {
            let (name, sheets) = (files::named(&title.get(), ending), sheets.get());
            is_busy.set(true);
            spawn_local(async move {
                let outcome = async {
                    let mut all = Vec::new();
                    for sheet in &sheets {
                        all.push(handout_of(sheet).await?);
                    }
                    Ok(all)
                };
                failure.try_set(outcome.await.map(|all| browser::download(&name, &write(&all))).err());
                is_busy.try_set(false);
            });
        };
        view! { <button disabled=is_busy on:click=save>{label}</button> }
    };
    view! {
        <div class="row">{FORMATS.map(button)} <span class="hint" role="status">{move || is_busy.get().then_some(t!("Working on it…"))}</span></div>
        {move || failure.get().map(|words: &str| notice(words))}
    }
    .into_any()
}
