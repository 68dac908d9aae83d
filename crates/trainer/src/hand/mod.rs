//! Imitations of handwritten maths, to learn from, and real ones to measure with.

mod distort;
mod examples;
mod measure;
mod samples;
mod writer;

pub use examples::examples;
pub use measure::measure;
pub use samples::Samples;
pub use writer::{Writer, Writing};
