//! Choosing files, and reading them whole.

use leptos::html;
use leptos::prelude::*;
use web_sys::js_sys::Uint8Array;
use web_sys::{File, FileList};

pub fn listed(files: Option<FileList>) -> Vec<File> {
    files.iter().flat_map(|all| (0..all.length()).filter_map(|at| all.get(at))).collect()
}

/// A button that lets the user choose files.
pub fn picker(label: &'static str, accept: &'static str, take: impl Fn(Vec<File>) + 'static) -> AnyView {
    let input = NodeRef::<html::Input>::new();
    let picked = move |_| {
        let Some(input) = input.get() else { return };
        take(listed(input.files()));
        // Otherwise the same file could not be picked twice running.
        input.set_value("");
    };
    view! {
        <button on:click=move |_| input.get().iter().for_each(|input| input.click())>{label}</button>
        <input type="file" hidden multiple accept=accept node_ref=input on:change=picked />
    }
    .into_any()
}

/// Or what is wrong, without the file's name.
pub async fn bytes(file: &File, most: usize) -> Result<Vec<u8>, String> {
    if file.size() > most as f64 {
        return Err(t!("This is far too large to be one of Longhand's files.").into());
    }
    let buffer = file.array_buffer().await.map_err(|_| t!("The browser could not read this file."))?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

/// A title as the name of a file, on any system.
pub fn named(title: &str, ending: &str) -> String {
    let words: Vec<&str> =
        title.split(|next: char| !next.is_alphanumeric()).filter(|word| !word.is_empty()).take(12).collect();
    format!("{}.{ending}", if words.is_empty() { t!("name of a file": "worksheet").into() } else { words.join("-") })
}
