//! Measures the pen on real expressions, which are never trained on.

use longhand_reader::read_strokes;
use serde::Deserialize;

use super::samples::{Recording, records};
use crate::problems::is_same;

#[derive(Deserialize)]
struct Expression {
    id: String,
    #[serde(flatten)]
    recording: Recording,
    /// The truth, in the notation.
    lines: Vec<String>,
    symbols: Vec<Symbol>,
}

#[derive(Deserialize)]
struct Symbol {
    /// In LaTeX.
    label: String,
    strokes: Vec<usize>,
}

#[derive(Debug, Default)]
struct Counts {
    expressions: usize,
    right: usize,
    wrong_with_a_doubt: usize,
    symbols: usize,
    right_symbols: usize,
}

/// Prints the totals for the expressions at even places and at odd ones, and the misses among the even ones alone.
pub fn measure(file: &[u8], knows_letters: bool) -> Result<(), String> {
    let mut halves = [Counts::default(), Counts::default()];
    for (place, expression) in records::<Expression>(file)?.iter().enumerate() {
        let counts = &mut halves[place % 2];
        let labels = expression.symbols.iter().map(|symbol| symbol.label.as_str());
        let letters = Vec::from_iter(labels.filter(|label| knows_letters && label.len() == 1)).join(" ");
        let written = read_strokes(&Vec::from_iter(expression.recording.paths()), &letters, &[])
            .map_err(|error| error.to_string())?;
        // What each stroke was read as. A fraction's bar and a root's sign have no text of their own.
        let readings = Vec::from_iter(written.symbols.iter().map(|symbol| {
            let text = written.lines.iter().find_map(|line| {
                line.symbols.iter().find(|read| read.frame == symbol.frame).map(|read| line.text_of(read))
            });
            (symbol, text.unwrap_or_else(|| symbol.rivals[0].1.replace('√', "sqrt")))
        }));
        let mut misread = Vec::new();
        for symbol in &expression.symbols {
            let mut parts = Vec::from_iter(
                readings.iter().filter(|(read, _)| read.strokes.iter().any(|stroke| symbol.strokes.contains(stroke))),
            );
            parts.sort_by(|a, b| a.0.frame.middle_x().total_cmp(&b.0.frame.middle_x()));
            let (wanted, got) =
                (in_notation(&symbol.label), String::from_iter(parts.iter().map(|part| part.1.as_str())));
            let is_whole = parts.iter().map(|part| part.0.strokes.len()).sum::<usize>() == symbol.strokes.len();
            if !is_whole || got != wanted {
                misread.push(format!("{wanted} as {got}{}", if is_whole { "" } else { " with more" }));
            }
        }
        let got = Vec::from_iter(written.lines.iter().map(|line| line.text.as_str()));
        let is_right = is_same(&got, &expression.lines);
        let has_doubt = written.lines.iter().any(|line| line.doubts().count() > 0);
        counts.expressions += 1;
        counts.right += usize::from(is_right);
        counts.wrong_with_a_doubt += usize::from(!is_right && has_doubt);
        counts.symbols += expression.symbols.len();
        counts.right_symbols += expression.symbols.len() - misread.len();
        if !is_right && place % 2 == 0 {
            println!(
                "{}: {} | {} | {}",
                expression.id,
                expression.lines.join("; "),
                got.join("; "),
                misread.join(", ")
            );
        }
    }
    println!("Even: {:?}\nOdd: {:?}", halves[0], halves[1]);
    Ok(())
}

fn in_notation(label: &str) -> &str {
    match label.trim_start_matches('\\') {
        "times" => "*",
        "div" => "÷",
        "neq" => "!=",
        "leq" => "<=",
        "geq" => ">=",
        "lt" => "<",
        "gt" => ">",
        name => name,
    }
}
