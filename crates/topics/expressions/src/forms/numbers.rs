//! A number as a decimal, a fraction, a mixed number, a percentage or in scientific notation.

use std::cell::Cell;

use longhand_algebra::normal::rational_value;
use longhand_algebra::number::whole;
use longhand_algebra::numeric::{magnitude, real_value};
use longhand_algebra::view::{integer_value, number_value, whole_fraction};
use longhand_engine::{Conclusion, Outcome, Rewrite, Scope, Sentence, Work, cases, say};
use longhand_syntax::{
    Expr, Function, Op, Precision, Rational, apply, decimal, equation, fraction, integer, plus, power, product,
    rational, signed,
};
use num_traits::{One, Signed, Zero};

use crate::fractions;

/// What a decimal that does not end is rounded to, if nobody says.
const FIGURES: u32 = 10;

/// Converts each number of the line, and says whether there was one.
pub(super) fn convert(work: &mut Work, form: &str, conclusion: &mut Conclusion) -> Outcome<bool> {
    let rule = match form {
        "decimal" => as_decimal,
        "fraction" => as_fraction,
        "mixed-number" => as_mixed_number,
        "percent" => as_percentage,
        _ => in_scientific_notation,
    };
    let (has_number, is_rational, is_endless) = (Cell::new(false), Cell::new(true), Cell::new(false));
    work.each_match(&|node| !node.is_statement(), &|work| {
        let line = work.line();
        if line.has_variables() || real_value(&line).is_none() {
            return Ok(());
        }
        has_number.set(true);
        is_rational.set(is_rational.get() && rational_value(&line).is_some());
        is_endless.set(is_endless.get() || rational_value(&line).and_then(|value| decimal(&value)).is_none());
        work.apply(rule).map(drop)
    })?;
    let has_decimals = !["fraction", "mixed-number"].contains(&form);
    if is_endless.get() && has_decimals {
        conclusion.precision = Some(Precision::Figures(FIGURES));
        if form == "decimal" && is_rational.get() {
            conclusion.forms.extend(crate::deferred::recurring_form(&work.line()));
            crate::deferred::divide_for_ever(work)?;
        }
    }
    conclusion.is_in_form = !is_endless.get() || !has_decimals;
    Ok(has_number.get() && (is_rational.get() || form == "decimal"))
}

fn as_decimal(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let result = decimal(&rational_value(expr)?).filter(|result| result != expr)?;
    let says = match whole_fraction(expr.split_sign().1) {
        Some((top, bottom)) => say!("A fraction is a division, so divide {top} by {bottom}.", top, bottom),
        None => say!("Write {expr} as an ordinary number.", expr),
    };
    let says = says.then(in_tenths(expr.split_sign().1, result.split_sign().1).unwrap_or_default());
    Some(Rewrite::new("convert-to-decimal", says, result))
}
cases!(as_decimal: "-3/8" => "-0.375", "4.2 * 10^3" => "4200", "1/3" => None, "0.5" => None);

/// The same fraction in tenths, hundredths or thousandths, which shows the digits of the decimal.
fn in_tenths(size: &Expr, result: &Expr) -> Option<Sentence> {
    let ((top, bottom), Op::Number(digits)) = (whole_fraction(size)?, result.op()) else { return None };
    let unit = whole(10).pow(digits.places() as i32);
    let scale = Some(&unit / whole(bottom)).filter(|scale| scale.is_integer() && !scale.is_one())?;
    let scaled = fraction(rational(&(whole(top) * &scale)), rational(&unit));
    Some(say!("Or multiply top and bottom by {scale}: {size} = {fact}.", scale, size, fact = equation(scaled, result)))
}

fn as_fraction(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (is_negative, size) = expr.split_sign();
    let Op::Number(number) = size.op() else { return None };
    let scale = Some(whole(10).pow(number.places() as i32)).filter(|scale| !scale.is_one())?;
    let line = signed(is_negative, fraction(rational(&(number.value() * &scale)), rational(&scale)));
    let says = say!(
        "The last digit is in the place that is worth {unit}, so write the digits over {scale}.",
        unit = scale.recip(),
        scale
    );
    Some(Rewrite::new("convert-to-fraction", says, line).followed_by(|work| work.apply(fractions::reduce).map(drop)))
}
cases!(as_fraction: "0.35" => "7/20", "-1.7" => "-17/10", "4" => None);

fn as_mixed_number(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    if let Some(rewrite) = as_fraction(expr, scope) {
        return Some(
            Rewrite::group("convert-to-fraction", "Write the decimal as a fraction.")
                .with(rewrite)
                .followed_by(|work| work.apply(as_mixed_number).map(drop)),
        );
    }
    let value = number_value(expr).filter(|value| !value.is_integer() && value.abs() > One::one())?;
    let (top, bottom) = (integer(value.numer().abs()), integer(value.denom()));
    let [wholes, left] = [value.abs().to_integer(), value.abs().fract().numer()].map(integer);
    let says = say!("{top} ÷ {bottom} is {wholes}, with {left} left over.", top, bottom, wholes, left);
    let fact = equation(&top, plus(product([&wholes, &bottom]), &left));
    let mixed = signed(value.is_negative(), Expr::new(Op::Mixed, vec![wholes, left, bottom]));
    Some(Rewrite::new("convert-mixed-number", says, mixed).because(say!("{fact}.", fact), fact))
}
cases!(as_mixed_number: "17/5" => "3 2/5", "-2.25" => "-2 1/4", "2/5" => None);

fn as_percentage(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let count = rational_value(expr)? * whole(100);
    let written = decimal(&count.abs()).unwrap_or_else(|| rational(&count.abs()));
    let fact = equation(product([expr.clone(), integer(100)]), signed(count.is_negative(), &written));
    let says = say!("Per cent means out of a hundred, so multiply by 100: {fact}.", fact);
    Some(Rewrite::new("convert-percent", says, signed(count.is_negative(), apply(Function::Percent, written))))
}
cases!(as_percentage: "3/8" => "37.5%", "-0.04" => "-4%");

pub(super) fn is_scientific(line: &Expr) -> bool {
    let is_digit = |value: Rational| value >= whole(1) && value < whole(10);
    line.split_sign().1.as_op(Op::Product).is_some_and(|[digits, scale]| {
        number_value(digits).is_some_and(is_digit)
            && scale
                .as_op(Op::Power)
                .is_some_and(|[base, exponent]| *base == integer(10) && integer_value(exponent).is_some())
    })
}

/// `300 + 40 + 5`.
pub(super) fn is_expanded(line: &Expr) -> bool {
    let has_one_digit = |term: &Expr| {
        let digits = rational_value(term).and_then(|value| decimal(&value)).map(|own| own.to_string());
        digits.is_some_and(|digits| digits.trim_matches(['0', '.']).len() == 1)
    };
    line.is(Op::Sum) && !line.any(&|node| node.is(Op::Power)) && line.terms().iter().all(has_one_digit)
}

fn in_scientific_notation(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let value = rational_value(expr).filter(|value| !value.is_zero() && !is_scientific(expr))?;
    let exponent = magnitude(&value);
    let digits = value.abs() / whole(10).pow(exponent);
    let line = product([decimal(&digits).unwrap_or_else(|| rational(&digits)), power(10, exponent)]);
    let says = say!(
        "Move the decimal point to just after the first digit that is not zero, and make up for it with {scale}.",
        scale = power(10, exponent)
    );
    Some(Rewrite::new("write-in-scientific-notation", says, signed(value.is_negative(), line)))
}
cases!(in_scientific_notation: "47000" => "4.7 * 10^4", "-0.002" => "-2 * 10^(-3)", "3 * 10^2" => None, "0" => None);
