//! Some ink as the numbers that the classifier takes in.

use crate::Frame;
use crate::ink::{Blob, Plane, Sheet, Totals, UNIT};

/// The side of the square that a symbol is drawn in.
const SIDE: usize = 24;
const CELLS: usize = 6;
const DIRECTIONS: usize = 8;
const NEAR: usize = 8;
const FAR: (usize, usize) = (10, 9);
/// How many of the features, at the end, show the line round the symbol.
pub const FAR_FEATURES: usize = FAR.0 * FAR.1;
pub const FEATURES: usize = CELLS * CELLS * DIRECTIONS + SIDE * SIDE / 4 + 8 + NEAR * NEAR + FAR_FEATURES;

/// The shape's edges, the shape, its size, whether the picture cuts it, and the other ink near it and far from it: each about 0 to 1.
pub fn features(sheet: &Sheet, parts: &[&Blob]) -> Vec<f32> {
    let frame = Frame::around(parts.iter().map(|part| part.frame));
    let (own, peak) = cut_out(sheet, parts, frame);
    let own = Totals::of(&own);
    let own_grid = |area: Frame, columns, rows| {
        let (x, y) = (frame.left - 1.0, frame.top - 1.0);
        let area = Frame { left: area.left - x, top: area.top - y, right: area.right - x, bottom: area.bottom - y };
        own.grid(area, columns, rows)
    };

    // A narrow shape is widened part of the way to a square, so that its details show and it stays narrow.
    let (width, height) = (frame.width() + 2.0, frame.height() + 2.0);
    let longest = width.max(height).max(0.4 * UNIT);
    let [width, height] = [width, height].map(|length| 1.08 * (length * longest).sqrt());
    let values = own_grid(frame.resized(width, height), SIDE, SIDE).iter().map(|value| value / peak).collect();
    let shape = Plane { width: SIDE, height: SIDE, values };

    let mut features = edges(&shape);
    let quarter = |x, y| shape.at(x, y) + shape.at(x + 1, y) + shape.at(x, y + 1) + shape.at(x + 1, y + 1);
    features.extend(Plane::from_fn(SIDE / 2, SIDE / 2, |x, y| quarter(2 * x, 2 * y) / 4.0).values);
    let pixels = parts.iter().map(|part| part.pixels.len()).sum::<usize>() as f32;
    features.extend([
        (frame.width() / UNIT).ln() / 3.0 + 0.8,
        (frame.height() / UNIT).ln() / 3.0 + 0.8,
        (frame.width() / frame.height()).ln() / 4.0 + 0.7,
        pixels / (frame.width() * frame.height()),
        peak,
        contact(sheet, parts, frame).min(1.5),
    ]);
    features.extend(sheet.edges_touched(frame).map(f32::from));
    let near = frame.grown(0.25 * UNIT, 0.25 * UNIT);
    let far = frame.resized(frame.width() + 3.0 * UNIT, (1.4 * frame.height()).max(2.6 * UNIT));
    for (area, (columns, rows)) in [(near, (NEAR, NEAR)), (far, FAR)] {
        let all = sheet.totals.grid(area, columns, rows);
        features.extend(all.iter().zip(own_grid(area, columns, rows)).map(|(all, own)| 1.5 * (all - own)));
    }
    features.iter_mut().for_each(|feature| *feature = feature.clamp(0.0, 2.0));
    features
}

/// The parts' ink with its soft rim, in a plane one pixel larger all round than `frame`; and its peak.
fn cut_out(sheet: &Sheet, parts: &[&Blob], frame: Frame) -> (Plane, f32) {
    let mut own = Plane::blank(frame.width() as usize + 2, frame.height() as usize + 2);
    let (left, top) = (frame.left as usize, frame.top as usize);
    let mut peak: f32 = 0.3;
    for &(x, y) in parts.iter().flat_map(|part| &part.pixels) {
        peak = peak.max(sheet.strength.at(x, y));
        for (x, y) in cross(sheet, x, y) {
            own.values[(y + 1 - top) * own.width + x + 1 - left] = sheet.strength.at(x, y);
        }
    }
    (own, peak)
}

/// A pixel and its four neighbours.
fn cross(sheet: &Sheet, x: usize, y: usize) -> [(usize, usize); 5] {
    let (right, below) = ((x + 1).min(sheet.strength.width - 1), (y + 1).min(sheet.strength.height - 1));
    [(x, y), (x.saturating_sub(1), y), (right, y), (x, y.saturating_sub(1)), (x, below)]
}

/// How much solid ink was cut through to part this from its neighbours.
fn contact(sheet: &Sheet, parts: &[&Blob], frame: Frame) -> f32 {
    let stride = frame.width() as usize + 2;
    let place = |(x, y): (usize, usize)| (y + 1 - frame.top as usize) * stride + x + 1 - frame.left as usize;
    let mut is_own = vec![false; stride * (frame.height() as usize + 2)];
    let pixels = || parts.iter().flat_map(|part| &part.pixels);
    pixels().for_each(|&pixel| is_own[place(pixel)] = true);
    let outside = pixels().flat_map(|&(x, y)| cross(sheet, x, y)).filter(|&pixel| !is_own[place(pixel)]);
    outside.map(|(x, y)| (sheet.strength.at(x, y) - 0.6).max(0.0)).sum::<f32>().sqrt() / 2.0
}

/// How much edge faces each of eight ways, in each cell of a grid. Fonts differ less in this than in pixels.
fn edges(shape: &Plane) -> Vec<f32> {
    let mut totals = vec![0.0; CELLS * CELLS * DIRECTIONS];
    // The two cells that a pixel lies between, each with its share.
    let cells: [[(usize, f32); 2]; SIDE] = std::array::from_fn(|pixel| {
        let position = ((pixel as f32 + 0.5) * CELLS as f32 / SIDE as f32 - 0.5).clamp(0.0, CELLS as f32 - 1.001);
        [(position as usize, 1.0 - position.fract()), (position as usize + 1, position.fract())]
    });
    let at = |x: usize, y: usize| if x < SIDE && y < SIDE { shape.at(x, y) } else { 0.0 };
    for (y, rows) in cells.iter().enumerate() {
        for (x, columns) in cells.iter().enumerate() {
            let (left, up) = (x.wrapping_sub(1), y.wrapping_sub(1));
            let (falling, rising) = (at(x + 1, y + 1) - at(left, up), at(x + 1, up) - at(left, y + 1));
            let across = 2.0 * (at(x + 1, y) - at(left, y)) + falling + rising;
            let down = 2.0 * (at(x, y + 1) - at(x, up)) + falling - rising;
            let (wide, tall) = (across.abs(), down.abs());
            if wide + tall < 0.05 {
                continue;
            }
            // The gradient is the sum of a straight part and a diagonal part.
            let straight = if wide > tall { usize::from(across > 0.0) } else { 2 + usize::from(down > 0.0) };
            let diagonal = 4 + usize::from(across > 0.0) + 2 * usize::from(down > 0.0);
            for (row, row_share) in rows {
                for (column, column_share) in columns {
                    let (cell, share) = ((row * CELLS + column) * DIRECTIONS, row_share * column_share);
                    totals[cell + straight] += share * (wide - tall).abs();
                    totals[cell + diagonal] += share * wide.min(tall) * std::f32::consts::SQRT_2;
                }
            }
        }
    }
    totals.iter().map(|total: &f32| total.sqrt() / 4.0).collect()
}
