//! Numbers in words: "twenty-five", "one hundred and five", "two-fifths", "three and a half".

use crate::phrasebook::BOOK;
use crate::tokens::{Sort, Token};

/// The number that starts the tokens, in the notation, and how many tokens it takes.
pub(crate) fn spelled(tokens: &[Token]) -> Option<(String, usize)> {
    if let Some(bottom) =
        number(tokens, 0, "fraction").filter(|_| tokens.get(1).is_some_and(|next| next.spelling == "of"))
    {
        return Some((format!("(1/{bottom})"), 1));
    }
    let (whole, length) = whole(tokens)?;
    if let Some(bottom) = number(tokens, length, "fraction") {
        return Some((format!("({whole}/{bottom})"), length + 1));
    }
    let link = tokens.get(length).map_or("", |token| &token.spelling);
    let rest = tokens.get(length + 1..).unwrap_or_default();
    let (top, top_length) = self::whole(rest).unwrap_or((1, 0));
    let digits: Vec<u64> =
        (0..rest.len()).map_while(|at| number(rest, at, "cardinal").filter(|digit| *digit < 10)).collect();
    Some(match number(rest, top_length, "fraction") {
        // With its own numerator it could be the next item of a list: "the sum of two and three-fourths".
        Some(bottom) if link == "and" && top_length == 0 => (format!("({whole} {top}/{bottom})"), length + 2),
        _ if BOOK.is(link, "decimal-point") && !digits.is_empty() => {
            (digits.iter().fold(format!("{whole}."), |text, digit| format!("{text}{digit}")), length + 1 + digits.len())
        }
        _ => (whole.to_string(), length),
    })
}

pub(crate) fn whole(tokens: &[Token]) -> Option<(u64, usize)> {
    // What may still be added to the group: after "twenty" only units, after "five" nothing.
    let (mut total, mut group, mut room, mut length, mut last_scale) = (0, 0, 100, 0, u64::MAX);
    loop {
        let is_linked = room == 100 && length > 0 && tokens.get(length).is_some_and(|token| token.spelling == "and");
        let at = length + usize::from(is_linked);
        match (number(tokens, at, "cardinal"), number(tokens, length, "scale")) {
            (Some(value), _) if value < room => (group, room) = (group + value, if value >= 20 { 10 } else { 0 }),
            (_, Some(100)) if group < 100 => (group, room) = (group.max(1) * 100, 100),
            (_, Some(scale)) if scale > 100 && scale < last_scale => {
                (total, group, room, last_scale) = (total + group.max(1) * scale, 0, 100, scale)
            }
            _ => return (length > 0).then_some((total + group, length)),
        }
        length = at + 1;
    }
}

fn number(tokens: &[Token], at: usize, class: &str) -> Option<u64> {
    BOOK.number(&tokens.get(at).filter(|token| token.sort == Sort::Word)?.spelling, class)
}
