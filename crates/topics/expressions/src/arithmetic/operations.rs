//! Signs, and the four operations on numbers written in digits.

use longhand_algebra::number::{whole, within_limit};
use longhand_algebra::view::{Numerals, number_value};
use longhand_syntax::{Expr, Op, Rational, decimal, fraction, signed, sum};
use num_traits::{One, Signed, Zero};

use crate::terms::{as_quotient, flatten, signed_product};
use longhand_engine::{Rewrite, Scope, cases, say};

/// The value of a whole number or a decimal, but not of a fraction.
fn digits(expr: &Expr) -> Option<Rational> {
    number_value(expr).filter(|_| !expr.split_sign().1.is(Op::Fraction))
}

/// Any spelling of zero, such as `0.0` or `0/3`.
fn equals_zero(expr: &Expr) -> bool {
    number_value(expr).is_some_and(|value| value.is_zero())
}

pub(crate) fn resolve_double_signs(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    expr.is(Op::Sum).then_some(())?;
    let (index, says, term) = expr.args().iter().enumerate().skip(1).find_map(|(index, term)| match term.parts() {
        (Op::Sum, [inner]) => Some((
            index,
            say!("Adding {inner} is the same as subtracting {size}.", inner, size = inner.as_negative()?),
            inner,
        )),
        (Op::Negative, [inner]) => {
            let size = inner.as_negative().filter(|size| !size.is(Op::Sum))?;
            Some((index, say!("Subtracting {inner} is the same as adding {size}.", inner, size), size))
        }
        _ => None,
    })?;
    let rewrite = Rewrite::new("resolve-signs", says, expr.with_part(&[index], term.clone()));
    Some(rewrite.summary("Replace each pair of signs with one."))
}
cases!(resolve_double_signs: "2 - (-4)" => "2 + 4", "x + (-3y)" => "x - 3y", "-2 + 4" => None);

pub(crate) fn opposite(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let inner = expr.as_negative()?;
    if equals_zero(inner) {
        return Some(Rewrite::new("take-opposite", "Zero has no sign.", 0));
    }
    let size = inner.as_negative()?;
    Some(Rewrite::new("take-opposite", say!("The opposite of {inner} is {size}.", inner, size), size))
}
cases!(opposite: "-(-7)" => "7", "-0" => "0", "-x" => None);

pub(crate) fn drop_zero(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let kept: Vec<&Expr> = expr.terms().iter().filter(|term| !equals_zero(term)).collect();
    let says = match expr.terms() {
        [zero, next, ..] if equals_zero(zero) && next.as_negative().is_some() && !equals_zero(next) => {
            "Subtracting from zero gives the opposite."
        }
        _ => "Adding or subtracting zero changes nothing.",
    };
    (kept.len() < expr.terms().len()).then(|| Rewrite::new("drop-zero", says, sum(kept)))
}
cases!(drop_zero: "x + 0 - 2" => "x - 2", "x + 1" => None);

/// Adds the first two terms of a sum of numbers.
pub(crate) fn add(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let [first, second, rest @ ..] = expr.terms() else { return None };
    rest.iter().all(|term| digits(term).is_some()).then_some(())?;
    let (a, b) = (digits(first)?, digits(second)?);
    let total = decimal(&(&a + &b))?;
    let size = second.split_sign().1;
    let says = if b.is_negative() {
        say!("Subtract {size} from {first}.", size, first)
    } else {
        say!("Add {first} and {size}.", first, size)
    };
    let mut rewrite = Rewrite::new("add-numbers", says, sum([&total].into_iter().chain(rest)));
    let (large, small) = (decimal(&a.abs().max(b.abs()))?, decimal(&a.abs().min(b.abs()))?);
    if a.is_negative() && b.is_negative() {
        let fact = longhand_syntax::equation(sum([&large, &small]), total.split_sign().1);
        rewrite =
            rewrite.because(say!("Both are negative, so add their sizes and keep the minus sign: {fact}.", fact), fact);
    } else if (a.is_negative() || (&a + &b).is_negative()) && large != small {
        let fact = longhand_syntax::equation(longhand_syntax::minus(&large, &small), total.split_sign().1);
        let says = match a.is_negative() {
            true => say!("The signs differ, so subtract the sizes, {fact}, and keep the sign of the larger.", fact),
            false => say!("More is taken away than there was, so the result is negative. Its size is {fact}.", fact),
        };
        rewrite = rewrite.because(says, fact);
    }
    Some(rewrite.summary("Do each addition and subtraction in turn."))
}
cases!(add: "3 - 7 + 2" => "-4 + 2", "0.1 + 0.2" => "0.3", "-2 - 5" => "-7", "1 + 2 + x" => None);

pub(crate) fn multiply_by_zero(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let factors = flatten(expr);
    (factors.len() > 1 && factors.iter().any(equals_zero))
        .then(|| Rewrite::new("multiply-by-zero", "Anything times zero is zero.", 0))
}
cases!(multiply_by_zero: "0(x + 1)" => "0", "2x" => None);

/// Multiplies the first two factors of a product of numbers.
pub(crate) fn multiply(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let factors = flatten(expr);
    let [first, second, rest @ ..] = &factors[..] else { return None };
    rest.iter().all(|factor| digits(factor).is_some_and(|value| !value.is_one())).then_some(())?;
    let (a, b) = (digits(first)?, digits(second)?);
    let result = decimal(&within_limit(&a * &b).ok()?)?;
    let says = say!("Multiply {first} by {second}.", first, second).then(sign_rule(&a, &b));
    let line = signed_product([&[result], rest].concat());
    Some(
        Rewrite::new("multiply-numbers", says, line)
            .summary("Do each multiplication and division, from left to right."),
    )
}
cases!(multiply: "-3(-4)" => "12", "2*3*5" => "6 * 5", "1.2*3" => "3.6", "2*3x" => None);

fn sign_rule(first: &Rational, second: &Rational) -> &'static str {
    match (first.is_negative(), second.is_negative()) {
        (true, true) => "Two negatives make a positive.",
        (false, false) => "",
        _ => "The signs differ, so the result is negative.",
    }
}

pub fn divide(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (is_negative, top, bottom) = as_quotient(expr)?;
    if equals_zero(top) {
        return Some(Rewrite::new("divide-zero", "Zero divided by anything other than zero is zero.", 0));
    }
    let b = digits(bottom).filter(|b| !b.is_zero())?;
    if b.is_one() {
        return Some(Rewrite::new("divide-by-one", "Dividing by 1 changes nothing.", signed(is_negative, top)));
    }
    let dividend = if is_negative { longhand_syntax::opposite(top) } else { top.clone() };
    let a = digits(&dividend)?;
    let (quotient, has_decimals) = (&a / &b, !a.is_integer() || !b.is_integer());
    let places = |number: &Expr| if let Op::Number(digits) = number.split_sign().1.op() { digits.places() } else { 0 };
    let shifted = |places: u32| {
        let scale = whole(10).pow(places as i32);
        let says = say!("Multiply both numbers by {scale}, which moves both decimal points.", scale);
        Some((says, fraction(decimal(&(&a * &scale))?, decimal(&(&b * &scale))?)))
    };
    let wants_decimals =
        has_decimals || (scope.style.numerals == Numerals::Decimals && expr.split_sign().1.is(Op::Divide));
    let Some(result) = decimal(&quotient).filter(|_| quotient.is_integer() || wants_decimals) else {
        let (says, line) = shifted(places(top).max(places(bottom))).filter(|_| places(top) + places(bottom) > 0)?;
        return Some(Rewrite::new("clear-decimals", says, line));
    };
    let says = say!("Divide {dividend} by {bottom}.", dividend, bottom).then(sign_rule(&a, &b));
    let rewrite = match shifted(places(bottom)).filter(|_| !b.is_integer()) {
        Some((shift, line)) => {
            Rewrite::group("divide-numbers", says).step(shift, line).step("Now divide by the whole number.", result)
        }
        None => Rewrite::new("divide-numbers", says, result),
    };
    Some(rewrite.summary("Do each multiplication and division, from left to right."))
}
cases!(divide: "-42/6" => "-7", "2.04/5.1" => "0.4", "1/0.3" => "10/3", "x/1" => "x", "3/4" => None);
