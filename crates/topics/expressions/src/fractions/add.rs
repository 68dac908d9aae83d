//! Adding fractions over a common denominator.

use longhand_algebra::number::common_divisor;
use longhand_algebra::poly::Poly;
use longhand_algebra::view::{Numerals, Ring, Term, is_number};
use longhand_syntax::{Expr, Op, Rational, equation, fraction, integer, negative, product, signed, sum};
use num_traits::{One, Signed};

use crate::deferred;
use crate::terms::{as_quotient, flatten};
use longhand_engine::{Outcome, Rewrite, STUCK, Scope, Work, cases, say};

/// Writes a sum with fractions in it as one fraction.
pub fn combine(work: &mut Work) -> Outcome {
    work.apply(crate::deferred::merge_fractions).map(drop)
}

pub(crate) fn merge(sum: &Expr, scope: &Scope) -> Option<Rewrite> {
    add_numerators(sum, scope).or_else(|| use_common_denominator(sum, scope))
}

/// The reverse of adding: one fraction for each term of the top.
pub(crate) fn divide_each_term(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let [top, bottom] = expr.as_op(Op::Fraction).filter(|[top, _]| top.is(Op::Sum))?;
    let parts =
        top.args().iter().map(Expr::split_sign).map(|(is_negative, size)| signed(is_negative, fraction(size, bottom)));
    Some(Rewrite::new("divide-each-term", say!("Divide each term by {bottom}.", bottom), sum(parts)))
}
cases!(divide_each_term: "(6x - 4)/2" => "6x/2 - 4/2", "6x/2" => None);

fn shared_denominator(expr: &Expr) -> Option<&Expr> {
    let bottom = |term| as_quotient(term).map(|(_, _, bottom)| bottom);
    let first = bottom(expr.terms().first()?)?;
    (expr.terms().len() > 1 && expr.terms().iter().all(|term| bottom(term) == Some(first))).then_some(first)
}

/// Fractions that already share a denominator are added before any of them is cancelled.
pub(crate) fn add_like_fractions(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let bottom = shared_denominator(expr)?;
    let is_wanted = expr.terms().iter().all(is_number) || (scope.style.merge_fractions && needs_merging(expr));
    (is_wanted && *bottom != integer(1)).then(|| add_numerators(expr, scope))?
}
cases!(add_like_fractions: "2/8 + 3/8" => "5/8", "x/(x - 1) - 1/(x - 1)" => "(x - 1)/(x - 1)", "x/2 + y/2" => None);

pub(super) fn add_numerators(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let bottom = shared_denominator(expr)?;
    let quotients: Vec<_> = expr.terms().iter().filter_map(as_quotient).collect();
    let tops = quotients.iter().map(|(is_negative, top, _)| signed(*is_negative, *top));
    let says = match quotients[1..].iter().filter(|(is_negative, ..)| *is_negative).count() {
        0 => "Add the numerators, and keep the denominator.",
        count if count + 1 == quotients.len() => "Subtract the numerators, and keep the denominator.",
        _ => "Add and subtract the numerators, and keep the denominator.",
    };
    let rewrite = Rewrite::group("add-fractions", says)
        .step("Write the numerators over the one denominator.", fraction(sum(tops), bottom));
    Some(rewrite.then(|work| {
        work.inside(&[0], Work::expand)?;
        let is_negative = work.line().args()[0].as_negative().is_some();
        if is_negative { work.apply(super::move_signs).map(drop) } else { Ok(()) }
    }))
}

/// Whether it has a letter below its bar or a sum above, and so is more than a term with a fractional coefficient.
pub(crate) fn is_algebraic(expr: &Expr) -> bool {
    as_quotient(expr)
        .is_some_and(|(_, top, bottom)| bottom.has_variables() || top.factors().iter().any(|factor| factor.is(Op::Sum)))
}

fn needs_merging(expr: &Expr) -> bool {
    expr.terms().iter().any(is_algebraic)
}

pub(crate) fn add_algebraic(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    (scope.style.merge_fractions && needs_merging(expr)).then_some(())?;
    crate::deferred::merge_fractions(expr, scope)
}
cases!(add_algebraic:
    "1/x + 2/y" => "(y + 2x)/(xy)", "3/(x - 5) + 2/(5 - x)" => "1/(x - 5)",
    "1/(x^2 - 1) + 1/(x + 1)" => "x/((x + 1)(x - 1))", "x/2 + 1" => None);

/// A term's sign, top and bottom.
fn split(term: &Expr) -> (bool, Expr, Expr) {
    let (is_negative, size) = term.split_sign();
    match size.parts() {
        (Op::Fraction, [top, bottom]) => (is_negative, top.clone(), bottom.clone()),
        _ if size.factors().iter().any(|factor| factor.is(Op::Fraction)) => {
            let view = Term::of(size);
            (is_negative, view.top().write(Numerals::Fractions), view.bottom().write(Numerals::Fractions))
        }
        _ => (is_negative, size.clone(), integer(1)),
    }
}

fn use_common_denominator(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    (expr.terms().len() > 1 && expr.terms().iter().any(|term| split(term).2 != integer(1))).then_some(())?;
    common_denominator(expr)?;
    let factor_bottom = |work: &mut Work| match as_quotient(&work.line()) {
        Some(_) => work.past_sign(|work| work.inside(&[1], deferred::factor)),
        None => Ok(()),
    };
    let factoring = Rewrite::group("factor-denominators", "Factor the denominators.");
    Some(factoring.then(move |work| work.each_part(factor_bottom)).followed_by(|work| {
        work.perform(scale_to_common_denominator(&work.line()).ok_or(STUCK)?)?;
        work.require(&[add_numerators])
    }))
}

/// The lowest common denominator, and each term's own denominator in the same factors.
fn common_denominator(expr: &Expr) -> Option<(Term, Vec<Term>)> {
    let mut ring = Ring::default();
    let mut seen: Vec<(Poly, Expr)> = Vec::new();
    let mut common = Term::one();
    let mut bottoms = Vec::new();
    for term in expr.terms() {
        let mut bottom = Term::of(&split(term).2);
        for (base, exponent) in bottom.factors.iter_mut().filter(|(base, count)| base.is(Op::Sum) && count.is_integer())
        {
            // `5 - x` and `x - 5` are one factor, apart from the sign.
            let Some(poly) = ring.poly(base) else { continue };
            match seen.iter().find_map(|(known, written)| Some((poly.multiple_of(known)?, written))) {
                Some((scale, written)) => {
                    bottom.coefficient *= longhand_algebra::number::pow(&scale, &exponent.numer()).ok()?;
                    *base = written.clone();
                }
                None => seen.push((poly, base.clone())),
            }
        }
        let bottom = Some(bottom.merged()).filter(|bottom| bottom.coefficient.abs().is_positive())?;
        let missing = bottom.over(&common).top().factors;
        let multiple = (&common.coefficient * &bottom.coefficient).abs()
            / common_divisor(&common.coefficient, &bottom.coefficient);
        common = common.times(&Term { coefficient: Rational::one(), factors: missing }).with_coefficient(multiple);
        bottoms.push(bottom);
    }
    Some((common, bottoms))
}

fn scale_to_common_denominator(expr: &Expr) -> Option<Rewrite> {
    let (common, bottoms) = common_denominator(expr)?;
    let denominator = common.write(Numerals::Fractions);
    let mut rewrite = Rewrite::group(
        "use-common-denominator",
        say!("Write every term over {denominator}, the lowest common denominator.", denominator),
    );
    let mut terms = expr.terms().to_vec();
    for (index, own) in bottoms.iter().enumerate() {
        let (is_negative, top, bottom) = split(&terms[index]);
        let scale = common.over(own);
        let is_opposite = scale.coefficient.is_negative();
        let scale = scale.with_coefficient(scale.coefficient.abs()).write(Numerals::Fractions);
        if is_opposite {
            let fact =
                equation(&bottom, negative(own.with_coefficient(own.coefficient.abs()).write(Numerals::Fractions)));
            rewrite = rewrite.because(say!("{fact}, so that term changes its sign.", fact), fact);
        } else if bottom == denominator && terms[index].split_sign().1.is(Op::Fraction) {
            continue;
        }
        let factors = [&top, &scale].into_iter().filter(|factor| **factor != integer(1)).flat_map(flatten);
        terms[index] = signed(is_negative != is_opposite, fraction(product(factors), &denominator));
        let says = match scale == integer(1) {
            true => say!("Write the denominator {bottom} as {denominator}.", bottom, denominator),
            false => {
                say!("Multiply the top and bottom of {fraction} by {scale}.", fraction = fraction(&top, &bottom), scale)
            }
        };
        rewrite = rewrite.step(says, sum(&terms));
    }
    Some(rewrite)
}
