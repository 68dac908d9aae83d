//! Polynomials that fit no pattern.

use longhand_algebra::poly::Poly;
use longhand_algebra::view::{Ring, write_power};
use longhand_syntax::{Expr, Rational, equation, product, rational};
use num_traits::{One, Zero};

use crate::division::synthetic_table;
use crate::terms::with_coefficient;
use longhand_engine::{Rewrite, Scope, cases, say};

const MOST_CANDIDATES_LISTED: usize = 16;

pub(super) fn rational_root(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let mut ring = Ring::default();
    let poly = ring.poly(expr)?;
    let [x] = ring.unknowns() else { return None };
    let coefficients = poly.coefficients(0).filter(|coefficients| !coefficients[0].is_zero())?;
    let candidates = poly.root_candidates().ok()?;
    let root = candidates.iter().find(|candidate| poly.sign_at(candidate).is_ok_and(|sign| sign.is_eq()))?;
    let linear = Poly::from_coefficients([-root, Rational::one()]).primitive();
    let quotient = poly.exact_quotient(&linear).ok()??;
    let [linear, quotient] = [linear, quotient].map(|factor| ring.write_descending(&factor, scope.style.numerals));

    let (constant, leading) = (&coefficients[0], poly.leading_coefficient());
    let shape = match leading.is_one() {
        true => say!("A rational root must be a factor of {constant}", constant),
        false => say!("A rational root must be a factor of {constant} over a factor of {leading}", constant, leading),
    };
    let list =
        if candidates.len() <= MOST_CANDIDATES_LISTED { say!(": try {candidates}", candidates) } else { say!("") };
    let value = equation(expr.substitute(x, &rational(root)), 0);
    let division = match root.is_integer() {
        true => say!("Divide by {linear}. The bottom row gives the other factor.", linear),
        false => say!(
            "Divide synthetically with {root}. The bottom row, divided by {denominator}, gives the other factor.",
            root,
            denominator = root.denom()
        ),
    };
    let says = say!(
        "{shape}. Of those, {equation} makes this zero, so {linear} is a factor. Divide by it.",
        shape,
        equation = equation(x, rational(root)),
        linear
    );
    let rewrite = Rewrite::group("factor-by-rational-root", says)
        .with(Rewrite::remark("list-possible-roots", say!("{shape}{list}.", shape, list)))
        .because(say!("{root} works: {value}.", root, value), value)
        .with(
            Rewrite::new("divide-synthetically", division, product([linear, quotient]))
                .showing(synthetic_table(&coefficients, root)),
        );
    Some(rewrite)
}
cases!(rational_root: "x^3 - 7x + 6" => "(x - 1)(x^2 + x - 6)", "2x^3 + x^2 + x - 1" => "(2x - 1)(x^2 + x + 1)", "x^3 - 2" => None);

/// The last resort: school has no method for these, so the factors are given, and checked by multiplying.
pub(super) fn search(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let mut ring = Ring::default();
    let factored = ring.poly(expr)?.factor().ok()?;
    let factors = factored.factors.iter().map(|(factor, count)| {
        write_power(&ring.write_descending(factor, scope.style.numerals), &longhand_algebra::number::whole(*count))
    });
    let line = with_coefficient(&factored.constant, &factors.collect::<Vec<_>>(), scope);
    let says = "No standard pattern fits, so try brackets whose first terms, and whose last terms, multiply to the right ones.";
    Some(Rewrite::new("factor-by-trial", says, &line).then(move |work| {
        work.aside("check-by-expanding", &line, |work| work.expand(), |_| say!("Check these by multiplying out."))
            .map(drop)
    }))
}
cases!(search: "x^5 + x + 1" => "(x^2 + x + 1)(x^3 - x^2 + 1)");
