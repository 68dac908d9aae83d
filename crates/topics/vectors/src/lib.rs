//! Vectors, lines and planes.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod angles;
mod conditions;
mod construct;
mod coordinates;
mod figure;
mod measures;
mod operations;
mod pairs;
mod properties;
mod scene;
mod surfaces;

longhand_objects::shelf_of_subjects! { Vectors, "vectors":
    coordinates::Conversion,
    surfaces::Surface,
    construct::Construction,
    pairs::TwoFigures,
    conditions::Condition,
    properties::Vectors,
}

/// Installs the pack, and what it is built on.
pub fn install() {
    longhand_check::install_arrays();
    stock();
}
