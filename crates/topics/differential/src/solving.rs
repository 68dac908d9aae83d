//! The solution of a differential equation: general, or through given initial values.

use longhand_algebra::standard::tidied;
use longhand_objects::prelude::*;

use crate::equation::Equation;
use crate::first_order::separate;
use crate::{equilibria, field};

pub(crate) struct Solving {
    equation: Equation,
    /// The input at which the solution's value is wanted.
    input: Option<Expr>,
    method: Option<&'static str>,
}

const BY_FACTOR: &str = "by an integrating factor";
const BY_SEPARATING: &str = "by separation of variables";

impl Subject for Solving {
    const PROPERTIES: &'static [&'static str] =
        &["solution", "integrating factor", "slope field", "equilibria", "graph"];
    const COMMON: &'static [&'static str] = &["graph"];

    fn about() -> About {
        About {
            id: "differential-equation",
            needs: "I need one differential equation, such as dy/dx = 2xy, and perhaps a value such as y(0) = 3.",
            examples: &[
                ("Solve dy/dx = 6x^2 y.", "y = C e^(2x^3)"),
                ("Find y given that dy/dx = 4x - 1, and y = 5 when x = 2.", "y = 2x^2 - x - 1"),
                ("Solve y' + 2y = e^x, y(0) = 1.", "y = (1/3)e^x + (2/3)e^(-2x)"),
                ("Find the general solution of y'' - y' - 6y = 0.", "y = C_1 e^(-2x) + C_2 e^(3x)"),
                ("Solve y'' + 4y = 8x, y(0) = 1, y'(0) = 2.", "y = cos(2x) + 2x"),
                ("Find the integrating factor of x y' + 3y = x^2.", "x^3"),
            ],
            reference: &[
                "separate-variables",
                "Separating the variables",
                "If the slope is a function of $x$ times a function of $y$, put each letter on its own side and integrate both. An initial value then fixes the constant.",
                "$\\frac{dy}{dx} = 2xy$ gives $\\ln|y| = x^2 + C$.",
                "",
                "use-integrating-factor",
                "Integrating factors",
                "Multiply $y' + Py = Q$ by $\\mu = e^{\\int P\\,dx}$. The left side is then the derivative of $\\mu y$, so both sides can be integrated.",
                "$y' + y = 1$ becomes $(e^x y)' = e^x$.",
                "",
                "use-characteristic-equation",
                "The characteristic equation",
                "$e^{rx}$ solves $ay'' + by' + cy = 0$ if $ar^2 + br + c = 0$. A repeated root also gives $xe^{rx}$. Roots $p \\pm qi$ give $e^{px}\\cos(qx)$ and $e^{px}\\sin(qx)$.",
                "$y'' - 4y = 0$ has $r = \\pm 2$.",
                "",
                "find-particular-solution",
                "Undetermined coefficients",
                "Try a solution of the same form as the right side, with letters for its coefficients, and match terms. If that form already gives $0$, multiply it by $x$. Add the result to the solution for $0$.",
                "For $y'' + y = 3x$, try $Ax + B$: $A = 3$ and $B = 0$.",
                "",
                "draw-slope-field",
                "Slope fields",
                "The equation gives a slope at every point. Draw a short line with that slope at each point of a grid. Solutions follow the lines.",
                "For $y' = x$, the lines are level on the y-axis and steeper further from it.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let mut method = brief.choice(&[BY_FACTOR, BY_SEPARATING]);
        let mut equation = Equation::read(brief)?;
        equation.take_constants(brief);
        let input = brief.number("value at");
        if brief.wants("integrating factor") && brief.wants("solution") {
            brief.wanted.retain(|own| own != "integrating factor");
            method = Some(BY_FACTOR);
        }
        if brief.wants_only(&["graph"]) || input.is_some() {
            brief.want("solution");
        }
        let is_fixed = equation.conditions.len() == equation.order;
        (equation.conditions.len() <= equation.order
            && equation.conditions.iter().all(|own| own.order < equation.order)
            && (is_fixed || input.is_none()))
        .then_some(Self { equation, input, method })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.equation.shown(&self.equation.line))
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let given = self.equation.worded();
        let mut question = match wanted {
            ["integrating factor"] => say!("Find the integrating factor of {given}", given),
            _ if !wanted.contains(&"solution") => say!("Draw the slope field of {given}", given),
            _ if wanted.contains(&"slope field") => say!("Draw the slope field, and solve {given}", given),
            _ => say!("Solve {given}", given),
        };
        if wanted.contains(&"equilibria") {
            question = say!("Find the equilibria. {question}", question);
        }
        question = self.method.into_iter().fold(question, Sentence::then);
        Some(
            self.input
                .iter()
                .fold(question, |question, input| say!("{question}, and find the value at {input}", question, input)),
        )
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let own = &self.equation;
        board.glossary.variable = Some(own.x.clone());
        if board.wants("slope field") {
            field::draw(board, own)?;
            // The equilibria are what a slope field shows first, and they part the solutions by how they behave.
            board.for_graph(&["equilibria"], |board, _| {
                equilibria::find(board, own).or_else(|_| own.show_constant_solutions(board))
            })?;
        }
        if board.wants("equilibria") {
            equilibria::find(board, own)?;
        }
        if board.wants("integrating factor") {
            let [.., factor] = own.integrating_factor(board)?;
            board.give("integrating factor", factor);
        }
        board.conclusion.caption = None;
        if !board.wants("solution") {
            if board.conclusion.parts.is_empty() {
                board.answer("slope field", own.shown(&own.line), "Each solution follows these short lines.")?;
                board.conclusion.caption = Some(say!("The slope field of {line}", line = own.shown(&own.line)));
            }
            return Ok(());
        }
        only_if(own.order <= 2, "I can solve equations of the first and second order.")?;
        let parts =
            separate(own).filter(|_| own.order == 1 && (self.method != Some(BY_FACTOR) || own.linear().is_none()));
        let solution = match parts {
            _ if own.order == 2 => own.by_characteristic_equation(board)?,
            Some(parts) => own.by_separating(board, parts)?,
            None if own.linear().is_some() => own.by_integrating_factor(board)?,
            None => {
                return Err(declined(
                    "Of the first order, I can solve separable equations and linear ones. This is neither.",
                ));
            }
        };
        let is_followed =
            self.method.is_none_or(|method| (method == BY_FACTOR) == (board.rule == "use-integrating-factor"));
        board.conclusion.notes.extend(
            (!is_followed)
                .then(|| say!("The method that was asked for does not fit this equation, so I used another.")),
        );
        self.draw(board, &solution);
        board.give("solution", solution.clone());
        if let Some(input) = &self.input {
            let [_, formula] = solution.as_equation().filter(|[left, _]| *left == own.y).ok_or(STUCK)?;
            let name = Expr::new(Op::Call(own.y.to_string().into()), vec![input.clone()]);
            let value = board.value_of("Work out the value", Some(&name), &formula.substitute(&own.x, input))?;
            board.give(name, value);
        }
        Ok(())
    }

    fn state(label: &str, value: &Value) -> Option<Sentence> {
        equilibria::state(label, value)
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        if equilibria::LABELS.contains(&claimed.label) {
            return equilibria::verify(&self.equation, claimed);
        }
        let (own, line) = (&self.equation, claimed.maths()?);
        match claimed.label {
            "integrating factor" => own.is_integrating_factor(line),
            "slope field" => own.follows(line).filter(|_| line.any(&Expr::is_calculus)),
            "solution" => {
                let line = if line.is_statement() { line.clone() } else { equation(&own.y, line) };
                let has_constant = letters_of(&line)
                    .iter()
                    .any(|letter| ![&own.x, &own.y].contains(&letter) && !own.constants().contains(letter));
                own.follows(&line)
                    .filter(|_| !line.any(&Expr::is_calculus) && has_constant == own.conditions.is_empty())
            }
            _ => same(
                &claimed.part("solution")?.as_maths()?.args().last()?.substitute(&own.x, self.input.as_ref()?),
                line,
            ),
        }
    }

    fn verify_stage(&self, line: &Expr) -> Verdict {
        self.equation.follows(&self.equation.as_written(line))
    }

    fn is_astray(&self, line: &Expr) -> Option<Sentence> {
        let (own, line) = (&self.equation, self.equation.as_written(line));
        let ([left, right], free) = (line.as_equation()?, own.free_constants(&line));
        let is_plain = line.contains(&own.y)
            && line.contains(&own.x)
            && line.variables().iter().all(|name| name.len() < 4 && &**name != "d");
        let is_explicit = *left == own.y && !right.contains(&own.y);
        if is_explicit && own.may_be_a_trial(right) {
            return None;
        }
        // Only these are lines that the check can be sure of.
        let is_decided = match &free[..] {
            _ if own.order > 1 => is_explicit && own.is_satisfied_by(right).is_none() && free.len() == 2,
            [] => true,
            [constant] => is_explicit || line.args().iter().any(|side| side.terms().contains(constant)),
            _ => false,
        };
        (is_plain && is_decided).then(|| {
            match free.is_empty() && !line.any(&Expr::is_calculus) && own.is_one_solution(&line) {
                true if own.conditions.is_empty() => {
                    say!("This is only one of the solutions. Integrating brings in a constant, so add it.")
                }
                true => {
                    say!("This solves the equation, but not with the given initial value. Find the constant from that.")
                }
                false => say!("This does not follow from the differential equation. Differentiate it, and compare."),
            }
        })
    }

    fn goal(&self) -> Sentence {
        match (self.equation.order, separate(&self.equation)) {
            (1, Some(_)) if self.method != Some(BY_FACTOR) => {
                say!("Put each letter on its own side, and integrate both sides.")
            }
            (1, _) => say!("Write it in standard form, and find an integrating factor."),
            _ => say!("Try an exponential, and find the rates that make the left side 0."),
        }
    }
}

impl Solving {
    /// The solution, or a few of the family.
    fn draw(&self, board: &mut Board<'_>, solution: &Expr) {
        let own = &self.equation;
        board.sketch.axes = Some([own.x.clone(), own.y.clone()]);
        board.sketch.description = say!("Solutions of {line}.", line = own.shown(&own.line));
        let sizes = if own.conditions.is_empty() { &[-1, 1, 2][..] } else { &[0] };
        for size in sizes {
            let curve = solution.substitute(&own.constant(), &(*size).into()).map_args(tidied);
            if has_only(&curve, &[&own.x, &own.y]) && !curve.any(&|node| node.is(Op::PlusMinus)) {
                board.draw(&curve, false);
            }
        }
        own.conditions.iter().filter(|own| own.order == 0).for_each(|own| board.mark(&own.at));
    }
}
