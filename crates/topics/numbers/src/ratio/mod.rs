//! Ratios, rates and proportion.

pub(crate) mod change;
pub(crate) mod combine;
pub(crate) mod proportion;
pub(crate) mod rate;
pub(crate) mod scale;
pub(crate) mod share;
pub(crate) mod simplify;

use longhand_engine::quantities::{amount_in, smallest_unit};
use longhand_syntax::{Expr, Joint, Rational, Value, rational};
use num_traits::Signed;

fn ratio<T: Into<Value>>(parts: impl IntoIterator<Item = T>) -> Value {
    Value::joined(Joint::Ratio, parts)
}

fn written(parts: &[Rational]) -> Vec<Expr> {
    parts.iter().map(rational).collect()
}

/// Their positive amounts, in one unit.
fn amounts(parts: &[Value]) -> Option<Vec<Rational>> {
    parts.iter().map(|part| amount_in(part, &smallest_unit(parts)).filter(Signed::is_positive)).collect()
}

/// By cross-multiplying each with the first.
fn are_equivalent(first: &[Rational], second: &[Rational]) -> bool {
    let agrees = |(own, other): (&Rational, &Rational)| own * &second[0] == other * &first[0];
    first.len() == second.len() && first.iter().zip(second).all(agrees)
}
