//! The plain floating-point arithmetic that answers are verified with.

use std::f64::consts::{FRAC_PI_2, TAU};

use longhand_objects::prelude::*;

/// Whether a number is this one, to as many places as it shows.
pub fn is_about(shown: &Expr, truth: f64) -> bool {
    let (own, unit) = match shown.split_sign().1.as_function(Function::Degrees) {
        Some([count]) => (count, TAU / 360.0),
        None => (shown.split_sign().1, 1.0),
    };
    match own.op() {
        Op::Number(digits) if digits.places() > 0 => {
            (size(shown) - truth).abs() <= 0.500_001 * unit * 0.1_f64.powi(digits.places() as i32)
        }
        _ => is_near(size(shown), truth),
    }
}

/// From 0 for the first quadrant. `None` on an axis.
pub fn quadrant_of(angle: f64) -> Option<usize> {
    let quarters = angle.rem_euclid(TAU) / FRAC_PI_2;
    ((quarters - quarters.round()).abs() > 1e-9).then_some(quarters as usize)
}

pub fn is_same_direction(first: f64, second: f64) -> bool {
    ((first - second) / 2.0).sin().abs() < 1e-8
}

/// Whether each link of a statement holds there. Sides that agree to eight digits are equal.
pub fn is_true_at(statement: &Expr, at: &[(&Expr, f64)]) -> bool {
    statement.listed(Op::And).iter().flat_map(links).all(|link| {
        link.as_relation().is_some_and(|(left, relation, right)| {
            let (left, right) = (float(left, at), float(right, at));
            let order = if is_near(left, right) { std::cmp::Ordering::Equal } else { left.total_cmp(&right) };
            left.is_finite() && right.is_finite() && relation.accepts(order)
        })
    })
}

pub fn is_within(span: &Span, place: f64) -> bool {
    Spans(vec![span.clone()]).contains(place)
}
