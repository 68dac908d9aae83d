//! Kinds that only hand an expression to a plan: expanding, condensing and partial fractions.

use longhand_engine::{
    About, Conclusion, Domains, Ending, Givens, Glossary, Kind, Outcome, Plan, Problem, Stop, Tutoring, Verdict, Work,
};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Function, NOT_AN_EXPRESSION, Op, Question, Sentence, say};

use super::simplify::operation;
use crate::{brackets, division, simplify};

pub(crate) struct Rewriting {
    id: &'static str,
    examples: &'static [(&'static str, &'static str)],
    restate: fn(&Expr) -> Sentence,
    plan: Plan,
    domains: Domains,
    goal: fn(&Expr) -> Option<Sentence>,
    ending: Ending,
}

pub(crate) const EXPAND: Rewriting = Rewriting {
    id: "expand",
    examples: &[("Multiply out and simplify (2x − 1)(x + 4).", "2x^2 + 7x - 4")],
    restate: |body| say!("Expand {body}", body),
    plan: |work| {
        if brackets::is_too_large_to_open(&work.line()) { Err(Stop::TooLarge) } else { simplify::expand(work) }
    },
    domains: Domains::Both,
    goal: |line| {
        let has_logarithm = line.any(&|node| node.is(Op::Function(Function::Log)));
        has_logarithm.then(|| say!("Split the logarithm until none has a product, a quotient or a power inside it."))
    },
    ending: Ending::AsSolved,
};

pub(crate) const CONDENSE: Rewriting = Rewriting {
    id: "condense",
    examples: &[("Write 2 ln(a) − ln(b) as a single logarithm.", "ln(a^2/b)")],
    restate: |body| say!("Condense {body}", body),
    plan: simplify::condense,
    domains: Domains::Problem,
    goal: |_| Some(say!("Write this as a single logarithm.")),
    ending: Ending::AsSolved,
};

pub(crate) const PARTIAL_FRACTIONS: Rewriting = Rewriting {
    id: "partial-fractions",
    examples: &[("Express 2/(x² − 1) in partial fractions.", "-1/(x + 1) + 1/(x - 1)")],
    restate: |body| say!("Partial fractions of {body}", body),
    plan: division::partial_fractions,
    domains: Domains::Problem,
    goal: |_| Some(say!("Write this as a sum of simpler fractions, one for each factor of the denominator.")),
    ending: Ending::Terms,
};

impl Kind for Rewriting {
    fn about(&self) -> About {
        About { id: self.id, needs: NOT_AN_EXPRESSION, examples: self.examples, uses_values: true, ..About::default() }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let body = operation(question)?;
        (question.ask, question.givens) = (self.id, vec![body.clone().into()]);
        Some(body)
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        (self.restate)(&problem.body)
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        simplify::clear_calculus(work)?;
        simplify::evaluate(work, &problem.question.values)?;
        (self.plan)(work)?;
        Ok(Conclusion { domains: self.domains, ..work.line().into() })
    }

    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        longhand_check::is_rewriting(problem, answer, givens)
    }

    fn goal(&self, _: &Problem, line: &Expr) -> Option<Sentence> {
        (self.goal)(line)
    }

    fn glossary(&self, _: &Problem, line: &Expr, _: Option<&Conclusion>) -> Option<Glossary> {
        Some(crate::glossary::of_expression(line))
    }

    fn tutoring(&self, problem: &Problem) -> Tutoring {
        Tutoring::rewriting(problem, self.ending)
    }
}
