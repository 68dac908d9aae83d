//! Quantities that are told by one another, and questions that compare two.

use longhand_algebra::normal::rational_value;
use longhand_syntax::{Sentence, minus, say, times};

use super::Ledger;
use super::entry::{Entry, Origin, Slot, Term};
use super::mention::{Mention, Time};
use super::thing::Thing;
use crate::comparison::Comparison;
use crate::text::Run;

impl Ledger<'_> {
    /// The other side of a comparison. It is like the first in all that its own words leave unsaid.
    pub fn other_side(&self, first: &Mention, words: Run<'_>) -> Mention {
        let mut other = Mention { at: words.start, is_total: false, is_further: false, ..first.clone() };
        let words = words.strip("what / those that|who? / that of / the number|amount of").unwrap_or(words);
        if words.has("<verb>") {
            let mut own = Mention::default();
            let verb = own.take_verb(words.up_to("@determiner|@possessive|on|in|at|from"));
            let subject = words.up_to("<verb>");
            if !subject.is_empty() {
                own.take_subject(subject);
            }
            if !self.story[verb].is("@do") && !own.verb.is_empty() {
                (other.is_left, other.time) =
                    (own.verb == "survive", if own.verb == "survive" { Time::End } else { Time::Untold });
                (other.verb, other.particle, other.is_negated) = (own.verb, own.particle, own.is_negated);
                other.setting.clear();
                other.receiver.clear();
            }
            let setting = words.from(verb + 1).keywords();
            if !setting.is_empty() {
                (other.setting, other.receiver) = (setting, Vec::new());
            }
            if !own.subject.is_empty() {
                self.put_in_its_slot(&mut other, own.subject, subject);
            }
        } else if words.starts("@preposition") {
            (other.setting, other.receiver) = (words.keywords(), Vec::new());
        } else if words.starts("he|she|him") {
            other.take_subject(words.until(words.start + 1));
        } else {
            let named = words.up_to("@preposition").strip("@determiner|@possessive?").unwrap_or(words);
            self.put_in_its_slot(&mut other, named.keywords(), words.from(named.start));
        }
        other
    }

    fn put_in_its_slot(&self, mention: &mut Mention, keywords: Vec<String>, words: Run<'_>) {
        let mut thing = Thing::read(words).0;
        if thing.may_stand_for(&mention.thing) && !thing.is_like(&mention.thing) {
            thing = Thing { words: [thing.words, mention.thing.counted.clone()].concat(), ..mention.thing.clone() };
        }
        let is_one = self.story.before(words.start).is("the") && !words.tokens().any(|own| own.is_plural());
        let fills = |slot: Slot| {
            !(slot == Slot::Thing && is_one)
                && self.entries.iter().any(|own| slot.of(&own.mention).iter().any(|word| keywords.contains(word)))
        };
        let is_a_name = words.starts("<name>") && !words.starts("@weekday|@month");
        let is_a_thing = !thing.is_blank()
            && (thing.is_like(&mention.thing)
                || fills(Slot::Thing)
                || !is_a_name && words.tokens().any(|own| own.is_plural()));
        match () {
            () if fills(Slot::Subject) && !fills(Slot::Thing)
                || is_a_name && !fills(Slot::Thing) && !fills(Slot::Setting) =>
            {
                // "The first" is short for "the first present".
                let is_short_for = |own: &&Mention| keywords.iter().all(|word| own.subject.contains(word));
                let in_full = self
                    .entries
                    .iter()
                    .map(|own| &own.mention)
                    .find(is_short_for)
                    .filter(|own| own.subject.iter().any(|word| mention.subject.contains(word)));
                mention.subject = in_full.map_or(keywords.clone(), |own| own.subject.clone());
            }
            () if is_a_thing && (fills(Slot::Thing) || !fills(Slot::Setting)) => mention.thing = thing,
            () if fills(Slot::Setting) || mention.subject.is_empty() => {
                (mention.setting, mention.receiver) = (keywords, Vec::new())
            }
            () => mention.subject = keywords,
        }
    }

    /// The entries that have all the words which tell this side from the other.
    fn entries_of_side(&mut self, side: &Mention, other: &Mention) -> Vec<usize> {
        let own_words = |first: &Mention, second: &Mention| -> Vec<String> {
            first.tags().into_iter().filter(|word| !second.tags().contains(word)).collect()
        };
        let (own, others) = (own_words(side, other), own_words(other, side));
        let (set_aside, group) = (self.set_aside.clone(), self.group(side));
        let found = group.into_iter().filter(|at| {
            let entry = &self.entries[*at].mention;
            let score = |words: &[String]| words.iter().filter(|word| entry.tags().contains(word)).count();
            (side.has_like_verb(other) || entry.has_like_verb(side))
                && (score(&own) > score(&others) || own.is_empty() && score(&others) == 0)
        });
        let found = found.collect();
        self.set_aside = set_aside;
        found
    }

    /// The quantity that a side of a stated comparison means. It is a new unknown if the story has no other word of it.
    fn side(&mut self, side: &Mention, other: &Mention) -> Option<Term> {
        let mut found = self.entries_of_side(side, other);
        let is_its_act = |at: &usize| {
            self.entries[*at].mention.has_like_verb(side) || side.is_state() && self.entries[*at].mention.is_state()
        };
        if found.len() > 1 {
            found.retain(is_its_act);
        }
        // What he had is not what he has after eating some.
        if side.is_past && side.is_state() && found.iter().all(|at| self.entries[*at].mention.time == Time::End) {
            found.clear();
        }
        match found[..] {
            [] => {
                let at = self.add_unknown(Mention { is_further: false, ..side.clone() }, Origin::Derived);
                Some(self.entries[at].term.clone())
            }
            [only] if (side.time == Time::End) == (self.entries[only].mention.time == Time::End) => {
                Some(self.entries[only].term.clone())
            }
            _ => None,
        }
    }

    pub fn add_comparison(&mut self, mention: &Mention, comparison: &Comparison) -> Option<()> {
        if comparison.is_open() {
            return self.compare_with_the_last(mention, comparison);
        }
        let [before, words] = comparison.sides(self.story);
        // In "16 more than he did", who is meant depends on more than the nearest name. Faster means fewer seconds.
        let is_timed = self.story.unit(comparison.at).is_time() && before.has("faster|slower");
        (!words.starts("he|she") && !is_timed
            || words.starts("he|she") && before.until(comparison.at).has("he|she|that|which"))
        .then_some(())?;
        // "She sold 40, which is 6 more than Tom" is said of the number before.
        let is_of_the_last = before.until(comparison.at).has("which|that|this @be")
            && (self.story.sentence_of(comparison.at).starts("that|this")
                || self.story.sentence_of(comparison.at).until(comparison.at).has("#"));
        let last =
            self.entries.iter().filter(|own| own.mention.at < comparison.at).max_by_key(|own| own.mention.at).cloned();
        let mention = if is_of_the_last { &last.as_ref()?.mention } else { mention };
        let other = self.other_side(mention, words);
        (mention.per.is_none() && (other.tags() != mention.tags() || !other.has_same_verb(mention))).then_some(())?;
        let told = if is_of_the_last { last.as_ref()?.term.clone() } else { self.side(mention, &other)? };
        let by = self.side(&other, mention)?;
        self.link_compared(told, by, mention, comparison)
    }

    /// With no "than", it is compared with the one amount like it that came before.
    fn compare_with_the_last(&mut self, mention: &Mention, comparison: &Comparison) -> Option<()> {
        let is_earlier = |own: &&Entry| own.mention.at < comparison.at && own.mention.thing.is_like(&mention.thing);
        let [last] = self.entries.iter().filter(is_earlier).collect::<Vec<_>>()[..] else { return None };
        let is_parallel =
            last.mention.has_like_verb(mention) && last.mention.tags() != mention.tags() && mention.time != Time::End;
        (is_parallel && last.mention.per.is_none() && mention.per.is_none()).then_some(())?;
        let (by, told) =
            (last.term.clone(), self.add_unknown(Mention { is_further: false, ..mention.clone() }, Origin::Derived));
        self.link_compared(self.entries[told].term.clone(), by, mention, comparison)
    }

    fn link_compared(&mut self, told: Term, by: Term, mention: &Mention, comparison: &Comparison) -> Option<()> {
        let unit = self.unit_of(&mention.thing);
        let expr = comparison.apply(&mut self.draft.clone(), &by.expr, &unit)?;
        self.draft.pass_over(comparison.cues.iter().copied());
        self.compared.extend(comparison.numbers());
        self.link(
            told,
            Term { expr, keys: [by.keys, comparison.numbers().collect(), comparison.cues.clone()].concat() },
        );
        Some(())
    }

    /// "Half of them" and "20% of the pears", which are taken of what there is by then.
    pub fn add_share(&mut self, mention: &Mention) -> Option<()> {
        let earlier: Vec<usize> =
            self.group(mention).into_iter().filter(|at| self.entries[*at].mention.at < mention.at).collect();
        let is_of_the_rest = self.story.all().from(mention.at).starts("# of the|@possessive? remaining|rest");
        let whole = match earlier[..] {
            [] => self.add_unknown(
                Mention {
                    time: Time::Start,
                    verb: "have".into(),
                    at: mention.at.saturating_sub(1),
                    thing: Thing { is_part: false, ..mention.thing.clone() },
                    ..mention.clone()
                },
                Origin::Derived,
            ),
            [first, ref others @ ..]
                if !is_of_the_rest && others.iter().all(|at| self.entries[*at].mention.thing.is_part) =>
            {
                first
            }
            _ => return None,
        };
        let share = Term { expr: self.draft.clone().rate(mention.at), keys: vec![mention.at] };
        let at = self.add_unknown(mention.clone(), Origin::Derived);
        self.name(
            at,
            say!(
                "{share} of the {things}",
                share = self.story.amount(mention.at).expr(),
                things = Sentence::verbatim(mention.thing.name.clone())
            ),
        );
        self.link(self.entries[at].term.clone(), share.join(&self.entries[whole].term, times));
        Some(())
    }

    /// How much more the first is than the second.
    pub fn difference(&mut self, first: &Mention, second: &Mention) -> Option<Term> {
        let is_told_apart = |ledger: &mut Self| {
            !ledger.entries_of_side(first, second).is_empty() && !ledger.entries_of_side(second, first).is_empty()
                || !first.has_like_verb(second)
        };
        if !is_told_apart(self) {
            return self.gap(first);
        }
        // "How many more books than films did you read" takes "watched" for "read".
        let [first, second] = [first, second].map(|own| {
            let acts: Vec<usize> =
                self.group(own).into_iter().filter(|at| !self.entries[*at].mention.is_state()).collect();
            match acts[..] {
                [only] if !own.is_state() && !own.is_goal && !own.is_left && !first.thing.is_like(&second.thing) => {
                    self.events(&Mention { verb: self.entries[only].mention.verb.clone(), ..own.clone() })
                }
                _ => self.amount(own),
            }
        });
        let (first, second) = (first?, second?);
        (first.expr != second.expr && !first.keys.iter().any(|key| second.keys.contains(key)))
            .then(|| first.join(&second, minus))
    }

    /// The gap between two that are stated, where they are the only two of their kind.
    pub fn gap(&mut self, wanted: &Mention) -> Option<Term> {
        let stated: Vec<usize> =
            (0..self.entries.len()).filter(|at| self.entries[*at].origin == Origin::Stated).collect();
        let [first, second] = (if stated.len() == 2 { stated } else { self.group(wanted) })[..] else { return None };
        let [first, second] = [first, second].map(|at| &self.entries[at]);
        let is_parallel =
            first.mention.has_like_verb(&second.mention) || first.mention.is_state() && second.mention.is_state();
        let is_comparable = first.mention.thing.unit.is_like(&second.mention.thing.unit)
            && first.mention.per.is_some() == second.mention.per.is_some();
        let is_spoken_of = |word: &String| {
            !crate::text::lexicon::is(word, "ordinal")
                || first.mention.tags().contains(word)
                || second.mention.tags().contains(word)
        };
        wanted.tags().iter().all(is_spoken_of).then_some(())?;
        (is_parallel
            && is_comparable
            && !second.mention.thing.is_part
            && !first.mention.is_total
            && !second.mention.is_total)
            .then_some(())?;
        larger_less_smaller(&first.term, &second.term)
    }
}

pub fn larger_less_smaller(first: &Term, second: &Term) -> Option<Term> {
    let is_larger = rational_value(&first.expr)? > rational_value(&second.expr)?;
    Some(if is_larger { first.join(second, minus) } else { second.join(first, minus) })
}
