//! Matrices.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod arithmetic;
mod determinant;
mod eigen;
pub mod entrywise;
mod equations;
mod inverse;
mod named;
mod operations;
mod reduction;
mod rows;
mod systems;

longhand_objects::shelf_of_subjects! { Matrices, "matrices":
    systems::System,
    reduction::Reduction,
    eigen::Eigen,
    equations::MatrixEquation,
    arithmetic::Arithmetic,
}

/// Installs the pack, and what it is built on.
pub fn install() {
    longhand_check::install_arrays();
    stock();
}
