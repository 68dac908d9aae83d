//! The mark that one claim gets.

use longhand_engine::Sentence;
use longhand_protocol::tutor::{Role, Verdict};

use crate::compare::Judgement;
use crate::rounding::Rounding;
use crate::slips::Diagnosis;

#[derive(Clone, Default)]
pub(crate) struct Mark {
    pub judgement: Judgement,
    pub role: Role,
    pub remark: Sentence,
    pub diagnosis: Option<Diagnosis>,
    /// For a line in doubt: the slip whose answer it is.
    pub suspicion: Option<Diagnosis>,
    /// Whether it has the form of the answer, and is not the answer.
    pub is_no_answer: bool,
    pub excuse: Option<Excuse>,
    /// Whether it rests on a slip.
    pub is_astray: bool,
    /// The index of its line, not counting the problem.
    pub line: usize,
}

/// A line such as `x = 3` after `x^2 = 9` is a slip only if nothing comes of it. This says what would put it right.
#[derive(Clone)]
pub(crate) struct Excuse {
    pub awaited: Awaited,
    pub role: Role,
    /// What to say of it instead.
    pub says: Sentence,
    /// Whether it is likelier to be on its way, if the student is still writing.
    pub is_likely: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Awaited {
    OtherCases,
    Constant,
    Bars,
    /// A right line for the whole problem, which shows that this one was only a part.
    WholeLine,
    /// Any further line, which shows that this one was not the student's last word.
    NextLine,
}

impl From<Judgement> for Mark {
    fn from(judgement: Judgement) -> Self {
        Self { judgement, ..Self::default() }
    }
}

impl Mark {
    pub fn rounded(rounding: Rounding) -> Self {
        let mark = Self::ok(Role::Step, "This is correctly rounded.");
        if rounding.is_said {
            mark
        } else {
            mark.remarking("It is not exact, so write ≈, or say how you rounded it.")
        }
    }

    pub fn ok(role: Role, says: impl Into<Sentence>) -> Self {
        Self { role, ..Judgement::new(Verdict::Ok, says).into() }
    }

    pub fn wrong(role: Role, says: impl Into<Sentence>) -> Self {
        Self { role, ..Judgement::new(Verdict::Wrong, says).into() }
    }

    pub fn repeat() -> Self {
        Self::ok(Role::Idle, "This is true, but it is the line above again, and does not move the problem on.")
    }

    pub fn general_truth() -> Self {
        Self::ok(Role::Side, "This is true whatever its letters stand for.")
    }

    pub fn correction() -> Self {
        Self::ok(Role::Correction, "This puts the slip right.")
    }

    /// For a result on the side that is right only given an earlier slip.
    pub fn following(role: Role) -> Self {
        Self { is_astray: true, ..Self::ok(role, "") }
    }

    pub fn unchecked() -> Self {
        let says = "I take this as a note, and have not marked it.";
        Self { role: Role::Comment, ..Judgement::new(Verdict::Unknown, says).into() }
    }

    #[must_use]
    pub fn remarking(self, remark: impl Into<Sentence>) -> Self {
        Self { remark: remark.into(), ..self }
    }

    #[must_use]
    pub fn unless(self, awaited: Awaited, role: Role, says: impl Into<Sentence>, is_likely: bool) -> Self {
        Self { excuse: Some(Excuse { awaited, role, says: says.into(), is_likely }), ..self }
    }

    /// As it is once its excuse holds.
    #[must_use]
    pub fn excused(&self) -> Self {
        let Some(Excuse { role, says, .. }) = self.excuse.clone() else { return self.clone() };
        Self { remark: self.remark.clone(), line: self.line, ..Self::ok(role, says) }
    }

    /// Of the marks of one line, the weightiest is shown.
    pub fn weight(&self) -> u8 {
        match (self.judgement.verdict, self.role) {
            _ if self.judgement.is_faulty() => 9,
            (_, Role::Comment) => 0,
            (Verdict::Unknown, _) => 8,
            (Verdict::Widened, _) => 7,
            (_, Role::Correction) => 6,
            (_, Role::Step | Role::Case) => 5,
            (_, Role::Idle) => 1,
            (_, Role::Definition) => 2,
            _ => 3,
        }
    }
}
