//! The tutor's requests and replies: marking a student's lines, hints, and practice problems.

use serde::{Deserialize, Serialize};

use crate::{Math, Piece, Setting, Status, Step, is_default};

/// A student's working, to be marked. It is answered with a [`Marking`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct WorkRequest {
    /// The problem, with or without its verb, and then the student's lines.
    pub work: Vec<String>,
    /// Whether the student is still writing. A case that is left open is then something to do, and not a slip.
    #[serde(default, skip_serializing_if = "is_default")]
    pub ongoing: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub setting: Setting,
}

impl WorkRequest {
    pub fn new(work: Vec<String>) -> Self {
        Self { work, ..Self::default() }
    }

    #[must_use]
    pub fn ongoing(self) -> Self {
        Self { ongoing: true, ..self }
    }

    #[must_use]
    pub fn in_setting(self, setting: Setting) -> Self {
        Self { setting, ..self }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Marking {
    /// One for each line of the request.
    pub lines: Vec<MarkedLine>,
    /// Whether the working has reached the answer in its final form, with no case left open.
    pub finished: bool,
    /// Where the working stands: done, or what is left to do.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub summary: Vec<Piece>,
    /// The first line as a sentence: its verb, its maths and its clauses.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub question: Vec<Piece>,
    /// Of the working as a whole: that it shows no steps, or is not by the method that was asked for.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub remark: Vec<Piece>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct MarkedLine {
    pub verdict: Verdict,
    #[serde(skip_serializing_if = "is_default")]
    pub role: Role,
    /// Whether it is right only given an earlier slip.
    #[serde(skip_serializing_if = "is_default")]
    pub follows_slip: bool,
    /// For `Widened`: whether it lets in more than any sound step would, and so is a slip.
    #[serde(skip_serializing_if = "is_default")]
    pub too_wide: bool,
    /// The line as it was read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reading: Option<Math>,
    /// The evidence, the advice and the remark, as plain text.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    /// Why the line has its verdict, in terms that the student can verify.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub evidence: Vec<Piece>,
    /// The stable id of the slip that would give this line.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mistake: Option<String>,
    /// The slip in a few words.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mistake_name: Option<String>,
    /// What the slip is here, and what to do instead.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub advice: Vec<Piece>,
    /// What a teacher would say of its notation, without marking it down.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub remark: Vec<Piece>,
    /// The line above, with the part that the slip concerns in `\htmlClass{changed}{...}`; `text` is that part alone.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub part: Option<Math>,
    /// For `Invalid`: the start and end of the cause, counted in Unicode characters.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub span: Option<[usize; 2]>,
}

/// What a line does in the working.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Role {
    /// It takes up one case, or one equation of a system.
    Case,
    /// It is a result on the side, or a stage on the way.
    Side,
    /// It says what a letter stands for.
    Definition,
    /// It tries an answer in the problem.
    Check,
    /// It puts an earlier slip right.
    Correction,
    /// It is true, but does not move the problem on.
    Idle,
    /// It has nothing in it that was marked. Its verdict is `Unknown`.
    Comment,
    /// It carries the problem on.
    #[default]
    #[serde(other)]
    Step,
}

/// How a line stands to what has gone before.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Verdict {
    /// It is the problem.
    Given,
    /// It has the same value or the same solutions, or is true on the side.
    Ok,
    /// It keeps every solution and gains more, as squaring does.
    Widened,
    /// It has another value, or it loses a solution.
    Wrong,
    /// It cannot be read.
    Invalid,
    /// It could be neither confirmed nor refuted.
    #[default]
    #[serde(other)]
    Unknown,
}

/// Asks what to do next. It is answered with a [`Hint`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct HintRequest {
    /// The working so far, as in a [`WorkRequest`].
    pub hint: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub setting: Setting,
}

impl HintRequest {
    pub fn new(work: Vec<String>) -> Self {
        Self { hint: work, ..Self::default() }
    }

    #[must_use]
    pub fn in_setting(self, setting: Setting) -> Self {
        Self { setting, ..self }
    }
}

/// Three ever plainer hints, for a front end to show one at a time.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Hint {
    /// `Solved` if there are hints, or if the working is finished.
    pub status: Status,
    /// Why there are no hints.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    /// The index of the line that the hints go on from. The lines after it do not lead to the answer.
    pub from: usize,
    /// What to aim for.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub goal: Vec<Piece>,
    /// What to do, without its result.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub rule: Vec<Piece>,
    /// The step itself. Its `result` is a line that the student could write next.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub step: Option<Step>,
    /// Whether that result is the answer.
    #[serde(skip_serializing_if = "is_default")]
    pub is_last: bool,
}

/// Asks for a problem to practise on. It is answered with an [`Exercise`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PracticeRequest {
    pub practice: Practice,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Practice {
    /// The id of a [`Topic`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub topic: Option<String>,
    /// From 1 to 3. Without one, it is 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub level: Option<u8>,
    /// In place of a topic and a level: a problem that the new one is to resemble.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub like: Option<String>,
    pub seed: u32,
}

impl PracticeRequest {
    pub fn on_topic(topic: impl Into<String>, level: u8, seed: u32) -> Self {
        Self { practice: Practice { topic: Some(topic.into()), level: Some(level), like: None, seed } }
    }

    pub fn like(problem: impl Into<String>, seed: u32) -> Self {
        Self { practice: Practice { like: Some(problem.into()), seed, ..Practice::default() } }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Exercise {
    /// `Solved` if there is a problem: the solver has solved it.
    pub status: Status,
    /// Why there is none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    /// The problem in Longhand's notation.
    pub problem: String,
    /// The same, ready to typeset.
    pub question: Vec<Piece>,
    /// The id of its [`Topic`].
    pub topic: String,
    /// The id of the narrow topic that it practises, which is `topic` unless that mixes several.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub skill: String,
    pub level: u8,
}

/// Asks what there is to practise. It is answered with [`Topics`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TopicsRequest {
    /// Only its presence counts.
    pub topics: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Topics {
    /// In the order in which they are taught.
    pub topics: Vec<Topic>,
    pub courses: Vec<Course>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Course {
    pub id: String,
    pub name: String,
    /// In the order in which they are taught.
    pub units: Vec<Unit>,
}

impl Course {
    pub fn new(id: impl Into<String>, name: impl Into<String>, units: Vec<Unit>) -> Self {
        Self { id: id.into(), name: name.into(), units }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Unit {
    pub name: String,
    /// The ids of its [`Topic`]s.
    pub skills: Vec<String>,
}

impl Unit {
    pub fn new(name: impl Into<String>, skills: Vec<String>) -> Self {
        Self { name: name.into(), skills }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Topic {
    pub id: String,
    pub name: String,
    /// The heading that it comes under, such as "Equations".
    pub area: String,
    /// The ids of the topics to learn first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub needs: Vec<String>,
    /// The ids of the slips which show that it has not been learnt.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub mends: Vec<String>,
    /// For a broad topic, the ids of the narrow ones that its problems come from.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub mixes: Vec<String>,
    /// Other names to search for it by.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub words: Vec<String>,
}

impl Topic {
    pub fn new(id: impl Into<String>, name: impl Into<String>, area: impl Into<String>) -> Self {
        Self { id: id.into(), name: name.into(), area: area.into(), ..Self::default() }
    }
}
