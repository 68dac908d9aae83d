//! Which of some terms are like terms.

use longhand_algebra::view::{Numerals, Ring, Term};
use longhand_check::proved;
use longhand_engine::{About, Conclusion, Givens, Kind, Outcome, Problem, Rewrite, Verdict, Work};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Question, Sentence, Value, fraction, say, sum};
use num_traits::One;

use crate::terms::grouped;

pub(crate) struct LikeTerms;

impl Kind for LikeTerms {
    fn about(&self) -> About {
        About {
            id: "like-terms",
            needs: "I need some terms, with commas between them, as in 3x, 4, 5x.",
            examples: &[("Identify the like terms: 3x², 5x, 7, x², 2", "3x^2, x^2; 7, 2")],
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let terms: Vec<Expr> =
            question.expressions()?.iter().flat_map(Expr::terms).map(|term| term.terms()[0].clone()).collect();
        question.givens = vec![Value::List(terms.clone())];
        (terms.len() > 1).then(|| sum(terms))
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        say!("Identify the like terms: {terms}", terms = problem.question.givens[0])
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let groups = grouped(problem.question.givens[0].entries(), |first, second| {
            Term::of(first).merged().is_like(&Term::of(second).merged())
        });
        let mut answer = Conclusion::default();
        for terms in groups.into_iter().filter(|group| group.len() > 1) {
            let letters = Term::of(&terms[0]).merged().with_coefficient(One::one()).write(Numerals::Fractions);
            let says = match letters == 1.into() {
                true => say!("{terms} are all plain numbers.", terms),
                false => say!("{terms} are each a number times {letters}.", terms, letters),
            };
            work.perform(Rewrite::conclusion("collect-like-terms", says))?;
            answer = answer.and("", Value::List(terms));
        }
        if answer.parts.is_empty() {
            work.perform(Rewrite::conclusion(
                "collect-like-terms",
                "No two have the same letters with the same exponents.",
            ))?;
            return Ok(Conclusion::of("none"));
        }
        Ok(answer)
    }

    /// Two terms are in one group just when their quotient is a number.
    fn verify(&self, problem: &Problem, answer: &Conclusion, _: &Givens) -> Verdict {
        let (terms, groups) = (
            problem.question.givens[0].entries(),
            Vec::from_iter(answer.parts.iter().map(|part| part.value.entries())),
        );
        let is_right = |first: &Expr, second: &Expr| {
            let are_alike = Ring::default()
                .ratio(&fraction(first, second))
                .and_then(|ratio| ratio.in_lowest_terms().ok()?.as_constant())
                .is_some();
            are_alike == groups.iter().any(|group| group.contains(first) && group.contains(second))
        };
        let are_given = groups.iter().flatten().all(|term| terms.contains(term));
        proved(
            are_given
                && terms
                    .iter()
                    .enumerate()
                    .all(|(at, first)| terms[at + 1..].iter().all(|second| is_right(first, second))),
        )
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Like terms have the same letters, with the same exponents."))
    }
}
