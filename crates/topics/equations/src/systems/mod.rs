//! Systems of equations. Every line is the whole system, so that the checker never loses sight of an equation.

mod elimination;
mod matrix;
mod row;
mod substitution;

use longhand_algebra::domain::requirements;
use longhand_algebra::normal::rational_value;
use longhand_algebra::numeric::{Point, real_value};
use longhand_syntax::{Expr, Op, Order, Value, Word, all_of, any_of};

use self::row::Row;
use super::equations::{
    drop_settled_parts, for_unknown, is_solved, simplify_sides, solve_in_turn, solved_value, transfer, truth, unravel,
};
use longhand_engine::{Claim, Conclusion, Method, Outcome, Rewrite, STUCK, Scope, Sentence, Stop, Work, declined, say};

/// Enough for each of twenty unknowns to be eliminated from every other equation.
const MOST_MOVES: usize = 400;

/// Reduces the number of unknowns in some equation, and says whether it could.
type Strategy = fn(&mut Work) -> Outcome<bool>;

const BY_SUBSTITUTION: Method =
    Method { id: "substitution", label: "Substitution", plan: |work| reduce(work, substitution::substitute) };
const BY_ELIMINATION: Method =
    Method { id: "elimination", label: "Elimination", plan: |work| reduce(work, elimination::eliminate) };
const BY_MATRIX: Method = Method {
    id: "matrix",
    label: "Augmented matrix",
    plan: |work| matrix::reduce_rows(work).and_then(|()| reduce(work, substitution::substitute)),
};

/// Whether it asks for two or more equations, in two or more letters, to hold at once.
pub(crate) fn is_system(line: &Expr) -> bool {
    line.is(Op::And) && equations(line).len() > 1 && line.variables().len() > 1
}

/// Solves the line for `work.scope.unknowns`.
pub fn solve(work: &mut Work) -> Outcome {
    let (line, unknowns, assumed) = (work.line(), work.scope.unknowns.clone(), work.scope.givens.assumptions.len());
    let rows: Option<Vec<Row>> = line.args().iter().map(|part| Row::expanded(part, &unknowns)).collect();
    let has_a_letter_alone = line.args().iter().any(|part| solved_for(part, &unknowns).is_some());
    let methods = match rows {
        Some(rows) if rows.iter().all(|row| row.coefficients(&unknowns).is_some()) => match unknowns.len() {
            2 if has_a_letter_alone => vec![BY_SUBSTITUTION, BY_ELIMINATION, BY_MATRIX],
            ..=3 => vec![BY_ELIMINATION, BY_SUBSTITUTION, BY_MATRIX],
            4..=5 => vec![BY_MATRIX, BY_ELIMINATION, BY_SUBSTITUTION],
            // Written out in full, the other two would run to hundreds of lines.
            _ => vec![BY_MATRIX],
        },
        Some(rows) if elimination::would_help(&rows, &unknowns) => match substitution::would_help(&line, &work.scope) {
            true if has_a_letter_alone => vec![BY_SUBSTITUTION, BY_ELIMINATION],
            true => vec![BY_ELIMINATION, BY_SUBSTITUTION],
            false => vec![BY_ELIMINATION],
        },
        _ => vec![BY_SUBSTITUTION],
    };
    let is_ready = has_a_letter_alone
        && methods[0].id == BY_SUBSTITUTION.id
        && work.wanted_method.as_deref().is_none_or(|id| id == BY_SUBSTITUTION.id)
        && line.args().iter().all(|part| unknowns_in(part, &unknowns).len() > 1);
    let reason = if is_ready { "One equation has an unknown alone already, so substitute." } else { "" };
    work.introduce(reason.into(), |work| work.choose(&methods))?;
    // A condition on an unknown would be a case that was never looked at.
    let conditions = &work.scope.givens.assumptions[assumed..];
    if conditions.iter().any(|condition| !unknowns_in(condition, &unknowns).is_empty())
        || work.scope.givens.counter.is_some()
    {
        return Err(STUCK);
    }
    check_solutions(work)
}

/// Solves the line, and shows each solution as an ordered pair or triple.
pub(crate) fn conclude(work: &mut Work) -> Outcome<Conclusion> {
    solve(work)?;
    let unknowns = work.scope.unknowns.clone();
    crate::deferred::state_conditions(work, &unknowns)?;
    let caption = points(&work.line(), &unknowns).map(|points| {
        say!("{letters} = {points}", letters = Value::Point(unknowns), points = Sentence::joined(&points, ", "))
    });
    let caption = caption.or_else(|| family(&work.line(), &work.scope.unknowns));
    Ok(Conclusion { caption, caption_is_exact: true, ..work.line().into() })
}

/// Infinitely many solutions, as one point in the unknowns that are free.
fn family(solved: &Expr, unknowns: &[Expr]) -> Option<Sentence> {
    let parts = solved.listed(Op::And);
    let value = |unknown: &Expr| {
        parts.iter().find_map(|part| solved_value(part, unknown).filter(|_| part.args()[0] == *unknown))
    };
    let free: Vec<&Expr> = unknowns.iter().filter(|unknown| value(unknown).is_none()).collect();
    let point = Value::Point(unknowns.iter().map(|unknown| value(unknown).unwrap_or(unknown).clone()).collect());
    (!free.is_empty()
        && free.len() + parts.len() == unknowns.len()
        && !solved.is(Op::Or)
        && !solved.any(&|node| matches!(node.op(), Op::Function(_) | Op::Power))
        && requirements(solved, false).iter().all(|need| !need.statement.has_variables()))
    .then(|| say!("{letters} = {point}, for any {free}", letters = Value::Point(unknowns.to_vec()), point, free))
}

/// The solutions as points, if each gives a number for every unknown.
fn points(solved: &Expr, unknowns: &[Expr]) -> Option<Vec<Value>> {
    let point = |case: &Expr| {
        let value = |unknown| case.listed(Op::And).iter().find_map(|part| solved_value(part, unknown));
        let coordinates = unknowns.iter().map(|unknown| value(unknown).filter(|own| !own.has_variables()).cloned());
        coordinates.collect::<Option<_>>().map(Value::Point)
    };
    solved.listed(Op::Or).iter().map(point).collect()
}

fn equations(line: &Expr) -> Vec<&Expr> {
    line.listed(Op::And).iter().filter(|part| part.as_equation().is_some()).collect()
}

fn unknowns_in(part: &Expr, unknowns: &[Expr]) -> Vec<Expr> {
    unknowns.iter().filter(|unknown| part.contains(unknown)).cloned().collect()
}

/// The unknown that an equation gives, and its value.
fn solved_for<'a>(part: &'a Expr, unknowns: &'a [Expr]) -> Option<(&'a Expr, &'a Expr)> {
    unknowns.iter().find_map(|unknown| Some((unknown, solved_value(part, unknown)?)))
}

/// Runs a plan on one equation of a system, which may have only that one.
fn on_equation<T>(work: &mut Work, index: usize, plan: impl FnOnce(&mut Work) -> Outcome<T>) -> Outcome<T> {
    if work.line().is(Op::And) { work.inside(&[index], plan) } else { plan(work) }
}

fn reduce(work: &mut Work, strategy: Strategy) -> Outcome {
    for _ in 0..MOST_MOVES {
        match work.line().op() {
            Op::Word(_) => return Ok(()),
            Op::Or => return solve_in_turn(work, introduce_case, move |work| reduce(work, strategy)),
            _ => {}
        }
        let has_moved = split_into_cases(work)?
            || settle_fixed_part(work)?
            || substitution::put_in_known_value(work)?
            || solve_for_lone_unknown(work)?
            || strategy(work)?;
        if !has_moved {
            let is_finished =
                work.line().listed(Op::And).iter().all(|part| solved_for(part, &work.scope.unknowns).is_some());
            let one_curve = say!(
                "The system comes down to {line}, so every point on that curve is a solution.",
                line = work.line()
            );
            let reason = work.line().as_equation().map(|_| one_curve);
            return if is_finished { Ok(()) } else { Err(Stop::Unsupported(reason)) };
        }
    }
    Err(STUCK)
}

fn split_into_cases(work: &mut Work) -> Outcome<bool> {
    let line = work.line();
    let Some(index) = line.args().iter().position(|part| part.is(Op::Or)) else { return Ok(false) };
    let cases = any_of(line.args()[index].args().iter().map(|case| line.with_part(&[index], case.clone())));
    work.perform(Rewrite::new("split-into-cases", "Each of these values gives a case of its own.", cases))
        .map(|()| true)
}

fn introduce_case(case: &Expr, scope: &Scope) -> Sentence {
    match case.listed(Op::And).iter().find(|part| unknowns_in(part, &scope.unknowns).len() == 1) {
        Some(known) => {
            let outcome = scope.outcome_of(|work| reduce(work, substitution::substitute), case);
            match outcome.is_some_and(|outcome| outcome.is(Op::Word(Word::NoSolution))) {
                true => say!("The case {known} leads to no solution.", known),
                false => say!("Take the case {known}, and put that value in.", known),
            }
        }
        None => say!("Solve {case}.", case),
    }
}

/// Deals with a part that is true, or false, whatever the unknowns are.
fn settle_fixed_part(work: &mut Work) -> Outcome<bool> {
    let (line, unknowns) = (work.line(), work.scope.unknowns.clone());
    let parts = line.listed(Op::And);
    let is_fixed = |part: &Expr| match Row::expanded(part, &unknowns) {
        Some(row) => row.unknowns(&unknowns).is_empty(),
        None => unknowns_in(part, &unknowns).is_empty(),
    };
    let Some(index) = parts.iter().position(is_fixed) else { return Ok(false) };
    work.gather("cancel-unknowns", "Simplify. The unknowns cancel.", |work| {
        on_equation(work, index, |work| {
            if unknowns_in(&work.line(), &unknowns).is_empty() {
                return Ok(());
            }
            simplify_sides(work)?;
            let cancelling = transfer(&work.line(), 1, |term| !unknowns_in(term, &unknowns).is_empty());
            cancelling.map_or(Ok(()), |rewrite| work.perform(rewrite))
        })
    })?;
    let mut parts = work.line().listed(Op::And).to_vec();
    let part = parts.remove(index);
    if parts.iter().any(|other| *other != part) {
        parts.retain(|other| *other != part);
    }
    let rewrite = if truth(&part, &work.scope).ok_or(STUCK)? {
        Rewrite::new(
            "drop-true-equation",
            say!("{part} is always true, so it tells us nothing new.", part),
            all_of(parts),
        )
    } else {
        let says = say!("{part} is false, so the equations cannot all be true at once.", part);
        Rewrite::new("recognize-contradiction", says, Word::NoSolution)
    };
    work.perform(rewrite).map(|()| true)
}

fn solve_for_lone_unknown(work: &mut Work) -> Outcome<bool> {
    let line = work.line();
    let open = line.listed(Op::And).iter().enumerate().find_map(|(index, part)| {
        match &unknowns_in(part, &work.scope.unknowns)[..] {
            [only] if part.as_equation().is_some() && solved_value(part, only).is_none() => Some((index, only.clone())),
            _ => None,
        }
    });
    open.map_or(Ok(false), |(index, unknown)| solve_equation(work, index, unknown).map(|()| true))
}

fn solve_equation(work: &mut Work, index: usize, unknown: Expr) -> Outcome {
    let says = say!("Solve {line} for {unknown}.", line = work.line().listed(Op::And)[index], unknown);
    work.group("solve-equation", says, move |work| {
        let found = on_equation(work, index, |work| for_unknown(work, &unknown, unravel).map(|()| work.line()))?;
        match found.op() {
            _ if !is_solved(&found, &unknown) => {
                Err(declined(say!("The system comes down to {found}, which I cannot solve exactly.", found)))
            }
            Op::Word(Word::NoSolution) if work.line() != found => {
                work.perform(Rewrite::new("recognize-contradiction", "So the whole system has no solution.", found))
            }
            _ => work.apply(drop_settled_parts).map(drop),
        }
    })
}

fn check_solutions(work: &mut Work) -> Outcome {
    let (line, scope) = (work.line(), work.scope.clone());
    if line.is(Op::Word(Word::NoSolution)) {
        return longhand_check::solves_problem(&line, &scope.givens).map(drop).ok_or(STUCK);
    }
    let problem = all_of([scope.givens.without_calls(&scope.givens.problem)].iter().chain(&scope.givens.assumptions));
    let (mut kept, mut checks, mut filled) = (Vec::<Expr>::new(), Vec::new(), Vec::new());
    for case in line.listed(Op::Or) {
        let mut values: Vec<&Expr> = equations(case);
        values.order_by_key(|part| scope.unknowns.iter().position(|unknown| *unknown == part.args()[0]));
        let fill = |part: &Expr| {
            values.iter().fold(part.clone(), |part, value| part.substitute(&value.args()[0], &value.args()[1]))
        };
        let solution = all_of(values.iter().copied());
        if Point::new(scope.is_complex()).holds(&fill(&problem)) == Some(false) {
            let says = say!("{solution} does not fit the original system. Reject it.", solution);
            checks.push(Rewrite::group("check-value", says).claiming(Claim::Untrue(fill(&problem))));
        } else if !kept.contains(&solution) {
            let shown = |part: &Expr| match rational_value(&fill(&part.args()[1]))
                .or_else(|| rational_value(&fill(&part.args()[0])))
            {
                Some(value) => say!(
                    "In {equation}, both sides come to {value}.",
                    equation = fill(part),
                    value = scope.number(&value)
                ),
                None => say!("{equation} is true.", equation = fill(part)),
            };
            let checked = |part: &Expr| Rewrite::fact("check-value", shown(part), fill(part));
            checks.extend(equations(&scope.givens.without_calls(&scope.givens.problem)).into_iter().map(checked));
            filled.extend(equations(&scope.givens.without_calls(&scope.givens.problem)).into_iter().map(fill));
            kept.push(solution);
        }
    }
    let sizes =
        |case: &Expr| equations(case).iter().map(|part| Some(real_value(&part.args()[1])?.re)).collect::<Vec<_>>();
    kept.order_by(|first, second| sizes(first).partial_cmp(&sizes(second)).unwrap_or(std::cmp::Ordering::Equal));
    let free: Vec<&Expr> = match &kept[..] {
        [only] => scope
            .unknowns
            .iter()
            .filter(|unknown| equations(only).iter().all(|part| part.args()[0] != **unknown))
            .collect(),
        _ => vec![],
    };
    // With other letters, a bare pair would not say which value is which.
    let are_coordinates = ["x", "y", "z"].map(longhand_syntax::variable).starts_with(&scope.unknowns);
    let says: Sentence = match &free[..] {
        [] if are_coordinates && let Some(points) = points(&any_of(kept.clone()), &scope.unknowns) => {
            say!("Check {points} in each of the original equations.", points)
        }
        [] => "Check in each of the original equations.".into(),
        _ => say!("There are infinitely many solutions: {free} can be any number, and the equations still hold.", free),
    };
    let is_brief = kept.len() == 1 && free.is_empty() && filled.len() <= 3;
    let says = if is_brief { says.then(say!("That gives {filled}, which are true.", filled)) } else { says };
    let rewrite = Rewrite::new("check-solutions", says, any_of(kept)).claiming(Claim::SolvesProblem);
    work.perform(checks.into_iter().fold(rewrite, Rewrite::with))
}
