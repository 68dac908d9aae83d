//! Trigonometry: angles, ratios, triangles, waves, identities, and polar and parametric forms.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod angles;
mod bearings;
mod checks;
mod complex;
mod identities;
mod measure;
mod parametric;
mod polar;
mod ratios;
mod sectors;
mod steps;
mod triangles;
mod waves;

longhand_objects::shelf_of_subjects! { Precalculus, "properties":
    identities::Proof,
    angles::Angle,
    angles::Signs,
    angles::Cofunction,
    sectors::Sector,
    ratios::Ratios,
    triangles::Triangle,
    bearings::Journey,
    waves::Wave,
    waves::Features,
    identities::Rewriting,
    identities::InTermsOf,
    identities::Harmonic,
    polar::PolarPoint,
    polar::Conversion,
    polar::PolarCurve,
    polar::Crossings,
    complex::Complex,
    parametric::Parametric,
}
