//! Decimals in which every digit is right.

use longhand_syntax::{Expr, Number, Rational, integer, power, product, signed};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::real_value;
use crate::normal::rational_value;
use crate::number::whole;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    Figures(u32),
    Places(u32),
}

/// The value of a real constant, rounded. `None` if its error bound leaves any of those digits in doubt.
pub fn round(expr: &Expr, precision: Precision) -> Option<Expr> {
    if let Some(exact) = rational_value(expr) {
        return Some(round_rational(&exact, precision));
    }
    let ball = real_value(expr)?;
    let (centre, radius) = (Rational::from_float(ball.re)?, Rational::from_float(ball.radius)?);
    let rounded = round_rational(&(&centre - &radius), precision);
    (rounded == round_rational(&(centre + radius), precision)).then_some(rounded)
}

/// Halves round away from zero. To significant figures, a very large or small number is in scientific notation.
pub fn round_rational(value: &Rational, precision: Precision) -> Expr {
    let scaled = |places: i32| (value.abs() * whole(10).pow(places)).round().to_integer();
    let written = |digits: BigInt, places: i32| {
        Expr::from(Number::from_digits(
            digits * BigInt::from(10).pow(places.min(0).unsigned_abs()),
            places.max(0).unsigned_abs(),
        ))
    };
    let size = match precision {
        Precision::Places(places) => written(scaled(places as i32), places as i32),
        Precision::Figures(_) if value.is_zero() => integer(0),
        Precision::Figures(figures) => {
            let after_point = figures.max(1) as i32 - 1;
            let mut magnitude = magnitude(value);
            // 9.96 to two figures is 10, not 10.0.
            magnitude += i32::from(scaled(after_point - magnitude) == BigInt::from(10).pow(after_point as u32 + 1));
            let digits = scaled(after_point - magnitude);
            match magnitude {
                -7..15 => written(digits, after_point - magnitude),
                _ => product([written(digits, after_point), power(10, magnitude)]),
            }
        }
    };
    signed(value.is_negative() && rational_value(&size) != Some(Rational::zero()), size)
}

/// The power of ten of a nonzero number's first digit.
pub fn magnitude(value: &Rational) -> i32 {
    let digits = |part: &BigInt| part.magnitude().to_string().len() as i32;
    let estimate = digits(&value.numer()) - digits(&value.denom());
    estimate - i32::from(value.abs() < whole(10).pow(estimate))
}

#[cfg(test)]
mod tests {
    use longhand_syntax::parse;

    use super::Precision::{Figures, Places};
    use super::*;

    #[test]
    fn shows_only_digits_that_are_right() {
        for (text, precision, wanted) in [
            ("2.675", Places(2), Some("2.68")),
            ("-1/3000", Places(2), Some("0.00")),
            ("9.96", Figures(2), Some("10")),
            ("12345", Figures(2), Some("12000")),
            ("2/3", Figures(20), Some("0.66666666666666666667")),
            ("-sqrt(2)/1000", Figures(3), Some("-0.00141")),
            ("e^100", Figures(3), Some("2.69 * 10^43")),
            ("sqrt(10^14 + 1) - 10^7", Figures(6), None),
        ] {
            assert_eq!(
                round(&parse(text).unwrap(), precision).map(|rounded| rounded.to_string()).as_deref(),
                wanted,
                "{text}"
            );
        }
    }
}
