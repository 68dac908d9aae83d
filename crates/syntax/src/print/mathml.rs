//! A layout as presentation MathML.

use super::layout::{Fence, Layout};
use crate::symbols::GREEK;

pub(super) fn write(layout: &Layout) -> String {
    format!("<math xmlns=\"http://www.w3.org/1998/Math/MathML\">{}</math>", element(layout))
}

fn tag(name: &str, children: &[Layout]) -> String {
    format!("<{name}>{}</{name}>", children.iter().map(element).collect::<String>())
}

fn element(layout: &Layout) -> String {
    match layout {
        Layout::Number(digits) => format!("<mn>{digits}</mn>"),
        Layout::Letter(name) => match GREEK.iter().chain(&[("pi", 'π')]).find(|(spelling, _)| spelling == name) {
            Some((_, letter)) => format!("<mi>{letter}</mi>"),
            None => format!("<mi>{name}</mi>"),
        },
        Layout::Name(name) => format!("<mi>{name}</mi>"),
        Layout::Symbol(" ") => "<mspace width=\"0.17em\"/>".into(),
        Layout::Symbol("∞") => "<mi>∞</mi>".into(),
        Layout::Symbol(symbol) => {
            format!("<mo>{}</mo>", symbol.replace('<', "&lt;").replace('>', "&gt;").replace('-', "−"))
        }
        Layout::Words(words) => format!("<mtext>{}</mtext>", words.replace(' ', "&#160;")),
        Layout::Row(parts) => tag("mrow", parts),
        Layout::Fenced(fence, inner) => {
            let (open, close) = match fence {
                Fence::Round => ('(', ')'),
                Fence::Bars => ('|', '|'),
                Fence::Floor => ('⌊', '⌋'),
                Fence::Ceiling => ('⌈', '⌉'),
                Fence::Square => ('[', ']'),
                Fence::Angle => ('⟨', '⟩'),
            };
            format!("<mrow><mo>{open}</mo>{}<mo>{close}</mo></mrow>", element(inner))
        }
        Layout::Fraction(parts) => tag("mfrac", &parts[..]),
        Layout::Superscript(parts) => tag("msup", &parts[..]),
        Layout::Subscript(parts) if matches!(&parts[0], Layout::Name(name) if name == "lim") => {
            tag("munder", &parts[..])
        }
        Layout::Subscript(parts) => tag("msub", &parts[..]),
        Layout::Bounded(parts) => tag("msubsup", &parts[..]),
        Layout::SquareRoot(radicand) => format!("<msqrt>{}</msqrt>", element(radicand)),
        Layout::Root(parts) => tag("mroot", &parts[..]),
        Layout::System(lines) => {
            let rows: String = lines.iter().map(|line| format!("<mtr><mtd>{}</mtd></mtr>", element(line))).collect();
            format!("<mrow><mo>{{</mo><mtable columnalign=\"left\">{rows}</mtable></mrow>")
        }
        Layout::Grid { entries, columns, .. } => {
            let cells = |row: &[Layout]| row.iter().map(|entry| format!("<mtd>{}</mtd>", element(entry))).collect();
            let rows: Vec<String> = entries.chunks(*columns).map(cells).collect();
            format!("<mtable><mtr>{}</mtr></mtable>", rows.join("</mtr><mtr>"))
        }
        Layout::Highlight(inner) => element(inner),
    }
}
