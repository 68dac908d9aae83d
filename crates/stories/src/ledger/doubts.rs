//! What makes a ledger's reading unsure. The ledger finds some sum for most stories, so this asks from the other end
//! whether the story plainly calls for that one.

use std::collections::BTreeSet;

use longhand_syntax::{Expr, Op, Rational};

use super::Ledger;
use super::entry::{Entry, Origin, Term};
use super::mention::{Mention, Time};
use super::signs::Purpose;
use super::thing::is_a_class;
use crate::set_up::Whole;
use crate::text::Run;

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
        self.draft
            .doubt_unless(links.len() <= MOST_LINKS && (numbers <= MOST_FACTORS_AND_TERMS || is_one_list), question);
        self.draft.doubt_unless(!question.has("percent|percentage|%|fraction|rate|speed|average"), question);
        self.draft.doubt_any(self.number_used_twice(links));
        self.draft.doubt_any(self.tangled_share(&used, links));
        self.draft.doubt_any(self.unread_event(keys));
        self.draft.doubt_any(self.hidden_comparison(&used));
        self.draft.doubt_any(self.other_owner(&used));
        self.draft.doubt_any(self.change_after_the_end(&used, links));
        self.draft.doubt_any(
            spare.iter().find(|own| !self.is_plainly_spare(&own.mention, &used)).map(|own| self.words_of(own)),
        );
        self.draft.doubt_any(self.loose_rate(&used));
        self.draft.doubt_any(self.unnamed_thing(&used));
        self.draft.doubt_any(self.days_as_a_time(&used));
        self.draft.doubt_any(self.unread_rate(&used));
        self.draft.doubt_any(self.loose_division(links, value));
        self.draft.doubt_any(self.change_to_another(&used, &spare));
        self.draft.doubt_any(self.choice_in_question(&used));
        self.draft.doubt_any(self.one_of_the_groups(&used));
        self.draft
            .doubt_any(used.iter().find(|own| self.has_odd_preposition(&own.mention)).map(|own| self.words_of(own)));
        self.draft.doubt_any(self.stated_answer(&used, links));
        self.draft.doubt_any(links.iter().find_map(|link| self.unsure_sum(link)));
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

    /// A division that does not come out needs words that say which way to round, and none that say the other way.
    fn loose_division(&self, links: &[[Term; 2]], value: &Rational) -> Option<Run<'a>> {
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

    fn parties(&self, used: &[&Entry]) -> usize {
        if self.has_rates { 1 } else { used.len() + self.compared.len() }
    }

    /// One count for two rates is as likely to be split between them.
    fn number_used_twice(&self, links: &[[Term; 2]]) -> Option<Run<'a>> {
        let keys: Vec<usize> = links.iter().flatten().flat_map(|side| side.keys.iter().copied()).collect();
        let is_repeated =
            |at: &&usize| self.story[**at].is("#|a|an") && keys.iter().filter(|own| own == at).count() > 1;
        let is_plain = !self.compared.is_empty() || !self.has_rates || self.reason.is_some();
        keys.iter().find(is_repeated).filter(|_| !is_plain).map(|at| self.story.clause_of(*at))
    }

    /// A share is plain only where it is taken of the one other number.
    fn tangled_share(&self, used: &[&Entry], links: &[[Term; 2]]) -> Option<Run<'a>> {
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

    /// A clause with no number, in which some of the things come or go.
    fn unread_event(&self, keys: &BTreeSet<usize>) -> Option<Run<'a>> {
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
    fn hidden_comparison(&self, used: &[&Entry]) -> Option<Run<'a>> {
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
    fn other_owner(&self, used: &[&Entry]) -> Option<Run<'a>> {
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
    fn change_after_the_end(&self, used: &[&Entry], links: &[[Term; 2]]) -> Option<Run<'a>> {
        let closed = links.iter().find(|[left, right]| left.expr.is(Op::Sum) && !right.expr.has_variables())?;
        let end = used.iter().find(|own| closed[1].keys.contains(&own.mention.at))?;
        let sentence = self.story.sentence_of(end.mention.at);
        let is_late = |own: &&&Entry| own.mention.at >= sentence.end && !own.mention.is_state();
        let is_a_stage =
            used.iter().any(|own| own.mention.at < sentence.start) && !sentence.has("now|total|altogether / in all");
        used.iter().find(is_late).filter(|_| is_a_stage).map(|own| self.words_of(own))
    }

    /// Whether it is of other things, or is somebody else's, or lacks a word by which the question picks out the others.
    fn is_plainly_spare(&self, own: &Mention, used: &[&Entry]) -> bool {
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
            return counts_them
                || is_named && !is_asked_about && !own.thing.is_part && !(own.thing.unit.is_time() && self.has_rates);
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

    /// The first sum whose signs are not plain.
    fn unsure_sum(&self, link: &[Term; 2]) -> Option<Run<'a>> {
        let keys = [&link[0].keys[..], &link[1].keys].concat();
        let purpose = |sum: &Expr| match () {
            () if *sum == link[0].expr => Purpose::Closed,
            () if *sum == link[1].expr && link[0].expr.as_variable().is_some() => Purpose::Answer,
            () => Purpose::Inner,
        };
        // "4 ft 10 in" and a remainder have sums of their own.
        let is_written =
            |sum: &Expr| self.entries.iter().any(|own| own.term.expr.contains(sum)) || self.reason.is_some();
        let is_plain = |sum: &Expr| match self.entries_in(sum, &keys) {
            Some(terms) => self.is_plain_sum(&terms, purpose(sum)),
            None => is_written(sum) || self.is_of_one_sort(&keys),
        };
        let is_compared = link[1].keys.iter().any(|key| self.compared.contains(key));
        let mut sums = link.iter().flat_map(|side| side.expr.nodes()).filter(|node| node.is(Op::Sum));
        (!is_compared && !sums.all(is_plain)).then_some(self.draft.question)
    }

    /// Amounts of one act that are told in mixed units, or rates that are for each of the same thing.
    fn is_of_one_sort(&self, keys: &[usize]) -> bool {
        let mut mentions = self.entries.iter().map(|own| &own.mention).filter(|own| keys.contains(&own.at));
        mentions.next().is_some_and(|first| mentions.all(|own| own.has_like_verb(first)))
    }

    /// A rate must be for each of what it is multiplied by, in so many words, where the story has several.
    fn loose_rate(&self, used: &[&Entry]) -> Option<Run<'a>> {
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
        rates.iter().find(|own| is_sibling(own) || is_one_of_them).map(|own| self.story.clause_of(own.at))
    }

    /// A change that names what was set aside, and not what is asked about, may be a change to that.
    fn change_to_another(&self, used: &[&Entry], spare: &[&Entry]) -> Option<Run<'a>> {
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
    fn choice_in_question(&self, used: &[&Entry]) -> Option<Run<'a>> {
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

    /// "In a block" asks about one of the groups that have been added up.
    fn one_of_the_groups(&self, used: &[&Entry]) -> Option<Run<'a>> {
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

    /// "1 nest with 2 eggs" is a rate with no word for it, and "Ben and his 4 friends" are five.
    fn unread_rate(&self, used: &[&Entry]) -> Option<Run<'a>> {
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

    /// In "20 minutes on 3 days", the days are occasions.
    fn days_as_a_time(&self, used: &[&Entry]) -> Option<Run<'a>> {
        let has =
            |test: &dyn Fn(&Mention) -> bool| used.iter().find(|own| own.mention.per.is_none() && test(&own.mention));
        has(&|own| own.thing.unit.is("min") || own.thing.unit.is("h"))?;
        has(&|own| own.thing.unit.is("day") || own.thing.unit.is("week")).map(|own| self.words_of(own))
    }

    /// The story says outright what the question seems to ask, so the question must mean something else.
    fn stated_answer(&self, used: &[&Entry], links: &[[Term; 2]]) -> Option<Run<'a>> {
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
}
