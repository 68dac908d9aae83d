//! Numbers as a story prints them: `$1,250.50`, `2 1/2`, `35%`, "forty-seven", "two and a half", "twice".

use longhand_algebra::normal::rational_value;
use longhand_language::number_named;
use longhand_syntax::{Expr, Rational, Unit, decimal, fraction, integer, parse, pattern};

use super::token::Amount;

const SCALES: [(&str, i64); 5] = [
    ("dozen", 12),
    ("thousand", 1000),
    ("million", 1_000_000),
    ("billion", 1_000_000_000),
    ("trillion", 1_000_000_000_000),
];
const MOST_DIGITS: usize = 24;

/// The number that starts the text, which is in lower case, and its length in bytes.
pub fn read(text: &str, counts_coins: bool) -> Option<(Amount, usize)> {
    if let Some(owed) = text.strip_prefix(['-', '−']).filter(|own| {
        own.starts_with(['$', '£', '€']) || text.starts_with('−') && own.starts_with(|next: char| next.is_ascii_digit())
    }) {
        let (amount, length) = read(owed, counts_coins)?;
        let negated =
            Amount { written: longhand_syntax::negative(&amount.written), value: -amount.value.clone(), ..amount };
        return Some((negated, length + text.len() - owed.len()));
    }
    let sign = text.chars().next().filter(|sign| "$£€".contains(*sign));
    let rest = sign.map_or(text, |sign| text[sign.len_utf8()..].trim_start_matches(' '));
    let in_digits = digits(rest);
    let is_spelled = in_digits.is_none();
    let (mut written, length) = in_digits.or_else(|| spelled(rest, counts_coins))?;
    let mut rest = &rest[length..];
    if let Some((size, after)) = SCALES.iter().find_map(|(name, size)| Some((*size, after_word(rest, name)?))) {
        (written, rest) = (decimal(&(rational_value(&written)? * Rational::from(size)))?, after);
    }
    let percent = ["%", "percent", "per cent"].iter().find_map(|sign| after_word(rest, sign));
    let unit = sign.and_then(|sign| Unit::named(&sign.to_string())).unwrap_or_default();
    let amount = Amount { value: rational_value(&written)?, written, unit, is_percent: percent.is_some(), is_spelled };
    Some((amount, text.len() - percent.unwrap_or(rest).len()))
}

fn after_word<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    text.trim_start_matches(' ').strip_prefix(word).filter(|rest| !rest.starts_with(char::is_alphabetic))
}

fn digits(text: &str) -> Option<(Expr, usize)> {
    text.starts_with(|first: char| first.is_ascii_digit() || ".-½¼¾⅓⅔".contains(first)).then_some(())?;
    let start = &text[..text.floor_char_boundary(4 * MOST_DIGITS)];
    let found =
        pattern!(r"^-?(?:\d* ?[½¼¾⅓⅔]|(?:\d+ )?\d+/\d+|(?:\d+(?:,\d\d\d)*(?:\.\d+)?|\.\d+))").captures(start)?;
    let mut number = found.get(0)?.as_str();
    // In a list such as 12,3456 the comma parts two numbers.
    if start[number.len()..].starts_with(|next: char| next.is_ascii_digit()) {
        number = number.split(',').next()?;
    }
    let plain = number.replace(',', "");
    let plain = plain.strip_suffix(".00").unwrap_or(&plain);
    Some((parse(plain).ok().filter(|_| plain.len() <= MOST_DIGITS)?, number.len()))
}

fn spelled(text: &str, counts_coins: bool) -> Option<(Expr, usize)> {
    const MOST_WORDS: usize = 14;
    let is_gap = |next: char| !next.is_ascii_alphabetic();
    let mut ends: Vec<usize> = text.match_indices(is_gap).map(|(at, _)| at).take(MOST_WORDS).collect();
    ends.extend((ends.len() < MOST_WORDS).then_some(text.len()));
    let first = &text[..ends[0]];
    let of_something = |end: usize| {
        ["of", "as", "the", "a", "an", "times"].iter().any(|next| after_word(&text[end..], next).is_some())
    };
    match first {
        "half" => return Some((fraction(1, 2), first.len())),
        "dozen" => return Some((integer(12), first.len())),
        "a" => {
            let second = text.get(2..*ends.get(1)?)?;
            let one = number_named(&format!("one {second}")).filter(|_| second != "one");
            let is_part = one.as_ref().and_then(rational_value).is_some_and(|value| !value.is_integer());
            return match second {
                "dozen" => Some((integer(1), 1)),
                _ if is_part && second != "half" && !of_something(ends[1]) => None,
                _ if is_part => Some((one?, ends[1])),
                _ => spelled(&text[2..], counts_coins).filter(|_| one.is_some()).map(|(own, length)| (own, length + 2)),
            };
        }
        "negative" => {}
        _ => _ = number_named(first)?,
    }
    ends.into_iter().rev().find_map(|end| {
        let (words, number) = (&text[..end], number_named(&text[..end])?);
        let last = words.rsplit([' ', '-']).next()?;
        // "Two third graders" and "seven quarters" are whole numbers, and "two and three-fourths" may be a list.
        let is_meant = rational_value(&number)?.is_integer()
            || words.contains(" and a ")
            || words.contains(" point ")
            || !(counts_coins && last.starts_with("quarter"))
                && (words.ends_with(&format!("-{last}")) || of_something(end));
        (is_meant && !words.ends_with([' ', '-', ','])).then_some((number, end))
    })
}
