//! Equations, inequalities and systems, and the kinds of question that are about their solutions.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod coefficients;
mod deferred;
pub mod equations;
mod glossary;
mod kinds;
mod needs;
mod solving;
mod systems;

pub use kinds::{first, later};
pub use systems::solve as solve_system;

/// Installs the part of this crate, and of those under it, that belongs to the algebra pack.
pub fn install() {
    later::stock();
    deferred::install();
    longhand_expressions::install();
}

#[cfg(test)]
fn simplifier_for_tests() -> longhand_engine::Plan {
    install();
    longhand_expressions::simplify::simplify
}
