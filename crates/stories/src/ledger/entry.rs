//! The quantities of a story, and which of them a mention means.

use longhand_syntax::{Expr, minus, plus};

use super::mention::Mention;
use super::thing::takes_in;

/// A value, and the places of the words that it comes from.
#[derive(Clone, Debug)]
pub struct Term {
    pub expr: Expr,
    pub keys: Vec<usize>,
}

impl Term {
    pub fn join(&self, other: &Self, operation: impl FnOnce(Expr, Expr) -> Expr) -> Self {
        Self { expr: operation(self.expr.clone(), other.expr.clone()), keys: [&self.keys[..], &other.keys].concat() }
    }

    /// Each comes with whether it is added. The first that is added goes first.
    pub fn total(mut terms: Vec<(bool, Self)>) -> Option<Self> {
        let first = terms.remove(terms.iter().position(|(is_added, _)| *is_added)?).1;
        Some(terms.iter().fold(first, |total, (is_added, term)| total.join(term, if *is_added { plus } else { minus })))
    }
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub mention: Mention,
    pub term: Term,
    pub origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    Stated,
    /// "Some".
    Vague,
    /// "The rest".
    Rest,
    /// It is worked out from others, by a rate or a comparison.
    Derived,
    /// Only the question speaks of it.
    Asked,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Slot {
    Thing,
    Subject,
    Setting,
}

impl Slot {
    pub const ALL: [Self; 3] = [Self::Thing, Self::Subject, Self::Setting];

    pub fn of(self, mention: &Mention) -> Vec<String> {
        match self {
            Self::Thing => mention.thing.words.clone(),
            Self::Subject => mention.subject.clone(),
            Self::Setting => [&mention.setting[..], &mention.receiver].concat(),
        }
    }
}

/// Whether another of the candidates fits the wanted mention better in this slot, and this one has a word of its own in
/// place of the one that it lacks. So "red pens" passes over "blue pens", but not over plain "pens".
pub fn is_outdone(own: &Mention, others: &[&Mention], wanted: &Mention, slot: Slot) -> bool {
    let asked = slot.of(wanted);
    let is_a_subject = |word: &String| slot == Slot::Subject && others.iter().any(|other| other.subject.contains(word));
    let hits = |mention: &Mention| -> Vec<&String> {
        let tags = mention.tags();
        let has = |word: &&String| {
            if is_a_subject(word) { mention.subject.contains(word) } else { tags.iter().any(|tag| takes_in(word, tag)) }
        };
        asked.iter().filter(has).collect()
    };
    let (own_hits, all_asked) = (hits(own), wanted.tags());
    others.iter().any(|other| {
        let (other_hits, other_tags) = (hits(other), other.tags());
        let gained: Vec<&&String> = other_hits.iter().filter(|word| !own_hits.contains(word)).collect();
        let has_rival = |place: &Slot| {
            gained.iter().any(|word| place.of(other).contains(word))
                && place.of(own).iter().any(|word| !other_tags.contains(word) && !all_asked.contains(word))
        };
        own_hits.iter().all(|word| other_hits.contains(word)) && Slot::ALL.iter().any(has_rival)
    })
}
