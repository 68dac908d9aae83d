//! Looks a template up in the current language.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::BTreeMap;

use longhand_catalogue::compact;
use longhand_syntax::languages;

pub(super) const FILE: &str = "solver.txt";

type Index = BTreeMap<u32, &'static str>;

thread_local!(static INDEXES: RefCell<Vec<(&'static str, Index)>> = const { RefCell::new(Vec::new()) });

/// A template that the catalogue lacks stays in English.
pub(super) fn translated(english: &'static str) -> Cow<'static, str> {
    look_up(english).unwrap_or(english).into()
}

fn look_up(english: &str) -> Option<&'static str> {
    let language = languages::current()?;
    INDEXES.with_borrow_mut(|indexes| {
        if indexes.iter().all(|(folder, _)| *folder != language.folder) {
            indexes.push((language.folder, compact::read(language.file(FILE)?).collect()));
        }
        let (_, index) = indexes.iter().find(|(folder, _)| *folder == language.folder)?;
        index.get(&compact::key(english)).copied()
    })
}
