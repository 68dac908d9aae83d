//! Identities: proving one, and using them to write an expression in another form.
//!
//! `formulas` and `algebra` make single lines of working, and `search` chains them from one side to the other.

mod algebra;
pub(crate) mod formulas;
mod harmonic;
mod in_terms_of;
mod proof;
mod rewriting;
mod search;

pub(crate) use harmonic::Harmonic;
pub(crate) use in_terms_of::InTermsOf;
use longhand_objects::prelude::*;
pub(crate) use proof::Proof;
pub(crate) use rewriting::Rewriting;

/// One line of working.
#[derive(Clone)]
pub(crate) struct Move {
    pub says: Sentence,
    /// What to say when it is taken backwards.
    pub back: Sentence,
    pub line: Expr,
}

impl Move {
    fn new(says: impl Into<Sentence>, back: impl Into<Sentence>, line: Expr) -> Self {
        Self { says: says.into(), back: back.into(), line }
    }
}

/// Whether it is made by arithmetic from letters, numbers and trigonometric functions, and is of a size that books set.
pub(crate) fn is_rational_in_ratios(maths: &Expr) -> bool {
    let is_allowed = |node: &Expr| match node.parts() {
        (Op::Power, [base, exponent]) => {
            is_whole(exponent) && size(exponent).abs() <= 12.0 && !base.base().is(Op::Power)
        }
        (Op::Function(Function::Root | Function::Degrees), _) => !node.has_variables(),
        (Op::Function(Function::Trig(_)), [angle]) => !angle.has_trig(),
        (Op::Constant(own), _) => *own == Constant::Pi,
        (op, _) => {
            matches!(
                op,
                Op::Number(_) | Op::Variable(_) | Op::Sum | Op::Negative | Op::Product | Op::Fraction | Op::Divide
            )
        }
    };
    maths.size() <= 120 && maths.nodes().all(is_allowed)
}

/// Takes the move on the main line, if there is one.
fn take(board: &mut Board<'_>, find: impl FnOnce(&Expr) -> Option<Move>) -> Outcome<bool> {
    find(&board.work.line()).map_or(Ok(false), |own| board.step(own.says, &own.line).map(|()| true))
}
