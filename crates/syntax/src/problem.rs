//! A whole problem: what to do, what to do it to, and what is given.

use crate::{Expr, Name, Op, equation};

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub task: Task,
    /// A derivative, an integral or a limit is a body to simplify. A division is a fraction.
    pub body: Expr,
    pub definitions: Vec<Definition>,
    /// The letters given values by `at`, each with its value.
    pub values: Vec<(Expr, Expr)>,
    pub assumptions: Vec<Expr>,
    /// Whether it is to be done over the complex numbers.
    pub complex: bool,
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
