//! `longhand --file`: a list of problems from a file or from standard input.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;

use longhand::{Exercise, Reply, Request, Status};
use longhand_syntax::say;

use crate::arguments::Solve;
use crate::style::Style;
use crate::{Outcome, report};

const MAX_FILE_BYTES: u64 = 64_000_000;

pub fn run(arguments: &Solve, out: &mut impl Write) -> io::Result<Outcome> {
    let bytes = read(arguments.file.as_deref())?;
    if bytes.len() as u64 > MAX_FILE_BYTES {
        let message = "This is larger than 64 MB, which is far more than a list of problems.";
        return complain(Status::TooLarge, message, arguments, out);
    }
    let name = arguments.file.as_deref().map(|path| path.to_string_lossy()).unwrap_or_default();
    longhand::site::install_all();
    let file = longhand::site::open_named(&bytes, &name);
    let mut outcome = match file.status.zip(file.message) {
        Some((status, message)) => complain(status, &message, arguments, out)?,
        None => Outcome::Done,
    };
    if !(file.title.is_empty() || arguments.json || arguments.answer_only) {
        writeln!(out, "{}\n", arguments.style().words(&file.title))?;
    }
    let exercises = Exercise::list(&file.text);
    for (index, exercise) in exercises.iter().enumerate() {
        let progress = format!("{} of {}", index + 1, exercises.len());
        let request = Request::new(&exercise.problem).with_options(arguments.working.options());
        let reply = showing(&progress, || longhand::solve(&request))?;
        print(exercise, &progress, &reply, arguments, out)?;
        outcome = outcome.max(reply.status.into());
    }
    Ok(outcome)
}

fn read(path: Option<&Path>) -> io::Result<Vec<u8>> {
    let take = |source: &mut dyn Read| {
        let mut bytes = Vec::new();
        source.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes).map(|_| bytes)
    };
    match path {
        None if io::stdin().is_terminal() => Err(io::Error::other("Give a problem, as in: longhand '3(x-2)=12'")),
        Some(path) if path != Path::new("-") => {
            File::open(path).and_then(|mut file| take(&mut file)).map_err(|error| {
                io::Error::other(format!("I cannot read {}: {error}", Style::Text.words(&path.to_string_lossy())))
            })
        }
        _ => take(&mut io::stdin()),
    }
}

/// Says what is wrong with the file as a whole.
fn complain(status: Status, message: &str, arguments: &Solve, out: &mut impl Write) -> io::Result<Outcome> {
    if arguments.json {
        writeln!(out, "{}", serde_json::json!({ "status": status, "message": message }))?;
    } else {
        writeln!(io::stderr(), "{message}")?;
    }
    Ok(status.into())
}

/// Keeps the progress on the terminal while the task runs.
fn showing(progress: &str, task: impl FnOnce() -> Reply) -> io::Result<Reply> {
    if !io::stderr().is_terminal() {
        return Ok(task());
    }
    write!(io::stderr(), "{progress}")?;
    let reply = task();
    write!(io::stderr(), "\r{}\r", " ".repeat(progress.len()))?;
    Ok(reply)
}

fn print(
    exercise: &Exercise,
    progress: &str,
    reply: &Reply,
    arguments: &Solve,
    out: &mut impl Write,
) -> io::Result<()> {
    if arguments.json {
        let mut object = serde_json::to_value(reply)?;
        (object["lines"], object["problem"]) = (exercise.lines.into(), exercise.problem.as_str().into());
        return writeln!(out, "{object}");
    }
    let place = match exercise.lines {
        [first, last] if first == last => say!("Line {first}", first),
        [first, last] => say!("Lines {first}-{last}", first, last),
    };
    let mut remarks = report::failure(&exercise.problem, reply);
    if arguments.answer_only {
        if let Some(answer) = &reply.answer {
            writeln!(out, "{place}: {}", arguments.style().maths(&answer.text, &answer.latex))?;
        }
        remarks += &report::caveats(reply);
    } else if reply.reading.is_some() {
        writeln!(out, "== {place} ({progress})\n{}", report::working(reply, arguments.style()))?;
    }
    if remarks.is_empty() { Ok(()) } else { write!(io::stderr(), "{place}: {remarks}") }
}
