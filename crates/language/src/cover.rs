//! Accounts for every token with the fewest phrases. No phrase comes before another: the longer reading wins.

use std::ops::Range;

use longhand_syntax::Source;

use crate::chart::{Capture, Chart, Match};
use crate::pattern::Slot;
use crate::phrasebook::{Ask, BOOK, Meaning};
use crate::tokens::{self, Sort};

const PHRASE_COST: usize = 8;
/// Of two readings, the one that takes notice of the words is safer.
const IDLE_PHRASE_COST: usize = 9;
const UNNAMED_METHOD_COST: usize = 10;
const LOOSE_MATHS_COST: usize = 12;
/// To pass over a clause is a last resort, and each word that some phrase knows is better left to that.
const CLAUSE_COST: usize = 100;
const CLAUSE_WORD_COST: usize = 11;
/// Maths that starts with a sign has probably lost its beginning to the phrase before it.
const BROKEN_MATHS_COST: usize = 120;
const UNKNOWN_COST: usize = 200;

#[derive(Clone)]
pub(crate) enum Role {
    Phrase(Meaning),
    /// Maths that is in no phrase.
    Maths,
    Mark(char),
    Unknown,
}

/// A piece of maths in the notation, and where its words or symbols stand in the text.
#[derive(Clone)]
pub(crate) struct Piece {
    pub notation: Source,
    pub bytes: Range<usize>,
    pub is_statement: bool,
}

#[derive(Clone)]
pub(crate) struct Item {
    pub role: Role,
    pub bytes: Range<usize>,
    pub maths: Vec<Piece>,
    pub letters: Vec<Piece>,
    pub count: Option<u64>,
}

impl Item {
    pub fn meaning(&self) -> Option<Meaning> {
        if let Role::Phrase(meaning) = self.role { Some(meaning) } else { None }
    }

    pub fn asks(&self) -> bool {
        matches!(self.meaning(), Some(Meaning::Ask(_) | Meaning::Condition(_)))
    }

    pub fn is_understood(&self) -> bool {
        !matches!(self.role, Role::Unknown | Role::Phrase(Meaning::Beyond))
    }

    pub fn ends_sentence(&self) -> bool {
        matches!(self.role, Role::Mark('.' | '?' | '!' | '\n'))
    }
}

pub(crate) fn items(source: &Source, bytes: Range<usize>) -> Vec<Item> {
    let mut items = covering(source, &Chart::new(&BOOK, source, tokens::split(source.text(), bytes)));
    reject_nested_asks(source, &mut items);
    items
}

/// "The domain of the inverse" is neither a domain nor an inverse of what is given, so the inner ask is not understood.
fn reject_nested_asks(source: &Source, items: &mut [Item]) {
    let mut outer: Option<(Ask, usize)> = None;
    for item in items {
        match item.meaning() {
            Some(Meaning::Ask(ask)) if !ask.is("vague") => {
                let is_nested = outer.is_some_and(|(outer, start)| {
                    let mut words = source.text()[start..item.bytes.start].split_whitespace().rev();
                    words.find(|word| !BOOK.is(word, "filler")) == Some("of")
                        && !ask.is("weak")
                        && (outer.id != ask.id || ask.is("of-function") || ask.is("integrand"))
                });
                item.role = if is_nested { Role::Unknown } else { item.role.clone() };
                outer = item.maths.is_empty().then_some((ask, item.bytes.start));
            }
            Some(Meaning::Nothing) => {}
            _ => outer = None,
        }
    }
}

pub(crate) fn covering(source: &Source, chart: &Chart<'_>) -> Vec<Item> {
    let count = chart.tokens.len();
    let nothing = |end: usize| Match { end, captures: Vec::new() };
    // For each token: the least cost of the rest, and the first item of that reading.
    let mut best = vec![(0, Role::Unknown, nothing(count)); count + 1];
    for at in (0..count).rev() {
        let token = &chart.tokens[at];
        let mut chosen = match token.sort {
            Sort::Mark => (best[at + 1].0, Role::Mark(token.spelling.chars().next().unwrap_or(' ')), nothing(at + 1)),
            _ => (UNKNOWN_COST + best[at + 1].0, Role::Unknown, nothing(at + 1)),
        };
        let mut consider = |cost: usize, role: Role, found: Match| {
            let total = cost + best[found.end].0;
            if found.end > at && (total, chosen.2.end) < (chosen.0, found.end) {
                chosen = (total, role, found);
            }
        };
        for phrase in chart
            .book
            .starting(&token.spelling, chart.starts_maths(at))
            .filter(|phrase| !matches!(phrase.meaning, Meaning::Maths(..)))
        {
            for mut found in chart.matches(phrase, at) {
                if phrase.meaning == Meaning::Aside {
                    found.end = end_of_aside(chart, at, found.end);
                }
                consider(cost(phrase.meaning, &found), Role::Phrase(phrase.meaning), found);
            }
        }
        for found in chart.fillings(Slot::Maths, at) {
            consider(
                if token.sort == Sort::Relation { BROKEN_MATHS_COST } else { LOOSE_MATHS_COST },
                Role::Maths,
                found,
            );
        }
        best[at] = chosen;
    }
    let starts = std::iter::successors(Some(0), |at| Some(best[*at].2.end)).take_while(|at| *at < count);
    let chosen = |at: usize| {
        let (_, role, found) = &best[at];
        let own = item(source, chart, at, role, found);
        match broken_beyond(chart, at..found.end, role) {
            Some(tokens) => Item { role: Role::Phrase(Meaning::Beyond), bytes: chart.bytes_of(tokens), ..own },
            None => own,
        }
    };
    starts.map(chosen).collect()
}

fn cost(meaning: Meaning, found: &Match) -> usize {
    let clause = |capture: &Capture| {
        if let Capture::Clause(length) = capture { CLAUSE_COST + length * CLAUSE_WORD_COST } else { 0 }
    };
    found.captures.iter().map(clause).sum::<usize>()
        + match meaning {
            Meaning::Method("other") => UNNAMED_METHOD_COST,
            Meaning::Nothing => IDLE_PHRASE_COST,
            _ => PHRASE_COST,
        }
}

/// Words that ask for something that has no kind yet must not be lost by being shared out among other phrases.
fn broken_beyond(chart: &Chart<'_>, tokens: Range<usize>, role: &Role) -> Option<Range<usize>> {
    let end = if matches!(role, Role::Phrase(Meaning::Beyond | Meaning::Aside)) { usize::MAX } else { tokens.end };
    tokens.into_iter().find_map(|at| {
        let phrases =
            chart.book.starting(&chart.tokens[at].spelling, false).filter(|phrase| phrase.meaning == Meaning::Beyond);
        phrases
            .flat_map(|phrase| chart.matches(phrase, at))
            .find(|found| found.end - usize::from(BOOK.is(&chart.tokens[found.end - 1].spelling, "link")) > end)
            .map(|found| at..found.end)
    })
}

/// The end of the brackets that it opens, or else of its sentence.
fn end_of_aside(chart: &Chart<'_>, start: usize, from: usize) -> usize {
    let is_bracketed = start > 0 && ["(", "["].contains(&&*chart.tokens[start - 1].spelling);
    let ends = |at: &usize| {
        let token = &chart.tokens[*at];
        if is_bracketed {
            token.sort == Sort::Mark && [")", "]"].contains(&&*token.spelling)
        } else {
            token.ends_sentence()
        }
    };
    (from..chart.tokens.len()).find(ends).unwrap_or(chart.tokens.len())
}

fn item(source: &Source, chart: &Chart<'_>, at: usize, role: &Role, found: &Match) -> Item {
    let mut item = Item {
        role: role.clone(),
        bytes: chart.bytes_of(at..found.end),
        maths: Vec::new(),
        letters: Vec::new(),
        count: None,
    };
    for capture in &found.captures {
        match *capture {
            Capture::Maths(maths) => item.maths.push(Piece {
                notation: chart.written(maths),
                bytes: chart.bytes(maths),
                is_statement: chart.is_statement(maths),
            }),
            Capture::Letter(at) => {
                let (mut notation, bytes) = (Source::default(), chart.tokens[at].bytes.clone());
                notation.copy(source, bytes.clone());
                item.letters.push(Piece { notation, bytes, is_statement: false });
            }
            Capture::Count(count) => item.count = Some(count),
            Capture::Clause(_) => {}
        }
    }
    item
}
