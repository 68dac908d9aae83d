//! Catalogues of translations: gettext PO files for translators, and a compact form for the solver.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod check;
pub mod compact;
mod po;

pub use check::{faults, has_words, in_step, slots};
pub use po::{Entry, read, write};

/// The comment on an entry of the rule reference.
pub const REFERENCE: &str = "#. The rule reference.";
