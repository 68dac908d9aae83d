use serde::{Deserialize, Serialize};

use crate::Status;

/// A text file, made ready to be solved as a list.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct OpenedFile {
    /// Empty if the file has none.
    pub title: String,
    /// The problems, each on the line where the file has it. [`Exercise::list`] takes them apart.
    pub text: String,
    /// What stopped some or all of the file from being read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    /// With a message: `TooLarge` or `Invalid`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub status: Option<Status>,
}

/// One problem of a list.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Exercise {
    /// The numbers of its first and last lines, counted from 1.
    pub lines: [usize; 2],
    pub problem: String,
}

impl Exercise {
    /// The most problems that are taken from one list.
    pub const MOST: usize = 2000;

    /// The problems of a text that has one a line. A line that ends in `;` carries on in the next.
    pub fn list(text: &str) -> Vec<Self> {
        let mut exercises: Vec<Self> = Vec::new();
        let mut carries_on = false;
        for (number, line) in (1..).zip(text.lines().map(str::trim)) {
            let part = line.trim_end_matches(';');
            match exercises.last_mut() {
                _ if part.is_empty() => continue,
                Some(last) if carries_on => {
                    last.lines[1] = number;
                    last.problem += &format!("\n{part}");
                }
                _ => exercises.push(Self { lines: [number; 2], problem: part.into() }),
            }
            carries_on = line.ends_with(';');
        }
        exercises
    }
}
