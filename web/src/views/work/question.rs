//! One question of the homework, with as much help as the teacher allows.

use leptos::prelude::*;
use longhand_formats::homework::{Answer, When};
use longhand_formats::{Detail, Paper, WorkingLink, request};
use longhand_protocol::Status;
use longhand_protocol::page::WrittenRequest;

use super::Book;
use crate::math;
use crate::solver::ask;
use crate::views::check::{self, Event, Pad};
use crate::views::sheet::{headings, worked};
use crate::widgets::toggle;

pub(super) fn question(book: Book, paper: &Paper, index: usize) -> AnyView {
    let own = StoredValue::new(paper.questions[index].clone());
    let change = move |change: &dyn Fn(&mut Answer)| {
        book.change(|work| change(work.answers.entry(own.read_value().lines[0]).or_default()));
    };
    let has_attempted = Memo::new(move |_| book.answer(&own.read_value()).attempted);
    let has_lines = Memo::new(move |_| !book.answer(&own.read_value()).written().is_empty());
    let allows = move |when: When| when.allows(has_attempted.get());
    let solved = ask(move || Some(request(&own.read_value().problem, book.setting)));
    let written = ask(move || Some(WrittenRequest { texts: vec![own.read_value().wording.clone()] }));
    let above = own.read_value().context.clone();

    let can_be_marked = Memo::new(move |_| solved.answer().map(|reply| reply.status == Status::Solved));
    let lines = move || {
        let lines = untrack(|| book.answer(&own.read_value()).lines);
        Some(match can_be_marked.get()? {
            true => {
                let link = WorkingLink { lines, setting: book.setting, ..WorkingLink::new(&own.read_value().problem) };
                let pad =
                    Pad::new(link, Signal::derive(move || allows(book.rules.marks)), move |event, link| match event {
                        Event::Edited => change(&|answer| answer.lines.clone_from(&link.lines)),
                        Event::Entered => change(&Answer::enter),
                        Event::Hinted => change(&|answer| answer.hints = answer.hints.saturating_add(1)),
                    });
                check::working(pad, Signal::derive(move || allows(book.rules.hints)))
            }
            false => in_words(lines.join("\n"), move |text| {
                change(&|answer| answer.lines = text.lines().map(String::from).collect())
            }),
        })
    };

    let is_revealed = RwSignal::new(false);
    Effect::watch(move || is_revealed.get(), move |_, _, _| change(&|answer| answer.saw_solution = true), false);
    let has_solution = move || can_be_marked.get() == Some(true) || own.read_value().answer.is_some();
    let solution = move || match own.read_value().answer.clone() {
        Some(answer) => Some(view! { <p class="sheet-answer">{answer}</p> }.into_any()),
        None => Some(worked(&*solved.answer()?, Detail::Working)),
    };
    let waits = [book.rules.hints, book.rules.marks, book.rules.solutions].contains(&When::AfterAttempt);
    let attempt = move |_| {
        change(&|answer| {
            answer.enter();
            answer.attempted = true;
        });
    };
    view! {
        {headings(Memo::new(move |_| above.clone()))}
        <span class="marks">{own.read_value().written_marks.clone()}</span>
        <h2 class="question line scrolls set-question">
            <span class="number">{own.read_value().name.clone()} ". "</span>
            {move || Some(math::full_size_sentence(&written.answer()?.first()?.body))}
        </h2>
        {move || solved.complaint()}
        {lines}
        <div class="row">
            <Show when=move || waits && !has_attempted.get() && has_solution()>
                <button disabled=move || !has_lines.get() on:click=attempt>{t!("I have had my go")}</button>
            </Show>
            <Show when=move || allows(book.rules.solutions) && has_solution()>{toggle(t!("Show the solution"), is_revealed)}</Show>
        </div>
        <Show when=move || is_revealed.get()>{solution}</Show>
    }
    .into_any()
}

fn in_words(text: String, keep: impl Fn(String) + 'static) -> AnyView {
    view! {
        <label class="field">
            {t!("Your answer")}
            <textarea rows="5" maxlength="5000" prop:value=text on:input:target=move |event| keep(event.target().value()) />
        </label>
        <p class="hint">{t!("Your teacher marks this one.")}</p>
    }
    .into_any()
}
