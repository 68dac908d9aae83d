//! Matrices.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod determinant;

longhand_engine::shelf! { Matrices:
    determinant::Determinant => ["determinant"],
}

pub mod subjects {
    longhand_objects::shelf_of_subjects! { Matrices, "matrices":
    }
}

pub fn install() {
    stock();
    subjects::stock();
}
