//! The tutor: marks a student's own lines and gives hints. It knows the kinds through the registry alone.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod answers;
mod compare;
mod constants;
mod facts;
mod finished;
mod hints;
mod layout;
mod marking;
mod mistakes;
mod report;
mod rounding;
mod sheet;
mod slips;
mod standing;
mod working;
mod written;

pub use hints::hint;
use longhand_engine::{Problem, Registry};
use longhand_syntax::SyntaxError;
pub use mistakes::{mistakes, slip_ids};
pub use report::marking;

use self::working::Working;

fn read_problem(registry: &'static Registry, typed: &str) -> Result<Problem, SyntaxError> {
    registry.pose(&longhand_language::read_one_for(typed, &|question| registry.takes(question))?, typed)
}

#[cfg(test)]
fn registry_for_tests() -> &'static Registry {
    use {longhand_equations as equations, longhand_expressions as expressions};
    static REGISTRY: Registry = Registry {
        shelves: &[
            &expressions::first::SHELF,
            &equations::first::SHELF,
            &expressions::later::SHELF,
            &equations::later::SHELF,
            &longhand_calculus::SHELF,
        ],
        of_other_readers: std::sync::OnceLock::new(),
        simplifier: expressions::simplify::simplify,
        shaper: expressions::forms::shape,
    };
    for install in [
        expressions::first::stock,
        equations::first::stock,
        expressions::install,
        equations::install,
        longhand_calculus::install,
    ] {
        install();
    }
    &REGISTRY
}
