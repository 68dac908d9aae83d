//! A slope field.

use longhand_engine::{Anchor, Canvas, Figure, Ink};
use longhand_objects::prelude::*;

use crate::equation::{Equation, without_zero_terms};

/// The grid runs from minus this to this, in halves.
const REACH: i32 = 3;
/// In pixels.
const UNIT: f64 = 40.0;
const DASH: f64 = 7.0;

/// A table of some slopes, at places where they have values.
fn show_slopes(board: &mut Board<'_>, own: &Equation, slope: &Expr) -> Outcome {
    let at = |across: i32, up: i32| slope.substitute_all(&[(own.x.clone(), across.into()), (own.y.clone(), up.into())]);
    let cell = |across: i32, up: i32| simplest(&at(across, up)).map_or(say!("none"), |own| board.rounded(&own).into());
    if !slope.contains(&own.x) {
        let heading = vec![own.y.clone().into(), say!("slope")];
        let rows = (-2..=2).rev().map(|up| vec![Expr::from(up).into(), cell(0, up)]);
        let rows: Vec<Vec<Sentence>> = [heading].into_iter().chain(rows).collect();
        let says = say!(
            "The slope at each point is {slope}, which does not depend on {x}. Work it out at several heights.",
            slope,
            x = own.x
        );
        return board.show(says, Figure::table(&rows));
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
    board.show(say!("The slope at each point is {slope}. Work it out on a grid.", slope), Figure::table(&rows))
}

pub(crate) fn draw(board: &mut Board<'_>, own: &Equation) -> Outcome {
    board.rule = "draw-slope-field";
    let slope = own.slope().filter(|slope| own.order == 1 && has_only(slope, &[&own.x, &own.y]));
    let slope =
        slope.ok_or(declined("A slope field needs an equation of the first order, with numbers for its constants."))?;
    let slope = without_zero_terms(slope);
    show_slopes(board, own, &slope)?;

    let (mut canvas, edge) = (Canvas::default(), UNIT * f64::from(REACH) + 12.0);
    canvas.line(&[[-edge, 0.0], [edge, 0.0]], Ink::Thin);
    canvas.line(&[[0.0, -edge], [0.0, edge]], Ink::Thin);
    for [across, up] in (-2 * REACH..=2 * REACH)
        .flat_map(|across| (-2 * REACH..=2 * REACH).map(move |up| [across, up].map(|own| f64::from(own) / 2.0)))
    {
        let angle = float(&slope, &[(&own.x, across), (&own.y, up)]).atan();
        if !angle.is_nan() {
            let end = |way: f64| [UNIT * across + way * DASH * angle.cos(), -UNIT * up - way * DASH * angle.sin()];
            canvas.line(&[end(-1.0), end(1.0)], Ink::Solid);
        }
    }
    for mark in [-REACH, REACH] {
        canvas.label([UNIT * f64::from(mark), edge + 14.0], Anchor::Middle, mark);
        canvas.label([-edge - 4.0, 5.0 - UNIT * f64::from(mark)], Anchor::End, mark);
    }
    canvas.label([0.0, edge + 14.0], Anchor::Middle, &own.x);
    canvas.label([-edge - 4.0, 5.0], Anchor::End, &own.y);
    let description = say!(
        "The slope field of {line}, for both letters from {low} to {high}.",
        line = own.shown(&own.line),
        low = Expr::from(-REACH),
        high = Expr::from(REACH)
    );
    board.show("Draw a short line with its slope at each point.", canvas.described(&description))
}
