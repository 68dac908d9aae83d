//! The row of tools under the answer, and the panels that they open.

use leptos::prelude::*;
use longhand_formats::export::{self, Format};
use longhand_formats::{Opening, SolutionLink};

use super::{Desk, options, projector, structure};
use crate::router::url;
use crate::solution::{CopyLines, exporter};
use crate::widgets::{CopyButton, ShareLink, choice};

#[derive(Clone, Copy, PartialEq)]
enum Panel {
    Share,
    Export,
    Options,
    Structure,
}

pub(super) fn tools(desk: Desk, copy_lines: CopyLines) -> AnyView {
    let open = RwSignal::new(None);
    let is_projecting = RwSignal::new(false);
    let is_unread = Memo::new(move |_| desk.asked.answer().is_none_or(|reply| reply.reading.is_none()));
    // These would give the answer away.
    let hides_working = move || is_unread.get() || desk.is_held_back.get();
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
        0 => "Options".into(),
        count => format!("Options ({count} set)"),
    });
    let panel = move || {
        let panel = open.get()?;
        let content = untrack(|| match panel {
            Panel::Share => share(desk),
            Panel::Export => export(desk, copy_lines),
            Panel::Options => options::options(desk),
            Panel::Structure => structure::structure(desk),
        });
        Some(view! { <div class="panel">{content}</div> })
    };

    view! {
        <div class="tools row">
            <CopyButton label="Copy link" class="quiet" text=move || url(&desk.link.read().address()) />
            {opener(Panel::Share, "Share".into(), false)}
            {opener(Panel::Export, "Export".into(), true)}
            {opener(Panel::Options, options_label, false)}
            {opener(Panel::Structure, "How this was read".into(), true)}
            <button class="quiet" hidden=hides_working on:click=move |_| is_projecting.set(true)>"Large type"</button>
        </div>
        {panel}
        {move || desk.asked.answer().filter(|_| is_projecting.get()).map(|reply| projector::projector(reply, is_projecting))}
    }
    .into_any()
}

/// What is chosen here is for whoever gets the link, so it leaves this page as it is.
fn share(desk: Desk) -> AnyView {
    let opening = RwSignal::new(desk.link.read().opening);
    let note = RwSignal::new(desk.link.read().note.clone());
    let link = move |embedded| {
        let request = desk.link.read().request.clone();
        url(&SolutionLink { request, opening: opening.get(), note: note.get(), embedded }.address())
    };
    let title = move || format!("Longhand: {}", desk.problem());
    let openings =
        [(Opening::AllSteps, "All steps"), (Opening::OneAtATime, "Step by step"), (Opening::TryIt, "Try it first")];
    view! {
        <div class="setting">
            <span>"Opens with"</span>
            {choice("Opens with", &openings, move || opening.get(), move |chosen| opening.set(chosen))}
        </div>
        <label class="field">"Note (optional)" <input maxlength="500" bind:value=note /></label>
        <ShareLink url=Signal::derive(move || link(false)) title=Signal::derive(title) />
        <div class="row">
            <CopyButton label="Copy embed code" text=move || export::iframe(&link(true), &title()) />
            <span class="hint">"An iframe for a course page."</span>
        </div>
    }
    .into_any()
}

fn export(desk: Desk, CopyLines(format): CopyLines) -> AnyView {
    format.set(Some(Format::Text));
    on_cleanup(move || _ = format.try_set(None));
    let formats =
        [(Format::Text, "Text"), (Format::Markdown, "Markdown"), (Format::Latex, "LaTeX"), (Format::MathMl, "MathML")];
    let chosen = move || format.get().unwrap_or(Format::Text);
    let whole = move || desk.asked.answer().map(|reply| exporter(chosen()).solution(&reply)).unwrap_or_default();
    view! {
        <div class="setting">
            <span>"Format"</span>
            {choice("Format", &formats, chosen, move |chosen| format.set(Some(chosen)))}
        </div>
        <div class="row">
            <CopyButton label="Copy the whole solution" text=whole />
            <button on:click=|_| _ = window().print()>"Print"</button>
        </div>
        <p class="hint">"While this is open, each line has a button that copies it alone."</p>
    }
    .into_any()
}
