//! One problem in a worksheet.

use leptos::prelude::*;
use longhand_formats::{Detail, SolutionLink, WorkingLink};
use longhand_protocol::page::{PlotRequest, Written, WrittenRequest};
use longhand_protocol::{OfferKind, Reply, Request, Status};

use super::Board;
use crate::math;
use crate::solution::{self, Depth};
use crate::solver::ask;
use crate::widgets::toggle;

pub(super) fn exercise(board: Board, index: usize) -> AnyView {
    let exercise = Memo::new(move |_| board.exercises.read().get(index).cloned());
    let request = move || exercise.get().map(|exercise| Request::new(exercise.problem));
    let lines = Memo::new(move |_| exercise.get().map_or([0; 2], |exercise| exercise.lines));
    let asked = ask(request);
    let typed = Memo::new(move |_| board.as_typed(index).unwrap_or_default());
    let as_written = ask(move || Some(WrittenRequest { texts: vec![typed.get()] }));
    Effect::new(move || {
        if !asked.is_waiting.get() && !as_written.is_waiting.get() {
            *board.finished.write() += 1;
            on_cleanup(move || _ = board.finished.try_update(|finished| *finished -= 1));
        }
    });

    let is_revealed = RwSignal::new(false);
    let detail = move || match board.for_students {
        true if is_revealed.get() => Detail::Answers,
        true => Detail::Questions,
        false => board.detail.get(),
    };
    let written = Memo::new(move |_| as_written.answer()?.first().cloned());
    let label = move || written.get().map(|own| own.label).filter(|label| !label.is_empty());
    let question = move || {
        let Written { body, .. } = written.get()?;
        Some(view! { <div class="question line scrolls">{math::full_size_sentence(&body)}</div> })
    };
    let outcome = move || {
        let complaint = |words: &str| {
            view! { <p class="error on-screen">{format!("Line {}: {words}", lines.get()[0])}</p> }.into_any()
        };
        if board.for_students && !is_revealed.get() {
            return None;
        }
        let Some(reply) = asked.answer() else { return asked.failure().map(complaint) };
        match (reply.status, detail()) {
            (Status::Invalid | Status::TooLarge, _) => reply.message.as_deref().map(complaint),
            (_, Detail::Questions) => None,
            (_, detail) => Some(worked(&reply, detail)),
        }
    };
    let blank = move || {
        let is_missing = detail() != Detail::Questions && asked.answer()?.answer.is_none();
        is_missing.then(|| view! { <p class="name-line on-paper"><span>"Answer"</span></p> })
    };
    // Where the question asks for a drawing, that is its answer.
    let drawing = Memo::new(move |_| {
        let problem = exercise.get()?.problem;
        let is_wanted = detail() != Detail::Questions && asks_for_a_drawing(&problem);
        is_wanted.then_some(PlotRequest { problem, window: None })
    });
    let pictures = move || drawing.read().is_some().then(|| crate::pictures::pictures(drawing));
    let link = move || {
        let request = request().unwrap_or_default();
        let address = if board.for_students {
            WorkingLink::new(request.problem).address()
        } else {
            SolutionLink::new(request).address()
        };
        address.to_string()
    };

    view! {
        <li class="exercise" class:unanswered=move || detail() == Detail::Questions>
            {headings(Memo::new(move |_| board.lines_before(index)))}
            <div class="exercise-body">
                <span class="number">{move || label().or_else(|| Some(format!("{}.", board.spare_number(index)?)))}</span>
                <div class="grows">{question} {outcome} {pictures} {blank}</div>
                <div class="exercise-tools row on-screen">
                    {if board.for_students { toggle("Answer", is_revealed) } else { grouping(board, index, lines) }}
                    <a href=link>{if board.for_students { "Try it" } else { "Steps" }}</a>
                </div>
            </div>
        </li>
    }
    .into_any()
}

fn asks_for_a_drawing(problem: &str) -> bool {
    let is_a_verb = |word: &str| ["graph", "sketch", "plot", "draw", "shade"].contains(&&*word.to_lowercase());
    problem.split(|next: char| !next.is_alphabetic()).any(is_a_verb)
}

/// The teacher's lines that are not problems.
pub(super) fn headings(lines: Memo<Vec<String>>) -> AnyView {
    let texts = move || lines.read().iter().map(|line| line.trim_start_matches(['#', ' ']).into()).collect();
    let asked = ask(move || (!lines.read().is_empty()).then(|| WrittenRequest { texts: texts() }));
    let heading = |written: &Written| view! { <p class="sheet-heading scrolls">{math::sentence(&written.all())}</p> };
    (move || asked.answer().map(|all| all.iter().map(heading).collect_view())).into_any()
}

fn worked(reply: &Reply, detail: Detail) -> AnyView {
    let steps = (detail == Detail::Working && !reply.steps.is_empty()).then(|| {
        let items = (0..reply.steps.len()).map(|index| solution::top_step(reply, index, Depth::Paper));
        view! { <ol class="steps">{items.collect_view()}</ol> }
    });
    // Where the maths could mean something else, the key is right only on our reading. The layout leaves no such doubt.
    let has_two_readings = reply.offers.iter().any(|offer| offer.kind == OfferKind::Reading);
    let note = |note: &String| {
        let is_printed = has_two_readings && !note.ends_with(" the question.");
        view! { <p class="note" class:on-screen=!is_printed>{note.clone()}</p> }
    };
    view! { {steps} <div class="sheet-answer">{solution::answer(reply)}</div> {reply.notes.iter().map(note).collect_view()} }
        .into_any()
}

/// Says which lines were taken as one system, and lets the user say otherwise.
fn grouping(board: Board, index: usize, lines: Memo<[usize; 2]>) -> AnyView {
    let set_joined = move |lines, is_joined| board.edit(|sheet| sheet.set_joined(lines, is_joined));
    let can_join = Memo::new(move |_| {
        let exercises = board.exercises.read();
        exercises.get(index..index + 2).is_some_and(|pair| pair.iter().all(|exercise| exercise.problem.contains('=')))
    });
    let split = move || {
        let [first, last] = lines.get();
        (first < last).then(|| {
            view! { <button class="quiet" on:click=move |_| set_joined(first..last, false)>{format!("Split lines {first}–{last}")}</button> }
        })
    };
    let join = move |_| set_joined(lines.get()[1]..lines.get()[1] + 1, true);
    view! { {split} {move || can_join.get().then(|| view! { <button class="quiet" on:click=join>"Join with next"</button> })} }.into_any()
}
