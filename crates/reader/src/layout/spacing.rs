//! Where the text needs a space, which can change its meaning: `1. 4x` is not `1.4x`.

use super::sense::{FUNCTIONS, WORD, is_operator};
use super::text::Text;
use super::write::{SPACE, Term};
use super::{Manner, Style};

/// After a number and a point at the start of a line, a wider gap than this is a space. In a typewriter's font, known by
/// the room before the point, it takes the second.
const NUMBERED_GAP: [f32; 2] = [0.38, 0.7];
/// A gap that is this near to that limit is marked as a doubt.
const NUMBERED_MARGIN: f32 = 0.08;
/// A hyphen is closer than this to what it joins.
const HYPHEN_GAP: f32 = 0.24;

pub(super) struct Spacing {
    pub(super) before: bool,
    pub(super) after: bool,
    /// Whether the point before it could as well end an exercise's number as be a decimal point.
    pub(super) is_point_doubtful: bool,
}

/// The spaces round one term, given the text before it.
pub(super) fn spacing(text: &Text, terms: &[Term<'_>], place: usize, style: Style<'_>) -> Spacing {
    let symbol_at = |at: usize| terms.get(at).map_or(' ', |term| term.choice.symbol);
    let (term, before, written) = (&terms[place], terms.get(place.wrapping_sub(1)), text.to_string());
    let (symbol, last) = (symbol_at(place), symbol_at(place.wrapping_sub(1)));
    let is_hyphen = |at: usize| {
        let is_by_word = [at.wrapping_sub(1), at.wrapping_add(1)].into_iter().any(|side| symbol_at(side) == WORD);
        "-/".contains(symbol_at(at)) && at > 0 && is_by_word && terms[at].gap < HYPHEN_GAP
    };
    let is_named = |symbol: char| !symbol.is_ascii() && (symbol.is_alphabetic() || "√∞∫".contains(symbol));
    let is_sign =
        "+-±".contains(symbol) && (is_operator(last) || " ([{,:;$∫▭".contains(last) || text.has_just_opened_bars());
    let is_infix = is_operator(symbol) && !is_sign && !"/^".contains(symbol) && !is_hyphen(place);
    let ends_name = FUNCTIONS.iter().any(|name| written.ends_with(name));

    // Some books leave room after every decimal point, which then shows in the other numbers of the line.
    let is_roomy_decimal = |at: usize| {
        symbol_at(at - 2).is_ascii_digit()
            && symbol_at(at - 1) == '.'
            && symbol_at(at).is_ascii_digit()
            && terms[at].gap > 0.7 * term.gap
    };
    let may_be_numbered = symbol.is_ascii_digit()
        && style.manner == Manner::Print
        && written.strip_suffix('.').is_some_and(|number| number.parse::<u8>().is_ok_and(|number| number > 0))
        && (style.is_prose || !(place + 3..terms.len()).any(is_roomy_decimal));
    let is_roomy = before.is_some_and(|point| point.gap > SPACE);
    let limit = NUMBERED_GAP[usize::from(is_roomy)];
    // A narrow 1 leaves room before the point in any font.
    let is_close =
        (term.gap - limit).abs() < NUMBERED_MARGIN || is_roomy && (NUMBERED_GAP[0]..limit).contains(&term.gap);
    let digits_to_come = (place..).take_while(|&at| symbol_at(at).is_ascii_digit()).count();

    let is_apart = match (last, symbol) {
        ('∫' | 'Σ', _) => true,
        _ if is_hyphen(place) || is_hyphen(place.wrapping_sub(1)) => false,
        (_, '(') if before.is_some_and(Term::has_scripts) => ["lim_", "sum_"].iter().any(|name| written.contains(name)),
        _ if is_infix => true,
        (_, '.' | ',' | ':' | ';' | '?' | '!' | '%' | ')' | ']' | '}')
        | ('(' | '[' | '{' | '$' | '£' | '€' | '¿', _) => false,
        (WORD, '′' | '"') | ('′' | '"', WORD) => term.gap > SPACE,
        (WORD, _) | (_, WORD) => true,
        (',' | ':' | ';', _) if is_sign => true,
        _ if is_sign || term.choice.is_in_name || is_operator(last) => false,
        // Gaps say little in handwriting, so only the notation's own needs count.
        _ if style.manner == Manner::Hand && !symbol.is_alphabetic() => {
            last == ',' && digits_to_come == 0 || last.is_alphabetic() && symbol.is_ascii_digit()
        }
        ('0'..='9', '0'..='9') => term.gap > 2.2 * SPACE,
        (_, '|') | ('|', _) => false,
        ('.', '0'..='9') if may_be_numbered => term.gap > limit,
        ('.', '0'..='9') => term.gap > if style.is_prose { 1.2 * SPACE } else { 2.5 * SPACE },
        (',', '0'..='9') => term.gap > if digits_to_come == 3 { 1.1 * SPACE } else { 0.75 * SPACE },
        (',' | ';', _) => true,
        (_, '(') if ends_name => false,
        // `x2` would be read as a subscript.
        (_, '0'..='9') if last.is_alphabetic() => true,
        _ if last.is_alphabetic() && symbol.is_alphabetic() && (is_named(last) || is_named(symbol)) => true,
        _ if ends_name => style.manner == Manner::Hand || term.gap > 0.5 * SPACE || !style.is_prose,
        _ if style.manner == Manner::Hand => false,
        ('0'..='9', _) => term.gap > if style.is_prose { SPACE } else { 1.15 * SPACE },
        _ if last.is_alphabetic() && symbol.is_alphabetic() => term.gap > 0.75 * SPACE,
        _ => term.gap > SPACE,
    };
    Spacing { before: is_apart, after: is_infix, is_point_doubtful: may_be_numbered && is_close }
}
