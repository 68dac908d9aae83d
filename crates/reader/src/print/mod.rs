//! From a sheet's ink to the printed symbols that it may hold.

pub(crate) mod candidates;
mod cuts;
pub(crate) mod features;
mod rules;
mod second_look;

use std::sync::LazyLock;

use candidates::Candidates;
use features::{FEATURES, features};

use crate::alphabet::{HANDWRITING, PRINTED, SPECK};
use crate::glyph::Glyph;
use crate::ink::{Blob, Sheet, UNIT};
use crate::lattice::Lattice;
use crate::network::Network;
use crate::{Error, Frame};

/// Bounds the time that a picture of gravel can take.
const MOST_CANDIDATES: usize = 60_000;
const IN_PARTS: &str = "=÷≤≥±≈ij:;!?¿%\"áéíóúñﬁ";
/// How many blobs give a first impression of a sheet.
const GLANCE: usize = 80;

static NETWORK: LazyLock<Network> =
    LazyLock::new(|| Network::of(include_bytes!("../../models/print.bin"), &layer_widths()));

/// The width of each layer, from the features to the alphabet.
pub fn layer_widths() -> [usize; 4] {
    [FEATURES, 384, 192, PRINTED.chars().count()]
}

fn classify(sheet: &Sheet, parts: &[&Blob], atoms: &[usize]) -> Glyph {
    let frame = Frame::around(parts.iter().map(|part| part.frame));
    let mut glyph = Glyph::classified(frame, atoms, PRINTED, &NETWORK.classify(features(sheet, parts)));
    second_look::revise(&mut glyph, sheet);
    glyph
}

/// The shares of a sheet's larger blobs that look like upright print, and like handwriting.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Impression {
    pub(crate) print: f32,
    pub(crate) handwriting: f32,
}

pub(crate) fn glance(sheet: &Sheet) -> Impression {
    let bodies = Vec::from_iter(sheet.blobs.iter().filter(|blob| blob.frame.height() > 0.5 * UNIT));
    let sample = Vec::from_iter(bodies.iter().step_by(1 + bodies.len() / GLANCE));
    let mut impression = Impression::default();
    for blob in &sample {
        let chances = NETWORK.classify(features(sheet, &[blob]));
        let glyph = Glyph::classified(blob.frame, &[], PRINTED, &chances);
        let by_hand = PRINTED.chars().zip(&chances).find(|chance| chance.0 == HANDWRITING);
        impression.print += glyph.clarity() * (1.0 - glyph.chance_of(SPECK)) / sample.len() as f32;
        impression.handwriting += by_hand.map_or(0.0, |chance| *chance.1) / sample.len() as f32;
    }
    impression
}

/// A hairline may break, but only a few symbols have paper right through them. Without that charge, a digit
/// could swallow the point or the bar beside it.
fn cost(glyph: &Glyph, parts: &[&Blob]) -> f32 {
    let breaks = if IN_PARTS.contains(glyph.likeliest()) { 0.0 } else { breaks(parts) };
    0.1 - glyph.wholeness.ln() + 0.5 * breaks * breaks.min(4.0)
}

/// The total width, in pixels, of the paper that must be crossed to link all the parts.
fn breaks(parts: &[&Blob]) -> f32 {
    let (mut linked, mut rest, mut total) = (vec![parts[0]], parts[1..].to_vec(), 0.0);
    while let Some((gap, nearest)) = (rest.iter().enumerate())
        .flat_map(|(index, part)| linked.iter().map(move |other| (part.gap(other), index)))
        .min_by(|a, b| a.0.total_cmp(&b.0))
    {
        total += gap;
        linked.push(rest.swap_remove(nearest));
    }
    total
}

/// `progress` hears the share of the work that is done.
pub(crate) fn lattice(sheet: &Sheet, progress: &mut dyn FnMut(f32)) -> Result<Lattice, Error> {
    let candidates = Candidates::of(sheet, |blob| {
        let glyph = classify(sheet, &[blob], &[]);
        (glyph.wholeness > if glyph.likeliest() == '√' { 0.8 } else { 0.99 }).then(|| glyph.likeliest())
    });
    let count = candidates.groups.len();
    if count > MOST_CANDIDATES {
        return Err(Error::Crowded);
    }
    let mut groups = Vec::new();
    for (done, group) in candidates.groups.iter().enumerate() {
        if done % 500 == 0 {
            progress(done as f32 / count as f32);
        }
        let parts = candidates.parts(group);
        let glyph = classify(sheet, &parts, group);
        let cost = cost(&glyph, &parts);
        groups.push((glyph, cost));
    }
    Ok(Lattice { places: candidates.atoms.iter().map(|atom| atom.frame.middle_x()).collect(), groups })
}
