//! A second look at a reading. Like things can always be added, so the ledger would add whatever it has not understood:
//! every plus and minus therefore needs words in the story that call for it.

use longhand_syntax::{Expr, Op};

use super::Ledger;
use super::entry::{Entry, Origin, Term};
use super::mention::{Mention, Time};
use crate::text::lexicon;

const DIRECTED: [&str; 4] = ["take", "make", "give", "lose"];

fn is_in(verb: &str, classes: &[&str]) -> bool {
    classes.iter().any(|class| lexicon::is(verb, class))
}

impl Ledger<'_> {
    /// Whether the story is free of wordings that relate its numbers in ways that the ledger does not read.
    pub fn has_only_known_relations(&self) -> bool {
        const UNREAD: &str = "all but / as many|much as / how many times / holds ~ full / sooner / to be # / stand for / round|gate|number #";
        let story = self.story;
        let is_unread_comparison = |at: usize| {
            let after = story
                .trail(at)
                .strip("<unit>|_?")
                .filter(|own| own.starts("@greater|@lesser") && !own.starts("more|later"));
            (after.is_some() || story[at + 1].is("fewer|less")) && !self.compared.contains(&at)
        };
        let is_compared = |at: usize| story.sentence_of(at).numbers().any(|own| self.compared.contains(&own));
        !story.all().find_all(UNREAD).any(|found| !is_compared(found.start))
            && !story.all().numbers().any(is_unread_comparison)
    }

    pub fn is_warranted(&self, [left, right]: &[Term; 2]) -> bool {
        if right.keys.iter().any(|key| self.compared.contains(key)) {
            return true;
        }
        let keys = [&left.keys[..], &right.keys].concat();
        let is_closed = right.expr.as_variable().is_none() && !right.expr.is(Op::Sum) && left.expr.is(Op::Sum);
        let sums = [left, right].into_iter().flat_map(|side| side.expr.nodes()).filter(|node| node.is(Op::Sum));
        let mut each = sums.filter_map(|sum| Some((sum, self.entries_in(sum, &keys)?)));
        each.all(|(sum, terms)| match () {
            () if is_closed => self.closes(&terms),
            () if *sum == right.expr && left.expr.as_variable().is_some() => self.answers(&terms),
            () => {
                self.is_one_stock(&terms)
                    && !(terms[0].1.mention.thing.unit.is_money() && terms.iter().all(|own| own.0))
            }
        })
    }

    /// The entry of each term, and whether it is added.
    pub fn entries_in(&self, sum: &Expr, keys: &[usize]) -> Option<Vec<(bool, &Entry)>> {
        let mut found: Vec<(bool, &Entry)> = Vec::new();
        for term in sum.terms() {
            let (is_negative, size) = term.split_sign();
            let is_it = |own: &&Entry| {
                let is_new = found.iter().all(|known| !std::ptr::eq(known.1, *own));
                own.term.expr == *size
                    && is_new
                    && own.mention.per.is_none()
                    && own.term.keys.iter().all(|key| keys.contains(key))
            };
            found.push((!is_negative, self.entries.iter().find(is_it)?));
        }
        Some(found)
    }

    /// The words of the question that say which of the things are meant, and that none of these entries has.
    fn has_new_words(&self, terms: &[(bool, &Entry)]) -> bool {
        let told = self.story.all().until(self.draft.question.start).keywords();
        let is_an_entry_s = |word: &String| terms.iter().any(|own| own.1.mention.tags().contains(word));
        let is_a_state = |word: &String| {
            let found = self.draft.question.find(&format!("@be still|not? {word}"));
            found.is_some_and(|own| !self.story[own.end - 1].is_verb || !told.contains(word))
        };
        let words = [&self.asked.setting[..], &self.asked.subject].concat();
        words.iter().any(|word| !is_an_entry_s(word) && is_a_state(word))
            || self.asked.is_subject && self.draft.question.has("@be ahead|outside|inside|in _ condition / behind")
    }

    /// A calculation that is the answer.
    fn answers(&self, terms: &[(bool, &Entry)]) -> bool {
        let asked = &self.asked;
        if terms.iter().any(|own| !own.0) {
            let is_a_gap =
                self.draft.question.has("more|fewer|less|difference|than|@greater|@lesser|extra|additional|change");
            let is_short = asked.is_goal && terms.iter().all(|own| own.0 == own.1.mention.is_goal);
            let added = terms.iter().filter(|own| own.0).count();
            let is_fair = |own: &(bool, &Entry)| {
                !self.story.has("need|must|want")
                    || own.1.mention.is_goal
                    || !own.0
                    || self.draft.question.has("than|change")
            };
            return is_a_gap && (added == 1 && terms.iter().all(is_fair) || self.is_one_stock(&terms[..added]))
                || is_short
                || self.is_one_stock(terms);
        }
        let mentions: Vec<&Mention> = terms.iter().map(|own| &own.1.mention).collect();
        let is_joint = asked.is_total || self.draft.question.has("they|and|both") || asked.thing.counted.len() > 1;
        let hits = |own: &Mention| {
            asked.tags().iter().filter(|word| own.tags().contains(word) && !asked.thing.words.contains(word)).count()
                > 0
        };
        let is_even_handed = is_joint || mentions.iter().all(|own| hits(own) == hits(mentions[0]));
        let is_the_act = !asked.is_state()
            && mentions.iter().all(|own| own.has_like_verb(asked) && !own.is_state())
            && is_even_handed;
        let is_a_list = self.is_listed(terms) && (asked.is_total || !asked.is_left && (asked.is_state() || is_the_act));
        let has_grown = (asked.is_state() || asked.is_total || asked.time == Time::End)
            && !asked.is_goal
            && self.is_one_stock(terms)
            && mentions[1..].iter().any(|own| !own.is_state());
        let is_parallel =
            mentions.iter().all(|own| own.is_state() && mentions[0].is_state() || own.has_like_verb(mentions[0]));
        let is_together = is_joint
            && (is_parallel || asked.is_total && !mentions.iter().any(|own| is_in(&own.verb, &["lose", "give"])));
        let is_apart = mentions.iter().all(|own| !self.is_a_whole(own) && own.time != Time::End);
        (is_the_act || is_a_list || has_grown || is_together) && is_apart && !self.has_new_words(terms)
    }

    /// "A box of 100" and "the tower's 300 steps", where another number is taken out of it.
    fn is_a_whole(&self, own: &Mention) -> bool {
        let lead = self.story.lead(own.at);
        let is_owned = self.story.before(own.at).is("of|from|@possessive|the") || self.story.before(own.at).is_owner;
        is_owned
            && lead.has("of|from")
            && !lead.has("total|each")
            && self.story.clause_of(own.at).quantities().count() > 1
            || self.story.sentence_of(own.at).starts("from|over|out|of")
                && lead.start == self.story.sentence_of(own.at).start
    }

    /// Whether they stand in one clause with only "and" and commas to part them.
    fn is_listed(&self, terms: &[(bool, &Entry)]) -> bool {
        let places: Vec<usize> = terms.iter().map(|own| own.1.mention.at).collect();
        let follows_on =
            |at: &usize| self.story.clause_of(places[0]).contains(*at) && self.story.before(*at).is("and|,");
        terms.iter().all(|own| own.1.origin == Origin::Stated && !own.1.mention.thing.is_part)
            && places[1..].iter().all(follows_on)
    }

    /// Whether it is an amount, and changes to it whose directions the words make plain.
    fn is_one_stock(&self, terms: &[(bool, &Entry)]) -> bool {
        let [(_, first), rest @ ..] = terms else { return false };
        let is_left = self.asked.is_left || self.entries.iter().any(|own| own.mention.is_left);
        let is_plain = |(is_added, entry): &(bool, &Entry)| {
            let own = &entry.mention;
            let is_beside = self.is_listed(&[(true, *first), (true, *entry)])
                || terms.iter().any(|other| {
                    other.1.mention.at < own.at && other.0 == *is_added && self.is_listed(&[*other, (true, *entry)])
                });
            let is_more_of_it = own.has_like_verb(&first.mention) && !own.is_state();
            match is_added {
                true => {
                    !self.is_a_whole(own)
                        && (own.is_further
                            || is_in(&own.verb, &["take", "make", "give"]) && !own.is_subject
                            || is_in(&own.verb, &["make"]) && own.verb != "find"
                            || is_in(&own.verb, &["put"])
                                && first.mention.subject.is_empty()
                                && own.setting.iter().any(|place| first.mention.setting.contains(place))
                            || is_beside
                            || is_more_of_it
                            || own.is_state() && self.asked.is_total)
                }
                false => {
                    let is_gone = is_in(&own.verb, &DIRECTED)
                        || own.thing.is_part
                        || own.is_negated
                        || ["off", "away", "out"].contains(&&*own.particle)
                        || own.verb == "cost";
                    is_gone || is_left && rest.iter().all(|other| !other.0) || is_beside
                }
            }
        };
        let is_passive_gift = |own: &Mention| {
            lexicon::is(&own.verb, "give")
                && self.story.clause_of(own.at).until(own.at).has("@be give|hand|send|award|lend")
        };
        let is_whole_story =
            !self.draft.question.has("end of|of the? _") || rest.len() < 2 || self.asked.setting.is_empty();
        rest.iter().all(is_plain)
            && is_whole_story
            && !terms.iter().any(|own| !own.0 && is_passive_gift(&own.1.mention))
    }

    /// A sum that has an unknown in it, and is equal to an amount that is stated.
    fn closes(&self, terms: &[(bool, &Entry)]) -> bool {
        let stated: Vec<&Mention> =
            terms.iter().filter(|own| own.1.origin == Origin::Stated).map(|own| &own.1.mention).collect();
        let is_alike = |own: &&Mention| {
            own.thing.unit == stated[0].thing.unit
                && (own.has_like_verb(stated[0]) || own.is_state() && stated[0].is_state())
        };
        let are_parts = terms.iter().all(|own| own.0)
            && stated.iter().all(is_alike)
            && (stated.len() < 2 || !self.asked.is_negated);
        let has_outsider = stated.iter().any(|own| {
            !own.is_state()
                && !own.subject.is_empty()
                && self.asked.subject.len() == 1
                && self.asked.is_state()
                && own.subject != self.asked.subject
                && own.receiver.is_empty()
                && !own.is_further
        });
        let is_directed = terms[1..].iter().all(|own| {
            own.1.origin != Origin::Stated
                || is_in(&own.1.mention.verb, &DIRECTED)
                || own.1.mention.is_further
                || own.1.mention.thing.is_part
                || own.1.mention.is_state()
        });
        let has_a_start = self.entries.iter().any(|own| own.mention.is_state() && own.mention.time == Time::End);
        (are_parts || is_directed && has_a_start || terms.len() == 2) && !has_outsider
    }
}
