//! An amount that changes: what there was, what came and went, and what there is.

use super::Ledger;
use super::entry::{Origin, Slot, Term};
use super::mention::{Mention, Time};
use crate::text::lexicon;
use longhand_syntax::Order;

/// The entries of one holder's account.
#[derive(Default)]
pub struct Account {
    pub start: Vec<usize>,
    pub changes: Vec<usize>,
    pub end: Vec<usize>,
    pub holder: Vec<String>,
    /// Whether it is asked or said how many are left, so that a change of no known direction is a loss.
    pub has_left: bool,
}

impl Ledger<'_> {
    /// The account that this mention is about.
    pub fn account(&mut self, wanted: &Mention) -> Account {
        let group = self.group(wanted);
        let (states, events): (Vec<usize>, Vec<usize>) =
            group.iter().partition(|at| self.entries[**at].mention.is_state());
        let own_states = self.narrow(states.clone(), wanted, &[Slot::Subject]);
        let subjects = |all: &[usize]| -> Vec<String> {
            all.iter().flat_map(|at| self.entries[*at].mention.subject.clone()).collect()
        };
        let first = group.first().map(|at| self.entries[*at].mention.subject.clone()).unwrap_or_default();
        let is_named =
            group.iter().any(|at| self.entries[*at].mention.tags().iter().any(|tag| wanted.subject.contains(tag)));
        let holder = match own_states[..] {
            [] if is_named => wanted.subject.clone(),
            [] => [first, wanted.subject.clone()].concat(),
            _ => subjects(&own_states),
        };
        let others: Vec<String> = subjects(&states).into_iter().filter(|name| !holder.contains(name)).collect();
        let is_elsewhere = |mention: &Mention| {
            mention.subject.iter().any(|name| others.contains(name))
                && !mention.tags().iter().any(|tag| holder.contains(tag))
        };
        let (elsewhere, mut changes): (Vec<usize>, Vec<usize>) =
            events.iter().partition(|at| is_elsewhere(&self.entries[**at].mention));
        self.set_aside.extend(elsewhere);
        if states.is_empty() && changes.iter().all(|at| self.entries[*at].mention.receiver.is_empty()) {
            let is_shared = changes.iter().any(|at| lexicon::is(&self.entries[*at].mention.verb, "lose"));
            changes = if is_shared { changes } else { self.narrow(changes, wanted, &[Slot::Subject]) };
        }
        let has_left = wanted.is_left || own_states.iter().any(|at| self.entries[*at].mention.is_left);
        let mut account = Account { changes, holder, has_left, ..Account::default() };
        let mut ordered = own_states;
        ordered.order_by_key(|at| self.entries[*at].mention.time != Time::Start);
        for at in ordered {
            let is_end = self.is_at_the_end(at, &account, wanted);
            if is_end { &mut account.end } else { &mut account.start }.push(at);
        }
        account
    }

    fn is_at_the_end(&self, at: usize, account: &Account, wanted: &Mention) -> bool {
        let own = &self.entries[at].mention;
        let place = |other: &usize| self.entries[*other].mention.at;
        let is_beside =
            |others: &[usize]| others.iter().any(|other| self.story.clause_of(own.at).contains(place(other)));
        let follows_change = account.changes.iter().any(|change| place(change) < own.at);
        let is_asked_start = self.asked.time == Time::Start;
        match own.time {
            Time::Start => false,
            // What is left at the start of a story is what it starts from.
            Time::End => {
                follows_change
                    || !account.start.is_empty()
                    || is_asked_start
                    || !self.asked.is_state()
                    || account.changes.is_empty()
                    || wanted.time == Time::Start
            }
            Time::Untold if is_beside(&account.start) => false,
            Time::Untold
                if !own.subject.is_empty()
                    && !account.start.is_empty()
                    && account
                        .start
                        .iter()
                        .all(|other| ![&own.subject, &Vec::new()].contains(&&self.entries[*other].mention.subject))
                    && self.asked.subject.len() != 1
                    && self.asked.is_state() =>
            {
                false
            }
            Time::Untold if is_beside(&account.end) => true,
            Time::Untold if account.start.is_empty() => follows_change && (!own.is_past || is_asked_start),
            Time::Untold => {
                follows_change || !own.is_past && account.start.iter().all(|other| self.entries[*other].mention.is_past)
            }
        }
    }

    /// The start, with the changes.
    pub fn balance(&self, account: &Account) -> Option<Term> {
        // A part of what there is does not add to it.
        let start = account
            .start
            .iter()
            .map(|at| &self.entries[*at])
            .map(|own| (!own.mention.thing.is_part).then(|| (true, own.term.clone())));
        let changes =
            account.changes.iter().map(|at| Some((self.is_gain(*at, account)?, self.entries[*at].term.clone())));
        Term::total(start.chain(changes).collect::<Option<_>>()?)
    }

    fn is_gain(&self, at: usize, account: &Account) -> Option<bool> {
        let (entry, is_only) = (&self.entries[at], account.changes.len() == 1);
        let own = &entry.mention;
        let is = |class: &str| lexicon::is(&own.verb, class);
        // The one change between two known amounts goes whichever way it must.
        if is_only
            && entry.origin != Origin::Stated
            && !account.start.is_empty()
            && !account.end.is_empty()
            && self.is_known(&account.start)
            && self.is_known(&account.end)
        {
            return Some(self.guesses_gain);
        }
        let is_first = account.start.is_empty() && account.changes[0] == at;
        let is_own =
            !own.is_subject && (own.subject.is_empty() || own.subject.iter().any(|name| account.holder.contains(name)));
        let is_own = is_own && !account.holder.is_empty();
        let is_given_to_holder = own.receiver.iter().any(|name| account.holder.contains(name) || name == "<them>");
        let goes_away = ["off", "away", "out"].contains(&&*own.particle) && !is("give");
        let is_from_stock = is("take")
            && own
                .setting
                .iter()
                .any(|place| account.start.iter().any(|at| self.entries[*at].mention.tags().contains(place)))
            && account.has_left;
        Some(match () {
            () if is_first && is_only && entry.origin == Origin::Derived && !account.has_left => true,
            () if own.is_negated || own.thing.is_part && !is_first => false,
            () if own.is_further
                && (own.particle == "in" || own.is_subject && !is("lose") && own.particle == "out") =>
            {
                true
            }
            () if is("give") && self.story.clause_of(own.at).until(own.at).has("@be give|hand|send|award|lend") => true,
            () if is("give") || own.verb == "cost" => {
                !is_own && own.verb != "cost" && (is_given_to_holder || own.is_further || is_first)
            }
            () if is("lose") || goes_away && !is_first => false,
            () if is_first
                || own.is_further
                    && !account
                        .changes
                        .iter()
                        .any(|other| *other < at && self.entries[*other].mention.has_same_verb(own)) =>
            {
                true
            }
            () if account.start.is_empty() && self.entries[account.changes[0]].mention.has_same_verb(own) => true,
            () if is("take") => {
                is_own && !is_from_stock && !(own.verb == "pick" && account.has_left) || !is_own && own.particle == "in"
            }
            () if is("make") && !(account.has_left && is_only && !is_own) => true,
            () if account.has_left => false,
            () if is("put") => own.particle == "in" || !is_own || self.asked.is_total,
            // Counts of the same activity add up.
            () => (account.start.is_empty() || own.is_further || self.asked.is_total).then_some(true)?,
        })
    }

    fn is_known(&self, entries: &[usize]) -> bool {
        entries.iter().all(|at| self.entries[*at].origin == Origin::Stated)
    }

    /// Each amount that is stated after some changes is an equation.
    pub fn close_accounts(&mut self) {
        let mut closed: Vec<usize> = Vec::new();
        for at in 0..self.entries.len() {
            let own = self.entries[at].mention.clone();
            if !own.is_state() || closed.contains(&at) || own.per.is_some() {
                continue;
            }
            let (set_aside, account) = (self.set_aside.clone(), self.account(&own));
            self.set_aside = set_aside;
            if account.end.contains(&at) && !account.changes.is_empty() {
                closed.extend(&account.end);
                if let (Some(balance), Some(end)) = (self.balance(&account), self.sum(&account.end)) {
                    self.link(balance, end);
                }
            }
        }
    }
}
