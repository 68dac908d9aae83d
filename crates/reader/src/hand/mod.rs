//! From handwriting to the symbols that it may hold.

pub(crate) mod features;
pub(crate) mod groups;
pub(crate) mod marks;
pub(crate) mod trace;

use std::sync::LazyLock;

use marks::Mark;

use crate::Frame;
use crate::alphabet::{WRITTEN, letters_of};
use crate::glyph::Glyph;
use crate::ink::Sheet;
use crate::lattice::Lattice;
use crate::network::Network;

static NETWORK: LazyLock<Network> =
    LazyLock::new(|| Network::of(include_bytes!("../../models/hand.bin"), &layer_widths()));

/// The width of each layer, from the features to the alphabet.
pub fn layer_widths() -> [usize; 4] {
    [features::FEATURES, 320, 160, WRITTEN.chars().count()]
}

pub(crate) fn classify(marks: &[Mark], group: &[usize]) -> Glyph {
    let frame = Frame::around(group.iter().map(|&mark| marks[mark].frame));
    Glyph::classified(frame, group, WRITTEN, &NETWORK.classify(features::features(marks, group)))
}

/// The marks are `standardised`. `is_in_order` says whether they are in the order of writing.
pub(crate) fn lattice(marks: &[Mark], is_in_order: bool) -> Lattice {
    let group = |group: Vec<usize>| {
        let glyph = classify(marks, &group);
        // A writer seldom leaves a symbol and comes back to it, except to add a dot or a bar.
        let returns = group.windows(2).filter(|pair| is_in_order && pair[1] > pair[0] + 1).count();
        // Any three symbols look a little like a name.
        let letters = letters_of(glyph.likeliest()).map_or(0.0, |_| 2.0);
        let cost = letters + 2.0 * returns as f32 - 1.3 * glyph.wholeness.ln();
        (glyph, cost)
    };
    let places = marks.iter().map(|mark| mark.frame.middle_x()).collect();
    Lattice { places, groups: groups::groups(marks).into_iter().map(group).collect() }
}

/// The handwriting on a sheet, from left to right, and the scale from the sheet to its marks.
pub(crate) fn marks_on(sheet: &Sheet) -> (Vec<Mark>, f32) {
    let mut marks = Vec::from_iter(sheet.blobs().iter().map(trace::trace));
    marks.sort_by(|a, b| a.frame.middle_x().total_cmp(&b.frame.middle_x()));
    marks::standardised(&marks)
}
