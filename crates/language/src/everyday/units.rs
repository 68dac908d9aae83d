//! Units as they are written: `cm`, `square feet`, `km/h`, `miles per hour`.

use longhand_syntax::Unit;

use super::respell::CURRENCIES;

/// On each line, a symbol and then its other spellings. `_` is a space, and a plural in s needs no entry.
const NAMES: &str = include_str!("../../english/everyday/units.txt");

const PREFIXES: [(&str, i32); 6] = [("square ", 2), ("sq. ", 2), ("sq ", 2), ("cubic ", 3), ("cu. ", 3), ("cu ", 3)];
const SUFFIXES: [(&str, i32); 6] = [("^2", 2), ("^3", 3), ("^{2}", 2), ("^{3}", 3), (" squared", 2), (" cubed", 3)];
const SPEEDS: [(&str, &str); 3] = [("mph", "mi"), ("kph", "km"), ("kmph", "km")];

/// The unit that starts the text, which is in lower case, and the rest of the text.
pub(super) fn read(text: &str, has_sterling: bool) -> Option<(Unit, &str)> {
    let speed = SPEEDS.iter().find_map(|(name, length)| Some((*length, after_word(text, name)?)));
    if let Some((length, rest)) = speed {
        return Some((Unit::named(length)?.per(&Unit::named("h")?), rest));
    }
    let (unit, rest) = power(text, has_sterling)?;
    Some(per(rest).map_or((unit.clone(), rest), |(below, rest)| (unit.per(&below), rest)))
}

/// The `h` of `/h`, `per hour` and `an hour`.
pub(super) fn per(text: &str) -> Option<(Unit, &str)> {
    ["/", " / ", " per ", " an "].iter().find_map(|link| power(text.strip_prefix(link)?, false))
}

fn power(text: &str, has_sterling: bool) -> Option<(Unit, &str)> {
    let listed = |list: [(&str, i32); 6], text| {
        list.iter().find_map(|(own, power)| Some((*power, str::strip_prefix(text, own)?)))
    };
    let (before, text) = listed(PREFIXES, text).unwrap_or((1, text));
    let (symbol, rest) = name(text)?;
    let symbol = if has_sterling && text.starts_with("pound") { "£" } else { symbol };
    // The full stop of "in." ends no sentence if more follows in the same one.
    let is_short = text.len() - rest.len() < 4 && ["in", "ft", "yd", "mi", "oz", "lb"].contains(&symbol);
    let goes_on = |after: &&str| {
        [" by", " and", " to", " in", " x", " *", " +", ",", "^", " long", " wide"]
            .iter()
            .any(|next| after.starts_with(next))
    };
    let rest = rest.strip_prefix('.').filter(|after| is_short && goes_on(after)).unwrap_or(rest);
    // `cm2` has lost its raised digit.
    let flattened = || {
        [("2", 2), ("3", 3)].iter().find_map(|(digit, power)| {
            Some((
                *power,
                rest.strip_prefix(digit)
                    .filter(|after| symbol.ends_with('m') && !after.starts_with(char::is_alphanumeric))?,
            ))
        })
    };
    let (after, rest) = listed(SUFFIXES, rest).or_else(flattened).unwrap_or((1, rest));
    Some((Unit::named(&symbol.replace('_', " "))?.pow(before.max(after)), rest))
}

/// The longest spelling that fits.
fn name(text: &str) -> Option<(&'static str, &str)> {
    if let Some(found) = CURRENCIES.iter().find_map(|(stand_in, sign)| Some((*sign, text.strip_prefix(*stand_in)?))) {
        return Some(found);
    }
    let first = text.chars().next()?;
    let spellings = NAMES.lines().flat_map(|line| line.split(' ').map(|spelling| (line.split(' ').next(), spelling)));
    let fits = spellings.filter(|(_, spelling)| spelling.starts_with([first, first.to_ascii_uppercase()])).filter_map(
        |(symbol, spelling)| {
            let spelling = spelling.to_ascii_lowercase().replace('_', " ");
            let plural = || after_word(text, &format!("{spelling}s")).filter(|_| spelling.len() > 1);
            Some((symbol?, after_word(text, &spelling).or_else(plural)?))
        },
    );
    fits.min_by_key(|(_, rest)| rest.len())
}

pub(super) fn after_word<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    text.strip_prefix(word).filter(|rest| !rest.starts_with(char::is_alphabetic))
}
