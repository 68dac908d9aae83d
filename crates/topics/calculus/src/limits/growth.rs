//! Comparing what grows without bound: highest powers, and dominant terms in general.

use longhand_algebra::budget;
use longhand_algebra::number::whole;
use longhand_algebra::standard::{as_exponential, factor, scaled};
use longhand_algebra::view::{Term, write_power};
use longhand_syntax::{Expr, Op, Order, Rational, integer, minus, power, product};
use num_integer::Integer;
use num_traits::{Signed, Zero};

use super::tendency::{Path, Tendency};
use super::{Case, over};
use crate::{algebra, multiple, slope_of, trig};
use longhand_engine::{Rewrite, say};

/// The power of the variable at which an algebraic expression grows, if nothing cancels.
fn degree(expr: &Expr, path: &Path) -> Option<Rational> {
    // Once the budget is spent, a bracket is its own only factor, and this would never end.
    budget::spend(expr.size()).ok()?;
    let of_factor = |(base, exponent): &(Expr, Rational)| match path.of(base) {
        _ if base == path.x => Some(exponent.clone()),
        _ if !base.contains(path.x) => Some(whole(0)),
        _ if base == expr && is_compound(base) => None,
        _ if is_compound(base) => Some(degree(base, path)? * exponent),
        Tendency::Swings { is_bounded: true, .. } => exponent.is_positive().then(|| whole(0)),
        _ => None,
    };
    let of_term = |term: &Term| term.factors.iter().map(of_factor).sum::<Option<Rational>>();
    algebra(path.scope).terms(expr).iter().map(of_term).collect::<Option<Vec<_>>>()?.into_iter().max()
}

fn is_compound(base: &Expr) -> bool {
    matches!(base.op(), Op::Sum | Op::Product | Op::Fraction | Op::Negative)
}

/// The expression divided by a power of the variable, with the division carried inside brackets and roots.
fn divided(expr: &Expr, by: &Rational, path: &Path) -> Option<Expr> {
    budget::spend(expr.size()).ok()?;
    let (algebra, is_negative) = (algebra(path.scope), path.side.is_gt());
    let of_term = |term: &Term| {
        let (brackets, rest) = term.partition(|base| is_compound(base) && base.contains(path.x));
        let mut result = algebra.times(&rest, &factor(path.x.clone(), -by));
        for (base, exponent) in brackets.factors {
            let own = degree(&base, path)?;
            let taken_out = &own * &exponent;
            if is_negative && exponent.denom().is_even() {
                // An even root is positive, while the variable that comes out of it is negative.
                (taken_out.is_integer() && own.numer().is_even()).then_some(())?;
                result = scaled(&result, &whole(if taken_out.numer().is_odd() { -1 } else { 1 }));
            }
            result = algebra.times(&result, &factor(path.x.clone(), taken_out));
            result = algebra.times(&result, &algebra.raised(&algebra.term(&divided(&base, &own, path)?), &exponent));
        }
        Some(result.merged())
    };
    Some(algebra.write(&algebra.terms(expr).iter().map(of_term).collect::<Option<Vec<_>>>()?))
}

/// The degree, if the highest powers do not cancel.
fn true_degree(expr: &Expr, path: &Path) -> Option<Rational> {
    matches!(path.of(path.x), Tendency::Infinite { .. }).then_some(())?;
    let degree = degree(expr, path)?;
    let rest = Some(divided(expr, &degree, path)?).filter(|rest| rest != expr || degree.is_zero())?;
    let is_settled = matches!(path.of(&rest), Tendency::To(_) | Tendency::Open(super::Form::Squeezed, _));
    (is_settled && !path.vanishes(&rest)).then_some(degree)
}

pub(super) fn by_highest_power(expr: &Expr, path: &Path) -> Option<Tendency> {
    let degree = degree(expr, path).filter(Signed::is_positive)?;
    true_degree(expr, path)?;
    Some(path.infinite_like(&product([write_power(path.x, &degree), divided(expr, &degree, path)?])))
}

pub(super) fn divide_by_highest_power(case: &Case) -> Option<Rewrite> {
    let (path, [top, bottom]) = (case.path(), case.top_and_bottom());
    let (above, below) = (true_degree(&top, path)?, true_degree(&bottom, path)?);
    let highest = |degree: &Rational| algebra(case.scope).write_term(&factor(case.x.clone(), degree.clone()));
    if below.is_zero() {
        let says = say!("Take out the highest power, {highest}.", highest = highest(&above));
        let result = over(multiple(&highest(&above), divided(&top, &above, path)?), &bottom);
        return above.is_positive().then(|| case.becomes("take-out-highest-power", says, &result));
    }
    let has_root = case.operand.any(&|node| node.as_function::<2>(longhand_syntax::Function::Root).is_some());
    let warning = match path.side.is_gt() && has_root {
        true => say!(
            "Here {x} is negative, so {fact}. Dividing a square root by {x} therefore leaves a minus sign in front of it.",
            x = case.x,
            fact =
                longhand_syntax::equation(case.x, longhand_syntax::negative(longhand_syntax::sqrt(power(case.x, 2))))
        ),
        false => "".into(),
    };
    let says =
        say!("Divide top and bottom by {highest}, the highest power in the denominator.", highest = highest(&below))
            .then(warning);
    Some(case.becomes(
        "divide-by-highest-power",
        says,
        &over(&divided(&top, &below, path)?, &divided(&bottom, &below, path)?),
    ))
}

/// Exponentials grow faster than powers, and powers than logarithms.
fn fastest_first(expr: &Expr, case: &Case) -> Vec<Term> {
    let algebra = algebra(case.scope);
    let mut terms: Vec<Term> =
        algebra.terms(expr).into_iter().map(|term| term.partition(|base| base.contains(case.x)).0).collect();
    terms.retain(|term| case.is_infinite(&algebra.write_term(term)));
    terms.order_by_key(|term| {
        (!term.factors.iter().any(|(base, _)| as_exponential(base).is_some()), -term.exponent_of(case.x).abs())
    });
    terms
}

/// Each term divided by `by`, with `2^x/3^x` as `(2/3)^x`.
fn shares(expr: &Expr, by: &Term, case: &Case) -> Expr {
    let algebra = algebra(case.scope);
    let share = |term: &Term| {
        let share = algebra.over(term, by);
        one_exponential(&share, case).unwrap_or_else(|| algebra.write_term(&share))
    };
    longhand_syntax::sum(algebra.terms(expr).iter().map(share))
}

fn one_exponential(term: &Term, case: &Case) -> Option<Expr> {
    let algebra = algebra(case.scope);
    let (exponentials, rest) =
        term.partition(|base| as_exponential(base).is_some_and(|[own, _]| !own.contains(case.x)));
    let (mut bases, mut constants) = (Vec::new(), vec![algebra.write_term(&rest)]);
    for [base, exponent] in exponentials.factors.iter().filter_map(|(own, _)| as_exponential(own)) {
        let rate = slope_of(exponent, case.x, case.scope).filter(|rate| !rate.contains(case.x))?;
        constants.push(power(base, algebra.write(&algebra.expanded(&minus(exponent, product([&rate, case.x]))))));
        bases.push(power(base, rate));
    }
    (bases.len() > 1)
        .then(|| multiple(&algebra.form(&product(constants)), power(algebra.form(&product(bases)), case.x)))
}

pub(super) fn divide_by_dominant_term(case: &Case) -> Option<Rewrite> {
    let [top, bottom] = case.top_and_bottom();
    fastest_first(&bottom, case).iter().find_map(|dominant| {
        let (above, below) = (shares(&top, dominant, case), shares(&bottom, dominant, case));
        let result = over(&above, &below);
        let says = say!(
            "Divide top and bottom by {term}, which dominates the denominator.",
            term = algebra(case.scope).write_term(dominant)
        );
        let is_settled = matches!(case.path().of(&below), Tendency::To(_))
            && matches!(case.path().of(&result), Tendency::To(_) | Tendency::Infinite { .. });
        is_settled.then(|| case.becomes("divide-by-dominant-term", says, &result))
    })
}

pub(super) fn write_in_exponentials(case: &Case) -> Option<Rewrite> {
    let is_large = |node: &Expr| {
        matches!(node.op(), Op::Function(longhand_syntax::Function::Hyperbolic(_))) && case.is_infinite(&node.args()[0])
    };
    let written =
        case.operand.any(&is_large).then(|| algebra(case.scope).form(&trig::in_exponentials(case.operand)))?;
    Some(case.becomes("write-in-exponentials", "Write the hyperbolic functions in terms of exponentials.", &written))
}

pub(super) fn take_out_dominant_term(case: &Case) -> Option<Rewrite> {
    (case.form == super::Form::Difference && case.part == case.operand).then_some(())?;
    let (dominant, rest) = match degree(case.operand, case.path())
        .filter(|degree| degree.is_positive() && case.is_infinite(case.x))
    {
        Some(degree) => (factor(case.x.clone(), degree.clone()), divided(case.operand, &degree, case.path())?),
        None => fastest_first(case.operand, case).first().map(|own| (own.clone(), shares(case.operand, own, case)))?,
    };
    let written = algebra(case.scope).write_term(&dominant);
    let says = say!("Take out {written} as a factor, to compare the terms.", written);
    Some(case.becomes("take-out-dominant-term", says, &multiple(&written, rest)))
}

/// For powers too high, or too general, for L'Hôpital's rule to wear down.
pub(super) fn compare_exponential_with_power(case: &Case) -> Option<Rewrite> {
    let (changing, constant) = algebra(case.scope).term(case.operand).partition(|base| base.contains(case.x));
    let is_power = |base: &Expr| {
        base == case.x || as_exponential(base).is_some_and(|[own, power]| own == case.x && !power.contains(case.x))
    };
    let (powers, others) = changing.partition(is_power);
    let ([(base, power)], [(exponential, _)]) = (&powers.factors[..], &others.factors[..]) else { return None };
    let [_, exponent] = as_exponential(exponential).filter(|[own, _]| !own.contains(case.x))?;
    let is_high = base != case.x || power.abs() > whole(3) || !power.is_integer();
    if !is_high || case.path().side.is_gt() || !true_degree(exponent, case.path())?.is_positive() {
        return None;
    }
    let result = match case.path().of(&multiple(&algebra(case.scope).write_term(&constant), exponential)) {
        Tendency::Infinite { is_negative } => super::infinity(is_negative),
        _ => case.path().vanishes(exponential).then(|| integer(0))?,
    };
    let says = say!(
        "An exponential outruns every power of {x}: each use of L'Hôpital's rule lowers the power \
         and leaves the exponential. So {exponential} decides the limit.",
        x = case.x,
        exponential
    );
    Some(Rewrite::new("compare-growth", says, result))
}

/// `ln(e^x + 2)` as `x + ln(1 + 2e^(-x))`, so that its growth can cancel.
pub(super) fn take_exponential_out_of_logarithm(case: &Case) -> Option<Rewrite> {
    let algebra = algebra(case.scope);
    let split = |node: &Expr| {
        let [argument, _] = node
            .as_function(longhand_syntax::Function::Log)
            .filter(|[argument, base]| argument.is(Op::Sum) && base.is(Op::Constant(longhand_syntax::Constant::E)))?;
        argument.nodes().filter(|part| case.is_infinite(part)).find_map(|part| {
            let [_, exponent] =
                part.as_op(Op::Power).filter(|[base, _]| base.is(Op::Constant(longhand_syntax::Constant::E)))?;
            let rest = algebra.write(&algebra.expanded(&longhand_syntax::product([
                argument.clone(),
                part.with_part(&[1], algebra.form(&longhand_syntax::negative(exponent))),
            ])));
            (!case.is_infinite(&rest))
                .then(|| (node.clone(), part.clone(), longhand_syntax::plus(exponent, longhand_syntax::ln(rest))))
        })
    };
    let (logarithm, exponential, parts) =
        case.part.nodes().filter(|_| case.form == super::Form::Difference).find_map(split)?;
    let says = say!(
        "Take {exponential} out as a factor inside the logarithm: {fact}. Then collect terms.",
        exponential,
        fact = longhand_syntax::equation(&logarithm, &parts)
    );
    Some(case.becomes(
        "take-out-dominant-term",
        says,
        &algebra.write(&algebra.expanded(&case.operand.substitute(&logarithm, &parts))),
    ))
}
