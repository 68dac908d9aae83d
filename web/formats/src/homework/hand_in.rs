//! A student's work on a sheet: as it is kept on their device, and as the link that hands it in. It holds no marks.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::Address;
use crate::packed::{pack, unpack};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Answer {
    pub lines: Vec<String>,
    /// The workings that were entered and then changed, earliest first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub attempts: Vec<Vec<String>>,
    pub hints: u32,
    /// Whether the student has said that they have had their go at it.
    pub attempted: bool,
    pub saw_solution: bool,
    /// The lines as they were last entered. It is only kept on the device.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    entered: Vec<String>,
}

impl Answer {
    /// No more are kept, and no more of a hand-in's are marked or shown.
    pub const MOST_ATTEMPTS: usize = 5;

    pub fn written(&self) -> Vec<String> {
        self.lines.iter().filter(|line| !line.trim().is_empty()).cloned().collect()
    }

    /// The lines have been entered. If they do not just add to the last that were, those become an attempt.
    pub fn enter(&mut self) {
        let now = self.written();
        let before = std::mem::replace(&mut self.entered, now);
        if !self.entered.starts_with(&before) && !self.attempts.contains(&before) {
            // The first attempts say most about what the student thought.
            self.attempts.truncate(Self::MOST_ATTEMPTS - 1);
            self.attempts.push(before);
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct HandIn {
    pub name: String,
    /// The sheet's fingerprint and title.
    pub sheet: String,
    pub title: String,
    /// When it was last changed, in milliseconds since 1970.
    pub at: u64,
    /// By the number of the question's first line in the sheet.
    pub answers: BTreeMap<usize, Answer>,
}

impl HandIn {
    pub const VIEW: &str = "class";
    pub const MOST_NAME: usize = 80;

    /// The work comes last, so a link that is cut off still says whose it is.
    pub fn address(&self) -> Address {
        let mut answers = self.answers.clone();
        for answer in answers.values_mut() {
            answer.enter();
            (answer.lines, answer.entered) = (answer.written(), Vec::new());
        }
        answers.retain(|_, answer| *answer != Answer::default());
        Address::new(Self::VIEW)
            .with("name", self.name.trim())
            .with("sheet", &self.sheet)
            .with("title", &self.title)
            .with("at", self.at.to_string())
            .with("h", pack(&serde_json::to_string(&answers).unwrap_or_default()))
    }

    /// What there is of it, and whether that is the whole.
    pub(super) fn read(address: &Address) -> (Self, bool) {
        let (json, is_whole) = unpack(address.get("h"));
        let answers = serde_json::from_str(&json).ok().filter(|_| is_whole && address.damage().is_none());
        let own = Self {
            name: address
                .get("name")
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" ")
                .chars()
                .take(Self::MOST_NAME)
                .collect(),
            sheet: address.get("sheet").into(),
            title: address.get("title").into(),
            at: address.get("at").parse().unwrap_or(0),
            answers: answers.clone().unwrap_or_default(),
        };
        (own, answers.is_some())
    }

    /// What tells one student from another.
    pub fn student(&self) -> String {
        self.name.to_lowercase()
    }
}

/// The homework that has been begun on this device, by the sheet's fingerprint.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Satchel(pub BTreeMap<String, HandIn>);

impl Satchel {
    pub const KEY: &str = "longhand.homework.v1";

    /// Reads any text at all. What cannot be read is no work.
    pub fn read(stored: &str) -> Self {
        serde_json::from_str(stored).unwrap_or_default()
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }
}
