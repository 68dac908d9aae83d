//! Speed, distance and time; density, mass and volume.

use longhand_check::proved;
use longhand_engine::quantities::{amount_in, convert, unit_of};
use longhand_engine::{About, Conclusion, Givens, Glossary, Outcome, STUCK, Task, Verdict, Work};
use longhand_syntax::{Expr, Question, Sentence, Unit, Value, say, variable};
use num_traits::Signed;

use crate::formulas::{self, Formula, Puzzle, measure};
use crate::percent::fill;

/// A rate, what is above its bar and what is below: each one's name, letter and a unit for it. Then the formula's reason.
type Measure = ([(&'static str, &'static str, &'static str); 3], &'static str);

const MEASURES: [Measure; 2] = [
    ([("speed", "v", ""), ("distance", "d", "m"), ("time", "t", "s")], "Speed is distance divided by time."),
    ([("density", "D", ""), ("mass", "m", "kg"), ("volume", "V", "L")], "Density is mass divided by volume."),
];

pub(crate) struct CompoundMeasure {
    measure: Measure,
    /// The rate, the top and the bottom. The one that is wanted is absent.
    values: [Option<Value>; 3],
    unit: Option<Unit>,
}

impl CompoundMeasure {
    fn wanted(&self) -> usize {
        self.values.iter().position(Option::is_none).unwrap_or(0)
    }

    /// Those of the rate, if it is given or asked for in some.
    fn units(&self) -> Option<[Unit; 3]> {
        let rate = self.values[0].as_ref().map(unit_of).or(self.unit.clone().filter(|_| self.wanted() == 0));
        let [top, bottom] = match rate {
            Some(rate) => match &rate.factors()[..] {
                [(top, up), (bottom, down)] => [top.pow(*up), bottom.pow(-down)],
                _ => return None,
            },
            None => {
                let [top, bottom] = [1, 2].map(|at| self.values[at].as_ref().map(unit_of).unwrap_or_default());
                // A journey in kilometres or miles is timed by the hour.
                [
                    top.clone(),
                    if top.is("km") || top.is("mi") {
                        Unit::named("h").filter(|_| !bottom.is("s") && !bottom.is("day")).unwrap_or(bottom)
                    } else {
                        bottom
                    },
                ]
            }
        };
        Some([top.per(&bottom), top, bottom])
    }

    fn puzzle(&self) -> Option<Puzzle> {
        let ([rate, top, bottom], units) = (self.measure.0.map(|own| own.1), self.units()?);
        let formula = match self.wanted() {
            0 => format!("{rate} = {top}/{bottom}"),
            1 => format!("{top} = {rate} {bottom}"),
            _ => format!("{bottom} = {top}/{rate}"),
        };
        let known = (0..3)
            .filter_map(|at| Some((variable(self.measure.0[at].1), measure(self.values[at].as_ref()?, &units[at])?)))
            .collect();
        Some(Puzzle {
            formulas: vec![Formula::new(&formula, self.measure.1)?],
            known,
            wanted: variable(self.measure.0[self.wanted()].1),
        })
    }
}

impl Task for CompoundMeasure {
    const DETAILS: &'static [&'static str] = &["measurement", "rate", "volume", "unit"];

    fn about() -> About {
        About {
            id: "speed-and-density",
            needs: "I need the other two of speed, distance and time, or of density, mass and volume, with their units.",
            examples: &[
                ("A car travels 150 km in 2 hours 30 minutes. Find its average speed.", "60 km/h"),
                ("How long does it take to travel 90 miles at 40 mph?", "2.25 h"),
                ("Find the mass if the density is 8 g/cm³ and the volume is 25 cm³.", "200 g"),
            ],
            ..About::default()
        }
    }

    fn read(question: &Question) -> Option<Self> {
        let measure = MEASURES.into_iter().find(|(parts, _)| parts.iter().any(|part| part.0 == question.ask))?;
        let [top, bottom] = [Unit::named(measure.0[1].2)?, Unit::named(measure.0[2].2)?];
        let (units, mut values) = ([top.per(&bottom), top, bottom], [None, None, None]);
        for value in
            [question.givens.clone(), question.named("measurement"), question.named("rate"), question.named("volume")]
                .concat()
        {
            amount_in(&value, &unit_of(&value)).filter(Signed::is_positive)?;
            fill(&mut values[units.iter().position(|unit| unit.is_like(&unit_of(&value)))?], &value)?;
        }
        let own = Self { measure, values, unit: crate::wanted_unit(question) };
        let fits = own.unit.as_ref().is_none_or(|unit| unit.is_like(&units[own.wanted()]));
        (own.values.iter().flatten().count() == 2
            && measure.0[own.wanted()].0 == question.ask
            && fits
            && own.puzzle().is_some())
        .then_some(own)
    }

    fn body(&self) -> Expr {
        self.puzzle().and_then(|puzzle| puzzle.last_formula()).unwrap_or(0.into())
    }

    fn restate(&self) -> Sentence {
        let facts: Vec<Sentence> = (0..3)
            .filter_map(|at| {
                Some(say!("the {name} is {value}", name = self.measure.0[at].0, value = self.values[at].as_ref()?))
            })
            .collect();
        crate::with_unit(
            say!("Find the {wanted} if {facts}", wanted = self.measure.0[self.wanted()].0, facts),
            self.unit.as_ref(),
        )
    }

    fn solve(&self, work: &mut Work) -> Outcome<Conclusion> {
        let (units, wanted) = (self.units().ok_or(STUCK)?, self.wanted());
        for (value, unit) in self.values.iter().zip(&units) {
            value.iter().try_for_each(|value| convert(work, value, unit).map(drop))?;
        }
        let found = self.puzzle().ok_or(STUCK)?.solve(work, &units[wanted], None)?;
        formulas::conclude(work, self.measure.0[wanted].0, found, &units[wanted], self.unit.as_ref())
    }

    /// In metres, kilograms and seconds, the rate times the bottom is the top.
    fn verify(&self, answer: &Conclusion, _: &Givens) -> Verdict {
        let units = self.units()?;
        let found = Value::quantity(
            formulas::amount(answer, &units[self.wanted()], self.unit.as_ref())?,
            &units[self.wanted()],
        );
        let [rate, top, bottom] = self
            .values
            .each_ref()
            .map(|own| own.as_ref().unwrap_or(&found))
            .map(|own| Some(amount_in(own, &unit_of(own))? * unit_of(own).size()));
        proved(rate? * bottom? == top?)
    }

    fn goal(&self) -> Sentence {
        say!("Write the formula, and check that the units agree before you put the numbers in.")
    }

    fn glossary(&self, answer: &Conclusion) -> Glossary {
        let names = |letter: &str| {
            ["v speed s", "d distance", "t time", "D density", "m mass", "V volume"]
                .into_iter()
                .find(|own| own.starts_with(letter))
                .unwrap_or("")
        };
        self.puzzle().map(|puzzle| puzzle.glossary(answer, &names)).unwrap_or_default()
    }
}
