//! What makes a ledger's reading unsure. The ledger finds some sum for most stories, so this asks from the other end
//! whether the story plainly calls for that one.

mod groups;
mod owners;
mod signs;

use std::collections::BTreeSet;

use longhand_syntax::{Expr, Op, Rational};

use super::Ledger;
use super::entry::{Entry, Origin, Term};
use super::mention::Mention;
use super::thing::is_a_class;
use crate::text::{Run, lexicon};

/// Each further step is another chance to misread.
const MOST_LINKS: usize = 3;
const MOST_FACTORS_AND_TERMS: usize = 4;

impl<'a> Ledger<'a> {
    /// `links` are those that the answer follows from, and `keys` the places of their words.
    pub fn weigh(&mut self, links: &[[Term; 2]], keys: &BTreeSet<usize>, value: &Rational) {
        let entries = self.entries.clone();
        let (used, spare): (Vec<&Entry>, Vec<&Entry>) =
            entries.iter().filter(|own| own.origin == Origin::Stated).partition(|own| keys.contains(&own.mention.at));
        let question = self.draft.question;
        let numbers = keys.iter().filter(|at| self.story[**at].is("#")).count();
        let is_one_list = links.len() == 1 && links[0][1].expr.terms().iter().all(|own| !own.is(Op::Product));
        let is_long = links.len() > MOST_LINKS || numbers > MOST_FACTORS_AND_TERMS && !is_one_list;
        // Amounts that are both added and multiplied are easily paired wrongly, unless each product is plainly a term.
        let has = |test: &dyn Fn(&Expr) -> bool| links.iter().flatten().any(|side| side.expr.any(test));
        let adds = |node: &Expr| node.is(Op::Sum) && node.args().iter().all(|term| term.as_negative().is_none());
        let multiplies_a_sum = has(&|node| node.is(Op::Product) && node.args().iter().any(adds));
        let is_mixed = self.reason.is_none()
            && (multiplies_a_sum || !spare.is_empty() && has(&adds) && has(&|node| node.is(Op::Product)));
        let doubts = [
            (is_long || is_mixed).then_some(question),
            question.find("percent|percentage|%|fraction|rate|speed|average"),
            self.number_used_twice(links),
            self.tangled_share(&used, links),
            self.loose_rate(&used),
            self.unread_rate(&used),
            self.one_of_the_groups(&used),
            self.days_as_a_time(&used),
            self.loose_division(links, value),
            self.unread_event(keys),
            self.hidden_comparison(&used),
            self.other_owner(&used),
            self.change_after_the_end(&used, links),
            self.change_to_another(&used, &spare),
            self.choice_in_question(&used),
            self.stated_answer(&used, links),
            spare.iter().find(|own| !self.is_plainly_spare(&own.mention, &used)).map(|own| self.words_of(own)),
            // "It is taller than the mast" does not say what is.
            self.compared.iter().map(|at| self.story.clause_of(*at)).find(|own| own.starts("and|but? it")),
            self.unknown_verb(&used),
            self.unnamed_thing(&used),
            used.iter().find(|own| self.has_odd_preposition(&own.mention)).map(|own| self.words_of(own)),
            links.iter().find_map(|link| self.unsure_sum(link)),
        ];
        self.draft.doubt_any(doubts.into_iter().flatten().next());
        self.draft.pass_over(self.plain_words(links));
        self.understand_cues();
        self.draft.parties = self.parties(&used);
        self.draft.weigh("of-arithmetic");
    }

    fn words_of(&self, entry: &Entry) -> Run<'a> {
        self.story.clause_of(entry.mention.at)
    }

    /// The words of the question that may be new to the story. An unknown that the equations leave only one place for
    /// may be called anything, and a class takes in its members.
    fn plain_words(&self, links: &[[Term; 2]]) -> Vec<usize> {
        let is_fixed = links.iter().any(|[left, _]| left.expr.is(Op::Sum) || left.expr.is(Op::Product));
        let is_plain = |at: &usize| {
            let word = &self.story[*at];
            let is_subject = self.asked.subject.contains(&word.lemma) && !self.asked.is_subject;
            word.is("_") && !word.is("@cue") && (is_fixed || is_subject || is_a_class(&word.lemma))
                || word.is_verb && self.entries.iter().any(|own| own.mention.has_like_verb(&self.asked))
        };
        self.draft.question.places().filter(is_plain).collect()
    }

    /// Words of sharing are accounted for only by a rate, and "other" or "back" only beside what they describe.
    fn understand_cues(&mut self) {
        let story = self.story;
        if self.has_rates || self.reason.is_some() {
            self.draft
                .understand("each|every|per|apiece|daily|everyday|equally|evenly|equal|rest / same number|amount");
        }
        let is_described = |at: &usize| {
            let is_beside_a_number =
                story.clause_of(*at).quantities().next().is_some() || self.draft.question.contains(*at);
            story[*at].is("other|others|back|pair") && is_beside_a_number
                || story[*at].is("times")
                    && story.before(*at).is("#|many")
                    && !story[at + 1].is("as|more|the|that|a|per")
                || story[*at].is("everyday|daily") && !is_beside_a_number
        };
        self.draft.pass_over(story.all().places().filter(is_described).collect::<Vec<_>>());
    }

    fn parties(&self, used: &[&Entry]) -> usize {
        if self.has_rates { 1 } else { used.len() + self.compared.len() }
    }

    /// "Won by 9" is a margin, and "up to 9" a limit.
    fn has_odd_preposition(&self, own: &Mention) -> bool {
        let is_a_change =
            ["increase", "decrease", "rise", "fall", "drop", "grow", "reduce", "shrink", "share", "divide"]
                .contains(&&*own.verb);
        let lead = self.story.run(own.at.saturating_sub(2)..own.at);
        self.story.before(own.at).is("by") && !is_a_change && !lead.has("@be|<verb> by") && !self.has_rates
            || self.story.before(own.at).is("by") && ["win", "lose", "beat", "lead", "miss"].contains(&&*own.verb)
            || lead.starts("up to / at most / short of")
            || self
                .story
                .trail(own.at)
                .starts("<unit>|_? short|ahead|behind|over|under|above|below|apart|early|late @preposition|the|.|,")
    }

    /// A bare number after several sorts of thing is taken for the last of them, but may be of another.
    fn unnamed_thing(&self, used: &[&Entry]) -> Option<Run<'a>> {
        let is_unnamed = |own: &&&Entry| {
            let own = &own.mention;
            self.story[own.at].is("#")
                && self.story.thing(own.at).is_blank()
                && own.per.is_none()
                && !own.thing.is_like(&self.asked.thing)
                && used.iter().any(|other| {
                    other.mention.at < own.at && other.mention.per.is_none() && !other.mention.thing.is_like(&own.thing)
                })
        };
        used.iter().find(is_unnamed).map(|own| self.words_of(own))
    }

    /// Nothing is known of what an unknown verb does, unless the question has it too. A rate needs no verb.
    fn unknown_verb(&self, used: &[&Entry]) -> Option<Run<'a>> {
        let is_unknown = |own: &Mention| {
            own.per.is_none()
                && !lexicon::is_verb(&own.verb)
                && !own.has_same_verb(&self.asked)
                && !self.draft.question.contains(own.at)
        };
        used.iter().find(|own| is_unknown(&own.mention)).map(|own| self.words_of(own))
    }
}
