//! Angles in either unit: their names, their sizes and their rounding.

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

/// The numbers m and c for which the formula is `m part + c`.
pub fn linear_in(maths: &Expr, part: &Expr) -> Option<Pair> {
    let letter = variable("u_0");
    let own = Coefficients::of(&maths.substitute(part, &letter), &[&letter]).filter(|own| own.degree() == 1)?;
    Some([own.at(1, 0), own.at(0, 0)]).filter(|pair| pair.iter().all(is_modest))
}

/// The angle with this many whole turns added, as a teacher writes the sum.
pub fn turned(angle: &Expr, turns: i32, unit: Measure) -> Expr {
    let turn = unit.write(360);
    let size = if turns.abs() == 1 { turn } else { product([integer(turns.abs()), turn]) };
    if turns == 0 { angle.clone() } else { plus(angle, signed(turns < 0, size)) }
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
