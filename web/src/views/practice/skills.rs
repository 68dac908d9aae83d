//! The lists of skills, each with how far the student has come in it.

use leptos::prelude::*;
use longhand_formats::{Query, Standing, Tally};
use longhand_protocol::tutor::{Course, PracticeRequest, Topic, Topics, Unit};

use super::{NewProblem, Shelf};
use crate::browser::today;

const MOST_FOUND: usize = 40;

pub(super) fn by_area(shelf: Shelf, all: &Topics) -> AnyView {
    let area = |topics: &[Topic]| {
        let is_mixed_in = |topic: &&Topic| all.topics.iter().any(|broad| broad.mixes.contains(&topic.id));
        let (narrow, broad): (Vec<&Topic>, Vec<&Topic>) = topics.iter().partition(is_mixed_in);
        view! {
            <h2 class="area-name">{topics[0].area.clone()}</h2>
            {cards(shelf, all, broad)}
            {(!narrow.is_empty()).then(|| view! {
                <details class="unit">
                    <summary>{t!("{area}, one skill at a time", area = topics[0].area)}</summary>
                    {cards(shelf, all, narrow)}
                </details>
            })}
        }
    };
    all.topics.chunk_by(|first, second| first.area == second.area).map(area).collect_view().into_any()
}

pub(super) fn by_unit(shelf: Shelf, all: &Topics, course: &Course) -> AnyView {
    let is_done = |id: &String| {
        Some(shelf.record.read_untracked().mastery.standing(id)).is_some_and(|own| own.is_mastered() || own.placed)
    };
    let current = course.units.iter().position(|unit| !unit.skills.iter().all(is_done));
    let unit = |(index, unit): (usize, &Unit)| {
        let ids = unit.skills.clone();
        view! {
            <details class="unit" open=current == Some(index)>
                <summary>{unit.name.clone()} " " <span class="hint">{move || mastered_of(shelf, &ids)}</span></summary>
                {cards(shelf, all, unit.skills.iter().filter_map(|id| topic(all, id)).collect())}
            </details>
        }
    };
    course.units.iter().enumerate().map(unit).collect_view().into_any()
}

/// Every skill is searched, whatever the course.
pub(super) fn found(shelf: Shelf, all: &Topics, query: &Query) -> AnyView {
    let by_name = |topic: &&Topic| query.matches(&[&topic.name]);
    let by_other_words = |topic: &&Topic| {
        let words: Vec<&str> = [&topic.name, &topic.area].into_iter().chain(&topic.words).map(String::as_str).collect();
        !by_name(topic) && query.matches(&words)
    };
    // The less else there is in a name, the likelier it is the one that was meant.
    let mut found: Vec<&Topic> = all.topics.iter().filter(by_name).collect();
    found.sort_unstable_by_key(|topic| (topic.name.split(' ').count(), &topic.name));
    found.extend(all.topics.iter().filter(by_other_words));
    let says = match found.len() {
        0 => t!("No skill has that name. Try another word for it.").into(),
        count @ ..=MOST_FOUND => t!("{count} skill" | "{count} skills", count),
        count => t!("The first {shown} of {count} skills", shown = MOST_FOUND, count),
    };
    view! { <p class="hint" role="status">{says}</p> {cards(shelf, all, found.into_iter().take(MOST_FOUND).collect())} }
        .into_any()
}

pub(super) fn mastered_of(shelf: Shelf, ids: &[String]) -> String {
    let record = shelf.record.read();
    let done = ids.iter().filter(|id| record.mastery.standing(id).is_mastered()).count();
    t!("{done} of {all} mastered", done, all = ids.len())
}

pub(super) fn topic<'a>(all: &'a Topics, id: &str) -> Option<&'a Topic> {
    all.topics.iter().find(|topic| topic.id == id)
}

fn cards(shelf: Shelf, all: &Topics, topics: Vec<&Topic>) -> AnyView {
    view! { <ul class="examples topics">{topics.into_iter().map(|own| card(shelf, all, own)).collect_view()}</ul> }
        .into_any()
}

fn card(shelf: Shelf, all: &Topics, own: &Topic) -> AnyView {
    let (id, name) = (StoredValue::new(own.id.clone()), own.name.clone());
    let needs: Vec<&str> = own.needs.iter().filter_map(|id| Some(topic(all, id)?.name.as_str())).collect();
    let needs = (!needs.is_empty())
        .then(|| view! { <span class="hint">{t!("Builds on: {skills}", skills = needs.join("; "))}</span> });
    let figures = move || {
        let record = shelf.record.read();
        let (standing, tally) = (record.mastery.standing(&id.read_value()), record.progress.tally(&id.read_value()));
        let Tally { finished, unaided } = tally;
        view! {
            {stage(standing).map(|(filled, words)| view! { <span class="mastery" data-filled=filled>{words}</span> })}
            " "
            {(finished > 0).then(|| view! { <span class="hint">{t!("{finished} finished, {unaided} without help" | "{finished} finished, {unaided} without help", finished, unaided)}</span> })}
        }
    };
    view! {
        <li>
            <NewProblem request=move |seed| PracticeRequest::on_topic(id.get_value(), shelf.level.get(), seed)>
                {name} " " {figures} " " {needs}
            </NewProblem>
        </li>
    }
    .into_any()
}

/// How many of four pips are filled, and the same in words.
fn stage(standing: Standing) -> Option<(u8, &'static str)> {
    Some(match standing.level {
        _ if standing.is_due(today()) => (4, t!("Due for review")),
        _ if standing.is_mastered() => (4, t!("Mastered")),
        _ if standing.placed => (0, t!("Passed over by the quiz")),
        _ if standing == Standing::default() => return None,
        0 => (0, t!("Started")),
        1 => (1, t!("Getting there")),
        2 => (2, t!("Secure")),
        _ => (3, t!("Nearly mastered")),
    })
}
