//! Laws that hold for any base, with the care that signs need.

use longhand_algebra::number::exact_root;
use longhand_algebra::view::{as_root, is_number, number_value};
use longhand_syntax::{
    Constant, Expr, Function, Op, Relation, abs, integer, opposite, power, product, relation, signed,
};
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use super::SUMMARY;
use crate::terms::{as_quotient, flatten, over, signed_product};
use longhand_engine::{Rewrite, Scope, Work, cases, say};

pub(crate) fn zero_exponent(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let is_zeroth = |node: &Expr| node.is(Op::Power) && number_value(&node.args()[1]).is_some_and(|own| own.is_zero());
    let has_one = |term: &&Expr| term.split_sign().1.factors().iter().any(is_zeroth);
    (is_zeroth(expr) || expr.terms().iter().filter(has_one).count() > 1).then(|| {
        let line = expr.replace(&|node| is_zeroth(node).then(|| integer(1)));
        Rewrite::new("use-zero-exponent", "Raising to the power 0 gives 1, for any base but zero.", line)
    })
}
cases!(zero_exponent: "(3x)^0" => "1", "2x^0 + y^0" => "2 * 1 + 1", "x^1" => None);

pub(crate) fn trivial_power(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [base, exponent] = expr.as_op(Op::Power)?;
    let is_one = |part: &Expr| number_value(part).is_some_and(|value| value.is_one());
    match () {
        () if is_one(exponent) => {
            Some(Rewrite::new("drop-first-power", "An exponent of 1 changes nothing.", base).summary(SUMMARY))
        }
        () if is_one(base) => Some(Rewrite::new("raise-one", "Every power of 1 is 1.", 1).summary(SUMMARY)),
        () if *base == integer(0) && scope.signs(exponent).is_positive() => {
            Some(Rewrite::new("raise-zero", "Every positive power of 0 is 0.", 0).summary(SUMMARY))
        }
        () => zero_exponent(expr, scope),
    }
}
cases!(trivial_power: "x^1" => "x", "1^n" => "1", "x^2" => None);

pub(crate) fn flip_fraction(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let [base, exponent] = expr.as_op(Op::Power)?;
    let ((is_negative, top, bottom), size) = (as_quotient(base)?, exponent.as_negative()?);
    // With the same letter above and below, cancelling comes first.
    top.variables().is_disjoint(&bottom.variables()).then_some(())?;
    let flipped = signed(is_negative, over(bottom.clone(), top.clone()));
    let line = if *size == integer(1) { flipped } else { power(flipped, size) };
    Some(Rewrite::new("flip-fraction", "Turn the fraction over, and make the exponent positive.", line))
}
cases!(flip_fraction: "(2/3)^(-2)" => "(3/2)^2", "(1/x)^(-1)" => "x", "(2/3)^2" => None);

pub(crate) fn power_of_negative(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [base, exponent] = expr.as_op(Op::Power)?;
    let size = base.as_negative().filter(|size| !is_number(size))?;
    let count =
        number_value(exponent).filter(|count| count.is_integer() || (count.denom().is_odd() && !scope.is_complex()))?;
    let is_odd = count.numer().is_odd();
    let says = if is_odd { "An odd power keeps the minus sign." } else { "An even power loses the minus sign." };
    Some(Rewrite::new("raise-negative", says, signed(is_odd, power(size, exponent))).summary(SUMMARY))
}
cases!(power_of_negative: "(-x)^2" => "x^2", "(-2x)^3" => "-(2x)^3", "(-x)^(1/2)" => None);

pub(crate) fn power_of_power(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [inner, outer] = expr.as_op(Op::Power).filter(|_| scope.style.combine_powers)?;
    let [base, first] = inner.as_op(Op::Power)?;
    let (m, n) = (number_value(first), number_value(outer));
    let is_safe = n.as_ref().is_some_and(|n| n.is_integer()) || scope.signs(base).is_nonnegative();
    (is_safe || !scope.is_complex()).then_some(())?;
    let hides_sign = !is_safe && m.as_ref().is_some_and(|m| m.numer().is_even());
    let says = "For a power of a power, multiply the exponents.";
    let (says, base, needed) = match (m, n) {
        (Some(m), Some(n)) if hides_sign && n.denom().is_even() && (&m * &n).numer().is_odd() => (
            say!("{says} An even root is never negative, so the base needs absolute value bars.", says),
            abs(base),
            None,
        ),
        (_, None) if hides_sign && base.has_variables() => {
            (says.into(), base.clone(), Some(relation(base, Relation::Greater, 0)))
        }
        (_, None) if hides_sign => return None,
        _ => (says.into(), base.clone(), None),
    };
    let rewrite = Rewrite::group("multiply-exponents", says).provided(needed);
    let rewrite = rewrite.step("Write the product of the exponents.", power(base, product([first, outer])));
    Some(rewrite.then(|work| work.inside(&[1], Work::expand)).summary(SUMMARY))
}
cases!(power_of_power:
    "(x^3)^(-4)" => "x^(-12)", "(2^a)^b" => "2^(ab)", "(x^2)^(1/2)" => "abs(x)^1", "(x^4)^(1/2)" => "x^2", "x^(2^3)" => None);

pub(crate) fn power_of_product(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [base, exponent] = expr.as_op(Op::Power)?;
    (matches!(base.op(), Op::Product | Op::Fraction) && !is_number(base)).then_some(())?;
    let factors: Vec<Expr> =
        if base.is(Op::Fraction) { base.args().iter().flat_map(flatten).collect() } else { flatten(base) };
    let count = number_value(exponent);
    if !count.as_ref().is_some_and(|count| count.is_integer()) {
        // Where the product is defined and all its factors but one are not negative, neither is that one.
        let doubtful = factors.iter().filter(|factor| !scope.signs(factor).is_nonnegative()).count();
        let is_odd_root = count.as_ref().is_some_and(|count| count.denom().is_odd());
        (doubtful == 0 || (!scope.is_complex() && (doubtful == 1 || is_odd_root))).then_some(())?;
    }
    if let Some(index) = count.and_then(|count| count.denom().to_u32()).filter(|index| *index > 1) {
        let comes_out = |factor: &Expr| {
            number_value(factor).map_or(factor.is(Op::Power), |value| exact_root(&value, index).is_some())
        };
        factors.iter().any(comes_out).then_some(())?;
    }
    let raise = |part: &Expr| if *part == integer(1) { part.clone() } else { power(part, exponent) };
    let says = if base.is(Op::Fraction) { "the top and the bottom" } else { "each factor" };
    let says = say!("Raise {says} to the power {exponent}.", says, exponent);
    Some(Rewrite::new("distribute-exponent", says, base.map_args(raise)).summary(SUMMARY))
}
cases!(power_of_product:
    "(2x)^3" => "2^3 x^3", "(x/y)^2" => "x^2/y^2", "(9x)^(1/2)" => "9^(1/2) x^(1/2)", "(x^3 y^3)^(1/2)" => None);

/// In `(-3sqrt(20))^2` the square will undo the root, so the root is not worth simplifying first.
pub(crate) fn reach_a_root(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [base, exponent] = expr.as_op(Op::Power)?;
    let is_undone = |factor: &Expr| as_root(factor).is_some_and(|(_, index)| *exponent == integer(index));
    flatten(base)
        .iter()
        .any(is_undone)
        .then(|| power_of_negative(expr, scope).or_else(|| power_of_product(expr, scope)))?
}
cases!(reach_a_root: "(-sqrt(20))^2" => "sqrt(20)^2", "(3sqrt(8))^2" => "3^2 sqrt(8)^2", "(3sqrt(8))^3" => None);

pub(crate) fn even_power_of_abs(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [base, exponent] = expr.as_op(Op::Power)?;
    let [inner] = base.as_function(Function::Abs).filter(|_| !scope.is_complex())?;
    number_value(exponent).filter(|count| count.numer().is_even())?;
    Some(Rewrite::new(
        "drop-bars",
        "An even power is never negative, so it needs no absolute value bars.",
        power(inner, exponent),
    ))
}
cases!(even_power_of_abs: "abs(x)^2" => "x^2", "abs(x)^3" => None);

/// Moves each factor with a negative exponent across the fraction bar.
pub(crate) fn positive_exponents(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    scope.style.positive_exponents.then_some(())?;
    // `e^(-x)` and `2^(-x)` are the usual way to write those functions.
    let moves = |factor: &Expr| {
        factor.as_op(Op::Power).is_some_and(|[base, exponent]| {
            let is_exponential = exponent.has_variables() && (is_number(base) || base.is(Op::Constant(Constant::E)));
            exponent.as_negative().is_some() && !is_exponential
        })
    };
    let (is_negative, top, bottom) = match as_quotient(expr) {
        Some((is_negative, top, bottom)) => (is_negative, flatten(top), flatten(bottom)),
        None => (expr.as_negative().is_some(), flatten(expr.split_sign().1), Vec::new()),
    };
    let moved: Vec<&Expr> = top.iter().chain(&bottom).filter(|factor| moves(factor)).collect();
    let says = match &moved[..] {
        [] => return under_a_root(expr, scope),
        [only] if *only == expr => say!("A negative exponent means one over the power."),
        [only] => say!("Move {only} across the fraction bar, which makes its exponent positive.", only),
        _ => say!("Move {moved} across the fraction bar, which makes their exponents positive.", moved),
    };
    let turned = |factor: &Expr| match opposite(&factor.args()[1]) {
        size if size == integer(1) => factor.base().clone(),
        size => power(factor.base(), size),
    };
    let side = |own: &[Expr], other: &[Expr]| {
        let kept = own.iter().filter(|factor| !moves(factor) && **factor != integer(1)).cloned();
        signed_product(kept.chain(other.iter().filter(|factor| moves(factor)).map(turned)).collect())
    };
    let line = signed(is_negative, over(side(&top, &bottom), side(&bottom, &top)));
    Some(Rewrite::new("make-exponent-positive", says, line))
}
cases!(positive_exponents:
    "-3x^(-2) y" => "-3y/x^2", "a^(-1)/b^(-3)" => "b^3/a", "sqrt(x^(-3))" => "sqrt(1/x^3)", "e^(-x)" => None);

/// Where a power of a number or of a plain term would otherwise become a fraction inside a fraction.
pub(crate) fn turn_over_first(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let is_plain = |factor: &Expr| factor.split_sign().1.args().is_empty();
    let makes_a_fraction = |factor: &Expr| {
        factor.as_op(Op::Power).is_some_and(|[base, exponent]| {
            let has_number = flatten(base).iter().any(is_number) && flatten(base).iter().all(is_plain);
            has_number && exponent.as_negative().and_then(number_value).is_some_and(|count| count.is_integer())
        })
    };
    let factors = crate::terms::factors_above_and_below(expr);
    let is_repeated = |factor: &Expr| factors.iter().filter(|other| other.base() == factor.base()).count() > 1;
    let is_wanted = match expr.op() {
        Op::Fraction => factors.iter().any(makes_a_fraction) && !factors.iter().any(is_repeated),
        _ => makes_a_fraction(expr) && *expr == scope.givens.problem,
    };
    is_wanted.then(|| positive_exponents(expr, scope))?
}
cases!(turn_over_first:
    "(-5y)^(-1)" => "1/(-5y)", "1/3^(-2)" => "3^2", "2^3/(3a)^(-2)" => "2^3(3a)^2", "2^(-3)/2^5" => None);

/// In `n^(2/6) n^(4/6)` the exponents add as they are, and reducing them first is a detour.
pub(crate) fn add_like_exponents(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [left, right] = expr.as_op(Op::Product)?;
    let ([first_base, first], [second_base, second]) = (left.as_op(Op::Power)?, right.as_op(Op::Power)?);
    let (first_bottom, second_bottom) = (as_quotient(first)?.2, as_quotient(second)?.2);
    (first_base == second_base
        && first_base.as_variable().is_some()
        && first_bottom == second_bottom
        && is_number(first)
        && is_number(second))
    .then(|| crate::terms::multiply_terms(expr, scope))?
}
cases!(add_like_exponents: "n^(2/6) n^(4/6)" => "n", "n^(1/2) n^(1/3)" => None);

fn under_a_root(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    if as_root(expr).is_none() && !matches!(expr.op(), Op::Negative | Op::Product | Op::Fraction) {
        return None;
    }
    let index = expr.args().iter().position(|part| positive_exponents(part, scope).is_some())?;
    let rewrite = Rewrite::group("make-exponent-positive", "Make the exponents under the root positive.");
    Some(rewrite.then(move |work| work.inside(&[index], |work| work.apply(positive_exponents).map(drop))))
}
