//! The courses and topics to practise, and how practice has gone.

mod course;
mod generator;
mod record;
mod skills;

pub use course::{NextProblem, why};
pub use generator::{NewProblem, level_choice, make_up, random_seed, reworded, topics};
use leptos::prelude::*;
use longhand_formats::{Address, Query, Record};

use crate::router::Router;
use crate::storage;
use crate::widgets::notice;

pub const VIEW: &str = "practice";

/// What the parts of this view share.
#[derive(Clone, Copy)]
struct Shelf {
    record: RwSignal<Record>,
    level: RwSignal<u8>,
}

pub fn show(address: &Address) -> AnyView {
    let router = Router::get();
    let asked = topics();
    let (record, level) = (storage::followed(storage::record), address.get("level").parse().unwrap_or(1).clamp(1, 3));
    let shelf = Shelf { record, level: RwSignal::new(level) };
    let search = RwSignal::new(address.get("q").to_string());
    Effect::watch(
        move || Address::new(VIEW).with("level", shelf.level.get().to_string()).with("q", search.get()),
        move |address, _, _| router.write(address),
        false,
    );
    let followed = Memo::new(move |_| record.read().mastery.course.clone());
    let listed = move || {
        let (all, typed) = (asked.answer()?, search.get());
        Some(match all.courses.iter().find(|course| course.id == *followed.read()) {
            _ if !typed.trim().is_empty() => skills::found(shelf, &all, &Query::new(&typed)),
            Some(course) => skills::by_unit(shelf, &all, course),
            None => skills::by_area(shelf, &all),
        })
    };

    view! {
        <h1>{t!("Practice")}</h1>
        <p class="hint">{t!("Follow a course, or choose a topic. You write the lines, and Longhand marks them.")}</p>
        {move || asked.complaint()}
        {move || asked.answer().map(|all| course::course(shelf, all))}
        <label class="field">
            {t!("Find a skill")} <input type="search" placeholder=t!("such as surds or chain rule") bind:value=search />
        </label>
        {level_choice(shelf.level)}
        {listed}
        {(!storage::has_room()).then(|| notice(t!("This browser's storage is full or turned off, so your progress is not being kept.")))}
        {record::record(record)}
    }
    .into_any()
}
