//! The panels that the tools under the answer open.

use leptos::prelude::*;
use longhand_formats::export::{self, Format};
use longhand_formats::{Opening, SolutionLink};

use super::{Desk, options, structure};
use crate::router::url;
use crate::solution::{CopyLines, exporter};
use crate::widgets::{CopyButton, ShareLink, choice};

#[derive(Clone, Copy, PartialEq)]
pub enum Panel {
    Share,
    Export,
    Options,
    Structure,
}

/// What has been chosen in the Share panel. It outlives the panel.
#[derive(Clone, Copy)]
pub struct Sharing {
    /// If nothing is chosen, the link opens as this page shows it.
    opening: RwSignal<Option<Opening>>,
    note: RwSignal<String>,
}

impl Sharing {
    pub fn new(desk: Desk) -> Self {
        Self { opening: RwSignal::new(None), note: RwSignal::new(desk.link.read_untracked().note.clone()) }
    }

    /// Every button that copies a link follows what was chosen for it.
    pub fn link(self, desk: Desk) -> SolutionLink {
        let own = desk.link.get();
        SolutionLink { opening: self.opening.get().unwrap_or(own.opening), step: 0, note: self.note.get(), ..own }
    }
}

pub fn panel(desk: Desk, panel: Panel, sharing: Sharing) -> AnyView {
    let content = match panel {
        Panel::Share => share(desk, sharing),
        Panel::Export => export(desk, expect_context()),
        Panel::Options => options::options(desk),
        Panel::Structure => structure::structure(desk),
    };
    view! { <div class="panel">{content}</div> }.into_any()
}

/// What is chosen here is for whoever gets the link, so it leaves this page as it is.
fn share(desk: Desk, sharing: Sharing) -> AnyView {
    let Sharing { opening: chosen, note } = sharing;
    let opening = move || sharing.link(desk).opening;
    let link = move |embedded| url(&SolutionLink { embedded, ..sharing.link(desk) }.address());
    let title = move || format!("Longhand: {}", desk.problem());
    let openings = [
        (Opening::AllSteps, t!("All steps")),
        (Opening::OneAtATime, t!("Step by step")),
        (Opening::TryIt, t!("Try it first")),
    ];
    view! {
        <div class="setting">
            <span>{t!("Opens with")}</span>
            {choice(t!("Opens with"), &openings, opening, move |opening| chosen.set(Some(opening)))}
        </div>
        <label class="field">{t!("Note (optional)")} <input maxlength="500" bind:value=note /></label>
        <ShareLink url=Signal::derive(move || link(false)) title=Signal::derive(title) />
        <div class="row">
            <CopyButton label=t!("Copy embed code") text=move || export::iframe(&link(true), &title()) />
            <span class="hint">{t!("An iframe for a course page.")}</span>
        </div>
    }
    .into_any()
}

fn export(desk: Desk, CopyLines(format): CopyLines) -> AnyView {
    format.set(Some(Format::Text));
    on_cleanup(move || _ = format.try_set(None));
    let formats = [
        (Format::Text, t!("Text")),
        (Format::Markdown, "Markdown"),
        (Format::Latex, "LaTeX"),
        (Format::MathMl, "MathML"),
    ];
    let chosen = move || format.get().unwrap_or(Format::Text);
    let whole = move || desk.asked.answer().map(|reply| exporter(chosen()).solution(&reply)).unwrap_or_default();
    view! {
        <div class="setting">
            <span>{t!("Format")}</span>
            {choice(t!("Format"), &formats, chosen, move |chosen| format.set(Some(chosen)))}
        </div>
        <div class="row">
            <CopyButton label=t!("Copy the whole solution") text=whole />
            <button on:click=|_| _ = window().print()>{t!("Print")}</button>
        </div>
        <p class="hint">{t!("While this is open, each line has a button that copies it alone.")}</p>
    }
    .into_any()
}
