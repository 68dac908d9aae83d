//! Makes an entry of each fact, and the links that the facts give outright.

use longhand_syntax::integer;

use super::entry::{Entry, Origin, Term};
use super::facts::{self, Fact};
use super::mention::{Mention, Time};
use super::{Ledger, Thing, thing};

impl Ledger<'_> {
    pub fn enter(&mut self, facts: &[Fact]) -> Option<()> {
        let is_share = |own: &Fact| {
            let amount = self.story[own.mention.at].amount.as_ref();
            amount.is_some_and(|amount| {
                amount.is_percent || !amount.value.is_integer() && amount.unit.is_none() && own.mention.thing.is_part
            })
        };
        let (shares, plain): (Vec<&Fact>, Vec<&Fact>) =
            facts.iter().filter(|own| own.comparison.is_none()).partition(|own| is_share(own));
        // "Some" is an unknown only where an amount that is stated could fix it.
        let can_be_fixed = |own: &Fact| {
            let fixes = |other: &&Fact| {
                other.mention.time == Time::End
                    || other.mention.is_total
                    || other.mention.is_state() && other.mention.at > own.mention.at
            };
            plain.iter().any(|other| other.origin == Origin::Stated && other.mention.per.is_none() && fixes(other))
                && !self.has_rates
        };
        // It may also only introduce an amount that is stated later.
        let is_told_later = |own: &Mention| {
            let has_end = plain.iter().any(|other| other.mention.time == Time::End);
            let is_it = |other: &Mention| {
                other.at > own.at
                    && other.has_same_verb(own)
                    && other.thing.is_like(&own.thing)
                    && other.subject == own.subject
                    && !other.is_further
            };
            !has_end
                && plain.iter().any(|other| {
                    other.origin == Origin::Stated && is_it(&other.mention) && (own.is_goal || !other.mention.is_total)
                })
        };
        let is_kept = |own: &&Fact| match own.origin {
            Origin::Vague => can_be_fixed(own) && !is_told_later(&own.mention),
            origin => origin != Origin::Rest || !self.has_rates,
        };
        let kept: Vec<&Fact> = plain.iter().copied().filter(is_kept).collect();
        self.draft.pass_over(self.story.all().numbers().filter(|at| facts::is_repeated(self.story, *at)));
        self.entries = kept
            .iter()
            .map(|own| Entry {
                mention: own.mention.clone(),
                term: Term { expr: integer(1), keys: vec![own.mention.at] },
                origin: own.origin,
            })
            .collect();
        for at in 0..self.entries.len() {
            let (place, unit) = (self.entries[at].mention.at, self.unit_of(&self.entries[at].mention.thing));
            self.entries[at].term.expr = match &self.story[place].amount {
                _ if self.entries[at].origin != Origin::Stated => self.new_letter(at),
                Some(amount)
                    if amount.value < 0.into() && !self.may_be_negative()
                        || amount.value > 0.into()
                            && amount.value < 1.into()
                            && amount.unit.is_none()
                            && !self.story[place + 1].is("_|of")
                        || self.story[place + 1].is_verb && !amount.value.is_integer() && amount.unit.is_none() =>
                {
                    return None;
                }
                Some(amount) => self.draft.converted(&amount.written, &self.entries[at].mention.thing.unit, &unit)?,
                None => self.draft.converted(&integer(1), &self.entries[at].mention.thing.unit, &unit)?,
            };
        }
        self.draft.pass_over(facts.iter().filter(|own| own.origin == Origin::Rest).map(|own| own.mention.at));
        self.count_limbs();
        self.widen_the_question();
        self.date_the_question();
        self.value_coins();
        for own in facts {
            if let Some(comparison) = &own.comparison {
                self.add_comparison(&own.mention, comparison)?;
            }
        }
        shares.iter().try_for_each(|own| own.mention.thing.is_part.then(|| self.add_share(&own.mention))?)?;
        self.multiply_out();
        Some(())
    }

    /// Whether the question asks for nothing that the story has not spoken of, and no rate is of a thing to itself.
    pub fn is_plain(&self) -> bool {
        let told = self.story.all().until(self.draft.question.start).keywords();
        let is_told =
            |word: &String| told.contains(word) || self.entries.iter().any(|own| own.mention.tags().contains(word));
        let is_other_count = self
            .asked
            .thing
            .counted
            .iter()
            .any(|noun| ["leg", "wheel", "eye", "way", "pair", "outfit"].contains(&&**noun) && !is_told(noun));
        let is_circular = |own: &Entry| own.mention.per.as_ref().is_some_and(|per| per.is_like(&own.mention.thing));
        // Several rates for one count are as likely to follow one another as to apply together.
        let rates = || self.entries.iter().filter_map(|own| Some((own.mention.per.as_ref()?, &own.mention)));
        let is_one_of_many = |(per, own): (&Thing, &Mention)| {
            rates().filter(|(other, rival)| other.is_like(per) && rival.thing.is_like(&own.thing)).count() > 2
        };
        !is_other_count
            && !self.entries.iter().any(is_circular)
            && !rates().any(is_one_of_many)
            && !self.story.has("$ off")
    }

    /// "How many did she have?" is about the start, where the story says how many she has now.
    fn date_the_question(&mut self) {
        let states = || self.entries.iter().filter(|own| own.origin == Origin::Stated && own.mention.is_state());
        let is_now = |own: &Entry| {
            own.mention.time == Time::End && !own.mention.is_past && own.mention.thing.is_like(&self.asked.thing)
        };
        let is_undated =
            self.asked.time == Time::Untold && !self.asked.is_total && self.draft.question.has("did ~ have");
        if is_undated && self.asked.verb == "have" && states().count() == 1 && states().all(is_now) {
            self.asked.time = Time::Start;
        }
    }

    /// A word such as "instruments" that no number counts may be a word for all that are listed together.
    fn widen_the_question(&mut self) {
        let asked = self.asked.clone();
        let Some(first) = self.entries.first().map(|own| own.mention.clone()) else { return };
        let is_listed = |own: &Entry| {
            own.origin == Origin::Stated
                && own.mention.thing.unit.is_none()
                && self.story.clause_of(first.at).contains(own.mention.at)
        };
        let is_new = asked.thing.unit.is_none()
            && !self
                .story
                .all()
                .until(self.draft.question.start)
                .keywords()
                .iter()
                .any(|word| asked.thing.counted.contains(word));
        if is_new
            && !self.has_rates
            && self.entries.iter().all(is_listed)
            && !self.draft.question.has("can|could")
            && self.entries.len() > 1
            && !asked.thing.counted.iter().any(|noun| thing::is_a_class(noun))
            && !self.entries.iter().any(|own| self.are_alike(&own.mention.thing, &asked.thing))
        {
            self.asked.thing.counted.push("thing".into());
        }
    }
}
