//! A worksheet: a titled list of problems, all in one link.

mod exercise;
mod file;
mod generate;

pub use file::{FileOpener, OpenFileButton};
use leptos::prelude::*;
use longhand_formats::{Address, Detail, Exercise, Sheet};
use longhand_protocol::page::SheetRequest;

use crate::router::{Router, url};
use crate::solver::ask;
use crate::widgets::{Announcer, ShareLink, after_pause, choice, notice, toggle};

/// What the parts of this view share.
#[derive(Clone, Copy)]
struct Board {
    router: Router,
    sheet: RwSignal<Sheet>,
    exercises: Memo<Vec<Exercise>>,
    detail: Memo<Detail>,
    for_students: bool,
    /// How many of the listed problems have had their reply.
    finished: RwSignal<usize>,
}

impl Board {
    fn edit(self, change: impl FnOnce(&mut Sheet)) {
        self.sheet.update(change);
        self.router.write(&self.sheet.read_untracked().address());
    }
}

/// How many problems are listed beyond those that are finished. Listing thousands at once would freeze the page.
const AHEAD: usize = 50;

pub fn show(address: &Address) -> AnyView {
    let (sheet, damage) = Sheet::read(address);
    let for_students = sheet.for_students;
    let sheet = RwSignal::new(sheet);
    let instructed = ask(move || Some(SheetRequest { text: sheet.read().text.clone() }));
    let exercises = Memo::new(move |_| instructed.answer().map(|text| Exercise::list(&text)).unwrap_or_default());
    let detail = Memo::new(move |_| sheet.read().detail);
    let board = Board { router: Router::get(), sheet, exercises, detail, for_students, finished: RwSignal::new(0) };

    let count = Memo::new(move |_| exercises.read().len().min(Sheet::MAX_EXERCISES));
    let listed = Memo::new(move |_| count.get().min((board.finished.get() / AHEAD + 2) * AHEAD));
    let is_working = Memo::new(move |_| board.finished.get() < count.get());
    let announcer = Announcer::get();
    Effect::new(move || {
        if let (false, count @ 1..) = (is_working.get(), count.get()) {
            after_pause(800, move || announcer.say(format!("The worksheet is ready, with {count} in the list.")));
        }
    });
    let title =
        move || Some(sheet.read().title.clone()).filter(|title| !title.trim().is_empty()).unwrap_or("Worksheet".into());
    let too_many = move || {
        let line = exercises.read().get(Sheet::MAX_EXERCISES)?.lines[0];
        Some(notice(format!("A worksheet holds up to 2,000 problems, so those from line {line} on are left out.")))
    };

    view! {
        {damage.map(|damage| notice(damage.message()))}
        <h1>{title}</h1>
        {if for_students { student_header() } else { editor(board, Signal::derive(title)) }}
        {move || instructed.complaint()}
        {too_many}
        <label class="progress row" hidden=move || !is_working.get()>
            <progress max=count value=board.finished />
            <span class="hint">{move || format!("Worked {} of {}", board.finished.get(), count.get())}</span>
        </label>
        <ol class="exercises" aria-label="Worksheet">
            <For each=move || 0..listed.get() key=|index| *index children=move |index| exercise::exercise(board, index) />
        </ol>
    }
    .into_any()
}

fn student_header() -> AnyView {
    view! {
        <div class="row on-screen">
            <p class="hint grows">
                "The answers are held back so that you can try first. This is not a lock: anyone with the link can open them."
            </p>
            <button on:click=|_| _ = window().print()>"Print"</button>
        </div>
    }
    .into_any()
}

fn editor(board: Board, title: Signal<String>) -> AnyView {
    let (is_generating, is_sharing) = (RwSignal::new(false), RwSignal::new(false));
    let details = [(Detail::Questions, "Questions"), (Detail::Answers, "Answers"), (Detail::Working, "Full working")];
    view! {
        <div class="sheet-editor on-screen">
            <label class="field">
                "Title"
                <input
                    maxlength="200"
                    prop:value=move || board.sheet.read().title.clone()
                    on:input:target=move |event| board.edit(|sheet| sheet.title = event.target().value())
                />
            </label>
            <label class="field">
                "Problems, one on each line"
                <textarea
                    rows="6"
                    autocapitalize="off"
                    spellcheck="false"
                    placeholder="3/4 + 1/6\n2x + 5 = 17\nfactor x^2 - 9"
                    prop:value=move || board.sheet.read().text.clone()
                    on:input:target=move |event| board.edit(|sheet| sheet.text = event.target().value())
                />
            </label>
            <p class="hint">"A line such as “Factorise:” applies to the problems under it. End a line with a semicolon to carry a system on to the next. You can also drop a text file on this page."</p>
            <div class="row">
                {choice("Show", &details, move || board.detail.get(), move |detail| board.edit(|sheet| sheet.detail = detail))}
                <span class="grows" />
                {toggle("Generate", is_generating)}
                <OpenFileButton class="quiet" />
                <button class="quiet" on:click=|_| _ = window().print()>"Print"</button>
                {toggle("Share", is_sharing)}
            </div>
            <Show when=move || is_generating.get()>{generate::generate(board)}</Show>
            <Show when=move || is_sharing.get()>{share(board, title)}</Show>
        </div>
    }
    .into_any()
}

fn share(board: Board, title: Signal<String>) -> AnyView {
    let for_students = RwSignal::new(true);
    let link = Signal::derive(move || url(&Sheet { for_students: for_students.get(), ..board.sheet.get() }.address()));
    let readers = [(true, "Students"), (false, "Teachers")];
    let advice = move || match for_students.get() {
        true => "Students see the questions, with the answers held back. This is not a lock: they can open each one.",
        false => "Teachers see the worksheet as you do, and can change their own copy.",
    };
    view! {
        <div class="panel">
            <div class="setting">
                <span>"This link is for"</span>
                {choice("This link is for", &readers, move || for_students.get(), move |chosen| for_students.set(chosen))}
            </div>
            <p class="hint">{advice}</p>
            <ShareLink url=link title />
        </div>
    }
    .into_any()
}
