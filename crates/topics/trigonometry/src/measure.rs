//! Angles in either unit, and the plain floating-point arithmetic that answers are verified with.

use std::f64::consts::{FRAC_PI_2, TAU};

use longhand_algebra::view::{Numerals, Term};
use longhand_engine::rounding::round;
use longhand_objects::prelude::*;
use num_traits::{Signed, Zero};

pub const QUADRANTS: [&str; 4] = ["I", "II", "III", "IV"];

/// In the order that books list them.
pub const SIX: [Trig; 6] = [Trig::Sin, Trig::Cos, Trig::Tan, Trig::Csc, Trig::Sec, Trig::Cot];

/// The units that all the lengths in a question may share.
pub const LENGTHS: [&str; 8] =
    ["in millimetres", "in centimetres", "in metres", "in kilometres", "in inches", "in feet", "in yards", "in miles"];

pub fn note_lengths(board: &mut Board<'_>, unit: Option<&'static str>) {
    let note = unit.map(|unit| match board.wants("area") || board.wants("sector area") {
        true => say!("Lengths are {unit}, and the area is in the square of that unit.", unit),
        false => say!("Lengths are {unit}.", unit),
    });
    board.conclusion.notes.extend(note);
}

pub fn name_of(function: Trig) -> &'static str {
    ["sine", "cosine", "tangent", "secant", "cosecant", "cotangent"][function as usize]
}

pub fn formula(text: &str) -> Expr {
    fill(text, &[])
}

pub fn has_degrees(maths: &Expr) -> bool {
    maths.any(&|node| node.is(Op::Function(Function::Degrees)))
}

/// Whether it has no trigonometric function left in it, nor the inverse of one.
pub fn is_plain(maths: &Expr) -> bool {
    !maths.any(&|node| matches!(node.op(), Op::Function(Function::Trig(_) | Function::InverseTrig(_))))
}

/// A real number of a size that floating point can verify.
pub fn is_modest(maths: &Expr) -> bool {
    !maths.is_statement() && !maths.has_variables() && !maths.has_calls() && size(maths).abs() < 1e7
}

pub fn as_number(value: &Value) -> Option<Expr> {
    value.as_expression().filter(|own| is_modest(own)).cloned()
}

/// How many degrees it is, if that is rational.
pub fn count_of_degrees(angle: &Expr) -> Option<Rational> {
    (!angle.has_variables()).then_some(())?;
    Some(rational_value(&fraction(angle, pi()))? * Rational::from(180))
}

/// Whether its ratios are among those learnt by heart.
pub fn is_special(angle: &Expr) -> bool {
    count_of_degrees(angle)
        .is_some_and(|count| [30, 45].iter().any(|step| (&count / Rational::from(*step)).is_integer()))
}

#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    Degrees,
    Radians,
}

impl Measure {
    pub fn of(maths: &Expr) -> Self {
        if has_degrees(maths) { Self::Degrees } else { Self::Radians }
    }

    /// Takes the unit that is asked for.
    pub fn asked(brief: &mut Brief) -> Option<Self> {
        brief.choice(&["in degrees", "in radians"]).map(|name| match name {
            "in degrees" => Self::Degrees,
            _ => Self::Radians,
        })
    }

    /// The angle of this many degrees.
    pub fn write(self, count: impl Into<Rational>) -> Expr {
        let count = count.into();
        match self {
            Self::Degrees => degrees(&Numerals::Decimals.write(&count)),
            Self::Radians if count.is_zero() => 0.into(),
            Self::Radians => Term { coefficient: count / Rational::from(180), factors: vec![(pi(), 1.into())] }
                .write(Numerals::Fractions),
        }
    }

    /// The angle in this unit, worked out if it is a rational part of a turn.
    pub fn tidy(self, angle: &Expr) -> Outcome<Expr> {
        match count_of_degrees(angle) {
            Some(count) => Ok(self.write(count)),
            None if self == Self::Degrees && !angle.has_variables() => {
                Ok(apply(Function::Degrees, fraction(product([&integer(180), angle]), pi())))
            }
            None if is_plain(angle) => simplest(angle),
            None => Ok(angle.clone()),
        }
    }
}

/// The number rounded, with its degree sign if it has one. A short decimal stays as it is.
pub fn rounded(number: &Expr, precision: Precision) -> Expr {
    if let (is_negative, own) = number.split_sign()
        && let Some([count]) = own.as_function(Function::Degrees)
    {
        return degrees(&rounded(&signed(is_negative, count), precision));
    }
    let near = round(number, precision).unwrap_or(number.clone());
    let exact = rational_value(number).filter(|exact| Some(exact) == rational_value(&near).as_ref());
    exact.as_ref().and_then(decimal).unwrap_or(near)
}

/// "exact ≈ rounded", or only the number if rounding leaves it as it is.
pub fn with_decimal(number: &Expr, precision: Precision) -> Sentence {
    match rounded(number, precision) {
        near if near == *number => near.into(),
        near => say!("{number} ≈ {near}", number, near),
    }
}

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

/// The numbers m and c for which the formula is `m part + c`.
pub fn linear_in(maths: &Expr, part: &Expr) -> Option<Pair> {
    let letter = variable("u_0");
    let own = Coefficients::of(&maths.substitute(part, &letter), &[&letter]).filter(|own| own.degree() == 1)?;
    Some([own.at(1, 0), own.at(0, 0)]).filter(|pair| pair.iter().all(is_modest))
}

pub fn is_within(span: &Span, place: f64) -> bool {
    Spans(vec![span.clone()]).contains(place)
}

/// The angle with this many whole turns added, as a teacher writes the sum.
pub fn turned(angle: &Expr, turns: i32, unit: Measure) -> Expr {
    let turn = unit.write(360);
    let size = if turns.abs() == 1 { turn } else { product([integer(turns.abs()), turn]) };
    if turns == 0 { angle.clone() } else { plus(angle, signed(turns < 0, size)) }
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

pub fn angle_precision(board: &Board<'_>, unit: Measure) -> Precision {
    board.precision().unwrap_or(Precision::Places(if unit == Measure::Degrees { 2 } else { 4 }))
}

/// The number without its sign.
pub fn magnitude(number: &Expr) -> Outcome<Expr> {
    match rational_value(number) {
        Some(value) if !value.is_negative() => Ok(number.clone()),
        _ => simplest(&signed(sign(number)?.is_lt(), number)),
    }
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
