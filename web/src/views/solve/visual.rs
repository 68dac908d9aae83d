//! The visual editor. MathLive writes into the box, and is given whatever else changes the box.

use leptos::html;
use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_protocol::Piece;
use longhand_protocol::page::WrittenRequest;
use wasm_bindgen::closure::Closure;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::js_sys::Function;

use super::Desk;
use crate::browser;
use crate::solver::ask;
use crate::widgets::notice;

pub fn visual_editor(desk: Desk) -> AnyView {
    let host = NodeRef::<html::Div>::new();
    let (setter, has_failed) = (RwSignal::new_local(None::<Function>), RwSignal::new(false));
    // The text that the editor itself wrote last.
    let own = StoredValue::new(None);
    let problem = Memo::new(move |_| desk.problem());
    let from_elsewhere = Memo::new(move |_| Some(problem.get()).filter(|text| own.read_value().as_ref() != Some(text)));
    let asked = ask(move || Some(WrittenRequest { texts: vec![from_elsewhere.get()?] }));
    Effect::new(move || {
        let (Some(set), Some(text)) = (setter.get(), from_elsewhere.get()) else { return };
        // Until the text has been typeset it goes in as it is, so that the editor's next key never undoes it.
        let pieces = asked.answer().filter(|_| !asked.is_waiting.get()).and_then(|all| all.first().cloned());
        let latex = pieces.map_or_else(|| as_typed(&text), |written| written.all().iter().map(in_latex).collect());
        own.set_value(None);
        let _ = set.call1(&JsValue::NULL, &latex.into());
    });

    let on_input = move |latex: String, is_pasted: Option<bool>| {
        if !own.is_disposed() {
            // One key can change much of the LaTeX, so only a text that is far shorter is a new problem.
            let starts_afresh = latex.is_empty() || latex.len() == 1 && problem.read_untracked().len() > 2;
            own.set_value(is_pasted.is_none().then(|| latex.clone()));
            desk.type_problem(latex, starts_afresh);
        }
    };
    host.on_load(move |host| {
        spawn_local(async move {
            let on_input = Closure::<dyn Fn(String, Option<bool>)>::new(on_input).into_js_value();
            let on_enter = Closure::<dyn Fn()>::new(move || desk.keep()).into_js_value();
            let mounted = browser::mount_editor(&host, on_input, on_enter).await;
            has_failed.try_set(mounted.is_err());
            setter.try_set(mounted.ok().map(JsCast::unchecked_into));
        });
    });
    view! {
        <div class="visual-editor" node_ref=host />
        {move || has_failed.get().then(|| notice(t!("The visual editor needs a connection the first time that it is used.")))}
    }
    .into_any()
}

fn in_latex(piece: &Piece) -> String {
    piece.latex.as_ref().map_or_else(|| as_typed(&piece.text), |latex| latex.replace("\\allowbreak", "") + " ")
}

/// Words, or maths that cannot be read, as LaTeX that the solver will read in the same way.
fn as_typed(text: &str) -> String {
    if text.contains('\\') {
        return text.into();
    }
    let characters: Vec<char> = text.chars().collect();
    let is_word = |character: &char| character.is_alphabetic() || *character == ' ';
    let same_run = |first: &char, next: &char| {
        is_word(first) && is_word(next) || (first.is_ascii_digit() || "^_".contains(*first)) && next.is_ascii_digit()
    };
    let write = |run: &[char]| match run {
        [mark @ ('^' | '_'), digits @ ..] if !digits.is_empty() => format!("{mark}{{{}}}", String::from_iter(digits)),
        // LaTeX would raise only the first character of what follows.
        ['^'] => "**".into(),
        ['\n'] => ";".into(),
        [sign @ ('%' | '{' | '}' | '&' | '#' | '_')] => format!("\\{sign}"),
        [letter] if *letter != ' ' => letter.to_string(),
        [first, ..] if is_word(first) => format!("\\text{{{}}}", String::from_iter(run)),
        _ => String::from_iter(run),
    };
    characters.chunk_by(same_run).map(write).collect()
}
