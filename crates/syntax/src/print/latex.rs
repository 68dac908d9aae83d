//! A layout as LaTeX that KaTeX and amsmath both accept.

use super::layout::{Fence, Layout};

const BUILT_IN_NAMES: [&str; 17] = [
    "sin", "cos", "tan", "sec", "csc", "cot", "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "coth", "ln",
    "log", "lim", "gcd",
];

pub(super) fn write(layout: &Layout) -> String {
    match layout {
        Layout::Number(digits) => digits.clone(),
        Layout::Letter(name) if name.len() == 1 => name.clone(),
        Layout::Letter(name) => format!("\\{name}"),
        Layout::Name(name) if BUILT_IN_NAMES.contains(&name.as_str()) => format!("\\{name}"),
        Layout::Name(name) => format!("\\operatorname{{{name}}}"),
        Layout::Symbol(symbol) => command(symbol).into(),
        Layout::Words(words) if words.starts_with(' ') => format!("\\;\\text{{{words}}}\\;\\allowbreak "),
        Layout::Words(words) => format!("\\text{{{words}}}"),
        Layout::Row(parts) if parts.is_empty() => "{}".into(),
        Layout::Row(parts) => row(parts),
        Layout::Fenced(fence, inner) => {
            let (open, close) = match fence {
                Fence::Round => ("(", ")"),
                Fence::Bars => ("|", "|"),
                Fence::Floor => ("\\lfloor ", "\\rfloor"),
                Fence::Ceiling => ("\\lceil ", "\\rceil"),
            };
            let inner = write(inner);
            // Brackets that grow stop a long line from wrapping, so they are kept for tall contents.
            let is_tall = ["\\frac", "\\sqrt", "\\int", "\\begin", "\\left"].iter().any(|tall| inner.contains(tall));
            if is_tall || open != "(" { format!("\\left{open}{inner}\\right{close}") } else { format!("({inner})") }
        }
        Layout::Fraction(parts) => format!("\\frac{{{}}}{{{}}}", write(&parts[0]), write(&parts[1])),
        Layout::Superscript(parts) => format!("{}^{{{}}}", write(&parts[0]), write(&parts[1])),
        Layout::Subscript(parts) => format!("{}_{{{}}}", write(&parts[0]), write(&parts[1])),
        Layout::Bounded(parts) => format!("{}_{{{}}}^{{{}}}", write(&parts[0]), write(&parts[1]), write(&parts[2])),
        Layout::SquareRoot(radicand) => format!("\\sqrt{{{}}}", write(radicand)),
        Layout::Root(parts) => match write(&parts[1]) {
            index if index.contains(']') => format!("\\sqrt[{{{index}}}]{{{}}}", write(&parts[0])),
            index => format!("\\sqrt[{index}]{{{}}}", write(&parts[0])),
        },
        Layout::System(lines) => {
            format!("\\begin{{cases}}{}\\end{{cases}}", lines.iter().map(write).collect::<Vec<_>>().join(" \\\\ "))
        }
        Layout::Highlight(inner) => format!("\\htmlClass{{changed}}{{{}}}", write(inner)),
    }
}

fn row(parts: &[Layout]) -> String {
    let mut text = String::new();
    for (index, part) in parts.iter().enumerate() {
        let next = write(part);
        let starts_with_sign =
            matches!(part, Layout::Row(inner) if matches!(inner.first(), Some(Layout::Symbol("+" | "-" | "±"))));
        let is_operator = matches!(part, Layout::Symbol("=" | "≠" | "<" | "≤" | ">" | "≥" | "⋅" | "÷" | "→"));
        let ends_in_command = text.trim_end_matches(|last: char| last.is_ascii_alphabetic()).ends_with('\\');
        if starts_with_sign && index > 0 && !matches!(parts[index - 1], Layout::Symbol(_) | Layout::Words(_)) {
            let (sign, term) = next.split_at(if next.starts_with('\\') { "\\pm".len() } else { 1 });
            text += &format!(" {sign} {}", term.trim_start());
        } else if is_operator {
            text += &format!(" {next} ");
        } else {
            let runs_on = ends_in_command && next.starts_with(|first: char| first.is_ascii_alphanumeric());
            text += if runs_on || would_spell_a_name(&text, &next) { " " } else { "" };
            text += &next;
        }
    }
    text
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
        "∫" => "\\int",
        "→" => "\\to",
        "%" => "\\%",
        "°" => "^{\\circ}",
        " " => "\\,",
        plain => plain,
    }
}
