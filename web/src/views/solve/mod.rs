//! One problem and its solution.

mod controls;
mod desk;
mod examples;
mod input;
mod matrix;
mod offers;
mod options;
mod panels;
mod projector;
mod structure;
mod suggestions;
mod tools;
mod visual;
mod walk;

use leptos::prelude::*;
use longhand_formats::words::language;
use longhand_formats::{Address, Opening, SolutionLink};
use longhand_protocol::page::PlotRequest;
use longhand_protocol::tutor::PracticeRequest;
use longhand_protocol::{OfferKind, Reply, Status};
pub use {
    controls::controls, desk::Desk, input::pen, matrix::matrix_grid, suggestions::suggestions, visual::visual_editor,
};

use crate::later::{later, later_if_possible};
use crate::solution;
use crate::solver::Asked;
use crate::views::practice::NewProblem;
use crate::widgets::{Announcer, after_pause, shared_note};

pub fn show(address: &Address) -> AnyView {
    let mut link = SolutionLink::read(address);
    // A link means what it says on every device, so the device's own setting is only for a fresh start.
    if link.request.problem.is_empty() {
        link.request.options.setting = crate::storage::setting();
    }
    let desk = Desk::new(link);
    let Desk { link, asked, is_empty, is_held_back, .. } = desk;
    announce(desk);

    let note = Memo::new(move |_| link.read().note.clone());
    let is_answered =
        Memo::new(move |_| !is_held_back.get() && asked.answer().is_some_and(|reply| reply.answer.is_some()));
    let plot_request = Memo::new(move |before: Option<&Option<PlotRequest>>| match asked.is_waiting.get() {
        true => before.cloned().flatten(),
        false => {
            let is_shown = asked.answer()?.answer.is_some() && !is_held_back.get();
            let request = link.read_untracked().request.clone();
            is_shown.then_some(PlotRequest { problem: request.problem, window: None, setting: request.options.setting })
        }
    });

    // Once there, they stay, so that a graph does not flicker while a problem is edited.
    let has_pictures = Memo::new(move |before| before == Some(&true) || is_answered.get());

    let is_slow = is_slow(asked);
    // Words with no maths yet, or a question that is declined.
    let could_use_ideas = Memo::new(move |_| {
        let is_words = !desk.problem().contains(|next: char| next.is_ascii_digit() || "=^(\\".contains(next));
        let is_stuck = |reply: std::sync::Arc<Reply>| {
            reply.answer.is_none() && reply.steps.is_empty() && (is_words || reply.status == Status::Unsupported)
        };
        asked.answer().is_some_and(is_stuck)
    });

    view! {
        <h1 class="unseen">{t!("Solve a problem, step by step")}</h1>
        {move || shared_note(note.get())}
        {input::input(desk)}
        <Show when=move || !is_empty.get() fallback=move || examples::examples(desk)>
            <div class="outcome" class:slow=is_slow aria-busy=move || asked.is_waiting.get().to_string()>
                <p class="working hint" aria-hidden="true">{t!("Working…")}</p>
                {move || verdict(desk)}
                {move || asked.answer().map(|reply| solution::notes(&reply))}
                {offers::offers(desk, OfferKind::Reading, t!("Or read it as"))}
                {move || could_use_ideas.get().then(|| later_if_possible(move |rest| (rest.suggestions)(desk)))}
                <div class="columns">
                    <div class="work">
                        <div class="controls-place">{later_if_possible(move |rest| (rest.controls)(desk))}</div>
                        {walk::walk(desk)}
                        {offers::offers(desk, OfferKind::Action, t!("Also try"))}
                        {move || is_answered.get().then(|| later_if_possible(move |rest| (rest.next_problem)(desk)))}
                    </div>
                    {move || has_pictures.get().then(|| later_if_possible(move |rest| (rest.pictures)(plot_request)))}
                </div>
            </div>
        </Show>
    }
    .into_any()
}

/// What stands in place of an answer that is held back.
pub fn held_back(desk: Desk) -> AnyView {
    let words = move || match desk.link.read().opening {
        Opening::TryIt => t!("Try it yourself first. There are hints below."),
        _ => t!("The answer comes with the last step."),
    };
    view! {
        <p>{words}</p>
        <div class="row next-problem on-screen">
            <button on:click=move |_| desk.is_revealed.set(true)>{t!("Show the answer")}</button>
            <a href=move || desk.working_link()>{t!("Write my lines and have them marked")}</a>
        </div>
    }
    .into_any()
}

pub fn next_problem(desk: Desk) -> AnyView {
    view! {
        <div class="row next-problem on-screen">
            <NewProblem request=move |seed| PracticeRequest::like(desk.problem(), seed)>{t!("Another like this")}</NewProblem>
            <a href=move || desk.working_link()>{t!("Check my own working")}</a>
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

fn announce(desk: Desk) {
    let announcer = Announcer::get();
    Effect::new(move || {
        let (Some(reply), is_held_back) = (desk.asked.answer(), desk.is_held_back.get()) else { return };
        // It waits for the typing to stop.
        after_pause(800, move || match (&reply.answer, &reply.message) {
            // The answer's text has English words in every language.
            (Some(_), _) if !is_held_back && language().is_some() => {
                announcer.say(t!("The answer is under the problem."))
            }
            (Some(answer), _) if !is_held_back => announcer.say(t!("The answer is {answer}", answer = answer.text)),
            (_, message) => announcer.say(message.clone().unwrap_or_default()),
        });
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
        true => later(move |rest| (rest.held_back)(desk)),
    };
    let heading = match reply.status {
        Status::Solved => t!("Answer"),
        Status::Undefined => t!("Undefined"),
        Status::TooLarge => t!("Too large"),
        _ if !reply.partial.is_empty() => t!("Partly solved"),
        _ => t!("Not solved"),
    };
    let unsolved = reply.answer.is_none();
    Some(view! { <section class="answer" class:unsolved=unsolved aria-label=t!("Answer")><h2 class="tag">{heading}</h2>{content}</section> }.into_any())
}
