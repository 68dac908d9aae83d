//! The problems that were solved on this device.

use longhand_protocol::Request;
use serde::{Deserialize, Serialize};

const MAX_VISITS: usize = 500;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(transparent)]
pub struct History {
    /// Newest first, each problem once.
    visits: Vec<Visit>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Visit {
    pub request: Request,
    /// Milliseconds since 1970.
    pub at: u64,
}

impl History {
    /// The version is part of the key, so an older release never overwrites what a newer one stored.
    pub const KEY: &str = "longhand.history.v1";

    /// Reads any text at all, passing over the entries that it cannot read.
    pub fn read(stored: &str) -> Self {
        let entries: Vec<serde_json::Value> = serde_json::from_str(stored).unwrap_or_default();
        Self { visits: entries.iter().filter_map(|entry| serde_json::from_str(&entry.to_string()).ok()).collect() }
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn add(&mut self, visit: Visit) {
        self.remove(&visit.request.problem);
        self.visits.insert(0, visit);
        self.visits.truncate(MAX_VISITS);
    }

    pub fn remove(&mut self, problem: &str) {
        self.visits.retain(|visit| visit.request.problem != problem);
    }

    /// The visits whose problem has `wanted` in it, whatever the spacing and the letter case.
    pub fn search(&self, wanted: &str) -> Vec<Visit> {
        let squeeze = |text: &str| text.split_whitespace().collect::<String>().to_lowercase();
        let wanted = squeeze(wanted);
        self.visits.iter().filter(|visit| squeeze(&visit.request.problem).contains(&wanted)).cloned().collect()
    }
}
