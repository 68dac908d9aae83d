//! Training examples: the candidates that the reader finds in drawn pictures, labelled by what was drawn there.

use std::cell::RefCell;

use longhand_reader::training::{ALPHABET, Blob, Candidates, FEATURES, NOT_A_SYMBOL, SPECK, Sheet, features};

use crate::chance::Chance;
use crate::fonts::Fonts;
use crate::problems::Author;
use crate::scene::{Drawing, SCENES};
use crate::typeset::{Setting, Style};

/// Features are kept as bytes, with this many steps to 1.
pub const FEATURE_STEPS: f32 = 127.0;

#[derive(Default)]
pub struct Examples {
    features: Vec<u8>,
    /// Places in the alphabet.
    pub labels: Vec<usize>,
}

impl Examples {
    pub fn features(&self, example: usize) -> &[u8] {
        &self.features[example * FEATURES..][..FEATURES]
    }

    /// Draws one more picture, and adds what is in it.
    pub fn add_picture(&mut self, fonts: &Fonts, chance: &mut Chance) {
        let style = Style::random(chance.pick(&fonts.training), chance.pick(&fonts.maths), chance);
        let is_jumble = chance.happens(0.35);
        let mut author = Author::new(chance);
        let lines =
            if is_jumble { vec![author.jumble()] } else { author.problem().into_iter().map(|line| line.0).collect() };
        let setting = style.set_lines(&lines);
        let drawing = Drawing::of(&setting, *chance.pick(&SCENES), chance.happens(0.7), chance);
        let Ok(sheet) = Sheet::of(&drawing.picture) else { return };
        let truth = Truth::of(&setting, &drawing, &sheet);

        // The reader will be unsure of some whole symbols, and must learn that their slices are not symbols.
        let doubt = RefCell::new(Chance::seeded(chance.0.u64(..)));
        let candidates = Candidates::of(&sheet, |blob| {
            truth.label(&[blob]).filter(|&label| label != NOT_A_SYMBOL && !doubt.borrow_mut().happens(0.12))
        });
        let share_of_scraps = 0.6 * setting.symbols.len() as f32 / candidates.groups.len() as f32;
        for group in &candidates.groups {
            let parts = candidates.parts(group);
            let Some(label) = truth.label(&parts) else { continue };
            let pixels = parts.iter().map(|part| part.pixels.len()).sum::<usize>();
            let first = parts[0].pixels[0];
            let is_one_blob =
                sheet.blobs().iter().any(|blob| blob.pixels.len() == pixels && blob.pixels.contains(&first));
            // A whole symbol with something extra is the easiest scrap to mistake.
            let share = if truth.holds_a_symbol(&parts) { 3.0 * share_of_scraps } else { share_of_scraps };
            if label != NOT_A_SYMBOL || is_one_blob || chance.happens(share) {
                self.features.extend(features(&sheet, &parts).iter().map(|value| (value * FEATURE_STEPS + 0.5) as u8));
                self.labels
                    .push(ALPHABET.chars().position(|symbol| symbol == label).expect("only the alphabet is drawn"));
            }
        }
    }
}

struct Truth<'a> {
    setting: &'a Setting,
    drawing: &'a Drawing,
    sheet: &'a Sheet,
    /// How many pixels of the sheet's ink each symbol has.
    sizes: Vec<f32>,
}

impl<'a> Truth<'a> {
    fn of(setting: &'a Setting, drawing: &'a Drawing, sheet: &'a Sheet) -> Self {
        let mut truth = Self { setting, drawing, sheet, sizes: vec![] };
        truth.sizes = truth.pixels_by_symbol(&sheet.blobs().iter().collect::<Vec<_>>());
        truth
    }

    fn pixels_by_symbol(&self, parts: &[&Blob]) -> Vec<f32> {
        let mut counts = vec![0.0; self.setting.symbols.len()];
        for &(x, y) in parts.iter().flat_map(|part| &part.pixels) {
            if let Some(owner) = self.drawing.owner(self.sheet.placement.in_picture(x as f32 + 0.5, y as f32 + 0.5)) {
                counts[owner] += 1.0;
            }
        }
        counts
    }

    fn holds_a_symbol(&self, parts: &[&Blob]) -> bool {
        self.pixels_by_symbol(parts).iter().zip(&self.sizes).any(|(count, size)| *count > 0.9 * size)
    }

    /// `None` for ink that is too nearly a symbol to be called wrong, and not nearly enough to be called right.
    fn label(&self, parts: &[&Blob]) -> Option<char> {
        let counts = self.pixels_by_symbol(parts);
        let pixels = parts.iter().map(|part| part.pixels.len()).sum::<usize>() as f32;
        let main = (0..counts.len()).max_by(|&a, &b| counts[a].total_cmp(&counts[b]))?;
        if counts[main] == 0.0 {
            return (parts.len() == 1).then_some(SPECK);
        }
        let symbol = self.setting.symbols[main].0;
        let swallows_another = (0..counts.len()).any(|other| other != main && counts[other] > 0.6 * self.sizes[other]);
        let has_dust = parts.iter().any(|part| self.pixels_by_symbol(&[part]).iter().all(|&count| count == 0.0));
        let overlap = counts[main] / (pixels + self.sizes[main] - counts[main]);
        // A dot is little ink, but the symbol is not whole without it.
        let (right, wrong) = if "ij!?÷;".contains(symbol) { (0.92, 0.88) } else { (0.86, 0.76) };
        if swallows_another || has_dust || overlap < wrong {
            Some(NOT_A_SYMBOL)
        } else {
            (overlap > right).then_some(symbol)
        }
    }
}
