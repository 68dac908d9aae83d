//! The topics to practise, and how practice has gone.

mod generator;

pub use generator::{NewProblem, level_choice, make_up, random_seed, topics};
use leptos::prelude::*;
use longhand_formats::{Address, Progress, Slip, Tally};
use longhand_protocol::tutor::{PracticeRequest, Topic};

use crate::router::Router;
use crate::widgets::{clear_button, notice, undo};
use crate::{browser, storage};

pub const VIEW: &str = "practice";
const MAX_SLIPS: usize = 8;

pub fn show(address: &Address) -> AnyView {
    let router = Router::get();
    let asked = topics();
    let progress = storage::followed(storage::progress);
    let cleared = RwSignal::new(None);
    let put_back = move |old| progress.set(storage::change_progress(|progress| progress.put_back(old)));
    let level = RwSignal::new(address.get("level").parse().unwrap_or(1).clamp(1, 3));
    Effect::watch(
        move || level.get(),
        move |level, _, _| router.write(&Address::new(VIEW).with("level", level.to_string())),
        false,
    );

    let card = move |topic: &Topic| {
        let (id, name) = (StoredValue::new(topic.id.clone()), topic.name.clone());
        let tally = move || match progress.read().tally(&id.read_value()) {
            Tally { finished: 0, .. } => None,
            Tally { finished, unaided } => Some(format!("{finished} finished, {unaided} without help")),
        };
        view! {
            <li>
                <NewProblem request=move |seed| PracticeRequest::on_topic(id.get_value(), level.get(), seed)>
                    {name} " " <span class="hint">{tally}</span>
                </NewProblem>
            </li>
        }
    };
    let areas = move || {
        let all = asked.answer()?;
        let area = |topics: &[Topic]| {
            view! { <h2 class="area-name">{topics[0].area.clone()}</h2> <ul class="examples topics">{topics.iter().map(card).collect_view()}</ul> }
        };
        Some(all.topics.chunk_by(|first, second| first.area == second.area).map(area).collect_view())
    };

    view! {
        <h1>"Practice"</h1>
        <p class="hint">"Choose a level and a topic. You write the lines, and Longhand marks them."</p>
        {level_choice(level)}
        {move || asked.complaint()}
        {areas}
        {(!storage::has_room()).then(|| notice("This browser's storage is full or turned off, so your progress is not being kept."))}
        <Show when=move || progress.read().has_figures()>{record(progress, cleared)}</Show>
        {undo("Your progress has been cleared.", cleared, put_back)}
    }
    .into_any()
}

fn record(progress: RwSignal<Progress>, cleared: RwSignal<Option<Progress>>) -> AnyView {
    let slip = |Slip { name, count }: Slip| {
        view! { <li>{name} " " <span class="hint">{if count == 1 { "once".into() } else { format!("{count} times") }}</span></li> }
    };
    let clear = move || progress.set(storage::change_progress(|progress| cleared.set(Some(std::mem::take(progress)))));
    view! {
        <h2 class="area-name">"Your progress"</h2>
        {move || Some(progress.read().slips()).filter(|slips| !slips.is_empty()).map(|slips| view! {
            <p>"Slips to watch for:"</p>
            <ul aria-label="Slips">{slips.into_iter().take(MAX_SLIPS).map(slip).collect_view()}</ul>
        })}
        <div class="row on-screen">
            <button on:click=move |_| browser::download("longhand-progress.json", &storage::progress().export())>"Export progress"</button>
            {clear_button("Clear progress", clear)}
            <span class="hint">"It is kept on this device only."</span>
        </div>
    }
    .into_any()
}
