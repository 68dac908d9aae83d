//! Exact arithmetic on integers and rationals.

use longhand_syntax::{Order, Rational, gcd};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::{Fault, Result, budget, deferred};

/// The most digits that a number may have.
pub const MAX_DIGITS: u64 = 10_000;
const MAX_BITS: u64 = MAX_DIGITS * 3322 / 1000;

pub fn whole(value: impl Into<Rational>) -> Rational {
    value.into()
}

pub fn ratio(top: i64, bottom: i64) -> Rational {
    Rational::of(top, bottom)
}

pub fn bits(value: &Rational) -> u64 {
    let [top, bottom] = value.bits();
    top.max(bottom)
}

pub fn within_limit(value: Rational) -> Result<Rational> {
    if bits(&value) > MAX_BITS { Err(Fault::TooLarge) } else { Ok(value) }
}

/// The value as a small whole number, if it is one.
pub fn as_count(value: &Rational) -> Option<u32> {
    value.is_integer().then(|| value.numer().to_u32())?
}

pub fn pow(base: &Rational, exponent: &BigInt) -> Result<Rational> {
    if base.is_zero() {
        return if exponent.is_positive() { Ok(Rational::zero()) } else { Err(Fault::Undefined) };
    }
    if base.abs().is_one() {
        return Ok(if exponent.is_even() { Rational::one() } else { base.clone() });
    }
    let exponent = exponent.to_i32().ok_or(Fault::TooLarge)?;
    if (bits(base) - 1).saturating_mul(exponent.unsigned_abs().into()) > MAX_BITS {
        return Err(Fault::TooLarge);
    }
    within_limit(base.pow(exponent))
}

/// The real root, if it is rational.
pub fn exact_root(value: &Rational, index: u32) -> Option<Rational> {
    if index == 0 || (value.is_negative() && index.is_even()) {
        return None;
    }
    let root = |part: BigInt| deferred::whole_root(&part, index).filter(|root| root.pow(index) == part);
    Some(Rational::new(root(value.numer())?, root(value.denom())?))
}

pub fn factorial(value: &Rational) -> Result<Rational> {
    if !value.is_integer() || value.is_negative() {
        return Err(Fault::Undefined);
    }
    let count = as_count(value).ok_or(Fault::TooLarge)?;
    (1..=count).try_fold(Rational::one(), |product, next| within_limit(whole(product.numer() * next)))
}

/// The remainder that has the divisor's sign.
pub fn modulo(value: &Rational, divisor: &Rational) -> Result<Rational> {
    if divisor.is_zero() { Err(Fault::Undefined) } else { Ok(value - divisor * (value / divisor).floor()) }
}

/// The largest rational that divides both a whole number of times.
pub fn common_divisor(first: &Rational, second: &Rational) -> Rational {
    if let (Some((a, b)), Some((c, d))) = (first.as_small(), second.as_small()) {
        return ratio(a.gcd(&c), b.lcm(&d));
    }
    let bottom = first.denom() / gcd(&first.denom(), &second.denom()) * second.denom();
    Rational::new(gcd(&first.numer(), &second.numer()), bottom)
}

/// Each prime factor of a nonzero integer with its power, smallest first.
pub fn prime_factors(value: &BigInt) -> Result<Vec<(BigInt, u32)>> {
    let (mut factors, rest) = small_prime_factors(value);
    match rest.to_u32() {
        Some(0 | 1) => {}
        Some(prime) if prime < TRIAL_LIMIT * TRIAL_LIMIT => factors.push((rest, 1)),
        _ => factors.extend(deferred::large_prime_factors(rest)?),
    }
    Ok(factors)
}

/// For a number with no factor below `TRIAL_LIMIT`.
pub(crate) fn large_prime_factors(value: BigInt) -> Result<Vec<(BigInt, u32)>> {
    let (mut waiting, mut large) = (vec![value], Vec::new());
    while let Some(part) = waiting.pop() {
        if part <= BigInt::one() {
            continue;
        }
        if is_prime(&part)? {
            large.push(part);
        } else {
            let divisor = find_divisor(&part)?;
            waiting.extend([&part / &divisor, divisor]);
        }
    }
    large.order();
    Ok(large.chunk_by(|a, b| a == b).map(|run| (run[0].clone(), run.len() as u32)).collect())
}

const TRIAL_LIMIT: u32 = 1000;

fn small_prime_factors(value: &BigInt) -> (Vec<(BigInt, u32)>, BigInt) {
    let (mut factors, mut rest) = (Vec::new(), value.abs());
    for divisor in 2..TRIAL_LIMIT {
        if rest.to_u32().is_some_and(|rest| rest < divisor * divisor) {
            break;
        }
        let mut count = 0;
        while (&rest % divisor).is_zero() {
            // A long number can hold thousands of the same prime, so they go as many at a time as fit in a word.
            let most = u32::MAX.ilog(divisor);
            let taken = if (&rest % divisor.pow(most)).is_zero() { most } else { 1 };
            rest /= divisor.pow(taken);
            count += taken;
        }
        if count > 0 {
            factors.push((divisor.into(), count));
        }
    }
    (factors, rest)
}

/// For a number with no factor below `TRIAL_LIMIT`. The Miller-Rabin test with these bases is a proof below
/// 3.3e24; a larger number that passes it is `TooLarge`, because it is only probably prime.
fn is_prime(value: &BigInt) -> Result<bool> {
    if *value < BigInt::from(TRIAL_LIMIT * TRIAL_LIMIT) {
        return Ok(true);
    }
    budget::spend((value.bits() as usize).saturating_mul((value.bits() as usize / 256 + 1).pow(2)))?;
    let below: BigInt = value - 1;
    let twos = below.trailing_zeros().unwrap_or(0);
    let passes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41].into_iter().all(|base| {
        let start = BigInt::from(base).modpow(&(&below >> twos), value);
        start.is_one()
            || std::iter::successors(Some(start), |x| Some(x * x % value)).take(twos as usize).any(|x| x == below)
    });
    if passes && value.bits() > 81 { Err(Fault::TooLarge) } else { Ok(passes) }
}

/// A proper divisor of a composite number, by Pollard's rho method.
fn find_divisor(value: &BigInt) -> Result<BigInt> {
    if let Some(root) = exact_root(&whole(value.clone()), 2) {
        return Ok(root.to_integer());
    }
    for shift in 1u32.. {
        let next = |x: &BigInt| (x * x + shift) % value;
        let (mut slow, mut fast, mut divisor) = (BigInt::from(2), BigInt::from(2), BigInt::one());
        while divisor.is_one() {
            budget::spend((value.bits() as usize / 5).max(4) * (1 + value.bits() as usize / 64))?;
            (slow, fast) = (next(&slow), next(&next(&fast)));
            divisor = gcd(&(&slow - &fast), value);
        }
        if divisor != *value {
            return Ok(divisor);
        }
    }
    Err(Fault::TooLarge)
}

/// Prime factors where they are cheap to find; otherwise the small ones, and the rest as if it were prime.
pub fn easy_factors(value: &BigInt) -> Vec<(BigInt, u32)> {
    budget::limited(5000, || prime_factors(value)).unwrap_or_else(|_| {
        let (mut factors, rest) = small_prime_factors(value);
        factors.push((rest, 1));
        factors
    })
}

/// Writes a positive integer as `outside^index * inside`, with as much as possible outside.
pub fn split_power(value: &BigInt, index: u32) -> (BigInt, BigInt) {
    if let Some(root) = exact_root(&whole(value.clone()), index) {
        return (root.to_integer(), BigInt::one());
    }
    let outside: BigInt = easy_factors(value).iter().map(|(prime, count)| prime.pow(count / index)).product();
    let inside = value / outside.pow(index);
    (outside, inside)
}

/// Writes a positive rational as a power of the simplest base, which is more than 1: `1/8` is `2^-3`.
pub fn as_power(value: &Rational) -> (Rational, i64) {
    let counts = [value.numer(), value.denom()].into_iter().flat_map(|part| easy_factors(&part));
    let exponent = counts.fold(0, |common, (_, count)| count.gcd(&common)).max(1);
    let base = exact_root(value, exponent).unwrap_or_else(|| value.clone());
    if base < Rational::one() { (base.recip(), -i64::from(exponent)) } else { (base, exponent.into()) }
}

/// The positive divisors of a nonzero integer, smallest first.
pub fn divisors(value: &BigInt) -> Result<Vec<BigInt>> {
    let mut found = vec![BigInt::one()];
    for (prime, count) in prime_factors(value)? {
        budget::spend(found.len() * count as usize)?;
        found = (0..=count)
            .flat_map(|power| found.iter().map(|divisor| divisor * prime.pow(power)).collect::<Vec<_>>())
            .collect();
    }
    found.order();
    Ok(found)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_large_prime_factors() {
        let value = BigInt::from(1_000_003u64 * 1_000_033) * 12;
        assert_eq!(
            prime_factors(&value),
            Ok(vec![(2.into(), 2), (3.into(), 1), (1_000_003.into(), 1), (1_000_033.into(), 1)])
        );
    }

    #[test]
    fn stops_at_the_budget() {
        let semiprime = (BigInt::from(2).pow(89) - 1) * (BigInt::from(2).pow(107) - 1);
        assert_eq!(budget::limited(100_000, || prime_factors(&semiprime)), Err(Fault::TooLarge));
    }

    #[test]
    fn takes_powers_apart() {
        assert_eq!(split_power(&72.into(), 2), (6.into(), 2.into()));
        assert_eq!(as_power(&ratio(4, 9)), (ratio(3, 2), -2));
        assert_eq!(exact_root(&ratio(-8, 27), 3), Some(ratio(-2, 3)));
        assert_eq!(pow(&whole(9), &387_420_489.into()), Err(Fault::TooLarge));
    }
}
