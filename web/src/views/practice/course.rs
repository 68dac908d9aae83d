//! Following a course: choosing it, the placement quiz, and the problem that comes next.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use longhand_formats::{Coach, Mastery, Reason, WorkingLink};
use longhand_protocol::tutor::{PracticeRequest, Topics, TopicsRequest};

use super::generator::link_to;
use super::skills::{mastered_of, topic};
use super::{Shelf, VIEW, make_up, random_seed};
use crate::browser::today;
use crate::router::Router;
use crate::solver::ask_once;
use crate::storage;
use crate::widgets::{is_repeat, notice};

pub(super) fn course(shelf: Shelf, all: Arc<Topics>) -> AnyView {
    let followed = Memo::new(move |_| shelf.record.read().mastery.course.clone());
    let option = |(id, name): (String, String)| {
        let own = id.clone();
        view! { <option value=id prop:selected=move || *followed.read() == own>{name}</option> }
    };
    let courses = all.courses.iter().map(|course| (course.id.clone(), course.name.clone()));
    let options =
        [(String::new(), t!("None: show every topic").into())].into_iter().chain(courses).map(option).collect_view();
    let follow = move |event| {
        let id = event_target_value(&event);
        // It holds for this visit even if it cannot be stored.
        shelf.record.update(|record| record.mastery.follow(&id));
        storage::change_mastery(|mastery| mastery.follow(&id));
    };
    view! {
        <label class="field">{t!("Course")} <select on:change=follow>{options}</select></label>
        {move || plan(shelf, &all)}
    }
    .into_any()
}

fn plan(shelf: Shelf, all: &Topics) -> Option<AnyView> {
    let mut mastery = shelf.record.read().mastery.clone();
    let course = all.courses.iter().find(|course| course.id == mastery.course)?;
    let ids: Vec<String> = course.units.iter().flat_map(|unit| unit.skills.clone()).collect();
    let (coach, is_in_quiz) = (Coach::new(all, &mastery), mastery.is_in_quiz());
    mastery.leave_quiz();
    let next = coach.next(&mut mastery, today())?;
    let is_new = ids.iter().all(|id| mastery.standing(id) == Default::default());
    let begin_quiz = move |coach: &Coach, mastery: &mut Mastery| {
        if !mastery.is_in_quiz() {
            coach.start_quiz(mastery);
        }
    };
    let view = view! {
        <div class="panel">
            <p class="hint">{course.name.clone()} ": " {mastered_of(shelf, &ids)}</p>
            <p><strong>{t!("Next: {skill}", skill = topic(all, &next.skill)?.name)}</strong></p>
            <div class="row next-problem">
                <NextProblem is_primary=!is_new prepare=|_: &Coach, mastery: &mut Mastery| mastery.leave_quiz()>{t!("Practise")}</NextProblem>
                <NextProblem is_primary=is_new prepare=begin_quiz>
                    {if is_in_quiz { t!("Carry on with the quiz") } else { t!("Find where to start") }}
                </NextProblem>
                <span class="hint">{t!("The quiz has {count} question at most." | "The quiz has {count} questions at most.", count = coach.quiz_length())}</span>
            </div>
        </div>
    };
    Some(view.into_any())
}

/// A button that opens the problem which the student's record calls for.
#[component]
pub fn NextProblem(
    /// Brings the record up to date first.
    prepare: impl Fn(&Coach, &mut Mastery) + Copy + Send + Sync + 'static,
    #[prop(into)] is_primary: Signal<bool>,
    children: Children,
) -> impl IntoView {
    let router = Router::get();
    let (failure, is_busy) = (RwSignal::new(None), StoredValue::new(false));
    let start = move |click| {
        if is_repeat(&click) || is_busy.get_value() {
            return;
        }
        is_busy.set_value(true);
        spawn_local(async move {
            let outcome = next_link(prepare).await;
            is_busy.try_set_value(false);
            // The student may have moved on while it was being made.
            if let (None, Ok(link)) = (failure.try_set(outcome.clone().err()), outcome) {
                router.go(link.address());
            }
        });
    };
    view! {
        <button class:primary=is_primary on:click=start>{children()}</button>
        {move || failure.get().map(notice)}
    }
}

async fn next_link(prepare: impl Fn(&Coach, &mut Mastery)) -> Result<WorkingLink, String> {
    let all = ask_once(&TopicsRequest::default()).await?;
    let next = storage::change_mastery(|mastery| {
        let coach = Coach::new(&all, mastery);
        prepare(&coach, mastery);
        coach.next(mastery, today())
    });
    let next = next.ok_or(match storage::has_room() {
        true => t!("Choose a course under Practice first."),
        false => {
            t!("A course needs this browser's storage, which is full or turned off. You can still choose a skill yourself.")
        }
    })?;
    let exercise = make_up(&PracticeRequest::on_topic(next.skill, next.level, random_seed())).await?;
    Ok(WorkingLink { why: next.reason.id().into(), ..link_to(exercise) })
}

/// Which skill a problem of a course is about, and why it has been set.
pub fn why(link: &WorkingLink) -> Option<AnyView> {
    let (reason, (id, level)) = (Reason::read(&link.why)?, link.practice.clone()?);
    let asked = super::topics();
    let name = move || Some(t!("{skill}, level {level}.", skill = topic(&*asked.answer()?, &id)?.name, level) + " ");
    let says = match reason {
        Reason::Quiz => t!("Placement quiz: do this with no help, or skip it if you have not learnt it yet."),
        Reason::Placed => t!("The quiz is over, and this is the place to start."),
        Reason::Slip => t!("You have made the same slip more than once, so here is the practice that mends it."),
        Reason::Needed => t!("The last skill builds on this one, so make sure of it first."),
        Reason::Review => t!("You have mastered this. A review now helps it to stay."),
        Reason::Course => "",
    };
    Some(view! { <p class="shared-note"><strong>{name}</strong> {says} " " <a href=format!("#/{VIEW}")>{t!("See the course")}</a></p> }.into_any())
}
