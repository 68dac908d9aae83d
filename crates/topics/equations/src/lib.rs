//! Equations, inequalities and systems, and the kinds of question that are about their solutions.
//!
//! This crate is internal to Longhand, and its API may change in any release.

pub mod equations;
mod kinds;
mod solving;
mod systems;

pub use kinds::{first, later};

/// Installs the part of this crate that belongs to the algebra pack.
pub fn install() {
    later::stock();
}

#[cfg(test)]
fn simplifier_for_tests() -> longhand_engine::Plan {
    longhand_expressions::install();
    install();
    longhand_expressions::simplify::simplify
}
