//! Greatest common divisors, by primitive remainder sequences in one variable at a time.

use num_traits::One;

use super::{Monomial, Poly};
use crate::Result;

impl Poly {
    /// The greatest common divisor, as a primitive polynomial: numbers are not counted as factors.
    pub fn gcd(&self, other: &Self) -> Result<Self> {
        if self.is_zero() || other.is_zero() {
            return Ok((self + other).primitive());
        }
        if self.term_count() == 1 || other.term_count() == 1 {
            return Ok(Self::term(self.common_monomial().combined(&other.common_monomial(), u32::min), One::one()));
        }
        let variable = self.variables()[0];
        let (first_content, second_content) = (self.content_in(variable)?, other.content_in(variable)?);
        let (mut larger, mut smaller) = (self.divide(&first_content)?.0, other.divide(&second_content)?.0);
        while !smaller.is_zero() {
            let remainder = larger.pseudo_remainder(&smaller, variable)?;
            let reduced =
                if remainder.is_zero() { remainder } else { remainder.divide(&remainder.content_in(variable)?)?.0 };
            (larger, smaller) = (smaller, reduced.primitive());
        }
        Ok(larger.checked_mul(&first_content.gcd(&second_content)?)?.primitive())
    }

    pub fn lcm(&self, other: &Self) -> Result<Self> {
        Ok(self.divide(&self.gcd(other)?)?.0.checked_mul(other)?.primitive())
    }

    /// The product of the distinct irreducible factors.
    pub fn square_free(&self) -> Result<Self> {
        if self.total_degree() <= 1 {
            return Ok(self.primitive());
        }
        let repeated = self
            .variables()
            .into_iter()
            .try_fold(self.clone(), |common, variable| common.gcd(&self.derivative(variable)))?;
        Ok(self.divide(&repeated)?.0.primitive())
    }

    /// The largest single term that divides every term, with a positive coefficient.
    pub fn common_term(&self) -> Self {
        Self::term(self.common_monomial(), self.content())
    }

    /// The greatest common divisor of the coefficients of the variable's powers.
    pub(super) fn content_in(&self, variable: usize) -> Result<Self> {
        self.by_powers(variable).iter().try_fold(Self::default(), |common, (_, coefficient)| common.gcd(coefficient))
    }

    /// The remainder in `variable`, after scaling `self` so that the division needs no fractions.
    pub(crate) fn pseudo_remainder(&self, divisor: &Self, variable: usize) -> Result<Self> {
        let degree = divisor.degree(variable);
        let lead = divisor.coefficient(variable, degree);
        let mut rest = self.clone();
        while !rest.is_zero() && rest.degree(variable) >= degree {
            let top = rest.degree(variable);
            let shift = &rest.coefficient(variable, top) * &Self::power_of(variable, top - degree);
            rest = &rest.checked_mul(&lead)? - &shift.checked_mul(divisor)?;
        }
        Ok(rest)
    }

    fn common_monomial(&self) -> Monomial {
        let monomials = self.terms().map(|(monomial, _)| monomial.clone());
        monomials.reduce(|common, next| common.combined(&next, u32::min)).unwrap_or(Monomial::ONE)
    }
}
