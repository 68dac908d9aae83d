//! `longhand batch`: one JSON request a line in, one JSON reply a line out.

use std::io::{self, BufRead, Read, Write};

use longhand::{Reply, Status};

use crate::Outcome;

/// The rest of a longer line is passed over without being held in memory.
const MAX_LINE_BYTES: usize = 4_000_000;

pub fn run(input: &mut impl BufRead, out: &mut impl Write) -> io::Result<Outcome> {
    let mut line = Vec::new();
    while input.by_ref().take(MAX_LINE_BYTES as u64 + 1).read_until(b'\n', &mut line)? > 0 {
        if line.len() > MAX_LINE_BYTES && !line.ends_with(b"\n") {
            input.skip_until(b'\n')?;
            let mut reply = Reply::default();
            reply.status = Status::TooLarge;
            reply.message = Some(format!("This line is longer than {MAX_LINE_BYTES} bytes, the most that I can read."));
            writeln!(out, "{}", serde_json::to_string(&reply)?)?;
        } else {
            writeln!(out, "{}", longhand::respond(String::from_utf8_lossy(&line).trim_start_matches('\u{feff}')))?;
        }
        out.flush()?;
        line.clear();
    }
    Ok(Outcome::Done)
}
