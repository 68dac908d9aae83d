//! Roots of any index.

mod extract;
mod laws;
mod rationalize;

pub(crate) use extract::{evaluate, factor_radicand, lower_index, take_out_powers};
pub(crate) use laws::{
    combine_roots, odd_root_of_negative, power_of_root, root_of_fraction, root_of_root, undo_root, write_as_powers,
};
pub(crate) use rationalize::{rationalize_root, rationalize_sum};

use longhand_engine::{Sentence, say};

/// What to call a root with this index.
pub fn root_name(index: u32) -> Sentence {
    let names = ["square root", "cube root", "fourth root", "fifth root", "sixth root"];
    names
        .get(index as usize - 2)
        .map_or_else(|| say!("root of index {index}", index = index as usize), |name| (*name).into())
}

/// What to call a power with this exponent.
fn power_name(index: u32) -> Sentence {
    let names = ["square", "cube", "fourth power", "fifth power", "sixth power"];
    names
        .get(index as usize - 2)
        .map_or_else(|| say!("power with exponent {index}", index = index as usize), |name| (*name).into())
}
