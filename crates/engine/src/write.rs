//! Lines, sentences and steps in the protocol's terms.

use longhand_protocol::{self as protocol, Highlight, Math, Piece};
use longhand_syntax::{Expr, Part, Sentence};

use crate::{Step, highlight};

/// A line as a reply holds it, without its highlights.
pub fn math(expr: &Expr) -> Math {
    let plain = expr.unmarked();
    Math::new(plain.to_string(), plain.to_latex())
}

pub fn pieces(sentence: &Sentence) -> Vec<Piece> {
    let piece = |part: Part| match part {
        Part::Words(words) => Piece::new(words, None),
        Part::Maths(maths) => Piece::new(maths.to_string(), Some(maths.to_latex())),
        Part::Value(value) => Piece::new(value.to_string(), Some(value.to_latex())),
    };
    sentence.parts().into_iter().map(piece).collect()
}

impl Step {
    pub fn written(&self) -> protocol::Step {
        let mut written = protocol::Step::default();
        written.rule = self.rule.into();
        written.sentence = pieces(&self.says);
        written.explanation = written.sentence.iter().map(|piece| piece.text.as_str()).collect();
        written.result = math(&self.after);
        written.highlight = (self.before != self.after).then(|| {
            let (before, after) = highlight(&self.before, &self.after);
            Highlight::new(before.to_latex(), after.to_latex())
        });
        written.figure = self.figure.as_ref().map(|figure| Math::new(&figure.text, &figure.latex));
        written.conditions = self.conditions.iter().map(math).collect();
        written.check = self.check;
        written.substeps = self.substeps.iter().map(Self::written).collect();
        written
    }
}
