//! Reading a problem from a picture or a PDF that is picked, photographed, pasted or dropped.

mod confirm;
mod crop;
mod job;

use leptos::prelude::*;
use leptos::{ev, html};
use web_sys::{DataTransfer, File};

use crate::later::later;
use job::Job;

#[derive(Clone, Copy)]
pub struct PictureOpener(RwSignal<Option<File>, LocalStorage>);

impl PictureOpener {
    /// Takes a picture that is pasted or dropped anywhere on the page.
    pub fn provide() -> Self {
        let opener = Self(RwSignal::new_local(None));
        let take = move |event: &ev::Event, data: Option<DataTransfer>| {
            if data.and_then(|data| data.files()?.get(0)).is_some_and(|file| opener.take(&file)) {
                event.prevent_default();
            }
        };
        window_event_listener(ev::drop, move |event| take(&event, event.data_transfer()));
        window_event_listener(ev::paste, move |event| {
            // A word processor copies a picture of its text as well as the text, which is the surer.
            let has_no_text = |data: &DataTransfer| {
                let text = data.get_data("text/plain").unwrap_or_default();
                let name = data.files().and_then(|files| files.get(0)).map(|file| file.name()).unwrap_or_default();
                text.trim().is_empty() || text.trim().ends_with(&name)
            };
            take(&event, event.clipboard_data().filter(has_no_text));
        });
        window_event_listener(ev::hashchange, move |_| opener.0.set(None));
        provide_context(opener);
        opener
    }

    /// Opens a file if it is a picture or a PDF, and says whether it was.
    pub fn take(self, file: &File) -> bool {
        let is_ours = file.type_().starts_with("image/") || file.type_() == "application/pdf";
        if is_ours {
            self.0.set(Some(file.clone()));
        }
        is_ours
    }

    pub fn view(self) -> impl IntoView {
        move || {
            let file = StoredValue::new_local(self.0.get()?);
            Some(later(move |rest| (rest.picture_dialog)(self, &file.get_value())))
        }
    }

    pub fn dialog(self, file: &File) -> AnyView {
        let dialog = NodeRef::<html::Dialog>::new();
        dialog.on_load(|dialog| _ = dialog.show_modal());
        let close = move || dialog.get_untracked().iter().for_each(|dialog| dialog.close());
        let job = Job::start(file);
        view! {
            <dialog class="reader" node_ref=dialog aria-labelledby="reader-title" on:close=move |_| self.0.set(None)>
                <div class="row">
                    <h2 id="reader-title" class="grows">{t!("Read a picture")}</h2>
                    <button on:click=move |_| close()>{t!("Close")}</button>
                </div>
                {move || (job.page_count.get() > 1).then(|| pager(job))}
                <div class="reader-halves">
                    {move || job.address.get().map(|address| untrack(|| crop::cropper(job, address)))}
                    {confirm::confirm(job, close)}
                </div>
                <div class="row">
                    <p class="hint grows">{t!("Print, or neat handwriting. The picture stays on your device.")}</p>
                    <PictureButtons label=t!("Another picture") />
                </div>
            </dialog>
        }
        .into_any()
    }
}

fn pager(job: Job) -> AnyView {
    let (page, count) = (job.page, job.page_count);
    view! {
        <div class="row">
            <button disabled=move || page.get() == 1 on:click=move |_| job.turn_to(page.get() - 1)>{t!("Previous page")}</button>
            <span role="status">{move || t!("Page {page} of {count}", page = page.get(), count = count.get())}</span>
            <button disabled=move || page.get() == count.get() on:click=move |_| job.turn_to(page.get() + 1)>{t!("Next page")}</button>
        </div>
    }
    .into_any()
}

/// Buttons that pick a picture and, on a phone or a tablet, take one.
#[component]
pub fn PictureButtons(#[prop(optional)] label: Option<&'static str>) -> impl IntoView {
    let opener: PictureOpener = expect_context();
    let button = move |label: &'static str, camera: Option<&'static str>| {
        let picker = NodeRef::<html::Input>::new();
        let picked = move |_| {
            let Some(picker) = picker.get() else { return };
            let file = picker.files().and_then(|files| files.get(0));
            // Otherwise the same file could not be picked twice running.
            picker.set_value("");
            file.into_iter().for_each(|file| opener.0.set(Some(file)));
        };
        view! {
            <button class="quiet" class:camera=camera.is_some() on:click=move |_| picker.get().iter().for_each(|picker| picker.click())>{label}</button>
            <input type="file" hidden accept=if camera.is_some() { "image/*" } else { "image/png,image/jpeg,image/webp,.pdf" } capture=camera node_ref=picker on:change=picked />
        }
    };
    view! { {button(t!("Camera"), Some("environment"))} {button(label.unwrap_or(t!("Picture")), None)} }
}
