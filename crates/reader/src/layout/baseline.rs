//! Where each symbol sits on a line, and how well a piece of ink fits there.
//!
//! Lengths are in heights of a digit, measured upwards from the baseline. Costs are negative log-likelihoods.

use super::Manner;
use crate::Frame;

/// The height of a minus sign or a fraction bar.
const AXIS: f32 = 0.38;
const SCRIPT_SIZE: f32 = 0.66;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Level {
    Main,
    Raised,
    Lowered,
}

/// How closely a manner of writing keeps to its line.
struct Habits {
    /// What is added to the deviation of every symbol's place, and of the logarithm of its height.
    place: f32,
    size: f32,
    /// How fast the line itself wanders, and changes size.
    drift: (f32, f32),
    /// How far a power is raised, and a subscript lowered, with the deviation of either.
    rise: f32,
    drop: f32,
    script: f32,
}

const PRINT: Habits = Habits { place: 0.0, size: 0.0, drift: (0.03, 0.015), rise: 0.58, drop: 0.27, script: 0.11 };
const HAND: Habits = Habits { place: 0.1, size: 0.22, drift: (0.08, 0.06), rise: 0.8, drop: 0.5, script: 0.15 };

/// A quantity, and the variance of what is known of it.
#[derive(Clone, Copy)]
struct Estimate(f32, f32);

impl Estimate {
    /// Long-tailed, so that one odd font cannot outvote the classifier.
    fn surprise(self, error: f32, variance: f32) -> f32 {
        3.5 * (1.0 + error * error / (6.0 * (self.1 + variance))).ln()
    }

    /// One step of a Kalman filter. `drift` lets the line bend and shrink with the page.
    fn corrected(self, error: f32, variance: f32, drift: f32) -> Self {
        let gain = self.1 / (self.1 + variance);
        Self(self.0 + gain * error, gain * variance + drift * drift)
    }
}

/// A symbol's middle and height, each with how much it varies between fonts (the height's as a logarithm).
#[derive(Clone, Copy)]
pub(super) struct Shape {
    middle: (f32, f32),
    height: (f32, f32),
    can_stretch: bool,
}

impl Shape {
    /// For a fraction's bar, or a frame that is only a point on the axis.
    pub(super) const ON_AXIS: Self = Self { middle: (AXIS, 0.1), height: (1.0, 100.0), can_stretch: false };

    /// The frame that a digit would have beside a symbol of this shape, if its height says.
    pub(super) fn digit_beside(self, frame: Frame) -> Option<Frame> {
        let size = (self.height.1 < 0.15).then(|| (frame.height() - 1.0) / self.height.0)?;
        let baseline = frame.middle_y() + size * self.middle.0;
        Some(Frame { top: baseline - size - 0.5, bottom: baseline + 0.5, ..frame })
    }

    pub(super) fn of(symbol: char) -> Self {
        let is = |symbols: &str| symbols.contains(symbol);
        let (middle, height) = match symbol {
            _ if is("acemnorsuvwxzπαωⓒ") => ((0.35, 0.05), (0.73, 0.09)),
            _ if is("gpqyμ") => ((0.2, 0.06), (1.02, 0.09)),
            _ if is("bdhklθλ") => ((0.52, 0.05), (1.06, 0.06)),
            _ if is("fjβφQJ$ⓖ") => ((0.42, 0.12), (1.22, 0.13)),
            't' | 'ⓣ' | 'ⓢ' => ((0.44, 0.06), (0.9, 0.1)),
            _ if is("()[]{}|/√∫Σ") => ((0.38, 0.09), (1.33, 0.14)),
            _ if is("+÷±<>≤≥≠×∪∩∠") => ((0.41, 0.09), (0.8, 0.25)),
            _ if is("-=≈·→∞:") => ((0.4, 0.09), (1.0, 100.0)),
            '.' => ((0.08, 0.06), (1.0, 100.0)),
            ',' => ((-0.02, 0.07), (0.4, 0.4)),
            ';' => ((0.25, 0.1), (0.9, 0.2)),
            _ if is("°′^\"") => ((0.8, 0.12), (0.45, 0.3)),
            '*' => ((0.6, 0.2), (0.55, 0.3)),
            _ => ((0.5, 0.05), (1.02, 0.06)),
        };
        Self { middle, height, can_stretch: is("()[]{}|/√∫Σ") }
    }
}

/// What is known of a line from its symbols so far.
#[derive(Clone, Copy)]
pub(super) struct Baseline {
    /// The axis's place on the sheet; its variance is in digit heights.
    axis: Option<Estimate>,
    log_size: Estimate,
    manner: Manner,
}

impl Baseline {
    pub(super) fn of_about(size: f32, manner: Manner) -> Self {
        Self { axis: None, log_size: Estimate(size.ln(), 0.1), manner }
    }

    /// The height of a digit on the sheet.
    pub(super) fn size(self) -> f32 {
        self.log_size.0.exp()
    }

    pub(super) fn script_size(self) -> f32 {
        SCRIPT_SIZE * self.size()
    }

    pub(super) fn axis(self) -> Option<f32> {
        self.axis.map(|axis| axis.0)
    }

    /// The cost of finding a shape in `frame` at this level, and what is then known of the line.
    /// The scripts of a tall symbol may be any distance away.
    pub(super) fn fit(self, frame: Frame, shape: Shape, level: Level, is_after_tall: bool) -> (f32, Self) {
        let habits = if self.manner == Manner::Hand { HAND } else { PRINT };
        let (scale, shift, looseness) = match level {
            Level::Main => (1.0, 0.0, 0.0),
            Level::Raised => (SCRIPT_SIZE, habits.rise, habits.script),
            Level::Lowered => (SCRIPT_SIZE, -habits.drop, habits.script),
        };
        // Blur adds about a pixel to every height.
        let mut size_error = ((frame.height() - 1.0).max(1.0) / (scale * shape.height.0)).ln() - self.log_size.0;
        let mut size_variance = shape.height.1.powi(2) + (1.6 * looseness).powi(2) + habits.size.powi(2);
        if shape.can_stretch && (size_error > 0.15 || self.axis.is_none()) {
            (size_error, size_variance) = (size_error.min(0.0), 1.0);
        }
        let mut cost = self.log_size.surprise(size_error, size_variance);
        let mut next = self;
        if level == Level::Main {
            next.log_size = self.log_size.corrected(size_error, size_variance, habits.drift.1);
        }

        let size = next.size();
        let seen_axis = frame.middle_y() + size * (shift + scale * shape.middle.0 - AXIS);
        let variance = shape.middle.1.powi(2) + looseness * looseness + habits.place.powi(2);
        let Some(axis) = self.axis else { return (cost, Self { axis: Some(Estimate(seen_axis, variance)), ..next }) };
        let error = seen_axis - axis.0;
        // A script further out than usual is still no part of the line.
        let slack = match (error * shift < 0.0, is_after_tall) {
            (true, true) => 0.1,
            (true, false) if level == Level::Raised => 0.5,
            _ => 1.0,
        };
        cost += axis.surprise(slack * error / size, variance);
        if level == Level::Main {
            next.axis = Some(axis.corrected(error, variance, habits.drift.0));
        }
        (cost, next)
    }
}
