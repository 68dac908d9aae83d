//! Probabilities from a normal distribution.

use longhand_algebra::normal::rational_value;
use longhand_algebra::numeric::constant_sign;
use longhand_engine::quantities::{exact, number, unit_of};
use longhand_engine::{
    About, Conclusion, Givens, Glossary, Naming, Outcome, Rewrite, STUCK, Task, Verdict, Work, require, rounding,
};
use longhand_syntax::{
    Expr, Number, Op, Precision, Question, Rational, Relation, Sentence, Unit, Value, abs, decimal, fraction, integer,
    minus, relation, say, sqrt,
};
use num_traits::{One, ToPrimitive, Zero};

use crate::charts::bell_curve;
use crate::tail::Tail;

/// As in a printed table.
const PLACES: u32 = 4;
/// Past this many standard deviations, the area is 0 or 1 to every digit that is kept.
const FAR: f64 = 8.0;

pub(crate) struct Normal {
    mean: Expr,
    deviation: Expr,
    /// Whether the second number of `N(...)` was not written as a square, so that it could be the standard deviation.
    is_doubtful: bool,
    is_standard: bool,
    tail: Tail,
}

/// The area to the left of z, from a series whose terms all have one sign.
fn area_below(z: f64) -> f64 {
    let z = z.clamp(-FAR, FAR);
    let (series, _) = (1..300).fold((z, z), |(total, term), step| {
        let next = term * z * z / f64::from(2 * step + 1);
        (total + next, next)
    });
    0.5 + series * density(z)
}

fn density(z: f64) -> f64 {
    (-z * z / 2.0).exp() / std::f64::consts::TAU.sqrt()
}

fn to_places(area: f64) -> Expr {
    Number::from_digits(((area.max(0.0) * 10f64.powi(PLACES as i32)).round() as u32).into(), PLACES).into()
}

impl Normal {
    fn standardised(&self, end: &Rational) -> Expr {
        if self.is_standard { number(end) } else { fraction(minus(number(end), &self.mean), &self.deviation) }
    }

    /// The two ends, as values of z.
    fn span(&self) -> Option<[f64; 2]> {
        let z = |end: &Option<(Rational, bool)>, far: f64| match end {
            Some((end, _)) => Some(
                rational_value(&rounding::round(&self.standardised(end), Precision::Places(10))?)?
                    .to_f64()?
                    .clamp(-FAR, FAR),
            ),
            None => Some(far),
        };
        Some([z(&self.tail.ends[0], -FAR)?, z(&self.tail.ends[1], FAR)?])
    }
}

impl Task for Normal {
    const DETAILS: &'static [&'static str] =
        &["normal", "equal", "under", "at-most", "above", "at-least", "open", "closed", "open-closed", "closed-open"];

    fn about() -> About {
        About {
            id: "normal",
            needs: "I need a distribution and one question, as in “X ~ N(50, 4^2). Find P(X < 56)”.",
            examples: &[
                ("X ~ N(50, 4²). Find P(X < 56).", "0.9332"),
                ("X is normally distributed with mean 100 and standard deviation 15. Find P(85 < X < 130).", "0.8186"),
                ("Find P(Z > 1.96).", "0.0250"),
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let (is_standard, values) = (question.ask == "z-table", question.named("normal"));
        let amount = |value: &Value| Some(value.as_quantity()?.0).filter(|own| rational_value(own).is_some());
        let (mean, deviation, is_doubtful) = match &values[..] {
            [] | [Value::Words(_)] if is_standard => (integer(0), integer(1), false),
            [mean, variance] if is_standard && exact(mean)?.is_zero() && exact(variance)?.is_one() => {
                (integer(0), integer(1), false)
            }
            _ if is_standard => return None,
            [Value::Words(_), mean, deviation] => (amount(mean)?, amount(deviation)?, false),
            [mean, variance] => match amount(variance)?.parts() {
                (Op::Power, [deviation, two]) if *two == 2.into() => (amount(mean)?, deviation.clone(), false),
                _ => (
                    amount(mean)?,
                    rational_value(&sqrt(amount(variance)?)).map_or(sqrt(amount(variance)?), |own| number(&own)),
                    true,
                ),
            },
            _ => return None,
        };
        let units: Vec<Unit> = question
            .taken
            .iter()
            .flat_map(|detail| &detail.values)
            .map(unit_of)
            .filter(|unit| !unit.is_none())
            .collect();
        (question.givens.is_empty() && units.iter().all(|unit| *unit == units[0])).then_some(())?;
        Some(Self {
            mean,
            deviation,
            is_doubtful,
            is_standard,
            tail: Tail::read(question, if is_standard { "Z" } else { "X" })?,
        })
    }

    fn body(&self) -> Expr {
        self.tail.statement.clone()
    }

    fn restate(&self) -> Sentence {
        let given = say!(
            "X is normal with mean {mean} and standard deviation {deviation}.",
            mean = self.mean,
            deviation = self.deviation
        );
        if self.is_standard { Sentence::default() } else { given }
            .then(say!("Find {event}", event = self.tail.stated()))
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        require(
            constant_sign(&self.deviation).is_some_and(|sign| sign.is_gt()),
            "A standard deviation, and a variance, must be more than 0.",
        )?;
        let ([low, high], mut labels) = (self.span().ok_or(STUCK)?, Vec::new());
        if self.tail.statement.as_equation().is_some() {
            work.conclude(
                "use-distribution",
                "A probability here is an area, and a single value has no width, so it is 0.",
            )?;
            return Ok(integer(0).into());
        }
        for (end, z) in self.tail.ends.iter().zip([low, high]).filter_map(|(end, z)| Some((&end.as_ref()?.0, z))) {
            let line = self.standardised(end);
            let exact = rational_value(&line).and_then(|value| decimal(&value));
            let near = exact.clone().or_else(|| rounding::round(&line, Precision::Places(3))).ok_or(STUCK)?;
            let says = say!(
                "Find how many standard deviations {end} is from the mean: z = {z}.",
                end = number(end),
                z = Sentence::joined(&[&line, &near], if exact.is_some() { " = " } else { " ≈ " })
            );
            if !self.is_standard {
                work.state(
                    "use-distribution",
                    says,
                    relation(abs(minus(line, &near)), Relation::Less, fraction(1, 1000)),
                )?;
            }
            labels.push((z, near));
        }
        let areas: Vec<Sentence> = labels
            .iter()
            .map(|(z, near)| say!("the area to the left of {near} is {area}", near, area = to_places(area_below(*z))))
            .collect();
        work.perform(
            Rewrite::remark("use-distribution", say!("From a table or a calculator, {areas}.", areas))
                .showing(bell_curve([low, high], &labels)),
        )?;
        let answer = to_places(area_below(high) - area_below(low));
        let how = match self.tail.ends {
            [None, _] => "That is the area that is wanted.",
            [_, None] => "The whole area is 1, so take that from 1.",
            _ => "Subtract one from the other, before rounding.",
        };
        work.conclude(
            "use-distribution",
            say!("{how} {event} is about {answer}.", how, event = self.tail.stated(), answer),
        )?;
        let doubt = say!(
            "I took the second number as the variance. If your book puts the standard deviation there, write it with ^2 after it."
        );
        Ok(Conclusion {
            is_approximate: true,
            notes: Vec::from_iter(self.is_doubtful.then_some(doubt)),
            ..Conclusion::named("probability", answer)
        })
    }

    /// By Simpson's rule on the curve itself.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let ([low, high], strips) = (self.span()?, 2000);
        let width = (high - low) / f64::from(strips);
        let weight = |at: u32| if at == 0 || at == strips { 1.0 } else { f64::from(2 + 2 * (at % 2)) };
        let area = (0..=strips).map(|at| weight(at) * density(low + width * f64::from(at))).sum::<f64>() * width / 3.0;
        ((exact(answer.value()?)?.to_f64()? - area).abs() < 0.501 / 10f64.powi(PLACES as i32))
            .then_some(longhand_protocol::Check::Tested)
    }

    fn goal(&self) -> Sentence {
        say!("Sketch the curve and shade the area. Then turn each end into a value of z.")
    }

    fn glossary(&self, _: &Conclusion) -> Glossary {
        let mut glossary = Glossary::default();
        for (end, _) in self.tail.ends.iter().flatten() {
            glossary.name("z", self.standardised(end), Naming::Fixed);
        }
        glossary
    }
}
