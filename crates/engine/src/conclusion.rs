//! What a finished plan has to say.

use longhand_protocol::Math;
use longhand_syntax::{Expr, Precision, Sentence, Value};

#[derive(Clone, Debug, Default)]
pub struct Conclusion {
    /// The answer.
    pub parts: Vec<AnswerPart>,
    /// The letters of a pattern such as `a + b sqrt(2)`, each as `a = 3`.
    pub constants: Vec<Expr>,
    /// Values that were found on the way and that `verify` needs, such as the height of a point on a curve.
    pub found: Vec<(Expr, Expr)>,
    /// Whether the numbers in the answer are rounded.
    pub is_approximate: bool,
    /// Whether its numbers are angles, whose decimals should count degrees.
    pub is_in_degrees: bool,
    /// Whether those of its numbers that have a degree sign keep it when they are rounded.
    pub keeps_degree_signs: bool,
    /// Whether to round it, or to give its decimal, would undo what was asked.
    pub keeps_its_form: bool,
    /// Whether it was put into a form that was wished for, so that no other need stand beside it.
    pub is_in_form: bool,
    /// How to round it if nobody says.
    pub precision: Option<Precision>,
    /// What people see in place of the answer's own LaTeX.
    pub caption: Option<Sentence>,
    /// Whether the caption gives way to the answer once that is rounded, or put into another form.
    pub caption_is_exact: bool,
    pub forms: Vec<OtherForm>,
    pub domains: Domains,
    /// Where an answer that is a function is defined. These limit the answer's letter, not the problem's.
    pub domain: Vec<Expr>,
    /// Conditions in words, beyond those that the steps recorded.
    pub conditions: Vec<Sentence>,
    pub notes: Vec<Sentence>,
}

#[derive(Clone, Debug)]
pub struct AnswerPart {
    /// It may be empty.
    pub label: Sentence,
    pub value: Value,
}

/// Another way to write the answer.
#[derive(Clone, Debug)]
pub struct OtherForm {
    /// That of the wish that asks for it.
    pub id: &'static str,
    pub label: Sentence,
    pub math: Math,
}

/// Whose needs, such as `x != 1`, are among the answer's conditions.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Domains {
    #[default]
    Neither,
    Problem,
    /// The answer's too, if a step has narrowed the problem's.
    Both,
}

impl Conclusion {
    pub fn of(answer: impl Into<Value>) -> Self {
        Self::default().and("", answer)
    }

    /// An answer whose label is shown only if the question also asks for something else.
    pub fn named(label: &'static str, answer: impl Into<Value>) -> Self {
        Self::default().and(label, answer)
    }

    /// With one more part.
    #[must_use]
    pub fn and(mut self, label: impl Into<Sentence>, value: impl Into<Value>) -> Self {
        self.parts.push(AnswerPart { label: label.into(), value: value.into() });
        self
    }

    /// The answer, if it has one part.
    pub fn value(&self) -> Option<&Value> {
        if let [only] = &self.parts[..] { Some(&only.value) } else { None }
    }

    /// The answer, if it is one expression or statement.
    pub fn line(&self) -> Option<&Expr> {
        self.value()?.as_maths()
    }

    /// Whether the answer is just these words.
    pub fn says(&self, words: impl Into<Value>) -> bool {
        self.value() == Some(&words.into())
    }
}

impl From<Expr> for Conclusion {
    fn from(line: Expr) -> Self {
        Self::of(line)
    }
}
