//! Exact views of the written form, so that one rule serves many spellings: as a number, as a coefficient
//! times powers, or as a polynomial.

mod ring;
mod term;

use longhand_syntax::{Expr, Function, Op, Rational, decimal, rational};
use num_bigint::BigInt;
use num_traits::Zero;
pub use ring::Ring;
pub use term::{Term, in_usual_order, write_power};

use crate::number::as_count;

/// Whether a number that is not whole is written as a fraction, or as a decimal where its digits end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Numerals {
    #[default]
    Fractions,
    Decimals,
}

impl Numerals {
    pub fn write(self, value: &Rational) -> Expr {
        (self == Self::Decimals).then(|| decimal(value)).flatten().unwrap_or_else(|| rational(value))
    }
}

/// The value of a number as written: digits or a fraction of whole numbers, with at most one sign in front.
pub fn number_value(expr: &Expr) -> Option<Rational> {
    let (is_negative, size) = expr.split_sign();
    let value = match size.parts() {
        (Op::Number(number), _) => number.value().clone(),
        _ => whole_fraction(size).map(|(top, bottom)| Rational::new(top, bottom))?,
    };
    Some(if is_negative { -value } else { value })
}

pub fn is_number(expr: &Expr) -> bool {
    let size = expr.split_sign().1;
    matches!(size.op(), Op::Number(_)) || whole_fraction(size).is_some()
}

/// The value of a whole number as written, with at most one sign in front.
pub fn integer_value(expr: &Expr) -> Option<BigInt> {
    let (is_negative, size) = expr.split_sign();
    let Op::Number(number) = size.op() else { return None };
    (number.places() == 0).then(|| number.value().to_integer() * if is_negative { -1 } else { 1 })
}

/// The top and bottom of a fraction of unsigned whole numbers, not reduced. The bottom is not zero.
pub fn whole_fraction(expr: &Expr) -> Option<(BigInt, BigInt)> {
    let [top, bottom] = expr.as_op(Op::Fraction)?;
    let unsigned = |part: &Expr| integer_value(part).filter(|_| part.as_negative().is_none());
    Some((unsigned(top)?, unsigned(bottom).filter(|bottom| !bottom.is_zero())?))
}

/// The radicand and index of a root whose index is a whole number from 2 up.
pub fn as_root(expr: &Expr) -> Option<(&Expr, u32)> {
    let [radicand, index] = expr.as_function(Function::Root)?;
    Some((radicand, as_count(&number_value(index)?).filter(|index| (2..=1000).contains(index))?))
}

/// The base and exponent of a power whose exponent is a number; anything else is its own first power.
pub fn as_numeric_power(expr: &Expr) -> (&Expr, Rational) {
    let power = expr.as_op(Op::Power).and_then(|[base, exponent]| Some((base, number_value(exponent)?)));
    power.unwrap_or_else(|| (expr, num_traits::One::one()))
}
