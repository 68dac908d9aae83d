//! The links to hand out, and each version's key.

use leptos::prelude::*;
use longhand_formats::homework::{Class, Homework};
use longhand_formats::{Detail, Paper, Question, Sheet};
use longhand_protocol::page::SheetRequest;

use super::Register;
use crate::router::url;
use crate::solver::ask;
use crate::views::sheet::exports;
use crate::widgets::{CopyButton, ShareLink, toggle};

pub(super) fn links(register: Register) -> AnyView {
    let versions =
        Memo::new(move |_| register.class.read().as_ref().map(|own| own.versions.clone()).unwrap_or_default());
    let homework = Memo::new(move |_| Class { versions: versions.get(), ..Class::default() }.homework());
    let is_open = RwSignal::new(register.class.read().as_ref().is_some_and(|own| own.hand_ins.is_empty()));
    let listed = move || {
        let each = |own: &Homework| format!("{}\t{}\n", own.sheet.name(), url(&own.students_address()));
        homework.read().iter().map(each).collect::<String>()
    };
    let title = Signal::derive(move || register.class.read().as_ref().map(|own| own.title.clone()).unwrap_or_default());
    let sheets = Signal::derive(move || homework.get().into_iter().map(|own| own.sheet).collect());
    view! {
        <div class="row on-screen">{toggle(t!("Links and keys"), is_open)}</div>
        <Show when=move || is_open.get()>
            <section class="panel" aria-label=t!("Links and keys")>
                {move || homework.with(|all| all.iter().map(|own| version(own, all)).collect_view())}
                {move || (homework.read().len() > 1).then(|| view! { <p><CopyButton label=t!("Copy every link") text=listed /></p> })}
                <p class="hint">{t!("Every version and its key, in one file:")}</p>
                {exports(title, sheets)}
            </section>
        </Show>
    }
    .into_any()
}

fn version(own: &Homework, all: &[Homework]) -> AnyView {
    let (link, title) = (url(&own.students_address()), own.sheet.name().to_string());
    let page = |detail| Sheet { detail, id: String::new(), ..own.sheet.clone() }.address().to_string();
    let is_open = RwSignal::new(all.len() <= 2);
    let share = Signal::stored(link);
    let name = Signal::stored(title.clone());
    // A question keeps its numbers if no other like it was found, or if it has the teacher's own answer.
    let (first, text, is_first) = (all[0].sheet.text.clone(), own.sheet.text.clone(), own == &all[0]);
    let request = SheetRequest { text: text.clone() };
    let instructed = ask(move || (!is_first && is_open.get()).then(|| request.clone()));
    let remark = move || {
        let is_shared = |own: &Question| {
            own.wording.lines().all(|line| {
                first.lines().any(|old| {
                    old.trim()
                        .strip_prefix(line)
                        .is_some_and(|rest| [&own.written_marks, ""].contains(&rest.trim_matches([' ', ';'])))
                })
            })
        };
        let questions = Paper::new(&text, &instructed.answer()?).questions;
        let shared: Vec<String> = questions.iter().filter(|own| is_shared(own)).map(|own| own.name.clone()).collect();
        (!shared.is_empty())
            .then(|| view! { <p class="hint">{t!("The same as in the first version: {questions}.", questions = shared.join(", "))}</p> })
    };
    view! {
        <div class="version">
            <div class="row">
                <strong class="grows">{title}</strong>
                <a href=page(Detail::Questions)>{t!("Sheet")}</a>
                <a href=page(Detail::Answers)>{t!("Key")}</a>
                {toggle(t!("Students' link"), is_open)}
            </div>
            {remark}
            <Show when=move || is_open.get()><ShareLink url=share title=name /></Show>
        </div>
    }
    .into_any()
}
