//! A whole problem: what to do, what to do it to, and what is given.

use crate::{Expr, Name, Op, equation};

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub task: Task,
    /// A derivative, an integral or a limit is a body to simplify. A division is a fraction.
    pub body: Expr,
    pub definitions: Vec<Definition>,
    /// The letters given values by `at`, each with its value. A derivative at a point is a derivative in the body
    /// with its variable here, so derivatives are worked out before the values go in.
    pub values: Vec<(Expr, Expr)>,
    pub assumptions: Vec<Expr>,
    /// Whether it is to be done over the complex numbers.
    pub complex: bool,
    /// The rounding that the wording asks for.
    pub precision: Option<Precision>,
    /// The id of the method that the wording asks for.
    pub method: Option<&'static str>,
    pub doubts: Vec<Doubt>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    Figures(u32),
    Places(u32),
}

/// A place where the text could mean something else.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Doubt {
    /// Tells the student which reading was taken.
    pub note: String,
    pub other: Option<Reading>,
}

impl Doubt {
    pub(crate) fn new(note: impl Into<String>, label: impl Into<String>, problem: &str) -> Self {
        Self { note: note.into(), other: Some(Reading { label: label.into(), problem: problem.trim().into() }) }
    }

    /// A doubt with no other reading that could be worked.
    pub(crate) fn remark(note: impl Into<String>) -> Self {
        Self { note: note.into(), other: None }
    }
}

/// The problem, understood another way.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    /// A few words for a button.
    pub label: String,
    pub problem: String,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Task {
    Simplify,
    Expand,
    Condense,
    Factor,
    Divide,
    PartialFractions,
    /// Compare the body with this.
    Compare(Expr),
    Postfix,
    /// Solve, for the named unknowns if there are any.
    Solve(Vec<Expr>),
    /// Invert the function whose formula is the body.
    Inverse(Definition),
    Domain,
    /// Differentiate the equation in the body, taking `dependent` as a function of `variable`. The problem's
    /// `values`, if it has any, are the point at which the derivative is wanted.
    Implicit {
        variable: Expr,
        dependent: Expr,
    },
    /// Find the tangent line to the curve whose equation is the body: `y = x^2`, or one such as `x^2 + y^2 = 25`.
    /// The problem's `values` are the point: always `variable`, and `dependent` too if it was given.
    Tangent {
        variable: Expr,
        dependent: Expr,
    },
}

/// `f(x) = 2x + 1`.
#[derive(Clone, Debug, PartialEq)]
pub struct Definition {
    pub name: Name,
    pub parameters: Vec<Expr>,
    pub formula: Expr,
}

impl Definition {
    /// The formula with the arguments in place of the parameters.
    pub fn applied_to(&self, arguments: &[Expr]) -> Expr {
        self.formula
            .replace(&|node| arguments.get(self.parameters.iter().position(|parameter| parameter == node)?).cloned())
    }

    pub fn to_equation(&self) -> Expr {
        equation(Expr::new(Op::Call(self.name.clone()), self.parameters.clone()), &self.formula)
    }
}
