//! Hensel lifting: from factors modulo a small prime to factors modulo a power of it.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use super::modular::{Field, Residues};
use crate::{Result, budget};

/// Coefficients, constant first.
pub(super) type Dense = Vec<BigInt>;

pub(super) struct Modulus(BigInt);

impl Modulus {
    /// The monic factors of a square-free polynomial, modulo a number so large that its true factors, scaled by its
    /// leading coefficient, can be read off their products (Mignotte's bound).
    pub fn factoring(poly: &Dense) -> Result<(Self, Vec<Dense>)> {
        let (field, pieces) = Field::factoring(poly)?;
        let mut factors: Vec<Dense> =
            pieces.iter().map(|piece| piece.iter().map(|&value| value.into()).collect()).collect();
        let mut modulus = Self(field.prime.into());
        if pieces.len() == 1 {
            return Ok((modulus, factors));
        }
        // With these, as in partial fractions, an error in the product is shared out among the factors.
        let share = |piece: &Residues| field.inverse(&field.divide(&field.image(poly), piece)?.0, piece);
        let shares = pieces.iter().map(share).collect::<Result<Vec<_>>>()?;
        let (size, lead) = (poly.iter().map(Signed::abs).sum::<BigInt>(), &poly[poly.len() - 1]);
        while modulus.0.bits() <= size.bits() + lead.bits() + poly.len() as u64 + 1 {
            let finer = Self(&modulus.0 * field.prime);
            let product = finer.product(lead, &factors.iter().collect::<Vec<_>>())?;
            let error: Dense = poly.iter().zip(product).map(|(wanted, found)| (wanted - found) / &modulus.0).collect();
            let error = field.image(&error);
            for (index, factor) in factors.iter_mut().enumerate() {
                let correction = field.product(&error, &shares[index], &pieces[index])?;
                factor.iter_mut().zip(correction).for_each(|(value, digit)| *value += &modulus.0 * digit);
            }
            modulus = finer;
        }
        Ok((modulus, factors))
    }

    /// The product of a number and some polynomials, with each coefficient as near to zero as it can be.
    pub fn product(&self, number: &BigInt, polys: &[&Dense]) -> Result<Dense> {
        let words = self.0.bits() as usize / 64;
        polys.iter().try_fold(vec![number.clone()], |left, right| {
            budget::spend((left.len() * (right.len() + 2)).saturating_mul(2 + words + words * words / 8))?;
            let mut product = vec![BigInt::zero(); left.len() + right.len() - 1];
            for (i, a) in left.iter().enumerate() {
                right.iter().enumerate().for_each(|(j, b)| product[i + j] += a * b);
            }
            Ok(product.iter().map(|value| self.centred(value)).collect())
        })
    }

    fn centred(&self, value: &BigInt) -> BigInt {
        let value = value.mod_floor(&self.0);
        if &value * 2 > self.0 { value - &self.0 } else { value }
    }
}
