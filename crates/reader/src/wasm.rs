//! The reader as a WebAssembly module, for web/js/reader-worker.js. Each error is thrown as its message.

use longhand_protocol::picture::{Area, DoubtfulSymbol, Page, Strokes, Transcript};
use serde_json::json;
use wasm_bindgen::prelude::*;

use crate::{Choice, Error, Frame, Line, MAX_BYTES, Picture, Run, read_strokes};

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

    /// A `Page` in JSON. `runs` is JSON too: the file's own text, as pairs of a string and an area.
    pub fn read(&self, left: f32, top: f32, right: f32, bottom: f32, runs: &str) -> Result<String, String> {
        let runs: Vec<(String, Area)> = serde_json::from_str(runs).unwrap_or_default();
        let run = |(text, [left, top, right, bottom]): (String, Area)| Run {
            text,
            frame: Frame { left, top, right, bottom },
        };
        let (crop, runs) = (Frame { left, top, right, bottom }, Vec::from_iter(runs.into_iter().map(run)));
        let reading = self.0.read(crop, &runs, post_progress).map_err(|error| error.to_string())?;
        let exercises = reading.exercises.iter().map(|exercise| {
            let lines = exercise.heading.iter().chain(&exercise.lines).map(|&line| &reading.lines[line]);
            (area(exercise.frame), transcript(lines))
        });
        let whole = Transcript { is_partial: reading.skipped > 0, ..transcript(&reading.lines) };
        serde_json::to_string(&Page { whole, exercises: exercises.collect() }).map_err(|error| error.to_string())
    }
}

fn area(frame: Frame) -> Area {
    [frame.left, frame.top, frame.right, frame.bottom]
}

fn transcript<'a>(lines: impl IntoIterator<Item = &'a Line>) -> Transcript {
    let mut transcript = Transcript::default();
    for line in lines {
        transcript.text.extend((!transcript.text.is_empty()).then_some('\n'));
        let start = transcript.text.chars().count();
        transcript.doubts.extend(line.doubts().map(|doubt| DoubtfulSymbol {
            span: [start + doubt.span.start, start + doubt.span.end],
            area: area(doubt.frame),
        }));
        transcript.text += &line.text;
    }
    transcript
}

/// From `Strokes` in JSON to the `Piece`s of web/js/later/pen.js.
#[wasm_bindgen]
pub fn read_pen(request: &str) -> Result<String, String> {
    let request: Strokes = serde_json::from_str(request).map_err(|error| error.to_string())?;
    let choices = Vec::from_iter(request.choices.iter().cloned().map(|(strokes, symbol)| Choice { strokes, symbol }));
    let written =
        request.points().ok_or(Error::Damaged).and_then(|strokes| read_strokes(&strokes, &request.problem, &choices));
    let (written, mut pieces) = (written.map_err(|error| error.to_string())?, Vec::new());
    for (number, line) in written.lines.iter().enumerate() {
        pieces.extend((number > 0).then(|| json!({ "text": "\n" })));
        let (characters, mut done) = (Vec::from_iter(line.text.chars()), 0);
        for symbol in &line.symbols {
            let Some(ink) = written.symbols.iter().find(|ink| ink.frame == symbol.frame) else { continue };
            let [before, text] =
                [done..symbol.span.start, symbol.span.clone()].map(|part| String::from_iter(&characters[part]));
            let details = json!({ "strokes": ink.strokes, "rivals": ink.rivals, "isDoubtful": symbol.is_doubtful });
            pieces.extend([json!({ "text": before }), json!({ "text": text, "symbol": details })]);
            done = symbol.span.end;
        }
        pieces.push(json!({ "text": String::from_iter(&characters[done..]) }));
    }
    Ok(serde_json::Value::Array(pieces).to_string())
}
