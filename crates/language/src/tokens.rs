//! Finds the islands of maths in prose: text to words, maths, relations and punctuation.

use std::ops::Range;

use crate::phrasebook::BOOK;
use crate::words::{self, Word};

/// The most words that a slot passes over, and that a list of letters holds.
pub(crate) const MOST_WORDS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sort {
    Word,
    /// As much as stands together, up to a relation.
    Maths,
    Relation,
    Mark,
}

#[derive(Clone, Debug)]
pub(crate) struct Token {
    pub sort: Sort,
    pub bytes: Range<usize>,
    /// A word is in lower case.
    pub spelling: String,
}

impl Token {
    pub fn is_letter(&self) -> bool {
        let (name, subscript) = self
            .spelling
            .split_once('_')
            .unwrap_or((self.spelling.trim_end_matches(|last: char| last.is_ascii_digit()), ""));
        let is_greek =
            || name.len() > 1 && longhand_syntax::parse(name).is_ok_and(|maths| maths.as_variable().is_some());
        self.sort == Sort::Maths
            && (name.len() == 1 && name.starts_with(char::is_alphabetic)
                || name.bytes().all(|byte| byte.is_ascii_lowercase()) && is_greek())
            && subscript.chars().all(|next| next.is_alphanumeric() || "{}()".contains(next))
    }

    pub fn ends_sentence(&self) -> bool {
        self.sort == Sort::Mark && [".", "?", "!", "\n"].contains(&&*self.spelling)
    }
}

const RELATIONS: [&str; 6] = ["<=", ">=", "!=", "=", "<", ">"];

/// The tokens of these bytes of the text, without fillers such as "the".
pub(crate) fn split(text: &str, bytes: Range<usize>) -> Vec<Token> {
    let own = &text[bytes.clone()];
    let words = words::find(own);
    let mut scanner =
        Scanner { text: own, asides: prose_brackets(own, &words), tokens: Vec::new(), island: None, depth: 0 };
    let (mut words, mut at) = (words.into_iter().peekable(), 0);
    while at < own.len() {
        at = match words.next_if(|word| word.bytes.start <= at) {
            Some(word) => scanner.word(word),
            None => scanner.symbol(at, words.peek()),
        };
    }
    scanner.end_island(own.len());
    let mut tokens = without_fillers(without_blanks(scanner.tokens));
    tokens.iter_mut().for_each(|token| token.bytes = bytes.start + token.bytes.start..bytes.start + token.bytes.end);
    tokens
}

/// For each byte, whether it is a bracket that holds words, a condition or a system, and so is no part of any maths.
fn prose_brackets(text: &str, words: &[Word]) -> Vec<bool> {
    #[derive(Default)]
    struct Open {
        at: usize,
        has_prose: bool,
        relations: usize,
        has_break: bool,
        has_comma: bool,
    }
    let (mut is_prose, mut open, mut words) = (vec![false; text.len()], Vec::<Open>::new(), words.iter().peekable());
    let mut last_word: Option<&Word> = None;
    let mut called = None;
    for (at, character) in text.char_indices() {
        if let Some(word) = words.next_if(|word| word.bytes.start <= at) {
            let is_maths = BOOK.is(&word.spelling, "in-brackets") || BOOK.number(&word.spelling, "cardinal").is_some();
            open.last_mut().into_iter().for_each(|inner| inner.has_prose |= !is_maths);
            last_word = Some(word);
        }
        match (character, open.last_mut()) {
            ('(' | '[' | '{', _) => {
                // As typed into a calculator: `solve(x^2 = 4, x)`.
                if last_word.is_some_and(|word| {
                    BOOK.is(&word.spelling, "callable") && text[word.bytes.end..at].trim().is_empty()
                }) {
                    called = Some(at);
                }
                open.push(Open { at, ..Open::default() });
            }
            ('=' | '<' | '>', Some(inner)) if !text[..at].ends_with(['<', '>', '-']) => inner.relations += 1,
            (';' | '\n', Some(inner)) => inner.has_break = true,
            (',', Some(inner)) => inner.has_comma = true,
            (')' | ']' | '}', Some(_)) => {
                let inner = open.pop().unwrap_or_default();
                let (before, after) = (&text[..inner.at], text[at + 1..].trim_start_matches(' '));
                let is_alone = open.is_empty()
                    && (before.is_empty() || before.ends_with([' ', '\t', '\n', ':']))
                    && !before.trim_end().ends_with(['+', '-', '*', '/', '^', '=', '<', '>', '_'])
                    && !["lim", "int"].iter().any(|name| before.trim_end().ends_with(name))
                    && !after.starts_with(['+', '-', '*', '/', '^', '=', '<', '>', '(']);
                let is_system = inner.relations > 1 && (inner.has_break || inner.has_comma);
                let follows_maths =
                    before.trim_end().ends_with(|last: char| last.is_alphanumeric() || ")],".contains(last))
                        && !text[inner.at..at].contains(['|', ':']);
                let is_condition =
                    inner.relations > 0 && character == ')' && follows_maths && !text[inner.at..at].contains(" or ");
                let is_call = called == Some(inner.at) && inner.has_comma && after.trim_end_matches('.').is_empty();
                if inner.has_prose || is_call || is_alone && (is_system || is_condition) {
                    (is_prose[inner.at], is_prose[at]) = (true, true);
                    open.last_mut().into_iter().for_each(|outer| outer.has_prose |= inner.has_prose);
                }
            }
            _ => {}
        }
    }
    // A bracket that opens an aside and is never closed is not worth a complaint.
    open.iter()
        .filter(|inner| {
            text[inner.at + 1..].starts_with(char::is_alphabetic) && inner.has_prose && text[..inner.at].ends_with(' ')
        })
        .for_each(|inner| is_prose[inner.at] = inner.relations == 0);
    is_prose
}

struct Scanner<'a> {
    text: &'a str,
    asides: Vec<bool>,
    tokens: Vec<Token>,
    /// Where the maths that is being read began.
    island: Option<usize>,
    /// How many of the maths' own brackets are open.
    depth: usize,
}

impl Scanner<'_> {
    fn end_island(&mut self, end: usize) {
        if let Some(start) = self.island.take() {
            let maths = self.text[start..end].trim_end();
            self.tokens.push(Token { sort: Sort::Maths, bytes: start..start + maths.len(), spelling: maths.into() });
        }
    }

    fn push(&mut self, sort: Sort, bytes: Range<usize>, spelling: &str) -> usize {
        self.end_island(bytes.start);
        self.tokens.push(Token { sort, bytes: bytes.clone(), spelling: spelling.into() });
        bytes.end
    }

    /// Each of these gives the place to go on from.
    fn word(&mut self, word: Word) -> usize {
        if self.depth > 0 && ["and", "or"].contains(&&*word.spelling) {
            self.island.get_or_insert(word.bytes.start);
            return word.bytes.end;
        }
        self.push(Sort::Word, word.bytes, &word.spelling)
    }

    fn symbol(&mut self, at: usize, next_word: Option<&Word>) -> usize {
        let rest = &self.text[at..];
        let character = rest.chars().next().unwrap_or(' ');
        let end = at + character.len_utf8();
        let maths = self.island.map_or("", |start| self.text[start..at].trim_end());
        let word_next = next_word.filter(|word| self.text[end..word.bytes.start].trim_matches([' ', '\t']).is_empty());
        let is_mark = match character {
            _ if self.asides[at] => true,
            '"' | '`' => true,
            _ if self.depth > 0 => false,
            ' ' | '\t' if self.parts_two_pieces(maths, at) && word_next.is_none() => {
                return self.push(Sort::Mark, at..end, ";");
            }
            '\n' => {
                !maths.ends_with(['+', '-', '*', '/', '÷'])
                    && self
                        .tokens
                        .last()
                        .is_none_or(|last| last.sort != Sort::Relation || !maths.is_empty() || word_next.is_some())
            }
            ';' | '?' => true,
            ',' => !(self.text[..at].ends_with(is_digit) && self.text[end..].starts_with(is_digit)) || maths.is_empty(),
            '.' => self.is_full_stop(maths, at),
            ':' => word_next.is_some() || !self.is_ratio(maths, at),
            '!' => maths.is_empty() && !rest.starts_with("!="),
            '\'' => maths.is_empty() || word_next.is_some_and(|word| word.bytes.start == end),
            '-' => {
                rest.starts_with("- ")
                    && word_next.is_some_and(|word| !BOOK.is_in_a_term(&word.spelling))
                    && !maths.contains("->")
                    && self.tokens.last().is_none_or(|last| last.spelling != "->")
            }
            _ => false,
        };
        if is_mark {
            return self.push(Sort::Mark, at..end, &rest[..end - at]);
        }
        if self.depth == 0 && rest.starts_with("->") {
            return if maths.contains("lim") { at + 2 } else { self.push(Sort::Word, at..at + 2, "->") };
        }
        if let Some(relation) = RELATIONS.iter().find(|relation| self.depth == 0 && rest.starts_with(**relation)) {
            return self.push(Sort::Relation, at..at + relation.len(), relation);
        }
        self.depth = (self.depth + usize::from("([{".contains(character)))
            .saturating_sub(usize::from(")]}".contains(character)));
        if !character.is_whitespace() {
            self.island.get_or_insert(at);
        }
        end
    }

    fn is_full_stop(&self, maths: &str, at: usize) -> bool {
        let (before, after) = (&self.text[..at], &self.text[at + 1..]);
        let is_in_number = after.starts_with(is_digit) && (!maths.is_empty() || !before.ends_with(char::is_alphabetic))
            || before.ends_with(is_digit) && after.trim_start_matches(' ').starts_with(['+', '*', '/', '^', '=']);
        let is_in_ellipsis = !maths.is_empty() && (after.starts_with("..") || before.ends_with('.'));
        !is_in_number && !is_in_ellipsis
    }

    /// `12 : 18`, but not `for x: 3x = 6` or `2y = 1: y = 3`.
    fn is_ratio(&self, maths: &str, at: usize) -> bool {
        let after = &self.text[at + 1..];
        let is_even = self.text[..at].ends_with(' ') == after.starts_with(' ');
        let are_numbers = self.tokens.is_empty()
            && [maths, after.split('=').next().unwrap_or("").trim()]
                .iter()
                .all(|side| side.chars().all(|next| is_digit(next) || ".-()".contains(next)));
        !maths.is_empty()
            && !after.trim().is_empty()
            && !after.starts_with('\n')
            && !self.is_named_letter(maths)
            && (is_even || are_numbers)
    }

    /// The x of "for x" and the y of "for x and y".
    fn is_named_letter(&self, maths: &str) -> bool {
        let mut earlier = self
            .tokens
            .iter()
            .rev()
            .take(2 * MOST_WORDS)
            .skip_while(|token| token.is_letter() || ["and", ","].contains(&&*token.spelling));
        maths.len() == 1
            && maths.starts_with(char::is_alphabetic)
            && earlier.next().is_some_and(|token| BOOK.is(&token.spelling, "before-letter"))
    }

    /// Whether only this space stands between two pieces of maths: "for x 2x = 4", or equations side by side.
    fn parts_two_pieces(&self, maths: &str, at: usize) -> bool {
        if maths.is_empty() || !self.text[..at].ends_with(|last: char| last.is_alphanumeric() || ")]|".contains(last)) {
            return false;
        }
        let next = self.text[at..].trim_start_matches([' ', '\t']);
        let starts_operand = next
            .strip_prefix('-')
            .unwrap_or(next)
            .starts_with(|first: char| first.is_alphanumeric() || "(|".contains(first));
        let is_wide = self.text[at..].starts_with('\t') || self.text.len() - next.len() > at + 1;
        let follows_relation = self.tokens.last().is_some_and(|last| last.sort == Sort::Relation);
        let is_call = next.starts_with('(') && ["f", "g"].contains(&maths);
        let has_relation = || next.split([';', ',', '\n']).next().is_some_and(|piece| piece.contains(['=', '<', '>']));
        let is_pair = maths.starts_with(|first: char| "([".contains(first) || first.is_uppercase())
            && maths.ends_with([')', ']'])
            && maths.contains(',');
        let follows_pair = is_pair
            && (next.trim_start_matches(char::is_uppercase).starts_with('(')
                || !maths.starts_with(char::is_uppercase) && maths.matches(['(', '[']).count() == 1 && has_relation());
        starts_operand
            && (follows_pair
                || (self.is_named_letter(maths) && !is_call || is_wide && follows_relation) && has_relation())
    }
}

fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

/// Drops the `= ___` that leaves room for the answer, and the `=` that starts a spreadsheet's formula.
fn without_blanks(mut tokens: Vec<Token>) -> Vec<Token> {
    tokens.retain(|token| token.sort != Sort::Maths || !token.spelling.chars().all(|next| "_. ".contains(next)));
    let is_idle = |at: usize| {
        let ends = tokens
            .get(at + 1)
            .is_none_or(|next| next.sort == Sort::Mark && next.spelling != "(" || next.spelling == "what");
        let starts = tokens[..at].iter().all(|token| token.sort == Sort::Mark);
        tokens[at].spelling == "=" && (ends != starts)
    };
    (0..tokens.len()).filter(|at| !is_idle(*at)).map(|at| tokens[at].clone()).collect()
}

fn without_fillers(mut tokens: Vec<Token>) -> Vec<Token> {
    let (mut follows_filler, mut follows_from) = (false, false);
    tokens.retain(|token| {
        let is = |class| token.sort == Sort::Word && BOOK.is(&token.spelling, class);
        follows_filler = is("filler") || is("place") && !follows_from || follows_filler && is("after-filler");
        follows_from = is("before-place");
        !follows_filler
    });
    tokens
}
