//! Draws set type as a screenshot, a scan or a photo would show it.

use ab_glyph_rasterizer::{Rasterizer, point};
use image::GrayImage;
use image::codecs::jpeg::JpegEncoder;
use longhand_reader::Frame;
use longhand_reader::training::Plane;

use crate::chance::Chance;
use crate::fonts::Outline;
use crate::typeset::Setting;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scene {
    Screenshot,
    Scan,
    Photo,
}

pub const SCENES: [Scene; 3] = [Scene::Screenshot, Scene::Scan, Scene::Photo];

pub struct Drawing {
    pub picture: GrayImage,
    /// For each pixel, how much of it the symbol that covers most of it covers, and which symbol that is.
    owners: Vec<(f32, usize)>,
}

impl Drawing {
    /// `is_harsh` widens every range past what is usual, which teaches more and is no fair test.
    pub fn of(setting: &Setting, scene: Scene, is_harsh: bool, chance: &mut Chance) -> Self {
        let (least, most_tilt, blur, noise): (f32, f32, f32, f32) = match scene {
            Scene::Screenshot => (12.0, 0.0, 0.0, 0.0),
            Scene::Scan => (20.0, 1.5, 0.03, 0.025),
            Scene::Photo => (22.0, 5.0, 0.042, 0.035),
        };
        let harshness = if is_harsh { 1.35 } else { 1.0 };
        // The height of a digit, in pixels.
        let size = least / harshness * chance.between(0.0, 1.0).exp();
        let (sine, cosine) = chance.between(-most_tilt, most_tilt).to_radians().sin_cos();
        let (stretch, shear) = if is_harsh { (chance.between(0.85, 1.18), 0.05 * chance.normal()) } else { (1.0, 0.0) };
        let whole = setting.frame();
        let recession = if scene == Scene::Photo { chance.between(-0.08, 0.08) / whole.width().max(8.0) } else { 0.0 };
        let wobble = if is_harsh { 0.035 } else { 0.0 };
        let mut project = |outline: &Outline| {
            // Bending each symbol a little makes many more fonts out of the few that there are.
            let [bend_x, bend_y, phase_x, phase_y] = [wobble, wobble, 4.0, 4.0].map(|most| chance.between(-most, most));
            let bends = f32::from(outline.frame().height() > 0.5 && outline.frame().width() < 1.5);
            outline.clone().moved(|(x, y)| {
                let (x, y) =
                    (x + bends * bend_x * (4.0 * y + phase_x).sin(), y + bends * bend_y * (5.0 * y + phase_y).sin());
                let (x, y) = (stretch * x + shear * y, y);
                let scale = size / (1.0 + recession * x);
                (scale * (x * cosine - y * sine), scale * (x * sine + y * cosine))
            })
        };
        let outlines: Vec<Outline> = setting.symbols.iter().map(|(_, outline)| project(outline)).collect();
        let margin = 3.0 + size * chance.between(0.2, 0.8);
        let (mut ink, owners) = rasterise(outlines, margin);

        if scene != Scene::Screenshot && chance.happens(0.15) {
            sprinkle_dust(&mut ink, size, chance);
        }
        ink = blurred(ink, chance.between(0.3, 1.0) * blur * harshness * size);
        // Ink spreads or starves, and screens draw type heavier or lighter.
        let weight = (chance.between(-0.3, 0.3) * harshness * harshness).exp();
        let gain = if is_harsh && chance.happens(0.2) { chance.between(1.0, 2.0) } else { 1.0 };
        ink.values
            .iter_mut()
            .filter(|value| **value > 0.002)
            .for_each(|value| *value = (gain * value.powf(weight)).min(1.0));
        let picture = expose(&ink, scene, noise * harshness * chance.between(0.2, 1.0), chance);
        Self { picture, owners }
    }

    /// The symbol that was drawn at or beside this point.
    pub fn owner(&self, (x, y): (f32, f32)) -> Option<usize> {
        let (width, height) = (self.picture.width() as i32, self.picture.height() as i32);
        (0..3).find_map(|reach| {
            let near =
                |centre: f32, length: i32| (centre as i32 - reach).max(0)..(centre as i32 + reach + 1).min(length);
            let pixels =
                near(y, height).flat_map(|y| near(x, width).map(move |x| self.owners[(y * width + x) as usize]));
            pixels.filter(|owner| owner.0 > 0.05).max_by(|a, b| a.0.total_cmp(&b.0)).map(|owner| owner.1)
        })
    }
}

fn rasterise(outlines: Vec<Outline>, margin: f32) -> (Plane, Vec<(f32, usize)>) {
    let all = Frame::around(outlines.iter().map(Outline::frame));
    let mut ink = Plane::blank((all.width() + 2.0 * margin) as usize, (all.height() + 2.0 * margin) as usize);
    let mut owners = vec![(0.0, 0); ink.values.len()];
    for (index, outline) in outlines.into_iter().enumerate() {
        let outline = outline.moved(|(x, y)| (x - all.left + margin, y - all.top + margin));
        let frame = outline.frame();
        let (left, top) = (frame.left.floor(), frame.top.floor());
        let mut rasteriser = Rasterizer::new(frame.width() as usize + 3, frame.height() as usize + 3);
        for contour in &outline.contours {
            for (from, to) in contour.iter().zip(contour.iter().cycle().skip(1)) {
                rasteriser.draw_line(point(from.0 - left, from.1 - top), point(to.0 - left, to.1 - top));
            }
        }
        rasteriser.for_each_pixel_2d(|x, y, cover| {
            if cover > 0.01 {
                let at = (y as usize + top as usize) * ink.width + x as usize + left as usize;
                ink.values[at] = (ink.values[at] + cover).min(1.0);
                owners[at] = if cover > owners[at].0 { (cover, index) } else { owners[at] };
            }
        });
    }
    (ink, owners)
}

fn sprinkle_dust(ink: &mut Plane, size: f32, chance: &mut Chance) {
    for _ in 0..1 + chance.below(4) {
        let (mut x, mut y, darkness) = (chance.below(ink.width), chance.below(ink.height), chance.between(0.4, 1.0));
        for _ in 0..1 + chance.below((size / 3.0) as usize) {
            ink.values[y * ink.width + x] = darkness;
            x = (x + chance.below(3)).clamp(1, ink.width) - 1;
            y = (y + chance.below(3)).clamp(1, ink.height) - 1;
        }
    }
}

fn blurred(plane: Plane, deviation: f32) -> Plane {
    let passes = (deviation * deviation / 0.5).ceil();
    let side = deviation * deviation / passes / 2.0;
    (0..passes as usize).fold(plane, |plane, _| plane.mixed(1, |a, b, c| side * (a + c) + (1.0 - 2.0 * side) * b))
}

/// Puts the ink on paper, lights it, and records it with noise and compression.
fn expose(ink: &Plane, scene: Scene, noise: f32, chance: &mut Chance) -> GrayImage {
    let (mut paper, mut print) = (chance.between(0.85, 1.0), chance.between(0.0, 0.25));
    if scene == Scene::Screenshot && chance.happens(0.25) {
        (paper, print) = (print, paper);
    }
    let unevenness = if scene == Scene::Photo { 0.4 } else { 0.0 };
    let (across, down) = (chance.between(-unevenness, unevenness), chance.between(-unevenness, unevenness) / 2.0);
    let picture = GrayImage::from_fn(ink.width as u32, ink.height as u32, |x, y| {
        let slope = across * (x as f32 / ink.width as f32 - 0.5) + down * (y as f32 / ink.height as f32 - 0.5);
        let light = 1.0 - 0.7 * unevenness + slope;
        let value = light * (paper + (print - paper) * ink.at(x as usize, y as usize)) + noise * chance.normal();
        [(255.0 * value) as u8].into()
    });
    if scene == Scene::Screenshot {
        return picture;
    }
    let mut file = Vec::new();
    let mut encoder = JpegEncoder::new_with_quality(&mut file, chance.between(45.0, 90.0) as u8);
    encoder.encode_image(&picture).expect("a small grey picture can be encoded");
    image::load_from_memory(&file).expect("it was just encoded").into_luma8()
}
