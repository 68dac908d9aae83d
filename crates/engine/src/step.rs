//! One step of working, as the plans record it.

use std::rc::Rc;

use longhand_protocol::Check;
use longhand_syntax::Expr;

use super::{Figure, Givens, Sentence};

#[derive(Clone, Debug)]
pub struct Step {
    pub rule: &'static str,
    pub says: Sentence,
    /// The whole line, before and after.
    pub before: Expr,
    pub after: Expr,
    pub claim: Claim,
    /// What could be taken as true when the step was made, its own conditions included.
    pub givens: Rc<Givens>,
    pub conditions: Vec<Expr>,
    pub figure: Option<Figure>,
    /// The LaTeX that follows a line of numbers, to give its unit.
    pub unit: Option<Rc<str>>,
    /// A sentence for several of these steps in a row.
    pub summary: Option<&'static str>,
    pub substeps: Vec<Step>,
    pub check: Check,
}

/// What the checker has to confirm.
#[derive(Clone, Debug, PartialEq)]
pub enum Claim {
    /// The new line has the same value, or the same solutions inside the problem's domain.
    Same,
    /// Every solution of the old line solves the new one.
    MayGain,
    /// The new line has exactly the solutions of the problem.
    SolvesProblem,
    /// The new line has the solutions of the problem, but for the rounding of its decimals.
    Approximates,
    /// The new line is the tangent to the old one at this point: a value for each of two letters.
    Tangent([(Expr, Expr); 2]),
    /// The new line is this matrix, which has an inverse, times the old one.
    RowOperation(Expr),
    /// The line stays as it is, and this statement is true wherever the problem is defined.
    Fact(Expr),
    /// The line stays as it is, and this statement, which has no letters, is false or has an undefined side.
    Untrue(Expr),
    /// The line stays as it is, and this polynomial does not factor.
    Irreducible(Expr),
    /// The line stays as it is, and the substeps take the first of these to the second.
    Aside([Expr; 2]),
    /// The line stays as it is, and nothing that the sentence says is checked.
    Remark,
    /// The line is new, and comes from the problem by a definition. It is confirmed by the answer that it leads to.
    SetUp,
    /// The new line is the old one, with the second of each pair put in for the first.
    PutsIn(Vec<(Expr, Expr)>),
    /// The new line is the answer in an unfinished form. The kind's `verify_stage` confirms that.
    Stage,
    /// It says what the answer is, or goes to it, by a definition. The kind's `verify` confirms that.
    Answers,
    /// The line stays as it is, and is how the question's words were read, which nothing can confirm.
    Reading,
    /// The substeps lead from the old line to the new one.
    Substeps,
}

impl Step {
    pub fn moves_the_line(&self) -> bool {
        match self.claim {
            Claim::Fact(_) | Claim::Untrue(_) | Claim::Irreducible(_) | Claim::Aside(_) => false,
            Claim::Remark | Claim::Reading => false,
            Claim::Answers | Claim::SetUp => self.before != self.after,
            _ => true,
        }
    }

    pub(crate) fn keeps_the_value(&self) -> bool {
        match self.claim {
            Claim::Same => true,
            Claim::Substeps => self.substeps.iter().all(Self::keeps_the_value),
            _ => self.before == self.after,
        }
    }

    /// The weakest verdict among those steps that claim something, if any does.
    pub fn weakest(steps: &[Self]) -> Option<Check> {
        steps.iter().filter(|step| step.check != Check::Unchecked || step.moves_the_line()).map(|step| step.check).max()
    }
}
