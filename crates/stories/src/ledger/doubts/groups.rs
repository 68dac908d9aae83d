//! Doubts about rates, shares and divisions.

use longhand_syntax::{Op, Rational};

use crate::ledger::Ledger;
use crate::ledger::entry::{Entry, Term};
use crate::ledger::mention::Mention;
use crate::set_up::Whole;
use crate::text::Run;

impl<'a> Ledger<'a> {
    /// One count for two rates is as likely to be split between them.
    pub(super) fn number_used_twice(&self, links: &[[Term; 2]]) -> Option<Run<'a>> {
        let keys: Vec<usize> = links.iter().flatten().flat_map(|side| side.keys.iter().copied()).collect();
        let is_repeated =
            |at: &&usize| self.story[**at].is("#|a|an") && keys.iter().filter(|own| own == at).count() > 1;
        let is_plain = !self.compared.is_empty() || !self.has_rates || self.reason.is_some();
        keys.iter().find(is_repeated).filter(|_| !is_plain).map(|at| self.story.clause_of(*at))
    }

    /// A share is plain only where it is taken of the one other number.
    pub(super) fn tangled_share(&self, used: &[&Entry], links: &[[Term; 2]]) -> Option<Run<'a>> {
        let is_share = |at: &usize| {
            let amount = self.story[*at].amount.as_ref();
            amount.is_some_and(|own| {
                own.is_percent || own.value < 1.into() && !own.value.is_integer() && own.unit.is_none()
            })
        };
        let share = links.iter().flatten().flat_map(|side| side.keys.iter().copied()).find(is_share)?;
        let clause = self.story.clause_of(share);
        let wants_the_others = self.asked.is_left || self.asked.is_negated != clause.has("not");
        let is_plain = used.len() == 1 && (links.len() > 1) == (wants_the_others || self.asked.is_total);
        (!is_plain).then_some(clause)
    }

    /// A rate must be for each of what it is multiplied by, in so many words, where the story has several.
    pub(super) fn loose_rate(&self, used: &[&Entry]) -> Option<Run<'a>> {
        let rates: Vec<&Mention> = used.iter().map(|own| &own.mention).filter(|own| own.per.is_some()).collect();
        let is_sibling = |own: &&&Mention| {
            rates.iter().any(|other| {
                other.at < own.at
                    && self.story.clause_of(own.at).contains(other.at)
                    && own.per.as_ref().is_some_and(|per| per.is_like(&other.thing))
            })
        };
        let is_one_of_them =
            self.draft.question.tokens().any(|own| {
                own.ordinal().is_some() && !self.story.all().until(self.draft.question.start).has(&own.text)
            });
        rates
            .iter()
            .find(|own| {
                is_sibling(own)
                    || is_one_of_them
                    || own.is_total && !self.story.trail(own.at).has("each|every|per|a|an")
            })
            .map(|own| self.story.clause_of(own.at))
    }

    /// "1 nest with 2 eggs" is a rate with no word for it, and "Ben and his 4 friends" are five.
    pub(super) fn unread_rate(&self, used: &[&Entry]) -> Option<Run<'a>> {
        let story = self.story;
        let is_in_a_group = |own: &&&Entry| {
            let (at, lead) = (own.mention.at, story.lead(own.mention.at));
            own.mention.per.is_none()
                && story.before(at).is("with|of")
                && lead.places().len() < 4
                && story.before(lead.start).is("#")
        };
        let one_more = story
            .all()
            .find("<name>|he|she|i and @possessive? # / <name>|he|she|i with @possessive #")
            .filter(|_| self.has_rates);
        used.iter().find(is_in_a_group).map(|own| self.words_of(own)).or(one_more)
    }

    /// "In a block" asks about one of the groups that have been added up.
    pub(super) fn one_of_the_groups(&self, used: &[&Entry]) -> Option<Run<'a>> {
        let is_multiplied = |found: &Run<'_>| {
            let noun = &self.story[found.end - 1].lemma;
            used.iter().any(|own| own.mention.per.is_none() && own.mention.thing.counted.contains(noun))
                && self.counted.iter().any(|per| per.counted.contains(noun))
        };
        self.draft
            .question
            .find_all("a|an|each|every|per|single _")
            .find(is_multiplied)
            .filter(|_| self.asked.per.is_none())
    }

    /// In "20 minutes on 3 days", the days are occasions.
    pub(super) fn days_as_a_time(&self, used: &[&Entry]) -> Option<Run<'a>> {
        let has =
            |test: &dyn Fn(&Mention) -> bool| used.iter().find(|own| own.mention.per.is_none() && test(&own.mention));
        has(&|own| own.thing.unit.is("min") || own.thing.unit.is("h"))?;
        has(&|own| own.thing.unit.is("day") || own.thing.unit.is("week")).map(|own| self.words_of(own))
    }

    /// A division that does not come out needs words that say which way to round, and none that say the other way.
    pub(super) fn loose_division(&self, links: &[[Term; 2]], value: &Rational) -> Option<Run<'a>> {
        let (story, question) = (self.story, self.draft.question);
        let is_divided = links.iter().any(|[left, _]| left.expr.is(Op::Product));
        let is_of_wholes = story.all().numbers().all(|at| story.value(at).is_integer());
        let says_up = question.has("need|require|must|take|all|least|finish / have to");
        let says_down = question.has("can|could|full|complete|completely|entire|whole|fill|most|cover|able");
        let is_plain = match self.whole_number {
            Some(Whole::Up) => says_up && !says_down,
            Some(Whole::Down) if self.asked.per.is_some() => !says_up && !question.has("more|left|last"),
            Some(Whole::Down) => says_down && !says_up && !question.has("hold|carry|seat|fit"),
            None => self.asked.thing.unit.is_money() || !is_of_wholes,
        };
        (is_divided && !value.is_integer() && !is_plain).then_some(question)
    }
}
