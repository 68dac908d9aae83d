//! The real roots of a polynomial in one variable, isolated exactly with Sturm's theorem.

use std::cmp::Ordering;

use longhand_syntax::Rational;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::Poly;
use crate::number::{ratio, whole};
use crate::{Fault, Result, budget};

/// An interval with exactly one root inside it, and none at either end.
#[derive(Clone, Debug, PartialEq)]
pub struct RealRoot {
    pub low: Rational,
    pub high: Rational,
}

impl RealRoot {
    /// Narrows the interval round a root at which `poly` changes sign, until it is no wider than `width`.
    pub fn narrowed(mut self, poly: &Poly, width: &Rational) -> Result<Self> {
        let low_sign = poly.sign_at(&self.low)?;
        while &self.high - &self.low > *width {
            let middle = point_between(poly, &self.low, &self.high)?;
            if poly.sign_at(&middle)? == low_sign { self.low = middle } else { self.high = middle }
        }
        Ok(self)
    }
}

impl Poly {
    /// The sign at `x`, for a polynomial in one variable.
    pub fn sign_at(&self, x: &Rational) -> Result<Ordering> {
        let degree = self.total_degree();
        let words = (degree as usize).saturating_mul(crate::number::bits(x) as usize) / 64;
        budget::spend(self.term_count().saturating_mul(1 + words / 4 + words.saturating_mul(words) / 1024))?;
        // Multiplied through by a power of the denominator, which keeps the sign and avoids fractions.
        let (mut total, top, bottom) = (Rational::zero(), whole(x.numer()), whole(x.denom()));
        for (monomial, value) in self.terms() {
            let power = monomial.degree() as i32;
            total += value * top.pow(power) * bottom.pow(degree as i32 - power);
        }
        Ok(total.cmp(&Rational::zero()))
    }

    /// The distinct real roots in increasing order, for a nonzero polynomial in one variable.
    pub fn real_roots(&self) -> Result<Vec<RealRoot>> {
        let poly = self.square_free()?;
        let variable = match poly.variables()[..] {
            [] => return Ok(vec![]),
            [variable] => variable,
            _ => return Err(Fault::Unknown),
        };
        let mut chain = vec![poly.clone(), poly.derivative(variable)];
        while let [.., before, last] = &chain[..]
            && !last.is_constant()
        {
            let remainder = before.divide(last)?.1;
            chain.push(remainder.scaled(&-remainder.content().recip()));
        }
        let changes = |x: &Rational| -> Result<usize> {
            let mut signs = chain.iter().map(|link| link.sign_at(x)).collect::<Result<Vec<_>>>()?;
            signs.retain(|sign| sign.is_ne());
            Ok(signs.windows(2).filter(|pair| pair[0] != pair[1]).count())
        };
        let largest = poly.terms().map(|(_, value)| value.abs()).max().unwrap_or_default();
        let bound = whole(BigInt::one() << ((largest / poly.leading_coefficient()).ceil().numer().bits() + 1));
        let (mut roots, mut waiting) = (Vec::new(), vec![(-&bound, changes(&-&bound)?, changes(&bound)?, bound)]);
        while let Some((low, low_changes, high_changes, high)) = waiting.pop() {
            match low_changes - high_changes {
                0 => {}
                1 => roots.push(RealRoot { low, high }),
                _ => {
                    let middle = point_between(&poly, &low, &high)?;
                    let middle_changes = changes(&middle)?;
                    waiting.extend([
                        (middle.clone(), middle_changes, high_changes, high),
                        (low, low_changes, middle_changes, middle),
                    ]);
                }
            }
        }
        Ok(roots)
    }
}

/// A point near the middle that is not a root.
fn point_between(poly: &Poly, low: &Rational, high: &Rational) -> Result<Rational> {
    let mut point = (low + high) * ratio(1, 2);
    while poly.sign_at(&point)?.is_eq() {
        point = (&point * whole(7) + high) * ratio(1, 8);
    }
    Ok(point)
}
