//! Numbers found with no antiderivative: what decides the way for a plan, and what a `verify` holds an answer to.

use std::f64::consts::FRAC_PI_2;

use longhand_algebra::analysis::{Break, breaks};
use longhand_algebra::budget;
use longhand_engine::rounding::round_float;
use longhand_objects::prelude::*;

/// How many figures a number has that is known only as a decimal.
pub(crate) const FIGURES: u32 = 10;

/// A value for each letter that is only a constant.
pub(crate) type Sample = Vec<(Expr, Expr)>;

/// Sets of positive values for the letters, which put them in different orders of size. With no letters there is one.
pub(crate) fn samples(letters: &[Expr]) -> Vec<Sample> {
    const SEVENTIETHS: [[i64; 3]; 3] = [[160, 90, 120], [2, 220, 41], [6100, 29, 1500]];
    let sample = |row: &[i64; 3]| {
        let value = |at: usize| rational(&Rational::of(row[at % 3] + at as i64 / 3, 70));
        letters.iter().enumerate().map(|(at, letter)| (letter.clone(), value(at))).collect()
    };
    SEVENTIETHS.iter().take(if letters.is_empty() { 1 } else { 3 }).map(sample).collect()
}

/// The letters in these lines, other than the variables.
pub(crate) fn constants_in<'a>(lines: impl IntoIterator<Item = &'a Expr>, variables: &[&Expr]) -> Vec<Expr> {
    let mut letters = letters_of(&Expr::new(Op::Sum, lines.into_iter().cloned().collect()));
    letters.retain(|letter| !variables.contains(&letter));
    letters
}

/// Whether the claim has the value that `expected` finds, for each sample of the letters.
pub(crate) fn agrees(claim: &Expr, letters: &[Expr], expected: impl Fn(&Sample) -> Option<f64>) -> Verdict {
    let agrees =
        |sample: &Sample| expected(sample).is_some_and(|own| is_close(size(&claim.substitute_all(sample)), own));
    tested(samples(letters).iter().all(agrees))
}

/// Whether they agree to about eight figures, however small they are.
pub(crate) fn is_close(first: f64, second: f64) -> bool {
    (first - second).is_finite() && (first - second).abs() <= 1e-8 * second.abs() + 1e-11
}

pub(crate) fn at(formula: &Expr, x: &Expr, place: f64) -> f64 {
    size_at(formula, &[(x, place)])
}

pub(crate) fn in_decimals(value: f64) -> Outcome<Expr> {
    round_float(value, Precision::Figures(FIGURES)).ok_or(STUCK)
}

/// Where the formula is zero or stops being smooth, ends included.
pub(crate) fn zeros_and_breaks(formula: &Expr, x: &Expr, [low, high]: [f64; 2]) -> Option<Vec<Break>> {
    breaks(&fraction(1, formula), x.as_variable()?, low, high).ok()
}

/// The ends, and each place between them where one of the formulas stops being smooth.
pub(crate) fn stops(formulas: &[Expr], x: &Expr, [low, high]: [f64; 2]) -> Option<Vec<f64>> {
    let found = breaks(&Expr::new(Op::Sum, formulas.to_vec()), x.as_variable()?, low, high).ok()?;
    let inner = found.iter().map(|own| own.at.re).filter(|own| !is_near(*own, low) && !is_near(*own, high));
    Some([low].into_iter().chain(inner).chain([high]).collect())
}

/// The integral from the first stop to the last, of a function that is smooth between them.
pub(crate) fn quadrature(function: &dyn Fn(f64) -> f64, stops: &[f64]) -> Option<f64> {
    stops.windows(2).map(|pair| double_exponential(function, pair[0], pair[1])).sum()
}

/// Its points crowd towards the ends, so a steep end or an infinite one costs nothing.
fn double_exponential(function: &dyn Fn(f64) -> f64, low: f64, high: f64) -> Option<f64> {
    const REACH: f64 = 4.5;
    let term = |s: f64| {
        let (spread, rate) = (FRAC_PI_2 * s.sinh(), FRAC_PI_2 * s.cosh());
        let (place, weight) = match (low.is_finite(), high.is_finite()) {
            (true, true) => {
                let inset = (high - low) / (1.0 + (2.0 * spread.abs()).exp());
                (if s < 0.0 { low + inset } else { high - inset }, (high - low) / 2.0 / spread.cosh().powi(2))
            }
            (true, false) => (low + spread.exp(), spread.exp()),
            (false, true) => (high - spread.exp(), spread.exp()),
            (false, false) => (spread.sinh(), spread.cosh()),
        };
        // Next to an end, a value may overflow or be lost in rounding.
        Some(function(place) * weight * rate).filter(|own| own.is_finite() || s.abs() < 1.5).unwrap_or(0.0)
    };
    let (mut total, mut bulk, mut last) = (term(0.0), 0.0, f64::NAN);
    for level in 2..=8 {
        let step = 0.5f64.powi(level);
        let count = (REACH / step) as usize;
        budget::spend(count).ok()?;
        for index in (1..=count).filter(|index| level == 2 || index % 2 == 1) {
            let pair = [1.0, -1.0].map(|side| term(side * step * index as f64));
            (total, bulk) = (total + pair[0] + pair[1], bulk + pair[0].abs() + pair[1].abs());
        }
        if level > 3 && (total * step - last).abs() <= 1e-9 * bulk * step + 1e-14 {
            return Some(total * step);
        }
        last = total * step;
    }
    None
}

/// Places spread through an interval, which may be infinite.
pub(crate) fn spread_over([low, high]: [f64; 2], count: u32) -> impl Iterator<Item = f64> {
    (0..count).map(move |index| {
        let share = (f64::from(index) + 0.4871) / f64::from(count);
        match (low.is_finite(), high.is_finite()) {
            (true, true) => low + share * (high - low),
            (true, false) => low + share / (1.0 - share),
            (false, true) => high - share / (1.0 - share),
            (false, false) => (share - 0.5) / (share * (1.0 - share)),
        }
    })
}

/// Whether the function is ever plainly negative on the interval, and whether it is ever plainly positive.
pub(crate) fn signs_on(function: &dyn Fn(f64) -> f64, ends: [f64; 2]) -> [bool; 2] {
    let values: Vec<f64> = spread_over(ends, 200).map(function).collect();
    [-1.0, 1.0].map(|sign| values.iter().any(|value| sign * value > 1e-10))
}
