//! The reading of one picture, as signals.

use leptos::prelude::*;
use longhand_protocol::picture::{Area, Transcript};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, File};

#[wasm_bindgen(raw_module = "./js/reader-client.js")]
extern "C" {
    type PictureReader;
    #[wasm_bindgen(constructor)]
    fn new(file: &Blob, on_event: JsValue) -> PictureReader;
    #[wasm_bindgen(method)]
    fn read(reader: &PictureReader, area: Vec<f32>);
    #[wasm_bindgen(method)]
    fn close(reader: &PictureReader);
}

pub(super) const WHOLE: Area = [0.0, 0.0, 1.0, 1.0];

#[derive(Clone, Copy)]
pub(super) struct Job {
    /// Where to show the picture from, once it has been opened.
    pub(super) address: RwSignal<Option<String>>,
    /// The part to read. Setting it starts a new reading.
    pub(super) area: RwSignal<Area>,
    /// The share of the work that is done, while there is any.
    pub(super) progress: RwSignal<Option<f64>>,
    pub(super) transcript: RwSignal<Transcript>,
    pub(super) refusal: RwSignal<Option<String>>,
    /// The text as it was last corrected, which a new reading must not lose.
    pub(super) typed: RwSignal<Option<String>>,
}

impl Job {
    pub(super) fn start(file: &File) -> Self {
        let job = Self {
            address: RwSignal::new(None),
            area: RwSignal::new(WHOLE),
            progress: RwSignal::new(Some(0.0)),
            transcript: RwSignal::default(),
            refusal: RwSignal::new(None),
            typed: RwSignal::new(None),
        };
        let on_event = Closure::<dyn Fn(String, JsValue)>::new(move |kind: String, detail| job.hear(&kind, &detail));
        let reader = StoredValue::new_local(PictureReader::new(file, on_event.into_js_value()));
        Effect::new(move || {
            job.progress.set(Some(0.0));
            reader.read_value().read(job.area.get().into());
        });
        on_cleanup(move || _ = reader.try_with_value(PictureReader::close));
        job
    }

    fn hear(self, kind: &str, detail: &JsValue) {
        match kind {
            "opened" => self.address.set(detail.as_string()),
            "progress" => self.progress.set(detail.as_f64()),
            _ => {
                let transcript = detail.as_string().filter(|_| kind == "read");
                self.transcript.set(transcript.and_then(|json| serde_json::from_str(&json).ok()).unwrap_or_default());
                self.refusal.set(detail.as_string().filter(|_| kind == "refused"));
                self.progress.set(None);
            }
        }
    }

    pub(super) fn correct(self, text: String) {
        self.typed.set(Some(text.clone()));
        self.transcript.update(|transcript| transcript.correct(text));
    }
}
