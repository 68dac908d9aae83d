//! Clearing roots, and `i`, out of denominators.

use longhand_algebra::number::{easy_factors, whole};
use longhand_algebra::view::{Numerals, Term, as_root};
use longhand_syntax::{
    Constant, Expr, Op, Relation, fraction, integer, opposite, product, relation, root, signed, sum,
};
use num_bigint::BigInt;
use num_traits::Signed;

use super::extract::as_whole_term;
use crate::terms::{as_quotient, flatten};
use longhand_engine::{Rewrite, Scope, Sentence, Work, cases, say};

/// The least that makes `radicand` a perfect power when it is multiplied in.
pub(super) fn completing_factor(radicand: &Expr, index: u32, scope: &Scope) -> Option<Expr> {
    let term = as_whole_term(radicand, scope)
        .filter(|term| term.coefficient.is_positive() && term.coefficient.is_integer())?;
    // A root inside would not stay a factor once it was raised to a power.
    term.factors.iter().all(|(base, _)| as_root(base).is_none() && !base.is(Op::Power)).then_some(())?;
    let missing = |count: BigInt| (index - count % index) % index;
    let primes = easy_factors(&term.coefficient.numer());
    let number =
        primes.into_iter().map(|(prime, count)| prime.pow((index - count % index) % index)).product::<BigInt>();
    let factors = term.factors.iter().map(|(base, count)| (base.clone(), whole(missing(count.to_integer())))).collect();
    Some(Term { coefficient: whole(number), factors }.merged().write(Numerals::Fractions))
}

/// Multiplies top and bottom by `factor`, and works out the factor at `index` of the bottom with it.
fn scale(id: &'static str, says: Sentence, expr: &Expr, index: usize, factor: &Expr) -> Option<Rewrite> {
    let (is_negative, top, bottom) = as_quotient(expr)?;
    let mut below = flatten(bottom);
    below[index] = product([&below[index], factor]);
    let above = product(flatten(top).iter().filter(|own| **own != integer(1)).chain([factor]));
    let to_pair: Vec<usize> = [1].into_iter().chain((below.len() > 1).then_some(index)).collect();
    let line = signed(is_negative, fraction(above, product(below)));
    Some(Rewrite::group(id, says).step("Write the factor above and below.", line).then(move |work| {
        work.past_sign(|work| {
            work.inside(&to_pair, Work::expand)?;
            work.inside(&[0], Work::tidy)
        })
    }))
}

pub(crate) fn rationalize_root(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (_, _, bottom) = as_quotient(expr).filter(|_| scope.style.rationalize)?;
    flatten(bottom).iter().enumerate().find_map(|(at, factor)| {
        if factor.is(Op::Constant(Constant::I)) {
            return scale(
                "rationalize-root",
                say!("Multiply top and bottom by {factor}, to make the bottom real.", factor),
                expr,
                at,
                factor,
            );
        }
        let (radicand, index) = as_root(factor)?;
        // With a sum of letters under it, the root is easier to read where it is.
        (!radicand.has_variables() || !radicand.any(&|node| node.is(Op::Sum))).then_some(())?;
        let multiplier = match index {
            2 => factor.clone(),
            _ if radicand.any(&|node| node.is(Op::Sum)) => return None,
            _ => root(completing_factor(radicand, index, scope)?, integer(index)),
        };
        let says = say!("Multiply top and bottom by {multiplier}, to clear the root from the bottom.", multiplier);
        scale("rationalize-root", says, expr, at, &multiplier)
    })
}
cases!(rationalize_root: "1/sqrt(x)" => "sqrt(x)/x", "2/(3cbrt(4))" => "2cbrt(2)/(3 * 2)", "sqrt(2)/2" => None);

pub(crate) fn rationalize_sum(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (_, _, bottom) = as_quotient(expr).filter(|_| scope.style.rationalize)?;
    let has = |term: &Expr, test: &dyn Fn(&Expr) -> bool| flatten(term).iter().any(test);
    let is_imaginary = |term: &Expr| has(term, &|factor| factor.is(Op::Constant(Constant::I)));
    let is_surd = |term: &Expr| has(term, &|factor| as_root(factor).is_some_and(|(_, index)| index == 2));
    let is_plain = |term: &Expr| {
        term.nodes()
            .filter_map(as_root)
            .all(|(radicand, index)| index == 2 && !radicand.any(&|node| as_root(node).is_some()))
    };
    flatten(bottom).iter().enumerate().find_map(|(at, factor)| {
        let conjugate = match factor.terms() {
            [_] => return None,
            terms if terms.iter().any(is_imaginary) && !factor.has_variables() => {
                sum(terms.iter().map(|term| if is_imaginary(term) { opposite(term) } else { term.clone() }))
            }
            [a, b] if (is_surd(a) || is_surd(b)) && is_plain(factor) => sum([a.clone(), opposite(b)]),
            [a, b, c] if is_surd(c) && is_plain(factor) && !factor.has_variables() => {
                sum([a.clone(), b.clone(), opposite(c)])
            }
            _ => return None,
        };
        let cleared =
            scope.outcome_of(Work::expand, &product([factor, &conjugate])).filter(|cleared| *cleared != integer(0))?;
        // The conjugate may be zero where the bottom is not.
        let needed = cleared.has_variables().then(|| relation(&cleared, Relation::NotEqual, 0));
        let says = say!("Multiply top and bottom by {conjugate}, the conjugate of the bottom.", conjugate);
        Some(scale("multiply-by-conjugate", says, expr, at, &conjugate)?.provided(needed))
    })
}
cases!(rationalize_sum:
    "8/(1 - sqrt(5))" => "8(1 + sqrt(5))/(-4)", "1/(2 + i)" => "(2 - i)/5", "1/(sqrt(x) + 1)" => "(sqrt(x) - 1)/(x - 1)",
    "1/(x + 1)" => None);
