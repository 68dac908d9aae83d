//! `longhand read`: the maths in a picture or in a pen's strokes, a line at a time.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use longhand::picture::Strokes;
use longhand_reader::{Error, Frame, Line, MAX_BYTES, Picture, read_strokes};

use crate::Outcome;

const STROKES_FORM: &str = r#"A file of strokes looks like {"strokes": [[x0, y0, x1, y1], ...]}"#;

/// Why a file gave no lines, and the exit code for it.
struct Failure(String, Outcome);

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let outcome = match error {
            Error::FileTooLarge | Error::TooManyPixels | Error::Crowded | Error::TooManyStrokes => Outcome::TooLarge,
            Error::NotAPicture | Error::Damaged | Error::NoMaths => Outcome::Unreadable,
        };
        Self(error.to_string(), outcome)
    }
}

/// The lines go to `out`, and all else to standard error, so that the lines can be piped to the solver.
pub fn run(path: &Path, out: &mut impl Write) -> io::Result<Outcome> {
    let mut file = Vec::new();
    File::open(path)
        .and_then(|opened| opened.take(MAX_BYTES as u64 + 1).read_to_end(&mut file))
        .map_err(|error| io::Error::other(format!("{}: {error}", path.display())))?;
    let notes = &mut io::stderr();
    let is_strokes = path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("json"));
    match if is_strokes { from_strokes(&file) } else { from_picture(&file, notes)? } {
        Ok(lines) => print(&lines, out, notes).map(|()| Outcome::Done),
        Err(Failure(message, outcome)) => writeln!(notes, "longhand: {}: {message}", path.display()).map(|()| outcome),
    }
}

fn from_picture(file: &[u8], notes: &mut impl Write) -> io::Result<Result<Vec<Line>, Failure>> {
    let reading = Picture::open(file).and_then(|picture| picture.read(Frame::WHOLE, &[], |_| ()));
    if reading.as_ref().is_ok_and(|reading| reading.skipped > 0) {
        writeln!(notes, "Some of the print was left out as unreadable.")?;
    }
    Ok(reading.map(|reading| reading.lines).map_err(Failure::from))
}

fn from_strokes(file: &[u8]) -> Result<Vec<Line>, Failure> {
    let fault = |cause: &str| Failure(format!("{cause}. {STROKES_FORM}."), Outcome::Unreadable);
    if file.len() > MAX_BYTES {
        return Err(Error::FileTooLarge.into());
    }
    let json = file.strip_prefix("\u{feff}".as_bytes()).unwrap_or(file);
    let strokes: Strokes =
        serde_json::from_slice(json).map_err(|error| fault(&format!("This cannot be read: {error}")))?;
    let points = strokes.points().ok_or_else(|| fault("A stroke has an x with no y"))?;
    match read_strokes(&points, &strokes.problem, &[]) {
        Ok(written) if written.lines.iter().all(|line| line.text.is_empty()) => Err(fault("Nothing is written here")),
        Err(Error::Damaged) => Err(fault("A stroke has no points, or one that is too far away")),
        written => Ok(written?.lines),
    }
}

fn print(lines: &[Line], out: &mut impl Write, notes: &mut impl Write) -> io::Result<()> {
    for (number, line) in (1..).zip(lines) {
        writeln!(out, "{}", line.text)?;
        for doubt in line.doubts() {
            let symbol = line.text_of(doubt);
            writeln!(notes, "Check the “{symbol}” at line {number}, column {}.", doubt.span.start + 1)?;
        }
    }
    Ok(())
}
