//! The functions of `web/js`, which documents them.

use wasm_bindgen::prelude::*;
use web_sys::{Blob, HtmlElement, HtmlTextAreaElement};

#[wasm_bindgen(raw_module = "./js/solver-client.js")]
extern "C" {
    #[wasm_bindgen(catch)]
    pub async fn call(name: &str, argument: &str, channel: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = callWithFile)]
    pub async fn call_with_file(name: &str, file: &Blob) -> Result<JsValue, JsValue>;
    pub fn cancel(channel: &str);
}

#[wasm_bindgen(raw_module = "./js/typeset.js")]
extern "C" {
    #[wasm_bindgen(js_name = toHtml)]
    pub fn to_html(latex: &str) -> Option<String>;
    #[wasm_bindgen(js_name = wordsToHtml)]
    pub fn words_to_html(words: &str) -> Option<String>;
    #[wasm_bindgen(js_name = toMathMl)]
    pub fn to_mathml(latex: &str) -> String;
}

#[wasm_bindgen(raw_module = "./js/device.js")]
extern "C" {
    #[wasm_bindgen(js_name = copyText)]
    pub async fn copy_text(text: &str) -> JsValue;
    #[wasm_bindgen(js_name = canShare)]
    pub fn can_share() -> bool;
    pub fn download(name: &str, bytes: &[u8]);
    pub fn share(title: &str, url: &str);
    #[wasm_bindgen(catch, js_name = qrCode)]
    pub async fn qr_code(text: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = mountEditor)]
    pub async fn mount_editor(host: &HtmlElement, on_input: JsValue, on_enter: JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = mountPen)]
    pub async fn mount_pen(host: &HtmlElement, problem: &str, on_read: JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(js_name = localDate)]
    pub fn local_date(milliseconds: f64) -> String;
    #[wasm_bindgen(catch, js_name = fetchText)]
    pub async fn fetch_text(path: &str) -> Result<JsValue, JsValue>;
}

#[wasm_bindgen(raw_module = "./js/keeping.js")]
extern "C" {
    #[wasm_bindgen(js_name = askToKeep)]
    pub async fn ask_to_keep() -> JsValue;
    #[wasm_bindgen(js_name = noteSaving)]
    pub fn note_saving(is_work: bool, is_any_unkept: bool);
}

#[wasm_bindgen(raw_module = "./js/paste.js")]
extern "C" {
    #[wasm_bindgen(js_name = typeAround)]
    pub fn type_around(text_box: &HtmlTextAreaElement, before: &str, after: &str);
}

/// By the device's own calendar, so that a review falls due at midnight there.
pub fn today() -> longhand_formats::Day {
    let now = web_sys::js_sys::Date::new_0();
    ((now.get_time() / 60_000.0 - now.get_timezone_offset()) / 1440.0) as u32
}

/// Whether the device is worked with a finger.
pub fn is_touched() -> bool {
    leptos::prelude::window().match_media("(pointer: coarse)").ok().flatten().is_some_and(|query| query.matches())
}
