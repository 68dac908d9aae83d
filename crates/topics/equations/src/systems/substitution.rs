//! Solving one equation for an unknown, and putting the result into the others.

use longhand_algebra::poly::Poly;
use longhand_algebra::view::Ring;
use longhand_syntax::{Expr, Op, Order, all_of, equation, fraction, gap};
use num_traits::{One, Signed};

use super::{on_equation, solve_equation, solved_for, unknowns_in};
use crate::equations::{factor_and_split, for_unknown, simplify_sides};
use longhand_engine::{Outcome, Rewrite, Scope, Work, say};

/// Whether the part gives an unknown that no part still to be solved mentions.
fn open_parts(parts: &[Expr], unknowns: &[Expr]) -> Vec<usize> {
    let mut open: Vec<usize> = (0..parts.len()).filter(|&index| parts[index].as_equation().is_some()).collect();
    let is_finished = |index: usize, open: &[usize]| {
        let is_used = |unknown: &Expr| open.iter().any(|&other| other != index && parts[other].contains(unknown));
        solved_for(&parts[index], unknowns).is_some_and(|(unknown, _)| !is_used(unknown))
    };
    while let Some(place) = open.iter().position(|&index| is_finished(index, &open)) {
        open.remove(place);
    }
    open
}

/// Puts what the equation at `source` says into those of the targets that have its unknown.
fn put_in(line: &Expr, source: usize, targets: &[usize], scope: &Scope) -> Option<Rewrite> {
    let parts = line.listed(Op::And);
    let (unknown, value) = solved_for(&parts[source], &scope.unknowns)?;
    let targets: Vec<usize> =
        targets.iter().copied().filter(|&index| index != source && parts[index].contains(unknown)).collect();
    let says = match targets[..] {
        [] => return None,
        [only] => say!("Put {solved} into {equation}.", solved = parts[source], equation = parts[only]),
        _ => say!("Put {part} into the other equations.", part = parts[source]),
    };
    let fill = |(index, part): (usize, &Expr)| {
        if targets.contains(&index) { part.substitute(unknown, value) } else { part.clone() }
    };
    let filled = all_of(parts.iter().enumerate().map(fill));
    let is_number = unknowns_in(value, &scope.unknowns).is_empty();
    // An expression is left as it was put in, unless the next step would not be solving that equation.
    let is_left = |index: &usize| !is_number && unknowns_in(&filled.args()[*index], &scope.unknowns).len() == 1;
    let to_simplify: Vec<usize> = targets.iter().copied().filter(|index| !is_left(index)).collect();
    let rewrite = Rewrite::group("substitute-value", says)
        .step(say!("Write {value} in place of {unknown}.", value, unknown), filled);
    Some(
        rewrite.then(move |work| {
            to_simplify.iter().try_for_each(|&index| on_equation(work, index, simplify_sides).map(drop))
        }),
    )
}

pub(super) fn put_in_known_value(work: &mut Work) -> Outcome<bool> {
    let (line, scope) = (work.line(), &work.scope);
    let everywhere: Vec<usize> = (0..line.listed(Op::And).len()).collect();
    let is_known = |index: &&usize| unknowns_in(&line.listed(Op::And)[**index], &scope.unknowns).len() == 1;
    let rewrite = everywhere.iter().filter(is_known).find_map(|&source| put_in(&line, source, &everywhere, scope));
    rewrite.map_or(Ok(false), |rewrite| work.perform(rewrite).map(|()| true))
}

pub(super) fn substitute(work: &mut Work) -> Outcome<bool> {
    let (line, scope) = (work.line(), work.scope.clone());
    let parts = line.listed(Op::And);
    let (open, everywhere) = (open_parts(parts, &scope.unknowns), (0..parts.len()).collect::<Vec<_>>());
    let among = if open.is_empty() { &everywhere } else { &open };
    let mut sources = among.clone();
    sources.order_by_key(|&index| if open.is_empty() { unknowns_in(&parts[index], &scope.unknowns).len() } else { 0 });
    if let Some(rewrite) = sources.iter().find_map(|&source| put_in(&line, source, among, &scope)) {
        return work.perform(rewrite).map(|()| true);
    }
    let easiest = easiest_unknown(parts, &open, &scope);
    if let Some((index, unknown, None)) = easiest {
        return solve_equation(work, index, unknown).map(|()| true);
    }
    for &index in &open {
        let Some(unknown) = unknowns_in(&parts[index], &scope.unknowns).pop() else { continue };
        let mut factored = false;
        for unknown in [unknown].iter().chain(&scope.unknowns) {
            factored = factored || on_equation(work, index, |work| for_unknown(work, unknown, factor_and_split))?;
        }
        if factored {
            return Ok(true);
        }
    }
    if let Some((index, unknown, Some(value))) = easiest {
        let says = say!(
            "Solve {part} for {unknown}. The divisor cannot be zero, or the equation would be false.",
            part = parts[index],
            unknown
        );
        let rewrite = Rewrite::new("solve-equation", says, equation(unknown, value));
        return on_equation(work, index, |work| work.perform(rewrite)).map(|()| true);
    }
    let appears_once = |index: usize, unknown: &Expr| parts[index].nodes().filter(|node| *node == unknown).count() == 1;
    for &index in open.iter().filter(|_| open.len() > 1) {
        for unknown in scope.unknowns.iter().filter(|unknown| appears_once(index, unknown)) {
            let needs_nothing = |work: &mut Work| {
                solve_equation(work, index, unknown.clone())?;
                (work.scope.givens.assumptions == scope.givens.assumptions).then_some(()).ok_or(longhand_engine::STUCK)
            };
            if work.attempt(needs_nothing)? {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

pub(super) fn would_help(line: &Expr, scope: &Scope) -> bool {
    let parts = line.listed(Op::And);
    easiest_unknown(parts, &(0..parts.len()).collect::<Vec<_>>(), scope).is_some()
}

/// An equation and an unknown that it is linear in; with the value, if finding it means dividing by other unknowns.
fn easiest_unknown(parts: &[Expr], open: &[usize], scope: &Scope) -> Option<(usize, Expr, Option<Expr>)> {
    let options = open.iter().flat_map(|&index| scope.unknowns.iter().map(move |unknown| (index, unknown)));
    let rated = options.filter_map(|(index, unknown)| {
        let mut ring = Ring::of(std::slice::from_ref(unknown));
        let quotient = ring.ratio(&gap(&parts[index])?)?;
        let is_hidden = ring.unknowns()[1..].iter().any(|other| other.contains(unknown));
        let poly = Some(quotient.top).filter(|poly| poly.degree(0) == 1 && !is_hidden)?;
        let (slope, rest) = (poly.coefficient(0, 1), poly.coefficient(0, 0));
        let is_fixed = |poly: &Poly| unknowns_in(&ring.write(poly), &scope.unknowns).is_empty();
        if is_fixed(&slope) && is_fixed(&quotient.bottom) {
            let is_one = slope.as_constant().is_some_and(|slope| slope.abs().is_one());
            let cost = (poly.total_degree(), !slope.is_constant(), !is_one && open.len() > 1);
            return Some((cost, (index, unknown.clone(), None)));
        }
        // With one other letter and no common factor, the slope and the rest are never zero together.
        let is_safe = poly.variables().len() == 2 && !rest.is_zero() && slope.gcd(&rest).ok()?.is_constant();
        let sign = slope.leading_coefficient().signum();
        let value = fraction(ring.write(&rest.scaled(&-&sign)), ring.write(&slope.scaled(&sign)));
        is_safe.then(|| ((u32::MAX, false, poly.term_count() > 2), (index, unknown.clone(), Some(value))))
    });
    rated.min_by_key(|(cost, _)| *cost).map(|(_, choice)| choice)
}
