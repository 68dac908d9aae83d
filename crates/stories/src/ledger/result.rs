//! Decides whether a ledger's reading stands, and writes it as a set-up.

use std::collections::BTreeSet;

use longhand_syntax::{Expr, Order, Sentence, equation, say};
use num_traits::Signed;

use super::Ledger;
use super::entry::{Origin, Term};
use super::mention::Time;
use super::thing::Thing;
use crate::set_up::{Measure, Sense, SetUp};
use crate::{trial, wording};

impl Ledger<'_> {
    pub fn finish(mut self, answer: Term) -> Option<SetUp> {
        // To hand back a total that the story gives answers nothing.
        (!self.links.iter().any(|[left, right]| {
            left.expr == answer.expr && left.expr.terms().len() > 1 && !right.expr.has_variables()
        }))
        .then_some(())?;
        let letter = match answer.expr.as_variable() {
            Some(_) => answer.expr,
            None => {
                let own = self.add_unknown(self.asked.clone(), Origin::Asked);
                self.link(self.entries[own].term.clone(), answer);
                self.entries[own].term.expr.clone()
            }
        };
        let equations: Vec<Expr> = self.links.iter().map(|[left, right]| equation(&left.expr, &right.expr)).collect();
        let found = trial::solve(&equations)?;
        let (value, needed) = found.get(letter.as_variable()?)?;
        let is_needed = |letter: &Expr| needed.iter().any(|at| equations[*at].contains(letter));
        let makes_sense = |(own, entry, _): &(Expr, usize, Option<Sentence>)| {
            let is_counted =
                self.entries[*entry].mention.thing.unit.is_none() && !(*own == letter && self.whole_number.is_some());
            let value = own.as_variable().and_then(|name| found.get(name));
            value.is_none_or(|(value, _)| {
                (!value.is_negative() || self.may_be_negative())
                    && (value.is_integer() || !is_counted || self.has_fractions())
            })
        };
        self.unknowns.iter().filter(|own| is_needed(&own.0)).all(makes_sense).then_some(())?;
        let keys: BTreeSet<usize> =
            needed.iter().flat_map(|at| &self.links[*at]).flat_map(|side| side.keys.clone()).collect();
        let is_restated = needed.len() == 1
            && self.has_rates
            && self.asked.is_left
            && self.reason.is_none()
            && keys.len() < 4
            && equations[*needed.first()?].args()[1].is(longhand_syntax::Op::Product);
        (keys.iter().filter(|at| self.story[**at].is("#|a|an")).count() > 1 && !is_restated).then_some(())?;
        needed.iter().all(|at| self.is_warranted(&self.links[*at])).then_some(())?;
        // Stories are written to come out neatly.
        let is_neat = (value * longhand_syntax::Rational::from(1000)).is_integer() || self.draft.set_up.has_fractions;
        (is_neat || self.whole_number.is_some()).then_some(())?;
        // A link that leads nowhere shows that something was misread.
        equations.iter().flat_map(Expr::variables).all(|name| found.contains_key(&name)).then_some(())?;
        self.account_for_the_others(&keys)?;
        let is_counted_off = self.whole_number.is_some() && !value.is_integer();
        (self.draft.set_up.spare.is_empty() || !is_counted_off && (!self.has_rates || needed.len() < 3))
            .then_some(())?;
        self.whole_number = self.whole_number.filter(|_| !value.is_integer());

        let (mut letters, sense) = (Vec::new(), if self.may_be_negative() { Sense::Any } else { Sense::NotNegative });
        self.unknowns.order_by_key(|own| own.0 != letter);
        for (own, entry, meaning) in self.unknowns.iter().filter(|own| is_needed(&own.0)) {
            let asked = (*own == letter)
                .then(|| wording::meaning(self.draft.question).unwrap_or(say!("what the question asks for")));
            let meaning = asked.or(meaning.clone()).unwrap_or_else(|| self.describe(*entry));
            let thing = if *own == letter { &self.asked.thing } else { &self.entries[*entry].mention.thing };
            let measure = self.measure(thing);
            letters.push((own.clone(), self.draft.unknown("", meaning, measure, sense)));
        }
        for at in needed {
            self.links[*at].iter().flat_map(|side| &side.keys).for_each(|key| self.draft.mark(*key));
            self.draft.relate(equations[*at].substitute_all(&letters), self.reason.clone().unwrap_or_default());
        }
        let is_shown = |(quantity, _): &(longhand_syntax::Value, _)| {
            keys.iter()
                .any(|at| self.story[*at].amount.as_ref().is_none_or(|own| quantity.entries().contains(&own.written)))
        };
        self.draft.set_up.conversions.retain(is_shown);
        self.draft.want_unknown("", &letters[0].1).whole = self.whole_number;
        self.weigh(&needed.iter().map(|at| self.links[*at].clone()).collect::<Vec<_>>(), &keys, value);
        self.draft.finish()
    }

    pub fn may_be_negative(&self) -> bool {
        self.draft.question.has("temperature|balance|elevation") && !self.story.has("below|under|overdrawn|owe|debt")
    }

    fn has_fractions(&self) -> bool {
        self.entries
            .iter()
            .filter_map(|own| self.story[own.mention.at].amount.as_ref())
            .any(|own| !own.value.is_integer() && !own.unit.is_money())
            && self.entries.iter().all(|own| !own.mention.thing.is_part)
    }

    fn measure(&self, thing: &Thing) -> Measure {
        match () {
            () if !thing.unit.is_none() => Measure::Unit(self.unit_of(thing)),
            () if thing.counted == ["degree"] => Measure::Degrees,
            () => Measure::Things(thing.name.clone()),
        }
    }

    /// What an unknown that the question does not ask for stands for.
    fn describe(&self, entry: usize) -> Sentence {
        let (own, amount) = (&self.entries[entry].mention, self.amount_of(entry));
        let as_typed = |word: &String| {
            self.story
                .all()
                .places()
                .find(|at| self.story[*at].lemma == *word)
                .map(|at| self.story.run(at..at + 1).typed().trim_end_matches("'s"))
        };
        let words =
            |words: &[String]| Sentence::verbatim(words.iter().filter_map(as_typed).collect::<Vec<_>>().join(" "));
        match own.time {
            Time::Start => say!("the {amount} at the start", amount),
            _ if self.entries[entry].origin != Origin::Derived => {
                say!(
                    "the {amount} in “{words}”",
                    amount,
                    words = Sentence::verbatim(self.story.clause_of(own.at).typed())
                )
            }
            _ if !own.subject.is_empty() && own.subject != self.asked.subject => {
                say!("the {amount} for {owner}", amount, owner = words(&own.subject))
            }
            _ if !own.setting.is_empty() && own.setting != self.asked.setting => {
                say!("the {amount} ({which})", amount, which = words(&own.setting))
            }
            _ => say!("the {amount}", amount),
        }
    }

    /// Sets aside the numbers that the answer does not need. `None` if one of them, or a word that relates quantities,
    /// may matter after all.
    fn account_for_the_others(&mut self, keys: &BTreeSet<usize>) -> Option<()> {
        let used: Vec<Thing> = self
            .entries
            .iter()
            .filter(|own| keys.contains(&own.mention.at))
            .map(|own| own.mention.thing.clone())
            .collect();
        let is_related = |thing: &Thing| {
            used.iter().chain([&self.asked.thing]).any(|other| other.is_like(thing) || other.may_stand_for(thing))
        };
        for (at, entry) in self.entries.iter().enumerate().filter(|(_, own)| own.origin == Origin::Stated) {
            let own = &entry.mention;
            self.draft.pass_over(own.cues.iter().copied());
            if keys.contains(&own.at) {
                continue;
            }
            let is_set_aside =
                self.set_aside.iter().any(|other| *other == at || self.entries[*other].mention.at == own.at);
            // A count beside a sum of money is likely to be how many are paid for.
            let may_be_bought = self.asked.thing.unit.is_money()
                && own.per.is_none()
                && !self.story.clause_of(own.at).has("for $")
                && self.story[own.at].amount.as_ref().is_some_and(|own| !own.is_spelled || own.value > 1.into())
                && !self.counts_the_parts(own.at, keys);
            let is_idle_rate = own
                .per
                .as_ref()
                .is_none_or(|per| !is_related(per) || self.spent.contains(&at) && !self.asked.thing.unit.is_money());
            let is_spoken_of = self.has_rates
                && own.per.is_none()
                && self.entries.iter().any(|other| {
                    keys.contains(&other.mention.at)
                        && other.mention.subject.iter().any(|word| own.thing.counted.contains(word))
                });
            let is_one_of_each = self.is_for_each && self.asked.per.as_ref().is_some_and(|per| per.is_like(&own.thing));
            let is_named = !own.thing.unit.is_none()
                || self.story.all().from(own.at + 1).tokens().take(4).any(|own| own.is_plural() || own.is("of"))
                || entry.term.expr == 1.into();
            let is_in_the_act = own.has_like_verb(&self.asked) && !own.is_state() && self.has_rates
                || own.is_goal && self.asked.is_goal && self.has_rates;
            // Whatever comes or goes may come to the things that are asked about, by another name.
            let is_a_change = own.thing.is_part
                && !own.is_state()
                && own.subject == self.asked.subject
                && self.asked.time != Time::Start;
            let is_apart = !is_related(&own.thing)
                && is_idle_rate
                && !is_a_change
                && !may_be_bought
                && is_named
                && !is_in_the_act
                && !is_spoken_of
                && !self.story.clause_of(own.at).has("weight|cost|price of #")
                && !self.may_be_a_count(own.at, &own.thing);
            (is_set_aside
                || is_apart
                || is_one_of_each
                || self.counts_the_parts(own.at, keys) && !is_related(&own.thing))
            .then_some(())?;
            // The lexicon does not know every animal.
            let is_listed = keys.iter().any(|key| self.story.clause_of(own.at).contains(*key));
            (is_set_aside || !is_listed || !self.asked.thing.counted.iter().any(|noun| super::thing::is_a_class(noun)))
                .then_some(())?;
            self.draft.spare(own.at);
        }
        self.compared.iter().filter(|at| !keys.contains(at)).for_each(|at| self.draft.spare(*at));
        self.draft.pass_over(self.asked.cues.iter().copied().chain(keys.iter().copied()));
        let is_idle = |at: usize| {
            let sentence = self.story.sentence_of(at);
            let is_apart = sentence.quantities().next().is_none() && !sentence.contains(self.draft.question.start);
            let is_restated = self.has_rates
                && self.story.clause_of(at).quantities().next().is_none()
                && !self.draft.question.contains(at);
            let is_counted = self.story[at].is("times") && self.story.before(at).is("#|many");
            let is_a_habit =
                self.story[at].is("daily|everyday") && self.story.clause_of(at).quantities().next().is_none();
            is_counted
                || is_a_habit
                || (is_apart || is_restated)
                    && self.story[at]
                        .is("each|every|per|times|again|rest|daily|everyday|least|greatest|largest|smallest|area|than")
                || self.story[at].is("times") && !self.story[at].is_plural()
        };
        let is_told_of_rates = |at: usize| self.has_rates && self.story[at].is("equally|evenly|equal");
        let is_relational = |at: usize| {
            crate::text::lexicon::is(&self.story[at].text, "relational")
                && !self.story[at].is_capital
                && !self.story.before(at).is("at|without")
                || self.story[at].is("each|every")
        };
        let is_understood = |at: usize| {
            !is_relational(at)
                || self.draft.is_used(at)
                || is_idle(at)
                || is_told_of_rates(at)
                || self.story[at].is("tax")
                    && ["pay", "spend", "cost"].contains(&&*self.asked.verb)
                    && !self.story.has("% / before|without|including|excluding")
        };
        let is_a_factor =
            |at: &usize| self.story[at + 1].is("times") && self.story[at + 1].span == self.story[*at].span;
        (self.story.all().places().all(is_understood)
            && self.story.all().numbers().filter(is_a_factor).all(|at| self.compared.contains(&at)))
        .then_some(())
    }

    /// The 3 of "he bought 3 presents", where three prices follow.
    pub fn counts_the_parts(&self, at: usize, keys: &BTreeSet<usize>) -> bool {
        let parts = keys.iter().filter(|key| self.story[**key].is("#")).count();
        self.story[at].amount.as_ref().is_some_and(|amount| amount.value == (parts as i64).into())
    }

    /// A length of time, or a count of groups, that a rate which was not recognised may be meant for.
    fn may_be_a_count(&self, at: usize, thing: &Thing) -> bool {
        let is_in_question =
            self.draft.question.contains(at) && self.story.clause_of(at).contains(self.draft.question.start);
        let is_a_container = thing.counted.iter().any(|noun| crate::text::lexicon::is(noun, "container"));
        is_in_question && !self.story.before(at).is("within|past")
            || is_a_container
            || self.has_rates && thing.unit.is_time() && self.counted.is_empty() && self.asked.per.is_none()
    }
}
