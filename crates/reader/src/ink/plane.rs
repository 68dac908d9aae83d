//! Grey pictures as floats, and the few filters that the `image` crate lacks.

use image::GrayImage;

use crate::Frame;

#[derive(Clone)]
pub struct Plane {
    pub width: usize,
    pub height: usize,
    pub values: Vec<f32>,
}

impl Plane {
    pub fn blank(width: usize, height: usize) -> Self {
        Self { width, height, values: vec![0.0; width * height] }
    }

    pub fn from_fn(width: usize, height: usize, value: impl Fn(usize, usize) -> f32) -> Self {
        let mut values = Vec::with_capacity(width * height);
        for y in 0..height {
            values.extend((0..width).map(|x| value(x, y)));
        }
        Self { width, height, values }
    }

    /// The picture with each square of `factor` pixels a side averaged into one, from 0 (black) to 1.
    pub(crate) fn shrunk(picture: &GrayImage, factor: usize) -> Self {
        let (width, height) = (picture.width() as usize, picture.height() as usize);
        let mut plane = Self::blank((width / factor).max(1), (height / factor).max(1));
        let weight = 1.0 / (255 * factor.min(width) * factor.min(height)) as f32;
        for (sums, rows) in plane.values.chunks_mut(plane.width).zip(picture.as_raw().chunks(width * factor)) {
            for row in rows.chunks(width) {
                for (sum, pixels) in sums.iter_mut().zip(row.chunks(factor)) {
                    *sum += weight * pixels.iter().map(|&pixel| u32::from(pixel)).sum::<u32>() as f32;
                }
            }
        }
        plane
    }

    pub(crate) fn to_picture(&self) -> GrayImage {
        GrayImage::from_fn(self.width as u32, self.height as u32, |x, y| {
            [(255.0 * self.at(x as usize, y as usize)) as u8].into()
        })
    }

    pub fn at(&self, x: usize, y: usize) -> f32 {
        self.values[y * self.width + x]
    }

    pub(crate) fn transposed(&self) -> Self {
        Self::from_fn(self.height, self.width, |x, y| self.at(y, x))
    }

    pub(crate) fn frame(&self) -> Frame {
        Frame { left: 0.0, top: 0.0, right: self.width as f32, bottom: self.height as f32 }
    }

    /// The bicubic value at a point; the edge pixels go on for ever.
    pub fn sample(&self, (x, y): (f32, f32)) -> f32 {
        let taps = |position: f32, length: usize| {
            // Casting floors a positive number, and is far quicker than `floor` on a plain x86-64 target.
            let shifted = (position + 1.5).clamp(0.0, length as f32 + 3.0);
            let (whole, t) = (shifted as usize, shifted - (shifted as usize) as f32);
            let (u, edge) = (1.0 - t, -0.5 * t * (1.0 - t));
            let weights = [edge * u, 1.0 + t * t * (1.5 * t - 2.5), 1.0 + u * u * (1.5 * u - 2.5), edge * t];
            [0, 1, 2, 3].map(|tap| ((whole + tap).saturating_sub(3).min(length - 1), weights[tap]))
        };
        let columns = taps(x, self.width);
        let along = |y| columns.iter().map(|&(x, weight)| weight * self.at(x, y)).sum::<f32>();
        taps(y, self.height).iter().map(|&(y, weight)| weight * along(y)).sum()
    }

    /// Combines each value with those `step` to either side, then with those `step` above and below.
    pub fn mixed(&self, step: usize, mix: impl Fn(f32, f32, f32) -> f32) -> Self {
        let Self { width, height, .. } = *self;
        let append = |values: &mut Vec<f32>, [before, here, after]: [&[f32]; 3]| {
            values.extend(before.iter().zip(here).zip(after).map(|((&a, &b), &c)| mix(a, b, c)));
        };
        let (mut across, mut padded) = (Vec::with_capacity(width * height), vec![0.0; width + 2 * step]);
        for row in self.values.chunks(width) {
            padded[..step].fill(row[0]);
            padded[step..step + width].copy_from_slice(row);
            padded[step + width..].fill(row[width - 1]);
            append(&mut across, [&padded, row, &padded[2 * step..]]);
        }
        let mut values = Vec::with_capacity(width * height);
        for y in 0..height {
            let rows = [y.saturating_sub(step), y, (y + step).min(height - 1)];
            append(&mut values, rows.map(|y| &across[y * width..][..width]));
        }
        Self { width, height, values }
    }

    /// A blur whose reach doubles with each pass.
    pub(crate) fn blurred(&self, passes: u32) -> Self {
        let average = |a, b, c| 0.25 * (a + c) + 0.5 * b;
        (1..passes).fold(self.mixed(1, average), |plane, pass| plane.mixed(1 << pass, average))
    }

    /// The picture with every dark mark narrower than twice `radius` filled in. The edge of a shadow stays.
    pub(crate) fn closed(self, radius: usize) -> Self {
        fn spread(mut plane: Plane, radius: usize, pick: impl Fn(f32, f32) -> f32) -> Plane {
            let mut reach = 0;
            while reach < radius {
                let step = (2 * reach + 1).min(radius - reach);
                plane = plane.mixed(step, |a, b, c| pick(pick(a, b), c));
                reach += step;
            }
            plane
        }
        let lightest = spread(self, radius, |a, b| if a > b { a } else { b });
        spread(lightest, radius, |a, b| if a < b { a } else { b })
    }
}

/// Running totals of a plane, which give the mean over any rectangle at once.
pub(crate) struct Totals {
    width: usize,
    height: usize,
    sums: Vec<f64>,
}

impl Totals {
    pub(crate) fn of(plane: &Plane) -> Self {
        let stride = plane.width + 2;
        let mut sums = vec![0.0; stride * (plane.height + 2)];
        for (y, row) in plane.values.chunks(plane.width).enumerate() {
            let mut along = 0.0;
            for (x, &value) in row.iter().enumerate() {
                along += f64::from(value);
                sums[(y + 1) * stride + x + 1] = sums[y * stride + x + 1] + along;
            }
        }
        Self { width: plane.width, height: plane.height, sums }
    }

    /// The mean of each cell of a grid laid over `frame`, row by row. Outside the plane all is 0.
    pub(crate) fn grid(&self, frame: Frame, columns: usize, rows: usize) -> Vec<f32> {
        let (cell_width, cell_height) = (frame.width() / columns as f32, frame.height() / rows as f32);
        let split = |position: f32, length: usize| {
            let position = position.clamp(0.0, length as f32);
            (position as usize, f64::from(position - (position as usize) as f32))
        };
        let xs: Vec<_> = (0..=columns).map(|x| split(frame.left + x as f32 * cell_width, self.width)).collect();
        let mut corners = Vec::with_capacity((columns + 1) * (rows + 1));
        for row in 0..=rows {
            let (y, down) = split(frame.top + row as f32 * cell_height, self.height);
            corners.extend(xs.iter().map(|&(x, across)| {
                let along = |at: usize| self.sums[at] * (1.0 - across) + self.sums[at + 1] * across;
                let at = y * (self.width + 2) + x;
                along(at) * (1.0 - down) + along(at + self.width + 2) * down
            }));
        }
        let corner = |x, y| corners[y * (columns + 1) + x];
        let total = |x, y| corner(x + 1, y + 1) - corner(x, y + 1) - corner(x + 1, y) + corner(x, y);
        Plane::from_fn(columns, rows, |x, y| total(x, y) as f32 / (cell_width * cell_height)).values
    }
}

/// The value that this share of the values lie below; 0 if there are none.
pub(crate) fn quantile(values: &mut [f32], share: f32) -> f32 {
    let Some(last) = values.len().checked_sub(1) else { return 0.0 };
    *values.select_nth_unstable_by(((last as f32 * share).round() as usize).min(last), f32::total_cmp).1
}
