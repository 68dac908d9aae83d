//! Vectors, lines and planes.
//!
//! This crate is internal to Longhand, and its API may change in any release.

longhand_objects::shelf_of_subjects! { Vectors, "vectors":
}

/// Installs the pack, and what it is built on.
pub fn install() {
    stock();
}
