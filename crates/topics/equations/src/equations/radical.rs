//! Undoing powers and roots.

use std::cmp::Ordering;

use longhand_algebra::number::{pow, whole};
use longhand_algebra::view::{Numerals, Term, as_root, number_value};
use longhand_syntax::{
    Expr, Op, Rational, Relation, Word, fraction, integer, plus_minus, power, rational, relation, root,
};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive};

use super::balance::{isolate_term, sign_condition};
use super::shape::{is_zero, isolated};
use super::tidying::{multiply_out, simplify_sides};
use longhand_engine::{Claim, Outcome, Rewrite, Scope, Sentence, Work, cases, say};
use longhand_expressions::roots::root_name;

/// A root or a power, as a base and an exponent.
pub(super) fn as_rational_power(expr: &Expr) -> Option<(&Expr, Rational)> {
    let as_power = || expr.as_op(Op::Power).and_then(|[base, exponent]| Some((base, number_value(exponent)?)));
    as_root(expr).map(|(radicand, index)| (radicand, whole(index).recip())).or_else(as_power)
}

fn raising(exponent: &Rational) -> Sentence {
    match exponent {
        _ if *exponent == whole(2) => "Square both sides.".into(),
        _ if *exponent == whole(3) => "Cube both sides.".into(),
        _ => say!("Raise both sides to the power {exponent}.", exponent),
    }
}

/// What is left of `positive comparison other` when the other side is too low to matter.
pub(super) fn always_above(comparison: Relation) -> Word {
    if comparison.accepts(Ordering::Greater) { Word::AllReals } else { Word::NoSolution }
}

/// For a power or a root that stands alone.
pub(super) fn undo_power(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (left, comparison, value) = isolated(line, scope)?;
    let Some((base, exponent)) = as_rational_power(left) else { return undo_general_power(line, scope) };
    let (has_two_roots, is_even_root) = (exponent.numer().is_even(), exponent.denom().is_even());
    let is_equation = comparison == Relation::Equal;
    if !exponent.is_positive() || (has_two_roots && !is_equation) || (scope.is_complex() && exponent != whole(2)) {
        return None;
    }
    let is_never_negative = (has_two_roots || is_even_root) && !scope.is_complex();
    if is_never_negative && scope.signs(value).is_negative() {
        let outcome = if always_above(comparison) == Word::AllReals { "is always above" } else { "never reaches" };
        let says = say!("{left} cannot be negative, so it {outcome} {value}.", left, outcome, value);
        return Some(Rewrite::new("compare-with-negative", says, always_above(comparison)));
    }
    let (says, undone) = match exponent.is_integer() {
        true => (
            say!("Take the {root_name} of both sides.", root_name = root_name(exponent.to_u32()?)),
            root(value, rational(&exponent)),
        ),
        false => (raising(&exponent.recip()), power(value, rational(&exponent.recip()))),
    };
    let (says, undone, path): (_, _, &[usize]) = match has_two_roots && !is_zero(value) {
        true => (say!("{says} It can have either sign.", says), plus_minus(undone), &[1, 0]),
        false if is_even_root && !is_equation => {
            (say!("{says} Neither is negative, so their order stays.", says), undone, &[1])
        }
        false => (says, undone, &[1]),
    };
    let needed = sign_condition(value, Relation::GreaterOrEqual, scope).filter(|_| is_never_negative);
    let rule = if exponent.is_integer() { "take-roots" } else { "raise-sides" };
    let rewrite = Rewrite::group(rule, says).provided(needed);
    let rewrite = rewrite.step(say!("On the left, that leaves {base}.", base), relation(base, comparison, undone));
    Some(rewrite.then(move |work| work.inside(path, multiply_out)))
}
cases!(undo_power:
    "(x + 2)^2 = 9" => "x + 2 = ±3",
    "x^2 = -4" => "no solution",
    "solve x^2 = -4 over the complex numbers" => "x = ±2i",
    "x^3 = -8" => "x = -2",
    "sqrt(x - 7) = 5" => "x - 7 = 25",
    "sqrt(x) = -2" => "no solution",
    "x^(2/3) = 4" => "x = ±8",
    "sqrt(x) < 3" => "x < 9",
    "x^2 < 4" => None,
    "sqrt(x) = x" => None,
);

/// `x^n = c`, where `n` is a letter or irrational, and so the base is positive.
fn undo_general_power(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (left, Relation::Equal, value) = isolated(line, scope)? else { return None };
    let [base, exponent] = left.as_op(Op::Power).filter(|[_, exponent]| !scope.has_unknown(exponent))?;
    if scope.is_complex() || scope.signs(value).is_nonpositive() {
        return None;
    }
    let needed = [relation(value, Relation::Greater, 0), relation(exponent, Relation::NotEqual, 0)];
    let undone = relation(base, Relation::Equal, power(value, fraction(1, exponent)));
    let says = say!("Raise both sides to the power {fraction}.", fraction = fraction(1, exponent));
    Some(Rewrite::new("raise-sides", says, undone).provided(needed.into_iter().filter(Expr::has_variables)))
}

/// The term with each root of the unknown as a fractional power.
fn with_fractional_powers(term: &Expr, scope: &Scope) -> Term {
    let mut term = Term::of(term);
    for (base, exponent) in &mut term.factors {
        if let Some((radicand, index)) = as_root(&base.clone()).filter(|(radicand, _)| scope.has_unknown(radicand)) {
            (*base, *exponent) = (radicand.clone(), &*exponent / whole(index));
        }
    }
    term
}

/// The lowest power of the term that has no root of the unknown in it.
fn index_of(term: &Expr, scope: &Scope) -> BigInt {
    let factors = with_fractional_powers(term, scope).factors;
    let varying = factors.iter().filter(|(base, _)| scope.has_unknown(base));
    varying.fold(BigInt::one(), |index, (_, exponent)| index.lcm(&exponent.denom()))
}

pub(super) fn isolate_and_raise(work: &mut Work) -> Outcome<bool> {
    let scope = work.scope.clone();
    if work.line().as_equation().is_none() || scope.is_complex() {
        return Ok(false);
    }
    let line = work.line();
    if isolate_term(work, &|term| !index_of(term, &scope).is_one())?.is_none() {
        let has_roots = line.any(&|node| !node.is_statement() && !index_of(node, &scope).is_one());
        return Ok(has_roots && simplify_sides(work)?);
    }
    // Moving the other terms may have opened an easier way.
    Ok(work.line() != line || work.apply(raise_sides)?)
}

fn raise_sides(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let indices = line.args().iter().map(|side| index_of(side, scope));
    let index = indices.fold(BigInt::one(), |common, index| common.lcm(&index));
    if index.is_one() {
        return None;
    }
    let exponent = whole(index.clone());
    let raised = |side: &Expr| power(side, integer(index.clone()));
    let without_roots = |side: &Expr| {
        if index_of(side, scope).is_one() {
            return Some(raised(side));
        }
        let term = with_fractional_powers(side, scope);
        let factors = term.factors.iter().map(|(base, own)| (base.clone(), own * &exponent)).collect();
        Some(Term { coefficient: pow(&term.coefficient, &index).ok()?, factors }.write(Numerals::Fractions))
    };
    let cleared = line.with_args(line.args().iter().map(without_roots).collect::<Option<_>>()?);
    let (warning, claim) = match index.is_even() {
        true => ("This can add false solutions, so check at the end.", Claim::MayGain),
        false => ("", Claim::Same),
    };
    let written = Rewrite::new("raise-sides", "Write the power on both sides.", line.map_args(raised)).claiming(claim);
    let has_roots_left = cleared.any(&|node| !node.is_statement() && !index_of(node, scope).is_one());
    // A higher power of a sum with roots in it only makes more of them.
    if has_roots_left && exponent > whole(2) {
        return None;
    }
    let rewrite = Rewrite::group("raise-sides", raising(&exponent).then(warning)).with(written);
    let rewrite = rewrite.step("The power undoes the root.", cleared);
    Some(if has_roots_left { rewrite.followed_by(|work| simplify_sides(work).map(drop)) } else { rewrite })
}
cases!(raise_sides:
    "sqrt(x + 7) = x + 1" => "x + 7 = (x + 1)^2",
    "2sqrt(x) = sqrt(x + 3)" => "4x = x + 3",
    "cbrt(x) = x" => "x = x^3",
    "x = 2" => None,
);
