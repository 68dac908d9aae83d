//! Longhand solves school maths step by step, and checks every step.
//!
//! ```
//! let reply = longhand::solve(&longhand::Request::new("5/6 - 1/4"));
//! assert_eq!(reply.status, longhand::Status::Solved);
//! assert_eq!(reply.answer.unwrap().text, "7/12");
//! ```

mod files;
mod inspect;
mod language;
mod plot;
mod registry;
mod reply;
mod setting;
pub mod tutor;

pub use longhand_protocol::*;

/// Solves one problem. Whatever the input, this returns, and the same request always gets the same reply.
pub fn solve(request: &Request) -> Reply {
    registry::install_all();
    site::solve(request)
}

/// Makes a saved text file into a list of problems, whatever its encoding.
pub fn open_file(bytes: &[u8]) -> OpenedFile {
    registry::install_all();
    site::open_file(bytes)
}

/// Answers a request in JSON with a reply in JSON.
pub fn respond(request: &str) -> String {
    registry::install_all();
    site::respond(request)
}

/// Runs a task, such as a call of the [`tutor`], with its replies in the language of a BCP 47 tag. A language that
/// Longhand lacks gives English.
pub fn in_language<T>(tag: &str, task: impl FnOnce() -> T) -> T {
    registry::install_all();
    let task = std::cell::Cell::new(Some(task));
    site::speaking(tag, &|| task.take().map(|task| task())).expect("every pack is installed")
}

#[cfg(test)]
use registry::install_all as install;

// Only Longhand's own page uses what is hidden, so it may change in any release.

#[doc(hidden)]
pub use inspect::inspect;

#[doc(hidden)]
pub fn plot(request: &page::PlotRequest) -> page::Plot {
    registry::install_all();
    site::plot(request)
}

/// The same functions with only the packs that have been installed. After each, `take_missed` says whether its
/// reply stands.
#[doc(hidden)]
pub mod site {
    pub use longhand_algebra::packs::{Later, Pack, take_missed};

    pub use crate::files::{as_written, open as open_file, open_as_sheet, open_named, tidy_pasted, with_instructions};
    pub use crate::language::{language_files, speaking, take_untranslated};
    pub use crate::plot::plot;
    pub use crate::registry::{REGISTRY, install, install_all, read, reference};
    pub use crate::reply::solve;
    pub use longhand_practice::{exercise, topics};
    pub use longhand_tutor::mistakes;

    pub use crate::tutor::{hinted as hint, marked as marking};

    pub fn respond(request: &str) -> String {
        let to_problem = || serde_json::from_str(request).and_then(|request| serde_json::to_string(&solve(&request)));
        let reply = crate::tutor::respond(request).unwrap_or_else(to_problem);
        reply.or_else(|error| serde_json::to_string(&crate::reply::to_malformed(&error))).unwrap_or_default()
    }
}
