//! What only Longhand's own page asks of its worker. Unlike the rest of this crate, it may change in any release.

use serde::{Deserialize, Serialize};

use crate::{Math, Piece, Setting};

/// Asks for the pictures of a solved problem.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PlotRequest {
    pub problem: String,
    /// Without one, a window is chosen that shows what matters.
    pub window: Option<Window>,
    #[serde(default)]
    pub setting: Setting,
}

/// The least and the greatest value on each axis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Window {
    pub x: [f64; 2],
    pub y: [f64; 2],
}

pub type Path = Vec<[f64; 2]>;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Plot {
    pub graph: Option<Graph>,
    pub number_line: Option<NumberLine>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Graph {
    pub window: Window,
    /// The names of the horizontal and the vertical axis.
    pub axes: [String; 2],
    pub curves: Vec<Curve>,
    pub dots: Vec<Dot>,
    /// Outlines to shade.
    pub areas: Vec<Path>,
    pub description: Vec<Piece>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Curve {
    pub label: Math,
    /// Its unbroken pieces.
    pub paths: Vec<Path>,
    /// Where its dashes have a meaning. Otherwise they only tell the curves apart.
    pub is_dashed: Option<bool>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Dot {
    pub at: [f64; 2],
    pub label: String,
    /// An open dot marks a point that is left out.
    pub is_open: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct NumberLine {
    pub range: [f64; 2],
    pub axis: String,
    pub dots: Vec<Dot>,
    /// The stretches that belong to the answer. One that reaches an end of the range goes on for ever.
    pub stretches: Vec<[f64; 2]>,
    pub description: Vec<Piece>,
}

/// Asks how one line, written in the notation, is built.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct InspectRequest {
    pub line: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Structure {
    /// The text and the kind of each token.
    pub tokens: Vec<[String; 2]>,
    /// The line with brackets round every operation.
    pub bracketed: String,
    /// Absent if it is too large to draw.
    pub tree: Option<Tree>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tree {
    pub label: String,
    pub branches: Vec<Tree>,
}

/// Asks for a worksheet's text with each heading's instruction in the problems under it. Every line keeps its number.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct SheetRequest {
    pub text: String,
}

/// The teacher's own answer to the question above, if this line of a worksheet is one.
pub fn own_answer(line: &str) -> Option<&str> {
    let (word, answer) = line.split_once(':')?;
    Some(answer.trim())
        .filter(|answer| word.trim().eq_ignore_ascii_case("answer") && answer.contains(char::is_alphanumeric))
}

/// Asks for pasted lines as a worksheet holds them: without their markup, and with each system's lines joined.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct TidyRequest {
    pub text: String,
}

/// Asks for texts in their writers' own words, with the maths typeset. It is answered with one [`Written`] for each.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct WrittenRequest {
    pub texts: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Written {
    /// The question's number, if it has one.
    pub label: String,
    pub body: Vec<Piece>,
}

impl Written {
    pub fn all(&self) -> Vec<Piece> {
        let label = (!self.label.is_empty()).then(|| Piece::new(format!("{} ", self.label), None));
        label.into_iter().chain(self.body.iter().cloned()).collect()
    }
}
