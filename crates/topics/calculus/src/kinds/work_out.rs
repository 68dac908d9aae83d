//! A derivative, an integral or a limit, in symbols or in words.

use longhand_engine::{
    About, Conclusion, Ending, Givens, Glossary, Kind, Outcome, Picture, Problem, Tutoring, Verdict, Work,
};
use longhand_protocol::Options;
use longhand_syntax::{
    Expr, Op, Question, Sentence, Side, Value, higher_derivative, integer, integral_of, say, variable,
};

use super::curve::take_point;

pub(crate) struct Calculus;

const ORDERS: [&str; 4] = ["differentiate", "second-derivative", "third-derivative", "fourth-derivative"];

impl Kind for Calculus {
    fn about(&self) -> About {
        About {
            id: "calculus",
            needs: "",
            examples: &[
                ("Find the second derivative of f(t) = t⁴ − 3t.", "12t^2"),
                (r"Evaluate the definite integral. $\int_0^3 x^2\,dx$", "9"),
                ("Find the limit of sin(x)/x as x approaches 0.", "1"),
            ],
            uses_values: true,
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        let body = match question.ask {
            "limit" => limit(question)?,
            "simplify" | "solve" | "integrate" => with_ends(question)?,
            ask => derivative(question, ORDERS.iter().position(|own| *own == ask).unwrap_or(0) + 1)?,
        };
        if body.is(Op::Derivative) {
            take_point(question, &body.args()[1])?;
        }
        (question.ask, question.givens, question.letters) = ("simplify", vec![body.clone().into()], Vec::new());
        body.any(&Expr::is_calculus).then_some(body)
    }

    fn objection(&self, question: &Question) -> longhand_syntax::SyntaxError {
        question.error(match question.ask {
            "limit" => "Say where the variable goes: limit sin(x)/x as x -> 0.",
            "integrate" => "Write an integral like this: integrate x^2 dx, or integrate x^2 dx from 0 to 3.",
            _ => "For a higher derivative I need y on its own, as in y = x^3.",
        })
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        match &problem.body {
            body if body.is_calculus() => say!("Find {body}", body),
            body if body.has_variables() && problem.question.values.is_empty() => say!("Simplify {body}", body),
            body => say!("Evaluate {body}", body),
        }
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        crate::work_out(work, &problem.question.values)
    }

    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        longhand_check::is_worked_out(problem, answer.line()?, givens)
    }

    fn tutoring(&self, problem: &Problem) -> Tutoring {
        Tutoring::rewriting(problem, Ending::Simplest)
    }

    fn glossary(&self, problem: &Problem, line: &Expr, _: Option<&Conclusion>) -> Option<Glossary> {
        Some(super::glossary::of_calculus(problem, line))
    }

    fn picture(&self, _: &Problem) -> Option<Picture> {
        Some(Picture::Expression)
    }
}

fn derivative(question: &mut Question, order: usize) -> Option<Expr> {
    if let Some(point) = question.givens.pop_if(|last| matches!(last, Value::Point(_))) {
        question.values.extend(["x", "y"].map(variable).into_iter().zip(point.as_point::<2>()?.clone()));
    }
    let has_place = !question.values.is_empty() || question.details.iter().any(|detail| detail.name == "point");
    let function =
        question.function().filter(|_| question.letters.len() < 2 && (question.ask != "slope" || has_place))?;
    // "Find the derivative d/dx(x^2)" says the same thing twice.
    if function.formula.is(Op::Derivative) && question.ask == "differentiate" && question.letters.is_empty() {
        return Some(function.formula);
    }
    // The height of a point on y = f(x) plays no part.
    question.values.retain(|(letter, _)| *letter != variable("y") || function.formula.contains(letter));
    let letter = question.letters.first().unwrap_or(&function.parameters[0]).clone();
    // A letter that depends on the variable is no constant, to be put in afterwards.
    question.values.iter().all(|(own, value)| *own == letter || !value.contains(&letter)).then_some(())?;
    Some(higher_derivative(function.formula, letter, integer(order)))
}

/// The expression, with the ends and the variable that the words give to its integral.
fn with_ends(question: &mut Question) -> Option<Expr> {
    // The values of other integrals may be given as a help, which the working does without.
    let is_a_help = |given: &Value| {
        given.as_statement().is_some_and(|fact| fact.any(&|node| node.is(Op::Integral)) && !fact.has_calls())
    };
    let mut ends: Vec<Value> = question
        .givens
        .drain(1.min(question.givens.len())..)
        .filter(|given| question.ask == "integrate" && !is_a_help(given))
        .collect::<Vec<_>>();
    let given = match question.given()? {
        Value::Function(function) if question.ask == "integrate" => {
            integral_of(&function.formula, &function.parameters[0], &[])
        }
        Value::Maths(maths) if maths.is_statement() && question.ask == "integrate" => {
            let function = question.function()?;
            integral_of(&function.formula, &function.parameters[0], &[])
        }
        given => given.as_expression()?.clone(),
    };
    let Some([integrand, letter]) = given.as_op(Op::Integral) else {
        return (ends.is_empty() && question.letters.is_empty()).then_some(given);
    };
    ends.extend(["ends", "limits", "interval"].iter().filter_map(|name| question.take_detail(name)).flatten());
    let ends: Vec<Expr> = ends.iter().flat_map(Value::entries).collect();
    let letter = question.letters.first().unwrap_or(letter);
    [0, 2]
        .contains(&ends.len())
        .then(|| Expr::new(Op::Integral, [vec![integrand.clone(), letter.clone()], ends].concat()))
}

fn limit(question: &mut Question) -> Option<Expr> {
    // As typed into a calculator, the point follows the letter, or is given as its value.
    let listed = (question.givens.len() == 2 && question.letters.len() == 1)
        .then(|| vec![question.letters[0].clone().into(), question.givens.remove(1)]);
    let valued =
        |question: &mut Question| question.values.pop().map(|(letter, point)| vec![letter.into(), point.into()]);
    let formula = question.function()?.formula;
    if formula.any(&|node| matches!(node.op(), Op::Limit(_))) && question.details.is_empty() {
        return Some(formula);
    }
    let approach: Vec<Expr> = question
        .take_detail("approach")
        .or(listed)
        .or_else(|| valued(question))?
        .iter()
        .flat_map(Value::entries)
        .collect();
    let sides = [("from-right", Side::Right), ("from-left", Side::Left)];
    let side =
        sides.into_iter().find(|(name, _)| question.take_detail(name).is_some()).map_or(Side::Both, |(_, side)| side);
    (approach.len() == 2 && approach[0].as_variable().is_some())
        .then(|| Expr::new(Op::Limit(side), [vec![formula], approach].concat()))
}
