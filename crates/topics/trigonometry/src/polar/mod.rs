//! Polar coordinates: points, equations, and the curves that they draw.

mod conversion;
mod curve;
mod meeting;
mod points;
mod substitution;

use std::f64::consts::{PI, TAU};

pub(crate) use conversion::Conversion;
pub(crate) use curve::PolarCurve;
use longhand_objects::prelude::*;
pub(crate) use meeting::Crossings;
pub(crate) use points::PolarPoint;

use crate::measure::*;

pub(crate) const POLAR: &str = "in polar form";
pub(crate) const RECTANGULAR: &str = "in rectangular form";

fn r() -> Expr {
    variable("r")
}

/// With x and y written in r and θ.
fn in_polar(maths: &Expr) -> Expr {
    at_point(maths, &[formula("r cos(theta)"), formula("r sin(theta)")])
}

/// Takes the names of a system of coordinates, and says whether there was one.
pub(crate) fn mentions(brief: &mut Brief, form: &str) -> bool {
    brief.flag(form) | brief.flag(if form == POLAR { "in polar coordinates" } else { "in rectangular coordinates" })
}

/// An equation in r and θ. Curves that are set together are often numbered, as `r_1` and `r_2`.
fn as_polar(value: &Value) -> Option<Expr> {
    let own = match value {
        Value::Function(own) if &*own.name == "r" => equation(r(), &own.formula),
        _ => value.as_maths()?.clone(),
    };
    let own = own.replace(&|node| node.as_variable().filter(|name| name.starts_with("r_")).map(|_| r()));
    (own.as_equation().is_some() && own.has_variables() && has_only(&own, &[&r(), &theta()]) && own.size() < 80)
        .then_some(own)
}

/// The f of `r = f(θ)`.
fn as_radius(curve: &Expr) -> Option<&Expr> {
    curve.as_equation().filter(|[left, right]| *left == r() && !right.contains(left)).map(|[_, right]| right)
}

/// Whether the point is on the curve, under any of its names.
fn is_on(curve: &Expr, [radius, angle]: [f64; 2]) -> bool {
    (-12..=12).any(|half_turns: i32| {
        holds_with(curve, [if half_turns % 2 == 0 { radius } else { -radius }, angle + PI * f64::from(half_turns)])
    })
}

fn holds_with(curve: &Expr, [radius, angle]: [f64; 2]) -> bool {
    let sides: Vec<f64> = curve.args().iter().map(|side| float(side, &[(&r(), radius), (&theta(), angle)])).collect();
    (sides[0] - sides[1]).abs() < 1e-6 * (1.0 + sides[0].abs().min(sides[1].abs()))
}

/// Some points other than the pole at which a function of r and θ is zero.
fn points_where(function: &dyn Fn(f64, f64) -> f64) -> Vec<[f64; 2]> {
    let along = |angle: f64| {
        crossings(&|own| function(own.tan(), angle), [-1.5702, 1.5705]).into_iter().map(move |own| [own.tan(), angle])
    };
    let found = [0.13, 0.37, 0.93, 1.41, 1.87, 2.53, 3.03, 3.61, 4.43, 5.57].into_iter().flat_map(along);
    let round = crossings(&|angle| function(1.7, angle), [-3.3, 6.5]).into_iter().map(|angle| [1.7, angle]);
    found.chain(round).filter(|own| own[0].abs() > 1e-4).collect()
}

fn points_of(curve: &Expr) -> Vec<[f64; 2]> {
    let (gap, r, theta) = (gap(curve).unwrap_or(1.into()), r(), theta());
    points_where(&|radius, angle| float(&gap, &[(&r, radius), (&theta, angle)]))
}

/// Draws `r = f(θ)` or `r^2 = f(θ)`, and says whether it is one of these.
fn draw(board: &mut Board<'_>, curve: &Expr) -> bool {
    let radii = match curve.as_equation() {
        Some([_, right]) if as_radius(curve).is_some() => vec![right.clone()],
        Some([left, right]) if *left == power(r(), 2) && !right.contains(&r()) => {
            vec![sqrt(right), negative(sqrt(right))]
        }
        _ => return false,
    };
    let at = |angle: f64| float(&curve.args()[1], &[(&theta(), angle)]);
    let closes = |turns: &f64| [0.4, 1.3].iter().all(|own| is_near(at(*own), at(own + turns * TAU)));
    let turns = [1.0, 2.0, 3.0, 4.0].into_iter().find(closes).unwrap_or(2.0);
    for radius in radii {
        let along = ["a cos(theta)", "a sin(theta)"].map(|own| fill(own, &[&radius]));
        board.trace(equation(r(), &radius), Trace::Path(along, theta(), [0.0, turns * TAU]), false);
    }
    board.sketch.is_to_scale = true;
    board.sketch.description = say!("The polar curve {curve}.", curve);
    true
}
