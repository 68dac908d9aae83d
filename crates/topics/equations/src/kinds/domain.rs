//! The values for which a formula makes sense.

use longhand_algebra::domain::{Reason, Requirement, requirements};
use longhand_algebra::numeric::Point;
use longhand_syntax::{Expr, Word, all_of};

use crate::equations::Checking;
use crate::solving::solve_for_one;
use longhand_engine::Conclusion;
use longhand_engine::{About, Givens, Glossary, Kind, Lines, Picture, Problem, Tutoring, Verdict};
use longhand_engine::{Outcome, Rewrite, Sentence, Work, say};
use longhand_protocol::Options;
use longhand_syntax::{NOT_AN_EXPRESSION, Question};

pub(crate) struct Domain;

impl Kind for Domain {
    fn about(&self) -> About {
        About {
            id: "domain",
            needs: NOT_AN_EXPRESSION,
            examples: &[("State the domain of f(x) = √(x − 1).", "x >= 1")],
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let formula = question.function()?.formula;
        question.givens = vec![formula.clone().into()];
        Some(formula)
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        say!("Domain of {body}", body = problem.body)
    }

    fn solve(&self, work: &mut Work, _: &Problem, _: &Options) -> Outcome<Conclusion> {
        let mut conclusion = domain(work)?;
        conclusion.parts[0].label = say!("domain");
        Ok(conclusion)
    }

    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        longhand_check::is_domain(&problem.without_calls(&problem.body), answer, givens)
    }

    fn goal(&self, _: &Problem, line: &Expr) -> Option<Sentence> {
        let says = "Find where this has a value: no dividing by zero, no even root of a negative number, no logarithm of zero or less.";
        (!line.is_statement()).then(|| says.into())
    }

    fn glossary(&self, problem: &Problem, line: &Expr, _: Option<&Conclusion>) -> Option<Glossary> {
        Some(crate::glossary::of_statement(problem, line))
    }

    fn tutoring(&self, problem: &Problem) -> Tutoring {
        let needed =
            requirements(&problem.without_calls(&problem.body), false).into_iter().map(|needed| needed.statement);
        Tutoring::new(Lines::Statements, &all_of(needed.filter(Expr::has_variables)))
    }

    fn picture(&self, _: &Problem) -> Option<Picture> {
        Some(Picture::Domain)
    }
}

fn domain(work: &mut Work) -> Outcome<Conclusion> {
    let formula = work.scope.givens.without_calls(&work.line());
    let mut needed = requirements(&formula, work.scope.is_complex());
    needed.retain(|own| Point::default().holds(&own.statement) != Some(true));
    let line = all_of(needed.iter().map(|own| &own.statement));
    match &needed[..] {
        [] => {
            let everything = if work.scope.is_complex() { Word::AllComplex } else { Word::AllReals };
            let says = say!(
                "Nothing in {formula} can fail: no denominator, even root or logarithm depends on a letter.",
                formula
            );
            work.start_from(&everything.into(), "state-requirements", says)?;
        }
        [only] => work.start_from(&line, "state-requirements", reason(only))?,
        several => {
            let rewrite = Rewrite::new("state-requirements", "Write down what each operation needs.", &line);
            let reasons = several.iter().map(|own| Rewrite::remark("state-requirement", reason(own)));
            work.set_up(&line, reasons.fold(rewrite, Rewrite::with))?;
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
        Reason::Division => say!("Division by zero is undefined, so {statement}.", statement),
        Reason::EvenRoot => say!("An even root of a negative number is not real, so {statement}.", statement),
        Reason::LogArgument => say!("Only positive numbers have logarithms, so {statement}.", statement),
        Reason::LogBase => say!("The base of a logarithm is positive and not 1, so {statement}.", statement),
        Reason::Pole => {
            say!("{operation} divides by {part}, so {statement}.", operation, part = statement.args()[0], statement)
        }
        _ => say!("{operation} has a value only if {statement}.", operation, statement),
    }
}
