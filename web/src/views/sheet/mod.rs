//! A worksheet: a titled list of problems, all in one link.

mod editor;
mod exercise;
mod file;
mod generate;

pub use file::{FileOpener, OpenFileButton};
use leptos::prelude::*;
use longhand_formats::{Address, Detail, Exercise, Sheet};
use longhand_protocol::page::SheetRequest;

use crate::router::Router;
use crate::solver::ask;
use crate::storage;
use crate::widgets::{Announcer, after_pause, notice};

/// What the parts of this view share.
#[derive(Clone, Copy)]
struct Board {
    router: Router,
    sheet: RwSignal<Sheet>,
    /// Each with the instruction of its heading, as it is to be solved.
    exercises: Memo<Vec<Exercise>>,
    /// The text that those come from.
    lines: Memo<Vec<String>>,
    /// The last line that the teacher has numbered, and its number.
    last_number: Memo<Option<(usize, usize)>>,
    detail: Memo<Detail>,
    for_students: bool,
    /// How many of the listed problems have had their reply.
    finished: RwSignal<usize>,
    is_listing: RwSignal<bool>,
}

impl Board {
    fn edit(self, change: impl FnOnce(&mut Sheet)) {
        self.sheet.update(change);
        let sheet = self.sheet.read_untracked();
        self.router.write(&sheet.address());
        if !sheet.for_students && !sheet.text.trim().is_empty() {
            storage::keep_sheet(&sheet);
        }
    }

    /// The headings and instructions between this problem and the one before it.
    fn lines_before(self, index: usize) -> Vec<String> {
        let (exercises, lines) = (self.exercises.read(), self.lines.read());
        let after = index.checked_sub(1).and_then(|before| exercises.get(before)).map_or(0, |before| before.lines[1]);
        let end = exercises.get(index).map_or(lines.len(), |exercise| exercise.lines[0] - 1);
        lines
            .iter()
            .take(end)
            .skip(after)
            .filter(|line| line.contains(char::is_alphanumeric))
            .take(MOST_HEADINGS)
            .cloned()
            .collect()
    }

    /// A number for a problem that has none. It carries on from the teacher's last, and never clashes with theirs.
    fn spare_number(self, index: usize) -> Option<usize> {
        let Some((line, number)) = self.last_number.get() else { return Some(index + 1) };
        let exercises = self.exercises.read();
        let numbered = exercises.binary_search_by_key(&line, |exercise| exercise.lines[0]).ok()?;
        (index > numbered).then(|| number + index - numbered)
    }

    /// A problem in the teacher's own words.
    fn as_typed(self, index: usize) -> Option<String> {
        let [first, last] = self.exercises.read().get(index)?.lines;
        let lines = self.lines.read();
        let own = lines.get(first - 1..last)?.iter().map(|line| line.trim_end_matches(';'));
        Some(own.filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n"))
    }
}

/// The 4 of `4. `, `4b) ` or `Q4 `.
fn number_of(line: &str) -> Option<usize> {
    let (label, _) = line.split_once([' ', '\t'])?;
    let digits = label.trim_start_matches(['Q', 'q']).split(|next: char| !next.is_ascii_digit()).next()?;
    (label.ends_with(['.', ')']) && !label.contains('(') || label.starts_with('Q'))
        .then(|| digits.parse::<u16>().ok().map(usize::from))?
}

/// A heading that ends the reach of any instruction above it.
const DIVIDER: &str = "Further questions:";

/// Of one run of lines that are not problems.
const MOST_HEADINGS: usize = 50;

/// How many problems are listed beyond those that are finished. Listing thousands at once would freeze the page.
const AHEAD: usize = 50;

pub fn show(address: &Address) -> AnyView {
    let (sheet, damage) = Sheet::read(address);
    let for_students = sheet.for_students;
    let sheet = RwSignal::new(sheet);
    let instructed = ask(move || Some(SheetRequest { text: sheet.read().text.clone() }));
    let exercises = Memo::new(move |_| instructed.answer().map(|text| Exercise::list(&text)).unwrap_or_default());
    let lines = Memo::new(move |_| {
        instructed.answer();
        sheet.read_untracked().text.lines().map(|line| line.trim().to_string()).collect::<Vec<_>>()
    });
    let last_number =
        Memo::new(move |_| (1..).zip(&*lines.read()).filter_map(|(at, line)| Some((at, number_of(line)?))).last());
    let detail = Memo::new(move |_| sheet.read().detail);
    let board = Board {
        router: Router::get(),
        sheet,
        exercises,
        lines,
        last_number,
        detail,
        for_students,
        finished: RwSignal::new(0),
        is_listing: instructed.is_waiting,
    };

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
    let key_name = move || match detail.get() {
        Detail::Answers if !for_students => Some("Answer key"),
        Detail::Working if !for_students => Some("Worked answers"),
        _ => None,
    };
    let has_own_name_line = move || lines.read().iter().any(|line| line.to_lowercase().starts_with("name"));
    let needs_name_line = move || key_name().is_none() && !has_own_name_line();
    let closing_lines = Memo::new(move |_| board.lines_before(exercises.read().len()));
    let too_many = move || {
        let line = exercises.read().get(Sheet::MAX_EXERCISES)?.lines[0];
        Some(notice(format!("A worksheet holds up to 2,000 problems, so those from line {line} on are left out.")))
    };

    let last_sheet = move || {
        let link = (!for_students && sheet.read().text.trim().is_empty()).then(storage::last_sheet)??;
        let link = Address::parse(&link).to_string();
        Some(view! { <p class="on-screen"><a href=link>"Reopen the last worksheet that you edited"</a></p> })
    };

    view! {
        {damage.map(|damage| notice(damage.message()))}
        <h1>{title}</h1>
        {last_sheet}
        {move || key_name().map(|name| view! { <h2 class="on-paper">{name}</h2> })}
        {move || needs_name_line().then(|| view! { <p class="name-line on-paper"><span>"Name"</span> <span>"Date"</span></p> })}
        {if for_students { student_header(board) } else { editor::editor(board, Signal::derive(title)) }}
        {move || instructed.complaint()}
        {too_many}
        <label class="progress row" hidden=move || !is_working.get()>
            <progress max=count value=board.finished />
            <span class="hint">{move || format!("Worked {} of {}", board.finished.get(), count.get())}</span>
        </label>
        <ol class="exercises" aria-label="Worksheet">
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
        let count = board.exercises.read().len().min(Sheet::MAX_EXERCISES);
        if is_wanted.get() && !board.is_listing.get() && board.finished.get() >= count {
            is_wanted.set(false);
            request_animation_frame(|| _ = window().print());
        }
    });
    view! { <button class=class disabled=opener.is_reading on:click=move |_| is_wanted.set(true)>"Print"</button> }
        .into_any()
}

fn student_header(board: Board) -> AnyView {
    view! {
        <div class="row on-screen">
            <p class="hint grows">
                "The answers are held back so that you can try first. This is not a lock: anyone with the link can open them."
            </p>
            {print_button(board, "")}
        </div>
    }
    .into_any()
}
