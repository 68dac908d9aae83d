//! Anything that is stored or imported is read or refused, and what is read comes back whole from its own export.

#![no_main]

use longhand_formats::homework::{Classes, Satchel};
use longhand_formats::{Backup, History, Mastery, Progress, Record, SavedSheets, decoded};

const KEYS: [&str; 6] = [History::KEY, Progress::KEY, Mastery::KEY, SavedSheets::KEY, Satchel::KEY, Classes::KEY];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = decoded(bytes);
    let under_every_key = Backup(KEYS.map(|key| (key.into(), text.clone())).into());
    let mut backup = Backup::import(bytes).unwrap_or(under_every_key);
    backup.merge(backup.clone());
    assert_eq!(Backup::import(backup.export().as_bytes()), Ok(backup));

    if let Ok(mut record) = Record::import(bytes) {
        record.merge(record.clone());
        assert_eq!(Record::import(record.export().as_bytes()).map(|again| again.export()), Ok(record.export()));
    }
    let mut classes = Classes::default();
    if classes.receive(&text).is_ok() {
        classes.classes.iter().for_each(|class| drop((class.students(), class.homework())));
        assert_eq!(Classes::read(&classes.write()), classes);
    }
});
