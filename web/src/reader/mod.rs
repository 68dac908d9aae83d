//! Reading a problem from a picture that is picked, photographed, pasted or dropped.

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
            if let Some(file) =
                data.and_then(|data| data.files()?.get(0)).filter(|file| file.type_().starts_with("image/"))
            {
                event.prevent_default();
                opener.0.set(Some(file));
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
                <div class="reader-halves">
                    {move || job.address.get().map(|address| untrack(|| crop::cropper(job, address)))}
                    {confirm::confirm(job, close)}
                </div>
                <div class="row">
                    <p class="hint grows">{t!("Printed maths only, not handwriting. The picture stays on your device.")}</p>
                    <PictureButtons label=t!("Another picture") />
                </div>
            </dialog>
        }
        .into_any()
    }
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
            <input type="file" hidden accept="image/png,image/jpeg,image/webp" capture=camera node_ref=picker on:change=picked />
        }
    };
    view! { {button(t!("Camera"), Some("environment"))} {button(label.unwrap_or(t!("Picture")), None)} }
}
