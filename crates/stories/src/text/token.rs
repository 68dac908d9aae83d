//! A word, a number, a mark or a piece of maths.

use std::ops::Range;

use longhand_syntax::{Expr, Function, Rational, Unit, apply};

use super::lexicon;

#[derive(Clone, Debug, Default)]
pub struct Token {
    /// In bytes of the story.
    pub span: Range<usize>,
    /// In lower case. Maths keeps its case, and a number is `#`.
    pub text: String,
    pub lemma: String,
    pub amount: Option<Amount>,
    /// If the word names a unit.
    pub unit: Option<Unit>,
    /// Minutes after midnight, or after noon if the story does not say which.
    pub clock: Option<i64>,
    pub is_maths: bool,
    pub is_capital: bool,
    /// Whether it ended in 's.
    pub is_owner: bool,
    pub is_verb: bool,
}

#[derive(Clone, Debug)]
pub struct Amount {
    /// Without any percent sign.
    pub written: Expr,
    pub value: Rational,
    /// Its currency, or the unit straight after it.
    pub unit: Unit,
    pub is_percent: bool,
    pub is_spelled: bool,
}

impl Amount {
    /// With its percent sign.
    pub fn expr(&self) -> Expr {
        if self.is_percent { apply(Function::Percent, &self.written) } else { self.written.clone() }
    }
}

impl Token {
    pub fn word(text: &str, span: Range<usize>) -> Self {
        Self { span, text: text.into(), lemma: lexicon::lemma(text), ..Self::default() }
    }

    /// Whether it is any of these, which `|` parts: a word in any of its forms, `@class`, `#` for a number, `$` for a
    /// sum of money, `%` for a percentage, `<unit>`, `<name>`, `<verb>`, `<maths>`, or `_` for a word with a meaning.
    pub fn is(&self, choices: &str) -> bool {
        choices.split('|').any(|choice| match choice {
            "#" => self.amount.is_some(),
            "$" => self.amount.as_ref().is_some_and(|amount| amount.unit.is_money()),
            "%" => self.amount.as_ref().is_some_and(|amount| amount.is_percent),
            "_" => self.is_content(),
            "<unit>" => self.unit.is_some(),
            "<time>" => self.unit.as_ref().is_some_and(Unit::is_time),
            "<name>" => self.is_capital && self.is_content(),
            "<verb>" => self.is_verb,
            "<maths>" => self.is_maths,
            _ if let Some(class) = choice.strip_prefix('@') => {
                lexicon::is(&self.text, class) || class != "modal" && lexicon::is(&self.lemma, class)
            }
            _ => self.text == choice || self.lemma == choice,
        })
    }

    /// Whether the two are forms of one word, as "invested" and "investment" are.
    pub fn is_akin_to(&self, other: &Self) -> bool {
        let shared = self.lemma.bytes().zip(other.lemma.bytes()).take_while(|(own, other)| own == other).count();
        let is_stem = shared > 3 && shared + 1 >= self.lemma.len().min(other.lemma.len());
        self.is_word() && (self.lemma == other.lemma || is_stem)
    }

    pub fn is_word(&self) -> bool {
        !self.is_maths && self.text.starts_with(char::is_alphanumeric)
    }

    /// Whether it is a noun, an adjective or a verb that is no auxiliary.
    pub fn is_content(&self) -> bool {
        const SMALL: [&str; 10] = [
            "determiner",
            "possessive",
            "pronoun",
            "object-pronoun",
            "preposition",
            "conjunction",
            "be",
            "do",
            "modal",
            "adverb",
        ];
        let is_small = SMALL.iter().any(|class| lexicon::is(&self.text, class));
        self.is_word() && (!is_small || self.unit.is_some() || ["first", "last", "next"].contains(&&*self.text))
    }

    pub fn is_plural(&self) -> bool {
        self.is_word() && !self.is_owner && lexicon::is_plural(&self.text)
    }

    pub fn is_past(&self) -> bool {
        lexicon::is_past(&self.text)
    }

    pub fn ends_sentence(&self) -> bool {
        [".", "?", "!"].contains(&&*self.text)
    }

    /// Its place in an order: 3 for "third" or "3rd".
    pub fn ordinal(&self) -> Option<usize> {
        const NAMES: &str = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth";
        let digits = || self.text.strip_suffix(char::is_alphabetic)?.strip_suffix(char::is_alphabetic)?.parse().ok();
        NAMES
            .split(' ')
            .position(|name| name == self.text)
            .map(|at| at + 1)
            .or_else(digits)
            .filter(|_| self.unit.is_none())
    }
}
