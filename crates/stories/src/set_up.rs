//! What a story is read as.

use longhand_syntax::{Expr, Precision, Rational, Sentence, Unit, Value};
use num_traits::Signed;

#[derive(Clone, Debug, Default)]
pub struct SetUp {
    /// The words that ask.
    pub question: String,
    pub unknowns: Vec<Unknown>,
    /// The story's quantities that are needed in another unit.
    pub conversions: Vec<(Value, Unit)>,
    /// What it is for, and its rows. The first is the heading.
    pub table: Option<(Sentence, Vec<Vec<Sentence>>)>,
    pub relations: Vec<Relation>,
    pub wanted: Vec<Wanted>,
    /// The quantities that have no bearing on the question, as they were typed.
    pub spare: Vec<String>,
    /// Words of the story that the set-up may not do justice to.
    pub doubt: Option<String>,
    pub precision: Option<Precision>,
    /// Whether the story has common fractions in it.
    pub has_fractions: bool,
    /// Whether the story says that every unknown is positive, whatever else it must be.
    pub is_positive: bool,
    /// Whether the student wrote it, and the story was not read at all.
    pub is_own: bool,
}

#[derive(Clone, Debug)]
pub struct Unknown {
    pub letter: Expr,
    /// What follows "Let x be".
    pub meaning: Sentence,
    pub measure: Measure,
    pub sense: Sense,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Measure {
    #[default]
    None,
    Unit(Unit),
    /// A count of these, or a unit that only the story knows.
    Things(String),
    Percent,
    Degrees,
}

/// The values that make sense for an unknown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sense {
    Any,
    Integer,
    NotNegative,
    Positive,
    Count,
    Odd,
    Even,
    Digit,
}

impl Sense {
    pub fn allows(self, value: &Rational) -> bool {
        let is_even = (value / Rational::from(2)).is_integer();
        match self {
            Self::Any => true,
            Self::Integer => value.is_integer(),
            Self::NotNegative => !value.is_negative(),
            Self::Positive => value.is_positive(),
            Self::Count => value.is_integer() && !value.is_negative(),
            Self::Odd => value.is_integer() && !is_even,
            Self::Even => is_even,
            Self::Digit => Self::Count.allows(value) && *value < 10.into(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Relation {
    pub statement: Expr,
    /// The words that it comes from, in stretches, each with whether it is one of the key words.
    pub words: Vec<(String, bool)>,
    /// What else it rests on, such as a formula. It may be empty.
    pub reason: Sentence,
}

#[derive(Clone, Debug)]
pub struct Wanted {
    pub label: Sentence,
    /// An unknown, or something that is worked out from them. A statement is a formula that they are put into.
    pub value: Expr,
    pub measure: Measure,
    pub whole: Option<Whole>,
    /// The words before and after it in a sentence that answers the question.
    pub sentence: Option<[String; 2]>,
}

/// Which whole number is the answer, where the algebra gives a fraction or a bound.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Whole {
    Up,
    Down,
}

impl From<&Unit> for Measure {
    fn from(unit: &Unit) -> Self {
        if unit.is_none() { Self::None } else { Self::Unit(unit.clone()) }
    }
}
