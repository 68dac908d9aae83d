//! What integrals are used for.

use std::sync::LazyLock;

use super::{Strand, book};

pub(super) static STRAND: Strand = Strand {
    ask: "integrals",
    book: LazyLock::new(|| book(&[include_str!("../../../english/objects/integrals.txt")])),
    is_meant: |_| false,
    as_typed: |_| {},
    in_notation: |_| {},
};
