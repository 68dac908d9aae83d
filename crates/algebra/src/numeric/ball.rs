//! Floating-point numbers that carry a bound on their own rounding error.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use crate::{Fault, Result};

/// A complex number that is within `radius` of `re + im i`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Ball {
    pub re: f64,
    pub im: f64,
    pub radius: f64,
}

/// Generous enough for the errors of the standard library's functions.
const ROUNDING: f64 = 2.0 * f64::EPSILON;

impl Ball {
    pub const fn exact(re: f64) -> Self {
        Self { re, im: 0.0, radius: 0.0 }
    }

    /// The result of an operation, whose own rounding is added to `radius`.
    pub fn rounded(re: f64, im: f64, radius: f64) -> Self {
        let is_exact = radius == 0.0 && im == 0.0 && re.trunc() == re && re.abs() < 1e15;
        let size = Self { re, im, radius }.size();
        Self { re, im, radius: if is_exact { 0.0 } else { radius + ROUNDING * size + f64::MIN_POSITIVE } }
    }

    /// A value that is known only to the nearest float.
    pub fn near(re: f64) -> Self {
        Self { re, im: 0.0, radius: ROUNDING * re.abs() + f64::MIN_POSITIVE }
    }

    pub fn size(self) -> f64 {
        if self.im == 0.0 { self.re.abs() } else { self.re.hypot(self.im) }
    }

    pub fn may_be_zero(self) -> bool {
        self.size() <= self.radius
    }

    pub fn is_real(self) -> bool {
        self.im.abs() <= self.radius
    }

    pub fn is_finite(self) -> bool {
        (self.size() + self.radius).is_finite()
    }

    /// Whether enough digits are right for an agreement to mean something.
    pub fn is_sharp(self) -> bool {
        self.radius <= 1e-7 * self.size() || self.radius < 1e-9
    }

    /// The sign of the real part; a ball that holds zero counts as zero.
    pub fn sign(self) -> Ordering {
        if self.re.abs() <= self.radius { Ordering::Equal } else { self.re.total_cmp(&0.0) }
    }

    /// The integer inside a small ball.
    pub fn as_integer(self) -> Option<f64> {
        ((self.re - self.re.round()).abs() <= self.radius && self.radius < 1e-3 && self.is_real())
            .then(|| self.re.round())
    }

    pub fn recip(self) -> Result<Self> {
        if self.may_be_zero() {
            // A tiny number that has underflowed is not a zero.
            return Err(if self.is_sharp() && (self.radius == 0.0 || self.radius > 1e-290) {
                Fault::Undefined
            } else {
                Fault::Unknown
            });
        }
        let size = self.size();
        let radius = self.radius / size / (size - self.radius);
        Ok(Self::rounded(
            self.re / size / size,
            -self.im / size / size,
            radius + if size == 1.0 { 0.0 } else { ROUNDING / size },
        ))
    }

    /// Applies a real function that is monotonic, or nearly so, within `low..=high`. A ball that only touches
    /// that range is taken to be at its edge.
    pub fn map(self, function: impl Fn(f64) -> f64, low: f64, high: f64) -> Result<Self> {
        if !self.is_real() {
            return Err(Fault::Unknown);
        }
        if self.re + self.radius < low || self.re - self.radius > high {
            return Err(Fault::Undefined);
        }
        crate::budget::charge(2);
        // Not `clamp`, whose panic message would bring the printing of floats, 8 kB, into the download.
        let [below, value, above] =
            [-self.radius, 0.0, self.radius].map(|shift| function((self.re + shift).max(low).min(high)));
        let spread = (above - value).abs().max((below - value).abs());
        Ok(if value == 0.0 && self.re == 0.0 {
            Self::rounded(0.0, 0.0, spread)
        } else {
            Self::near(value).widened(spread)
        })
    }

    pub fn widened(self, extra: f64) -> Self {
        Self { radius: self.radius + extra, ..self }
    }
}

impl Add for Ball {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::rounded(self.re + other.re, self.im + other.im, self.radius + other.radius)
    }
}

impl Neg for Ball {
    type Output = Self;

    fn neg(self) -> Self {
        Self { re: -self.re, im: -self.im, ..self }
    }
}

impl Sub for Ball {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.add(other.neg())
    }
}

impl Mul for Ball {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let radius = self.size() * other.radius + other.size() * self.radius + self.radius * other.radius;
        let product =
            Self::rounded(self.re * other.re - self.im * other.im, self.re * other.im + self.im * other.re, radius);
        let has_underflowed = product == Self::exact(0.0) && self != Self::exact(0.0) && other != Self::exact(0.0);
        if has_underflowed { Self::near(0.0) } else { product }
    }
}
