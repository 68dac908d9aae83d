//! Sorts printed items into lines.

use super::item::{Item, Row, frame_of, sort};
use crate::Frame;
use crate::ink::UNIT;

/// A wider gap than this parts two problems that stand side by side.
const GUTTER: f32 = 2.5 * UNIT;
const MOST_IN_A_POWER: usize = 8;

/// The lines from the top down, each from left to right.
pub(super) fn lines(items: Row) -> Vec<Row> {
    // A wide gap may also line up the terms of a system, or follow an exercise's number.
    let carries_on = |left: &Row, right: &Row| {
        let is_label = left.len() <= 4 && left.last().is_some_and(|last| last.chance_of(".)") > 0.5);
        is_label || right[0].is_sign() || left.last().is_some_and(|last| last.is_sign() && last.chance_of("=") < 0.5)
    };
    let mut lines = runs(items, GUTTER);
    join(&mut lines, |left, right, gap| gap < GUTTER || gap < 7.0 * UNIT && carries_on(left, right));
    lines
}

/// The runs of items that are level with each other and closer than `reach`, with their powers and stops.
pub(super) fn runs(mut items: Row, reach: f32) -> Vec<Row> {
    let mut runs: Vec<Row> = Vec::new();
    while let Some(first) = items.pop() {
        let (mut run, mut searched) = (vec![first], 0);
        while let Some(frame) = run.get(searched).map(|item| item.frame) {
            run.extend(items.extract_if(.., |other| frame.gap_x(other.frame) < reach && are_level(frame, other.frame)));
            searched += 1;
        }
        runs.push(run);
    }
    runs.sort_by_key(Vec::len);
    for small in 0..runs.partition_point(|run| run.len() <= MOST_IN_A_POWER) {
        let is_stops = runs[small].iter().all(|item| item.frame.longer_side() < 0.6 * UNIT);
        let distance = |other: &Row| {
            let pairs = other.iter().flat_map(|a| runs[small].iter().map(move |b| (a.frame, b.frame)));
            let links = pairs.filter(|&(a, b)| is_power(a, b) || is_power(b, a) || is_stops && is_stop(a, b));
            links.map(|(a, b)| (a.middle_y() - b.middle_y()).abs()).min_by(f32::total_cmp)
        };
        let hosts = (small + 1..runs.len()).filter_map(|host| Some((distance(&runs[host])?, host)));
        if let Some((_, host)) = hosts.min_by(|a, b| a.0.total_cmp(&b.0)) {
            let guests = std::mem::take(&mut runs[small]);
            runs[host].extend(guests);
        }
    }
    runs.retain(|run| !run.is_empty());
    runs.iter_mut().for_each(|run| sort(run));
    runs.sort_by(|a, b| frame_of(a).middle_y().total_cmp(&frame_of(b).middle_y()));
    for level in runs.chunk_by_mut(|a, b| frame_of(a).spans_y(frame_of(b).middle_y())) {
        level.sort_by(|a, b| a[0].frame.left.total_cmp(&b[0].frame.left));
    }
    runs
}

/// Joins each run to the next one on its level, where `test` allows. It is given the gap between them.
pub(super) fn join(runs: &mut Vec<Row>, test: impl Fn(&Row, &Row, f32) -> bool) {
    let mut place = 0;
    while let Some(left) = runs.get(place) {
        let end = frame_of(&left[left.len().saturating_sub(3)..]);
        let gap = |right: &Row| right[0].frame.left - end.right;
        let is_next = |other: &usize| {
            let right = &runs[*other];
            *other != place && gap(right) > -0.3 * UNIT && are_level(end, frame_of(&right[..right.len().min(3)]))
        };
        let next = (0..runs.len()).filter(is_next).min_by(|&a, &b| gap(&runs[a]).total_cmp(&gap(&runs[b])));
        match next.filter(|&next| test(left, &runs[next], gap(&runs[next]))) {
            Some(next) => {
                let right = runs.remove(next);
                place -= usize::from(next < place);
                runs[place].extend(right);
            }
            None => place += 1,
        }
    }
}

fn core(frame: Frame) -> Frame {
    frame.resized(frame.width(), frame.height().max(0.3 * UNIT))
}

pub(super) fn are_level(a: Frame, b: Frame) -> bool {
    -core(a).gap_y(core(b)) > 0.4 * core(a).height().min(core(b).height())
}

fn is_power(base: Frame, power: Frame) -> bool {
    power.middle_x() > base.right
        && base.gap_x(power) < 0.4 * UNIT
        && power.middle_y() < base.middle_y()
        && base.height() > 0.4 * UNIT
        && power.height() < (1.35 * base.height()).min(1.1 * UNIT)
        && core(base).gap_y(core(power)) < 0.15 * UNIT
}

/// A comma, an apostrophe or a small subscript, which hangs from a corner of the symbol before it.
fn is_stop(before: Frame, stop: Frame) -> bool {
    stop.middle_x() > before.right && before.gap_x(stop) < 0.5 * UNIT && before.gap_y(stop) < 0.1 * UNIT
}

/// The items in bands from the top down, with bare paper right across between each band and the next.
pub(super) fn bands(mut items: Row, extent: impl Fn(&Item) -> Frame) -> Vec<Row> {
    items.sort_by(|a, b| extent(a).top.total_cmp(&extent(b).top));
    let (mut bands, mut bottom) = (Vec::<Row>::new(), f32::MIN);
    for item in items {
        let frame = extent(&item);
        match bands.last_mut().filter(|_| frame.top < bottom) {
            Some(band) => band.push(item),
            None => bands.push(vec![item]),
        }
        bottom = bottom.max(frame.bottom);
    }
    bands.iter_mut().for_each(|band| sort(band));
    bands
}
