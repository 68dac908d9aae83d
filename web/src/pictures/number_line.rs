//! The answer to an inequality, on a number line.

use leptos::prelude::*;
use longhand_protocol::page::{Dot, NumberLine};

use super::scale::Scale;

const ENDS: [f64; 2] = [8.0, 340.0];
const LEVEL: f64 = 44.0;

pub(super) fn number_line(line: NumberLine) -> AnyView {
    let scale = Scale { values: line.range, places: ENDS };
    let tick = |(x, label): (f64, String)| {
        view! { <path class="axis" d=format!("M{x} {}v8", LEVEL - 4.0) /> <text x=x y=LEVEL + 21.0 text-anchor="middle">{label}</text> }
    };
    let stretch = |&[from, to]: &[f64; 2]| {
        let [from, to] = [from, to].map(|value| scale.place(value));
        let left_arrow = if from <= ENDS[0] { "m8 -6l-8 6l8 6m-8 -6" } else { "" };
        let right_arrow = if to >= ENDS[1] { "m-8 -6l8 6l-8 6" } else { "" };
        view! { <path class="stretch" d=format!("M{from} {LEVEL}{left_arrow}H{to}{right_arrow}") /> }
    };
    let dot = |(index, dot): (usize, &Dot)| {
        let x = scale.place(dot.at[0]);
        // Labels that would touch take turns at standing higher.
        let is_near = |other: &Dot| other != dot && (scale.place(other.at[0]) - x).abs() < 70.0;
        let height = if index % 2 == 1 && line.dots.iter().any(is_near) { 28.0 } else { 13.0 };
        view! {
            <circle class="dot" class:open=dot.is_open cx=x cy=LEVEL r="5.5" />
            <text class="label" x=x y=LEVEL - height text-anchor="middle">{dot.label.clone()}</text>
        }
    };
    view! {
        <figure class="picture">
            <svg viewBox="0 0 360 74" role="img" aria-label=t!("Number line")>
                <path class="axis" d=format!("M{} {LEVEL}H{}", ENDS[0], ENDS[1]) />
                <text class="axis-name" x="358" y=LEVEL + 4.0 text-anchor="end">{line.axis.clone()}</text>
                {scale.ticks().into_iter().map(tick).collect_view()}
                {line.stretches.iter().map(stretch).collect_view()}
                {line.dots.iter().enumerate().map(dot).collect_view()}
            </svg>
            <figcaption class="hint">{crate::math::sentence(&line.description)}</figcaption>
        </figure>
    }
    .into_any()
}
