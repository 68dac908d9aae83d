//! Whether the words plainly call for each plus and minus of a sum. Where the ledger weighs the likelier sign, this
//! knows only the certain cases, and any other term is a doubt.

use longhand_syntax::{Expr, Op};

use crate::ledger::Ledger;
use crate::ledger::entry::{Entry, Origin, Term};
use crate::ledger::mention::{Mention, Time};
use crate::ledger::thing::takes_in;
use crate::text::{Run, lexicon};

type Terms<'a> = [(bool, &'a Entry)];

/// What a sum is for.
#[derive(Clone, Copy, PartialEq)]
enum Purpose {
    Answer,
    /// It has the unknown in it, and equals an amount that is stated.
    Closed,
    /// It is multiplied or shared out.
    Inner,
}

fn is_in(own: &Mention, classes: &str) -> bool {
    classes.split(' ').any(|class| lexicon::is(&own.verb, class))
}

fn is_a_container(own: &Mention) -> bool {
    own.thing.counted.iter().any(|noun| lexicon::is(noun, "container"))
}

impl<'a> Ledger<'a> {
    /// The first sum whose signs are not plain.
    pub(super) fn unsure_sum(&self, link: &[Term; 2]) -> Option<Run<'a>> {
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

    fn is_plain_sum(&self, terms: &Terms<'_>, purpose: Purpose) -> bool {
        let adds = terms.iter().all(|own| own.0);
        // "8 bundles of roses" and "12 roses" are not counted alike.
        let holds_another = |own: &Mention| {
            terms.iter().any(|other| {
                !own.thing.is_like(&other.1.mention.thing)
                    && own.thing.contents.iter().any(|noun| other.1.mention.thing.counted.contains(noun))
            })
        };
        if terms.iter().any(|own| {
            own.1.origin == Origin::Stated && holds_another(&own.1.mention) && is_a_container(&own.1.mention)
        }) {
            return false;
        }
        match purpose {
            Purpose::Answer if adds => {
                self.are_parallel(terms) && self.are_all_asked(terms) && self.is_asked_to_add(terms)
                    || self.is_asked_stock(terms)
            }
            Purpose::Answer => self.is_gap(terms) || self.is_shortfall(terms) || self.is_asked_stock(terms),
            Purpose::Closed => adds && self.are_parts(terms) || self.is_stock(terms),
            Purpose::Inner => {
                adds && self.are_parallel(terms) && self.are_in_one_sentence(terms)
                    || self.is_stock(terms)
                    || self.is_used_up(terms)
            }
        }
    }

    fn is_joint(&self) -> bool {
        self.asked.is_total
            || self.asked.thing.counted.len() > 1
            || self.draft.question.has("total|altogether|together|combined|both|and|all|totaled")
    }

    /// Adding is what the ledger falls back on, so it takes a word such as "altogether", or else a plain list.
    fn is_asked_to_add(&self, terms: &Terms<'_>) -> bool {
        let is_an_item = |own: &(bool, &Entry)| own.1.origin == Origin::Stated || own.1.mention.verb == "pay";
        let is_listed = |pair: &[(bool, &Entry)]| {
            let [first, second] = [pair[0].1.mention.at, pair[1].1.mention.at];
            self.story.run(first.min(second)..first.max(second)).has("and|,|plus")
        };
        self.is_joint()
            || self.are_in_one_sentence(terms) && terms.iter().all(is_an_item) && terms.windows(2).all(is_listed)
    }

    fn are_in_one_sentence(&self, terms: &Terms<'_>) -> bool {
        let sentence = self.story.sentence_of(terms[0].1.mention.at);
        terms.iter().all(|own| sentence.contains(own.1.mention.at))
    }

    /// The same thing is done with each, or each is simply there.
    fn are_parallel(&self, terms: &Terms<'_>) -> bool {
        let first = &terms[0].1.mention;
        let is_paid =
            |own: &Mention| own.thing.unit.is_money() && ["pay", "spend", "cost", "be", "charge"].contains(&&*own.verb);
        let is_alike = |own: &Mention| {
            own.has_like_verb(first)
                || own.is_state() && first.is_state()
                || is_paid(own) && is_paid(first)
                || is_in(own, "take make") && is_in(first, "take make") && (self.is_joint() || self.asked.is_state())
        };
        terms.iter().map(|own| &own.1.mention).all(|own| {
            is_alike(own)
                && own.is_negated == first.is_negated
                && own.is_goal == first.is_goal
                && !own.is_total
                && (own.time == Time::End) == (first.time == Time::End)
        })
    }

    /// Nothing in the question picks out only some of them.
    fn are_all_asked(&self, terms: &Terms<'_>) -> bool {
        let (asked, question) = (&self.asked, self.draft.question);
        let mentions = || terms.iter().map(|own| &own.1.mention);
        let has = |own: &Mention, word: &String| own.verb == *word || own.tags().iter().any(|tag| takes_in(word, tag));
        let has_own_word = |own: &Mention, word: &String| {
            let is_its_alone = |tag: &String| mentions().all(|other| !has(other, word) || !other.tags().contains(tag));
            own.tags().iter().any(is_its_alone)
                || self.story.clause_of(own.at).tokens().any(|own| own.text.ends_with("ing"))
        };
        let is_passed_over = |own: &Mention| {
            let words = question.keywords();
            let lacks =
                |word: &String| !has(own, word) && mentions().any(|other| has(other, word)) && has_own_word(own, word);
            let is_named = words.iter().any(|word| has(own, word) && !mentions().all(|other| has(other, word)));
            words.iter().any(lacks) && !(is_named && question.has("and|or"))
        };
        // Two weights or heights of one thing are seldom its parts.
        let are_sizes =
            mentions().all(|own| !own.thing.unit.is_none() && ["be", "weigh", "measure", ""].contains(&&*own.verb));
        let is_held = |own: &Mention| own.is_state() || is_in(own, "take make") || question.has("they");
        let is_the_act = mentions().all(|own| own.has_like_verb(asked) || asked.is_state() && is_held(own));
        let is_paid = asked.thing.unit.is_money() && ["pay", "spend", "cost"].contains(&&*asked.verb);
        let has_part = mentions().any(|own| own.thing.is_part) && !mentions().all(|own| own.thing.is_part);
        (self.is_joint()
            || (is_the_act || is_paid)
                && !question.has("other|another")
                && !are_sizes
                && !self.may_start_with_the_whole(terms))
            && !has_part
            && !mentions().any(is_passed_over)
    }

    /// "There are 30 pupils. 12 pupils are boys."
    fn may_start_with_the_whole(&self, terms: &Terms<'_>) -> bool {
        let value = |own: &Mention| self.story[own.at].amount.as_ref().map(|amount| &amount.value);
        let first = &terms[0].1.mention;
        terms[1..].iter().map(|own| &own.1.mention).all(|own| {
            value(own) < value(first)
                && own.is_subject
                && !own.is_further
                && (!first.is_subject || first.setting.is_empty())
        })
    }

    /// The unknown is one part of a whole, and not one of those that are stated.
    fn are_parts(&self, terms: &Terms<'_>) -> bool {
        let asked = self.draft.question.keywords();
        let stated = || terms.iter().filter(|own| own.1.origin == Origin::Stated).map(|own| &own.1.mention);
        let is_asked = |own: &Mention| {
            let is_its_alone = |word: &&String| {
                self.entries
                    .iter()
                    .filter(|other| other.origin == Origin::Stated && other.mention.tags().contains(word))
                    .count()
                    == 1
            };
            let own_words: Vec<String> = own.tags().iter().filter(is_its_alone).cloned().collect();
            !own_words.is_empty() && own_words.iter().all(|word| asked.contains(word))
        };
        let first = stated().next();
        let is_alike =
            |own: &Mention| first.is_some_and(|first| own.has_like_verb(first) || own.is_state() && first.is_state());
        stated().all(|own| is_alike(own) && (!is_asked(own) || own.is_negated != self.asked.is_negated))
    }

    /// "How many more ... than".
    fn is_gap(&self, terms: &Terms<'_>) -> bool {
        let question = self.draft.question;
        let names_both = question.has("than|difference / compared to|with") || terms.len() == 2 && !self.asked.is_goal;
        let is_told = |at: usize| self.story.all().until(question.start).has(&self.story[at].lemma);
        let other_side = question
            .after("than")
            .map_or(Vec::new(), |own| own.places().filter(|at| self.story[*at].is("<name>")).collect());
        question.has("@greater|@lesser|difference") && names_both && other_side.into_iter().all(is_told)
            || question.has("much change") && terms.iter().filter(|own| own.0).count() == 1
    }

    /// What is wanted, less what is done or in hand.
    fn is_shortfall(&self, terms: &Terms<'_>) -> bool {
        let question = self.draft.question;
        let is_asked = question.has("more|still|left|additional|remain|farther|further") && !question.has("than")
            || self.is_to_be_made_up(&self.asked);
        let is_goal = |own: &Mention| {
            own.is_goal
                || own.is_total
                || own.is_state()
                || own.verb == "cost"
                || own.setting.iter().any(|word| word == "distance")
        };
        is_asked
            && (self.asked.is_goal || question.has("can|until / left to"))
            && terms.iter().all(|(is_added, own)| if *is_added { is_goal(&own.mention) } else { !own.mention.is_goal })
    }

    /// What there was, less what is left.
    fn is_used_up(&self, terms: &Terms<'_>) -> bool {
        matches!(terms, [(true, _), (false, end)] if end.mention.is_left)
    }

    /// The question asks what there is by now, and asks it of whoever had the first amount.
    fn is_asked_stock(&self, terms: &Terms<'_>) -> bool {
        let (asked, first) = (&self.asked, &terms[0].1.mention);
        let is_only_an_actor = |name: &String| {
            !first.tags().contains(name) && terms[1..].iter().any(|own| own.1.mention.subject.contains(name))
        };
        let is_holder = asked.is_subject
            || !asked.subject.iter().any(is_only_an_actor)
            || first.subject.is_empty() && asked.is_left
            || self.is_joint();
        // "3 of them are cracked" takes none away, unless the question is what is left.
        let is_only_described = |own: &(bool, &Entry)| {
            !own.0
                && own.1.mention.is_subject
                && self.story.clause_of(own.1.mention.at).tokens().any(|word| word.text == "is" || word.text == "are")
        };
        let is_undated = !asked.is_left && asked.time != Time::End;
        // "After Saturday" may stop short of the last change.
        let stage = self.draft.question.after("after|before|by").map(|own| own.keywords()).unwrap_or_default();
        let is_cut_short = |word: &String| {
            let has = |own: &(bool, &Entry)| self.story.trail(own.1.mention.at).has(word);
            terms[1..].iter().any(has) && !has(&terms[0]) && !terms.last().is_some_and(has)
        };
        (!is_undated || asked.is_total || terms.len() == 2 && !terms.iter().any(is_only_described))
            && !stage.iter().any(is_cut_short)
            && (asked.is_state() || asked.is_left || asked.time == Time::End)
            && is_holder
            && self.is_stock(terms)
    }

    /// What somebody or some place has, and then changes to it.
    fn is_stock(&self, terms: &Terms<'_>) -> bool {
        let first = &terms[0].1.mention;
        let is_start = |(is_added, own): &&(bool, &Entry)| {
            *is_added
                && own.mention.is_state() == first.is_state()
                && (first.is_state() || own.mention.has_same_verb(first))
        };
        let (start, changes) = terms.split_at(terms.iter().take_while(is_start).count().max(1));
        let holders: Vec<&String> = start.iter().flat_map(|own| &own.1.mention.subject).collect();
        let is_inside = |own: &Mention| {
            own.receiver.iter().any(|name| holders.contains(&name))
                && own.subject.iter().any(|name| holders.contains(&name))
        };
        let is_only_change = |own: &Entry| own.origin != Origin::Stated && changes.len() == 1;
        // What it can hold is not what it has.
        let is_capacity = |own: &(bool, &Entry)| {
            self.story.clause_of(own.1.mention.at).has("can|could hold|carry|seat|fit|take / capacity / room for")
        };
        let are_listed = start[1..].iter().all(|own| !own.1.mention.is_subject || first.is_subject);
        !is_in(first, "lose give")
            && !start.iter().any(is_capacity)
            && are_listed
            && !changes.is_empty()
            && changes.iter().all(|(is_added, own)| {
                let sign = self.plain_sign(&own.mention, first);
                !is_inside(&own.mention) && (sign == Some(*is_added) || sign.is_none() && is_only_change(own))
            })
    }

    /// Whether a change adds to the stock that `first` begins, if its words leave no doubt.
    fn plain_sign(&self, own: &Mention, first: &Mention) -> Option<bool> {
        let is_left = self.asked.is_left || self.entries.iter().any(|own| own.mention.is_left);
        let is_holder = !own.is_subject
            && (own.subject == first.subject || own.subject.iter().any(|name| first.subject.contains(name)));
        let has_no_holder = first.subject.is_empty() || first.is_subject;
        let is_received = own.receiver.iter().any(|name| first.subject.contains(name) || name == "<them>");
        let goes_away = ["off", "away", "out"].contains(&&*own.particle);
        let is_same_place = own.setting.iter().any(|place| first.tags().contains(place));
        match () {
            () if own.is_goal && !is_left && !own.is_further => None,
            // What is planted or loaded has come from the stock, unless it is said to be more.
            () if own.subject == first.subject
                && ["plant", "load", "bring", "deposit"].contains(&&*own.verb)
                && first.is_state()
                && !own.is_further
                && !has_no_holder =>
            {
                None
            }
            () if own.particle == "back" && own.thing.is_part => None,
            () if own.verb == "cost" || own.is_negated => Some(false),
            () if is_in(own, "lose") => Some(false),
            // Whoever "gave him" some is seldom the one that the story is about.
            () if is_in(own, "give") && is_holder => (own.at > first.at && first.at < self.draft.question.start
                || !own.receiver.contains(&"<them>".into()))
            .then_some(false),
            () if is_in(own, "give") && (is_received || own.is_further) => Some(true),
            () if own.is_further => (!goes_away || own.is_subject).then_some(true).filter(|_| !goes_away || !is_left),
            () if goes_away || own.thing.is_part => Some(false),
            () if is_in(own, "take") && own.thing.unit.is_time() => None,
            () if is_in(own, "take") && is_holder && !has_no_holder => (!is_left || own.verb == "buy").then_some(true),
            () if is_in(own, "take") => Some(false),
            () if is_in(own, "make") && (is_holder || own.is_subject || has_no_holder || is_received) => Some(true),
            () if ["on", "in"].contains(&&*own.particle) && own.is_subject && !own.is_state() => Some(true),
            () if is_in(own, "put") && has_no_holder && is_same_place && !is_left => Some(true),
            () => (is_left && !is_in(own, "make")).then_some(false),
        }
    }
}
