//! A whole and its parts, and a goal and what is still needed for it.

use super::Ledger;
use super::entry::{Origin, Slot, Term};
use super::mention::{Mention, Time};
use crate::text::lexicon;

impl Ledger<'_> {
    /// The entry that the others of its kind are parts of, and those others.
    pub fn whole(&self, wanted: &Mention) -> Option<(usize, Vec<usize>)> {
        let mention = |at: &usize| &self.entries[*at].mention;
        let is_alike = |at: &usize| self.are_alike(&mention(at).thing, &wanted.thing);
        let all: Vec<usize> = (0..self.entries.len()).filter(|at| mention(at).per.is_none()).collect();
        let is_total = |at: &usize| {
            let is_joint = |other: &usize| {
                mention(at).subject.len() > mention(other).subject.len()
                    && mention(other).subject.first().is_some_and(|name| mention(at).subject.contains(name))
            };
            self.entries[*at].origin != Origin::Asked
                && !self.counted.iter().any(|per| per.is_like(&mention(at).thing))
                && (mention(at).is_total && mention(at).time != Time::End
                    || all.iter().any(is_joint) && self.story.clause_of(mention(at).at).has("<name> and"))
        };
        let has_parts = |at: &usize| {
            let is_part = |other: &usize| {
                let (own, part) = (mention(at), mention(other));
                let is_narrower = (own.is_state() || own.is_subject)
                    && own.time != Time::End
                    && part.is_state()
                    && own.thing.is_like(&part.thing)
                    && part.thing.words.iter().any(|word| !own.thing.words.contains(word))
                    && own.thing.words.iter().all(|word| {
                        part.thing.words.contains(word)
                            || own.thing.counted.contains(word) && !part.thing.counted.contains(word)
                    });
                let is_drawn = part.thing.is_part
                    || self.entries[*other].origin == Origin::Rest
                    || part.is_negated
                    || wanted.is_negated;
                other != at && (is_narrower || is_drawn && part.at > own.at && self.are_alike(&own.thing, &part.thing))
            };
            self.entries[*at].origin == Origin::Stated && !mention(at).thing.is_part && all.iter().any(is_part)
        };
        let alike = || all.iter().copied().filter(is_alike);
        let whole = alike().find(is_total).or_else(|| alike().find(has_parts));
        // "Of 90 cakes, 40 are sponges" has no entry like "tarts", and a total of prizes has none like "kites".
        let whole = whole.or_else(|| {
            all.iter()
                .copied()
                .filter(|_| alike().all(|at| self.entries[at].origin != Origin::Stated))
                .find(|at| is_total(at) || has_parts(at))
        })?;
        let is_part = |at: &usize| {
            let is_listed = !is_alike(&whole) && mention(at).has_like_verb(wanted);
            *at != whole && (self.are_alike(&mention(at).thing, &mention(&whole).thing) || is_alike(at) || is_listed)
        };
        let parts: Vec<usize> = all.iter().copied().filter(is_part).collect();
        let has_changed = parts.iter().any(|at| mention(at).is_state() && mention(at).time == Time::End);
        (!parts.is_empty() && !has_changed).then_some((whole, parts))
    }

    /// The part that is wanted, if it is the one that the story does not give.
    pub fn missing_part(&mut self, wanted: &Mention) -> Option<Term> {
        let (whole, parts) = self.whole(wanted)?;
        let parts = self.narrow(parts, &self.entries[whole].mention.clone(), &[Slot::Thing]);
        let is_named = |at: &usize| {
            let own = &self.entries[*at].mention;
            let is_other = |slot: &Slot| {
                let lacks =
                    |first: &Mention, second: &Mention| slot.of(first).iter().any(|word| !second.tags().contains(word));
                lacks(wanted, own) && lacks(own, wanted)
            };
            let is_wider = wanted.thing.words.iter().any(|word| !own.tags().contains(word));
            let is_same_act = own.has_like_verb(wanted) && own.is_negated == wanted.is_negated && !own.is_state()
                || own.is_state() && wanted.is_state() && !own.thing.is_part && !wanted.is_negated;
            is_same_act && !is_wider && !Slot::ALL.iter().any(is_other)
        };
        let unknown: Vec<usize> = parts
            .iter()
            .copied()
            .filter(|at| matches!(self.entries[*at].origin, Origin::Vague | Origin::Rest))
            .collect();
        let all = &self.entries[whole].mention;
        let is_the_whole = wanted.is_state()
            && all.is_state()
            && !wanted.is_negated
            && !all.is_total
            && wanted.tags().iter().all(|word| all.tags().contains(word));
        let is_the_start = wanted.time == Time::Start && wanted.is_state();
        if parts.iter().any(|at| is_named(at) && !unknown.contains(at)) && unknown.is_empty()
            || is_the_start
            || is_the_whole
        {
            return None;
        }
        let is_a_gain = |at: &usize| {
            self.entries[*at].mention.is_further && !self.entries[whole].mention.is_total
                || self.entries[*at].origin == Origin::Derived && !self.entries[*at].mention.thing.is_part
        };
        (!parts.iter().any(is_a_gain)).then_some(())?;
        let own = match unknown[..] {
            [] => self.add_unknown(wanted.clone(), Origin::Asked),
            [only]
                if self.narrow(parts.clone(), wanted, &Slot::ALL).contains(&only)
                    && self.entries[only].mention.is_negated == wanted.is_negated =>
            {
                only
            }
            _ => return None,
        };
        let all =
            self.sum(&[&parts[..], if unknown.is_empty() { std::slice::from_ref(&own) } else { &[] }].concat())?;
        self.link(all, self.entries[whole].term.clone());
        Some(self.entries[own].term.clone())
    }

    /// Where comparisons have made the parts, that they add up to their total.
    pub fn close_whole(&mut self, wanted: &Mention) {
        if let Some((whole, parts)) = self.whole(wanted).filter(|(_, parts)| parts.len() > 1)
            && parts.iter().any(|at| self.entries[*at].origin == Origin::Derived)
            && let Some(all) = self.sum(&parts)
        {
            self.link(all, self.entries[whole].term.clone());
        }
    }

    /// What is said to be still needed is an equation.
    pub fn close_goals(&mut self) {
        let Some(at) = self
            .entries
            .iter()
            .position(|own| own.mention.is_goal && own.mention.is_left && own.origin == Origin::Stated)
        else {
            return;
        };
        let own = self.entries[at].clone();
        // It is no part of what has been done.
        self.entries[at].mention.per = Some(Default::default());
        let needed = self.shortfall(&own.mention);
        self.entries[at] = own.clone();
        if let Some(needed) = needed {
            self.link(needed, own.term);
        }
    }

    /// The goal, less all that has been done towards it.
    pub fn shortfall(&mut self, wanted: &Mention) -> Option<Term> {
        let group = self.group(wanted);
        let mention = |at: &usize| &self.entries[*at].mention;
        let is_price =
            |at: &usize| mention(at).thing.unit.is_money() && (mention(at).verb == "cost" || mention(at).is_goal);
        let goals: Vec<usize> =
            group.iter().copied().filter(|at| mention(at).is_goal && !mention(at).is_left || is_price(at)).collect();
        let size = |at: &&usize| {
            longhand_algebra::normal::rational_value(&self.entries[**at].term.expr)
                .map_or((true, None), |value| (false, Some(value)))
        };
        let goals = if goals.is_empty() {
            vec![*group.iter().find(|at| mention(at).is_total).or(group.iter().max_by_key(size))?]
        } else {
            goals
        };
        (goals.len() < group.len()).then_some(())?;
        let is_done = |at: &usize| {
            mention(at).is_state()
                || !lexicon::is(&mention(at).verb, "lose")
                || mention(at).has_like_verb(wanted)
                || goals.iter().any(|goal| mention(goal).has_like_verb(mention(at)))
        };
        let done = group
            .iter()
            .filter(|at| !goals.contains(at))
            .map(|at| is_done(at).then(|| (false, self.entries[*at].term.clone())));
        Term::total([Some((true, self.sum(&goals)?))].into_iter().chain(done).collect::<Option<_>>()?)
    }
}
