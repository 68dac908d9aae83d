//! Sequences and series: terms and formulas, sums, the binomial theorem, convergence, and Taylor series.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod binomial;
mod convergence;
mod factorials;
mod factors;
mod far_out;
mod index;
mod limits;
mod partial_sums;
mod power_series;
mod sequence;
mod sums;
mod taylor;
mod telescope;
mod totals;

longhand_objects::shelf_of_subjects! { Series, "series":
    sequence::Sequence,
    partial_sums::PartialSums,
    sums::Sums,
    binomial::Binomial,
    limits::SequenceLimit,
    convergence::Series,
    power_series::PowerSeries,
    taylor::Taylor,
    factorials::Factorials,
}

/// Installs the pack, and what it is built on.
pub fn install() {
    longhand_calculus::install();
    stock();
}
