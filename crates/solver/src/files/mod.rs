//! A saved file of problems, made into a list: `decode` finds its lines, `markup` strips them of Markdown, CSV and
//! LaTeX, `headings` sets aside those that are not problems, and `systems` joins those that belong together.

mod decode;
mod headings;
mod markup;
mod systems;
mod written;

use std::cell::OnceCell;
use std::collections::BTreeSet;

use headings::Headings;
use longhand_language::{label_length, read_one};
use longhand_protocol::page::own_answer;
use longhand_protocol::{Exercise, OpenedFile, Status};
use longhand_syntax::{Name, Question, pattern};

pub use written::as_written;

const MAX_LINES: usize = 20_000;
/// Of the lines that are kept: room for the most problems at the greatest length.
const MAX_BYTES: usize = 12_000_000;
/// A longer line is taken as a problem on its own, so that opening a file never costs as much as solving it.
const SHORT_LINE: usize = 300;
/// How many lines about its answer can follow a problem.
const MOST_ENDINGS: usize = 3;

#[derive(Default)]
struct Line {
    text: String,
    /// How many bytes at the start number it.
    label: usize,
    ends_in_semicolon: bool,
    english: OnceCell<String>,
    unknowns: OnceCell<Option<BTreeSet<Name>>>,
}

impl Line {
    fn new(written: &str) -> Self {
        let text = written.trim_end_matches([';', ' ']);
        let line = Self { text: text.into(), ends_in_semicolon: text != written, ..Self::default() };
        Self { label: if line.is_short() { label_length(text) } else { 0 }, ..line }
    }

    fn is_short(&self) -> bool {
        self.text.len() <= SHORT_LINE
    }

    fn question(&self) -> Option<Question> {
        self.is_short().then(|| read_one(&self.text).ok())?
    }

    fn joined(lines: &[Self]) -> String {
        lines.iter().map(|line| &*line.text).collect::<Vec<_>>().join("\n")
    }
}

/// What becomes of the lines that are not problems.
#[derive(Clone, Copy, PartialEq)]
enum Layout {
    /// They go, and their instructions go into the problems under them.
    Problems,
    /// They stay, but for the title.
    Sheet,
    Pasted,
}

pub fn open(bytes: &[u8]) -> OpenedFile {
    open_named(bytes, "")
}

/// The name settles what the text alone cannot, such as whether `5x = 20,4` is two cells.
pub fn open_named(bytes: &[u8], name: &str) -> OpenedFile {
    read(bytes, name, Layout::Problems)
}

pub fn open_as_sheet(bytes: &[u8], name: &str) -> OpenedFile {
    read(bytes, name, Layout::Sheet)
}

/// If any of it would be left out, it is given back as it is.
pub fn tidy_pasted(text: &str) -> String {
    let file = read(text.as_bytes(), "", Layout::Pasted);
    if file.status.is_some() { text.into() } else { file.text }
}

fn read(bytes: &[u8], name: &str, layout: Layout) -> OpenedFile {
    let mut file = OpenedFile::default();
    if decode::is_binary(bytes) {
        file.status = Some(Status::Invalid);
        file.message = Some("This is not a plain text file. Save it as text (.txt), with one problem a line.".into());
        return file;
    }
    let (mut written, mut lines, mut size) = (decode::lines(bytes), Vec::new(), 0);
    while lines.len() < MAX_LINES
        && size < MAX_BYTES
        && let Some(line) = written.next()
    {
        size += line.len();
        lines.push(line);
    }
    markup::strip(&mut lines, name);
    // Only a list of problems is tied to the file's own line numbers.
    let lines: Vec<Line> = match layout {
        Layout::Problems => lines.iter().map(|line| Line::new(line.split('\n').next().unwrap_or(line))).collect(),
        _ => lines.iter().flat_map(|line| line.split('\n')).flat_map(columns).map(Line::new).collect(),
    };
    let (count, taken) = list(&lines, layout, &mut file);
    if taken < lines.len() || written.next().is_some() {
        file.status = Some(Status::TooLarge);
        file.message = Some(format!(
            "A file can have up to 2,000 problems and 20,000 lines, so I have left out line {} and those after it.",
            taken + 1
        ));
    } else if count == 0 {
        (file.status, file.message) = (Some(Status::Invalid), Some("I found no problems in this file.".into()));
    }
    file
}

/// The questions of a line such as `3. 2x = 8    4. 3x = 12`.
fn columns(line: &str) -> Vec<&str> {
    let is_numbered = line.len() <= SHORT_LINE && pattern!(r"^\d+[.)] ").is_match(line);
    let numbers = if is_numbered { pattern!(r"(?:  |\t)(\d+[.)]) +[^\s]").capture_all(line) } else { Vec::new() };
    let starts = numbers.iter().filter_map(|found| Some(found.get(1)?.start()));
    let cuts: Vec<usize> = [0].into_iter().chain(starts).chain([line.len()]).collect();
    cuts.array_windows().map(|[start, end]| line[*start..*end].trim_end()).collect()
}

/// A worksheet's text with its headings blanked, and their instructions in the problems under them. Unlike a file, it
/// has already said which lines belong together.
pub fn with_instructions(sheet: &str) -> String {
    let mut lines: Vec<String> = sheet.lines().map(|line| line.trim().into()).collect();
    let (mut headings, mut is_first) = (Headings::default(), true);
    let exercises = Exercise::list(sheet);
    let mut last_problem_end = None;
    for (index, exercise) in exercises.iter().enumerate().take(2 * Exercise::MOST) {
        let next = exercises.get(index + 1).map_or("", |next| &next.problem);
        let group: Vec<Line> = exercise.problem.lines().map(Line::new).collect();
        if own_answer(&exercise.problem).is_some() {
            lines[exercise.lines[0] - 1..exercise.lines[1]].fill(String::new());
            continue;
        }
        // What has an answer is a question, whatever it looks like.
        let is_answered = own_answer(next).is_some();
        let above = last_problem_end.replace(exercise.lines[1]).filter(|end| end + 1 == exercise.lines[0]);
        if let Some(above) = above.filter(|_| group[0].is_about_one_answer()) {
            lines[above - 1].push(';');
            continue;
        }
        let first = &mut lines[exercise.lines[0] - 1];
        // One line alone is a problem with a slip in it, not a title.
        if first.ends_with(';') || is_answered {
            headings.pass_problem(&group[0]);
        } else if headings.take(&group[0], next, is_first && sheet.trim().contains('\n')) {
            first.clear();
            last_problem_end = None;
            continue;
        }
        is_first = false;
        if let Some(instructed) = headings.instruct(&group) {
            *first = instructed + if group.len() > 1 { ";" } else { "" };
        }
    }
    lines.join("\n")
}

/// Writes the title and the text, and says how many problems and how many lines it took.
fn list(lines: &[Line], layout: Layout, file: &mut OpenedFile) -> (usize, usize) {
    let (mut at, mut count, mut headings, mut follows_gap) = (0, 0, Headings::default(), true);
    while let Some(line) = lines.get(at) {
        let had_title = !headings.title.is_empty();
        let next = lines[at + 1..].iter().take(3).find(|next| !next.text.is_empty()).map_or("", |next| &next.text);
        let is_problem = !headings.take(line, next, count == 0) && !line.text.is_empty();
        if is_problem {
            if count == Exercise::MOST {
                break;
            }
            let is_alone = headings.is_rearranging() && !line.ends_in_semicolon;
            let size = if is_alone { 1 } else { systems::lines_of_first(&lines[at..], line.label > 0 || follows_gap) };
            let endings = lines[at + size..].iter().take(MOST_ENDINGS).take_while(|line| line.is_about_one_answer());
            let group = &lines[at..at + size + endings.count()];
            let instructed = (layout == Layout::Problems).then(|| headings.instruct(group)).flatten();
            file.text += &instructed.unwrap_or_else(|| line.text.clone());
            file.text.extend(group[1..].iter().flat_map(|line| [";\n", &line.text]));
            (at, count) = (at + group.len() - 1, count + 1);
        } else if layout == Layout::Pasted || layout == Layout::Sheet && (had_title || headings.title.is_empty()) {
            file.text += &line.text;
        }
        file.text.push('\n');
        (at, follows_gap) = (at + 1, !is_problem);
    }
    file.title = headings.title;
    file.text.truncate(file.text.trim_end_matches('\n').len());
    // Lines keep their numbers in the file, unless a long preamble would make the sheet's box look empty.
    if layout == Layout::Sheet && file.text.starts_with("\n\n\n\n\n") {
        file.text = file.text.trim_start_matches('\n').into();
    }
    (count, at)
}
