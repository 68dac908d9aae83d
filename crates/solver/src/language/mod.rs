//! Replies in a language other than English.

mod arrows;
mod catalogue;
mod conventions;
mod grammar;
mod maths;
mod reference;

pub use catalogue::take_untranslated;
use longhand_engine::Problem;
use longhand_protocol::Reply;
use longhand_syntax::languages::{self, Language};
use longhand_syntax::{Voice, in_language, in_voice};

const SETTINGS: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/language_settings.rs"));
/// The site fetches these, so nothing that it calls may name them.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/language_files.rs"));

pub(crate) fn install_settings() {
    SETTINGS.iter().for_each(|(path, text)| languages::install(path, text));
}

pub(crate) fn install_files() {
    FILES.iter().for_each(|(path, text)| languages::install(path, text));
}

/// What the site serves under `languages/`, each by its path. `rules` is the rule reference in English.
pub fn language_files(rules: &str) -> Vec<(String, String)> {
    let served = |&(path, text): &(&str, &str)| match path.split_once('/') {
        // One reference serves every region, and all of them can read a decimal point.
        Some((folder, reference::FILE)) => {
            let tag = format!("{folder}-x-point");
            let worded = speaking(&tag, &|| Some(reference::translated(rules, &languages::current()?)));
            (format!("{folder}/rules.txt"), worded.unwrap_or_default())
        }
        _ => (path.into(), text.into()),
    };
    FILES.iter().map(served).collect()
}

static VOICE: Voice = Voice {
    agree: |parts| languages::current().map_or((), |own| grammar::agree(parts, &own)),
    text: |part| languages::current().map(|own| maths::text(part, &own)).unwrap_or_default(),
    latex: |latex| languages::current().map(|own| maths::latex(latex, &own)).unwrap_or_default(),
};

longhand_algebra::defer! { Languages:
    fn run_in(tag: &str, task: &mut dyn FnMut()) -> Option<()> = run;
    fn follow_conventions(reply: &mut Reply, problem: &Problem) -> Option<()> = conventions::follow, if languages::current().is_some();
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
    let voice = language.is_some().then_some(&VOICE);
    let outer = languages::replace_current(language);
    in_voice(voice, || in_language(catalogue::translated, task));
    languages::replace_current(outer);
    Some(())
}
