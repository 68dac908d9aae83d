//! Slicing a blob at the places where two symbols might touch.

use crate::ink::{Blob, Mask, Plane, UNIT};

/// What a cut pays to move one pixel sideways, against 1 for going through a pixel of solid ink.
const SIDESTEP: f32 = 0.2;
/// The fewest pixels in a slice.
const LEAST_SLICE: usize = 14;

/// The blob in slices, from left to right. There are more cuts than symbols; the classifier chooses among them.
pub(super) fn slices(blob: &Blob, strength: &Plane) -> Vec<Blob> {
    let frame = blob.frame;
    if frame.width() < 0.4 * UNIT || frame.height() < 0.3 * UNIT || frame.height() > 4.0 * UNIT {
        return vec![blob.clone()];
    }
    let mask = Mask::of(blob);
    let toll = |x: usize, y: usize| if mask.has(x, y) { strength.at(x + mask.left, y + mask.top).powi(2) } else { 0.0 };
    let middle = mask.height / 2;
    let upper = cheapest_paths(mask.width, 0..=middle, toll);
    let lower = cheapest_paths(mask.width, (middle..mask.height).rev(), toll);
    let cost = |x: usize| upper[x].0 + lower[x].0 - toll(x, middle);
    let mut dips: Vec<usize> =
        (2..mask.width - 2).filter(|&x| cost(x) <= cost(x - 1) && cost(x) <= cost(x + 1)).collect();
    dips.sort_by(|&a, &b| cost(a).total_cmp(&cost(b)));

    let most_cuts = 1 + (3.5 * frame.width() / UNIT) as usize;
    let mut slice_of = vec![0; blob.pixels.len()];
    let mut sizes_on_the_right = vec![0, blob.pixels.len()];
    for x in dips {
        let cut: Vec<usize> = upper[x].1.iter().chain(lower[x].1.iter().rev().skip(1)).copied().collect();
        let is_on_the_right = |&(x, y): &(usize, usize)| x - mask.left > cut[y - mask.top];
        let size = blob.pixels.iter().filter(|pixel| is_on_the_right(pixel)).count();
        if sizes_on_the_right.iter().all(|other| other.abs_diff(size) >= LEAST_SLICE) {
            sizes_on_the_right.push(size);
            slice_of.iter_mut().zip(&blob.pixels).for_each(|(slice, at)| *slice += usize::from(is_on_the_right(at)));
        }
        if sizes_on_the_right.len() - 2 == most_cuts {
            break;
        }
    }
    let mut slices = vec![Vec::new(); sizes_on_the_right.len() - 1];
    slice_of.iter().zip(&blob.pixels).for_each(|(&slice, &pixel)| slices[slice].push(pixel));
    slices.into_iter().filter(|pixels| !pixels.is_empty()).map(Blob::new).collect()
}

/// For each column, the cheapest way through `rows` that ends there: its cost, and its column in each row.
fn cheapest_paths(
    width: usize,
    rows: impl Iterator<Item = usize>,
    toll: impl Fn(usize, usize) -> f32,
) -> Vec<(f32, Vec<usize>)> {
    let mut costs = vec![0.0; width];
    let mut came_from: Vec<Vec<usize>> = Vec::new();
    for y in rows {
        let step = |x: usize| {
            let by = |from: usize| (costs[from] + toll(x, y) + if from == x { 0.0 } else { SIDESTEP }, from);
            let ways = [x.saturating_sub(1), (x + 1).min(width - 1)].map(by);
            ways.into_iter().fold(by(x), |best, way| if way.0 < best.0 { way } else { best })
        };
        let (next, from) = (0..width).map(step).unzip();
        costs = next;
        came_from.push(from);
    }
    let path = |end: usize| {
        let back = came_from.iter().rev().scan(end, |x, from| Some(std::mem::replace(x, from[*x])));
        back.collect::<Vec<_>>().into_iter().rev().collect()
    };
    (0..width).map(|x| (costs[x], path(x))).collect()
}
