//! Polynomials in any number of variables, with rational coefficients. A variable is just its index.

mod factor;
mod gcd;
mod lifting;
mod modular;
mod monomial;
mod ratio;
mod roots;

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};
use std::rc::Rc;

pub use factor::Factored;
pub(crate) use factor::irreducible_factors;
use longhand_syntax::Rational;
pub use monomial::Monomial;
use num_traits::{One, Signed, Zero};
pub use ratio::Ratio;
pub(crate) use ratio::{Leaves, convert};
pub use roots::RealRoot;

use crate::number::{bits, common_divisor, whole, within_limit};
use crate::{Fault, Result, budget};

const MAX_DEGREE: u32 = 1 << 24;

type Term = (Monomial, Rational);
type Terms = Vec<Term>;

/// The terms are in increasing order of their monomials, and none is zero. Clones share them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Poly(Rc<Terms>);

impl From<Rational> for Poly {
    fn from(value: Rational) -> Self {
        Self::term(Monomial::ONE, value)
    }
}

/// Adds to terms that are in order. It is quickest for a monomial that comes after them all.
fn add_term(terms: &mut Terms, monomial: Monomial, coefficient: Rational) {
    match terms.binary_search_by(|(known, _)| known.cmp(&monomial)) {
        Ok(at) => {
            terms[at].1 += coefficient;
            if terms[at].1.is_zero() {
                terms.remove(at);
            }
        }
        Err(at) if !coefficient.is_zero() => terms.insert(at, (monomial, coefficient)),
        Err(_) => {}
    }
}

/// The sum of two lists of terms that are in order.
fn merged(mut left: &[Term], mut right: &[Term]) -> Terms {
    let mut total = Vec::with_capacity(left.len() + right.len());
    while let ([first, left_rest @ ..], [second, right_rest @ ..]) = (left, right) {
        let (monomial, coefficient);
        (monomial, coefficient, left, right) = match first.0.cmp(&second.0) {
            Ordering::Less => (&first.0, first.1.clone(), left_rest, right),
            Ordering::Greater => (&second.0, second.1.clone(), left, right_rest),
            Ordering::Equal => (&first.0, &first.1 + &second.1, left_rest, right_rest),
        };
        if !coefficient.is_zero() {
            total.push((monomial.clone(), coefficient));
        }
    }
    total.extend_from_slice(if left.is_empty() { right } else { left });
    total
}

/// Halving keeps the merges balanced, so a long product costs little more than its multiplications.
fn multiplied(left: &[Term], right: &[Term]) -> Terms {
    match left {
        [] => Vec::new(),
        [(monomial, coefficient)] => right
            .iter()
            .map(|(own, value)| (own.combined(monomial, u32::saturating_add), value * coefficient))
            .collect(),
        _ => {
            let (lower, upper) = left.split_at(left.len() / 2);
            merged(&multiplied(lower, right), &multiplied(upper, right))
        }
    }
}

/// The cost of arithmetic on a coefficient of this many bits, in units of the budget.
fn cost_of(bits: u64) -> usize {
    let words = bits as usize / 64;
    if bits < 16 { 1 } else { 2 + 6 * words + words * words / 20 }
}

impl Poly {
    pub fn one() -> Self {
        thread_local!(static ONE: Poly = Rational::one().into());
        ONE.with(Self::clone)
    }

    pub fn variable(variable: usize) -> Self {
        Self::power_of(variable, 1)
    }

    pub fn power_of(variable: usize, power: u32) -> Self {
        Self::term(Monomial::ONE.with_exponent(variable, power), Rational::one())
    }

    pub fn term(monomial: Monomial, coefficient: Rational) -> Self {
        Self(Rc::new(if coefficient.is_zero() { vec![] } else { vec![(monomial, coefficient)] }))
    }

    /// The polynomial in the first variable with these coefficients, constant first.
    pub fn from_coefficients(coefficients: impl IntoIterator<Item = Rational>) -> Self {
        let mut terms = Vec::new();
        for (power, coefficient) in (0..).zip(coefficients) {
            add_term(&mut terms, Monomial::ONE.with_exponent(0, power), coefficient);
        }
        Self(Rc::new(terms))
    }

    /// Leading term first.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = &Term> {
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

    fn is_one(&self) -> bool {
        matches!(&self.0[..], [(monomial, value)] if monomial.is_one() && value.is_one())
    }

    pub fn is_constant(&self) -> bool {
        self.0.last().is_none_or(|(monomial, _)| monomial.is_one())
    }

    pub fn as_constant(&self) -> Option<Rational> {
        self.is_constant().then(|| self.leading_coefficient())
    }

    pub fn constant_term(&self) -> Rational {
        self.0.first().filter(|(monomial, _)| monomial.is_one()).map_or_else(Rational::zero, |(_, value)| value.clone())
    }

    pub fn leading_coefficient(&self) -> Rational {
        self.0.last().map_or_else(Rational::zero, |(_, value)| value.clone())
    }

    pub fn degree(&self, variable: usize) -> u32 {
        self.0.iter().fold(0, |most, (monomial, _)| monomial.exponent(variable).max(most))
    }

    pub fn total_degree(&self) -> u32 {
        self.0.iter().fold(0, |most, (monomial, _)| monomial.degree().max(most))
    }

    /// The variables that appear.
    pub fn variables(&self) -> Vec<usize> {
        let count = self.0.iter().fold(0, |most, (monomial, _)| monomial.len().max(most));
        budget::charge(count * self.term_count() / 8);
        (0..count).filter(|&variable| self.degree(variable) > 0).collect()
    }

    /// What multiplies `variable^power`.
    pub fn coefficient(&self, variable: usize, power: u32) -> Self {
        self.map_terms(&|monomial, value| {
            (monomial.exponent(variable) == power).then(|| (monomial.with_exponent(variable, 0), value.clone()))
        })
    }

    /// Each power of the variable that appears, lowest first, with what multiplies it.
    pub fn by_powers(&self, variable: usize) -> Vec<(u32, Self)> {
        let mut powers: Vec<(u32, Self)> = Vec::new();
        for (monomial, value) in self.0.iter() {
            let power = monomial.exponent(variable);
            let at = powers.binary_search_by_key(&power, |(known, _)| *known).unwrap_or_else(|at| {
                powers.insert(at, (power, Self::default()));
                at
            });
            Rc::make_mut(&mut powers[at].1.0).push((monomial.with_exponent(variable, 0), value.clone()));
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

    pub(crate) fn map_terms(&self, change: &dyn Fn(&Monomial, &Rational) -> Option<Term>) -> Self {
        budget::charge(self.term_count());
        let mut changed = Vec::with_capacity(self.term_count());
        for (monomial, value) in self.0.iter().filter_map(|(monomial, value)| change(monomial, value)) {
            add_term(&mut changed, monomial, value);
        }
        Self(Rc::new(changed))
    }

    pub fn scaled(&self, factor: &Rational) -> Self {
        budget::charge(self.term_count() * self.weight());
        if factor.is_one() {
            return self.clone();
        }
        budget::charge(self.term_count());
        if factor.is_zero() {
            return Self::default();
        }
        Self(Rc::new(multiplied(&[(Monomial::ONE, factor.clone())], &self.0)))
    }

    pub fn derivative(&self, variable: usize) -> Self {
        self.map_terms(&|monomial, value| {
            let power = monomial.exponent(variable);
            (power > 0).then(|| (monomial.with_exponent(variable, power - 1), value * whole(power)))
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
        self.0.iter().fold(Rational::zero(), |common, (_, value)| common_divisor(&common, value))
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

    /// The cost of multiplying by its dearest term.
    fn weight(&self) -> usize {
        self.0.iter().fold(1, |most, (monomial, value)| (cost_of(bits(value)) + monomial.extra_cost()).max(most))
    }

    /// A sum that is refused if the budget does not cover it. Adding fractions makes their numbers grow.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        let cost = |(monomial, value): &Term| {
            let like = self.0.binary_search_by(|(known, _)| known.cmp(monomial));
            let words = like.map_or(0, |at| bits(&self.0[at].1) + bits(value)) as usize / 64;
            6 * words + words * words / 4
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
        let ((lead, lead_coefficient), lower) = divisor.0.split_last().ok_or(Fault::Undefined)?;
        let (mut rest, mut quotient, mut remainder) = (self.0.to_vec(), Vec::new(), Vec::new());
        let weight = divisor.weight();
        while let Some((monomial, value)) = rest.pop() {
            let Some(shift) = monomial.over(lead) else {
                remainder.push((monomial, value));
                continue;
            };
            let factor = value / lead_coefficient;
            budget::spend(divisor.term_count().saturating_mul(weight.max(cost_of(bits(&factor)))))?;
            if shift.degree() > MAX_DEGREE {
                return Err(Fault::TooLarge);
            }
            let factor = within_limit(factor)?;
            for (monomial, value) in multiplied(&[(shift.clone(), -&factor)], lower) {
                add_term(&mut rest, monomial, value);
            }
            quotient.push((shift, factor));
        }
        quotient.reverse();
        remainder.reverse();
        Ok((Self(Rc::new(quotient)), Self(Rc::new(remainder))))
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
        Poly(Rc::new(merged(&self.0, &other.0)))
    }
}

impl Neg for &Poly {
    type Output = Poly;

    fn neg(self) -> Poly {
        Poly(Rc::new(self.0.iter().map(|(monomial, value)| (monomial.clone(), -value)).collect()))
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
        let (shorter, longer) = if self.term_count() < other.term_count() { (self, other) } else { (other, self) };
        match () {
            () if shorter.is_one() => longer.clone(),
            () if longer.is_one() => shorter.clone(),
            () => Poly(Rc::new(multiplied(&shorter.0, &longer.0))),
        }
    }
}
