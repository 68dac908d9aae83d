//! How a class did, from the teacher's own marking of its work.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use longhand_protocol::tutor::{Marking, Verdict};

use super::Answer;
use crate::{Question, english, t, words};

const UNITS: &str = english!("units that an answer may leave out": "% ° mm cm m km in ft yd miles g kg lb ml litres liters seconds minutes hours days years km/h mph");

/// All that the grid needs of one marked working.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Summary {
    finished: bool,
    has_wrong_line: bool,
    /// The id and the name of each.
    slips: Vec<(String, String)>,
}

impl Summary {
    pub fn of(marking: &Marking) -> Self {
        Self {
            finished: marking.finished,
            has_wrong_line: marking.lines.iter().any(|line| line.verdict == Verdict::Wrong || line.too_wide),
            slips: marking
                .lines
                .iter()
                .filter_map(|line| line.mistake.clone().zip(line.mistake_name.clone()))
                .collect(),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Outcome {
    Right,
    /// The answer is right, but a line was wrong, now or in an earlier attempt.
    RightAfterSlip,
    Wrong,
    Unfinished,
    #[default]
    Blank,
    /// Longhand cannot mark it.
    ToMark,
}

impl Outcome {
    pub fn words(self) -> &'static str {
        match self {
            Self::Right => t!("right"),
            Self::RightAfterSlip => t!("right after a slip"),
            Self::Wrong => t!("wrong"),
            Self::Unfinished => t!("unfinished"),
            Self::Blank => t!("not tried"),
            Self::ToMark => t!("for you to mark"),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Cell {
    pub outcome: Outcome,
    pub marks: u32,
    /// The mark that the teacher has given in place of Longhand's.
    pub given: Option<u32>,
    pub hints: u32,
    pub saw_solution: bool,
    pub slips: Vec<(String, String)>,
}

impl Cell {
    /// `marked` has the attempts and then the final lines, or nothing if Longhand cannot solve the question.
    pub fn new(question: &Question, answer: &Answer, marked: &[Summary]) -> Self {
        let lines = answer.written();
        let is_the_teachers =
            lines.last().zip(question.answer.as_ref()).is_some_and(|(last, own)| is_answer(last, own));
        let outcome = match marked.last() {
            _ if lines.is_empty() => Outcome::Blank,
            Some(last) if last.finished && marked.iter().any(|own| own.has_wrong_line) => Outcome::RightAfterSlip,
            Some(last) if last.finished => Outcome::Right,
            _ if is_the_teachers => Outcome::Right,
            None => Outcome::ToMark,
            Some(last) if last.has_wrong_line => Outcome::Wrong,
            Some(_) => Outcome::Unfinished,
        };
        let slips: BTreeMap<String, String> = marked.iter().flat_map(|own| own.slips.clone()).collect();
        let (hints, saw_solution) = (answer.hints, answer.saw_solution);
        Self { outcome, marks: question.marks, given: None, hints, saw_solution, slips: slips.into_iter().collect() }
    }

    /// `None` while it waits for the teacher.
    pub fn score(&self) -> Option<u32> {
        self.given.or(match self.outcome {
            Outcome::Right | Outcome::RightAfterSlip => Some(self.marks),
            Outcome::ToMark => None,
            _ => Some(0),
        })
    }
}

/// Whether the line says what the teacher's answer does. A number may lack its name or its unit, or have more zeros.
fn is_answer(line: &str, answer: &str) -> bool {
    let squeezed =
        |text: &str| text.to_lowercase().split_whitespace().collect::<String>().trim_end_matches('.').to_string();
    let amount = |text: &str| {
        let value =
            text.split_once('=').filter(|(name, _)| name.chars().all(char::is_alphabetic)).map_or(text, |own| own.1);
        let digits = value.trim_matches(|sign: char| "£$€%°²³".contains(sign) || sign.is_alphabetic());
        let (before, after) = value.split_once(digits)?;
        // The `x` of `7x` is no unit, and a student who leaves it out is wrong.
        let is_a_unit = after.is_empty() || words::listed(UNITS).any(|unit| unit == after.trim_end_matches(['²', '³']));
        (is_a_unit && !before.contains(char::is_alphabetic))
            .then_some((digits.replace(words::decimal_mark(), ".").parse::<f64>().ok()?, format!("{before}{after}")))
    };
    let [line, answer] = [line, answer].map(squeezed);
    let is_same =
        |(own, wanted): ((f64, String), (f64, String))| own.0 == wanted.0 && (own.1.is_empty() || own.1 == wanted.1);
    line == answer || amount(&line).zip(amount(&answer)).is_some_and(is_same)
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Row {
    pub name: String,
    /// The title of the version that was done.
    pub version: String,
    pub hand_ins: usize,
    pub cells: Vec<Cell>,
}

impl Row {
    /// Its marks, and how many there were to be had.
    pub fn total(&self) -> [u32; 2] {
        let sum = |of: fn(&Cell) -> u32| self.cells.iter().map(of).fold(0, u32::saturating_add);
        [sum(|cell| cell.score().unwrap_or(0)), sum(|cell| cell.marks)]
    }
}

/// The index of each question that somebody lost marks on, with the percentage of its marks won. The hardest is first.
/// One that still waits for the teacher is left out, or only those who skipped it would count.
pub fn hardest(rows: &[Row]) -> Vec<(usize, u32)> {
    let share = |index: usize| {
        let scored = rows.iter().filter_map(|row| row.cells.get(index)).map(|cell| Some([cell.score()?, cell.marks]));
        let scored = scored.collect::<Option<Vec<_>>>()?.into_iter();
        let [won, all] =
            scored.fold([0_u64; 2], |[won, all], [score, marks]| [won + u64::from(score), all + u64::from(marks)]);
        (won < all).then(|| (index, (100 * won / all) as u32))
    };
    let mut all: Vec<_> = (0..rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)).filter_map(share).collect();
    all.sort_unstable_by_key(|(index, share)| (*share, *index));
    all
}

/// The id and the name of each slip, and the students who made it. The commonest is first.
pub fn commonest_slips(rows: &[Row]) -> Vec<((String, String), Vec<String>)> {
    let mut made: BTreeMap<(String, String), Vec<String>> = BTreeMap::new();
    for row in rows {
        for slip in row.cells.iter().flat_map(|cell| &cell.slips) {
            let names = made.entry(slip.clone()).or_default();
            names.extend((names.last() != Some(&row.name)).then(|| row.name.clone()));
        }
    }
    let mut all: Vec<_> = made.into_iter().collect();
    all.sort_unstable_by_key(|(slip, names)| (Reverse(names.len()), slip.0.clone()));
    all
}

/// The byte-order mark tells Excel that it is UTF-8. A question that waits for the teacher has an empty cell.
pub fn csv(questions: &[String], rows: &[Row]) -> String {
    let columns = questions
        .iter()
        .map(|name| t!("heads a question's column": "Q").to_string() + name.trim_start_matches(['Q', 'q']));
    let after = [t!("Total"), t!("Out of"), t!("Hints"), t!("Solutions seen"), t!("Slips")].map(String::from);
    let heading =
        [t!("Name"), t!("Version")].map(String::from).into_iter().chain(columns).chain(after).map(|own| field(&own));
    let line = |row: &Row| {
        let scores = (0..questions.len()).map(|at| row.cells.get(at).and_then(Cell::score).map(|own| own.to_string()));
        let count = |of: fn(&Cell) -> u32| row.cells.iter().map(of).fold(0, u32::saturating_add);
        let sums = row.total().into_iter().chain([count(|cell| cell.hints), count(|cell| cell.saw_solution.into())]);
        let slips: Vec<String> =
            commonest_slips(std::slice::from_ref(row)).into_iter().map(|(slip, _)| slip.1).collect();
        let figures = scores.map(Option::unwrap_or_default).chain(sums.map(|own| own.to_string()));
        [field(&row.name), field(&row.version)].into_iter().chain(figures).chain([field(&slips.join("; "))]).collect()
    };
    let lines = [heading.collect::<Vec<_>>()].into_iter().chain(rows.iter().map(line));
    lines.fold("\u{feff}".into(), |all: String, fields| all + &fields.join(",") + "\r\n")
}

/// A spreadsheet runs text that starts like a formula, even in quotes, unless an apostrophe comes first.
fn field(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) { "'" } else { "" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}
