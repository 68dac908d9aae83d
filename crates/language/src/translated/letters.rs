//! Which runs of letters are words. In Spanish, `y`, `a` and `de` can each be a word or maths.

use std::ops::Range;

use longhand_syntax::{Letters, pattern};

use super::grammar::{Grammar, folded, is_letter};
use super::pieces::is_a_formula;
use crate::phrasebook::BOOK;

const OPERATORS: &str = "+*/^=<>≤≥≠±·×÷_∘→∈∫√";
const RELATIONS: [char; 6] = ['=', '<', '>', '≤', '≥', '≠'];

/// The bytes of each word.
pub(super) fn words(grammar: &Grammar, text: &str) -> Vec<Range<usize>> {
    let (mut words, mut doubtful, mut at) = (Vec::<Range<usize>>::new(), Vec::new(), 0);
    let is_ordinal = |sign: char| !sign.is_ascii() && grammar.is(&sign.to_string(), "ordinal-sign");
    while let Some(start) = text[at..].find(|next| is_letter(next) || is_ordinal(next)).map(|offset| at + offset) {
        let run = leading_run(grammar, &text[start..]);
        let is_spelt_out = words.last().is_some_and(|last| {
            grammar.is(&folded(&text[last.clone()]), "before-word")
                && text[last.end..start].trim_matches([' ', '"', '“', '«']).is_empty()
        });
        at = start + run.len();
        if grammar.is(&folded(run), "also-a-letter") {
            doubtful.push(start..at);
        } else if !is_spelt_out && is_a_word(grammar, &text[..start], run, &text[at..]) {
            words.push(start..at);
        }
    }
    for bytes in doubtful {
        let place = words.partition_point(|word| word.start < bytes.start);
        let (previous, next) = (place.checked_sub(1).map(|at| words[at].clone()), words.get(place).cloned());
        let before = &text[previous.as_ref().map_or(0, |word| word.end)..bytes.start];
        let after = &text[bytes.end..next.as_ref().map_or(text.len(), |word| word.start)];
        let [previous, next] = [previous, next].map(|word| word.map(|word| folded(&text[word])));
        if (Place { grammar, letter: &text[bytes.clone()], before, after, previous, next }).holds_word() {
            words.insert(place, bytes);
        }
    }
    words
}

/// With the apostrophe of "l'Hôpital". A sign that is no letter is a run by itself.
fn leading_run<'a>(grammar: &Grammar, text: &'a str) -> &'a str {
    let until = |belongs: &dyn Fn(char) -> bool| &text[..text.find(|next| !belongs(next)).unwrap_or(text.len())];
    let (letters, whole) = (until(&is_letter), until(&|next| is_letter(next) || "'’".contains(next)));
    match text.chars().next() {
        Some(sign) if letters.is_empty() => &text[..sign.len_utf8()],
        _ if grammar.knows(&folded(whole)) => whole,
        _ => letters,
    }
}

fn is_a_word(grammar: &Grammar, before: &str, run: &str, after: &str) -> bool {
    let word = folded(run);
    let next = folded(after.trim_start().split(|next| !is_letter(next)).next().unwrap_or(""));
    let is_before_word = after.starts_with(' ') && next.len() > 1 && grammar.knows(&next);
    let is_apart = !before.ends_with(char::is_alphanumeric)
        && !follows_operator(before)
        && !after.starts_with(|next: char| next.is_alphanumeric() || "-'".contains(next))
        && !after.trim_start().starts_with(|next| OPERATORS.contains(next) && !"∫√<>".contains(next));
    let is_shouted = || run.chars().all(char::is_uppercase) && [before, after].concat().contains(char::is_lowercase);
    match Letters::of(&word) {
        _ if before.ends_with(['\\', '_']) && !before.ends_with("__") => false,
        _ if before.ends_with("\\begin{") || before.ends_with("\\end{") => false,
        _ if grammar.is(&word, "ordinal-sign") => is_before_word && grammar.is(&next, "after-ordinal"),
        _ if word.chars().count() < 2 => false,
        Letters::Name => grammar.knows(&word) && is_before_word && Letters::of(&next) != Letters::Name,
        _ if word.len() == 2 => {
            grammar.knows(&word) && (is_apart || is_before_word && !follows_operator(before)) && !is_shouted()
        }
        _ if grammar.knows(&word) => true,
        Letters::Word => true,
        Letters::Doubtful => {
            is_apart
                && !is_shouted()
                && !after.starts_with(['(', ')'])
                && !after.starts_with(" -")
                && !BOOK.knows(&word)
        }
        // "huecos" only looks as if it ended in a cosine.
        Letters::Product => {
            is_apart && word.len() > 5 && !after.starts_with('(') && !is_a_formula(run) && !is_shouted()
        }
    }
}

/// The sign of `x -> 0+` ends its maths.
fn follows_operator(before: &str) -> bool {
    let before = before.trim_end_matches(' ');
    let is_a_side = pattern!(r"(?:->|→) ?-?[\w.]+\^?[-+]$")
        .is_match(&before[before.floor_char_boundary(before.len().saturating_sub(20))..]);
    before.ends_with(|last| OPERATORS.contains(last) || "-−".contains(last)) && !is_a_side && !before.ends_with("__")
}

/// What stands round a letter that may be a word.
struct Place<'a> {
    grammar: &'a Grammar,
    letter: &'a str,
    /// Back to the last word, and on to the next.
    before: &'a str,
    after: &'a str,
    previous: Option<String>,
    next: Option<String>,
}

impl Place<'_> {
    fn holds_word(&self) -> bool {
        let (before, after) = (self.before.trim_end_matches(' '), self.after.trim_start_matches([' ', '\n']));
        let is_next = |class| after.is_empty() && self.next.as_ref().is_some_and(|word| self.grammar.is(word, class));
        let is_before_word = after.trim_start_matches('¿').is_empty() && self.next.is_some();
        let starts_sentence =
            before.is_empty() && self.previous.is_none() || before.ends_with(['.', ':', '\n', '¿', '?']);
        let is_named =
            before.is_empty() && self.previous.as_ref().is_some_and(|word| self.grammar.is(word, "before-letter"));
        let is_open = self.before.is_empty()
            || self.before.ends_with([' ', '\n', '\t', '¿', ','])
            || self.before.ends_with('(') && is_before_word;
        if pattern!(r"\\(?:text|mbox)\{ ?$").is_match(self.before) {
            return true;
        }
        if self.after.starts_with(", ") && self.after.trim() == "," && self.next.is_some() && is_open {
            return before.is_empty() && !is_named && !starts_sentence && self.may_come_here("");
        }
        if !is_open || !self.after.starts_with([' ', '\n']) || !self.may_come_here(after) {
            return false;
        }
        if self.letter.starts_with(char::is_uppercase) {
            return (starts_sentence || before.ends_with(')')) && is_before_word && !is_next("after-letter");
        }
        // As in "<, > o =".
        if before.ends_with(RELATIONS) && after.starts_with(RELATIONS) {
            return !pattern!(r"[\w)] ?[=<>≤≥]+$").is_match(before);
        }
        let starts_operator = after
            .starts_with(|next| OPERATORS.contains(next) && !"∫√".contains(next) || ")]},;.:?".contains(next))
            && !pattern!(r"^<[^<>=]+,[^<>=]+>").is_match(after)
            && !(before.is_empty() && !is_named && pattern!(r"^\+(?:\d| ?(?:∞|\\?inf))").is_match(after));
        let follows_function =
            Letters::of(before.rsplit(|last: char| !last.is_ascii_alphabetic()).next().unwrap_or("")) == Letters::Name
                && !before.ends_with("pi")
                && !before.ends_with("theta");
        if follows_operator(before)
            || before.ends_with(['(', '[', '{']) && !is_before_word
            || follows_function
            || starts_operator
        {
            return false;
        }
        if after.is_empty() && self.next.is_none() || after.starts_with("- ") || after.starts_with("− ") {
            return false;
        }
        if is_before_word {
            let may_be_letter =
                is_named || starts_sentence || before.ends_with(',') && !self.is_joining() || self.is_a_factor();
            return !(may_be_letter && is_next("after-letter") || self.after.starts_with('\n') && self.is_a_factor());
        }
        if self.after.starts_with('\n') {
            return !self.is_a_factor() && !is_named && before.ends_with(',');
        }
        let starts_number = after.starts_with(|next: char| next.is_ascii_digit() || "$€£".contains(next));
        if before.is_empty() || starts_sentence || before.ends_with([',', ';']) {
            return starts_number || !is_named && !starts_sentence && !self.is_listed(after);
        }
        let (left, right) = (self.left(), self.right());
        starts_number
            || left.contains(RELATIONS) && right.contains(RELATIONS)
            || left.trim_end().ends_with(self.letter)
            || pattern!(r"^[a-z]_\w$").is_match(before.trim()) && after.starts_with(&before.trim()[..2])
            || before.ends_with([')', ']', '⟩', '>'])
                && pattern!(r"^(?:[a-z] ?)?[(\[⟨<]").is_match(after)
                && !self.has_spaced_product()
            || !self.is_a_factor() && !pattern!(r"^d ?[a-z]\b").is_match(after)
    }

    /// Some are words only before certain sounds.
    fn may_come_here(&self, after: &str) -> bool {
        let rest = if after.is_empty() { self.next.clone().unwrap_or_default() } else { folded(after) };
        let letter = folded(self.letter);
        !self.grammar.is(&letter, "only-before")
            || self.grammar.values(&letter, "only-before").any(|sound| rest.starts_with(sound))
    }

    fn is_joining(&self) -> bool {
        self.grammar.is(self.letter, "joining")
    }

    /// Whether it is the `a` of `a y b`, and not that of `paralela a y = 2x`.
    fn is_listed(&self, after: &str) -> bool {
        after
            .split_once(' ')
            .is_some_and(|(first, rest)| self.grammar.is(first, "joining") && rest.starts_with(char::is_alphanumeric))
            || !self.is_joining() && after.starts_with(',')
    }

    /// The maths before it, as far as the last break.
    fn left(&self) -> &str {
        let line = self.before.rsplit(['\n', ';', ':']).next().unwrap_or("");
        line.rsplit(". ").next().unwrap_or("")
    }

    fn right(&self) -> &str {
        let line = self.after.split(['\n', ';', ':']).next().unwrap_or("");
        line.split(". ").next().unwrap_or("")
    }

    /// Whether the maths round it has this letter elsewhere, or parts its factors with spaces.
    fn is_a_factor(&self) -> bool {
        let has_letter = |text: &str| {
            let runs = text.split(|next: char| !next.is_ascii_alphabetic());
            let is_a_product =
                |run: &str| run.len() < 4 && Letters::of(run) != Letters::Name && run.contains(self.letter);
            // One that stands alone between spaces may be a word too.
            runs.filter(|run| is_a_product(run)).count() > text.split(' ').filter(|own| *own == self.letter).count()
                || text.contains(&format!("+ {} ", self.letter))
        };
        let follows_operand =
            self.before.trim_end().ends_with(|last: char| last.is_alphanumeric() || ")}".contains(last));
        follows_operand && (has_letter(self.left()) || has_letter(self.right()) || self.has_spaced_product())
    }

    fn has_spaced_product(&self) -> bool {
        let is_spaced = |text: &str| {
            pattern!(r"(?:\d|\b[b-df-nprstv-xz]) ([a-z])(?:$|[^a-z])").capture_all(text).iter().any(|found| {
                found[1].starts_with(char::is_lowercase)
                    && !self.grammar.is(&found[1], "also-a-letter")
                    && crate::unit_named(&found[1]).is_none()
            })
        };
        is_spaced(self.left()) || is_spaced(self.right())
    }
}
