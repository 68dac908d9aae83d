//! Fractions, of numbers and with letters.

mod add;
mod cancel;
mod multiply;
mod numbers;

pub use add::combine;
pub(crate) use add::{add_algebraic, add_like_fractions, divide_each_term, is_algebraic, merge};
pub(crate) use cancel::{cancel_factors, factor_and_cancel, match_brackets, move_signs};
pub use multiply::divide;
pub(crate) use multiply::{flatten_nested, invert_divisor_first, multiply, write_as_fraction};
pub(crate) use numbers::{add_numbers, match_numerals, reduce, to_decimal, to_improper};
