//! Maths and words as plain text, LaTeX or MathML.

use longhand::Piece;

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    Text,
    Latex,
    MathMl,
}

impl Style {
    /// Maths that stands alone.
    pub fn maths(self, text: &str, latex: &str) -> String {
        match self {
            Self::Text => text.into(),
            Self::Latex => latex.into(),
            Self::MathMl => longhand_syntax::parse(text).map_or_else(|_| self.words(text), |tree| tree.to_mathml()),
        }
    }

    /// Maths among words.
    pub fn inline(self, text: &str, latex: &str) -> String {
        if self == Self::Latex { format!("${latex}$") } else { self.maths(text, latex) }
    }

    /// Something, such as a table, whose text is for people and is not in the notation.
    pub fn figure(self, text: &str, latex: &str) -> String {
        if self == Self::Latex { self.inline(text, latex) } else { self.words(text) }
    }

    pub fn drawing(self, drawing: &longhand::Drawing) -> &str {
        match self {
            Self::Latex => &drawing.latex,
            Self::MathMl => &drawing.svg,
            _ => &drawing.text,
        }
    }

    /// Words, which may quote the user, made safe for the markup round them.
    pub fn words(self, text: &str) -> String {
        let escape = |character: char| match (self, character) {
            (Self::Latex, '#' | '$' | '%' | '&' | '_' | '{' | '}') => format!("\\{character}"),
            (Self::Latex, '\\') => "\\textbackslash{}".into(),
            (Self::Latex, '^' | '~') => format!("\\{character}{{}}"),
            (Self::MathMl, '&') => "&amp;".into(),
            (Self::MathMl, '<') => "&lt;".into(),
            (Self::MathMl, '>') => "&gt;".into(),
            (_, '\n') => "\n".into(),
            _ => printable(character).into(),
        };
        text.chars().map(escape).collect()
    }

    pub fn sentence(self, pieces: &[Piece]) -> String {
        let write = |piece: &Piece| match &piece.latex {
            Some(latex) => self.inline(&piece.text, latex),
            None => self.words(&piece.text),
        };
        pieces.iter().map(write).collect()
    }
}

/// Keeps control characters in a problem from driving the terminal.
pub fn printable(character: char) -> char {
    if character.is_control() { ' ' } else { character }
}
