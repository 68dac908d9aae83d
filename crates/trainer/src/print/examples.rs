//! Training examples: the candidates that the reader finds in drawn pictures, labelled by what was drawn there.

use std::cell::RefCell;

use longhand_reader::training::print::{Candidates, FAR_FEATURES, features, layer_widths};
use longhand_reader::training::{Blob, HANDWRITING, NOT_A_SYMBOL, PRINTED, SPECK, Sheet, unruled};

use super::scene::{Drawing, SCENES, Scene};
use super::typeset::{Setting, Style};
use crate::chance::Chance;
use crate::fonts::Fonts;
use crate::hand::{Samples, Writer};
use crate::learn::Examples;
use crate::problems::Author;

pub fn examples(fonts: &Fonts, samples: &Samples, pictures: u64, chance: &mut Chance) -> Examples {
    let mut examples = Examples::new(PRINTED, layer_widths(), FAR_FEATURES);
    for _ in 0..pictures {
        let (setting, scene) = if chance.happens(0.04) {
            let line = Author::new(chance).problem().remove(0).0;
            let writing = Writer::new(samples, chance).write(&line);
            (Setting::by_hand(&writing, chance.between(0.04, 0.13)), Scene::Photo)
        } else {
            let style = Style::random(chance.pick(&fonts.training), chance.pick(&fonts.maths), chance);
            let sort = chance.below(20);
            let mut author = Author::new(chance);
            let lines = match sort {
                0..=4 => vec![author.jumble()],
                5..=9 => author.paragraph(),
                _ => author.problem().into_iter().map(|line| line.0).collect(),
            };
            (style.set_lines(&lines), *chance.pick(&[SCENES[0], SCENES[0], SCENES[1], SCENES[2], SCENES[2]]))
        };
        add_picture(&mut examples, &setting, scene, chance);
    }
    examples
}

fn add_picture(examples: &mut Examples, setting: &Setting, scene: Scene, chance: &mut Chance) {
    let drawing = Drawing::of(setting, scene, chance.happens(0.7), chance);
    let clean = drawing.is_ruled.then(|| unruled(&drawing.picture)).flatten();
    let Ok(sheet) = Sheet::of(clean.as_ref().unwrap_or(&drawing.picture)) else { return };
    // A sheet that is mostly grain teaches nothing, and slowly.
    if sheet.blobs().len() > 3 * setting.symbols.len() + 10 {
        return;
    }
    let truth = Truth::of(setting, &drawing, &sheet);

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
        let is_one_blob = sheet.blobs().iter().any(|blob| blob.pixels.len() == pixels && blob.pixels.contains(&first));
        // A whole symbol with something extra is the easiest scrap to mistake.
        let share = if truth.holds_a_symbol(&parts) { 3.0 * share_of_scraps } else { share_of_scraps };
        if label != NOT_A_SYMBOL || is_one_blob || chance.happens(share) {
            examples.add(&features(&sheet, &parts), label);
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
            return Some(if parts.len() == 1 { SPECK } else { NOT_A_SYMBOL });
        }
        let symbol = self.setting.symbols[main].0;
        if symbol == HANDWRITING {
            return (counts[main] > 0.5 * self.sizes[main]).then_some(HANDWRITING);
        } else if self.drawing.shown[main] < 0.8 {
            return (self.drawing.shown[main] < 0.45 && counts[main] > 0.9 * pixels).then_some(SPECK);
        }
        let swallows_another = (0..counts.len()).any(|other| other != main && counts[other] > 0.6 * self.sizes[other]);
        let has_dust = parts.iter().any(|part| self.pixels_by_symbol(&[part]).iter().all(|&count| count == 0.0));
        let overlap = counts[main] / (pixels + self.sizes[main] - counts[main]);
        // A dot is little ink, but the symbol is not whole without it.
        let (right, wrong) = if "ij!?÷;áéíóúñ".contains(symbol) { (0.92, 0.88) } else { (0.86, 0.76) };
        if swallows_another || has_dust || overlap < wrong {
            Some(NOT_A_SYMBOL)
        } else {
            (overlap > right).then_some(symbol)
        }
    }
}
