//! How one quantity is told by another: "5 more than", "twice as many as", "3 less than four times", "half of".

use longhand_syntax::{Expr, Unit, minus, plus, times};

use crate::draft::Draft;
use crate::text::{Run, Story};

#[derive(Clone, Debug)]
pub struct Comparison {
    /// The place of its first number.
    pub at: usize,
    /// Whether it is more, and the place of the number that it is more or less by.
    offset: Option<(bool, usize)>,
    factor: Option<usize>,
    /// The words that say so.
    pub cues: Vec<usize>,
    /// Where the words for the other quantity start.
    pub pivot: usize,
}

impl Comparison {
    /// Those in the run. A fraction or a percentage "of" something is one only if `takes_parts`.
    pub fn all_in(run: Run<'_>, takes_parts: bool) -> Vec<Self> {
        let mut found: Vec<Self> = Vec::new();
        for at in run.numbers() {
            if found.last().is_none_or(|last| last.factor != Some(at)) {
                found.extend(Self::at(run.story, at, takes_parts));
            }
        }
        found
    }

    fn at(story: &Story, at: usize, takes_parts: bool) -> Option<Self> {
        let sentence = story.sentence_of(at);
        let rest = sentence.from(at + 1).up_to("if|how|what|;|but|while");
        if let Some((pivot, cues)) = multiple(rest, takes_parts) {
            return Some(Self { at, offset: None, factor: Some(at), cues, pivot });
        }
        let backwards = || {
            let found = sentence
                .until(at)
                .find_all("@greater|@lesser ~ than / exceed")
                .last()
                .filter(|_| story.before(at).is("by"))?;
            Some((found.start, found.end - 1))
        };
        let forwards = || {
            let word = rest.up_to("#|,|and|than").places().take(6).find(|own| story[*own].is("@greater|@lesser"))?;
            let than = rest.from(word).find("than")?.start;
            // In "4 more apples and 2 fewer pears than Tom", both share the "than".
            let is_shared = |own: usize| story[own + 1].is("@greater|@lesser");
            let between = rest.from(word).until(than);
            let is_one_phrase = !between.has("and|,") || between.numbers().next().is_some();
            (between.numbers().all(is_shared) && is_one_phrase).then_some((word, than))
        };
        let (word, than) = forwards().or_else(backwards)?;
        let mut own = Self {
            at,
            offset: Some((!story[word].is("@lesser"), at)),
            factor: None,
            cues: vec![word, than],
            pivot: than + 1,
        };
        if story[own.pivot].amount.is_some()
            && let Some((pivot, cues)) = multiple(sentence.from(own.pivot + 1), true)
        {
            (own.factor, own.pivot) = (Some(own.pivot), pivot);
            own.cues.extend(cues);
        }
        Some(own)
    }

    /// "6 inches shorter" or "twice as many", with no word of what than.
    pub fn left_open(story: &Story, at: usize) -> Option<Self> {
        story[at].amount.as_ref()?;
        let rest = story.sentence_of(at).from(at + 1);
        let (offset, factor, said) = match rest.strip("times as many|much|far|long|tall|high|old") {
            Some(after) => (None, Some(at), after),
            None => {
                let word = rest.strip("<unit>?")?;
                let after = word
                    .strip("@greater|@lesser")
                    .filter(|_| !word.starts("more|later|earlier|faster|slower|further|farther"))?;
                (Some((!word.starts("@lesser"), at)), None, after)
            }
        };
        let is_a_count = factor.is_none() && !story[said.start - 1].is("fewer|less") && said.starts("_");
        (!said.has("as|than") && !is_a_count).then(|| Self {
            at,
            offset,
            factor,
            cues: Vec::from_iter(at + 1..said.start),
            pivot: usize::MAX,
        })
    }

    pub fn is_open(&self) -> bool {
        self.pivot == usize::MAX
    }

    pub fn numbers(&self) -> impl Iterator<Item = usize> {
        self.offset.map(|(_, at)| at).into_iter().chain(self.factor)
    }

    /// The unit that the two differ by.
    pub fn unit(&self, story: &Story) -> Unit {
        self.offset.map(|(_, at)| story.amount(at).unit.clone()).unwrap_or_default()
    }

    /// The words for the quantity that is told, and for the one that it is told by.
    pub fn sides<'a>(&self, story: &'a Story) -> [Run<'a>; 2] {
        let own = story.clause_of(self.at);
        let other = story.clause_of(self.pivot).from(self.pivot).up_to(",|;|while|but|if|by|# / and the ~ @be");
        let is_priced = story[other.end].is("$|%") && other.places().len() < 4;
        let other = if is_priced { story.clause_of(self.pivot).from(self.pivot) } else { other };
        // The second comparison of a clause starts at its "and".
        let and = own.until(self.at).find_all("and").last().filter(|and| own.until(and.start).has("than|as"));
        [story.run(and.map_or(own.start, |and| and.end)..self.pivot), other]
    }

    /// What the first quantity is, given the other in this unit.
    pub fn apply(&self, draft: &mut Draft<'_>, other: &Expr, unit: &Unit) -> Option<Expr> {
        self.cues.iter().for_each(|at| draft.mark(*at));
        let scaled = self.factor.map_or(other.clone(), |at| times(draft.rate(at), other));
        let Some((is_more, at)) = self.offset else { return Some(scaled) };
        let change = match draft.story.amount(at).is_percent {
            true => times(draft.rate(at), &scaled),
            false => draft.number_in(at, unit)?,
        };
        Some(if is_more { plus(scaled, change) } else { minus(scaled, change) })
    }
}

/// If these words follow a factor: where the thing that it multiplies starts, and the words that say so.
fn multiple(rest: Run<'_>, takes_parts: bool) -> Option<(usize, Vec<usize>)> {
    let amount = rest.story.before(rest.start).amount.as_ref()?;
    let is_part = (amount.is_percent || !amount.value.is_integer()) && amount.unit.is_none();
    let after = rest.strip("times").or(is_part.then_some(rest))?;
    let said = Vec::from_iter(rest.start..after.start);
    if after.starts("as _|many|much|far") || !is_part && after.starts("@greater") {
        let link = after.from(after.start + 2).find("as|than").or(after.find("than"))?.start;
        return Some((link + 1, [said, vec![after.start, after.start + 1, link]].concat()));
    }
    // "Jumped 5 times the next day" counts jumps.
    let is_of_something = after.starts("the|what|that|@possessive|<name>|itself")
        && !after.starts("the|that next|first|second|last? day|week|time");
    match after.strip("of") {
        Some(whole) if takes_parts || whole.starts("the number|amount|price|cost / what") => Some((whole.start, said)),
        _ => is_of_something.then_some((after.start, said)),
    }
}
