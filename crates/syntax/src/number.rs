//! A number as it is written: digits, perhaps with a decimal point. Its sign belongs to the tree.

use std::fmt;
use std::hash::{Hash, Hasher};

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::Rational;

#[derive(Clone, Debug)]
pub struct Number {
    value: Rational,
    places: u32,
    /// Kept because sampling reads it thousands of times.
    float: f64,
}

impl Number {
    /// The number written with `digits`, the last `places` of them after the point.
    pub fn from_digits(digits: BigInt, places: u32) -> Self {
        Self::new(Rational::new(digits, BigInt::from(10).pow(places)), places)
    }

    /// The size of `value`, whose digits end within `places` of the point.
    pub(crate) fn new(value: Rational, places: u32) -> Self {
        let value = value.abs();
        Self { float: value.to_f64().unwrap_or(f64::INFINITY), value, places }
    }

    /// The size of `value` as the shortest decimal, if its digits come to an end.
    pub fn terminating(value: &Rational) -> Option<Self> {
        let twos = value.denom().trailing_zeros().unwrap_or(0);
        let (mut rest, mut fives) = (value.denom() >> twos, 0);
        while (&rest % 5u8).is_zero() {
            rest /= 5u8;
            fives += 1;
        }
        let places = u32::try_from(twos.max(fives)).ok()?;
        rest.is_one().then(|| Self::new(value.clone(), places))
    }

    pub fn value(&self) -> &Rational {
        &self.value
    }

    /// How many digits are written after the point.
    pub fn places(&self) -> u32 {
        self.places
    }

    pub fn to_f64(&self) -> f64 {
        self.float
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.places == other.places && self.value == other.value
    }
}

impl Eq for Number {}

impl Hash for Number {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.float.to_bits().hash(state);
    }
}

impl fmt::Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.places == 0 {
            return self.value.fmt(out);
        }
        let places = self.places as usize;
        let digits = (self.value.numer() * BigInt::from(10).pow(self.places) / self.value.denom()).to_string();
        let padded = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, decimals) = padded.split_at(padded.len() - places);
        write!(out, "{whole}.{decimals}")
    }
}
