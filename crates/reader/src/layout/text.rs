//! Text that remembers which ink each character came from.

use std::fmt::{self, Write};
use std::ops::Range;

use crate::{Frame, Line, Symbol};

#[derive(Clone, Copy)]
pub(super) struct Source {
    pub(super) frame: Frame,
    pub(super) is_doubtful: bool,
}

/// Spaces, and brackets that only the notation needs, have no source.
#[derive(Clone, Default)]
pub(super) struct Text {
    characters: Vec<(char, Option<Source>)>,
    /// How unlikely it is as a reading of its ink.
    pub(super) cost: f32,
}

impl fmt::Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.characters.iter().try_for_each(|&(character, _)| out.write_char(character))
    }
}

impl Text {
    pub(super) fn is_empty(&self) -> bool {
        self.characters.is_empty()
    }

    pub(super) fn push(&mut self, text: &str) -> &mut Self {
        self.characters.extend(text.chars().map(|character| (character, None)));
        self
    }

    pub(super) fn push_from(&mut self, text: &str, source: Source) {
        self.characters.extend(text.chars().map(|character| (character, Some(source))));
    }

    /// Adds a name that stands for the symbol in `printed`.
    pub(super) fn push_for(&mut self, name: &str, printed: &Self) -> &mut Self {
        self.cost += printed.cost;
        self.characters.extend(name.chars().map(|character| (character, printed.sources().next())));
        self
    }

    pub(super) fn append(&mut self, other: Self) -> &mut Self {
        self.characters.extend(other.characters);
        self.cost += other.cost;
        self
    }

    /// Adds a space if the last character passes the test, and is not one already.
    pub(super) fn part_from(&mut self, test: impl Fn(char) -> bool) {
        if self.characters.last().is_some_and(|&(last, _)| last != ' ' && test(last)) {
            self.push(" ");
        }
    }

    pub(super) fn trim_end(&mut self, characters: &str) {
        while self.characters.pop_if(|(last, _)| characters.contains(*last)).is_some() {}
    }

    pub(super) fn has_just_opened_bars(&self) -> bool {
        self.characters.last().is_some_and(|last| last.0 == '|')
            && self.characters.iter().filter(|any| any.0 == '|').count() % 2 == 1
    }

    pub(super) fn bracketed(self) -> Self {
        let mut text = Self::default();
        text.push("(").append(self).push(")");
        text
    }

    /// In brackets, unless it is one number or one letter.
    pub(super) fn as_operand(&self) -> Self {
        let is_number = self.characters.iter().all(|&(character, _)| character.is_ascii_digit() || character == '.');
        if is_number || (self.sources().count() == 1 && self.characters.iter().all(|any| any.0.is_alphabetic())) {
            self.clone()
        } else {
            self.clone().bracketed()
        }
    }

    pub(super) fn without_spaces(mut self) -> Self {
        self.characters.retain(|&(character, _)| character != ' ');
        self
    }

    /// Each printed symbol, with its characters' offsets.
    fn spans(&self) -> impl Iterator<Item = (Range<usize>, Source)> {
        let mut end = 0;
        let frame = |source: Option<Source>| source.map(|source| source.frame);
        self.characters.chunk_by(move |a, b| frame(a.1) == frame(b.1)).filter_map(move |run| {
            end += run.len();
            Some((end - run.len()..end, run[0].1?))
        })
    }

    pub(super) fn sources(&self) -> impl Iterator<Item = Source> {
        self.spans().map(|(_, source)| source)
    }

    pub(super) fn doubt(&mut self, test: impl Fn(usize, Frame) -> bool) {
        for (offset, (_, source)) in self.characters.iter_mut().enumerate() {
            source.iter_mut().for_each(|source| source.is_doubtful |= test(offset, source.frame));
        }
    }

    /// Adds texts one after another, with `between` between them.
    pub(super) fn append_all(&mut self, texts: impl IntoIterator<Item = Self>, between: &str) -> &mut Self {
        for (place, text) in texts.into_iter().enumerate() {
            self.push(if place > 0 { between } else { "" }).append(text);
        }
        self
    }

    pub(super) fn share_in_doubt(&self) -> f32 {
        self.sources().filter(|source| source.is_doubtful).count() as f32 / self.sources().count().max(1) as f32
    }

    pub(super) fn to_line(&self) -> Line {
        let symbol = |(span, Source { frame, is_doubtful })| Symbol { span, frame, is_doubtful };
        Line { text: self.to_string(), symbols: self.spans().map(symbol).collect() }
    }
}
