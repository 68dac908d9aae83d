//! The file of all that a device keeps.

use longhand_formats::homework::{HandIn, Satchel};
use longhand_formats::{Backup, History, Saved, SavedSheets, SolutionLink, Visit};
use longhand_protocol::Request;

fn device(problem: &str, at: u64) -> Backup {
    let (mut history, mut sheets, mut satchel) = (History::default(), SavedSheets::default(), Satchel::default());
    history.add(Visit::of(&SolutionLink::new(Request::new(problem)), at));
    sheets.keep(Saved { link: format!("#/sheet?v=1&id=one&title={problem}"), at });
    satchel.0.insert("sheet".into(), HandIn { name: problem.into(), at, ..HandIn::default() });
    let stored = [
        (History::KEY, history.write()),
        (SavedSheets::KEY, sheets.write()),
        (Satchel::KEY, satchel.write()),
        ("longhand.setting.v1", problem.into()),
    ];
    Backup(stored.map(|(key, value)| (key.into(), value)).into())
}

#[test]
fn restoring_keeps_the_later_work_and_the_devices_own_settings_and_twice_is_as_once() {
    for (own, theirs) in [(("old", 1), ("new", 2)), (("new", 2), ("old", 1))] {
        let (mut all, other) = (device(own.0, own.1), device(theirs.0, theirs.1));
        all.merge(other.clone());
        assert_eq!(History::read(&all.0[History::KEY]).search("").len(), 2);
        for key in [SavedSheets::KEY, Satchel::KEY] {
            assert_eq!(all.0[key], device("new", 2).0[key]);
        }
        assert_eq!(all.0["longhand.setting.v1"], own.0);
        let once = all.clone();
        all.merge(other);
        assert_eq!(all, once);
    }
}

#[test]
fn a_file_opens_as_windows_saves_it_and_sets_only_longhands_keys() {
    let file = r#"{"longhand.backup.v1": {"longhand.layout.v1": "book", "another-page": "x"}}"#;
    let in_utf16: Vec<u8> = format!("\u{feff}{file}\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [file.as_bytes(), &in_utf16] {
        assert_eq!(Backup::import(bytes).unwrap().0, [("longhand.layout.v1".into(), "book".into())].into());
    }
    assert_eq!(Backup::import(device("7", 1).export().as_bytes()), Ok(device("7", 1)));
}

#[test]
fn another_file_is_told_what_is_wrong_with_it() {
    for (file, cause) in
        [("", "not one of"), (r#"{"longhand.backup.v1": {"#, "cut off"), (r#"{"longhand.backup.v2": {}}"#, "newer")]
    {
        assert!(Backup::import(file.as_bytes()).unwrap_err().contains(cause));
    }
}
