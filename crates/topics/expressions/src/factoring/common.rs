//! Taking out what every term shares.

use longhand_algebra::number::{common_divisor, whole};
use longhand_algebra::view::Term;
use longhand_syntax::{Expr, Op, Order, Rational, negative, product, signed, sum};
use num_traits::{One, Signed, Zero};

use super::{degree, negated, terms_of, write_sum};
use crate::terms::with_coefficient;
use longhand_engine::{Rewrite, Scope, cases, say};

/// The largest whole number, and the lowest power of each base, in all the terms.
pub(super) fn common_factor(terms: &[Term]) -> Option<Term> {
    terms.iter().all(|term| !term.coefficient.is_zero()).then_some(())?;
    let content = terms.iter().map(|term| term.coefficient.abs()).reduce(|a, b| common_divisor(&a, &b))?;
    let factors = terms[0].factors.iter().filter_map(|(base, _)| {
        let counts: Vec<Rational> = terms.iter().map(|term| term.exponent_of(base)).collect();
        (!counts.iter().any(Zero::is_zero)).then(|| counts.into_iter().min().map(|lowest| (base.clone(), lowest)))?
    });
    Some(Term { coefficient: whole(content.numer()), factors: factors.collect() })
}

/// The factor times a bracket that holds what is left of each term.
pub(super) fn taken_out(factor: &Term, rest: Expr, scope: &Scope) -> Expr {
    let powers = factor.factors.iter().map(|(base, count)| longhand_algebra::view::write_power(base, count));
    with_coefficient(&factor.coefficient, &powers.chain([rest]).collect::<Vec<_>>(), scope)
}

pub(super) fn take_out_common_factor(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let terms = terms_of(expr);
    let mut factor = common_factor(&terms)?;
    // In decimals, the 3 of `0.3x + 0.6` is no factor that anyone would take out.
    if terms.iter().any(|term| !term.coefficient.is_integer()) && scope.style.numerals != Default::default() {
        factor.coefficient = Rational::one();
    }
    let all_negative = terms.iter().all(|term| term.coefficient.is_negative());
    (expr.has_variables() && (!factor.is_one() || all_negative)).then_some(())?;
    Some(take_out(&terms, &if terms[0].coefficient.is_negative() { negated(&factor) } else { factor }, scope))
}
cases!(take_out_common_factor:
    "8c^5 + 40c^4" => "8c^4(c + 5)", "-4x + 20" => "-4(x - 5)", "3x(x + 2) - (x + 2)" => "(x + 2)(3x - 1)",
    "x^(3/2) + x^(1/2)" => "x^(1/2) (x + 1)", "x + 1" => None);

pub(super) fn take_out_number(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let terms = terms_of(expr);
    let number = Some(common_factor(&terms)?.coefficient).filter(|number| expr.is(Op::Sum) && !number.is_one())?;
    Some(take_out(&terms, &number.into(), scope))
}

fn take_out(terms: &[Term], factor: &Term, scope: &Scope) -> Rewrite {
    let rest: Vec<Term> = terms.iter().map(|term| term.over(factor)).collect();
    let line = taken_out(factor, write_sum(&rest, scope), scope);
    let written = factor.write(scope.style.numerals);
    if factor.factors.iter().any(|(base, count)| base.is(Op::Sum) || count.is_negative()) || negated(factor).is_one() {
        return Rewrite::new(
            "take-out-common-factor",
            say!("Take out {written}, which is a factor of every term.", written),
            line,
        );
    }
    let as_product = |term: &Term| {
        let size = term.with_coefficient(term.coefficient.abs()).write(scope.style.numerals);
        signed(term.coefficient.is_negative(), product([&written, &size]))
    };
    let says = match common_factor(&rest).is_some_and(|left| !left.factors.is_empty()) {
        true => say!("Take out the common factor {written}.", written),
        false => say!("Take out the greatest common factor, {written}.", written),
    };
    Rewrite::group("take-out-common-factor", says)
        .step(say!("Write each term as {written} times something.", written), sum(rest.iter().map(as_product)))
        .step(say!("Write {written} once, outside a bracket.", written), line)
}

/// The patterns all start from a positive leading term.
pub(super) fn take_out_minus(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let mut terms = terms_of(expr);
    terms.order_by_key(|term| std::cmp::Reverse(degree(term)));
    let leads = terms.iter().take_while(|term| degree(term) == degree(&terms[0]));
    let is_wanted = terms[0].coefficient.is_negative() && (terms.len() == 3 || leads.count() == 1);
    let line = negative(write_sum(&terms.iter().map(negated).collect::<Vec<_>>(), scope));
    is_wanted
        .then(|| Rewrite::new("take-out-minus", "Take out a minus sign, so that the highest power is positive.", line))
}
cases!(take_out_minus: "6 + x - x^2" => "-(x^2 - x - 6)", "x^2 - x - 6" => None);

/// The search for a pair needs whole numbers.
pub(super) fn take_out_fraction(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let terms = terms_of(expr);
    let content = terms.iter().map(|term| term.coefficient.abs()).reduce(|a, b| common_divisor(&a, &b))?;
    let factor = Term::from(Some(content).filter(|content| !content.is_integer())?);
    let rest: Vec<Term> = terms.iter().map(|term| term.over(&factor)).collect();
    let says = say!(
        "Take out {coefficient}, so that only whole numbers are left.",
        coefficient = scope.number(&factor.coefficient)
    );
    Some(Rewrite::new("take-out-fraction", says, taken_out(&factor, write_sum(&rest, scope), scope)))
}
cases!(take_out_fraction: "x^2/2 + x - 4" => "(1/2)(x^2 + 2x - 8)", "x^2 + x" => None);
