//! Questions that Longhand can answer, which are like the words in the box.

use leptos::prelude::*;
use longhand_formats::{Askable, Example};
use longhand_protocol::Request;

use super::Desk;
use crate::editor;
use crate::views::questions::{self, example_face};
use crate::widgets::after_pause;

const MOST: usize = 4;

pub fn suggestions(desk: Desk) -> AnyView {
    let all = questions::load();
    let typed = RwSignal::new(String::new());
    Effect::new(move || {
        let problem = desk.problem();
        after_pause(200, move || typed.set(problem));
    });
    let list = move || {
        let all = all.get()?.ok()?;
        let button = |(kind, example): (&Askable, &Example)| {
            let face = example_face(kind, example);
            let problem = example.problem.clone();
            let choose = move |_| {
                desk.open(Request::new(problem.clone()));
                editor::focus("problem");
            };
            view! { <li><button on:click=choose>{face}</button></li> }
        };
        let buttons: Vec<_> = all.like(&typed.read()).into_iter().take(MOST).map(button).collect();
        (!buttons.is_empty()).then(|| {
            view! {
                <section class="suggestions on-screen">
                    <p class="hint">{t!("Choose a question like yours, then put in your own numbers.")} " " {questions::link()}</p>
                    <ul class="examples" aria-label=t!("Suggestions")>{buttons}</ul>
                </section>
            }
        })
    };
    list.into_any()
}
