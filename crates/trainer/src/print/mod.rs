//! Imitations of printed pictures, to learn from and to measure with.

mod examples;
mod measure;
mod paper;
mod scene;
mod typeset;

pub use examples::examples;
pub use measure::measure;
