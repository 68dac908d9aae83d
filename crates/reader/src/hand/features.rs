//! Some marks as the numbers that the classifier takes in. They do not depend on the order or the direction of the
//! strokes, so that fonts and photographs teach and are read as a pen's strokes are.

use std::f32::consts::PI;

use super::marks::Mark;
use crate::ink::UNIT;
use crate::{Frame, Point};

const SLOPES: usize = 4;
const BY_WEIGHT: usize = 9;
const BY_FRAME: usize = 6;
const DOTS: usize = 4;
const NEAR: usize = 7;
/// How many of the features, at the end, show the other ink round the symbol.
pub const NEAR_FEATURES: usize = NEAR * NEAR + 1;
pub(super) const FEATURES: usize =
    SLOPES * (BY_WEIGHT * BY_WEIGHT + BY_FRAME * BY_FRAME) + DOTS * DOTS + 6 + NEAR_FEATURES;

/// The slopes of the ink in two views of it, its dots, its size, and the other ink near it: each about 0 to 1.
pub fn features(marks: &[Mark], group: &[usize]) -> Vec<f32> {
    let own = Vec::from_iter(group.iter().map(|&mark| &marks[mark]));
    let frame = Frame::around(own.iter().map(|mark| mark.frame));
    let is_dot = |mark: &Mark| mark.frame.longer_side() < 0.12 * frame.longer_side().max(0.8 * UNIT);
    let lines = Vec::from_iter(own.iter().filter(|mark| !is_dot(mark)).flat_map(|mark| segments(mark)));

    let boxed = squared(frame);
    let mut features = slopes(&lines, by_weight(&lines).map_or(boxed, squared), BY_WEIGHT);
    features.extend(slopes(&lines, boxed, BY_FRAME));
    let mut dots = vec![0.0; DOTS * DOTS];
    for dot in own.iter().filter(|mark| is_dot(mark)) {
        spread(within(boxed, (dot.frame.middle_x(), dot.frame.middle_y())), DOTS, |cell, share| dots[cell] += share);
    }
    features.extend(dots);
    let (width, height) = (frame.width() + 0.05 * UNIT, frame.height() + 0.05 * UNIT);
    let widest_gap =
        own.iter().map(|mark| nearest(mark, own.iter().copied())).filter(|gap| *gap < f32::MAX).fold(0.0, f32::max);
    features.extend([
        (width / UNIT).ln() / 3.0 + 1.0,
        (height / UNIT).ln() / 3.0 + 1.0,
        (width / height).ln() / 2.0,
        (height / width).ln() / 2.0,
        lines.iter().map(|&line| length(line)).sum::<f32>() / (3.0 * width.max(height)),
        2.0 * widest_gap / width.max(height),
    ]);

    let around = frame.grown(0.55 * UNIT, 0.7 * UNIT);
    let is_near = |(index, mark): &(usize, &Mark)| {
        !group.contains(index) && mark.frame.gap_x(around) < 0.0 && mark.frame.gap_y(around) < 0.0
    };
    let others = Vec::from_iter(marks.iter().enumerate().filter(is_near).map(|(_, mark)| mark));
    let mut near = [0.0; NEAR * NEAR];
    for other in &others {
        let least = if other.is_dot() { 0.15 * UNIT } else { 0.0 };
        for line in segments(other).filter(|line| around.holds(line.0)) {
            spread(within(around, line.0), NEAR, |cell, share| near[cell] += share * length(line).max(least) / UNIT);
        }
    }
    features.extend(near.map(|total: f32| 1.3 * total.sqrt()));
    let clearance = own.iter().map(|mark| nearest(mark, others.iter().copied())).fold(f32::MAX, f32::min);
    features.push(1.0 - clearance / (0.3 * UNIT));
    features.iter_mut().for_each(|feature| *feature = feature.clamp(0.0, 2.0));
    features
}

type Segment = (Point, Point);

fn segments(mark: &Mark) -> impl Iterator<Item = Segment> {
    mark.paths.iter().flat_map(|path| path.windows(2).map(|ends| (ends[0], ends[1])))
}

fn length((from, to): Segment) -> f32 {
    ((to.0 - from.0).powi(2) + (to.1 - from.1).powi(2)).sqrt()
}

fn nearest<'a>(mark: &Mark, others: impl Iterator<Item = &'a Mark>) -> f32 {
    others.filter(|other| !std::ptr::eq(*other, mark)).map(|other| mark.distance(other)).fold(f32::MAX, f32::min)
}

/// A narrow shape is widened part of the way to a square, so that its details show and it stays narrow.
fn squared(frame: Frame) -> Frame {
    let longest = frame.longer_side().max(0.05 * UNIT);
    let [width, height] =
        [frame.width(), frame.height()].map(|side| 1.1 * longest * (side / longest).max(0.15).powf(0.62));
    frame.resized(width, height)
}

/// A frame round most of the ink, which a long tail or a flourish moves little.
fn by_weight(lines: &[Segment]) -> Option<Frame> {
    let total = Some(lines.iter().map(|&line| length(line)).sum::<f32>()).filter(|total| *total > 1e-3)?;
    let mean = |value: &dyn Fn(f32, f32) -> f32| {
        let weighted = |&(a, b): &Segment| length((a, b)) * value((a.0 + b.0) / 2.0, (a.1 + b.1) / 2.0);
        lines.iter().map(weighted).sum::<f32>() / total
    };
    let centre = (mean(&|x, _| x), mean(&|_, y| y));
    let [across, down] = [mean(&|x, _| (x - centre.0).powi(2)), mean(&|_, y| (y - centre.1).powi(2))].map(f32::sqrt);
    Some(Frame::point(centre.0, centre.1).grown(1.8 * across, 1.8 * down))
}

fn within(frame: Frame, (x, y): Point) -> Point {
    ((x - frame.left) / frame.width(), (y - frame.top) / frame.height())
}

/// Shares a point of the unit square among the four cells of a grid that are nearest to it.
fn spread((x, y): Point, side: usize, mut add: impl FnMut(usize, f32)) {
    let [columns, rows] = [x, y].map(|share| {
        let position = (share * side as f32 - 0.5).clamp(0.0, side as f32 - 1.001);
        let (cell, beyond) = (position as usize, position - (position as usize) as f32);
        [(cell, 1.0 - beyond), (cell + 1, beyond)]
    });
    for (row, row_share) in rows {
        columns.iter().for_each(|(column, share)| add(row * side + column, row_share * share));
    }
}

/// How much line there is at each of four slopes, in each cell of a grid.
fn slopes(lines: &[Segment], frame: Frame, side: usize) -> Vec<f32> {
    let mut totals = vec![0.0; side * side * SLOPES];
    for &(from, to) in lines {
        let (from, to) = (within(frame, from), within(frame, to));
        let slope = ((to.1 - from.1).atan2(to.0 - from.0) / PI + 1.0) * SLOPES as f32;
        let (lower, beyond) = (slope as usize, slope - (slope as usize) as f32);
        let weight = length((from, to)) * side as f32 / 2.0;
        for along in [0.25, 0.75] {
            spread((from.0 + along * (to.0 - from.0), from.1 + along * (to.1 - from.1)), side, |cell, share| {
                totals[cell * SLOPES + lower % SLOPES] += weight * share * (1.0 - beyond);
                totals[cell * SLOPES + (lower + 1) % SLOPES] += weight * share * beyond;
            });
        }
    }
    totals.iter().map(|total: &f32| total.sqrt()).collect()
}
