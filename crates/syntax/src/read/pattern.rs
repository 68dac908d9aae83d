//! Regular expressions that cost next to nothing on a text that they cannot match. Reading tries over a hundred,
//! and most problems have the words of none.

use std::iter::Peekable;
use std::str::Chars;
use std::sync::OnceLock;

use regex_lite::{Captures, Match, Regex};

use crate::symbols::GREEK;

/// A `Pattern` that is kept from one use to the next.
macro_rules! pattern {
    ($written:expr) => {{
        static PATTERN: $crate::read::pattern::Pattern = $crate::read::pattern::Pattern::new($written);
        &PATTERN
    }};
}
pub(super) use pattern;

/// It ignores case. `@` is a variable, and `~` is the end of a word with the spaces and punctuation after it.
pub(super) struct Pattern {
    written: &'static str,
    /// Boxed, so that a pattern which is never used adds little to the download.
    prepared: OnceLock<Box<(Needs, OnceLock<Regex>)>>,
}

impl Pattern {
    pub const fn new(written: &'static str) -> Self {
        Self { written, prepared: OnceLock::new() }
    }

    /// The expression, unless the text lacks something that every match has.
    fn for_text(&self, text: &str) -> Option<&Regex> {
        let prepare = || Box::new((Needs::of_options(&mut self.written.chars().peekable()), OnceLock::new()));
        let (needs, compiled) = &**self.prepared.get_or_init(prepare);
        let regex = || compiled.get_or_init(|| compile(self.written));
        let may_match = needs.are_met(text.as_bytes());
        debug_assert!(may_match || !regex().is_match(text), "{} was passed over for {text}", self.written);
        may_match.then(regex)
    }

    pub fn is_match(&self, text: &str) -> bool {
        self.find(text).is_some()
    }

    pub fn find<'a>(&self, text: &'a str) -> Option<Match<'a>> {
        self.for_text(text)?.find(text)
    }

    pub fn captures<'a>(&self, text: &'a str) -> Option<Captures<'a>> {
        self.for_text(text)?.captures(text)
    }

    pub fn find_all<'a>(&self, text: &'a str) -> Vec<Match<'a>> {
        self.for_text(text).map_or_else(Vec::new, |regex| regex.find_iter(text).collect())
    }

    pub fn capture_all<'a>(&self, text: &'a str) -> Vec<Captures<'a>> {
        self.for_text(text).map_or_else(Vec::new, |regex| regex.captures_iter(text).collect())
    }
}

fn compile(written: &str) -> Regex {
    let greek = GREEK.map(|(name, _)| name).join("|");
    let variable = format!(r"(?:(?:{greek}|[a-z])(?:_\{{\w+\}}|(?:_\w+|\d*)\b))");
    let expanded = written.replace('@', &variable).replace('~', r"\b(?:[\s:,]|\.\s)*");
    Regex::new(&format!("(?is){expanded}")).unwrap_or_else(|_| unreachable!("the tests compile {written}"))
}

/// The fixed pieces of text that a match must hold.
enum Needs {
    Text(String),
    All(Vec<Needs>),
    Any(Vec<Needs>),
}

impl Needs {
    fn are_met(&self, text: &[u8]) -> bool {
        match self {
            Self::Text(wanted) => {
                let (wanted, first) = (wanted.as_bytes(), wanted.as_bytes()[0] | 0x20);
                text.windows(wanted.len()).any(|found| found[0] | 0x20 == first && found.eq_ignore_ascii_case(wanted))
            }
            Self::All(parts) => parts.iter().all(|part| part.are_met(text)),
            Self::Any(options) => options.iter().any(|option| option.are_met(text)),
        }
    }

    /// Reads up to the end of a group, or of the pattern.
    fn of_options(rest: &mut Peekable<Chars<'_>>) -> Self {
        let mut options = vec![Self::of_sequence(rest)];
        while rest.next() == Some('|') {
            options.push(Self::of_sequence(rest));
        }
        Self::Any(options)
    }

    fn of_sequence(rest: &mut Peekable<Chars<'_>>) -> Self {
        let (mut parts, mut run) = (Vec::new(), String::new());
        while let Some(next) = rest.next_if(|next| !"|)".contains(*next)) {
            let (mut letter, mut group) = (None, None);
            match next {
                '(' => {
                    rest.next_if_eq(&'?').and_then(|_| rest.next());
                    group = Some(Self::of_options(rest));
                }
                '[' => skip_to(']', rest),
                '\\' => match rest.next() {
                    Some('x') => skip_to('}', rest),
                    escaped => letter = escaped.filter(char::is_ascii_punctuation),
                },
                '^' | '$' | '.' | '@' | '~' => {}
                _ => letter = Some(next),
            }
            // Whatever has a count is taken to be optional, unless the count is `+`.
            let count = rest.next_if(|next| "?*+{".contains(*next));
            if count == Some('{') {
                skip_to('}', rest);
            }
            count.and_then(|_| rest.next_if_eq(&'?'));
            let is_needed = matches!(count, None | Some('+'));
            run.extend(letter.filter(|_| is_needed));
            if (letter.is_none() || count.is_some()) && !run.is_empty() {
                parts.push(Self::Text(std::mem::take(&mut run)));
            }
            parts.extend(group.filter(|_| is_needed));
        }
        parts.extend((!run.is_empty()).then_some(Self::Text(run)));
        Self::All(parts)
    }
}

fn skip_to(end: char, rest: &mut Peekable<Chars<'_>>) {
    while let Some(next) = rest.next().filter(|next| *next != end) {
        if next == '\\' {
            rest.next();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn passes_over_only_what_cannot_match() {
        for (written, text, is_tried) in [
            (r"\b(?:sum|product)s? of~(.+)", "PRODUCT of 2 and 3", true),
            (r"\b(?:sum|product)s? of~(.+)", "product: 2, 3", false),
            (r"colou?r", "color", true),
            (r"a+b", "aab", true),
            (r"(?:in )?x{0,2}[)\]|]\.", "].", true),
            (r"(?:in )?x{0,2}[)\]|]\.", "in x]", false),
            (r"\x{304}|ℂ", "\u{304}", true),
            (r"(?:±|or)+?\d", "1 + 1", false),
        ] {
            assert_eq!(Pattern::new(written).for_text(text).is_some(), is_tried, "{written} on {text}");
        }
    }
}
