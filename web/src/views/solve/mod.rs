//! One problem and its solution.

mod examples;
mod input;
mod offers;
mod options;
mod panels;
mod projector;
mod structure;
mod tools;
mod walk;

use leptos::prelude::*;
use longhand_formats::{Address, Opening, SolutionLink, Visit, WorkingLink};
use longhand_protocol::page::PlotRequest;
use longhand_protocol::tutor::PracticeRequest;
use longhand_protocol::{OfferKind, Reply, Request, Status};
use web_sys::js_sys::Date;
pub use {input::visual_editor, tools::tools};

use crate::later::{Later, later_if_possible};
use crate::router::Router;
use crate::solution;
use crate::solver::{Asked, ask};
use crate::views::practice::NewProblem;
use crate::widgets::{Announcer, after_pause, shared_note};

/// What the parts of this view share.
#[derive(Clone, Copy)]
pub struct Desk {
    router: Router,
    later: Later,
    link: RwSignal<SolutionLink>,
    asked: Asked<Reply>,
    /// How many of the top-level steps have been stepped through.
    reached: RwSignal<usize>,
    /// Whether the answer is held back, for somebody who is trying the problem.
    is_held_back: RwSignal<bool>,
}

impl Desk {
    fn problem(self) -> String {
        self.link.read().request.problem.clone()
    }

    fn working_link(self) -> String {
        WorkingLink::new(self.problem()).address().to_string()
    }

    fn edit(self, change: impl FnOnce(&mut SolutionLink)) {
        self.link.update(change);
        self.router.write(&self.link.read_untracked().address());
    }

    /// Changes the problem's text. A note or a method was meant for the old one, so it goes.
    fn type_problem(self, text: String) {
        let (taken_out, put_in) = edit_size(&self.link.read_untracked().request.problem, &text);
        // To paste over a problem is to leave it.
        if taken_out > 1 {
            self.keep();
        }
        self.link.update(|link| {
            link.request.problem = text;
            link.request.options.method = None;
            link.note.clear();
        });
        let address = self.link.read_untracked().address();
        match taken_out + put_in {
            1 => self.router.write_after_pause(&address),
            _ => self.router.write(&address),
        }
    }

    /// Moves to another request, which Back undoes.
    fn open(self, request: Request) {
        self.keep();
        self.router.settle();
        self.edit(|link| link.request = request);
        self.router.settle();
    }

    /// If the problem is solved, makes it a place to come back to.
    fn keep(self) {
        let is_solved =
            || !self.asked.is_waiting.get() && self.asked.answer().is_some_and(|reply| reply.answer.is_some());
        // The box reports its change as it loses the focus, which can be after Back has ended this view.
        if !self.link.is_disposed() && untrack(is_solved) {
            self.router.settle();
            let visit = Visit { request: self.link.read_untracked().request.clone(), at: Date::now() as u64 };
            self.later.run(|rest| rest.map_or((), |rest| (rest.remember)(visit)));
        }
    }
}

/// How many characters an edit took out, and how many it put in their place.
fn edit_size(old: &str, new: &str) -> (usize, usize) {
    let start = old.chars().zip(new.chars()).take_while(|(old, new)| old == new).count();
    let end = old.chars().rev().zip(new.chars().rev()).take_while(|(old, new)| old == new).count();
    let (old_length, new_length) = (old.chars().count(), new.chars().count());
    let kept = (start + end).min(old_length).min(new_length);
    (old_length - kept, new_length - kept)
}

pub fn show(address: &Address) -> AnyView {
    let link = RwSignal::new(SolutionLink::read(address));
    let is_empty = Memo::new(move |_| link.read().request.problem.trim().is_empty());
    let asked = ask(move || (!is_empty.get()).then(|| link.read().request.clone()));
    let is_held_back = RwSignal::new(link.read_untracked().opening == Opening::TryIt);
    let desk =
        Desk { router: Router::get(), later: expect_context(), link, asked, reached: RwSignal::new(0), is_held_back };
    follow_replies(desk);

    let note = Memo::new(move |_| link.read().note.clone());
    let is_answered =
        Memo::new(move |_| !is_held_back.get() && asked.answer().is_some_and(|reply| reply.answer.is_some()));
    let plot_request = Memo::new(move |before: Option<&Option<PlotRequest>>| match asked.is_waiting.get() {
        true => before.cloned().flatten(),
        false => {
            let answer = asked.answer()?.answer.clone().filter(|_| !is_held_back.get())?;
            Some(PlotRequest { problem: untrack(|| desk.problem()), answer: answer.text, window: None })
        }
    });

    // Once there, they stay, so that a graph does not flicker while a problem is edited.
    let has_pictures = Memo::new(move |before| before == Some(&true) || is_answered.get());

    let is_slow = is_slow(asked);

    view! {
        <h1 class="unseen">"Solve a problem, step by step"</h1>
        {move || shared_note(note.get())}
        {input::input(desk)}
        <Show when=move || !is_empty.get() fallback=move || examples::examples(desk)>
            <div class="outcome" class:slow=is_slow aria-busy=move || asked.is_waiting.get().to_string()>
                <p class="working hint" aria-hidden="true">"Working…"</p>
                {move || verdict(desk)}
                {move || asked.answer().map(|reply| solution::notes(&reply))}
                {offers::offers(desk, OfferKind::Reading, "Or read it as")}
                <div class="tools-place">{later_if_possible(move |rest| (rest.tools)(desk))}</div>
                <div class="columns">
                    <div class="work">
                        {offers::offers(desk, OfferKind::Method, "Method")}
                        {walk::walk(desk)}
                        {offers::offers(desk, OfferKind::Action, "Also try")}
                        {move || is_answered.get().then(|| later_if_possible(move |rest| (rest.next_problem)(desk)))}
                    </div>
                    {move || has_pictures.get().then(|| later_if_possible(move |rest| (rest.pictures)(plot_request)))}
                </div>
            </div>
        </Show>
    }
    .into_any()
}

pub fn next_problem(desk: Desk) -> AnyView {
    view! {
        <div class="row next-problem on-screen">
            <NewProblem request=move |seed| PracticeRequest::like(desk.problem(), seed)>"Another like this"</NewProblem>
            <a href=move || desk.working_link()>"Check my own working"</a>
        </div>
    }
    .into_any()
}

/// Whether the solver has kept the user waiting long enough to notice.
fn is_slow(asked: Asked<Reply>) -> RwSignal<bool> {
    let (is_waiting, is_slow) = (Memo::new(move |_| asked.is_waiting.get()), RwSignal::new(false));
    Effect::new(move || match is_waiting.get() {
        true => after_pause(300, move || is_slow.set(true)),
        false => is_slow.set(false),
    });
    is_slow
}

fn follow_replies(desk: Desk) {
    let announcer = Announcer::get();
    Effect::new(move || {
        let Some(reply) = desk.asked.answer() else { return };
        let is_trying = desk.link.read_untracked().opening == Opening::TryIt;
        desk.reached.set(usize::from(!is_trying));
        desk.is_held_back.set(is_trying);
        // Both wait for the typing to stop.
        after_pause(800, move || match (&reply.answer, &reply.message) {
            (Some(answer), _) if !is_trying => announcer.say(format!("The answer is {}", answer.text)),
            (_, message) => announcer.say(message.clone().unwrap_or_default()),
        });
        after_pause(2000, move || desk.keep());
    });
}

/// The answer, or why there is none. A problem that cannot be read has its message under the box instead.
fn verdict(desk: Desk) -> Option<AnyView> {
    if let Some(complaint) = desk.asked.complaint() {
        return Some(complaint);
    }
    let reply = desk.asked.answer().filter(|reply| reply.status != Status::Invalid)?;
    let content = match desk.is_held_back.get() && reply.answer.is_some() {
        false => solution::answer(&reply),
        true => view! {
            <p>"Try it yourself first. There are hints below."</p>
            <div class="row next-problem">
                <button on:click=move |_| desk.is_held_back.set(false)>"Show the answer"</button>
                <a href=move || desk.working_link()>"Write my lines and have them marked"</a>
            </div>
        }
        .into_any(),
    };
    let heading = match reply.status {
        Status::Solved => "Answer",
        Status::Undefined => "Undefined",
        Status::TooLarge => "Too large",
        _ if !reply.partial.is_empty() => "Partly solved",
        _ => "Not solved",
    };
    let unsolved = reply.answer.is_none();
    Some(view! { <section class="answer" class:unsolved=unsolved aria-label="Answer"><h2 class="tag">{heading}</h2>{content}</section> }.into_any())
}
