//! The sum, double-angle and reciprocal formulas, used to open a function up.

use longhand_algebra::number::whole;
use longhand_algebra::view::{Numerals, Term};
use longhand_syntax::Trig::{Cos, Cot, Csc, Sec, Sin, Tan};
use longhand_syntax::{Expr, Op, equation, fraction, integer, parse, power, sum, trig};
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::{as_inverse, filled};
use crate::terms::over;
use longhand_engine::{Outcome, Rewrite, Scope, Work, cases, say};

/// Opens up the sine, cosine or tangent of each sum and each multiple.
pub fn expand(work: &mut Work) -> Outcome {
    work.everywhere(&[expand_sum, expand_multiple])
}

/// The formula for a function of a sum, and what it makes of this one.
pub(super) fn sum_formula(expr: &Expr) -> Option<(Expr, Expr)> {
    let (function, angle) = expr.as_trig()?;
    let (last, rest) = angle.terms().split_last().filter(|(_, rest)| !rest.is_empty())?;
    let (is_difference, b) = last.split_sign();
    let formula = parse(match (function, is_difference) {
        (Sin, false) => "sin(a + b) = sin(a) cos(b) + cos(a) sin(b)",
        (Sin, true) => "sin(a - b) = sin(a) cos(b) - cos(a) sin(b)",
        (Cos, false) => "cos(a + b) = cos(a) cos(b) - sin(a) sin(b)",
        (Cos, true) => "cos(a - b) = cos(a) cos(b) + sin(a) sin(b)",
        (Tan, false) => "tan(a + b) = (tan(a) + tan(b))/(1 - tan(a) tan(b))",
        (Tan, true) => "tan(a - b) = (tan(a) - tan(b))/(1 + tan(a) tan(b))",
        _ => return None,
    })
    .ok()?;
    let line = filled(&formula.args()[1], &[&sum(rest), b]);
    Some((formula, line))
}

pub fn expand_sum(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (formula, line) = sum_formula(expr).filter(|_| super::angles::quarter_turns(expr, scope).is_none())?;
    Some(Rewrite::new("use-sum-formula", say!("Use {formula}.", formula), line))
}
cases!(expand_sum: "sin(a + b)" => "sin(a) cos(b) + cos(a) sin(b)", "cos(x - 1)" => "cos(x) cos(1) + sin(x) sin(1)", "sin(x)" => None);

pub fn expand_multiple(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (function, angle) = expr.as_trig().filter(|(function, _)| matches!(function, Sin | Cos | Tan))?;
    let term = Some(Term::of(angle)).filter(|term| term.coefficient.is_integer() && !term.factors.is_empty())?;
    let count = term
        .coefficient
        .to_i32()
        .filter(|count| (2..=6).contains(count) && super::angles::Angle::of(angle).is_none())?;
    let times = |count: i32| term.with_coefficient(whole(count)).write(Numerals::Fractions);
    if count.is_odd() {
        let split = sum([times(count - 1), times(1)]);
        let (formula, line) = sum_formula(&trig(function, &split))?;
        return Some(Rewrite::new(
            "use-sum-formula",
            say!("Write {angle} as {split}, and use {formula}.", angle, split, formula),
            line,
        ));
    }
    let formulas = ["sin(2a) = 2sin(a) cos(a)", "cos(2a) = cos(a)^2 - sin(a)^2", "tan(2a) = 2tan(a)/(1 - tan(a)^2)"];
    let formula = parse(formulas[function as usize]).ok()?;
    Some(Rewrite::new(
        "use-double-angle",
        say!("Use {formula}.", formula),
        filled(&formula.args()[1], &[&times(count / 2)]),
    ))
}
cases!(expand_multiple: "sin(2x)" => "2sin(x) cos(x)", "sin(3x)" => "sin(2x) cos(x) + cos(2x) sin(x)", "sin(x/2)" => None);

/// Sums and multiples of inverse functions have exact values once they are opened up.
pub(super) fn expand_inverse_angles(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let is_known = |term: &Expr| match &Term::of(term).factors[..] {
        [(only, _)] if as_inverse(only).is_some() => Term::of(term).coefficient.is_integer(),
        _ => super::angles::Angle::of(term).is_some(),
    };
    let (_, angle) = expr.as_trig().filter(|(_, angle)| angle.any(&|node| as_inverse(node).is_some()))?;
    angle.terms().iter().all(is_known).then(|| expand_sum(expr, scope).or_else(|| expand_multiple(expr, scope)))?
}
cases!(expand_inverse_angles: "sin(2asin(3/5))" => "2sin(arcsin(3/5)) cos(arcsin(3/5))", "sin(2x)" => None);

pub(super) fn to_sine_and_cosine(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (function, angle) = expr.as_trig()?;
    let (sine, cosine) = (trig(Sin, angle), trig(Cos, angle));
    let line = match function {
        Sin | Cos => return None,
        Tan => fraction(sine, cosine),
        Cot => fraction(cosine, sine),
        Sec => fraction(1, cosine),
        Csc => fraction(1, sine),
    };
    Some(Rewrite::new("write-with-sine-and-cosine", say!("Use {equation}.", equation = equation(expr, &line)), line))
}
cases!(to_sine_and_cosine: "cot(x)" => "cos(x)/sin(x)", "sin(x)" => None);

/// Clears a sine, a cosine or a tangent out of a denominator by giving the quotient its name.
pub fn name_quotient(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let term = Some(Term::of(expr).merged()).filter(|_| expr.is(Op::Fraction))?;
    let (below, count) =
        term.bottom().factors.into_iter().find(|(base, count)| base.as_trig().is_some() && count.is_integer())?;
    let (function, angle) = below.as_trig()?;
    let partner = [(Cos, Sin, Tan), (Sin, Cos, Cot)]
        .into_iter()
        .find(|(own, other, _)| *own == function && term.exponent_of(&trig(*other, angle)) >= whole(1));
    let (above, name, count) = match partner {
        Some((_, other, name)) => (trig(other, angle), name, count.min(term.exponent_of(&trig(other, angle)).floor())),
        None => (integer(1), function.reciprocal(), count),
    };
    let quotient = over(above, below.clone());
    let raised = |base: &Expr| Term::of(&power(base, longhand_syntax::rational(&count)));
    let old = Term {
        coefficient: whole(1),
        factors: Term::of(&quotient).factors.into_iter().map(|(base, own)| (base, own * &count)).collect(),
    };
    let line = term.over(&old).times(&raised(&trig(name, angle))).write(scope.style.numerals);
    Some(Rewrite::new(
        "name-trig-quotient",
        say!("Use {equation}.", equation = equation(quotient, trig(name, angle))),
        line,
    ))
}
cases!(name_quotient: "sin(x)^2/cos(x)^2" => "tan(x)^2", "2/sin(x)" => "2csc(x)", "sin(x)/x" => None);
