//! The product of terms: numbers with numbers, powers with powers of the same base, roots with roots.

use longhand_algebra::number::within_limit;
use longhand_algebra::view::{as_root, in_usual_order, is_number, number_value};
use longhand_syntax::{Expr, Op, Rational, integer, power, product, root, sum};
use num_traits::{One, Signed};

use super::{exponent_of, flatten, grouped, signed_product, with_coefficient};
use longhand_engine::{Rewrite, Scope, Sentence, cases, say};

const SUMMARY: &str = "Work out each product.";

pub(crate) fn multiply_terms(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (numbers, others): (Vec<Expr>, Vec<Expr>) = flatten(expr).into_iter().partition(is_number);
    let coefficient = within_limit(numbers.iter().filter_map(number_value).product::<Rational>()).ok()?;
    let term = |factors: &[Expr]| match &numbers[..] {
        [only] if !coefficient.abs().is_one() => signed_product([std::slice::from_ref(only), factors].concat()),
        _ => with_coefficient(&coefficient, factors, scope),
    };
    let belong_together =
        |a: &Expr, b: &Expr| (scope.style.combine_powers && a.base() == b.base()) || share_a_root(a, b, scope);
    let groups = grouped(in_usual_order(others.clone()), belong_together);
    let repeated: Vec<&Vec<Expr>> = groups.iter().filter(|group| group.len() > 1).collect();
    if repeated.is_empty() && term(&others) == *expr {
        return None;
    }
    let side_by_side = groups.concat();
    if repeated.is_empty() {
        let negatives = numbers.iter().filter(|number| number.as_negative().is_some()).count();
        let only_drops_one = negatives < 2 && expr.split_sign().1.factors().contains(&integer(1));
        let says = match &numbers[..] {
            [_] | [_, _] if only_drops_one => {
                say!("Multiplying by 1 changes nothing.")
            }
            [_, _, ..] => multiplying(&numbers),
            [number] if *number == integer(-1) => say!("Bring the minus sign to the front."),
            [number] if !is_number(&flatten(expr)[0]) => say!("Write the number {number} first.", number),
            [_] if coefficient.is_negative() => say!("Bring the minus sign to the front."),
            _ => say!("A product needs no inner brackets."),
        };
        return Some(Rewrite::new("multiply-terms", says, term(&side_by_side)).summary(SUMMARY));
    }

    let joined: Vec<Expr> = groups.iter().map(|group| join(group)).collect();
    let finished: Vec<Expr> =
        joined.iter().zip(&groups).map(|(factor, group)| finish(factor, group, scope)).collect::<Option<_>>()?;
    let law = law_for(&repeated);
    let says = if numbers.len() > 1 { say!("Multiply the numbers. {law}", law) } else { law };
    let mut stages = Vec::new();
    if flatten(expr) != [&numbers[..], &side_by_side].concat() {
        stages.push((
            say!("Put factors of the same kind side by side."),
            signed_product([&numbers[..], &side_by_side].concat()),
        ));
    }
    if numbers.len() > 1 {
        stages.push((multiplying(&numbers), term(&side_by_side)));
    }
    let (joining, finishing) = match repeated.iter().filter(|group| has_one_base(group)).count() {
        0 => ("Write the product under one root.", "Multiply under the root."),
        _ if repeated.iter().all(|group| is_one_factor_repeated(group)) => {
            ("The exponent counts the equal factors.", "")
        }
        count if count == repeated.len() => {
            ("Keep the base, and write the sum of the exponents.", "Add the exponents.")
        }
        _ => ("Write one power of each base, and one root.", "Add the exponents, and multiply under the root."),
    };
    stages.extend([(joining.into(), term(&joined)), (finishing.into(), term(&finished))]);
    Some(Rewrite::group("multiply-terms", says).steps(expr, stages).summary(SUMMARY))
}
cases!(multiply_terms:
    "(3x^2 y)(-2x)" => "-6x^3 y", "x*3" => "3x", "(-x)(-y)" => "xy", "x^a x^b" => "x^(a + b)",
    "2sqrt(3) * 5sqrt(2)" => "10sqrt(6)", "y x" => None, "(2/3)x" => None, "-2x" => None);

/// A factor of -1 is mostly a bare minus sign, so it is not named as a number.
fn multiplying(numbers: &[Expr]) -> Sentence {
    match numbers {
        [first, second] if numbers.contains(&integer(-1)) => match first.split_sign().0 == second.split_sign().0 {
            true => say!("Two negatives make a positive."),
            false => say!("One minus sign goes in front of the product."),
        },
        _ => say!("Multiply {numbers}.", numbers),
    }
}

/// `sqrt(a) sqrt(b)` is `sqrt(ab)`, except for negative numbers among the complex ones.
fn share_a_root(first: &Expr, second: &Expr, scope: &Scope) -> bool {
    let (Some((a, index)), Some((b, other_index))) = (as_root(first), as_root(second)) else { return false };
    let is_simple = |radicand: &Expr| {
        !radicand.any(&|node| node.is(Op::Sum)) && (!scope.is_complex() || scope.signs(radicand).is_nonnegative())
    };
    index == other_index
        && (is_simple(a) && is_simple(b) || !scope.is_complex() && !a.has_variables() && !b.has_variables())
}

fn has_one_base(group: &[Expr]) -> bool {
    group.iter().all(|factor| factor.base() == group[0].base())
}

fn is_one_factor_repeated(group: &[Expr]) -> bool {
    group.iter().all(|factor| factor == group[0].base())
}

fn join(group: &[Expr]) -> Expr {
    let all_roots: Option<Vec<_>> = group.iter().map(as_root).collect();
    match (group, all_roots) {
        ([only], _) => only.clone(),
        _ if is_one_factor_repeated(group) => power(&group[0], integer(group.len())),
        _ if has_one_base(group) => power(group[0].base(), sum(group.iter().map(exponent_of))),
        (_, Some(roots)) => root(product(roots.iter().map(|(radicand, _)| *radicand)), integer(roots[0].1)),
        _ => product(group),
    }
}

fn finish(joined: &Expr, group: &[Expr], scope: &Scope) -> Option<Expr> {
    let part = usize::from(joined.is(Op::Power));
    match group {
        [_] => Some(joined.clone()),
        _ => match scope.simplified(&joined.args()[part])? {
            exponent if part == 1 && exponent == integer(1) => Some(joined.base().clone()),
            worked_out => Some(joined.with_part(&[part], worked_out)),
        },
    }
}

fn law_for(repeated: &[&Vec<Expr>]) -> Sentence {
    let (powers, roots): (Vec<&Vec<Expr>>, Vec<&Vec<Expr>>) = repeated.iter().partition(|group| has_one_base(group));
    let bases: Vec<&Expr> = powers.iter().map(|group| group[0].base()).collect();
    let is_plain = powers.iter().all(|group| is_one_factor_repeated(group));
    let for_powers = match is_plain {
        true => say!("Write repeated factors of {bases} as a power.", bases),
        false => say!("To multiply powers of {bases}, add the exponents.", bases),
    };
    match (powers.is_empty(), roots.is_empty()) {
        (false, true) => for_powers,
        (true, _) => say!("To multiply roots, multiply what is under them."),
        _ => say!("{for_powers} To multiply roots, multiply what is under them.", for_powers),
    }
}
