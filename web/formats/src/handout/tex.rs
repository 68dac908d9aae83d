//! A worksheet and its key for pdfLaTeX.

use longhand_protocol::Piece;
use longhand_protocol::page::Written;

use super::{Handout, Item};
use crate::export::{Exporter, Format};
use crate::{Detail, t};

const WRITER: Exporter = Exporter { format: Format::Latex, mathml: |_| String::new() };

pub fn latex(versions: &[Handout]) -> String {
    let keys = versions.iter().filter(|own| own.detail != Detail::Questions).map(key);
    crate::latex::document(&versions.iter().map(questions).chain(keys).collect::<Vec<_>>().join("\n\\newpage\n"))
}

fn questions(handout: &Handout) -> String {
    let question = |item: &Item| {
        let room = 15 + 10 * item.marks.min(8);
        let whole =
            format!("{}{}", headings(&item.headings), numbered(&item.question.label, item, &item.question.body));
        format!("\\begin{{minipage}}{{\\linewidth}}\n{whole}\\vspace*{{{room}mm}}\n\\end{{minipage}}\n\n")
    };
    let [name, date] = [t!("Name"), t!("Date")].map(|word| WRITER.words(word));
    let name = format!("{name} \\hrulefill\\hrulefill\\quad {date} \\hrulefill\\par\\bigskip\n\n");
    let items: String = handout.items.iter().map(question).collect();
    format!("\\section*{{{}}}\n{name}{items}{}", WRITER.words(&handout.title), headings(&handout.closing))
}

fn key(handout: &Handout) -> String {
    let answer = |item: &Item| {
        let steps = if handout.detail == Detail::Working { &item.reply.steps[..] } else { &[] };
        format!("{}{}\n\n", numbered(&item.name, item, &item.answer()), WRITER.outline(steps))
    };
    format!(
        "\\section*{{{}}}\n{}",
        WRITER.words(&t!("{title}: answers", title = handout.title)),
        handout.items.iter().map(answer).collect::<String>()
    )
}

fn headings(all: &[Written]) -> String {
    all.iter().map(|own| format!("\\textbf{{{}}}\\par\\smallskip\n", WRITER.sentence(&own.all()))).collect()
}

fn numbered(label: &str, item: &Item, pieces: &[Piece]) -> String {
    let line = |piece: &Piece| match &piece.latex {
        Some(latex) => format!("$\\displaystyle {}$", crate::latex::portable(latex)),
        None => piece.text.split('\n').map(|line| WRITER.words(line)).collect::<Vec<_>>().join("\\newline{}"),
    };
    let (label, body) = (WRITER.words(label), pieces.iter().map(line).collect::<String>());
    let marks = WRITER.words(&item.written_marks);
    format!("\\hangindent=2.5em\\makebox[2.5em][l]{{{label}}}{body}\\hfill{{}}{marks}\\par\\medskip\n")
}
