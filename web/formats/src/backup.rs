//! All that a device keeps, as one file.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::homework::{Classes, Satchel};
use crate::{History, Mastery, Progress, SavedSheets, t};

/// What is stored under each key, exactly as it is stored.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Backup(pub BTreeMap<String, String>);

impl Backup {
    const FORMAT: &str = "longhand.backup.v1";
    /// Every key of Longhand's starts so. Other pages on the same host have their own.
    pub const PREFIX: &str = "longhand.";
    pub const MOST_BYTES: usize = 30_000_000;

    pub fn export(&self) -> String {
        serde_json::to_string(&BTreeMap::from([(Self::FORMAT, self)])).unwrap_or_default() + "\n"
    }

    /// An exported file, or what is wrong with it.
    pub fn import(bytes: &[u8]) -> Result<Self, String> {
        let text = crate::decoded(bytes);
        if !text.contains("\"longhand.backup.") {
            return Err(t!("This is not one of Longhand's backups. Choose a file that “Save a backup” made.").into());
        }
        let mut file: BTreeMap<String, Self> = serde_json::from_str(&text).map_err(|error| {
            t!(
                "This file is damaged or cut off at line {line}, column {column}. Nothing has been imported.",
                line = error.line(),
                column = error.column()
            )
        })?;
        let newer = t!("This file was saved by a newer Longhand. Reload the page, and try again.");
        let mut backup = file.remove(Self::FORMAT).ok_or(newer)?;
        backup.0.retain(|key, _| key.starts_with(Self::PREFIX));
        Ok(backup)
    }

    /// Adds what the other has and this lacks. Of two versions of one worksheet or homework, the later is kept.
    pub fn merge(&mut self, other: Self) {
        for (key, theirs) in other.0 {
            let merged = self.0.get(&key).map(|own| merged(&key, own, &theirs));
            self.0.insert(key, merged.unwrap_or(theirs));
        }
    }
}

fn merged(key: &str, own: &str, theirs: &str) -> String {
    match key {
        History::KEY => {
            let mut all = History::read(own);
            all.put_back(History::read(theirs));
            all.write()
        }
        Progress::KEY => {
            let mut all = Progress::read(own);
            all.merge(Progress::read(theirs));
            all.write()
        }
        Mastery::KEY => {
            let mut all = Mastery::read(own);
            all.merge(Mastery::read(theirs));
            all.write()
        }
        SavedSheets::KEY => {
            let mut all = SavedSheets::read(own);
            for saved in SavedSheets::read(theirs).all() {
                if !all.all().iter().any(|known| known.id() == saved.id() && known.at >= saved.at) {
                    all.keep(saved.clone());
                }
            }
            all.write()
        }
        Satchel::KEY => {
            let mut all = Satchel::read(own);
            for (sheet, work) in Satchel::read(theirs).0 {
                if all.0.get(&sheet).is_none_or(|known| known.at < work.at) {
                    all.0.insert(sheet, work);
                }
            }
            all.write()
        }
        Classes::KEY => {
            let (mut all, Classes { classes, mut aside }) = (Classes::read(own), Classes::read(theirs));
            aside.retain(|link| !all.aside.contains(link));
            all.aside.extend(aside);
            classes.into_iter().rev().for_each(|class| all.add(class));
            all.write()
        }
        // A setting, which is this device's own.
        _ => own.into(),
    }
}
