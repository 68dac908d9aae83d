//! From a grey picture to a sheet: level, evenly lit, and with its print at one standard size.

mod bend;
mod blob;
mod light;
mod plane;
mod rulings;
mod tilt;

use image::GrayImage;

use bend::Bend;
pub use blob::Blob;
pub(crate) use blob::Mask;
use light::Ink;
pub use plane::Plane;
pub(crate) use plane::{Totals, quantile};
pub use rulings::unruled;

use crate::{Error, Frame};

/// The height of a typical symbol on a sheet, in pixels. Later stages measure lengths in it.
pub const UNIT: f32 = 28.0;
/// The first look, which finds the size and tilt of the print, is at no more than this many pixels.
const SURVEY_PIXELS: f32 = 1.5e6;
const MOST_SHEET_PIXELS: f32 = 14e6;
const MOST_BLOBS: usize = 5000;

pub struct Sheet {
    pub(crate) strength: Plane,
    pub(crate) totals: Totals,
    pub(crate) blobs: Vec<Blob>,
    pub placement: Placement,
    /// The picture, but for its outermost pixels.
    inside: Frame,
}

/// Where a sheet lies in its picture.
#[derive(Clone, Copy)]
pub struct Placement {
    tilt: (f32, f32),
    /// Picture pixels to a sheet pixel.
    scale: f32,
    corner: (f32, f32),
    bend: Bend,
}

impl Placement {
    pub fn in_picture(self, x: f32, y: f32) -> (f32, f32) {
        let ((sine, cosine), x, y) = (self.tilt, x + self.corner.0, y + self.corner.1);
        let y = y + self.bend.drop_at(x, y);
        (self.scale * (x * cosine - y * sine), self.scale * (x * sine + y * cosine))
    }

    pub(crate) fn on_sheet(self, (x, y): (f32, f32)) -> Frame {
        let ((sine, cosine), x, y) = (self.tilt, x / self.scale, y / self.scale);
        let (x, y) = (x * cosine + y * sine, y * cosine - x * sine);
        let straight = y - self.bend.drop_at(x, y - self.bend.drop_at(x, y));
        Frame::point(x - self.corner.0, straight - self.corner.1)
    }

    pub(crate) fn frame_in_picture(self, frame: Frame) -> Frame {
        frame.moved(|(x, y)| self.in_picture(x, y))
    }
}

impl Sheet {
    /// With the lines of print turned level and straightened.
    pub fn of(picture: &GrayImage) -> Result<Self, Error> {
        Self::new(picture, true)
    }

    /// Handwriting and blurred print have no straight edges to tell their tilt by, so this goes by where the symbols stand.
    pub(crate) fn roughly_level(picture: &GrayImage) -> Result<Self, Error> {
        Self::new(picture, false)
    }

    fn new(picture: &GrayImage, has_edges: bool) -> Result<Self, Error> {
        let survey_factor = survey_factor(picture) as f32;
        let mut grey = Plane::shrunk(picture, survey_factor as usize);
        let is_inverted = light::is_light_on_dark(&grey);
        let dark_on_light = |plane: &mut Plane| {
            if is_inverted {
                plane.values.iter_mut().for_each(|value| *value = 1.0 - *value);
            }
        };
        dark_on_light(&mut grey);
        let ink = Ink::at_any_size(&grey).ok_or(Error::NoMaths)?;
        let mut blobs = ink.blobs();
        let text_height = text_height(&blobs, &ink.strength).ok_or(Error::NoMaths)?;
        remove_furniture(&mut blobs, text_height);
        let tilt = if has_edges {
            tilt::measure(&ink.strength, &blobs, text_height)
        } else {
            tilt::of_middles(&blobs, text_height)
        }
        .sin_cos();

        let scale = text_height * survey_factor / UNIT;
        let mut placement = Placement { tilt, scale, corner: (0.0, 0.0), bend: Bend::default() };
        let outlines = |placement: Placement| {
            let place = |&(x, y): &(usize, usize)| {
                placement.on_sheet(((x as f32 + 0.5) * survey_factor, (y as f32 + 0.5) * survey_factor))
            };
            Vec::from_iter(blobs.iter().map(|blob| Frame::around(blob.pixels.iter().map(place))))
        };
        if has_edges && blobs.len() <= 2 * MOST_BLOBS {
            placement.bend = Bend::fitted(&outlines(placement));
        }
        let print = Frame::around(outlines(placement));
        let print = print.grown(UNIT / 2.0, UNIT / 2.0);
        if blobs.is_empty() {
            return Err(Error::NoMaths);
        } else if print.width() * print.height() > MOST_SHEET_PIXELS {
            return Err(Error::Crowded);
        }
        placement.corner = (print.left, print.top);

        let factor = (placement.scale + 0.3).floor().max(1.0);
        if factor != survey_factor {
            grey = Plane::shrunk(picture, factor as usize);
            dark_on_light(&mut grey);
        }
        let place = |x: usize, y: usize| {
            let (x, y) = placement.in_picture(x as f32 + 0.5, y as f32 + 0.5);
            (x / factor, y / factor)
        };
        // Past the edge is paper, lit as it is just inside. Or else a line along the edge would pass for a shadow.
        let inner = grey.frame().grown(-0.2 * UNIT * placement.scale / factor, -0.2 * UNIT * placement.scale / factor);
        let level = Plane::from_fn(print.width() as usize, print.height() as usize, |x, y| {
            let point = place(x, y);
            if grey.frame().holds(point) {
                grey.sample(point)
            } else {
                grey.sample(point).max(grey.sample(inner.nearest(point)))
            }
        });
        let mut ink = Ink::of(&level, (0.3 * UNIT) as usize).ok_or(Error::NoMaths)?;
        // A symbol that touches the edge would be drawn out into a streak.
        for (y, row) in ink.strength.values.chunks_mut(level.width).enumerate() {
            row.iter_mut()
                .enumerate()
                .filter(|(x, _)| !grey.frame().holds(place(*x, y)))
                .for_each(|(_, value)| *value = 0.0);
        }
        let mut blobs = ink.blobs();
        blobs.retain(|blob| blob.pixels.len() > 4);
        remove_furniture(&mut blobs, UNIT);
        if blobs.len() > MOST_BLOBS {
            return Err(Error::Crowded);
        }
        let inside =
            Frame { left: 1.0, top: 1.0, right: picture.width() as f32 - 1.0, bottom: picture.height() as f32 - 1.0 };
        Ok(Self { totals: Totals::of(&ink.strength), strength: ink.strength, blobs, placement, inside })
    }

    /// Whether some ink reaches the picture's left or right edge, and its top or bottom. It may then be cut short.
    pub(crate) fn edges_touched(&self, frame: Frame) -> [bool; 2] {
        let (place, inside) = (self.placement.frame_in_picture(frame), self.inside);
        [place.left < inside.left || place.right > inside.right, place.top < inside.top || place.bottom > inside.bottom]
    }

    pub fn blobs(&self) -> &[Blob] {
        &self.blobs
    }
}

fn survey_factor(picture: &GrayImage) -> usize {
    (picture.len() as f32 / SURVEY_PIXELS).sqrt().ceil().max(1.0) as usize
}

/// The height of a typical symbol: a median in which taller blobs count for more, so that dust does not.
fn text_height(blobs: &[Blob], strength: &Plane) -> Option<f32> {
    let inner = strength.frame().grown(-1.0, -1.0);
    let mut heights: Vec<(f32, f32)> = Vec::new();
    for Blob { frame, pixels } in blobs {
        if frame.height() >= 5.0 && frame.width() < 8.0 * frame.height() {
            let is_clear = frame.corners().into_iter().all(|corner| inner.holds(corner));
            let peak = pixels.iter().map(|&(x, y)| strength.at(x, y)).fold(0.0, f32::max).min(1.0);
            // Brackets, root signs and boxes come in any height.
            let is_stretchy =
                frame.width() < 0.42 * frame.height() || (pixels.len() as f32) < 0.19 * frame.width() * frame.height();
            let weight = frame.height().sqrt() * peak.powi(3) * if is_clear && !is_stretchy { 1.0 } else { 0.15 };
            heights.push((frame.height(), weight));
        }
    }
    heights.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut to_go = 0.6 * heights.iter().map(|(_, weight)| weight).sum::<f32>();
    heights.into_iter().find_map(|(height, weight)| {
        to_go -= weight;
        (to_go <= 0.0).then_some(height)
    })
}

/// Removes what is no symbol: graphs and the edges of the page, which are too large, and the lines of boxes and tables.
fn remove_furniture(blobs: &mut Vec<Blob>, text_height: f32) {
    let symbols: Vec<Frame> =
        blobs.iter().map(|blob| blob.frame).filter(|frame| frame.height() > 0.5 * text_height).collect();
    blobs.retain(|blob| {
        let (width, height) = (blob.frame.width() / text_height, blob.frame.height() / text_height);
        let may_be_box = width > 2.0 && height > 1.3;
        let is_table = width > 3.0 && height > 2.2 && blob.is_crossed_lines();
        // A brace round a system is tall too, but thin.
        let is_vast = height > if width < 2.0 { 16.0 } else { 10.0 } || width > 60.0;
        !(is_vast || is_table || may_be_box && symbols.iter().any(|&symbol| blob.surrounds(symbol)))
    });
}
