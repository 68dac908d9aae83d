//! Holding candidate solutions against the original problem.

use longhand_algebra::domain::{Reason, requirements};
use longhand_algebra::normal::rational_value;
use longhand_algebra::numeric::{Point, Precision, real_value, round};
use longhand_algebra::view::is_number;
use longhand_syntax::{Expr, Op, Word, all_of, any_of, equation, integer};

use super::region::{Region, has_same_parts, in_order, marks_of};
use super::shape::{has_other_letters, is_solved, solved_value};
use super::{trig, unravel};
use longhand_check::{picks_the_solutions, solves_problem};
use longhand_engine::{Claim, Outcome, Rewrite, STUCK, Scope, Sentence, Work, say};

/// The arithmetic of a check is shown for problems up to this many nodes.
const LARGEST_WORKED_CHECK: usize = 70;

const MOST_CHECKS_NAMED: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Checking {
    /// A step is written only if it drops something.
    WhereNeeded,
    /// As `WhereNeeded`, but the answer is still confirmed.
    Quietly,
    Always,
}

/// In `sin(x) = 1 and 0 <= x < 2pi`, makes the bounds part of the domain, so that they need not be on every line.
pub(crate) fn set_bounds_aside(work: &mut Work) -> Outcome {
    let line = work.line();
    let is_bound = |part: &Expr| is_bound(part, &work.scope);
    let (bounds, rest): (Vec<Expr>, Vec<Expr>) = line.listed(Op::And).iter().cloned().partition(is_bound);
    let [main] = &rest[..] else { return Ok(()) };
    if bounds.is_empty() || (main.as_equation().is_none() && trig::functions(main, &work.scope).is_empty()) {
        return Ok(());
    }
    let says = say!("Solve {main}, and keep only the solutions with {bounds}.", main, bounds);
    work.scope.change_givens(|givens| givens.domain.extend(bounds));
    work.perform(Rewrite::new("set-bounds-aside", says, main))
}

/// Whether it only compares the unknown with numbers.
pub(super) fn is_bound(part: &Expr, scope: &Scope) -> bool {
    part.is_inequality()
        && part.args().contains(&scope.unknown)
        && part.args().iter().all(|side| *side == scope.unknown || !side.has_variables())
}

/// Cuts a solved line down to the solutions of the problem.
pub(crate) fn keep_true_solutions(work: &mut Work, checking: Checking) -> Outcome {
    crate::deferred::settle_families(work)?;
    let line = work.line();
    let value_of =
        |case: &Expr| solved_value(case, &work.scope.unknown).filter(|value| !value.has_variables()).cloned();
    let values: Option<Vec<Expr>> = in_order(&line, &work.scope).listed(Op::Or).iter().map(value_of).collect();
    match values {
        Some(values) if !has_other_letters(&work.scope.givens.problem, &work.scope) => {
            try_values(work, &values, checking)
        }
        _ => {
            keep_inside_domain(work)?;
            if checking == Checking::WhereNeeded && !has_other_letters(&work.scope.givens.problem, &work.scope) {
                return Ok(());
            }
            confirm(work)
        }
    }
}

fn confirm(work: &Work) -> Outcome {
    solves_problem(&work.line(), &work.scope.givens).map(drop).ok_or(STUCK)
}

/// The problem, with all that is assumed about its unknown.
pub(super) fn whole_problem(scope: &Scope) -> Expr {
    let assumed =
        scope.givens.assumptions.iter().filter(|fact| scope.has_unknown(fact) && !has_other_letters(fact, scope));
    all_of([scope.givens.without_calls(&scope.givens.problem)].into_iter().chain(assumed.cloned()))
}

fn is_false_at(statement: &Expr, value: &Expr, scope: &Scope) -> bool {
    Point::new(scope.is_complex()).holds(&statement.substitute(&scope.unknown, value)) == Some(false)
}

fn try_values(work: &mut Work, values: &[Expr], checking: Checking) -> Outcome {
    let scope = work.scope.clone();
    let problem = whole_problem(&scope);
    let (failed, passed): (Vec<Expr>, Vec<Expr>) =
        values.iter().cloned().partition(|value| is_false_at(&problem, value, &scope));
    match checking {
        Checking::WhereNeeded if failed.is_empty() => return Ok(()),
        Checking::Quietly if failed.is_empty() => return confirm(work),
        _ => {}
    }
    let stated = |values: &[Expr]| values.iter().map(|value| equation(&scope.unknown, value)).collect::<Vec<_>>();
    let says = match (&passed[..], &failed[..]) {
        ([only], []) => match sides_at(only, &scope) {
            Some([side, _]) if let Some(filled) = equation_at(only, &scope) => {
                say!("Check in the original equation: {filled}. Both sides come to {side}.", filled, side)
            }
            _ => say!("Check that {stated} fits the original problem.", stated = stated(&passed)),
        },
        (_, []) => {
            let outcome = |value: &Expr| {
                let [side, _] = sides_at(value, &scope)?;
                Some(say!("{choice} makes both sides {side}", choice = equation(&scope.unknown, value), side))
            };
            match passed.iter().map(outcome).collect::<Option<Vec<_>>>().filter(|own| own.len() <= MOST_CHECKS_NAMED) {
                Some(outcomes) => say!("Check in the original equation: {outcomes}.", outcomes),
                None => "Check each solution in the original problem.".into(),
            }
        }
        ([], [only]) => say!("{objection} So there is no solution.", objection = objection(only, &scope)),
        (_, [only]) => say!(
            "Check each value in the original problem. {objection} Reject it, and keep {kept}.",
            objection = objection(only, &scope),
            kept = stated(&passed)
        ),
        _ => say!("Check each value in the original problem, and reject {stated}.", stated = stated(&failed)),
    };
    let mut rewrite = Rewrite::new("check-solutions", says, any_of(stated(&passed))).claiming(Claim::SolvesProblem);
    let is_alone = values.len() == 1;
    for value in values.iter().filter(|_| !is_alone || failed.is_empty()) {
        let value = value.clone();
        rewrite = match failed.contains(&value) {
            true => {
                let untrue = Claim::Untrue(problem.substitute(&scope.unknown, &value));
                rewrite.with(Rewrite::group("reject-value", objection(&value, &scope)).claiming(untrue))
            }
            false => rewrite.then(move |work| show_that_it_fits(work, &value, is_alone)),
        };
    }
    work.perform(rewrite)
}

/// The problem's one equation, with the value in place of the unknown.
fn equation_at(value: &Expr, scope: &Scope) -> Option<Expr> {
    let problem = scope.givens.without_calls(&scope.givens.problem);
    let mut equations = problem.listed(Op::And).iter().filter(|part| part.as_equation().is_some());
    Some(equations.next().filter(|_| equations.next().is_none())?.substitute(&scope.unknown, value))
}

/// What each side comes to.
fn sides_at(value: &Expr, scope: &Scope) -> Option<[Sentence; 2]> {
    let filled = equation_at(value, scope)?;
    let exact = filled.args().iter().map(rational_value).collect::<Vec<_>>();
    let fits = !is_false_at(&filled, value, scope);
    // A side with no unknown in it, such as `e^2`, is already the exact value.
    let fixed = filled.args().iter().find(|side| fits && scope.givens.problem.contains(side));
    let describe = |index: usize| match exact[index].as_ref().or(exact[1 - index].as_ref().filter(|_| fits)) {
        Some(number) => Some(Sentence::from(scope.number(number))),
        None => match real_value(&filled.args()[index])?.as_integer() {
            Some(whole) if whole.abs() < 1e6 => Some(Sentence::from(integer(whole as i64))),
            _ if let Some(side) = fixed => Some(Sentence::of(side)),
            _ if let Some(number) = scope.simplified(&filled.args()[index]).as_ref().and_then(rational_value) => {
                Some(Sentence::from(scope.number(&number)))
            }
            _ => Some(say!("about {value}", value = round(&filled.args()[index], Precision::Figures(5))?)),
        },
    };
    Some([describe(0)?, describe(1)?])
}

fn show_that_it_fits(work: &mut Work, value: &Expr, is_alone: bool) -> Outcome {
    let choice = equation(&work.scope.unknown, value);
    let Some(filled) = equation_at(value, &work.scope) else {
        let filled = whole_problem(&work.scope).substitute(&work.scope.unknown, value);
        return work.perform(Rewrite::fact("check-value", say!("{choice} fits.", choice), filled));
    };
    let says = match sides_at(value, &work.scope) {
        _ if is_alone => say!("Put {choice} into the original equation: {filled}.", choice, filled),
        Some([side, _]) => say!("Put in {choice}: both sides of {filled} come to {side}.", choice, filled, side),
        None => say!("Put in {choice}: {filled} is true.", choice, filled),
    };
    let is_arithmetic = is_number(value) && filled.args().iter().all(|side| rational_value(side).is_some());
    let worked = |work: &mut Work| {
        work.aside("check-value", &filled, |work| work.each_part(Work::simplify), |_| says.clone()).map(drop)
    };
    if is_arithmetic && filled.size() <= LARGEST_WORKED_CHECK && work.attempt(worked)? {
        return Ok(());
    }
    work.perform(Rewrite::fact("check-value", says, filled))
}

/// Why a value is not a solution.
fn objection(value: &Expr, scope: &Scope) -> Sentence {
    let (choice, problem) = (equation(&scope.unknown, value), whole_problem(scope));
    let unmet = requirements(&problem, scope.is_complex())
        .into_iter()
        .find(|needed| is_false_at(&needed.statement, value, scope));
    let broken = problem.nodes().find(|part| part.is_inequality() && is_false_at(part, value, scope));
    match (unmet, broken, sides_at(value, scope)) {
        (Some(needed), ..) if needed.reason == Reason::Division => say!("{choice} makes a denominator zero.", choice),
        (Some(needed), ..) => say!("{choice} makes {operation} undefined.", choice, operation = needed.operation),
        (_, Some(bound), _) => say!("{choice} does not fit {bound}.", choice, bound),
        (.., Some([left, right])) => {
            say!("{choice} makes the left side {left} but the right side {right}.", choice, left, right)
        }
        _ => say!("{choice} does not fit the original problem.", choice),
    }
}

/// The conditions on the unknown under which the problem makes sense, and the same conditions solved.
pub(super) fn allowed_values(scope: &Scope) -> Option<(Expr, Expr)> {
    let needed = all_of(scope.givens.known().into_iter().filter(|fact| scope.has_unknown(fact)));
    let solved = scope.outcome_of(unravel, &needed)?;
    Some((needed, solved))
}

fn keep_inside_domain(work: &mut Work) -> Outcome {
    let (line, scope) = (work.line(), work.scope.clone());
    if line.is(Op::Word(Word::NoSolution))
        || scope.givens.counter.as_ref().is_some_and(|counter| line.contains(counter))
    {
        return Ok(());
    }
    if has_other_letters(&scope.givens.problem, &scope) && line.has_variables() {
        return drop_values_outside_assumptions(work);
    }
    let (needed, allowed) =
        allowed_values(&scope).filter(|(_, allowed)| is_solved(allowed, &scope.unknown)).ok_or(STUCK)?;
    let both = all_of([&line, &allowed]);
    let region = marks_of(&both, &scope.unknown)
        .filter(|_| !scope.is_complex())
        .and_then(|marks| Region::where_true(&all_of([both, whole_problem(&scope)]), &scope.unknown, marks));
    let kept = match region {
        Some(region) => region.write(&scope.unknown),
        None if !line.has_variables() && allowed.has_variables() => allowed.clone(),
        None => line.clone(),
    };
    if has_same_parts(&line, &kept) {
        return Ok(());
    }
    if has_other_letters(&kept, &scope) && !has_other_letters(&needed, &scope) {
        trig::count_turns(work)?;
    }
    let says = say!("The problem only makes sense for {allowed}. Keep just those values.", allowed);
    let rewrite = Rewrite::new("keep-inside-domain", says, kept).claiming(Claim::SolvesProblem);
    let explain = move |allowed: &Expr| say!("The problem needs {needed}, that is, {allowed}.", needed, allowed);
    let needed = allowed_values(&scope).ok_or(STUCK)?.0;
    work.perform(if needed == allowed {
        rewrite
    } else {
        rewrite.then(move |work| work.aside("find-domain", &needed, unravel, explain).map(drop))
    })
}

/// In a formula, drops a root whose sign goes against what is known of the unknown.
fn drop_values_outside_assumptions(work: &mut Work) -> Outcome {
    let (line, scope) = (work.line(), work.scope.clone());
    let is_possible = |case: &&Expr| picks_the_solutions(&line, case, &scope.givens).is_some();
    let Some(only) = line.listed(Op::Or).iter().filter(|_| line.is(Op::Or)).find(is_possible) else { return Ok(()) };
    let known: Vec<Expr> = scope.givens.known().into_iter().filter(|fact| scope.has_unknown(fact)).collect();
    let says = if known.is_empty() {
        "Only one of these fits the original problem.".into()
    } else {
        say!("Only one of these fits {known}.", known)
    };
    work.perform(Rewrite::new("choose-root", says, only).claiming(Claim::SolvesProblem))
}
