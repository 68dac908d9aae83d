//! Linearity, and algebra that makes an integrand easier.

use longhand_algebra::standard::weight;
use longhand_algebra::view::Term;
use longhand_syntax::{Expr, Op, integral_of, signed, sum};
use num_traits::{One, Signed};

use super::search::{Integrand, Move};
use super::table;
use crate::trig;
use longhand_engine::say;

pub(super) fn simplify_first(integrand: &Integrand) -> Vec<Move> {
    let simpler = integrand.algebra().form(integrand.written);
    let count =
        |expr: &Expr| expr.nodes().filter(|node| *node == integrand.x || matches!(node.op(), Op::Function(_))).count();
    let is_simpler = count(&simpler) < count(integrand.written) && weight(&simpler) < weight(integrand.written);
    let (says, simpler) = match &integrand.changing.factors[..] {
        [(base, exponent)]
            if base == integrand.x
                && integrand.constant.is_one()
                && !integrand.written.any(&|node| node.is(Op::Sum) || node.as_trig().is_some()) =>
        {
            (
                say!("Use the laws of exponents to write the integrand as one power."),
                longhand_algebra::view::write_power(base, exponent),
            )
        }
        _ => (say!("Simplify the integrand."), simpler),
    };
    Vec::from_iter(is_simpler.then(|| integrand.becomes("simplify-first", says, &simpler)))
}

pub(super) fn shorten_by_identity(integrand: &Integrand) -> Vec<Move> {
    let shortened = trig::shortened_by_identity(&integrand.algebra().form(integrand.written), integrand.algebra());
    Vec::from_iter(shortened.map(|(identity, result)| {
        integrand.becomes("use-pythagorean-identity", say!("Use the identity {identity}.", identity), &result)
    }))
}

pub(super) fn split_sum(integrand: &Integrand) -> Vec<Move> {
    let terms = integrand.algebra().terms(integrand.written);
    let each = terms.iter().map(|term| {
        let size = integrand.algebra().write_term(&term.with_coefficient(term.coefficient.abs()));
        match size.contains(integrand.x) {
            true => integrand.with_constant_outside(term, integrand.x),
            false => signed(term.coefficient.is_negative(), integral_of(&size, integrand.x, &[])),
        }
    });
    let result = sum(each);
    let has_constants = result.terms().iter().any(|term| term.split_sign().1.is(Op::Product));
    let says = if has_constants {
        "Integrate term by term, with constant factors in front."
    } else {
        "Integrate term by term."
    };
    Vec::from_iter(
        (terms.len() > 1 && integrand.written.contains(integrand.x)).then(|| Move::new("split-integral", says, result)),
    )
}

pub(super) fn take_out_constant(integrand: &Integrand) -> Vec<Move> {
    let says = say!(
        "Take the constant factor {constant} outside.",
        constant = integrand.algebra().write_term(&integrand.constant)
    );
    let result = integrand.with_constant_outside(&integrand.whole(), integrand.x);
    Vec::from_iter((!integrand.constant.is_one()).then(|| Move::new("take-out-constant", says, result)))
}

/// Where a substitution is to come, the constant may be part of `du`, and stays.
pub(super) fn take_constant_out_of_basic(integrand: &Integrand) -> Vec<Move> {
    let is_one_bracket =
        matches!(&integrand.changing.factors[..], [(base, power)] if base.is(Op::Sum) && power.is_one());
    if is_one_bracket || table::is_basic(integrand) { take_out_constant(integrand) } else { Vec::new() }
}

fn multiplied_out(integrand: &Integrand, is_wanted: impl Fn(&[Term]) -> bool) -> Vec<Move> {
    let terms = integrand.algebra().expanded(integrand.written);
    let has_denominator = !integrand.changing.bottom().factors.is_empty();
    let says = if has_denominator { "Divide each term of the numerator by the denominator." } else { "Multiply out." };
    let is_new = terms.len() > 1 && terms != integrand.algebra().terms(integrand.written);
    Vec::from_iter(
        (is_new && is_wanted(&terms))
            .then(|| integrand.becomes("multiply-out", says, &integrand.algebra().write(&terms))),
    )
}

pub(super) fn is_sum_of_powers(terms: &[Term], x: &Expr) -> bool {
    terms.iter().flat_map(|term| &term.factors).all(|(base, _)| base == x || !base.contains(x))
}

pub(super) fn multiply_out_polynomial(integrand: &Integrand) -> Vec<Move> {
    let has_no_powers = integrand.changing.factors.iter().all(|(base, power)| base == integrand.x || power.is_one());
    multiplied_out(integrand, |terms| has_no_powers && is_sum_of_powers(terms, integrand.x))
}

pub(super) fn multiply_out_into_basic_terms(integrand: &Integrand) -> Vec<Move> {
    let is_easy = |term: &Term| {
        let written = integrand.algebra().write_term(&trig::with_fewest_functions(term, integrand.algebra()));
        table::is_basic_but_for_linear_inside(&integrand.other(&written, integrand.x))
    };
    multiplied_out(integrand, |terms| terms.len() <= 5 && terms.iter().all(is_easy))
}

pub(super) fn multiply_out(integrand: &Integrand) -> Vec<Move> {
    multiplied_out(integrand, |_| true)
}

pub(super) fn write_as_one_fraction(integrand: &Integrand) -> Vec<Move> {
    let gathered = integrand.algebra().gathered(integrand.written);
    let result = integrand.algebra().write_term(&gathered);
    let is_new = !gathered.is_like(&integrand.whole()) && !result.is(Op::Sum);
    Vec::from_iter(is_new.then(|| {
        integrand.becomes(
            "write-as-one-term",
            "Write the integrand as one term, with common factors taken out.",
            &result,
        )
    }))
}
