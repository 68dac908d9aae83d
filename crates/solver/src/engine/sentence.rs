//! Sentences with slots for maths.

use std::fmt;
use std::rc::Rc;

use longhand_syntax::{Expr, Rational, integer, rational};
use num_bigint::BigInt;

/// One word wide, because nearly every function of a plan can return one.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Sentence(Rc<Vec<Part>>);

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Part {
    Words(String),
    Maths(Expr),
}

/// Like `format!`, but expressions and numbers stay maths, and a list of them is joined with commas and "and".
macro_rules! say {
    ($template:expr $(, $slot:expr)* $(,)?) => {
        $crate::engine::Sentence::fill($template, &[$(&$slot),*])
    };
}
pub(crate) use say;

pub(crate) trait Slot {
    fn write_to(&self, sentence: &mut Sentence);
}

impl Sentence {
    pub fn fill(template: &str, slots: &[&dyn Slot]) -> Self {
        debug_assert_eq!(template.matches("{}").count(), slots.len(), "{template}");
        let mut sentence = Self::default();
        let mut rest = template;
        for slot in slots {
            let at = rest.as_bytes().windows(2).position(|pair| matches!(pair, b"{}")).unwrap_or(rest.len());
            rest[..at].write_to(&mut sentence);
            slot.write_to(&mut sentence);
            rest = rest.get(at + 2..).unwrap_or_default();
        }
        rest.write_to(&mut sentence);
        sentence
    }

    pub fn parts(&self) -> &[Part] {
        &self.0
    }
}

impl Slot for str {
    fn write_to(&self, sentence: &mut Sentence) {
        let parts = Rc::make_mut(&mut sentence.0);
        match parts.last_mut() {
            Some(Part::Words(words)) => words.push_str(self),
            _ if self.is_empty() => {}
            _ => parts.push(Part::Words(self.into())),
        }
    }
}

impl Slot for String {
    fn write_to(&self, sentence: &mut Sentence) {
        self.as_str().write_to(sentence);
    }
}

impl Slot for Expr {
    fn write_to(&self, sentence: &mut Sentence) {
        // A lone `+ (-3)` term is just -3 in a sentence.
        let shown = if let [term] = self.terms() { term } else { self };
        Rc::make_mut(&mut sentence.0).push(Part::Maths(shown.unmarked()));
    }
}

impl Slot for Rational {
    fn write_to(&self, sentence: &mut Sentence) {
        rational(self).write_to(sentence);
    }
}

impl Slot for BigInt {
    fn write_to(&self, sentence: &mut Sentence) {
        integer(self.clone()).write_to(sentence);
    }
}

impl Slot for u32 {
    fn write_to(&self, sentence: &mut Sentence) {
        integer(*self).write_to(sentence);
    }
}

impl Slot for usize {
    fn write_to(&self, sentence: &mut Sentence) {
        self.to_string().write_to(sentence);
    }
}

impl Slot for Sentence {
    fn write_to(&self, sentence: &mut Sentence) {
        for part in self.parts() {
            match part {
                Part::Words(words) => words.write_to(sentence),
                Part::Maths(maths) => maths.write_to(sentence),
            }
        }
    }
}

impl<T: Slot> Slot for [T] {
    fn write_to(&self, sentence: &mut Sentence) {
        for (index, item) in self.iter().enumerate() {
            if index > 0 {
                (if index + 1 == self.len() { " and " } else { ", " }).write_to(sentence);
            }
            item.write_to(sentence);
        }
    }
}

impl<T: Slot> Slot for Vec<T> {
    fn write_to(&self, sentence: &mut Sentence) {
        self[..].write_to(sentence);
    }
}

impl<T: Slot + ?Sized> Slot for &T {
    fn write_to(&self, sentence: &mut Sentence) {
        (**self).write_to(sentence);
    }
}

impl From<&str> for Sentence {
    fn from(words: &str) -> Self {
        Self(Rc::new(vec![Part::Words(words.into())]))
    }
}

impl fmt::Display for Sentence {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|part| match part {
            Part::Words(words) => out.write_str(words),
            Part::Maths(maths) => maths.fmt(out),
        })
    }
}
