//! Simplifying the sides of an equation or an inequality, each by itself.

use longhand_algebra::view::{Numerals, Term, as_root, is_number};
use longhand_syntax::{Constant, Expr, Function, Op};

use longhand_engine::{Outcome, Plan, Work};

/// Simplifies a side, but does not multiply out one that holds the unknown.
pub(super) fn settle(work: &mut Work) -> Outcome {
    if work.scope.has_unknown(&work.line()) { work.tidy() } else { multiply_out(work) }
}

pub(super) fn multiply_out(work: &mut Work) -> Outcome {
    let (line, scope) = (work.line(), work.scope.clone());
    if !line.has_variables() || scope.has_unknown(&line) || !scope.unknowns.is_empty() {
        return expand(work);
    }
    // The other side of a formula is better left as `(x - 1)^2` or `sqrt(2K/m)` than made longer.
    let is_short = |plan: &Plan| scope.outcome_of(*plan, &line).is_none_or(|outcome| outcome.size() <= line.size() + 1);
    let tidy: Plan = |work| work.tidy();
    let has_more_roots = |plan: &Plan| {
        let roots = |expr: &Expr| expr.nodes().filter(|node| as_root(node).is_some()).count();
        scope.outcome_of(*plan, &line).is_some_and(|outcome| roots(&outcome) > roots(&line))
    };
    [expand, tidy].into_iter().find(|plan| is_short(plan) && !has_more_roots(plan)).map_or(Ok(()), |plan| plan(work))
}

fn expand(work: &mut Work) -> Outcome {
    let line = work.line();
    let is_algebraic = !line
        .any(&|node| matches!(node.op(), Op::Variable(_) | Op::Function(Function::Log) | Op::Constant(Constant::Pi)));
    let has_sum_above = line.any(&|node| node.as_op(Op::Fraction).is_some_and(|[top, _]| top.is(Op::Sum)));
    let merges = has_sum_above && (is_algebraic || !work.scope.unknowns.is_empty());
    work.styled(
        |style| (style.merge_fractions, style.rationalize) = (merges, style.rationalize && is_algebraic),
        Work::expand,
    )
}

pub(super) fn settle_all_but(finished: usize) -> impl FnOnce(&mut Work) -> Outcome {
    move |work| {
        let mut others = (0..work.line().args().len()).filter(|&index| index != finished);
        others.try_for_each(|index| work.inside(&[index], settle))
    }
}

/// Multiplies out and collects each side, and says whether that changed anything.
pub(crate) fn simplify_sides(work: &mut Work) -> Outcome<bool> {
    on_each_side(work, multiply_out)
}

pub(super) fn tidy_sides(work: &mut Work) -> Outcome<bool> {
    on_each_side(work, settle)
}

/// Passes over a side if the plan would only reorder or respell its terms.
fn on_each_side(work: &mut Work, plan: Plan) -> Outcome<bool> {
    let before = work.line();
    let unknown = work.scope.unknown.clone();
    let is_multiple = |term: &Expr| match term.split_sign().1.parts() {
        (Op::Product | Op::Fraction, [first, number]) | (Op::Product, [number, first]) if *first == unknown => {
            is_number(number) && ![0.into(), 1.into()].contains(number.split_sign().1)
        }
        _ => false,
    };
    let spelling = |term: &Expr| match term.split_sign().1.factors() {
        _ if is_multiple(term) => Term::of(term).write(Numerals::Fractions),
        [number, _, ..] if number.is(Op::Fraction) && is_number(number) => Term::of(term).write(Numerals::Fractions),
        _ => term.clone(),
    };
    let has_same_terms = |old: &Expr, new: &Expr| {
        let [old, new] = [old, new].map(|side| side.terms().iter().map(spelling).collect::<Vec<_>>());
        old.len() == new.len() && old.iter().all(|term| new.contains(term))
    };
    let (mut changing, mut loses_brackets) = (Vec::new(), false);
    for (index, side) in before.args().iter().enumerate() {
        let outcome = work.scope.outcome_of(plan, side);
        if !outcome.as_ref().is_some_and(|outcome| has_same_terms(side, outcome)) {
            changing.push(index);
            loses_brackets |= has_brackets(side) && outcome.is_some_and(|outcome| !has_brackets(&outcome));
        }
    }
    let says = match (&changing[..], before.args().len()) {
        _ if loses_brackets => "Multiply out the brackets, and simplify.",
        ([0], 2) => "Simplify the left side.",
        ([1], 2) => "Simplify the right side.",
        (_, 2) => "Simplify each side.",
        _ => "Simplify each part.",
    };
    let simplify = |work: &mut Work| changing.iter().try_for_each(|&index| work.inside(&[index], plan));
    // In a linear equation with brackets, multiplying out and collecting each have a line.
    let is_the_lesson =
        loses_brackets && work.scope.unknowns.is_empty() && super::linear::is_linear(&before, &work.scope);
    if is_the_lesson { simplify(work) } else { work.gather("simplify-sides", says, simplify) }?;
    Ok(work.line() != before)
}

fn has_brackets(side: &Expr) -> bool {
    let is_bracket = |factor: &Expr| factor.base().terms().len() > 1;
    side.terms().iter().any(|term| term.split_sign().1.factors().iter().any(is_bracket))
}
