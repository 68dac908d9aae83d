//! The device's own storage, which may be refused or full.

use leptos::prelude::window;
use longhand_formats::{History, Progress};
use web_sys::Storage;

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

fn load(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

/// Returns whether it was kept.
fn save(key: &str, value: &str) -> bool {
    storage().is_some_and(|storage| storage.set_item(key, value).is_ok())
}

pub fn has_room() -> bool {
    const PROBE: &str = "longhand.probe";
    save(PROBE, &" ".repeat(200)) && storage().is_some_and(|storage| storage.remove_item(PROBE).is_ok())
}

pub fn history() -> History {
    History::read(&load(History::KEY).unwrap_or_default())
}

/// Starts from what is stored now, because another tab may have added to it.
pub fn change_history(change: impl FnOnce(&mut History)) -> History {
    let mut history = history();
    change(&mut history);
    save(History::KEY, &history.write());
    history
}

pub fn progress() -> Progress {
    Progress::read(&load(Progress::KEY).unwrap_or_default())
}

pub fn change_progress(change: impl FnOnce(&mut Progress)) -> Progress {
    let mut progress = progress();
    change(&mut progress);
    save(Progress::KEY, &progress.write());
    progress
}
