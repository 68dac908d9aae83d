//! Why a plan stops short, and the ways to say so.

use longhand_algebra::Fault;
use longhand_syntax::Sentence;

pub type Outcome<T = ()> = Result<T, Stop>;

/// Why a plan did not reach its goal.
#[derive(Clone, Debug)]
pub enum Stop {
    /// No method finishes it; with the reason, if there is more to say than that.
    Unsupported(Option<Sentence>),
    Undefined(Sentence),
    TooLarge,
    /// The checker did not confirm this step or answer, which is always a fault of ours.
    Rejected(String),
}

pub const STUCK: Stop = Stop::Unsupported(None);

impl From<Fault> for Stop {
    fn from(fault: Fault) -> Self {
        if fault == Fault::TooLarge { Self::TooLarge } else { STUCK }
    }
}

pub fn declined(reason: impl Into<Sentence>) -> Stop {
    Stop::Unsupported(Some(reason.into()))
}

/// Declines unless this holds. Where the question itself has no answer, use `require`.
pub fn only_if(holds: bool, reason: impl Into<Sentence>) -> Outcome {
    if holds { Ok(()) } else { Err(declined(reason)) }
}

/// Stops with the reason why the givens cannot be true.
pub fn require(holds: bool, reason: impl Into<Sentence>) -> Outcome {
    if holds { Ok(()) } else { Err(Stop::Undefined(reason.into())) }
}
