//! Which of the entries a mention means.

use super::entry::{Slot, Term, is_outdone};
use super::mention::Mention;
use super::{Ledger, Thing};
use crate::text::lexicon;

impl Ledger<'_> {
    pub fn are_alike(&self, first: &Thing, second: &Thing) -> bool {
        first.is_like(second) || !self.has_rates && first.may_stand_for(second)
    }

    /// The plain entries that count the same things as a mention.
    pub fn group(&mut self, wanted: &Mention) -> Vec<usize> {
        let is_alike = |at: &usize| {
            self.entries[*at].mention.per.is_none() && self.are_alike(&self.entries[*at].mention.thing, &wanted.thing)
        };
        let mut alike: Vec<usize> = (0..self.entries.len()).filter(is_alike).collect();
        let is_the_same = |at: &usize| self.entries[*at].mention.thing.is_like(&wanted.thing);
        if alike.iter().filter(|at| is_the_same(at)).count() > 1 {
            alike.retain(|at| is_the_same(at) || self.entries[*at].mention.thing.is_part);
        }
        // What holds the items is not one of them.
        alike.retain(|at| {
            !self.counted.iter().any(|per| per.is_like(&self.entries[*at].mention.thing))
                || wanted.thing.counted.iter().all(|noun| !lexicon::is(noun, "anything"))
        });
        self.narrow(alike, wanted, &[Slot::Thing])
    }

    /// Sets aside those that fit a mention less well than others do.
    pub fn narrow(&mut self, mut entries: Vec<usize>, wanted: &Mention, slots: &[Slot]) -> Vec<usize> {
        for slot in slots {
            let all: Vec<&Mention> = entries.iter().map(|at| &self.entries[*at].mention).collect();
            let (outdone, kept): (Vec<usize>, Vec<usize>) =
                entries.iter().partition(|at| is_outdone(&self.entries[**at].mention, &all, wanted, *slot));
            self.set_aside.extend(outdone);
            entries = kept;
        }
        entries
    }

    pub fn sum(&self, entries: &[usize]) -> Option<Term> {
        Term::total(entries.iter().map(|at| (true, self.entries[*at].term.clone())).collect())
    }

    /// The same, unless the question singles out something that none of them is, or one of them takes in another.
    pub fn sum_for(&self, entries: &[usize], wanted: &Mention) -> Option<Term> {
        let mentions = || entries.iter().map(|at| &self.entries[*at].mention);
        let has = |word: &String| mentions().any(|own| own.tags().contains(word));
        let is_a_pointer =
            |word: &&String| ["ordinal", "weekday", "month"].iter().any(|class| lexicon::is(word, class));
        let points_elsewhere = wanted.tags().iter().filter(is_a_pointer).any(|word| !has(word));
        let has_subjects = mentions().all(|own| !own.subject.is_empty()) && !wanted.subject.is_empty();
        let is_someone_else = has_subjects
            && wanted.subject.len() == 1
            && !wanted.subject.iter().any(has)
            && mentions().any(|own| own.subject != self.entries[entries[0]].mention.subject);
        let is_compared = |at: &usize| {
            self.links.iter().any(|link| link.iter().any(|side| side.expr == self.entries[*at].term.expr))
                && !self.has_rates
        };
        let is_joint = wanted.is_total || self.draft.question.has("they|and") || wanted.thing.counted.len() > 1;
        let has_whole = mentions().any(|own| own.is_total) && !mentions().all(|own| own.is_total)
            || mentions().any(|own| own.thing.is_part && own.is_state());
        let is_sizes = mentions().any(|own| own.setting.iter().any(|word| word == "wide"));
        let is_doubtful = has_whole
            || is_sizes
            || !wanted.is_total && (points_elsewhere || is_someone_else)
            || !is_joint && entries.iter().any(is_compared) && !self.draft.question.has("are there");
        self.sum(entries).filter(|_| entries.len() == 1 || !is_doubtful)
    }
}
