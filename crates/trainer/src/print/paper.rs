//! What lies under and beside the print in a real picture.

use longhand_reader::training::Plane;

use crate::chance::Chance;

pub fn sprinkle_dust(ink: &mut Plane, size: f32, chance: &mut Chance) {
    for _ in 0..1 + chance.below(4) {
        let (mut x, mut y, darkness) = (chance.below(ink.width), chance.below(ink.height), chance.between(0.4, 1.0));
        for _ in 0..1 + chance.below((size / 2.0) as usize) {
            ink.values[y * ink.width + x] = darkness;
            x = (x + chance.below(3)).clamp(1, ink.width) - 1;
            y = (y + chance.below(3)).clamp(1, ink.height) - 1;
        }
    }
}

/// Ruled or squared paper, at the print's own tilt.
pub fn rule(ink: &mut Plane, size: f32, (sine, cosine): (f32, f32), chance: &mut Chance) {
    let (pitch, offset) = (size * chance.between(0.9, 2.2), 100.0 * size * chance.between(1.0, 2.0));
    let (reach, darkness) = (0.5 + size * chance.between(0.01, 0.03), chance.between(0.2, 0.6));
    let is_squared = chance.happens(0.5);
    let line = |place: f32| darkness * (reach - ((place + offset) % pitch - pitch / 2.0).abs()).clamp(0.0, 1.0);
    overlay(ink, |x, y| line(y * cosine - x * sine).max(if is_squared { line(x * cosine + y * sine) } else { 0.0 }));
}

/// The fine grid of a photographed screen, and the broad bands where it beats against the camera's own.
pub fn add_moire(ink: &mut Plane, chance: &mut Chance) {
    let [fine, skew, broad, lean] =
        [(1.2, 2.8), (-0.1, 0.1), (0.05, 0.4), (-0.3, 0.3)].map(|(low, high)| chance.between(low, high));
    let depth = chance.between(0.03, 0.12);
    overlay(ink, |x, y| {
        let grid = 2.0 + (fine * (x + skew * y)).sin() + (fine * (y - skew * x)).sin();
        depth * grid * (0.75 + 0.25 * (broad * x + lean * y).sin())
    });
}

/// A dark wedge along one side: the desk, or the corner that turning a picture leaves.
pub fn add_sliver(ink: &mut Plane, size: f32, chance: &mut Chance) {
    let (width, height, side) = (ink.width as f32, ink.height as f32, chance.below(4));
    let (from, to) = (chance.between(-0.3, 0.15) * size, chance.between(0.05, 0.2) * size);
    let (from, to) = if chance.happens(0.5) { (from, to) } else { (to, from) };
    overlay(ink, |x, y| {
        let (depth, along) =
            [(x, y / height), (width - 1.0 - x, y / height), (y, x / width), (height - 1.0 - y, x / width)][side];
        (from + (to - from) * along - depth).clamp(0.0, 1.0)
    });
}

fn overlay(ink: &mut Plane, darkness: impl Fn(f32, f32) -> f32) {
    let width = ink.width;
    for (at, value) in ink.values.iter_mut().enumerate() {
        *value += (1.0 - *value) * darkness((at % width) as f32, (at / width) as f32);
    }
}
