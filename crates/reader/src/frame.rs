//! Upright rectangles.

pub type Point = (f32, f32);

/// A rectangle whose `y` grows downwards.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    pub left: f32,
    pub top: f32,
    pub right: f32,
    pub bottom: f32,
}

impl Frame {
    /// The whole of a picture, in fractions of its width and height.
    pub const WHOLE: Self = Self { left: 0.0, top: 0.0, right: 1.0, bottom: 1.0 };

    /// The smallest frame that holds all of these.
    pub fn around(frames: impl IntoIterator<Item = Self>) -> Self {
        let nothing = Self { left: f32::MAX, top: f32::MAX, right: f32::MIN, bottom: f32::MIN };
        frames.into_iter().fold(nothing, |all, one| Self {
            left: all.left.min(one.left),
            top: all.top.min(one.top),
            right: all.right.max(one.right),
            bottom: all.bottom.max(one.bottom),
        })
    }

    pub fn of_points<'a>(points: impl IntoIterator<Item = &'a Point>) -> Self {
        Self::around(points.into_iter().map(|&(x, y)| Self::point(x, y)))
    }

    pub fn longer_side(self) -> f32 {
        self.width().max(self.height())
    }

    pub fn point(x: f32, y: f32) -> Self {
        Self { left: x, top: y, right: x, bottom: y }
    }

    pub fn width(self) -> f32 {
        self.right - self.left
    }

    pub fn height(self) -> f32 {
        self.bottom - self.top
    }

    pub fn middle_x(self) -> f32 {
        (self.left + self.right) / 2.0
    }

    pub fn middle_y(self) -> f32 {
        (self.top + self.bottom) / 2.0
    }

    pub(crate) fn corners(self) -> [(f32, f32); 4] {
        [(self.left, self.top), (self.right, self.top), (self.left, self.bottom), (self.right, self.bottom)]
    }

    pub(crate) fn grown(self, x: f32, y: f32) -> Self {
        Self { left: self.left - x, top: self.top - y, right: self.right + x, bottom: self.bottom + y }
    }

    pub(crate) fn resized(self, width: f32, height: f32) -> Self {
        Self::point(self.middle_x(), self.middle_y()).grown(width / 2.0, height / 2.0)
    }

    /// The horizontal gap to another frame; negative where they overlap.
    pub fn gap_x(self, other: Self) -> f32 {
        self.left.max(other.left) - self.right.min(other.right)
    }

    /// The vertical gap to another frame; negative where they overlap.
    pub(crate) fn gap_y(self, other: Self) -> f32 {
        self.top.max(other.top) - self.bottom.min(other.bottom)
    }

    pub(crate) fn middle(self) -> Point {
        (self.middle_x(), self.middle_y())
    }

    /// The frame round where its corners go.
    pub(crate) fn moved(self, to: impl Fn(Point) -> Point) -> Self {
        Self::of_points(&self.corners().map(to))
    }

    pub(crate) fn spans_x(self, x: f32) -> bool {
        (self.left..=self.right).contains(&x)
    }

    pub(crate) fn spans_y(self, y: f32) -> bool {
        (self.top..=self.bottom).contains(&y)
    }

    pub(crate) fn holds(self, (x, y): (f32, f32)) -> bool {
        self.spans_x(x) && self.spans_y(y)
    }

    pub(crate) fn nearest(self, (x, y): (f32, f32)) -> (f32, f32) {
        (x.max(self.left).min(self.right), y.max(self.top).min(self.bottom))
    }

    pub(crate) fn is_flat(self) -> bool {
        self.width() > 2.5 * self.height()
    }
}
