//! The box that the problem is typed in, and what is said about how it was read.

use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos::{ev, html};
use longhand_protocol::Status;
use wasm_bindgen::closure::Closure;

use super::Desk;
use crate::views::sheet::OpenFileButton;
use crate::widgets::{notice, toggle};
use crate::{browser, solution};

/// Each key's face, its name, and what it types before and after the caret.
const KEYS: [(&str, &str, &str, &str); 16] = [
    ("x", "x", "x", ""),
    ("+", "Plus", "+", ""),
    ("−", "Minus", "-", ""),
    ("×", "Times", "*", ""),
    ("/", "Fraction bar", "/", ""),
    ("=", "Equals", "=", ""),
    ("(", "Open bracket", "(", ""),
    (")", "Close bracket", ")", ""),
    ("x²", "Squared", "^2", ""),
    ("xⁿ", "Power", "^", ""),
    ("√", "Square root", "sqrt(", ")"),
    ("|x|", "Absolute value", "abs(", ")"),
    ("π", "Pi", "pi", ""),
    ("<", "Less than", "<", ""),
    (">", "Greater than", ">", ""),
    ("↵", "New line", "\n", ""),
];

/// The copy of the text behind the box stops here. No error is marked further on than this.
const MAX_MIRRORED: usize = 6000;

pub(super) fn input(desk: Desk) -> AnyView {
    let text_box = NodeRef::<html::Textarea>::new();
    let is_visual = RwSignal::new(false);
    let error = move || desk.asked.answer().filter(|reply| reply.status == Status::Invalid);

    // A link to a problem opens without the keyboard.
    text_box.on_load(move |text_box| {
        if desk.link.read_untracked().request.problem.is_empty() {
            let _ = text_box.focus();
        }
    });
    let on_key = move |event: ev::KeyboardEvent| {
        if event.key() == "Enter" && !event.shift_key() && !event.is_composing() {
            event.prevent_default();
            desk.keep();
            // On a phone the keyboard covers the answer.
            if window().match_media("(pointer: coarse)").ok().flatten().is_some_and(|query| query.matches()) {
                let _ = event_target::<web_sys::HtmlElement>(&event).blur();
            }
        }
    };
    let key = move |(face, name, before, after): (&'static str, &'static str, &'static str, &'static str)| {
        let press = move |_| text_box.get().iter().for_each(|text_box| browser::type_around(text_box, before, after));
        view! { <button aria-label=name on:mousedown=|event| event.prevent_default() on:click=press>{face}</button> }
    };
    let mirror = move || {
        let span = error().filter(|_| !desk.asked.is_waiting.get()).and_then(|reply| reply.span);
        marked(&desk.link.read().request.problem, span)
    };
    let reading = move || match error() {
        Some(reply) => Some(view! { <p class="error">{reply.message.clone()}</p> }.into_any()),
        None => desk.asked.answer().and_then(|reply| solution::question(&reply)),
    };

    view! {
        <div class="problem">
            <div class="problem-head">
                <label for="problem">"Problem"</label>
                {toggle("Visual editor", is_visual)}
                <OpenFileButton class="quiet" />
            </div>
            {move || is_visual.get().then(|| untrack(|| visual_editor(desk)))}
            <div class="problem-box">
                <div class="mirror" aria-hidden="true">{mirror}</div>
                <textarea
                    id="problem"
                    node_ref=text_box
                    rows="1"
                    placeholder="Type or paste a problem"
                    autocapitalize="off"
                    autocomplete="off"
                    spellcheck="false"
                    enterkeyhint="go"
                    aria-describedby="reading"
                    aria-invalid=move || error().is_some().to_string()
                    prop:value=move || desk.problem()
                    on:input:target=move |event| desk.type_problem(event.target().value())
                    on:keydown=on_key
                    on:change=move |_| desk.keep()
                    {leptos::attr::custom::custom_attribute("autocorrect", "off")}
                />
            </div>
            <div class="keys" role="group" aria-label="Maths keys">{KEYS.map(key)}</div>
            <div id="reading" class="reading">{reading}</div>
        </div>
    }
    .into_any()
}

/// A copy of the text that lies behind the box. It gives the box its height, and marks the cause of an error.
fn marked(text: &str, span: Option<[usize; 2]>) -> AnyView {
    // The space gives a last empty line its height, and an error at the very end something to mark.
    let characters: Vec<char> = text.chars().take(MAX_MIRRORED).chain([' ']).collect();
    let Some([start, end]) = span else { return String::from_iter(characters).into_any() };
    let start = start.min(characters.len() - 1);
    let end = end.clamp(start + 1, characters.len());
    let [before, cause, after] =
        [0..start, start..end, end..characters.len()].map(|part| String::from_iter(&characters[part]));
    view! { {before} <mark>{cause}</mark> {after} }.into_any()
}

/// MathLive writes LaTeX into the box, and the solver reads that.
fn visual_editor(desk: Desk) -> AnyView {
    let host = NodeRef::<html::Div>::new();
    let has_failed = RwSignal::new(false);
    let latex = desk.asked.answer().and_then(|reply| reply.reading.clone()).unwrap_or_default().latex;
    host.on_load(move |host| {
        spawn_local(async move {
            let on_input = Closure::<dyn Fn(String)>::new(move |latex| desk.type_problem(latex)).into_js_value();
            has_failed.try_set(browser::mount_editor(&host, &latex, on_input).await.is_err());
        });
    });
    view! {
        <div class="visual-editor" node_ref=host />
        {move || has_failed.get().then(|| notice("The visual editor needs a connection the first time that it is used."))}
    }
    .into_any()
}
