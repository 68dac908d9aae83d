//! One problem in a worksheet.

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_formats::{Detail, SolutionLink, WorkingLink, request, words};
use longhand_protocol::page::{PlotRequest, Written, WrittenRequest};
use longhand_protocol::tutor::{Verdict, WorkRequest};
use longhand_protocol::{OfferKind, Reply, Status};

use super::{Board, another};
use crate::math;
use crate::solution::{self, Depth};
use crate::solver::ask;
use crate::widgets::toggle;

pub(super) fn exercise(board: Board, index: usize) -> AnyView {
    let exercise = Memo::new(move |_| board.paper.read().questions.get(index).cloned());
    let request = move || exercise.get().map(|exercise| request(&exercise.problem, board.setting.get()));
    let lines = Memo::new(move |_| exercise.get().map_or([0; 2], |exercise| exercise.lines));
    let asked = ask(request);
    let as_written = ask(move || {
        exercise.get().map(|own| WrittenRequest { texts: [own.wording].into_iter().chain(own.answer).collect() })
    });
    // The teacher's own answer takes the place of ours, and of our complaint that we have none.
    let own_answer = Memo::new(move |_| as_written.answer()?.get(1).map(Written::all));
    let marking = ask(move || {
        let own = exercise
            .get()
            .filter(|_| !board.for_students && asked.answer().is_some_and(|own| own.status == Status::Solved))?;
        Some(WorkRequest::new(vec![own.problem, own.answer?]).in_setting(board.setting.get()))
    });
    let disagreement = Memo::new(move |_| {
        (marking.answer()?.lines.get(1)?.verdict == Verdict::Wrong)
            .then_some(asked.answer()?.answer.as_ref()?.text.clone())
    });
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
        let marks = exercise.get()?.written_marks.clone();
        Some(
            view! { <span class="marks">{marks}</span> <div class="question line scrolls">{math::full_size_sentence(&body)}</div> },
        )
    };
    let outcome = move || {
        let complaint = |words: &str| {
            view! { <p class="error on-screen">{t!("Line {number}: {complaint}", number = lines.get()[0], complaint = words)}</p> }.into_any()
        };
        if board.for_students && !is_revealed.get() {
            return None;
        }
        if let Some(answer) = own_answer.get() {
            let shown = view! { <p class="sheet-answer own-answer scrolls">{math::sentence(&answer)}</p> };
            let doubt = disagreement
                .get()
                .map(|ours| view! { <p class="error on-screen">{t!("Check this answer. I get {ours}.", ours)}</p> });
            return Some(view! { {(detail() != Detail::Questions).then_some(shown)} {doubt} }.into_any());
        }
        let Some(reply) = asked.answer() else { return asked.failure().map(complaint) };
        let own = exercise.get()?;
        if reply.answer.is_none()
            && asks_for(
                &own.problem,
                english!("words that ask for prose": "explain describe justify why discuss comment"),
            )
        {
            return Some(
                view! { <p class="hint on-screen">{t!("This one is for the teacher to mark.")}</p> }.into_any(),
            );
        }
        // The marks stand in the margin, which leaves no doubt of what they are.
        let mut reply = Reply::clone(&reply);
        reply.notes.retain(|note| {
            own.written_marks.is_empty() || !note.split(['“', '”', '«', '»']).any(|part| part == own.written_marks)
        });
        match (reply.status, detail()) {
            (Status::Invalid | Status::TooLarge, _) => reply.message.as_deref().map(complaint),
            (_, Detail::Questions) => None,
            (_, detail) => Some(worked(&reply, detail)),
        }
    };
    let blank = move || {
        let is_missing =
            detail() != Detail::Questions && asked.answer()?.answer.is_none() && own_answer.read().is_none();
        is_missing.then(|| view! { <p class="name-line on-paper"><span>{t!("Answer")}</span></p> })
    };
    // Where the question asks for a drawing, that is its answer.
    let drawing = Memo::new(move |_| {
        let problem = exercise.get()?.problem;
        let is_wanted = detail() != Detail::Questions
            && asks_for(&problem, english!("words that ask for a drawing": "graph sketch plot draw shade"));
        is_wanted.then_some(PlotRequest { problem, window: None, setting: board.setting.get() })
    });
    let pictures = move || drawing.read().is_some().then(|| crate::pictures::pictures(drawing));
    let link = move || {
        let request = request().unwrap_or_default();
        let address = if board.for_students {
            WorkingLink { setting: request.options.setting, ..WorkingLink::new(request.problem) }.address()
        } else {
            SolutionLink::new(request).address()
        };
        address.to_string()
    };

    view! {
        <li class="exercise" style:--marks=move || exercise.get().map_or(1, |own| own.marks.min(8)).to_string() class:unanswered=move || detail() == Detail::Questions>
            {headings(Memo::new(move |_| exercise.get().map(|own| own.headings).unwrap_or_default()))}
            <div class="exercise-body">
                <span class="number">{move || label().or_else(|| Some(format!("{}.", exercise.get()?.number?)))}</span>
                <div class="grows">{question} {outcome} {pictures} {blank}</div>
                <div class="exercise-tools row on-screen">
                    {if board.for_students { toggle(t!("Answer"), is_revealed) } else { grouping(board, index, lines) }}
                    <Show when=move || board.is_arranging.get()>{arranging(board, index)}</Show>
                    <a href=link>{if board.for_students { t!("Try it") } else { t!("Steps") }}</a>
                </div>
            </div>
        </li>
    }
    .into_any()
}

fn asks_for(problem: &str, verbs: &'static str) -> bool {
    let is_a_verb = |word: &str| words::listed(verbs).any(|verb| verb == word.to_lowercase());
    problem.split(|next: char| !next.is_alphabetic()).any(is_a_verb)
}

/// The teacher's lines that are not problems.
pub fn headings(lines: Memo<Vec<String>>) -> AnyView {
    let texts = move || lines.read().iter().map(|line| line.trim_start_matches(['#', ' ']).into()).collect();
    let asked = ask(move || (!lines.read().is_empty()).then(|| WrittenRequest { texts: texts() }));
    let heading = |written: &Written| view! { <p class="sheet-heading scrolls">{math::sentence(&written.all())}</p> };
    (move || asked.answer().map(|all| all.iter().map(heading).collect_view())).into_any()
}

pub fn worked(reply: &Reply, detail: Detail) -> AnyView {
    let steps = (detail == Detail::Working && !reply.steps.is_empty()).then(|| {
        let items = (0..reply.steps.len()).map(|index| solution::top_step(reply, index, Depth::Paper));
        view! { <ol class="steps">{items.collect_view()}</ol> }
    });
    // Where the maths could mean something else, the key is right only on our reading. The layout leaves no such doubt.
    let has_two_readings = reply.offers.iter().any(|offer| offer.kind == OfferKind::Reading);
    let note = |note: &String| {
        let is_printed = has_two_readings
            && !note.ends_with(t!("how the solver's note on a question's number ends": "the question."));
        view! { <p class="note" class:on-screen=!is_printed>{note.clone()}</p> }
    };
    view! { {steps} <div class="sheet-answer">{solution::answer(reply)}</div> {reply.notes.iter().map(note).collect_view()} }
        .into_any()
}

/// Says which lines were taken as one system, and lets the user say otherwise.
fn grouping(board: Board, index: usize, lines: Memo<[usize; 2]>) -> AnyView {
    let set_joined = move |lines, is_joined| board.edit(|sheet| sheet.set_joined(lines, is_joined));
    let can_join = Memo::new(move |_| {
        let paper = board.paper.read();
        paper
            .questions
            .get(index..index + 2)
            .is_some_and(|pair| pair.iter().all(|exercise| exercise.problem.contains('=')))
    });
    let split = move || {
        let [first, last] = lines.get();
        (first < last).then(|| {
            view! { <button class="quiet" on:click=move |_| set_joined(first..last, false)>{t!("Split lines {first}–{last}", first, last)}</button> }
        })
    };
    let join = move |_| set_joined(lines.get()[1]..lines.get()[1] + 1, true);
    view! { {split} {move || can_join.get().then(|| view! { <button class="quiet" on:click=join>{t!("Join with next")}</button> })} }.into_any()
}

/// Moves a question, or puts another like it in its place.
fn arranging(board: Board, index: usize) -> AnyView {
    let is_stuck = RwSignal::new(false);
    let swap = move |first: Option<usize>| {
        let text = first.and_then(|at| board.paper.read().swapped(&board.sheet.read().text, at));
        text.into_iter().for_each(|text| board.edit(|sheet| sheet.text = text));
    };
    let replace = move |_| {
        let (paper, text) = (board.paper.get(), board.sheet.read().text.clone());
        spawn_local(async move {
            let taken: Vec<String> = paper.questions.iter().map(|own| own.bare.clone()).collect();
            let made = match paper.questions.get(index).filter(|own| own.can_vary()) {
                Some(own) => another(&own.bare, &taken).await.ok().flatten(),
                None => None,
            };
            let is_unchanged = is_stuck.try_set(made.is_none()).is_none() && board.sheet.read_untracked().text == text;
            if let Some(problem) = made.filter(|_| is_unchanged) {
                board.edit(|sheet| sheet.text = paper.replaced(&text, &[(index, problem)]));
            }
        });
    };
    // The questions are those of the text as it was, until the solver has seen the new one.
    let is_waiting = move || board.is_listing.get();
    view! {
        <button class="quiet" disabled=move || is_waiting() || index == 0 on:click=move |_| swap(index.checked_sub(1))>{t!("Move up")}</button>
        <button class="quiet" disabled=move || is_waiting() || index + 1 == board.count() on:click=move |_| swap(Some(index))>{t!("Move down")}</button>
        <button class="quiet" disabled=is_waiting on:click=replace>{t!("Another like it")}</button>
        <span class="hint" role="status">{move || is_stuck.get().then_some(t!("I can't make another like this one."))}</span>
    }
    .into_any()
}
