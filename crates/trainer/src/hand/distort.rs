//! The ways in which one writing of a symbol differs from the next.

use longhand_reader::Frame;
use longhand_reader::training::hand::{Mark, Path, resampled};

use crate::chance::Chance;

pub(super) fn frame_of(marks: &[Mark]) -> Frame {
    Frame::around(marks.iter().map(|mark| mark.frame))
}

/// The marks with their longer side 1, shaken by a hand of this carelessness, which is about 1.
pub(super) fn distorted(marks: &[Mark], carelessness: f32, chance: &mut Chance) -> Vec<Mark> {
    let frame = frame_of(marks);
    let size = frame.longer_side().max(1e-3);
    let mut normal = |spread: f32| spread * carelessness * chance.normal();
    // Warps are in proportion to each side, so that a thin symbol stays thin.
    let (wide, tall) = ((frame.width() / size).max(0.25), (frame.height() / size).max(0.25));
    let waves = [wide, wide, tall, tall].map(|side| (normal(0.035) * side, normal(3.0), normal(3.0), normal(3.0)));
    let (turn, taper, swell, stretch) = (normal(0.075), normal(0.2), normal(0.2), normal(0.17).exp());
    let mut shaken = Vec::new();
    for mark in marks {
        let apart = if marks.len() > 1 { 1.0 } else { 0.0 };
        let [shift_x, shift_y, spin, growth] = [0.045, 0.045, 0.05, 0.09].map(|spread| apart * normal(spread));
        let own = |(x, y): (f32, f32)| ((x - mark.frame.middle_x()) / size, (y - mark.frame.middle_y()) / size);
        let dense = Mark::new(mark.paths.iter().map(|path| resampled(path, size / 20.0)).collect());
        shaken.push(dense.moved(|point| {
            let (dx, dy) = own(point);
            let x = (point.0 - frame.middle_x()) / size + shift_x + growth * dx - spin * dy;
            let y = (point.1 - frame.middle_y()) / size + shift_y + growth * dy + spin * dx;
            let [a, b, c, d] =
                waves.map(|(height, across, down, phase)| height * (across * x + down * y + phase).sin());
            let (x, y) = (stretch * x * (1.0 + taper * y) + a + b, y * (1.0 + swell * y) + c + d);
            (x - turn * y, y + turn * x)
        }));
    }
    for path in shaken.iter_mut().flat_map(|mark| &mut mark.paths).filter(|path| path.len() > 10) {
        for _ in 0..2 {
            vary_end(path, chance);
            path.reverse();
        }
    }
    shaken.into_iter().map(|mark| Mark::new(mark.paths)).collect()
}

/// A pen stops short, runs on, or flicks as it lands and lifts.
fn vary_end(path: &mut Path, chance: &mut Chance) {
    let (end, before) = (path[path.len() - 1], path[path.len() - 3]);
    match chance.below(16) {
        0 | 1 => path.truncate(path.len() - 2),
        2 | 3 => path.push((2.0 * end.0 - before.0, 2.0 * end.1 - before.1)),
        4 | 5 => path.push((end.0 + 0.05 * chance.normal(), end.1 + 0.05 * chance.normal())),
        _ => {}
    }
}

/// Now and then the pen stays down between two strokes, or lifts in the middle of one.
pub(super) fn relift(marks: &mut Vec<Mark>, chance: &mut Chance) {
    let is_stroke = |mark: &Mark| mark.paths.len() == 1 && mark.paths[0].len() > 8;
    if marks.len() > 1 && marks[..2].iter().all(is_stroke) && chance.happens(0.04) {
        let second = marks.remove(1);
        marks[0] = Mark::new(vec![[&marks[0].paths[0][..], &second.paths[0][..]].concat()]);
    } else if is_stroke(&marks[0]) && marks[0].paths[0].len() > 30 && chance.happens(0.06) {
        let path = marks.remove(0).paths.remove(0);
        let (head, tail) = path.split_at(8 + chance.below(path.len() - 16));
        marks.splice(..0, [head, tail].map(|part| Mark::new(vec![part.into()])));
    }
}
