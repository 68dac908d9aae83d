//! Multiplying and dividing fractions, and fractions inside fractions.

use longhand_algebra::view::{in_usual_order, integer_value, is_number};
use longhand_syntax::{Expr, Op, fraction, integer, product, signed};

use super::combine;
use crate::terms::{as_quotient, flatten, over};
use longhand_engine::{Rewrite, Scope, Work, cases, say};

pub(crate) fn multiply(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let factors = flatten(expr);
    let is_fraction = |factor: &Expr| factor.split_sign().1.is(Op::Fraction);
    let all_numbers = factors.iter().all(is_number);
    // A number in front of letters, as in `(2/3)x`, is fine as it is.
    (factors.len() > 1 && factors.iter().any(|factor| is_fraction(factor) && (all_numbers || !is_number(factor))))
        .then_some(())?;
    (!expr.split_sign().1.factors().contains(&integer(1))).then_some(())?;
    let negatives = factors.iter().filter(|factor| factor.as_negative().is_some()).count();
    let side = |index: usize| {
        let parts =
            factors.iter().map(|factor| factor.split_sign().1).filter_map(|size| match size.as_op::<2>(Op::Fraction) {
                Some(sides) => Some(&sides[index]),
                None => (index == 0).then_some(size),
            });
        product(in_usual_order(parts.flat_map(flatten).filter(|part| *part != integer(1)).collect()))
    };
    let signs = match negatives {
        0 => "",
        count if count % 2 == 1 => "The result is negative.",
        _ => "The minus signs cancel in pairs.",
    };
    let is_negative = negatives % 2 == 1;
    let line = signed(is_negative, fraction(side(0), side(1)));
    let fractions = factors.iter().filter(|factor| is_fraction(factor)).count();
    if all_numbers
        && fractions > 1
        && !scope.givens.problem.has_variables()
        && cancel_across(line.split_sign().1, scope).is_some()
    {
        let says = say!("Write one fraction, and cancel before you multiply.").then(signs);
        let cancelled = Rewrite::group("multiply-fractions", says).step("Write one fraction.", line);
        return Some(cancelled.then(|work| work.past_sign(|work| work.repeat(&[cancel_across]))).followed_by(|work| {
            let multiply_each_side = |work: &mut Work| work.past_sign(|work| work.each_part(Work::tidy));
            work.gather("multiply-fractions", "Multiply what is left.", multiply_each_side)
        }));
    }
    let says = match fractions {
        1 => say!("Multiply into the numerator, and keep the denominator.").then(signs),
        _ => say!("Multiply the numerators, and multiply the denominators.").then(signs),
    };
    let rewrite = Rewrite::group("multiply-fractions", says).step("Write one fraction.", line);
    let has_sums = expr.any(&|node| node.is(Op::Sum));
    let multiply_each_side = move |work: &mut Work| if has_sums { Ok(()) } else { work.each_part(Work::tidy) };
    Some(rewrite.then(move |work| work.past_sign(multiply_each_side)).summary("Multiply the fractions."))
}
cases!(multiply: "(3/4)(-8/9)" => "-2/3", "(2/3)(4/5)" => "8/15", "(1/x)(x + 1)" => "(x + 1)/x", "(2/3)x" => None);

/// Divides one number above the bar and one below it by their common factor.
fn cancel_across(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let [mut tops, mut bottoms] = expr.as_op(Op::Fraction)?.each_ref().map(|side| side.factors().to_vec());
    for (above, below) in (0..tops.len()).flat_map(|above| (0..bottoms.len()).map(move |below| (above, below))) {
        let (top, bottom) = (integer_value(&tops[above])?, integer_value(&bottoms[below])?);
        let common = num_integer::Integer::gcd(&top, &bottom);
        if common > 1.into() {
            let says = say!("Divide {top} above and {bottom} below by {common}.", top, bottom, common);
            (tops[above], bottoms[below]) = (integer(top / &common), integer(bottom / common));
            return Some(Rewrite::new("reduce-fraction", says, fraction(product(tops), product(bottoms))));
        }
    }
    None
}

pub fn divide(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (is_negative, top, bottom) = as_quotient(expr)?;
    let (is_divisor_negative, divisor) = bottom.split_sign();
    let reciprocal = match divisor.as_op(Op::Fraction) {
        Some([above, below]) => over(below.clone(), above.clone()),
        None if top.split_sign().1.is(Op::Fraction) => fraction(1, divisor),
        None => return None,
    };
    let reciprocal = signed(is_divisor_negative, reciprocal);
    let says = say!("To divide by {bottom}, multiply by its reciprocal, {reciprocal}.", bottom, reciprocal);
    let rewrite = Rewrite::new("divide-fractions", says, signed(is_negative, product([top, &reciprocal])));
    Some(rewrite.followed_by(|work| work.apply(multiply).map(drop)))
}
cases!(divide: "(2/3)/(4/5)" => "5/6", "(x/y)/z" => "x/(yz)", "6 ÷ (1/2)" => "6 * 2", "2/3" => None);

/// A book turns the divisor over before it factors anything, so that all the cancelling is done at once.
pub(crate) fn invert_divisor_first(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let is_flat =
        |side: &Expr| side.args().iter().all(|part| !part.any(&|node| matches!(node.op(), Op::Fraction | Op::Divide)));
    let (Op::Divide | Op::Fraction, sides) = expr.parts() else { return None };
    sides.iter().all(|side| side.is(Op::Fraction) && is_flat(side)).then(|| divide(expr, scope))?
}
cases!(invert_divisor_first: "(2x/4) ÷ (x/3)" => "6x/(4x)", "x ÷ 3" => None);

pub(crate) fn write_as_fraction(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let [top, bottom] = expr.as_op(Op::Divide)?;
    Some(Rewrite::new("write-as-fraction", "Write the division as a fraction.", fraction(top, bottom)))
}
cases!(write_as_fraction: "3 ÷ 4" => "3/4");

/// Makes a top or a bottom that is a sum with fractions in it into one fraction, ready to divide.
pub(crate) fn flatten_nested(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (_, top, bottom) = as_quotient(expr).filter(|_| scope.style.merge_fractions || scope.style.multiply_out)?;
    let is_fraction = |factor: &Expr| factor.split_sign().1.is(Op::Fraction);
    let is_nested =
        |part: &Expr| part.is(Op::Sum) && part.args().iter().flat_map(flatten).any(|factor| is_fraction(&factor));
    let (side, index) = [top, bottom]
        .iter()
        .enumerate()
        .find_map(|(side, whole)| Some((side, whole.factors().iter().position(is_nested)?)))?;
    let whole = [top, bottom][side];
    let path: Vec<usize> = [side].into_iter().chain(whole.is(Op::Product).then_some(index)).collect();
    let nested = &whole.factors()[index];
    // Without this test, a sum that cannot be combined would be offered for ever.
    scope.outcome_of(combine, nested).filter(|combined| combined != nested)?;
    let says = if whole.is(Op::Product) {
        "Write the bracket as one fraction."
    } else {
        ["Write the top as one fraction.", "Write the bottom as one fraction."][side]
    };
    Some(
        Rewrite::group("combine-inner-fractions", says)
            .then(move |work| work.past_sign(|work| work.inside(&path, combine))),
    )
}
cases!(flatten_nested: "(x/2 + 1)/y" => "((x + 2)/2)/y", "(x + 1)/y" => None);
