//! Printed maths as a region writes it: its decimal mark, its separator, its names of functions and its words.

use longhand_syntax::languages::Language;
use longhand_syntax::{Compound, Part, Sentence, Value, Word};

/// To do it twice changes nothing, since a value's LaTeX is made from that of its entries.
pub(super) fn latex(printed: &str, language: &Language) -> String {
    let is_comma_decimal = language.setting("decimal") == Some(",");
    let printed = &replaced(printed, "latex", language);
    let (mut text, mut rest, has_decimals) = (String::new(), &printed[..], has_decimals(printed));
    while let Some(next) = rest.chars().next() {
        let braced = |command: &str| rest.strip_prefix(command)?.split_once('}');
        rest = if let Some((words, after)) = braced("\\text{") {
            text += &format!(
                "\\text{{{}}}",
                worded(words, after).as_deref().or(renamed("units", words, language)).unwrap_or(words)
            );
            after
        } else if let Some((name, after)) = braced("\\operatorname{") {
            text += &format!("\\operatorname{{{}}}", function(name, language).unwrap_or(name));
            after
        } else if let Some(after) = rest.strip_prefix("{,}") {
            text += "{,}";
            after
        } else if let Some(command) = rest.strip_prefix('\\') {
            let first = command.chars().next().map_or(0, char::len_utf8);
            let (name, after) = command.split_at(letters(command).max(first));
            text += &match function(name, language) {
                // In text, where an accent is allowed. A limit's approach still goes underneath.
                Some(own) if name == "lim" => format!("\\operatorname*{{\\text{{{own}}}}}"),
                Some(own) if own != name => format!("\\operatorname{{{own}}}"),
                _ => format!("\\{name}"),
            };
            after
        } else {
            let after = &rest[next.len_utf8()..];
            match punctuation(&text, next, after, language).filter(|_| has_decimals) {
                Some(",") if next == '.' => text += "{,}",
                Some(own) => text += own,
                // Or (4,4) would look like one number.
                None if next == ',' && is_comma_decimal && !after.starts_with(['\\', ' ']) => text += ",\\ ",
                None => text.push(next),
            }
            after
        };
    }
    text
}

/// The maths of a sentence as plain text.
pub(super) fn text(part: &Part, language: &Language) -> String {
    match part {
        Part::Words(words) => words.clone(),
        Part::Maths(maths) => plain(&maths.to_string(), language),
        Part::Value(value) => match &**value {
            Value::Words(words) => words.to_string(),
            _ => words_in(value).iter().fold(plain(&value.to_string(), language), |text, words| {
                text.replacen(&plain(&words.in_english(), language), &words.to_string(), 1)
            }),
        },
    }
}

fn words_in(value: &Value) -> Vec<Sentence> {
    match value {
        Value::Words(words) => vec![words.clone()],
        Value::Compound(own) if let Compound::Joined(_, items) = &**own => items.iter().flat_map(words_in).collect(),
        _ => Vec::new(),
    }
}

fn plain(printed: &str, language: &Language) -> String {
    let (mut text, mut rest, has_decimals) = (String::new(), printed, has_decimals(printed));
    while let Some(next) = rest.chars().next() {
        let phrase = phrases().find(|phrase| rest.starts_with(phrase));
        let (own, after) = rest.split_at(phrase.map_or(letters(rest), str::len).max(next.len_utf8()));
        let local = function(own, language)
            .or(renamed("units", own, language))
            .or_else(|| punctuation(&text, next, after, language).filter(|_| has_decimals));
        text += worded(own, after).as_deref().or(local).unwrap_or(own);
        rest = after;
    }
    text
}

/// Without them, commas part a list as well as they do in English.
fn has_decimals(printed: &str) -> bool {
    printed.contains("{,}") || printed.as_bytes().windows(2).any(|pair| pair[0].is_ascii_digit() && pair[1] == b'.')
}

/// With the changes of a setting such as `old>new, old>new`.
pub(super) fn replaced(text: &str, setting: &str, language: &Language) -> String {
    language.changes(setting).fold(text.into(), |text: String, (old, new)| text.replace(old, new))
}

fn letters(text: &str) -> usize {
    text.find(|next: char| !next.is_ascii_alphabetic()).unwrap_or(text.len())
}

/// The words that the notation has.
fn phrases() -> impl Iterator<Item = &'static str> {
    [" and ", " or "].into_iter().chain(Word::ALL.map(Word::text))
}

fn worded(words: &str, after: &str) -> Option<String> {
    let phrase = phrases().find(|phrase| *phrase == words)?;
    if !phrase.starts_with(' ') {
        return Some(Sentence::from(phrase).to_string());
    }
    // A conjunction may change before the letter that follows it.
    let after = after.trim_start_matches("\\;\\allowbreak ").trim_start_matches("\\htmlClass{changed}{");
    let next = longhand_syntax::variable(if letters(after) == 1 { &after[..1] } else { "x" });
    let others = Sentence::default();
    let pair = match phrase {
        " and " => longhand_syntax::say!("{others} and {last}", others, last = next),
        _ => longhand_syntax::say!("{others} or {last}", others, last = next),
    };
    pair.parts().into_iter().find_map(|part| if let Part::Words(words) = part { Some(words) } else { None })
}

fn function(name: &str, language: &Language) -> Option<&'static str> {
    renamed("functions", name, language)
}

fn renamed(setting: &str, name: &str, language: &Language) -> Option<&'static str> {
    let mut pairs = language.settings(setting).flat_map(|list| list.split(' '));
    pairs.find_map(|pair| pair.strip_prefix(name)?.strip_prefix(':'))
}

fn punctuation(before: &str, sign: char, after: &str, language: &Language) -> Option<&'static str> {
    let is_digit = |next: char| next.is_ascii_digit();
    let is_letter = |next: char| next.is_ascii_alphabetic();
    match sign {
        '.' if before.ends_with(is_digit) && after.trim_start_matches("\\overline{").starts_with(is_digit) => {
            language.setting("decimal")
        }
        // No one could take the comma of f(x, y) for a decimal mark.
        ',' if before.ends_with(is_letter) && after.trim_start_matches(['\\', ' ']).starts_with(is_letter) => None,
        ',' => language.setting("separator"),
        _ => None,
    }
}
