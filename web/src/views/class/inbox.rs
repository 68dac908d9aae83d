//! Taking hand-ins in, and saying what became of each.

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_formats::decoded;
use longhand_formats::homework::{Classes, Receipt};
use web_sys::File;

use super::Register;
use crate::files;
use crate::views::sheet::FileOpener;
use crate::widgets::clear_button;

const MOST_BYTES: usize = 20_000_000;

/// `arrived` is a hand-in whose link has been opened.
pub(super) fn inbox(register: Register, arrived: Option<String>) -> AnyView {
    let (pasted, said) = (RwSignal::new(String::new()), RwSignal::new(Vec::new()));
    // Each text comes with the name of its file, if it has one. Says whether all were taken.
    let receive = move |texts: Vec<(String, Result<String, String>)>| {
        let (mut receipts, mut faults) = (Vec::new(), Vec::new());
        register.change(|all| {
            for (name, text) in texts {
                match text.and_then(|text| all.receive(&text)) {
                    Ok(own) => receipts.extend(own),
                    Err(fault) => faults.push(if name.is_empty() { fault } else { format!("{name}: {fault}") }),
                }
            }
        });
        if let Some(id) = receipts.iter().find_map(class_of).filter(|_| register.class.read_untracked().is_none()) {
            register.id.set(id.into());
        }
        said.set(
            [report(&receipts, &register.all.read_untracked(), &register.id.read_untracked()), faults.clone()].concat(),
        );
        faults.is_empty()
    };
    let add = move |_| {
        if receive(vec![(String::new(), Ok(pasted.get()))]) {
            pasted.set(String::new());
        }
    };
    let read = move |chosen: Vec<File>| {
        spawn_local(async move {
            let mut texts = Vec::new();
            for file in chosen {
                texts.push((file.name(), files::bytes(&file, MOST_BYTES).await.map(|bytes| decoded(&bytes))));
            }
            (!said.is_disposed()).then(|| receive(texts));
        });
    };
    expect_context::<FileOpener>().divert(Callback::new(read));
    arrived.map(|link| receive(vec![(String::new(), Ok(link))]));

    let waiting = move || {
        let all = register.all.read().waiting();
        (!all.is_empty()).then(|| {
            view! {
                <p>{t!("Set aside, and kept:")}</p>
                <ul aria-label=t!("Set aside")>{all.iter().filter_map(objection).map(|words| view! { <li>{words}</li> }).collect_view()}</ul>
                {clear_button(t!("Discard these"), move || register.change(|all| all.aside.clear()))}
            }
        })
    };
    view! {
        <section class="panel" aria-label=t!("Hand-ins")>
            <label class="field">
                {t!("Paste the students' links, with any text round them")}
                <textarea rows="3" spellcheck="false" bind:value=pasted />
            </label>
            <div class="row">
                <button class="primary" on:click=add>{t!("Add hand-ins")}</button>
                {files::picker(t!("Open files"), ".txt,.csv,.json,text/*", read)}
                <span class="hint">{t!("Or drop files on this page. An exported class is imported in the same way.")}</span>
            </div>
            <div role="status">{move || said.get().into_iter().map(|words| view! { <p>{words}</p> }).collect_view()}</div>
            {waiting}
        </section>
    }
    .into_any()
}

fn class_of(receipt: &Receipt) -> Option<&str> {
    match receipt {
        Receipt::Filed { class, .. } | Receipt::Second { class, .. } | Receipt::Set { class } => Some(class),
        Receipt::Repeated { class, .. } => Some(class),
        _ => None,
    }
}

/// Why a link has been set aside.
fn objection(receipt: &Receipt) -> Option<String> {
    match receipt {
        Receipt::CutOff { name } => {
            Some(t!("The link of “{name}” is cut off. Ask for it again, or for the file.", name))
        }
        Receipt::UnknownSheet { name, title } => Some(t!(
            "{name}'s work is for another sheet, “{title}”, which is not on this device. Paste that sheet's link here to mark it.",
            name,
            title
        )),
        _ => None,
    }
}

fn report(receipts: &[Receipt], all: &Classes, shown: &str) -> Vec<String> {
    let title = |id: &str| all.class(id).map_or("", |own| &own.title).to_string();
    let remark = |receipt: &Receipt| match receipt {
        Receipt::Filed { name, class } | Receipt::Second { name, class } if class != shown => {
            Some(t!("{name}'s work is for another sheet, so it has gone to “{title}”.", name, title = title(class)))
        }
        Receipt::Second { name, .. } => Some(t!(
            "{name} has handed in twice. Both are kept, and the later counts. Open a cell to choose the other.",
            name
        )),
        Receipt::Repeated { name, .. } => Some(t!("{name}'s hand-in was here already.", name)),
        Receipt::Set { class } => Some(t!("“{title}” is on this device now.", title = title(class))),
        _ => objection(receipt),
    };
    let is_filed =
        |own: &&Receipt| matches!(own, Receipt::Filed { class, .. } | Receipt::Second { class, .. } if class == shown);
    let count = match receipts.iter().filter(is_filed).count() {
        0 => None,
        count => Some(t!("Added {count} hand-in." | "Added {count} hand-ins.", count)),
    };
    count.into_iter().chain(receipts.iter().filter_map(remark)).collect()
}
