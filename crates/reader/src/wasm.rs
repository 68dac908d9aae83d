//! The reader as a WebAssembly module, for web/js/reader-worker.js. Each error is thrown as its message.

use longhand_protocol::picture::{DoubtfulSymbol, Transcript};
use wasm_bindgen::prelude::*;

use crate::{Frame, MAX_BYTES, Picture};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn post_progress(share: f32);
}

/// No more of a file than this need be given to `OpenPicture`.
#[wasm_bindgen]
pub fn enough_bytes() -> usize {
    MAX_BYTES + 1
}

/// A picture that stays decoded, so that each new crop is quick.
#[wasm_bindgen]
pub struct OpenPicture(Picture);

#[wasm_bindgen]
impl OpenPicture {
    #[wasm_bindgen(constructor)]
    pub fn new(file: &[u8]) -> Result<Self, String> {
        Picture::open(file).map(Self).map_err(|error| error.to_string())
    }

    /// A `Transcript` in JSON.
    pub fn read(&self, left: f32, top: f32, right: f32, bottom: f32) -> Result<String, String> {
        let crop = Frame { left, top, right, bottom };
        let reading = self.0.read(crop, post_progress).map_err(|error| error.to_string())?;
        let mut transcript = Transcript { is_partial: reading.skipped > 0, ..Transcript::default() };
        for line in reading.lines {
            transcript.text.extend((!transcript.text.is_empty()).then_some('\n'));
            let start = transcript.text.chars().count();
            transcript.doubts.extend(line.doubts.iter().map(|doubt| DoubtfulSymbol {
                span: [start + doubt.span.start, start + doubt.span.end],
                area: [doubt.frame.left, doubt.frame.top, doubt.frame.right, doubt.frame.bottom],
            }));
            transcript.text += &line.text;
        }
        serde_json::to_string(&transcript).map_err(|error| error.to_string())
    }
}
