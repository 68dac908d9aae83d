//! The words that the reader knows, in order, so that those with one beginning stand together.

use std::sync::LazyLock;

use super::sense::FUNCTIONS;

/// What a word costs, in each list of the file: the commonest first.
const COSTS: [f32; 3] = [5.0, 7.5, 9.5];
const UNITS: &str = "cm mm km kg mg ml ft yd mi lb lbs oz mph hr hrs min";

static WORDS: LazyLock<Vec<(&str, f32)>> = LazyLock::new(|| {
    let lists = include_str!("../../models/words.txt").split("\n\n").zip(COSTS);
    let mut words = Vec::from_iter(lists.flat_map(|(list, cost)| list.lines().map(move |word| (word, cost))));
    words.extend(UNITS.split(' ').map(|unit| (unit, COSTS[0] + 1.0)));
    words.retain(|(word, _)| !FUNCTIONS.contains(word) && *word != "pi");
    words.sort_by(|a, b| a.0.cmp(b.0).then(a.1.total_cmp(&b.1)));
    words.dedup_by_key(|word| word.0);
    words
});

/// The words that share their first letters.
#[derive(Clone, Copy)]
pub(super) struct Beginning {
    words: &'static [(&'static str, f32)],
    pub(super) length: usize,
}

impl Beginning {
    pub(super) fn empty() -> Self {
        Self { words: &WORDS, length: 0 }
    }

    pub(super) fn then(self, letters: &str) -> Option<Self> {
        letters.bytes().try_fold(self, |Self { words, length }, letter| {
            let before =
                |limit: u8| words.partition_point(|word| word.0.as_bytes().get(length).is_none_or(|&at| at < limit));
            let words = &words[before(letter)..before(letter.saturating_add(1))];
            (!words.is_empty()).then_some(Self { words, length: length + 1 })
        })
    }

    /// Each longer beginning, by one letter.
    pub(super) fn next(self) -> impl Iterator<Item = Self> {
        let mut rest = &self.words[usize::from(self.word().is_some())..];
        std::iter::from_fn(move || {
            let letter = rest.first()?.0.as_bytes()[self.length];
            let words = rest.split_off(..rest.partition_point(|word| word.0.as_bytes()[self.length] == letter))?;
            Some(Self { words, length: self.length + 1 })
        })
    }

    pub(super) fn letters(self) -> &'static str {
        &self.words[0].0[..self.length]
    }

    /// Its cost, if it is a whole word.
    pub(super) fn word(self) -> Option<f32> {
        (self.words[0].0.len() == self.length).then_some(self.words[0].1)
    }
}

pub(super) fn is_word(text: &str) -> bool {
    Beginning::empty().then(&text.to_lowercase()).and_then(Beginning::word).is_some()
}
