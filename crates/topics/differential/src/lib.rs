//! Differential equations.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod check;
mod describe;
mod equation;
mod equilibria;
mod euler;
mod field;
mod first_order;
mod isolate;
mod second_order;
mod solving;

longhand_objects::shelf_of_subjects! { Differential, "differential-equations":
    euler::Euler,
    describe::Described,
    solving::Solving,
}

/// Installs the pack, and what it is built on.
pub fn install() {
    longhand_calculus::install();
    stock();
}
