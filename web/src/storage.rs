//! The device's own storage, which may be refused or full.

use std::cell::RefCell;

use leptos::ev;
use leptos::prelude::*;
use longhand_formats::homework::{Classes, HandIn, Satchel};
use longhand_formats::{Backup, History, Mastery, Progress, Record, Saved, SavedSheets, Sheet, Visit};
use longhand_protocol::Setting;
use web_sys::Storage;
use web_sys::js_sys::Date;

use crate::browser;

pub const NO_ROOM: &str = english!(
    "This browser's storage is full or turned off, so this is not being kept. Export what you need, or make room by deleting an old class."
);
const SETTING_KEY: &str = "longhand.setting.v1";

const LAYOUT_KEY: &str = "longhand.layout.v1";

thread_local! {
    /// What the browser would not store. It lasts as long as the tab, so work can go on, and can be backed up.
    static UNKEPT: RefCell<Vec<(String, String)>> = const { RefCell::new(Vec::new()) };
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

fn load(key: &str) -> Option<String> {
    let unkept = UNKEPT.with_borrow(|all| all.iter().find(|(own, _)| own == key).map(|(_, value)| value.clone()));
    unkept.or_else(|| storage()?.get_item(key).ok()?)
}

fn store(key: &str, value: &str) -> bool {
    storage().is_some_and(|storage| storage.set_item(key, value).is_ok())
}

/// Returns whether it was kept.
fn save(key: &str, value: &str) -> bool {
    let is_kept = store(key, value);
    let is_any_unkept = UNKEPT.with_borrow_mut(|all| {
        all.retain(|(own, _)| own != key);
        all.extend((!is_kept).then(|| (key.into(), value.into())));
        !all.is_empty()
    });
    let is_work = [Mastery::KEY, SavedSheets::KEY, Satchel::KEY, Classes::KEY].contains(&key);
    browser::note_saving(is_work, is_any_unkept);
    is_kept
}

pub fn everything() -> Backup {
    let stored = storage().into_iter().flat_map(|storage| {
        (0..storage.length().unwrap_or(0)).filter_map(move |index| storage.key(index).ok().flatten())
    });
    let unkept: Vec<String> = UNKEPT.with_borrow(|all| all.iter().map(|(key, _)| key.clone()).collect());
    let mut backup = Backup::default();
    for key in stored.chain(unkept).filter(|key| key.starts_with(Backup::PREFIX)) {
        backup.0.extend(load(&key).map(|value| (key, value)));
    }
    backup
}

/// Returns whether all of it was kept.
pub fn restore(backup: Backup) -> bool {
    let mut all = everything();
    all.merge(backup);
    all.0.iter().filter(|(key, value)| !save(key, value)).count() == 0
}

pub fn has_room() -> bool {
    const PROBE: &str = "longhand.probe";
    store(PROBE, &" ".repeat(200)) && storage().is_some_and(|storage| storage.remove_item(PROBE).is_ok())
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

fn progress() -> Progress {
    Progress::read(&load(Progress::KEY).unwrap_or_default())
}

pub fn change_progress<T>(change: impl FnOnce(&mut Progress) -> T) -> T {
    let before = progress();
    let mut progress = before.clone();
    let outcome = change(&mut progress);
    if progress != before {
        save(Progress::KEY, &progress.write());
    }
    outcome
}

fn mastery() -> Mastery {
    Mastery::read(&load(Mastery::KEY).unwrap_or_default())
}

pub fn change_mastery<T>(change: impl FnOnce(&mut Mastery) -> T) -> T {
    let mut mastery = mastery();
    let outcome = change(&mut mastery);
    save(Mastery::KEY, &mastery.write());
    outcome
}

pub fn record() -> Record {
    Record { progress: progress(), mastery: mastery() }
}

pub fn change_record(change: impl FnOnce(&mut Record)) -> Record {
    let mut record = record();
    change(&mut record);
    save(Progress::KEY, &record.progress.write());
    save(Mastery::KEY, &record.mastery.write());
    record
}

/// The link of the worksheet that was last edited.
pub fn last_sheet() -> Option<String> {
    load(Sheet::KEY)
}

/// Returns whether it was kept.
pub fn keep_sheet(sheet: &Sheet) -> bool {
    let link = sheet.address().to_string();
    save(Sheet::KEY, &link);
    change_sheets(|all| all.keep(Saved { link, at: Date::now() as u64 })).1
}

pub fn sheets() -> SavedSheets {
    SavedSheets::read(&load(SavedSheets::KEY).unwrap_or_default())
}

/// With whether they were kept.
pub fn change_sheets(change: impl FnOnce(&mut SavedSheets)) -> (SavedSheets, bool) {
    let mut all = sheets();
    change(&mut all);
    let is_kept = save(SavedSheets::KEY, &all.write());
    (all, is_kept)
}

pub fn setting() -> Setting {
    Setting::read(&load(SETTING_KEY).unwrap_or_default())
}

pub fn keep_setting(setting: Setting) {
    save(SETTING_KEY, &setting.to_string());
}

pub fn wants_book() -> bool {
    load(LAYOUT_KEY).is_some_and(|layout| layout == "book")
}

pub fn keep_layout(is_book: bool) {
    save(LAYOUT_KEY, if is_book { "book" } else { "explained" });
}

fn satchel() -> Satchel {
    Satchel::read(&load(Satchel::KEY).unwrap_or_default())
}

pub fn homework(fingerprint: &str) -> Option<HandIn> {
    satchel().0.remove(fingerprint)
}

pub fn keep_homework(work: &HandIn) -> bool {
    let mut all = satchel();
    all.0.insert(work.sheet.clone(), work.clone());
    save(Satchel::KEY, &all.write())
}

pub fn classes() -> Classes {
    Classes::read(&load(Classes::KEY).unwrap_or_default())
}

pub fn keep_classes(all: &Classes) -> bool {
    save(Classes::KEY, &all.write())
}

/// `None` if the change could not be kept.
pub fn change_classes<T>(change: impl FnOnce(&mut Classes) -> T) -> Option<T> {
    let mut all = classes();
    let outcome = change(&mut all);
    keep_classes(&all).then_some(outcome)
}

/// Notes that a solution was shown, in place of the entry for an earlier draft of its problem.
pub fn remember(visit: Visit, draft: &str) {
    change_progress(|progress| progress.add_help(&visit.request.problem));
    change_history(|history| {
        history.remove(draft, false);
        history.add(visit);
    });
}

/// Stored data, which follows what other tabs do to it.
pub fn followed<T: Send + Sync + 'static>(read: fn() -> T) -> RwSignal<T> {
    let stored = RwSignal::new(read());
    let listener = window_event_listener(ev::storage, move |_| stored.set(read()));
    on_cleanup(move || listener.remove());
    stored
}
