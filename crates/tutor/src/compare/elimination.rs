//! The few values that a letter can take where several equations hold at once. Easy values would never land on them.

use longhand_algebra::number::{split_power, whole};
use longhand_algebra::poly::Poly;
use longhand_algebra::solutions::cases;
use longhand_algebra::view::Ring;
use longhand_syntax::{Expr, Order, Rational, integer, minus, plus, rational, signed, sqrt, times};
use num_traits::{One, Signed, Zero};

/// The values of `letter` in each case of the statement that pins it down. `None` if some may have been missed.
pub(crate) fn pinned_values(statement: &Expr, letter: &Expr) -> Option<Vec<Expr>> {
    let mut values = Vec::new();
    for case in cases(statement)? {
        let mut equations = case.iter().filter_map(Expr::as_equation);
        if let Some([_, value]) = equations.find(|[own, value]| own == letter && !value.has_variables()) {
            values.push(value.clone());
            continue;
        }
        let mut ring = Ring::of(std::slice::from_ref(letter));
        let equations = case.iter().filter_map(Expr::as_equation);
        let mut polys =
            equations.map(|[left, right]| Some(ring.ratio(&minus(left, right))?.top)).collect::<Option<Vec<_>>>()?;
        let is_polynomial = ring.unknowns().iter().all(|unknown| unknown.as_variable().is_some());
        if polys.len() > 1 && !is_polynomial {
            return None;
        }
        for other in 1..ring.unknowns().len() {
            polys = without(other, polys)?;
        }
        if let Some(poly) = polys.iter().filter(|poly| !poly.is_zero()).min_by_key(|poly| poly.degree(0)) {
            values.extend(roots(poly, false)?);
        }
    }
    Some(values)
}

/// Polynomials free of this variable that are zero wherever all the given ones are.
fn without(variable: usize, polys: Vec<Poly>) -> Option<Vec<Poly>> {
    let (mut with, mut free): (Vec<Poly>, Vec<Poly>) = polys.into_iter().partition(|poly| poly.degree(variable) > 0);
    while with.len() > 1 {
        with.order_by_key(|poly| poly.degree(variable));
        let (high, low) = (with.pop()?, &with[0]);
        let [high_degree, low_degree] = [&high, low].map(|poly| poly.degree(variable));
        let lifted = low.checked_mul(&Poly::power_of(variable, high_degree - low_degree)).ok()?;
        let rest = &high.checked_mul(&low.coefficient(variable, low_degree)).ok()?
            - &lifted.checked_mul(&high.coefficient(variable, high_degree)).ok()?;
        if !rest.is_zero() {
            (if rest.degree(variable) > 0 { &mut with } else { &mut free }).push(rest.primitive());
        }
    }
    Some(free)
}

/// The roots of a polynomial in its first variable, if none of them needs more than a square root.
pub(super) fn roots(poly: &Poly, complex: bool) -> Option<Vec<Expr>> {
    let mut found = Vec::new();
    if poly.is_constant() {
        return Some(found);
    }
    for (factor, _) in poly.factor().ok()?.factors {
        match &factor.coefficients(0)?[..] {
            [c, b] => found.push(rational(&(-c / b))),
            [c, b, a] => {
                let discriminant = b * b - whole(4) * a * c;
                if complex || !discriminant.is_negative() {
                    found.extend(either_side(&(-b / (whole(2) * a)), &discriminant, &(whole(2) * a)));
                }
            }
            _ if !complex && factor.real_roots().ok()?.is_empty() => {}
            _ => return None,
        }
    }
    Some(found)
}

/// `middle ± sqrt(radicand)/divisor`, for a whole radicand.
fn either_side(middle: &Rational, radicand: &Rational, divisor: &Rational) -> [Expr; 2] {
    let (outside, inside) = split_power(&radicand.to_integer().abs(), 2);
    let scale = (whole(outside) / divisor).abs();
    let parts = [
        (!scale.is_one()).then(|| rational(&scale)),
        (!inside.is_one()).then(|| sqrt(integer(inside))),
        radicand.is_negative().then(|| longhand_syntax::Constant::I.into()),
    ];
    let offset = parts.into_iter().flatten().reduce(times).unwrap_or_else(|| integer(1));
    [false, true].map(|is_minus| {
        let offset = signed(is_minus, &offset);
        if middle.is_zero() { offset } else { plus(rational(middle), offset) }
    })
}
