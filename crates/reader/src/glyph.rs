//! Some ink that may be one symbol.

use crate::Frame;
use crate::alphabet::{HANDWRITING, NOT_A_SYMBOL};

const MOST_GUESSES: usize = 8;

#[derive(Clone, Debug)]
pub(crate) struct Glyph {
    pub(crate) frame: Frame,
    /// The pieces of ink that it is made of, in rising order.
    pub(crate) atoms: Vec<usize>,
    /// What it may be, likeliest first, each with its chance supposing that it is one symbol.
    pub(crate) guesses: Vec<(char, f32)>,
    /// The chance that it is one whole symbol.
    pub(crate) wholeness: f32,
    /// Whether a person, or a file's own text, has said what it is.
    pub(crate) is_known: bool,
}

impl Glyph {
    pub(crate) fn classified(frame: Frame, atoms: &[usize], alphabet: &str, chances: &[f32]) -> Self {
        let mut guesses: Vec<(char, f32)> = alphabet.chars().zip(chances.iter().copied()).collect();
        guesses.retain(|guess| guess.0 != NOT_A_SYMBOL && guess.0 != HANDWRITING);
        let wholeness: f32 = guesses.iter().map(|guess| guess.1).sum();
        guesses.sort_by(|a, b| b.1.total_cmp(&a.1));
        guesses.truncate(MOST_GUESSES);
        guesses.iter_mut().for_each(|guess| guess.1 /= wholeness);
        Self { frame, atoms: atoms.into(), guesses, wholeness, is_known: false }
    }

    pub(crate) fn settle(&mut self, symbol: char) {
        (self.guesses, self.wholeness, self.is_known) = (vec![(symbol, 1.0)], 1.0, true);
    }

    pub(crate) fn likeliest(&self) -> char {
        self.guesses[0].0
    }

    pub(crate) fn chance_of(&self, symbol: char) -> f32 {
        self.guesses.iter().find(|guess| guess.0 == symbol).map_or(0.0, |guess| guess.1)
    }

    /// The chance that it is one symbol, and its likeliest.
    pub(crate) fn clarity(&self) -> f32 {
        self.wholeness * self.guesses[0].1
    }
}
