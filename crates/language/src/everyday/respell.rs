//! Keeps what the notation would drop or refuse: currency signs, and the marks of a decimal that never ends. Each
//! becomes a character from Unicode's private area.

use std::ops::Range;

use longhand_syntax::{Source, pattern};

/// Each stand-in, and its sign.
pub(super) const CURRENCIES: [(char, &str); 3] = [('\u{e001}', "$"), ('\u{e002}', "£"), ('\u{e003}', "€")];

/// After a decimal, this plus n says that its last n digits recur.
const ENDLESS: u32 = 0xe100;
const LONGEST_PERIOD: usize = 30;

const COMMANDS: [(&str, &str); 8] = [
    ("\\$", "\u{e001}"),
    ("\\pounds", "\u{e002}"),
    ("£", "\u{e002}"),
    ("€", "\u{e003}"),
    ("\\sim", "~"),
    ("\\cap", "∩"),
    ("\\cup", "∪"),
    ("\\mid", "|"),
];

pub(super) fn source(typed: &str) -> Option<Source> {
    let mut source = Source::typed(typed).ok()?;
    (!typed.contains(|next| ('\u{e000}'..'\u{e200}').contains(&next))).then_some(())?;
    let (mut edits, mut at, has_prices) = (Vec::<(Range<usize>, String)>::new(), 0, has_prices(typed));
    while let Some(next) = typed[at..].chars().next() {
        let command = COMMANDS.iter().find(|(spelling, _)| typed[at..].starts_with(spelling));
        let edit = match command {
            Some((spelling, stand_in)) => Some((spelling.len(), (*stand_in).into())),
            None if next == '$' && has_prices => Some((1, CURRENCIES[0].0.into())),
            None if next == '.' && typed[..at].ends_with(is_digit) => endless(&typed[at + 1..]),
            None => None,
        };
        let length = edit.as_ref().map_or(next.len_utf8(), |(length, _)| *length);
        edits.extend(edit.map(|(_, new)| (at..at + length, new)));
        at += length;
    }
    source.edit(edits);
    // Later in a sentence, it is the condition of a probability.
    source.rewrite(pattern!(r"(^|\. )given that\b"), "$1if");
    source.into_notation().ok()
}

/// How many digits recur, if this character marks a decimal that never ends.
pub(super) fn period(mark: char) -> Option<u32> {
    u32::from(mark).checked_sub(ENDLESS).filter(|period| *period as usize <= LONGEST_PERIOD)
}

pub(super) fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

/// Whether the dollar signs are not LaTeX's, which come in pairs round some maths.
fn has_prices(typed: &str) -> bool {
    let pieces: Vec<&str> = typed.split('$').collect();
    let is_closed =
        |pair: &[&str]| matches!(pair, [inside, after] if !after.starts_with(is_digit) && !inside.ends_with(' '));
    !typed.contains('\\') && !pieces[1..].chunks(2).all(is_closed)
}

/// For the text after a decimal point: how much of it, with the point, is such a decimal, and its new spelling.
fn endless(text: &str) -> Option<(usize, String)> {
    let (mut digits, mut first_marked, mut last_marked, mut rest) = (String::new(), None, 0, text);
    loop {
        let openings = ["\\overline{", "\\bar{", "\\dot{", "("];
        let inside = openings.iter().find_map(|opening| rest.strip_prefix(opening));
        let run = inside.unwrap_or(rest);
        let length =
            if inside.is_some() { run.find(|next| !is_digit(next))? } else { usize::from(run.starts_with(is_digit)) };
        if length == 0 {
            break;
        }
        let after = run[length..].strip_prefix(if inside.is_some() {
            &['}', ')'][..]
        } else {
            &['\u{304}', '\u{305}', '\u{307}']
        });
        // `2.5(3)` is a product.
        if inside.is_some() && (after.is_none() || rest.starts_with('(') && !digits.is_empty()) {
            break;
        }
        if after.is_some() {
            (first_marked, last_marked) = (first_marked.or(Some(digits.len())), digits.len() + length);
        }
        digits += &run[..length];
        rest = after.unwrap_or(&run[length..]);
    }
    let dots = ["...", "…", "\\ldots", "\\dots", " ...", " …"].iter().find_map(|dots| rest.strip_prefix(dots));
    let period = match first_marked {
        Some(first) => Some(digits.len() - first).filter(|_| last_marked == digits.len())?,
        None => dots.filter(|_| !digits.is_empty()).map(|_| repeated_block(&digits))?,
    };
    let mark = char::from_u32(ENDLESS + period as u32).filter(|_| period <= LONGEST_PERIOD)?;
    Some((1 + text.len() - dots.unwrap_or(rest).len(), format!(".{digits}{mark}")))
}

/// The length of the block that the digits plainly repeat at their end, or 0. One digit twice may be chance, and
/// the last run of 0.121221222 is no block.
fn repeated_block(digits: &str) -> usize {
    let repeats = |length: &usize| {
        let times = if *length == 1 { digits.len().clamp(2, 3) } else { 2 };
        let block = &digits[digits.len() - length..];
        let start = digits.trim_end_matches(block);
        digits.ends_with(&block.repeat(times))
            && (2 * start.len() <= digits.len() || start.len() <= 4 && !start.contains(block))
    };
    (1..=LONGEST_PERIOD.min(digits.len() / 2)).find(repeats).unwrap_or(0)
}
