//! A set-up while it is being written. It keeps count of the story's numbers, and is finished only when each is used.

use std::collections::BTreeSet;

use longhand_algebra::view::Numerals;
use longhand_syntax::{Expr, Precision, Sentence, Unit, Value, equation, variable};

use crate::Found;
use crate::set_up::{Measure, Relation, Sense, SetUp, Unknown, Wanted};
use crate::text::{Run, Story};

#[derive(Clone)]
pub struct Draft<'a> {
    pub story: &'a Story,
    pub question: Run<'a>,
    pub set_up: SetUp,
    /// How many travellers, workers or kinds of thing the set-up is about.
    pub parties: usize,
    used: BTreeSet<usize>,
    /// The numbers that have been taken since the last relation.
    fresh: Vec<usize>,
}

impl<'a> Draft<'a> {
    pub fn new(story: &'a Story) -> Option<Self> {
        let question = story.question()?;
        let has_fractions =
            story.all().numbers().any(|at| story.run(at..at + 1).typed().contains(['/', '½', '¼', '¾', '⅓', '⅔']));
        let set_up = SetUp { question: question.typed().into(), has_fractions, ..SetUp::default() };
        let mut draft = Self { story, question, set_up, parties: 1, used: BTreeSet::new(), fresh: Vec::new() };
        draft.set_up.precision = draft.precision();
        Some(draft)
    }

    fn precision(&mut self) -> Option<Precision> {
        let all = self.story.all();
        if let Some(found) = all.find("# decimal place / # significant figure|digit") {
            let count = self.story.amount(found.start).value.as_small()?.0.try_into().ok()?;
            self.used.insert(found.start);
            return Some(if found.has("place") { Precision::Places(count) } else { Precision::Figures(count) });
        }
        let nearest = all.after("nearest")?;
        let nearest = nearest.strip(":").unwrap_or(nearest);
        if let Some(amount) = &self.story[nearest.start].amount {
            self.used.insert(nearest.start);
            let power = (1..10).find(|power| amount.value == 10i64.pow(*power).into());
            return power.map(Precision::Tens);
        }
        let places = ["tenth", "hundredth|cent|penny", "thousandth"].iter().position(|name| nearest.starts(name));
        Some(Precision::Places(places.map_or(0, |at| at as u32 + 1)))
    }

    /// The number at this place, with any percent sign.
    pub fn number(&mut self, at: usize) -> Expr {
        self.mark(at);
        self.story.amount(at).expr()
    }

    /// A percentage as a decimal.
    pub fn rate(&mut self, at: usize) -> Expr {
        let amount = self.story.amount(at);
        self.mark(at);
        if amount.is_percent {
            Numerals::Decimals.write(&(&amount.value / longhand_syntax::Rational::from(100)))
        } else {
            amount.expr()
        }
    }

    /// The same in this unit. A number with no unit is taken to be in it already.
    pub fn number_in(&mut self, at: usize, unit: &Unit) -> Option<Expr> {
        let amount = self.story.amount(at);
        self.mark(at);
        self.converted(&amount.expr(), &amount.unit, unit)
    }

    pub fn converted(&mut self, number: &Expr, from: &Unit, to: &Unit) -> Option<Expr> {
        if from.is_none() || to.is_none() || from == to {
            return Some(number.clone());
        }
        (from.is_like(to) && !from.is_temperature()).then_some(())?;
        let conversion = (Value::quantity(number, from), to.clone());
        if !self.set_up.conversions.contains(&conversion) {
            self.set_up.conversions.push(conversion);
        }
        Some(Numerals::Decimals.write(&(longhand_algebra::normal::rational_value(number)? * from.size() / to.size())))
    }

    /// Counts this token as one that the next relation comes from.
    pub fn mark(&mut self, at: usize) {
        self.used.insert(at);
        self.fresh.push(at);
    }

    /// Counts these as understood, though no relation comes from them.
    pub fn pass_over(&mut self, places: impl IntoIterator<Item = usize>) {
        self.used.extend(places);
    }

    /// The same for each sum of money, percentage or measure that the story only says again.
    pub fn pass_over_repeats(&mut self) {
        let story = self.story;
        let is_said_again = |at: usize| {
            let is_same = |other: usize| {
                story.word(other).typed() == story.word(at).typed() && story.unit(other) == story.unit(at)
            };
            let is_recalled = self.question.contains(at) || story.before(at).is("the|that|@possessive|original");
            is_recalled && story.all().until(at).numbers().any(is_same)
        };
        self.pass_over(self.find(is_said_again));
    }

    /// The same for a number that the student is told does not matter.
    pub fn spare(&mut self, at: usize) {
        if self.used.insert(at) {
            self.set_up.spare.push(self.story.run(at..self.end_of_quantity(at)).typed().into());
        }
    }

    fn end_of_quantity(&self, at: usize) -> usize {
        let words = self.story.all().from(at + 1).tokens().take(3).take_while(|own| own.is("_") && !own.is_verb);
        let length = words.clone().position(|own| own.is_plural() || own.unit.is_some());
        at + 1 + length.map_or(0, |last| last + 1)
    }

    pub fn is_used(&self, at: usize) -> bool {
        self.used.contains(&at)
    }

    /// The places of the quantities that are still to be accounted for.
    pub fn unused(&self) -> Vec<usize> {
        self.story.all().quantities().filter(|at| !self.is_used(*at)).collect()
    }

    /// It has the first of these letters that is free.
    pub fn unknown(&mut self, letters: &str, meaning: impl Into<Sentence>, measure: Measure, sense: Sense) -> Expr {
        // The notation keeps e and i, and l and o look like digits.
        let choices = letters
            .chars()
            .filter(|own| own.is_ascii_alphabetic() && !"eio".contains(*own))
            .chain("xyzuvwabcfghjkmnpqrst".chars());
        let mut choices = choices.map(|letter| variable(&letter.to_string()));
        let spare = || variable(&format!("x_{}", self.set_up.unknowns.len()));
        let letter = choices
            .find(|letter| self.set_up.unknowns.iter().all(|known| known.letter != *letter))
            .unwrap_or_else(spare);
        self.unknown_called(letter.clone(), meaning.into(), measure, sense);
        letter
    }

    pub fn unknown_called(&mut self, letter: Expr, meaning: Sentence, measure: Measure, sense: Sense) {
        self.set_up.unknowns.push(Unknown { letter, meaning, measure, sense });
    }

    /// An equation that comes from the numbers taken since the last.
    pub fn equate(&mut self, left: impl Into<Expr>, right: impl Into<Expr>) {
        self.relate(equation(left, right), Sentence::default());
    }

    pub fn relate(&mut self, statement: Expr, reason: impl Into<Sentence>) {
        let keys = std::mem::take(&mut self.fresh);
        self.set_up.relations.push(Relation { statement, words: self.quote(&keys), reason: reason.into() });
    }

    /// The numbers taken so far have gone into a table, so the next relation need not quote them.
    pub fn tabulate(&mut self, purpose: impl Into<Sentence>, rows: Vec<Vec<Sentence>>) {
        self.fresh.clear();
        self.set_up.table = Some((purpose.into(), rows));
    }

    /// The sentences that these tokens are in.
    fn quote(&self, keys: &[usize]) -> Vec<(String, bool)> {
        let (story, mut words) = (self.story, Vec::new());
        let ends = |at: &usize| if story[*at].amount.is_some() { self.end_of_quantity(*at) } else { at + 1 };
        for sentence in story.sentences().filter(|own| keys.iter().any(|at| own.contains(*at))) {
            let is_key = |at: usize| keys.iter().any(|key| (*key..ends(key)).contains(&at));
            let (whole, places) =
                (story[sentence.start].span.start..story[sentence.end - 1].span.end, Vec::from_iter(sentence.places()));
            let mut written = whole.start;
            words.extend((!words.is_empty()).then(|| (" ".into(), false)));
            for stretch in places.chunk_by(|a, b| is_key(*a) == is_key(*b)).filter(|stretch| is_key(stretch[0])) {
                let bytes =
                    story[stretch[0]].span.start.max(written)..story[stretch[stretch.len() - 1]].span.end.max(written);
                words.extend([
                    (story.typed[written..bytes.start].into(), false),
                    (story.typed[bytes.clone()].into(), true),
                ]);
                written = bytes.end;
            }
            words.push((story.typed[written..whole.end.max(written)].into(), false));
        }
        words
    }

    pub fn want(&mut self, label: impl Into<Sentence>, value: &Expr, measure: Measure) -> &mut Wanted {
        self.set_up.wanted.push(Wanted {
            label: label.into(),
            value: value.clone(),
            measure,
            whole: None,
            sentence: None,
        });
        let last = self.set_up.wanted.len() - 1;
        &mut self.set_up.wanted[last]
    }

    /// Asks for an unknown, in its own measure.
    pub fn want_unknown(&mut self, label: impl Into<Sentence>, letter: &Expr) -> &mut Wanted {
        let measure = self.set_up.unknowns.iter().find(|own| own.letter == *letter).map(|own| own.measure.clone());
        self.want(label, letter, measure.unwrap_or_default())
    }

    /// The one unknown that the question asks for. It is named in the question's words, or else as `usual`.
    pub fn ask(&mut self, letters: &str, usual: Sentence, measure: Measure, sense: Sense) -> Expr {
        let letter = self.unknown(letters, crate::wording::meaning(self.question).unwrap_or(usual), measure, sense);
        self.want_unknown(Sentence::default(), &letter);
        letter
    }

    /// What there is to start from, if the text tells a story at all.
    pub fn found(&self, is_begun: bool) -> Option<Found> {
        let story = self.story;
        let is_told = |own: Run<'_>| {
            let is_full = own.has("_ <verb>") && !own.starts("in|for") && own.keywords().len() > 2;
            let is_before_the_question = own.end <= self.question.start && !own.has("following|exercise");
            (is_full || is_before_the_question || own.starts("how many|much"))
                && !own.starts("find|solve|simplify|use|write")
        };
        let quantities: Vec<String> =
            self.unused().into_iter().map(|at| story.run(at..self.end_of_quantity(at)).typed().into()).collect();
        let is_a_story =
            story.sentences().any(|own| is_told(own) && own.quantities().next().is_some()) && !story.has("<maths>");
        let meaning = crate::wording::meaning(self.question);
        (is_a_story || is_begun).then(|| Found {
            question: self.question.typed().into(),
            first_line: crate::first_line(meaning.as_ref()),
            quantities,
            is_begun,
        })
    }

    /// `None` if a number has not been accounted for.
    pub fn finish(mut self) -> Option<SetUp> {
        if let [only] = &mut self.set_up.wanted[..] {
            only.sentence = only.sentence.take().or_else(|| crate::wording::answer(self.question));
        }
        (self.unused().is_empty() && !self.set_up.wanted.is_empty() && !self.set_up.relations.is_empty())
            .then_some(self.set_up)
    }
}
