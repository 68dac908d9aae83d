//! Sequences and series.

use std::sync::LazyLock;

use super::{Strand, book};

pub(super) static STRAND: Strand = Strand {
    ask: "series",
    book: LazyLock::new(|| book(&[include_str!("../../../english/objects/series.txt")])),
    is_meant: |_| false,
    as_typed: |_| {},
    in_notation: |_| {},
};
