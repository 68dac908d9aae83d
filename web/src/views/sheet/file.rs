//! Opening a text file, or dropping one on the page, as a worksheet.

use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos::{ev, html};
use longhand_formats::words::translated;
use longhand_formats::{Address, Sheet};
use web_sys::File;

use super::divider;
use crate::later::{Later, NOT_LOADED, later};
use crate::reader::PictureOpener;
use crate::router::Router;
use crate::widgets::notice;
use crate::{editor, solver};

const MAX_BYTES: f64 = 64e6;

#[derive(Clone, Copy)]
pub struct FileOpener {
    router: Router,
    later: Later,
    pictures: PictureOpener,
    /// What went wrong with the last file.
    message: RwSignal<Option<String>>,
    /// A file that waits for the user to say what becomes of the worksheet that is there.
    waiting: RwSignal<Option<Sheet>>,
    pub(super) is_reading: RwSignal<bool>,
    /// Where dropped files go instead, while a view wants them for itself.
    diversion: StoredValue<Option<Callback<Vec<File>>>>,
}

impl FileOpener {
    pub fn provide(router: Router, later: Later, pictures: PictureOpener) -> Self {
        let opener = Self {
            router,
            later,
            pictures,
            message: RwSignal::new(None),
            waiting: RwSignal::new(None),
            is_reading: RwSignal::new(false),
            diversion: StoredValue::new(None),
        };
        window_event_listener(ev::hashchange, move |_| {
            opener.message.set(None);
            opener.waiting.set(None);
        });
        provide_context(opener);
        opener
    }

    pub fn view(self) -> impl IntoView {
        let question = move || self.waiting.read().is_some().then(|| later(move |rest| (rest.file_question)(self)));
        (move || self.message.get().map(notice), question)
    }

    fn present_sheet(self) -> Sheet {
        Sheet::read(&Address::parse(&untrack(|| self.router.link_to(Sheet::VIEW)))).0
    }

    pub fn question(self) -> AnyView {
        let answer = move |merge: fn(Sheet, Sheet) -> Option<Sheet>| {
            let opened = self.waiting.write().take();
            let sheet = opened.and_then(|opened| merge(self.present_sheet(), opened));
            sheet.into_iter().for_each(|sheet| self.router.go(sheet.address()));
        };
        let add = |present: Sheet, opened: Sheet| {
            let text = format!(
                "{}\n{}\n{}",
                present.text.trim_end().trim_end_matches(';'),
                divider(),
                opened.text.trim_start()
            );
            Some(Sheet { text, ..present })
        };
        editor::focus("add-file");
        view! {
            <div class="notice row on-screen" role="alert">
                <span class="grows">{t!("There is a worksheet here already. What shall I do with the file's problems?")}</span>
                <button id="add-file" class="primary" on:click=move |_| answer(add)>{t!("Add them to it")}</button>
                <button on:click=move |_| answer(|_, opened| Some(opened))>{t!("Replace it")}</button>
                <button on:click=move |_| answer(|_, _| None)>{t!("Cancel")}</button>
            </div>
        }
        .into_any()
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
            match self.diversion.get_value() {
                Some(take) => take.run(crate::files::listed(event.data_transfer().and_then(|data| data.files()))),
                None => self.open(file),
            }
        }
    }

    /// For as long as the calling view lasts.
    pub fn divert(self, take: Callback<Vec<File>>) {
        self.diversion.set_value(Some(take));
        on_cleanup(move || self.diversion.set_value(None));
    }

    fn open(self, file: File) {
        self.later.run(move |rest| match rest {
            Some(rest) => (rest.read_file)(self, file),
            None => self.message.set(Some(translated(NOT_LOADED).into())),
        });
    }

    pub fn read(self, file: File) {
        if self.pictures.take(&file) {
            return;
        }
        let name = file.name();
        let complain = move |words: Option<String>| self.message.set(words.map(|words| format!("{name}: {words}")));
        if file.size() > MAX_BYTES {
            return complain(Some(t!("This is larger than 64 MB, which is far more than a list of problems.").into()));
        }
        spawn_local(async move {
            self.is_reading.set(true);
            let opened = solver::open_file(&file).await;
            self.is_reading.set(false);
            let opened = match opened {
                Ok(opened) => opened,
                Err(failure) => return complain(Some(failure.into())),
            };
            if opened.text.trim().is_empty() {
                return complain(opened.message.or(Some(t!("I found no problems in this file.").into())));
            }
            complain(opened.message);
            let name = file.name();
            let stem = name.rsplit_once('.').map_or(&*name, |(stem, _)| stem);
            let title = if opened.title.is_empty() { stem.into() } else { opened.title };
            let (present, opened) =
                (self.present_sheet(), Sheet { title, text: Sheet::stored_text(&opened.text), ..Sheet::default() });
            let opened = if present.for_students { opened } else { Sheet { detail: present.detail, ..opened } };
            let opened = Sheet { setting: crate::storage::setting(), ..opened };
            match present.text.trim().is_empty() || present.for_students {
                true => self.router.go(opened.address()),
                false => self.waiting.set(Some(opened)),
            }
        });
    }
}

#[component]
pub fn OpenFileButton(
    #[prop(optional)] class: &'static str,
    #[prop(optional)] label: Option<&'static str>,
) -> impl IntoView {
    let opener: FileOpener = expect_context();
    let picker = NodeRef::<html::Input>::new();
    let picked = move |_| {
        let Some(picker) = picker.get() else { return };
        picker.files().and_then(|files| files.get(0)).into_iter().for_each(|file| opener.open(file));
        // Otherwise the same file could not be picked twice running.
        picker.set_value("");
    };
    view! {
        <button class=class on:click=move |_| picker.get().iter().for_each(|picker| picker.click())>{label.unwrap_or(t!("Open a file"))}</button>
        <input type="file" hidden accept=".txt,.md,.tex,.csv,.pdf,text/*" node_ref=picker on:change=picked />
    }
}
