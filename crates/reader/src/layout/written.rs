//! Gathers handwritten symbols into lines, fractions and roots.
//!
//! A hand keeps no clearances, so this goes from the outermost inwards: a bar takes all that is over and under it.

use super::item::{Item, Kind, Row, frame_of, sort, take};
use super::lines::bands;
use super::nest::nest_approach;
use crate::Frame;
use crate::ink::UNIT;

/// Bounds the depth of the calls.
const MOST_DEPTH: usize = 8;

fn is_bar(item: &Item) -> bool {
    item.frame.width() > 1.8 * item.frame.height() && item.chance_of("-") > 0.05
}

fn is_root_sign(item: &Item) -> bool {
    item.chance_of("√") > 0.01
}

pub(super) fn lines(items: Row) -> Vec<Row> {
    let extent = |item: &Item| if is_bar(item) { item.frame.grown(0.0, 0.7 * UNIT) } else { item.frame };
    // A row of powers, or the top of a fraction, can also stand clear of the rest.
    let is_line = |band: &Row| {
        let bodies = band.iter().filter(|item| item.frame.height() > 0.65 * UNIT).count();
        bodies > 1 && band.iter().any(|item| item.chance_of("=<>≤≥") > 0.5)
    };
    let mut lines: Vec<Row> = Vec::new();
    for band in bands(items, extent) {
        match lines.last_mut().filter(|line| !is_line(line) || !is_line(&band)) {
            Some(line) => line.extend(band),
            None => lines.push(band),
        }
    }
    lines.into_iter().map(|line| nest(line, 0)).collect()
}

fn nest(mut items: Row, depth: usize) -> Row {
    let frames = |items: &Row, test: &dyn Fn(&Item) -> bool| {
        Vec::from_iter(items.iter().filter(|item| test(item)).map(|item| item.frame))
    };
    for arrow in frames(&items, &|item| item.chance_of("→") > 0.5) {
        nest_approach(&mut items, arrow);
    }
    let mut holders = frames(&items, &|item| depth < MOST_DEPTH && (is_bar(item) || is_root_sign(item)));
    holders.sort_by(|a, b| b.width().total_cmp(&a.width()));
    for frame in holders {
        let Some(holder) = items.iter().find(|item| item.frame == frame).cloned() else { continue };
        let nested = if holder.chance_of("-") > holder.chance_of("√") { fraction } else { root };
        let mut rest = items.clone();
        take(&mut rest, |other| other == frame);
        if let Some(item) = nested(&mut rest, &holder, depth + 1) {
            rest.push(item);
            items = rest;
        }
    }
    sort(&mut items);
    items
}

fn fraction(items: &mut Row, holder: &Item, depth: usize) -> Option<Item> {
    let bar = holder.frame;
    let mut row = |side: f32| {
        let clearance = |frame: Frame| side * (frame.middle_y() - bar.middle_y()) - frame.height() / 2.0;
        let is_over_bar =
            |frame: Frame| -frame.gap_x(bar) > 0.45 * frame.width().min(bar.width()) || bar.spans_x(frame.middle_x());
        let mut row = take(items, |frame| {
            is_over_bar(frame)
                && clearance(frame) > -0.3 * frame.height() - bar.height() / 2.0
                && side * (frame.middle_y() - bar.middle_y()) > 0.0
        });
        // A bar is often drawn too short for the last symbol, or for its power.
        let held = frame_of(&row);
        row.extend(take(items, |frame| {
            let is_clear = clearance(frame) > 0.1 * UNIT && frame.gap_y(held) < 0.0 && frame.left > held.left;
            is_clear && frame.gap_x(held) < 0.5 * UNIT && frame.gap_x(bar) < 0.4 * UNIT
        }));
        let has_operand = row.iter().any(|item| item.chance_of("+-=.,") < 0.5);
        (has_operand && frame_of(&row).gap_y(bar) < 1.8 * UNIT).then(|| nest(row, depth))
    };
    let (top, bottom) = (row(-1.0)?, row(1.0)?);
    let frame = Frame::around([frame_of(&top), bar, frame_of(&bottom)]);
    Some(Item { frame, kind: Kind::Fraction { bar, top, bottom }, cost: holder.cost_as("-") })
}

fn root(items: &mut Row, holder: &Item, depth: usize) -> Option<Item> {
    let mut sign = holder.frame;
    // The line may have been drawn apart from the sign.
    let is_line = |item: &Item| {
        let line = item.frame;
        is_bar(item)
            && line.right > sign.right + 0.2 * UNIT
            && (line.left - sign.right).abs() < 0.5 * UNIT
            && (line.middle_y() - sign.top).abs() < 0.25 * sign.height()
    };
    if let Some(line) = items.iter().position(is_line) {
        sign = Frame::around([sign, items.remove(line).frame]);
    }
    let crook = sign.left + (0.22 * sign.height()).min(0.3 * sign.width());
    let index = take(items, |frame| {
        let is_in_crook = frame.right > sign.left + 0.1 * UNIT
            && frame.middle_x() < crook
            && frame.middle_x() > sign.left - 0.15 * UNIT;
        let is_high = frame.bottom < sign.top + 0.6 * sign.height() && frame.bottom > sign.top;
        is_in_crook && is_high && (0.12..0.45).contains(&(frame.height() / sign.height()))
    });
    let is_under =
        |frame: Frame| frame.middle_x() > crook && (sign.top..sign.bottom + 0.2 * UNIT).contains(&frame.middle_y());
    let mut inside = take(items, |frame| is_under(frame) && frame.left + 0.3 * frame.width() < sign.right);
    if inside.is_empty() && holder.chance_of("√") > 0.5 {
        inside = take(items, |frame| is_under(frame) && frame.gap_x(sign) < 0.4 * UNIT);
    }
    // A line that ends over a sign was meant to go on.
    if let Some(last) = inside.last().filter(|last| last.is_sign()).map(|last| last.frame) {
        inside.extend(take(items, |frame| is_under(frame) && frame.gap_x(last) < 0.7 * UNIT));
    }
    let is_covered =
        inside.iter().any(|item| item.frame.right < sign.right + 0.1 * UNIT && item.frame.height() > 0.3 * UNIT);
    if inside.is_empty() || !is_covered && holder.chance_of("√") < 0.3 {
        return None;
    }
    let frame = Frame::around([sign, frame_of(&inside)]);
    Some(Item { frame, kind: Kind::Root { index, inside: nest(inside, depth) }, cost: holder.cost_as("√") })
}
