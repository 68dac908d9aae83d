//! A whole statement solved: values put in, the system or the unknown found, and the answer's other forms.

use longhand_algebra::degrees;
use longhand_algebra::view::Ring;
use longhand_engine::{Conclusion, OtherForm, Outcome, Rewrite, STUCK, Work, declined, math, say};
use longhand_protocol::Math;
use longhand_syntax::{Expr, Op, Question, Word, equation, gap};

use crate::equations::{self, Checking, Region, in_order, is_solved};
use crate::{deferred, systems};

pub fn solve(work: &mut Work, problem: &Question) -> Outcome<Conclusion> {
    if work.line().any(&|node| matches!(node.op(), Op::Call(name) if name.ends_with('\''))) {
        longhand_expressions::simplify::evaluate(work, &[])?;
    }
    let written_out = work.scope.givens.without_calls(&work.line());
    if !problem.values.is_empty() {
        let filled = problem.values.iter().fold(written_out, |line, (letter, value)| line.substitute(letter, value));
        let given: Vec<Expr> = problem.values.iter().map(|(letter, value)| equation(letter, value)).collect();
        work.start_from(&filled, "put-in-values", say!("Put in {given}.", given))?;
    } else if written_out != work.line() {
        work.perform(Rewrite::new("write-out-functions", "Write out each function by its formula.", written_out))?;
    }
    let line = work.line();
    let named = &problem.letters[..];
    let letters: Vec<Expr> = line.variables().iter().map(|name| longhand_syntax::variable(name)).collect();
    if letters.is_empty() {
        return judge(work);
    }
    if let Some(absent) = named.iter().find(|unknown| !line.contains(unknown)) {
        return Err(declined(say!("{absent} is not in this problem. Its letters are {letters}.", absent, letters)));
    }
    if systems::is_system(&line) {
        work.scope.unknowns = if named.len() > 1 { named.to_vec() } else { letters };
        return deferred::solve_system(work);
    }
    if !line.contains(&work.scope.unknown) {
        work.scope.unknown = letters[0].clone();
    }
    if work.scope.is_complex() && line.any(&Expr::is_inequality) {
        return Err(declined("Complex numbers have no order, so an inequality needs real numbers."));
    }
    let read_in_degrees = in_degrees(&line, &work.scope.unknown, problem);
    if let Some(line) = &read_in_degrees {
        work.start_from(line, "read-in-degrees", "The interval shows that the angles are in degrees.")?;
    }
    let mut conclusion = solve_for_one(work, Checking::Always)?;
    let unknowns = [work.scope.unknown.clone()];
    deferred::state_conditions(work, &unknowns)?;
    if read_in_degrees.is_some() {
        conclusion.notes.push("I took the angles to be in degrees. For radians, end with “in radians”.".into());
    }
    if named.is_empty() && letters.len() > 1 {
        let unknown = &work.scope.unknown;
        conclusion
            .notes
            .push(say!("I solved for {unknown}. To choose another letter, end with “for” and that letter.", unknown));
    }
    if let Some(line) = conclusion.line().filter(|_| problem.wishes.has_form("set-builder")) {
        let math = in_set_builder_notation(line, &work.scope.unknown);
        conclusion.forms.push(OtherForm { id: "set-builder", label: say!("Set notation"), math });
    }
    Ok(conclusion)
}

/// The line with the degree signs that its interval implies, unless radians are asked for.
pub(crate) fn in_degrees(line: &Expr, unknown: &Expr, question: &Question) -> Option<Expr> {
    degrees::with_degree_signs(line, unknown).filter(|_| !question.wishes.has_form("radians"))
}

fn in_set_builder_notation(line: &Expr, unknown: &Expr) -> Math {
    match line.op() {
        Op::Word(Word::NoSolution) => Math::new("∅", "\\varnothing"),
        Op::Word(_) => Math::new("ℝ", "\\mathbb{R}"),
        _ => Math::new(
            format!("{{{unknown} | {line}}}"),
            format!("\\left\\{{{} \\mid {}\\right\\}}", unknown.to_latex(), line.to_latex()),
        ),
    }
}

/// Where a quadratic has no real root, says just that, and gives its complex roots beside the answer.
pub(crate) fn show_complex_roots(work: &Work, conclusion: &mut Conclusion) {
    let (mut scope, problem) = (work.scope.clone(), &work.scope.givens.problem);
    let is_quadratic = || Some(Ring::of(std::slice::from_ref(&scope.unknown)).poly(&gap(problem)?)?.degree(0) == 2);
    if !conclusion.says(Expr::from(Word::NoSolution))
        || scope.is_complex()
        || problem.as_equation().is_none()
        || problem.variables().len() != 1
        || !scope.givens.assumptions.is_empty()
        || is_quadratic() != Some(true)
    {
        return;
    }
    scope.change_givens(|givens| givens.complex = true);
    let roots = longhand_algebra::budget::limited(100_000, || {
        scope.outcome_of(equations::solve, problem).filter(|roots| {
            roots.contains(&longhand_syntax::Constant::I.into())
                && longhand_check::solves_problem(roots, &scope.givens).is_some()
        })
    });
    if let Some(roots) = roots {
        conclusion.caption = Some(say!("no real solutions"));
        conclusion.forms.push(OtherForm { id: "complex", label: say!("Complex solutions"), math: math(&roots) });
    }
}

pub(crate) fn solve_for_one(work: &mut Work, checking: Checking) -> Outcome<Conclusion> {
    equations::set_bounds_aside(work)?;
    equations::unravel(work)?;
    let is_exact = is_solved(&work.line(), &work.scope.unknown);
    if is_exact { equations::keep_true_solutions(work, checking) } else { deferred::round_off(work) }?;
    let (line, scope) = (in_order(&work.line(), &work.scope), &work.scope);
    let mut conclusion = Conclusion::from(line.clone());
    conclusion.is_approximate =
        !is_exact && line.any(&|node| matches!(node.op(), Op::Number(number) if number.places() > 0));
    if conclusion.is_approximate {
        conclusion.notes.push("I have no exact form for this, so the decimals are rounded.".into());
    }
    if let Some(region) = Region::of(&line, scope).filter(Region::has_intervals) {
        conclusion.forms.push(OtherForm {
            id: "interval",
            label: say!("Interval notation"),
            math: region.in_interval_notation(),
        });
    }
    conclusion.is_in_degrees = degrees::is_an_angle(&scope.unknown, &scope.givens.problem);
    if let Some(counter) = scope.givens.counter.as_ref().filter(|counter| line.contains(counter)) {
        conclusion.conditions.push(say!("{counter} is an integer", counter));
    }
    Ok(conclusion)
}

/// Says whether a statement with no letters is true.
fn judge(work: &mut Work) -> Outcome<Conclusion> {
    work.each_match(&|node| !node.is_statement(), &Work::simplify)?;
    let line = work.line();
    let verdict = if equations::truth(&line, &work.scope).ok_or(STUCK)? { Word::AllReals } else { Word::NoSolution };
    longhand_check::solves_problem(&verdict.into(), &work.scope.givens).ok_or(STUCK)?;
    let word = if verdict == Word::AllReals { "true" } else { "false" };
    work.perform(Rewrite::conclusion("judge-statement", say!("{line} is {word}.", line, word)))?;
    Ok(Conclusion::of(word))
}
