//! Solving an equation, an inequality or a system.

use longhand_engine::{
    About, Conclusion, Givens, Glossary, Kind, Lines, Outcome, Picture, Problem, Tutoring, Verdict, Work,
};
use longhand_expressions::simplify;
use longhand_protocol::Options;
use longhand_syntax::{
    Expr, Op, Question, Relation, Sentence, Value, Wish, Word, all_of, equation, main_variable, relation, say, variable,
};

use crate::{deferred, equations, solving, systems};

pub(crate) struct Solve;

impl Kind for Solve {
    fn about(&self) -> About {
        About {
            id: "solve",
            needs: "To solve this I need one equation or inequality, or a system of them.",
            examples: &[
                ("Solve each equation and check your answer. a + 7 = 19", "a = 12"),
                ("Make r the subject of C = 2πr.", "r = C/(2pi)"),
                ("Solve the simultaneous equations x + y = 7 (1) and x − y = 1 (2).", "x = 4 and y = 3"),
            ],
            uses_values: true,
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let mut body = match (question.ask, question.given()?) {
            ("zeros", Value::Maths(maths)) if maths.is_statement() && !is_a_graph(maths) => maths.clone(),
            ("zeros", _) => equation(question.function()?.formula, 0),
            _ => question.statement()?,
        };
        let wishes = &mut question.wishes;
        match wishes.pattern.as_ref().and_then(Expr::as_equation) {
            // "In the form y = mx + c" makes y the subject.
            Some([subject, _]) if subject.as_variable().is_some() && question.letters.is_empty() => {
                question.letters.push(subject.clone())
            }
            // Without the word "solve", such a form is wanted of the equation itself.
            _ if question.ask == "simplify"
                && (wishes.pattern.is_some() || ["standard", "power"].iter().any(|form| wishes.has_form(form))) =>
            {
                return None;
            }
            _ => {}
        }
        match question.ask {
            // One equation can give two letters only if its parts are equated.
            "simplify" if question.letters.len() > 1 && body.as_equation().is_some() && wishes.pattern.is_none() => {
                return None;
            }
            "whether" if body.has_variables() => return None,
            "complete-square" | "graph" if is_a_graph(&body) => return None,
            "graph" if question.letters.is_empty() && body.contains(&variable("y")) => {
                question.letters.push(variable("y"))
            }
            "complete-square" => {
                wishes.method = Some(Wish { id: "completing-the-square", words: "by completing the square".into() })
            }
            _ => {}
        }
        question.letters.retain(|letter| {
            body.contains(letter) || !question.wishes.pattern.as_ref().is_some_and(|pattern| pattern.contains(letter))
        });
        for letter in
            question.letters.iter_mut().filter(|letter| !body.contains(letter) && question.definitions.is_empty())
        {
            // Phones turn the first letter into a capital.
            *letter = variable(body.variables().iter().find(|name| name.eq_ignore_ascii_case(&letter.to_string()))?);
        }
        let unknown = question.letters.first().cloned().unwrap_or_else(|| main_variable(body.variables()));
        let mut bounds = Vec::new();
        if let Some(interval) = question.take_detail("interval") {
            bounds.push(interval[0].as_range_of(&unknown)?);
        }
        for (name, comparison) in [("positive-solutions", Relation::Greater), ("negative-solutions", Relation::Less)] {
            bounds.extend(question.take_detail(name).map(|_| relation(&unknown, comparison, 0)));
        }
        if !bounds.is_empty() {
            body = all_of(body.listed(Op::And).iter().cloned().chain(bounds));
        }
        (question.ask, question.givens) = ("solve", vec![body.clone().into()]);
        Some(body)
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        if let ([body, range], []) = (problem.body.listed(Op::And), &problem.question.letters[..])
            && body.as_equation().is_some()
            && range.is_inequality()
        {
            return say!("Solve {body} for {range}", body, range);
        }
        match &problem.question.letters[..] {
            [] => say!("Solve {body}", body = problem.body),
            unknowns => say!("Solve {body} for {unknowns}", body = problem.body, unknowns),
        }
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        simplify::clear_calculus(work)?;
        let mut conclusion = solving::solve(work, &problem.question)?;
        equations::fold_routine_steps(work);
        solving::show_complex_roots(work, &mut conclusion);
        Ok(conclusion)
    }

    /// The answer is true just where the problem is.
    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let mut statement = problem.written_out();
        if statement.any(&Expr::is_calculus) {
            statement = longhand_check::without_calculus(&statement)?;
        }
        let unknown = problem.question.letters.first().cloned().unwrap_or_else(|| main_variable(statement.variables()));
        let unknowns = match &problem.question.letters[..] {
            named @ [_, _, ..] => named.to_vec(),
            _ if systems::is_system(&statement) => statement.variables().iter().map(|name| variable(name)).collect(),
            _ => vec![answer.line().and_then(subject).unwrap_or(&unknown).clone()],
        };
        let givens = givens.posing(&solving::in_degrees(&statement, &unknown, &problem.question).unwrap_or(statement));
        match answer.line() {
            Some(line) if deferred::has_unmet_needs(line, &unknowns, &givens) == Some(true) => None,
            Some(line) if answer.is_approximate => longhand_check::approximates(line, &givens),
            Some(line) => longhand_check::solves_problem(line, &givens),
            None if answer.says("true") => longhand_check::solves_problem(&Word::AllReals.into(), &givens),
            None => longhand_check::solves_problem(&Word::NoSolution.into(), &givens).filter(|_| answer.says("false")),
        }
    }

    fn tutoring(&self, problem: &Problem) -> Tutoring {
        let unknown = problem.start(&Options::default()).scope.unknown;
        Tutoring::new(
            Lines::Statements,
            &solving::in_degrees(&problem.body, &unknown, &problem.question).unwrap_or_else(|| problem.body.clone()),
        )
    }

    fn glossary(&self, problem: &Problem, line: &Expr, _: Option<&Conclusion>) -> Option<Glossary> {
        deferred::glossary(problem, line)
    }

    fn picture(&self, _: &Problem) -> Option<Picture> {
        Some(Picture::Solutions)
    }
}

fn subject(answer: &Expr) -> Option<&Expr> {
    answer.listed(Op::Or)[0].as_equation().map(|[letter, _]| letter)
}

/// Whether it is `y = ...`, which names a function and is nothing to solve.
pub(super) fn is_a_graph(statement: &Expr) -> bool {
    statement
        .as_equation()
        .is_some_and(|[left, right]| *left == variable("y") && !right.contains(left) && right.has_variables())
}
