//! Logarithms: exact values, and the laws in both directions.

mod condense;
mod expand;
mod values;

pub use condense::condense;
pub use condense::condense_if_shorter;
pub use expand::expand;
use longhand_syntax::{Expr, Function};
pub(crate) use values::{undo_logarithm, undo_power};

use longhand_engine::Rule;

pub(crate) const VALUE_RULES: &[Rule] = &[undo_power];

/// The argument and the base.
fn as_log(expr: &Expr) -> Option<&[Expr; 2]> {
    expr.as_function(Function::Log)
}

fn count_logs(expr: &Expr) -> usize {
    expr.nodes().filter_map(as_log).count()
}
