//! Steps, notes and drawings that several kinds put on the board.

use std::f64::consts::TAU;

use longhand_objects::prelude::*;

use crate::measure::{Measure, QUADRANTS, angle_precision, count_of_degrees, rounded};

pub fn note_lengths(board: &mut Board<'_>, unit: Option<&'static str>) {
    let note = unit.map(|unit| match board.wants("area") || board.wants("sector area") {
        true => say!("Lengths are {unit}, and the area is in the square of that unit.", unit),
        false => say!("Lengths are {unit}.", unit),
    });
    board.conclusion.notes.extend(note);
}

/// Finds the direction of a point from the origin, from 0 up to a full turn.
pub fn direction(board: &mut Board<'_>, [across, up]: &Pair, name: &Expr, unit: Measure) -> Outcome<Expr> {
    let signs = [sign(across)?, sign(up)?].map(|own| own as i8);
    let at = point(&[across.clone(), up.clone()]);
    let on_axis = [([1, 0], 0), ([0, 0], 0), ([0, 1], 90), ([-1, 0], 180), ([0, -1], 270)];
    if let Some((_, count)) = on_axis.iter().find(|own| own.0 == signs) {
        let angle = unit.write(*count);
        board.remark(say!("The point {at} is on an axis, so {angle}.", at, angle = equation(name, &angle)))?;
        return Ok(angle);
    }
    let slope = worked("abs(b/a)", &[across, up])?;
    let exact = apply(Function::InverseTrig(Trig::Tan), &slope);
    let known = (1..12).map(|count| Rational::of(15 * count, 2)).map(|count| unit.write(count));
    let reference = known.into_iter().find(|own| is_near(size(own), size(&exact))).unwrap_or(exact.clone());
    let says = say!(
        "The tangent of the angle is the second coordinate over the first, {ratio}. So the reference angle is {angle}.",
        ratio = fill("b/a", &[across, up]),
        angle = if reference == exact { exact.clone() } else { equation(&exact, &reference) }
    );
    board.fact(says, equation(trig(Trig::Tan, &reference), &slope))?;
    let (quadrant, written) = match signs {
        [1, 1] => (0, reference),
        [-1, 1] => (1, minus(unit.write(180), reference)),
        [-1, -1] => (2, plus(unit.write(180), reference)),
        _ => (3, minus(unit.write(360), reference)),
    };
    let angle = unit.tidy(&written)?;
    let result = match count_of_degrees(&angle) {
        Some(_) => equalities(&[name, &written, &angle]).into(),
        None => say!(
            "{exact} ≈ {near}",
            exact = equation(name, &written),
            near = rounded(&angle, angle_precision(board, unit))
        ),
    };
    board.remark(say!("{at} is in quadrant {quadrant}, so {result}.", at, quadrant = QUADRANTS[quadrant], result))?;
    Ok(angle)
}

/// Draws the circle of this radius round the origin, and the ray to a point on it.
pub fn draw_ray(board: &mut Board<'_>, end: &Pair, radius: &Expr) {
    let t = variable("t");
    let circle = ["a cos(t)", "a sin(t)"].map(|own| fill(own, &[radius]));
    board.trace("the circle", Trace::Path(circle, t.clone(), [0.0, TAU]), true);
    board.sketch.reach.extend([-size(radius), size(radius)]);
    board.trace("the terminal side", Trace::Path(end.each_ref().map(|own| product([own, &t])), t, [0.0, 1.0]), false);
    board.sketch.is_to_scale = true;
    board.sketch.description = say!("A ray from the origin to a point on a circle round it.");
}
