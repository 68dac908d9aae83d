//! Points and lines.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod slope;

longhand_engine::shelf! { Lines:
    slope::Slope => ["slope"],
}
