//! Which runs of letters are words, and which are maths. `at`, `by` and `a` can be either.

use std::ops::Range;

use longhand_syntax::Letters;

use crate::phrasebook::BOOK;

pub(crate) struct Word {
    /// With any hyphen or full stop that belongs to it.
    pub bytes: Range<usize>,
    /// In lower case.
    pub spelling: String,
}

const SIGNS: &str = "+-*/^=<>÷±_";

pub(crate) fn find(text: &str) -> Vec<Word> {
    let (mut words, mut at, mut has_maths) = (Vec::<Word>::new(), 0, false);
    let has_digits = text.contains(|next: char| next.is_ascii_digit());
    while let Some(start) = text[at..].find(char::is_alphabetic).map(|offset| at + offset) {
        let previous = words.last().filter(|last| text[last.bytes.end..start].trim().is_empty());
        let run = leading_run(&text[start..]);
        let place = Place {
            before: &text[words.last().map_or(0, |last| last.bytes.end)..start],
            after: &text[start + run.len()..],
            previous: previous.map(|word| &*word.spelling),
            is_hyphenated: previous.is_some_and(|word| text[..word.bytes.end].ends_with('-')),
            has_other_maths: has_maths || has_digits,
        };
        at = start + run.len();
        if let Some(word) = ordinal(text, start..at).or_else(|| abbreviation(text, start)) {
            at = word.bytes.end;
            words.push(word);
        } else if place.holds_word(run) {
            at += usize::from(place.starts_compound(run) || place.after.starts_with('\''));
            words.push(Word { bytes: start..at, spelling: run.to_ascii_lowercase() });
        } else {
            has_maths = true;
        }
    }
    words
}

/// With the apostrophes of "what's" and "l'Hôpital's", but not the prime of `f'x`.
fn leading_run(text: &str) -> &str {
    let letters = &text[..text.find(|next: char| !next.is_alphabetic()).unwrap_or(text.len())];
    let whole = text[..text.find(|next: char| !next.is_alphabetic() && next != '\'').unwrap_or(text.len())]
        .trim_end_matches('\'');
    if whole.len() > letters.len() && (Letters::of(letters) == Letters::Word || BOOK.knows(&whole.to_ascii_lowercase()))
    {
        whole
    } else {
        letters
    }
}

/// `2nd`, before a word.
fn ordinal(text: &str, ending: Range<usize>) -> Option<Word> {
    let start = text[..ending.start].trim_end_matches(|last: char| last.is_ascii_digit()).len();
    let spelling = text[start..ending.end].to_ascii_lowercase();
    // In "8th derivative" the ending is no product, even if no phrase has that ordinal.
    let is_ordinal = |next: String| {
        BOOK.knows(&spelling)
            || text[ending.clone()] == *"th" && Letters::of(&next) == Letters::Word && !BOOK.is(&next, "after-letter")
    };
    (start < ending.start && next_word(&text[ending.end..]).is_some_and(is_ordinal))
        .then_some(Word { bytes: start..ending.end, spelling })
}

/// `d.p.`, `s. f.`, `H.C.F`.
fn abbreviation(text: &str, start: usize) -> Option<Word> {
    let (mut spelling, mut end, mut rest) = (String::new(), start, &text[start..]);
    while let [letter, after @ ..] = rest.as_bytes()
        && letter.is_ascii_alphabetic()
        && !after.first().is_some_and(u8::is_ascii_alphanumeric)
    {
        spelling.push(char::from(letter.to_ascii_lowercase()));
        end = text.len() - after.len();
        let Some(after_stop) = rest[1..].strip_prefix('.').filter(|_| spelling.len() < 4) else { break };
        end += 1;
        if BOOK.is(&spelling, "abbreviation") {
            break;
        }
        rest = after_stop.strip_prefix(' ').unwrap_or(after_stop);
    }
    BOOK.is(&spelling, "abbreviation").then_some(Word { bytes: start..end, spelling })
}

/// The word that starts the text, if it is plainly one.
fn next_word(text: &str) -> Option<String> {
    let run = leading_run(text.trim_start_matches([' ', '\t']));
    let (spelling, letters) = (run.to_ascii_lowercase(), Letters::of(run));
    (run.len() > 1 && (letters == Letters::Word || BOOK.knows(&spelling))).then_some(spelling)
}

/// What stands round a run of letters.
struct Place<'a> {
    /// Back to the last word.
    before: &'a str,
    after: &'a str,
    /// The word straight before it.
    previous: Option<&'a str>,
    is_hyphenated: bool,
    has_other_maths: bool,
}

impl Place<'_> {
    fn holds_word(&self, run: &str) -> bool {
        let spelling = run.to_ascii_lowercase();
        let is_known = BOOK.knows(&spelling);
        match Letters::of(run) {
            _ if self.before.ends_with('_') && !self.before.ends_with("__") => false,
            _ if BOOK.is(&spelling, "never-a-word") => false,
            _ if self.is_hyphenated || self.starts_compound(run) => true,
            _ if run.chars().count() == 1 => is_known && self.holds_article(run),
            Letters::Name => is_known && self.holds_noun(&spelling),
            _ if is_known && run.len() == 2 => self.holds_short_word(&spelling),
            Letters::Word => run.len() > 2 || self.is_apart(),
            _ if is_known => {
                run.len() > 3
                    || !self.after.starts_with(['^', '_']) && !self.before.ends_with(|last: char| last.is_ascii_digit())
            }
            _ if self.holds_slip(run, &spelling) => true,
            letters => {
                let is_a_name = run.len() > 2
                    && run.starts_with(char::is_uppercase)
                    && run[1..].chars().all(char::is_lowercase)
                    && spelling.contains(['a', 'e', 'i', 'o', 'u']);
                let stands_in_prose = self.before.trim().chars().last().is_none_or(|last| ".,;:?".contains(last))
                    && self.after.starts_with(' ');
                // Nobody writes a number after the letters of a product.
                let leads_to_number = run.len() > 2
                    && self.previous.is_some()
                    && self.after.trim_start().starts_with(|next: char| next.is_ascii_digit());
                (letters == Letters::Doubtful || is_a_name || leads_to_number)
                    && stands_in_prose
                    && !self.precedes_sign()
                    && !self.after.starts_with(" -")
                    && self.has_other_maths
            }
        }
    }

    /// Letters that stand where a word could, and are one slip away from a word: "expnd", "factr", "fnd".
    fn holds_slip(&self, run: &str, spelling: &str) -> bool {
        let next = self.after.trim_start_matches([' ', '\t', ':']);
        let has_maths_next = next.starts_with(|first: char| first.is_alphanumeric() || "([|".contains(first))
            || next.starts_with('-') && !next.starts_with("- ");
        let is_spaced = self.after.starts_with([' ', '\t', ':', '\n']);
        let stands_apart =
            (self.before.is_empty() || self.before.ends_with([' ', '\t', '\n', '.', ':'])) && !self.follows_sign();
        let ends_sentence = next.trim_matches(['.', '?', '\n']).is_empty() && !self.before.trim().is_empty();
        let is_placed =
            stands_apart && (has_maths_next && (is_spaced || run.len() > 3) || ends_sentence && run.len() > 3);
        // `sinx` and `logA` are a name and its argument.
        let (name, last) = run.split_at(run.char_indices().last().map_or(0, |(at, _)| at));
        let is_a_call = || {
            Letters::of(name) == Letters::Name
                && !["mu", "nu"].contains(&name)
                && (last.starts_with(char::is_uppercase) || "xyt".contains(last) && name != "lim")
        };
        let is_near = |word: &&str| word.len() > 2 && Letters::is_slip(spelling, word);
        run.len() > 2 && run.is_ascii() && is_placed && !is_a_call() && BOOK.words().any(|word| is_near(&word))
    }

    /// "two-fifths", "x-values", "step-by-step".
    fn starts_compound(&self, run: &str) -> bool {
        let Some(second) = self.after.strip_prefix('-').filter(|rest| !rest.starts_with(' ')).and_then(next_word)
        else {
            return false;
        };
        let is_wordy = run.len() > 2
            && (Letters::of(run) == Letters::Word
                || BOOK.knows(&run.to_ascii_lowercase()) && Letters::of(run) != Letters::Name);
        Letters::of(&second) != Letters::Name
            && (is_wordy || second.len() > 3 && !self.follows_sign() && !BOOK.is_in_a_term(&second))
    }

    /// "a" and "I".
    fn holds_article(&self, run: &str) -> bool {
        let is_named = self.previous.is_some_and(|word| BOOK.is(word, "before-letter"));
        let next = next_word(self.after).filter(|next| !BOOK.is(next, "after-letter"));
        let is_apart = self.before.is_empty() || self.before.ends_with([' ', '\t', '\n', '(', '.', ':', ',']);
        let is_before_word = next.is_some_and(|next| {
            Letters::of(&next) != Letters::Name
                || self
                    .after
                    .trim_start()
                    .get(next.len()..)
                    .is_some_and(|rest| next_word(rest).is_some() || rest.starts_with(['.', '?']))
        });
        BOOK.is(&run.to_ascii_lowercase(), "article") && is_before_word && is_apart && !is_named && !self.follows_sign()
            || BOOK.is(&run.to_ascii_lowercase(), "article") && self.previous.is_some() && self.after.starts_with(" %")
    }

    /// "root", "degree", "log": a name of the notation that is also a word.
    fn holds_noun(&self, spelling: &str) -> bool {
        let next = self.after.trim_start_matches(' ');
        let follows_operand = self.before.trim_end().ends_with(|last: char| last.is_alphanumeric() || last == ')');
        match spelling {
            _ if self.previous.is_some_and(|word| BOOK.is(word, "before-noun")) => true,
            _ if BOOK.is(spelling, "unit") => !follows_operand,
            _ if BOOK.is(spelling, "needs-bracket") => {
                !next.starts_with(['(', '_', '{']) || next.contains(") and (") && !next.contains(',')
            }
            // `lim 1/x as x -> 0` has its arrow in a clause of its own.
            "lim" => next
                .split("->")
                .next()
                .is_some_and(|head| format!(" {head}").split(' ').any(|word| BOOK.is(word, "before-approach"))),
            _ => {
                next.is_empty() && self.previous.is_some()
                    || next.starts_with([':', ',', '?'])
                    || next.starts_with(". ")
                    || next == "."
                    || next_word(next)
                        .is_some_and(|word| Letters::of(&word) != Letters::Name && !BOOK.is(&word, "product"))
                    || spelling == "factorial" && follows_operand
                    // "Evaluate the factorial 4!" names the sign, and does not ask for it twice.
                    || spelling == "factorial" && self.previous.is_some() && self.after.starts_with(' ') && next.contains('!')
            }
        }
    }

    fn holds_short_word(&self, spelling: &str) -> bool {
        if BOOK.is(spelling, "abbreviation") {
            let number = self.before.trim();
            return !number.is_empty() && number.bytes().all(|byte| byte.is_ascii_digit()) && !self.precedes_sign()
                || self.previous.is_some();
        }
        if !self.is_apart() && spelling != "or" {
            return false;
        }
        let follows_participle = self.previous.is_some_and(|word| word.ends_with("ed"));
        let starts_difference = self.before.trim().is_empty() && self.after.starts_with(" - ") && !follows_participle;
        // The sign of `x -> 0+` ends its maths.
        let ends_side = self.before.contains("->") && self.before.ends_with(' ');
        !(BOOK.is(spelling, "product")
            && (self.follows_sign() && !ends_side
                || self.precedes_sign()
                || starts_difference
                || self.after.trim_end_matches('.').is_empty()))
    }

    fn is_apart(&self) -> bool {
        let is_open = self.before.is_empty() || self.before.ends_with([' ', '\t', '\n', ',', ':', ';', '.', '"']);
        let opens_aside = self.before.ends_with(['(', '[']) && self.after.starts_with(' ');
        let ends_aside = is_open && self.after.starts_with([')', ']']) && !self.follows_sign();
        (is_open || opens_aside)
            && (self.after.is_empty() || self.after.starts_with([' ', '\t', '\n', ',', ':', ';', '.', '?']))
            || ends_aside
    }

    fn follows_sign(&self) -> bool {
        self.before.trim_end_matches(' ').ends_with(|last: char| SIGNS.contains(last))
    }

    fn precedes_sign(&self) -> bool {
        self.after.trim_start_matches(' ').starts_with(|next: char| next != '-' && SIGNS.contains(next))
    }
}
