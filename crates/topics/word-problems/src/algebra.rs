//! Solves a set-up as a teacher would: first each equation that has one unknown left, and then the rest together.

use longhand_algebra::numeric::real_value;
use longhand_engine::{Outcome, Problem, STUCK, Stop, Work};
use longhand_protocol::Options;
use longhand_stories::SetUp;
use longhand_syntax::{Expr, Op, Question, Word, all_of, equation, say, variable};

/// Each letter with its value. Of an inequality, the value is its bound.
pub type Case = Vec<(Expr, Expr)>;

pub fn solve(work: &mut Work, problem: &Problem, set_up: &SetUp, options: &Options) -> Outcome<Vec<Case>> {
    let (mut open, mut known): (Vec<Expr>, Case) =
        (set_up.relations.iter().map(|own| own.statement.clone()).collect(), Vec::new());
    if set_up.unknowns.is_empty() {
        return Ok(vec![known]);
    }
    let is_direct = |line: &Expr| {
        let is_linear = || {
            longhand_stories::is_linear(line)
                || line
                    .as_equation()
                    .is_some_and(|[left, right]| left.as_variable().is_some() && !right.has_variables())
        };
        line.variables().len() == 1 && line.as_equation().is_some() && is_linear()
    };
    while let Some(at) = open.iter().position(|line| is_direct(&line.substitute_all(&known))).filter(|_| open.len() > 1)
    {
        let line = open.remove(at).substitute_all(&known);
        if let Some(given) = case_of(&line).filter(|case| case.iter().all(|own| matches!(own.1.op(), Op::Number(_)))) {
            known.extend(given);
            continue;
        }
        let says = |end: &Expr| {
            if *end == line { say!("We have {line}.", line) } else { say!("From {line}, {end}.", line, end) }
        };
        let end = work.aside("find-an-unknown", &line, |side| work_out(side, problem, options), says)?;
        known.extend(case_of(&end).ok_or(STUCK)?);
    }
    let line = all_of(open.iter().map(|own| own.substitute_all(&known)));
    if line != work.line() {
        let used: Vec<Expr> = known
            .iter()
            .filter(|own| open.iter().any(|line| line.contains(&own.0)))
            .map(|(letter, value)| equation(letter, value))
            .collect();
        let says = if used.is_empty() {
            say!("Go on to what is left.")
        } else {
            say!("Put {used} into {rest}.", used, rest = open)
        };
        work.start_from(&line, "substitute-values", says)?;
    }
    work_out(work, problem, options)?;
    if work.line().is(Op::Word(Word::NoSolution)) {
        return Err(Stop::Unsupported(Some(say!(
            "These equations have no solution, so the set-up or the story must be at fault."
        ))));
    }
    let cases = work
        .line()
        .listed(Op::Or)
        .iter()
        .map(|case| Some([known.clone(), case_of(case)?].concat()))
        .collect::<Option<Vec<Case>>>();
    let is_whole = |case: &Case| set_up.relations.iter().all(|own| !own.statement.substitute_all(case).has_variables());
    cases
        .filter(|all| all.iter().all(is_whole))
        .ok_or(Stop::Unsupported(Some(say!("These equations do not fix every unknown. Another is needed."))))
}

fn work_out(work: &mut Work, problem: &Problem, options: &Options) -> Outcome {
    let line = work.line();
    if line.as_equation().is_some_and(|[left, right]| left.as_variable().is_some() && !right.has_variables()) {
        return work.inside(&[1], Work::simplify);
    }
    let posed = problem.registry.pose(&Question::new("solve", line.clone()), "").map_err(|_| STUCK)?;
    work.scope.unknown = variable(line.variables().first().ok_or(STUCK)?);
    posed.kind.solve(work, &posed, options)?;
    // The check that matters is the one against the story.
    work.take_back("check-solutions");
    Ok(())
}

fn case_of(line: &Expr) -> Option<Case> {
    let value = |part: &Expr| {
        let (letter, _, value) = part.as_relation()?;
        (letter.as_variable().is_some() && real_value(value).is_some()).then(|| (letter.clone(), value.clone()))
    };
    line.listed(Op::And).iter().map(value).collect()
}
