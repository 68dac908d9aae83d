//! Two statements: the same solutions, more of them, or one that has gone missing.

use longhand_algebra::budget;
use longhand_algebra::domain::{Reason, requirements};
use longhand_algebra::solutions::relations;
use longhand_protocol::Check;
use longhand_protocol::tutor::Verdict;
use longhand_syntax::{Expr, Op, all_of, integer};

use super::search::{Findings, explore};
use super::{Judgement, Trial};
use longhand_check::{keeps_solutions, same_solutions, without_counter};
use longhand_engine::{Givens, Sentence, say};

/// What a line may lean on, besides the line above.
pub(crate) struct Background<'a> {
    /// The first line.
    pub problem: &'a Expr,
    /// Whose solutions must not be lost: the first line, or what has been written since the last wrong one.
    pub source: &'a Expr,
    /// The letter that a formula is to be solved for.
    pub subject: Option<&'a Expr>,
    /// Without the problem's domain, since to leave the domain is to gain solutions.
    pub givens: &'a Givens,
}

pub(crate) fn compare_statements(above: &Expr, line: &Expr, background: &Background) -> Judgement {
    let Background { subject, givens, .. } = *background;
    let [above, line, source] = [above, line, background.source].map(|line| givens.spelled_out(line));
    let confirmed = same_solutions(&above, &line, givens);
    if confirmed == Some(Check::Proved) {
        return Judgement::ok();
    }
    let [old, new, source] = [&above, &line, &source].map(|line| without_counter(line, givens));
    let found = explore(&[&old, &new, &source], subject, givens);
    let (lost, gained) = (found.example(&[true, false]), found.example(&[false, true]));
    let has_kept_some = found.example(&[true, true]).is_some();
    let is_searched = !found.has_doubts && (found.is_exhaustive || has_kept_some || is_square_system(&above));
    let judgement = match (found.example(&[true, false, true]), lost, gained) {
        (_, None, None) if confirmed.is_some() || is_searched => Judgement::ok(),
        (_, None, Some(gained)) if is_searched || keeps_solutions(&above, &line, givens).is_some() => {
            widened(gained, &above, &line)
        }
        (_, None, _) => Judgement::unknown(),
        (Some(lost), _, None) if let Some(needed) = harmless_divisors(&old, &new, lost, background) => {
            Judgement::new(Verdict::Ok, say!("This holds provided {needed}.", needed))
        }
        (None, Some(_), None) if found.has_doubts && !givens.complex => Judgement::unknown(),
        (None, Some(lost), None) if above.variables().len() == 1 && source.variables().len() == 1 => Judgement::new(
            Verdict::Ok,
            say!("{stated} does not solve the problem, so it is right to drop it.", stated = lost.stated()),
        ),
        (None, Some(_), None) => Judgement::ok(),
        (_, Some(_), _) if draws_on_problem(&old, &new, &found, background) => Judgement::ok(),
        (None, Some(_), Some(gained)) if agree_in_domain(&above, &line, background) => widened(gained, &above, &line),
        (needed, Some(lost), _) => wrong(needed.unwrap_or(lost), gained, &above, &line, givens),
    };
    Judgement { lost: lost.cloned(), gained: gained.cloned(), has_kept_some, ..judgement }
}

/// Whether every solution of the first is one of the second, as far as a search can show.
pub(crate) fn is_within(first: &Expr, second: &Expr, givens: &Givens) -> bool {
    let [first, second] = [first, second].map(|line| without_counter(&givens.spelled_out(line), givens));
    if !first.is_statement() || !second.is_statement() {
        return false;
    }
    let found = explore(&[&first, &second], None, givens);
    let is_searched = !found.has_doubts && (found.is_exhaustive || first.variables().len() < 2)
        || found.example(&[true, true]).is_some();
    found.example(&[true, false]).is_none() && is_searched && !budget::is_spent()
}

/// Whether some values solve both.
pub(crate) fn can_hold_together(first: &Expr, second: &Expr, givens: &Givens) -> Option<bool> {
    let [first, second] = [first, second].map(|line| without_counter(&givens.spelled_out(line), givens));
    let found = explore(&[&first, &second], None, givens);
    if found.example(&[true, true]).is_some() { Some(true) } else { (!found.has_doubts).then_some(false) }
}

/// With as many equations as letters, elimination leaves nowhere unsearched, even if nothing solves it.
fn is_square_system(statement: &Expr) -> bool {
    let equations = statement.listed(Op::And).iter().filter(|part| part.as_equation().is_some());
    statement.is(Op::And) && equations.count() >= statement.variables().len()
}

fn widened(gained: &Trial, above: &Expr, line: &Expr) -> Judgement {
    let is_part = above.is(Op::And) && line.listed(Op::And).len() < above.args().len() && !line.is(Op::Or);
    let is_too_wide = !is_part && has_inequality(above) && has_inequality(line);
    let says = if gained.values.is_empty() {
        say!("This is true, but the line above is not.")
    } else if is_too_wide {
        say!("This lets in too much: it is true with {stated}, and the line above is not.", stated = gained.stated())
    } else if is_part {
        say!("This follows, but it is only part of the line above. You will need the rest as well.")
    } else {
        say!(
            "No solution is lost, but this line is also true with {stated}, and the line above is not. Check your answers \
             in the problem at the end.",
            stated = gained.stated()
        )
    };
    Judgement { is_too_wide, ..Judgement::new(Verdict::Widened, says) }
}

pub(crate) fn has_inequality(statement: &Expr) -> bool {
    relations(statement).iter().any(|part| part.as_relation().is_some_and(|(_, link, _)| link.is_inequality()))
}

/// Where it can, this shows a false solution that has come in, since a lost one gives the answer away.
fn wrong(lost: &Trial, gained: Option<&Trial>, above: &Expr, line: &Expr, givens: &Givens) -> Judgement {
    // Against a whole system, it would prove nothing to pick a value for a letter that the line does not have.
    let is_plain = |gained: &&Trial| {
        (!gained.is_rounded || lost.is_rounded) && (!above.is(Op::And) || line.variables() == above.variables())
    };
    let says = match gained.filter(is_plain) {
        _ if lost.values.is_empty() => say!("The line above is true, but this one is not."),
        Some(gained) => {
            say!(
                "With {stated}, your line is true but the line above is not{sides}.",
                stated = gained.stated(),
                sides = sides(gained, above, givens)
            )
        }
        None => say!(
            "With {stated}, the line above is true but yours is not{sides}.",
            stated = lost.stated(),
            sides = sides(lost, line, givens)
        ),
    };
    Judgement::new(Verdict::Wrong, says)
}

/// What the sides of the relation that fails come to, where that takes any working out.
fn sides(trial: &Trial, statement: &Expr, givens: &Givens) -> Sentence {
    let failing = statement.listed(Op::And).iter().find(|part| trial.holds(part, givens.complex) == Some(false));
    let described = failing.filter(|_| !trial.is_rounded).and_then(|part| {
        let (left, _, right) = part.as_relation().filter(|(left, ..)| left.as_variable().is_none())?;
        let [left, right] = trial.contrast([left, right], givens.complex)?;
        let whose = if part == statement { say!("its sides") } else { say!("the sides of {part}", part) };
        Some(say!(": {whose} come to {left} and {right}", whose, left, right))
    });
    described.unwrap_or_default()
}

/// To get `h` out of `A = bh` is to divide by `b`. That loses only the case `b = 0`, in which the formula says
/// nothing about `h` at all. Gives what must not be zero.
fn harmless_divisors(above: &Expr, line: &Expr, lost: &Trial, background: &Background) -> Option<Vec<Expr>> {
    let subject = line.as_equation()?.iter().find(|side| side.as_variable().is_some())?;
    let divisions = requirements(line, false).into_iter().filter(|needed| needed.reason == Reason::Division);
    let needed: Vec<Expr> =
        divisions.map(|needed| needed.statement).filter(|needed| !needed.contains(subject)).collect();
    let is_silent = [5, -7].iter().all(|any| lost.with(subject, integer(*any)).holds(above, false) == Some(true));
    if needed.is_empty() || !is_silent {
        return None;
    }
    let found = explore(&[above, line, &all_of(&needed)], None, background.givens);
    (found.example(&[true, false, true]).is_none() && found.example(&[true, true]).is_some()).then_some(needed)
}

/// Whether the line follows from the one above together with the problem, as when a value is put back into one
/// equation of a system. After a slip the whole problem no longer fits, so its equations are tried one by one.
fn draws_on_problem(above: &Expr, line: &Expr, found: &Findings, background: &Background) -> bool {
    let Background { problem, source, subject, givens } = *background;
    if !problem.is(Op::And) && problem.variables().len() < 2 {
        return false;
    }
    if source == problem {
        return found.example(&[true, false, true]).is_none() && found.example(&[true, true, true]).is_some();
    }
    let is_new = |part: &&Expr| same_solutions(part, line, givens).is_none();
    problem.listed(Op::And).iter().filter(is_new).any(|part| {
        let found = explore(&[above, line, part], subject, givens);
        !found.has_doubts && found.example(&[true, false, true]).is_none() && found.example(&[true; 3]).is_some()
    })
}

fn agree_in_domain(above: &Expr, line: &Expr, background: &Background) -> bool {
    let mut givens = background.givens.clone();
    givens.pose(background.problem);
    !givens.domain.is_empty() && same_solutions(above, line, &givens).is_some()
}
