//! Where a sequence goes, and whether its series converges, from the asymptotic series of its term.
//!
//! The letter takes whole values only, so `(-1)^n` and `cos(pi n)` are numbers that repeat. The term is taken apart into
//! one smooth formula for each place in their cycle.

use longhand_syntax::{Constant, Expr, Name, Op, Side, Trig, fraction, integer, minus, opposite, power, product, sum};

use super::expansion::expand;
use super::series::Series;
use super::{Approach, Extended, limit};
use crate::normal::{are_equal, rational_value};
use crate::numeric::{constant_sign, real_value};
use crate::{Fault, Result};

const LONGEST_CYCLE: i64 = 12;
const FAR_OUT: Approach = Approach { point: None, direction: 1.0 };

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Convergence {
    Absolute,
    Conditional,
    Divergent,
}

pub fn limit_of_sequence(term: &Expr, n: &Name) -> Result<Extended> {
    let mut limits = Vec::new();
    for branch in branches(term, n)? {
        let own = limit(&branch, n, Extended::Infinite { is_negative: false }, Side::Both)?;
        // Between the whole numbers, `sin(pi sqrt(n^2 + 1))` swings, yet at them it fades.
        let meets_every_angle = |wave: &&Expr| slope(&wave.args()[0], n).as_ref().and_then(rational_value).is_some();
        if matches!(own, Extended::Unsettled) && !waves(&branch, n).iter().all(meets_every_angle) {
            return Err(Fault::Unknown);
        }
        limits.push(own);
    }
    let agrees = |all, own: &Extended| Some(all && own.agrees_with(limits[0])?);
    Ok(if limits.iter().try_fold(true, agrees).ok_or(Fault::Unknown)? { limits[0] } else { Extended::Unsettled })
}

pub fn convergence(term: &Expr, n: &Name) -> Result<Convergence> {
    let branches = branches(term, n)?;
    let is_summable = |series: &Series| series.size().is_none_or(|size| size.is_integrable());
    let expanded = branches.iter().map(|branch| expand(branch, n, FAR_OUT)).collect::<Result<Vec<_>>>();
    if expanded.as_ref().is_ok_and(|all| all.iter().all(is_summable)) {
        return Ok(Convergence::Absolute);
    }
    if !matches!(limit_of_sequence(term, n)?, Extended::Finite(value) if value.may_be_zero()) {
        return Ok(Convergence::Divergent);
    }
    let expanded = expanded?;
    if branches.iter().any(|branch| !waves(branch, n).is_empty()) {
        return match (&branches[..], &expanded[0].terms[..]) {
            ([_], [_, ..]) => Ok(Convergence::Divergent),
            ([only], []) if diverges_at_both_extremes(only, n) => Ok(Convergence::Divergent),
            _ => Err(Fault::Unknown),
        };
    }
    if !expanded.iter().any(|own| !own.terms.is_empty() && !is_summable(own)) {
        return Err(Fault::Unknown);
    }
    // Each branch falls steadily to 0, so to read a whole cycle at one place changes the sum by a finite amount.
    let cycle = expanded.iter().fold(Series::default(), |total, own| total.plus(own));
    match () {
        () if is_summable(&cycle) || are_equal(&sum(&branches), &integer(0), false) => Ok(Convergence::Conditional),
        () if cycle.terms.is_empty() => Err(Fault::Unknown),
        () => Ok(Convergence::Divergent),
    }
}

/// Whether the term is linear in its one wave, and so lies between two series of one sign that both diverge.
fn diverges_at_both_extremes(term: &Expr, n: &Name) -> bool {
    let wave = waves(term, n)[0];
    let [low, middle, high] = [-1, 0, 1].map(|value| term.substitute(wave, &value.into()));
    let sign = |extreme: &Expr| {
        let series = expand(extreme, n, FAR_OUT).ok().filter(|_| waves(extreme, n).is_empty())?;
        series.terms.first().filter(|(_, size)| !size.is_integrable()).map(|(number, _)| number.sign())
    };
    let is_linear = are_equal(term, &sum([middle.clone(), product([wave, &minus(&high, &middle)])]), false);
    matches!(wave.as_trig(), Some((Trig::Sin | Trig::Cos, _)))
        && is_linear
        && sign(&low).is_some_and(|own| Some(own) == sign(&high))
}

/// The trigonometric functions whose angles do not settle.
pub fn waves<'a>(term: &'a Expr, n: &Name) -> Vec<&'a Expr> {
    let settles =
        |angle: &Expr| expand(angle, n, FAR_OUT).is_ok_and(|own| own.by_growth().is_some_and(|own| own.0.is_empty()));
    term.nodes().filter(|node| node.as_trig().is_some_and(|(_, angle)| !settles(angle))).collect()
}

/// How much it grows as the letter grows by 1, if that is always the same.
fn slope(expr: &Expr, n: &Name) -> Option<Expr> {
    let letter = longhand_syntax::variable(n);
    let [start, next] = [0, 1].map(|place| expr.substitute(&letter, &place.into()));
    let slope = minus(next, &start);
    are_equal(expr, &sum([start, product([&slope, &letter])]), false).then_some(slope)
}

/// After how many places a wave or a power of a negative number repeats its value or its sign.
fn period(node: &Expr, n: &Name) -> Option<i64> {
    match node.parts() {
        _ if !node.variables().contains(n) => None,
        (Op::Power, [base, exponent]) if !base.has_variables() && constant_sign(base)?.is_lt() => {
            slope(exponent, n).as_ref().and_then(rational_value).filter(|own| own.is_integer()).map(|_| 2)
        }
        _ => {
            let turns = fraction(slope(node.as_trig()?.1, n)?, product([integer(2), Constant::Pi.into()]));
            Some(rational_value(&turns)?.as_small()?.1).filter(|length| *length <= LONGEST_CYCLE)
        }
    }
}

/// The term's formula at the places that leave each remainder in turn, from 0. One that has no cycle is its own.
pub fn branches(term: &Expr, n: &Name) -> Result<Vec<Expr>> {
    let length = term.nodes().filter_map(|node| period(node, n)).fold(1, num_integer::lcm);
    if length > LONGEST_CYCLE {
        return Err(Fault::Unknown);
    }
    let letter = longhand_syntax::variable(n);
    let at = |place: i64| {
        term.replace(&|node| {
            period(node, n)?;
            let here = |part: &Expr| part.substitute(&letter, &integer(place));
            let whole = |number: Expr| {
                real_value(&number).and_then(|own| own.as_integer()).map_or(number, |own| integer(own as i64))
            };
            Some(match node.parts() {
                (Op::Power, [base, _]) if are_equal(base, &integer(-1), false) => whole(here(node)),
                (Op::Power, [base, exponent]) => {
                    product([whole(power(-1, here(exponent))), power(opposite(base), exponent)])
                }
                _ => whole(here(node)),
            })
        })
    };
    Ok((0..length).map(at).collect())
}
