//! Euler's method: following the slopes in equal steps.

use longhand_algebra::number::as_count;
use longhand_engine::Figure;
use longhand_engine::rounding::round_float;
use longhand_objects::prelude::*;

use crate::equation::Equation;

const MOST_STEPS: u32 = 50;
/// The table keeps more places than the answer.
const TABLE_PLACES: Precision = Precision::Places(6);
const USUAL_PLACES: u32 = 4;

pub(crate) struct Euler {
    equation: Equation,
    slope: Expr,
    step: Expr,
    count: u32,
}

fn in_digits(value: f64, precision: Precision) -> Outcome<Expr> {
    round_float(value, precision)
        .and_then(|own| decimal(&rational_value(&own)?))
        .ok_or(declined("The steps reach a place where the slope has no value."))
}

impl Subject for Euler {
    const PROPERTIES: &'static [&'static str] = &["Euler's method"];

    fn about() -> About {
        About {
            id: "eulers-method",
            needs: "For Euler's method I need the equation, an initial value, and two of the step size, the number of steps and the last input.",
            examples: &[("Use Euler's method with h = 0.5 to approximate y(1) for y' = x + y, y(0) = 1.", "2.5")],
            reference: &[
                "use-eulers-method",
                "Euler's method",
                "From each point, go a step $h$ along the tangent: $y_{n+1} = y_n + h\\,f(x_n, y_n)$, where $f$ is the slope that the equation gives.",
                "For $y' = y$ from $(0, 1)$ with $h = 0.5$: $1.5$, then $2.25$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.wants("Euler's method").then_some(())?;
        brief.wanted.retain(|own| own != "solution");
        let step = brief.number("step size").or_else(|| brief.assigned("h"));
        let count = brief.number("steps").or_else(|| brief.assigned("n"));
        let mut equation = Equation::read(brief)?;
        equation.take_constants(brief);
        let last = brief
            .number("value at")
            .or_else(|| brief.assigned(&equation.x.to_string()))
            .or_else(|| Some(brief.span(None)?.ends[1].clone()));
        let [condition] = &equation.conditions[..] else { return None };
        let length = last.map(|own| minus(own, &condition.at[0]));
        let step = step.or_else(|| simplest(&fraction(length.as_ref()?, count.as_ref()?)).ok())?;
        let counts: Vec<Rational> =
            length.map(|own| fraction(own, &step)).iter().chain(&count).map(rational_value).collect::<Option<_>>()?;
        let count =
            as_count(counts.first()?).filter(|own| *own > 0 && counts.iter().all(|other| *other == counts[0]))?;
        let slope = equation.slope().filter(|_| equation.order == 1 && equation.constants().is_empty())?;
        Some(Self { equation, slope, step, count })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.equation.shown(&self.equation.line))
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let (step, count) = (equation(variable("h"), &self.step), equation(variable("n"), integer(self.count)));
        Some(say!(
            "Use Euler's method with {step} and {count} for {given}",
            step,
            count,
            given = self.equation.worded()
        ))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        only_if(self.count <= MOST_STEPS, say!("I can take up to {most} steps of Euler's method.", most = MOST_STEPS))?;
        let (Equation { x, y, conditions, .. }, start) = (&self.equation, &self.equation.conditions[0].at);
        let named = |letter: &Expr, index: &str| variable(&format!("{letter}_{index}"));
        let next = |at: Pair| {
            plus(
                &at[1],
                product([
                    self.step.clone(),
                    self.slope.substitute_all(&[(x.clone(), at[0].clone()), (y.clone(), at[1].clone())]),
                ]),
            )
        };
        let rule = equation(named(y, "(n+1)"), next([named(x, "n"), named(y, "n")]));
        board.remark(say!("Each step adds the step size times the slope at its start: {rule}.", rule))?;
        board.value_of(
            say!("Start from {start}", start = self.equation.stated(&conditions[0])),
            Some(&named(y, "1")),
            &next(start.clone()),
        )?;
        let mut rows = vec![vec![variable("n").into(), named(x, "n").into(), named(y, "n").into(), say!("slope")]];
        let [mut across, mut up] = start.each_ref().map(size);
        for count in 0..=self.count {
            let slope = float(&self.slope, &[(x, across), (y, up)]);
            let at = [in_digits(across, TABLE_PLACES)?, in_digits(up, TABLE_PLACES)?];
            let slope_shown =
                if count < self.count { in_digits(slope, TABLE_PLACES)?.into() } else { Sentence::default() };
            rows.push(vec![Sentence::of(&count), at[0].clone().into(), at[1].clone().into(), slope_shown]);
            board.mark(&at);
            if count < self.count {
                (across, up) = (across + size(&self.step), up + size(&self.step) * slope);
            }
        }
        if self.count > 1 {
            board.show("Carry on in the same way.", Figure::table(&rows))?;
        }
        board.sketch.axes = Some([x.clone(), y.clone()]);
        board.sketch.description = say!("The points that Euler's method reaches.");
        let value = in_digits(up, board.precision().unwrap_or(Precision::Places(USUAL_PLACES)))?;
        let name = Expr::new(Op::Call(y.to_string().into()), vec![in_digits(across, TABLE_PLACES)?]);
        board.conclusion.is_approximate = !is_near(size(&value), up);
        board.answer("estimate", value.clone(), say!("So {name} is about {value}.", name, value))
    }

    /// Each step is worked again with bounds on its error, and from the equation as it was given.
    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let (own, step) = (&self.equation, size(&self.step));
        let [start, mut up] = own.conditions[0].at.each_ref().map(size);
        for count in 0..self.count.min(MOST_STEPS) {
            let level = |slope: f64| {
                size_at(&own.level(), &[(&own.x, start + f64::from(count) * step), (&own.y, up), (&own.rate(1), slope)])
            };
            up += step * level(0.0) / (level(0.0) - level(1.0));
        }
        let Op::Number(digits) = claimed.number()?.split_sign().1.op() else {
            return tested(is_near(size(claimed.number()?), up));
        };
        let places = if claimed.answer.is_approximate { digits.places().max(2) } else { 7 };
        tested((size(claimed.number()?) - up).abs() <= 0.5 / 10f64.powi(places as i32) + 1e-9 * up.abs())
    }

    fn goal(&self) -> Sentence {
        say!("Work out the slope at the point that you have, and follow it for one step. Then repeat.")
    }
}
