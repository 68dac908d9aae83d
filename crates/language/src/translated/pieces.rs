//! A text as words, punctuation and stretches of maths.

use std::ops::Range;

use longhand_syntax::{Letters, Source, pattern};

use super::grammar::{Grammar, folded, is_letter};
use super::letters;
use crate::phrasebook::BOOK;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Sort {
    Word,
    /// A word that neither this language nor the readers' English has.
    Unknown,
    Maths,
    Mark,
}

#[derive(Clone)]
pub(super) struct Piece {
    pub sort: Sort,
    pub source: Source,
    /// Folded, as rules match it.
    pub key: String,
    /// The space before it.
    pub gap: String,
    /// Such as `noun`. It may be empty.
    pub class: &'static str,
    /// Whether it makes one member of its class with the piece before it.
    pub continues: bool,
}

/// The class of a colon that stands between two values.
pub(super) const COLON: &str = "colon";

impl Piece {
    pub fn new(sort: Sort, text: &str, origin: &Range<usize>) -> Self {
        let mut source = Source::default();
        source.push(text, origin);
        Self { sort, source, key: folded(text), gap: " ".into(), class: "", continues: false }
    }

    pub fn is_word(&self) -> bool {
        matches!(self.sort, Sort::Word | Sort::Unknown)
    }

    pub fn ends_sentence(&self) -> bool {
        self.sort == Sort::Mark && ".?!\n".contains(&self.key)
    }

    /// The typed characters that it stands for.
    pub fn origin(&self) -> Range<usize> {
        self.source.origin(0..self.source.text().len())
    }
}

pub(super) fn joined(pieces: &[Piece]) -> Source {
    let mut whole = Source::default();
    for piece in pieces {
        let runs_on =
            piece.gap.is_empty() && piece.is_word() && whole.text().ends_with(|last: char| last.is_alphabetic());
        let start = piece.origin().start;
        whole.push(if runs_on { " " } else { &piece.gap }, &(start..start));
        whole.append(&piece.source);
    }
    whole
}

/// `None` if the text is too long.
pub(super) fn split(grammar: &Grammar, typed: &str) -> Option<Vec<Piece>> {
    split_as(grammar, typed, false)
}

pub(super) fn split_as(grammar: &Grammar, typed: &str, letters_are_maths: bool) -> Option<Vec<Piece>> {
    let mut source = Source::typed(typed).ok()?;
    source.edit(names(grammar, typed));
    source.edit(products(source.text()));
    let (text, mut pieces, mut done) = (source.text(), Vec::new(), 0);
    let mut add = |bytes: Range<usize>, sort: Sort, class: &'static str| {
        let (mut own, gap) = (Source::default(), text[done..bytes.start].into());
        own.copy(&source, bytes.clone());
        pieces.push(Piece { sort, key: folded(own.text()), source: own, gap, class, continues: false });
        done = bytes.end;
    };
    let mut start = 0;
    for word in letters::words(grammar, text)
        .into_iter()
        .filter(|word| word.len() > 1 || !letters_are_maths)
        .map(Some)
        .chain([None])
    {
        between_words(text, start..word.as_ref().map_or(text.len(), |word| word.start), &mut add);
        if let Some(word) = word {
            start = word.end;
            add(word, Sort::Word, "");
        }
    }
    Some(pieces)
}

/// The edits that respell `sen` and `m.c.d.` as the notation has them.
fn names(grammar: &Grammar, text: &str) -> Vec<(Range<usize>, String)> {
    let (mut edits, mut at) = (Vec::new(), 0);
    while let Some(start) = text[at..].find(is_letter).map(|offset| at + offset) {
        at = text[start..].find(|next| !is_letter(next)).map_or(text.len(), |length| start + length);
        let starts = |name: &str| text[start..].get(..name.len()).is_some_and(|own| own.eq_ignore_ascii_case(name));
        if let Some((name, meant)) = grammar.names.iter().find(|(name, _)| name.contains('.') && starts(name)) {
            at = start + name.len();
            edits.push((start..at, (*meant).into()));
            continue;
        }
        let (run, word) = (&text[start..at], folded(&text[start..at]));
        let is_command = text[..start].ends_with('\\');
        if let Some(meant) = grammar.values(&word, "name").next() {
            // LaTeX has no command for some of them.
            edits.push((start - usize::from(is_command && meant != "lim")..at, meant.into()));
        } else if !is_command && !grammar.knows(&word) && !BOOK.knows(&word) && Letters::of(run) != Letters::Name {
            let respelled = grammar.names.iter().fold(run.to_owned(), |run, (name, meant)| run.replace(name, meant));
            edits.extend((respelled != run && is_a_formula(&respelled)).then_some((start..at, respelled)));
        }
    }
    edits
}

/// The edits that take a dot for the sign of a product, as in `2x . 3y` and `(x + 1).(x - 1)`.
fn products(text: &str) -> Vec<(Range<usize>, String)> {
    let letters = |run: &mut dyn Iterator<Item = char>| run.take_while(|own| is_letter(*own)).count();
    let is_a_product = |at: usize| {
        let (before, after) = (&text[..at], &text[at + 1..]);
        let (left, right) = (before.trim_end_matches(' '), after.trim_start_matches(' '));
        let is_decimal = before.ends_with(char::is_numeric) && after.starts_with(char::is_numeric);
        // A question's number, or the dots of an abbreviation.
        let is_of_prose =
            before.chars().all(char::is_alphanumeric) || before.ends_with(is_letter) && after.get(1..2) == Some(".");
        // After a function's formula, a last term with no word, call or relation in it is no sentence.
        let ends_formula = pattern!(r"\([a-z]\) ?=[^=,.;:]*$").is_match(before)
            && !pattern!(r"[=,;<>]|[a-z] ?\(|[a-z][a-z][a-z]").is_match(after)
            && after.contains(char::is_alphabetic);
        ((left.len() < before.len()) == (right.len() < after.len()) || ends_formula)
            && left.ends_with(|last: char| last.is_alphanumeric() || ")]}".contains(last))
            && right.starts_with(|next: char| next.is_alphanumeric() || "([√".contains(next))
            && letters(&mut left.chars().rev()).max(letters(&mut right.chars())) < 2
            && !is_decimal
            && !is_of_prose
    };
    text.match_indices('.').filter(|(at, _)| is_a_product(*at)).map(|(at, _)| (at..at + 1, "*".into())).collect()
}

/// Whether a run is functions and the letters that are usual beside them, as `xsinxcosx` is.
pub(super) fn is_a_formula(run: &str) -> bool {
    let is_usual = |letter: char| "xytabh".contains(letter) || letter.is_ascii_uppercase();
    let name =
        (2..=run.len().min(7)).rev().find(|end| run.get(..*end).is_some_and(|own| Letters::of(own) == Letters::Name));
    let length = name.or(run.starts_with(is_usual).then_some(1));
    run.is_empty() || length.is_some_and(|length| is_a_formula(&run[length..]))
}

/// Finds the punctuation, which is outside any bracket that closes here, and takes the rest for maths.
fn between_words(text: &str, bytes: Range<usize>, add: &mut dyn FnMut(Range<usize>, Sort, &'static str)) {
    let (mut start, mut depth, mut marks) = (bytes.start, 0, Vec::new());
    for (at, sign) in text[bytes.clone()].char_indices().map(|(offset, sign)| (bytes.start + offset, sign)) {
        let (before, after) = (&text[start..at], &text[at + sign.len_utf8()..bytes.end]);
        let is_spaced =
            after.is_empty() || after.starts_with(char::is_whitespace) || after.starts_with(['¿', '"', '”']);
        let is_operand = |next: char| next.is_alphanumeric() || "()[]{}\\√-−".contains(next);
        let is_between = before.trim_end().ends_with(is_operand) && after.trim_start().starts_with(is_operand);
        let class = match sign {
            '(' | '[' | '{' | '⟨' => {
                depth += i32::from(after.contains([')', ']', '}', '⟩']));
                continue;
            }
            ')' | ']' | '}' | '⟩' => {
                depth = 0.max(depth - 1);
                continue;
            }
            _ if before.ends_with('\\') => continue,
            // In `f(x): 2x`, it only introduces.
            ':' if is_between && before.ends_with(' ') == after.starts_with(' ') => COLON,
            _ if depth > 0 => continue,
            '\n' | '¿' | '¡' | ';' | ':' => "",
            '?' | '!' if before.trim().is_empty() && start == bytes.start => "",
            '?' if !before.ends_with(' ') && is_spaced => "",
            ',' | '.' if is_spaced && !before.ends_with('.') => "",
            _ => continue,
        };
        marks.push((start..at, at..at + sign.len_utf8(), class));
        start = at + sign.len_utf8();
    }
    for (maths, mark, class) in marks.into_iter().chain([(start..bytes.end, bytes.end..bytes.end, "")]) {
        let (trimmed, first) = (text[maths.clone()].trim(), maths.end - text[maths].trim_start().len());
        if !trimmed.is_empty() {
            let is_punctuation = trimmed.chars().all(|own| "()\"“”«».,".contains(own));
            add(first..first + trimmed.len(), if is_punctuation { Sort::Mark } else { Sort::Maths }, "");
        }
        if !mark.is_empty() {
            add(mark, Sort::Mark, class);
        }
    }
}
