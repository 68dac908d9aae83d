//! Shades a region with thin strips, each as wide as the region is at its height.

use longhand_algebra::numeric::bisect;
use longhand_protocol::page::{Path, Window};

const ROWS: u32 = 150;
const COLUMNS: u32 = 24;
const HALVINGS: u32 = 5;

pub(super) fn strips(is_inside: &dyn Fn([f64; 2]) -> bool, window: Window) -> Vec<Path> {
    let along =
        |[low, high]: [f64; 2], index: u32, count: u32| low + (high - low) * f64::from(index) / f64::from(count);
    let mut strips = Vec::new();
    for row in 0..ROWS {
        let [low, high] = [row, row + 1].map(|index| along(window.y, index, ROWS));
        let holds = |x: f64| is_inside([x, f64::midpoint(low, high)]);
        let mut start = holds(window.x[0]).then_some(window.x[0]);
        let mut add = |left: f64, right: f64| strips.push(vec![[left, low], [right, low], [right, high], [left, high]]);
        for column in 1..=COLUMNS {
            let ends = [column - 1, column].map(|index| along(window.x, index, COLUMNS));
            if holds(ends[1]) == start.is_some() {
                continue;
            }
            let ends = bisect(ends, HALVINGS, |x| holds(x) == start.is_some());
            match start.take() {
                Some(left) => add(left, ends[1]),
                None => start = Some(ends[0]),
            }
        }
        start.into_iter().for_each(|left| add(left, window.x[1]));
    }
    strips
}
