//! The tasks whose working is made of statements: solving, domains and inverses.

pub(crate) mod degrees;
mod domain;
mod inverse;

pub(super) use domain::domain;
pub(super) use inverse::inverse;

use longhand_protocol::{Form, Math};
use longhand_syntax::{Expr, Op, Problem, Word, equation};

use super::equations::{self, Checking, Region, in_order, is_solved};
use super::{Conclusion, systems};
use crate::engine::{Outcome, Rewrite, STUCK, Sentence, Stop, Work, say};

pub(super) fn solve(work: &mut Work, problem: &Problem) -> Outcome<Conclusion> {
    let written_out = work.scope.givens.without_calls(&work.line());
    if !problem.values.is_empty() {
        let filled = problem.values.iter().fold(written_out, |line, (letter, value)| line.substitute(letter, value));
        let given: Vec<Expr> = problem.values.iter().map(|(letter, value)| equation(letter, value)).collect();
        start_from(work, &filled, "put-in-values", say!("Put in {}.", given))?;
    } else if written_out != work.line() {
        work.perform(Rewrite::new("write-out-functions", "Write out each function by its formula.", written_out))?;
    }
    let line = work.line();
    let named = if let longhand_syntax::Task::Solve(named) = &problem.task { &named[..] } else { &[] };
    let letters: Vec<Expr> = line.variables().iter().map(|name| longhand_syntax::variable(name)).collect();
    if letters.is_empty() {
        return judge(work);
    }
    if let Some(absent) = named.iter().find(|unknown| !line.contains(unknown)) {
        return Err(Stop::Unsupported(Some(say!("{} is not in this problem. Its letters are {}.", absent, letters))));
    }
    if systems::is_system(&line) {
        work.scope.unknowns = if named.len() > 1 { named.to_vec() } else { letters };
        return systems::solve(work).map(|()| work.line().into());
    }
    if !line.contains(&work.scope.unknown) {
        work.scope.unknown = letters[0].clone();
    }
    if work.scope.is_complex() && line.any(&equations::is_inequality) {
        return Err(Stop::Unsupported(Some(
            "Complex numbers have no order, so an inequality needs real numbers.".into(),
        )));
    }
    let read_in_degrees = degrees::with_degree_signs(&line, &work.scope.unknown);
    if let Some(line) = &read_in_degrees {
        start_from(work, line, "read-in-degrees", "The interval shows that the angles are in degrees.".into())?;
    }
    let mut conclusion = solve_for_one(work, Checking::Always)?;
    if read_in_degrees.is_some() {
        conclusion.notes.push("I took the angles to be in degrees. For radians, write the interval with pi.".into());
    }
    if named.is_empty() && letters.len() > 1 {
        let unknown = &work.scope.unknown;
        conclusion
            .notes
            .push(say!("I solved for {}. To choose another letter, end with “for” and that letter.", unknown));
    }
    Ok(conclusion)
}

/// Begins the working afresh, at a line that the sentence accounts for.
fn start_from(work: &mut Work, line: &Expr, rule: &'static str, says: Sentence) -> Outcome {
    work.restart(line);
    work.perform(Rewrite::remark(rule, says))
}

fn solve_for_one(work: &mut Work, checking: Checking) -> Outcome<Conclusion> {
    equations::set_bounds_aside(work)?;
    equations::unravel(work)?;
    let is_exact = is_solved(&work.line(), &work.scope.unknown);
    if is_exact { equations::keep_true_solutions(work, checking) } else { equations::round_off(work) }?;
    let (line, scope) = (in_order(&work.line(), &work.scope), &work.scope);
    let mut conclusion = Conclusion::from(line.clone());
    conclusion.is_approximate =
        !is_exact && line.any(&|node| matches!(node.op(), Op::Number(number) if number.places() > 0));
    if conclusion.is_approximate {
        conclusion.notes.push("I have no exact form for this, so the decimals are rounded.".into());
    }
    if let Some(region) = Region::of(&line, scope).filter(Region::has_intervals) {
        conclusion.forms.push(Form::new("Interval notation", region.in_interval_notation()));
    }
    conclusion.is_in_degrees = degrees::is_an_angle(&scope.unknown, &scope.givens.problem);
    if let Some(counter) = scope.givens.counter.as_ref().filter(|counter| line.contains(counter)) {
        conclusion
            .conditions
            .push(Math::new(format!("{counter} is an integer"), format!("{counter} \\text{{ is an integer}}")));
    }
    Ok(conclusion)
}

/// Says whether a statement with no letters is true.
fn judge(work: &mut Work) -> Outcome<Conclusion> {
    work.each_match(&|node| !node.is_statement(), &Work::simplify)?;
    let line = work.line();
    let verdict = if equations::truth(&line, &work.scope).ok_or(STUCK)? { Word::AllReals } else { Word::NoSolution };
    crate::check::solves_problem(&verdict.into(), &work.scope.givens).ok_or(STUCK)?;
    let word = if verdict == Word::AllReals { "true" } else { "false" };
    work.perform(Rewrite::remark("judge-statement", say!("{} is {}.", line, word)))?;
    Ok(Conclusion { written: Some(Math::new(word, format!("\\text{{{word}}}"))), ..Conclusion::default() })
}
