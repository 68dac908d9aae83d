//! The laws of exponents.

mod laws;
mod numbers;

pub(crate) use laws::{
    add_like_exponents, even_power_of_abs, flip_fraction, positive_exponents, power_of_negative, power_of_power,
    power_of_product, reach_a_root, trivial_power, turn_over_first, zero_exponent,
};
pub(crate) use numbers::{
    combine_powers_of_a_number, evaluate, fractional_exponent_of_a_number, negative_exponent_of_a_number, use_one_base,
};

const SUMMARY: &str = "Work out each power.";
