//! Finds the kind that answers a question.

use std::sync::OnceLock;

use longhand_algebra::packs::Later;
use longhand_syntax::{Question, Sentence, SyntaxError, quoting};

use crate::{Conclusion, Kind, Outcome, Plan, Problem, Work};

pub type Kinds = &'static [&'static dyn Kind];

/// Kinds that arrive together. What each is asked is known before they do.
pub struct Shelf {
    pub asks: &'static [&'static [&'static str]],
    pub kinds: Later<Kinds>,
}

/// Defines `SHELF`, which lists each kind with the asks that it may take, and `stock`, which installs them.
#[macro_export]
macro_rules! shelf {
    ($pack:ident: $($kind:expr => [$($ask:literal),+]),* $(,)?) => {
        pub static SHELF: $crate::Shelf = $crate::Shelf {
            asks: &[$(&[$($ask),+]),*],
            kinds: longhand_algebra::packs::Later::new(longhand_algebra::packs::Pack::$pack),
        };

        pub fn stock() {
            SHELF.kinds.install(&[$(&$kind),*]);
        }
    };
}

pub struct Registry {
    /// The first kind that takes a question answers it.
    pub shelves: &'static [&'static Shelf],
    /// Those whose asks only the other readers make. They are listed by their pack, to keep the first download small.
    pub of_other_readers: OnceLock<&'static [&'static Shelf]>,
    pub simplifier: Plan,
    /// Puts an answer into the forms that are wished for, or notes that it could not.
    pub shaper: fn(&mut Work, &Problem, &mut Conclusion) -> Outcome,
}

impl Registry {
    pub fn all_shelves(&self) -> impl Iterator<Item = &'static Shelf> {
        self.shelves.iter().chain(self.of_other_readers.get().copied().unwrap_or_default()).copied()
    }

    pub fn kinds(&self) -> impl Iterator<Item = &'static dyn Kind> {
        self.all_shelves().flat_map(|shelf| shelf.kinds.get().unwrap_or_default()).copied()
    }

    pub fn takes(&'static self, question: &Question) -> bool {
        self.pose(question, "").is_ok()
    }

    /// `typed` is the text that the question was read from, to quote.
    pub fn pose(&'static self, question: &Question, typed: &str) -> Result<Problem, SyntaxError> {
        let (mut first, mut left_over) = (None, None);
        for shelf in self.all_shelves() {
            for index in (0..shelf.asks.len()).filter(|index| shelf.asks[*index].contains(&question.ask)) {
                let Ok(kinds) = shelf.kinds.get() else { return Err(question.error(Sentence::default())) };
                let (kind, mut own) = (kinds[index], question.clone());
                match (kind.take(&mut own), own.details.first()) {
                    (Some(body), None) => {
                        return Ok(Problem { kind, body, question: own, earlier: None, registry: self });
                    }
                    (Some(_), Some(detail)) => left_over = left_over.or(Some(detail.clone())),
                    (None, _) if let Some(plain) = kind.retold(question, self) => return self.pose(&plain, typed),
                    (None, _) => first = first.or(Some(kind).filter(|kind| kind.is_meant(question))),
                }
            }
        }
        Err(match (left_over, first) {
            (Some(detail), _) => {
                let words: String = typed.chars().take(detail.span.end).skip(detail.span.start).collect();
                let advice = match detail.name {
                    "point" => "To give a letter a value, write it like this: at x = 3.",
                    _ => "Leave it out, or say it another way.",
                };
                SyntaxError::new(quoting!("I do not follow “{words}” here.", words).then(advice), detail.span)
            }
            (_, Some(kind)) => kind.objection(question),
            _ => question.error("I can't do this kind of question yet."),
        })
    }
}
