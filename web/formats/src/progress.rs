//! How practice on this device has gone.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    /// By the id of the topic.
    topics: BTreeMap<String, Tally>,
    /// By the id of the slip.
    slips: BTreeMap<String, Slip>,
    /// The problem that was finished last, so that finishing it again does not count again.
    last: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Tally {
    pub finished: u32,
    /// How many of those had no hint and no wrong line.
    pub unaided: u32,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Slip {
    pub name: String,
    pub count: u32,
}

impl Progress {
    /// The version is part of the key, so an older release never overwrites what a newer one stored.
    pub const KEY: &str = "longhand.progress.v1";

    /// Reads any text at all. What cannot be read is no progress.
    pub fn read(stored: &str) -> Self {
        serde_json::from_str(stored).unwrap_or_default()
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// The stored form, under its key, so that the file says which version it is.
    pub fn export(&self) -> String {
        format!("{{\"{}\":{}}}\n", Self::KEY, self.write())
    }

    pub fn add_finish(&mut self, topic: &str, problem: &str, is_unaided: bool) {
        if std::mem::replace(&mut self.last, problem.into()) != problem {
            let tally = self.topics.entry(topic.into()).or_default();
            tally.finished = tally.finished.saturating_add(1);
            tally.unaided = tally.unaided.saturating_add(is_unaided.into());
        }
    }

    pub fn add_slip(&mut self, id: &str, name: &str) {
        let slip = self.slips.entry(id.into()).or_default();
        *slip = Slip { name: name.into(), count: slip.count.saturating_add(1) };
    }

    pub fn tally(&self, topic: &str) -> Tally {
        self.topics.get(topic).copied().unwrap_or_default()
    }

    /// The commonest first.
    pub fn slips(&self) -> Vec<Slip> {
        let mut slips: Vec<Slip> = self.slips.values().cloned().collect();
        slips.sort_unstable_by_key(|slip| Reverse(slip.count));
        slips
    }
}
