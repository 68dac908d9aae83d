//! A box that maths is typed in, and the keys that a phone lacks.

use std::ops::Range;

use leptos::ev;
use leptos::prelude::*;
use longhand_formats::words::translated;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlTextAreaElement};

use crate::browser;

/// Each key's face, its name, and what it types before and after the caret. A box stands for what is typed already.
const KEYS: [(&str, &str, &str, &str); 15] = [
    ("x", "x", "x", ""),
    ("+", english!("Plus"), "+", ""),
    ("−", english!("Minus"), "-", ""),
    ("×", english!("Times"), "*", ""),
    ("/", english!("Fraction bar"), "/", ""),
    ("=", english!("Equals"), "=", ""),
    ("(", english!("Open bracket"), "(", ""),
    (")", english!("Close bracket"), ")", ""),
    ("□²", english!("Squared"), "^2", ""),
    ("□ⁿ", english!("Power"), "^", ""),
    ("√", english!("Square root"), "sqrt(", ")"),
    ("|□|", english!("Absolute value"), "abs(", ")"),
    ("π", english!("Pi"), "pi", ""),
    ("<", english!("Less than"), "<", ""),
    (">", english!("Greater than"), ">", ""),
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
    /// Takes the new text, and whether the old was all rubbed out or written over.
    #[prop(into)]
    on_input: Callback<(String, bool)>,
    #[prop(into)] on_enter: Callback<()>,
) -> impl IntoView {
    let on_key = move |event: ev::KeyboardEvent| {
        if event.key() == "Enter" && !event.shift_key() && !event.is_composing() {
            event.prevent_default();
            on_enter.run(());
        }
    };
    let is_all_selected = StoredValue::new(false);
    let note_selection = move |text_box: HtmlTextAreaElement| {
        let length = text_box.text_length();
        let selection = [text_box.selection_start(), text_box.selection_end()].map(|end| end.ok().flatten());
        is_all_selected.set_value(length > 0 && selection == [Some(0), Some(length)]);
    };
    let report = move |typed: String| {
        let starts_afresh = std::mem::take(&mut *is_all_selected.write_value()) || typed.is_empty();
        on_input.run((typed, starts_afresh));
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
                on:beforeinput:target=move |event| note_selection(event.target())
                on:paste:target=move |event| note_selection(event.target())
                on:input:target=move |event| report(event.target().value())
            />
        </div>
    }
}

/// The keys type into the box that has this id. The last is Enter if there is `on_enter`, and otherwise breaks the line.
pub fn keys(id: &str, on_enter: Option<Callback<()>>) -> AnyView {
    let key = |(face, name, before, after): (&'static str, &'static str, &'static str, &'static str)| {
        let id = id.to_string();
        let press = move |_| match on_enter.filter(|_| before == "\n") {
            Some(on_enter) => on_enter.run(()),
            None => find(&id).iter().for_each(|text_box| browser::type_around(text_box, before, after)),
        };
        // The face is an icon, and no part of the key's name.
        view! { <button aria-label=translated(name) data-face=face on:mousedown=|event| event.prevent_default() on:click=press /> }
    };
    let last = ("↵", if on_enter.is_some() { english!("Enter") } else { english!("New line") }, "\n", "");
    let all = KEYS.into_iter().chain([last]).map(key).collect_view();
    view! { <div class="keys" role="group" aria-label=t!("Maths keys")>{all}</div> }.into_any()
}

/// The bytes of `new` that an edit put in, and how many of `old` it took out.
pub fn edit_between(old: &str, new: &str) -> (Range<usize>, usize) {
    fn shared(old: impl Iterator<Item = char>, new: impl Iterator<Item = char>) -> usize {
        old.zip(new).take_while(|(old, new)| old == new).map(|(same, _)| same.len_utf8()).sum()
    }
    let start = shared(old.chars(), new.chars());
    let end = shared(old[start..].chars().rev(), new[start..].chars().rev());
    (start..new.len() - end, old.len() - end - start)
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
