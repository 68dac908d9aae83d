//! The first window of a graph: the points that matter, with the origin if it is near.

use longhand_protocol::page::Window;
use longhand_syntax::Order;

use super::scene::{Form, Scene, Shape};

/// The height of the page's drawing, as a share of its width.
const ASPECT: f64 = 300.0 / 360.0;
/// A path that runs off to infinity is followed this far from the origin.
const FARTHEST: f64 = 25.0;

/// There is none if some curve cannot be found.
pub(super) fn choose(scene: &Scene) -> Option<Window> {
    let is_height = |shape: &&Shape| matches!(shape.form, Form::Height(_) | Form::Piece(..));
    // Guides, such as asymptotes, have no say in the window.
    let main: Vec<&Shape> = scene
        .shapes
        .iter()
        .filter(|shape| shape.is_dashed != Some(true) || scene.shapes.iter().all(|own| own.is_dashed == Some(true)))
        .collect();
    let mut spots: Vec<[f64; 2]> = scene.dots.iter().map(|dot| dot.at).collect();
    let mut focus: Vec<f64> =
        if scene.focus.is_empty() { spots.iter().map(|spot| spot[0]).collect() } else { scene.focus.clone() };
    for shape in main.iter().filter(|shape| matches!(shape.form, Form::Path(..))) {
        let near = Window { x: [-FARTHEST, FARTHEST], y: [-FARTHEST, FARTHEST] };
        let points = scene.paths(shape, near).concat();
        let own = points.into_iter().filter(|[x, y]| x.hypot(*y) < FARTHEST);
        own.for_each(|spot| {
            focus.push(spot[0]);
            spots.push(spot);
        });
    }

    let frame = |reach: f64| {
        let x = around(&focus, if focus.is_empty() { 2.5 * reach } else { reach });
        let mut levels: Vec<f64> =
            spots.iter().filter(|spot| (x[0]..x[1]).contains(&spot[0])).map(|spot| spot[1]).collect();
        if scene.is_to_scale || !main.iter().all(is_height) {
            return to_scale(x, around(&levels, reach), scene.is_to_scale);
        }
        for shape in &main {
            let places = (0..=40).map(|index| x[0] + (x[1] - x[0]) * f64::from(index) / 40.0);
            let mut samples: Vec<f64> = places.filter_map(|x| scene.level(shape, x)).collect();
            samples.order_by(f64::total_cmp);
            // The extremes are left out, or one pole would flatten the rest.
            levels.extend([samples.len() / 6, samples.len() * 5 / 6].iter().filter_map(|index| samples.get(*index)));
        }
        Window { x, y: around(&levels, 0.5) }
    };
    let shows_all = |window: &Window| {
        let is_seen = |point: &[f64; 2]| (window.y[0]..window.y[1]).contains(&point[1]);
        let is_drawable =
            [window.x, window.y].iter().all(|[low, high]| high - low < 1e15 && high - low > 1e-9 * high.abs());
        is_drawable && main.iter().all(|shape| scene.paths(shape, *window).iter().flatten().any(is_seen))
    };
    [if scene.is_to_scale { 0.5 } else { 2.0 }, 2.0, 8.0, 40.0, 200.0].into_iter().map(frame).find(shows_all)
}

/// A range that holds the values, with at least `reach` to spare on each side.
pub(super) fn around(values: &[f64], reach: f64) -> [f64; 2] {
    let [mut low, mut high] = [f64::min, f64::max].map(|pick| values.iter().copied().reduce(pick).unwrap_or(0.0));
    if low == high || low.abs().min(high.abs()) < (4.0 * (high - low)).max(10.0) {
        (low, high) = (low.min(0.0), high.max(0.0));
    }
    let margin = reach.max(0.3 * (high - low));
    [low - margin, high + margin]
}

/// Gives both axes one scale, so that a circle is round, unless that would squash the picture.
fn to_scale(x: [f64; 2], y: [f64; 2], is_needed: bool) -> Window {
    let (width, height) = (x[1] - x[0], y[1] - y[0]);
    if !is_needed && (width > 8.0 * height || height > 8.0 * width) {
        return Window { x, y };
    }
    let width = width.max(height / ASPECT).max(if is_needed { 0.0 } else { 10.0 });
    let sized = |[low, high]: [f64; 2], size: f64| [(low + high - size) / 2.0, (low + high + size) / 2.0];
    Window { x: sized(x, width), y: sized(y, width * ASPECT) }
}
