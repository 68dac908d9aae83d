//! Replies in a language other than English.

mod catalogue;

use longhand_syntax::in_language;
use longhand_syntax::languages::{self, Language};

const SETTINGS: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/language_settings.rs"));
/// The site fetches these, so nothing that it calls may name them.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/language_files.rs"));

pub(crate) fn install_settings() {
    SETTINGS.iter().for_each(|(path, text)| languages::install(path, text));
}

pub(crate) fn install_files() {
    FILES.iter().for_each(|(path, text)| languages::install(path, text));
}

/// What the site serves under `languages/`, each by its path.
pub fn language_files() -> Vec<(String, String)> {
    FILES.iter().map(|&(path, text)| (path.into(), text.into())).collect()
}

longhand_algebra::defer! { Algebra:
    fn run_in(tag: &str, task: &mut dyn FnMut()) -> Option<()> = run;
}

/// Runs a task with its replies in the language of that tag. With an empty tag, the language stays as it is.
pub fn speaking<T: Default>(tag: &str, task: &dyn Fn() -> T) -> T {
    if tag.is_empty() {
        return task();
    }
    let mut outcome = T::default();
    run_in(tag, &mut || outcome = task());
    outcome
}

fn run(tag: &str, task: &mut dyn FnMut()) -> Option<()> {
    let language = Language::of(tag);
    // The reply would be thrown away, but the task still runs, so that all that it lacks is fetched together.
    language.as_ref().and_then(|own| own.file(catalogue::FILE));
    let outer = languages::replace_current(language);
    in_language(catalogue::translated, task);
    languages::replace_current(outer);
    Some(())
}
