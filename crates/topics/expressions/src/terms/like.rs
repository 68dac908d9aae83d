//! Collecting like terms.

use std::cmp::Reverse;

use longhand_algebra::view::{Numerals, Term, is_number};
use longhand_syntax::{Expr, Op, Order, Rational, equation, sum};
use num_traits::{One, Zero};

use super::{grouped, with_coefficient};
use longhand_engine::{Rewrite, Scope, cases, say};

type Member = (Expr, Term);

pub(crate) fn collect_like_terms(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let members = expr.terms().iter().map(|term| (term.clone(), Term::of(term).merged()));
    let mut groups = grouped(members, |(_, a), (_, b)| a.is_like(b));
    let repeated = groups.iter().filter(|group| group.len() > 1).count();
    if repeated == 0 {
        return None;
    }
    groups.order_by_key(|group| place(&group[0].1, &scope.unknown));
    let mut parts: Vec<Vec<Expr>> = groups.iter().map(|group| written(group)).collect();
    let mut rewrite = Rewrite::group(
        "collect-like-terms",
        match groups.iter().find(|group| group.len() > 1) {
            Some(group) if repeated == 1 && group[0].1.factors.is_empty() => {
                say!("Combine the numbers {written}.", written = written(group))
            }
            Some(group) if groups.len() == 1 && *expr == scope.givens.problem => {
                let total = scope.number(&group.iter().map(|(_, term)| &term.coefficient).sum());
                let fact = equation(coefficients(group, scope), total);
                say!("These are like terms, so combine their coefficients: {fact}.", fact)
            }
            Some(group) if repeated == 1 && group.len() <= 4 => {
                say!("Combine the like terms {written}.", written = written(group))
            }
            _ => say!("Collect the like terms."),
        },
    );
    if sum(parts.concat()) != *expr {
        let has_powers = expr.any(&|node| node.is(Op::Power) && node.has_variables());
        let says = if has_powers {
            "Put like terms side by side, highest powers first."
        } else {
            "Put like terms side by side."
        };
        rewrite = rewrite.step(says, sum(parts.concat()));
    }
    for (index, group) in groups.iter().enumerate().filter(|(_, group)| group.len() > 1) {
        let total: Rational = group.iter().map(|(_, term)| &term.coefficient).sum();
        parts[index] = if total.is_zero() { vec![] } else { vec![combined(group, &total, scope)] };
        rewrite = rewrite.with(add_coefficients(group, &total, sum(parts.concat()), scope));
    }
    Some(rewrite)
}
cases!(collect_like_terms:
    "2 + x + 6 + x" => "2x + 8", "2zyx + 3xyz" => "5xyz", "x/2 + x/3" => "5x/6", "(1/2)x + x" => "(3/2)x",
    "sqrt(2) + 3 - sqrt(2)" => "3", "x + x^2" => None);

/// Sorts a polynomial in one letter. Collecting sorts too, so this leaves one with like terms alone.
pub(crate) fn order_by_degree(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let is_monomial = |term: &Expr| Term::of(term).factors.iter().all(|(base, _)| base.as_variable().is_some());
    (expr.variables().len() == 1 && expr.terms().iter().all(is_monomial)).then_some(())?;
    let mut terms = expr.terms().to_vec();
    terms.order_by_key(|term| place(&Term::of(term), &scope.unknown));
    (terms != expr.terms() && collect_like_terms(expr, scope).is_none())
        .then(|| Rewrite::new("order-terms", "Write the highest power first.", sum(terms)))
}
cases!(order_by_degree: "x^3 + 3x + 2x^2" => "x^3 + 2x^2 + 3x", "x + x^2 + x" => None, "b + a^2" => None);

fn written(group: &[Member]) -> Vec<Expr> {
    group.iter().map(|(term, _)| term.clone()).collect()
}

/// Highest degree first, then the main letter, then by the alphabet; and 3 before `sqrt(2)`, before `i`.
fn place(term: &Term, unknown: &Expr) -> impl Ord + use<> {
    let (varying, fixed) = term.partition(Expr::has_variables);
    let degree: Rational = varying.factors.iter().map(|(_, exponent)| exponent).sum();
    let letters = varying
        .factors
        .iter()
        .filter_map(|(base, exponent)| Some((base.as_variable()?.clone(), Reverse(exponent.clone()))));
    let is_imaginary = fixed.factors.iter().any(|(base, _)| base.is(Op::Constant(longhand_syntax::Constant::I)));
    (
        Reverse(degree),
        Reverse(term.exponent_of(unknown)),
        letters.collect::<Vec<_>>(),
        is_imaginary,
        !fixed.factors.is_empty(),
    )
}

/// In the style of the terms themselves: `(3/4)x` or `3x/4`.
fn combined(group: &[Member], total: &Rational, scope: &Scope) -> Expr {
    let has_fraction_in_front = |term: &Expr| {
        let size = term.split_sign().1;
        size.is(Op::Product) && is_number(&size.args()[0]) && size.args()[0].is(Op::Fraction)
    };
    let letters = group[0].1.with_coefficient(Rational::one());
    if group.iter().any(|(term, _)| has_fraction_in_front(term)) && letters.bottom().is_one() {
        return with_coefficient(total, letters.write(Numerals::Fractions).factors(), scope);
    }
    letters.with_coefficient(total.clone()).write(scope.style.numerals)
}

fn coefficients(group: &[Member], scope: &Scope) -> Expr {
    sum(group.iter().map(|(_, term)| scope.number(&term.coefficient)))
}

fn add_coefficients(group: &[Member], total: &Rational, line: Expr, scope: &Scope) -> Rewrite {
    let numbers = coefficients(group, scope);
    let fact = equation(&numbers, scope.number(total));
    let letters = group[0].1.with_coefficient(Rational::one());
    let says = match letters.is_one() {
        true => say!("{fact}.", fact),
        false if total.is_zero() => {
            say!("The {letters} terms cancel, as {fact}.", letters = letters.write(Numerals::Fractions), fact)
        }
        false => say!("Combine the {letters} terms: {fact}.", letters = letters.write(Numerals::Fractions), fact),
    };
    let rewrite = Rewrite::new("collect-like-terms", says, line);
    if total.is_zero() || !numbers.any(&|node| node.is(Op::Fraction)) {
        return rewrite;
    }
    rewrite.then(move |work| {
        work.aside("add-fractions", &numbers, |work| work.simplify(), |_| say!("Work out {numbers}.", numbers))
            .map(drop)
    })
}
