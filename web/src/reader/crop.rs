//! The picture, with its exercises to tap, a frame to drag round a problem, and a ring round each doubtful symbol.

use leptos::prelude::*;
use leptos::{ev, html};
use longhand_formats::words::translated;
use longhand_protocol::picture::{Area, Transcript};

use super::job::{Job, WHOLE};
use crate::widgets::after_pause;

/// Each corner's name, and the places of its `x` and `y` in an `Area`.
const CORNERS: [(&str, [usize; 2]); 4] = [
    (english!("Top left corner of the crop"), [0, 1]),
    (english!("Top right corner of the crop"), [2, 1]),
    (english!("Bottom left corner of the crop"), [0, 3]),
    (english!("Bottom right corner of the crop"), [2, 3]),
];
/// How far an arrow key moves a corner, and the least width or height of a crop.
const STEP: f32 = 0.02;

fn placed([left, top, right, bottom]: Area) -> String {
    format!("inset: {}% {}% {}% {}%", 100.0 * top, 100.0 * (1.0 - right), 100.0 * (1.0 - bottom), 100.0 * left)
}

fn between(a: [f32; 2], b: [f32; 2]) -> Area {
    [a[0].min(b[0]), a[1].min(b[1]), a[0].max(b[0]), a[1].max(b[1])]
}

fn is_large_enough([left, top, right, bottom]: Area) -> bool {
    right - left > STEP / 2.0 && bottom - top > STEP / 2.0
}

pub(super) fn cropper(job: Job, address: String) -> AnyView {
    let surface = NodeRef::<html::Div>::new();
    let shown = RwSignal::new(job.area.get());
    // The corner that stays still, during a drag.
    let anchor = RwSignal::new(None::<[f32; 2]>);
    Effect::new(move || {
        if anchor.read().is_none() && shown.get() != job.area.get_untracked() {
            after_pause(200, move || job.area.set(shown.get_untracked()));
        }
    });

    let point = move |event: &ev::PointerEvent| {
        let bounds = surface.get()?.get_bounding_client_rect();
        let x = (f64::from(event.client_x()) - bounds.left()) / bounds.width();
        let y = (f64::from(event.client_y()) - bounds.top()) / bounds.height();
        Some([x, y].map(|share| share.clamp(0.0, 1.0) as f32))
    };
    let begin = move |event: ev::PointerEvent, still: Option<[f32; 2]>| {
        event.stop_propagation();
        if event.button() == 0 {
            surface.get().inspect(|surface| _ = surface.set_pointer_capture(event.pointer_id()));
            anchor.set(still);
        }
    };
    let stretch = move |area: Option<Area>| {
        area.filter(|&area| is_large_enough(area)).into_iter().for_each(|area| shown.set(area))
    };
    let drag = move |event| stretch(anchor.get().zip(point(&event)).map(|(still, moving)| between(still, moving)));
    let corner = move |(name, [x, y]): (&'static str, [usize; 2])| {
        let opposite = move || [shown.get()[2 - x], shown.get()[4 - y]];
        let nudge = move |event: ev::KeyboardEvent| {
            let (side, by) = match event.key().as_str() {
                "ArrowLeft" => (x, -STEP),
                "ArrowRight" => (x, STEP),
                "ArrowUp" => (y, -STEP),
                "ArrowDown" => (y, STEP),
                _ => return,
            };
            event.prevent_default();
            let mut area = shown.get();
            area[side] = (area[side] + by).clamp(0.0, 1.0);
            stretch(Some(area));
        };
        view! {
            <button
                class="corner"
                aria-label=translated(name)
                aria-describedby="crop-hint"
                style=move || format!("left: {}%; top: {}%", 100.0 * shown.get()[x], 100.0 * shown.get()[y])
                on:pointerdown=move |event| begin(event, Some(opposite()))
                on:keydown=nudge
            />
        }
    };
    let has_choice = Memo::new(move |_| job.found.read().exercises.len() > 1);
    let toggle = move |place: usize| job.choose(Some(place).filter(|_| job.chosen.get() != Some(place)));
    // The surface takes the pointer, since a drag may start on an exercise too. A tap leaves the crop as it was.
    let end = move |event: ev::PointerEvent| {
        let tapped = anchor.get().zip(point(&event)).filter(|&(from, to)| !is_large_enough(between(from, to)));
        if let Some((_, [x, y])) = tapped.filter(|_| has_choice.get() && shown.get() == job.area.get()) {
            let holds = |[left, top, right, bottom]: Area| {
                (left - STEP..right + STEP).contains(&x) && (top - STEP / 2.0..bottom + STEP / 2.0).contains(&y)
            };
            let place = job.found.read().exercises.iter().position(|exercise| holds(exercise.0));
            place.into_iter().for_each(toggle);
        }
        anchor.set(None);
    };
    let exercises = move || {
        let exercise = |(place, (area, own)): (usize, &(Area, Transcript))| {
            let label = own.text.lines().last().unwrap_or_default().to_string();
            let is_chosen = move || (job.chosen.get() == Some(place)).to_string();
            view! { <button class="exercise-area" style=placed(*area) aria-label=label aria-pressed=is_chosen on:click=move |_| toggle(place) /> }
        };
        has_choice.get().then(|| job.found.read().exercises.iter().enumerate().map(exercise).collect_view())
    };
    let rings = move || {
        job.transcript
            .read()
            .doubts
            .iter()
            .map(|doubt| view! { <div class="ring" style=placed(doubt.area) /> })
            .collect_view()
    };

    view! {
        <div class="cropper">
            <div
                class="surface"
                node_ref=surface
                on:pointerdown=move |event| begin(event.clone(), point(&event))
                on:pointermove=drag
                on:pointerup=end
                on:pointercancel=move |_| anchor.set(None)
            >
                <img src=address alt=t!("Your picture") draggable="false" />
                <div class="shade"><div class="crop" style=move || placed(shown.get()) /></div>
                {exercises}
                {rings}
                {CORNERS.map(corner)}
            </div>
            <p class="hint">
                {move || has_choice.get().then(|| view! { {t!("Tap an exercise to take just that one.")} " " })}
                <span id="crop-hint">{t!("Drag round the problem, or move a corner with the arrow keys.")} " "</span>
                <button class="quiet" hidden=move || shown.get() == WHOLE on:click=move |_| shown.set(WHOLE)>{t!("Whole picture")}</button>
                <button class="quiet" hidden=move || job.chosen.get().is_none() on:click=move |_| job.choose(None)>{t!("All the exercises")}</button>
            </p>
        </div>
    }
    .into_any()
}
