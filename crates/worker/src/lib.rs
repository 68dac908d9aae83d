//! The solver as a WebAssembly module. Each export answers one kind of request, in JSON.
//!
//! `respond` is stable. The others may change in any release.

use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::wasm_bindgen;

/// Smaller and quicker than the standard one.
#[cfg(target_arch = "wasm32")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

/// Answers any request that `longhand batch` takes.
#[wasm_bindgen]
pub fn respond(request: &str) -> String {
    longhand::respond(request)
}

/// The graph and the number line of a solved problem.
#[wasm_bindgen]
pub fn plot(request: &str) -> String {
    in_json(request, longhand::plot)
}

/// The tokens and the tree of a line.
#[wasm_bindgen]
pub fn inspect(request: &str) -> String {
    in_json(request, longhand::inspect)
}

/// A saved text file as a list of problems.
#[wasm_bindgen]
pub fn open_file(bytes: &[u8]) -> String {
    serde_json::to_string(&longhand::open_file(bytes)).unwrap_or_default()
}

/// The kinds' own entries for the page's rule reference.
#[wasm_bindgen]
pub fn reference() -> String {
    longhand::site::install_all();
    longhand::site::reference()
}

/// Each kind's name and its examples, for the page's list of what can be asked.
#[wasm_bindgen]
pub fn examples() -> String {
    longhand::site::install_all();
    let named = longhand::site::REGISTRY.kinds().map(|kind| kind.about()).filter_map(|about| {
        let problems: Vec<&str> = about.examples.iter().map(|(problem, _)| *problem).collect();
        Some((*about.reference.get(1)?, problems))
    });
    serde_json::to_string(&named.collect::<Vec<_>>()).unwrap_or_default()
}

/// The paths and texts of the files that the site serves under `languages/`.
#[wasm_bindgen]
pub fn language_files(rules: &str) -> String {
    longhand::site::install_all();
    serde_json::to_string(&longhand::site::language_files(rules)).unwrap_or_default()
}

fn in_json<Q: DeserializeOwned + Default, A: Serialize>(request: &str, answer: fn(&Q) -> A) -> String {
    serde_json::to_string(&answer(&serde_json::from_str(request).unwrap_or_default())).unwrap_or_default()
}
