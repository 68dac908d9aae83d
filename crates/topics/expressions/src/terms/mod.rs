//! Terms: multiplying them, and collecting those that are alike.

mod like;
mod multiply;

pub(crate) use like::{collect_like_terms, order_by_degree};
use longhand_algebra::view::is_number;
use longhand_syntax::{Expr, Op, Rational, integer, opposite, product, signed};
pub(crate) use multiply::multiply_terms;
use num_traits::{One, Signed, Zero};

use longhand_engine::Scope;

/// The factors of a term, with inner brackets opened. A minus sign joins the number after it, or is a factor -1.
pub(crate) fn flatten(expr: &Expr) -> Vec<Expr> {
    match expr.parts() {
        (Op::Product, factors) | (Op::Sum, factors @ [_]) => factors.iter().flat_map(flatten).collect(),
        (Op::Negative, [inner]) if !is_number(expr) => {
            let mut factors = flatten(inner);
            match factors.first() {
                Some(first) if is_number(first) && first.as_negative().is_none() => factors[0] = opposite(first),
                _ => factors.insert(0, integer(-1)),
            }
            factors
        }
        _ => vec![expr.clone()],
    }
}

/// The product, with the sign of its first factor in front of the whole.
pub(crate) fn signed_product(mut factors: Vec<Expr>) -> Expr {
    let Some(size) = factors.first().and_then(Expr::as_negative).filter(|size| !size.is(Op::Sum)).cloned() else {
        return product(factors);
    };
    let first =
        if size == integer(1) && factors.len() > 1 && !is_number(&factors[1]) { &[][..] } else { size.factors() };
    factors.splice(..1, first.to_vec());
    signed(true, product(factors))
}

/// A number times other factors, with no 1 or -1 written.
pub(crate) fn with_coefficient(coefficient: &Rational, factors: &[Expr], scope: &Scope) -> Expr {
    if coefficient.is_zero() {
        return integer(0);
    }
    let number = (!coefficient.abs().is_one()).then(|| scope.number(&coefficient.abs()));
    signed(coefficient.is_negative(), product(number.iter().chain(factors)))
}

/// The sign in front, the top and the bottom of a fraction or a division.
pub(crate) fn as_quotient(expr: &Expr) -> Option<(bool, &Expr, &Expr)> {
    let (is_negative, size) = expr.split_sign();
    if let (Op::Fraction | Op::Divide, [top, bottom]) = size.parts() { Some((is_negative, top, bottom)) } else { None }
}

/// The factors of a term, on both sides of any fraction bar.
pub(crate) fn factors_above_and_below(expr: &Expr) -> Vec<Expr> {
    as_quotient(expr).map_or_else(|| flatten(expr), |(_, top, bottom)| [flatten(top), flatten(bottom)].concat())
}

/// A fraction; or just its top, if the bottom is 1.
pub fn over(top: impl Into<Expr>, bottom: impl Into<Expr>) -> Expr {
    let (top, bottom) = (top.into(), bottom.into());
    if bottom == integer(1) { top } else { longhand_syntax::fraction(top, bottom) }
}

/// The exponent of a power; anything else is its own first power.
pub(crate) fn exponent_of(expr: &Expr) -> Expr {
    expr.as_op(Op::Power).map_or_else(|| integer(1), |[_, exponent]| exponent.clone())
}

/// The items in groups of those that belong together, each group where its first member was.
pub(crate) fn grouped<T>(items: impl IntoIterator<Item = T>, together: impl Fn(&T, &T) -> bool) -> Vec<Vec<T>> {
    let mut groups: Vec<Vec<T>> = Vec::new();
    for item in items {
        longhand_algebra::budget::charge(groups.len() / 8);
        match groups.iter_mut().find(|group| together(&group[0], &item)) {
            Some(group) => group.push(item),
            None => groups.push(vec![item]),
        }
    }
    groups
}

/// The product or fraction that a minus sign belongs to: `-3(-2)` is one multiplication, but `-(-3)(2)` is the
/// opposite of one.
pub(crate) fn signed_operation(expr: &Expr) -> Option<&Expr> {
    let takes_sign =
        |inner: &&Expr| inner.is(Op::Fraction) || (inner.is(Op::Product) && inner.args()[0].as_negative().is_none());
    expr.as_negative().filter(takes_sign)
}
