//! Linear dependence among polynomials.

use crate::poly::Poly;

/// Whether `goal` is a sum of number multiples of the rows.
pub fn is_in_span(goal: &Poly, rows: &[Poly]) -> bool {
    let mut basis: Vec<Poly> = Vec::new();
    for row in rows {
        let rest = remainder(row, &basis);
        basis.extend((!rest.is_zero()).then_some(rest));
    }
    remainder(goal, &basis).is_zero()
}

/// Takes multiples of the basis, whose leading terms all differ, from `poly` until its leading term is none of theirs.
fn remainder(poly: &Poly, basis: &[Poly]) -> Poly {
    let leading = |poly: &Poly| poly.terms().next().map(|(monomial, _)| monomial.clone());
    let mut rest = poly.clone();
    while let Some(row) = basis.iter().find(|row| leading(row) == leading(&rest)) {
        rest = &rest - &row.scaled(&(rest.leading_coefficient() / row.leading_coefficient()));
    }
    rest
}
