//! What every kind needs whose question is about an object: a line, a function, a conic, an angle.
//!
//! A [`Subject`] is built from a [`Brief`] in any of the ways that books give it, and then works out on a [`Board`]
//! whichever of its properties are wanted.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod board;
mod brief;
mod building;
mod closing;
mod coefficients;
mod exact;
mod floats;
pub mod function;
mod restate;
mod rounds;
mod spans;
mod subject;
mod verdicts;

/// All that a subject's file usually imports.
pub mod prelude {
    pub use longhand_algebra::normal::rational_value;
    pub use longhand_check::{all_confirmed, proved};
    pub use longhand_engine::{About, Outcome, Rewrite, STUCK, Stop, Trace, Verdict, Work, declined, only_if, require};
    pub use longhand_syntax::*;

    pub use crate::board::Board;
    pub use crate::brief::Brief;
    pub use crate::building::*;
    pub use crate::coefficients::{Coefficients, combination, shifted};
    pub use crate::exact::*;
    pub use crate::floats::*;
    pub use crate::function;
    pub use crate::rounds::work_out_in_rounds;
    pub use crate::spans::{Span, Spans, spans_where};
    pub use crate::subject::{Claimed, Subject};
    pub use crate::verdicts::*;
}

pub use subject::SubjectKind;
