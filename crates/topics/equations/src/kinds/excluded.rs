//! The values that make a denominator zero.

use longhand_algebra::domain::{Reason, requirements};
use longhand_algebra::numeric::Point;
use longhand_check::{all_confirmed, proved, solves};
use longhand_engine::{About, Conclusion, Givens, Kind, Outcome, Problem, Rewrite, STUCK, Verdict, Work, filled_in};
use longhand_protocol::Options;
use longhand_syntax::{
    Expr, Op, Question, Relation, Sentence, Value, Word, all_of, any_of, equation, relation, say, variable,
};

use crate::equations::Checking;
use crate::solving::solve_for_one;

pub(crate) struct ExcludedValues;

impl Kind for ExcludedValues {
    fn about(&self) -> About {
        About {
            id: "excluded-values",
            needs: "I need one expression or equation in one letter, with nothing but fractions to restrict it. For roots and logarithms, ask for the domain.",
            examples: &[
                ("For which values is (x + 1)/(x² − 9) undefined?", "x = -3 or x = 3"),
                ("State any restrictions on 1/(2x + 6).", "x != -3"),
            ],
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let given = question.function().map(|function| function.formula).or_else(|| question.statement())?;
        let body = filled_in(question, &given);
        let is_rational = requirements(&body, false)
            .iter()
            .all(|needed| needed.reason == Reason::Division || !needed.statement.has_variables());
        (is_rational && body.variables().len() == 1).then_some(body)
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        match problem.question.ask {
            "restrictions" => say!("Find the restrictions on {body}", body = problem.body),
            _ => say!("Find the excluded values of {body}", body = problem.body),
        }
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let mut zeros: Vec<Expr> = Vec::new();
        for needed in requirements(&problem.body, false).iter().filter(|needed| needed.statement.has_variables()) {
            let zero = equation(&needed.statement.args()[0], &needed.statement.args()[1]);
            zeros.extend((!zeros.contains(&zero)).then_some(zero));
        }
        if zeros.is_empty() {
            work.start_from(
                &Word::NoSolution.into(),
                "exclude-values",
                "No denominator has a letter in it, so no value is excluded.",
            )?;
            return Ok(Conclusion::named("excluded", "none"));
        }
        work.start_from(
            &any_of(zeros),
            "exclude-values",
            "Division by zero is undefined, so find where a denominator is zero.",
        )?;
        let found = solve_for_one(work, Checking::Quietly)?;
        let line = found.line().ok_or(STUCK)?;
        let answer = match problem.question.ask {
            _ if line.is(Op::Word(Word::NoSolution)) => {
                work.perform(Rewrite::conclusion("exclude-values", "So no value is excluded."))?;
                Conclusion::named("excluded", "none")
            }
            "restrictions" => {
                let allowed = all_of(relinked(line.listed(Op::Or), Relation::NotEqual));
                work.perform(Rewrite::conclusion("exclude-values", say!("So {allowed}.", allowed)))?;
                Conclusion::named("restrictions", allowed)
            }
            _ => Conclusion::named("excluded", line.clone()),
        };
        Ok(Conclusion { is_approximate: found.is_approximate, ..answer })
    }

    /// The problem has no value at any of them, and the product of its divisors is zero nowhere else.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let body = &problem.body;
        let line = if answer.says("none") {
            Word::NoSolution.into()
        } else {
            answer.value().and_then(Value::as_statement)?.clone()
        };
        let is_negated = line
            .listed(Op::And)
            .iter()
            .all(|part| part.as_relation().is_some_and(|(_, link, _)| link == Relation::NotEqual));
        let line = if is_negated { any_of(relinked(line.listed(Op::And), Relation::Equal)) } else { line };
        let x = variable(body.variables().first()?);
        let divisors = body.nodes().filter_map(|node| match node.parts() {
            (Op::Fraction | Op::Divide, [_, bottom]) => Some(bottom.clone()),
            (Op::Power, [base, exponent]) if exponent.as_negative().is_some() => Some(base.clone()),
            _ => None,
        });
        let is_undefined = |case: &Expr| {
            case.as_equation().is_none_or(|[_, value]| {
                let sides = if body.is_statement() { body.args() } else { std::slice::from_ref(body) };
                sides.iter().any(|side| Point::default().value(&side.substitute(&x, value)).is_err())
            })
        };
        let zeros = any_of(divisors.map(|divisor| equation(divisor, 0)));
        all_confirmed([
            proved(answer.is_approximate || line.listed(Op::Or).iter().all(is_undefined)),
            if answer.is_approximate {
                longhand_check::approximates(&line, &givens.posing(&zeros))
            } else {
                solves(&zeros, &line, givens)
            },
        ])
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Find where each denominator is zero."))
    }
}

fn relinked(parts: &[Expr], link: Relation) -> Vec<Expr> {
    parts
        .iter()
        .map(|part| part.as_relation().map_or_else(|| part.clone(), |(left, _, right)| relation(left, link, right)))
        .collect()
}
