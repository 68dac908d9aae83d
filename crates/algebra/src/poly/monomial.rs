//! A product of powers of variables.

use std::cmp::Ordering;
use std::ops::Deref;
use std::rc::Rc;

const FEW: usize = 3;

/// The exponent of each variable, with no zeros at the end. Monomials are ordered by the first variable's exponent,
/// then the second's, and so on.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Monomial(Exponents);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Exponents {
    /// Filled up with zeros. Most problems have no more variables than this, and so need no heap.
    Few([u32; FEW]),
    Many(Rc<Vec<u32>>),
}

impl Monomial {
    pub const ONE: Self = Self(Exponents::Few([0; FEW]));

    pub fn new(mut exponents: Vec<u32>) -> Self {
        while exponents.pop_if(|power| *power == 0).is_some() {}
        if exponents.len() > FEW {
            return Self(Exponents::Many(Rc::new(exponents)));
        }
        Self(Exponents::Few(std::array::from_fn(|at| exponents.get(at).copied().unwrap_or(0))))
    }

    pub fn is_one(&self) -> bool {
        matches!(self.0, Exponents::Few([0, 0, 0]))
    }

    /// What a product with it costs beyond one with few variables, in units of the budget.
    pub(super) fn extra_cost(&self) -> usize {
        if let Exponents::Many(many) = &self.0 { 2 + many.len() / 6 } else { 0 }
    }

    pub fn exponent(&self, variable: usize) -> u32 {
        match &self.0 {
            Exponents::Few(few) if variable < FEW => few[variable],
            _ => self.get(variable).copied().unwrap_or(0),
        }
    }

    pub fn degree(&self) -> u32 {
        match self.0 {
            Exponents::Few([a, b, c]) => a.saturating_add(b).saturating_add(c),
            _ => self.iter().fold(0, |total, power| total.saturating_add(*power)),
        }
    }

    pub fn with_exponent(&self, variable: usize, power: u32) -> Self {
        if let Exponents::Few(mut few) = self.0
            && variable < FEW
        {
            few[variable] = power;
            return Self(Exponents::Few(few));
        }
        let mut changed = self.to_vec();
        changed.resize(changed.len().max(variable + 1), 0);
        changed[variable] = power;
        Self::new(changed)
    }

    /// Each exponent made from the two that stand in its place. `combine` makes 0 of two zeros.
    pub(super) fn combined(&self, other: &Self, combine: fn(u32, u32) -> u32) -> Self {
        if let (Exponents::Few([a, b, c]), Exponents::Few([d, e, f])) = (&self.0, &other.0) {
            return Self(Exponents::Few([combine(*a, *d), combine(*b, *e), combine(*c, *f)]));
        }
        Self::new((0..self.len().max(other.len())).map(|at| combine(self.exponent(at), other.exponent(at))).collect())
    }

    /// The quotient, if no exponent of it would be negative.
    pub(super) fn over(&self, divisor: &Self) -> Option<Self> {
        (self.combined(divisor, u32::min) == *divisor).then(|| self.combined(divisor, u32::saturating_sub))
    }
}

impl Deref for Monomial {
    type Target = [u32];

    fn deref(&self) -> &[u32] {
        match &self.0 {
            Exponents::Few([0, 0, 0]) => &[],
            Exponents::Few([few @ .., 0, 0]) => few,
            Exponents::Few([few @ .., 0]) => few,
            Exponents::Few(few) => few,
            Exponents::Many(many) => many,
        }
    }
}

impl Ord for Monomial {
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Exponents::Few([a, b, c]), Exponents::Few([d, e, f])) => a.cmp(d).then(b.cmp(e)).then(c.cmp(f)),
            _ => self[..].cmp(&other[..]),
        }
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
