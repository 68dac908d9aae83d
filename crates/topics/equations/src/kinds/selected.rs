//! Some of the solutions, or something made from them: the integers among them, the largest, or their sum.

use longhand_algebra::numeric::{Point, constant_sign, real_value};
use longhand_check::{all_confirmed, proved, same_value, solves};
use longhand_engine::{
    About, Claim, Conclusion, Ending, Givens, Glossary, Kind, Lines, Outcome, Problem, Rewrite, STUCK, Stop, Tutoring,
    Verdict, Work, filled_in, rounding,
};
use longhand_protocol::Options;
use longhand_syntax::{
    Expr, Op, Question, Sentence, Word, any_of, equation, integer, main_variable, minus, product, say, sum,
};

use super::solve::Solve;
use crate::{equations, solving};

pub(crate) struct Selected;

const SELECTIONS: [&str; 7] =
    ["integers", "smallest-integer", "largest-integer", "smallest", "largest", "sum", "product"];
const MOST_INTEGERS: f64 = 200.0;

impl Kind for Selected {
    fn about(&self) -> About {
        About {
            id: "selected-solutions",
            needs: "I need one equation or inequality in one letter.",
            examples: &[
                (
                    "n is an integer such that −3 < 2n + 1 ≤ 7. List the possible values of n.",
                    "n = -1 or n = 0 or n = 1 or n = 2 or n = 3",
                ),
                ("Find the smallest integer that satisfies 3x − 2 > 12.", "5"),
                ("What is the sum of the solutions of |x − 4| = 7?", "8"),
                ("Find the larger root of x² + x = 12.", "3"),
            ],
            reference: &[
                "select-solutions",
                "Choosing among the solutions",
                "Find all the solutions first. Then keep those that the question asks for.",
                "$x > 4.5$ has $5$ as its smallest integer solution.",
            ],
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let wanted: Vec<&str> = SELECTIONS
            .into_iter()
            .filter(|name| std::iter::from_fn(|| question.take_detail(name)).count() > 0)
            .collect();
        let ask = match wanted[..] {
            [only] => only,
            ["integers", "smallest" | "smallest-integer"] => "smallest-integer",
            ["integers", "largest" | "largest-integer"] => "largest-integer",
            _ => return None,
        };
        question.ask = "zeros";
        let statement = Solve.take(question)?;
        let body = filled_in(question, &statement);
        question.ask = ask;
        (body.variables().len() == 1).then_some(body)
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        let body = &problem.body;
        match problem.question.ask {
            "integers" => say!("Find the integer solutions of {body}", body),
            "smallest-integer" => say!("Find the smallest integer solution of {body}", body),
            "largest-integer" => say!("Find the largest integer solution of {body}", body),
            "smallest" => say!("Find the smallest solution of {body}", body),
            "largest" => say!("Find the largest solution of {body}", body),
            "sum" => say!("Find the sum of the solutions of {body}", body),
            _ => say!("Find the product of the solutions of {body}", body),
        }
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let all = solving::solve(work, &problem.question)?;
        equations::fold_routine_steps(work);
        let solved =
            all.line().filter(|_| !all.is_approximate && work.scope.givens.counter.is_none()).ok_or(STUCK)?.clone();
        let ask = problem.question.ask;
        let none = || {
            Stop::Unsupported(Some(say!("The solution is {solved}, so I can't pick out what is asked for.", solved)))
        };
        let mut answer = selected(ask, &solved, &solved).ok_or_else(none)?;
        if ["sum", "product"].contains(&ask) {
            work.start_from(
                &answer,
                "select-solutions",
                if ask == "sum" { "Add the solutions." } else { "Multiply the solutions." },
            )?;
            work.simplify()?;
            answer = work.line();
        } else {
            let says = match ask {
                "integers" => say!("Keep the solutions that are integers."),
                "smallest-integer" => say!("The smallest integer among the solutions is {answer}.", answer),
                "largest-integer" => say!("The largest integer among the solutions is {answer}.", answer),
                "smallest" => say!("The smallest solution is {answer}.", answer),
                _ => say!("The largest solution is {answer}.", answer),
            };
            work.perform(Rewrite::new("select-solutions", says, &answer).claiming(Claim::Answers))?;
        }
        Ok(Conclusion { found: vec![(problem.body.clone(), solved)], ..answer.into() })
    }

    /// The solutions that were found are all that there are, and integers are tried in the problem itself.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let (_, solved) = answer.found.first()?;
        let (wanted, line) = (selected(problem.question.ask, solved, &problem.body)?, answer.line()?);
        let agrees = match wanted.is_statement() {
            true => solves(&wanted, line, givens),
            false => proved(!line.is_statement()).and_then(|_| same_value(&wanted, line, givens)),
        };
        all_confirmed([agrees, solves(&problem.body, solved, givens)])
    }

    fn tutoring(&self, problem: &Problem) -> Tutoring {
        Tutoring { ending: Ending::Verified, ..Tutoring::new(Lines::Statements, &problem.body) }
    }

    fn glossary(&self, problem: &Problem, line: &Expr, _: Option<&Conclusion>) -> Option<Glossary> {
        Some(crate::glossary::of_statement(problem, line))
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Find all the solutions first."))
    }
}

/// What is asked for, from the solved line. Integers are tried in `test`.
fn selected(ask: &str, solved: &Expr, test: &Expr) -> Option<Expr> {
    if ask.contains("integer") {
        return among_integers(ask, solved, test);
    }
    let roots: Vec<&Expr> =
        solved.listed(Op::Or).iter().map(|case| case.as_equation().map(|[_, root]| root)).collect::<Option<_>>()?;
    match ask {
        "sum" => Some(sum(roots)),
        "product" => Some(product(roots)),
        _ => roots[1..]
            .iter()
            .try_fold(roots[0], |best, root| {
                Some(if constant_sign(&minus(*root, best))?.is_gt() == (ask == "largest") { root } else { best })
            })
            .cloned(),
    }
}

fn among_integers(ask: &str, solved: &Expr, test: &Expr) -> Option<Expr> {
    let x = main_variable(test.variables());
    let edges: Vec<f64> =
        rounding::numbers(solved).into_iter().map(|edge| Some(real_value(edge)?.re)).collect::<Option<_>>()?;
    // Beyond the outermost edges nothing changes, so one integer there speaks for all.
    let (low, high) = (
        edges.iter().copied().reduce(f64::min).unwrap_or(0.0).floor() - 1.0,
        edges.iter().copied().reduce(f64::max).unwrap_or(0.0).ceil() + 1.0,
    );
    (high - low <= MOST_INTEGERS && high.abs() < 1e12).then_some(())?;
    let (low, high, mut kept) = (low as i64, high as i64, Vec::new());
    for value in low..=high {
        kept.extend(
            Point::default()
                .holds(&test.substitute(&x, &integer(value)))
                .or_else(|| exactly(&test.substitute(&x, &integer(value))))?
                .then_some(value),
        );
    }
    let (first, last) = (kept.first().filter(|first| **first > low), kept.last().filter(|last| **last < high));
    match ask {
        "smallest-integer" => first.map(|value| integer(*value)),
        "largest-integer" => last.map(|value| integer(*value)),
        _ if kept.is_empty() => Some(Word::NoSolution.into()),
        _ => first.and(last).map(|_| any_of(kept.iter().map(|value| equation(&x, integer(*value))))),
    }
}

/// The truth of a statement whose sides may be equal, which rounded numbers cannot tell.
fn exactly(statement: &Expr) -> Option<bool> {
    let givens = Givens::new(statement, false);
    [(Word::AllReals, true), (Word::NoSolution, false)]
        .into_iter()
        .find(|(word, _)| solves(statement, &(*word).into(), &givens).is_some())
        .map(|(_, truth)| truth)
}
