//! Fractions, of numbers and with letters.

mod add;
mod cancel;
mod multiply;
mod numbers;

pub(super) use add::{add_algebraic, add_like_fractions, combine, divide_each_term, is_algebraic};
pub(super) use cancel::{cancel_factors, factor_and_cancel, move_signs};
pub(super) use multiply::{divide, flatten_nested, multiply, write_as_fraction};
pub(super) use numbers::{add_numbers, match_numerals, reduce, to_decimal, to_improper};
