//! What a student may name and work on, besides the problem itself. Each kind tells the tutor its own.

use longhand_syntax::{Expr, Sentence};

use crate::Lines;

#[derive(Clone, Default)]
pub struct Glossary {
    pub quantities: Vec<Quantity>,
    pub stages: Vec<Stage>,
    /// How the quantities and the student's own letters lead to the answer. After a slip in one of them, these show
    /// whether the next line follows from it.
    pub formulas: Vec<Expr>,
    /// Conclusions in words, each as the phrases that must all be there, and whether it is the right one. The first
    /// that fits counts. `|` parts phrases that mean the same.
    pub wordings: Vec<(&'static [&'static str], bool)>,
    /// Whether the answer is properties of an object, which a student may find one at a time.
    pub is_of_properties: bool,
    /// What the working finds on the side, each after the ways to write its name, which spaces part.
    pub results: Vec<(String, Expr)>,
    /// The parts of the ratio that the lines are about. One that is equivalent to it is a right line.
    pub ratio: Vec<longhand_syntax::Rational>,
    /// The words that an answer in words is made of, parted by spaces. A line of nothing else is meant as the answer.
    pub vocabulary: &'static str,
    /// The id of the method that the line belongs to, if it shows one.
    pub method: Option<&'static str>,
    /// Names that a student gives only when they use the method with this id.
    pub method_of_names: Option<(&'static str, &'static str)>,
    /// The letter that its functions are functions of, if that is not the one to be found.
    pub variable: Option<Expr>,
    /// A letter of the problem that is a function of its variable.
    pub dependent: Option<Expr>,
    /// The values that the letters have at the place which the question is about.
    pub point: Vec<(Expr, Expr)>,
    /// Where the problem fixes its letters without stating them, as it does an angle by its sine: each set of values
    /// that they can have.
    pub fixed_letters: Vec<Vec<(Expr, f64)>>,
    /// If the problem is a story, what it was read as.
    pub model: Option<Model>,
}

#[derive(Clone)]
pub struct Model {
    /// Each letter, and what it stands for.
    pub unknowns: Vec<(Expr, Sentence)>,
    /// Each equation, and the words that it comes from.
    pub relations: Vec<(Expr, Sentence)>,
}

/// Something with a usual name, such as the `b` of a quadratic or the lowest common denominator.
#[derive(Clone)]
pub struct Quantity {
    /// Letters and lower-case words, parted by spaces. A function is named by its letter, and `f` is the problem's own.
    pub names: &'static str,
    pub value: Expr,
    pub naming: Naming,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Naming {
    /// The name may well be used for something else, so another value is no slip.
    Usual,
    /// It must have this value, or that of another quantity of the same name.
    Fixed,
    /// It is what the problem asks for.
    Answer,
}

/// Something that is reached on the way, and may be written with no name: an antiderivative, or the critical values.
#[derive(Clone)]
pub struct Stage {
    pub value: Expr,
    /// What it means for a line to be this stage.
    pub lines: Lines,
    /// What it is, and what is left to do.
    pub says: Sentence,
}

impl Glossary {
    pub fn name(&mut self, names: &'static str, value: impl Into<Expr>, naming: Naming) {
        self.quantities.push(Quantity { names, value: value.into(), naming });
    }

    pub fn stage(&mut self, value: impl Into<Expr>, lines: Lines, says: impl Into<Sentence>) {
        self.stages.push(Stage { value: value.into(), lines, says: says.into() });
    }

    /// For a question that is answered yes or no. The phrases that deny it come first.
    pub fn yes_or_no(&mut self, [denied, affirmed]: [&'static [&'static str]; 2], is_yes: bool) {
        self.wordings.extend([(denied, !is_yes), (affirmed, is_yes), (&["yes"][..], is_yes), (&["no"][..], !is_yes)]);
    }
}
