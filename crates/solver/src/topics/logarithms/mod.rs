//! Logarithms: exact values, and the laws in both directions.

mod condense;
mod expand;
mod values;

pub(crate) use condense::condense;
pub(super) use condense::condense_if_shorter;
pub(crate) use expand::expand;
use longhand_syntax::{Expr, Function};
pub(super) use values::{undo_logarithm, undo_power};

use crate::engine::Rule;

pub(super) const VALUE_RULES: &[Rule] = &[undo_power];

/// The argument and the base.
fn as_log(expr: &Expr) -> Option<&[Expr; 2]> {
    expr.as_function(Function::Log)
}

fn count_logs(expr: &Expr) -> usize {
    expr.nodes().filter_map(as_log).count()
}
