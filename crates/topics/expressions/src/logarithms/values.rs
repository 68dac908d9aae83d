//! Logarithms and powers undo each other.

use longhand_algebra::number::{as_power, whole};
use longhand_algebra::view::{Term, as_root, number_value};
use longhand_syntax::{Expr, Op, Rational, equation, integer, log, power, product, rational, sum};
use num_traits::{One, Signed, Zero};

use super::as_log;
use longhand_engine::{Rewrite, Scope, cases, say};

/// The expression as a rational power of the simplest base: `1/sqrt(8)` is 2 to the power -3/2. For 1, there is no base.
fn as_simplest_power(expr: &Expr) -> Option<(Option<Expr>, Rational)> {
    if let Some((radicand, index)) = as_root(expr) {
        return as_simplest_power(radicand).map(|(base, count)| (base, count / whole(index)));
    }
    let term = Term::of(expr);
    if !term.coefficient.is_positive() || matches!(&term.factors[..], [(base, _)] if base == expr) {
        return Some((Some(expr.clone()), Rational::one()));
    }
    let number = (!term.coefficient.is_one()).then(|| as_power(&term.coefficient));
    let mut found = number.map_or((None, Rational::zero()), |(base, count)| (Some(rational(&base)), whole(count)));
    for (factor, times) in &term.factors {
        let (base, count) = as_simplest_power(factor)?;
        if found.0.is_some() && base.is_some() && found.0 != base {
            return None;
        }
        found = (found.0.or(base), found.1 + count * times);
    }
    Some(found)
}

/// The power of `base` that `value` is, with the simplest base that they share.
fn exponent_between(base: &Expr, value: &Expr) -> Option<(Rational, Expr)> {
    let ((simplest, unit), (other, count)) = (as_simplest_power(base)?, as_simplest_power(value)?);
    ((other.is_none() || other == simplest) && !unit.is_zero()).then(|| Some((count / unit, simplest?)))?
}

pub(crate) fn undo_power(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [argument, base] = as_log(expr)?;
    let is_real = |part: &Expr| {
        !scope.is_complex()
            || !part.any(&|node| node.as_variable().is_some() || node.is(Op::Constant(longhand_syntax::Constant::I)))
    };
    is_real(expr).then_some(())?;
    if let Some([inner, exponent]) = argument.as_op(Op::Power)
        && inner == base
    {
        let says = say!("A logarithm to base {base} undoes a power of {base}, and leaves the exponent.", base);
        return Some(Rewrite::new("undo-power", says, exponent).summary("Work out the logarithms."));
    }
    let (exponent, simplest) = match argument.as_op(Op::Power) {
        Some([inner, exponent]) if number_value(exponent).is_none() => {
            let (scale, simplest) = exponent_between(base, inner)?;
            (product([&rational(&scale), exponent]), simplest)
        }
        _ => exponent_between(base, argument).map(|(count, simplest)| (rational(&count), simplest))?,
    };
    // `log(x^2, x^4)` is 1/2 for a negative x too, but the reason that follows would not be true.
    (!base.has_variables() || *base == simplest).then_some(())?;
    let fact = equation(power(base, &exponent), argument);
    let as_power =
        |number: &Expr| Some(equation(number, power(&simplest, rational(&exponent_between(&simplest, number)?.0))));
    let is_hidden =
        *base != simplest && argument != base && *argument != integer(1) && exponent_between(base, argument).is_some();
    let is_plain = number_value(&exponent).is_some_and(|count| count.is_integer())
        && number_value(base).is_some_and(|own| own.is_integer());
    let powers: Vec<Expr> = [base, argument].into_iter().filter_map(as_power).collect();
    let reason = match is_hidden && !is_plain && powers.len() == 2 {
        true => say!(
            "In powers of {simplest}, {powers}. Divide the exponent of the number by that of the base.",
            simplest,
            powers
        ),
        false => longhand_engine::Sentence::default(),
    };
    let rewrite = Rewrite::group(
        "evaluate-logarithm",
        reason.then(say!("{equation}, because {fact}.", equation = equation(expr, &exponent), fact)),
    );
    let stages = [
        (say!("Write {argument} as a power of {base}.", argument, base), log(power(base, &exponent), base)),
        (say!("The logarithm is the exponent."), exponent),
    ];
    Some(rewrite.steps(expr, stages).summary("Work out the logarithms."))
}
cases!(undo_power:
    "log_2(8)" => "3", "log_4(1/8)" => "-3/2", "ln(1)" => "0", "ln(e^x)" => "x", "log(0.01)" => "-2",
    "log_b(sqrt(b))" => "1/2", "log_2(8^x)" => "3x", "log_2(6)" => None, "ln(x)" => None);

pub(crate) fn undo_logarithm(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let [base, exponent] = expr.as_op(Op::Power)?;
    let is_own_log = |factor: &Expr| as_log(factor).is_some_and(|[_, own]| own == base);
    let raised = |term: &Expr| {
        let (own, rest) = Term::of(term).partition(is_own_log);
        let [(logarithm, count)] = &own.factors[..] else { return None };
        let argument = &logarithm.args()[0];
        // `e^(x ln(2))` is how that function is often meant to be written.
        let is_wanted = count.is_one() && rest.factors.is_empty();
        is_wanted.then(|| if rest.is_one() { argument.clone() } else { power(argument, rational(&rest.coefficient)) })
    };
    let undone: Vec<Expr> = exponent.terms().iter().filter_map(raised).collect();
    let kept: Vec<&Expr> = exponent.terms().iter().filter(|term| raised(term).is_none()).collect();
    let says = say!("Raising {base} to a power undoes a logarithm to base {base}.", base);
    let rest = (!kept.is_empty()).then(|| power(base, sum(kept)));
    let line = product(undone.iter().chain(&rest));
    let spelled = product(undone.iter().map(|value| power(base, log(value, base))).chain(rest));
    let stages = [
        (say!("Use the laws of exponents and logarithms to get each logarithm by itself."), spelled),
        (say!("Each power leaves what is inside its logarithm."), line),
    ];
    (!undone.is_empty()).then(|| Rewrite::group("undo-logarithm", says).steps(expr, stages))
}
cases!(undo_logarithm: "e^(ln(3))" => "3", "2^(3log_2(x))" => "x^3", "e^(x + ln(2))" => "2e^x", "2^(ln(x))" => None);
