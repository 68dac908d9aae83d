//! Gathers symbols into fractions and roots, from the innermost outwards.

use crate::Frame;
use crate::glyphs::Glyph;
use crate::glyphs::alphabet::RULE;
use crate::ink::UNIT;

/// One thing on a line.
pub(super) struct Item {
    pub(super) frame: Frame,
    pub(super) kind: Kind,
}

pub(super) enum Kind {
    Glyph(Glyph),
    Fraction {
        bar: Frame,
        top: Vec<Item>,
        bottom: Vec<Item>,
    },
    Root {
        index: Vec<Item>,
        inside: Vec<Item>,
    },
    /// The `x → 0` under `lim`.
    Approach(Vec<Item>),
}

impl Item {
    pub(super) fn glyph(&self) -> Option<&Glyph> {
        if let Kind::Glyph(glyph) = &self.kind { Some(glyph) } else { None }
    }

    pub(super) fn chance_of(&self, symbols: &str) -> f32 {
        self.glyph().map_or(0.0, |glyph| symbols.chars().map(|symbol| glyph.chance_of(symbol)).sum())
    }

    fn is_bar(&self) -> bool {
        self.frame.is_flat()
            && self.frame.height() < 0.35 * UNIT + 0.04 * self.frame.width()
            && self.chance_of("-─") > 0.1
    }
}

pub(super) fn frame_of(items: &[Item]) -> Frame {
    Frame::around(items.iter().map(|item| item.frame))
}

pub(super) fn nest(glyphs: Vec<Glyph>) -> Vec<Item> {
    let mut items: Vec<Item> =
        glyphs.into_iter().map(|glyph| Item { frame: glyph.frame, kind: Kind::Glyph(glyph) }).collect();
    let frames = |items: &[Item], test: &dyn Fn(&Item) -> bool| -> Vec<Frame> {
        items.iter().filter(|item| test(item)).map(|item| item.frame).collect()
    };
    for arrow in frames(&items, &|item| item.chance_of("→") > 0.5) {
        nest_approach(&mut items, arrow);
    }
    let signs = frames(&items, &|item| item.chance_of("√") > 0.3);
    let mut bars: Vec<(Frame, Option<Frame>)> =
        frames(&items, &Item::is_bar).into_iter().map(|bar| (bar, None)).collect();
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

/// Removes the items that pass the test, and gives them from left to right.
fn take(items: &mut Vec<Item>, test: impl Fn(Frame) -> bool) -> Vec<Item> {
    let mut taken: Vec<Item> = items.extract_if(.., |item| test(item.frame)).collect();
    sort(&mut taken);
    taken
}

pub(super) fn sort(row: &mut [Item]) {
    // A slanted letter can begin to the left of the narrow symbol before it.
    let place = |item: &Item| item.frame.middle_x().min(item.frame.left + 0.5 * UNIT);
    row.sort_by(|a, b| place(a).total_cmp(&place(b)));
}

fn nest_fraction(items: &mut Vec<Item>, bar: Frame) {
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
    items.push(Item { frame, kind: Kind::Fraction { bar, top, bottom } });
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
        if is_apart || is_wider(item.frame) || (item.is_bar() && item.frame.width() > 0.95 * bar.width()) {
            break;
        }
        row.push(item.frame);
    }
    (Frame::around(row.iter().copied()).height() > 0.25 * UNIT).then_some(row)
}

fn nest_root(items: &mut Vec<Item>, sign: Frame, line: Frame) {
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
    items.push(Item { frame, kind: Kind::Root { index, inside } });
}

fn nest_approach(items: &mut Vec<Item>, arrow: Frame) {
    let is_above =
        |frame: &Frame| frame.gap_x(arrow) < 0.0 && frame.bottom < arrow.top && frame.gap_y(arrow) < 0.8 * UNIT;
    let Some(name) = items.iter().map(|item| item.frame).find(is_above) else { return };
    let (mut row, mut reached) = (Vec::new(), arrow);
    loop {
        let more = take(items, |frame| {
            frame.top > name.bottom && frame.gap_y(arrow) < 0.2 * UNIT && frame.gap_x(reached) < 0.35 * UNIT
        });
        if more.is_empty() {
            break;
        }
        row.extend(more);
        reached = frame_of(&row);
    }
    sort(&mut row);
    // It takes its place on the line just after the name.
    let frame = Frame { left: reached.right, right: reached.right, ..name };
    items.push(Item { frame, kind: Kind::Approach(row) });
}
