//! "What can I ask?": examples of every kind of question. `scripts/questions.js` writes them when the site is built.

use longhand_protocol::Piece;
use serde::Deserialize;

use crate::Query;

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
pub struct Questions(pub Vec<Askable>);

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
pub struct Askable {
    pub name: String,
    pub area: String,
    /// Other names to search for it by.
    pub words: String,
    pub examples: Vec<Example>,
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
pub struct Example {
    pub problem: String,
    pub pieces: Vec<Piece>,
}

/// So many words of a text are enough to tell what it is about.
const MOST_WORDS: usize = 12;

impl Questions {
    pub fn read(file: &str) -> Option<Self> {
        serde_json::from_str(file).ok()
    }

    /// The best example of each kind that has any of the words, the likeliest first. A rare word counts for more than
    /// a common one, and a word in a kind's name for more than one in its example.
    pub fn like(&self, typed: &str) -> Vec<(&Askable, &Example)> {
        let all: Vec<_> = self.0.iter().flat_map(|kind| kind.examples.iter().map(move |own| (kind, own))).collect();
        let mut scores = vec![0.0; all.len()];
        let words = typed.split(|next: char| !next.is_alphabetic()).filter(|word| word.chars().count() > 2);
        for query in words.take(MOST_WORDS).map(Query::new) {
            let weights: Vec<f64> = all.iter().map(|(kind, example)| weight(&query, kind, example)).collect();
            let share = weights.iter().filter(|weight| **weight > 0.0).count() as f64 / all.len() as f64;
            // A word such as "find" says nothing about the kind.
            if share > 0.0 && share < 0.2 {
                scores.iter_mut().zip(weights).for_each(|(score, weight)| *score += weight / share.sqrt());
            }
        }
        let mut order: Vec<usize> = (0..all.len()).filter(|at| scores[*at] > 0.0).collect();
        order.sort_unstable_by_key(|at| (std::cmp::Reverse((scores[*at] * 100.0) as u32), *at));
        let mut found: Vec<(&Askable, &Example)> = Vec::new();
        for (kind, example) in order.into_iter().map(|at| all[at]) {
            found.extend(found.iter().all(|(known, _)| known.name != kind.name).then_some((kind, example)));
        }
        found
    }
}

fn weight(query: &Query, kind: &Askable, example: &Example) -> f64 {
    let places = [(&kind.name, 1.5), (&example.problem, 1.0), (&kind.words, 0.75), (&kind.area, 0.25)];
    places.into_iter().filter(|(text, _)| query.matches(&[text])).map(|(_, weight)| weight).sum()
}
