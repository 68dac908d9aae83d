//! A whole working, read and marked.

use longhand_algebra::budget;
use longhand_protocol::tutor::Verdict;
use longhand_syntax::{ErrorKind, Expr, SyntaxError, say};

use super::finished::{Standing, standing};
use super::marking::{Entry, Marker};
use super::sheet::Sheet;

const MOST_LINES: usize = 200;
/// Shared by all the lines. Once it is spent, those that are left come out as unknown.
const WORKING_BUDGET: i64 = 20_000_000;
const STANDING_BUDGET: i64 = 10_000_000;

pub(super) struct Working {
    pub sheet: Sheet,
    /// One for each line after the problem.
    pub entries: Vec<Result<Entry, SyntaxError>>,
}

impl Working {
    pub fn read(
        registry: &'static longhand_engine::Registry,
        problem: &str,
        lines: &[String],
    ) -> Result<Self, SyntaxError> {
        let mut marker = Marker::new(crate::read_problem(registry, problem)?);
        let last_with_constant =
            lines[..lines.len().min(MOST_LINES)].iter().rposition(|line| marker.has_constant(line));
        let mark = |(index, line): (usize, &String)| {
            if index < MOST_LINES {
                marker.is_constant_to_come = Some(index) < last_with_constant;
                return marker.mark(line);
            }
            let message = say!("I can mark up to {most} lines at a time.", most = MOST_LINES);
            Err(SyntaxError { kind: ErrorKind::TooLarge, message, span: 0..line.chars().count(), correction: None })
        };
        let entries = budget::limited(WORKING_BUDGET, || lines.iter().enumerate().map(mark).collect());
        Ok(Self { sheet: marker.sheet, entries })
    }

    /// The lines that carry the working on, each with its index among all the lines.
    pub fn reached(&self) -> impl DoubleEndedIterator<Item = (usize, &Entry, &Expr)> {
        self.entries.iter().enumerate().filter_map(|(index, entry)| {
            let entry = entry.as_ref().ok()?;
            Some((index + 1, entry, entry.reached.as_ref()?))
        })
    }

    /// How the last line stands to the problem, if the student has written one.
    pub fn standing(&self) -> Option<Standing> {
        let (_, entry, line) = self.reached().next_back()?;
        let found = if entry.is_answer {
            Standing::Finished
        } else {
            budget::limited(STANDING_BUDGET, || standing(line, entry.is_rounded, &self.sheet))
        };
        let has_slipped = self.reached().any(|(_, entry, _)| entry.judgement.is_faulty());
        let is_in_doubt = self.reached().any(|(_, entry, _)| entry.judgement.verdict == Verdict::Unknown);
        Some(match found {
            Standing::Finished if has_slipped => Standing::FinishedAfterSlip,
            Standing::OnTheWay if has_slipped && entry.judgement.is_faulty() => Standing::Astray,
            Standing::Astray | Standing::OnTheWay if is_in_doubt && !has_slipped => Standing::InDoubt,
            Standing::Astray if !has_slipped => Standing::OnTheWay,
            found => found,
        })
    }
}
