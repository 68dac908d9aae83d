//! Bounds on an expression that is made of numbers, sines and cosines.

use longhand_syntax::{Expr, Function, Op, Rational, Trig};
use num_integer::Integer;
use num_traits::{Signed, Zero};

use crate::normal::rational_value;
use crate::number::{pow, whole};
use crate::view::integer_value;

/// The expression is never below the first, nor above the second. It need not reach either.
pub(crate) fn bounds(expr: &Expr) -> Option<[Rational; 2]> {
    let size = |[low, high]: [Rational; 2]| {
        let least = if low.is_negative() && high.is_positive() { Rational::zero() } else { low.abs().min(high.abs()) };
        [least, low.abs().max(high.abs())]
    };
    match expr.parts() {
        _ if let Some(value) = rational_value(expr) => Some([value.clone(), value]),
        (Op::Function(Function::Trig(Trig::Sin | Trig::Cos)), _) => Some([whole(-1), whole(1)]),
        (Op::Function(Function::Abs), [inner]) => bounds(inner).map(size),
        (Op::Negative, [inner]) => bounds(inner).map(|[low, high]| [-high, -low]),
        (Op::Sum, terms) => terms.iter().try_fold([whole(0), whole(0)], |[low, high], term| {
            bounds(term).map(|[own_low, own_high]| [low + own_low, high + own_high])
        }),
        (Op::Product, factors) => {
            factors.iter().try_fold([whole(1), whole(1)], |so_far, factor| product(so_far, bounds(factor)?))
        }
        (Op::Fraction | Op::Divide, [top, bottom]) => {
            let [low, high] = bounds(bottom).filter(|[low, high]| (low * high).is_positive())?;
            product(bounds(top)?, [high.recip(), low.recip()])
        }
        (Op::Power, [base, exponent]) => {
            let count = integer_value(exponent).filter(Signed::is_positive)?;
            let [low, high] = bounds(base).map(|ends| if count.is_even() { size(ends) } else { ends })?;
            Some([pow(&low, &count).ok()?, pow(&high, &count).ok()?])
        }
        _ => None,
    }
}

fn product([a, b]: [Rational; 2], [c, d]: [Rational; 2]) -> Option<[Rational; 2]> {
    let corners = [&a * &c, &a * &d, &b * &c, &b * &d];
    Some([corners.iter().min()?.clone(), corners.iter().max()?.clone()])
}

/// The bounds on the sum of those terms that have them, and the other terms.
pub(crate) fn bounded_part(terms: &[Expr]) -> Option<([Rational; 2], Vec<Expr>)> {
    let (bounded, others): (Vec<Expr>, Vec<Expr>) = terms.iter().cloned().partition(|term| bounds(term).is_some());
    Some((bounds(&longhand_syntax::sum(bounded))?, others))
}
