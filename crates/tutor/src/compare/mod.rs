//! How one line stands to another. The checker only confirms, so a line is refuted here, and only ever by values
//! that a student could try for themselves.

mod calculus;
mod elimination;
mod search;
mod statements;
mod trial;
mod values;

pub(super) use calculus::{antiderivative, compare_antiderivatives, lacks_bars, slope, worked_out};
pub(super) use elimination::pinned_values;
use longhand_protocol::tutor::Verdict;
pub(super) use statements::{Background, can_hold_together, compare_statements, has_inequality, is_within};
pub(super) use trial::{Trial, trials};
pub(super) use values::{compare_values, in_degrees};

use longhand_engine::{Sentence, say};

#[derive(Clone, Debug, Default)]
pub(super) struct Judgement {
    pub verdict: Verdict,
    pub evidence: Sentence,
    /// Values that solve the line above but not this one.
    pub lost: Option<Trial>,
    /// Values that solve this line but not the one above.
    pub gained: Option<Trial>,
    /// Whether some values solve both lines.
    pub has_kept_some: bool,
    /// Whether it has gained a whole range of solutions, which no check at the end could weed out.
    pub is_too_wide: bool,
    /// For two expressions: the values that were tried, and what each then came to.
    pub contrast: Option<[Sentence; 3]>,
}

impl Judgement {
    pub fn new(verdict: Verdict, evidence: impl Into<Sentence>) -> Self {
        Self { verdict, evidence: evidence.into(), ..Self::default() }
    }

    pub fn ok() -> Self {
        Self::new(Verdict::Ok, Sentence::default())
    }

    pub fn unknown() -> Self {
        Self::new(Verdict::Unknown, "I can't tell whether this follows from the line above. Try a smaller step.")
    }

    /// Reworded for two parts of one line.
    #[must_use]
    pub fn within_line(self) -> Self {
        self.reworded(|[start, old, new]| {
            say!("{start} one side of your equals sign is {old}, but the other is {new}.", start, old, new)
        })
    }

    /// Reworded for a value that is given to a name.
    #[must_use]
    pub fn of_name(self) -> Self {
        self.reworded(|[start, old, new]| say!("{start} this should be {old}, but yours is {new}.", start, old, new))
    }

    fn reworded(self, words: fn(&[Sentence; 3]) -> Sentence) -> Self {
        Self { evidence: self.contrast.as_ref().map_or(self.evidence.clone(), words), ..self }
    }

    pub fn is_faulty(&self) -> bool {
        self.verdict == Verdict::Wrong || self.is_too_wide
    }

    pub fn is_ok(&self) -> bool {
        self.verdict == Verdict::Ok
    }
}
