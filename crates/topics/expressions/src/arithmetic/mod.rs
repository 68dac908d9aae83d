//! Whole numbers and decimals, one operation at a time.

mod functions;
mod operations;
mod order;
mod scientific;
mod undefined;

pub(crate) use functions::{absolute_value, factorial, floor_or_ceiling, percent, remainder, tidy_bars};
pub use operations::divide;
pub(crate) use operations::{add, drop_zero, multiply, multiply_by_zero, opposite, resolve_double_signs};
pub(crate) use order::next_operation;
pub use order::why_first;
pub(crate) use scientific::{in_scientific_notation, is_scientific_calculation, move_decimal_point};
pub(crate) use undefined::is_plainly_defined;
pub use undefined::why_undefined;
