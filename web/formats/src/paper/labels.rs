//! The number before a question, and the marks after it.

use crate::{english, words};

/// A bracket after one of these is maths, and not marks.
const SIGNS: &str = "+-−*×·÷/^=<>≤≥√";

/// The question without its marks, and those as they are written. They may end any of its lines.
pub(super) fn split_marks(text: &str) -> (String, String) {
    let is_numbered = !split_label(text).0.is_empty();
    let in_line = |end: usize| {
        let at = text[..end].rfind(['[', '(']).filter(|at| text[..*at].ends_with(' '))?;
        let before = text[..at].trim_end();
        marks_in(&text[at..end], is_numbered).filter(|_| !before.ends_with(|last| SIGNS.contains(last)))?;
        Some((format!("{before}{}", &text[end..]), text[at..end].into()))
    };
    let mut ends = [text.len()].into_iter().chain(text.rmatch_indices('\n').map(|(at, _)| at));
    ends.find_map(in_line).unwrap_or((text.into(), String::new()))
}

/// `[3]` or `(2 marks)`. A bare `(2)` is marks only after a numbered question.
pub(super) fn marks_in(written: &str, is_numbered: bool) -> Option<u32> {
    let inside = written.strip_prefix(['[', '('])?.strip_suffix([']', ')'])?.trim();
    let count = words::listed(english!("words for a question's marks": "marks mark points point pts"))
        .find_map(|word| inside.strip_suffix(word));
    (count.is_some() || is_numbered || written.starts_with('[')).then_some(())?;
    count.unwrap_or(inside).trim().parse().ok().filter(|marks| (1..100).contains(marks))
}

/// `4. `, `4b) `, `Q4 ` or `(b) `, and the rest.
pub(super) fn split_label(text: &str) -> (&str, &str) {
    let is_label = |label: &str| {
        let letter =
            label.trim_start_matches(|next: char| next.is_ascii_digit() || next == '(').strip_suffix([')', '.']);
        number_of(text).is_some() || letter.is_some_and(|own| own.len() == 1 && own.starts_with(char::is_lowercase))
    };
    let label = text.split_once([' ', '\t']).filter(|(label, _)| is_label(label));
    text.split_at(label.map_or(0, |(_, rest)| text.len() - rest.trim_start().len()))
}

/// The 4 of `4. `, `4b) ` or `Q4 `.
pub(super) fn number_of(line: &str) -> Option<usize> {
    let (label, _) = line.split_once([' ', '\t'])?;
    let digits = label.trim_start_matches(['Q', 'q']).split(|next: char| !next.is_ascii_digit()).next()?;
    (label.ends_with(['.', ')']) && !label.contains('(') || label.starts_with('Q'))
        .then(|| digits.parse::<u16>().ok().map(usize::from))?
}
