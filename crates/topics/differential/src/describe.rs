//! What can be said of a differential equation without solving it.

use longhand_algebra::derivative::derivative;
use longhand_calculus::OnBoard;
use longhand_objects::prelude::*;

use crate::equation::Equation;
use crate::equilibria;
use crate::first_order::separate;

pub(crate) struct Described {
    equation: Equation,
    /// A formula for y, to be tested.
    candidate: Option<Expr>,
}

impl Subject for Described {
    const PROPERTIES: &'static [&'static str] = &[
        "order",
        "whether it is linear",
        "whether it is separable",
        "whether it is a solution",
        "equilibria",
        "slope field",
    ];
    const COMMON: &'static [&'static str] = &["slope field"];

    fn about() -> About {
        About {
            id: "about-differential-equation",
            needs: "I need one differential equation, such as y' = y(2 - y).",
            examples: &[
                ("Find the order of y''' + (y')^4 = x.", "3"),
                ("Verify that y = e^(3x) + 2 is a solution of y' = 3y - 6.", "yes"),
                ("Is y' = x + y^2 linear?", "no"),
                ("Find the equilibria of y' = y(4 - y) and their stability.", "stable: y = 4; unstable: y = 0"),
            ],
            reference: &[
                "describe-differential-equation",
                "Describing a differential equation",
                "Its order is that of its highest derivative. A function solves it if putting the function in makes the two sides equal. An equilibrium is a constant solution, and is stable if solutions near it move towards it.",
                "$y' = 2 - y$ has order $1$, and the stable equilibrium $y = 2$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let mut equation = Equation::read(brief)?;
        equation.take_constants(brief);
        let candidate = brief.first(|value| match value {
            Value::Function(own) => Some(own.formula.clone()),
            _ => value
                .as_maths()?
                .as_equation()
                .filter(|[left, right]| *left == equation.y && !right.contains(left))
                .map(|[_, right]| right.clone()),
        });
        if candidate.is_some() {
            brief.wanted.retain(|own| own != "solution");
            brief.want("whether it is a solution");
        }
        let is_ours = !brief.wants_only(Self::COMMON) && candidate.is_some() == brief.wants("whether it is a solution");
        (is_ours && (candidate.is_some() || equation.conditions.is_empty())).then_some(Self { equation, candidate })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.equation.shown(&self.equation.line))
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let given = self.equation.worded();
        let named = |own: &&'static str| {
            if own.starts_with("whether") { Sentence::from(*own) } else { say!("the {noun}", noun = *own) }
        };
        Some(match &self.candidate {
            Some(formula) => say!(
                "Decide whether {candidate} is a solution of {given}",
                candidate = equation(&self.equation.y, formula),
                given
            ),
            None => say!("Find {wanted}, given {given}", wanted = wanted.iter().map(named).collect::<Vec<_>>(), given),
        })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let (own, y) = (&self.equation, &self.equation.y);
        if board.wants("slope field") {
            crate::field::draw(board, own)?;
        }
        board.rule = "describe-differential-equation";
        for property in board.wanted() {
            match (property, &self.candidate) {
                ("order", _) => {
                    let says = say!("The highest derivative is {top}, so the order is {order}.", top = own.shown(&own.rate(own.order)), order = integer(own.order));
                    board.answer(property, integer(own.order), says)?;
                }
                ("whether it is linear", _) => match own.linear() {
                    Some(_) => board.answer("linear", true, say!("{y} and its derivatives are only multiplied by functions of {x} and added, so it is linear.", y, x = own.x))?,
                    None => board.answer("linear", false, say!("{y} or a derivative stands in a power, a function or a product with another, so it is not linear.", y))?,
                },
                ("whether it is separable", _) => match separate(own).filter(|_| own.order == 1) {
                    Some(parts) => board.answer("separable", true, say!("The slope is {product}, with one letter in each factor, so it is separable.", product = product(parts)))?,
                    None => board.answer("separable", false, say!("The slope is not a function of {x} times a function of {y}, so it is not separable.", x = own.x, y))?,
                },
                ("equilibria", _) => equilibria::find(board, own)?,
                ("whether it is a solution", Some(formula)) => self.test(board, formula)?,
                _ => {}
            }
        }
        Ok(())
    }

    fn state(label: &str, value: &Value) -> Option<Sentence> {
        equilibria::state(label, value)
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let own = &self.equation;
        let is_so = match claimed.label {
            "order" => {
                let orders = self
                    .body()?
                    .nodes()
                    .filter_map(|node| Some(size(&node.as_op::<3>(Op::Derivative)?[2])))
                    .reduce(f64::max);
                return proved(orders? == size(claimed.number()?));
            }
            // Twice the change in y and its derivatives makes twice the change in it.
            "linear" => {
                let scaled = |count: i32| {
                    own.level().substitute_all(
                        &(0..=own.order)
                            .map(|at| (own.rate(at), product([count.into(), own.rate(at)])))
                            .collect::<Vec<_>>(),
                    )
                };
                same(&plus(scaled(1), scaled(3)), &times(2, scaled(2))).is_some()
            }
            "separable" => {
                let slope = own.slope().filter(|_| own.order == 1).unwrap_or(plus(&own.x, &own.y));
                let across = derivative(&slope, &own.x).ok()?;
                same(
                    &product([&slope, &derivative(&across, &own.y).ok()?]),
                    &product([across, derivative(&slope, &own.y).ok()?]),
                )
                .is_some()
            }
            "solution" => self
                .candidate
                .as_ref()
                .is_some_and(|formula| own.is_satisfied_by(formula).and(own.meets_conditions(formula)).is_some()),
            _ => return equilibria::verify(own, claimed),
        };
        claimed.says(is_so).and(tested(true))
    }

    fn goal(&self) -> Sentence {
        match self.candidate {
            Some(_) => say!("Differentiate the function, put it into each side, and compare."),
            None => say!("Look at which derivatives there are, and at how they enter the equation."),
        }
    }
}

impl Described {
    fn test(&self, board: &mut Board<'_>, formula: &Expr) -> Outcome {
        let own = &self.equation;
        let mut values = vec![(own.y.clone(), formula.clone())];
        for order in 1..=own.order {
            let says = if order == 1 { "Differentiate the function" } else { "Differentiate again" };
            values.push((
                own.rate(order),
                board.differentiate(says, &own.shown(&own.rate(order)), &values[order - 1].1, &own.x)?,
            ));
        }
        let [left, right] = own.line.as_equation().ok_or(STUCK)?.each_ref().map(|side| side.substitute_all(&values));
        let difference = board.calculate("Put these in, and take the right side from the left", &minus(left, right))?;
        if same(&difference, &0.into()).is_none() {
            return board.answer("solution", false, "That is not 0, so the function is not a solution.");
        }
        for condition in &own.conditions {
            let stated = own.stated(condition);
            let there = values.get(condition.order).ok_or(STUCK)?.1.substitute(&own.x, &condition.at[0]);
            if !is_equal(&board.value_of("Test the initial value", Some(&stated.args()[0]), &there)?, &condition.at[1])
            {
                return board.answer(
                    "solution",
                    false,
                    say!("It solves the equation, but does not meet {stated}.", stated),
                );
            }
        }
        board.answer("solution", true, "The two sides agree, so the function is a solution.")
    }
}
