//! Statistics.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod mean;

longhand_engine::shelf! { Data:
    mean::Mean => ["mean"],
}
