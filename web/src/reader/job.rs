//! The reading of one picture, as signals.

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_formats::words::translated;
use longhand_protocol::picture::{Area, Page, Transcript};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, File};

use crate::later::NOT_LOADED;

#[wasm_bindgen(raw_module = "./js/device.js")]
extern "C" {
    type PictureReader;
    #[wasm_bindgen(catch, js_name = openPicture)]
    async fn open_picture(file: &Blob, on_event: JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method)]
    fn read(reader: &PictureReader, page: u32, area: Vec<f32>);
    #[wasm_bindgen(method)]
    fn close(reader: &PictureReader);
}

pub(super) const WHOLE: Area = [0.0, 0.0, 1.0, 1.0];

#[derive(Clone, Copy)]
pub(super) struct Job {
    /// Where to show the picture from, once it has been opened.
    pub(super) address: RwSignal<Option<String>>,
    /// How many pages the file has, and the one to read, from 1.
    pub(super) page_count: RwSignal<u32>,
    pub(super) page: RwSignal<u32>,
    /// The part to read. Setting it starts a new reading.
    pub(super) area: RwSignal<Area>,
    /// The share of the work that is done, while there is any.
    pub(super) progress: RwSignal<Option<f64>>,
    pub(super) found: RwSignal<Page>,
    /// The one exercise of those found that is wanted.
    pub(super) chosen: RwSignal<Option<usize>>,
    pub(super) transcript: RwSignal<Transcript>,
    pub(super) refusal: RwSignal<Option<String>>,
    /// The text as it was last corrected, which a new reading must not lose.
    pub(super) typed: RwSignal<Option<String>>,
}

impl Job {
    pub(super) fn start(file: &File) -> Self {
        let job = Self {
            address: RwSignal::new(None),
            page_count: RwSignal::new(1),
            page: RwSignal::new(1),
            area: RwSignal::new(WHOLE),
            found: RwSignal::default(),
            chosen: RwSignal::new(None),
            progress: RwSignal::new(Some(0.0)),
            transcript: RwSignal::default(),
            refusal: RwSignal::new(None),
            typed: RwSignal::new(None),
        };
        let on_event = Closure::<dyn Fn(String, JsValue)>::new(move |kind: String, detail| job.hear(&kind, &detail));
        let (reader, file) = (RwSignal::new_local(None::<PictureReader>), file.clone());
        spawn_local(async move {
            match open_picture(&file, on_event.into_js_value()).await {
                // It comes back if the dialog has been closed meanwhile.
                Ok(opened) => {
                    reader.try_set(Some(opened.unchecked_into())).flatten().iter().for_each(PictureReader::close)
                }
                Err(_) if reader.is_disposed() => {}
                Err(_) => job.hear("refused", &translated(NOT_LOADED).into()),
            }
        });
        Effect::new(move || {
            if let Some(reader) = &*reader.read() {
                job.progress.set(Some(0.0));
                reader.read(job.page.get(), job.area.get().into());
            }
        });
        on_cleanup(move || _ = reader.try_with_untracked(|reader| reader.as_ref().map(PictureReader::close)));
        job
    }

    fn hear(self, kind: &str, detail: &JsValue) {
        match kind {
            "opened" => self.address.set(detail.as_string()),
            "pages" => self.page_count.set(detail.as_f64().unwrap_or(1.0) as u32),
            "progress" => self.progress.set(detail.as_f64()),
            _ => {
                let found = detail.as_string().filter(|_| kind == "read");
                self.found.set(found.and_then(|json| serde_json::from_str(&json).ok()).unwrap_or_default());
                self.choose(None);
                self.refusal.set(detail.as_string().filter(|_| kind == "refused"));
                self.progress.set(None);
            }
        }
    }

    pub(super) fn choose(self, exercise: Option<usize>) {
        let found = self.found.read_untracked();
        self.transcript
            .set(exercise.and_then(|place| found.exercises.get(place)).map_or(&found.whole, |one| &one.1).clone());
        self.chosen.set(exercise);
    }

    pub(super) fn turn_to(self, page: u32) {
        self.found.set(Page::default());
        self.choose(None);
        self.area.set(WHOLE);
        self.page.set(page);
    }

    pub(super) fn correct(self, text: String) {
        self.typed.set(Some(text.clone()));
        self.transcript.update(|transcript| transcript.correct(text));
    }
}
