//! Greatest common divisors. `Integer::gcd` works a bit at a time, which takes seconds on the longest numbers.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};

/// By Lehmer's method. It is never negative.
pub fn gcd(first: &BigInt, second: &BigInt) -> BigInt {
    let (mut larger, mut smaller) = (first.abs(), second.abs());
    loop {
        if larger < smaller {
            std::mem::swap(&mut larger, &mut smaller);
        }
        if let (Some(larger), Some(smaller)) = (larger.to_u64(), smaller.to_u64()) {
            return small_gcd(larger, smaller).into();
        }
        if smaller.is_zero() {
            return larger;
        }
        let leading = |value: &BigInt| (value >> (larger.bits() - 60)).to_i64().unwrap_or(0);
        match certain_steps(leading(&larger), leading(&smaller)) {
            [_, 0, _, _] => larger %= &smaller,
            [a, b, c, d] => (larger, smaller) = (&larger * a + &smaller * b, &larger * c + &smaller * d),
        }
    }
}

/// The steps of Euclid's method that the leading bits alone decide, as a matrix.
fn certain_steps(mut larger: i64, mut smaller: i64) -> [i64; 4] {
    let [mut a, mut b, mut c, mut d] = [1, 0, 0, 1];
    while smaller + c != 0 && smaller + d != 0 {
        let quotient = (larger + a) / (smaller + c);
        if quotient != (larger + b) / (smaller + d) {
            break;
        }
        (a, b, c, d) = (c, d, a - quotient * c, b - quotient * d);
        (larger, smaller) = (smaller, larger - quotient * smaller);
    }
    [a, b, c, d]
}

pub(crate) fn small_gcd(mut first: u64, mut second: u64) -> u64 {
    while second != 0 {
        (first, second) = (second, first % second);
    }
    first
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;

    use super::*;

    #[test]
    fn agrees_with_the_binary_method() {
        let number = |seed: u32| BigInt::from(seed % 13).pow(seed * 7 % 150) * (BigInt::from(3).pow(seed) - seed % 5);
        for (first, second) in (0..90).flat_map(|first| (0..90).map(move |second| (number(first), -number(second)))) {
            assert_eq!(gcd(&first, &second), first.gcd(&second), "{first} and {second}");
        }
    }
}
