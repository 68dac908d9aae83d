//! Other spellings of the notation's symbols and numbers, rewritten as the plain ones.

mod commas;
mod cross;
mod latex;
pub(super) mod scripts;
pub(super) mod spellings;
mod unicode;

use super::pattern::pattern;
use super::source::Source;
use super::{SyntaxError, rare};
use crate::Doubt;

pub(super) fn symbols(mut source: Source) -> Result<Source, SyntaxError> {
    if has_any(&source, &["{ "]) {
        rare::join_spaced_digits(&mut source);
    }
    if source.text().contains(['\\', '$']) {
        source = rare::from_latex(&source).transpose()?.unwrap_or(source);
    }
    source = unicode::translate(&source);
    if source.text().contains("oo") {
        source.rewrite(pattern!(r"\boo\b"), "inf");
    }
    refuse_recurring_decimals(&source)?;
    // Most problems have none of these, and so skip a dozen patterns.
    let marks = ["**", "=>", "< =", "> =", "=/", "==", "=<", "<>", "+/", "->", "&", "{", "∘", "°", "'", "|", "limit_"];
    if has_any(&source, &marks) {
        respell_signs(&mut source);
    }
    if has_any(&source, &["°", "^o", "^O", "^{o", "0^0", "5^0", "0o", "5o"]) {
        rare::respell_angles(&mut source);
    }
    if source.text().contains(':') && has_any(&source, &["↦", "→", "->"]) {
        rare::name_mappings(&mut source);
    }
    if has_any(&source, &["∫ from", "int from", "int  from", "dx of ", "dt of ", "f^(", "f^{(", "f ^{("]) {
        rare::name_operators(&mut source);
    }
    if source.text().contains("r(") {
        source.rewrite(pattern!(r"\bn([cp])r\((\d+), ?(\d+)\)"), "$2$1$3");
    }
    source.trim();
    Ok(source)
}

pub(super) fn from_latex(source: &Source) -> Result<Source, SyntaxError> {
    let mut braced = source.clone();
    scripts::add_braces(&mut braced);
    latex::translate(&braced)
}

fn has_any(source: &Source, marks: &[&str]) -> bool {
    marks.iter().any(|mark| source.text().contains(mark))
}

pub(super) fn close_gaps(source: &mut Source) {
    if source.text().contains(['\t', '\n']) || source.text().contains("  ") {
        part_equations_at_wide_gaps(source);
        source.rewrite(pattern!(r"[ \t]*\n\s*"), "\n");
        source.rewrite(pattern!(r"[ \t]{2,}|\t"), " ");
    }
}

fn respell_signs(source: &mut Source) {
    // Bold, as chat assistants mark it.
    source.rewrite(pattern!(r"(^|\s)\*\*([^\s*][^*]*)\*\*(\s|[:.]|$)"), "$1$2$3");
    source.rewrite(pattern!(r"^([^=<>]+)=>([^=<>]+)$"), "$1>=$2");
    source.rewrite(pattern!(r"([<>]) ="), "$1=");
    source.rewrite_with(pattern!(r"\*\*|=/=|==|=<|<>|\+/-|-->|&&?|\{,\}|limit_"), |found| {
        Some(match &found[0] {
            "**" => "^",
            "=/=" | "<>" => "!=",
            "==" => "=",
            "=<" => "<=",
            "+/-" => "±",
            "-->" => "->",
            "{,}" => ",",
            "limit_" => "lim_",
            _ => " and ",
        })
    });
    source.rewrite(pattern!(r"\^ ?(?:\{ ?[∘°] ?\}|[∘°])"), "°");
    source.rewrite(pattern!(r"(\d) ?∘"), "$1°");
    source.rewrite(pattern!(r"\^(?:\{('+)\}|('+))"), "$1$2");
    // The side of a limit: `x -> 0^+`.
    source.rewrite(pattern!(r"\^[({]([+-])[)}]|(-> ?[^\s^]+) ?\^([+-])"), "$1$2$3 ");
    // The bar that says where a derivative is wanted.
    source.rewrite(pattern!(r"\| ?_ ?[({]([^=]+=.+)[)}] ?$"), " at $1");
    source.trim();
    source.rewrite(pattern!(r"^(\w+:? )?\{([^{}]+=[^{}]+[,;\n][^{}]+=[^{}]+)\}$"), "$1$2");
}

/// `0.(3)` would otherwise pass for 0 times 3.
fn refuse_recurring_decimals(source: &Source) -> Result<(), SyntaxError> {
    // The class holds the bars and the dot that go over a digit.
    let recurring = || pattern!(r"\d\.(?:\d*[̄̅̇]|\d+\.\.\.|\(\d+\))").find(source.text());
    // At the very start, `1.(2)` is the number of a question.
    match source.text().contains('.').then(recurring).flatten() {
        Some(found) if found.start() > 0 || found.as_str().starts_with('0') || !found.as_str().contains('(') => {
            let message = "I can't calculate with a recurring decimal here. Write it as a fraction first, such as 1/3.";
            Err(SyntaxError::new(message, source.origin(found.range())))
        }
        _ => Ok(()),
    }
}

/// Equations that stood side by side on the page.
fn part_equations_at_wide_gaps(source: &mut Source) {
    let side_by_side = pattern!(r"(=[^=;\n]*?[\w)])(?: {2,}|[ \t]*\t *)((?:-\w|[\w(])[^=;\n]*=)");
    let has_joining_word =
        |text: &str| pattern!(r",|\b(?:and|or|at|for|if|when|where|given|assuming)\b").is_match(text);
    while source.rewrite_with(side_by_side, |found| (!has_joining_word(&found[0])).then_some("$1; $2")) {}
}

/// Settles what each comma means, which of the letters x are times signs, and other spellings with two readings.
pub(super) fn numbers(source: &mut Source, doubts: &mut Vec<Doubt>) {
    commas::settle(source, doubts);
    cross::settle(source, doubts);
    let has_two_powers_of_ten = source.text().matches("10^").nth(1).is_some();
    if has_two_powers_of_ten
        || has_any(source, &["·", "⋅", "C", "P", "lg", "tg", "sin", "cos", "tan", "sec", "csc", "cot", "ln", "log"])
    {
        rare::settle_spellings(source, doubts);
    }
}
