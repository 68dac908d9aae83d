//! Polynomials in any number of variables, with rational coefficients. A variable is just its index.

mod factor;
mod gcd;
mod modular;
mod ratio;
mod roots;

use std::collections::BTreeMap;
use std::ops::{Add, Mul, Neg, Sub};

pub use factor::Factored;
use longhand_syntax::Rational;
use num_traits::{One, Signed, Zero};
pub use ratio::Ratio;
pub(crate) use ratio::{Leaves, convert};
pub use roots::RealRoot;

use crate::number::{bits, common_divisor, whole, within_limit};
use crate::{Fault, Result, budget};

/// The exponent of each variable, with no zeros at the end.
pub type Monomial = Vec<u32>;

const MAX_DEGREE: u32 = 1 << 24;

/// Terms are ordered by the first variable's exponent, then the second's, and so on.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Poly(BTreeMap<Monomial, Rational>);

fn exponent(monomial: &[u32], variable: usize) -> u32 {
    monomial.get(variable).copied().unwrap_or(0)
}

fn with_exponent(monomial: &[u32], variable: usize, power: u32) -> Monomial {
    let mut changed = monomial.to_vec();
    changed.resize(changed.len().max(variable + 1), 0);
    changed[variable] = power;
    changed
}

impl From<Rational> for Poly {
    fn from(value: Rational) -> Self {
        Self::term(vec![], value)
    }
}

impl Poly {
    pub fn one() -> Self {
        Rational::one().into()
    }

    pub fn variable(variable: usize) -> Self {
        Self::power_of(variable, 1)
    }

    pub fn power_of(variable: usize, power: u32) -> Self {
        Self::term(with_exponent(&[], variable, power), Rational::one())
    }

    pub fn term(monomial: Monomial, coefficient: Rational) -> Self {
        let mut poly = Self::default();
        poly.add_term(monomial, coefficient);
        poly
    }

    /// The polynomial in the first variable with these coefficients, constant first.
    pub fn from_coefficients(coefficients: impl IntoIterator<Item = Rational>) -> Self {
        let mut poly = Self::default();
        (0..).zip(coefficients).for_each(|(power, coefficient)| poly.add_term(vec![power], coefficient));
        poly
    }

    fn add_term(&mut self, mut monomial: Monomial, coefficient: Rational) {
        while monomial.pop_if(|power| *power == 0).is_some() {}
        let total = match self.0.remove(&monomial) {
            Some(present) if present.is_integer() && coefficient.is_integer() => {
                whole(present.numer() + coefficient.numer())
            }
            Some(present) => present + coefficient,
            None => coefficient,
        };
        if !total.is_zero() {
            self.0.insert(monomial, total);
        }
    }

    /// Leading term first.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&Monomial, &Rational)> {
        self.0.iter().rev()
    }

    /// Each term as a polynomial of its own, leading term first.
    pub fn split(&self) -> Vec<Self> {
        self.terms().map(|(monomial, coefficient)| Self::term(monomial.clone(), coefficient.clone())).collect()
    }

    pub fn term_count(&self) -> usize {
        self.0.len()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_constant(&self) -> bool {
        self.0.keys().all(Vec::is_empty)
    }

    pub fn as_constant(&self) -> Option<Rational> {
        self.is_constant().then(|| self.leading_coefficient())
    }

    pub fn constant_term(&self) -> Rational {
        self.0.get(&vec![]).cloned().unwrap_or_default()
    }

    pub fn leading_coefficient(&self) -> Rational {
        self.0.values().next_back().cloned().unwrap_or_default()
    }

    pub fn degree(&self, variable: usize) -> u32 {
        self.0.keys().map(|monomial| exponent(monomial, variable)).max().unwrap_or(0)
    }

    pub fn total_degree(&self) -> u32 {
        self.0
            .keys()
            .map(|monomial| monomial.iter().fold(0, |total: u32, power| total.saturating_add(*power)))
            .max()
            .unwrap_or(0)
    }

    /// The variables that appear.
    pub fn variables(&self) -> Vec<usize> {
        (0..self.0.keys().map(Vec::len).max().unwrap_or(0)).filter(|&variable| self.degree(variable) > 0).collect()
    }

    /// What multiplies `variable^power`.
    pub fn coefficient(&self, variable: usize, power: u32) -> Self {
        self.map_terms(|monomial, value| {
            (exponent(monomial, variable) == power).then(|| (with_exponent(monomial, variable, 0), value.clone()))
        })
    }

    /// Each power of the variable that appears, lowest first, with what multiplies it.
    pub fn by_powers(&self, variable: usize) -> BTreeMap<u32, Self> {
        let mut powers: BTreeMap<u32, Self> = BTreeMap::new();
        for (monomial, value) in &self.0 {
            powers
                .entry(exponent(monomial, variable))
                .or_default()
                .add_term(with_exponent(monomial, variable, 0), value.clone());
        }
        powers
    }

    /// Every coefficient, constant first, of a polynomial in this variable alone.
    pub fn coefficients(&self, variable: usize) -> Option<Vec<Rational>> {
        budget::spend(self.degree(variable) as usize).ok()?;
        let mut coefficients = vec![Rational::zero(); self.degree(variable) as usize + 1];
        for (power, coefficient) in self.by_powers(variable) {
            coefficients[power as usize] = coefficient.as_constant()?;
        }
        Some(coefficients)
    }

    pub(crate) fn map_terms(&self, change: impl Fn(&Monomial, &Rational) -> Option<(Monomial, Rational)>) -> Self {
        budget::charge(self.term_count());
        let mut changed = Self::default();
        self.0
            .iter()
            .filter_map(|(monomial, value)| change(monomial, value))
            .for_each(|(monomial, value)| changed.add_term(monomial, value));
        changed
    }

    pub fn scaled(&self, factor: &Rational) -> Self {
        budget::charge(self.term_count() * self.weight());
        if factor.is_one() {
            self.clone()
        } else {
            self.map_terms(|monomial, value| Some((monomial.clone(), value * factor)))
        }
    }

    pub fn derivative(&self, variable: usize) -> Self {
        self.map_terms(|monomial, value| {
            let power = exponent(monomial, variable);
            (power > 0).then(|| (with_exponent(monomial, variable, power - 1), value * whole(power)))
        })
    }

    pub fn substitute(&self, variable: usize, value: &Self) -> Result<Self> {
        let mut powers = self.by_powers(variable).into_iter().rev();
        let (mut degree, mut total) = powers.next().unwrap_or_default();
        for (power, coefficient) in powers {
            total = &total.checked_mul(&value.pow(degree - power)?)? + &coefficient;
            degree = power;
        }
        total.checked_mul(&value.pow(degree)?)
    }

    /// The positive number that leaves whole coefficients with no common factor when it is divided out.
    pub fn content(&self) -> Rational {
        budget::charge(self.term_count() * self.weight());
        self.0.values().fold(Rational::zero(), |common, value| common_divisor(&common, value))
    }

    /// The multiple with whole coefficients, no common factor and a positive leading term.
    pub fn primitive(&self) -> Self {
        if self.is_zero() { self.clone() } else { self.scaled(&(self.leading_coefficient().signum() / self.content())) }
    }

    /// The number `c` for which `self = c * other`.
    pub fn multiple_of(&self, other: &Self) -> Option<Rational> {
        let factor = (!other.is_zero()).then(|| self.leading_coefficient() / other.leading_coefficient())?;
        (other.scaled(&factor) == *self).then_some(factor)
    }

    /// The cost of arithmetic on one coefficient, in units of the budget.
    fn weight(&self) -> usize {
        let words = self.0.values().map(bits).max().unwrap_or(0) as usize / 64;
        1 + words + words * words / 16
    }

    /// A sum that is refused if the budget does not cover it. Adding fractions makes their numbers grow.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        let cost = |(monomial, value): (&Monomial, &Rational)| {
            let words = self.0.get(monomial).map_or(0, |own| bits(own) + bits(value)) as usize / 64;
            words * words / 4
        };
        budget::spend(other.0.iter().map(cost).sum())?;
        Ok(self + other)
    }

    /// A product that is refused, before any work is done, if the budget does not cover it.
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        budget::spend(
            self.term_count().saturating_mul(other.term_count()).saturating_mul(self.weight().max(other.weight())),
        )?;
        if self.total_degree().saturating_add(other.total_degree()) > MAX_DEGREE {
            return Err(Fault::TooLarge);
        }
        let product = self * other;
        within_limit(product.leading_coefficient())?;
        Ok(product)
    }

    pub fn pow(&self, exponent: u32) -> Result<Self> {
        match exponent {
            0 => Ok(Self::one()),
            1 => Ok(self.clone()),
            _ => {
                let half = self.pow(exponent / 2)?;
                half.checked_mul(&half)?.checked_mul(&self.pow(exponent % 2)?)
            }
        }
    }

    /// Quotient and remainder, such that the divisor's leading term divides no term of the remainder.
    pub fn divide(&self, divisor: &Self) -> Result<(Self, Self)> {
        let (lead, lead_coefficient) = divisor.terms().next().ok_or(Fault::Undefined)?;
        let (mut rest, mut quotient, mut remainder) = (self.clone(), Self::default(), Self::default());
        while let Some((monomial, value)) = rest.0.pop_last() {
            let length = monomial.len().max(lead.len());
            let shift: Option<Monomial> =
                (0..length).map(|at| exponent(&monomial, at).checked_sub(exponent(lead, at))).collect();
            let Some(shift) = shift else {
                remainder.add_term(monomial, value);
                continue;
            };
            let term = Self::term(shift, value / lead_coefficient);
            let mut taken = term.checked_mul(divisor)?;
            taken.0.pop_last();
            taken.0.into_iter().for_each(|(monomial, value)| rest.add_term(monomial, -value));
            quotient.0.extend(term.0);
        }
        Ok((quotient, remainder))
    }

    /// The quotient, if nothing is left over.
    pub fn exact_quotient(&self, divisor: &Self) -> Result<Option<Self>> {
        let (quotient, remainder) = self.divide(divisor)?;
        Ok(remainder.is_zero().then_some(quotient))
    }
}

impl Add for &Poly {
    type Output = Poly;

    fn add(self, other: Self) -> Poly {
        budget::charge(other.term_count() + self.term_count() / 8);
        let mut total = self.clone();
        other.0.iter().for_each(|(monomial, value)| total.add_term(monomial.clone(), value.clone()));
        total
    }
}

impl Neg for &Poly {
    type Output = Poly;

    fn neg(self) -> Poly {
        Poly(self.0.iter().map(|(monomial, value)| (monomial.clone(), -value)).collect())
    }
}

impl Sub for &Poly {
    type Output = Poly;

    fn sub(self, other: Self) -> Poly {
        self.add(&other.neg())
    }
}

impl Mul for &Poly {
    type Output = Poly;

    fn mul(self, other: Self) -> Poly {
        let mut product = Poly::default();
        for (left, a) in &self.0 {
            for (right, b) in &other.0 {
                let monomial =
                    (0..left.len().max(right.len())).map(|at| exponent(left, at).saturating_add(exponent(right, at)));
                // Whole numbers skip the reduction to lowest terms, which is most of the cost.
                let value = if a.is_integer() && b.is_integer() { whole(a.numer() * b.numer()) } else { a * b };
                product.add_term(monomial.collect(), value);
            }
        }
        product
    }
}
