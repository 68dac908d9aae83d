//! The things that stand on a line.

use crate::Frame;
use crate::glyph::Glyph;
use crate::ink::UNIT;

pub(crate) type Row = Vec<Item>;

#[derive(Clone)]
pub(crate) struct Item {
    pub(super) frame: Frame,
    pub(super) kind: Kind,
    /// The cost of taking its own ink for what it is taken for: a bar, a root's sign, or the letters of a word.
    pub(super) cost: f32,
}

#[derive(Clone)]
pub(super) enum Kind {
    Glyph(Glyph),
    Word(Word),
    Fraction {
        bar: Frame,
        top: Row,
        bottom: Row,
    },
    Root {
        index: Row,
        inside: Row,
    },
    /// The `x → 0` under `lim`.
    Approach(Row),
    Sum {
        lower: Row,
        upper: Row,
    },
    /// `bar_before` is the first column past the bar of an augmented matrix.
    Matrix {
        cells: Vec<Vec<Row>>,
        bar_before: Option<usize>,
        is_determinant: bool,
    },
    /// The rows after a brace: the pieces of a function, or else a system.
    Braced {
        rows: Vec<Row>,
        is_piecewise: bool,
    },
    Table(Vec<Vec<Row>>),
}

#[derive(Clone)]
pub(super) struct Word {
    pub(super) text: String,
    /// The frame that a digit would have in the same type, on the same line.
    pub(super) digit: Frame,
    pub(super) is_doubtful: bool,
}

impl From<Glyph> for Item {
    fn from(glyph: Glyph) -> Self {
        Self::new(glyph.frame, Kind::Glyph(glyph))
    }
}

impl Item {
    pub(super) fn new(frame: Frame, kind: Kind) -> Self {
        Self { frame, kind, cost: 0.0 }
    }

    pub(super) fn glyph(&self) -> Option<&Glyph> {
        if let Kind::Glyph(glyph) = &self.kind { Some(glyph) } else { None }
    }

    pub(super) fn word(&self) -> Option<&Word> {
        if let Kind::Word(word) = &self.kind { Some(word) } else { None }
    }

    pub(super) fn chance_of(&self, symbols: &str) -> f32 {
        let guesses = self.glyph().into_iter().flat_map(|glyph| &glyph.guesses);
        guesses.filter(|guess| symbols.contains(guess.0)).map(|guess| guess.1).sum()
    }

    pub(super) fn cost_as(&self, symbols: &str) -> f32 {
        -self.chance_of(symbols).max(1e-4).ln()
    }

    pub(super) fn is_sign(&self) -> bool {
        self.chance_of("+-─=<>≤≥") > 0.5
    }
}

pub(super) fn frame_of(items: &[Item]) -> Frame {
    Frame::around(items.iter().map(|item| item.frame))
}

/// Removes the items that pass the test, and gives them from left to right.
pub(super) fn take(items: &mut Row, test: impl Fn(Frame) -> bool) -> Row {
    let mut taken: Row = items.extract_if(.., |item| test(item.frame)).collect();
    sort(&mut taken);
    taken
}

/// Takes the items that pass the test and are linked to `start` by gaps narrower than `reach`.
pub(super) fn take_linked(items: &mut Row, start: Frame, reach: f32, test: impl Fn(Frame) -> bool) -> Row {
    let (mut taken, mut reached) = (Row::new(), start);
    loop {
        let more = take(items, |frame| test(frame) && frame.gap_x(reached) < reach);
        if more.is_empty() {
            sort(&mut taken);
            return taken;
        }
        taken.extend(more);
        reached = frame_of(&taken);
    }
}

pub(super) fn sort(row: &mut [Item]) {
    // A slanted letter can begin to the left of the narrow symbol before it.
    let place = |item: &Item| item.frame.middle_x().min(item.frame.left + 0.5 * UNIT);
    row.sort_by(|a, b| place(a).total_cmp(&place(b)));
}
