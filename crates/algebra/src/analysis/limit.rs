//! A limit, read off the leading term of a series. Only what keeps swinging is left to sampling.

use longhand_syntax::{Expr, Name, Order, Side};

use super::expansion::expand;
use super::{Approach, Extended, value_at};
use crate::numeric::Ball;
use crate::{Fault, Result};

/// At the edge of the expression's domain, a limit from both sides is the limit from the side that there is.
pub fn limit(expr: &Expr, x: &Name, point: Extended, side: Side) -> Result<Extended> {
    let from = |point, direction| one_sided(expr, x, Approach { point, direction });
    match (point, side) {
        (Extended::Unsettled, _) => Err(Fault::Unknown),
        (Extended::Infinite { .. }, _) => from(None, point.to_f64().signum()),
        (Extended::Finite(point), Side::Left) => from(Some(point), -1.0),
        (Extended::Finite(point), Side::Right) => from(Some(point), 1.0),
        (Extended::Finite(point), Side::Both) => match (from(Some(point), -1.0), from(Some(point), 1.0)) {
            (Err(Fault::Undefined), only) | (only, Err(Fault::Undefined)) => only,
            (left, right) => {
                if left?.agrees_with(right?).ok_or(Fault::Unknown)? {
                    right
                } else {
                    Ok(Extended::Unsettled)
                }
            }
        },
    }
}

fn one_sided(expr: &Expr, x: &Name, approach: Approach) -> Result<Extended> {
    let series = match expand(expr, x, approach) {
        Err(Fault::Unknown) => return sampled(expr, x, approach),
        series => series?,
    };
    match (series.terms.first(), series.by_growth()) {
        (Some((leading, scale)), _) if scale.growth().is_gt() => {
            Ok(Extended::Infinite { is_negative: leading.re < 0.0 })
        }
        (_, Some((_, constant, _))) => Ok(Extended::Finite(constant)),
        _ => sampled(expr, x, approach),
    }
}

/// Compares the values on a stretch of the way with those on a later stretch.
fn sampled(expr: &Expr, x: &Name, approach: Approach) -> Result<Extended> {
    let stretch = |start: f64, growth: f64| -> Option<Vec<f64>> {
        let at = |step| value_at(expr, x, Ball::near(approach.at(start * growth.powi(step)))).ok();
        let values: Vec<f64> = (0..200).filter_map(at).map(|value| value.re).collect();
        (values.len() > 150).then_some(values)
    };
    // Far out, a fast oscillation is lost in rounding, so there is a nearer pair to fall back on.
    let mut pairs = [(1e2, 1e6, 1.047), (5.0, 50.0, 1.005)].into_iter();
    let pair = pairs.find_map(|(early, late, growth)| stretch(early, growth).zip(stretch(late, growth)));
    let (mut early, mut late) = pair.ok_or(Fault::Unknown)?;
    let turns = late.windows(3).filter(|three| (three[1] - three[0]) * (three[2] - three[1]) < 0.0).count();
    early.order_by(f64::total_cmp);
    late.order_by(f64::total_cmp);
    let [(early_low, early_high), (low, high)] = [&early, &late].map(|values| (values[0], values[values.len() - 1]));
    // Between the quartiles, because a sample that lands beside a pole says nothing about the rest.
    let spread = |values: &[f64]| values[3 * values.len() / 4] - values[values.len() / 4];
    match () {
        () if low > 100.0 * early_low.max(1.0) => Ok(Extended::Infinite { is_negative: false }),
        () if high < 100.0 * early_high.min(-1.0) => Ok(Extended::Infinite { is_negative: true }),
        () if high.max(-low) < 1e-3 * early_high.max(-early_low).min(0.1) => Ok(Extended::Finite(Ball::exact(0.0))),
        () if turns >= 2 && spread(&late) > (0.5 * spread(&early)).max(1e-6) => Ok(Extended::Unsettled),
        () => Err(Fault::Unknown),
    }
}
