//! Dividing one polynomial by another.

use longhand_engine::{About, Conclusion, Domains, Ending, Givens, Kind, Outcome, Problem, Tutoring, Verdict, Work};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Function, NOT_AN_EXPRESSION, Op, Question, Sentence, fraction, say};

use super::simplify::operation;
use crate::{division, simplify};

pub(crate) struct Divide;

impl Kind for Divide {
    fn about(&self) -> About {
        About {
            id: "divide",
            needs: NOT_AN_EXPRESSION,
            examples: &[("Use synthetic division to divide x³ − 8x + 5 by x + 3.", "x^2 - 3x + 1 + 2/(x + 3)")],
            uses_values: true,
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let body = as_fraction(&operation(question)?)?;
        question.givens = vec![body.clone().into()];
        Some(body)
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        say!("Divide {top} by {bottom}", top = problem.body.args()[0], bottom = problem.body.args()[1])
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        simplify::evaluate(work, &problem.question.values)?;
        division::divide(work)?;
        Ok(Conclusion { domains: Domains::Problem, ..work.line().into() })
    }

    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        longhand_check::is_rewriting(problem, answer, givens)
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Find the quotient, and any remainder."))
    }

    fn tutoring(&self, problem: &Problem) -> Tutoring {
        Tutoring::rewriting(problem, Ending::Terms)
    }
}

pub(super) fn as_fraction(line: &Expr) -> Option<Expr> {
    match line.split_sign() {
        (false, size) if let (Op::Fraction | Op::Divide, [top, bottom]) = size.parts() => Some(fraction(top, bottom)),
        // The sign in front belongs to the first term only if there is just one.
        (true, size) if let (Op::Fraction | Op::Divide, [top, bottom]) = size.parts() => {
            Some(fraction(longhand_syntax::negative(top), bottom))
        }
        _ => None,
    }
}

/// Whether it has letters, but none under a second fraction bar or a root.
pub(super) fn is_of_polynomials(line: &Expr) -> bool {
    let is_other = |node: &Expr| match node.parts() {
        (Op::Fraction | Op::Divide, [_, bottom]) => bottom.has_variables(),
        (Op::Function(Function::Root), [radicand, _]) => radicand.has_variables(),
        _ => false,
    };
    line.has_variables() && as_fraction(line).is_some_and(|whole| !whole.args().iter().any(|side| side.any(&is_other)))
}
