//! Factoring a polynomial in one variable modulo a large prime, by the Cantor-Zassenhaus method.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::{Fault, Result, budget};

/// Coefficients, constant first, with no zeros at the end.
pub(super) type Dense = Vec<BigInt>;

/// The exponents `n` for which `2^n - 1` is prime.
const MERSENNE_EXPONENTS: [u32; 9] = [13, 17, 19, 31, 61, 89, 107, 127, 521];

pub(super) struct Field {
    prime: BigInt,
}

impl Field {
    /// Factors a square-free polynomial in a field so large that its true factors, scaled by its leading
    /// coefficient, can be read off directly (Mignotte's bound).
    pub(super) fn factoring(poly: &Dense) -> Result<(Self, Vec<Dense>)> {
        let size: BigInt = poly.iter().map(Signed::abs).sum();
        let needed = size.bits() + poly[poly.len() - 1].bits() + poly.len() as u64 + 1;
        let mut found = Vec::new();
        for exponent in MERSENNE_EXPONENTS.into_iter().filter(|&exponent| u64::from(exponent) > needed) {
            let field = Self { prime: BigInt::from(2).pow(exponent) - 1 };
            let slope = field.reduced((1u32..).zip(&poly[1..]).map(|(power, value)| value * power).collect());
            if field.gcd(field.reduced(poly.clone()), slope)?.len() == 1 {
                let factors = field.factors(poly)?;
                // Putting factors back together costs twice as much with each one, so many justify another prime.
                let is_enough = factors.len() <= 10 || found.len() == 2;
                found.push((field, factors));
                if is_enough {
                    break;
                }
            }
        }
        found.into_iter().min_by_key(|(_, factors)| factors.len()).ok_or(Fault::TooLarge)
    }

    /// The monic irreducible factors.
    fn factors(&self, poly: &Dense) -> Result<Vec<Dense>> {
        let x = vec![BigInt::zero(), BigInt::one()];
        let (mut rest, mut frobenius, mut found) = (self.monic(self.reduced(poly.clone())), x.clone(), Vec::new());
        let mut degree = 1;
        while rest.len() > 2 * degree {
            frobenius = self.power(&frobenius, &self.prime, &rest)?;
            let part = self.gcd(rest.clone(), self.difference(&frobenius, &x))?;
            rest = self.divide(&rest, &part)?.0;
            self.split(part, degree, &mut found)?;
            degree += 1;
        }
        found.extend((rest.len() > 1).then_some(rest));
        Ok(found)
    }

    /// Splits a product of irreducible factors that all have this degree.
    fn split(&self, part: Dense, degree: usize, found: &mut Vec<Dense>) -> Result<()> {
        if part.len() <= degree + 1 {
            found.extend((part.len() > 1).then_some(part));
            return Ok(());
        }
        let half = (self.prime.pow(degree as u32) - 1) / 2;
        for shift in found.len() * 7.. {
            let probe = self.power(&vec![shift.into(), BigInt::one()], &half, &part)?;
            let divisor = self.gcd(part.clone(), self.difference(&probe, &vec![BigInt::one()]))?;
            if divisor.len() > 1 && divisor.len() < part.len() {
                self.split(self.divide(&part, &divisor)?.0, degree, found)?;
                return self.split(divisor, degree, found);
            }
        }
        Err(Fault::TooLarge)
    }

    /// The integers nearest to zero that stand for these coefficients.
    pub(super) fn centred(&self, poly: Dense) -> Dense {
        poly.into_iter().map(|value| if &value * 2 > self.prime { value - &self.prime } else { value }).collect()
    }

    pub(super) fn product(&self, left: &Dense, right: &Dense) -> Result<Dense> {
        budget::spend(left.len() * right.len() / 4 + 1)?;
        let mut product = vec![BigInt::zero(); left.len() + right.len()];
        for (i, a) in left.iter().enumerate() {
            right.iter().enumerate().for_each(|(j, b)| product[i + j] += a * b);
        }
        Ok(self.reduced(product))
    }

    fn reduced(&self, poly: Dense) -> Dense {
        let mut poly: Dense = poly.into_iter().map(|value| value.mod_floor(&self.prime)).collect();
        while poly.pop_if(|value| value.is_zero()).is_some() {}
        poly
    }

    fn monic(&self, poly: Dense) -> Dense {
        let inverse = poly.last().and_then(|lead| lead.modinv(&self.prime)).unwrap_or_default();
        self.reduced(poly.into_iter().map(|value| value * &inverse).collect())
    }

    fn difference(&self, left: &Dense, right: &Dense) -> Dense {
        let at = |poly: &Dense, power: usize| poly.get(power).cloned().unwrap_or_default();
        self.reduced((0..left.len().max(right.len())).map(|power| at(left, power) - at(right, power)).collect())
    }

    /// Quotient and remainder; the divisor is monic.
    fn divide(&self, poly: &Dense, divisor: &Dense) -> Result<(Dense, Dense)> {
        budget::spend(poly.len() * divisor.len() / 4 + 1)?;
        let mut rest = poly.clone();
        let mut quotient = vec![BigInt::zero(); (poly.len() + 1).saturating_sub(divisor.len())];
        for shift in (0..quotient.len()).rev() {
            quotient[shift] = rest[shift + divisor.len() - 1].mod_floor(&self.prime);
            divisor.iter().enumerate().for_each(|(power, value)| rest[shift + power] -= value * &quotient[shift]);
        }
        Ok((quotient, self.reduced(rest)))
    }

    fn gcd(&self, mut larger: Dense, mut smaller: Dense) -> Result<Dense> {
        while !smaller.is_empty() {
            let divisor = self.monic(smaller);
            (smaller, larger) = (self.divide(&larger, &divisor)?.1, divisor);
        }
        Ok(self.monic(larger))
    }

    fn power(&self, base: &Dense, exponent: &BigInt, modulus: &Dense) -> Result<Dense> {
        (0..exponent.bits()).rev().try_fold(vec![BigInt::one()], |so_far, bit| {
            let squared = self.divide(&self.product(&so_far, &so_far)?, modulus)?.1;
            if exponent.bit(bit) { Ok(self.divide(&self.product(&squared, base)?, modulus)?.1) } else { Ok(squared) }
        })
    }
}
