//! Linear dependence among polynomials.

use longhand_syntax::Rational;
use num_traits::{One, Zero};

use crate::poly::Poly;

/// A polynomial, and how much of each of the given rows went into it.
type Mixture = (Poly, Vec<Rational>);

/// Whether `goal` is a sum of number multiples of the rows.
pub fn is_in_span(goal: &Poly, rows: &[Poly]) -> bool {
    combination(goal, rows).is_some()
}

/// The multiple of each row that adds up to `goal`.
pub fn combination(goal: &Poly, rows: &[Poly]) -> Option<Vec<Rational>> {
    let mut basis: Vec<Mixture> = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let mut amounts = vec![Rational::zero(); rows.len()];
        amounts[index] = Rational::one();
        basis.extend(Some(remainder((row.clone(), amounts), &basis)).filter(|(rest, _)| !rest.is_zero()));
    }
    let (rest, amounts) = remainder((goal.clone(), vec![Rational::zero(); rows.len()]), &basis);
    rest.is_zero().then(|| amounts.into_iter().map(|amount| -amount).collect())
}

/// Takes multiples of the basis, whose leading terms all differ, from `start` until its leading term is none of theirs.
fn remainder(start: Mixture, basis: &[Mixture]) -> Mixture {
    let leading = |poly: &Poly| poly.terms().next().map(|(monomial, _)| monomial.clone());
    let (mut rest, mut amounts) = start;
    while let Some((row, own)) = basis.iter().find(|(row, _)| leading(row) == leading(&rest)) {
        let scale = rest.leading_coefficient() / row.leading_coefficient();
        rest = &rest - &row.scaled(&scale);
        for (amount, own) in amounts.iter_mut().zip(own).filter(|(_, own)| !own.is_zero()) {
            *amount -= own * &scale;
        }
    }
    (rest, amounts)
}
