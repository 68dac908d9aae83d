//! Connected patches of ink.

use super::Plane;
use crate::Frame;

#[derive(Clone)]
pub struct Blob {
    pub pixels: Vec<(usize, usize)>,
    pub frame: Frame,
}

impl Blob {
    pub fn new(pixels: Vec<(usize, usize)>) -> Self {
        let squares = pixels.iter().map(|&(x, y)| Frame::point(x as f32 + 0.5, y as f32 + 0.5));
        Self { frame: Frame::around(squares).grown(0.5, 0.5), pixels }
    }

    /// The patches of a plane that are stronger than `floor`.
    pub fn all_in(plane: &Plane, floor: f32) -> Vec<Self> {
        let is_ink = plane.values.iter().map(|&value| value > floor).collect();
        Mask { left: 0, top: 0, width: plane.width, height: plane.height, is_ink }.into_blobs()
    }

    /// Whether it has ink straight out from each of a frame's four sides.
    pub(crate) fn surrounds(&self, inner: Frame) -> bool {
        let has = |test: &dyn Fn(f32, f32) -> bool| self.pixels.iter().any(|&(x, y)| test(x as f32, y as f32));
        inner.corners().into_iter().all(|corner| self.frame.holds(corner))
            && has(&|x, y| inner.spans_x(x) && y < inner.top)
            && has(&|x, y| inner.spans_x(x) && y > inner.bottom)
            && has(&|x, y| inner.spans_y(y) && x < inner.left)
            && has(&|x, y| inner.spans_y(y) && x > inner.right)
    }

    /// Whether it is little but upright and level lines that cross, as those between a table's cells do.
    pub(crate) fn is_crossed_lines(&self) -> bool {
        let (width, height) = (self.frame.width(), self.frame.height());
        let fullest = |place: &dyn Fn(&(usize, usize)) -> f32, length: f32| {
            let mut counts = vec![0.0_f32; length as usize + 1];
            self.pixels.iter().for_each(|pixel| counts[place(pixel) as usize] += 1.0);
            let (at, count) = counts.into_iter().enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default();
            (at as f32 / length, count)
        };
        let (column, down) = fullest(&|pixel| pixel.0 as f32 - self.frame.left, width);
        let (row, across) = fullest(&|pixel| pixel.1 as f32 - self.frame.top, height);
        // The two lines of a tall root sign meet at a corner.
        let is_corner = row < 0.08 && column < 0.5;
        down > 0.7 * height && across > 0.7 * width && !is_corner && (self.pixels.len() as f32) < 0.2 * width * height
    }

    /// The width of the paper between two blobs where they come closest, up to a few pixels.
    pub(crate) fn gap(&self, other: &Self) -> f32 {
        const MOST: f32 = 7.0;
        let near = |blob: &Self, frame: Frame| -> Vec<(f32, f32)> {
            let (frame, points) = (frame.grown(MOST, MOST), blob.pixels.iter().map(|&(x, y)| (x as f32, y as f32)));
            points.filter(|&(x, y)| frame.spans_x(x) && frame.spans_y(y)).collect()
        };
        let (mut least, theirs) = (MOST * MOST, near(other, self.frame));
        for (x, y) in near(self, other.frame) {
            least = theirs.iter().fold(least, |least, point| least.min((point.0 - x).powi(2) + (point.1 - y).powi(2)));
            if least <= 2.0 {
                return 0.0;
            }
        }
        least.sqrt() - 1.0
    }
}

/// Which pixels of a rectangle are ink.
pub(crate) struct Mask {
    pub(crate) left: usize,
    pub(crate) top: usize,
    pub(crate) width: usize,
    pub(crate) height: usize,
    pub(crate) is_ink: Vec<bool>,
}

impl Mask {
    pub(crate) fn of(blob: &Blob) -> Self {
        let (left, top) = (blob.frame.left as usize, blob.frame.top as usize);
        let (width, height) = (blob.frame.width() as usize, blob.frame.height() as usize);
        let mut is_ink = vec![false; width * height];
        for &(x, y) in &blob.pixels {
            is_ink[(y - top) * width + x - left] = true;
        }
        Self { left, top, width, height, is_ink }
    }

    /// `x` and `y` count from the mask's own corner.
    pub(crate) fn has(&self, x: usize, y: usize) -> bool {
        self.is_ink[y * self.width + x]
    }

    /// The patches whose pixels touch at a side or a corner.
    pub(crate) fn into_blobs(mut self) -> Vec<Blob> {
        let mut blobs = Vec::new();
        for start in 0..self.is_ink.len() {
            if !std::mem::take(&mut self.is_ink[start]) {
                continue;
            }
            let (mut pixels, mut waiting) = (Vec::new(), vec![(start % self.width, start / self.width)]);
            while let Some((x, y)) = waiting.pop() {
                pixels.push((x + self.left, y + self.top));
                for near_y in y.saturating_sub(1)..(y + 2).min(self.height) {
                    for near_x in x.saturating_sub(1)..(x + 2).min(self.width) {
                        if std::mem::take(&mut self.is_ink[near_y * self.width + near_x]) {
                            waiting.push((near_x, near_y));
                        }
                    }
                }
            }
            blobs.push(Blob::new(pixels));
        }
        blobs
    }
}
