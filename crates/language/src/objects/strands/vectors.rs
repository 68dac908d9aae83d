//! Vectors, lines and planes.

use std::sync::LazyLock;

use super::{Strand, book};

pub(super) static STRAND: Strand = Strand {
    ask: "vectors",
    book: LazyLock::new(|| book(&[include_str!("../../../english/objects/vectors.txt")])),
    is_meant: |_| false,
    as_typed: |_| {},
    in_notation: |_| {},
};
