//! The pieces that handwriting is made of.

use crate::ink::{UNIT, quantile};
use crate::{Frame, Point};

pub type Path = Vec<Point>;

/// Ink that belongs to one symbol: a stroke of the pen, or the middle lines of a patch in a photograph.
#[derive(Clone)]
pub struct Mark {
    pub paths: Vec<Path>,
    pub frame: Frame,
}

impl Mark {
    pub fn new(paths: Vec<Path>) -> Self {
        Self { frame: Frame::of_points(paths.iter().flatten()), paths }
    }

    pub fn moved(&self, to: impl Fn(Point) -> Point) -> Self {
        Self::new(self.paths.iter().map(|path| path.iter().map(|&point| to(point)).collect()).collect())
    }

    pub(super) fn is_dot(&self) -> bool {
        self.frame.longer_side() < 0.17 * UNIT
    }

    /// The distance between the two where they come closest.
    pub(super) fn distance(&self, other: &Self) -> f32 {
        let pairs = self.paths.iter().flatten().flat_map(|a| other.paths.iter().flatten().map(move |b| (a, b)));
        pairs.map(|(a, b)| (a.0 - b.0).powi(2) + (a.1 - b.1).powi(2)).fold(f32::MAX, f32::min).sqrt()
    }
}

/// The marks, with a typical symbol one `UNIT` high and their points evenly spaced; and the scale that did it.
pub fn standardised(marks: &[Mark]) -> (Vec<Mark>, f32) {
    let large = quantile(&mut Vec::from_iter(marks.iter().map(|mark| mark.frame.longer_side())), 0.7);
    let is_body = |frame: &Frame| frame.height() > 0.35 * frame.width() && frame.height() > 0.25 * large;
    let mut heights = Vec::from_iter(marks.iter().map(|mark| mark.frame).filter(is_body).map(Frame::height));
    let typical = if heights.is_empty() { large } else { quantile(&mut heights, 0.45) };
    let scale = if typical > 1e-6 { UNIT / typical } else { 1.0 };
    let standard = |mark: &Mark| {
        let mark = mark.moved(|(x, y)| (x * scale, y * scale));
        // Steps of this length also smooth away the jags of a coarse screen.
        let step = (mark.frame.longer_side() / 12.0).clamp(0.04 * UNIT, 0.1 * UNIT);
        Mark::new(mark.paths.iter().map(|path| resampled(path, step)).collect())
    };
    (marks.iter().map(standard).collect(), scale)
}

/// The same path, with points about `step` apart. A very long one gets longer steps.
pub fn resampled(path: &[Point], step: f32) -> Path {
    let length_of = |ends: &[Point]| (ends[1].0 - ends[0].0).hypot(ends[1].1 - ends[0].1);
    let length: f32 = path.windows(2).map(length_of).sum();
    let step = length / (length / step).round().clamp(1.0, 200.0);
    let (mut points, mut to_go) = (Path::from_iter(path.first().copied()), step);
    for ends in path.windows(2).filter(|_| step > 1e-6) {
        let span = length_of(ends);
        while to_go < span {
            let share = to_go / span;
            points.push((ends[0].0 + share * (ends[1].0 - ends[0].0), ends[0].1 + share * (ends[1].1 - ends[0].1)));
            to_go += step;
        }
        to_go -= span;
    }
    points.extend(path.last());
    points
}
