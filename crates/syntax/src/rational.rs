//! Exact fractions of any size. Nearly all of homework's are small, and those never touch the heap.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::iter::{Product, Sum};
use std::num::NonZeroU32;
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, Sub, SubAssign};
use std::rc::Rc;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::float::FloatCore;
use num_traits::{Num, One, Signed, ToPrimitive, Zero};

use crate::gcd::{gcd, small_gcd};

/// Always in lowest terms, with its sign on top.
#[derive(Clone, PartialEq, Eq)]
pub struct Rational(Stored);

/// A value is `Large` only if it cannot be `Small`, so equal values are stored alike.
#[derive(Clone, PartialEq, Eq)]
enum Stored {
    /// Both parts are below 2^31 in size, so that a sum of two products of them fits in 64 bits.
    Small(i32, NonZeroU32),
    Large(Rc<BigRational>),
}

impl Rational {
    /// The bottom is not zero.
    pub fn new(top: BigInt, bottom: BigInt) -> Self {
        assert!(!bottom.is_zero(), "division by zero");
        if bottom.is_one() {
            return Self::from_lowest_terms(top, bottom);
        }
        let common = gcd(&top, &bottom) * bottom.signum();
        Self::from_lowest_terms(top / &common, bottom / &common)
    }

    /// The bottom is not zero.
    pub fn of(top: i64, bottom: i64) -> Self {
        assert!(bottom != 0, "division by zero");
        let is_negative = (top < 0) != (bottom < 0);
        let (mut top, mut bottom) = (top.unsigned_abs(), bottom.unsigned_abs());
        if bottom != 1 {
            let common = small_gcd(top, bottom);
            (top, bottom) = (top / common, bottom / common);
        }
        match NonZeroU32::new(bottom as u32) {
            Some(small) if (top | bottom) >> 31 == 0 => {
                Self(Stored::Small(if is_negative { -(top as i32) } else { top as i32 }, small))
            }
            _ => Self::from_lowest_terms(BigInt::from(top) * if is_negative { -1 } else { 1 }, bottom.into()),
        }
    }

    fn from_lowest_terms(top: BigInt, bottom: BigInt) -> Self {
        let small = top.to_i32().zip(bottom.to_u32().and_then(NonZeroU32::new));
        Self(match small {
            Some((top, bottom)) if (top.unsigned_abs() | bottom.get()) >> 31 == 0 => Stored::Small(top, bottom),
            _ => Stored::Large(Rc::new(BigRational::new_raw(top, bottom))),
        })
    }

    /// The exact value of a float that is finite.
    pub fn from_float(value: f64) -> Option<Self> {
        if value == 0.0 || !value.is_finite() {
            return value.is_finite().then(Self::zero);
        }
        let (digits, exponent, sign) = FloatCore::integer_decode(value);
        let twos = digits.trailing_zeros();
        let (top, exponent) =
            (BigInt::from((digits >> twos) as i64 * i64::from(sign)), i32::from(exponent) + twos as i32);
        Some(Self::from_lowest_terms(top << exponent.max(0) as u32, BigInt::one() << (-exponent).max(0) as u32))
    }

    /// The top and the bottom, if both are below 2^31 in size.
    #[inline(always)]
    pub fn as_small(&self) -> Option<(i64, i64)> {
        if let Stored::Small(top, bottom) = self.0 { Some((top as i64, bottom.get() as i64)) } else { None }
    }

    fn as_large(&self) -> Cow<'_, BigRational> {
        match &self.0 {
            Stored::Small(top, bottom) => Cow::Owned(BigRational::new_raw((*top).into(), bottom.get().into())),
            Stored::Large(value) => Cow::Borrowed(value),
        }
    }

    pub fn numer(&self) -> BigInt {
        self.as_large().numer().clone()
    }

    pub fn denom(&self) -> BigInt {
        self.as_large().denom().clone()
    }

    /// How many bits the top and the bottom take.
    pub fn bits(&self) -> [u64; 2] {
        match &self.0 {
            Stored::Small(top, bottom) => {
                [32 - top.unsigned_abs().leading_zeros() as u64, 32 - bottom.leading_zeros() as u64]
            }
            Stored::Large(value) => [value.numer().bits(), value.denom().bits()],
        }
    }

    pub fn is_integer(&self) -> bool {
        match &self.0 {
            Stored::Small(_, bottom) => bottom.get() == 1,
            Stored::Large(value) => value.is_integer(),
        }
    }

    /// Rounded towards zero.
    pub fn to_integer(&self) -> BigInt {
        match self.as_small() {
            Some((top, bottom)) => (top / bottom).into(),
            None => self.as_large().to_integer(),
        }
    }

    pub fn floor(&self) -> Self {
        match self.as_small() {
            Some((top, bottom)) => top.div_euclid(bottom).into(),
            None => self.numer().div_floor(&self.denom()).into(),
        }
    }

    pub fn ceil(&self) -> Self {
        -(-self).floor()
    }

    /// What is left after `to_integer`.
    pub fn fract(&self) -> Self {
        self % Self::one()
    }

    /// Halves go away from zero.
    pub fn round(&self) -> Self {
        (self.abs() + Self::of(1, 2)).floor() * self.signum()
    }

    /// This is not zero.
    pub fn recip(&self) -> Self {
        assert!(!self.is_zero(), "division by zero");
        match self.as_small() {
            Some((top, bottom)) => Self::of(bottom, top),
            None => Self::from_lowest_terms(self.denom() * self.numer().signum(), self.numer().abs()),
        }
    }

    /// Zero has no negative powers.
    pub fn pow(&self, exponent: i32) -> Self {
        let (base, count) = (if exponent < 0 { self.recip() } else { self.clone() }, exponent.unsigned_abs());
        match base.as_small().and_then(|(top, bottom)| top.checked_pow(count).zip(bottom.checked_pow(count))) {
            Some((top, bottom)) => Self::of(top, bottom),
            None => Self::from_lowest_terms(base.numer().pow(count), base.denom().pow(count)),
        }
    }

    fn sign(&self) -> Ordering {
        match &self.0 {
            Stored::Small(top, _) => top.cmp(&0),
            Stored::Large(value) => value.numer().cmp(&BigInt::ZERO),
        }
    }

    fn plus(&self, other: &Self) -> Self {
        if let (Some((a, b)), Some((c, d))) = (self.as_small(), other.as_small()) {
            return Self::of(a * d + c * b, b * d);
        }
        let (first, second) = (self.as_large(), other.as_large());
        Self::new(first.numer() * second.denom() + second.numer() * first.denom(), first.denom() * second.denom())
    }

    fn minus(&self, other: &Self) -> Self {
        self.plus(&-other)
    }

    fn times(&self, other: &Self) -> Self {
        if let (Some((a, b)), Some((c, d))) = (self.as_small(), other.as_small()) {
            return Self::of(a * c, b * d);
        }
        // Cancelling first keeps the numbers short.
        let (first, second) = (self.as_large(), other.as_large());
        let (left, right) = (gcd(first.numer(), second.denom()), gcd(second.numer(), first.denom()));
        let top = first.numer() / &left * (second.numer() / &right);
        Self::from_lowest_terms(top, first.denom() / &right * (second.denom() / &left))
    }

    fn over(&self, other: &Self) -> Self {
        self.times(&other.recip())
    }

    /// It has this number's sign.
    fn remainder(&self, other: &Self) -> Self {
        self - other * Self::from((self / other).to_integer())
    }
}

macro_rules! operators {
    ($($Trait:ident::$method:ident => $work:ident $(, $Assign:ident::$assign:ident)?;)*) => {$(
        operators!(@between $Trait::$method => $work:
            (Rational, Rational), (Rational, &Rational), (&Rational, Rational), (&Rational, &Rational));
        $(impl<T> $Assign<T> for Rational where for<'a> &'a Self: $Trait<T, Output = Self> {
            fn $assign(&mut self, other: T) {
                *self = $Trait::$method(&*self, other);
            }
        })?
    )*};
    (@between $Trait:ident::$method:ident => $work:ident: $(($Left:ty, $Right:ty)),*) => {$(
        impl $Trait<$Right> for $Left {
            type Output = Rational;

            fn $method(self, other: $Right) -> Rational {
                self.$work(&other)
            }
        }
    )*};
}

operators! {
    Add::add => plus, AddAssign::add_assign;
    Sub::sub => minus, SubAssign::sub_assign;
    Mul::mul => times, MulAssign::mul_assign;
    Div::div => over, DivAssign::div_assign;
    Rem::rem => remainder;
}

impl Neg for &Rational {
    type Output = Rational;

    fn neg(self) -> Rational {
        Rational(match &self.0 {
            Stored::Small(top, bottom) => Stored::Small(-top, *bottom),
            Stored::Large(value) => Stored::Large(Rc::new(-&**value)),
        })
    }
}

impl Neg for Rational {
    type Output = Self;

    fn neg(self) -> Self {
        -&self
    }
}

impl<T: std::borrow::Borrow<Self>> Sum<T> for Rational {
    fn sum<I: Iterator<Item = T>>(values: I) -> Self {
        values.fold(Self::zero(), |total, value| total + value.borrow())
    }
}

impl<T: std::borrow::Borrow<Self>> Product<T> for Rational {
    fn product<I: Iterator<Item = T>>(values: I) -> Self {
        values.fold(Self::one(), |total, value| total * value.borrow())
    }
}

impl Ord for Rational {
    fn cmp(&self, other: &Self) -> Ordering {
        if let (Some((a, b)), Some((c, d))) = (self.as_small(), other.as_small()) {
            return (a * d).cmp(&(c * b));
        }
        let (first, second) = (self.as_large(), other.as_large());
        (first.numer() * second.denom()).cmp(&(second.numer() * first.denom()))
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl std::hash::Hash for Rational {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        match &self.0 {
            Stored::Small(top, bottom) => (top, bottom).hash(state),
            Stored::Large(value) => (value.numer(), value.denom()).hash(state),
        }
    }
}

impl From<BigInt> for Rational {
    fn from(value: BigInt) -> Self {
        Self::from_lowest_terms(value, BigInt::one())
    }
}

macro_rules! from_integers {
    ($($Integer:ty),*) => {$(
        impl From<$Integer> for Rational {
            fn from(value: $Integer) -> Self {
                i64::try_from(value).map_or_else(|_| BigInt::from(value).into(), |value| Self::of(value, 1))
            }
        }
    )*};
}

from_integers!(u8, i32, u32, i64, u64, usize);

impl Default for Rational {
    fn default() -> Self {
        Self::zero()
    }
}

impl Zero for Rational {
    fn zero() -> Self {
        Self(Stored::Small(0, NonZeroU32::MIN))
    }

    fn is_zero(&self) -> bool {
        matches!(self.0, Stored::Small(0, _))
    }
}

impl One for Rational {
    fn one() -> Self {
        Self(Stored::Small(1, NonZeroU32::MIN))
    }

    fn is_one(&self) -> bool {
        matches!(self.0, Stored::Small(1, NonZeroU32::MIN))
    }
}

impl Num for Rational {
    type FromStrRadixErr = <BigRational as Num>::FromStrRadixErr;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, Self::FromStrRadixErr> {
        let (top, bottom) = BigRational::from_str_radix(text, radix)?.into_raw();
        Ok(Self::from_lowest_terms(top, bottom))
    }
}

impl Signed for Rational {
    fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    fn abs_sub(&self, other: &Self) -> Self {
        (self - other).max(Self::zero())
    }

    fn signum(&self) -> Self {
        (self.sign() as i32).into()
    }

    fn is_positive(&self) -> bool {
        self.sign().is_gt()
    }

    fn is_negative(&self) -> bool {
        self.sign().is_lt()
    }
}

impl ToPrimitive for Rational {
    fn to_i64(&self) -> Option<i64> {
        self.to_integer().to_i64()
    }

    fn to_u64(&self) -> Option<u64> {
        self.to_integer().to_u64()
    }

    fn to_f64(&self) -> Option<f64> {
        match &self.0 {
            Stored::Small(top, bottom) => Some(f64::from(*top) / f64::from(bottom.get())),
            Stored::Large(value) => value.to_f64(),
        }
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Stored::Small(top, NonZeroU32::MIN) => top.fmt(out),
            _ => self.as_large().fmt(out),
        }
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
