//! The least and greatest values that a rounded number could have had.

use longhand_algebra::numeric::magnitude;
use longhand_check::proved;
use longhand_engine::quantities::{amount_in, number, unit_of};
use longhand_engine::{About, Conclusion, Givens, Outcome, Rewrite, Task, Verdict, Work, precision_in_words, require};
use longhand_expressions::on_paper::rounding::last_place;
use longhand_syntax::{
    Expr, Op, Precision, Question, Rational, Relation, Sentence, Value, chain, equation, fraction, minus, plus, say,
    variable,
};
use num_traits::{Signed, Zero};

pub(crate) struct Bounds {
    ask: &'static str,
    given: Value,
    /// In the given's own unit.
    value: Rational,
    /// The gap between one rounded value and the next.
    step: Rational,
    is_truncated: bool,
    accuracy: Sentence,
    /// Whether it is rounded to significant figures, which are finer below a power of ten.
    counts_figures: bool,
}

impl Bounds {
    fn measured(&self, amount: &Rational) -> Value {
        Value::quantity(number(amount), &unit_of(&self.given))
    }

    fn step_below(&self) -> Rational {
        let is_a_power = self.counts_figures && Rational::from(10).pow(magnitude(&self.value)) == self.value;
        &self.step / Rational::from(if is_a_power { 10 } else { 1 })
    }
}

impl Task for Bounds {
    const DETAILS: &'static [&'static str] =
        &["places", "figures", "nearest", "truncated", "length", "measurement", "xs"];

    fn about() -> About {
        About {
            id: "bounds",
            needs: "I need one positive number and how it was rounded, as in “the bounds of 4.7, rounded to 1 decimal place”.",
            examples: &[
                (
                    "Find the upper and lower bounds of 240 cm, measured to the nearest 10 cm.",
                    "lower bound: 235 cm; upper bound: 245 cm",
                ),
                ("Write the error interval for 6.3, rounded to 1 decimal place.", "6.25 <= x < 6.35"),
                ("Find the lower bound of 100, correct to 2 significant figures.", "99.5"),
            ],
            reference: &[
                "find-bounds",
                "Upper and lower bounds",
                "A rounded number can be out by half of the unit that it was rounded to. The lower bound rounds to it, and the upper bound is the first value that does not.",
                "If $x$ is $6.3$ to 1 decimal place, $6.25 \\le x < 6.35$.",
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let [given] =
            &[question.givens.clone(), question.named("length"), question.named("measurement"), question.named("xs")]
                .concat()[..]
        else {
            return None;
        };
        let unit = unit_of(given);
        let value = amount_in(given, &unit).filter(Signed::is_positive)?;
        let precision = crate::estimate::stated_precision(question);
        let (step, accuracy) = match (precision, &question.named("nearest")[..]) {
            (Some(precision), _) => {
                (Rational::from(10).pow(last_place(&value, precision)), precision_in_words(precision))
            }
            (_, [nearest]) => {
                let step = nearest.as_unit().map_or(nearest.clone(), |own| Value::quantity(1, own));
                (amount_in(&step, &unit).filter(Signed::is_positive)?, say!("to the nearest {step}", step))
            }
            _ => return None,
        };
        let counts_figures = matches!(precision, Some(Precision::Figures(_)));
        Some(Self {
            ask: question.ask,
            given: given.clone(),
            value,
            step,
            is_truncated: question.has("truncated"),
            accuracy,
            counts_figures,
        })
    }

    fn body(&self) -> Expr {
        number(&self.value)
    }

    fn restate(&self) -> Sentence {
        let wanted = match self.ask {
            "upper-bound" => "upper bound",
            "lower-bound" => "lower bound",
            "error-interval" => "error interval",
            _ => "upper and lower bounds",
        };
        let how = if self.is_truncated { "truncated" } else { "rounded" };
        say!(
            "Find the {wanted} of {given}, {how} {accuracy}",
            wanted,
            given = self.given,
            how,
            accuracy = self.accuracy
        )
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let (given, accuracy, half) = (&self.given, &self.accuracy, Rational::of(1, 2));
        require(
            (&self.value / &self.step).is_integer(),
            say!("{given} has more digits than a number that is given {accuracy}.", given, accuracy),
        )?;
        let [below, above] = if self.is_truncated {
            [Rational::zero(), self.step.clone()]
        } else {
            [self.step_below() * &half, &self.step * &half]
        };
        let (low, high) = (&self.value - &below, &self.value + &above);
        if self.is_truncated {
            work.perform(Rewrite::remark(
                "find-bounds",
                "Truncating only cuts digits off, so the true value is at least the one that is given.",
            ))?;
        } else {
            let says = say!(
                "It is rounded in steps of {step}, so it can be out by half of that: {error}.",
                step = self.measured(&self.step),
                error = self.measured(&above)
            );
            let finer = if below == above {
                Sentence::default()
            } else {
                say!("Below {given} the steps are ten times finer.", given)
            };
            work.state("find-bounds", says.then(finer), equation(fraction(number(&self.step), 2), number(&above)))?;
        }
        let (mut conclusion, start) = (Conclusion::default(), self.body());
        if self.ask != "upper-bound" {
            let fact = equation(minus(&start, number(&below)), number(&low));
            work.state("find-bounds", say!("The lower bound is {fact}.", fact), fact)?;
            conclusion = conclusion.and("lower bound", self.measured(&low));
        }
        if self.ask != "lower-bound" {
            let fact = equation(plus(&start, number(&above)), number(&high));
            work.state("find-bounds", say!("The upper bound is {fact}.", fact), fact)?;
            conclusion = conclusion.and("upper bound", self.measured(&high));
        }
        if self.ask == "error-interval" {
            let interval = chain(number(&low), Relation::LessOrEqual, variable("x"), Relation::Less, number(&high));
            work.conclude(
                "find-bounds",
                say!("The value can equal the lower bound, but not the upper one: {interval}.", interval),
            )?;
            conclusion = interval.into();
        }
        Ok(Conclusion { keeps_its_form: true, ..conclusion })
    }

    /// A bound rounds to the given value on one side of it, and to another on the other.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let ends: Vec<Value> = match answer.line().map(Expr::parts) {
            Some((Op::Chain(signs), [low, letter, high]))
                if letter.as_variable().is_some() && *signs == [Relation::LessOrEqual, Relation::Less] =>
            {
                vec![low.clone().into(), high.clone().into()]
            }
            _ if self.ask == "error-interval" => return None,
            _ => answer.parts.iter().map(|part| part.value.clone()).collect(),
        };
        let gives_it = |own: &Rational| {
            let step = if *own < self.value { self.step_below() } else { self.step.clone() };
            (if self.is_truncated { (own / &step).floor() } else { (own / &step).round() }) * step == self.value
        };
        let are_lower = [true, false]
            .into_iter()
            .filter(|is_lower| self.ask != if *is_lower { "upper-bound" } else { "lower-bound" });
        proved(ends.iter().zip(are_lower).all(|(end, is_lower)| {
            let hair = &self.step / Rational::from(10).pow(20);
            amount_in(end, &unit_of(&self.given))
                .is_some_and(|end| gives_it(&end) == is_lower && gives_it(&(end - hair)) != is_lower)
        }))
    }

    fn goal(&self) -> Sentence {
        say!("Think of the rounded values on either side. Where would the rounding change?")
    }
}
