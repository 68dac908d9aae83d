//! Statements with several parts: splitting into them, solving each, and putting the results together.

use longhand_algebra::normal::are_equal;
use longhand_algebra::solutions::split_signs;
use longhand_syntax::{Expr, Op, Relation, Word, all_of, any_of, equation, links, relation};

use super::approximate::needs_decimals;
use super::linear::is_linear;
use super::region::{Region, has_same_parts};
use super::shape::{is_solved, solved_value};
use super::{solve, unravel};
use longhand_engine::{Outcome, Rewrite, STUCK, Scope, Sentence, Work, cases, say};

pub(super) fn solve_each(work: &mut Work) -> Outcome {
    let line = work.line();
    let is_quick = |part: &Expr| is_linear(part, &work.scope) || part.is(Op::Word(Word::NoSolution));
    if line.args().iter().all(is_quick) {
        let says = match line.args() {
            parts if parts.iter().all(|part| is_solved(part, &work.scope.unknown)) => "Work out each value.",
            parts if parts.iter().all(|part| part.as_equation().is_some()) => "Solve each equation.",
            _ => "Solve each part.",
        };
        let solve_part = |work: &mut Work| match is_solved(&work.line(), &work.scope.unknown) {
            true => unravel(work),
            false => work.group("solve-case", say!("Solve {part}.", part = work.line()), unravel),
        };
        work.group("solve-each", says, move |work| work.each_part(solve_part))?;
    } else {
        solve_in_turn(work, introduce, unravel)?;
    }
    work.apply(merge_cases).map(drop)
}

fn introduce(part: &Expr, scope: &Scope) -> Sentence {
    if is_solved(part, &scope.unknown) {
        return say!("Simplify {part}.", part);
    }
    match part.as_relation().and_then(|_| scope.outcome_of(unravel, part)) {
        Some(outcome) if outcome.is(Op::Word(Word::NoSolution)) => match scope.is_complex() {
            true => say!("{part} has no solution.", part),
            false => say!("{part} has no real solution.", part),
        },
        _ => say!("Solve {part}.", part),
    }
}

/// One step for each part of an `and` or an `or`. A part with no solution is dropped within its step.
pub(crate) fn solve_in_turn(
    work: &mut Work,
    introduce: fn(&Expr, &Scope) -> Sentence,
    plan: impl Fn(&mut Work) -> Outcome + Copy + 'static,
) -> Outcome {
    let op = work.line().op().clone();
    // Counted from the end, because a part may turn into several, or none.
    for remaining in (1..=work.line().args().len()).rev() {
        let line = work.line();
        let parts = line.listed(op.clone());
        let Some(index) = parts.len().checked_sub(remaining) else { break };
        let path = if line.is(op.clone()) { vec![index] } else { vec![] };
        work.group("solve-case", introduce(&parts[index], &work.scope), move |work| {
            work.inside(&path, plan)?;
            work.apply(drop_settled_parts).map(drop)
        })?;
    }
    Ok(())
}

/// Drops a case that is never true, or a condition that always is.
pub(crate) fn drop_settled_parts(line: &Expr, _: &Scope) -> Option<Rewrite> {
    let (idle, says, join): (Word, _, fn(Vec<Expr>) -> Expr) = match line.op() {
        Op::Or => (Word::NoSolution, "Drop the case that has no solution.", any_of),
        Op::And => (Word::AllReals, "Drop the part that is always true.", all_of),
        _ => return None,
    };
    let kept: Vec<Expr> = line.args().iter().filter(|part| !part.is(Op::Word(idle))).cloned().collect();
    (kept.len() < line.args().len()).then(|| Rewrite::new("drop-case", says, join(kept)))
}

pub(super) fn merge_cases(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let is_list = line.listed(Op::Or).iter().all(|case| solved_value(case, &scope.unknown).is_some());
    let Some(region) = Region::of(line, scope).filter(|_| !is_list) else {
        return drop_settled_parts(line, scope).or_else(|| drop_repeats(line, scope));
    };
    let merged = region.write(&scope.unknown);
    let says = match (line.op(), merged.op()) {
        (Op::And | Op::Chain(_), Op::Word(Word::NoSolution)) => "No number makes every part true.",
        (Op::And | Op::Chain(_), _) => "Keep the numbers that make every part true.",
        (_, Op::Word(Word::AllReals)) => "Between them, the cases cover every number.",
        _ => "Join the cases: a number need only fit one of them.",
    };
    (!has_same_parts(line, &merged)).then(|| Rewrite::new("merge-cases", says, merged))
}
cases!(merge_cases:
    "x <= 4 and x > -2" => "-2 < x <= 4",
    "x < 1 and x > 3" => "no solution",
    "x < 3 or x > 1" => "all real numbers",
    "x = 2 or x = 2" => "x = 2",
    "3 < x < 1" => "no solution",
    "x > 3 or x < 1" => None,
);

fn drop_repeats(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let is_repeat = |case: &Expr, earlier: &Expr| {
        let values = solved_value(case, &scope.unknown).zip(solved_value(earlier, &scope.unknown));
        case == earlier || values.is_some_and(|(first, second)| are_equal(first, second, scope.is_complex()))
    };
    let mut kept: Vec<Expr> = Vec::new();
    for case in line.listed(Op::Or) {
        if !kept.iter().any(|earlier| is_repeat(case, earlier)) {
            kept.push(case.clone());
        }
    }
    let has_shrunk = kept.len() < line.listed(Op::Or).len();
    has_shrunk.then(|| Rewrite::new("drop-repeats", "List each solution only once.", any_of(kept)))
}

pub(super) fn split_plus_minus(line: &Expr, _: &Scope) -> Option<Rewrite> {
    let split = split_signs(line);
    (split != *line).then(|| Rewrite::new("split-plus-minus", "Write the two cases, one for each sign.", split))
}
cases!(split_plus_minus:
    "x + 2 = ±3" => "x + 2 = -3 or x + 2 = 3",
    "x = 3" => None,
);

pub(super) fn split_chain(line: &Expr, _: &Scope) -> Option<Rewrite> {
    matches!(line.op(), Op::Chain(_))
        .then(|| Rewrite::new("split-chain", "Split it into parts, which must all be true.", all_of(links(line))))
}
cases!(split_chain:
    "3y < 1 - 2y < 5 + y" => "3y < 1 - 2y and 1 - 2y < 5 + y",
    "y < 5" => None,
);

/// Finds where the sides are equal, and rules those values out.
pub(super) fn solve_not_equal(work: &mut Work) -> Outcome<bool> {
    let line = work.line();
    let Some((left, Relation::NotEqual, right)) = line.as_relation() else { return Ok(false) };
    let (unknown, equal) = (work.scope.unknown.clone(), equation(left, right));
    if needs_decimals(&line, &work.scope) && work.scope.outcome_of(solve, &equal).is_none() {
        return Ok(false);
    }
    let mut counter = None;
    let plan = |work: &mut Work| solve(work).map(|()| counter = work.scope.givens.counter.clone());
    let found = work.aside("find-equal-sides", &equal, plan, |found| match found.op() {
        Op::Word(Word::NoSolution) => say!("{equal} has no solution.", equal),
        _ => say!("Solve {equal}, which gives {found}.", equal, found),
    })?;
    if counter.is_some() {
        work.scope.change_givens(|givens| givens.counter = counter);
    }
    let rule_out = |case: &Expr| Some(relation(&unknown, Relation::NotEqual, solved_value(case, &unknown)?));
    let listed = found.listed(Op::Or).iter().map(rule_out).collect::<Option<Vec<_>>>().map(all_of);
    let allowed =
        listed.or_else(|| Some(Region::of(&found, &work.scope)?.complement().write(&unknown))).ok_or(STUCK)?;
    let says = if allowed.has_variables() { "Every other value works." } else { "So the sides are never equal." };
    let says = if allowed.is(Op::Word(Word::NoSolution)) { "So the sides never differ." } else { says };
    work.perform(Rewrite::new("rule-out-values", says, allowed)).map(|()| true)
}
