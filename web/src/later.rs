//! The part of the page that a first solution does not need. The build moves whatever only `REST` reaches into a
//! file of its own, so to name one of these functions anywhere else makes the first download larger.

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_formats::export::Format;
use longhand_formats::words::translated;
use longhand_formats::{Address, Visit};
use longhand_protocol::page::PlotRequest;
use longhand_protocol::{Math, Reply, Step};
use wasm_split_helpers::{SplitLoaderError, wasm_split};
use web_sys::File;

use crate::reader::PictureOpener;
use crate::views::sheet::FileOpener;
use crate::views::solve::Desk;
use crate::views::{Show, backup, check, class, history, practice, questions, reference, sheet, solve, work};

pub struct Rest {
    pub check: fn(&Address) -> AnyView,
    pub practice: fn(&Address) -> AnyView,
    pub sheet: fn(&Address) -> AnyView,
    pub reference: fn(&Address) -> AnyView,
    pub history: fn(&Address) -> AnyView,
    pub work: fn(&Address) -> AnyView,
    pub class: fn(&Address) -> AnyView,
    pub questions: fn(&Address) -> AnyView,
    pub backup: fn(&Address) -> AnyView,
    pub controls: fn(Desk) -> AnyView,
    pub suggestions: fn(Desk) -> AnyView,
    pub book_step: fn(&Reply, usize) -> AnyView,
    pub line_copier: fn(Format, Math) -> AnyView,
    pub held_back: fn(Desk) -> AnyView,
    pub for_printing: fn(Vec<Step>, String) -> AnyView,
    pub next_problem: fn(Desk) -> AnyView,
    pub visual_editor: fn(Desk) -> AnyView,
    pub pen: fn(Desk, RwSignal<bool>) -> AnyView,
    pub matrix_grid: fn(Desk, RwSignal<bool>) -> AnyView,
    pub pictures: fn(Memo<Option<PlotRequest>>) -> AnyView,
    pub why: fn(&str, RwSignal<bool>) -> AnyView,
    pub rule: fn(&str) -> AnyView,
    pub remember: fn(Visit, &str),
    pub picture_dialog: fn(PictureOpener, &File) -> AnyView,
    pub read_file: fn(FileOpener, File),
    pub file_question: fn(FileOpener) -> AnyView,
}

static REST: Rest = Rest {
    check: check::show,
    practice: practice::show,
    sheet: sheet::show,
    reference: reference::show,
    history: history::show,
    work: |address| seldom(|views| views.work, address),
    class: |address| seldom(|views| views.class, address),
    questions: questions::show,
    backup: |address| seldom(|views| views.backup, address),
    controls: solve::controls,
    suggestions: solve::suggestions,
    book_step: crate::solution::book_step,
    line_copier: crate::solution::line_copier,
    held_back: solve::held_back,
    for_printing: crate::solution::for_printing,
    next_problem: solve::next_problem,
    visual_editor: solve::visual_editor,
    pen: solve::pen,
    matrix_grid: solve::matrix_grid,
    pictures: crate::pictures::pictures,
    why: crate::rules::why,
    rule: crate::rules::explanation,
    remember: crate::storage::remember,
    picture_dialog: PictureOpener::dialog,
    read_file: FileOpener::read,
    file_question: FileOpener::question,
};

#[wasm_split(page_rest, fallible)]
fn fetch_rest() -> Result<&'static Rest, SplitLoaderError> {
    Ok(&REST)
}

/// The views that most visits never open, which have a file of their own.
struct Seldom {
    work: Show,
    class: Show,
    backup: Show,
}

#[wasm_split(page_seldom, fallible)]
fn fetch_seldom() -> Result<&'static Seldom, SplitLoaderError> {
    Ok(&Seldom { work: work::show, class: class::show, backup: backup::show })
}

fn seldom(find: fn(&Seldom) -> Show, address: &Address) -> AnyView {
    let (arrived, address) = (RwSignal::new(None), address.clone());
    let fetch = move || spawn_local(async move { _ = arrived.try_set(Some(fetch_seldom().await.ok().map(find))) });
    fetch();
    let content = move || match arrived.get()? {
        Some(show) => Some(untrack(|| show(&address))),
        None => Some(crate::widgets::failure(translated(NOT_LOADED), fetch)),
    };
    content.into_any()
}

type Task = Box<dyn FnOnce(Option<&Rest>)>;

pub const NOT_LOADED: &str =
    english!("This part of Longhand could not be loaded. Check your connection, or reload the page.");

#[derive(Clone, Copy)]
pub struct Later(RwSignal<State>);

#[derive(Clone, Copy)]
enum State {
    Awaited,
    Loaded(&'static Rest),
    Failed,
}

impl Later {
    pub fn provide() -> Self {
        let later = Self(RwSignal::new(State::Awaited));
        provide_context(later);
        later
    }

    async fn load(self) -> Option<&'static Rest> {
        let rest = fetch_rest().await.ok();
        // Whatever is showing would be built again if the signal were set a second time.
        if !matches!(self.0.get_untracked(), State::Loaded(_)) {
            self.0.set(rest.map_or(State::Failed, State::Loaded));
        }
        rest
    }

    /// Runs a task with the rest of the page, at once if that has arrived, and with `None` if it cannot be loaded.
    pub fn run(self, task: impl FnOnce(Option<&Rest>) + 'static) {
        match self.0.get_untracked() {
            State::Loaded(rest) => task(Some(rest)),
            _ => self.run_after_loading(Box::new(task)),
        }
    }

    fn run_after_loading(self, task: Task) {
        spawn_local(async move { task(self.load().await) });
    }

    fn start(self) {
        self.run(|_| {});
    }
}

/// Shows something from the rest of the page, at once if that has arrived.
pub fn later(show: impl Fn(&Rest) -> AnyView + Send + Sync + 'static) -> AnyView {
    when_loaded(Box::new(show), true)
}

/// The same for an extra that nobody has asked for, and so nobody is told that it could not be loaded.
pub fn later_if_possible(show: impl Fn(&Rest) -> AnyView + Send + Sync + 'static) -> AnyView {
    when_loaded(Box::new(show), false)
}

fn when_loaded(show: Box<dyn Fn(&Rest) -> AnyView + Send + Sync>, is_asked_for: bool) -> AnyView {
    let later: Later = expect_context();
    later.start();
    let content = move || match later.0.get() {
        State::Loaded(rest) => untrack(|| show(rest)),
        State::Failed if is_asked_for => crate::widgets::failure(translated(NOT_LOADED), move || later.start()),
        _ => ().into_any(),
    };
    content.into_any()
}
