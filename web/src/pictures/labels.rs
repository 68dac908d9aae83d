//! Where the labels of a graph's points go, so that none lies on another, on a point or off the edge.

const CHARACTER_WIDTH: f64 = 7.2;
const LINE_HEIGHT: f64 = 16.0;
const GAP: f64 = 6.0;

/// A box, as its middle and its half sizes.
type Area = [[f64; 2]; 2];

pub(super) struct Labels {
    size: [f64; 2],
    /// The middle of the points, which labels lean away from.
    middle: f64,
    taken: Vec<Area>,
}

impl Labels {
    /// `numbers` is the baseline of the numbers along the axis.
    pub fn new(size: [f64; 2], points: &[[f64; 2]], numbers: f64) -> Self {
        let middle = points.iter().map(|[x, _]| x).sum::<f64>() / points.len() as f64;
        let numbers = [[size[0] / 2.0, numbers - 4.0], [size[0], GAP]];
        Self { size, middle, taken: points.iter().map(|point| [*point, [GAP - 1.0; 2]]).chain([numbers]).collect() }
    }

    /// The middle of the label's baseline, if there is room for it near its point.
    pub fn place(&mut self, label: &str, [x, y]: [f64; 2]) -> Option<[f64; 2]> {
        let half = [label.chars().count() as f64 * CHARACTER_WIDTH / 2.0, LINE_HEIGHT / 2.0];
        let aside = (half[0] + GAP) * if x < self.middle { -1.0 } else { 1.0 };
        let heights = [-1.0, -2.2, 1.9, -3.4, 3.1].map(|lines| y + lines * (half[1] + GAP));
        let mut places = heights.into_iter().flat_map(|y| [x + aside, x, x - aside].map(|x| [x, y]));
        let is_free = |at: &[f64; 2]| {
            let overlaps =
                |[other, reach]: &Area| (0..2).all(|axis| (at[axis] - other[axis]).abs() < half[axis] + reach[axis]);
            (0..2).all(|axis| (half[axis]..=self.size[axis] - half[axis]).contains(&at[axis]))
                && !self.taken.iter().any(overlaps)
        };
        let at = places.find(is_free)?;
        self.taken.push([at, half]);
        Some([at[0], at[1] + 4.0])
    }
}
