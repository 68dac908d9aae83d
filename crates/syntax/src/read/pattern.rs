//! Regular expressions, for tidying symbols. A library for them would be a twentieth of the solver's first download,
//! so this has only the syntax that they use, and its tests hold it against `regex-lite`.
//!
//! It backtracks, but never tries one instruction at one place twice, so its time grows in step with the text.

use std::iter::Peekable;
use std::ops::{Index, Range, RangeInclusive};
use std::str::Chars;
use std::sync::OnceLock;

use crate::symbols::GREEK;

/// A `Pattern` that is kept from one use to the next.
#[macro_export]
macro_rules! pattern {
    ($written:expr) => {{
        static PATTERN: $crate::Pattern = $crate::Pattern::new($written);
        &PATTERN
    }};
}
pub(super) use crate::pattern;

/// It has at most five groups, it is written in lower case and ignores case, and `.` matches the end of a line too. `@` is a variable.
pub struct Pattern {
    written: &'static str,
    program: OnceLock<Vec<Instruction>>,
}

/// Jumps are relative, so that a piece of a program can be copied.
#[derive(Clone)]
enum Instruction {
    Class {
        ranges: Vec<RangeInclusive<char>>,
        is_negated: bool,
    },
    /// Tries the first jump, and the second if that fails.
    Fork(isize, isize),
    Jump(isize),
    /// Notes the place as the start or the end of a group.
    Save(usize),
    Start,
    End,
    Boundary,
}

/// The start and the end of the whole match and of up to five groups. Every fork copies them, so each is kept small:
/// one more than the place, or 0 for none.
#[derive(Clone, Copy, Default)]
struct Saved([u32; 12]);

impl Saved {
    fn get(&self, slot: usize) -> Option<usize> {
        (*self.0.get(slot)? as usize).checked_sub(1)
    }

    fn set(&mut self, slot: usize, at: usize) {
        self.0[slot] = at as u32 + 1;
    }
}

#[derive(Clone, Copy)]
pub struct Match<'a> {
    text: &'a str,
    start: usize,
    end: usize,
}

impl<'a> Match<'a> {
    pub fn start(self) -> usize {
        self.start
    }

    pub fn end(self) -> usize {
        self.end
    }

    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }

    pub fn as_str(self) -> &'a str {
        &self.text[self.range()]
    }
}

pub struct Captures<'a> {
    text: &'a str,
    saved: Saved,
}

impl<'a> Captures<'a> {
    /// All the text after the match.
    pub fn after(&self) -> &'a str {
        &self.text[self.saved.get(1).unwrap_or(0)..]
    }

    /// All the text before the match.
    pub fn before(&self) -> &'a str {
        &self.text[..self.saved.get(0).unwrap_or(0)]
    }

    pub fn get(&self, group: usize) -> Option<Match<'a>> {
        Some(Match { text: self.text, start: self.saved.get(2 * group)?, end: self.saved.get(2 * group + 1)? })
    }
}

impl Index<usize> for Captures<'_> {
    type Output = str;

    fn index(&self, group: usize) -> &str {
        self.get(group).map_or("", Match::as_str)
    }
}

impl Pattern {
    pub const fn new(written: &'static str) -> Self {
        Self { written, program: OnceLock::new() }
    }

    pub fn is_match(&self, text: &str) -> bool {
        self.captures(text).is_some()
    }

    pub fn find<'a>(&self, text: &'a str) -> Option<Match<'a>> {
        self.captures(text)?.get(0)
    }

    pub fn captures<'a>(&self, text: &'a str) -> Option<Captures<'a>> {
        self.search(text, 1).pop()
    }

    pub fn find_all<'a>(&self, text: &'a str) -> Vec<Match<'a>> {
        self.capture_all(text).iter().filter_map(|found| found.get(0)).collect()
    }

    pub fn capture_all<'a>(&self, text: &'a str) -> Vec<Captures<'a>> {
        self.search(text, usize::MAX)
    }

    fn search<'a>(&self, text: &'a str, most: usize) -> Vec<Captures<'a>> {
        let program = self.program.get_or_init(|| options(&mut expanded(self.written).chars().peekable(), &mut 0));
        let mut search = Search { program, text, tried: Vec::new(), waiting: Vec::new() };
        let last = if matches!(program[0], Instruction::Start) { 0 } else { text.len() };
        let (mut found, mut start) = (Vec::new(), 0);
        while start <= last && found.len() < most {
            match text.is_char_boundary(start).then(|| search.from(start)).flatten() {
                Some(saved) => {
                    start = saved.get(1).unwrap_or(0).max(start + 1);
                    // What was tried where this match ends did not all fail.
                    search
                        .tried
                        .iter_mut()
                        .skip(start * program.len())
                        .take(program.len())
                        .for_each(|tried| *tried = false);
                    found.push(Captures { text, saved });
                }
                None => start += 1,
            }
        }
        found
    }
}

struct Search<'a> {
    program: &'a [Instruction],
    text: &'a str,
    /// For each place that has been reached, which forks have been tried there.
    tried: Vec<bool>,
    /// The other way from each fork that has been passed.
    waiting: Vec<(usize, usize, Saved)>,
}

impl Search<'_> {
    fn from(&mut self, start: usize) -> Option<Saved> {
        let (mut step, mut at, mut saved) = (0usize, start, Saved::default());
        self.waiting.clear();
        let program = self.program;
        while let Some(instruction) = program.get(step) {
            let (before, rest) = self.text.split_at(at);
            let jump = match instruction {
                Instruction::Class { ranges, is_negated } => {
                    let is_in = |next: &char| {
                        ranges.iter().any(|range| range.contains(&next.to_ascii_lowercase())) != *is_negated
                    };
                    rest.chars().next().filter(is_in).inspect(|next| at += next.len_utf8()).map(|_| 1)
                }
                Instruction::Fork(first, second) => self.is_new(step, at).then(|| {
                    self.waiting.push((step.wrapping_add_signed(*second), at, saved));
                    *first
                }),
                Instruction::Jump(distance) => Some(*distance),
                Instruction::Save(slot) => {
                    saved.set(*slot, at);
                    Some(1)
                }
                Instruction::Start => before.is_empty().then_some(1),
                Instruction::End => rest.is_empty().then_some(1),
                Instruction::Boundary => {
                    (before.ends_with(is_in_a_word) != rest.starts_with(is_in_a_word)).then_some(1)
                }
            };
            match jump {
                Some(distance) => step = step.wrapping_add_signed(distance),
                None => (step, at, saved) = self.waiting.pop()?,
            }
        }
        saved.set(0, start);
        saved.set(1, at);
        Some(saved)
    }

    fn is_new(&mut self, step: usize, at: usize) -> bool {
        let index = at * self.program.len() + step;
        self.tried.resize(self.tried.len().max(index + 1), false);
        !std::mem::replace(&mut self.tried[index], true)
    }
}

fn is_in_a_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

fn expanded(written: &str) -> String {
    let greek = GREEK.map(|(name, _)| name).join("|").to_ascii_lowercase();
    written.replace('@', &[r"(?:(?:", &greek, r"|[a-z])(?:_\{\w+\}|(?:_\w+|\d*)\b))"].concat())
}

type Rest<'a> = Peekable<Chars<'a>>;

/// Compiles up to the end of a group, or of the pattern. `groups` counts those that have been opened.
fn options(rest: &mut Rest<'_>, groups: &mut usize) -> Vec<Instruction> {
    let mut first = Vec::new();
    while let Some(next) = rest.next_if(|next| !"|)".contains(*next)) {
        let atom = atom(next, rest, groups);
        first.extend(repeated(atom, rest));
    }
    if rest.next() != Some('|') {
        return first;
    }
    let others = options(rest, groups);
    let (fork, jump) = (Instruction::Fork(1, first.len() as isize + 2), Instruction::Jump(others.len() as isize + 1));
    [vec![fork], first, vec![jump], others].concat()
}

fn atom(first: char, rest: &mut Rest<'_>, groups: &mut usize) -> Vec<Instruction> {
    let (mut ranges, mut is_negated) = (Vec::new(), first == '.');
    match first {
        '(' if rest.next_if_eq(&'?').is_some() => {
            rest.next();
            return options(rest, groups);
        }
        '(' => {
            *groups += 1;
            let slot = 2 * *groups;
            return [vec![Instruction::Save(slot)], options(rest, groups), vec![Instruction::Save(slot + 1)]].concat();
        }
        '^' => return vec![Instruction::Start],
        '$' => return vec![Instruction::End],
        '\\' if rest.next_if_eq(&'b').is_some() => return vec![Instruction::Boundary],
        '\\' if rest.next_if_eq(&'D').is_some() => (ranges, is_negated) = (vec!['0'..='9'], true),
        '.' => {}
        '[' => {
            is_negated = rest.next_if_eq(&'^').is_some();
            while let Some(low) = rest.next().filter(|next| *next != ']') {
                let mut ahead = rest.clone();
                match (ahead.next(), ahead.next()) {
                    (Some('-'), Some(high)) if low != '\\' && high != ']' => {
                        ranges.push(low..=high);
                        *rest = ahead;
                    }
                    _ => ranges.extend(characters(low, rest)),
                }
            }
        }
        _ => ranges = characters(first, rest),
    }
    vec![Instruction::Class { ranges, is_negated }]
}

/// What one character or escape stands for, in lower case.
fn characters(first: char, rest: &mut Rest<'_>) -> Vec<RangeInclusive<char>> {
    let only = match rest.next_if(|_| first == '\\') {
        Some('d') => return vec!['0'..='9'],
        Some('w') => return vec!['0'..='9', 'a'..='z', '_'..='_'],
        Some('s') => return vec!['\t'..='\r', ' '..=' '],
        Some('n') => '\n',
        Some('t') => '\t',
        escaped => escaped.unwrap_or(first),
    };
    vec![only..=only]
}

fn repeated(atom: Vec<Instruction>, rest: &mut Rest<'_>) -> Vec<Instruction> {
    let digit = |rest: &mut Rest<'_>| Some(rest.next_if(char::is_ascii_digit)? as u8 - b'0');
    let (least, most) = match rest.next_if(|next| "?*+{".contains(*next)) {
        None => return atom,
        Some('?') => (0, Some(1)),
        Some('*') => (0, None),
        Some('+') => (1, None),
        Some(_) => {
            let least = digit(rest).unwrap_or(0);
            let most = if rest.next_if_eq(&',').is_some() { digit(rest) } else { Some(least) };
            rest.next();
            (least, most)
        }
    };
    let (is_lazy, length) = (rest.next_if_eq(&'?').is_some(), atom.len() as isize);
    let fork = |past: isize| vec![if is_lazy { Instruction::Fork(past, 1) } else { Instruction::Fork(1, past) }];
    let mut pieces = vec![atom.clone(); least.into()];
    match most {
        Some(most) => (least..most).for_each(|_| pieces.extend([fork(length + 1), atom.clone()])),
        None => pieces.extend([fork(length + 2), atom, vec![Instruction::Jump(-length - 1)]]),
    }
    pieces.concat()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    /// Every pattern in the source, with the library's reading of it.
    fn patterns() -> Vec<(Pattern, regex_lite::Regex)> {
        let files = [
            include_str!("tidy/mod.rs"),
            include_str!("tidy/latex.rs"),
            include_str!("tidy/cross.rs"),
            include_str!("tidy/commas.rs"),
            include_str!("tidy/scripts.rs"),
            include_str!("tidy/spellings.rs"),
            include_str!("tidy/unicode.rs"),
        ];
        let written = files
            .into_iter()
            .flat_map(|file| file.split("pattern!(").skip(1))
            .filter_map(|rest| rest.split('"').nth(1));
        written
            .map(|written| {
                (Pattern::new(written), regex_lite::Regex::new(&format!("(?is){}", expanded(written))).unwrap())
            })
            .collect()
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 1500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn matches_as_the_library_does(text in r"(x|X|d|C|o|·|lg|asin|1|10|000|pi|theta|gcd|and| at |sqrt |α|°|->|\*\*|[ ,.;=^_/|(){}'\n\t+<>&-]){0,14}") {
            thread_local!(static PATTERNS: Vec<(Pattern, regex_lite::Regex)> = patterns());
            PATTERNS.with(|patterns| {
                assert!(patterns.len() > 25);
                for (ours, theirs) in patterns {
                    let own: Vec<_> = ours.capture_all(&text).iter().map(|found| [0, 1, 2, 3].map(|at| found.get(at).map(Match::range))).collect();
                    let wanted: Vec<_> = theirs.captures_iter(&text).map(|found| [0, 1, 2, 3].map(|at| found.get(at).map(|group| group.range()))).collect();
                    assert_eq!(own, wanted, "{} in {text:?}", ours.written);
                }
            });
        }
    }
}
