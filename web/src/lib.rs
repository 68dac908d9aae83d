//! Longhand's page. It holds no maths: `solver` asks the worker, and the rest shows what comes back.
//!
//! To add a view, write it under `views` and list it in `views::VIEWS` and `later::Rest`.
//! To ask a new kind of question, implement
//! `solver::Question` for its request.

#![cfg(target_arch = "wasm32")]

#[macro_use]
extern crate longhand_formats;

mod app;
mod browser;
mod editor;
mod files;
mod language;
mod later;
mod math;
mod parsed;
mod pen;
mod pictures;
mod reader;
mod router;
mod rules;
mod setting;
mod solution;
mod solver;
mod storage;
mod views;
mod widgets;

use leptos::prelude::*;
use wasm_bindgen::prelude::*;

#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

#[wasm_bindgen(start)]
fn start() {
    language::install();
    let typed = editor::find("problem").map(|early| early.value()).unwrap_or_default();
    let was_typing = !typed.is_empty();
    if let Some(shell) = document().get_element_by_id("shell") {
        shell.remove();
    }
    mount_to_body(move || view! { <app::App typed /> });
    if was_typing {
        editor::focus("problem");
    }
}
