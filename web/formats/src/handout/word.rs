//! A worksheet and its key as a Word file, whose maths can be edited there.

use longhand_protocol::Piece;
use longhand_protocol::page::Written;

use super::{Handout, Item, escaped, omml, zip};
use crate::{Detail, t, words};

const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8" standalone="yes"?>"#;
const TYPES: &str = r#"<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/><Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>"#;
const RELATIONS: &str = r#"<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="rId1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/></Relationships>"#;
const NAMESPACES: &str = r#"xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math""#;

/// Lengths are in twentieths of a point.
const MILLIMETRE: u32 = 57;
const INDENT: u32 = 13 * MILLIMETRE;
/// It fits between the margins of A4 and of US Letter.
const WIDTH: u32 = 155 * MILLIMETRE;
const TITLE: &str = r#"<w:b/><w:sz w:val="32"/>"#;
const PLAIN: &str = r#"<w:sz w:val="24"/>"#;
const BOLD: &str = r#"<w:b/><w:sz w:val="24"/>"#;

struct Document {
    body: String,
    mathml: fn(&str) -> String,
}

/// `mathml` turns LaTeX into a `<math>` element.
pub fn word(versions: &[Handout], mathml: fn(&str) -> String) -> Vec<u8> {
    let mut document = Document { body: String::new(), mathml };
    versions.iter().for_each(|own| document.questions(own));
    versions.iter().filter(|own| own.detail != Detail::Questions).for_each(|own| document.key(own));
    let main = format!("<w:document {NAMESPACES}><w:body>{}</w:body></w:document>", document.body);
    let parts = [("[Content_Types].xml", TYPES), ("_rels/.rels", RELATIONS), ("word/document.xml", &main)];
    zip::archive(&parts.map(|(name, xml)| (name, format!("{DECLARATION}\n{xml}"))))
}

impl Document {
    fn questions(&mut self, handout: &Handout) {
        self.title(&handout.title);
        let name = format!("{} {}   {} {}", t!("Name"), "_".repeat(36), t!("Date"), "_".repeat(16));
        self.paragraph(&spacing(6), PLAIN, &[Piece::new(name, None)]);
        for item in &handout.items {
            self.headings(&item.headings);
            self.numbered(&item.question.label, item, &item.question.body, 15 + 10 * item.marks.min(8));
        }
        self.headings(&handout.closing);
    }

    fn key(&mut self, handout: &Handout) {
        self.title(&t!("{title}: answers", title = handout.title));
        for item in &handout.items {
            self.numbered(&item.name, item, &item.answer(), 3);
            for step in item.reply.steps.iter().filter(|_| handout.detail == Detail::Working) {
                let line = step.highlight.iter().flat_map(|_| {
                    [Piece::new("\n", None), Piece::new(&step.result.text, Some(step.result.latex.clone()))]
                });
                let layout = format!(r#"{}<w:ind w:left="{}"/>"#, spacing(2), 2 * INDENT);
                self.paragraph(&layout, PLAIN, &step.sentence.iter().cloned().chain(line).collect::<Vec<_>>());
            }
        }
    }

    fn title(&mut self, title: &str) {
        let page_break = if self.body.is_empty() { "" } else { "<w:pageBreakBefore/>" };
        self.paragraph(&format!("{page_break}{}", spacing(5)), TITLE, &[Piece::new(title, None)]);
    }

    fn headings(&mut self, all: &[Written]) {
        all.iter().for_each(|own| self.paragraph(&format!("<w:keepNext/>{}", spacing(2)), BOLD, &own.all()));
    }

    fn numbered(&mut self, label: &str, item: &Item, pieces: &[Piece], room: u32) {
        let stop = format!(r#"<w:tabs><w:tab w:val="right" w:pos="{WIDTH}"/></w:tabs>"#);
        let layout = format!(r#"{stop}{}<w:ind w:left="{INDENT}" w:hanging="{INDENT}"/>"#, spacing(room));
        let (label, marks) = (format!("{label}\t"), format!("\t{}", item.written_marks));
        self.paragraph(&layout, PLAIN, &[&[Piece::new(label, None)], pieces, &[Piece::new(marks, None)]].concat());
    }

    fn paragraph(&mut self, layout: &str, style: &str, pieces: &[Piece]) {
        // Without it, Word checks the spelling in the language of its own menus.
        let language = words::language()
            .map(|tag| format!(r#"<w:lang w:val="{}"/>"#, escaped(tag.split("-x-").next().unwrap_or(tag))));
        let language = language.unwrap_or_default();
        let run = |piece: &Piece| {
            let maths = piece.latex.as_ref().and_then(|latex| omml::of(&(self.mathml)(&crate::latex::portable(latex))));
            maths.unwrap_or_else(|| {
                const OPEN: &str = r#"<w:t xml:space="preserve">"#;
                let stops: Vec<String> = piece.text.split('\t').map(escaped).collect();
                let text = stops.join(&format!("</w:t><w:tab/>{OPEN}")).replace('\n', &format!("</w:t><w:br/>{OPEN}"));
                format!("<w:r><w:rPr>{style}{language}</w:rPr>{OPEN}{text}</w:t></w:r>")
            })
        };
        let runs: String = pieces.iter().map(run).collect();
        self.body += &format!("<w:p><w:pPr>{layout}</w:pPr>{runs}</w:p>");
    }
}

fn spacing(millimetres_after: u32) -> String {
    format!(r#"<w:spacing w:after="{}"/>"#, millimetres_after * MILLIMETRE)
}
