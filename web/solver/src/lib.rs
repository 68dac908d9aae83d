//! The solver for the page's worker. `solve` is all that a first solution needs. The build moves whatever only
//! `answer` reaches into a file of its own, which is fetched on first use.

#![cfg(target_arch = "wasm32")]

use std::cell::Cell;

use longhand_formats::{Address, SolutionLink};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::wasm_bindgen;
use wasm_split_helpers::{SplitLoaderError, wasm_split};

#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

type Answerer = fn(&str, &[u8]) -> String;

thread_local!(static ANSWERER: Cell<Option<Answerer>> = const { Cell::new(None) });

/// The request comes as the address of its link, because reading JSON would add 25 kB to the first download.
#[wasm_bindgen]
pub fn solve(address: &str) -> String {
    let request = SolutionLink::read(&Address::parse(address)).request;
    serde_json::to_string(&longhand::solve(&request)).unwrap_or_default()
}

/// Fetches the second part if need be, and says whether it is here.
#[wasm_bindgen]
pub async fn load_rest() -> bool {
    ANSWERER.set(answerer().await.ok());
    ANSWERER.get().is_some()
}

/// Any other kind of question, once `load_rest` has succeeded.
#[wasm_bindgen]
pub fn answer(kind: &str, question: &[u8]) -> Option<String> {
    Some(ANSWERER.get()?(kind, question))
}

#[wasm_split(solver_rest, fallible)]
fn answerer() -> Result<Answerer, SplitLoaderError> {
    Ok(|kind, question| match kind {
        "plot" => in_json(question, longhand::plot),
        "inspect" => in_json(question, longhand::inspect),
        "open_file" => serde_json::to_string(&longhand::open_file(question)).unwrap_or_default(),
        _ => longhand::respond(&String::from_utf8_lossy(question)),
    })
}

/// The page writes the requests, so one that cannot be read is its fault. It takes an empty reply for that.
fn in_json<Q: DeserializeOwned, A: Serialize>(request: &[u8], answer: fn(&Q) -> A) -> String {
    let request = serde_json::from_str(&String::from_utf8_lossy(request));
    request.and_then(|request| serde_json::to_string(&answer(&request))).unwrap_or_default()
}
