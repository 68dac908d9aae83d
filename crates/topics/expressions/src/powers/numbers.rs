//! Powers of numbers.

use longhand_algebra::number::{exact_root, pow};
use longhand_algebra::view::{integer_value, is_number, number_value, whole_fraction};
use longhand_syntax::{Expr, Op, fraction, integer, power, product, rational, root, signed};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive};

use super::{SUMMARY, power_of_power};
use crate::fractions::cancel_factors;
use crate::roots::root_name;
use crate::terms::{as_quotient, exponent_of, factors_above_and_below, flatten, multiply_terms};
use longhand_engine::{Rewrite, Scope, cases, say};

pub(crate) fn evaluate(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [base, exponent] = expr.as_op(Op::Power)?;
    let (value, count) = (number_value(base)?, integer_value(exponent).filter(Signed::is_positive)?);
    let value = pow(&value, &count).ok()?;
    let parts = whole_fraction(base.split_sign().1);
    let result = if parts.is_some() { rational(&value) } else { scope.number(&value) };
    let sign = match (base.as_negative(), count.is_even()) {
        (None, _) => "",
        (_, true) => "An even power of a negative number is positive.",
        (_, false) => "An odd power of a negative number is negative.",
    };
    let rewrite = Rewrite::group("evaluate-power", say!("Work out {expr}.", expr).then(sign));
    let rewrite = match (parts, count.to_usize()?) {
        (Some((top, bottom)), _) => {
            let raised = fraction(power(integer(top), exponent), power(integer(bottom), exponent));
            let says = say!("Raise the top and the bottom to the power {exponent}.", exponent);
            rewrite.step(says, signed(value.is_negative(), raised))
        }
        (None, count @ 2..=6) => {
            let repeated = product(std::iter::repeat_n(base, count));
            rewrite.step(say!("{expr} means {repeated}.", expr, repeated), repeated)
        }
        _ => rewrite,
    };
    Some(rewrite.step(say!("That comes to {result}.", result), result).summary(SUMMARY))
}
cases!(evaluate: "(-2)^3" => "-8", "(2/5)^2" => "4/25", "0.2^2" => "0.04", "2^(-1)" => None, "x^2" => None);

pub(crate) fn negative_exponent_of_a_number(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let [base, exponent] = expr.as_op(Op::Power)?;
    let size = exponent.as_negative().filter(|size| is_number(base) && is_number(size))?;
    let below = if *size == integer(1) { base.clone() } else { power(base, size) };
    Some(Rewrite::new("make-exponent-positive", "A negative exponent means one over the power.", fraction(1, below)))
}
cases!(negative_exponent_of_a_number: "3^(-4)" => "1/3^4", "5^(-1)" => "1/5", "2^(-x)" => None);

pub(crate) fn fractional_exponent_of_a_number(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let [base, exponent] = expr.as_op(Op::Power)?;
    let (value, share) =
        (number_value(base)?, number_value(exponent).filter(|share| share.is_positive() && !share.is_integer())?);
    let index = share.denom().to_u32().filter(|index| *index <= 1000)?;
    // `6^(5/6)` is easier to read than the sixth root of 7776.
    (share.numer().is_one() || index == 2 || exact_root(&value, index).is_some()).then_some(())?;
    let radical = root(base, integer(index));
    let (says, line) = match share.numer().is_one() {
        true => {
            (say!("The exponent {exponent} means the {root_name}.", exponent, root_name = root_name(index)), radical)
        }
        false => (
            say!(
                "In the exponent {share}, {index} gives the root and {numerator} gives the power.",
                share = rational(&share),
                index,
                numerator = share.numer()
            ),
            power(radical, integer(share.numer())),
        ),
    };
    Some(Rewrite::new("write-power-as-root", says, line))
}
cases!(fractional_exponent_of_a_number: "25^(3/2)" => "sqrt(25)^3", "8^(1/3)" => "cbrt(8)", "6^(5/6)" => None);

/// Uses the laws of exponents on powers of one number, in place of working each power out.
pub(crate) fn combine_powers_of_a_number(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let is_power_of_a_number =
        |factor: &Expr| factor.as_op(Op::Power).is_some_and(|[base, exponent]| is_number(base) && is_number(exponent));
    let repeats = |first: &[Expr], second: &[Expr]| {
        let mut powers = first.iter().filter(|factor| is_power_of_a_number(factor));
        powers.any(|own| {
            second.iter().any(|other| !other.is_same_node(own) && other.is(Op::Power) && other.base() == own.base())
        })
    };
    scope.style.combine_powers.then_some(())?;
    match expr.split_sign().1.parts() {
        (Op::Power, [base, exponent]) if expr.is(Op::Power) && is_power_of_a_number(base) && is_number(exponent) => {
            power_of_power(expr, scope)
        }
        (Op::Product, _) if repeats(&flatten(expr), &flatten(expr)) => multiply_terms(expr, scope),
        (Op::Fraction, _) => {
            let (_, top, bottom) = as_quotient(expr)?;
            if let Some(rewrite) = write_first_power(expr) {
                return Some(rewrite.followed_by(|work| work.apply(cancel_factors).map(drop)));
            }
            let is_tidy = |side: &Expr| side.as_negative().is_none() && !repeats(&flatten(side), &flatten(side));
            (is_tidy(top) && is_tidy(bottom) && repeats(&flatten(top), &flatten(bottom)))
                .then(|| cancel_factors(expr, scope))?
        }
        _ => None,
    }
}
cases!(combine_powers_of_a_number: "2^8/2^2" => "2^6", "3^2 * 3^5" => "3^7", "(2^3)^2" => "2^6", "2^3 * 3^2" => None,
    "7/7^6" => "1/7^5", "7^2/7" => None);

/// In `7/7^6`, shows that the 7 is a power too. A square or a cube is as quick to work out.
fn write_first_power(expr: &Expr) -> Option<Rewrite> {
    let (is_negative, top, bottom) = as_quotient(expr)?;
    let is_high_power_of = |side: &Expr, number: &Expr| {
        number.args().is_empty()
            && number_value(number).is_some_and(|value| value > One::one())
            && side.base() == number
            && integer_value(&exponent_of(side)).is_some_and(|count| count > 3.into())
    };
    let (index, number) = [(top, bottom), (bottom, top)]
        .into_iter()
        .enumerate()
        .find_map(|(index, (own, other))| is_high_power_of(other, own).then_some((index, own)))?;
    let line = signed(is_negative, expr.split_sign().1.with_part(&[index], power(number, 1)));
    Some(Rewrite::new("use-one-base", say!("Write {number} as {power}.", number, power = power(number, 1)), line))
}

/// Writes `4^x` and 8 as powers of 2, so that they combine with `2^x`.
pub(crate) fn use_one_base(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let factors = factors_above_and_below(expr);
    let simplest = |factor: &Expr| {
        let number = number_value(factor.base()).filter(|number| number.is_integer() && *number > One::one())?;
        Some(longhand_algebra::number::as_power(&number))
    };
    let is_exponential = |factor: &&Expr| factor.is(Op::Power) && factor.args()[1].has_variables();
    let shares = |base: &_| factors.iter().filter_map(simplest).filter(|(own, _)| own == base).count() > 1;
    let (base, _) = factors.iter().filter(is_exponential).filter_map(simplest).find(|(base, _)| shares(base))?;
    let line = expr.replace(&|node| {
        factors.contains(node).then_some(())?;
        let Some((_, count)) = simplest(node).filter(|(own, _)| *own == base) else { return Some(node.clone()) };
        Some(power(rational(&base), scope.simplified(&product([integer(count), exponent_of(node)]))?))
    });
    let rewrite = Rewrite::new("use-one-base", say!("Write each as a power of {base}.", base), line);
    Some(rewrite.followed_by(|work| {
        if as_quotient(&work.line()).is_none() {
            return work.require(&[multiply_terms]);
        }
        work.past_sign(|work| work.each_part(|work| work.apply(multiply_terms).map(drop)))?;
        work.apply(cancel_factors).map(drop)
    }))
}
cases!(use_one_base: "2^x * 4^x" => "2^(3x)", "3^(n + 2)/9" => "3^n", "2 * 2^x" => "2^(1 + x)", "3 * 2^x" => None);
