//! How many solutions an equation or a system has, and what that makes it.

use longhand_check::solves;
use longhand_engine::{About, Conclusion, Givens, Kind, Outcome, Problem, Rewrite, STUCK, Verdict, Work, filled_in};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Op, Question, Sentence, Value, Word, integer, say};

use crate::{equations, solving};

pub(crate) struct Classify;

impl Kind for Classify {
    fn about(&self) -> About {
        About {
            id: "classify",
            needs: "I need one equation in one letter, or a system of equations.",
            examples: &[
                ("Classify the equation as conditional, an identity or a contradiction: 2(x + 3) = 2x + 6", "identity"),
                ("How many solutions does the system have? y = 2x + 1; 4x − 2y = 5", "0"),
                ("Classify the system x + y = 2, 3x + 3y = 6.", "consistent and dependent"),
            ],
            reference: &[
                "classify-by-solutions",
                "Identities, contradictions and dependent systems",
                "An identity is true for every value, a contradiction for none, and a conditional equation for some. A system is inconsistent if it has no solution, independent if its solutions are separate points, and dependent if they fill a line.",
                "$x + 1 = x$ is a contradiction.",
            ],
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let given = question.statement()?;
        let body = filled_in(question, &given);
        let parts = body.listed(Op::And);
        (parts.iter().all(|part| part.as_equation().is_some()) && (parts.len() > 1 || body.variables().len() == 1))
            .then_some(body.clone())
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        match problem.question.ask {
            "classify" => say!("Classify {body}", body = problem.body),
            _ => say!("Find the number of solutions of {body}", body = problem.body),
        }
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let solved = solving::solve(work, &problem.question)?;
        equations::fold_routine_steps(work);
        let line = solved.line().ok_or(STUCK)?.clone();
        let (count, value) = described(problem, &line).ok_or(STUCK)?;
        let says = match count {
            Some(0) => say!("There is no solution."),
            Some(1) => say!("There is exactly one solution."),
            Some(count) => say!("There are {count} solutions.", count),
            None => say!("There are infinitely many solutions."),
        };
        let is_counted = problem.question.ask != "classify";
        let says = if is_counted { says } else { says.then(say!("So it is: {value}.", value)) };
        work.perform(Rewrite::conclusion("classify-by-solutions", says))?;
        let label = if is_counted { "number of solutions" } else { "kind" };
        Ok(Conclusion { found: vec![(problem.body.clone(), line)], ..Conclusion::named(label, value) })
    }

    /// The solutions that were found are all that there are, and the answer describes them.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let (_, solutions) = answer.found.first()?;
        let is_rounded = solutions.any(&|node| matches!(node.op(), Op::Number(number) if number.places() > 8));
        let (_, value) = described(problem, solutions)?;
        answer.says(value).then_some(())?;
        if is_rounded {
            longhand_check::approximates(solutions, givens)
        } else {
            solves(&problem.body, solutions, givens)
        }
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Try to solve it, and see how many solutions come out."))
    }
}

/// How many solutions a solved line has, if they can be counted, and the answer that goes with that.
fn described(problem: &Problem, solved: &Expr) -> Option<(Option<usize>, Value)> {
    let letters = problem.body.variables().len();
    let is_point = |case: &Expr| {
        let parts = case.listed(Op::And);
        parts.len() == letters
            && parts.iter().all(|part| part.as_equation().is_some_and(|[_, value]| !value.has_variables()))
    };
    let cases = solved.listed(Op::Or);
    let count =
        if solved.is(Op::Word(Word::NoSolution)) { Some(0) } else { cases.iter().all(is_point).then_some(cases.len()) };
    let is_everything = solved.is(Op::Word(Word::AllReals))
        || solved
            .listed(Op::And)
            .iter()
            .all(|part| part.as_relation().is_some_and(|(_, link, _)| link.symbol() == "!="));
    let value = match (problem.question.ask, problem.body.is(Op::And), count) {
        ("classify", true, Some(0)) => "inconsistent".into(),
        ("classify", true, Some(_)) => "consistent and independent".into(),
        ("classify", true, None) => "consistent and dependent".into(),
        ("classify", false, Some(0)) => "contradiction".into(),
        ("classify", false, _) => if is_everything { "identity" } else { "conditional" }.into(),
        (_, _, Some(count)) => integer(count).into(),
        (_, _, None) => "infinitely many solutions".into(),
    };
    Some((count, value))
}
