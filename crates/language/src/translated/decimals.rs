//! Decimal commas, points between thousands, and the semicolons that then part the items of a list.

use std::ops::Range;

use longhand_syntax::{Doubt, Source, languages, pattern, quoting};

use super::Genre;
use super::grammar::Grammar;
use super::pieces::{Piece, Sort};

/// Words that show brackets to hold lists, even in a calculation.
const OF_LISTS: &str = "point points vector vectors interval matrix matrices determinant coordinates dot cross";
/// Words that show the numbers to be whole.
const OF_WHOLE_NUMBERS: &str = "gcd lcm multiple";
const RELATIONS: [char; 5] = ['=', '<', '>', '≤', '≥'];

struct Conventions<'a> {
    typed: &'a str,
    genre: Genre,
    /// Whether the decimal mark of the replies is a comma. `None` if they are in English.
    comma_is_set: Option<bool>,
    /// Whether the text has a number that can only have a decimal comma; a decimal point.
    has_comma: bool,
    has_point: bool,
    has_words: bool,
    has_lists: bool,
    is_whole: bool,
    is_of_matrices: bool,
    doubts: Vec<Doubt>,
}

/// Puts the numbers into the notation, and says where one had another reading.
pub(super) fn settle(pieces: &mut [Piece], typed: &str, grammar: &Grammar, genre: Genre) -> Vec<Doubt> {
    let has_any = |words: &str| {
        words.split(' ').any(|word| pieces.iter().any(|piece| piece.key.split([' ', '(']).next() == Some(word)))
    };
    let mut conventions = Conventions {
        typed,
        genre,
        comma_is_set: languages::current().map(|language| language.setting("decimal") == Some(",")),
        has_comma: pattern!(r"(?:^|[^(\[\d,])(?:0,\d|[\d.]+,(?:\d\d?|\d{4,})(?:$|[^\d,]))|\d\.\d{3}\.\d")
            .is_match(typed),
        has_point: pattern!(r"\b0\.\d|\d\.(?:\d\d?|\d{4,})(?:$|[^\d])|\d{4}\.\d").is_match(typed),
        has_words: pieces.iter().any(Piece::is_word),
        has_lists: has_any(OF_LISTS) || pattern!(r"\([a-z], ?[a-z][,)]").is_match(typed),
        is_whole: has_any(OF_WHOLE_NUMBERS),
        is_of_matrices: has_any("matrix matrices determinant inverse"),
        doubts: Vec::new(),
    };
    for piece in pieces.iter_mut().filter(|piece| piece.sort == Sort::Maths) {
        piece.source.rewrite(pattern!(r"(\d)\{,\}(\d)"), "$1.$2");
        piece.source.rewrite_with(pattern!(r"(\d)([^\d\w ])(\d)"), |found| {
            (grammar.is(&found[2], "decimal-sign") && !found.before().contains(['°', 'º'])).then_some("$1.$3")
        });
        let numbers = pattern!(r"\d+(?:[.,]\d+)+").find_all(piece.source.text());
        let edits: Vec<_> = numbers
            .iter()
            .filter_map(|found| Some((found.range(), conventions.read(&piece.source, found.range())?)))
            .collect();
        piece.source.edit(edits);
        let text = piece.source.text();
        let parts_items = |at: &usize| {
            Brackets::round(text, *at).is_some_and(|own| own.is_parted_by_semicolons(conventions.is_of_matrices))
        };
        let edits: Vec<_> = text
            .match_indices(';')
            .map(|(at, _)| at)
            .filter(parts_items)
            .map(|at| (at..at + 1, if text[at + 1..].starts_with(' ') { "," } else { ", " }))
            .collect();
        piece.source.edit(edits);
        piece.key = super::grammar::folded(piece.source.text());
    }
    for at in 1..pieces.len().saturating_sub(1) {
        let is_item =
            |piece: &Piece| piece.sort == Sort::Maths && !piece.key.contains(RELATIONS) && !piece.key.contains('[');
        if pieces[at].key == ";" && is_item(&pieces[at - 1]) && is_item(&pieces[at + 1]) {
            pieces[at] = Piece { gap: String::new(), ..Piece::new(Sort::Mark, ",", &pieces[at].origin()) };
            pieces[at + 1].gap = " ".into();
        }
    }
    conventions.doubts
}

impl Conventions<'_> {
    /// `None` leaves it to the readers, which give their own notes.
    fn read(&mut self, source: &Source, bytes: Range<usize>) -> Option<String> {
        let (text, origin) = (source.text(), source.origin(bytes.clone()));
        let (before, written, after) = (&text[..bytes.start], &text[bytes.clone()], &text[bytes.end..]);
        let (whole, decimal) = (written.replace(['.', ','], ""), written.replace('.', "").replace(',', "."));
        let could_be_thousands = pattern!(r"^[1-9]\d{0,2}[.,]\d{3}$").is_match(written);
        let is_round = written.ends_with("000");
        let brackets = Brackets::round(text, bytes.start);
        if !written.contains(',') {
            if !could_be_thousands
                || self.comma_is_set == Some(false)
                || self.has_point
                || !self.has_words && !self.has_comma && self.genre == Genre::Working
            {
                return pattern!(r"^[1-9]\d{0,2}(?:\.\d{3}){2,}$").is_match(written).then_some(whole);
            }
            // Maths alone may have come in a link from anywhere, and must mean here what it meant there.
            let is_local = is_round || self.comma_is_set == Some(true) && self.genre == Genre::Problem;
            let is_thousands = self.has_comma || self.has_words && is_local;
            return Some(self.choose(origin, written, written.into(), whole, is_thousands));
        }
        if before.ends_with('_') || !pattern!(r"^(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+),\d+$").is_match(written) {
            let is_a_list =
                !before.ends_with('_') && !pattern!(r"^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$").is_match(written);
            if is_a_list && self.comma_is_set == Some(true) {
                self.note(Doubt::remark(quoting!(
                    "I read the commas in {numbers} as parting numbers. Part decimals with semicolons.",
                    numbers = written
                )));
            }
            return None;
        }
        let is_parted =
            brackets.as_ref().is_some_and(|own| own.is_parted_by_semicolons(self.is_of_matrices) || own.has(", "));
        if self.is_whole && !could_be_thousands {
            return Some(written.replace(',', ", "));
        }
        if !is_parted && brackets.as_ref().is_some_and(|own| own.holds_a_list(self.has_lists)) {
            return None;
        }
        let rest =
            after.split("  ").next().and_then(|own| own.split(['\t', ';']).next()?.split("\\\\").next()).unwrap_or("");
        if brackets.is_none() && self.genre == Genre::Problem && before.contains('=') && rest.contains(RELATIONS) {
            self.note(Doubt::remark("I read the comma as the end of an equation, not as part of a number."));
            return Some(written.replace(',', ", "));
        }
        // `x = 2,3` may list two solutions, and the tutor tries both readings.
        if self.genre == Genre::Working
            && !could_be_thousands
            && after.is_empty()
            && pattern!(r"^[a-z] ?= ?-?$").is_match(before)
            && !written.starts_with('0')
        {
            return None;
        }
        if could_be_thousands && (self.comma_is_set != Some(true) || is_round || self.has_point) {
            let is_thousands =
                !self.has_comma && (self.has_point || self.comma_is_set.map_or(is_round, |is_comma| !is_comma));
            return Some(self.choose(origin, written, decimal, whole, is_thousands));
        }
        let could_be_two =
            brackets.is_some_and(|own| own.inside.trim() == written && own.before.ends_with(char::is_alphabetic));
        if !is_parted && (self.comma_is_set != Some(true) || could_be_two) {
            self.note(Doubt::remark(quoting!("I read {taken} as {other}.", taken = written, other = decimal)));
        }
        Some(decimal)
    }

    /// Takes one reading of a number such as `1.234`, and offers the other.
    fn choose(
        &mut self,
        origin: Range<usize>,
        written: &str,
        decimal: String,
        whole: String,
        is_thousands: bool,
    ) -> String {
        let marked = if self.comma_is_set == Some(true) { decimal.replace('.', ",") } else { decimal.clone() };
        let (taken, other) = if is_thousands { (&whole, &marked) } else { (&marked, &whole) };
        let characters = Vec::from_iter(self.typed.chars());
        let problem = [
            String::from_iter(&characters[..origin.start]),
            other.clone(),
            String::from_iter(&characters[origin.end..]),
        ]
        .concat();
        let note = match taken == written {
            true => quoting!("I read {number} as a decimal, and not as thousands.", number = written),
            false => quoting!("I read {taken} as {other}.", taken = written, other = taken),
        };
        self.doubts.retain(|doubt| doubt.other.is_some());
        self.note(Doubt::new(note, quoting!("Read it as {other}", other), &problem));
        if is_thousands { whole } else { decimal }
    }

    /// One note is enough to show how the numbers were read.
    fn note(&mut self, doubt: Doubt) {
        self.doubts.extend(self.doubts.is_empty().then_some(doubt));
    }
}

/// The innermost brackets round a place.
struct Brackets<'a> {
    before: &'a str,
    signs: [char; 2],
    inside: &'a str,
    after: &'a str,
}

impl<'a> Brackets<'a> {
    fn round(text: &'a str, place: usize) -> Option<Self> {
        let unmatched = || {
            let mut depth = 0;
            move |sign: char, outwards: &str, inwards: &str| {
                depth += i32::from(inwards.contains(sign)) - i32::from(outwards.contains(sign));
                depth < 0
            }
        };
        let (mut opens, mut closes) = (unmatched(), unmatched());
        let (start, open) = text[..place].char_indices().rev().find(|(_, sign)| opens(*sign, "([{⟨", ")]}⟩"))?;
        let (length, close) = text[place..].char_indices().find(|(_, sign)| closes(*sign, ")]}⟩", "([{⟨"))?;
        let (inside, after) =
            (&text[start + open.len_utf8()..place + length], &text[place + length + close.len_utf8()..]);
        Some(Self { before: text[..start].trim_end_matches("\\left"), signs: [open, close], inside, after })
    }

    fn has(&self, separator: &str) -> bool {
        let is_own = |at: usize| Self::round(self.inside, at).is_none();
        self.inside.match_indices(separator).take(MOST_SEPARATORS).any(|(at, _)| is_own(at))
    }

    /// In `[1 2; 3 4]` they part rows, and in braces they may part cases.
    fn is_parted_by_semicolons(&self, is_of_matrices: bool) -> bool {
        let has_rows = self.signs[0] == '['
            && !self.inside.contains('[')
            && !self.before.trim_end().ends_with(['[', ';', ','])
            && !self.after.starts_with(']')
            && (is_of_matrices || pattern!(r"\d,? -?\d").is_match(self.inside));
        !has_rows && !self.inside.contains(RELATIONS) && !self.inside.contains("\\;") && self.has(";")
    }

    /// Whether they are those of a point, an interval or a set, and not a part of a calculation.
    fn holds_a_list(&self, has_lists: bool) -> bool {
        let (before, after) = (self.before.trim_end(), self.after.trim_start());
        let is_after_function =
            pattern!(r"(?:sin|cos|tan|cot|sec|csc|ln|log|exp|sqrt|abs|√)(?:[_^]\S+)?$").is_match(before);
        let is_calculated = before
            .ends_with(|last: char| last.is_ascii_digit() || last.is_lowercase() || "+-−*/^·×÷)}".contains(last))
            || after.starts_with(|next: char| next.is_ascii_digit() || "+-−*/^·×÷(²³:".contains(next));
        match self.signs {
            ['(', ')'] if self.inside.contains(RELATIONS) && before.ends_with('P') => false,
            ['{', _] => self.before.ends_with([' ', '=', '\\', '_']) || self.before.is_empty(),
            ['(', ')'] | ['[', ']'] if !before.ends_with("root") && !self.inside.contains(';') => {
                !is_after_function && (has_lists || !is_calculated)
            }
            _ => true,
        }
    }
}

/// Enough to find one that is not in an inner bracket.
const MOST_SEPARATORS: usize = 12;
