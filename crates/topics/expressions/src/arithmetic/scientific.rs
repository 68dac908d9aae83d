//! Sums, products and quotients of numbers in scientific notation.

use longhand_algebra::normal::rational_value;
use longhand_algebra::number::whole;
use longhand_algebra::numeric::magnitude;
use longhand_algebra::view::{integer_value, is_number, number_value};
use longhand_syntax::{Expr, Op, Rational, decimal, fraction, integer, negative, power, product, sum};
use num_traits::{Signed, ToPrimitive, Zero};

use crate::terms::{flatten, signed_product};
use longhand_engine::{Outcome, Rewrite, STUCK, Scope, Work, cases, say};

/// Whether it is a calculation on numbers such as `3.5 * 10^4`.
pub(crate) fn is_scientific_calculation(line: &Expr) -> bool {
    let is_scientific = |node: &Expr| {
        node.is(Op::Product) && node.args().windows(2).any(|pair| is_number(&pair[0]) && ten_to(&pair[1]).is_some())
    };
    let count = line.nodes().filter(|node| ten_to(node).is_some()).count();
    let is_calculation = count > 1 || line.as_op::<2>(Op::Power).is_some_and(|[base, _]| is_scientific(base));
    is_calculation && line.any(&is_scientific) && !line.has_variables()
}

/// Works out such a calculation, and answers in the same form. Says whether it could.
pub(crate) fn in_scientific_notation(work: &mut Work) -> Outcome<bool> {
    work.attempt(|work| {
        if !work.apply(multiply_and_divide)? {
            work.simplify()?;
        }
        let value = rational_value(&work.line()).filter(|value| !value.is_zero()).ok_or(STUCK)?;
        let exponent = magnitude(&value);
        let result = written(&(value / whole(10).pow(exponent)), exponent.into()).ok_or(STUCK)?;
        if result == work.line() {
            return Ok(());
        }
        let says = "Move the decimal point to just after the first digit, and make up for it with the power of 10.";
        work.perform(Rewrite::new("write-in-scientific-notation", says, result))
    })
}

/// One number in scientific notation, written out in full.
pub(crate) fn move_decimal_point(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let [digits, scale] = expr.split_sign().1.as_op(Op::Product)?;
    let exponent = ten_to(scale).filter(|exponent| digits.args().is_empty() && (1..=60).contains(&exponent.abs()))?;
    let count = exponent.unsigned_abs() as usize;
    let places = if count == 1 { say!("1 place") } else { say!("{count} places", count) };
    let says = match exponent > 0 {
        true => say!("The exponent of 10 is positive, so move the decimal point {places} to the right.", places),
        false => say!("The exponent of 10 is negative, so move the decimal point {places} to the left.", places),
    };
    Some(Rewrite::new("move-decimal-point", says, decimal(&rational_value(expr)?)?))
}
cases!(move_decimal_point: "-8.05 * 10^-3" => "-0.00805", "4.2 * 10^3" => "4200", "4.2 * 2^3" => None);

fn ten_to(expr: &Expr) -> Option<i64> {
    let [base, exponent] = expr.as_op(Op::Power)?;
    integer_value(exponent).filter(|_| *base == integer(10))?.to_i32().map(i64::from)
}

fn written(number: &Rational, exponent: i64) -> Option<Expr> {
    Some(signed_product(vec![decimal(number)?, power(10, integer(exponent))]))
}

fn multiply_and_divide(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (is_negative, size) = expr.split_sign();
    let (mut top, bottom) = match size.parts() {
        (Op::Fraction | Op::Divide, [top, bottom]) => (flatten(top), flatten(bottom)),
        _ => (flatten(size), Vec::new()),
    };
    if is_negative {
        top[0] = longhand_syntax::opposite(&top[0]);
    }
    let [(numbers_above, tens_above), (numbers_below, tens_below)] =
        [top, bottom].map(|side| side.into_iter().partition::<Vec<Expr>, _>(|factor| ten_to(factor).is_none()));
    let value_of = |numbers: &[Expr]| numbers.iter().map(number_value).product::<Option<Rational>>();
    let number = value_of(&numbers_above)? / value_of(&numbers_below).filter(|below| below.abs().is_positive())?;
    let total = |tens: &[Expr]| tens.iter().filter_map(ten_to).sum::<i64>();
    let result = written(&number, total(&tens_above) - total(&tens_below))?;

    let over = |above: &[Expr], below: &[Expr]| {
        if below.is_empty() { product(above) } else { fraction(product(above), product(below)) }
    };
    let exponents = tens_above.iter().map(|ten| ten.args()[1].clone());
    let exponents = sum(exponents.chain(tens_below.iter().map(|ten| negative(&ten.args()[1]))));
    let [says, first_says] = match tens_below.is_empty() {
        true => {
            ["Multiply the numbers, and add the exponents of 10.", "Multiply the numbers, and write one power of 10."]
        }
        false => {
            ["Divide the numbers, and subtract the exponents of 10.", "Divide the numbers, and write one power of 10."]
        }
    };
    let grouped = product([over(&numbers_above, &numbers_below), over(&tens_above, &tens_below)]);
    let rewrite = Rewrite::group("combine-powers-of-ten", says)
        .step("Put the numbers together, and the powers of 10 together.", grouped)
        .step(first_says, signed_product(vec![decimal(&number)?, power(10, exponents)]))
        .step("Work out the exponent.", result);
    Some(rewrite)
}
cases!(multiply_and_divide:
    "(3 * 10^4)(5 * 10^-6)" => "15 * 10^(-2)", "(9 * 10^3)/(2 * 10^-1)" => "4.5 * 10^4", "2 * 10^3 + 10^2" => None);
