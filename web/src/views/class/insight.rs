//! What the class found hard, and a sheet to follow it up.

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_formats::homework::{commonest_slips, hardest};
use longhand_formats::{Question, Sheet};
use longhand_protocol::tutor::TopicsRequest;

use super::Register;
use super::marking::Marked;
use crate::router::Router;
use crate::solver::ask_once;
use crate::storage;
use crate::views::practice::random_seed;
use crate::views::sheet::{another, fresh_problems};
use crate::widgets::notice;

const MOST_LISTED: usize = 5;
/// How many of each list the follow-up takes, and how many problems it sets for each.
const FOLLOWED: usize = 3;
const EACH: usize = 2;

pub(super) fn insight(register: Register, marked: Marked) -> AnyView {
    let hard = Memo::new(move |_| hardest(&marked.rows.read()));
    let slips = Memo::new(move |_| commonest_slips(&marked.rows.read()));
    let (router, is_busy, failure) = (Router::get(), RwSignal::new(false), RwSignal::new(None));
    let follow_up = move |_| {
        let Some(version) = marked.versions.read().first().cloned() else { return };
        let has_slip = |at: &usize| {
            marked.rows.read().iter().any(|row| row.cells.get(*at).is_some_and(|own| !own.slips.is_empty()))
        };
        let mut places: Vec<usize> = hard.read().iter().map(|(at, _)| *at).take(FOLLOWED).collect();
        // No skill mends some slips, so the questions that they were made in are followed up too.
        places.extend(
            (0..version.paper.questions.len()).filter(has_slip).filter(|at| !places.contains(at)).collect::<Vec<_>>(),
        );
        places.extend(hard.read().iter().map(|(at, _)| *at).filter(|at| !places.contains(at)).collect::<Vec<_>>());
        let questions = places.iter().filter_map(|at| version.paper.questions.get(*at).cloned()).collect();
        let ids = slips.read().iter().map(|((id, _), _)| id.clone()).collect();
        let title = t!("Follow-up: {title}", title = register.class.read().as_ref().map_or("", |own| &own.title));
        is_busy.set(true);
        spawn_local(async move {
            let made = problems(questions, ids).await;
            is_busy.try_set(false);
            if let (None, Ok(problems)) = (failure.try_set(made.clone().err()), made) {
                let mut sheet =
                    Sheet { title, setting: version.sheet.setting, id: random_seed().to_string(), ..Sheet::default() };
                sheet.append(&problems);
                storage::keep_sheet(&sheet);
                router.go(sheet.address());
            }
        });
    };
    let question = move |(index, share): (usize, u32)| {
        let typed = marked.versions.read().first().and_then(|own| Some(own.paper.questions.get(index)?.bare.clone()));
        let name = marked.names().get(index).cloned().unwrap_or_default();
        view! { <li>{t!("Question {name}: {share}% of the marks.", name, share)} " " <span class="hint">{typed}</span></li> }
    };
    let slip = |((_, name), students): ((String, String), Vec<String>)| {
        view! { <li>{format!("{name} ({}): ", students.len())} <span class="hint">{students.join(", ")}</span></li> }
    };
    view! {
        <Show when=move || !hard.read().is_empty()>
            <h2 class="area-name">{t!("Hardest questions")}</h2>
            <ol aria-label=t!("Hardest questions")>{move || hard.get().into_iter().take(MOST_LISTED).map(question).collect_view()}</ol>
        </Show>
        <Show when=move || !slips.read().is_empty()>
            <h2 class="area-name">{t!("Commonest slips")}</h2>
            <ol aria-label=t!("Commonest slips")>{move || slips.get().into_iter().take(MOST_LISTED).map(slip).collect_view()}</ol>
        </Show>
        <Show when=move || !hard.read().is_empty() || !slips.read().is_empty()>
            <button class="primary on-screen" disabled=is_busy on:click=follow_up>{t!("Make a follow-up sheet")}</button>
        </Show>
        {move || failure.get().map(notice)}
    }
    .into_any()
}

/// From the skills that mend the slips, and then like the questions.
async fn problems(questions: Vec<Question>, slips: Vec<String>) -> Result<Vec<String>, String> {
    let (all, mut problems) = (ask_once(&TopicsRequest::default()).await?, Vec::new());
    let menders = slips.iter().filter_map(|id| all.topics.iter().find(|topic| topic.mends.contains(id)));
    for topic in menders.take(FOLLOWED) {
        problems.extend(fresh_problems(&topic.id, 1, EACH, &problems.join("\n")).await?);
    }
    let mut followed = 0;
    for question in questions.iter().take(4 * FOLLOWED) {
        if followed == MOST_LISTED {
            break;
        }
        let count = problems.len();
        for _ in 0..EACH {
            let made = another(&question.bare, &problems).await?;
            problems.extend(made.filter(|own| !problems.contains(own)));
        }
        followed += usize::from(problems.len() > count);
    }
    Some(problems).filter(|all| !all.is_empty()).ok_or(t!("I can't make up problems like these yet.").into())
}
