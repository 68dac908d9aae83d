use serde::{Deserialize, Serialize};

use crate::{Request, is_default};

/// The solver's whole answer to one request.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Reply {
    pub status: Status,
    /// Why there is no answer. Present unless the status is `Solved`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    /// For `Invalid`: the start and end of the cause, counted in Unicode characters.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub span: Option<[usize; 2]>,
    /// The maths of the problem, as it was read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reading: Option<Math>,
    /// The whole problem as a sentence: its verb, its maths and its clauses.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub question: Vec<Piece>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub answer: Option<Answer>,
    /// Where only some parts of a question were solved, their answers.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub partial: Vec<AnswerPart>,
    /// Statements that must be true for the answer to hold, such as `x != 1`.
    pub conditions: Vec<Math>,
    /// Things that the reader should know, such as another way to read the problem.
    pub notes: Vec<String>,
    /// The working. Without an answer, the sound steps that were taken before the solver stopped.
    pub steps: Vec<Step>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub offers: Vec<Offer>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Status {
    Solved,
    /// The problem has no value, as with a division by zero.
    Undefined,
    /// It cannot be read.
    Invalid,
    /// It is past one of the stated limits.
    TooLarge,
    /// It is understood, but no method finishes it.
    #[default]
    #[serde(other)]
    Unsupported,
}

/// A piece of maths, in Longhand's notation and in LaTeX.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Math {
    pub text: String,
    pub latex: String,
}

impl Math {
    pub fn new(text: impl Into<String>, latex: impl Into<String>) -> Self {
        Self { text: text.into(), latex: latex.into() }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Answer {
    pub text: String,
    pub latex: String,
    /// Whether the numbers in it are rounded.
    #[serde(skip_serializing_if = "is_default")]
    pub approximate: bool,
    /// The answer in decimals, to stand beside the exact one. It brings its own `≈` or `=`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub decimal: Option<Math>,
    /// Other ways to write it, such as interval notation.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub forms: Vec<Form>,
    /// Where it has several parts, each of them. `text` and `latex` then hold them all, with `; ` between.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub parts: Vec<AnswerPart>,
}

/// One of the things that a question asks for.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Flat")]
#[non_exhaustive]
pub struct AnswerPart {
    /// Such as `(b)` or `remainder`. It may be empty.
    pub label: String,
    #[serde(flatten)]
    pub answer: Answer,
    /// Those that belong to this part alone.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub conditions: Vec<Math>,
}

/// Another way to write the answer. Its `text` is for people, and need not be in the notation.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Flat")]
#[non_exhaustive]
pub struct Form {
    pub label: String,
    #[serde(flatten)]
    pub math: Math,
    /// Whether the question asked for this form.
    #[serde(skip_serializing_if = "is_default")]
    pub asked: bool,
}

impl Form {
    pub fn new(label: impl Into<String>, math: Math) -> Self {
        Self { label: label.into(), math, asked: false }
    }
}

/// A part or a form as it is written. To read them through `flatten` would add 5 kB to the page.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Flat {
    label: String,
    text: String,
    latex: String,
    asked: bool,
    approximate: bool,
    decimal: Option<Math>,
    forms: Vec<Form>,
    parts: Vec<AnswerPart>,
    conditions: Vec<Math>,
}

impl From<Flat> for AnswerPart {
    fn from(Flat { label, text, latex, approximate, decimal, forms, parts, conditions, .. }: Flat) -> Self {
        Self { label, answer: Answer { text, latex, approximate, decimal, forms, parts }, conditions }
    }
}

impl From<Flat> for Form {
    fn from(Flat { label, text, latex, asked, .. }: Flat) -> Self {
        Self { label, math: Math { text, latex }, asked }
    }
}

/// Part of a sentence: words, or maths if it has `latex`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Piece {
    pub text: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub latex: Option<String>,
    /// Whether these words are to stand out, as the key words of a story do.
    #[serde(default, skip_serializing_if = "is_default")]
    pub marked: bool,
}

impl Piece {
    pub fn new(text: impl Into<String>, latex: Option<String>) -> Self {
        Self { text: text.into(), latex, marked: false }
    }

    #[doc(hidden)]
    pub fn marked(text: String) -> Self {
        Self { text, latex: None, marked: true }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Step {
    /// The stable id of the rule.
    pub rule: String,
    /// The step's sentence as plain text.
    pub explanation: String,
    /// The same sentence, with its maths ready to typeset.
    pub sentence: Vec<Piece>,
    /// The whole line after this step.
    pub result: Math,
    /// Absent where the step has no line before it, or leaves the line as it was.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub highlight: Option<Highlight>,
    /// A table or a layout that belongs to the step, such as a long division.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub figure: Option<Math>,
    /// A shape, a chart, or a calculation as it is set out on paper.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub drawing: Option<Drawing>,
    /// What this step needs to be true.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub conditions: Vec<Math>,
    /// For a step with substeps, the weakest check among them.
    pub check: Check,
    pub substeps: Vec<Step>,
}

impl Step {
    /// The `rule` of a step that only says which part of the question comes next.
    #[doc(hidden)]
    pub const START_PART: &str = "start-part";

    #[doc(hidden)]
    pub fn is_heading(&self) -> bool {
        self.rule == Self::START_PART
    }
}

/// One picture, in three forms.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Drawing {
    /// A description, or a layout for a font of fixed width.
    pub text: String,
    /// An `<svg>` element, in the colour of the text round it and with a label for screen readers.
    pub svg: String,
    /// A `picture` environment, which is not for maths mode.
    pub latex: String,
}

/// The line before and after a step, as LaTeX with the changed parts in `\htmlClass{changed}{...}`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Highlight {
    pub before: String,
    pub after: String,
    /// Whether the two are expressions of the same value, so that an equals sign may join them.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub equal: bool,
}

impl Highlight {
    pub fn new(before: String, after: String) -> Self {
        Self { before, after, equal: false }
    }
}

/// How a step was confirmed, strongest first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Check {
    /// By exact algebra.
    Proved,
    /// It agrees at sampled points.
    Tested,
    #[default]
    #[serde(other)]
    Unchecked,
}

/// A related request, which a front end can put one click away.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Offer {
    pub kind: OfferKind,
    pub label: String,
    pub request: Request,
    /// Whether this is the method that the reply used.
    #[serde(default, skip_serializing_if = "is_default")]
    pub current: bool,
}

impl Offer {
    pub fn new(kind: OfferKind, label: impl Into<String>, request: Request) -> Self {
        Self { kind, label: label.into(), request, current: false }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum OfferKind {
    /// A method that solves this problem.
    Method,
    /// The problem understood another way: in degrees, over the complex numbers, with positive letters.
    Reading,
    /// Something else to do with the same maths, such as factoring it.
    #[serde(other)]
    Action,
}
