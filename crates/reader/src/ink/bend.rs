//! How lines of print fan out on a page that is seen at an angle, and curve on one that does not lie flat.

use super::UNIT;
use crate::Frame;

const TERMS: usize = 5;
/// Fewer neighbours than this could line up on a curve by chance.
const LEAST_PAIRS: usize = 40;

/// A polynomial in the place on the page.
#[derive(Clone, Copy, Default)]
pub(super) struct Bend {
    centre: (f32, f32),
    /// One over half the print's width, and its height.
    scale: (f32, f32),
    weights: [f32; TERMS],
}

/// Two symbols side by side: how their terms differ, and how much lower the second one stands.
type Pair = ([f32; TERMS], f32);

impl Bend {
    /// How far below its straight line the print lies here.
    pub(super) fn drop_at(self, x: f32, y: f32) -> f32 {
        dot(self.weights, self.terms(x, y))
    }

    fn terms(self, x: f32, y: f32) -> [f32; TERMS] {
        let [u, v] =
            [(x - self.centre.0) * self.scale.0, (y - self.centre.1) * self.scale.1].map(|at| at.clamp(-1.1, 1.1));
        [u, u * v, u * u, u * u * v, u * u * u]
    }

    /// The bend along which most neighbouring symbols stand level; or none, if they do so already.
    pub(super) fn fitted(frames: &[Frame]) -> Self {
        let bodies =
            Vec::from_iter(frames.iter().copied().filter(|frame| (0.6..1.7).contains(&(frame.height() / UNIT))));
        let all = Frame::around(bodies.iter().copied());
        let scale = (2.0 / all.width().max(UNIT), 2.0 / all.height().max(8.0 * UNIT));
        let mut bend = Self { centre: (all.middle_x(), all.middle_y()), scale, weights: [0.0; TERMS] };
        let mut pairs: Vec<Pair> = Vec::new();
        for (a, b) in bodies.iter().flat_map(|a| bodies.iter().map(move |b| (a, b))) {
            let (across, down) = (b.middle_x() - a.middle_x(), b.bottom - a.bottom);
            if (0.4 * UNIT..5.0 * UNIT).contains(&across) && down.abs() < 0.15 * UNIT + 0.1 * across {
                let [from, to] = [a, b].map(|frame| bend.terms(frame.middle_x(), frame.bottom));
                pairs.push((std::array::from_fn(|term| to[term] - from[term]), down));
            }
        }
        if pairs.len() < LEAST_PAIRS {
            return Self::default();
        }
        // Descenders and scripts disagree, and count for less as the fit closes in.
        for tolerance in [0.3, 0.2, 0.12, 0.08, 0.06, 0.06] {
            bend.weights = least_squares(&pairs, |pair| bend.agreement(pair, tolerance * UNIT));
        }
        let support = |bend: Self| pairs.iter().map(|pair| bend.agreement(pair, 0.06 * UNIT)).sum::<f32>();
        let is_needed = bodies.iter().any(|frame| bend.drop_at(frame.left, frame.top).abs() > 0.2 * UNIT);
        if is_needed && support(bend) > 1.06 * support(Self::default()) { bend } else { Self::default() }
    }

    fn agreement(self, &(terms, down): &Pair, tolerance: f32) -> f32 {
        (1.0 + ((down - dot(self.weights, terms)) / tolerance).powi(2)).powi(-2)
    }
}

fn dot(a: [f32; TERMS], b: [f32; TERMS]) -> f32 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// Solves the normal equations by elimination. A little is added to their diagonal, so that a term with no evidence is 0.
fn least_squares(pairs: &[Pair], weight: impl Fn(&Pair) -> f32) -> [f32; TERMS] {
    let mut rows: [[f32; TERMS + 1]; TERMS] =
        std::array::from_fn(|row| std::array::from_fn(|column| if row == column { 0.02 } else { 0.0 }));
    for pair in pairs {
        let weight = weight(pair);
        for (row, term) in rows.iter_mut().zip(pair.0) {
            row.iter_mut().zip(pair.0.iter().chain([&pair.1])).for_each(|(sum, other)| *sum += weight * term * other);
        }
    }
    for place in 0..TERMS {
        let pivot = rows[place].map(|value| value / rows[place][place]);
        rows = rows.map(|row| std::array::from_fn(|column| row[column] - row[place] * pivot[column]));
        rows[place] = pivot;
    }
    rows.map(|row| row[TERMS])
}
