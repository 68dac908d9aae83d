//! Reads printed maths from a picture, into Longhand's notation.
//!
//! `decode` makes the file a grey picture; `ink` evens out its light, tilt and size; `glyphs` divides the ink into
//! symbols and classifies them; `layout` finds the fractions, roots, lines and scripts, and writes them out.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod decode;
mod frame;
mod glyphs;
mod ink;
mod layout;
#[cfg(target_arch = "wasm32")]
mod wasm;

use std::fmt;
use std::ops::Range;

pub use frame::Frame;
use image::GrayImage;

/// The stages that the trainer runs, so that it learns from just what the reader will see.
pub mod training {
    pub use crate::glyphs::alphabet::{ALPHABET, NOT_A_SYMBOL, RULE, SPECK};
    pub use crate::glyphs::candidates::Candidates;
    pub use crate::glyphs::features::{FAR_FEATURES, FEATURES, features};
    pub use crate::glyphs::network::{layer_widths, softmax};
    pub use crate::ink::{Blob, Plane, Sheet};
}

/// The largest file that is read.
pub const MAX_BYTES: usize = 40_000_000;
/// The most pixels that a picture may have.
pub const MAX_PIXELS: u64 = 65_000_000;

/// A decoded picture, the right way up.
pub struct Picture(GrayImage);

#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    /// The lines of maths, from the top down. There is at least one.
    pub lines: Vec<Line>,
    /// How many other lines of print were left out, as words or as unreadable.
    pub skipped: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub text: String,
    pub doubts: Vec<Doubt>,
}

/// A symbol that may have been misread.
#[derive(Clone, Debug, PartialEq)]
pub struct Doubt {
    /// Its character offsets in the line's text.
    pub span: Range<usize>,
    /// Where it is, in fractions of the whole picture's width and height.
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
                "I found no printed maths that I can read in this picture. Crop it to the problem, or try a sharper one. I cannot read handwriting."
            }
            Self::Crowded => "There is too much in this picture to read at once. Crop it to the problem.",
        })
    }
}

impl std::error::Error for Error {}

impl From<GrayImage> for Picture {
    fn from(grey: GrayImage) -> Self {
        Self(grey)
    }
}

impl Picture {
    /// Opens the bytes of a PNG, JPEG or WebP file.
    pub fn open(file: &[u8]) -> Result<Self, Error> {
        decode::decode(file).map(Self)
    }

    /// Reads the part inside `crop`, which is in fractions of the width and height. `progress` hears the share of
    /// the work that is done.
    pub fn read(&self, crop: Frame, mut progress: impl FnMut(f32)) -> Result<Reading, Error> {
        let (width, height) = (self.0.width() as f32, self.0.height() as f32);
        let [left, top, right, bottom] =
            [(crop.left, width), (crop.top, height), (crop.right, width), (crop.bottom, height)]
                .map(|(share, length)| (share.clamp(0.0, 1.0) * length).round() as u32);
        let (right, bottom) = (right.min(self.0.width()), bottom.min(self.0.height()));
        if right < left + 4 || bottom < top + 4 {
            return Err(Error::NoMaths);
        }
        let rows = self.0.chunks(self.0.width() as usize).take(bottom as usize).skip(top as usize);
        let pixels = rows.map(|row| &row[left as usize..right as usize]).collect::<Vec<_>>().concat();
        let part = GrayImage::from_raw(right - left, bottom - top, pixels).ok_or(Error::NoMaths)?;

        let sheet = ink::Sheet::of(&part)?;
        progress(0.5);
        let glyphs = glyphs::find(&sheet, &mut |share| progress(0.5 + 0.4 * share))?;
        let inside =
            Frame { left: 1.0, top: 1.0, right: part.width() as f32 - 1.0, bottom: part.height() as f32 - 1.0 };
        let is_at_edge = |frame: Frame| {
            let place = sheet.placement.frame_in_picture(frame);
            !place.corners().into_iter().all(|corner| inside.holds(corner))
        };
        let mut reading = layout::read(glyphs, &is_at_edge)?;
        for doubt in reading.lines.iter_mut().flat_map(|line| &mut line.doubts) {
            let place = sheet.placement.frame_in_picture(doubt.frame);
            let [x, y] = [left as f32, top as f32];
            doubt.frame = Frame {
                left: (place.left + x) / width,
                top: (place.top + y) / height,
                right: (place.right + x) / width,
                bottom: (place.bottom + y) / height,
            };
        }
        Ok(reading)
    }
}
