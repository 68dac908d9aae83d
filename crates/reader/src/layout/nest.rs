//! Gathers printed symbols into fractions, roots and sums, from the innermost outwards.

use super::item::{Item, Kind, Row, frame_of, take, take_linked};
use crate::Frame;
use crate::alphabet::RULE;
use crate::ink::UNIT;

fn is_bar(item: &Item) -> bool {
    item.frame.is_flat() && item.frame.height() < 0.35 * UNIT + 0.04 * item.frame.width() && item.chance_of("-─") > 0.1
}

pub(super) fn nest(mut items: Row) -> Row {
    let frames = |items: &[Item], test: &dyn Fn(&Item) -> bool| -> Vec<Frame> {
        items.iter().filter(|item| test(item)).map(|item| item.frame).collect()
    };
    for arrow in frames(&items, &|item| item.chance_of("→") > 0.5) {
        nest_approach(&mut items, arrow);
    }
    for sign in frames(&items, &|item| item.chance_of("Σ") > 0.3 && item.frame.height() > 1.2 * UNIT) {
        nest_sum(&mut items, sign);
    }
    let signs = frames(&items, &|item| item.chance_of("√") > 0.3);
    let mut bars: Vec<(Frame, Option<Frame>)> = frames(&items, &is_bar).into_iter().map(|bar| (bar, None)).collect();
    for sign in signs {
        let distance = |bar: Frame| (bar.left - sign.right).max(0.0) + (bar.top - sign.top).abs();
        let lines = bars.iter_mut().filter(|(bar, _)| bar.left > sign.left && bar.right > sign.right + 0.2 * UNIT);
        match lines.filter(|(bar, _)| distance(*bar) < 0.45 * UNIT).min_by(|a, b| a.0.left.total_cmp(&b.0.left)) {
            Some(line) => line.1 = Some(sign),
            // The line may still be part of the sign.
            None => bars.push((Frame { left: sign.middle_x(), bottom: sign.top, ..sign }, Some(sign))),
        }
    }
    // Whatever is inside a fraction or a root has a narrower bar than that has.
    bars.sort_by(|a, b| a.0.width().total_cmp(&b.0.width()));
    for (bar, sign) in bars {
        match sign {
            Some(sign) => nest_root(&mut items, sign, bar),
            None => nest_fraction(&mut items, bar),
        }
    }
    // The long lines that are left are rulings, and blanks to write on.
    items.retain(|item| !(item.chance_of("-─") > 0.5 && item.frame.width() > 2.2 * UNIT));
    items
}

fn nest_fraction(items: &mut Row, bar: Frame) {
    let Some(item) = items.iter().find(|item| item.frame == bar) else { return };
    let [Some(top), Some(bottom)] = [-1.0, 1.0].map(|side| row_beside(items, bar, side)) else { return };
    // A minus sign in a system also has print above and below it, but that is further off and runs on past it.
    let is_own = |row: &Vec<Frame>| {
        let frame = Frame::around(row.iter().copied());
        let runs_on = |other: &Item| {
            !row.contains(&other.frame)
                && other.frame.spans_y(frame.middle_y())
                && other.frame.gap_x(frame) < 0.7 * UNIT
                && other.frame.gap_y(bar) > 0.0
        };
        frame.gap_y(bar) < 0.55 * UNIT || !items.iter().any(runs_on)
    };
    let has_operand =
        |row: &Vec<Frame>| items.iter().any(|item| row.contains(&item.frame) && item.chance_of("+-─=") < 0.5);
    let is_rule = item.chance_of(&RULE.to_string()) > 0.5;
    // A line that is ruled across the page is far longer than the print beside it.
    let is_ruling = bar.width() > Frame::around(top.iter().chain(&bottom).copied()).width() + 2.0 * UNIT;
    if is_ruling || ![&top, &bottom].into_iter().all(|row| has_operand(row) && (is_rule || is_own(row))) {
        return;
    }
    let [top, bottom] = [top, bottom].map(|frames| take(items, |frame| frames.contains(&frame)));
    take(items, |frame| frame == bar);
    let frame = Frame::around([frame_of(&top), bar, frame_of(&bottom)]);
    items.push(Item::new(frame, Kind::Fraction { bar, top, bottom }));
}

/// The row of items that lies against a bar, above it (`side` is -1) or below it (1).
fn row_beside(items: &[Item], bar: Frame, side: f32) -> Option<Vec<Frame>> {
    let is_wider = |frame: Frame| frame.width() > bar.width() + 0.4 * UNIT;
    let is_in_line = |frame: Frame| bar.spans_x(frame.middle_x()) || (is_wider(frame) && frame.spans_x(bar.middle_x()));
    let mut near: Vec<&Item> = items
        .iter()
        .filter(|item| is_in_line(item.frame) && side * (item.frame.middle_y() - bar.middle_y()) > 0.0)
        .collect();
    near.sort_by(|a, b| a.frame.gap_y(bar).total_cmp(&b.frame.gap_y(bar)));
    let mut row: Vec<Frame> = Vec::new();
    for item in near {
        let so_far = Frame::around(row.iter().copied());
        let has_body = so_far.height() > 0.3 * UNIT;
        let is_apart =
            if has_body { item.frame.gap_y(so_far) > 0.12 * UNIT } else { item.frame.gap_y(bar) > 1.25 * UNIT };
        if is_apart || is_wider(item.frame) || (is_bar(item) && item.frame.width() > 0.95 * bar.width()) {
            break;
        }
        row.push(item.frame);
    }
    (Frame::around(row.iter().copied()).height() > 0.25 * UNIT).then_some(row)
}

fn nest_root(items: &mut Row, sign: Frame, line: Frame) {
    let under = Frame { left: line.left.min(sign.right), top: line.bottom, right: line.right, bottom: sign.bottom };
    let is_own = |frame| frame == sign || frame == line;
    let inside =
        take(items, |frame| !is_own(frame) && under.spans_x(frame.middle_x()) && under.spans_y(frame.middle_y()));
    if inside.is_empty() {
        return;
    }
    take(items, is_own);
    let index = take(items, |frame| {
        let crook = sign.top - 0.1 * UNIT..sign.bottom - 0.3 * sign.height();
        let is_over_sign = frame.right > sign.left + 0.1 * UNIT && frame.middle_x() < under.left;
        is_over_sign
            && crook.contains(&frame.bottom)
            && frame.top > sign.top - 0.6 * UNIT
            && frame.height() > 0.2 * UNIT
            && frame.height() < 0.8 * UNIT
    });
    let frame = Frame::around([sign, line, frame_of(&inside)]);
    items.push(Item::new(frame, Kind::Root { index, inside }));
}

pub(super) fn nest_approach(items: &mut Row, arrow: Frame) {
    let is_above =
        |frame: &Frame| frame.gap_x(arrow) < 0.0 && frame.bottom < arrow.top && frame.gap_y(arrow) < 0.8 * UNIT;
    let Some(name) = items.iter().map(|item| item.frame).find(is_above) else { return };
    let row =
        take_linked(items, arrow, 0.35 * UNIT, |frame| frame.top > name.bottom && frame.gap_y(arrow) < 0.2 * UNIT);
    if row.is_empty() {
        return;
    }
    // It takes its place on the line just after the name.
    let right = frame_of(&row).right;
    items.push(Item::new(Frame { left: right, right, ..name }, Kind::Approach(row)));
}

/// A Σ with its limits, which are under and over it, or else one above the other at its side.
fn nest_sum(items: &mut Row, sign: Frame) {
    let stacked = |items: &mut Row, side: f32| {
        let is_clear = |frame: Frame| {
            side * (frame.middle_y() - sign.middle_y()) > sign.height() / 2.0 && frame.gap_y(sign) < 0.75 * UNIT
        };
        take_linked(items, sign.resized(0.5 * sign.width(), 0.0), 0.35 * UNIT, is_clear)
    };
    let beside = |items: &mut Row, side: f32| {
        let is_clear = |frame: Frame| {
            let clearance = side * (frame.middle_y() - sign.middle_y()) - frame.height() / 2.0;
            frame.left > sign.middle_x() && clearance > 0.0 && frame.gap_y(sign) < 0.1 * UNIT
        };
        take_linked(items, sign, 0.4 * UNIT, is_clear)
    };
    for limit in [&stacked as &dyn Fn(&mut Row, f32) -> Row, &beside] {
        let mut rest = items.clone();
        let (lower, upper) = (limit(&mut rest, 1.0), limit(&mut rest, -1.0));
        let all = Frame::around([sign, frame_of(&lower), frame_of(&upper)]);
        if lower.iter().any(|item| item.chance_of("=") > 0.1) && all.width() < 4.5 * sign.width() {
            take(&mut rest, |frame| frame == sign);
            rest.push(Item::new(Frame { left: all.left, right: all.right, ..sign }, Kind::Sum { lower, upper }));
            *items = rest;
            return;
        }
    }
}
