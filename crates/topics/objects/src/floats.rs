//! Values in floating point, for comparing them and for scanning a curve.

use std::f64::consts::TAU;

use longhand_algebra::numeric::{Ball, Point, bisect, real_value};
use longhand_syntax::*;

/// The real value, or NaN.
pub fn size(number: &Expr) -> f64 {
    match number.split_sign() {
        (is_negative, own) if own.is(Op::Constant(Constant::Infinity)) => {
            if is_negative {
                f64::NEG_INFINITY
            } else {
                f64::INFINITY
            }
        }
        _ => real_value(number).map_or(f64::NAN, |value| value.re),
    }
}

/// The real value where the letters have these values, or NaN.
pub fn size_at(formula: &Expr, values: &[(&Expr, f64)]) -> f64 {
    place(values).value(formula).ok().filter(|value| value.is_real()).map_or(f64::NAN, |value| value.re)
}

pub fn holds_at(statement: &Expr, values: &[(&Expr, f64)]) -> bool {
    place(values).holds(statement) == Some(true)
}

fn place(values: &[(&Expr, f64)]) -> Point {
    let named = values.iter().filter_map(|(letter, value)| Some((letter.as_variable()?, *value)));
    // A blurred 0 could not be compared with the 0 of `x >= 0`.
    let ball = |value: f64| if value == 0.0 { Ball::exact(0.0) } else { Ball::near(value) };
    named.fold(Point::default(), |point, (name, value)| point.with(name, ball(value)))
}

/// Whether they agree to about eight digits.
pub fn is_near(first: f64, second: f64) -> bool {
    first == second
        || (first - second).is_finite() && (first - second).abs() <= 1e-8 * first.abs().min(second.abs()).max(1.0)
}

pub fn ratio_at(function: Trig, angle: f64) -> f64 {
    let [sine, cosine] = [angle.sin(), angle.cos()].map(|own| if own.abs() < 1e-14 { 0.0 } else { own });
    [sine, cosine, sine / cosine, 1.0 / cosine, 1.0 / sine, cosine / sine][function as usize]
}

/// The real value where the letters have these values, or NaN. It is quick enough to scan a curve with.
pub fn float(maths: &Expr, at: &[(&Expr, f64)]) -> f64 {
    let of = |part: &Expr| float(part, at);
    match maths.parts() {
        (Op::Number(number), _) => number.to_f64(),
        (Op::Variable(_), _) => at.iter().find(|(letter, _)| *letter == maths).map_or(f64::NAN, |own| own.1),
        (Op::Constant(Constant::Pi), _) => TAU / 2.0,
        (Op::Sum, terms) => terms.iter().map(of).sum(),
        (Op::Product, factors) => factors.iter().map(of).product(),
        (Op::Negative, [own]) => -of(own),
        (Op::Fraction | Op::Divide, [top, bottom]) => of(top) / of(bottom),
        (Op::Power, [base, exponent]) if of(exponent).fract() == 0.0 => of(base).powf(of(exponent)),
        (Op::Function(Function::Trig(function)), [angle]) => ratio_at(*function, of(angle)),
        (Op::Function(Function::Degrees), [count]) => of(count).to_radians(),
        (Op::Function(Function::Root), [own, index]) if *index == 2.into() => of(own).sqrt(),
        (Op::Function(Function::Root), [own, index]) if *index == 3.into() => of(own).cbrt(),
        _ => size_at(maths, at),
    }
}

/// Where a function crosses zero between two places. A jump across a gap is no crossing.
pub fn crossings(function: &dyn Fn(f64) -> f64, [from, to]: [f64; 2]) -> Vec<f64> {
    const PIECES: u32 = 1201;
    let place = |index: u32| from + (to - from) * f64::from(index) / f64::from(PIECES);
    let heights: Vec<f64> = (0..=PIECES).map(|index| function(place(index))).collect();
    let crossing = |index: u32| {
        let (start, end) = (heights[index as usize], heights[index as usize + 1]);
        (start * end < 0.0 || start == 0.0).then_some(())?;
        let [low, _] = bisect([place(index), place(index + 1)], 50, |x| function(x) * start > 0.0);
        (function(low).abs() <= 1e-5 * (start - end).abs()).then_some(low)
    };
    (0..PIECES).filter_map(crossing).collect()
}
