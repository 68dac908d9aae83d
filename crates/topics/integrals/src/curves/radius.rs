//! A polar curve, as its radius in terms of the angle.

use std::f64::consts::{PI, TAU};

use longhand_objects::prelude::*;

use super::path::formula_for;
use crate::numeric::{at, constants_in, in_decimals, samples, spread_over, zeros_and_breaks};

fn repeats(radius: &Expr, t: &Expr, shift: f64, sign: f64) -> bool {
    let radius = radius.substitute_all(&samples(&constants_in([radius], &[t]))[0]);
    spread_over([0.0, TAU], 17).all(|angle| {
        let [now, later] = [angle, angle + shift].map(|own| at(&radius, t, own));
        is_near(sign * now, later) || now.is_nan() && later.is_nan()
    })
}

/// The angle after which the curve starts again, if that is within one turn.
pub(super) fn whole_turn(radius: &Expr, t: &Expr) -> Option<Expr> {
    if repeats(radius, t, PI, -1.0) {
        Some(pi())
    } else {
        repeats(radius, t, TAU, 1.0).then(|| product([2.into(), pi()]))
    }
}

pub(super) fn as_radius(value: &Value) -> Option<Expr> {
    let radius = formula_for(value, "r").or_else(|| formula_for(value, "r^2").map(sqrt))?;
    Some(radius).filter(|own| [x(), y(), variable("r"), variable("t")].iter().all(|letter| !own.contains(letter)))
}

pub(super) fn as_curve(radius: &Expr) -> Expr {
    match radius.as_function(Function::Root) {
        Some([square, index]) if *index == 2.into() && square.has_variables() => {
            equation(power(variable("r"), 2), square)
        }
        _ => equation(variable("r"), radius),
    }
}

/// A radius that has no value, as on part of a lemniscate, is 0.
pub(super) fn radius_at(radius: &Expr, angle: f64) -> f64 {
    Some(at(radius, &theta(), angle)).filter(|own| !own.is_nan()).unwrap_or(0.0)
}

/// The angles in a range at which one of the formulas is 0, exactly where that can be done.
pub(super) fn angles(formulas: &[Expr], range: &Pair) -> Outcome<Vec<Expr>> {
    let (sizes, mut all) = (range.each_ref().map(size), range.to_vec());
    for formula in formulas.iter().filter(|own| own.contains(&theta()) && same(own, &0.into()).is_none()) {
        for found in zeros_and_breaks(formula, &theta(), sizes).ok_or(STUCK)? {
            if !all.iter().any(|known| (size(known) - found.at.re).abs() < 1e-6) {
                all.push(found.exact.map_or_else(|| in_decimals(found.at.re), Ok)?);
            }
        }
    }
    all.order_by(|first, second| size(first).total_cmp(&size(second)));
    Ok(all)
}
