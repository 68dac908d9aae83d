//! The box that the problem is typed in, and what is said about how it was read.

use leptos::html;
use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_protocol::{Piece, Status};
use wasm_bindgen::closure::Closure;

use super::Desk;
use crate::editor::{self, MathBox};
use crate::later::later;
use crate::views::sheet::OpenFileButton;
use crate::widgets::{notice, toggle};
use crate::{browser, solution};

pub(super) fn input(desk: Desk) -> AnyView {
    let is_visual = RwSignal::new(false);
    let error = move || desk.asked.answer().filter(|reply| reply.status == Status::Invalid);

    // A link to a problem opens without the keyboard.
    if desk.link.read_untracked().request.problem.is_empty() {
        editor::focus("problem");
    }
    let on_enter = move || {
        desk.keep();
        // On a phone the keyboard covers the answer.
        if window().match_media("(pointer: coarse)").ok().flatten().is_some_and(|query| query.matches()) {
            editor::find("problem").inspect(|text_box| _ = text_box.blur());
        }
    };
    let fault = Signal::derive(move || error().filter(|_| !desk.asked.is_waiting.get())?.span);
    let reading = move || match error() {
        Some(reply) => Some(view! { <p class="error">{reply.message.clone()}</p> }.into_any()),
        None => desk.asked.answer().and_then(|reply| solution::question(&reply)),
    };

    // The listener is not on `MathBox`, because Leptos never removes one from a component that it builds again.
    view! {
        <div class="problem" on:change=move |_| desk.keep()>
            <div class="problem-head">
                <label for="problem">"Problem"</label>
                {toggle("Visual editor", is_visual)}
                <OpenFileButton class="quiet" />
                <crate::reader::PictureButtons />
            </div>
            {move || is_visual.get().then(|| later(move |rest| (rest.visual_editor)(desk)))}
            <MathBox
                id="problem"
                text=Signal::derive(move || desk.problem())
                fault
                placeholder="Type or paste a problem"
                on_input=move |text| desk.type_problem(text)
                on_enter
            />
            {editor::keys("problem")}
            <div id="problem-reading" class="reading">{reading}</div>
        </div>
    }
    .into_any()
}

/// It starts with the whole question, words and all. MathLive writes LaTeX into the box, and the solver reads that.
pub fn visual_editor(desk: Desk) -> AnyView {
    let host = NodeRef::<html::Div>::new();
    let has_failed = RwSignal::new(false);
    let in_latex = |piece: &Piece| piece.latex.clone().unwrap_or_else(|| format!("\\text{{{}}}", piece.text));
    let latex: String =
        desk.asked.answer().map(|reply| reply.question.iter().map(in_latex).collect()).unwrap_or_default();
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
