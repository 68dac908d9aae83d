//! The plan that simplifies any expression.

use crate::engine::{Outcome, STUCK, Work};

pub(super) fn simplify(_: &mut Work) -> Outcome {
    Err(STUCK)
}
