//! The algebra that follows an integration: undoing logarithms, and getting y alone.

use longhand_algebra::derivative::derivative;
use longhand_algebra::standard::{tidied, with_standard};
use longhand_algebra::view::{Numerals, Ring, number_value};
use longhand_objects::prelude::*;

fn as_logarithm(node: &Expr) -> Option<&Expr> {
    let [inner, _] = node.as_function(Function::Log).filter(|[_, base]| base.is(Op::Constant(Constant::E)))?;
    Some(inner.as_function(Function::Abs).map_or(inner, |[own]| own))
}

/// Each term as what multiplies a logarithm and what that is of; or with no logarithm, as itself.
fn terms(formula: &Expr) -> Vec<(Expr, Option<Expr>)> {
    with_standard(Numerals::Fractions, |algebra| {
        let each = algebra.expanded(formula).into_iter().map(|term| {
            let (logarithms, rest) = term.partition(|base| as_logarithm(base).is_some_and(Expr::has_variables));
            match &logarithms.factors[..] {
                [(only, power)] if *power == 1.into() => (algebra.write_term(&rest), as_logarithm(only).cloned()),
                _ => (algebra.write_term(&term), None),
            }
        });
        each.collect()
    })
}

/// `e` to this power, with its logarithms undone. Their bars go, since a constant factor takes in the sign.
pub(crate) fn exponential(formula: &Expr) -> Expr {
    let (logarithms, rest): (Vec<_>, Vec<_>) = terms(formula).into_iter().partition(|(_, inner)| inner.is_some());
    let powers = logarithms.into_iter().filter_map(|(count, inner)| Some(power(inner?, count)));
    tidied(&product(powers.chain([power(Constant::E, sum(rest.into_iter().map(|(own, _)| own)))])))
}

/// If it is a sum of multiples of logarithms, the multiple to divide by so that they undo most simply.
pub(crate) fn logarithmic_scale(formula: &Expr) -> Option<Expr> {
    let all = terms(formula);
    all.iter()
        .all(|(count, inner)| inner.is_some() && !count.contains(inner.as_ref().unwrap_or(count)))
        .then_some(())?;
    let counts = || all.iter().map(|(count, _)| count);
    counts().find(|count| all.len() == 1 || count.as_negative().is_none()).or(counts().next()).cloned()
}

/// y in terms of the rest, and what must hold for that to be so.
pub(crate) struct Isolated {
    pub formula: Expr,
    pub conditions: Vec<Expr>,
}

/// An even root gives a formula with `±`.
pub(crate) fn isolate(left: &Expr, right: &Expr, y: &Expr) -> Option<Isolated> {
    let (mut left, mut right, mut conditions) = (left.clone(), right.clone(), Vec::new());
    while left != *y {
        let is_once = left.nodes().filter(|node| *node == y).count() == 1;
        let at = left.args().iter().position(|part| part.contains(y))?;
        let (inner, others) = (left.args()[at].clone(), [&left.args()[..at], &left.args()[at + 1..]].concat());
        right = match (left.op(), &others[..]) {
            _ if !is_once => return Some(Isolated { formula: of_quotient(&left, &right, y)?, conditions }),
            (Op::Sum, _) => minus(right, sum(&others)),
            (Op::Negative, _) => negative(right),
            (Op::Product, _) => fraction(right, product(&others)),
            (Op::Fraction, [other]) => {
                if at == 0 {
                    product([other, &right])
                } else {
                    fraction(other, right)
                }
            }
            (Op::Power, [base]) if at == 1 => log(right, base),
            (Op::Power, [exponent]) => {
                let count = number_value(exponent)?;
                let is_even = |own: Rational| (own / Rational::from(2)).is_integer();
                conditions.extend(
                    is_even(count.denom().into()).then(|| relation(tidied(&right), Relation::GreaterOrEqual, 0)),
                );
                let own = tidied(&if count == 2.into() {
                    sqrt(spread(&right))
                } else {
                    power(spread(&right), rational(&count.recip()))
                });
                if is_even(count.numer().into()) { plus_minus(own) } else { own }
            }
            (Op::Function(Function::Root), [index]) if at == 0 => {
                conditions.push(relation(tidied(&right), Relation::GreaterOrEqual, 0));
                power(right, index)
            }
            (Op::Function(Function::Log), [base]) if at == 0 => power(base, right),
            (Op::Function(Function::InverseTrig(ratio @ (Trig::Sin | Trig::Tan))), _) => {
                conditions.extend(
                    (*ratio == Trig::Sin)
                        .then(|| relation(abs(tidied(&right)), Relation::LessOrEqual, fraction(pi(), 2))),
                );
                trig(*ratio, spread(&right))
            }
            _ => return None,
        };
        left = inner;
    }
    let has_both = right.any(&|node| node.is(Op::PlusMinus));
    Some(Isolated { formula: if has_both { right } else { tidied(&right) }, conditions })
}

/// Names the move that frees y from this side, beyond adding and dividing.
pub(crate) fn way_to_isolate(left: &Expr, y: &Expr) -> Sentence {
    if left.nodes().filter(|node| *node == y).count() > 1 {
        return say!("Collect the terms with {y} in them on one side, factor {y} out, and divide.", y);
    }
    let undoing = |node: &Expr| {
        Some(match node.parts() {
            (Op::Fraction, [_, bottom]) if bottom.contains(y) => {
                say!("Take the reciprocal of each side, and solve for {y}.", y)
            }
            (Op::Power, [_, exponent]) if exponent.contains(y) => say!("Solve for {y}, by taking logarithms.", y),
            (Op::Power, [_, exponent]) if *exponent == 2.into() => say!("Solve for {y}, by taking a square root.", y),
            (Op::Function(Function::Root), _) => {
                say!("Solve for {y}, by raising each side to a power that undoes the root.", y)
            }
            (Op::Function(Function::InverseTrig(Trig::Sin)), _) => {
                say!("Solve for {y}, by taking the sine of each side.", y)
            }
            (Op::Function(Function::InverseTrig(Trig::Tan)), _) => {
                say!("Solve for {y}, by taking the tangent of each side.", y)
            }
            _ => return None,
        })
    };
    left.nodes().filter(|node| node.contains(y)).find_map(undoing).unwrap_or(say!("Solve for {y}.", y))
}

/// A number times a sum, multiplied out.
fn spread(formula: &Expr) -> Expr {
    with_standard(Numerals::Fractions, |algebra| algebra.write(&algebra.spread(algebra.term(formula))))
}

/// Solves `(a y + b)/(c y + d) = right`.
fn of_quotient(left: &Expr, right: &Expr, y: &Expr) -> Option<Expr> {
    let mut ring = Ring::of(std::slice::from_ref(y));
    let ratio = ring.ratio(left).filter(|_| ring.unknowns()[1..].iter().all(|own| !own.contains(y)))?;
    let level = minus(ring.write(&ratio.top), product([right.clone(), ring.write(&ratio.bottom)]));
    let share = tidied(&derivative(&level, y).ok()?);
    (!share.contains(y)).then_some(())?;
    // With whole numbers above and below the bar.
    let mut ring = Ring::default();
    let found = ring.ratio(&fraction(negative(level.substitute(y, &0.into())), share))?;
    let scale = found.bottom.primitive().multiple_of(&found.bottom)?;
    let scale = &scale * Rational::from(found.top.scaled(&scale).content().denom());
    let [top, bottom] = [&found.top, &found.bottom].map(|own| tidied(&ring.write(&own.scaled(&scale))));
    Some(if bottom == 1.into() { top } else { fraction(top, bottom) })
}
