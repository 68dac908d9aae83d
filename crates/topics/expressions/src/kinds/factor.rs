//! Factoring an expression, or a whole number into primes.

use longhand_engine::{
    About, Conclusion, Domains, Ending, Givens, Glossary, Kind, Outcome, Problem, Tutoring, Verdict, Work,
};
use longhand_protocol::Options;
use longhand_syntax::{Expr, NOT_AN_EXPRESSION, Question, Sentence, say};

use crate::{factoring, simplify};

pub(crate) struct Factor;

impl Kind for Factor {
    fn about(&self) -> About {
        About {
            id: "factor",
            needs: NOT_AN_EXPRESSION,
            examples: &[
                ("Factorise fully 6x² + 7x − 3.", "(2x + 3)(3x - 1)"),
                ("Write 360 as a product of its prime factors.", "2^3 * 3^2 * 5"),
            ],
            uses_values: true,
            ..About::default()
        }
    }

    /// Of `x^2 - 9 = 0`, it is the left side that is factored.
    fn take(&self, question: &mut Question) -> Option<Expr> {
        let side = question
            .statement()
            .and_then(|line| Some(line.as_equation().filter(|[_, right]| *right == 0.into())?[0].clone()));
        let body = side.or_else(|| Some(question.function()?.formula))?;
        question.givens = vec![body.clone().into()];
        Some(body)
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        say!("Factor {body}", body = problem.body)
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        simplify::clear_calculus(work)?;
        simplify::evaluate(work, &problem.question.values)?;
        let polynomial = work.line();
        factoring::factor_fully(work)?;
        super::endings::multiply_back(work, &polynomial)?;
        Ok(Conclusion { domains: Domains::Problem, keeps_its_form: true, ..work.line().into() })
    }

    /// It has the same value, and no factor can be split.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let is_factored = answer.line().is_some_and(longhand_check::is_factored);
        longhand_check::is_rewriting(problem, answer, givens).filter(|_| is_factored)
    }

    fn goal(&self, _: &Problem, line: &Expr) -> Option<Sentence> {
        Some(match line.has_variables() {
            true => say!("Write this as a product whose factors cannot be factored any further."),
            false => say!("Break this into factors until each of them is prime."),
        })
    }

    fn glossary(&self, _: &Problem, line: &Expr, _: Option<&Conclusion>) -> Option<Glossary> {
        Some(crate::glossary::of_factoring(line))
    }

    fn tutoring(&self, problem: &Problem) -> Tutoring {
        Tutoring::rewriting(problem, if problem.body.has_variables() { Ending::AsSolved } else { Ending::Primes })
    }
}
