//! Bringing everything to one side, factoring, and setting each factor to zero.

use longhand_algebra::budget;
use longhand_algebra::number::{ratio, whole};
use longhand_algebra::poly::Poly;
use longhand_algebra::view::{Numerals, Ring, Term};
use longhand_syntax::{Expr, Op, Word, any_of, equation, gap, integer, product, rational, root};
use num_traits::{One, Signed, Zero};

use super::balance::{ISOLATING, nonzero, swap, transfer, turning, with_sides};
use super::denominators::{clear_denominators, has_letters_below};
use super::radical::undo_power;
use super::shape::{as_polynomial, cores, is_zero};
use super::tidying::{simplify_sides, tidy_sides};
use super::{quadratic, substitution};
use longhand_engine::{Method, Outcome, Rewrite, STUCK, Scope, Work, cases, declined, say};
use longhand_expressions::factoring;

/// A polynomial that takes more than this to factor is solved some other way.
const FACTORING_BUDGET: i64 = 500_000;

pub(super) const BY_FACTORING: Method = Method { id: "factoring", label: "Factoring", plan: by_factoring };
const BY_ROOTS: Method = Method { id: "roots", label: "Taking roots", plan: by_roots };
const BY_SUBSTITUTION: Method = Method { id: "substitution", label: "Substitution", plan: substitution::solve };

pub fn solve(work: &mut Work) -> Outcome<bool> {
    let (line, scope) = (work.line(), work.scope.clone());
    let viewed = line.as_equation().and_then(|_| as_polynomial(&gap(&line)?, &scope.unknown));
    let Some((_, poly)) = viewed else { return Ok(false) };
    let is_lone_power = is_lone_power(&line, &scope);
    let has_letters_below = line.args().iter().flat_map(Expr::terms).any(has_letters_below);
    if has_letters_below && !is_lone_power {
        return Ok(work.apply(clear_denominators)? || simplify_sides(work)?);
    }
    let is_product = split_zero_product(&line, &scope).is_some();
    if is_product && (poly.degree(0) > 2 || is_lone_power) {
        return work.apply(split_zero_product);
    }
    if poly.degree(0) == 2 {
        return work.choose(&quadratic::methods(&line, &poly, &scope)).map(|()| true);
    }
    let has_common_factor =
        cores(&line, &scope).iter().all(|core| *core.base() == scope.unknown) && poly.coefficient(0, 0).is_zero();
    let is_too_high_to_factor = is_lone_power && (poly.degree(0) > 6 || (scope.is_complex() && poly.degree(0) == 5));
    let options = [
        (BY_ROOTS, is_lone_power && !scope.is_complex()),
        (BY_SUBSTITUTION, !has_common_factor && substitution::gives_a_quadratic(&line, &scope)),
        (BY_FACTORING, !is_too_high_to_factor && splits(&poly, |factor| factor.degree(0) > 0)),
    ];
    let methods: Vec<Method> = options.into_iter().filter_map(|(method, applies)| applies.then_some(method)).collect();
    if !methods.is_empty() {
        return work.choose(&methods).map(|()| true);
    }
    write_in_standard_form(work)?;
    if work.line() != line || work.first(&[take_complex_roots, rule_out_real_roots])? {
        return Ok(true);
    }
    match scope.is_complex() {
        true => Err(declined(say!("I have no exact method for {line}, and I can approximate only real roots.", line))),
        false => Ok(false),
    }
}

/// Whether the unknown appears only in one power, as in `2(x + 1)^3 = 16`.
pub(super) fn is_lone_power(line: &Expr, scope: &Scope) -> bool {
    matches!(&cores(line, scope)[..], [only] if only.is(Op::Power))
}

/// Whether it is a product of two or more factors that pass the test.
pub(super) fn splits(poly: &Poly, test: impl Fn(&Poly) -> bool) -> bool {
    let count = |factors: Vec<(Poly, u32)>| {
        factors.iter().filter(|(factor, _)| test(factor)).map(|(_, count)| count).sum::<u32>()
    };
    !poly.is_zero()
        && budget::limited(FACTORING_BUDGET, || poly.factor()).is_ok_and(|factored| count(factored.factors) > 1)
}

fn by_factoring(work: &mut Work) -> Outcome {
    if split_zero_product(&work.line(), &work.scope).is_none() {
        write_in_standard_form(work)?;
        factor_left_side(work)?;
    }
    work.require(&[split_zero_product])
}

pub(super) fn factor_left_side(work: &mut Work) -> Outcome {
    let factor = |work: &mut Work| work.inside(&[0], factoring::factor);
    // The search for a root is the heart of such a problem, so it is not folded away.
    if factoring::needs_a_search(&work.line().args()[0], &work.scope) {
        return work.introduce(say!("Factor the left side."), factor);
    }
    work.group("factor-side", "Factor the left side.", factor)
}

pub(super) fn by_roots(work: &mut Work) -> Outcome {
    if !is_lone_power(&work.line(), &work.scope) {
        simplify_sides(work)?;
    }
    while tidy_sides(work)? || work.first(&ISOLATING)? {}
    // Like terms may have been on both sides, and cancelled.
    work.apply(undo_power).map(drop)
}

/// Multiplies out, and leaves zero on the right and the terms in order on the left.
pub(super) fn bring_to_one_side(work: &mut Work) -> Outcome {
    let is_expanded = |term: &Expr| Term::of(term).factors.iter().all(|(base, _)| !base.is(Op::Sum));
    let says = match work.line().args().iter().flat_map(Expr::terms).all(is_expanded) {
        true => "Bring everything to one side.",
        false if work.line().args().iter().any(is_zero) => "Multiply out, and collect like terms.",
        false => "Multiply out, and bring everything to one side.",
    };
    work.gather("bring-to-one-side", says, |work| {
        simplify_sides(work)?;
        make_right_side_zero(work)?;
        work.apply(order_terms).map(drop)
    })
}

/// Leaves zero on the right, and keeps the highest power positive if it can.
pub(super) fn make_right_side_zero(work: &mut Work) -> Outcome {
    let line = work.line();
    let leads_on_the_right = gap(&line)
        .and_then(|gap| as_polynomial(&gap, &work.scope.unknown))
        .is_some_and(|(_, poly)| poly.leading_coefficient().is_negative() && work.scope.has_unknown(&line.args()[1]));
    if leads_on_the_right || !work.scope.has_unknown(&line.args()[0]) {
        work.perform(swap(&line))?;
    }
    transfer(&work.line(), 1, |_| true).map_or(Ok(()), |rewrite| work.perform(rewrite))
}

pub(super) fn write_in_standard_form(work: &mut Work) -> Outcome {
    bring_to_one_side(work)?;
    work.apply(simplify_coefficients).map(drop)
}

/// The left side of a relation with zero, as a polynomial in the unknown and whatever else it holds.
fn left_side(line: &Expr, scope: &Scope) -> Option<(Ring, Poly)> {
    let (left, _, _) = line.as_relation().filter(|(_, _, right)| is_zero(right))?;
    let mut ring = Ring::of(std::slice::from_ref(&scope.unknown));
    let poly = ring.poly(left).filter(|poly| !poly.is_zero())?;
    Some((ring, poly))
}

fn order_terms(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (ring, poly) = left_side(line, scope)?;
    let degree = |term: &Expr| Term::of(term).exponent_of(&scope.unknown);
    let is_ordered = line.args()[0].terms().is_sorted_by(|first, second| degree(first) >= degree(second));
    let ordered = line.with_part(&[0], ring.write_descending(&poly, scope.style.numerals));
    (!is_ordered).then(|| Rewrite::new("order-terms", "Write the highest power first.", ordered))
}
cases!(order_terms:
    "x^2 - 5 - 10x = 0" => "x^2 - 10x - 5 = 0",
    "x^2 - 5 = 0" => None,
);

/// Makes the coefficients whole numbers with no common factor, and the first of them positive.
pub(super) fn simplify_coefficients(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (ring, poly) = left_side(line, scope)?;
    let divisor = poly.multiple_of(&poly.primitive()).filter(|divisor| !divisor.is_one())?;
    let turns = turning(line, divisor.is_negative());
    let (rule, says) = match divisor.is_integer() && divisor != whole(-1) {
        true => ("divide-sides", say!("Divide both sides by {divisor}.", divisor).then(turns)),
        false => (
            "multiply-sides",
            say!("Multiply both sides by {number}.", number = scope.number(&divisor.recip())).then(turns),
        ),
    };
    let left = ring.write_descending(&poly.primitive(), Numerals::Fractions);
    Some(Rewrite::new(rule, says, with_sides(line, vec![left, 0.into()], divisor.is_negative())))
}
cases!(simplify_coefficients:
    "4z^2 + 2z - 6 = 0" => "2z^2 + z - 3 = 0",
    "-x^2 + x/2 < 0" => "2x^2 - x > 0",
    "2x^2 + 1 = 0" => None,
);

pub(super) fn split_zero_product(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [left, right] = line.as_equation()?;
    let term = Term::of(if is_zero(right) { left } else { Some(right).filter(|_| is_zero(left))? });
    let (varying, fixed) = term.partition(|base| scope.has_unknown(base));
    let mut cases: Vec<Expr> = Vec::new();
    for (base, _) in varying.factors.iter().filter(|(_, exponent)| exponent.is_positive()) {
        let case = equation(base, 0);
        if !cases.contains(&case) {
            cases.push(case);
        }
    }
    let says = match (&varying.factors[..], cases.len()) {
        _ if fixed.coefficient.is_zero() => return None,
        ([], _) => return None,
        ([(_, exponent)], _) if exponent.is_one() => return None,
        (_, 0) => "A fraction is zero only when its numerator is, and this numerator never is.",
        _ if !varying.bottom().factors.is_empty() => "A fraction is zero only when its numerator is.",
        (_, 1) => "A power is zero only when its base is.",
        _ => "A product is zero when one of its factors is.",
    };
    Some(Rewrite::new("split-zero-product", says, any_of(cases)).provided(nonzero(&fixed.top(), scope)))
}
cases!(split_zero_product:
    "3x(x - 2)^2 = 0" => "x = 0 or x - 2 = 0",
    "(x - 1)/(x + 1) = 0" => "x - 1 = 0",
    "4/(x - 3) = 0" => "no solution",
    "x(x - 2) = 3" => None,
    "2(x - 2) = 0" => None,
);

/// Whether the difference of the sides factors, as that of `x e^x = 2e^x` does.
pub(super) fn has_factors(line: &Expr, scope: &Scope) -> bool {
    let mut ring = Ring::default();
    let poly = line.as_equation().and_then(|_| ring.poly(&gap(line)?));
    poly.is_some_and(|poly| splits(&poly, |factor| scope.has_unknown(&ring.write(factor))))
}

/// For equations that are not polynomials. It goes round the simplifier, whose identities could hide the factors.
pub(crate) fn factor_and_split(work: &mut Work) -> Outcome<bool> {
    if !has_factors(&work.line(), &work.scope) {
        return Ok(false);
    }
    work.attempt(|work| {
        work.apply(collect_on_the_left)?;
        factor_left_side(work)?;
        work.require(&[split_zero_product])
    })
}

pub(super) fn collect_on_the_left(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let mut ring = Ring::default();
    let poly = ring.poly(&gap(line)?)?;
    let poly = if poly.leading_coefficient().is_negative() { -&poly } else { poly };
    let collected = ring.write_descending(&poly, scope.style.numerals);
    let [left, right] = line.as_equation()?;
    let says = if is_zero(right) { "Multiply out, and collect like terms." } else { "Collect everything on one side." };
    let is_collected = |term: &Expr| Term::of(term).factors.iter().all(|(base, _)| !base.is(Op::Sum));
    let is_done = is_zero(right) && left.terms().len() == poly.term_count() && left.terms().iter().all(is_collected);
    (!is_done).then(|| Rewrite::new("bring-to-one-side", says, equation(collected, 0)))
}

fn rule_out_real_roots(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (_, poly) = left_side(line, scope).filter(|_| !scope.is_complex())?;
    (poly.variables() == [0] && poly.real_roots().ok()?.is_empty()).then(|| {
        let says = say!(
            "{part} is never zero: Sturm's theorem, which counts real roots exactly, finds none.",
            part = line.args()[0]
        );
        Rewrite::new("rule-out-real-roots", says, Word::NoSolution)
    })
}
cases!(rule_out_real_roots:
    "x^4 + x + 1 = 0" => "no solution",
    "x^4 + x - 1 = 0" => None,
);

/// `a x^n + b = 0` over the complex numbers.
fn take_complex_roots(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (_, poly) = left_side(line, scope)
        .filter(|(_, poly)| scope.is_complex() && poly.term_count() == 2 && poly.degree(0) <= 24)?;
    let coefficients = poly.coefficients(0).filter(|coefficients| !coefficients[0].is_zero())?;
    let (count, value) = (i64::from(poly.degree(0)), -&coefficients[0] / poly.leading_coefficient());
    let size = scope.simplified(&root(rational(&value.abs()), integer(count)))?;
    let root_at = |turn: i64| {
        let angle = ratio(2 * turn + i64::from(value.is_negative()), count);
        let direction = super::trig::on_unit_circle(&angle, scope)?;
        Some(equation(&scope.unknown, if size == 1.into() { direction } else { product([size.clone(), direction]) }))
    };
    let roots = (0..count).map(root_at).collect::<Option<Vec<_>>>()?;
    let says = say!(
        "The {count} roots of {value} have size {size}, and are evenly spaced round a circle.",
        count = roots.len(),
        value,
        size
    );
    Some(Rewrite::new("take-complex-roots", says, any_of(roots)))
}

/// The coefficients of a quadratic in standard form, highest first.
pub(super) fn quadratic_coefficients(line: &Expr, scope: &Scope) -> Outcome<[Expr; 3]> {
    let (ring, poly) = left_side(line, scope).filter(|(_, poly)| poly.degree(0) == 2).ok_or(STUCK)?;
    Ok([2, 1, 0].map(|power| ring.write(&poly.coefficient(0, power))))
}
