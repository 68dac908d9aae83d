//! Finds how far a number, or a calculation with nothing but numbers, runs.

use longhand_syntax::{Expr, parse};

use super::respell::is_digit;
use super::units::after_word;

/// What a comma or a space between digits means.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Digits {
    /// Either may part the thousands.
    Grouped,
    /// The numbers of a list stand apart by spaces, so only a comma may.
    GroupedByCommas,
    /// Semicolons part the list, and a comma is a decimal point.
    DecimalCommas,
    Apart,
}

impl Digits {
    pub fn of(text: &str) -> Self {
        let after_commas =
            || text.match_indices(',').filter(|(at, _)| text[..*at].ends_with(is_digit)).map(|(at, _)| &text[at + 1..]);
        let numbers = text.split(' ').filter(|word| word.starts_with(is_digit)).count();
        match () {
            () if text.contains(';') && after_commas().any(|rest| ![0, 3].contains(&digit_count(rest))) => {
                Self::DecimalCommas
            }
            () if after_commas().any(|rest| rest.starts_with(' ')) || numbers < 5 && !text.contains('\n') => {
                Self::Grouped
            }
            () => Self::GroupedByCommas,
        }
    }
}

fn digit_count(text: &str) -> usize {
    text.find(|next| !is_digit(next)).unwrap_or(text.len())
}

/// The maths that starts the text, and the rest. With `is_one_number`, it stops before any operation.
pub(super) fn read(text: &str, digits: Digits, is_one_number: bool) -> Option<(Expr, &str)> {
    let (mut notation, mut rest, mut depth, mut has_operand) = (String::new(), text, 0, false);
    let mut whole: Option<(usize, &str)> = None;
    loop {
        let next = rest.trim_start_matches(' ');
        let is_spaced = next.len() < rest.len();
        let name = ["sqrt", "cbrt", "pi"].into_iter().find(|name| after_word(next, name).is_some());
        let (piece, after): (String, _) = match next.chars().next() {
            _ if let Some(found) = number(next, digits, !text[..text.len() - next.len()].ends_with([',', '/']))
                .filter(|_| !has_operand) =>
            {
                found
            }
            _ if let Some(name) = name => (format!(" {name} "), &next[name.len()..]),
            Some('(') if !has_operand || !is_spaced => ("(".into(), &next[1..]),
            Some(')') if depth > 0 => (")".into(), &next[1..]),
            Some('|') if next.starts_with("|-") && !has_operand => ("abs(".into(), &next[1..]),
            Some('|') if depth > 0 => (")".into(), &next[1..]),
            Some('%') if has_operand => ("%".into(), &next[1..]),
            Some('-') if !has_operand => ("-".into(), &next[1..]),
            _ if is_one_number && depth == 0 => break,
            // `3 -4` is a list.
            Some('-') if is_spaced && !next.starts_with("- ") && depth == 0 => break,
            Some('x') if has_operand && next[1..].trim_start().starts_with(is_digit) => ("*".into(), &next[1..]),
            Some(sign) if has_operand && "+-*/÷^".contains(sign) => (sign.into(), &next[sign.len_utf8()..]),
            _ => break,
        };
        depth += i32::from(piece.ends_with('(')) - i32::from(piece == ")");
        has_operand = piece.ends_with(|last| is_digit(last) || ")%".contains(last)) || piece == " pi ";
        (notation, rest) = (notation + &piece, after);
        if has_operand && depth == 0 {
            whole = Some((notation.len(), rest));
        }
        if notation.len() > 400 {
            return None;
        }
    }
    let (length, rest) = whole?;
    Some((parse(&notation[..length]).ok()?, rest))
}

/// Digits without their grouping, a fraction or a mixed number.
fn number(text: &str, digits: Digits, may_be_grouped: bool) -> Option<(String, &str)> {
    let (first, mut rest) = text.split_at(digit_count(text));
    let mut written = String::from(first);
    let separators: &[char] = if digits == Digits::Grouped { &[',', ' '] } else { &[','] };
    if (1..=3).contains(&first.len())
        && may_be_grouped
        && !first.starts_with('0')
        && matches!(digits, Digits::Grouped | Digits::GroupedByCommas)
    {
        let (mut grouped, mut after) = (written.clone(), rest);
        while let Some(group) = after
            .strip_prefix(separators)
            .filter(|group| digit_count(group) == 3 && (after.starts_with(',') || !group[3..].starts_with('/')))
        {
            (grouped, after) = (grouped + &group[..3], &group[3..]);
        }
        // `3,500,12` is a list.
        if !after.strip_prefix(',').is_some_and(|next| next.starts_with(is_digit)) {
            (written, rest) = (grouped, after);
        }
    }
    let points: &[char] = if digits == Digits::DecimalCommas { &['.', ','] } else { &['.'] };
    let over = |text: &'_ str| {
        let (top, bottom) = (digit_count(text), text[digit_count(text)..].strip_prefix('/').map_or(0, digit_count));
        (bottom > 0 && !text[top + 1 + bottom..].starts_with('^')).then_some(top + 1 + bottom)
    };
    let decimals = |text: &str| text.strip_prefix(points).map(digit_count).filter(|count| *count > 0);
    let length = match rest.strip_prefix(' ').filter(|next| next.starts_with(is_digit)).and_then(over) {
        _ if let Some(count) = decimals(rest) => count + 1,
        _ if first.is_empty() => return None,
        Some(length) => length + 1,
        None => over(rest).filter(|length| decimals(&rest[*length..]).is_none()).unwrap_or(0),
    };
    Some((written + &rest[..length].replace(',', "."), &rest[length..]))
}
