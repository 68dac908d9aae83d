//! Roots of any index.

mod extract;
mod laws;
mod rationalize;

pub(super) use extract::{evaluate, factor_radicand, lower_index, take_out_powers};
pub(super) use laws::{
    combine_roots, odd_root_of_negative, power_of_root, root_of_fraction, root_of_root, undo_root, write_as_powers,
};
pub(super) use rationalize::{rationalize_root, rationalize_sum};

/// What to call a root with this index.
pub(super) fn root_name(index: u32) -> String {
    match index {
        2..=6 => format!("{} root", power_name(index).trim_end_matches(" power")),
        _ => format!("root of index {index}"),
    }
}

/// What to call a power with this exponent.
fn power_name(index: u32) -> String {
    let names = ["square", "cube", "fourth power", "fifth power", "sixth power"];
    names.get(index as usize - 2).map_or_else(|| format!("power with exponent {index}"), |name| (*name).into())
}
