//! A file's bytes to an upright grey picture.

use std::io::Cursor;

use image::metadata::Orientation;
use image::{GrayImage, ImageDecoder, ImageError, ImageReader, Limits};

use crate::{Error, MAX_BYTES, MAX_PIXELS};

pub(crate) fn decode(file: &[u8]) -> Result<GrayImage, Error> {
    if file.len() > MAX_BYTES {
        return Err(Error::FileTooLarge);
    }
    let format = image::guess_format(file).ok().filter(|format| format.reading_enabled()).ok_or(Error::NotAPicture)?;
    let explain = |error| if matches!(error, ImageError::Limits(_)) { Error::TooManyPixels } else { Error::Damaged };
    let mut reader = ImageReader::with_format(Cursor::new(file), format);
    reader.limits(Limits::default());
    let mut decoder = reader.into_decoder().map_err(explain)?;
    let (width, height) = decoder.dimensions();
    match u64::from(width) * u64::from(height) {
        0 => return Err(Error::Damaged),
        pixels if pixels > MAX_PIXELS => return Err(Error::TooManyPixels),
        _ => {}
    }
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let colour = decoder.color_type();
    let mut samples = vec![0; decoder.total_bytes() as usize];
    decoder.read_image(&mut samples).map_err(explain)?;
    if colour.bytes_per_pixel() > colour.channel_count() {
        samples = samples.as_chunks().0.iter().map(|&pair| (u16::from_ne_bytes(pair) >> 8) as u8).collect();
    }
    let grey = match colour.channel_count() {
        1 => samples,
        2 => flattened(samples.as_chunks().0.iter().map(|&[grey, alpha]| (grey, alpha))),
        3 => samples.as_chunks().0.iter().map(|&pixel| brightness(pixel)).collect(),
        _ => flattened(samples.as_chunks().0.iter().map(|&[r, g, b, alpha]| (brightness([r, g, b]), alpha))),
    };
    Ok(upright(&GrayImage::from_raw(width, height, grey).ok_or(Error::Damaged)?, orientation))
}

fn brightness([red, green, blue]: [u8; 3]) -> u8 {
    ((77 * u32::from(red) + 150 * u32::from(green) + 29 * u32::from(blue)) >> 8) as u8
}

/// Lays a see-through picture on white; or on black, if all that is drawn in it is light.
fn flattened(pixels: impl Iterator<Item = (u8, u8)> + Clone) -> Vec<u8> {
    let backing = if pixels.clone().any(|(grey, alpha)| alpha > 128 && grey < 150) { 255 } else { 0 };
    let blend = |(grey, alpha)| (u32::from(grey) * u32::from(alpha) + backing * u32::from(255 - alpha)) / 255;
    pixels.map(|pixel: (u8, u8)| blend(pixel) as u8).collect()
}

/// `DynamicImage::apply_orientation` would bring code for ten kinds of pixel into the download.
fn upright(picture: &GrayImage, orientation: Orientation) -> GrayImage {
    use image::imageops::{flip_horizontal, flip_vertical, rotate90, rotate180, rotate270};
    match orientation {
        Orientation::NoTransforms => picture.clone(),
        Orientation::Rotate90 => rotate90(picture),
        Orientation::Rotate180 => rotate180(picture),
        Orientation::Rotate270 => rotate270(picture),
        Orientation::FlipHorizontal => flip_horizontal(picture),
        Orientation::FlipVertical => flip_vertical(picture),
        Orientation::Rotate90FlipH => flip_horizontal(&rotate90(picture)),
        Orientation::Rotate270FlipH => flip_horizontal(&rotate270(picture)),
    }
}
