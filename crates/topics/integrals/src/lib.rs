//! What integrals are used for: sums that estimate them, areas, volumes, lengths and centers of mass.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod antiderivative;
mod convergence;
mod curves;
mod graph;
mod masses;
mod numeric;
mod plain;
mod region;
mod sums;
mod totals;
mod working;

longhand_objects::shelf_of_subjects! { Integrals, "integrals":
    sums::Estimate,
    convergence::Improper,
    plain::Plain,
    antiderivative::Antiderivative,
    antiderivative::Accumulation,
    curves::Length,
    curves::Swept,
    curves::PolarRegion,
    region::Area,
    region::Revolved,
    region::Sliced,
    region::Centroid,
    totals::Total,
    masses::Masses,
}

/// Installs the pack, and what it is built on.
pub fn install() {
    longhand_calculus::install();
    stock();
}
