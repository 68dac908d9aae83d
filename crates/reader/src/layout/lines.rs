//! Sorts the items of a sheet into lines.

use super::nest::{Item, frame_of, sort};
use crate::Frame;
use crate::ink::UNIT;

/// The lines from the top down, each from left to right. Problems that stand side by side are separate lines.
pub(super) fn lines(mut items: Vec<Item>) -> Vec<Vec<Item>> {
    let braces: Vec<Frame> =
        items.iter().filter(|item| is_brace_of_system(item, &items)).map(|item| item.frame).collect();
    items.retain(|item| !braces.contains(&item.frame));
    let mut lines = Vec::new();
    while let Some(first) = items.pop() {
        let (mut line, mut searched) = (vec![first], 0);
        while let Some(frame) = line.get(searched).map(|item| item.frame) {
            line.extend(items.extract_if(.., |other| share_a_line(frame, other.frame)));
            searched += 1;
        }
        sort(&mut line);
        lines.push(line);
    }
    lines.sort_by(|a, b| frame_of(a).middle_y().total_cmp(&frame_of(b).middle_y()));
    for level in lines.chunk_by_mut(|a, b| frame_of(a).spans_y(frame_of(b).middle_y())) {
        level.sort_by(|a, b| a[0].frame.left.total_cmp(&b[0].frame.left));
    }
    lines.into_iter().flat_map(columns).collect()
}

/// A tall bracket with no partner.
fn is_brace_of_system(item: &Item, all: &[Item]) -> bool {
    let is_tall = |item: &Item| item.frame.height() > 2.0 * UNIT && item.chance_of("{}[]()|") > 0.5;
    let is_partner = |other: &Item| {
        other.frame != item.frame && is_tall(other) && -other.frame.gap_y(item.frame) > 0.7 * item.frame.height()
    };
    is_tall(item) && item.chance_of("{}") > 0.3 && !all.iter().any(is_partner)
}

fn share_a_line(a: Frame, b: Frame) -> bool {
    let (left, right) = if a.middle_x() < b.middle_x() { (a, b) } else { (b, a) };
    let [core_a, core_b] = [a, b].map(|frame| frame.resized(frame.width(), frame.height().max(0.3 * UNIT)));
    let is_level = -core_a.gap_y(core_b) > 0.4 * core_a.height().min(core_b.height()) && a.gap_x(b) < 7.0 * UNIT;
    let is_power = right.middle_x() > left.right
        && a.gap_x(b) < 0.4 * UNIT
        && right.middle_y() < left.middle_y()
        && left.height() > 0.4 * UNIT
        && right.height() < (1.35 * left.height()).min(1.1 * UNIT)
        && core_a.gap_y(core_b) < 0.15 * UNIT;
    is_level || is_power
}

/// Parts a line at its wide gaps, but for those that only line up the terms of a system.
fn columns(line: Vec<Item>) -> Vec<Vec<Item>> {
    let mut columns: Vec<Vec<Item>> = Vec::new();
    for item in line {
        let is_sign = |item: &Item| item.chance_of("+-─=<>≤≥") > 0.5;
        let carries_on = |column: &&mut Vec<Item>| {
            item.frame.gap_x(frame_of(column)) < 2.5 * UNIT || is_sign(&item) || column.last().is_some_and(is_sign)
        };
        match columns.last_mut().filter(carries_on) {
            Some(column) => column.push(item),
            None => columns.push(vec![item]),
        }
    }
    columns
}
