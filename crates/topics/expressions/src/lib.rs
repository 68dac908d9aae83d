//! Arithmetic, and the algebra of expressions: the simplifier, the topics that it is made of, and their kinds.
//!
//! This crate is internal to Longhand, and its API may change in any release.

pub mod arithmetic;
mod brackets;
mod complex;
mod deferred;
pub mod division;
pub mod factoring;
pub mod forms;
pub mod fractions;
pub mod glossary;
mod kinds;
pub mod logarithms;
pub mod on_paper;
mod powers;
mod primes;
pub mod roots;
pub mod simplify;
pub mod terms;
pub mod trigonometry;

pub use kinds::{first, later, zero_of};

/// Installs the part of this crate, and of those under it, that belongs to the algebra pack.
pub fn install() {
    later::stock();
    deferred::install();
    longhand_check::install_algebra();
}

#[cfg(test)]
fn simplifier_for_tests() -> longhand_engine::Plan {
    install();
    simplify::simplify
}
