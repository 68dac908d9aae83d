//! A box that maths is typed in, and the keys that a phone lacks.

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlTextAreaElement};

use crate::browser;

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

pub fn find(id: &str) -> Option<HtmlTextAreaElement> {
    document().get_element_by_id(id)?.dyn_into().ok()
}

/// Waits a moment, so that an element which has only just been asked for is there.
pub fn focus(id: impl Into<String>) {
    let id = id.into();
    leptos::task::spawn_local(async move {
        leptos::task::tick().await;
        document().get_element_by_id(&id).inspect(|element| _ = element.unchecked_ref::<HtmlElement>().focus());
    });
}

/// It grows with its text. The element whose id is `<id>-reading` describes it.
#[component]
pub fn MathBox(
    #[prop(into)] id: String,
    #[prop(into)] text: Signal<String>,
    /// The characters to mark as the cause of an error.
    #[prop(into)]
    fault: Signal<Option<[usize; 2]>>,
    placeholder: &'static str,
    #[prop(into)] on_input: Callback<(String,)>,
    #[prop(into)] on_enter: Callback<()>,
) -> impl IntoView {
    let on_key = move |event: ev::KeyboardEvent| {
        if event.key() == "Enter" && !event.shift_key() && !event.is_composing() {
            event.prevent_default();
            on_enter.run(());
        }
    };
    view! {
        <div class="math-box">
            <div class="mirror" aria-hidden="true">{move || marked(&text.read(), fault.get())}</div>
            <textarea
                aria-describedby=format!("{id}-reading")
                id=id
                rows="1"
                placeholder=placeholder
                autocapitalize="off"
                autocomplete="off"
                {leptos::attr::custom::custom_attribute("autocorrect", "off")}
                spellcheck="false"
                enterkeyhint="go"
                aria-invalid=move || fault.read().is_some().to_string()
                prop:value=text
                on:keydown=on_key
                on:input:target=move |event| on_input.run((event.target().value(),))
            />
        </div>
    }
}

/// The keys type into the box that has this id.
pub fn keys(id: &str) -> AnyView {
    let key = |(face, name, before, after): (&'static str, &'static str, &'static str, &'static str)| {
        let id = id.to_string();
        let press = move |_| find(&id).iter().for_each(|text_box| browser::type_around(text_box, before, after));
        view! { <button aria-label=name on:mousedown=|event| event.prevent_default() on:click=press>{face}</button> }
    };
    view! { <div class="keys" role="group" aria-label="Maths keys">{KEYS.map(key)}</div> }.into_any()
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
