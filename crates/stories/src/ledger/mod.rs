//! Arithmetic stories: amounts that change, combine, compare and come in equal groups.
//!
//! Each number becomes an entry, with all that its clause says of it. Comparisons, rates, totals and later amounts link
//! the entries by equations, and the question picks out some of them. The reading stands if those equations fix one
//! answer that makes sense, and if there is a reason why each of the other numbers does not matter. Then
//! `warrant` refuses a sum that no words call for, and `doubts` decides whether the reading is sure enough to answer.

mod answering;
mod changes;
mod choosing;
mod compared;
mod doubts;
mod entering;
mod entry;
mod facts;
mod mention;
mod parts;
mod query;
mod rates;
mod result;
mod thing;
mod warrant;

use longhand_syntax::{Expr, Sentence, Unit, quoting, say, variable};

use self::entry::{Entry, Origin, Term};
use self::mention::Mention;
use self::query::Query;
pub use self::thing::Thing;
use crate::draft::Draft;
use crate::set_up::{SetUp, Whole};
use crate::text::{Run, Story};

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
    // The number of "a 200-page book" describes it, but "each of the 6 tables" and "a $20 bill" are amounts.
    let describes = |found: Run<'_>| !draft.story.before(found.start).is("of") && !found.has("$ bill|note");
    let is_unread =
        draft.story.has("<maths>|<clock> / or ~ # / # : # / # # / for every|each # / by how / linear|linearly")
            || draft.story.all().find_all("the|a|an # _ <verb>|and|.|,").any(describes);
    (draft.unused().len() <= MOST_NUMBERS && !is_unread).then_some(())?;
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
