//! Factoring a polynomial in one variable modulo a small prime, by the Cantor-Zassenhaus method.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

use crate::{Fault, Result, budget};

/// Coefficients below the prime, constant first, with no zeros at the end.
pub(super) type Residues = Vec<u64>;

#[derive(Clone, Copy)]
pub(super) struct Field {
    /// Below 2^15, so that products can be added up before they are reduced.
    pub prime: u64,
}

impl Field {
    /// A field in which a square-free polynomial stays so, with its monic irreducible factors there.
    pub fn factoring(poly: &[BigInt]) -> Result<(Self, Vec<Residues>)> {
        let primes = (30_000..1 << 15).rev().filter(|odd| (2..182).all(|divisor| odd % divisor != 0));
        let mut found = Vec::new();
        for field in primes.map(|prime| Self { prime }) {
            let image = field.image(poly);
            let slope = field.reduced((1..image.len()).map(|power| image[power] * power as u64).collect());
            if image.len() == poly.len() && field.gcd(image.clone(), slope)?.len() == 1 {
                let factors = field.factors(image)?;
                // Putting factors back together costs twice as much with each one, so many justify another prime.
                let is_enough = factors.len() <= 6 || found.len() == 4;
                found.push((field, factors));
                if is_enough {
                    break;
                }
            }
        }
        found.into_iter().min_by_key(|(_, factors)| factors.len()).ok_or(Fault::TooLarge)
    }

    pub fn image(self, poly: &[BigInt]) -> Residues {
        self.reduced(poly.iter().map(|value| value.mod_floor(&self.prime.into()).to_u64().unwrap_or(0)).collect())
    }

    fn factors(self, poly: Residues) -> Result<Vec<Residues>> {
        let (mut rest, mut frobenius, mut found) = (self.monic(poly), vec![0, 1], Vec::new());
        let mut degree = 1;
        while rest.len() > 2 * degree {
            frobenius = self.power(&frobenius, &self.prime.into(), &rest)?;
            let part = self.gcd(rest.clone(), self.less_power(frobenius.clone(), 1))?;
            rest = self.divide(&rest, &part)?.0;
            self.split(part, degree, &mut found)?;
            degree += 1;
        }
        found.extend((rest.len() > 1).then_some(rest));
        Ok(found)
    }

    /// Splits a product of irreducible factors that all have this degree.
    fn split(self, part: Residues, degree: usize, found: &mut Vec<Residues>) -> Result<()> {
        if part.len() <= degree + 1 {
            found.extend((part.len() > 1).then_some(part));
            return Ok(());
        }
        let half = (self.size_of_extension(degree) - 1) / 2;
        for shift in found.len() as u64 * 7..self.prime {
            let probe = self.power(&[shift, 1], &half, &part)?;
            let divisor = self.gcd(part.clone(), self.less_power(probe, 0))?;
            if divisor.len() > 1 && divisor.len() < part.len() {
                self.split(self.divide(&part, &divisor)?.0, degree, found)?;
                return self.split(divisor, degree, found);
            }
        }
        Err(Fault::TooLarge)
    }

    /// The inverse of a polynomial modulo a monic irreducible one that does not divide it, by Fermat's little theorem.
    pub fn inverse(self, poly: &[u64], modulus: &[u64]) -> Result<Residues> {
        self.power(&self.divide(poly, modulus)?.1, &(self.size_of_extension(modulus.len() - 1) - 2), modulus)
    }

    fn size_of_extension(self, degree: usize) -> BigInt {
        BigInt::from(self.prime).pow(degree as u32)
    }

    /// The remainder of the product. The modulus is monic.
    pub fn product(self, left: &[u64], right: &[u64], modulus: &[u64]) -> Result<Residues> {
        pay_for(left.len(), right.len())?;
        let mut product = vec![0; left.len() + right.len()];
        for (shift, factor) in left.iter().enumerate() {
            add_multiple(&mut product[shift..], right, *factor);
        }
        Ok(self.divide(&product, modulus)?.1)
    }

    fn reduced(self, mut poly: Residues) -> Residues {
        poly.iter_mut().for_each(|value| *value %= self.prime);
        while poly.pop_if(|value| *value == 0).is_some() {}
        poly
    }

    fn monic(self, poly: Residues) -> Residues {
        let (lead, exponent) = (poly.last().copied().unwrap_or(1), self.prime - 2);
        let inverse =
            (0..15).rev().fold(1, |so_far, bit| so_far * so_far * lead.pow((exponent >> bit & 1) as u32) % self.prime);
        self.reduced(poly.into_iter().map(|value| value * inverse).collect())
    }

    /// The polynomial minus this power of its variable.
    fn less_power(self, mut poly: Residues, power: usize) -> Residues {
        poly.resize(poly.len().max(power + 1), 0);
        poly[power] += self.prime - 1;
        self.reduced(poly)
    }

    /// Quotient and remainder; the divisor is monic.
    pub fn divide(self, poly: &[u64], divisor: &[u64]) -> Result<(Residues, Residues)> {
        let mut quotient = vec![0; (poly.len() + 1).saturating_sub(divisor.len())];
        pay_for(quotient.len(), divisor.len())?;
        let mut rest = poly.to_vec();
        for shift in (0..quotient.len()).rev() {
            quotient[shift] = rest[shift + divisor.len() - 1] % self.prime;
            add_multiple(&mut rest[shift..], divisor, self.prime - quotient[shift]);
        }
        Ok((quotient, self.reduced(rest)))
    }

    fn gcd(self, mut larger: Residues, mut smaller: Residues) -> Result<Residues> {
        while !smaller.is_empty() {
            let divisor = self.monic(smaller);
            (smaller, larger) = (self.divide(&larger, &divisor)?.1, divisor);
        }
        Ok(self.monic(larger))
    }

    fn power(self, base: &[u64], exponent: &BigInt, modulus: &[u64]) -> Result<Residues> {
        (0..exponent.bits()).rev().try_fold(vec![1], |so_far, bit| {
            let squared = self.product(&so_far, &so_far, modulus)?;
            if exponent.bit(bit) { self.product(&squared, base, modulus) } else { Ok(squared) }
        })
    }
}

fn add_multiple(total: &mut [u64], poly: &[u64], factor: u64) {
    total.iter_mut().zip(poly).for_each(|(total, value)| *total += value * factor);
}

/// A multiplication of two words is a small part of a unit.
fn pay_for(rows: usize, columns: usize) -> Result<()> {
    budget::spend(2 + (rows + 4).saturating_mul(columns + 8) / 64)
}
