//! The least and the greatest value that a formula can have over a stretch of inputs, which may be endless.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use longhand_algebra::{Fault, Result};
use longhand_objects::prelude::*;

pub(crate) type Bounds = [f64; 2];

const EVERYTHING: Bounds = [f64::NEG_INFINITY, f64::INFINITY];

/// They may be too wide, but never too narrow. `None` if the formula has no value anywhere in the stretch.
pub(crate) fn bounds(formula: &Expr, letter: &Expr, stretch: Bounds) -> Result<Option<Bounds>> {
    if formula == letter {
        return Ok(Some(stretch));
    }
    if !formula.has_variables() {
        return Ok(Some(size(formula)).filter(|own| own.is_finite()).map(|own| hull(&[own])));
    }
    let each =
        formula.args().iter().map(|part| bounds(part, letter, stretch)).collect::<Result<Option<Vec<Bounds>>>>()?;
    let Some(parts) = each else { return Ok(None) };
    let rising = |part: Bounds, function: fn(f64) -> f64| hull(&part.map(function));
    let logarithm = |[low, high]: Bounds| (high > 0.0).then(|| rising([low.max(0.0), high], f64::ln));
    Ok(match (formula.op(), &parts[..]) {
        (Op::Sum, _) => parts.into_iter().reduce(|[a, b], [c, d]| hull(&[a + c, b + d])),
        (Op::Negative, [[low, high]]) => Some([-high, -low]),
        (Op::Product, _) => parts.into_iter().reduce(times),
        (Op::Fraction | Op::Divide, [top, bottom]) => Some(times(*top, reciprocal(*bottom))),
        (Op::Power, [base, _]) if let Some(exponent) = rational_value(&formula.args()[1]) => raised(*base, &exponent)?,
        (Op::Power, [base, exponent]) if base[0] > 0.0 => {
            logarithm(*base).map(|own| rising(times(own, *exponent), f64::exp))
        }
        (Op::Function(Function::Root), [base, _]) if let Some(index) = rational_value(&formula.args()[1]) => {
            raised(*base, &index.recip())?
        }
        (Op::Function(Function::Log), [argument, base]) => {
            logarithm(*argument).zip(logarithm(*base)).map(|(top, bottom)| times(top, reciprocal(bottom)))
        }
        (Op::Function(Function::Abs), [part]) => Some(size_of(*part)),
        (Op::Function(Function::InverseTrig(Trig::Tan)), [part]) => Some(rising(*part, f64::atan)),
        (Op::Function(Function::Trig(wave)), [angle]) => {
            let [sine, cosine] = [0.0, FRAC_PI_2].map(|shift| sine(angle.map(|end| end + shift)));
            Some(match wave {
                Trig::Sin => sine,
                Trig::Cos => cosine,
                Trig::Tan => times(sine, reciprocal(cosine)),
                Trig::Cot => times(cosine, reciprocal(sine)),
                Trig::Sec => reciprocal(cosine),
                Trig::Csc => reciprocal(sine),
            })
        }
        _ => return Err(Fault::Unknown),
    })
}

/// Widened for rounding. What cannot be told could be anything.
fn hull(values: &[f64]) -> Bounds {
    if values.iter().any(|own| own.is_nan()) {
        return EVERYTHING;
    }
    let [low, high] = [f64::min, f64::max].map(|pick| values.iter().copied().reduce(pick).unwrap_or(0.0));
    let spare = |end: f64| if end.is_finite() { 1e-14 * end.abs() } else { 0.0 };
    [(low - spare(low)).min(f64::MAX), (high + spare(high)).max(f64::MIN)]
}

fn times([a, b]: Bounds, [c, d]: Bounds) -> Bounds {
    hull(
        &[(a, c), (a, d), (b, c), (b, d)]
            .map(|(first, second)| if first == 0.0 || second == 0.0 { 0.0 } else { first * second }),
    )
}

fn reciprocal([low, high]: Bounds) -> Bounds {
    match () {
        () if low < 0.0 && high > 0.0 => EVERYTHING,
        () if high <= 0.0 => hull(&[-1.0 / low.abs(), -1.0 / high.abs()]),
        () => hull(&[1.0 / low.abs(), 1.0 / high]),
    }
}

fn size_of([low, high]: Bounds) -> Bounds {
    [low.max(-high).max(0.0), low.abs().max(high.abs())]
}

fn raised([low, high]: Bounds, exponent: &Rational) -> Result<Option<Bounds>> {
    let (top, bottom) = exponent.as_small().ok_or(Fault::Unknown)?;
    let base = match (top % 2 == 0, bottom % 2 == 0) {
        (_, true) if high < 0.0 => return Ok(None),
        (_, true) => [low.max(0.0), high],
        (true, _) => size_of([low, high]),
        _ => [low, high],
    };
    let rising = hull(&base.map(|end| end.abs().powf(top.abs() as f64 / bottom as f64).copysign(end)));
    Ok(Some(if top < 0 { reciprocal(rising) } else { rising }))
}

fn sine([low, high]: Bounds) -> Bounds {
    if high - low >= TAU || !(high - low).is_finite() {
        return [-1.0, 1.0];
    }
    let passes = |peak: f64| ((low - peak) / TAU).ceil() * TAU + peak <= high;
    let [least, most] = hull(&[low.sin(), high.sin()]);
    let spare = 1e-15 * low.abs().max(1.0);
    [if passes(FRAC_PI_2 + PI) { -1.0 } else { least - spare }, if passes(FRAC_PI_2) { 1.0 } else { most + spare }]
}
