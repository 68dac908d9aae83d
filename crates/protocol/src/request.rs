use serde::{Deserialize, Serialize};

use crate::{Setting, is_default};

/// A problem to solve.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Request {
    /// The problem as it was typed.
    pub problem: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub options: Options,
}

impl Request {
    pub fn new(problem: impl Into<String>) -> Self {
        Self { problem: problem.into(), options: Options::default() }
    }

    #[must_use]
    pub fn with_options(self, options: Options) -> Self {
        Self { options, ..self }
    }
}

/// How the problem is to be worked. Where an option is `None`, the solver does what a textbook would.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// Whether simplifying multiplies out brackets.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub multiply_out: Option<bool>,
    /// Whether simplifying writes a sum of fractions with letters as one fraction.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub merge_fractions: Option<bool>,
    /// Whether simplifying clears roots out of denominators.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rationalize: Option<bool>,
    /// Whether simplifying combines powers of the same base.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub combine_powers: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub round: Option<Rounding>,
    /// The id of a method, as found in a reply's offers. One that does not apply is passed over.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub method: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub setting: Setting,
    /// The language of the reply, as a BCP 47 tag such as `es` or `es-MX`. One that Longhand lacks gives English.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub language: Option<String>,
}

/// How the numbers in the answer are to be rounded. Halves round away from zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Rounding {
    /// To this many significant figures.
    Figures(u32),
    /// To this many decimal places.
    Places(u32),
}
