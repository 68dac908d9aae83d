//! Draws set type as a screenshot, a scan or a photo would show it.

use image::GrayImage;
use image::codecs::jpeg::JpegEncoder;
use longhand_reader::Frame;
use longhand_reader::training::Plane;

use super::paper;
use super::typeset::Setting;
use crate::chance::Chance;
use crate::fonts::Outline;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scene {
    Screenshot,
    Scan,
    Photo,
}

pub const SCENES: [Scene; 3] = [Scene::Screenshot, Scene::Scan, Scene::Photo];

pub struct Drawing {
    pub picture: GrayImage,
    pub is_ruled: bool,
    /// The share of each symbol that is inside the picture.
    pub shown: Vec<f32>,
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
        let size = least / harshness * chance.between(0.0, 1.0).powi(if is_harsh { 2 } else { 1 }).exp();
        let (sine, cosine) = chance.between(-most_tilt, most_tilt).to_radians().sin_cos();
        let (stretch, shear) = if is_harsh { (chance.between(0.85, 1.18), 0.05 * chance.normal()) } else { (1.0, 0.0) };
        let whole = setting.frame();
        let is_photo = scene == Scene::Photo;
        // The page recedes to one side and towards its top, and curves away from a spine.
        let [recession, pitch, curve] = [0.15 / whole.width().max(8.0), 0.01, 0.5 / whole.width().max(12.0).powi(2)]
            .map(|most| f32::from(is_photo) * chance.between(-most, most));
        let wobble = if is_harsh { 0.035 } else { 0.0 };
        let mut project = |outline: &Outline| {
            // Bending each symbol a little makes many more fonts out of the few that there are.
            let [bend_x, bend_y, phase_x, phase_y] = [wobble, wobble, 4.0, 4.0].map(|most| chance.between(-most, most));
            let bends = f32::from(outline.frame().height() > 0.5 && outline.frame().width() < 1.5);
            outline.clone().moved(|(x, y)| {
                let (x, y) =
                    (x + bends * bend_x * (4.0 * y + phase_x).sin(), y + bends * bend_y * (5.0 * y + phase_y).sin());
                let (x, y) = (stretch * x + shear * y, y + curve * x * x);
                let scale = size / (1.0 + recession * x + pitch * y);
                (scale * (x * cosine - y * sine), scale * (x * sine + y * cosine))
            })
        };
        let outlines: Vec<Outline> = setting.symbols.iter().map(|(_, outline)| project(outline)).collect();
        let mut margins = [3.0 + size * chance.between(0.2, 0.8); 4];
        if is_harsh && chance.happens(0.15) {
            margins = margins.map(|margin| if chance.happens(0.6) { chance.between(0.0, 1.5) } else { margin });
        } else if is_harsh && chance.happens(0.15) {
            margins[chance.below(4)] = -size * chance.between(0.2, if whole.height() > 3.0 { 0.9 } else { 0.5 });
        }
        let (mut ink, owners, shown) = rasterise(&outlines, margins);

        if scene != Scene::Screenshot && chance.happens(0.2) {
            paper::sprinkle_dust(&mut ink, size, chance);
        }
        if is_photo && chance.happens(0.15) {
            paper::add_sliver(&mut ink, size, chance);
        }
        let is_ruled = is_photo && chance.happens(0.12);
        if is_ruled {
            paper::rule(&mut ink, size, (sine, cosine), chance);
        }
        // Out of focus, hairlines and dots fade first. A screenshot that has been scaled is soft too.
        let blur = if is_harsh && chance.happens(0.3) { 1.25 * blur.max(0.025) } else { blur };
        ink = blurred(ink, chance.between(0.3, 1.0) * blur * harshness * size);
        if is_photo && chance.happens(0.1) {
            paper::add_moire(&mut ink, chance);
        }
        // Ink spreads or starves, and screens draw type heavier or lighter.
        let weight = (chance.between(-0.3, 0.3) * harshness * harshness).exp();
        let gain = if is_harsh && chance.happens(0.2) { chance.between(1.0, 2.0) } else { 1.0 };
        ink.values
            .iter_mut()
            .filter(|value| **value > 0.002)
            .for_each(|value| *value = (gain * value.powf(weight)).min(1.0));
        let picture = expose(&ink, scene, noise * harshness * chance.between(0.2, 1.0), chance);
        Self { picture, is_ruled, shown, owners }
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

/// The ink, its owners, and how much of each symbol shows. A negative margin, left, top, right or bottom, cuts the print.
fn rasterise(outlines: &[Outline], [left, top, right, bottom]: [f32; 4]) -> (Plane, Vec<(f32, usize)>, Vec<f32>) {
    /// Keeps what is cut off at positive places.
    const SLACK: usize = 200;
    let all = Frame::around(outlines.iter().map(Outline::frame));
    let [width, height] =
        [all.width() + left + right, all.height() + top + bottom].map(|side| (side as usize + 1).max(4));
    let mut ink = Plane::blank(width, height);
    let (mut owners, mut shown) = (vec![(0.0, 0); ink.values.len()], Vec::new());
    for (index, outline) in outlines.iter().enumerate() {
        let (mut inside, mut whole) = (0.0, 1e-3);
        let placed =
            outline.clone().moved(|(x, y)| (x - all.left + left + SLACK as f32, y - all.top + top + SLACK as f32));
        placed.fill(|x, y, cover| {
            whole += cover;
            let (x, y) = (x.wrapping_sub(SLACK), y.wrapping_sub(SLACK));
            if x < width && y < height {
                let at = y * width + x;
                inside += cover;
                ink.values[at] = (ink.values[at] + cover).min(1.0);
                owners[at] = if cover > owners[at].0 { (cover, index) } else { owners[at] };
            }
        });
        shown.push(inside / whole);
    }
    (ink, owners, shown)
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
    if scene == Scene::Screenshot && chance.happens(0.6) {
        return picture;
    }
    let mut file = Vec::new();
    let mut encoder =
        JpegEncoder::new_with_quality(&mut file, chance.between(if noise > 0.0 { 45.0 } else { 70.0 }, 92.0) as u8);
    encoder.encode_image(&picture).expect("a small grey picture can be encoded");
    image::load_from_memory(&file).expect("it was just encoded").into_luma8()
}
