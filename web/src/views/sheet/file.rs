//! Opening a text file, or dropping one on the page, as a worksheet.

use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos::{ev, html};
use longhand_formats::Sheet;
use web_sys::File;

use crate::later::{Later, NOT_LOADED};
use crate::router::Router;
use crate::solver;

const MAX_BYTES: f64 = 64e6;

#[derive(Clone, Copy)]
pub struct FileOpener {
    router: Router,
    later: Later,
    /// What went wrong with the last file.
    pub message: RwSignal<Option<String>>,
}

impl FileOpener {
    pub fn provide(router: Router, later: Later) -> Self {
        let opener = Self { router, later, message: RwSignal::new(None) };
        window_event_listener(ev::hashchange, move |_| opener.message.set(None));
        provide_context(opener);
        opener
    }

    pub fn drag_over(self, event: &ev::DragEvent) {
        if event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0)) {
            event.prevent_default();
        }
    }

    /// Takes a dropped file, unless some part of the page already has.
    pub fn drop(self, event: &ev::DragEvent) {
        if let Some(file) =
            event.data_transfer().and_then(|data| data.files()?.get(0)).filter(|_| !event.default_prevented())
        {
            event.prevent_default();
            self.open(file);
        }
    }

    fn open(self, file: File) {
        self.later.run(move |rest| match rest {
            Some(rest) => (rest.read_file)(self, file),
            None => self.message.set(Some(NOT_LOADED.into())),
        });
    }

    pub fn read(self, file: File) {
        let name = file.name();
        let complain = move |words: Option<String>| self.message.set(words.map(|words| format!("{name}: {words}")));
        if file.size() > MAX_BYTES {
            return complain(Some("This is larger than 64 MB, which is far more than a list of problems.".into()));
        }
        spawn_local(async move {
            let opened = match solver::open_file(&file).await {
                Ok(opened) => opened,
                Err(failure) => return complain(Some(failure.into())),
            };
            if opened.text.trim().is_empty() {
                return complain(opened.message.or(Some("I found no problems in this file.".into())));
            }
            complain(opened.message);
            let title = if opened.title.is_empty() { file.name() } else { opened.title };
            self.router.go(Sheet { title, text: opened.text, ..Sheet::default() }.address());
        });
    }
}

#[component]
pub fn OpenFileButton(#[prop(optional)] class: &'static str) -> impl IntoView {
    let opener: FileOpener = expect_context();
    let picker = NodeRef::<html::Input>::new();
    let picked = move |_| {
        let Some(picker) = picker.get() else { return };
        picker.files().and_then(|files| files.get(0)).into_iter().for_each(|file| opener.open(file));
        // Otherwise the same file could not be picked twice running.
        picker.set_value("");
    };
    view! {
        <button class=class on:click=move |_| picker.get().iter().for_each(|picker| picker.click())>"Open a file"</button>
        <input type="file" hidden accept=".txt,.md,.tex,.csv,text/*" node_ref=picker on:change=picked />
    }
}
