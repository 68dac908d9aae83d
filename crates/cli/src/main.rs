//! The `longhand` command.

mod arguments;
mod batch;
mod list;
mod read;
mod report;
mod solve;
mod style;
mod tutor;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use arguments::{Arguments, Command};
use longhand::Status;

/// How a run ended. The numbers are the exit codes, and a run of several problems ends with the highest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Done = 0,
    NoAnswer = 1,
    /// Also what clap exits with for a bad flag.
    Unreadable = 2,
    TooLarge = 3,
}

impl From<Status> for Outcome {
    fn from(status: Status) -> Self {
        match status {
            Status::Solved => Self::Done,
            Status::Invalid => Self::Unreadable,
            Status::TooLarge => Self::TooLarge,
            _ => Self::NoAnswer,
        }
    }
}

fn main() -> ExitCode {
    let arguments = Arguments::from_command_line();
    let out = &mut io::stdout().lock();
    let outcome = longhand::in_language(&arguments.language, || match arguments.command {
        None => match arguments.solve.typed() {
            Some(problem) => solve::run(&problem, &arguments.solve, out),
            None => list::run(&arguments.solve, out),
        },
        Some(Command::Check(check)) => tutor::check(&check, out),
        Some(Command::Practice(practice)) => tutor::practice(&practice, out),
        Some(Command::Batch) => batch::run(&mut io::stdin().lock(), out),
        Some(Command::Read { picture }) => read::run(&picture, out),
    });
    match outcome {
        Ok(outcome) => ExitCode::from(outcome as u8),
        // Whoever was reading, such as `head`, has all that they want.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            let _ = writeln!(io::stderr(), "longhand: {error}");
            ExitCode::from(Outcome::Unreadable as u8)
        }
    }
}
