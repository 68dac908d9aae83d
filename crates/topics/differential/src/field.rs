//! A slope field.

use longhand_engine::{Anchor, Canvas, Figure, Ink};
use longhand_objects::prelude::*;

use crate::equation::{Equation, without_zero_terms};

/// Each side of the window is this many steps long, with a dash at every half step.
const STEPS: i32 = 6;
/// In pixels.
const STEP: f64 = 40.0;
const DASH: f64 = 7.0;
/// An equilibrium further out than this is left outside the window.
const FURTHEST_LEVEL: f64 = 1e6;

/// The values of one letter that the window shows.
#[derive(Clone, Copy)]
struct Scale {
    start: i32,
    step: i32,
}

impl Scale {
    const CENTERED: Self = Self { start: -STEPS / 2, step: 1 };
    const POSITIVE: Self = Self { start: 0, step: 1 };

    /// With a step to spare on each side of these values.
    fn around(values: &[f64]) -> Self {
        let [low, high] = [f64::min, f64::max].map(|pick| values.iter().copied().fold(0.0, pick));
        if -low <= 2.0 && high <= 2.0 || high - low > FURTHEST_LEVEL {
            return Self::CENTERED;
        }
        let step = ((high.ceil() - low.floor()) / f64::from(STEPS - 2)).ceil() as i32;
        Self { start: low.floor() as i32 - step, step }
    }

    fn at(self, steps: f64) -> f64 {
        f64::from(self.start) + steps * f64::from(self.step)
    }

    fn marks(self) -> impl DoubleEndedIterator<Item = i32> {
        (0..=STEPS).map(move |steps| self.start + steps * self.step)
    }

    fn ends(self) -> [i32; 2] {
        [self.start, self.start + STEPS * self.step]
    }
}

/// The window holds the equilibria, and leaves out the negative side of a letter if the slope has no values there.
fn window(own: &Equation, slope: &Expr) -> [Scale; 2] {
    let may_be_negative = |letter: &Expr, other: &Expr| {
        let mut places =
            [-0.4, -1.6, -2.8].into_iter().flat_map(|first| [-2.3, -0.4, 0.4, 2.3].map(|second| [first, second]));
        places.any(|[first, second]| !float(slope, &[(letter, first), (other, second)]).is_nan())
    };
    let levels = (!slope.contains(&own.x)).then(|| solved(&equation(slope, 0), &own.y).and_then(|own| solutions(&own)));
    let levels: Vec<f64> = levels.and_then(Result::ok).unwrap_or_default().iter().map(size).collect();
    [
        if may_be_negative(&own.x, &own.y) { Scale::CENTERED } else { Scale::POSITIVE },
        if may_be_negative(&own.y, &own.x) { Scale::around(&levels) } else { Scale::POSITIVE },
    ]
}

/// A table of some slopes, at places where they have values.
fn show_slopes(board: &mut Board<'_>, own: &Equation, slope: &Expr, heights: Scale) -> Outcome {
    let at = |across: i32, up: i32| slope.substitute_all(&[(own.x.clone(), across.into()), (own.y.clone(), up.into())]);
    let cell = |across: i32, up: i32| simplest(&at(across, up)).map_or(say!("none"), |own| board.rounded(&own).into());
    let needs = function::needs_of(slope);
    let domain =
        if needs.has_variables() { say!("It has a value only where {needs}.", needs) } else { Sentence::default() };
    let says = say!("The slope at each point is {slope}.", slope).then(domain);
    if !slope.contains(&own.x) {
        let heading = vec![own.y.clone().into(), say!("slope")];
        let rows = heights.marks().rev().map(|up| vec![Expr::from(up).into(), cell(0, up)]);
        let rows: Vec<Vec<Sentence>> = [heading].into_iter().chain(rows).collect();
        let plan = say!("It does not depend on {x}, so work it out at several heights.", x = own.x);
        return board.show(says.then(plan), Figure::table(&rows));
    }
    let grids = [[-1, -1], [1, -1], [-1, 1], [1, 1]].map(|starts| starts.map(|start| [start, start + 1, start + 2]));
    let missing = |[columns, heights]: &[[i32; 3]; 2]| {
        columns.iter().flat_map(|across| heights.map(|up| at(*across, up))).filter(|own| size(own).is_nan()).count()
    };
    let [columns, heights] = grids.into_iter().min_by_key(missing).ok_or(STUCK)?;
    let heading =
        [Sentence::default()].into_iter().chain(columns.map(|across| equation(&own.x, across).into())).collect();
    let row =
        |up: i32| [equation(&own.y, up).into()].into_iter().chain(columns.map(|across| cell(across, up))).collect();
    let rows: Vec<Vec<Sentence>> = [heading].into_iter().chain(heights.into_iter().rev().map(row)).collect();
    board.show(says.then("Work it out on a grid."), Figure::table(&rows))
}

pub(crate) fn draw(board: &mut Board<'_>, own: &Equation) -> Outcome {
    board.rule = "draw-slope-field";
    let slope = own.slope().filter(|slope| own.order == 1 && has_only(slope, &[&own.x, &own.y]));
    let slope =
        slope.ok_or(declined("A slope field needs an equation of the first order, with numbers for its constants."))?;
    let slope = without_zero_terms(slope);
    let [across, up] = window(own, &slope);
    show_slopes(board, own, &slope, up)?;

    let (mut canvas, middle) = (Canvas::default(), f64::from(STEPS) / 2.0);
    let edge = STEP * middle + 12.0;
    // From the middle of the window, in pixels.
    let offset = |scale: Scale, value: i32| STEP * (f64::from(value - scale.start) / f64::from(scale.step) - middle);
    let origin = [offset(across, 0), -offset(up, 0)];
    canvas.line(&[[-edge, origin[1]], [edge, origin[1]]], Ink::Thin);
    canvas.line(&[[origin[0], -edge], [origin[0], edge]], Ink::Thin);
    for [right, high] in
        (0..=2 * STEPS).flat_map(|right| (0..=2 * STEPS).map(move |high| [right, high].map(|own| f64::from(own) / 2.0)))
    {
        let steepness = float(&slope, &[(&own.x, across.at(right)), (&own.y, up.at(high))]);
        let angle = (steepness * f64::from(across.step) / f64::from(up.step)).atan();
        if !angle.is_nan() {
            let end = |way: f64| {
                [STEP * (right - middle) + way * DASH * angle.cos(), -STEP * (high - middle) - way * DASH * angle.sin()]
            };
            canvas.line(&[end(-1.0), end(1.0)], Ink::Solid);
        }
    }
    for (first, second) in across.ends().into_iter().zip(up.ends()) {
        canvas.label([offset(across, first), edge + 14.0], Anchor::Middle, first);
        canvas.label([-edge - 4.0, 5.0 - offset(up, second)], Anchor::End, second);
    }
    canvas.label([0.0, edge + 14.0], Anchor::Middle, &own.x);
    canvas.label([-edge - 4.0, 5.0], Anchor::End, &own.y);
    let range = |letter: &Expr, scale: Scale| {
        let [low, high] = scale.ends();
        chain(low, Relation::LessOrEqual, letter, Relation::LessOrEqual, high)
    };
    let description = say!(
        "The slope field of {line}, for {ranges}.",
        line = own.shown(&equation(own.rate(1), &slope)),
        ranges = vec![range(&own.x, across), range(&own.y, up)]
    );
    board.show("Draw a short line with its slope at each point.", canvas.described(&description))
}
