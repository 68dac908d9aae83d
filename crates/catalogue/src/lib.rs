//! Catalogues of translations: gettext PO files for translators, and a compact form for the solver.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod check;
pub mod compact;
mod po;

pub use check::{faults, in_step, slots};
pub use po::{Entry, read, write};
