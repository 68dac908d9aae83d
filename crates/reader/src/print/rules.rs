//! Parting a fraction bar, or the line over a root, from the ink that it touches.

use std::ops::Range;

use crate::Frame;
use crate::ink::{Blob, Mask, UNIT, quantile};

/// The rule in `blob`, then the blobs that are left, if it has one. `all` is every blob on the sheet.
pub(super) fn peel(blob: &Blob, all: &[Blob], is_root_sign: impl Fn(&Blob) -> bool) -> Option<Vec<Blob>> {
    if blob.frame.height() < 0.5 * UNIT || blob.frame.width() < 0.5 * UNIT {
        return None;
    }
    let mut mask = Mask::of(blob);
    let pixels = trace_rule(&mask)?;
    pixels.iter().for_each(|&(x, y)| mask.is_ink[y * mask.width + x] = false);
    let rule = Blob::new(pixels.iter().map(|(x, y)| (x + mask.left, y + mask.top)).collect());
    let mut parts = mask.into_blobs();
    parts.retain(|part| part.frame.height() > 3.0);

    let (whole, bar) = (blob.frame, rule.frame);
    let others = all.iter().filter(|other| other.frame != whole);
    let neighbours: Vec<Frame> = others
        .chain(&parts)
        .map(|other| other.frame)
        .filter(|other| bar.spans_x(other.middle_x()) && other.height() > 0.35 * UNIT && other.gap_y(bar) < 0.7 * UNIT)
        .collect();
    let has_below = neighbours.iter().any(|other| other.middle_y() > bar.bottom);
    let has_above = neighbours.iter().any(|other| other.middle_y() < bar.top);

    let covers_another = all.iter().map(|other| other.frame).any(|other| {
        neighbours.contains(&other)
            && other.top > bar.top
            && other.right < whole.right + 0.15 * UNIT
            && other.middle_y() < whole.bottom
    });

    let is_fraction = has_above && has_below && bar.width() > 0.9 * whole.width() && bar.width() > 0.5 * UNIT;
    let is_root = has_below
        && bar.top - whole.top < 0.25 * UNIT
        && bar.left - whole.left > 0.15 * UNIT
        && whole.right - bar.right < 0.25 * UNIT
        && (bar.width() > 1.8 * UNIT
            || covers_another
            || parts.iter().any(|part| part.frame.left == whole.left && is_root_sign(part)));
    parts.insert(0, rule);
    (is_fraction || is_root).then_some(parts)
}

/// The pixels of the longest thin, nearly level line.
fn trace_rule(mask: &Mask) -> Option<Vec<(usize, usize)>> {
    let (row, run) = longest_run(mask).filter(|(_, run)| run.len() as f32 > 0.35 * UNIT)?;
    let stroke = |x: usize, y: usize| {
        let top = (0..y).rev().find(|&y| !mask.has(x, y)).map_or(0, |y| y + 1);
        top..(y..mask.height).find(|&y| !mask.has(x, y)).unwrap_or(mask.height)
    };
    let thickness = quantile(&mut run.clone().map(|x| stroke(x, row).len() as f32).collect::<Vec<_>>(), 0.3) as usize;
    if thickness as f32 > 0.25 * UNIT {
        return None;
    }
    let start = run.clone().skip(run.len() / 3).chain(run.clone()).find(|&x| stroke(x, row).len() == thickness)?;
    let mut pixels = Vec::new();
    for columns in [(start..mask.width).collect::<Vec<_>>(), (0..start).rev().collect()] {
        let (mut rows, mut last_bend) = (stroke(start, row), start);
        for x in columns {
            let Some(y) = [(rows.start + rows.end) / 2, rows.start].into_iter().find(|&y| mask.has(x, y)) else {
                break;
            };
            // Where something touches the line, the line keeps its course. It may bend, but only gently.
            let here = stroke(x, y);
            let has_moved = here.start != rows.start && here.end != rows.end;
            if here.len() <= thickness + 1 && (!has_moved || x.abs_diff(last_bend) > 6) {
                last_bend = if here == rows { last_bend } else { x };
                rows = here;
            }
            pixels.extend(rows.clone().filter(|&y| mask.has(x, y)).map(|y| (x, y)));
        }
    }
    Some(pixels)
}

fn longest_run(mask: &Mask) -> Option<(usize, Range<usize>)> {
    let runs = mask.is_ink.chunks(mask.width).enumerate().flat_map(|(y, row)| {
        let mut end = 0;
        row.chunk_by(|a, b| a == b).filter_map(move |run| {
            end += run.len();
            run[0].then(|| (y, end - run.len()..end))
        })
    });
    runs.max_by_key(|(_, run)| run.len())
}
