//! Longhand solves school maths step by step, and checks every step.
//!
//! ```
//! let reply = longhand::solve(&longhand::Request::new("5/6 - 1/4"));
//! assert_eq!(reply.status, longhand::Status::Solved);
//! assert_eq!(reply.answer.unwrap().text, "7/12");
//! ```

mod check;
mod engine;
mod files;
mod inspect;
mod limits;
mod plot;
mod reply;
mod solution;
mod topics;
pub mod tutor;

pub use longhand_protocol::*;
// Only Longhand's own page uses these, so they may change in any release.
#[doc(hidden)]
pub use {inspect::inspect, plot::plot};

/// Solves one problem. Whatever the input, this returns, and the same request always gets the same reply.
pub fn solve(request: &Request) -> Reply {
    match longhand_syntax::parse_problem(&request.problem) {
        Ok(problem) => reply::to_problem(request, &problem),
        Err(error) => reply::to_unreadable(request, error),
    }
}

/// Makes a saved text file into a list of problems, whatever its encoding.
pub fn open_file(bytes: &[u8]) -> OpenedFile {
    files::open(bytes)
}

/// Answers a request in JSON with a reply in JSON.
pub fn respond(request: &str) -> String {
    let to_problem = || serde_json::from_str(request).and_then(|request| serde_json::to_string(&solve(&request)));
    let reply = tutor::respond(request).unwrap_or_else(to_problem);
    reply.or_else(|error| serde_json::to_string(&reply::to_malformed(&error))).unwrap_or_default()
}
