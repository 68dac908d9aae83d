//! The data of the languages other than English, and the one that replies are being worded in.
//!
//! The command, the crate and the npm package install every file at the start. On the site, to ask for a file that has
//! not arrived notes it, as with a pack: the reply is thrown away, the file is fetched, and the question is asked again.

use std::cell::{Cell, RefCell};
use std::sync::{PoisonError, RwLock};

/// The name of the file that makes a folder a language. It is never missed, for it comes with the algebra pack.
const SETTINGS: &str = "settings.txt";

/// Each by its path under `languages/`.
static FILES: RwLock<Vec<(&'static str, &'static str)>> = RwLock::new(Vec::new());

thread_local! {
    static HAS_MISSED: Cell<bool> = const { Cell::new(false) };
    static MISSED: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
    static CURRENT: RefCell<Option<Language>> = const { RefCell::new(None) };
}

/// Adds a file by its path under `languages/`, such as `es/reading/asks.txt`.
pub fn install(path: &'static str, text: &'static str) {
    let mut files = FILES.write().unwrap_or_else(PoisonError::into_inner);
    if files.iter().all(|(own, _)| *own != path) {
        files.push((path, text));
    }
}

/// A file in the folder of that language. Ask for all that are needed before giving up, so that they come together.
pub fn file(folder: &str, name: &str) -> Option<&'static str> {
    let (path, files) = (format!("{folder}/{name}"), FILES.read().unwrap_or_else(PoisonError::into_inner));
    let text = files.iter().find(|(own, _)| *own == path).map(|(_, text)| *text);
    if text.is_none() && cfg!(feature = "in-packs") {
        HAS_MISSED.set(true);
        MISSED.with_borrow_mut(|missed| missed.extend((!missed.contains(&path)).then_some(path)));
    }
    text
}

/// Whether a file has been needed and not there, since `take_missed` was last called.
pub fn has_missed() -> bool {
    HAS_MISSED.get()
}

/// The paths of those files.
pub fn take_missed() -> Vec<String> {
    HAS_MISSED.set(false);
    MISSED.take()
}

/// Every language, with no region.
pub fn all() -> Vec<Language> {
    let files = FILES.read().unwrap_or_else(PoisonError::into_inner);
    let language = |&(path, settings): &(&'static str, &'static str)| {
        let (folder, _) = path.split_once('/').filter(|(_, name)| *name == SETTINGS)?;
        Some(Language { folder, settings: settings_for(settings, folder) })
    };
    files.iter().filter_map(language).collect()
}

/// The language that was asked for, or `None` for English.
pub fn current() -> Option<Language> {
    CURRENT.with_borrow(Clone::clone)
}

/// A setting of the current language. English has none.
pub fn setting(name: &str) -> Option<&'static str> {
    CURRENT.with_borrow(|current| current.as_ref()?.setting(name))
}

/// Makes a language the current one, and gives the one that was.
pub fn replace_current(language: Option<Language>) -> Option<Language> {
    CURRENT.replace(language)
}

/// A language, with the settings of one region.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Language {
    /// The name of its folder, such as `es`.
    pub folder: &'static str,
    settings: Vec<(&'static str, &'static str)>,
}

impl Language {
    /// From a BCP 47 tag, such as `es-MX`. `None` for English, and for a language that has no folder.
    pub fn of(tag: &str) -> Option<Self> {
        let primary = tag.split(['-', '_']).next()?;
        let folder = all().iter().find(|own| own.folder.eq_ignore_ascii_case(primary))?.folder;
        Some(Self { folder, settings: settings_for(file(folder, SETTINGS)?, tag) })
    }

    pub fn file(&self, name: &str) -> Option<&'static str> {
        file(self.folder, name)
    }

    /// The last value that applies.
    pub fn setting(&self, name: &str) -> Option<&'static str> {
        self.settings(name).next()
    }

    /// Every value that applies, the last first.
    pub fn settings(&self, name: &str) -> impl Iterator<Item = &'static str> {
        self.settings.iter().rev().filter(move |(own, _)| *own == name).map(|(_, value)| *value)
    }

    /// The pairs of a setting that is written `old>new, old>new`.
    pub fn changes(&self, name: &str) -> impl Iterator<Item = (&'static str, &'static str)> {
        self.settings(name).flat_map(|list| list.split(", ")).filter_map(|rule| rule.split_once('>'))
    }
}

/// Lines of `name = value`. Those under a heading such as `[MX US]` apply if the tag has one of those subtags.
fn settings_for(file: &'static str, tag: &str) -> Vec<(&'static str, &'static str)> {
    let (mut settings, mut applies) = (Vec::new(), true);
    let is_in_tag = |subtag: &str| tag.split(['-', '_']).skip(1).any(|own| own.eq_ignore_ascii_case(subtag));
    for line in file.lines().filter(|line| !line.starts_with('#')) {
        match line.strip_prefix('[') {
            Some(heading) => applies = heading.trim_end().trim_end_matches(']').split(' ').any(is_in_tag),
            None if applies => settings.extend(line.split_once('=').map(|(name, value)| (name.trim(), value.trim()))),
            None => {}
        }
    }
    settings
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tag_chooses_its_folder_and_its_settings() {
        install("zz/settings.txt", "decimal = ,\n[MX ZZ point]\ndecimal = .\n[comma]\ndecimal = ,");
        let mark = |tag| Language::of(tag).map(|language| language.setting("decimal").unwrap());
        let tags = ["zz", "ZZ_mx", "zz-MX-x-comma", "zz-x-point", "en", "", "../zz"];
        assert_eq!(tags.map(mark), [Some(","), Some("."), Some(","), Some("."), None, None, None]);
    }
}
