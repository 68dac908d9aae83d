//! Longhand solves school maths step by step, and checks every step.

pub use longhand_protocol::*;

/// Solves one problem.
pub fn solve(request: &Request) -> Reply {
    let mut reply = Reply::default();
    match longhand_syntax::parse_problem(&request.problem) {
        Ok(problem) => {
            reply.reading = Some(Math::new(problem.body.to_string(), problem.body.to_latex()));
            reply.message = Some("I can't solve this yet.".into());
        }
        Err(error) => {
            reply.status = Status::Invalid;
            reply.message = Some(error.message);
            reply.span = Some([error.span.start, error.span.end]);
        }
    }
    reply
}

/// Answers a request in JSON with a reply in JSON.
pub fn respond(request: &str) -> String {
    let reply = solve(&serde_json::from_str(request).unwrap_or_default());
    serde_json::to_string(&reply).unwrap_or_default()
}
