//! The frame round every view.

use leptos::prelude::*;
use leptos::{ev, html};
use longhand_formats::words::translated;
use longhand_formats::{Damage, SolutionLink};
use longhand_protocol::Request;

use crate::later::Later;
use crate::reader::PictureOpener;
use crate::router::{self, Router};
use crate::solution::CopyLines;
use crate::views::sheet::FileOpener;
use crate::views::{TABS, VIEWS, View};
use crate::widgets::{Announcer, notice};

#[component]
pub fn App(
    /// What was typed before the page had arrived.
    typed: String,
) -> impl IntoView {
    let router = Router::start();
    if !typed.is_empty() {
        router.go(SolutionLink::new(Request::new(typed)).address());
    }
    let announcer = Announcer::default();
    provide_context(announcer);
    // Every context is provided here. One from a view would outlive it, with its signals disposed of.
    provide_context(CopyLines(RwSignal::new(None)));
    let later = Later::provide();
    // It listens first, so that a dropped picture is not taken for a text file.
    let picture = PictureOpener::provide();
    let files = FileOpener::provide(router, later, picture);
    window_event_listener(ev::dragover, move |event| files.drag_over(&event));
    window_event_listener(ev::drop, move |event| files.drop(&event));

    let main = NodeRef::<html::Main>::new();
    let is_embedded = move || router.is_embedded.get();
    let present = move || View::named(router.arrival.read().view());
    let content = move || {
        let (address, view) = (router.arrival.get(), present());
        let damage = address.damage().or(view.is_none().then_some(Damage::CutOff));
        let view = view.unwrap_or(&VIEWS[0]);
        document().set_title(&format!("{} · Longhand", translated(view.title)));
        announcer.say("");
        window().scroll_to_with_x_and_y(0.0, 0.0);
        // The link that was followed may be gone, so the keyboard starts again from the top of the view.
        if let Some(main) = main.get_untracked() {
            let _ = main.focus();
        }
        view! { {damage.map(|damage| notice(damage.message()))} {untrack(|| view.show(address))} }
    };
    let tab = move |view: &'static View| {
        let is_present = move || present().is_some_and(|present| present.name == view.name);
        view! { <a href=move || router.link_to(view.name) aria-current=move || is_present().then_some("page")>{translated(view.title)}</a> }
    };
    let full_page = move || router::url(&router.present());

    view! {
        <header class="masthead" hidden=is_embedded>
            <a class="brand" href="#/">"Longhand"</a>
            <nav aria-label=t!("Sections")>{VIEWS[..TABS].iter().map(tab).collect_view()}</nav>
        </header>
        <main node_ref=main tabindex="-1">
            {files.view()}
            {content}
            {picture.view()}
            <p id="unkept" class="notice" role="status" hidden>
                {t!("This browser would not store your latest work.")} " " <a href="#/backup">{t!("Save a backup")}</a>
            </p>
            <div class="unseen" role="status">{announcer.0}</div>
        </main>
        <footer>
            <Show when=is_embedded fallback=|| t!("Longhand works on your device. Nothing you type is sent anywhere.")>
                <a href=full_page target="_blank" rel="noopener">{t!("Open in Longhand")}</a>
            </Show>
            <p hidden=is_embedded>
                <span id="not-promised" hidden>{t!("This browser may erase your work if you stay away.")} " "</span>
                <a href="#/backup">{t!("Back up or restore your work")}</a>
            </p>
        </footer>
    }
}
