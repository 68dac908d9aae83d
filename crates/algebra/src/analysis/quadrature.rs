//! Definite integrals by adaptive Gauss-Legendre quadrature. The last stretch before a break, or before infinity,
//! comes from the integrand's asymptotic series, which also tells whether there is anything finite to find.

use longhand_syntax::{Expr, Name};

use super::expansion::expand;
use super::scale::Scale;
use super::series::Series;
use super::{Approach, Extended, breaks, value_at};
use crate::numeric::Ball;
use crate::{Fault, Result};

/// The five-point rule on the interval from -1 to 1: each node with its weight.
const RULE: [(f64, f64); 5] = [
    (-0.906_179_845_938_664, 0.236_926_885_056_189_1),
    (-0.538_469_310_105_683_1, 0.478_628_670_499_366_5),
    (0.0, 0.568_888_888_888_888_9),
    (0.538_469_310_105_683_1, 0.478_628_670_499_366_5),
    (0.906_179_845_938_664, 0.236_926_885_056_189_1),
];
const MOST_HALVINGS: usize = 1500;
/// How many times nearer to a break the series takes over.
const HANDOVER: f64 = 1e5;

pub fn integral(integrand: &Expr, x: &Name, from: Extended, to: Extended) -> Result<Extended> {
    let (low, high) = (from.to_f64(), to.to_f64());
    match low.partial_cmp(&high).ok_or(Fault::Unknown)? {
        std::cmp::Ordering::Greater => return integral(integrand, x, to, from).map(Extended::negated),
        std::cmp::Ordering::Equal => return Ok(Extended::Finite(Ball::exact(0.0))),
        std::cmp::Ordering::Less => {}
    }
    // Each stop, and whether it is a break.
    let mut stops: Vec<(Extended, bool)> =
        breaks(integrand, x, low, high)?.into_iter().map(|found| (Extended::Finite(found.at), true)).collect();
    let is_at = |stop: Option<&(Extended, bool)>, end| stop.is_some_and(|stop| stop.0.agrees_with(end) == Some(true));
    if !is_at(stops.first(), from) {
        stops.insert(0, (from, low.is_infinite()));
    }
    if stops.len() == 1 || !is_at(stops.last(), to) {
        stops.push((to, high.is_infinite()));
    }
    let whole = Integrand { expr: integrand, x };
    stops.windows(2).try_fold(Extended::Finite(Ball::exact(0.0)), |total, pair| {
        let (low, high) = (pair[0].0.to_f64(), pair[1].0.to_f64());
        let reach = ((high - low) / 3.0).min(1.0);
        let mut inner = [low, high];
        let mut total = total;
        for (side, inwards) in [(0, 1.0), (1, -1.0)] {
            let (approach, start) = match pair[side] {
                (_, false) => continue,
                (Extended::Finite(point), _) => (Approach { point: Some(point), direction: inwards }, reach.recip()),
                _ => {
                    let other = [high, low][side];
                    (
                        Approach { point: None, direction: -inwards },
                        if other.is_finite() { other.abs() + 2.0 } else { 2.0 },
                    )
                }
            };
            inner[side] = approach.at(start);
            total = total.plus(whole.last_stretch(approach, start)?);
        }
        Ok(total.plus(Extended::Finite(adaptive(&|at| whole.at(at), inner[0], inner[1])?)))
    })
}

struct Integrand<'a> {
    expr: &'a Expr,
    x: &'a Name,
}

impl Integrand<'_> {
    fn at(&self, at: f64) -> Result<Ball> {
        value_at(self.expr, self.x, Ball::near(at))
    }

    /// The integral from where the approach's stand-in is `start` to where it is infinite.
    fn last_stretch(&self, approach: Approach, start: f64) -> Result<Extended> {
        let stretching = if approach.point.is_some() { -2.0 } else { 0.0 };
        let series = expand(self.expr, self.x, approach)?;
        let series = series.times(&Series::new(vec![(Ball::exact(1.0), Scale::power(stretching))], None));
        let is_negligible = |scale: &Scale| scale.compare(&Scale::power(-50.0)).is_lt();
        let in_stand_in = |large: f64| match self.at(approach.at(large)) {
            // What fades exponentially can overflow on the way.
            Err(Fault::Unknown) if large > 50.0 && series.size().is_some_and(is_negligible) => Ok(Ball::exact(0.0)),
            value => Ok(value? * Ball::near(large.powf(stretching))),
        };
        if series.size().is_some_and(|size| !size.is_integrable()) {
            return match series.sign() {
                Some(sign) => Ok(Extended::Infinite { is_negative: sign.is_lt() }),
                None => keeps_swinging(&in_stand_in)?.then_some(Extended::Unsettled).ok_or(Fault::Unknown),
            };
        }
        let end = start * HANDOVER;
        let mut total = adaptive(&|log| Ok(in_stand_in(log.exp())? * Ball::near(log.exp())), start.ln(), end.ln())?;
        for (coefficient, scale) in series.terms.iter().filter(|(_, scale)| !is_negligible(scale)) {
            total = total + *coefficient * tail(scale, end)?;
        }
        let left_out = match (&series.rest, series.size()) {
            (_, Some(size)) if is_negligible(size) => in_stand_in(end)?.size() * end,
            (Some(rest), _) if !is_negligible(rest) => {
                tail(rest, end)?.size() * series.terms.last().map_or(1.0, |(last, _)| 10.0 * last.size())
            }
            _ => 0.0,
        };
        Ok(Extended::Finite(total.widened(left_out)))
    }
}

/// Whether the running total swings as widely far out as it does near by.
fn keeps_swinging(integrand: &dyn Fn(f64) -> Result<Ball>) -> Result<bool> {
    let swing = |start: f64| -> Result<f64> {
        let (mut total, mut low, mut high) = (0.0, 0.0f64, 0.0f64);
        for step in 0..40 {
            let from = start + 0.7 * f64::from(step);
            total += adaptive(integrand, from, from + 0.7)?.re;
            (low, high) = (low.min(total), high.max(total));
        }
        Ok(high - low)
    };
    Ok(swing(200.0)? > 0.9 * swing(20.0)?)
}

/// The integral of a scale from `start` on.
fn tail(scale: &Scale, start: f64) -> Result<Ball> {
    let [power, log_power, 0.0, 0.0] = scale.powers else { return Err(Fault::Unknown) };
    if scale.has_exponential() {
        return Err(Fault::Unknown);
    }
    let log = start.ln();
    match (power + 1.0, log_power + 1.0) {
        (0.0, own) => Ok(Ball::near(-log.powf(own) / own)),
        (rate, 1.0) => Ok(Ball::near(-start.powf(rate) / rate)),
        (rate, own) => {
            adaptive(&|t| Ok(Ball::near((rate * t.exp() + own * t).exp())), log.ln(), (log - 80.0 / rate).ln())
        }
    }
}

/// Halves the panel with the largest error until the total is as good as floats allow.
fn adaptive(function: &dyn Fn(f64) -> Result<Ball>, low: f64, high: f64) -> Result<Ball> {
    let rule = |low: f64, high: f64| {
        let (middle, half) = (low.midpoint(high), (high - low) / 2.0);
        RULE.iter().try_fold(Ball::exact(0.0), |total, (node, weight)| {
            Ok(total + function(middle + half * node)? * Ball::near(weight * half))
        })
    };
    let panel = |low: f64, high: f64| -> Result<Panel> {
        let value = rule(low, low.midpoint(high))? + rule(low.midpoint(high), high)?;
        let gap = value - rule(low, high)?;
        Ok(Panel { low, high, value, error: (gap.size() - gap.radius).max(0.0) })
    };
    // Uneven, so that a periodic integrand cannot look constant.
    let edges = [0.0, 0.13, 0.31, 0.53, 0.79, 1.0].map(|share| low + share * (high - low));
    let mut panels = edges.windows(2).map(|pair| panel(pair[0], pair[1])).collect::<Result<Vec<_>>>()?;
    let error = |panels: &[Panel]| panels.iter().map(|panel| panel.error).sum::<f64>();
    for _ in 0..MOST_HALVINGS {
        if error(&panels) <= 1e-13 * panels.iter().map(|panel| panel.value.size()).sum::<f64>() {
            break;
        }
        let worst = (0..panels.len()).max_by(|a, b| panels[*a].error.total_cmp(&panels[*b].error)).unwrap_or(0);
        let Panel { low, high, .. } = panels.swap_remove(worst);
        panels.extend([panel(low, low.midpoint(high))?, panel(low.midpoint(high), high)?]);
    }
    Ok(panels.iter().fold(Ball::exact(0.0), |total, panel| total + panel.value).widened(error(&panels)))
}

struct Panel {
    low: f64,
    high: f64,
    value: Ball,
    error: f64,
}
