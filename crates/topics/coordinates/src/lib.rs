//! Coordinate geometry: points, lines, regions and conics.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod conic;
mod intersections;
mod line;
mod points;
mod region;
mod straight;
mod two_lines;

longhand_objects::shelf_of_subjects! { Precalculus, "properties":
    points::Points,
    two_lines::TwoLines,
    intersections::Intersections,
    line::Line,
    region::Region,
    conic::Conic,
}
