//! Simple and compound interest, and depreciation.

use longhand_algebra::normal::rational_value;
use longhand_engine::quantities::{amount_in, convert, exact, number, unit_of};
use longhand_engine::{About, Conclusion, Givens, Glossary, Outcome, STUCK, Task, Verdict, Work, require, rounding};
use longhand_syntax::{Expr, Precision, Question, Rational, Sentence, Unit, Value, parse, say, variable};
use num_traits::{One, Signed};

use crate::formulas::{self, Formula, Puzzle, measure};
use crate::percent::{conclude_rate, fill, is_percent, rate_as_decimal};

/// How often a year interest is added, and the word for that.
const PERIODS: [(&str, &str); 5] =
    [("1", "annually"), ("2", "semiannually"), ("4", "quarterly"), ("12", "monthly"), ("365", "daily")];

#[derive(Default)]
pub(crate) struct Interest {
    ask: &'static str,
    /// Absent for simple interest.
    period: Option<(&'static str, &'static str)>,
    is_falling: bool,
    principal: Option<Value>,
    rate: Option<Value>,
    time: Option<Value>,
    interest: Option<Value>,
    balance: Option<Value>,
}

impl Interest {
    fn wanted(&self) -> (&'static str, &'static str) {
        match self.ask {
            "interest" => ("I", "interest"),
            "balance" => ("A", "balance"),
            "principal" => ("P", "principal"),
            "time" => ("t", "time"),
            _ => ("r", "interest rate"),
        }
    }

    fn money(&self) -> Unit {
        [&self.principal, &self.interest, &self.balance].into_iter().flatten().map(unit_of).next().unwrap_or_default()
    }

    fn unit(&self) -> Option<Unit> {
        match self.wanted().0 {
            "t" => Unit::named("year"),
            "r" => Some(Unit::default()),
            _ => Some(self.money()),
        }
    }

    fn puzzle(&self) -> Option<Puzzle> {
        let growth = match self.period {
            _ if self.is_falling => "(1 - r)^t",
            Some(("1", _)) => "(1 + r)^t",
            _ => "(1 + r/n)^(n t)",
        };
        let formulas = match self.period {
            None => vec![
                Formula::new("I = P r t", "Simple interest is the principal times the yearly rate times the years.")?,
                Formula::new("A = P + I", "The balance is the principal plus the interest.")?,
                Formula::new("A = P(1 + r t)", "The balance is the principal plus its simple interest.")?,
            ],
            Some(_) => vec![
                Formula::new(&format!("A = P{growth}"), "Each period multiplies the amount by the same number.")?
                    .for_calculator(),
                Formula::new(
                    &format!("I = P{growth} - P"),
                    "The interest is the compounded amount minus the principal.",
                )?
                .for_calculator(),
                Formula::new(&format!("P = A/{growth}"), "Undo the compounding, by dividing.")?.for_calculator(),
            ],
        };
        let mut known = Vec::new();
        for (letter, value, unit) in [
            ("P", &self.principal, self.money()),
            ("I", &self.interest, self.money()),
            ("A", &self.balance, self.money()),
        ] {
            known.extend(value.as_ref().and_then(|value| Some((variable(letter), measure(value, &unit)?))));
        }
        known.extend(self.rate.as_ref().and_then(exact).map(|rate| (variable("r"), number(&rate))));
        known.extend(self.period.and_then(|(count, _)| Some((variable("n"), parse(count).ok()?))));
        known.extend(
            self.time.as_ref().and_then(|time| Some((variable("t"), number(&amount_in(time, &Unit::named("year")?)?)))),
        );
        Some(Puzzle { formulas, known, wanted: variable(self.wanted().0) })
    }
}

impl Task for Interest {
    const DETAILS: &'static [&'static str] = &["simple", "compound", "interest", "balance"];

    fn about() -> About {
        About {
            id: "interest",
            needs: "I need the principal, the yearly rate, the time in years or months, and whether the interest is simple or compound.",
            examples: &[
                ("Find the simple interest on $2,000 at 4.5% for 3 years.", "$270"),
                ("£500 is invested at 4% compound interest for 3 years. Find the balance.", "£562.43"),
                ("Find the principal if the interest is $90 at 6% simple interest for 18 months.", "$1000"),
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let words = question.words("compound");
        let period =
            PERIODS.into_iter().find(|(count, _)| words.iter().any(|word| word == count)).unwrap_or(PERIODS[0]);
        let (period, is_falling) =
            (question.has("compound").then_some(period), words.iter().any(|word| word == "falling"));
        let mut own = Self { ask: question.ask, period, is_falling, ..Self::default() };
        question.named("interest").iter().try_for_each(|value| fill(&mut own.interest, value))?;
        question.named("balance").iter().try_for_each(|value| fill(&mut own.balance, value))?;
        for value in [question.givens.clone(), question.named("simple"), question.named("compound")].concat() {
            match &value {
                Value::Words(_) => {}
                _ if let Some(per) = value.as_unit() => per.is("year").then_some(())?,
                _ if is_percent(&value) => fill(&mut own.rate, &value)?,
                _ if unit_of(&value).is_time() => fill(&mut own.time, &value)?,
                _ => fill(&mut own.principal, &value)?,
            }
        }
        let puzzle = own.puzzle()?;
        let count = [&own.principal, &own.rate, &own.time, &own.interest, &own.balance].into_iter().flatten().count();
        let are_positive =
            puzzle.known.iter().all(|(_, value)| rational_value(value).is_some_and(|own| own.is_positive()));
        let is_clear = question.has("simple") != question.has("compound") && !(is_falling && own.ask == "interest");
        (is_clear && count == 3 && are_positive && puzzle.last_formula().is_some()).then_some(own)
    }

    fn body(&self) -> Expr {
        self.puzzle().and_then(|puzzle| puzzle.last_formula()).unwrap_or(0.into())
    }

    fn restate(&self) -> Sentence {
        let facts = [
            (&self.principal, "principal"),
            (&self.rate, "rate"),
            (&self.time, "time"),
            (&self.interest, "interest"),
            (&self.balance, "balance"),
        ];
        let facts: Vec<Sentence> = facts
            .iter()
            .filter_map(|(value, name)| Some(say!("the {name} is {value}", name, value = value.as_ref()?)))
            .collect();
        let how = match self.period {
            _ if self.is_falling => say!("depreciating"),
            Some((_, often)) => say!("compounded {often}", often),
            None => say!("with simple interest"),
        };
        say!("Find the {wanted} if {facts}, {how}", wanted = self.wanted().1, facts, how)
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let (unit, (letter, name)) = (self.unit().ok_or(STUCK)?, self.wanted());
        if let Some(rate) = &self.rate {
            require(
                !self.is_falling || exact(rate) < Some(Rational::one()),
                say!("A decrease of {rate} would leave nothing.", rate),
            )?;
            rate_as_decimal(work, rate)?;
        }
        if let Some(time) = &self.time {
            convert(work, time, &Unit::named("year").ok_or(STUCK)?)?;
        }
        let found = self.puzzle().ok_or(STUCK)?.solve(work, &unit, None)?;
        if letter == "r" {
            return conclude_rate(work, name, found);
        }
        if self.period.is_none() {
            return formulas::conclude(work, name, found, &unit, None);
        }
        let line = work.line().args()[1].clone();
        let rounded = Value::quantity(rounding::round(&line, Precision::Places(2)).ok_or(STUCK)?, &unit);
        work.conclude(
            "use-formula",
            say!("With a calculator, and to 2 decimal places, the {name} is {rounded}.", name, rounded),
        )?;
        Ok(Conclusion {
            found,
            precision: Some(Precision::Places(2)),
            ..Conclusion::named(name, Value::quantity(line, &unit))
        })
    }

    fn verify(&self, answer: &Conclusion, givens: &Givens) -> Verdict {
        self.puzzle()?.verify(&formulas::amount(answer, &self.unit()?, None)?, &answer.found, givens)
    }

    fn goal(&self) -> Sentence {
        say!("Write the formula for this kind of interest, with the rate as a decimal and the time in years.")
    }

    fn glossary(&self, answer: &Conclusion) -> Glossary {
        let names = |letter: &str| {
            ["I interest", "A balance amount", "P principal", "t time", "r rate"]
                .into_iter()
                .find(|own| own.starts_with(letter))
                .unwrap_or("n")
        };
        self.puzzle().map(|puzzle| puzzle.glossary(answer, &names)).unwrap_or_default()
    }
}
