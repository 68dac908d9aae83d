//! Exact maths with no teaching in it. The solver's plans use it to decide where to go, and its checker to
//! confirm that they got there.
//!
//! This crate is internal to Longhand, and its API may change in any release.

pub mod analysis;
pub mod arrays;
pub mod budget;
mod deferred;
pub mod degrees;
pub mod derivative;
pub mod domain;
pub mod edges;
pub mod facts;
pub mod linear;
pub mod normal;
pub mod number;
pub mod numeric;
pub mod packs;
pub mod poly;
mod range;
pub mod solutions;
pub mod standard;
pub mod view;

/// Why an expression has no value, or no normal form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// It has no value: a division by zero, say.
    Undefined,
    /// It is past a limit on size or work.
    TooLarge,
    /// It is outside what the method can decide.
    Unknown,
}

pub type Result<T> = std::result::Result<T, Fault>;

/// Installs the part of this crate that belongs to the algebra pack.
pub fn install() {
    deferred::install();
}
