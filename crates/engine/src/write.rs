//! Lines, sentences and steps in the protocol's terms.

use longhand_protocol::{self as protocol, Highlight, Math, Piece};
use longhand_syntax::{Expr, Part, Sentence, Value};

use crate::{Figure, Step, highlight};

/// A line as a reply holds it, without its highlights.
pub fn math(expr: &Expr) -> Math {
    let plain = expr.unmarked();
    Math::new(plain.to_string(), plain.to_latex())
}

pub fn pieces(sentence: &Sentence) -> Vec<Piece> {
    let piece = |part: &Part| match part {
        Part::Words(words) => Piece::new(words, None),
        Part::Maths(maths) => Piece::new(part.text(), Some(maths.to_latex())),
        Part::Value(value) if matches!(**value, Value::Words(_)) => Piece::marked(part.text()),
        Part::Value(value) => Piece::new(part.text(), Some(value.to_latex())),
    };
    sentence.parts().iter().map(piece).collect()
}

impl Step {
    /// The text of a line stays in the notation, which has no units.
    fn with_unit(&self, line: &Expr) -> String {
        // In `c^2 = 100`, the number is not yet the quantity that has the unit.
        let has_unit = || match line.as_equation() {
            Some([name, value]) => name.args().is_empty() && !value.has_variables(),
            None => !line.has_variables(),
        };
        line.to_latex() + self.unit.as_deref().filter(|_| has_unit()).unwrap_or_default()
    }

    pub fn written(&self) -> protocol::Step {
        let mut written = protocol::Step::default();
        written.rule = self.rule.into();
        written.sentence = pieces(&self.says);
        written.explanation = written.sentence.iter().map(|piece| piece.text.as_str()).collect();
        written.result = math(&self.after);
        written.result.latex = self.with_unit(&self.after);
        written.highlight = (self.before != self.after).then(|| {
            let (before, after) = highlight(&self.before, &self.after);
            // A problem that has no line of its own starts from a bare 1, which is no part of the working.
            let is_first = self.before == Expr::from(1) && self.after.has_variables() && !self.keeps_the_value();
            let before = if is_first { String::new() } else { self.with_unit(&before) };
            let mut lines = Highlight::new(before, self.with_unit(&after));
            lines.equal = self.keeps_the_value() && !self.before.is_statement() && !self.after.is_statement();
            lines
        });
        match self.figure.clone() {
            Some(Figure { text, latex, svg }) if svg.is_empty() => written.figure = Some(Math::new(text, latex)),
            Some(Figure { text, latex, svg }) => {
                let drawing = written.drawing.insert(Default::default());
                (drawing.text, drawing.latex, drawing.svg) = (text, latex, svg);
            }
            None => {}
        }
        written.conditions = self.conditions.iter().map(math).collect();
        written.check = self.check;
        written.substeps = self.substeps.iter().map(Self::written).collect();
        written
    }
}
