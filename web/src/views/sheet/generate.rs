//! Filling a worksheet with made-up problems.

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_protocol::tutor::{PracticeRequest, Topic};

use super::{Board, divider};
use crate::views::practice::{level_choice, make_up, random_seed, topics};
use crate::widgets::{choice, is_repeat, notice};

/// A topic may have few problems at its first level, so the search for new ones stops after this many tries each.
const TRIES: usize = 5;

pub(super) fn generate(board: Board) -> AnyView {
    let asked = topics();
    let (chosen, level, count) = (RwSignal::new(None::<String>), RwSignal::new(1), RwSignal::new(10));
    let failure = RwSignal::new(None);
    let add = move |click| {
        if is_repeat(&click) {
            return;
        }
        let Some(topic) = chosen.get().or_else(|| Some(asked.answer()?.topics.first()?.id.clone())) else { return };
        let (level, count, known) = (level.get(), count.get(), board.sheet.read().text.clone());
        spawn_local(async move {
            let outcome = fresh_problems(&topic, level, count, &known).await;
            let is_wanted = failure.try_set(outcome.clone().err()).is_none();
            if let (Ok(problems), true) = (outcome, is_wanted) {
                let has_headings = board.paper.with_untracked(|own| {
                    !own.closing.is_empty() || own.questions.iter().any(|own| !own.headings.is_empty())
                });
                let divider = has_headings.then(|| divider().to_string());
                board.edit(|sheet| sheet.append(&divider.into_iter().chain(problems.clone()).collect::<Vec<_>>()));
                if problems.len() < count {
                    failure.set(Some(t!(
                        "I found only {count} more of these. Try another level.",
                        count = problems.len()
                    )));
                }
            }
        });
    };
    let option = |topic: &Topic| view! { <option value=topic.id.clone()>{topic.name.clone()}</option> };
    let area = move |topics: &[Topic]| {
        view! { <optgroup label=topics[0].area.clone()>{topics.iter().map(option).collect_view()}</optgroup> }
    };
    let counts = [(5, "5"), (10, "10"), (20, "20"), (30, "30")];
    view! {
        <div class="panel">
            <label class="field">
                {t!("Topic")}
                <select on:change=move |event| chosen.set(Some(event_target_value(&event)))>
                    {move || asked.answer().map(|all| all.topics.chunk_by(|first, second| first.area == second.area).map(area).collect_view())}
                </select>
            </label>
            {level_choice(level)}
            <div class="setting">
                <span>{t!("How many")}</span>
                {choice(t!("How many"), &counts, move || count.get(), move |chosen| count.set(chosen))}
            </div>
            <button class="primary" disabled=move || asked.answer().is_none() on:click=add>{t!("Add to the worksheet")}</button>
            {move || failure.get().or(asked.failure().map(String::from)).map(notice)}
        </div>
    }
    .into_any()
}

pub async fn fresh_problems(topic: &str, level: u8, count: usize, known: &str) -> Result<Vec<String>, String> {
    let mut problems = Vec::new();
    for _ in 0..TRIES * count {
        let made = make_up(&PracticeRequest::on_topic(topic, level, random_seed())).await?;
        // On paper, a bare "15/25" does not say what to do with it.
        let problem = match made.problem.contains(char::is_alphabetic) {
            true => made.problem,
            false => made.question.iter().map(|piece| &*piece.text).collect(),
        };
        if !problems.contains(&problem) && !known.lines().any(|line| line == problem) {
            problems.push(problem);
        }
        if problems.len() == count {
            break;
        }
    }
    Ok(problems)
}
