//! What derivatives are used for.
//!
//! This crate is internal to Longhand, and its API may change in any release.

longhand_objects::shelf_of_subjects! { Derivatives, "derivatives":
}

/// Installs the pack, and what it is built on.
pub fn install() {
    longhand_calculus::install();
    stock();
}
