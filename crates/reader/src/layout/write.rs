//! Writes a row in the notation, keeping track of which ink each character came from.

use super::baseline::Level;
use super::nest::{Item, Kind};
use super::sense::{FUNCTIONS, is_operator};
use super::spell::{Choice, spell};
use super::text::{Source, Text};
use crate::glyphs::alphabet::SPECK;

/// A gap wider than this many digit heights is a space.
const SPACE: f32 = 0.36;

/// After a number and a point at the start of a line, a wider gap than this is a space. In a typewriter's font, known by
/// the room before the point, it takes the second.
const NUMBERED_GAP: [f32; 2] = [0.38, 0.7];
/// A gap that is this near to that limit is marked as a doubt.
const NUMBERED_MARGIN: f32 = 0.08;

/// An item on the line, with its scripts.
struct Term<'a> {
    item: &'a Item,
    choice: Choice,
    raised: Vec<&'a Item>,
    lowered: Vec<&'a Item>,
    /// The gap before it, in digit heights.
    gap: f32,
}

impl Term<'_> {
    fn has_scripts(&self) -> bool {
        !self.raised.is_empty() || !self.lowered.is_empty()
    }
}

/// `size` is about the height of the row's digits.
pub(super) fn write<'a>(row: impl IntoIterator<Item = &'a Item>, size: f32) -> Text {
    let row: Vec<&Item> = row.into_iter().collect();
    let spelling = spell(&row, size);
    let (size, script_size) = (spelling.baseline.size(), spelling.baseline.script_size());
    let terms = terms(&row, &spelling.choices, size);
    let mut text = Text::default();
    for (place, term) in terms.iter().enumerate() {
        let [raised, lowered] = [&term.raised, &term.lowered].map(|script| write(script.iter().copied(), script_size));
        // An exercise's number must stay apart from what follows it.
        if term.item.glyph().is_none() && term.gap > SPACE {
            text.part_from(|last| ").:".contains(last));
        }
        match &term.item.kind {
            Kind::Glyph(_) => write_symbol(&mut text, term, place.checked_sub(1).map(|before| &terms[before])),
            Kind::Fraction { top, bottom, .. } => {
                let is_followed = terms.get(place + 1).is_some_and(|next| {
                    next.choice.symbol == '÷'
                        || !(is_operator(next.choice.symbol) || ")]},.;".contains(next.choice.symbol))
                });
                write_fraction(&mut text, write(top, size), write(bottom, size), is_followed || term.has_scripts());
            }
            Kind::Root { index, inside } => {
                text.part_from(char::is_alphabetic);
                match write(index, 0.75 * script_size) {
                    index if index.is_empty() => text.push("sqrt(").append(write(inside, size)),
                    index if index.to_string() == "3" => {
                        text.push_for("cbrt", &index).push("(").append(write(inside, size))
                    }
                    index => text.push("root(").append(write(inside, size)).push(", ").append(index),
                }
                .push(")");
            }
            Kind::Approach(approach) => {
                text.push("_").append(write(approach, script_size).bracketed()).push(" ");
            }
        }
        if !lowered.is_empty() {
            text.push("_").append(lowered.as_operand());
        }
        if !raised.is_empty() {
            text.push("^").append(raised.as_operand());
        }
        if term.has_scripts() && terms.get(place + 1).is_some_and(|next| !"()[]{}|,.;/".contains(next.choice.symbol)) {
            text.part_from(char::is_alphanumeric);
        }
    }
    text.trim_end(" ");
    text
}

fn terms<'a>(row: &[&'a Item], choices: &[Choice], size: f32) -> Vec<Term<'a>> {
    let mut terms: Vec<Term<'_>> = Vec::new();
    let mut right = f32::MAX;
    for (&item, &choice) in row.iter().zip(choices).filter(|(_, choice)| choice.symbol != SPECK) {
        match (choice.level, terms.last_mut()) {
            (Level::Raised, Some(base)) => base.raised.push(item),
            (Level::Lowered, Some(base)) => base.lowered.push(item),
            _ => terms.push(Term {
                item,
                choice,
                raised: vec![],
                lowered: vec![],
                gap: (item.frame.left - right) / size,
            }),
        }
        right = item.frame.right;
    }
    terms
}

fn write_symbol(text: &mut Text, term: &Term<'_>, before: Option<&Term<'_>>) {
    let (symbol, last) = (term.choice.symbol, before.map_or(' ', |before| before.choice.symbol));
    let written = match symbol {
        '×' | '·' => "*",
        '≠' => "!=",
        '≤' => "<=",
        '≥' => ">=",
        '→' => "->",
        '′' => "'",
        '√' => "sqrt",
        '∫' => "int",
        '∞' => "inf",
        'π' => "pi",
        'θ' => "theta",
        'α' => "alpha",
        'β' => "beta",
        'λ' => "lambda",
        'μ' => "mu",
        'φ' => "phi",
        'ω' => "omega",
        _ => &symbol.to_string(),
    };
    let is_named = |symbol: char| !symbol.is_ascii() && (symbol.is_alphabetic() || "√∞∫".contains(symbol));
    let is_sign =
        "+-±".contains(symbol) && (is_operator(last) || " ([{,∫".contains(last) || text.has_just_opened_bars());
    let is_infix = is_operator(symbol) && !is_sign && !"/^".contains(symbol);
    let ends_name = FUNCTIONS.iter().any(|name| text.to_string().ends_with(name));
    // `1. 4x` and `1.4x` differ by a pixel or two in small print.
    let may_be_numbered = symbol.is_ascii_digit()
        && text.to_string().strip_suffix('.').is_some_and(|number| number.parse::<u8>().is_ok_and(|number| number > 0));
    let is_roomy = before.is_some_and(|point| point.gap > SPACE);
    let limit = NUMBERED_GAP[usize::from(is_roomy)];
    // A narrow 1 leaves room before the point in any font.
    let is_close =
        (term.gap - limit).abs() < NUMBERED_MARGIN || is_roomy && (NUMBERED_GAP[0]..limit).contains(&term.gap);
    if may_be_numbered && is_close {
        let point = text.to_string().len() - 1;
        text.doubt(|offset, _| offset == point);
    }
    let is_apart = match (last, symbol) {
        ('∫', _) => true,
        (_, '(') if before.is_some_and(Term::has_scripts) => text.to_string().contains("lim_"),
        _ if is_infix => true,
        _ if is_sign || term.choice.is_in_name || is_operator(last) => false,
        ('0'..='9', '0'..='9') => term.gap > 2.2 * SPACE,
        (_, '.' | ',' | ':' | ';' | ')' | ']' | '}' | '|') | ('(' | '[' | '{' | '|', _) => false,
        ('.', '0'..='9') if may_be_numbered => term.gap > limit,
        ('.' | ',', '0'..='9') => term.gap > 1.35 * SPACE,
        (_, '(') if ends_name => false,
        // `x2` would be read as a subscript.
        (_, '0'..='9') if last.is_alphabetic() => true,
        _ if last.is_alphabetic() && symbol.is_alphabetic() && (is_named(last) || is_named(symbol)) => true,
        // With no gap at all, the name is part of a word, as in `expression`.
        _ if ends_name => term.gap > 0.5 * SPACE,
        ('0'..='9', _) => term.gap > 1.15 * SPACE,
        _ if last.is_alphabetic() && symbol.is_alphabetic() => term.gap > 0.75 * SPACE,
        _ => term.gap > SPACE,
    };
    if is_apart {
        text.part_from(|_| true);
    }
    text.push_from(written, Source { frame: term.item.frame, is_doubtful: term.choice.is_doubtful });
    if is_infix {
        text.push(" ");
    }
}

fn write_fraction(text: &mut Text, top: Text, bottom: Text, is_followed: bool) {
    let (before, upper, lower) = (text.to_string(), top.to_string(), bottom.to_string());
    let is_whole = |number: &str| !number.is_empty() && number.chars().all(|digit| digit.is_ascii_digit());
    let number_before = before.rsplit([' ', '(', '[', '|', '-']).next().unwrap_or("");
    let is_mixed = is_whole(number_before) && is_whole(&upper) && is_whole(&lower);
    let is_derivative = (upper == "d" || upper.starts_with("d^")) && lower.starts_with('d');
    if is_mixed || is_derivative {
        text.part_from(char::is_alphanumeric);
        text.append(top).push("/").append(bottom.without_spaces()).push(" ");
        return;
    }
    // People disagree about `a ÷ b/c`.
    let is_joined =
        before.ends_with(|last: char| last.is_alphanumeric() || ")]}/^".contains(last)) || before.ends_with("÷ ");
    let mut fraction = if upper.contains([' ', '-', '/']) { top.bracketed() } else { top };
    fraction.push("/").append(bottom.as_operand());
    text.append(if is_joined || is_followed { fraction.bracketed() } else { fraction });
}
