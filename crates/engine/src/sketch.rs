//! What a kind wants on its graph, as exact values. The solver's `plot` turns it into points.

use longhand_syntax::{Expr, Sentence};

#[derive(Clone, Default)]
pub struct Sketch {
    /// The letters of the two axes, if they are not x and y.
    pub axes: Option<[Expr; 2]>,
    pub curves: Vec<Curve>,
    pub marks: Vec<Mark>,
    /// It is shaded where this holds.
    pub region: Option<Expr>,
    /// Places on the horizontal axis that the first window must show, besides the marks.
    pub reach: Vec<f64>,
    /// Whether lengths and angles must look true.
    pub is_to_scale: bool,
    /// Whether the horizontal axis is to count degrees. Its places are still given as angles.
    pub is_in_degrees: bool,
    pub description: Sentence,
}

#[derive(Clone)]
pub struct Curve {
    pub label: Sentence,
    pub trace: Trace,
    /// An asymptote, an axis of symmetry, or an edge that is left out.
    pub is_dashed: bool,
}

#[derive(Clone)]
pub enum Trace {
    /// A formula in the horizontal letter, where a statement holds.
    Height(Expr, Expr),
    /// Where an expression in both letters is zero.
    Zeros(Expr),
    /// Both coordinates, as a letter runs between two values.
    Path([Expr; 2], Expr, [f64; 2]),
}

#[derive(Clone, PartialEq)]
pub struct Mark {
    pub at: [Expr; 2],
    pub label: String,
    /// For a point that is left out.
    pub is_open: bool,
}
