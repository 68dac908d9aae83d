//! The values for which a formula makes sense.

use longhand_algebra::domain::{Reason, Requirement, requirements};
use longhand_algebra::numeric::Point;
use longhand_syntax::{Expr, Word, all_of};

use super::{solve_for_one, start_from};
use crate::engine::{Outcome, Rewrite, Sentence, Work, say};
use crate::topics::Conclusion;
use crate::topics::equations::Checking;

pub(crate) fn domain(work: &mut Work) -> Outcome<Conclusion> {
    let formula = work.scope.givens.without_calls(&work.line());
    let mut needed = requirements(&formula, work.scope.is_complex());
    needed.retain(|own| Point::default().holds(&own.statement) != Some(true));
    let line = all_of(needed.iter().map(|own| &own.statement));
    match &needed[..] {
        [] => {
            let everything = if work.scope.is_complex() { Word::AllComplex } else { Word::AllReals };
            let says =
                say!("Nothing in {} can fail: no denominator, even root or logarithm depends on a letter.", formula);
            start_from(work, &everything.into(), "state-requirements", says)?;
        }
        [only] => start_from(work, &line, "state-requirements", reason(only))?,
        several => {
            work.restart(&line);
            let rewrite = Rewrite::group("state-requirements", "Write down what each operation needs.");
            work.perform(
                several
                    .iter()
                    .fold(rewrite, |rewrite, own| rewrite.with(Rewrite::remark("state-requirement", reason(own)))),
            )?;
        }
    }
    match &line.variables().into_iter().collect::<Vec<_>>()[..] {
        [] => {}
        [only] => work.scope.unknown = longhand_syntax::variable(only),
        _ => return Ok(line.into()),
    }
    solve_for_one(work, Checking::Quietly)
}

fn reason(needed: &Requirement) -> Sentence {
    let (operation, statement): (&Expr, &Expr) = (&needed.operation, &needed.statement);
    match needed.reason {
        Reason::Division => say!("Nothing can be divided by zero, so {}.", statement),
        Reason::EvenRoot => say!("An even root of a negative number is not real, so {}.", statement),
        Reason::LogArgument => say!("Only positive numbers have logarithms, so {}.", statement),
        Reason::LogBase => say!("The base of a logarithm is positive and not 1, so {}.", statement),
        Reason::Pole => say!("{} divides by {}, so {}.", operation, statement.args()[0], statement),
        _ => say!("{} has a value only if {}.", operation, statement),
    }
}
