//! The parts of a reply, for any view that shows one.

mod book;
mod steps;

pub use book::book_step;
use leptos::prelude::*;
use longhand_formats::export::{Exporter, Format};
use longhand_protocol::{Answer, AnswerPart, Form, Math, Reply};
pub use steps::{Depth, for_printing, is_all_in_substeps, step_face, step_sentence, top_step};

use crate::later::later_if_possible;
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
        Some(later_if_possible(move |rest| (rest.line_copier)(format, line.clone())))
    })
}

pub fn line_copier(format: Format, line: Math) -> AnyView {
    view! { <CopyButton label=t!("Copy line") class="quiet" text=move || exporter(format).line(&line) /> }.into_any()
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
        return view! { <p class="message">{reply.message.clone()}</p> {parts(&reply.partial)} }.into_any();
    };
    let (main, others) = match answer.parts.is_empty() {
        true => (headline(answer), Some(other_forms(answer))),
        false => (parts(&answer.parts), None),
    };
    view! {
        <div class="result" data-text=answer.text.clone()>{main}</div>
        {math::conditions(&reply.conditions)}
        {others}
        {copy_button(Math::new(&answer.text, &answer.latex))}
    }
    .into_any()
}

fn parts(parts: &[AnswerPart]) -> AnyView {
    let row = |part: &AnswerPart| {
        view! {
            <li>
                <span class="label">{part.label.clone()}</span>
                <div class="grows">{headline(&part.answer)} {math::conditions(&part.conditions)} {other_forms(&part.answer)}</div>
            </li>
        }
    };
    let rows = || parts.iter().map(row).collect_view();
    (!parts.is_empty()).then(|| view! { <ul class="parts" aria-label=t!("Parts")>{rows()}</ul> }).into_any()
}

/// The answer in the form that was asked for.
fn headline(answer: &Answer) -> AnyView {
    let asked = answer.forms.iter().find(|form| form.asked);
    let (latex, text) = asked.map_or((&answer.latex, &answer.text), |form| (&form.math.latex, &form.math.text));
    let decimal = answer
        .decimal
        .as_ref()
        .filter(|_| asked.is_none())
        .map(|decimal| view! { " " <span class="decimal">{math::inline(&decimal.latex, &decimal.text)}</span> });
    view! {
        <div class="headline line scrolls">
            <span class="exact">{math::full_size(latex, text)}</span>
            {decimal}
            {answer.approximate.then(|| view! { " " <span class="tag">{t!("rounded")}</span> })}
        </div>
    }
    .into_any()
}

fn other_forms(answer: &Answer) -> AnyView {
    let asked = answer.forms.iter().position(|form| form.asked);
    let form = |(index, form): (usize, &Form)| {
        let (label, latex, text) = match Some(index) == asked {
            true => (t!("That is"), &answer.latex, &answer.text),
            false => (&*form.label, &form.math.latex, &form.math.text),
        };
        view! { <p class="form scrolls"><span class="hint">{format!("{label}: ")}</span>{math::inline(latex, text)}</p> }
    };
    answer.forms.iter().enumerate().map(form).collect_view().into_any()
}

pub fn notes(reply: &Reply) -> AnyView {
    reply.notes.iter().map(|note| view! { <p class="note">{note.clone()}</p> }).collect_view().into_any()
}
