//! The numerical survey: finds where sides meet by scanning. It can miss a place, so it only ever tests.

use longhand_syntax::{Expr, Name, Op, Order, minus, plus};

use super::{Place, boundaries};
use crate::budget;
use crate::facts::Facts;
use crate::numeric::{Ball, Point, bisect, real_value};

const COST_OF_THE_GRID: usize = 200;

/// Evenly spaced near zero, where homework lives, and ever wider apart beyond.
fn grid() -> Vec<f64> {
    let near = (0..180).map(|step| 0.0371 + f64::from(step) * 0.0731);
    let far = (1..50).map(|step| 13.2 * 1.15f64.powi(step)).chain((0..12).map(|step| 2e4 * 9f64.powi(step)));
    let tiny = (0..12).rev().map(|step| 0.01 / 20f64.powi(step));
    let positive: Vec<f64> = tiny.chain(near).chain(far).collect();
    positive.iter().rev().map(|x| -x).chain(positive.iter().copied()).collect()
}

/// A scan that runs out of budget may have missed a place, so it decides nothing.
pub(super) fn places(statements: &[Expr], unknown: &Name) -> Vec<Place> {
    let places = budget::spend(COST_OF_THE_GRID).is_ok().then(|| scanned(statements, unknown));
    let undecided = || vec![Place { x: 0.0, truths: vec![None; statements.len()] }];
    places.filter(|_| !budget::is_spent()).unwrap_or_else(undecided)
}

fn scanned(statements: &[Expr], unknown: &Name) -> Vec<Place> {
    let at = |x: Ball| Point::default().with(unknown, x);
    let (mut named, mut gaps) = (vec![Ball::exact(0.0)], Vec::new());
    for boundary in boundaries(statements).iter().filter(|boundary| boundary.has_variables()) {
        match boundary.args() {
            [letter, value] | [value, letter] if letter.as_variable().is_some() && !value.has_variables() => {
                named.extend(real_value(value))
            }
            [left, right] => gaps.push(minus(left, right)),
            _ => {}
        }
    }
    // A power of a negative number has a value at whole exponents, which a grid would step over.
    for power in statements.iter().flat_map(Expr::nodes).filter_map(|node| node.as_op::<2>(Op::Power)) {
        let [base, exponent] = power;
        if exponent.has_variables() && !Facts::default().signs(base).is_positive() {
            gaps.extend((-4..=4).map(|whole| minus(exponent, whole)));
            gaps.extend(base.has_variables().then(|| plus(base, 1)));
        }
    }
    let mut grid = grid();
    if gaps.iter().any(|gap| gap.any(&|node| node.as_trig().is_some() && node.has_variables())) {
        // Far out, a wave shows nothing new and has few digits left. Where ends are named, it needs a fine comb.
        let (low, high) = named.iter().fold((0.0, 0.0), |(low, high), x| (x.re.min(low), x.re.max(high)));
        grid.retain(|x| x.abs() < 400.0);
        grid.extend(
            (0..400).filter(|_| high - low > 13.0).map(|step| low + (high - low) * (f64::from(step) + 0.37) / 400.0),
        );
    }
    grid.extend(named.iter().flat_map(|x| [x.re * 0.999_99, x.re * 1.000_01]).filter(|x| *x != 0.0));
    grid.order_by(f64::total_cmp);
    let mut edges = named;
    for gap in &gaps {
        let value_at = |x| budget::spend(1).and_then(|()| at(Ball::near(x)).value(gap)).ok();
        for root in roots(&|x| value_at(x).filter(|value| value.is_real()), &grid) {
            budget::charge(edges.len() / 8);
            if !edges.iter().any(|known| (*known - root).may_be_zero()) {
                edges.push(root);
            }
        }
    }
    edges.order_by(|a, b| a.re.total_cmp(&b.re));
    let beyond = |x: f64, direction: f64| Ball::near(x + direction * (0.37 * x.abs() + 0.83));
    let mut probes = vec![beyond(edges[0].re, -1.0)];
    for pair in edges.windows(2) {
        probes.push(pair[0]);
        probes.extend((!(pair[1] - pair[0]).may_be_zero()).then(|| Ball::near(0.43 * pair[0].re + 0.57 * pair[1].re)));
    }
    probes.extend(edges.last().into_iter().flat_map(|last| [*last, beyond(last.re, 1.0)]));
    probes
        .into_iter()
        .take_while(|_| !budget::is_spent())
        .map(|x| Place { x: x.re, truths: statements.iter().map(|statement| at(x).holds(statement)).collect() })
        .collect()
}

/// Where the function crosses zero, jumps across it, or dips to touch it.
fn roots(function: &dyn Fn(f64) -> Option<Ball>, grid: &[f64]) -> Vec<Ball> {
    let clear = |x: f64| function(x).filter(|value| !value.may_be_zero()).map(|value| value.re);
    let mut samples: Vec<(f64, Option<f64>)> = Vec::new();
    for (x, value) in grid.iter().map(|&x| (x, clear(x))) {
        // A root can lie between the last point of the grid and the edge of the domain.
        if let Some(&(previous, before)) = samples.last()
            && before.is_some() != value.is_some()
        {
            let (inside, outside) = if before.is_some() { (previous, x) } else { (x, previous) };
            let edge = bisect([inside, outside], 30, |x| clear(x).is_some())[0];
            samples.push((edge, clear(edge)));
        }
        samples.push((x, value));
    }
    let mut found = Vec::new();
    let mut cross = |low: f64, high: f64, is_positive: bool| {
        found.push(bisect([low, high], 64, |x| function(x).is_some_and(|value| (value.re > 0.0) == is_positive))[0]);
    };
    for pair in samples.windows(2) {
        if let [(low, Some(a)), (high, Some(b))] = *pair
            && (a > 0.0) != (b > 0.0)
        {
            cross(low, high, a > 0.0);
        }
    }
    let mut touches = Vec::new();
    for triple in samples.windows(3) {
        let [(low, Some(a)), (_, Some(b)), (high, Some(c))] = *triple else { continue };
        if a * b > 0.0 && b * c > 0.0 && b.abs() < 0.9 * a.abs().max(c.abs()) && b.abs() <= a.abs().min(c.abs()) {
            let lowest = minimum(low, high, |x| function(x).map_or(f64::INFINITY, |value| value.re * b.signum()));
            match clear(lowest) {
                Some(value) if value * b < 0.0 => {
                    cross(low, lowest, b > 0.0);
                    cross(lowest, high, b < 0.0);
                }
                Some(value) if value.abs() > 1e-20 => {}
                _ => touches.push(lowest),
            }
        }
    }
    // Each ball grows until the function is clearly not zero on both sides of it.
    let enclose = |x: f64| {
        let radii = (0..14).map(|step| x.abs() * 1e-14 * 5f64.powi(step));
        let is_outside = |x: f64| function(x).is_none_or(|value| !value.may_be_zero());
        radii
            .into_iter()
            .find(|radius| is_outside(x - radius) && is_outside(x + radius))
            .map(|radius| Ball::near(x).widened(radius))
    };
    found.into_iter().chain(touches).filter(|x| x.abs() > 1e-15).filter_map(enclose).collect()
}

fn minimum(mut low: f64, mut high: f64, function: impl Fn(f64) -> f64) -> f64 {
    for _ in 0..70 {
        let (left, right) = (low + 0.45 * (high - low), high - 0.45 * (high - low));
        if function(left) < function(right) { high = right } else { low = left }
    }
    low
}
