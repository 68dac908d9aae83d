//! Text that remembers, through every rewriting, which typed characters each part of it came from.

use std::ops::Range;

use super::pattern::{Captures, Pattern};
use super::{ErrorKind, MAX_LENGTH, SyntaxError};
use crate::quoting;

#[derive(Clone, Default)]
pub struct Source {
    text: String,
    /// For each byte of the text, the typed characters that it stands for.
    origins: Vec<Range<usize>>,
}

impl Source {
    pub fn check_length(text: &str) -> Result<(), SyntaxError> {
        if text.chars().nth(MAX_LENGTH).is_some() {
            let message = quoting!(
                "This is longer than {most_length} characters, which is as much as I can read at once.",
                most_length = MAX_LENGTH
            );
            return Err(SyntaxError {
                kind: ErrorKind::TooLarge,
                ..SyntaxError::new(message, MAX_LENGTH..MAX_LENGTH + 1)
            });
        }
        Ok(())
    }

    pub fn typed(text: &str) -> Result<Self, SyntaxError> {
        Self::check_length(text)?;
        let origins =
            text.chars().enumerate().flat_map(|(at, typed)| std::iter::repeat_n(at..at + 1, typed.len_utf8()));
        Ok(Self { text: text.into(), origins: origins.collect() })
    }

    /// What was typed, with LaTeX, Unicode and programmers' signs turned into the notation.
    pub fn in_notation(typed: &str) -> Result<Self, SyntaxError> {
        Self::typed(typed)?.into_notation()
    }

    pub fn into_notation(self) -> Result<Self, SyntaxError> {
        super::tidy::symbols(self)
    }

    /// Lets the grammar read sigma sums, matrices and vectors in this text, which is in the notation.
    pub fn name_operators(&mut self) {
        if ["∑", "Σ", "⟨", "〈", "sum", "cross(", "dot(", "[[", "[ ["].iter().any(|name| self.text.contains(name))
        {
            super::rare::respell_operators(self);
        }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub(super) fn characters(&self) -> Vec<(char, Range<usize>)> {
        self.text.char_indices().map(|(at, character)| (character, self.origins[at].clone())).collect()
    }

    pub fn push(&mut self, text: &str, origin: &Range<usize>) {
        self.text += text;
        self.origins.resize(self.text.len(), origin.clone());
    }

    pub(super) fn push_character(&mut self, character: char, origin: &Range<usize>) {
        self.push(character.encode_utf8(&mut [0; 4]), origin);
    }

    /// Adds a name, kept apart from a letter before it.
    pub(super) fn push_name(&mut self, name: &str, origin: &Range<usize>) {
        if self.text.ends_with(char::is_alphabetic) {
            self.push(" ", origin);
        }
        self.push(name, origin);
    }

    pub fn append(&mut self, other: &Self) {
        self.copy(other, 0..other.text.len());
    }

    pub fn copy(&mut self, other: &Self, bytes: Range<usize>) {
        self.text += &other.text[bytes.clone()];
        self.origins.extend_from_slice(&other.origins[bytes]);
    }

    pub fn trim(&mut self) {
        let start = self.text.len() - self.text.trim_start().len();
        let whole = std::mem::take(self);
        self.copy(&whole, start..start + whole.text.trim().len());
    }

    /// Whether a fraction added now would make a mixed number.
    pub(super) fn ends_in_whole_number(&self) -> bool {
        let text = self.text.trim_end_matches(' ');
        let before = text.trim_end_matches(|last: char| last.is_ascii_digit());
        before.len() < text.len()
            && !before.ends_with(|last: char| last.is_alphabetic() || "^_./".contains(last))
            && !before.ends_with("^-")
    }

    /// The typed characters that these bytes came from.
    pub fn origin(&self, bytes: Range<usize>) -> Range<usize> {
        let origins = &self.origins[bytes.clone()];
        let before = self.origins[..bytes.start].last().map_or(0, |origin| origin.end);
        let start = origins.iter().map(|origin| origin.start).min().unwrap_or(before);
        start..origins.iter().map(|origin| origin.end).max().unwrap_or(before)
    }

    /// Restates an error about the characters of this text as one about what was typed.
    pub fn trace(&self, error: SyntaxError, typed: &str) -> SyntaxError {
        let byte = |character: usize| self.text.char_indices().nth(character).map_or(self.text.len(), |(at, _)| at);
        let bytes = byte(error.span.start)..byte(error.span.end.max(error.span.start));
        let span = self.origin(bytes.clone());
        let as_typed: String = typed.chars().take(span.end).skip(span.start).collect();
        let message = error.message.requoted(&self.text[bytes], &as_typed);
        SyntaxError { message, span, ..error }
    }

    /// Replaces ranges of bytes, which are in order and do not overlap.
    pub fn edit(&mut self, edits: impl IntoIterator<Item = (Range<usize>, impl AsRef<str>)>) {
        let (old, mut done) = (std::mem::take(self), 0);
        for (bytes, replacement) in edits {
            self.copy(&old, done..bytes.start);
            self.push(replacement.as_ref(), &old.origin(bytes.clone()));
            done = bytes.end;
        }
        self.copy(&old, done..old.text.len());
    }

    /// Replaces every match, and says whether there was one. In the template, `$1` to `$9` stand for the groups.
    pub fn rewrite(&mut self, pattern: &Pattern, template: &str) -> bool {
        self.rewrite_with(pattern, |_| Some(template))
    }

    /// The same, for the matches to which `choose` gives a template.
    pub fn rewrite_with<T: AsRef<str>>(
        &mut self,
        pattern: &Pattern,
        mut choose: impl FnMut(&Captures<'_>) -> Option<T>,
    ) -> bool {
        self.replace_matches(pattern, &mut |found| Some(choose(found)?.as_ref().into()))
    }

    fn replace_matches(&mut self, pattern: &Pattern, choose: &mut dyn FnMut(&Captures<'_>) -> Option<String>) -> bool {
        let (mut new, mut done) = (Self::default(), 0);
        for found in pattern.capture_all(&self.text) {
            let (Some(whole), Some(template)) = (found.get(0), choose(&found)) else { continue };
            new.copy(self, done..whole.start());
            let origin = self.origin(whole.range());
            let mut pieces = template.split('$');
            new.push(pieces.next().unwrap_or(""), &origin);
            for piece in pieces {
                let (number, words) = piece.split_at(1);
                if let Some(group) = number.parse().ok().and_then(|number| found.get(number)) {
                    new.copy(self, group.range());
                }
                // Words that are put in belong with the text before them, so that they do not widen a span.
                let beside = new.origins.last().unwrap_or(&origin).clone();
                new.push(words, &beside);
            }
            done = whole.end();
        }
        if done > 0 {
            new.copy(self, done..self.text.len());
            *self = new;
        }
        done > 0
    }
}
