//! The worksheets that are kept on the device.

use serde::{Deserialize, Serialize};

use crate::{Address, Sheet};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct SavedSheets(Vec<Saved>);

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Saved {
    pub link: String,
    /// When it was last changed, in milliseconds since 1970.
    pub at: u64,
}

impl Saved {
    pub fn sheet(&self) -> Sheet {
        Sheet::read(&Address::parse(&self.link)).0
    }

    pub fn id(&self) -> String {
        Address::parse(&self.link).get("id").into()
    }
}

impl SavedSheets {
    pub const KEY: &str = "longhand.sheets.v1";

    /// Reads any text at all. What cannot be read is no list.
    pub fn read(stored: &str) -> Self {
        serde_json::from_str(stored).unwrap_or_default()
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// The newest first.
    pub fn all(&self) -> &[Saved] {
        &self.0
    }

    /// In place of any with its id.
    pub fn keep(&mut self, saved: Saved) {
        self.remove(&saved.id());
        self.0.insert(self.0.partition_point(|own| own.at > saved.at), saved);
    }

    pub fn remove(&mut self, id: &str) {
        self.0.retain(|own| own.id() != id);
    }
}
