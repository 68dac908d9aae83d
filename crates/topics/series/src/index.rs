//! Formulas in a letter that counts, and the symbols for their terms.

use longhand_algebra::standard::{positive_first, with_standard};
use longhand_algebra::view::{Numerals, Ring};
use longhand_objects::prelude::*;

/// No exercise counts further, and sums of places this size stay within an `i64`.
const FURTHEST_PLACE: i64 = 1_000_000_000_000;

/// What the reader puts in place of "...".
pub fn dots() -> Expr {
    variable("w_999")
}

pub fn infinity() -> Expr {
    Constant::Infinity.into()
}

pub fn whole(number: &Expr) -> Option<i64> {
    rational_value(number)?
        .as_small()
        .filter(|(top, bottom)| *bottom == 1 && top.abs() <= FURTHEST_PLACE)
        .map(|own| own.0)
}

pub fn at(formula: &Expr, n: &Expr, place: i64) -> Expr {
    formula.substitute(n, &integer(place))
}

/// `a_5`, or `a_n`.
pub fn symbol(name: &str, place: impl std::fmt::Display) -> Expr {
    variable(&format!("{name}_{place}"))
}

/// `a_(n-1)`.
pub fn shifted_symbol(name: &str, n: &Expr, shift: i64) -> Expr {
    if shift == 0 { symbol(name, n) } else { variable(&format!("{name}_({n}{shift:+})")) }
}

/// The name, the counting letter if there is one, and the number of `a_5`, `a_n` or `a_(n-1)`.
pub fn subscript(symbol: &Expr) -> Option<(&str, Option<Expr>, i64)> {
    let (name, place) = symbol.as_variable()?.split_once('_')?;
    if let Ok(place) = place.parse() {
        return (place <= FURTHEST_PLACE).then_some((name, None, place));
    }
    let (letter, shift) = place.trim_matches(['(', ')']).split_at_checked(1)?;
    Some((name, Some(variable(letter)), if shift.is_empty() { 0 } else { shift.parse::<i8>().ok()?.into() }))
}

/// Whether it speaks of terms or functions that it does not define.
pub fn has_unknown_terms(formula: &Expr) -> bool {
    formula.has_calls() || formula.any(&|node| node.as_variable().is_some_and(|name| name.contains('_')))
}

pub fn numerals_of(maths: &Expr) -> Numerals {
    let has_point = maths.any(&|node| matches!(node.op(), Op::Number(number) if number.places() > 0));
    if has_point { Numerals::Decimals } else { Numerals::Fractions }
}

/// With like factors merged, and nothing multiplied out.
pub fn neat(maths: &Expr) -> Expr {
    let numerals = numerals_of(maths);
    rational_value(maths).map_or_else(
        || with_standard(numerals, |own| own.write(&positive_first(own.terms(maths)))),
        |value| numerals.write(&value),
    )
}

/// Multiplied out, if it is a polynomial.
pub fn collected(maths: &Expr) -> Expr {
    let mut ring = Ring::default();
    ring.poly(maths).map_or(maths.clone(), |poly| ring.write_as(&poly, numerals_of(maths)))
}

/// The coefficients of a polynomial in the letter, from the constant up. They may hold other letters.
pub fn coefficients(formula: &Expr, n: &Expr) -> Option<Vec<Expr>> {
    const HIGHEST_DEGREE: u32 = 30;
    let mut ring = Ring::of(std::slice::from_ref(n));
    let poly = ring.poly(formula).filter(|poly| poly.degree(0) <= HIGHEST_DEGREE)?;
    let each = (0..=poly.degree(0)).map(|power| ring.write_as(&poly.coefficient(0, power), numerals_of(formula)));
    (!ring.unknowns()[1..].iter().any(|other| other.contains(n))).then(|| each.collect())
}

/// The constant and the slope.
pub fn as_linear(formula: &Expr, n: &Expr) -> Option<[Expr; 2]> {
    match &coefficients(formula, n)?[..] {
        [constant] => Some([constant.clone(), 0.into()]),
        others => others.to_vec().try_into().ok(),
    }
}

/// The formula with another in place of its letter, and with `2(n + 1) - 1` written as `2n + 1`.
pub fn moved(formula: &Expr, n: &Expr, place: &Expr) -> Expr {
    formula.replace(&|node| {
        (node.contains(n) && has_only(node, &[n]) && as_linear(node, n).is_some() && !node.is(Op::Fraction))
            .then(|| collected(&node.substitute(n, place)))
    })
}

/// Terms with their signs between them, and with dots for those that are left out.
pub fn written_sum(terms: &[Expr]) -> Sentence {
    let piece = |(place, term): (usize, &Expr)| {
        let (is_negative, size) = if place == 0 { (false, term) } else { term.split_sign() };
        let sign = Sentence::verbatim(if place == 0 {
            ""
        } else if is_negative {
            " - "
        } else {
            " + "
        });
        let shown = match size {
            _ if *size == dots() => Sentence::verbatim("..."),
            _ if size.is(Op::Sum) => {
                Sentence::joined(&[Sentence::verbatim("("), Sentence::of(size), Sentence::verbatim(")")], "")
            }
            _ => Sentence::of(size),
        };
        [sign, shown]
    };
    Sentence::joined(&terms.iter().enumerate().flat_map(piece).collect::<Vec<_>>(), "")
}

pub fn written_list(terms: &[Expr]) -> Sentence {
    let shown = |term: &Expr| if *term == dots() { Sentence::verbatim("...") } else { Sentence::of(term) };
    Sentence::joined(&terms.iter().map(shown).collect::<Vec<_>>(), ", ")
}

/// Takes out these nouns, which say nothing that the subject needs.
pub fn pass_over(brief: &mut Brief, names: &[&str]) {
    brief.details.retain(|detail| !detail.values.is_empty() || !names.contains(&detail.name));
    brief.wanted.retain(|name| !names.contains(&&**name));
}
