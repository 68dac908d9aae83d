//! Homework as a student does it: one question after another, kept on the device as it is written.

mod hand_in;
mod question;

use leptos::prelude::*;
use longhand_formats::homework::{Answer, HandIn, Homework, Rules};
use longhand_formats::{Address, Paper, Question, Sheet};
use longhand_protocol::Setting;
use longhand_protocol::page::SheetRequest;
use web_sys::js_sys::Date;

use crate::router::Router;
use crate::solver::ask;
use crate::storage;
use crate::widgets::notice;

/// What the parts of this view share.
#[derive(Clone, Copy)]
struct Book {
    work: RwSignal<HandIn>,
    rules: Rules,
    setting: Setting,
    is_kept: RwSignal<bool>,
}

impl Book {
    /// Starts from what is stored now, because another tab may have worked on other questions.
    fn change(self, change: impl FnOnce(&mut HandIn)) {
        let mut work = self.work.get_untracked();
        if let Some(stored) = storage::homework(&work.sheet).filter(|stored| stored.at > work.at) {
            work = stored;
        }
        change(&mut work);
        work.at = (Date::now() as u64).max(work.at + 1);
        self.is_kept.set(storage::keep_homework(&work));
        self.work.set(work);
    }

    fn answer(self, question: &Question) -> Answer {
        self.work.read().answers.get(&question.lines[0]).cloned().unwrap_or_default()
    }
}

pub fn show(address: &Address) -> AnyView {
    let (homework, damage) = Homework::read(address);
    let (title, text, sheet) = (homework.sheet.name().to_string(), homework.sheet.text.clone(), homework.fingerprint());
    let work = storage::homework(&sheet).unwrap_or(HandIn { sheet, title: title.clone(), ..HandIn::default() });
    let (rules, setting) = (homework.rules, homework.sheet.setting);
    let book = Book { work: RwSignal::new(work), rules, setting, is_kept: RwSignal::new(storage::has_room()) };
    let request = SheetRequest { text: text.clone() };
    let instructed = ask(move || Some(request.clone()));
    let paper = Memo::new(move |_| Some(Paper::new(&text, &instructed.answer()?)));
    let count =
        Memo::new(move |_| paper.read().as_ref().map_or(0, |own| own.questions.len().min(Sheet::MAX_EXERCISES)));

    // The place is in the address, so a reload comes back to it. One past the last question is the handing in.
    let place = RwSignal::new(address.get("n").parse().unwrap_or(1_usize).saturating_sub(1));
    let (router, base) = (Router::get(), address.clone().without("n"));
    router.unsettle();
    Effect::watch(
        move || place.get(),
        move |at, _, _| router.write(&base.clone().with("n", (at + 1).to_string())),
        false,
    );

    let is_tried = move |index: usize| {
        paper
            .read()
            .as_ref()
            .and_then(|own| own.questions.get(index))
            .is_some_and(|own| !book.answer(own).written().is_empty())
    };
    let tried = Memo::new(move |_| (0..count.get()).filter(|index| is_tried(*index)).count());
    let jump = move |index: usize| {
        let name = untrack(|| Some(paper.get()?.questions.get(index)?.name.clone())).unwrap_or_default();
        view! {
            <button class:tried=move || is_tried(index) aria-current=move || (place.get() == index).then_some("step") on:click=move |_| place.set(index)>
                {name} <span class="unseen">{move || is_tried(index).then(|| format!(", {}", t!("of a question": "begun")))}</span>
            </button>
        }
    };
    let page = move || {
        let (paper, index) = (paper.get()?, place.get());
        Some(untrack(|| match index < count.get() {
            true => question::question(book, &paper, index),
            false => hand_in::hand_in(book, count.get() - tried.get(), &paper.closing),
        }))
    };
    let onward = move || if place.get() + 1 == count.get() { t!("Go to handing in") } else { t!("Next question") };
    view! {
        {damage.map(|_| notice(t!("This link is cut off, so questions are missing. Ask your teacher for it again before you start.")))}
        <h1>{title}</h1>
        {move || instructed.complaint()}
        {move || (!book.is_kept.get()).then(|| notice(t!("This browser's storage is full or turned off. Hand in before you close this tab, or your work will be lost.")))}
        <nav class="places row" aria-label=t!("Questions")>
            {move || (0..count.get()).map(jump).collect_view()}
            <button aria-current=move || (place.get() >= count.get()).then_some("step") on:click=move |_| place.set(count.get())>{t!("Hand in")}</button>
        </nav>
        <label class="row">
            <progress max=count value=tried />
            <span class="hint">{move || t!("{done} of {all} begun", done = tried.get(), all = count.get())}</span>
        </label>
        {page}
        <Show when=move || { place.get() < count.get() }>
            <div class="row next-problem"><button class="primary" on:click=move |_| *place.write() += 1>{onward}</button></div>
        </Show>
        <p class="hint">{t!("Your work is kept on this device until you hand it in. What your teacher has held back is not locked: it is up to you.")}</p>
    }
    .into_any()
}
