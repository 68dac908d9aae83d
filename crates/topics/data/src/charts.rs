//! A box plot, a scatter plot and a bell curve.

use longhand_engine::quantities::number;
use longhand_engine::{Anchor, Canvas, Figure, Ink};
use longhand_syntax::{Expr, Rational, say};
use num_traits::ToPrimitive;

const WIDTH: f64 = 240.0;

fn float(value: &Rational) -> f64 {
    value.to_f64().unwrap_or(0.0)
}

/// Takes the range of these values to 0 to 1.
fn scale(values: &[Rational]) -> Option<impl Fn(&Rational) -> f64 + use<>> {
    let (low, high) = (values.iter().min()?.clone(), values.iter().max()?.clone());
    (low < high).then_some(move |value: &Rational| float(&((value - &low) / (&high - &low))))
}

/// From the least value, the quartiles and the greatest.
pub(crate) fn box_plot(summary: &[Rational; 5]) -> Option<Figure> {
    let (mut canvas, along) = (Canvas::default(), scale(summary)?);
    let [least, lower, median, upper, greatest] = summary.each_ref().map(|value| WIDTH * along(value));
    canvas.polygon(&[[lower, -16.0], [upper, -16.0], [upper, 16.0], [lower, 16.0]]);
    canvas.line(&[[median, -16.0], [median, 16.0]], Ink::Solid);
    for (end, edge) in [(least, lower), (greatest, upper)] {
        canvas.line(&[[end, -8.0], [end, 8.0], [end, 0.0], [edge, 0.0]], Ink::Solid);
    }
    // Each label takes the first level at which it is clear of the others.
    let mut placed: Vec<(f64, f64)> = Vec::new();
    for (at, value) in summary.iter().enumerate().filter(|(at, value)| !summary[..*at].contains(value)) {
        let (x, room) = (WIDTH * along(value), 9.0 * number(value).to_string().len() as f64 + 10.0);
        let is_clear = |level: &f64| placed.iter().all(|(other, own)| own != level || (other - x).abs() > room);
        let y = [28.0, -28.0, 44.0, -44.0].into_iter().find(is_clear).unwrap_or(60.0);
        canvas.label([x, y], Anchor::Middle, number(&summary[at]));
        placed.push((x, y));
    }
    let [least, lower, median, upper, greatest] = summary.each_ref().map(number);
    Some(canvas.described(&say!(
        "A box plot: the whiskers run from {least} to {greatest}, and the box from {lower} to {upper}, with the median at {median}.",
        least,
        greatest,
        lower,
        upper,
        median
    )))
}

/// `line` gives the height of the line of best fit.
pub(crate) fn scatter_plot(points: &[[Rational; 2]], line: &dyn Fn(&Rational) -> Rational) -> Option<Figure> {
    let [xs, ys] = [0, 1].map(|axis| points.iter().map(|point| point[axis].clone()).collect::<Vec<_>>());
    let ends = [xs.iter().min()?, xs.iter().max()?].map(|x| [x.clone(), line(x)]);
    let (across, up) = (scale(&xs)?, scale(&[&ys[..], &ends.each_ref().map(|end| end[1].clone())].concat())?);
    let spot = |[x, y]: &[Rational; 2]| [14.0 + 200.0 * across(x), -14.0 - 125.0 * up(y)];
    let mut canvas = Canvas::default();
    canvas.line(&[[0.0, -152.0], [0.0, 0.0], [228.0, 0.0]], Ink::Thin);
    canvas.label([236.0, 0.0], Anchor::Middle, "x");
    canvas.label([0.0, -162.0], Anchor::Middle, "y");
    points.iter().for_each(|point| canvas.cross(spot(point)));
    canvas.line(&ends.each_ref().map(spot), Ink::Thin);
    for (x, y) in [(&ends[0][0], ys.iter().min()?), (&ends[1][0], ys.iter().max()?)] {
        let [right, high] = spot(&[x.clone(), y.clone()]);
        canvas.line(&[[right, 0.0], [right, 4.0]], Ink::Thin);
        canvas.line(&[[0.0, high], [-4.0, high]], Ink::Thin);
        canvas.label([right, 15.0], Anchor::Middle, number(x));
        canvas.label([-7.0, high], Anchor::End, number(y));
    }
    Some(
        canvas.described(&say!(
            "A scatter plot of the {count} points, with the least-squares line.",
            count = points.len()
        )),
    )
}

/// The standard normal curve, hatched between two values of z.
pub(crate) fn bell_curve([low, high]: [f64; 2], labels: &[(f64, Expr)]) -> Figure {
    let spot = |z: f64| [z * WIDTH / 7.0, -85.0 * (-z * z / 2.0).exp()];
    let (mut canvas, steps) = (Canvas::default(), || (-35..=35).map(|tenths| f64::from(tenths) / 10.0));
    canvas.line(&steps().map(spot).collect::<Vec<_>>(), Ink::Solid);
    canvas.line(&[[-WIDTH / 2.0, 0.0], [WIDTH / 2.0, 0.0]], Ink::Thin);
    for [x, y] in steps().filter(|z| (low..=high).contains(z)).map(spot) {
        canvas.line(&[[x, 0.0], [x, y]], Ink::Thin);
    }
    for (index, (z, label)) in labels.iter().enumerate() {
        let [x, y] = spot(z.clamp(-3.5, 3.5));
        canvas.line(&[[x, 5.0], [x, y]], Ink::Solid);
        canvas.label(
            [x, 16.0],
            if labels.len() == 1 { Anchor::Middle } else { [Anchor::End, Anchor::Start][index] },
            label,
        );
    }
    canvas.described(&say!("The normal curve, with the area that is wanted shaded."))
}
