//! Joins the lines of a page into paragraphs, and groups those into exercises.

use super::lexicon::is_word;
use super::sorts::{Sort, has_words, label, sort, unknowns};
use super::text::Text;
use crate::ink::UNIT;
use crate::{Exercise, Frame};

/// Words after which a sentence cannot end.
const LINKS: [&str; 16] =
    ["of", "if", "for", "where", "when", "by", "and", "or", "to", "is", "that", "the", "from", "as", "at", "with"];

pub(super) struct Paragraph {
    pub(super) text: Text,
    pub(super) frame: Frame,
    /// The frame of its last line.
    pub(super) last: Frame,
    pub(super) is_table: bool,
}

fn is_under(upper: Frame, lower: Frame, reach: f32) -> bool {
    upper.gap_x(lower) < 0.0 && lower.middle_y() > upper.bottom && upper.gap_y(lower) < reach
}

/// `lines` are from the top down.
pub(super) fn paragraphs(lines: Vec<Paragraph>) -> Vec<Paragraph> {
    let frames = Vec::from_iter(lines.iter().map(|line| line.frame));
    let mut paragraphs: Vec<Paragraph> = Vec::new();
    for line in lines {
        let is_over = |above: &&mut Paragraph| {
            is_under(
                Frame {
                    left: above.frame.left,
                    right: above.frame.right.max(above.frame.left + 25.0 * UNIT),
                    ..above.last
                },
                line.frame,
                2.8 * UNIT,
            )
        };
        let nearest = paragraphs.iter_mut().filter(is_over).max_by(|a, b| {
            let closeness = |above: &Paragraph| above.last.bottom - above.frame.gap_x(line.frame).max(0.0);
            closeness(a).total_cmp(&closeness(b))
        });
        match nearest.filter(|above| carries_on(above, &line, &frames)) {
            Some(above) => above.append(line),
            None => paragraphs.push(line),
        }
    }
    in_reading_order(paragraphs)
}

fn carries_on(above: &Paragraph, line: &Paragraph, frames: &[Frame]) -> bool {
    let (before, after) = (above.text.to_string(), line.text.to_string());
    if !has_words(&before) || sort(&after) == Sort::Marks || sort(&before) == Sort::Marks {
        return false;
    } else if line.is_table || above.is_table {
        return label(&after).is_none();
    }
    let is_open = before.ends_with([',', '-', '+', '=', '('])
        || before.rsplit(' ').next().is_some_and(|word| LINKS.contains(&word));
    let has_stop = before.ends_with(['.', '?', '!', ':']);
    // A line wraps when the next word would not have fitted before the margin.
    let margin = frames
        .iter()
        .filter(|frame| (frame.left - above.last.left).abs() < 4.0 * UNIT)
        .map(|frame| frame.right)
        .fold(0.0, f32::max);
    let first_word = after.split(' ').next().map_or(0.0, |word| (word.len() as f32 + 3.0) * 0.8 * UNIT);
    let is_full = above.last.right + first_word > margin && above.frame.width() > 14.0 * UNIT;
    let is_close = above.last.gap_y(line.frame) < 1.6 * UNIT;
    let is_wrapped = is_full && is_close && line.frame.left < above.frame.left + 4.0 * UNIT;
    if label(&after).is_some() {
        // A sentence may also end in a number at the start of a line.
        return is_open && is_wrapped && !before.ends_with(',');
    }
    let is_sentence = has_words(&after) || after.ends_with(['.', '?']) && !after.contains('=');
    match (is_open, is_sentence) {
        (true, _) => true,
        (false, true) if after.starts_with(char::is_lowercase) || is_wrapped => true,
        (false, true) => {
            is_close
                && before.ends_with(['.', '?'])
                && (sort(&after) == Sort::Heading || label(&before).is_some() || after.ends_with('?'))
        }
        (false, false) => is_wrapped && !has_stop && (sort(&before) == Sort::Worded || after.ends_with(['.', '?'])),
    }
}

impl Paragraph {
    fn append(&mut self, line: Self) {
        let (before, after) = (self.text.to_string(), line.text.to_string());
        let broken = before
            .strip_suffix('-')
            .and_then(|head| head.rsplit(' ').next())
            .filter(|head| head.ends_with(char::is_alphanumeric));
        match broken {
            Some(head)
                if is_word(&format!(
                    "{head}{}",
                    after.split(|letter: char| !letter.is_alphabetic()).next().unwrap_or("")
                )) =>
            {
                self.text.trim_end("-")
            }
            Some(_) => {}
            None => _ = self.text.push(if self.is_table { ". " } else { " " }),
        }
        self.text.append(line.text);
        (self.frame, self.last, self.is_table) = (Frame::around([self.frame, line.frame]), line.frame, line.is_table);
    }

    fn number(&self) -> Option<u16> {
        label(&self.text.to_string())?.parse().ok()
    }
}

/// Down the first column and then the second, if the page has two, or if the exercises are numbered that way.
fn in_reading_order(mut paragraphs: Vec<Paragraph>) -> Vec<Paragraph> {
    let middle = Frame::around(paragraphs.iter().map(|paragraph| paragraph.frame)).middle_x();
    let is_right = |paragraph: &Paragraph| paragraph.frame.left > middle - 2.0 * UNIT;
    let is_across = |paragraph: &Paragraph| !is_right(paragraph) && paragraph.frame.right > middle + 2.0 * UNIT;
    for part in paragraphs.split_mut(is_across) {
        let [left, right] = [false, true]
            .map(|side| Vec::from_iter(part.iter().filter(|one| is_right(one) == side).filter_map(Paragraph::number)));
        if left.len() > 1 && !right.is_empty() && left.iter().max() < right.iter().min() {
            // A heading above both columns stays first.
            part.sort_by_key(is_right);
        }
    }
    paragraphs
}

pub(super) fn exercises(paragraphs: &[(Paragraph, Sort)]) -> Vec<Exercise> {
    let mut exercises: Vec<Exercise> = Vec::new();
    let mut heading = None;
    for (place, (paragraph, sort)) in paragraphs.iter().enumerate() {
        let text = paragraph.text.to_string();
        let own_label = label(&text);
        let is_numbered = |place: usize| paragraphs[place].0.number().is_some();
        let belongs = |exercise: &&mut Exercise| {
            let (first, first_sort) = &paragraphs[exercise.lines[0]];
            let opening = first.text.to_string();
            let is_part =
                own_label.is_some() && !is_numbered(place) && *first_sort == Sort::Worded && !opening.starts_with('(');
            let is_system = opening.contains('=')
                && text.contains('=')
                && unknowns(&opening).chars().count() > exercise.lines.len();
            let is_rest = own_label.is_none() && *sort != Sort::Heading && (label(&opening).is_some() || is_system);
            is_under(exercise.frame, paragraph.frame, 2.0 * UNIT) && (is_part || is_rest)
        };
        if let Some(exercise) = exercises.iter_mut().rev().take(3).find(belongs) {
            exercise.lines.push(place);
            exercise.frame = Frame::around([exercise.frame, paragraph.frame]);
        } else if *sort == Sort::Heading {
            heading = Some(place);
        } else {
            // A numbered instruction stops at the next number.
            heading = heading.filter(|&heading| !(is_numbered(heading) && is_numbered(place)));
            // A sentence or more gives its own.
            let heading =
                heading.filter(|_| *sort != Sort::Worded || text.split(' ').filter(|word| has_words(word)).count() < 5);
            exercises.push(Exercise { frame: paragraph.frame, heading, lines: vec![place] });
        }
    }
    exercises
}
