//! A region of the plane that curves bound: its area, its centroid, and the solids that are made from it.
//!
//! An `Outline` is what the question says. `faces` cuts the plane along its curves, and picks out the region as `Slices`.

mod area;
mod faces;
mod outline;
mod revolved;
mod sections;
mod slices;

pub(crate) use area::{Area, Centroid};
pub(crate) use revolved::Revolved;
pub(crate) use sections::Sliced;
