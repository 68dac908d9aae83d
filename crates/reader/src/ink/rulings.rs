//! Rubs out the lines of ruled and squared paper, and keeps what is written across them.

use image::GrayImage;

use super::light::{Ink, is_light_on_dark};
use super::plane::{Plane, quantile};
use super::survey_factor;

/// A line is fainter than the writing if it has less than this share of its strength.
const FAINT: f32 = 0.6;
const LEAST_LENGTH: usize = 40;

/// A long, thin line that runs along the rows of a plane.
struct Ruling {
    /// Its row in each column that it crosses.
    course: Vec<(usize, usize)>,
    strength: f32,
    thickness: usize,
}

/// The picture with its rulings painted over, if it has any.
pub fn unruled(picture: &GrayImage) -> Option<GrayImage> {
    let factor = survey_factor(picture);
    let mut grey = Plane::shrunk(picture, factor);
    let is_inverted = is_light_on_dark(&grey);
    let dark_on_light = |value: f32| if is_inverted { 1.0 - value } else { value };
    grey.values.iter_mut().for_each(|value| *value = dark_on_light(*value));
    let ink = Ink::at_any_size(&grey)?;
    let floor = (2.0 * ink.grain).clamp(0.07, 0.3);

    // A fraction's bar can be nearly as wide as the picture, but it is alone in that, and as dark as the print.
    let across = rulings(&ink.strength, floor);
    let is_edge_to_edge = |ruling: &&Ruling| ruling.course.len() as f32 > 0.95 * grey.width as f32;
    let faint = across.iter().filter(|ruling| ruling.strength < FAINT).count();
    if across.iter().filter(is_edge_to_edge).count() < 2 && faint < 4 {
        return None;
    }
    let typical = quantile(&mut Vec::from_iter(across.iter().map(|ruling| ruling.strength)), 0.5);
    let is_like = |ruling: &&Ruling| ruling.strength < 1.5 * typical + 0.1;
    let upright = ink.strength.transposed();
    let mut erased = Plane::blank(grey.width, grey.height);
    for ruling in across.iter().filter(is_like) {
        ruling.bare_pixels(&ink.strength, floor).for_each(|(x, y)| erased.values[y * grey.width + x] = 1.0);
    }
    for ruling in rulings(&upright, floor).iter().filter(is_like) {
        ruling.bare_pixels(&upright, floor).for_each(|(y, x)| erased.values[y * grey.width + x] = 1.0);
    }
    let paper = grey.blurred(2).closed(8);
    let mut clean = picture.clone();
    for (x, y, pixel) in clean.enumerate_pixels_mut() {
        let (x, y) = ((x as usize / factor).min(grey.width - 1), (y as usize / factor).min(grey.height - 1));
        if erased.at(x, y) > 0.0 {
            pixel[0] = (255.0 * dark_on_light(paper.at(x, y))) as u8;
        }
    }
    Some(clean)
}

/// The lines that cross more than half of the plane.
fn rulings(strength: &Plane, floor: f32) -> Vec<Ruling> {
    let Plane { width, height, .. } = *strength;
    // The best course to each pixel, column by column. It gains on ink, and pays for gaps and for changing row.
    let mut scores = vec![0.0_f32; width * height];
    let before = |scores: &[f32], x: usize, y: usize| {
        let by = |row: usize| (scores[(x - 1) * height + row] - if row == y { 0.0 } else { 2.0 }, row);
        [y.saturating_sub(1), (y + 1).min(height - 1)]
            .map(by)
            .into_iter()
            .fold(by(y), |a, b| if b.0 > a.0 { b } else { a })
    };
    for x in 1..width {
        for y in 0..height {
            let value = strength.at(x, y);
            let gain = if value > floor { 1.0 + 0.5 * value.min(FAINT) } else { -4.0 };
            scores[x * height + y] = (before(&scores, x, y).0 + gain).max(0.0);
        }
    }
    let least = (width / 2).max(LEAST_LENGTH);
    let mut ends = Vec::from_iter((0..scores.len()).filter(|&at| scores[at] > 0.7 * least as f32));
    ends.sort_by(|&a, &b| scores[b].total_cmp(&scores[a]));
    let mut is_taken = vec![false; scores.len()];
    let mut found = Vec::new();
    for end in ends {
        let (mut x, mut y, mut course) = (end / height, end % height, Vec::new());
        while scores[x * height + y] > 0.0 && !is_taken[x * height + y] {
            course.push((x, y));
            (x, y) = (x - 1, before(&scores, x, y).1);
        }
        for &(x, y) in &course {
            is_taken[x * height..][y.saturating_sub(2)..(y + 3).min(height)].fill(true);
        }
        if course.len() >= least {
            found.extend(Ruling::along(course, strength, floor));
        }
    }
    found
}

/// The rows of the ink that goes through a pixel.
fn stroke(strength: &Plane, (x, y): (usize, usize), floor: f32) -> std::ops::Range<usize> {
    let is_paper = |y: &usize| strength.at(x, *y) <= floor;
    (0..y).rev().find(is_paper).map_or(0, |y| y + 1)..(y + 1..strength.height).find(is_paper).unwrap_or(strength.height)
}

impl Ruling {
    /// `None` if the course runs through something too thick for a line, such as a row of print.
    fn along(course: Vec<(usize, usize)>, plane: &Plane, floor: f32) -> Option<Self> {
        let typical = |measure: &dyn Fn((usize, usize)) -> f32, share| {
            quantile(&mut Vec::from_iter(course.iter().map(|&pixel| measure(pixel))), share)
        };
        let strength = typical(&|(x, y)| plane.at(x, y), 0.4);
        let thickness = typical(&|pixel| stroke(plane, pixel, floor.max(0.4 * strength)).len() as f32, 0.5) as usize;
        (course.len() > 20 * thickness).then_some(Self { course, strength, thickness })
    }

    /// Its pixels, but for those that writing covers.
    fn bare_pixels<'a>(&'a self, plane: &'a Plane, floor: f32) -> impl Iterator<Item = (usize, usize)> + 'a {
        let darkest = 1.35 * self.strength + 0.12;
        self.course.iter().flat_map(move |&(x, y)| {
            let is_crossed = stroke(plane, (x, y), floor.max(0.4 * self.strength)).len() > self.thickness + 2;
            let rows = y.saturating_sub(self.thickness)..(y + self.thickness + 1).min(plane.height);
            // Where the line is as dark as the writing, only its thickness tells them apart.
            let is_bare = move |&y: &usize| plane.at(x, y) < darkest && !(is_crossed && self.strength > FAINT);
            rows.filter(is_bare).map(move |y| (x, y))
        })
    }
}
