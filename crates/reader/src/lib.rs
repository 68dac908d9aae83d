//! Reads maths from a picture or from the strokes of a pen, into Longhand's notation.
//!
//! `decode` makes a file a grey picture, and `ink` evens out its light, tilt and size. `print` and `hand` each give a
//! `lattice` of the symbols that the ink may hold. `layout` chooses among them, finds the words, fractions, roots, lines
//! and scripts, and writes them out. `picture` and `pen` run those stages.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod alphabet;
mod decode;
mod frame;
mod glyph;
mod hand;
mod ink;
mod lattice;
mod layout;
mod network;
mod pen;
mod picture;
mod print;
#[cfg(target_arch = "wasm32")]
mod wasm;

use std::fmt;
use std::ops::Range;

pub use frame::{Frame, Point};
pub use pen::{Choice, MAX_STROKES, Written, WrittenSymbol, read_strokes};
pub use picture::Picture;

/// The stages that the trainer runs, so that it learns from just what the reader will see.
pub mod training {
    pub use crate::alphabet::{HANDWRITING, JOINED, NOT_A_SYMBOL, PRINTED, RULE, SPECK, WRITTEN, letters_of};
    pub use crate::ink::{Blob, Plane, Sheet, UNIT, unruled};
    pub use crate::network::softmax;

    pub mod print {
        pub use crate::print::candidates::Candidates;
        pub use crate::print::features::{FAR_FEATURES, features};
        pub use crate::print::layer_widths;
    }

    pub mod hand {
        pub use crate::hand::features::{NEAR_FEATURES, features};
        pub use crate::hand::groups::groups;
        pub use crate::hand::layer_widths;
        pub use crate::hand::marks::{Mark, Path, resampled, standardised};
        pub use crate::hand::trace::trace;
    }
}

/// The largest file that is read.
pub const MAX_BYTES: usize = 40_000_000;
/// The most pixels that a picture may have.
pub const MAX_PIXELS: u64 = 65_000_000;

/// Frames are in fractions of the whole picture's width and height.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    /// In the order of reading. A paragraph is one line.
    pub lines: Vec<Line>,
    /// There is at least one.
    pub exercises: Vec<Exercise>,
    /// How many other lines were left out as unreadable.
    pub skipped: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub text: String,
    pub symbols: Vec<Symbol>,
}

impl Line {
    pub fn doubts(&self) -> impl Iterator<Item = &Symbol> {
        self.symbols.iter().filter(|symbol| symbol.is_doubtful)
    }

    pub fn text_of(&self, symbol: &Symbol) -> String {
        self.text.chars().take(symbol.span.end).skip(symbol.span.start).collect()
    }
}

/// A symbol or a word.
#[derive(Clone, Debug, PartialEq)]
pub struct Symbol {
    /// Its character offsets in the line's text.
    pub span: Range<usize>,
    pub frame: Frame,
    pub is_doubtful: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Exercise {
    pub frame: Frame,
    /// The place in the reading's lines of the instruction that it stands under, and of its own.
    pub heading: Option<usize>,
    pub lines: Vec<usize>,
}

/// Text that a file says is printed in one type, in one place.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub text: String,
    pub frame: Frame,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    NotAPicture,
    Damaged,
    FileTooLarge,
    TooManyPixels,
    NoMaths,
    Crowded,
    TooManyStrokes,
}

/// The page looks each of these up in its catalogue, so they are whole texts.
impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        const { assert!(MAX_BYTES == 40_000_000 && MAX_PIXELS == 65_000_000) };
        out.write_str(match self {
            Self::NotAPicture => "This is not a PNG, JPEG or WebP picture. Save it as one, or take a screenshot of it.",
            Self::Damaged => "This picture's file is damaged or incomplete, so I cannot open it.",
            Self::FileTooLarge => "This file is larger than 40 MB, which is as much as I can open.",
            Self::TooManyPixels => "This picture has more than 65 megapixels, which is as many as I can open.",
            Self::NoMaths => {
                "I found no maths that I can read in this picture. Crop it to the problem, or try a sharper one. Handwriting must be neat."
            }
            Self::Crowded => "There is too much in this picture to read at once. Crop it to the problem.",
            Self::TooManyStrokes => "There is too much writing to read at once. Write one line at a time.",
        })
    }
}

impl std::error::Error for Error {}
