//! The two ways through the fundamental theorem: a function's antiderivative, and the derivative of an integral.

use longhand_algebra::derivative::derivative;
use longhand_algebra::standard::tidied;
use longhand_calculus::{OnBoard, integrate_by};
use longhand_engine::{Lines, Naming};
use longhand_objects::prelude::*;

use crate::graph::{as_formula, drop_names};
use crate::plain::has_value;
use crate::working::{name_answer, primed};

pub(crate) struct Antiderivative {
    formula: Expr,
    x: Expr,
    /// A point that its graph goes through.
    through: Option<Pair>,
}

impl Antiderivative {
    fn integral(&self) -> Expr {
        integral_of(&self.formula, &self.x, &[])
    }
}

impl Subject for Antiderivative {
    const PROPERTIES: &'static [&'static str] = &["antiderivative"];

    fn about() -> About {
        About {
            id: "antiderivative",
            needs: "For an antiderivative I need a function, and perhaps one value, such as F(0) = 2.",
            examples: &[
                ("Find the most general antiderivative of f(x) = 6x^2 + cos(x)", "2x^3 + sin(x) + C"),
                ("Find the antiderivative F of f(x) = 4x - 3 that satisfies F(1) = 5", "2x^2 - 3x + 6"),
            ],
            reference: &[
                "fix-the-constant",
                "An antiderivative with a given value",
                "All the antiderivatives of a function on an interval differ by a constant, and one value fixes it.",
                "If $F'(x) = 2x$ and $F(1) = 4$, then $F(x) = x^2 + C$ with $1 + C = 4$, so $F(x) = x^2 + 3$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.wants("antiderivative").then_some(())?;
        let mut points = brief.each(|value| value.as_point().cloned());
        drop_names(brief);
        let (formula, x) = brief.first(as_formula)?;
        (points.len() < 2 && !formula.contains(&variable("C"))).then(|| Self { formula, x, through: points.pop() })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.integral())
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let function = equation(primed("f", 0, &self.x), &self.formula);
        Some(match &self.through {
            Some(at) => say!("Find the antiderivative of {function} through {point}", function, point = point(at)),
            None => say!("Find the general antiderivative of {function}", function),
        })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        board.carry_on(|work| integrate_by(work, None).map(drop))?;
        let (general, constant) = (board.work.line(), variable("C"));
        let Some([place, height]) = &self.through else {
            board.give("antiderivative", general);
            return Ok(());
        };
        let there = general.substitute(&self.x, place);
        if simplest(&there).is_err() {
            let place = equation(&self.x, place);
            return Err(Stop::Undefined(say!("The antiderivative has no value at {place}.", place)));
        }
        let says = say!("Use the given value, {given}", given = equation(primed("F", 0, place), height));
        let [value] = &solutions(&board.solve(says, &equation(there, height), &constant)?)?[..] else {
            return Err(STUCK);
        };
        let rest = general.terms().iter().filter(|term| **term != constant);
        let found = if *value == 0.into() { sum(rest) } else { plus(sum(rest), value) };
        let found = if general == constant { tidied(&found) } else { found };
        let says =
            say!("Put this in for {constant}: {result}.", constant, result = equation(primed("F", 0, &self.x), &found));
        name_answer(board, "F", &found);
        board.glossary.name("F", &general, Naming::Fixed);
        board.answer("antiderivative", found, says)
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let (found, constant) = (claimed.number().filter(|own| !own.any(&Expr::is_calculus))?, variable("C"));
        let Some([place, height]) = &self.through else {
            let is_a_constant = |term: &Expr| term.as_variable().is_some() && !self.integral().contains(term);
            return has_value(&self.integral(), found).filter(|_| found.terms().iter().any(is_a_constant));
        };
        all_confirmed([
            has_value(&self.integral(), &plus(found, constant)),
            same(height, &found.substitute(&self.x, place)),
        ])
    }

    fn goal(&self) -> Sentence {
        match self.through {
            Some(_) => say!("Integrate, and then use the given value to find the constant."),
            None => say!("Integrate, and add a constant."),
        }
    }

    fn lines(&self) -> Lines {
        if self.through.is_some() { Lines::Landmarks } else { Lines::Antiderivatives(self.x.clone()) }
    }
}

/// A function that is defined by an integral whose limits move.
pub(crate) struct Accumulation {
    formula: Expr,
    x: Expr,
    /// Where its derivative is wanted.
    place: Option<Expr>,
}

impl Subject for Accumulation {
    const PROPERTIES: &'static [&'static str] = &["derivative"];
    const COMMON: &'static [&'static str] = &["derivative"];

    fn about() -> About {
        About {
            id: "derivative-of-integral",
            needs: "Give a function as an integral whose limits depend on its letter, such as g(x) = ∫_1^x sin(t^2) dt.",
            examples: &[(
                "Use part 1 of the fundamental theorem of calculus to find the derivative of g(x) = ∫_2^x sqrt(t^3 + 5) dt",
                "sqrt(x^3 + 5)",
            )],
            reference: &[
                "differentiate-accumulation",
                "The derivative of an integral",
                "If $f$ is continuous, then $\\frac{d}{dx}\\int_a^{u} f(t)\\,dt = f(u)\\frac{du}{dx}$.",
                "$\\frac{d}{dx}\\int_1^{x^2} \\sin t\\,dt = 2x\\sin(x^2)$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let (formula, x) = brief.first(|value| match value {
            Value::Function(Definition { parameters, formula, .. }) => {
                Some((formula.clone(), parameters.first()?.clone()))
            }
            Value::Maths(maths) => {
                let own =
                    maths.as_equation().filter(|[name, _]| name.as_variable().is_some()).map_or(maths, |[_, own]| own);
                let has_integral = own.any(&|node| node.is(Op::Integral)) && !own.is_statement();
                Some((own.clone(), has_integral.then(|| main_variable(own.variables()))?))
            }
            _ => None,
        })?;
        let input = brief.first(|value| match value.as_expression()?.parts() {
            (Op::Call(name), [input]) if name.matches('\'').count() == 1 => Some(input.clone()),
            (Op::Derivative, [name, own, order]) if name.as_variable().is_some() && *order == 1.into() => {
                Some(own.clone())
            }
            _ => None,
        });
        (input.is_some() || brief.wants("derivative")).then(|| brief.want("derivative"))?;
        drop_names(brief);
        let place = input.filter(|own| *own != x).or_else(|| brief.assigned(&x.to_string()));
        let moves =
            |node: &Expr| node.as_op(Op::Integral).is_some_and(|[_, _, from, to]| from.contains(&x) || to.contains(&x));
        (formula.any(&moves) && !formula.has_calls() && !formula.any(&|node| node.is(Op::Derivative))).then_some(Self {
            formula,
            x,
            place,
        })
    }

    fn body(&self) -> Option<Expr> {
        Some(derivative_of(&self.formula, &self.x))
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let function = equation(primed("g", 0, &self.x), &self.formula);
        let asked = say!("Use the fundamental theorem to find the derivative of {function}", function);
        Some(match &self.place {
            Some(place) => say!("{asked} at {place}", asked, place = equation(&self.x, place)),
            None => asked,
        })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let mut found = board.work_out()?;
        if let Some(place) = &self.place {
            let says = say!("Put in {value}.", value = equation(&self.x, place));
            board.put_in(says, &[[self.x.clone(), place.clone()]], &found.substitute(&self.x, place))?;
            found = board.work_out()?;
        }
        name_answer(board, "f' g' h' F' G' y'", &found);
        board.give("derivative", found);
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let found = claimed.number()?;
        match &self.place {
            Some(place) => has_value(&derivative(&self.formula, &self.x).ok()?.substitute(&self.x, place), found),
            None => has_value(&self.body()?, found).filter(|_| !found.any(&|node| node.is(Op::Derivative))),
        }
    }

    fn goal(&self) -> Sentence {
        say!("Put the moving limit into the integrand, and multiply by that limit's derivative.")
    }

    fn lines(&self) -> Lines {
        if self.place.is_some() { Lines::Landmarks } else { Lines::Values }
    }
}
