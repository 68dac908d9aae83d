//! Other spellings of the notation's symbols and numbers, rewritten as the plain ones.

mod commas;
mod cross;
mod latex;
mod unicode;

use super::SyntaxError;
use super::source::{Source, pattern};
use crate::Doubt;

/// What was typed, with LaTeX, Unicode and programmers' signs turned into the notation, and single spaces.
pub(super) fn symbols(typed: &str) -> Result<Source, SyntaxError> {
    let mut source = Source::typed(typed)?;
    if typed.contains(['\\', '$']) {
        source = latex::translate(&source)?;
    }
    source = unicode::translate(&source);
    part_equations_at_wide_gaps(&mut source);
    source.rewrite(pattern!(r"[ \t]*\n\s*"), "\n");
    source.rewrite(pattern!(r"[ \t]{2,}|\t"), " ");
    source.rewrite_with(pattern!(r"\*\*|=/=|==|=<|<>|\+/-|-->|&&?|\{,\}"), |found| {
        Some(match &found[0] {
            "**" => "^",
            "=/=" | "<>" => "!=",
            "==" => "=",
            "=<" => "<=",
            "+/-" => "±",
            "-->" => "->",
            "{,}" => ",",
            _ => " and ",
        })
    });
    source.rewrite(pattern!(r"\^ ?(?:\{ ?[∘°] ?\}|[∘°])"), "°");
    source.rewrite(pattern!(r"\^(?:\{('+)\}|('+))"), "$1$2");
    // The side of a limit: `x -> 0^+`.
    source.rewrite(pattern!(r"(-> ?[^\s^]+) ?\^(?:[({]([+-])[)}]|([+-]))"), "$1$2$3 ");
    source.trim();
    Ok(source)
}

/// Equations that stood side by side on the page.
fn part_equations_at_wide_gaps(source: &mut Source) {
    let side_by_side = pattern!(r"(=[^=;\n]*?[\w)])(?: {2,}|[ \t]*\t *)((?:-\w|[\w(])[^=;\n]*=)");
    let has_joining_word =
        |text: &str| pattern!(r",|\b(?:and|or|at|for|if|when|where|given|assuming)\b").is_match(text);
    while source.rewrite_with(side_by_side, |found| (!has_joining_word(&found[0])).then_some("$1; $2")) {}
}

/// Settles what each comma means, and which of the letters x are times signs.
pub(super) fn numbers(source: &mut Source, doubts: &mut Vec<Doubt>) {
    commas::settle(source, doubts);
    cross::settle(source, doubts);
}
