//! What derivatives are used for.

use std::sync::LazyLock;

use super::{Strand, book};

pub(super) static STRAND: Strand = Strand {
    ask: "derivatives",
    book: LazyLock::new(|| book(&[include_str!("../../../english/objects/derivatives.txt")])),
    is_meant: |_| false,
    as_typed: |_| {},
    in_notation: |_| {},
};
