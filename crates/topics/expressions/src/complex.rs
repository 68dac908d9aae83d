//! What is special to complex numbers. Otherwise `i` is handled like a letter.

use longhand_algebra::view::{Term, as_root, integer_value, is_number};
use longhand_syntax::{
    Constant, Expr, Function, Op, equation, fraction, integer, negative, opposite, power, product, signed, sqrt, sum,
};
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

use super::terms::{as_quotient, flatten, with_coefficient};
use longhand_engine::{Rewrite, Scope, Sentence, Work, cases, say};

const SUMMARY: &str = "Put in the value of each power of i.";

fn is_i(expr: &Expr) -> bool {
    expr.is(Op::Constant(Constant::I))
}

/// Whether a product of numbers, letters and roots has `i` in it more than once, counting powers.
pub(crate) fn makes_a_power_of_i(term: &Expr) -> bool {
    let is_raised = term.any(&|node| node.is(Op::Power) && node.base().any(&is_i));
    (is_raised || term.nodes().filter(|node| is_i(node)).count() > 1) && !term.any(&|node| node.terms().len() > 1)
}

pub(crate) fn power_of_i(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    value_of_power(expr).map(|(says, result)| Rewrite::new("evaluate-power-of-i", says, result).summary(SUMMARY))
}
cases!(power_of_i: "i^2" => "-1", "i^35" => "-i", "i^(-1)" => "-i", "x^2" => None);

/// Takes `-3i^2` to 3 in one step.
pub(crate) fn power_of_i_in_a_term(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (is_negative, size) = expr.split_sign();
    let (power, numbers) = size.factors().split_last()?;
    (power != expr && numbers.iter().all(is_number)).then_some(())?;
    let (says, value) = value_of_power(power)?;
    let line = signed(is_negative, product(numbers.iter().chain([&value])));
    let rewrite =
        Rewrite::group("evaluate-power-of-i", says).step(say!("Put {value} in place of {power}.", value, power), line);
    Some(rewrite.then(Work::tidy).summary(SUMMARY))
}
cases!(power_of_i_in_a_term: "-3i^2" => "3", "-i^2" => "1", "2i^3" => "-2i", "3i" => None);

fn value_of_power(expr: &Expr) -> Option<(Sentence, Expr)> {
    let [i, exponent] = expr.as_op(Op::Power).filter(|[base, _]| is_i(base))?;
    let count = integer_value(exponent)?;
    let place = count.mod_floor(&4.into()).to_usize()?;
    let result = [integer(1), i.clone(), integer(-1), negative(i)][place].clone();
    let says = match count.to_i32() {
        Some(2) => say!("Use {equation}.", equation = equation(expr, &result)),
        Some(3) => {
            say!("{result}, because {reason}.", result = equation(expr, &result), reason = equation(power(i, 2), -1))
        }
        _ if place == 0 => say!(
            "The powers of {i} repeat in fours, and {count} is a multiple of 4, so {result}.",
            i,
            count,
            result = equation(expr, &result)
        ),
        _ => say!(
            "The powers of {i} repeat in fours, and {count} is {place} more than a multiple of 4, so {result}.",
            i,
            count,
            place,
            result = equation(expr, &result)
        ),
    };
    Some((says, result))
}

pub(crate) fn root_of_negative(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (radicand, 2) = as_root(expr).filter(|_| scope.is_complex())? else { return None };
    scope.signs(radicand).is_negative().then_some(())?;
    let says = say!("Take out {equation}.", equation = equation(sqrt(-1), Constant::I));
    let line = if *radicand == integer(-1) {
        Constant::I.into()
    } else {
        product([Constant::I.into(), sqrt(opposite(radicand))])
    };
    let rewrite = Rewrite::group("take-out-i", says).step("Split off the root of -1.", line).then(Work::tidy);
    Some(rewrite.summary("Write each root of a negative number with i."))
}
cases!(root_of_negative: "sqrt(-16) over the complex numbers" => "4i", "sqrt(16) over the complex numbers" => None);

pub(crate) fn modulus(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let [number] = expr.as_function(Function::Abs).filter(|[number]| !number.has_variables())?;
    let (imaginary, real): (Vec<&Expr>, Vec<&Expr>) = number.terms().iter().partition(|term| term.any(&is_i));
    let is_multiple_of_i = |term: &&Expr| {
        let (own, rest) = Term::of(term).partition(is_i);
        own.exponent_of(&Constant::I.into()).is_one() && !rest.factors.iter().any(|(base, _)| base.any(&is_i))
    };
    (!imaginary.is_empty() && imaginary.iter().all(is_multiple_of_i)).then_some(())?;
    let height = sum(imaginary.iter().map(|term| Term::of(term).partition(is_i).1.write(Default::default())));
    let says = "The size of a complex number comes from its two parts, by Pythagoras' theorem.";
    Some(Rewrite::new("take-modulus", says, sqrt(sum([power(sum(real), 2), power(height, 2)]))))
}
cases!(modulus: "abs(3 - 4i)" => "sqrt(3^2 + (-4)^2)", "abs(3)" => None);

/// Writes `(1 + 2i)/5` in the form `a + bi`.
pub(crate) fn split_parts(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (is_negative, top, bottom) = as_quotient(expr)?;
    (top.is(Op::Sum) && is_number(bottom) && !top.has_variables()).then_some(())?;
    top.args().iter().any(|term| flatten(term).iter().any(is_i)).then_some(())?;
    let divided = |term: &Expr| {
        let (is_term_negative, size) = term.split_sign();
        signed(is_negative != is_term_negative, fraction(size, bottom))
    };
    let tidied = |term: &Expr| {
        let view = Term::of(&divided(term)).merged();
        match &view.factors[..] {
            [(only, _)] if is_i(only) => with_coefficient(&view.coefficient, std::slice::from_ref(only), scope),
            _ => view.write(scope.style.numerals),
        }
    };
    let stages = [
        (say!("Divide each term by {bottom}.", bottom), sum(top.args().iter().map(divided))),
        (
            say!("Write each fraction in its lowest terms, with {i} after it.", i = Expr::from(Constant::I)),
            sum(top.args().iter().map(tidied)),
        ),
    ];
    Some(Rewrite::group("split-complex-parts", "Write the real and imaginary parts separately.").steps(expr, stages))
}
cases!(split_parts: "(4 - 2i)/5" => "4/5 - (2/5)i", "(4 - 2x)/5" => None);
