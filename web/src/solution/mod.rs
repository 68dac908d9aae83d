//! The parts of a reply, for any view that shows one.

mod steps;

use leptos::prelude::*;
use longhand_formats::export::{Exporter, Format};
use longhand_protocol::{Form, Math, Reply};
pub use steps::{Depth, step_face, step_sentence, top_step};

use crate::widgets::CopyButton;
use crate::{browser, math};

/// While this context holds a format, each line has a button that copies it.
#[derive(Clone, Copy)]
pub struct CopyLines(pub RwSignal<Option<Format>>);

pub fn exporter(format: Format) -> Exporter {
    Exporter { format, mathml: browser::to_mathml }
}

fn copy_button(line: Math) -> Option<impl IntoView> {
    let CopyLines(format) = use_context()?;
    Some(move || {
        let (format, line) = (format.get()?, line.clone());
        Some(view! { <CopyButton label="Copy line" class="quiet" text=move || exporter(format).line(&line) /> })
    })
}

/// The problem as it was read.
pub fn question(reply: &Reply) -> Option<AnyView> {
    let content = match &reply.reading {
        _ if !reply.question.is_empty() => math::full_size_sentence(&reply.question),
        Some(reading) => math::full_size(&reading.latex, &reading.text),
        None => return None,
    };
    Some(view! { <div class="question line scrolls">{content}</div> }.into_any())
}

/// The answer with its other forms and its conditions, or why there is none.
pub fn answer(reply: &Reply) -> AnyView {
    let Some(answer) = &reply.answer else {
        return view! { <p class="message">{reply.message.clone()}</p> }.into_any();
    };
    let decimal = answer
        .decimal
        .as_ref()
        .map(|decimal| view! { " " <span class="decimal">{math::inline(&decimal.latex, &decimal.text)}</span> });
    let form = |form: &Form| {
        view! { <p class="form scrolls"><span class="hint">{form.label.clone()} ": "</span>{math::inline(&form.math.latex, &form.math.text)}</p> }
    };
    view! {
        <div class="result line scrolls" data-text=answer.text.clone()>
            <span class="exact">{math::full_size(&answer.latex, &answer.text)}</span>
            {decimal}
            {answer.approximate.then(|| view! { " " <span class="tag">"rounded"</span> })}
        </div>
        {math::conditions(&reply.conditions)}
        {answer.forms.iter().map(form).collect_view()}
        {copy_button(Math::new(&answer.text, &answer.latex))}
    }
    .into_any()
}

pub fn notes(reply: &Reply) -> AnyView {
    reply.notes.iter().map(|note| view! { <p class="note">{note.clone()}</p> }).collect_view().into_any()
}
