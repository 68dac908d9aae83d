//! A text in its writer's own words, with the maths in it found but not reworded.

use std::ops::Range;

use longhand_syntax::{Order, Pieces, Source, Value, pattern};

use crate::cover::{self, Piece};
use crate::{faithful, paper, parts};

pub enum Stretch {
    Words(String),
    /// With its LaTeX.
    Maths(Value, String),
}

/// Whatever cannot be read stays as words.
pub fn as_written(typed: &str) -> Vec<Stretch> {
    crate::translated::as_written(typed).unwrap_or_else(|| in_english(typed))
}

pub(crate) fn in_english(typed: &str) -> Vec<Stretch> {
    let Ok(whole) = Source::in_notation(typed) else { return vec![Stretch::Words(typed.into())] };
    // Labels and marks are blanked in place, so the bytes of the two agree.
    let mut source = whole.clone();
    let body = paper::set_labels_aside(&mut source, &mut Vec::new());
    let labelled = parts::find(source.text(), body.clone());
    let stem = body.start..labelled.first().map_or(body.end, |first| first.start);
    let regions = [stem].into_iter().chain(labelled.iter().map(|part| part.bytes.clone()));
    let items = regions.flat_map(|bytes| cover::items(&source, bytes));
    let pieces = items.flat_map(|item| item.maths.into_iter().chain(item.letters));

    let is_price = |after: &str| after.starts_with(|next: char| next.is_ascii_digit());
    let is_latex = typed.contains('\\') || !typed.split('$').skip(1).all(is_price);
    let words = |bytes: Range<usize>| {
        let start = if bytes.start == 0 { 0 } else { whole.origin(0..bytes.start).end };
        let end = if bytes.end == body.end { usize::MAX } else { whole.origin(bytes.end..body.end).start };
        let as_typed = || typed.chars().take(end).skip(start).collect();
        Stretch::Words(if is_latex { without_delimiter_gaps(&whole.text()[bytes]) } else { as_typed() })
    };
    let maths = |piece: Piece| {
        let value = symbolic_value(&piece, &source, typed)?;
        let faithful = value.as_maths().and_then(|tree| faithful::latex(tree, &piece.notation, typed));
        let latex = faithful.unwrap_or_else(|| value.to_latex());
        Some((piece.bytes, Stretch::Maths(value, latex)))
    };
    let mut found: Vec<(Range<usize>, Stretch)> = pieces.filter_map(maths).collect();
    found.order_by_key(|(bytes, _)| bytes.start);
    let (mut stretches, mut done) = (Vec::new(), 0);
    for (bytes, maths) in found {
        if bytes.start >= done {
            stretches.extend([words(done..bytes.start), maths]);
            done = bytes.end;
        }
    }
    stretches.push(words(done..body.end));
    stretches
}

/// Maths that was put in words, such as "the sum of 3 and 4", is left so. To turn it into symbols is the exercise.
fn symbolic_value(piece: &Piece, source: &Source, typed: &str) -> Option<Value> {
    let letters = |text: &str| text.chars().filter(|next| next.is_alphabetic()).collect::<String>();
    let written = &source.text()[piece.bytes.clone()];
    (letters(written) == letters(piece.notation.text()) && !piece.notation.text().contains('\n')).then_some(())?;
    // A number keeps its own commas and spaces, and a ratio its colon.
    let is_grouped = |sign: char| {
        written.contains(sign) && written.chars().all(|next| next.is_ascii_digit() || ",. ".contains(next))
    };
    (!is_grouped(',') && !is_grouped(' ') && !written.contains(':')).then_some(())?;
    // With no sign in it, `12 eggs` or `1 h 20 min` loses nothing by staying as words.
    let is_prose = written.chars().all(|next| next.is_ascii_alphanumeric() || " .'".contains(next))
        && (written.contains(' ') || letters(written).len() > 2);
    let is_a_date =
        written.matches('/').count() == 2 && written.chars().all(|next| next.is_ascii_digit() || next == '/');
    let has_article = pattern!(r"^an? [\d£$€]").is_match(written);
    (!is_prose && !is_a_date && !has_article).then_some(())?;
    let pieces = Pieces::new(std::slice::from_ref(&piece.notation), typed);
    let called = |at: &usize| {
        let before = &written[..*at];
        before.ends_with(['f', 'g', 'h']) && !before[..at - 1].ends_with(char::is_alphabetic)
    };
    let heads: Vec<_> = (written.match_indices('(').map(|(at, _)| at).filter(called))
        .map(|at| (written[at - 1..at].into(), vec![longhand_syntax::variable("x")]))
        .collect();
    let value = pieces.value(0, &heads).or_else(|_| pieces.value(0, &[])).ok()?;
    // A times sign that its writer did not put there has parted the letters of a word.
    (written.contains('*') || !value.to_latex().contains("\\cdot ") || !has_a_word(written)).then_some(value)
}

fn has_a_word(text: &str) -> bool {
    text.split(|next: char| !next.is_alphabetic()).any(|run| run.len() > 2)
}

/// Each `$` or `\(` has left a space behind.
fn without_delimiter_gaps(words: &str) -> String {
    let gaps = [("  ", " "), (" .", "."), (" ,", ","), (" ?", "?"), (" ;", ";")];
    gaps.iter().fold(words.into(), |words, (gap, closed)| words.replace(gap, closed))
}
