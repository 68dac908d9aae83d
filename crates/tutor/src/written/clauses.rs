//! Parts a line into its words and its runs of maths.

use std::ops::Range;

use longhand_syntax::{Letters, pattern};

use super::Vocabulary;
use super::margins::{GAP, LABEL, STOP, THEN};
use super::words::SHORT;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Piece {
    /// In lower case.
    Word(String),
    /// Bytes of the line. It may be a list.
    Maths(Range<usize>),
    Then,
    Colon,
    Stop,
    Label(usize),
}

pub(super) fn pieces(line: &str, vocabulary: &Vocabulary) -> Vec<Piece> {
    let (mut found, mut start, mut at, mut depth) = (Vec::new(), 0, 0, 0);
    while let Some(next) = line[at..].chars().next() {
        let (before, rest) = line.split_at(at);
        let mut length = next.len_utf8();
        depth += i32::from("([{".contains(next)) - i32::from(")]}".contains(next) && depth > 0);
        let piece = match next {
            _ if next.is_ascii_alphabetic() => {
                length = rest.find(|next: char| !next.is_ascii_alphabetic()).unwrap_or(rest.len());
                (depth == 0 && is_word(line, at..at + length, vocabulary))
                    .then(|| Piece::Word(rest[..length].to_ascii_lowercase()))
            }
            _ if depth > 0 => None,
            THEN => Some(Piece::Then),
            STOP | '?' => Some(Piece::Stop),
            '-' if rest.starts_with("->") => {
                length = 2;
                Some(Piece::Then)
            }
            ':' if !is_division(&line[start..at], &rest[1..], &found) => Some(Piece::Colon),
            '.' if rest[1..].chars().next().is_none_or(|next| next == ' ' || next == '.') => {
                (!before.ends_with(' ') || !rest.starts_with(". ")).then_some(Piece::Stop)
            }
            LABEL => rest[length..].chars().next().and_then(|digit| digit.to_digit(10)).map(|number| {
                length += 1;
                Piece::Label(number as usize)
            }),
            _ => None,
        };
        if let Some(piece) = piece {
            push_maths(line, start..at, &mut found);
            found.push(piece);
            start = at + length;
        }
        at += length;
    }
    push_maths(line, start..at, &mut found);
    // What follows "mean =" may be a formula in words, which runs to the end of the line.
    let is_sign = |piece: &Piece| matches!(piece, Piece::Maths(run) if &line[run.clone()] == "=");
    let has_more = |at: &usize| {
        found[at + 1..].iter().any(|piece| matches!(piece, Piece::Maths(run) if line[run.clone()].contains('=')))
    };
    found.truncate(found.iter().position(is_sign).filter(|at| found.len() > 1 && !has_more(at)).unwrap_or(found.len()));
    found
}

pub(super) fn words_in(text: &str, vocabulary: &Vocabulary) -> Vec<String> {
    let is_joining = |word: &String| word == "and" || word == "or";
    let word = |piece| if let Piece::Word(word) = piece { Some(word) } else { None };
    pieces(text, vocabulary).into_iter().filter_map(word).filter(|word| !is_joining(word)).collect()
}

/// Many countries divide with a colon, which then has the same space on either side.
fn is_division(before: &str, after: &str, earlier: &[Piece]) -> bool {
    let is_even = before.ends_with(' ') == after.starts_with(' ');
    let is_after_a_trial = matches!(earlier.last(), Some(Piece::Word(_))) && before.contains(['=', '<', '>']);
    let is_after_a_value = pattern!(r"^ *@ ?= ?-?[\d./]+ *$").is_match(before)
        && after.contains('=')
        && !pattern!(r"^[ \d.,=]+$").is_match(after);
    is_even
        && !before.trim().is_empty()
        && !after.trim().is_empty()
        && !before.contains("E_")
        && !is_after_a_trial
        && !is_after_a_value
}

/// An "and" or an "or" at either end joins the maths to words, and is a word itself.
fn push_maths(line: &str, range: Range<usize>, found: &mut Vec<Piece>) {
    let text = &line[range.clone()];
    let opening = pattern!(r"^(?:[\s,;¦!]*(and|or)\b)*(?:[\s,;¦]|! |!$|- *$)*").captures(text);
    let start = opening.as_ref().map_or(0, |opening| opening[0].len());
    let closing = pattern!(r"(?:[\s,;¦]+(and|or))*(?:[\s,;¦]| -$)*$").captures(&text[start..]);
    let end = text.len() - closing.as_ref().map_or(0, |closing| closing[0].len());
    let word =
        |ends: &Option<longhand_syntax::Captures>| Some(Piece::Word(ends.as_ref()?.get(1)?.as_str().to_lowercase()));
    let has_comma = |part: &str| part.contains([',', ';', GAP]).then_some(Piece::Word(",".into()));
    found.extend(has_comma(&text[..start]).into_iter().chain(word(&opening)));
    if start < end {
        // What it is said to equal is in words, as in "= 3 = RHS".
        let end = text[..end]
            .strip_suffix('=')
            .filter(|rest| rest.trim().len() > start)
            .map_or(end, |rest| rest.trim_end().len());
        found.push(Piece::Maths(range.start + start..range.start + end));
        found.extend(has_comma(&text[end..]).into_iter().chain(word(&closing)));
    }
}

/// Whether a run of letters is English, and not the names of functions and letters run together.
fn is_word(line: &str, run: Range<usize>, vocabulary: &Vocabulary) -> bool {
    let (before, letters, after) = (&line[..run.start], &line[run.clone()], &line[run.end..]);
    let follows_sign = before.trim_end().ends_with(['+', '-', '*', '/', '÷', '=', '^', '<', '±']);
    let precedes_sign =
        after.trim_start().starts_with(['+', '*', '/', '÷', '=', '^', '<', '>']) || after.starts_with(" - ");
    let is_tight = before.ends_with(|last: char| last.is_ascii_digit() || ")]^_'/|".contains(last))
        || after.starts_with(|next: char| "^_'|".contains(next));
    if letters.len() == 1 {
        let has_word_next = pattern!(r"^ +([a-z]{2,})").captures(after).is_some_and(|next| {
            let next = run.end + next[0].len() - next[1].len()..run.end + next[0].len();
            &line[next.clone()] != "is" && is_word(line, next, vocabulary)
        });
        // `F: 3x * 2x` and `t: y = 2x` only name the line.
        let is_tag = before.trim().is_empty() && after.starts_with(": ");
        return is_tag || matches!(letters, "a" | "A" | "I" | "i") && has_word_next && !follows_sign && !is_tight;
    }
    if letters.eq_ignore_ascii_case("and") || letters.eq_ignore_ascii_case("or") {
        return false;
    }
    let names = pattern!(
        r"(?:arc|a)?(?:cosec|sin|cos|tan|sec|csc|cot)h?|sqrt|cbrt|root|abs|exp|log|ln|lg|tg|lim|infinity|inf|int|pi|theta|alpha|beta|delta|phi|degrees?|deg"
    );
    let mut rest = String::from(letters);
    names.find_all(letters).iter().rev().for_each(|name| rest.replace_range(name.range(), ""));
    let has_argument = after.starts_with('(');
    if rest.is_empty() {
        return letters.eq_ignore_ascii_case("root") && !has_argument && !after.starts_with('_');
    }
    let are_known = rest.chars().all(|letter| vocabulary.may_be_a_factor(letter));
    let is_capitals = letters.chars().all(|letter| letter.is_ascii_uppercase());
    match () {
        () if SHORT.has(letters) => !(are_known && (is_tight || follows_sign || precedes_sign)),
        () if has_argument && pattern!(r"^(?:lcm|hcf|gcf|gcd|mod|floor|ceil)$").is_match(letters) => false,
        () if Letters::of(letters) == Letters::Word && !is_tight && !has_argument => true,
        () if are_known && (rest.len() <= 3 || is_tight || follows_sign || precedes_sign) => false,
        () if rest.len() < letters.len() && !has_argument => {
            !is_tight && !follows_sign && !rest.starts_with(char::is_uppercase) || rest.len() > 2
        }
        () if has_argument => letters.len() > 5 || super::words::CHECKING.has(letters),
        () if is_capitals => true,
        () => rest.len() > 2 && (rest.len() > 3 || !is_tight),
    }
}

/// Splits a run at the commas, "and" and "or" that are outside all brackets. A comma between digits is left alone.
pub(super) fn items(run: &str) -> Vec<Range<usize>> {
    let (mut found, mut start) = (Vec::new(), 0);
    for joint in pattern!(r"(?:\s*(?:[;¦]|\band\b|\bor\b|,))+\s*").find_all(run) {
        let (before, after) = (&run[..joint.start()], &run[joint.end()..]);
        let depth = |opening| before.matches::<[char; 3]>(opening).count();
        let is_digit = |next: char| next.is_ascii_digit();
        let is_in_number = joint.as_str() == "," && before.ends_with(is_digit) && after.starts_with(is_digit);
        if depth(['(', '[', '{']) <= depth([')', ']', '}']) && !is_in_number {
            found.push(start..joint.start());
            start = joint.end();
        }
    }
    found.push(start..run.len());
    found
}
