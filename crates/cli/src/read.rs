//! `longhand read`: the maths in a picture, a line at a time.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use longhand_reader::{Error, Frame, MAX_BYTES, Picture, Reading};

use crate::Outcome;

/// The lines go to `out`, and all else to standard error, so that the lines can be piped to the solver.
pub fn run(path: &Path, out: &mut impl Write) -> io::Result<Outcome> {
    let mut file = Vec::new();
    File::open(path)
        .and_then(|opened| opened.take(MAX_BYTES as u64 + 1).read_to_end(&mut file))
        .map_err(|error| io::Error::other(format!("{}: {error}", path.display())))?;
    let notes = &mut io::stderr();
    match Picture::open(&file).and_then(|picture| picture.read(Frame::WHOLE, |_| ())) {
        Ok(reading) => print(&reading, out, notes).map(|()| Outcome::Done),
        Err(error) => {
            writeln!(notes, "longhand: {}: {error}", path.display())?;
            Ok(match error {
                Error::FileTooLarge | Error::TooManyPixels | Error::Crowded => Outcome::TooLarge,
                Error::NotAPicture | Error::Damaged | Error::NoMaths => Outcome::Unreadable,
            })
        }
    }
}

fn print(reading: &Reading, out: &mut impl Write, notes: &mut impl Write) -> io::Result<()> {
    for (number, line) in (1..).zip(&reading.lines) {
        writeln!(out, "{}", line.text)?;
        for doubt in &line.doubts {
            let symbol: String = line.text.chars().take(doubt.span.end).skip(doubt.span.start).collect();
            writeln!(notes, "Check the “{symbol}” at line {number}, column {}.", doubt.span.start + 1)?;
        }
    }
    if reading.skipped > 0 {
        writeln!(notes, "Some of the print was left out, as words or as unreadable.")?;
    }
    Ok(())
}
