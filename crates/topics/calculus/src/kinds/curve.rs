//! A curve that is given by an equation: its derivative, found implicitly, and its tangent at a point.

use longhand_engine::{About, Conclusion, Givens, Glossary, Kind, Outcome, Problem, Verdict, Work};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Question, Sentence, SyntaxError, Value, equation, main_variable, say, variable};

use crate::derivatives;

/// It leaves the question's letters as the independent one and the dependent one, and its values as the point.
pub(crate) struct Curve;

impl Kind for Curve {
    fn about(&self) -> About {
        About {
            id: "curve",
            needs: "I need an expression here, or an equation in two letters such as x^2 + y^2 = 25.",
            examples: &[
                ("Find dy/dx if x² + y² = 25.", "d/dx(y) = -x/y"),
                ("Find an equation of the tangent line to y = x² at the point (3, 9).", "y = 6x - 9"),
            ],
            uses_values: true,
            ..About::default()
        }
    }

    fn take(&self, question: &mut Question) -> Option<Expr> {
        if let Some(point) = question.givens.pop_if(|last| matches!(last, Value::Point(_))) {
            question.values.extend(["x", "y"].map(variable).into_iter().zip(point.as_point::<2>()?.clone()));
        }
        take_point(question, &main_variable(question.given()?.entries().first()?.variables()))?;
        let (y, is_tangent) = (variable("y"), question.ask == "tangent");
        let touching =
            question.values.iter().map(|(letter, _)| letter).find(|letter| question.values.len() == 1 || **letter != y);
        let named = if is_tangent { Some(touching?) } else { question.letters.first() }.cloned();
        let (curve, letters) = match question
            .statement()
            .and_then(|curve| implicit_letters(&curve, named.as_ref()).map(|letters| (curve, letters)))
        {
            Some(implicit) => implicit,
            None => {
                let (formula, x) = (question.function().filter(|_| is_tangent)?.formula, named?);
                (!formula.contains(&y) && x != y).then(|| (equation(&y, formula), vec![x, y]))?
            }
        };
        (question.ask != "slope" || !question.values.is_empty()).then_some(())?;
        (question.givens, question.letters) = (vec![curve.clone().into()], letters);
        Some(curve)
    }

    fn objection(&self, question: &Question) -> SyntaxError {
        question.error(match question.ask {
            "tangent" if question.values.is_empty() => {
                "Say where the tangent touches: tangent to y = x^2 at x = 1. For the function, type tan."
            }
            "tangent" => "Give the curve as y in terms of another letter: tangent to y = x^2 at x = 1.",
            _ => self.about().needs,
        })
    }

    fn restate(&self, problem: &Problem) -> Sentence {
        match problem.question.ask {
            "tangent" => say!("Tangent to {curve}", curve = problem.body),
            _ => {
                say!("Differentiate {curve} with respect to {x}", curve = problem.body, x = problem.question.letters[0])
            }
        }
    }

    fn solve(&self, work: &mut Work, problem: &Problem, _: &Options) -> Outcome<Conclusion> {
        let plan = if problem.question.ask == "tangent" { derivatives::tangent } else { derivatives::implicit };
        let found = plan(work, &problem.question.values, &problem.question.letters[0], &problem.question.letters[1])?;
        Ok(Conclusion { found, ..work.line().into() })
    }

    fn verify(&self, problem: &Problem, answer: &Conclusion, givens: &Givens) -> Verdict {
        let (question, point) = (&problem.question, &answer.found);
        question.values.iter().all(|given| point.contains(given)).then_some(())?;
        let [x, y] = question.letters.first_chunk()?;
        if question.ask != "tangent" {
            return longhand_check::is_implicit_derivative(&problem.body, answer.line()?, [x, y], point, givens);
        }
        let coordinate = |letter: &Expr| point.iter().find(|(own, _)| own == letter).cloned();
        longhand_check::is_tangent(&problem.body, answer.line()?, &[coordinate(x)?, coordinate(y)?], givens)
    }

    fn glossary(&self, problem: &Problem, _: &Expr, answer: Option<&Conclusion>) -> Option<Glossary> {
        super::glossary::of_curve(problem, answer)
    }

    fn goal(&self, problem: &Problem, _: &Expr) -> Option<Sentence> {
        let [x, y] = problem.question.letters.first_chunk()?;
        Some(match problem.question.ask {
            "tangent" => say!("A line needs a point and a slope. The derivative gives the slope."),
            _ => say!("Differentiate both sides with {y} as a function of {x}, and solve for the derivative.", y, x),
        })
    }
}

/// Makes the 2 of "at 2" the value of this letter.
pub(super) fn take_point(question: &mut Question, letter: &Expr) -> Option<()> {
    // Books call the place x_0 as often as x.
    let place = variable(&format!("{letter}_0"));
    if !question.givens.iter().flat_map(Value::entries).any(|given| given.contains(&place)) {
        question.values.iter_mut().filter(|(own, _)| *own == place).for_each(|(own, _)| *own = letter.clone());
    }
    match question.take_detail("point").as_deref() {
        Some([point @ Value::Point(_)]) => {
            question.values.extend(["x", "y"].map(variable).into_iter().zip(point.as_point::<2>()?.clone()))
        }
        Some([value]) => question.values.push((letter.clone(), value.as_expression()?.clone())),
        _ => {}
    }
    Some(())
}

/// The independent and dependent letters of an equation that does not give one in terms of the others.
fn implicit_letters(curve: &Expr, named: Option<&Expr>) -> Option<Vec<Expr>> {
    let [left, right] = curve.as_equation()?;
    let independent = named.cloned().unwrap_or_else(|| main_variable(curve.variables()));
    let is_explicit = left.as_variable().is_some() && !right.contains(left);
    if is_explicit && named.map_or(!(*left == variable("x") && right.contains(&variable("y"))), |named| named != left) {
        return None;
    }
    let others: Vec<Expr> =
        curve.variables().iter().map(|name| variable(name)).filter(|other| *other != independent).collect();
    Some(vec![independent, others.iter().find(|other| others.len() == 1 || **other == variable("y"))?.clone()])
}
