//! The triangle to scale, with its names and what is given.

use longhand_engine::{Anchor, Canvas, Figure, Ink};
use longhand_objects::prelude::*;

use super::{Triangle, is_right, others};
use crate::measure::is_plain;

const WIDTH: f64 = 170.0;
const HEIGHT: f64 = 130.0;

fn text(name: &Expr) -> String {
    [("alpha", "α"), ("beta", "β"), ("gamma", "γ"), (" ", "")]
        .iter()
        .fold(name.to_string(), |all, (old, new)| all.replace(old, new))
}

pub(super) fn of(triangle: &Triangle, shape: &[f64; 6]) -> Figure {
    // The longest side is the base, unless there is a right angle to stand on.
    let right = (0..3).find(|at| triangle.given[at + 3].as_ref().is_some_and(is_right));
    let longest = (0..3).max_by(|first, second| shape[*first].total_cmp(&shape[*second])).unwrap_or(0);
    let apex = right.map_or(longest, |at| (at + 2) % 3);
    let [start, end] = others(apex);
    let (across, up) = (shape[end] * shape[start + 3].cos(), shape[end] * shape[start + 3].sin());
    let scale = (WIDTH / shape[apex]).min(HEIGHT / up);
    let mut corners = [[0.0; 2]; 3];
    // A sliver is drawn wider than it is, to leave room for its labels.
    let base = (scale * shape[apex]).max(50.0);
    (corners[end], corners[apex]) = ([base, 0.0], [base * across / shape[apex], -(scale * up).max(40.0)]);
    let mut canvas = Canvas::default();
    canvas.polygon(&corners);
    let toward = |from: [f64; 2], to: [f64; 2]| {
        [0, 1].map(|own| (to[own] - from[own]) / (to[0] - from[0]).hypot(to[1] - from[1]))
    };
    for at in 0..3 {
        let (corner, [first, second]) = (corners[at], others(at).map(|own| corners[own]));
        let (middle, ways) =
            ([0, 1].map(|own| f64::midpoint(first[own], second[own])), [toward(corner, first), toward(corner, second)]);
        let along = toward(first, second);
        let side = ((middle[0] - corner[0]) * along[1] - (middle[1] - corner[1]) * along[0]).signum();
        for (part, spot, away) in
            [(at, middle, [side * along[1], -side * along[0]]), (at + 3, corner, toward(middle, corner))]
        {
            let value =
                triangle.given[part].as_ref().filter(|own| is_plain(own) && right.is_none_or(|own| own + 3 != part));
            let label =
                value.map_or(text(&triangle.names[part]), |value| format!("{} = {value}", text(&triangle.names[part])));
            let anchor = if away[0] > 0.3 {
                Anchor::Start
            } else if away[0] < -0.3 {
                Anchor::End
            } else {
                Anchor::Middle
            };
            canvas.sized_label([spot[0] + 8.0 * away[0], spot[1] + 11.0 * away[1]], anchor, label, 13.0);
        }
        if right == Some(at) {
            let spot = |[first, second]: [f64; 2]| {
                [0, 1].map(|own| corner[own] + 9.0 * (first * ways[0][own] + second * ways[1][own]))
            };
            canvas.line(&[[1.0, 0.0], [1.0, 1.0], [0.0, 1.0]].map(spot), Ink::Thin);
        }
    }
    let known =
        triangle.names.iter().zip(&triangle.given).filter_map(|(name, value)| Some(equation(name, value.as_ref()?)));
    canvas.described(&say!("A triangle with {known}.", known = known.collect::<Vec<_>>()))
}
