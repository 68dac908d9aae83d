//! All that is kept of a student's practice, as one file.

use serde::{Deserialize, Serialize};

use crate::{Mastery, Progress, t};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Record {
    pub progress: Progress,
    pub mastery: Mastery,
}

/// Each part is under its storage key, so that the file says which version it is.
#[derive(Serialize, Deserialize)]
struct File {
    #[serde(rename = "longhand.progress.v1")]
    progress: Option<Progress>,
    #[serde(rename = "longhand.mastery.v1")]
    mastery: Option<Mastery>,
}

impl Record {
    pub const MOST_BYTES: usize = 2_000_000;

    pub fn export(&self) -> String {
        let file = File { progress: Some(self.progress.without_attempts()), mastery: Some(self.mastery.clone()) };
        serde_json::to_string(&file).unwrap_or_default() + "\n"
    }

    /// An exported file, or what is wrong with it.
    pub fn import(bytes: &[u8]) -> Result<Self, String> {
        let text = &crate::decoded(bytes);
        match serde_json::from_str(text) {
            Ok(File { progress: None, mastery: None }) | Err(_) if !text.contains("\"longhand.progress.") => {
                Err(t!("This is not a file of Longhand's progress. Choose one that “Export progress” saved.").into())
            }
            Ok(File { progress: None, mastery: None }) => {
                Err(t!("This file was saved by a newer Longhand. Reload the page, and try again.").into())
            }
            Ok(File { progress, mastery }) => {
                Ok(Self { progress: progress.unwrap_or_default(), mastery: mastery.unwrap_or_default() })
            }
            Err(error) => Err(t!(
                "This file is damaged or cut off at line {line}, column {column}. Nothing has been imported.",
                line = error.line(),
                column = error.column()
            )),
        }
    }

    /// Adds what the other has and this lacks. Nothing is lost, and to do it twice changes nothing.
    pub fn merge(&mut self, other: Self) {
        self.progress.merge(other.progress);
        self.mastery.merge(other.mastery);
    }
}
