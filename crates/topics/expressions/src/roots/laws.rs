//! Roots of products, quotients, powers and other roots.

use longhand_algebra::number::{common_divisor, ratio};
use longhand_algebra::view::{Ring, Term, as_numeric_power, as_root, integer_value, is_number};
use longhand_syntax::{Expr, Op, fraction, integer, negative, power, product, rational, root, signed};
use num_integer::Integer;
use num_traits::{One, Signed};

use super::rationalize::completing_factor;
use crate::terms::{as_quotient, factors_above_and_below, flatten, multiply_terms, over};
use longhand_engine::{Rewrite, Scope, Work, cases, say};

pub(crate) fn undo_root(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let [base, exponent] = expr.as_op(Op::Power)?;
    let (radicand, index) = as_root(base)?;
    (integer_value(exponent)? == index.into()).then_some(())?;
    let says = if index == 2 { "Squaring undoes a square root." } else { "The power undoes the root." };
    Some(Rewrite::new("undo-root", says, radicand))
}
cases!(undo_root: "sqrt(x + 1)^2" => "x + 1", "cbrt(5)^3" => "5", "sqrt(5)^3" => None);

pub(crate) fn power_of_root(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [base, exponent] = expr.as_op(Op::Power)?;
    let ((radicand, index), count) = (as_root(base)?, integer_value(exponent)?);
    let (whole, left_over) = count.div_mod_floor(&index.into());
    if count.is_negative() {
        return None;
    }
    let raised = |base: &Expr, count: num_bigint::BigInt| {
        if count.is_one() { base.clone() } else { power(base, integer(count)) }
    };
    Some(match (whole.is_positive(), left_over.is_positive()) {
        (_, false) => {
            let says = say!("Every {index} factors of {base} make {radicand}.", index, base, radicand);
            Rewrite::new("raise-root", says, raised(radicand, whole))
        }
        (true, true) => {
            let says = say!(
                "Every {index} factors of {base} make {radicand}, with {left_over} left over.",
                index,
                base,
                radicand,
                left_over
            );
            Rewrite::new("raise-root", says, product([raised(radicand, whole), raised(base, left_over)]))
        }
        (false, true) if scope.is_complex() => return None,
        (false, true) => Rewrite::new(
            "raise-root",
            "Move the power under the root.",
            root(power(radicand, exponent), integer(index)),
        ),
    })
}
cases!(power_of_root: "sqrt(2)^4" => "2^2", "sqrt(x)^3" => "x sqrt(x)", "cbrt(2)^2" => "cbrt(2^2)", "sqrt(x)^n" => None);

pub(crate) fn odd_root_of_negative(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (radicand, index) = as_root(expr).filter(|(_, index)| index.is_odd())?;
    let line = negative(root(radicand.as_negative()?, integer(index)));
    Some(Rewrite::new("take-sign-out-of-root", "An odd root keeps the sign, so bring the minus sign out.", line))
}
cases!(odd_root_of_negative: "cbrt(-2x)" => "-cbrt(2x)", "sqrt(-x)" => None);

pub(crate) fn root_of_root(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (inner, outer_index) = as_root(expr).filter(|_| !scope.is_complex())?;
    let (radicand, index) = as_root(inner)?;
    Some(Rewrite::new(
        "multiply-indices",
        "For a root of a root, multiply the indices.",
        root(radicand, integer(index * outer_index)),
    ))
}
cases!(root_of_root: "sqrt(cbrt(x))" => "root(x, 6)", "sqrt(x)" => None);

pub(crate) fn root_of_fraction(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (radicand, index) = as_root(expr)?;
    let under_root = |part: &Expr| if *part == integer(1) { part.clone() } else { root(part, integer(index)) };
    let [top, bottom] = match radicand.as_op(Op::Fraction) {
        Some(sides) => sides.clone(),
        None if radicand.factors().len() > 1 && radicand.args()[0].is(Op::Fraction) => {
            let term = Term::of(radicand);
            [term.top(), term.bottom()].map(|side| side.write(scope.style.numerals))
        }
        None => return None,
    };
    let is_safe = |side: &Expr| scope.signs(side).is_nonnegative();
    let may_split = is_safe(&bottom) || (!scope.is_complex() && (index.is_odd() || scope.signs(&top).is_positive()));
    if may_split {
        let line = fraction(under_root(&top), under_root(&bottom));
        return Some(Rewrite::new("split-root", "Take the root of the top and of the bottom.", line));
    }
    // Both may be negative, so the root cannot be split until the bottom is an even power.
    let is_wanted = scope.style.rationalize && !scope.is_complex() && !radicand.any(&|node| node.is(Op::Sum));
    let factor = completing_factor(&bottom, index, scope).filter(|factor| is_wanted && *factor != integer(1))?;
    let [top, bottom] = [top, bottom].map(|side| Term::of(&side).times(&Term::of(&factor)).write(scope.style.numerals));
    let says =
        say!("Multiply top and bottom under the root by {factor}, so that the bottom has an exact root.", factor);
    let rewrite = Rewrite::group("rationalize-root", says)
        .step("Work out the new top and bottom.", under_root(&fraction(&top, &bottom)));
    let split = fraction(under_root(&top), under_root(&bottom));
    Some(rewrite.step("Take the root of the top and of the bottom.", split).then(|work| work.inside(&[1], Work::tidy)))
}
cases!(root_of_fraction: "sqrt(5/9)" => "sqrt(5)/sqrt(9)", "sqrt(x/y)" => "sqrt(xy)/abs(y)", "sqrt(x)" => None);

/// Puts a product or a quotient of roots under one root, before each is simplified by itself.
pub(crate) fn combine_roots(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let is_exact = |factor: &Expr| super::evaluate(factor, scope).is_some();
    let roots_in = |side: &Expr| -> Vec<(usize, Expr, u32)> {
        let factors = flatten(side).into_iter().enumerate().filter(|(_, factor)| !is_exact(factor));
        factors
            .filter_map(|(at, factor)| as_root(&factor).map(|(radicand, index)| (at, radicand.clone(), index)))
            .collect()
    };
    (!scope.is_complex() && matches!(expr.split_sign().1.op(), Op::Product | Op::Fraction)).then_some(())?;
    let Some((is_negative, top, bottom)) = as_quotient(expr) else {
        let roots = roots_in(expr);
        let is_plain =
            |factor: &Expr| is_number(factor) || factor.base().args().is_empty() || as_root(factor).is_some();
        let has_pair = roots.len() > 1
            && roots.iter().all(|(_, radicand, index)| *index == roots[0].2 && !radicand.any(&|node| node.is(Op::Sum)));
        return (has_pair && flatten(expr).iter().all(is_plain)).then(|| multiply_terms(expr, scope))?;
    };
    let ([(above, a, index)], [(below, b, other_index)]) = (&roots_in(top)[..], &roots_in(bottom)[..]) else {
        return None;
    };
    let mut ring = Ring::default();
    let (first, second) = (ring.ratio(a)?, ring.ratio(b)?);
    let number = common_divisor(&first.top.content(), &second.top.content());
    let shares = (number.is_integer() && !number.is_one())
        || !(&first.top * &first.bottom).gcd(&(&second.top * &second.bottom)).ok()?.is_constant();
    (index == other_index && a != b && shares).then_some(())?;
    let (mut top, mut bottom) = (flatten(top), flatten(bottom));
    top[*above] = root(fraction(a, b), integer(*index));
    bottom.remove(*below);
    let line = signed(is_negative, over(product(top), product(bottom)));
    Some(Rewrite::new("divide-roots", "To divide roots, divide what is under them.", line))
}
cases!(combine_roots: "sqrt(48)/sqrt(27)" => "sqrt(48/27)", "sqrt(6) sqrt(12)" => "sqrt(72)", "sqrt(2)/sqrt(3)" => None);

/// Different roots of one letter combine as powers.
pub(crate) fn write_as_powers(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let factors = factors_above_and_below(expr);
    let as_power = |factor: &Expr| {
        let (radicand, index) = as_root(factor).unwrap_or((factor, 1));
        let (base, count) = as_numeric_power(radicand);
        let share = count / ratio(index.into(), 1);
        let is_safe =
            base.has_variables() && (radicand == base || scope.signs(base).is_nonnegative() || index.is_odd());
        (is_safe && !share.is_integer() && !scope.is_complex()).then(|| (base.clone(), share, index))
    };
    let radicals: Vec<_> = factors.iter().filter_map(as_power).collect();
    let (letter, ..) = radicals
        .iter()
        .find(|(base, _, index)| radicals.iter().any(|(other, _, own)| other == base && own != index))?;
    let line = expr.replace(&|node| {
        let (base, share, _) = as_power(node).filter(|(base, ..)| base == letter && factors.contains(node))?;
        Some(power(base, rational(&share)))
    });
    let rewrite = Rewrite::new("write-root-as-power", say!("Write the roots of {letter} as powers.", letter), line);
    Some(rewrite.followed_by(Work::tidy))
}
cases!(write_as_powers: "sqrt(x) cbrt(x)" => "x^(5/6)", "x sqrt(x)" => None);
