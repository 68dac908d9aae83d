//! A number such as the square root of 9.1, estimated along the tangent at a place nearby where all is known.

use longhand_algebra::view::number_value;
use longhand_engine::rounding::round;
use longhand_objects::function::Function as Given;
use longhand_objects::prelude::*;

use crate::given::{Formula, forget_names, place};

pub(crate) struct Approximation {
    given: Formula,
    known: Expr,
    input: Expr,
}

const ERROR_FIGURES: Precision = Precision::Figures(4);

/// The function that a number is a value of, and its input: its one decimal, or else its largest whole number.
fn as_a_value(number: &Expr) -> Option<(Expr, Expr)> {
    if let Some(angle) = number.nodes().find(|node| node.is(Op::Function(Function::Degrees))) {
        return Some((number.substitute(angle, &x()), worked("a * pi/180", &[&angle.args()[0]]).ok()?));
    }
    let rank = |node: &&Expr| {
        if let Op::Number(own) = node.op() { Some((own.places() > 0, own.value().clone())) } else { None }
    };
    let input = number.nodes().filter(|node| rank(node).is_some()).max_by_key(rank)?;
    let input = number.nodes().find(|node| node.as_negative() == Some(input)).unwrap_or(input);
    (input != number).then(|| (number.substitute(input, &x()), input.clone()))
}

/// The nearest place at which the function has a simple value.
fn known_place(formula: &Expr, input: f64) -> Option<Expr> {
    let has_angle = formula.has_trig();
    let mut places: Vec<Expr> = match has_angle {
        true => [6, 4]
            .map(|share| {
                worked(
                    "a * pi/b",
                    &[&((input * f64::from(share) / std::f64::consts::PI).round() as i32).into(), &share.into()],
                )
                .ok()
            })
            .into_iter()
            .flatten()
            .collect(),
        false => (-30..=30).map(|step| integer(input.round() as i64 + step)).collect(),
    };
    places.order_by(|first, second| (size(first) - input).abs().total_cmp(&(size(second) - input).abs()));
    let is_simple = |own: &Expr| {
        size(own).is_finite() && (has_angle || simplest(own).is_ok_and(|own| number_value(&own).is_some()))
    };
    places.into_iter().find(|own| !is_near(size(own), input) && is_simple(&formula.substitute(&x(), own)))
}

impl Subject for Approximation {
    const PROPERTIES: &'static [&'static str] = &["linearization", "error"];

    fn about() -> About {
        About {
            id: "linear-approximation",
            needs: "I need a number that is close to a simple one, such as sqrt(9.1), or a function and the place to start from.",
            examples: &[
                ("Use a linear approximation to estimate sqrt(25.2).", "5.02"),
                ("Use differentials to approximate (2.01)^3, and find the error.", "estimate: 8.12; error: 0.0006010"),
            ],
            reference: &[
                "approximate-linearly",
                "Linear approximation",
                "Near $a$, a graph is close to its tangent, so $f(x)$ is about $L(x) = f(a) + f'(a)(x - a)$. Choose an $a$ nearby at which $f$ is easy to work out.",
                "$\\sqrt{4.1}$ is about $2 + \\frac{1}{4}(0.1) = 2.025$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.wanted.retain(|own| own != "value");
        let number = brief.first(|value| {
            value
                .as_expression()
                .filter(|own| !own.has_variables() && !own.args().is_empty() && number_value(own).is_none())
                .cloned()
        })?;
        let mut rest = brief.clone();
        let Some(given) = Formula::read(&mut rest) else {
            let (formula, input) = as_a_value(&number).filter(|_| size(&number).is_finite())?;
            forget_names(brief, &x());
            let known = place(brief, &x()).or_else(|| known_place(&formula, size(&input)))?;
            return brief.wants("linearization").then(|| Self {
                given: Formula { function: Given::new("f", &x(), &formula), span: None },
                known,
                input,
            });
        };
        *brief = rest;
        let input = match number.parts() {
            (Op::Call(_), [input]) => input.clone(),
            _ => <[Expr; 1]>::try_from(
                solutions(&solved(&equation(given.formula(), &number), given.letter()).ok()?).ok()?,
            )
            .ok()?[0]
                .clone(),
        };
        let known = place(brief, given.letter()).or_else(|| known_place(&given.at(&x()), size(&input)))?;
        brief.wants("linearization").then_some(Self { given, known, input })
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let (given, at) = (&self.given, equation(variable("a"), &self.known));
        let question = say!(
            "Use the linearization of {function} at {at} to estimate {value}",
            function = Value::Function(Definition {
                name: "f".into(),
                parameters: vec![given.letter().clone()],
                formula: given.formula().clone()
            }),
            at,
            value = Expr::new(Op::Call("f".into()), vec![self.input.clone()])
        );
        Some(if wanted.contains(&"error") { say!("{question}, and find the error", question) } else { question })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let (given, letter, known) = (&self.given, self.given.letter(), &self.known);
        given.introduce(board);
        let function = equation(given.name(0, letter), given.formula());
        board.remark(say!(
            "Take {function} and {a}, which is close to {input} and easy to work with.",
            function,
            a = equation(variable("a"), known),
            input = self.input
        ))?;
        let height = given.height(board, known)?;
        let there = given.differentiate(board, 1, given.formula())?.substitute(letter, known);
        only_if(
            size(&there).is_finite(),
            "The graph has no slope at that place, so it has no linear approximation there.",
        )?;
        let slope = board.value_of("Find the slope there", Some(&given.name(1, known)), &there)?;
        let tangent = |input: &Expr| plus(&height, product([slope.clone(), shifted(input, known)]));
        board.mark(&[known.clone(), height.clone()]);
        board.draw(&equation(given.function.output(), tangent(letter)), true);
        let a = variable("a");
        let formula = plus(given.name(0, &a), product([given.name(1, &a), minus(letter, &a)]));
        let formula = equation(Expr::new(Op::Call("L".into()), vec![letter.clone()]), formula);
        board.write(say!("Put these into the linear approximation, {formula}.", formula), &tangent(letter))?;
        board.put_in(
            say!("Put in {at}.", at = equation(letter, &self.input)),
            &[[letter.clone(), self.input.clone()]],
            &tangent(&self.input),
        )?;
        board.carry_on(|work| work.group("approximate-linearly", "Work out the estimate.", Work::simplify))?;
        let estimate = board.work.line();
        let number = given.at(&self.input);
        let says = match rational_value(&estimate) {
            Some(_) => say!("So {number} is about {estimate}.", number, estimate),
            None => say!(
                "So {number} is about {estimate}, or {rounded} in decimals.",
                number,
                estimate,
                rounded = board.rounded(&estimate)
            ),
        };
        board.answer("estimate", estimate.clone(), says)?;
        if board.wants("error") {
            let exact = abs(minus(given.at(&self.input), &estimate));
            let error = round(&exact, ERROR_FIGURES).ok_or(STUCK)?;
            board.answer(
                "error",
                error.clone(),
                say!("By a calculator, the error {exact} is about {error}.", exact, error),
            )?;
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let slope = self.given.derivative(1)?.substitute(self.given.letter(), &self.known);
        let estimate = fill("a + b (c - d)", &[&self.given.at(&self.known), &slope, &self.input, &self.known]);
        match claimed.label {
            "error" => {
                same(&round(&abs(minus(self.given.at(&self.input), estimate)), ERROR_FIGURES)?, claimed.number()?)
            }
            _ => same(&estimate, claimed.number()?),
        }
    }

    fn goal(&self) -> Sentence {
        say!("Choose a function, and a place nearby where you know its value. Then follow the tangent from there.")
    }
}
