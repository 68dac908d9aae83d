//! Equal groups: so many for each, times how many there are.

use longhand_syntax::{Expr, Function, Op, Unit, fraction, integer, minus, say, times};

use super::Ledger;
use super::entry::{Origin, Slot, Term};
use super::mention::{Mention, Time};
use super::thing::Thing;
use crate::set_up::Whole;
use crate::text::lexicon;

impl Ledger<'_> {
    fn rates(&self) -> Vec<usize> {
        (0..self.entries.len())
            .filter(|at| self.entries[*at].mention.per.is_some() && !self.spent.contains(at))
            .collect()
    }

    fn per(&self, rate: usize) -> Thing {
        self.entries[rate].mention.per.clone().unwrap_or_default()
    }

    /// How many there are of what a rate is for each of, and the first entry that says so.
    fn count(&mut self, per: &Thing, other: &Thing) -> Option<(Term, Mention)> {
        let rivals = self.entries.iter().filter(|own| {
            own.mention.per.as_ref().is_some_and(|own| own.is_like(per)) && own.mention.thing.is_like(other)
        });
        let has_rivals = rivals.count() > 1;
        let mut wanted = Mention { thing: per.clone(), is_total: true, ..Mention::default() };
        if self.group(&wanted).is_empty() {
            // "Each person" may be one of the friends, and "each" one of whatever else is counted.
            let is_a_person =
                |thing: &Thing| thing.counted.iter().any(|noun| lexicon::is(noun, "person") || noun == "person");
            let stated = self.entries.iter().filter(|own| own.mention.per.is_none() && own.origin == Origin::Stated);
            let stated: Vec<&Thing> = stated.map(|own| &own.mention.thing).filter(|own| !own.is_like(other)).collect();
            let is_the_only_other = self.entries.len() == 2
                && self.asked.per.is_some()
                && per.unit.is_none()
                && stated.iter().all(|own| own.unit.is_none());
            let fits = |own: &&&Thing| {
                per.is_blank()
                    || is_the_only_other
                    || is_a_person(per) && is_a_person(own)
                    || own.may_stand_for(per) && !other.may_stand_for(own)
            };
            let [only] = stated.iter().filter(fits).collect::<Vec<_>>()[..] else { return None };
            wanted.thing = (*only).clone();
        }
        let mut account =
            self.account(&Mention { is_left: self.asked.is_left && self.asked.thing.is_like(other), ..wanted.clone() });
        // Of the chapters that there are, only those that were read count towards the pages that were read.
        let is_the_act = |at: &usize| self.entries[*at].mention.has_same_verb(&self.asked);
        if !self.asked.is_state()
            && !self.asked.is_goal
            && !self.asked.is_left
            && self.asked.per.is_none()
            && account.end.is_empty()
            && account.changes.iter().any(is_the_act)
        {
            let (acts, others): (Vec<usize>, Vec<usize>) =
                account.changes.iter().partition(|at| is_the_act(at) || self.entries[**at].mention.is_further);
            self.set_aside.extend(account.start.drain(..).chain(others));
            account.changes = acts;
        }
        let first =
            self.entries[*account.start.iter().chain(&account.changes).chain(&account.end).next()?].mention.clone();
        let all = [&account.start[..], &account.changes].concat();
        // Where there are several rates, each needs a count that is plainly its own.
        (!has_rivals || all.len() < 2).then_some(())?;
        let total = match () {
            () if !account.end.is_empty() => self.sum(&account.end),
            () if all.iter().all(|at| self.entries[*at].mention.has_like_verb(&first)) => self.sum(&all),
            () => self.balance(&account),
        }?;
        let own_unit = self.unit_of(&wanted.thing);
        let scale = if per.unit.is_none() { 1.into() } else { own_unit.size() / per.unit.size() };
        let expr = match longhand_algebra::normal::rational_value(&total.expr) {
            _ if scale == 1.into() => total.expr,
            Some(_) => self.draft.converted(&total.expr, &own_unit, &per.unit)?,
            None => times(total.expr, longhand_syntax::rational(&scale)),
        };
        Some((Term { expr, keys: total.keys }, first))
    }

    /// Makes an entry of what a rate comes to for this many.
    fn apply(&mut self, rate: usize, count: &Term, counted: &Mention) -> usize {
        let own = self.entries[rate].clone();
        let takes_its_verb = own.mention.is_state() || lexicon::is(&own.mention.verb, "put") && !counted.is_state();
        let act = if takes_its_verb { counted } else { &own.mention };
        let setting = [own.mention.setting.clone(), counted.thing.words.clone(), self.per(rate).words].concat();
        let mut mention = Mention {
            thing: own.mention.thing.clone(),
            per: None,
            is_total: false,
            setting,
            at: own.mention.at,
            ..act.clone()
        };
        if mention.thing.unit.is_money() && (takes_its_verb || mention.verb == "cost") {
            (mention.verb, mention.subject) =
                (if counted.verb == "sell" { "earn" } else { "pay" }.into(), counted.subject.clone());
        }
        mention.is_goal &= counted.is_goal;
        mention.receiver.clear();
        if own.mention.subject.iter().any(|word| self.per(rate).words.contains(word)) {
            mention.subject.clone_from(&counted.subject);
        }
        // The pieces in boxes of candy are candy.
        if !self.asked.thing.is_like(&mention.thing)
            && mention.thing.unit.is_none()
            && counted.thing.contents.iter().any(|noun| self.asked.thing.counted.contains(noun))
        {
            mention.thing = self.asked.thing.clone();
        }
        if self.draft.question.contains(counted.at) {
            mention.subject.clone_from(&own.mention.subject);
        }
        let product = count.join(&own.term, times);
        let at = self.add_unknown(mention, Origin::Derived);
        self.name(
            at,
            say!(
                "the {amount} for all the {groups}",
                amount = self.amount_of(at),
                groups = longhand_syntax::Sentence::verbatim(counted.thing.name.clone())
            ),
        );
        self.link(self.entries[at].term.clone(), Term { keys: [product.keys, own.mention.cues].concat(), ..product });
        self.spent.push(rate);
        self.counted.push(self.per(rate));
        at
    }

    /// Applies each rate whose count is known. One may give the count for another.
    pub fn multiply_out(&mut self) {
        let one = Term { expr: integer(1), keys: Vec::new() };
        while let Some((rate, count, counted)) = self.rates().into_iter().find_map(|rate| {
            let (per, thing) = (self.per(rate), self.entries[rate].mention.thing.clone());
            let is_awaited =
                self.rates().iter().any(|other| *other != rate && self.entries[*other].mention.thing.is_like(&per));
            let is_awaited = is_awaited && !self.asked.per.as_ref().is_some_and(|own| own.is_like(&per));
            let is_asked = self.asked.thing.is_like(&per) && !self.asked.thing.is_like(&thing);
            // A question about each one of them needs no count.
            let is_for_all = |own: &super::Entry| {
                own.mention.per.as_ref().is_none_or(|own| own.is_like(&per)) && own.mention.thing.is_like(&thing)
            };
            let is_routine = self.asked.per.is_none()
                && self.entries.iter().all(is_for_all)
                && self.entries.iter().all(|own| own.mention.per.is_some() || self.is_for_each);
            if self.asked.per.as_ref().is_some_and(|own| own.is_like(&per))
                || is_routine && self.story.clause_of(self.entries[rate].mention.at).starts("each|every")
            {
                return Some((rate, one.clone(), self.entries[rate].mention.clone()));
            }
            let (count, counted) = self.count(&per, &thing).filter(|_| !is_awaited && !is_asked)?;
            Some((rate, count, counted))
        }) {
            if count.keys.is_empty() && count.expr == one.expr {
                self.spent.push(rate);
                let mut entry = self.entries[rate].clone();
                entry.mention.per = None;
                self.entries.push(entry);
                self.is_for_each = true;
            } else {
                self.apply(rate, &count, &counted);
            }
        }
    }

    /// What there is to be put into groups: all that is left of these things, or all that has gone.
    fn amount_to_share(&mut self, things: &Mention) -> Option<Term> {
        let account = self.account(&Mention { subject: Vec::new(), is_left: false, ..things.clone() });
        if account.start.is_empty() && account.changes.is_empty() {
            return self.sum(&account.end);
        }
        if !account.end.is_empty() {
            return Some(self.balance(&account)?.join(&self.sum(&account.end)?, minus));
        }
        let mut all = [&account.start[..], &account.changes].concat();
        let has_one_verb = all.iter().all(|at| self.entries[*at].mention.has_like_verb(&self.entries[all[0]].mention));
        if has_one_verb
            && all.iter().filter(|at| self.entries[**at].mention.is_total || self.entries[**at].mention.is_goal).count()
                % all.len().max(1)
                == 0
        {
            all = self.narrow(all, &self.asked.clone(), &Slot::ALL);
            return self.sum(&all);
        }
        if let [total] = all
            .iter()
            .copied()
            .filter(|at| self.entries[*at].mention.is_total && self.entries[*at].origin == Origin::Stated)
            .collect::<Vec<_>>()[..]
            && all
                .iter()
                .all(|at| *at == total || self.entries[*at].mention.verb == "have" && things.thing.unit.is_money())
        {
            self.set_aside.extend(&all);
            return self.sum(&[total]);
        }
        let is_one_stock =
            account.start.len() < 2 && !all.iter().any(|at| self.entries[*at].mention.is_total && *at != all[0]);
        let has_a_goal = all.len() > 1
            && all.iter().any(|at| self.entries[*at].mention.is_goal && self.entries[*at].mention.is_total);
        self.balance(&super::changes::Account { has_left: !self.story.has("more|another|new"), ..account })
            .filter(|_| is_one_stock && !has_a_goal)
    }

    /// The answer to a question that asks how many groups there are, or how many are in each.
    pub fn divide(&mut self) -> Option<Term> {
        let asked = self.asked.clone();
        let (size, things) = if let Some(per) = asked.per.as_ref().filter(|_| !self.is_for_each) {
            // "Vera and her 3 brothers" are four.
            (!self.story.has("<name>|i and @possessive # _")).then_some(())?;
            (
                self.count(per, &asked.thing)
                    .filter(|own| !own.0.expr.terms().iter().any(|term| term.as_negative().is_some()))?
                    .0,
                Mention { per: None, ..asked.clone() },
            )
        } else {
            let rates: Vec<usize> =
                self.rates().into_iter().filter(|rate| self.per(*rate).is_like(&asked.thing)).collect();
            // "How many pieces" may be asked of groups that have another name, or none.
            let is_unnamed = self.group(&asked).is_empty() && asked.thing.unit.is_none() && self.rates().len() == 1;
            let is_near = |rate: &usize| {
                self.per(*rate).may_stand_for(&asked.thing)
                    || self.per(*rate).counted.iter().any(|noun| lexicon::is(noun, "container"))
            };
            let rates =
                if rates.is_empty() && is_unnamed { self.rates().into_iter().filter(is_near).collect() } else { rates };
            let rates = self.narrow(rates, &asked, &Slot::ALL);
            let first = self.entries[*rates.first()?].clone();
            let (scale, own) = (self.per(rates[0]).unit, self.unit_of(&asked.thing));
            ((scale == own || scale.is_none())
                && rates.iter().all(|at| self.entries[*at].mention.thing.is_like(&first.mention.thing)))
            .then_some(())?;
            self.spent.extend(&rates);
            let thing = if rates.len() > 1 {
                Thing { words: first.mention.thing.counted.clone(), ..first.mention.thing }
            } else {
                first.mention.thing
            };
            (self.sum(&rates)?, Mention { thing, ..asked.clone() })
        };
        let shared = self.amount_to_share(&things)?;
        self.draft
            .pass_over(self.story.all().find_all("equally|evenly|equal|same|rest|remaining").map(|own| own.start));
        // To multiply by a number and then divide by it again is no reading.
        (!self.links.iter().flatten().any(|side| side.keys.iter().any(|key| size.keys.contains(key)))
            || !size.expr.has_variables() && self.counted.is_empty()
            || size.expr.has_variables())
        .then_some(())?;
        let own = self.add_unknown(asked.clone(), Origin::Asked);
        self.link(size.join(&self.entries[own].term, times), shared);
        let needs_all = asked.per.is_none() && (asked.is_goal || self.draft.question.has("take ~ to / all"));
        let is_counted = asked.thing.unit.is_none() || asked.thing.unit.is("day") && needs_all;
        let fills = asked.per.is_some() || self.draft.question.has("can|could|able|full|complete|whole|fill|cover");
        let is_counted = is_counted
            && longhand_algebra::normal::rational_value(&self.links[self.links.len() - 1][1].expr)
                > longhand_algebra::normal::rational_value(&size.expr);
        self.whole_number =
            is_counted.then_some(if needs_all { Whole::Up } else { Whole::Down }).filter(|_| needs_all || fills);
        Some(self.entries[own].term.clone())
    }

    /// What is over when things are put into equal groups, or how many more would fill another.
    pub fn remainder(&mut self, wants_more: bool) -> Option<Term> {
        let asked = Mention { per: None, ..self.asked.clone() };
        (wants_more || asked.is_left || asked.is_negated || self.draft.question.has("extra|last|not")).then_some(())?;
        let group = self.group(&asked);
        let is_stated = |at: &usize| self.entries[*at].origin == Origin::Stated;
        let [things] = group.into_iter().filter(is_stated).collect::<Vec<_>>()[..] else { return None };
        let size = match self.rates()[..] {
            [rate] if self.entries[rate].mention.thing.is_like(&asked.thing) => self.entries[rate].term.clone(),
            [] if self.story.has("equally|evenly|equal / same number|amount") => {
                self.draft.pass_over(
                    self.story.all().find_all("each|every|rest|equally|evenly|equal|same").map(|own| own.start),
                );
                self.count(&Thing::default(), &asked.thing)?.0
            }
            _ => return None,
        };
        let over =
            self.entries[things].term.join(&size, |all, size| Expr::new(Op::Function(Function::Mod), vec![all, size]));
        let is_uneven = longhand_algebra::normal::rational_value(&over.expr) != Some(0.into());
        self.reason = Some(say!("What is over is the remainder of the division."));
        is_uneven.then(|| if wants_more { size.join(&over, minus) } else { over })
    }

    /// Coins are worth so much each, though no story says so.
    pub fn value_coins(&mut self) {
        let Some(unit) = Some(self.asked.thing.unit.clone()).filter(Unit::is_money) else { return };
        for at in 0..self.entries.len() {
            let own = self.entries[at].clone();
            let cents = own
                .mention
                .thing
                .counted
                .first()
                .and_then(|coin| lexicon::value(coin, "coin-value")?.parse::<i64>().ok());
            let Some(cents) = cents.filter(|_| own.mention.per.is_none()) else { continue };
            let worth = longhand_syntax::decimal(&(longhand_syntax::Rational::of(cents, 100) / unit.size()))
                .unwrap_or(fraction(integer(cents), 100));
            self.entries[at].mention.thing = Thing { words: own.mention.thing.words, ..Thing::of_unit(&unit) };
            self.entries[at].term.expr = times(own.term.expr, worth);
            self.entries[at].mention.time =
                if own.mention.time == Time::Start { Time::Untold } else { own.mention.time };
        }
    }

    /// So too for the legs of animals and the wheels of vehicles.
    pub fn count_limbs(&mut self) {
        let Some(limb) = self.asked.thing.counted.iter().find(|noun| ["leg", "wheel"].contains(&&***noun)).cloned()
        else {
            return;
        };
        let each = |own: &super::Entry| {
            lexicon::value(own.mention.thing.counted.first()?, &format!("{limb}s"))?.parse::<i64>().ok()
        };
        let Some(sizes) = self.entries.iter().map(each).collect::<Option<Vec<_>>>() else { return };
        for (entry, size) in self.entries.iter_mut().zip(sizes) {
            entry.mention.thing = Thing {
                words: [&entry.mention.thing.words[..], std::slice::from_ref(&limb)].concat(),
                ..self.asked.thing.clone()
            };
            entry.term.expr = times(&entry.term.expr, integer(size));
        }
        self.reason = Some(say!("Multiply the number of each kind by how many it has."));
    }
}
