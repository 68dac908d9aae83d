//! Matches phrases against tokens. The maths that starts at each token is found once, from the last token back, so
//! phrases nest to any depth in time that grows in step with the text.

use std::ops::Range;

use longhand_syntax::Source;

use crate::numbers;
use crate::pattern::{Element, Keeping, Slot};
use crate::phrasebook::{Level, Meaning, Phrase, Phrasebook};
use crate::tokens::{MOST_WORDS, Sort, Token};

/// A piece of maths, by its place among the chart's nodes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Maths(usize);

struct Node {
    tokens: Range<usize>,
    is_statement: bool,
    notation: Notation,
}

enum Notation {
    /// As it stands in the text.
    Typed,
    Number(String),
    /// A template in which `#1` and `#2` stand for the parts.
    Built(&'static str, Vec<Maths>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Capture {
    Maths(Maths),
    /// By the index of its token.
    Letter(usize),
    Count(u64),
    /// How many words a clause passed over.
    Clause(usize),
}

#[derive(Clone)]
pub(crate) struct Match {
    pub end: usize,
    pub captures: Vec<Capture>,
}

pub(crate) struct Chart<'a> {
    pub book: &'static Phrasebook,
    source: &'a Source,
    pub tokens: Vec<Token>,
    nodes: Vec<Node>,
    /// For each token, the longest maths of each level that starts there.
    found: Vec<[Option<Maths>; 4]>,
}

impl<'a> Chart<'a> {
    pub fn new(book: &'static Phrasebook, source: &'a Source, tokens: Vec<Token>) -> Self {
        let mut chart = Self { book, source, found: vec![[None; 4]; tokens.len() + 1], tokens, nodes: Vec::new() };
        for at in (0..chart.tokens.len()).rev() {
            chart.found[at][0] = chart.plain_operand(at);
            chart.try_phrases(at, Level::Operand, false);
            while chart.try_phrases(at, Level::Operand, true) || chart.carry_on(at) {}
            for level in [Level::Product, Level::Term] {
                chart.found[at][level as usize] = chart.found[at][level as usize - 1];
                chart.try_phrases(at, level, true);
            }
            chart.found[at][3] = chart.typed_statement(at);
            chart.try_phrases(at, Level::Statement, true);
            chart.try_phrases(at, Level::Statement, false);
        }
        chart
    }

    fn add(&mut self, tokens: Range<usize>, is_statement: bool, notation: Notation) -> Maths {
        self.nodes.push(Node { tokens, is_statement, notation });
        Maths(self.nodes.len() - 1)
    }

    fn plain_operand(&mut self, at: usize) -> Option<Maths> {
        if self.tokens[at].sort != Sort::Maths {
            let (number, length) = numbers::spelled(&self.tokens[at..])?;
            return Some(self.add(at..at + length, false, Notation::Number(number)));
        }
        Some(self.add(at..at + 1, false, Notation::Typed))
    }

    /// Joins an operand to the next where a sign or a bracket runs from one into the other: `2 + three`, `x squared - 4`.
    fn carry_on(&mut self, at: usize) -> bool {
        let Some(first) = self.found[at][0] else { return false };
        let end = self.end(first);
        let Some(second) = self.found[end][0] else { return false };
        let (last, next) = (&self.tokens[end - 1], &self.tokens[end]);
        let is_open =
            last.sort == Sort::Maths && last.spelling.ends_with(['+', '-', '*', '/', '÷', '^', '(', '[', '±']);
        let is_coefficient = matches!(self.nodes[first.0].notation, Notation::Number(_))
            && next.spelling.starts_with(char::is_alphabetic);
        let continues = last.sort == Sort::Word
            && next.sort == Sort::Maths
            && (is_coefficient || next.spelling.starts_with(['+', '-', '*', '/', '÷', '^', ')', ']', '%', '±']));
        if is_open || continues {
            self.found[at][0] = Some(self.joined(&[first, second], false));
        }
        is_open || continues
    }

    /// A side may be missing, so that the grammar can say so.
    fn typed_statement(&mut self, at: usize) -> Option<Maths> {
        let left = self.found[at][2];
        let sign = left.map_or(at, |left| self.end(left));
        (self.tokens.get(sign)?.sort == Sort::Relation).then_some(())?;
        let right = self.found[sign + 1][3].or(self.found[sign + 1][2]);
        let sign = self.add(sign..sign + 1, false, Notation::Typed);
        Some(self.joined(&[left, Some(sign), right].into_iter().flatten().collect::<Vec<_>>(), true))
    }

    fn joined(&mut self, parts: &[Maths], is_statement: bool) -> Maths {
        let tokens = self.nodes[parts[0].0].tokens.start..self.end(parts[parts.len() - 1]);
        let is_typed = parts.iter().all(|part| matches!(self.nodes[part.0].notation, Notation::Typed))
            && parts
                .windows(2)
                .all(|pair| self.source.text()[self.bytes(pair[0]).end..self.bytes(pair[1]).start].trim().is_empty());
        self.add(
            tokens,
            is_statement,
            if is_typed { Notation::Typed } else { Notation::Built("#1 #2 #3", parts.to_vec()) },
        )
    }

    /// Keeps the longest maths that a phrase of this level makes here, and says whether that is longer than before.
    fn try_phrases(&mut self, at: usize, level: Level, starts_with_maths: bool) -> bool {
        let mut best = None;
        let mut end = self.found[at][level as usize].map_or(at, |maths| self.end(maths));
        // A phrase that goes on from some maths needs a word or a comma after that.
        let is_followed = self.found[at].iter().flatten().any(|maths| {
            self.tokens.get(self.end(*maths)).is_some_and(|next| next.sort == Sort::Word || next.spelling == ",")
        });
        for phrase in self.book.starting(&self.tokens[at].spelling, starts_with_maths && is_followed) {
            let Meaning::Maths(own, template) = phrase.meaning else { continue };
            if own == level && matches!(phrase.elements[0], Element::Slot(..)) == starts_with_maths {
                for found in self.matches(phrase, at) {
                    let is_a_pair = |capture: &Capture| matches!(capture, Capture::Maths(part) if is_pair(&self.tokens[self.nodes[part.0].tokens.start]));
                    if found.end > end && !found.captures.iter().any(is_a_pair) {
                        (end, best) = (found.end, Some((template, found.captures)));
                    }
                }
            }
        }
        let Some((template, captures)) = best else { return false };
        let parts =
            captures.iter().filter_map(|capture| if let Capture::Maths(maths) = capture { Some(*maths) } else { None });
        let built = Notation::Built(template, parts.collect());
        self.found[at][level as usize] = Some(self.add(at..end, level == Level::Statement, built));
        true
    }

    pub fn matches(&self, phrase: &Phrase, at: usize) -> Vec<Match> {
        let mut found = Vec::new();
        self.advance(&phrase.elements, Match { end: at, captures: Vec::new() }, &mut |each| found.push(each));
        found
    }

    fn advance(&self, elements: &[Element], so_far: Match, done: &mut dyn FnMut(Match)) {
        let Some((element, later)) = elements.split_first() else { return done(so_far) };
        let next = self.tokens.get(so_far.end);
        match element {
            Element::Word(words) if next.is_some_and(|next| words.split('|').any(|word| word == next.spelling)) => {
                self.advance(later, Match { end: so_far.end + 1, ..so_far }, done);
            }
            Element::End if next.is_none_or(|next| next.sort != Sort::Word) => self.advance(later, so_far, done),
            Element::Stop if next.is_none_or(|next| next.sort == Sort::Mark) => self.advance(later, so_far, done),
            Element::Choice(runs) => {
                runs.iter()
                    .for_each(|run| self.advance(run, so_far.clone(), &mut |found| self.advance(later, found, done)));
            }
            Element::Slot(slot, keeping) => {
                for Match { end, captures: own } in self.fillings(*slot, so_far.end) {
                    let captures = match keeping {
                        Keeping::InTurn => [&so_far.captures[..], &own].concat(),
                        Keeping::First => [&own[..], &so_far.captures].concat(),
                        Keeping::Dropped => so_far.captures.clone(),
                    };
                    self.advance(later, Match { end, captures }, done);
                }
            }
            _ => {}
        }
    }

    pub fn fillings(&self, slot: Slot, at: usize) -> Vec<Match> {
        let rest = &self.tokens[at..];
        let maths = |levels: &[Option<Maths>]| {
            let mut all: Vec<Maths> = levels.iter().rev().flatten().copied().collect();
            all.dedup();
            all.into_iter().map(|maths| Match { end: self.end(maths), captures: vec![Capture::Maths(maths)] }).collect()
        };
        match slot {
            Slot::Expression(level) => maths(&self.found[at][..=level as usize]),
            Slot::Statement => maths(&self.found[at][3..]),
            Slot::Maths => maths(&self.found[at]),
            Slot::Pair if rest.first().is_some_and(is_pair) => maths(&self.found[at][..1]),
            Slot::Pair => Vec::new(),
            Slot::Letter | Slot::Letters => self.letters(at, if slot == Slot::Letter { 1 } else { MOST_WORDS }),
            Slot::Percentage => {
                let is_percentage = |maths: &Maths| {
                    ["%", "percent", "cent"]
                        .iter()
                        .any(|ending| self.tokens[self.end(*maths) - 1].spelling.ends_with(ending))
                };
                maths(&[self.found[at][0].filter(is_percentage)])
            }
            Slot::Unit => {
                let is_unit = |found: &Match| matches!(found.captures[..], [Capture::Count(count)] if count.checked_ilog10().is_some_and(|power| 10u64.pow(power) == count));
                self.fillings(Slot::Count, at).into_iter().filter(is_unit).collect()
            }
            Slot::Count => {
                let digits = rest.first().and_then(|token| Some((token.spelling.replace(',', "").parse().ok()?, 1)));
                Vec::from_iter(
                    digits
                        .or_else(|| numbers::whole(rest))
                        .map(|(count, length)| Match { end: at + length, captures: vec![Capture::Count(count)] }),
                )
            }
            Slot::Number => {
                let is_typed_letter =
                    |token: &Token| token.sort == Sort::Maths && token.spelling.contains(char::is_alphabetic);
                let is_known = |own: &Maths| {
                    !self.tokens[at..self.end(*own)].iter().take(MOST_WORDS).any(is_typed_letter)
                        && !self.book.is(&self.tokens[self.end(*own) - 1].spelling, "unknown")
                };
                maths(&[self.found[at][0].filter(is_known)])
            }
            Slot::Named => maths(&[self.found[at][0].filter(|_| !self.book.is(&rest[0].spelling, "sign"))]),
            Slot::Words | Slot::Clause => {
                let is_clause = slot == Slot::Clause;
                let can_pass = |token: &&Token| {
                    (token.sort == Sort::Word || is_clause && token.spelling == ",")
                        && !self.book.is(&token.spelling, "never-passed-over")
                };
                let count = rest.iter().take(MOST_WORDS).take_while(can_pass).count();
                (1..=count)
                    .map(|length| Match {
                        end: at + length,
                        captures: Vec::from_iter(is_clause.then_some(Capture::Clause(length))),
                    })
                    .collect()
            }
        }
    }

    /// `x`, then `x, y`, then `x, y and z`.
    fn letters(&self, mut at: usize, most: usize) -> Vec<Match> {
        let (mut lists, mut captures) = (Vec::new(), Vec::new());
        while captures.len() < most && self.tokens.get(at).is_some_and(Token::is_letter) {
            captures.push(Capture::Letter(at));
            lists.push(Match { end: at + 1, captures: captures.clone() });
            let links = self.tokens[at + 1..]
                .iter()
                .take(2)
                .take_while(|token| [",", "and"].contains(&&*token.spelling))
                .count();
            if links == 0 {
                break;
            }
            at += 1 + links;
        }
        lists
    }

    pub fn starts_maths(&self, at: usize) -> bool {
        self.found[at].iter().any(Option::is_some)
    }

    pub fn end(&self, maths: Maths) -> usize {
        self.nodes[maths.0].tokens.end
    }

    pub fn is_statement(&self, maths: Maths) -> bool {
        self.nodes[maths.0].is_statement
    }

    pub fn bytes(&self, maths: Maths) -> Range<usize> {
        self.bytes_of(self.nodes[maths.0].tokens.clone())
    }

    pub fn bytes_of(&self, tokens: Range<usize>) -> Range<usize> {
        self.tokens[tokens.start].bytes.start..self.tokens[tokens.end - 1].bytes.end
    }

    /// The maths in the notation, on one line.
    pub fn written(&self, maths: Maths) -> Source {
        let mut out = Source::default();
        self.write(maths, &mut out);
        out.trim();
        out
    }

    fn write(&self, maths: Maths, out: &mut Source) {
        let bytes = self.bytes(maths);
        // What is put in belongs with the first word, so that finding its origin does not take longer as terms nest.
        let origin = self.source.origin(self.tokens[self.nodes[maths.0].tokens.start].bytes.clone());
        match &self.nodes[maths.0].notation {
            Notation::Typed => {
                let mut at = bytes.start;
                for piece in self.source.text()[bytes].split(char::is_whitespace).filter(|piece| !piece.is_empty()) {
                    let start = piece.as_ptr() as usize - self.source.text().as_ptr() as usize;
                    out.push(if start > at { " " } else { "" }, &self.source.origin(at..start));
                    at = start + piece.len();
                    out.copy(self.source, start..at);
                }
            }
            Notation::Number(number) => out.push(number, &self.source.origin(bytes)),
            Notation::Built(template, parts) => {
                for (index, piece) in template.split('#').enumerate() {
                    let (slot, text) = piece.split_at(usize::from(index > 0));
                    if let Some(part) = slot.parse().ok().and_then(|number: usize| parts.get(number - 1)) {
                        self.write(*part, out);
                    }
                    out.push(text, &origin);
                }
            }
        }
    }
}

fn is_pair(token: &Token) -> bool {
    token.sort == Sort::Maths
        && token.spelling.starts_with(['(', '['])
        && token.spelling.ends_with([')', ']'])
        && token.spelling.contains(',')
}
