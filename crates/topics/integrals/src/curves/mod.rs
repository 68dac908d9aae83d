//! One curve, given by a function, by a parameter or in polar form: its length, its surface and the area that it bounds.

mod length;
mod path;
mod polar;
mod radius;
mod swept;

pub(crate) use length::Length;
pub(crate) use polar::PolarRegion;
pub(crate) use swept::Swept;
