//! The quantity that the question asks for: an amount at some time, what was done, or a gap between two.

use super::entry::{Origin, Slot, Term};
use super::mention::{Mention, Time};
use super::query::Form;
use super::{Ledger, compared};
use crate::text::lexicon;

impl Ledger<'_> {
    pub fn answer(&mut self, form: &Form<'_>) -> Option<Term> {
        let asked = self.asked.clone();
        let plain = Mention { per: None, ..asked.clone() };
        self.close_whole(&plain);
        match form {
            Form::Compared { other, is_more } => {
                let other = self.other_side(&plain, *other);
                if *is_more { self.difference(&plain, &other) } else { self.difference(&other, &plain) }
            }
            Form::Gap(sides) => self.gap(&plain).or_else(|| {
                let [first, second] =
                    (*sides)?.map(|words| Mention { setting: words.keywords(), is_total: true, ..plain.clone() });
                let [first, second] = [first, second].map(|own| {
                    let group = self.group(&own);
                    let [only] = self.narrow(group, &own, &Slot::ALL)[..] else { return None };
                    Some(self.entries[only].term.clone())
                });
                compared::larger_less_smaller(&first?, &second?)
            }),
            Form::Shortfall => self.remainder(true).or_else(|| self.shortfall(&plain)),
            Form::Amount if asked.per.is_some() && !self.is_for_each => {
                self.remainder(false).filter(|_| asked.is_left).or_else(|| self.divide())
            }
            Form::Amount => {
                self.remainder(false).or_else(|| self.attempt(Self::divide)).or_else(|| self.amount(&plain))
            }
        }
    }

    /// Tries something, and leaves nothing set aside if it fails.
    fn attempt(&mut self, attempt: fn(&mut Self) -> Option<Term>) -> Option<Term> {
        let (set_aside, spent) = (self.set_aside.clone(), self.spent.clone());
        attempt(self).or_else(|| {
            (self.set_aside, self.spent) = (set_aside, spent);
            None
        })
    }

    /// The quantity that a mention with no number means.
    pub fn amount(&mut self, wanted: &Mention) -> Option<Term> {
        if wanted.is_goal && (wanted.is_left || wanted.time == Time::End || self.is_to_be_made_up(wanted)) {
            return self.shortfall(wanted);
        }
        if wanted.thing.unit.is_money() && self.draft.question.has("much change") {
            return self.change(wanted);
        }
        let is_partitioned = self
            .entries
            .iter()
            .any(|own| own.mention.thing.is_part && own.mention.is_state() && own.mention.time != Time::End);
        if let Some(part) =
            (!wanted.is_left || wanted.is_negated || is_partitioned).then(|| self.missing_part(wanted)).flatten()
        {
            return Some(part);
        }
        (!wanted.is_negated).then_some(())?;
        if wanted.is_state() || wanted.is_left || wanted.time == Time::End {
            self.state(wanted)
        } else {
            self.events(wanted)
        }
    }

    /// "She needs 10 and has 6. How many should she buy?"
    pub fn is_to_be_made_up(&self, wanted: &Mention) -> bool {
        let mut alike = self
            .entries
            .iter()
            .map(|own| &own.mention)
            .filter(|own| own.per.is_none() && own.thing.is_like(&wanted.thing));
        ["take", "make"].iter().any(|class| lexicon::is(&wanted.verb, class))
            && alike.clone().any(|own| own.verb == "need")
            && alike.any(|own| own.verb == "have" && !own.is_goal)
    }

    fn state(&mut self, wanted: &Mention) -> Option<Term> {
        let account = self.account(wanted);
        if wanted.time == Time::Start && (!account.end.is_empty() || account.changes.is_empty()) {
            let start = if account.start.is_empty() {
                vec![self.add_unknown(Mention { verb: "have".into(), ..wanted.clone() }, Origin::Asked)]
            } else {
                account.start
            };
            return self.sum(&start);
        }
        if !account.end.is_empty() {
            self.set_aside.extend(account.start.iter().chain(&account.changes));
            let end = self.narrow(account.end, wanted, &Slot::ALL);
            let is_one_time = end.iter().all(|at| {
                self.story.sentence_of(self.entries[end[0]].mention.at).contains(self.entries[*at].mention.at)
            });
            return self.sum(&end).filter(|_| is_one_time && (wanted.time == Time::End || !wanted.is_past));
        }
        if account.changes.is_empty() {
            let parts = self.narrow(account.start, wanted, &Slot::ALL);
            return self.sum_for(&parts, wanted).filter(|_| !wanted.is_left || parts.len() == 1);
        }
        // "How many are in the series" is not changed by reading some of them.
        let is_only_used = |at: &usize| {
            !["take", "make", "give", "lose", "put"]
                .iter()
                .any(|class| lexicon::is(&self.entries[*at].mention.verb, class))
        };
        if wanted.time == Time::Untold
            && !account.start.is_empty()
            && account.changes.iter().all(|at| is_only_used(at) && self.entries[*at].mention.thing.is_part)
        {
            self.set_aside.extend(&account.changes);
            return self.sum(&account.start);
        }
        if account.start.is_empty() {
            self.sum_for(&account.changes, wanted)?;
        }
        (wanted.time != Time::Start).then(|| self.balance(&account))?
    }

    /// How many were eaten, sold or the like.
    pub fn events(&mut self, wanted: &Mention) -> Option<Term> {
        let group = self.group(wanted);
        let mention = |at: &usize| &self.entries[*at].mention;
        let is_listed =
            |at: &usize| wanted.setting.contains(&mention(at).verb) && self.draft.question.has("or|and <verb>");
        let with = |test: fn(&Mention, &Mention) -> bool| -> Vec<usize> {
            group.iter().copied().filter(|at| test(mention(at), wanted) || is_listed(at)).collect()
        };
        let has_ended = group
            .iter()
            .any(|at| (mention(at).is_state() || mention(at).is_goal) && mention(at).time == Time::End)
            || group.iter().filter(|at| mention(at).is_state()).count() > 1
                && group.iter().any(|at| self.entries[*at].origin == Origin::Vague)
            || matches!(&group[..], [first, second] if mention(first).verb == "have" && mention(second).verb == "have" && mention(first).subject == mention(second).subject && !wanted.is_total && ["lose", "make", "give"].iter().any(|class| lexicon::is(&wanted.verb, class)));
        let same = with(Mention::has_like_verb);
        if has_ended {
            let vague: Vec<usize> = group
                .iter()
                .copied()
                .filter(|at| self.entries[*at].origin == Origin::Vague && !mention(at).is_state())
                .collect();
            let own = vague
                .iter()
                .find(|at| same.contains(at))
                .or(vague.first().filter(|_| vague.len() == 1 && same.is_empty()))
                .copied();
            let is_stated = self
                .narrow(same.clone(), wanted, &Slot::ALL)
                .iter()
                .any(|at| self.entries[*at].origin == Origin::Stated);
            let is_new = |word: &String| !self.entries.iter().any(|own| own.mention.tags().contains(word));
            if own.is_some() || !is_stated || same.len() == 1 && wanted.setting.iter().any(is_new) {
                let place = group.iter().map(|at| self.entries[*at].mention.at).max()?;
                let own = own.unwrap_or_else(|| {
                    self.add_unknown(Mention { at: place.saturating_sub(1), ..wanted.clone() }, Origin::Asked)
                });
                return Some(self.entries[own].term.clone());
            }
        }
        let mention = |at: &usize| &self.entries[*at].mention;
        let is_loss = |at: &usize| {
            ["lose", "give"].iter().any(|class| lexicon::is(&mention(at).verb, class))
                || mention(at).is_negated
                || mention(at).thing.is_part
        };
        (!group.is_empty()).then_some(())?;
        let is_parallel = group.iter().all(|at| {
            mention(at).has_like_verb(mention(&group[0])) || mention(at).is_state() && mention(&group[0]).is_state()
        });
        let is_one_way = group.iter().all(is_loss) || !group.iter().any(is_loss);
        let has_own_meaning = ["lose", "give", "want"].iter().any(|class| lexicon::is(&wanted.verb, class))
            && !group.iter().all(is_loss)
            || wanted.verb == "save";
        let is_money = wanted.thing.unit.is_money();
        let is_new_verb = same.is_empty()
            && !["take", "make", "give", "lose", "put", "want"].iter().any(|class| lexicon::is(&wanted.verb, class));
        let is_parallel = is_parallel || is_new_verb && group[1..].iter().all(|at| mention(at).is_further);
        let adds_up = is_one_way
            && (!is_money
                || is_parallel
                || group.iter().all(|at| lexicon::is(&mention(at).verb, "paying") || mention(at).verb == "be"))
            && (wanted.is_total || is_parallel && !has_own_meaning)
            && (same.len() < 2 || wanted.is_total && !group.iter().any(|at| mention(at).is_state()));
        let is_other = |at: &usize| {
            mention(at).is_state()
                && (!is_money || mention(at).verb == "have")
                && mention(at).time != Time::End
                && self.entries[*at].origin == Origin::Stated
                || !mention(at).is_state() && is_loss(at) != same.iter().all(is_loss)
        };
        let (chosen, others): (Vec<usize>, Vec<usize>) = group.iter().partition(|at| same.contains(at) || adds_up);
        let others: Vec<usize> = others
            .into_iter()
            .filter(|at| is_other(at) || !wanted.is_total && !mention(at).is_state() || mention(at).time == Time::End)
            .collect();
        self.set_aside.extend(others);
        let chosen = self.narrow(chosen, wanted, &Slot::ALL);
        self.sum_for(&chosen, wanted)
    }

    /// What is handed over, less what things cost.
    fn change(&mut self, wanted: &Mention) -> Option<Term> {
        let is_handed = |own: &Mention| {
            ["give", "hand", "have"].contains(&&*own.verb)
                || self.story.run(own.at.saturating_sub(2)..own.at).has("with")
        };
        let group = self.group(wanted);
        let terms: Vec<(bool, Term)> =
            group.iter().map(|at| (is_handed(&self.entries[*at].mention), self.entries[*at].term.clone())).collect();
        (terms.iter().filter(|own| own.0).count() == 1).then(|| Term::total(terms))?
    }
}
