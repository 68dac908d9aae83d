//! Follows the curve where a function of two variables is zero, by marching squares.

use std::collections::BTreeMap;

use longhand_protocol::page::{Path, Window};

const CELLS: usize = 48;
const HALVINGS: usize = 10;

type Corner = [usize; 2];
type Edge = [Corner; 2];

pub(super) fn follow(level: &dyn Fn([f64; 2]) -> Option<f64>, window: Window) -> Vec<Path> {
    // The odd offset keeps the grid off round numbers, where curves like to pass exactly through a corner.
    let along = |[low, high]: [f64; 2], index: usize| low + (high - low) * (index as f64 - 0.4142) / (CELLS - 1) as f64;
    let place = |[column, row]: Corner| [along(window.x, column), along(window.y, row)];
    let levels: Vec<Vec<Option<f64>>> =
        (0..=CELLS).map(|column| (0..=CELLS).map(|row| level(place([column, row]))).collect()).collect();

    // Each edge that the curve crosses: where, and the edges that it goes on to.
    let mut crossings: BTreeMap<Edge, ([f64; 2], Vec<Edge>)> = BTreeMap::new();
    for [left, low] in (0..CELLS).flat_map(|column| (0..CELLS).map(move |row| [column, row])) {
        let [a, b, c, d] = [[left, low], [left + 1, low], [left + 1, low + 1], [left, low + 1]];
        let crossed = |edge: Edge| {
            let [from, to] = edge.map(|[column, row]| levels[column][row]);
            Some((edge, zero_between(level, edge.map(place), [from?, to?])?))
        };
        let found: Vec<_> = [[a, b], [b, c], [d, c], [a, d]].into_iter().filter_map(crossed).collect();
        for pair in found.chunks_exact(2) {
            for (this, other) in [(pair[0], pair[1]), (pair[1], pair[0])] {
                crossings.entry(this.0).or_insert((this.1, vec![])).1.push(other.0);
            }
        }
    }

    // Starting from the loose ends first leaves only closed loops.
    let loose_ends: Vec<Edge> =
        crossings.iter().filter(|(_, (_, next))| next.len() == 1).map(|(edge, _)| *edge).collect();
    let starts: Vec<Edge> = loose_ends.into_iter().chain(crossings.keys().copied()).collect();
    let walk = |start: Edge| {
        let (mut path, mut before, mut edge) = (Path::new(), start, Some(start));
        while let Some((here, (at, onward))) = edge.and_then(|here| Some((here, crossings.get_mut(&here)?))) {
            path.push(*at);
            onward.retain(|next| *next != before);
            (before, edge) = (here, onward.pop());
        }
        path
    };
    starts.into_iter().map(walk).filter(|path| path.len() > 1).collect()
}

/// A change of sign across a pole is not a zero: there the level grows as the ends close in.
fn zero_between(
    level: &dyn Fn([f64; 2]) -> Option<f64>,
    mut ends: [[f64; 2]; 2],
    levels: [f64; 2],
) -> Option<[f64; 2]> {
    if (levels[0] < 0.0) == (levels[1] < 0.0) {
        return None;
    }
    let (mut middle, mut found) = (ends[0], levels[0]);
    for _ in 0..HALVINGS {
        middle = [0, 1].map(|axis| (ends[0][axis] + ends[1][axis]) / 2.0);
        found = level(middle)?;
        ends[usize::from((found < 0.0) != (levels[0] < 0.0))] = middle;
    }
    (found.abs() < 0.25 * levels[0].abs().max(levels[1].abs())).then_some(middle)
}
