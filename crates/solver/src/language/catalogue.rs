//! Looks a template up in the current language.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::BTreeSet;

use longhand_catalogue::compact;
use longhand_syntax::languages;

use super::{grammar, maths};

pub(super) const FILE: &str = "solver.txt";

/// In the order of the keys.
type Index = Vec<(u32, &'static str)>;

thread_local! {
    static INDEXES: RefCell<Vec<(&'static str, Index)>> = const { RefCell::new(Vec::new()) };
    static ABSENT: RefCell<BTreeSet<&'static str>> = const { RefCell::new(BTreeSet::new()) };
}

/// A template that the catalogue lacks stays in English.
pub(super) fn translated(english: &'static str) -> Cow<'static, str> {
    let Some(language) = languages::current() else { return english.into() };
    let translation = INDEXES.with_borrow_mut(|indexes| {
        if indexes.iter().all(|(folder, _)| *folder != language.folder) {
            indexes.push((language.folder, compact::read(language.file(FILE)?).collect()));
        }
        let (_, index) = indexes.iter().find(|(folder, _)| *folder == language.folder)?;
        Some(index[index.binary_search_by_key(&compact::key(english), |(key, _)| *key).ok()?].1)
    });
    if translation.is_none() && cfg!(debug_assertions) {
        ABSENT.with_borrow_mut(|absent| absent.insert(english));
    }
    translation.map_or(english.into(), |own| grammar::marked(&maths::replaced(own, "terms", &language)).into())
}

/// In a debug build: the templates that this thread has looked up and not found.
pub fn take_untranslated() -> BTreeSet<&'static str> {
    ABSENT.take()
}
