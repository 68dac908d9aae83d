//! What a number in a story is a number of.

use longhand_syntax::{Expr, Rational, Unit};

use crate::draft::Draft;
use crate::ledger::Thing;
use crate::set_up::Measure;
use crate::text::{Run, Story};

impl Story {
    pub fn value(&self, at: usize) -> &Rational {
        &self.amount(at).value
    }

    pub fn unit(&self, at: usize) -> &Unit {
        &self.amount(at).unit
    }

    /// Whether it is in a unit like this one, and is no rate.
    pub fn measures(&self, at: usize, symbol: &str) -> bool {
        Unit::named(symbol).is_some_and(|unit| unit.is_like(self.unit(at))) && self.per(at).is_none()
    }

    pub fn is_time(&self, at: usize) -> bool {
        self.unit(at).is_time() && self.per(at).is_none()
    }

    /// The places of its times of day.
    pub fn clocks(&self) -> Vec<usize> {
        self.all().places().filter(|at| self[*at].clock.is_some()).collect()
    }

    pub fn is_angle(&self, at: usize) -> bool {
        self[at + 1].is("degree")
    }

    pub fn thing(&self, at: usize) -> Thing {
        match self.unit(at) {
            unit if unit.is_money() => Thing::of_unit(unit),
            _ => Thing::read(self.clause_of(at).from(at + 1)).0,
        }
    }

    /// What it is so much for each of, if the words straight after it say so.
    pub fn per(&self, at: usize) -> Option<Thing> {
        let after = self.clause_of(at).from(at + 1);
        let after = after.strip("<unit>").or(after.strip("_").filter(|_| self.unit(at).is_none())).unwrap_or(after);
        let words = after
            .strip("per|each|every / for each|every")
            .or(after.strip("a|an").filter(|own| own.starts("<unit>") || self[at].is("$") && own.starts("_")))?;
        Some(Thing::read(words).0)
    }

    /// Its two units, if it is a speed.
    pub fn speed(&self, at: usize) -> Option<[Unit; 2]> {
        let per = self.per(at).filter(|per| per.unit.is_time())?;
        Unit::named("m")?.is_like(self.unit(at)).then(|| [self.unit(at).clone(), per.unit])
    }

    pub fn measure(&self, at: usize) -> Measure {
        let (thing, per) = (self.thing(at), self.per(at).filter(|per| !per.unit.is_none()));
        match per {
            _ if self.amount(at).is_percent => Measure::Percent,
            _ if self.is_angle(at) => Measure::Degrees,
            Some(per) if !thing.unit.is_none() => Measure::Unit(thing.unit.per(&per.unit)),
            _ if !self.unit(at).is_none() => self.unit(at).into(),
            _ if thing.is_blank() => Measure::None,
            _ => Measure::Things(thing.name),
        }
    }

    /// Whether two numbers are of the same sort of thing.
    pub fn are_alike(&self, first: usize, second: usize) -> bool {
        let is_rate = |at: usize| self.per(at).is_some_and(|per| !per.unit.is_none());
        self.thing(first).is_like(&self.thing(second)) && is_rate(first) == is_rate(second)
    }

    /// The words from the number before this one, or from the start of its sentence, up to this one.
    pub fn lead(&self, at: usize) -> Run<'_> {
        let before = self.sentence_of(at).until(at);
        before.from(before.quantities().next_back().map_or(0, |earlier| earlier + 1))
    }

    /// The words after this number, up to the next one or the end of its clause.
    pub fn trail(&self, at: usize) -> Run<'_> {
        let after = self.clause_of(at).from(at + 1);
        after.until(after.quantities().next().unwrap_or(after.end))
    }
}

impl Draft<'_> {
    /// The places of the quantities that are still unused and pass the test.
    pub fn find(&self, test: impl Fn(usize) -> bool) -> Vec<usize> {
        self.unused().into_iter().filter(|at| test(*at)).collect()
    }

    /// The unit that the question asks for the answer in.
    pub fn wished_unit(&self) -> Option<Unit> {
        let found = self.question.find("many|in|nearest <unit>")?;
        self.story[found.end - 1].unit.clone()
    }

    /// A cell of a table.
    pub fn cell(value: &Expr) -> longhand_syntax::Sentence {
        longhand_syntax::Sentence::of(value)
    }
}
