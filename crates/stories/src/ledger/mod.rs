//! Arithmetic stories: amounts that change, combine, compare and come in equal groups.
//!
//! Each number becomes an entry, with all that its clause says of it. Comparisons, rates, totals and later amounts link
//! the entries by equations, and the question picks out some of them. The reading stands if those equations fix one
//! answer that makes sense, and if there is a reason why each of the other numbers does not matter.

mod changes;
mod compared;
mod entry;
mod facts;
mod mention;
mod parts;
mod query;
mod rates;
mod result;
mod thing;
mod warrant;

use longhand_syntax::{Expr, Sentence, Unit, integer, quoting, say, variable};

use self::entry::{Entry, Origin, Slot, Term, is_outdone};
use self::facts::Fact;
use self::mention::{Mention, Time};
use self::query::{Form, Query};
pub use self::thing::Thing;
use crate::draft::Draft;
use crate::set_up::{SetUp, Whole};
use crate::text::{Story, lexicon};

/// A story with more is seldom read rightly.
const MOST_NUMBERS: usize = 8;

struct Ledger<'a> {
    story: &'a Story,
    draft: Draft<'a>,
    asked: Mention,
    entries: Vec<Entry>,
    /// Each unknown's letter, its entry, and what it means if that is more than its entry says.
    unknowns: Vec<(Expr, usize, Option<Sentence>)>,
    links: Vec<[Term; 2]>,
    /// The entries that the question has been seen not to be about.
    set_aside: Vec<usize>,
    /// The rates that have been applied, and what they were for each of.
    spent: Vec<usize>,
    counted: Vec<Thing>,
    /// The places of the numbers of comparisons.
    compared: Vec<usize>,
    has_rates: bool,
    /// Whether the question is about each one of something, and the rates for that have been taken as plain amounts.
    is_for_each: bool,
    guesses_gain: bool,
    whole_number: Option<Whole>,
    reason: Option<Sentence>,
}

pub fn read(draft: Draft<'_>) -> Option<SetUp> {
    (draft.unused().len() <= MOST_NUMBERS
        && !draft
            .story
            .has("<maths>|<clock> / or ~ # / # : # / # # / the|a|an # _ <verb>|and|.|, / for every|each # / by how / linear|linearly"))
    .then_some(())?;
    [false, true].into_iter().find_map(|guesses_gain| Ledger::read(draft.clone(), guesses_gain))
}

impl<'a> Ledger<'a> {
    fn read(draft: Draft<'a>, guesses_gain: bool) -> Option<SetUp> {
        let (story, mut query) = (draft.story, Query::read(draft.question)?);
        let facts = facts::facts(story, draft.question, &mut query);
        let has_rates = query.mention.per.is_some() || facts.iter().any(|own| own.mention.per.is_some());
        let mut ledger = Self {
            story,
            draft,
            asked: query.mention,
            entries: Vec::new(),
            unknowns: Vec::new(),
            links: Vec::new(),
            set_aside: Vec::new(),
            spent: Vec::new(),
            counted: Vec::new(),
            compared: Vec::new(),
            has_rates,
            is_for_each: false,
            guesses_gain,
            whole_number: None,
            reason: None,
        };
        ledger.enter(&facts)?;
        (ledger.is_plain() && ledger.has_only_known_relations()).then_some(())?;
        let answer = ledger.answer(&query.form);
        ledger.close_accounts();
        ledger.close_goals();
        ledger.finish(answer?)
    }

    fn enter(&mut self, facts: &[Fact]) -> Option<()> {
        let is_share = |own: &Fact| {
            let amount = self.story[own.mention.at].amount.as_ref();
            amount.is_some_and(|amount| {
                amount.is_percent || !amount.value.is_integer() && amount.unit.is_none() && own.mention.thing.is_part
            })
        };
        let (shares, plain): (Vec<&Fact>, Vec<&Fact>) =
            facts.iter().filter(|own| own.comparison.is_none()).partition(|own| is_share(own));
        // "Some" is an unknown only where an amount that is stated could fix it.
        let can_be_fixed = |own: &Fact| {
            let fixes = |other: &&Fact| {
                other.mention.time == Time::End
                    || other.mention.is_total
                    || other.mention.is_state() && other.mention.at > own.mention.at
            };
            plain.iter().any(|other| other.origin == Origin::Stated && other.mention.per.is_none() && fixes(other))
                && !self.has_rates
        };
        // It may also only introduce an amount that is stated later.
        let is_told_later = |own: &Mention| {
            let has_end = plain.iter().any(|other| other.mention.time == Time::End);
            let is_it = |other: &Mention| {
                other.at > own.at
                    && other.has_same_verb(own)
                    && other.thing.is_like(&own.thing)
                    && other.subject == own.subject
                    && !other.is_further
            };
            !has_end
                && plain.iter().any(|other| {
                    other.origin == Origin::Stated && is_it(&other.mention) && (own.is_goal || !other.mention.is_total)
                })
        };
        let is_kept = |own: &&Fact| match own.origin {
            Origin::Vague => can_be_fixed(own) && !is_told_later(&own.mention),
            origin => origin != Origin::Rest || !self.has_rates,
        };
        let kept: Vec<&Fact> = plain.iter().copied().filter(is_kept).collect();
        self.draft.pass_over(self.story.all().numbers().filter(|at| facts::is_repeated(self.story, *at)));
        self.entries = kept
            .iter()
            .map(|own| Entry {
                mention: own.mention.clone(),
                term: Term { expr: integer(1), keys: vec![own.mention.at] },
                origin: own.origin,
            })
            .collect();
        for at in 0..self.entries.len() {
            let (place, unit) = (self.entries[at].mention.at, self.unit_of(&self.entries[at].mention.thing));
            self.entries[at].term.expr = match &self.story[place].amount {
                _ if self.entries[at].origin != Origin::Stated => self.new_letter(at),
                Some(amount)
                    if amount.value < 0.into() && !self.may_be_negative()
                        || amount.value > 0.into()
                            && amount.value < 1.into()
                            && amount.unit.is_none()
                            && !self.story[place + 1].is("_|of")
                        || self.story[place + 1].is_verb && !amount.value.is_integer() && amount.unit.is_none() =>
                {
                    return None;
                }
                Some(amount) => self.draft.converted(&amount.written, &self.entries[at].mention.thing.unit, &unit)?,
                None => self.draft.converted(&integer(1), &self.entries[at].mention.thing.unit, &unit)?,
            };
        }
        self.draft.pass_over(facts.iter().filter(|own| own.origin == Origin::Rest).map(|own| own.mention.at));
        self.widen_the_question();
        self.value_coins();
        for own in facts {
            if let Some(comparison) = &own.comparison {
                self.add_comparison(&own.mention, comparison)?;
            }
        }
        shares.iter().try_for_each(|own| own.mention.thing.is_part.then(|| self.add_share(&own.mention))?)?;
        self.multiply_out();
        Some(())
    }

    /// Whether the question asks for nothing that the story has not spoken of, and no rate is of a thing to itself.
    fn is_plain(&self) -> bool {
        let told = self.story.all().until(self.draft.question.start).keywords();
        let is_told =
            |word: &String| told.contains(word) || self.entries.iter().any(|own| own.mention.tags().contains(word));
        let is_other_count = self
            .asked
            .thing
            .counted
            .iter()
            .any(|noun| ["leg", "wheel", "eye", "way", "pair", "outfit"].contains(&&**noun) && !is_told(noun));
        let is_circular = |own: &Entry| own.mention.per.as_ref().is_some_and(|per| per.is_like(&own.mention.thing));
        // Several rates for one count are as likely to follow one another as to apply together.
        let rates = || self.entries.iter().filter_map(|own| Some((own.mention.per.as_ref()?, &own.mention)));
        let is_one_of_many = |(per, own): (&Thing, &Mention)| {
            rates().filter(|(other, rival)| other.is_like(per) && rival.thing.is_like(&own.thing)).count() > 2
        };
        !is_other_count
            && !self.entries.iter().any(is_circular)
            && !rates().any(is_one_of_many)
            && !self.story.has("$ off")
    }

    /// A word such as "instruments" that no number counts may be a word for all that are listed together.
    fn widen_the_question(&mut self) {
        let asked = self.asked.clone();
        let Some(first) = self.entries.first().map(|own| own.mention.clone()) else { return };
        let is_listed = |own: &Entry| {
            own.origin == Origin::Stated
                && own.mention.thing.unit.is_none()
                && self.story.clause_of(first.at).contains(own.mention.at)
        };
        let is_new = asked.thing.unit.is_none()
            && !self
                .story
                .all()
                .until(self.draft.question.start)
                .keywords()
                .iter()
                .any(|word| asked.thing.counted.contains(word));
        if is_new
            && !self.has_rates
            && self.entries.iter().all(is_listed)
            && !self.draft.question.has("can|could")
            && self.entries.len() > 1
            && !asked.thing.counted.iter().any(|noun| thing::is_a_class(noun))
            && !self.entries.iter().any(|own| self.are_alike(&own.mention.thing, &asked.thing))
        {
            self.asked.thing.counted.push("thing".into());
        }
    }

    fn answer(&mut self, form: &Form<'_>) -> Option<Term> {
        let asked = self.asked.clone();
        let plain = Mention { per: None, ..asked.clone() };
        self.close_whole(&plain);
        match form {
            Form::Compared { other, is_more } => {
                let other = self.other_side(&plain, *other);
                if *is_more { self.difference(&plain, &other) } else { self.difference(&other, &plain) }
            }
            Form::Gap(sides) => self.gap(&plain).or_else(|| {
                let [first, second] =
                    (*sides)?.map(|words| Mention { setting: words.keywords(), is_total: true, ..plain.clone() });
                let [first, second] = [first, second].map(|own| {
                    let group = self.group(&own);
                    let [only] = self.narrow(group, &own, &Slot::ALL)[..] else { return None };
                    Some(self.entries[only].term.clone())
                });
                compared::larger_less_smaller(&first?, &second?)
            }),
            Form::Shortfall => self.remainder(true).or_else(|| self.shortfall(&plain)),
            Form::Amount if asked.per.is_some() && !self.is_for_each => {
                self.remainder(false).filter(|_| asked.is_left).or_else(|| self.divide())
            }
            Form::Amount => {
                self.remainder(false).or_else(|| self.clone_and(Self::divide)).or_else(|| self.amount(&plain))
            }
        }
    }

    /// Tries something, and leaves nothing set aside if it fails.
    fn clone_and(&mut self, attempt: fn(&mut Self) -> Option<Term>) -> Option<Term> {
        let (set_aside, spent) = (self.set_aside.clone(), self.spent.clone());
        attempt(self).or_else(|| {
            (self.set_aside, self.spent) = (set_aside, spent);
            None
        })
    }

    /// The quantity that a mention with no number means.
    fn amount(&mut self, wanted: &Mention) -> Option<Term> {
        if wanted.is_goal && (wanted.is_left || wanted.time == Time::End) {
            return self.shortfall(wanted);
        }
        if wanted.thing.unit.is_money() && self.draft.question.has("much change") {
            return self.change(wanted);
        }
        let is_partitioned = self
            .entries
            .iter()
            .any(|own| own.mention.thing.is_part && own.mention.is_state() && own.mention.time != Time::End);
        if let Some(part) =
            (!wanted.is_left || wanted.is_negated || is_partitioned).then(|| self.missing_part(wanted)).flatten()
        {
            return Some(part);
        }
        (!wanted.is_negated).then_some(())?;
        if wanted.is_state() || wanted.is_left || wanted.time == Time::End {
            self.state(wanted)
        } else {
            self.events(wanted)
        }
    }

    fn state(&mut self, wanted: &Mention) -> Option<Term> {
        let account = self.account(wanted);
        if wanted.time == Time::Start && (!account.end.is_empty() || account.changes.is_empty()) {
            let start = if account.start.is_empty() {
                vec![self.add_unknown(Mention { verb: "have".into(), ..wanted.clone() }, Origin::Asked)]
            } else {
                account.start
            };
            return self.sum(&start);
        }
        if !account.end.is_empty() {
            self.set_aside.extend(account.start.iter().chain(&account.changes));
            let end = self.narrow(account.end, wanted, &Slot::ALL);
            let is_one_time = end.iter().all(|at| {
                self.story.sentence_of(self.entries[end[0]].mention.at).contains(self.entries[*at].mention.at)
            });
            return self.sum(&end).filter(|_| is_one_time && (wanted.time == Time::End || !wanted.is_past));
        }
        if account.changes.is_empty() {
            let parts = self.narrow(account.start, wanted, &Slot::ALL);
            return self.sum_for(&parts, wanted).filter(|_| !wanted.is_left || parts.len() == 1);
        }
        // "How many are in the series" is not changed by reading some of them.
        let is_only_used = |at: &usize| {
            !["take", "make", "give", "lose", "put"]
                .iter()
                .any(|class| lexicon::is(&self.entries[*at].mention.verb, class))
        };
        if wanted.time == Time::Untold
            && !account.start.is_empty()
            && account.changes.iter().all(|at| is_only_used(at) && self.entries[*at].mention.thing.is_part)
        {
            self.set_aside.extend(&account.changes);
            return self.sum(&account.start);
        }
        if account.start.is_empty() {
            self.sum_for(&account.changes, wanted)?;
        }
        (wanted.time != Time::Start).then(|| self.balance(&account))?
    }

    /// How many were eaten, sold or the like.
    fn events(&mut self, wanted: &Mention) -> Option<Term> {
        let group = self.group(wanted);
        let mention = |at: &usize| &self.entries[*at].mention;
        let is_listed =
            |at: &usize| wanted.setting.contains(&mention(at).verb) && self.draft.question.has("or|and <verb>");
        let with = |test: fn(&Mention, &Mention) -> bool| -> Vec<usize> {
            group.iter().copied().filter(|at| test(mention(at), wanted) || is_listed(at)).collect()
        };
        let has_ended = group
            .iter()
            .any(|at| (mention(at).is_state() || mention(at).is_goal) && mention(at).time == Time::End)
            || group.iter().filter(|at| mention(at).is_state()).count() > 1
                && group.iter().any(|at| self.entries[*at].origin == Origin::Vague)
            || matches!(&group[..], [first, second] if mention(first).verb == "have" && mention(second).verb == "have" && mention(first).subject == mention(second).subject && !wanted.is_total && ["lose", "make", "give"].iter().any(|class| lexicon::is(&wanted.verb, class)));
        let same = with(Mention::has_like_verb);
        if has_ended {
            let vague: Vec<usize> = group
                .iter()
                .copied()
                .filter(|at| self.entries[*at].origin == Origin::Vague && !mention(at).is_state())
                .collect();
            let own = vague
                .iter()
                .find(|at| same.contains(at))
                .or(vague.first().filter(|_| vague.len() == 1 && same.is_empty()))
                .copied();
            let is_stated = self
                .narrow(same.clone(), wanted, &Slot::ALL)
                .iter()
                .any(|at| self.entries[*at].origin == Origin::Stated);
            let is_new = |word: &String| !self.entries.iter().any(|own| own.mention.tags().contains(word));
            if own.is_some() || !is_stated || same.len() == 1 && wanted.setting.iter().any(is_new) {
                let place = group.iter().map(|at| self.entries[*at].mention.at).max()?;
                let own = own.unwrap_or_else(|| {
                    self.add_unknown(Mention { at: place.saturating_sub(1), ..wanted.clone() }, Origin::Asked)
                });
                return Some(self.entries[own].term.clone());
            }
        }
        let mention = |at: &usize| &self.entries[*at].mention;
        let is_loss = |at: &usize| {
            ["lose", "give"].iter().any(|class| lexicon::is(&mention(at).verb, class))
                || mention(at).is_negated
                || mention(at).thing.is_part
        };
        (!group.is_empty()).then_some(())?;
        let is_parallel = group.iter().all(|at| {
            mention(at).has_like_verb(mention(&group[0])) || mention(at).is_state() && mention(&group[0]).is_state()
        });
        let is_one_way = group.iter().all(is_loss) || !group.iter().any(is_loss);
        let has_own_meaning = ["lose", "give", "want"].iter().any(|class| lexicon::is(&wanted.verb, class))
            && !group.iter().all(is_loss)
            || wanted.verb == "save";
        let is_money = wanted.thing.unit.is_money();
        let is_new_verb = same.is_empty()
            && !["take", "make", "give", "lose", "put", "want"].iter().any(|class| lexicon::is(&wanted.verb, class));
        let is_parallel = is_parallel || is_new_verb && group[1..].iter().all(|at| mention(at).is_further);
        let adds_up = is_one_way
            && (!is_money
                || is_parallel
                || group.iter().all(|at| lexicon::is(&mention(at).verb, "paying") || mention(at).verb == "be"))
            && (wanted.is_total || is_parallel && !has_own_meaning)
            && (same.len() < 2 || wanted.is_total && !group.iter().any(|at| mention(at).is_state()));
        let is_other = |at: &usize| {
            mention(at).is_state()
                && (!is_money || mention(at).verb == "have")
                && mention(at).time != Time::End
                && self.entries[*at].origin == Origin::Stated
                || !mention(at).is_state() && is_loss(at) != same.iter().all(is_loss)
        };
        let (chosen, others): (Vec<usize>, Vec<usize>) = group.iter().partition(|at| same.contains(at) || adds_up);
        let others: Vec<usize> = others
            .into_iter()
            .filter(|at| is_other(at) || !wanted.is_total && !mention(at).is_state() || mention(at).time == Time::End)
            .collect();
        self.set_aside.extend(others);
        let chosen = self.narrow(chosen, wanted, &Slot::ALL);
        self.sum_for(&chosen, wanted)
    }

    /// What is handed over, less what things cost.
    fn change(&mut self, wanted: &Mention) -> Option<Term> {
        let is_handed = |own: &Mention| {
            ["give", "hand", "have"].contains(&&*own.verb)
                || self.story.run(own.at.saturating_sub(2)..own.at).has("with")
        };
        let group = self.group(wanted);
        let terms: Vec<(bool, Term)> =
            group.iter().map(|at| (is_handed(&self.entries[*at].mention), self.entries[*at].term.clone())).collect();
        (terms.iter().filter(|own| own.0).count() == 1).then(|| Term::total(terms))?
    }

    fn are_alike(&self, first: &Thing, second: &Thing) -> bool {
        first.is_like(second) || !self.has_rates && first.may_stand_for(second)
    }

    /// The plain entries that count the same things as a mention.
    fn group(&mut self, wanted: &Mention) -> Vec<usize> {
        let is_alike = |at: &usize| {
            self.entries[*at].mention.per.is_none() && self.are_alike(&self.entries[*at].mention.thing, &wanted.thing)
        };
        let mut alike: Vec<usize> = (0..self.entries.len()).filter(is_alike).collect();
        let is_the_same = |at: &usize| self.entries[*at].mention.thing.is_like(&wanted.thing);
        if alike.iter().filter(|at| is_the_same(at)).count() > 1 {
            alike.retain(|at| is_the_same(at) || self.entries[*at].mention.thing.is_part);
        }
        // What holds the items is not one of them.
        alike.retain(|at| {
            !self.counted.iter().any(|per| per.is_like(&self.entries[*at].mention.thing))
                || wanted.thing.counted.iter().all(|noun| !lexicon::is(noun, "anything"))
        });
        self.narrow(alike, wanted, &[Slot::Thing])
    }

    /// Sets aside those that fit a mention less well than others do.
    fn narrow(&mut self, mut entries: Vec<usize>, wanted: &Mention, slots: &[Slot]) -> Vec<usize> {
        for slot in slots {
            let all: Vec<&Mention> = entries.iter().map(|at| &self.entries[*at].mention).collect();
            let (outdone, kept): (Vec<usize>, Vec<usize>) =
                entries.iter().partition(|at| is_outdone(&self.entries[**at].mention, &all, wanted, *slot));
            self.set_aside.extend(outdone);
            entries = kept;
        }
        entries
    }

    fn sum(&self, entries: &[usize]) -> Option<Term> {
        Term::total(entries.iter().map(|at| (true, self.entries[*at].term.clone())).collect())
    }

    /// The same, unless the question singles out something that none of them is, or one of them takes in another.
    fn sum_for(&self, entries: &[usize], wanted: &Mention) -> Option<Term> {
        let mentions = || entries.iter().map(|at| &self.entries[*at].mention);
        let has = |word: &String| mentions().any(|own| own.tags().contains(word));
        let is_a_pointer =
            |word: &&String| ["ordinal", "weekday", "month"].iter().any(|class| lexicon::is(word, class));
        let points_elsewhere = wanted.tags().iter().filter(is_a_pointer).any(|word| !has(word));
        let has_subjects = mentions().all(|own| !own.subject.is_empty()) && !wanted.subject.is_empty();
        let is_someone_else = has_subjects
            && wanted.subject.len() == 1
            && !wanted.subject.iter().any(has)
            && mentions().any(|own| own.subject != self.entries[entries[0]].mention.subject);
        let is_compared = |at: &usize| {
            self.links.iter().any(|link| link.iter().any(|side| side.expr == self.entries[*at].term.expr))
                && !self.has_rates
        };
        let is_joint = wanted.is_total || self.draft.question.has("they|and") || wanted.thing.counted.len() > 1;
        let has_whole = mentions().any(|own| own.is_total) && !mentions().all(|own| own.is_total)
            || mentions().any(|own| own.thing.is_part && own.is_state());
        let is_sizes = mentions().any(|own| own.setting.iter().any(|word| word == "wide"));
        let is_doubtful = has_whole
            || is_sizes
            || !wanted.is_total && (points_elsewhere || is_someone_else)
            || !is_joint && entries.iter().any(is_compared) && !self.draft.question.has("are there");
        self.sum(entries).filter(|_| entries.len() == 1 || !is_doubtful)
    }

    /// The one unit that all quantities of this sort are worked in: the question's, or else the story's smallest.
    fn unit_of(&self, thing: &Thing) -> Unit {
        let alike = self
            .entries
            .iter()
            .map(|own| &own.mention.thing.unit)
            .filter(|unit| !unit.is_none() && unit.is_like(&thing.unit));
        let usual = if thing.unit.is_money() {
            alike.max_by_key(|unit| unit.size())
        } else {
            alike.min_by_key(|unit| unit.size())
        };
        Some(&self.asked.thing.unit).filter(|unit| unit.is_like(&thing.unit)).or(usual).unwrap_or(&thing.unit).clone()
    }

    fn new_letter(&mut self, entry: usize) -> Expr {
        let letter = variable(&format!("x_{}", self.unknowns.len()));
        self.unknowns.push((letter.clone(), entry, None));
        letter
    }

    fn add_unknown(&mut self, mention: Mention, origin: Origin) -> usize {
        let term = Term { expr: self.new_letter(self.entries.len()), keys: Vec::new() };
        self.entries.push(Entry { mention, term, origin });
        self.entries.len() - 1
    }

    fn name(&mut self, entry: usize, meaning: Sentence) {
        self.unknowns.iter_mut().filter(|own| own.1 == entry).for_each(|own| own.2 = Some(meaning.clone()));
    }

    /// "Number of pens", "amount of money".
    fn amount_of(&self, entry: usize) -> Sentence {
        let thing = &self.entries[entry].mention.thing;
        match thing.unit.is_money() {
            true => say!("amount of money"),
            false => quoting!("number of {things}", things = thing.name),
        }
    }

    fn link(&mut self, left: Term, right: Term) {
        self.links.push([left, right]);
    }
}
