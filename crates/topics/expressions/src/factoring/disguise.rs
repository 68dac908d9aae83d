//! Powers with letters in their exponents, seen as whole powers of one thing.

use longhand_algebra::view::{Numerals, Ring, Term};
use longhand_syntax::{Expr, Op, power, rational};
use num_traits::One;

use super::{PATTERNS, common};
use longhand_engine::{Rewrite, Scope, cases};

/// With `e^(2x)` as `(e^x)^2`.
pub(crate) fn with_powers_exposed(expr: &Expr) -> Expr {
    expr.replace(&|node| {
        if matches!(node.op(), Op::Function(_)) {
            return Some(node.clone());
        }
        let [base, exponent] = node.as_op(Op::Power)?;
        let term = Some(Term::of(exponent)).filter(|term| !term.factors.is_empty())?;
        let is_multiple =
            term.coefficient.is_integer() && term.coefficient > One::one() && term.coefficient.numer().bits() < 6;
        is_multiple.then(|| {
            power(
                power(base, term.with_coefficient(One::one()).write(Numerals::Fractions)),
                rational(&term.coefficient),
            )
        })
    })
}

pub(super) fn expose_powers(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let line = Some(with_powers_exposed(expr)).filter(|line| line != expr)?;
    let factors = Ring::default().poly(&line)?.is_irreducible() == Ok(false);
    let mut rules =
        [common::take_out_common_factor as longhand_engine::Rule].into_iter().chain(PATTERNS.iter().copied());
    let next = rules.find(|rule| factors && rule(&line, scope).is_some())?;
    let rewrite = Rewrite::new("write-as-power-of-power", "Write each power as a power of the simplest one.", line);
    Some(rewrite.followed_by(move |work| work.require(&[next])))
}
cases!(expose_powers: "e^(2x) - 1" => "(e^x + 1)(e^x - 1)", "e^(2x) + 1" => None, "x^2 - 1" => None);
