//! Check my work: a student's own lines, each marked as it is finished.

mod hints;
mod line;
mod problem;
mod record;

use std::sync::Arc;

use leptos::prelude::*;
pub use line::marked_line;
use longhand_formats::{Address, Coach, Mastery, Reason, SolutionLink, WorkingLink};
use longhand_protocol::tutor::{MarkedLine, Marking, PracticeRequest, WorkRequest};

use crate::router::{Router, url};
use crate::solver::{Asked, ask};
use crate::views::practice::{self, NewProblem, NextProblem};
use crate::widgets::{ShareLink, notice, shared_note, toggle};
use crate::{editor, math, storage};

/// What the student has just done.
#[derive(Clone, Copy, PartialEq)]
pub enum Event {
    Edited,
    Entered,
    Hinted,
}

/// A student's lines, wherever they are kept.
#[derive(Clone, Copy)]
pub struct Pad {
    link: RwSignal<WorkingLink>,
    report: Callback<Event>,
    asked: Asked<Marking>,
    /// The newest marking, with the work that it is of.
    marked: Memo<Option<(Vec<String>, Arc<Marking>)>>,
    shows_marks: Signal<bool>,
    /// The line that is half written. Neither it nor those after it show a mark.
    draft: RwSignal<Option<usize>>,
    /// The line that was last handed in here, as opposed to arriving in a link.
    handed_in: RwSignal<Option<usize>>,
    /// The box that the maths keys are under. `None` is the problem's.
    active: RwSignal<Option<usize>>,
    /// Whether the lines are written with a pen, in place of those keys.
    uses_pen: RwSignal<bool>,
}

impl Pad {
    pub fn new(
        link: WorkingLink,
        shows_marks: Signal<bool>,
        keep: impl Fn(Event, &WorkingLink) + Send + Sync + 'static,
    ) -> Self {
        let has_problem = |link: &WorkingLink| !link.problem.trim().is_empty();
        let starts_at = (has_problem(&link) && link.lines.is_empty()).then_some(0);
        if link.lines.is_empty() {
            editor::focus(starts_at.map_or("given".into(), line::id));
        }
        let link = RwSignal::new(link);
        let asked = ask(move || {
            let link = link.read();
            has_problem(&link).then(|| WorkRequest::new(link.work(usize::MAX)).ongoing().in_setting(link.setting))
        });
        let pad = Self {
            link,
            report: Callback::new(move |event| keep(event, &link.get_untracked())),
            asked,
            marked: Memo::new(move |_| Some((link.read_untracked().work(usize::MAX), asked.answer()?))),
            shows_marks,
            draft: RwSignal::new(None),
            handed_in: RwSignal::new(None),
            active: RwSignal::new(starts_at),
            uses_pen: RwSignal::new(false),
        };
        record::follow(pad);
        pad
    }

    fn edit(self, change: impl FnOnce(&mut WorkingLink)) {
        self.link.update(change);
        self.report.run(Event::Edited);
    }

    fn is_finished(self) -> bool {
        self.settled().is_some_and(|marking| marking.finished)
    }

    /// The marking of the problem and its first `count` lines, unless they have changed since.
    fn marking_through(self, count: usize) -> Option<(usize, Arc<Marking>)> {
        let (work, (marked, marking)) = (self.link.read().work(count), self.marked.get()?);
        marked.starts_with(&work).then_some((work.len() - 1, marking))
    }

    fn mark(self, index: usize) -> Option<MarkedLine> {
        self.link.read().lines.get(index).filter(|line| !line.trim().is_empty())?;
        let (position, marking) = self.marking_through(index + 1)?;
        marking.lines.get(position).cloned()
    }

    /// The marking of the whole working, while no line is half written.
    fn settled(self) -> Option<Arc<Marking>> {
        let (last, marking) =
            self.marking_through(usize::MAX).filter(|_| self.draft.get().is_none() && self.shows_marks.get())?;
        (last > 0 && marking.lines.len() == last + 1).then_some(marking)
    }
}

pub fn show(address: &Address) -> AnyView {
    let (router, mut link) = (Router::get(), WorkingLink::read(address));
    if link.problem.is_empty() {
        link.setting = storage::setting();
    }
    let pad = Pad::new(link, true.into(), move |event, link| match event {
        Event::Edited => router.write(&link.address()),
        Event::Hinted => record::add_help(link),
        Event::Entered => record::remember(link),
    });
    // To go Back to the same problem with fewer lines would look like losing them.
    router.unsettle();
    let link = pad.link;
    let has_problem = Memo::new(move |_| !link.read().problem.trim().is_empty());
    let note = Memo::new(move |_| link.read().note.clone());
    let reason = Memo::new(move |_| link.with(|own| (own.why.clone(), own.practice.clone())));
    view! {
        <h1>{t!("Check my work")}</h1>
        {move || shared_note(note.get())}
        {move || reason.with(|_| practice::why(&link.read_untracked()))}
        <p class="hint on-screen">{t!("Write your own steps, by any method. Press Enter after each line to have it marked.")}</p>
        {problem::problem(pad)}
        <Show when=move || has_problem.get()>{working(pad, true.into())} {onward(pad)}</Show>
    }
    .into_any()
}

/// The lines, with where they stand and the hints.
pub fn working(pad: Pad, has_hints: Signal<bool>) -> AnyView {
    let (link, is_finished) = (pad.link, Memo::new(move |_| pad.is_finished()));
    // There is an empty line to write on, until the working is finished.
    let rows = Memo::new(move |_| {
        let written = link.read().lines.iter().rposition(|line| !line.trim().is_empty()).map_or(0, |last| last + 1);
        let is_typing_last = pad.draft.get().is_some_and(|draft| draft + 1 == written);
        let needs_spare = !is_typing_last && !is_finished.get();
        (written + usize::from(needs_spare))
            .max(pad.draft.get().map_or(0, |draft| draft + 1))
            .min(WorkingLink::MAX_LINES)
    });
    let is_full = Memo::new(move |_| link.read().lines.len() >= WorkingLink::MAX_LINES);
    let summary = move || {
        let marking = pad.settled().filter(|marking| !marking.summary.is_empty())?;
        Some(view! {
            <p id="summary" class="summary" class:finished=marking.finished tabindex="-1">
                {math::sentence(&marking.summary)} " " {math::sentence(&marking.remark)}
            </p>
        })
    };
    // The pen starts on the empty line.
    Effect::new(move || {
        if pad.uses_pen.get() {
            pad.active.set(rows.get_untracked().checked_sub(1));
        }
    });

    view! {
        {move || pad.asked.complaint()}
        <div class="pen-switch on-screen" hidden=is_finished>{toggle(t!("Pen"), pad.uses_pen)}</div>
        <ol class="working-lines" aria-label=t!("My working")>
            <For each=move || 0..rows.get() key=|index| *index children=move |index| line::line(pad, index) />
        </ol>
        {move || is_full.get().then(|| notice(t!("Only the first 200 lines are marked.")))}
        {summary}
        <Show when=move || has_hints.get() && !is_finished.get()>{hints::hints(pad)}</Show>
    }
    .into_any()
}

fn onward(pad: Pad) -> AnyView {
    let (router, is_finished) = (Router::get(), Memo::new(move |_| pad.is_finished()));
    let is_sharing = RwSignal::new(false);
    let note = RwSignal::new(pad.link.read_untracked().note.clone());
    // A note is about one problem.
    let problem = Memo::new(move |_| pad.link.read().problem.clone());
    Effect::new(move || {
        problem.with(|_| ());
        note.set(pad.link.read_untracked().note.clone());
    });
    let another = move |seed| match pad.link.read().practised() {
        Some((skill, level)) if !pad.link.read().is_imitation() => PracticeRequest::on_topic(skill, level, seed),
        _ => PracticeRequest::like(pad.link.read().problem.clone(), seed),
    };
    let reason = Memo::new(move |_| Reason::read(&pad.link.read().why));
    let next = move || {
        let move_on = move |_: &Coach, mastery: &mut Mastery| record::move_on(pad, mastery);
        let label = move || if is_finished.get() { t!("Next problem") } else { t!("Skip this one") };
        match reason.get() {
            Some(_) => view! { <NextProblem prepare=move_on is_primary=is_finished>{label}</NextProblem> }.into_any(),
            None => view! { <NewProblem request=another is_primary=is_finished>{t!("Another like this")}</NewProblem> }
                .into_any(),
        }
    };
    let start_afresh = move |_| router.go(WorkingLink::default().address());
    let solution = move || SolutionLink::new(pad.link.read().request()).address().to_string();
    view! {
        <div class="row next-problem on-screen">
            {next}
            <button on:click=start_afresh>{t!("New problem")}</button>
            <a href=solution on:click=move |_| pad.report.run(Event::Hinted)>{t!("Show the full solution")}</a>
            {toggle(t!("Share my working"), is_sharing)}
        </div>
        <Show when=move || is_sharing.get()>
            <div class="panel">
                <label class="field">{t!("Note (optional)")} <input maxlength="500" bind:value=note /></label>
                <ShareLink
                    url=Signal::derive(move || url(&WorkingLink { note: note.get(), ..pad.link.get() }.address()))
                    title=Signal::derive(move || t!("My working for {problem}", problem = pad.link.read().problem))
                />
            </div>
        </Show>
    }
    .into_any()
}
