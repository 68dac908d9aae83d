//! From a grey picture to a sheet: level, evenly lit, and with its print at one standard size.

mod blob;
mod light;
mod plane;
mod tilt;

use image::GrayImage;

pub use blob::Blob;
pub(crate) use blob::Mask;
use light::Ink;
pub use plane::Plane;
pub(crate) use plane::{Totals, quantile};

use crate::{Error, Frame};

/// The height of a typical symbol on a sheet, in pixels. Later stages measure lengths in it.
pub(crate) const UNIT: f32 = 28.0;
/// The first look, which finds the size and tilt of the print, is at no more than this many pixels.
const SURVEY_PIXELS: f32 = 1.5e6;
const MOST_SHEET_PIXELS: f32 = 8e6;
const MOST_BLOBS: usize = 1200;

pub struct Sheet {
    pub(crate) strength: Plane,
    pub(crate) totals: Totals,
    pub(crate) blobs: Vec<Blob>,
    pub placement: Placement,
}

/// Where a sheet lies in its picture.
#[derive(Clone, Copy)]
pub struct Placement {
    tilt: (f32, f32),
    /// Picture pixels to a sheet pixel.
    scale: f32,
    corner: (f32, f32),
}

impl Placement {
    pub fn in_picture(self, x: f32, y: f32) -> (f32, f32) {
        let ((sine, cosine), x, y) = (self.tilt, x + self.corner.0, y + self.corner.1);
        (self.scale * (x * cosine - y * sine), self.scale * (x * sine + y * cosine))
    }

    fn on_sheet(self, x: f32, y: f32) -> Frame {
        let ((sine, cosine), x, y) = (self.tilt, x / self.scale, y / self.scale);
        Frame::point(x * cosine + y * sine - self.corner.0, y * cosine - x * sine - self.corner.1)
    }

    pub(crate) fn frame_in_picture(self, frame: Frame) -> Frame {
        Frame::around(frame.corners().map(|(x, y)| self.in_picture(x, y)).map(|(x, y)| Frame::point(x, y)))
    }
}

impl Sheet {
    pub fn of(picture: &GrayImage) -> Result<Self, Error> {
        let survey_factor = (picture.len() as f32 / SURVEY_PIXELS).sqrt().ceil().max(1.0);
        let mut grey = Plane::shrunk(picture, survey_factor as usize);
        let is_inverted = light::is_light_on_dark(&grey);
        let dark_on_light = |plane: &mut Plane| {
            if is_inverted {
                plane.values.iter_mut().for_each(|value| *value = 1.0 - *value);
            }
        };
        dark_on_light(&mut grey);
        let ink = Ink::of(&grey, (grey.width.min(grey.height) / 8).clamp(4, 40)).ok_or(Error::NoMaths)?;
        let mut blobs = ink.blobs();
        let text_height = text_height(&blobs, &ink.strength).ok_or(Error::NoMaths)?;
        remove_furniture(&mut blobs, text_height);
        let tilt = tilt::measure(&ink.strength, &blobs, text_height).sin_cos();

        let mut placement = Placement { tilt, scale: text_height * survey_factor / UNIT, corner: (0.0, 0.0) };
        let corners = blobs.iter().flat_map(|blob| blob.frame.corners());
        let print = Frame::around(corners.map(|(x, y)| placement.on_sheet(x * survey_factor, y * survey_factor)));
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
        Ok(Self { totals: Totals::of(&ink.strength), strength: ink.strength, blobs, placement })
    }

    pub fn blobs(&self) -> &[Blob] {
        &self.blobs
    }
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

/// Removes what is no symbol: graphs and the edges of the page, which are too large, and boxes round the print.
fn remove_furniture(blobs: &mut Vec<Blob>, text_height: f32) {
    let symbols: Vec<Frame> =
        blobs.iter().map(|blob| blob.frame).filter(|frame| frame.height() > 0.5 * text_height).collect();
    blobs.retain(|blob| {
        let (width, height) = (blob.frame.width() / text_height, blob.frame.height() / text_height);
        let may_be_box = width > 2.0 && height > 1.3;
        height < 10.0 && width < 60.0 && !(may_be_box && symbols.iter().any(|&symbol| blob.surrounds(symbol)))
    });
}
