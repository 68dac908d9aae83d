//! Tables and layouts that belong to a step.

use super::Sentence;

#[derive(Clone, Debug, Default)]
pub struct Figure {
    pub text: String,
    pub latex: String,
    /// Empty unless it is drawn on a [`crate::Canvas`]. Its LaTeX is then a picture, and not maths.
    pub svg: String,
}

impl Figure {
    pub fn typeset(text: String, latex: String) -> Self {
        Self { text, latex, svg: String::new() }
    }

    /// The first row is the heading.
    pub fn table(rows: &[Vec<Sentence>]) -> Self {
        let columns = rows.first().map_or(0, Vec::len);
        let plain: Vec<Vec<String>> = rows.iter().map(|row| row.iter().map(Sentence::to_string).collect()).collect();
        let widths: Vec<usize> =
            (0..columns).map(|column| plain.iter().map(|row| row[column].chars().count()).max().unwrap_or(0)).collect();
        let line = |row: &Vec<String>| {
            let cells: Vec<String> = row.iter().zip(&widths).map(|(cell, width)| format!("{cell:width$}")).collect();
            cells.join(" | ").trim_end().to_string()
        };
        let text = plain.iter().map(line).collect::<Vec<_>>().join("\n");
        let typeset = rows.iter().map(|row| row.iter().map(Sentence::to_latex).collect::<Vec<_>>().join(" & "));
        let body = typeset.collect::<Vec<_>>().join(" \\\\ ").replacen("\\\\", "\\\\ \\hline", 1);
        Self::typeset(text, format!("\\begin{{array}}{{{}}} {body} \\end{{array}}", vec!["l"; columns].join("|")))
    }
}
