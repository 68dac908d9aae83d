//! A worksheet: a titled list of problems, all in one link.

mod assign;
mod editor;
mod exercise;
mod export;
mod file;
mod generate;
mod paper;
mod saved;

pub use exercise::{headings, worked};
pub use export::exports;
pub use file::{FileOpener, OpenFileButton};
pub use generate::fresh_problems;
use leptos::prelude::*;
use longhand_formats::words::translated;
use longhand_formats::{Address, Detail, Paper, Sheet};
use longhand_protocol::Setting;
use longhand_protocol::page::SheetRequest;
pub use paper::{another, paper_of};

use crate::router::Router;
use crate::solver::ask;
use crate::storage::{self, NO_ROOM};
use crate::views::practice::random_seed;
use crate::widgets::{Announcer, after_pause, notice};

/// What the parts of this view share.
#[derive(Clone, Copy)]
struct Board {
    router: Router,
    sheet: RwSignal<Sheet>,
    /// The questions, once the solver has said what the text's lines are.
    paper: Memo<Paper>,
    detail: Memo<Detail>,
    setting: Memo<Setting>,
    for_students: bool,
    /// How many of the listed problems have had their reply.
    finished: RwSignal<usize>,
    is_listing: RwSignal<bool>,
    is_kept: RwSignal<bool>,
    /// Whether each question shows the buttons that move and replace it.
    is_arranging: RwSignal<bool>,
}

impl Board {
    fn edit(self, change: impl FnOnce(&mut Sheet)) {
        self.sheet.update(|sheet| {
            change(sheet);
            if sheet.id.is_empty() {
                sheet.id = random_seed().to_string();
            }
        });
        let sheet = self.sheet.read_untracked();
        self.router.write(&sheet.address());
        if !sheet.for_students && !sheet.text.trim().is_empty() {
            self.is_kept.set(storage::keep_sheet(&sheet));
        }
    }

    fn count(self) -> usize {
        self.paper.read().questions.len().min(Sheet::MAX_EXERCISES)
    }
}

/// A heading that ends the reach of any instruction above it.
fn divider() -> &'static str {
    t!("Further questions:")
}

/// How many problems are listed beyond those that are finished. Listing thousands at once would freeze the page.
const AHEAD: usize = 50;

pub fn show(address: &Address) -> AnyView {
    let (mut sheet, damage) = Sheet::read(address);
    if sheet.text.is_empty() {
        sheet.setting = storage::setting();
    }
    let for_students = sheet.for_students;
    let sheet = RwSignal::new(sheet);
    let instructed = ask(move || Some(SheetRequest { text: sheet.read().text.clone() }));
    let paper = Memo::new(move |_| {
        instructed.answer().map(|own| Paper::new(&sheet.read_untracked().text, &own)).unwrap_or_default()
    });
    let detail = Memo::new(move |_| sheet.read().detail);
    let board = Board {
        router: Router::get(),
        sheet,
        paper,
        detail,
        setting: Memo::new(move |_| sheet.read().setting),
        for_students,
        finished: RwSignal::new(0),
        is_listing: instructed.is_waiting,
        is_kept: RwSignal::new(true),
        is_arranging: RwSignal::new(false),
    };

    let count = Memo::new(move |_| board.count());
    let listed = Memo::new(move |_| count.get().min((board.finished.get() / AHEAD + 2) * AHEAD));
    let is_working = Memo::new(move |_| board.finished.get() < count.get());
    let announcer = Announcer::get();
    Effect::new(move || {
        if let (false, count @ 1..) = (is_working.get(), count.get()) {
            after_pause(800, move || announcer.say(t!("The worksheet is ready, with {count} in the list.", count)));
        }
    });
    let title = move || sheet.read().name().to_string();
    let key_name = move || match detail.get() {
        Detail::Answers if !for_students => Some(t!("Answer key")),
        Detail::Working if !for_students => Some(t!("Worked answers")),
        _ => None,
    };
    let is_name_line = |line: &str| {
        ["Name", t!("Name")].iter().any(|word| line.trim().to_lowercase().starts_with(&word.to_lowercase()))
    };
    let has_own_name_line = move || sheet.read().text.lines().any(is_name_line);
    let needs_name_line = move || key_name().is_none() && !has_own_name_line();
    let closing_lines = Memo::new(move |_| paper.read().closing.clone());
    let too_many = move || {
        let line = paper.read().questions.get(Sheet::MAX_EXERCISES)?.lines[0];
        Some(notice(t!("A worksheet holds up to 2,000 problems, so those from line {line} on are left out.", line)))
    };

    let last_sheet = move || {
        let link = (!for_students && sheet.read().text.trim().is_empty()).then(storage::last_sheet)??;
        let link = Address::parse(&link).to_string();
        Some(view! { <p class="on-screen"><a href=link>{t!("Reopen the last worksheet that you edited")}</a></p> })
    };

    view! {
        {damage.map(|damage| notice(damage.message()))}
        <h1>{title}</h1>
        {last_sheet}
        {move || key_name().map(|name| view! { <h2 class="on-paper">{name}</h2> })}
        {move || needs_name_line().then(|| view! { <p class="name-line on-paper"><span>{t!("Name")}</span> <span>{t!("Date")}</span></p> })}
        {if for_students { student_header(board) } else { editor::editor(board, Signal::derive(title)) }}
        {move || instructed.complaint()}
        {too_many}
        {move || (!board.is_kept.get()).then(|| notice(translated(NO_ROOM)))}
        <label class="progress row" hidden=move || !is_working.get()>
            <progress max=count value=board.finished />
            <span class="hint">{move || t!("Worked {done} of {all}", done = board.finished.get(), all = count.get())}</span>
        </label>
        <ol class="exercises" aria-label=t!("Worksheet")>
            <For each=move || 0..listed.get() key=|index| *index children=move |index| exercise::exercise(board, index) />
        </ol>
        {exercise::headings(closing_lines)}
    }
    .into_any()
}

/// Waits for every problem, so that none prints as a blank.
fn print_button(board: Board, class: &'static str) -> AnyView {
    let (is_wanted, opener) = (RwSignal::new(false), expect_context::<FileOpener>());
    Effect::new(move || {
        let count = board.count();
        if is_wanted.get() && !board.is_listing.get() && board.finished.get() >= count {
            is_wanted.set(false);
            request_animation_frame(|| _ = window().print());
        }
    });
    view! { <button class=class disabled=opener.is_reading on:click=move |_| is_wanted.set(true)>{t!("Print")}</button> }
        .into_any()
}

fn student_header(board: Board) -> AnyView {
    view! {
        <div class="row on-screen">
            <p class="hint grows">
                {t!("The answers are held back so that you can try first. This is not a lock: anyone with the link can open them.")}
            </p>
            {print_button(board, "")}
        </div>
    }
    .into_any()
}
