//! Quotients of polynomials, and how an expression becomes one.

use longhand_syntax::{Expr, Function, Op, Rational};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::Poly;
use crate::number::{pow, ratio};
use crate::{Fault, Result};

/// Not kept in lowest terms, except that a constant denominator is always 1.
#[derive(Clone, Debug)]
pub struct Ratio {
    pub top: Poly,
    pub bottom: Poly,
}

impl From<Poly> for Ratio {
    fn from(top: Poly) -> Self {
        Self { top, bottom: Poly::one() }
    }
}

impl From<Rational> for Ratio {
    fn from(value: Rational) -> Self {
        Poly::from(value).into()
    }
}

impl Ratio {
    pub fn new(top: Poly, bottom: Poly) -> Result<Self> {
        match bottom.as_constant() {
            _ if bottom.is_zero() => Err(Fault::Undefined),
            Some(constant) => Ok(top.scaled(&constant.recip()).into()),
            None => Ok(Self { top, bottom }),
        }
    }

    pub fn as_poly(&self) -> Option<&Poly> {
        self.bottom.is_constant().then_some(&self.top)
    }

    pub fn as_constant(&self) -> Option<Rational> {
        self.top.multiple_of(&self.bottom)
    }

    pub fn negated(&self) -> Self {
        Self { top: -&self.top, bottom: self.bottom.clone() }
    }

    pub fn plus(&self, other: &Self) -> Result<Self> {
        if self.bottom == other.bottom {
            return Ok(Self { top: self.top.checked_add(&other.top)?, bottom: self.bottom.clone() });
        }
        let top = &self.top.checked_mul(&other.bottom)? + &other.top.checked_mul(&self.bottom)?;
        Self::new(top, self.bottom.checked_mul(&other.bottom)?)
    }

    pub fn minus(&self, other: &Self) -> Result<Self> {
        self.plus(&other.negated())
    }

    pub fn times(&self, other: &Self) -> Result<Self> {
        Self::new(self.top.checked_mul(&other.top)?, self.bottom.checked_mul(&other.bottom)?)
    }

    pub fn over(&self, other: &Self) -> Result<Self> {
        Self::new(self.top.checked_mul(&other.bottom)?, self.bottom.checked_mul(&other.top)?)
    }

    pub fn pow(&self, exponent: &BigInt) -> Result<Self> {
        if let Some(constant) = self.as_constant() {
            return pow(&constant, exponent).map(Self::from);
        }
        let count = exponent.abs().to_u32().ok_or(Fault::TooLarge)?;
        let (top, bottom) = (self.top.pow(count)?, self.bottom.pow(count)?);
        if exponent.is_negative() { Self::new(bottom, top) } else { Self::new(top, bottom) }
    }

    pub fn in_lowest_terms(&self) -> Result<Self> {
        let common = self.top.gcd(&self.bottom)?;
        Self::new(self.top.divide(&common)?.0, self.bottom.divide(&common)?.0)
    }
}

/// Decides what becomes of the parts of an expression that are not arithmetic.
pub(crate) trait Leaves {
    fn leaf(&mut self, expr: &Expr) -> Result<Ratio>;
}

/// Carries out sums, products and quotients, and leaves everything else, powers included, to `leaves`.
pub(crate) fn convert(expr: &Expr, leaves: &mut impl Leaves) -> Result<Ratio> {
    match expr.parts() {
        (Op::Number(number), _) => Ok(number.value().clone().into()),
        (Op::Mixed, [whole, top, bottom]) => {
            convert(whole, leaves)?.plus(&convert(top, leaves)?.over(&convert(bottom, leaves)?)?)
        }
        (Op::Negative, [inner]) => Ok(convert(inner, leaves)?.negated()),
        (Op::Sum, [first, rest @ ..]) => {
            rest.iter().try_fold(convert(first, leaves)?, |total, term| total.plus(&convert(term, leaves)?))
        }
        (Op::Product, [first, rest @ ..]) => {
            rest.iter().try_fold(convert(first, leaves)?, |total, next| total.times(&convert(next, leaves)?))
        }
        (Op::Fraction | Op::Divide, [top, bottom]) => convert(top, leaves)?.over(&convert(bottom, leaves)?),
        (Op::Function(Function::Percent), [inner]) => convert(inner, leaves)?.times(&ratio(1, 100).into()),
        _ if expr.is_statement() => Err(Fault::Unknown),
        _ => leaves.leaf(expr),
    }
}
