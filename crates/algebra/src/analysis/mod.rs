//! Limits and definite integrals as numbers, found with none of the methods that a solution shows: limits from
//! asymptotic series, integrals by quadrature. Every expression here has one variable.

mod breaks;
mod expansion;
mod limit;
mod quadrature;
mod scale;
mod sequence;
mod series;

pub use breaks::{Break, breaks, guards};
pub use limit::limit;
use longhand_syntax::{Constant, Expr, Name, Op};
pub use quadrature::integral;
pub use sequence::{Convergence, branches, convergence, limit_of_sequence, waves};

use crate::numeric::{Ball, Point};
use crate::{Fault, Result};

/// What a limit or an integral can come to.
#[derive(Clone, Copy, Debug)]
pub enum Extended {
    Finite(Ball),
    Infinite {
        is_negative: bool,
    },
    /// It settles on nothing, not even on an infinity.
    Unsettled,
}

impl Extended {
    /// The value of `inf`, of `-inf` or of a real expression.
    pub fn of(expr: &Expr, point: &Point) -> Result<Self> {
        match expr.split_sign() {
            (is_negative, size) if size.is(Op::Constant(Constant::Infinity)) => Ok(Self::Infinite { is_negative }),
            _ => point.value(expr).and_then(real).map(Self::Finite),
        }
    }

    pub fn to_f64(self) -> f64 {
        match self {
            Self::Finite(value) => value.re,
            Self::Infinite { is_negative: true } => f64::NEG_INFINITY,
            Self::Infinite { is_negative: false } => f64::INFINITY,
            Self::Unsettled => f64::NAN,
        }
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Finite(value) => Self::Finite(-value),
            Self::Infinite { is_negative } => Self::Infinite { is_negative: !is_negative },
            Self::Unsettled => self,
        }
    }

    pub fn plus(self, other: Self) -> Self {
        match (self, other) {
            (Self::Finite(first), Self::Finite(second)) => Self::Finite(first + second),
            (Self::Finite(_), only) | (only, Self::Finite(_)) => only,
            _ if self.to_f64() == other.to_f64() => self,
            _ => Self::Unsettled,
        }
    }

    /// Whether the two agree to about nine digits; `None` if they are not known well enough to tell.
    pub fn agrees_with(self, other: Self) -> Option<bool> {
        match (self, other) {
            (Self::Finite(first), Self::Finite(second)) => {
                let is_close = (first - second).widened(1e-9 * first.size()).may_be_zero();
                (!is_close || (first.is_sharp() && second.is_sharp())).then_some(is_close)
            }
            (Self::Unsettled, Self::Unsettled) => Some(true),
            _ => Some(self.to_f64() == other.to_f64()),
        }
    }
}

/// A point, and the side from which the variable comes to it.
#[derive(Clone, Copy)]
struct Approach {
    /// `None` is infinity.
    point: Option<Ball>,
    /// Which way the variable lies from the point, or the sign of the infinity.
    direction: f64,
}

impl Approach {
    /// The variable's value when a stand-in that grows without bound has reached `large`.
    fn at(self, large: f64) -> f64 {
        self.point.map_or(self.direction * large, |point| point.re + self.direction / large)
    }
}

fn real(value: Ball) -> Result<Ball> {
    if value.is_real() { Ok(value) } else { Err(Fault::Unknown) }
}

fn value_at(expr: &Expr, x: &Name, at: Ball) -> Result<Ball> {
    crate::budget::spend(1)?;
    Point::default().with(x, at).value(expr).and_then(real)
}

#[cfg(test)]
mod tests;
