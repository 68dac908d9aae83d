//! What limits and derivatives are used for: continuity, tangents, the shape of a graph, motion and approximation.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod approximation;
mod continuity;
mod given;
mod joins;
mod known;
mod mean_value;
mod motion;
mod newton;
mod partial;
mod places;
mod quotient;
mod shape;
mod signs;
mod tangents;

longhand_objects::shelf_of_subjects! { Derivatives, "derivatives":
    quotient::Quotient,
    known::Known,
    joins::Joins,
    continuity::Continuity,
    newton::Newton,
    approximation::Approximation,
    mean_value::MeanValue,
    motion::Motion,
    partial::Partial,
    tangents::Tangent,
    shape::Shape,
}

/// Installs the pack, and what it is built on.
pub fn install() {
    longhand_calculus::install();
    stock();
}
