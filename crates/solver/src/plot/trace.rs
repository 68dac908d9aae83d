//! Follows the graph of a function, and lifts the pen at its poles, jumps and gaps.

use longhand_protocol::page::{Path, Window};

const COLUMNS: u32 = 180;
/// A rise that is still there after this many halvings of a column is a jump, not a slope.
const HALVINGS: u32 = 24;
const MAX_SAMPLES: usize = 12_000;

type Sample = (f64, Option<f64>);

pub(super) fn follow(height: &dyn Fn(f64) -> Option<f64>, window: Window) -> Vec<Path> {
    let mut pen = Pen { height, range: window.y, paths: vec![vec![]], samples_left: 0 };
    let [low, high] = window.x;
    let samples: Vec<Sample> =
        (0..=COLUMNS).map(|column| pen.sample(low + (high - low) * f64::from(column) / f64::from(COLUMNS))).collect();
    pen.draw_to(samples[0]);
    for pair in samples.windows(2) {
        // Each column gets its share, so one that wiggles without end does not starve the rest.
        pen.samples_left += MAX_SAMPLES / COLUMNS as usize;
        pen.cross(pair[0], pair[1], HALVINGS);
    }
    pen.paths.retain(|path| path.len() > 1);
    pen.paths
}

/// Follows a moving point, and lifts the pen where it is missing or leaps across the window.
pub(super) fn along(place: &dyn Fn(f64) -> Option<[f64; 2]>, [from, to]: [f64; 2], window: Window) -> Vec<Path> {
    let count = 4 * COLUMNS;
    let reach = (window.x[1] - window.x[0]).hypot(window.y[1] - window.y[0]);
    let places: Vec<Option<[f64; 2]>> =
        (0..=count).map(|index| place(from + (to - from) * f64::from(index) / f64::from(count))).collect();
    let is_joined = |first: &Option<[f64; 2]>, second: &Option<[f64; 2]>| {
        first.zip(*second).is_some_and(|([a, b], [c, d])| (c - a).hypot(d - b) < reach)
    };
    places.chunk_by(is_joined).filter(|run| run.len() > 1).map(|run| run.iter().flatten().copied().collect()).collect()
}

struct Pen<'a> {
    height: &'a dyn Fn(f64) -> Option<f64>,
    range: [f64; 2],
    paths: Vec<Path>,
    samples_left: usize,
}

impl Pen<'_> {
    /// Heights far outside the window are drawn in, to just outside it.
    fn sample(&self, x: f64) -> Sample {
        let [low, high] = self.range;
        let spare = (high - low) / 4.0;
        (x, (self.height)(x).map(|y| y.max(low - spare).min(high + spare)))
    }

    fn cross(&mut self, from: Sample, to: Sample, halvings: u32) {
        let is_plain = match (from.1, to.1) {
            (Some(start), Some(end)) => (end - start).abs() < (self.range[1] - self.range[0]) / 50.0,
            (start, end) => start == end,
        };
        if !is_plain && halvings > 0 && self.samples_left > 0 {
            self.samples_left -= 1;
            let middle = self.sample((from.0 + to.0) / 2.0);
            self.cross(from, middle, halvings - 1);
            return self.cross(middle, to, halvings - 1);
        }
        if !is_plain {
            self.paths.push(vec![]);
        }
        self.draw_to(to);
    }

    fn draw_to(&mut self, (x, y): Sample) {
        if let (Some(path), Some(y)) = (self.paths.last_mut(), y) {
            path.push([x, y]);
        }
    }
}
