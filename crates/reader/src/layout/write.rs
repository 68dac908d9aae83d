//! Writes a row in the notation, keeping track of which ink each character came from.

use super::Style;
use super::baseline::Level;
use super::item::{Item, Kind, Row};
use super::sense::{WORD, is_operator};
use super::spacing::{Spacing, spacing};
use super::spell::{Choice, spell};
use super::text::{Source, Text};
use crate::alphabet::{SPECK, letters_of};

/// A gap wider than this many digit heights is a space.
pub(super) const SPACE: f32 = 0.36;

/// An item on the line, with its scripts.
pub(super) struct Term<'a> {
    pub(super) item: &'a Item,
    pub(super) choice: Choice,
    raised: Vec<&'a Item>,
    lowered: Vec<&'a Item>,
    /// The gap before it, in digit heights.
    pub(super) gap: f32,
}

impl Term<'_> {
    pub(super) fn has_scripts(&self) -> bool {
        !self.raised.is_empty() || !self.lowered.is_empty()
    }
}

/// `size` is about the height of the row's digits.
pub(super) fn write<'a>(row: impl IntoIterator<Item = &'a Item>, size: f32, style: Style<'_>) -> Text {
    let row: Vec<&Item> = row.into_iter().collect();
    let style = Style { is_prose: row.iter().any(|item| item.word().is_some()), ..style };
    let spelling = spell(&row, size, style);
    let (size, script_size) = (spelling.baseline.size(), spelling.baseline.script_size());
    let terms = terms(&row, &spelling.choices, size);
    let mut text = Text::default();
    text.cost = spelling.cost + row.iter().map(|item| item.cost).sum::<f32>();
    let part = |row: &Row, size: f32| write(row, size, style);
    for (place, term) in terms.iter().enumerate() {
        let [raised, lowered] = [&term.raised, &term.lowered].map(|script| {
            // The spelling of the row has paid for its scripts' own symbols already.
            let mut text = write(script.iter().copied(), script_size, style);
            text.cost *= f32::from(script.iter().any(|item| item.glyph().is_none()));
            text
        });
        // An exercise's number must stay apart from what follows it.
        if term.item.glyph().is_none() && term.gap > SPACE {
            text.part_from(|last| ").:,".contains(last));
        }
        if term.item.glyph().is_none()
            && term.item.word().is_none()
            && place > 0
            && terms[place - 1].choice.symbol == WORD
        {
            text.part_from(|_| true);
        }
        match &term.item.kind {
            Kind::Glyph(_) | Kind::Word(_) => write_symbol(&mut text, &terms, place, style),
            Kind::Fraction { top, bottom, .. } => {
                let is_followed = terms.get(place + 1).is_some_and(|next| {
                    next.choice.symbol == '÷'
                        || !(is_operator(next.choice.symbol) || ")]},.;?▭".contains(next.choice.symbol))
                });
                write_fraction(&mut text, part(top, size), part(bottom, size), is_followed || term.has_scripts());
            }
            Kind::Root { index, inside } => {
                text.part_from(char::is_alphabetic);
                match part(index, 0.75 * script_size) {
                    index if index.is_empty() => text.push("sqrt(").append(part(inside, size)),
                    index if index.to_string() == "3" => {
                        text.push_for("cbrt", &index).push("(").append(part(inside, size))
                    }
                    index => text.push("root(").append(part(inside, size)).push(", ").append(index),
                }
                .push(")");
            }
            Kind::Approach(approach) => {
                text.push("_").append(part(approach, script_size).bracketed()).push(" ");
            }
            Kind::Sum { lower, upper } => {
                text.part_from(char::is_alphanumeric);
                text.push("sum_").append(part(lower, script_size).bracketed());
                if !upper.is_empty() {
                    text.push("^").append(part(upper, script_size).bracketed());
                }
                text.push(" ");
            }
            Kind::Matrix { cells, bar_before, is_determinant } => {
                text.part_from(char::is_alphabetic);
                text.push(if *is_determinant { "det([" } else { "[" });
                for (number, row) in cells.iter().enumerate() {
                    let (left, right) = row.split_at(bar_before.unwrap_or(row.len()).min(row.len()));
                    let [left, right] =
                        [left, right].map(|side| Vec::from_iter(side.iter().map(|cell| part(cell, size))));
                    text.push(if number > 0 { ", [" } else { "[" }).append_all(left, ", ");
                    text.push(if right.is_empty() { "" } else { " | " }).append_all(right, ", ").push("]");
                }
                text.push(if *is_determinant { "])" } else { "]" });
            }
            Kind::Braced { rows, is_piecewise } => {
                let rows = rows.iter().map(|row| {
                    let mut text = if *is_piecewise { write_piece(row, size, style) } else { part(row, size) };
                    text.trim_end(" ,;.");
                    text
                });
                let [open, close] = if *is_piecewise { ["{", "}"] } else { ["", ""] };
                text.part_from(|_| true);
                text.push(open).append_all(rows, "; ").push(close);
            }
            Kind::Table(cells) => {
                write_table(
                    &mut text,
                    cells.iter().map(|row| row.iter().map(|cell| part(cell, size)).collect()).collect(),
                );
            }
        }
        if !lowered.is_empty() {
            text.push("_").append(lowered.as_operand());
        }
        if !raised.is_empty() {
            text.push("^").append(raised.as_operand());
        }
        if term.has_scripts() && terms.get(place + 1).is_some_and(|next| !"()[]{}|,.;:?/".contains(next.choice.symbol))
        {
            text.part_from(char::is_alphanumeric);
        }
    }
    text.trim_end(" ");
    text
}

/// One piece of a function. Where only a gap parts its value from its condition, a comma does.
fn write_piece(row: &[Item], size: f32, style: Style<'_>) -> Text {
    let gap = |at: usize| row[at].frame.left - row[at - 1].frame.right;
    let widest = (1..row.len()).max_by(|&a, &b| gap(a).total_cmp(&gap(b)));
    let Some((value, condition)) =
        widest.filter(|_| row.iter().all(|item| item.word().is_none())).map(|at| row.split_at(at))
    else {
        return write(row, size, style);
    };
    let mut text = write(value, size, style);
    text.trim_end(" ,;");
    text.push(", ").append(write(condition, size, style));
    text
}

/// A table as named lists, such as `x: 1, 2; y: 3, 4`, whether its headings are along the top or down the side.
fn write_table(text: &mut Text, mut lists: Vec<Vec<Text>>) {
    let is_heading = |cell: &Text| cell.to_string().contains(char::is_alphabetic);
    if lists[0].iter().all(is_heading) && !lists.iter().all(|row| is_heading(&row[0])) {
        lists = (0..lists[0].len()).map(|column| lists.iter().map(|row| row[column].clone()).collect()).collect();
    }
    let has_headings = lists.iter().all(|list| is_heading(&list[0]));
    let list = |mut cells: Vec<Text>| {
        let mut text = Text::default();
        if has_headings {
            text.append(cells.remove(0)).push(": ");
        }
        text.append_all(cells, ", ");
        text
    };
    text.append_all(lists.into_iter().map(list), if has_headings { "; " } else { ", " });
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

/// How the notation writes a symbol.
fn spelled(symbol: char) -> String {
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
        'Σ' => "sum",
        _ => letters_of(symbol).unwrap_or(""),
    };
    if written.is_empty() { symbol.into() } else { written.into() }
}

fn write_symbol(text: &mut Text, terms: &[Term<'_>], place: usize, style: Style<'_>) {
    let (term, Spacing { before, after, is_point_doubtful }) = (&terms[place], spacing(text, terms, place, style));
    if is_point_doubtful {
        let point = text.to_string().chars().count() - 1;
        text.doubt(|offset, _| offset == point);
    }
    if before {
        text.part_from(|_| true);
    }
    let word = term.item.word();
    let is_doubtful = term.choice.is_doubtful || word.is_some_and(|word| word.is_doubtful);
    let written = word.map_or_else(|| spelled(term.choice.symbol), |word| word.text.clone());
    text.push_from(&written, Source { frame: term.item.frame, is_doubtful });
    text.push(if after { " " } else { "" });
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
