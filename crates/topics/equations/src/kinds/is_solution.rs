//! Whether some values are a solution of an equation, an inequality or a system.

use longhand_algebra::numeric::Point;
use longhand_algebra::solutions::relations;
use longhand_check::solves;
use longhand_engine::{
    About, Conclusion, Givens, Glossary, Kind, Outcome, Problem, Rewrite, STUCK, Stop, Verdict, Work,
};
use longhand_expressions::simplify;
use longhand_protocol::Options;
use longhand_syntax::{Constant, Expr, Op, Question, Sentence, Value, Word, all_of, equation, say, variable};

use crate::equations;

pub(crate) struct IsSolution;

impl Kind for IsSolution {
    fn about(&self) -> About {
        About {
            id: "is-solution",
            needs: "I need an equation, an inequality or a system, and a value for each of its letters.",
            examples: &[
                ("Is x = −2 a solution of 3x + 10 = 4?", "yes"),
                ("Determine whether (1, 4) is a solution of the system x + y = 5, 2x − y > 0.", "no"),
            ],
            reference: &[
                "judge-solution",
                "Testing a solution",
                "Put the values in, and work out each side. They are a solution if that makes every equation or inequality true.",
                "For $3x + 1 = 7$, $x = 2$ gives $7 = 7$, so it is a solution.",
            ],
            ..About::default()
        }
    }

    /// Its givens become the statement, and then each set of values to try as `x = 1 and y = 2`.
    fn take(&self, question: &mut Question) -> Option<Expr> {
        while question.take_detail("solution").is_some() {}
        let is_value = |part: &Expr| {
            part.as_equation().is_some_and(|[letter, value]| letter.as_variable().is_some() && !value.has_variables())
        };
        let (stated, others): (Vec<Value>, Vec<Value>) =
            question.givens.iter().cloned().partition(|given| given.as_statement().is_some());
        let whole: Vec<Expr> = stated
            .iter()
            .flat_map(Value::entries)
            .chain(question.assumptions.clone())
            .chain(question.stated_values())
            .collect();
        let parts =
            whole.iter().flat_map(|part| part.listed(Op::And)).flat_map(|part| part.listed(Op::And)).flat_map(|part| {
                if part.listed(Op::Or).iter().all(is_value) { part.listed(Op::Or) } else { std::slice::from_ref(part) }
            });
        let has_candidates = others.iter().any(|other| other.entries().iter().all(|entry| !entry.has_variables()));
        let (values, mut statements): (Vec<Expr>, Vec<Expr>) =
            parts.cloned().partition(|part| is_value(part) && !has_candidates);
        // A zero of a polynomial is a solution of its being 0.
        let (formulas, candidates): (Vec<Value>, Vec<Value>) =
            others.into_iter().partition(|other| other.entries().iter().any(Expr::has_variables));
        statements.extend(formulas.iter().flat_map(Value::entries).map(|formula| equation(formula, 0)));
        question.values.clear();
        let body = longhand_engine::filled_in(question, &all_of(statements));
        let letters: Vec<Expr> = body.variables().iter().map(|name| variable(name)).collect();
        let paired = |numbers: Vec<Expr>| {
            (numbers.len() == letters.len())
                .then(|| all_of(letters.iter().zip(numbers).map(|(letter, number)| equation(letter, number))))
        };
        let mut trials: Vec<Expr> = candidates
            .iter()
            .flat_map(|candidate| match candidate {
                Value::List(numbers) if letters.len() == 1 => {
                    numbers.iter().map(|number| paired(vec![number.clone()])).collect()
                }
                _ => vec![paired(candidate.entries())],
            })
            .collect::<Option<_>>()?;
        trials.extend(values.chunks(letters.len().max(1)).map(all_of));
        let is_whole =
            |trial: &Expr| trial.variables() == body.variables() && trial.listed(Op::And).len() == letters.len();
        (!trials.is_empty() && trials.iter().all(is_whole) && question.letters.is_empty()).then_some(())?;
        question.wishes.complex |= trials.iter().any(|trial| trial.contains(&Constant::I.into()));
        (question.givens, question.assumptions) =
            ([body.clone()].into_iter().chain(trials).map(Value::Maths).collect(), Vec::new());
        Some(body)
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        say!(
            "Check whether {values} is a solution of {body}",
            values = &problem.question.givens[1..],
            body = problem.body
        )
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let (mut answer, trials) = (Conclusion::default(), trials(problem));
        for trial in &trials {
            let (values, stated) = (values_of(trial), trial.listed(Op::And));
            let mut is_solution = false;
            let substituted = |work: &mut Work| {
                simplify::evaluate(work, &values)?;
                work.each_match(&|node| !node.is_statement(), &|work| {
                    work.gather("simplify-sides", say!("Work out {side}.", side = work.line()), Work::simplify)
                })
            };
            let reached = match trials.len() {
                1 => substituted(work).map(|()| work.line()),
                _ => work.aside("check-value", &problem.body, substituted, |line| {
                    say!("With {stated}, it comes to {line}.", stated, line)
                }),
            };
            let says = match reached {
                Err(Stop::Undefined(reason)) => reason.then(say!("So {stated} is not a solution.", stated)),
                reached => {
                    let line = reached?;
                    is_solution = holds(&line, work).ok_or(STUCK)?;
                    let untrue = relations(&line)
                        .into_iter()
                        .find(|part| holds(part, work) == Some(false))
                        .filter(|_| !line.any(&|node| node.is(Op::Or)));
                    match is_solution {
                        true => say!("That is true, so {stated} is a solution.", stated),
                        false => say!(
                            "{part} is false, so {stated} is not a solution.",
                            part = untrue.unwrap_or(line),
                            stated
                        ),
                    }
                }
            };
            work.perform(Rewrite::conclusion("judge-solution", says))?;
            answer =
                answer.and(if trials.len() > 1 { Sentence::of(trial) } else { say!("is a solution") }, is_solution);
        }
        Ok(answer)
    }

    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let trials = Some(trials(problem)).filter(|trials| trials.len() == answer.parts.len())?;
        longhand_check::all_confirmed(trials.iter().zip(&answer.parts).map(|(trial, part)| {
            let filled = Question { values: values_of(trial), ..Question::default() }.with_values(&problem.body);
            let is_said = [true, false].into_iter().find(|said| part.value == Value::from(*said))?;
            match Point::new(givens.complex).holds(&filled) {
                Some(false) => longhand_check::proved(!is_said),
                _ if is_said && !filled.any(&|node| node.is(Op::Or)) => {
                    longhand_check::is_true(&filled, &givens.posing(&filled))
                }
                _ => solves(&filled, &if is_said { Word::AllReals } else { Word::NoSolution }.into(), givens),
            }
        }))
    }

    fn glossary(&self, problem: &Problem, _: &Expr, answer: Option<&Conclusion>) -> Option<Glossary> {
        let mut glossary = Glossary::default();
        if let [_, trial] = &problem.question.givens[..] {
            let values = trial.as_maths()?.listed(Op::And).iter().filter_map(Expr::as_equation);
            glossary.point = values.map(|[letter, value]| (letter.clone(), value.clone())).collect();
            glossary.yes_or_no([&["not|isnt|rejected"], &["is|its", "solution|root|zero"]], answer?.says(true));
        }
        Some(glossary)
    }

    fn goal(&self, _: &Problem, _: &Expr) -> Option<Sentence> {
        Some(say!("Put the values in, and see whether what you get is true."))
    }
}

fn trials(problem: &Problem) -> Vec<Expr> {
    problem.question.givens[1..].iter().flat_map(Value::entries).collect()
}

fn values_of(trial: &Expr) -> Vec<(Expr, Expr)> {
    trial.listed(Op::And).iter().map(|part| (part.args()[0].clone(), part.args()[1].clone())).collect()
}

fn holds(line: &Expr, work: &Work) -> Option<bool> {
    equations::truth(line, &work.scope)
}
