//! Doubts about whose each amount is, when it is, and whether it matters.

use std::collections::BTreeSet;

use longhand_syntax::Op;

use crate::ledger::Ledger;
use crate::ledger::entry::{Entry, Origin, Term};
use crate::ledger::mention::{Mention, Time};
use crate::text::Run;

impl<'a> Ledger<'a> {
    /// A clause with no number, in which some of the things come or go.
    pub(super) fn unread_event(&self, keys: &BTreeSet<usize>) -> Option<Run<'a>> {
        let first = *keys.first()?;
        let is_entered = |clause: &Run<'_>| self.entries.iter().any(|own| clause.contains(own.mention.at));
        let moves_some = |clause: &Run<'_>| {
            clause.tokens().any(|own| own.is_verb && own.is("@take|@make|@give|@lose"))
                && clause.has("some|several|few|many|most|all|none|a|an|another|#")
                && (clause.has("some|several|few|most|none|another")
                    || clause.tokens().any(|own| self.asked.thing.counted.contains(&own.lemma)))
        };
        self.story.clauses().filter(|own| own.start > first && own.end <= self.draft.question.start).find(|own| {
            let repeats_the_act = !self.asked.is_state()
                && own.tokens().any(|word| word.is_verb && word.lemma == self.asked.verb)
                && own.has("then|also|again|too|back");
            own.quantities().next().is_none()
                && !is_entered(own)
                && (moves_some(own) && !self.has_rates || repeats_the_act)
        })
    }

    /// "Ann caught 8. Her dad caught 5 more" compares the two.
    pub(super) fn hidden_comparison(&self, used: &[&Entry]) -> Option<Run<'a>> {
        let is_compared = |own: &Mention| {
            self.story.trail(own.at).starts("<unit>? more")
                && !own.subject.is_empty()
                && used.iter().any(|other| {
                    let other = &other.mention;
                    other.at < own.at && other.has_like_verb(own) && other.subject != own.subject
                })
        };
        used.iter().find(|own| is_compared(&own.mention)).map(|own| self.words_of(own))
    }

    /// The question is about someone who has no part in the first amount, or in any.
    pub(super) fn other_owner(&self, used: &[&Entry]) -> Option<Run<'a>> {
        let (asked, question) = (&self.asked, self.draft.question);
        let names: Vec<usize> =
            question.places().filter(|at| self.story[*at].is("<name>") && *at > question.start).collect();
        let is_told_with = |own: &Entry, name: usize| {
            own.mention.tags().contains(&self.story[name].lemma)
                || self.story.sentence_of(own.mention.at).until(question.start).has(&self.story[name].text)
        };
        let is_told_apart = |name: usize| {
            self.entries
                .iter()
                .any(|own| own.origin == Origin::Stated && own.mention.subject.contains(&self.story[name].lemma))
        };
        let first = used.first()?;
        let is_another_s_stock = |name: usize| {
            asked.is_state()
                && first.mention.is_state()
                && first.mention.subject.is_empty()
                && asked.subject.contains(&self.story[name].lemma)
                && !asked.is_left
                && !self.has_rates
                && !self.story.all().until(first.mention.at).has(&self.story[name].text)
                && !is_told_with(first, name)
        };
        let is_left_out = |name: usize| {
            is_told_apart(name) && self.compared.is_empty() && !used.iter().any(|own| is_told_with(own, name))
        };
        names.into_iter().find(|name| is_left_out(*name) || is_another_s_stock(*name)).map(|at| self.story.word(at))
    }

    /// What happens after an amount is stated does not lead up to it.
    pub(super) fn change_after_the_end(&self, used: &[&Entry], links: &[[Term; 2]]) -> Option<Run<'a>> {
        let closed = links.iter().find(|[left, right]| left.expr.is(Op::Sum) && !right.expr.has_variables())?;
        let end = used.iter().find(|own| closed[1].keys.contains(&own.mention.at))?;
        let sentence = self.story.sentence_of(end.mention.at);
        let is_late = |own: &&&Entry| own.mention.at >= sentence.end && !own.mention.is_state();
        let is_a_stage =
            used.iter().any(|own| own.mention.at < sentence.start) && !sentence.has("now|total|altogether / in all");
        used.iter().find(is_late).filter(|_| is_a_stage).map(|own| self.words_of(own))
    }

    /// A change that names what was set aside, and not what is asked about, may be a change to that.
    pub(super) fn change_to_another(&self, used: &[&Entry], spare: &[&Entry]) -> Option<Run<'a>> {
        let (first, changes) = used.split_first()?;
        let words = |own: &Entry| self.words_of(own).keywords();
        let is_astray = |change: &&&Entry| {
            spare.iter().filter(|own| own.mention.thing.is_like(&change.mention.thing) && own.mention.is_state()).any(
                |rival| {
                    let names = |own: &Entry, other: &Entry| {
                        own.mention
                            .tags()
                            .iter()
                            .any(|word| !other.mention.tags().contains(word) && words(change).contains(word))
                    };
                    let is_own_act =
                        !change.mention.subject.is_empty() && change.mention.subject == first.mention.subject;
                    let is_another_s =
                        !rival.mention.subject.is_empty() && rival.mention.subject != first.mention.subject;
                    (names(rival, first) || is_another_s) && !names(first, rival) && !is_own_act
                },
            )
        };
        changes
            .iter()
            .filter(|own| !own.mention.is_state() && first.mention.is_state())
            .find(is_astray)
            .map(|own| self.words_of(own))
    }

    /// "If he buys the game" picks out one of the prices.
    pub(super) fn choice_in_question(&self, used: &[&Entry]) -> Option<Run<'a>> {
        let sentence = self.story.sentence_of(self.draft.question.start);
        let is_of_only_one = |word: &String| {
            let is_rival = |own: &Entry, other: &Entry| {
                own.mention.has_like_verb(&other.mention) && !other.mention.tags().contains(word)
            };
            used.iter().any(|own| {
                own.mention.tags().contains(word)
                    && used.iter().any(|other| is_rival(own, other) && other.mention.thing.is_like(&own.mention.thing))
            })
        };
        let mut conditions =
            self.story.clauses().filter(|own| sentence.contains(own.start) && own.starts("if|when|after"));
        conditions.find(|own| {
            own.quantities().next().is_none() && !own.has("and|both|all") && own.keywords().iter().any(is_of_only_one)
        })
    }

    /// The story says outright what the question seems to ask, so the question must mean something else.
    pub(super) fn stated_answer(&self, used: &[&Entry], links: &[[Term; 2]]) -> Option<Run<'a>> {
        let asked = &self.asked;
        let is_it = |own: &&&Entry| {
            let own = &own.mention;
            (own.has_same_verb(asked) || own.is_state() && asked.is_state() && asked.subject.len() > 1)
                && own.thing.is_like(&asked.thing)
                && own.per.is_some() == asked.per.is_some()
                && (own.time, own.is_negated, own.is_left) == (asked.time, asked.is_negated, asked.is_left)
                && asked.tags().iter().all(|word| own.tags().contains(word))
                && own.subject == asked.subject
                && !own.is_further
        };
        let is_closed = links.iter().any(|[left, _]| left.expr.is(Op::Sum)) && !self.draft.question.has("than|more");
        used.iter().find(is_it).filter(|_| is_closed).map(|own| self.words_of(own))
    }

    /// Whether it is of other things, or is somebody else's, or lacks a word by which the question picks out the others.
    pub(super) fn is_plainly_spare(&self, own: &Mention, used: &[&Entry]) -> bool {
        // Beside a number that matters, it must be an item of the same list.
        let is_listed = |at: usize| self.story.before(at).is("and|,|but|while") || self.story.before(at).is_plural();
        let is_bound_up = |other: &&Entry| {
            self.story.clause_of(own.at).contains(other.mention.at) && !is_listed(own.at.max(other.mention.at))
        };
        // What is listed beside a count may have a rate of its own that goes without saying.
        let is_beside_a_count = |other: &&Entry| {
            let is_counted =
                other.mention.per.is_none() && self.counted.iter().any(|per| per.is_like(&other.mention.thing));
            is_counted
                && self.story.clause_of(own.at).contains(other.mention.at)
                && !other.mention.thing.words.iter().any(|word| self.draft.question.has(word))
        };
        if used.iter().any(is_bound_up) || used.iter().any(is_beside_a_count) {
            return false;
        }
        let asked = self.draft.question.keywords();
        let is_like =
            |other: &&Entry| own.thing.is_like(&other.mention.thing) || own.thing.may_stand_for(&other.mention.thing);
        if !used.iter().any(is_like) {
            let is_named = self.asked.thing.counted.iter().all(|noun| {
                used.iter().any(|other| {
                    let things = [Some(&other.mention.thing), other.mention.per.as_ref()];
                    things.into_iter().flatten().any(|thing| thing.words.contains(noun))
                })
            });
            let is_only_its = |word: &String| !used.iter().any(|other| other.mention.tags().contains(word));
            let is_asked_about = [&own.thing.words[..], &own.setting]
                .concat()
                .iter()
                .any(|word| asked.contains(word) && is_only_its(word))
                || own.thing.counted.iter().any(|noun| asked.contains(noun)) && self.has_rates;
            let counts_them = self.counts_the_parts(own.at, &used.iter().map(|own| own.mention.at).collect());
            let may_be_a_count = own.thing.unit.is_time() && self.has_rates;
            return counts_them || is_named && !is_asked_about && !own.thing.is_part && !may_be_a_count;
        }
        let words = |mention: &Mention| [mention.tags(), vec![mention.verb.clone()]].concat();
        let picks_out = |other: &&Entry| {
            words(&other.mention).iter().any(|word| asked.contains(word) && !words(own).contains(word))
                || other.mention.has_like_verb(&self.asked) && !own.has_like_verb(&self.asked)
                || other.mention.time == Time::End && own.time != Time::End
        };
        let is_another_act = |other: &&Entry| {
            other.mention.has_same_verb(&self.asked)
                && !own.has_like_verb(&self.asked)
                && !self.asked.is_state()
                && !self.asked.is_goal
        };
        used.iter()
            .filter(|other| is_like(other))
            .any(|other| if self.has_rates { is_another_act(other) } else { picks_out(other) })
    }
}
