//! The one state of the Solve view. The box, the visual editor, the address and History all follow its link.

use leptos::prelude::*;
use longhand_formats::{Address, Opening, SolutionLink, Visit, WorkingLink};
use longhand_protocol::{Reply, Request};
use web_sys::js_sys::Date;

use crate::editor::edit_between;
use crate::later::Later;
use crate::router::Router;
use crate::solver::{Asked, ask};
use crate::widgets::after_pause;

/// A problem that is typed and never entered goes into History after a pause of this many milliseconds.
const READING_PAUSE: u64 = 2000;

#[derive(Clone, Copy)]
pub struct Desk {
    router: Router,
    later: Later,
    pub(super) link: RwSignal<SolutionLink>,
    pub(super) is_empty: Memo<bool>,
    pub(super) asked: Asked<Reply>,
    /// How many of the top-level steps have been stepped through.
    pub(super) reached: Memo<usize>,
    /// Whether the answer has been asked for ahead of its steps.
    pub(super) is_revealed: RwSignal<bool>,
    /// Whether the answer, and all that would give it away, waits for the last step.
    pub(super) is_held_back: Memo<bool>,
    /// Whether the steps are set out as in an exercise book.
    pub(super) is_book: RwSignal<bool>,
    /// While the problem is being typed: the draft of it that History has, which the next replaces.
    draft: StoredValue<Option<String>>,
}

impl Desk {
    pub(super) fn new(link: SolutionLink) -> Self {
        let link = RwSignal::new(SolutionLink { embedded: false, ..link });
        let is_empty = Memo::new(move |_| link.read().request.problem.trim().is_empty());
        let asked = ask(move || (!is_empty.get()).then(|| link.read().request.clone()));
        let reached = Memo::new(move |_| link.with(|link| link.step.max(usize::from(link.opening != Opening::TryIt))));
        let is_revealed = RwSignal::new(false);
        let is_held_back = Memo::new(move |_| {
            let count = asked.answer().map_or(0, |reply: std::sync::Arc<Reply>| reply.steps.len());
            link.read().opening != Opening::AllSteps && reached.get() < count.max(1) && !is_revealed.get()
        });
        let (router, later, draft) = (Router::get(), expect_context(), StoredValue::new(None));
        let is_book = RwSignal::new(crate::storage::wants_book());
        let desk = Self { router, later, link, is_empty, asked, reached, is_revealed, is_held_back, is_book, draft };
        Effect::new(move || {
            link.track();
            asked.is_waiting.track();
            match draft.get_value() {
                None => desk.save(),
                // What is left of a problem while it is rubbed out is no problem of its own.
                Some(kept) if kept.starts_with(&desk.problem()) => {}
                Some(_) => after_pause(READING_PAUSE, move || desk.save()),
            }
        });
        desk
    }

    pub(super) fn problem(self) -> String {
        self.link.read().request.problem.clone()
    }

    /// It leads back to any lines that have been written for this problem.
    pub(super) fn working_link(self) -> String {
        let (fresh, latest) = (WorkingLink::to_try(&self.link.read()), self.router.link_to(WorkingLink::VIEW));
        let is_begun = WorkingLink::read(&Address::parse(&latest)).problem == fresh.problem;
        if is_begun { latest } else { fresh.address().to_string() }
    }

    /// Changes how the problem is worked or shown.
    pub(super) fn edit(self, change: impl FnOnce(&mut SolutionLink)) {
        self.save();
        self.draft.set_value(None);
        self.link.update(change);
        self.router.write(&self.link.read_untracked().address());
    }

    /// Changes the problem's text. A note, a method or a place was meant for the old one, so it goes.
    pub(super) fn type_problem(self, text: String, starts_afresh: bool) {
        let (put_in, taken_out) = edit_between(&self.link.read_untracked().request.problem, &text);
        if starts_afresh {
            self.keep();
        }
        self.draft.write_value().get_or_insert_default();
        self.is_revealed.set(false);
        self.link.update(|link| {
            (link.request.problem, link.request.options.method, link.step) = (text, None, 0);
            link.note.clear();
        });
        let address = self.link.read_untracked().address();
        if put_in.len() + taken_out == 1 {
            self.router.write_after_pause(&address)
        } else {
            self.router.write(&address)
        }
    }

    /// Moves to another request, which Back undoes.
    pub(super) fn open(self, request: Request) {
        self.keep();
        self.router.settle();
        self.is_revealed.set(false);
        self.edit(|link| (link.request, link.step) = (request, 0));
        self.router.settle();
    }

    /// The problem is done with. If it is solved, it becomes a place to come back to.
    pub(super) fn keep(self) {
        if self.is_solved() {
            self.router.settle();
        }
        self.save();
        self.draft.set_value(None);
    }

    /// Puts the problem in History as it stands, if it is solved.
    pub(super) fn save(self) {
        // The box reports its change as it loses the focus, which can be after Back has ended this view.
        if self.link.is_disposed() || !self.is_solved() {
            return;
        }
        let visit = Visit::of(&self.link.read_untracked(), Date::now() as u64);
        let earlier =
            self.draft.write_value().as_mut().map(|draft| std::mem::replace(draft, visit.request.problem.clone()));
        self.later.run(move |rest| rest.map_or((), |rest| (rest.remember)(visit, &earlier.unwrap_or_default())));
    }

    fn is_solved(self) -> bool {
        untrack(|| !self.asked.is_waiting.get() && self.asked.answer().is_some_and(|reply| reply.answer.is_some()))
    }
}
