//! "How this was read": tokens, brackets, the tree and the postfix form.

use leptos::prelude::*;
use longhand_formats::Opening;
use longhand_protocol::page::{InspectRequest, Tree};
use longhand_protocol::{Math, Request};

use super::Desk;
use crate::math;
use crate::solver::ask;

pub(super) fn structure(desk: Desk) -> AnyView {
    // The problem, and then the line after each step.
    let lines = Memo::new(move |_| -> Vec<Math> {
        let Some(reply) = desk.asked.answer() else { return vec![] };
        reply.reading.iter().chain(reply.steps.iter().map(|step| &step.result)).cloned().collect()
    });
    let position = RwSignal::new(0_usize);
    Effect::new(move || {
        lines.track();
        position.set(if desk.link.read().opening == Opening::AllSteps { 0 } else { desk.reached.get() });
    });
    let line = move |index: usize| lines.read().get(index).cloned();
    let first = ask(move || Some(InspectRequest { line: line(0)?.text }));
    let present = ask(move || Some(InspectRequest { line: line(position.get())?.text }));
    let postfix = ask(move || Some(Request::new(format!("postfix {}", line(0)?.text))));

    let token = |[text, kind]: [String; 2]| view! { <li><code>{text}</code> " " <span class="hint">{kind}</span></li> };
    let tree = move || {
        Some(match &present.answer()?.tree {
            Some(tree) => view! { <ul class="tree">{branch(tree)}</ul> }.into_any(),
            None => view! { <p class="hint">{t!("I can't draw this line as a tree.")}</p> }.into_any(),
        })
    };
    let postfix_form = move || {
        let reply = postfix.answer()?;
        let tables = reply.steps.iter().filter_map(|step| step.figure.as_ref());
        Some(view! {
            <h3>{t!("Postfix form")}</h3>
            <p><code>{reply.answer.as_ref()?.text.clone()}</code></p>
            {tables.map(|table| math::line("figure", &table.latex, &table.text)).collect_view()}
        })
    };
    let slider_label = move || match position.get() {
        0 => t!("Before the first step").into(),
        number => t!("After step {number}", number),
    };

    view! {
        <h3>{t!("Tokens")}</h3>
        <ol class="tokens">{move || first.answer().map(|read| read.tokens.iter().cloned().map(token).collect_view())}</ol>
        <h3>{t!("With every bracket")}</h3>
        <p><code>{move || first.answer().map(|read| read.bracketed.clone())}</code></p>
        <h3>{t!("Expression tree")}</h3>
        <label class="setting" hidden=move || { lines.read().len() < 2 }>
            {slider_label}
            <input
                type="range"
                max=move || lines.read().len().saturating_sub(1)
                prop:value=position
                on:input:target=move |event| position.set(event.target().value().parse().unwrap_or(0))
            />
        </label>
        {move || line(position.get()).map(|line| math::line("centred", &line.latex, &line.text))}
        <div class="scrolls">{tree}</div>
        {postfix_form}
    }
    .into_any()
}

fn branch(tree: &Tree) -> AnyView {
    let branches =
        (!tree.branches.is_empty()).then(|| view! { <ul>{tree.branches.iter().map(branch).collect_view()}</ul> });
    view! { <li><span>{tree.label.clone()}</span>{branches}</li> }.into_any()
}
