//! Asking the solver to make up problems.

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_formats::{WorkingLink, words};
use longhand_protocol::tutor::{Exercise, PracticeRequest, Topics, TopicsRequest};
use longhand_protocol::{Request, Setting};
use web_sys::js_sys::Math;

use crate::router::Router;
use crate::solver::{Asked, Failure, ask, ask_once};
use crate::widgets::{choice, notice};

pub fn topics() -> Asked<Topics> {
    ask(|| Some(TopicsRequest::default()))
}

pub fn level_choice(level: RwSignal<u8>) -> AnyView {
    let levels = [(1, t!("Starting")), (2, t!("Usual")), (3, t!("Harder"))];
    view! {
        <div class="setting"><span>{t!("Level")}</span>{choice(t!("Level"), &levels, move || level.get(), move |chosen| level.set(chosen))}</div>
    }
    .into_any()
}

pub fn random_seed() -> u32 {
    (Math::random() * f64::from(u32::MAX)) as u32
}

/// A problem, or why there is none.
pub async fn make_up(request: &PracticeRequest) -> Result<Exercise, String> {
    let exercise = ask_once(request).await?;
    if exercise.problem.is_empty() { Err(exercise.message.unwrap_or_default()) } else { Ok(reworded(exercise).await?) }
}

/// A problem is made up in English. Its translation takes its place, provided that it has the same steps and answer.
pub async fn reworded(mut exercise: Exercise) -> Result<Exercise, Failure> {
    let has_words = exercise.problem.split(|next: char| !next.is_alphabetic()).any(|word| word.len() > 1);
    if words::language().is_none() || !has_words {
        return Ok(exercise);
    }
    let meaning = async |problem: &str| {
        let reply = ask_once(&Request::new(problem)).await?;
        let rules: Vec<String> = reply.steps.into_iter().map(|step| step.rule).collect();
        Ok::<_, Failure>((rules, reply.answer.map(|answer| answer.text)))
    };
    let translation: String = exercise.question.iter().map(|piece| &*piece.text).collect();
    if meaning(&translation).await? == meaning(&exercise.problem).await? {
        exercise.problem = translation;
    }
    Ok(exercise)
}

/// A made-up problem says for itself which angles and numbers it means, so only the terms carry over.
fn own_setting() -> Setting {
    let mut setting = Setting::default();
    setting.terms = crate::storage::setting().terms;
    setting
}

pub(super) fn link_to(Exercise { problem, topic, skill, level, .. }: Exercise) -> WorkingLink {
    let skill = if skill == topic { String::new() } else { skill };
    let practice = (!topic.is_empty()).then_some((topic, level));
    WorkingLink {
        practice,
        skill,
        attempt: random_seed().to_string(),
        setting: own_setting(),
        ..WorkingLink::new(problem)
    }
}

/// A button that makes up a problem, and opens it in Check my work.
#[component]
pub fn NewProblem(
    /// From a seed.
    #[prop(into)]
    request: Callback<(u32,), PracticeRequest>,
    #[prop(into, optional)] is_primary: Signal<bool>,
    children: Children,
) -> impl IntoView {
    let router = Router::get();
    let failure = RwSignal::new(None);
    let start = move |_| {
        let request = request.run((random_seed(),));
        spawn_local(async move {
            let outcome = make_up(&request).await;
            // The student may have moved on while it was being made.
            let is_wanted = failure.try_set(outcome.clone().err()).is_none();
            if let (Ok(exercise), true) = (outcome, is_wanted) {
                let mut link = link_to(exercise);
                if request.practice.like.is_some() {
                    (link.why, link.setting) =
                        (WorkingLink::IMITATION.into(), Setting::read(router.present().get("set")));
                }
                router.go(link.address());
            }
        });
    };
    view! {
        <button class:primary=is_primary on:click=start>{children()}</button>
        {move || failure.get().map(notice)}
    }
}
