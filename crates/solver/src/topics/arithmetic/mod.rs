//! Whole numbers and decimals, one operation at a time.

mod functions;
mod operations;
mod order;
mod scientific;
mod undefined;

pub(super) use functions::{absolute_value, factorial, floor_or_ceiling, percent, remainder, tidy_bars};
pub(super) use operations::{add, divide, drop_zero, multiply, multiply_by_zero, opposite, resolve_double_signs};
pub(super) use order::next_operation;
pub(super) use scientific::in_scientific_notation;
pub(super) use undefined::{is_plainly_defined, why_undefined};
