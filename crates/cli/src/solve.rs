//! The command with no subcommand: solve a problem, and print it as the flags ask.

use std::io::{self, Write};

use longhand::Request;

use crate::arguments::Solve;
use crate::{Outcome, report};

pub fn run(problem: &str, arguments: &Solve, out: &mut impl Write) -> io::Result<Outcome> {
    let reply = longhand::solve(&Request::new(problem).with_options(arguments.working.options()));
    if arguments.json {
        writeln!(out, "{}", serde_json::to_string(&reply)?)?;
    } else if arguments.answer_only {
        if let Some(answer) = &reply.answer {
            writeln!(out, "{}", arguments.style().maths(&answer.text, &answer.latex))?;
        }
        write!(io::stderr(), "{}{}", report::failure(problem, &reply), report::caveats(&reply))?;
    } else {
        write!(out, "{}", report::working(&reply, arguments.style()))?;
        write!(io::stderr(), "{}", report::failure(problem, &reply))?;
    }
    Ok(reply.status.into())
}
