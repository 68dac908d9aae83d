//! A layout as LaTeX that KaTeX and amsmath both accept.

use std::slice::from_ref;

use super::layout::{Fence, Layout};

const BUILT_IN_NAMES: [&str; 17] = [
    "sin", "cos", "tan", "sec", "csc", "cot", "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "coth", "ln",
    "log", "lim", "gcd",
];

pub(super) fn write(layout: &Layout) -> String {
    let mut writer = Writer { text: String::with_capacity(128), tall_parts: 0 };
    writer.write(layout);
    writer.text
}

struct Writer {
    text: String,
    /// How many fractions, roots and the like have been written.
    tall_parts: usize,
}

impl Writer {
    fn write(&mut self, layout: &Layout) {
        use Layout::*;
        self.tall_parts +=
            usize::from(matches!(layout, Fraction(_) | SquareRoot(_) | Root(_) | System(_) | Symbol("∫" | "∑")));
        match layout {
            Number(digits) => self.text += digits,
            Letter(name) if name.len() == 1 => self.text += name,
            Letter(name) => self.words(&["\\", name]),
            Name(name) if BUILT_IN_NAMES.contains(&name.as_str()) => self.words(&["\\", name]),
            Name(name) => self.words(&["\\operatorname{", name, "}"]),
            Symbol(symbol) => self.text += command(symbol),
            Words(words) if words.starts_with(' ') => self.words(&["\\;\\text{", words, "}\\;\\allowbreak "]),
            Words(words) => self.words(&["\\text{", words, "}"]),
            Row(parts) if parts.is_empty() => self.text += "{}",
            Row(parts) => self.row(parts),
            Fenced(fence, inner) => self.fenced(*fence, inner),
            Fraction(parts) => self.fill(&["\\frac{", "}{", "}"], &parts[..]),
            Superscript(parts) => self.fill(&["", "^{", "}"], &parts[..]),
            Subscript(parts) => self.fill(&["", "_{", "}"], &parts[..]),
            Bounded(parts) => self.fill(&["", "_{", "}^{", "}"], &parts[..]),
            SquareRoot(radicand) => self.fill(&["\\sqrt{", "}"], from_ref(radicand)),
            Root(parts) => {
                let index = write(&parts[1]);
                let (open, close) = if index.contains(']') { ("{", "}") } else { ("", "") };
                self.words(&["\\sqrt[", open, &index, close]);
                self.fill(&["]{", "}"], &parts[..1]);
            }
            System(lines) => {
                for (index, line) in lines.iter().enumerate() {
                    self.text += if index == 0 { "\\begin{cases}" } else { " \\\\ " };
                    self.write(line);
                }
                self.text += "\\end{cases}";
            }
            Grid { entries, columns, bar } => {
                let rule = if *bar > 0 { "|" } else { "" };
                self.words(&["\\begin{array}{", &"c".repeat(columns - bar), rule, &"c".repeat(*bar), "}"]);
                let tall_before = self.tall_parts;
                for (index, entry) in entries.iter().enumerate() {
                    let row_break = if self.tall_parts > tall_before { " \\\\[6pt] " } else { " \\\\[2pt] " };
                    self.text += if index % columns > 0 { " & " } else { ["", row_break][index.min(1)] };
                    self.write(entry);
                }
                self.text += "\\end{array}";
            }
            Highlight(inner) => self.fill(&["\\htmlClass{changed}{", "}"], from_ref(inner)),
        }
    }

    fn words(&mut self, words: &[&str]) {
        words.iter().for_each(|word| self.text += word);
    }

    /// Writes the parts between the pieces of the frame.
    fn fill(&mut self, frame: &[&str], parts: &[Layout]) {
        for (index, piece) in frame.iter().enumerate() {
            self.text += piece;
            parts.get(index).inspect(|part| self.write(part));
        }
    }

    fn fenced(&mut self, fence: Fence, inner: &Layout) {
        let (open, close) = match fence {
            Fence::Round => ("(", ")"),
            Fence::Bars => ("|", "|"),
            Fence::Floor => ("\\lfloor ", "\\rfloor"),
            Fence::Ceiling => ("\\lceil ", "\\rceil"),
            Fence::Square => ("[", "]"),
            Fence::Angle => ("\\langle ", "\\rangle"),
        };
        let (start, tall_before) = (self.text.len(), self.tall_parts);
        self.text += open;
        self.write(inner);
        // Brackets that grow stop a long line from wrapping, so they are kept for tall contents.
        if self.tall_parts > tall_before || open != "(" {
            self.tall_parts += 1;
            self.text.insert_str(start, "\\left");
            self.text += "\\right";
        }
        self.text += close;
    }

    fn row(&mut self, parts: &[Layout]) {
        let row_start = self.text.len();
        for (index, part) in parts.iter().enumerate() {
            let follows_a_term = index > 0 && !matches!(parts[index - 1], Layout::Symbol(_) | Layout::Words(_));
            match part {
                Layout::Row(inner)
                    if follows_a_term && let [Layout::Symbol(sign @ ("+" | "-" | "±")), term @ ..] = &inner[..] =>
                {
                    self.words(&[" ", command(sign), " "]);
                    self.row(term);
                }
                Layout::Symbol(operator @ ("=" | "≠" | "<" | "≤" | ">" | "≥" | "⋅" | "÷" | "×" | "→")) => {
                    self.words(&[" ", command(operator), " "]);
                }
                _ => {
                    let start = self.text.len();
                    self.write(part);
                    if runs_on(&self.text[row_start..start], &self.text[start..]) {
                        self.text.insert(start, ' ');
                    }
                }
            }
        }
    }
}

/// Whether a command or a name would swallow what comes after it.
fn runs_on(before: &str, after: &str) -> bool {
    let (Some(last), Some(first)) = (before.as_bytes().last(), after.as_bytes().first()) else { return false };
    let ends_in_command = || before.trim_end_matches(|last: char| last.is_ascii_alphabetic()).ends_with('\\');
    last.is_ascii_alphabetic()
        && first.is_ascii_alphanumeric()
        && (ends_in_command() || would_spell_a_name(before, after))
}

/// A space does not show, but keeps p times i from being read back as π.
fn would_spell_a_name(before: &str, after: &str) -> bool {
    let is_other = |character: char| !character.is_ascii_alphabetic();
    let (last, first) = (before.rsplit(is_other).next().unwrap_or(""), after.split(is_other).next().unwrap_or(""));
    !last.is_empty() && !first.is_empty() && !crate::read::reads_as_letters(&format!("{last}{first}"))
}

fn command(symbol: &'static str) -> &'static str {
    match symbol {
        "±" => "\\pm",
        "⋅" => "\\cdot",
        "÷" => "\\div",
        "≠" => "\\ne",
        "≤" => "\\le",
        "≥" => "\\ge",
        "∞" => "\\infty",
        "∑" => "\\sum",
        "×" => "\\times",
        "∫" => "\\int",
        "→" => "\\to",
        "%" => "\\%",
        "°" => "^{\\circ}",
        " " => "\\,",
        plain => plain,
    }
}
