//! Text that remembers which ink each character came from.

use std::fmt::{self, Write};
use std::ops::Range;

use crate::{Doubt, Frame, Line};

#[derive(Clone, Copy)]
pub(super) struct Source {
    pub(super) frame: Frame,
    pub(super) is_doubtful: bool,
}

/// Spaces, and brackets that only the notation needs, have no source.
#[derive(Clone, Default)]
pub(super) struct Text(Vec<(char, Option<Source>)>);

impl fmt::Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|&(character, _)| out.write_char(character))
    }
}

impl Text {
    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn push(&mut self, text: &str) -> &mut Self {
        self.0.extend(text.chars().map(|character| (character, None)));
        self
    }

    pub(super) fn push_from(&mut self, text: &str, source: Source) {
        self.0.extend(text.chars().map(|character| (character, Some(source))));
    }

    /// Adds a name that stands for the symbol in `printed`.
    pub(super) fn push_for(&mut self, name: &str, printed: &Self) -> &mut Self {
        self.0.extend(name.chars().map(|character| (character, printed.sources().next())));
        self
    }

    pub(super) fn append(&mut self, other: Self) -> &mut Self {
        self.0.extend(other.0);
        self
    }

    /// Adds a space if the last character passes the test, and is not one already.
    pub(super) fn part_from(&mut self, test: impl Fn(char) -> bool) {
        if self.0.last().is_some_and(|&(last, _)| last != ' ' && test(last)) {
            self.push(" ");
        }
    }

    pub(super) fn trim_end(&mut self, characters: &str) {
        while self.0.pop_if(|(last, _)| characters.contains(*last)).is_some() {}
    }

    /// All from this character offset on.
    pub(super) fn tail(&self, start: usize) -> Self {
        Self(self.0.iter().skip(start).skip_while(|(character, _)| *character == ' ').copied().collect())
    }

    pub(super) fn has_just_opened_bars(&self) -> bool {
        self.0.last().is_some_and(|last| last.0 == '|') && self.0.iter().filter(|any| any.0 == '|').count() % 2 == 1
    }

    pub(super) fn bracketed(self) -> Self {
        Self([vec![('(', None)], self.0, vec![(')', None)]].concat())
    }

    /// In brackets, unless it is one number or one letter.
    pub(super) fn as_operand(&self) -> Self {
        let is_number = self.0.iter().all(|&(character, _)| character.is_ascii_digit() || character == '.');
        if is_number || (self.sources().count() == 1 && self.0.iter().all(|any| any.0.is_alphabetic())) {
            self.clone()
        } else {
            self.clone().bracketed()
        }
    }

    pub(super) fn without_spaces(mut self) -> Self {
        self.0.retain(|&(character, _)| character != ' ');
        self
    }

    /// Each printed symbol, with its characters' offsets.
    fn spans(&self) -> impl Iterator<Item = (Range<usize>, Source)> {
        let mut end = 0;
        let frame = |source: Option<Source>| source.map(|source| source.frame);
        self.0.chunk_by(move |a, b| frame(a.1) == frame(b.1)).filter_map(move |run| {
            end += run.len();
            Some((end - run.len()..end, run[0].1?))
        })
    }

    pub(super) fn sources(&self) -> impl Iterator<Item = Source> {
        self.spans().map(|(_, source)| source)
    }

    pub(super) fn doubt(&mut self, test: impl Fn(usize, Frame) -> bool) {
        for (offset, (_, source)) in self.0.iter_mut().enumerate() {
            source.iter_mut().for_each(|source| source.is_doubtful |= test(offset, source.frame));
        }
    }

    pub(super) fn to_line(&self) -> Line {
        let doubtful = self.spans().filter(|(_, source)| source.is_doubtful);
        Line {
            text: self.to_string(),
            doubts: doubtful.map(|(span, Source { frame, .. })| Doubt { span, frame }).collect(),
        }
    }
}
