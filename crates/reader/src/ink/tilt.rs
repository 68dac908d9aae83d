//! How far the print is turned.

use super::blob::Blob;
use super::plane::{Plane, quantile};
use crate::Frame;

const STEP_DEGREES: f32 = 0.25;
const MOST_STEPS: i16 = 56;
/// Bins to a pixel. With whole pixels, the pixel grid itself would favour no tilt.
const FINENESS: usize = 4;

/// A point on an upper (positive) or a lower edge of the ink, and how strong the edge is.
type Edge = (f32, f32, f32);

/// The angle, in radians, at which the upper and the lower edges of the ink line up best.
pub(super) fn measure(strength: &Plane, blobs: &[Blob], text_height: f32) -> f32 {
    let stride = 1 + blobs.iter().map(|blob| blob.pixels.len()).sum::<usize>() / 60_000;
    let edge = |&(x, y): &(usize, usize)| {
        let change = strength.at(x, (y + 1).min(strength.height - 1)) - strength.at(x, y.saturating_sub(1));
        (change.abs() > 0.15).then_some((x as f32, y as f32, change))
    };
    let edges_of = |blob: &Blob| blob.pixels.iter().step_by(stride).filter_map(edge).collect();
    let by_blob: Vec<Vec<Edge>> = blobs.iter().map(edges_of).collect();
    let all = by_blob.concat();
    let window = FINENESS * (text_height / 20.0).round().max(1.0) as usize;
    let sharpness = |steps: i16| {
        let (sine, cosine) = (f32::from(steps) * STEP_DEGREES).to_radians().sin_cos();
        // The symbols of a short problem can line up by chance, so each one's own strokes have a say too,
        // and a greater tilt needs more evidence.
        let own: f32 = by_blob.iter().take(200).map(|edges| alignment(edges, sine, cosine, window)).sum();
        own * alignment(&all, sine, cosine, window) / (1.0 + 6.0 * sine * sine + 0.5 * sine.abs())
    };
    let best = |choices: &mut dyn Iterator<Item = i16>| {
        choices.map(|steps| (steps, sharpness(steps))).max_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |best| best.0)
    };
    let rough = best(&mut (-MOST_STEPS..=MOST_STEPS).step_by(2));
    (f32::from(best(&mut (rough - 1..=rough + 1))) * STEP_DEGREES).to_radians()
}

/// The usual slope between symbols of about one height that stand near each other.
pub(super) fn of_middles(blobs: &[Blob], text_height: f32) -> f32 {
    let frames = Vec::from_iter(
        blobs
            .iter()
            .map(|blob| blob.frame)
            .filter(|frame| (0.75..1.35).contains(&(frame.height() / text_height)))
            .take(300),
    );
    let slope = |(a, b): (&Frame, &Frame)| {
        let (across, down) = (b.middle_x() - a.middle_x(), b.middle_y() - a.middle_y());
        (across > 1.5 * text_height && across < 10.0 * text_height && down.abs() < 0.25 * across).then(|| down / across)
    };
    let mut slopes = Vec::from_iter(frames.iter().flat_map(|a| frames.iter().map(move |b| (a, b))).filter_map(slope));
    if slopes.len() < 3 { 0.0 } else { quantile(&mut slopes, 0.5).atan() }
}

/// How sharply the edges pile up when seen from the side at this angle.
fn alignment(edges: &[Edge], sine: f32, cosine: f32, window: usize) -> f32 {
    let heights = edges.iter().map(|&(x, y, _)| (y * cosine - x * sine) * FINENESS as f32);
    let (low, high) = heights.clone().fold((f32::MAX, f32::MIN), |(low, high), at| (at.min(low), at.max(high)));
    let mut bins = vec![0.0; (high - low) as usize + 4 * window + 1];
    heights.zip(edges).for_each(|(at, edge)| bins[(at - low) as usize + 2 * window] += edge.2);
    for _ in 0..2 {
        bins = bins.windows(window).map(|near| near.iter().sum()).collect();
    }
    bins.iter().map(|total| total * total).sum()
}
