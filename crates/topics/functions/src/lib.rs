//! Functions and relations: their values, their properties, and ways to build one.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod bounds;
mod curve;
mod fit;
mod inverses;
mod logarithm;
mod moves;
mod profile;
mod properties;
mod relation;
mod roots;
mod values;
mod variation;

longhand_objects::shelf_of_subjects! { Precalculus, "properties":
    relation::Pairs,
    variation::Variation,
    logarithm::Logarithm,
    inverses::Inverses,
    values::Values,
    properties::Described,
    curve::Curve,
    roots::Roots,
}
