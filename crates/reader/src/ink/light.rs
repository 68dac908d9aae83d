//! Telling ink from paper, whatever the light.

use super::blob::{Blob, Mask};
use super::plane::{Plane, quantile};

/// How much darker than its paper the faintest print is.
const LEAST_CONTRAST: f32 = 0.06;

pub struct Ink {
    /// 0 for paper, and about 1 in the middle of a stroke.
    pub(crate) strength: Plane,
    /// The standard deviation of the paper's grain, on the same scale.
    pub(super) grain: f32,
}

/// Print covers less of a page than paper does, so the rare, strong departures from the mean are ink.
pub(super) fn is_light_on_dark(grey: &Plane) -> bool {
    let surroundings = grey.blurred((grey.width.min(grey.height) / 3).clamp(4, 64).ilog2());
    grey.values.iter().zip(&surroundings.values).map(|(value, mean)| (value - mean).powi(3)).sum::<f32>() > 0.0
}

impl Ink {
    /// For a first look, when the size of the print is not yet known.
    pub(super) fn at_any_size(grey: &Plane) -> Option<Self> {
        Self::of(grey, (grey.width.min(grey.height) / 8).clamp(4, 40))
    }

    /// Finds the dark strokes that are narrower than twice `radius`. `None` on a blank page.
    pub(super) fn of(grey: &Plane, radius: usize) -> Option<Self> {
        let mut strength = grey.blurred(1).closed(radius);
        for (paper, value) in strength.values.iter_mut().zip(&grey.values) {
            *paper = (*paper - value) / paper.max(0.1);
        }
        let mut spot_checks: Vec<f32> = strength.values.iter().step_by(7).copied().collect();
        let paper = quantile(&mut spot_checks, 0.4);
        let grain = (paper - quantile(&mut spot_checks, 0.1)).max(0.0);

        let floor = paper + LEAST_CONTRAST.max(4.0 * grain);
        let mut marks: Vec<f32> = strength.values.iter().copied().filter(|&value| value > floor).collect();
        // Stains and show-through can outnumber the print, so climb to the strongest large group.
        let mut full = 0.0;
        for _ in 0..3 {
            marks.retain(|&value| value - paper > full / 2.0);
            full = quantile(&mut marks, 0.9) - paper;
        }
        if marks.len() < 8 {
            return None;
        }
        for value in &mut strength.values {
            *value = ((*value - paper) / full).clamp(0.0, 1.2);
        }
        Some(Self { strength, grain: grain / full })
    }

    /// A pixel is ink if it is strong, or if it is a ridge: that keeps hairlines without filling narrow gaps.
    pub(super) fn blobs(&self) -> Vec<Blob> {
        let Plane { width, height, ref values } = self.strength;
        let floor = (2.8 * self.grain).clamp(0.13, 0.45);
        let nearby = self.strength.blurred(3);
        let is_ink = |(&value, &mean): (&f32, &f32)| value > floor && value > (mean + 0.06).min(0.62);
        let is_ink = values.iter().zip(&nearby.values).map(is_ink).collect();
        let mut blobs = Mask { left: 0, top: 0, width, height, is_ink }.into_blobs();
        let least_peak = (5.0 * self.grain).clamp(0.24, 0.7);
        blobs.retain(|blob| {
            // A faint mark is believed only if it is long, as a minus sign is.
            let needed = if blob.pixels.len() > 25 { 0.75 * least_peak } else { 1.2 * least_peak };
            blob.pixels.len() > 2 && blob.pixels.iter().any(|&(x, y)| self.strength.at(x, y) > needed)
        });
        blobs
    }
}
