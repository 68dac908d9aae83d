//! The places at which an expression in one letter can change its sign.

use longhand_syntax::{Expr, Name, Order, Rational};
use num_traits::{Signed, ToPrimitive};

use crate::budget;
use crate::normal::Normalizer;
use crate::number::ratio;
use crate::numeric::{Ball, Point, bisect};
use crate::poly::Poly;

/// A wave changes sign for ever, so a walk outwards from 0 stops after this many changes.
const MOST_CHANGES: usize = 3;

#[derive(Clone, Debug)]
pub struct Edge {
    pub x: f64,
    /// The place itself, if it is rational.
    pub exact: Option<Rational>,
}

/// From left to right. Those of a quotient of polynomials are all found; others are found by looking.
pub fn edges(expr: &Expr, letter: &Name) -> Vec<Edge> {
    crate::deferred::edges(expr, letter).unwrap_or_default()
}

pub(crate) fn find(expr: &Expr, letter: &Name) -> Option<Vec<Edge>> {
    let mut found = budget::limited(50_000, || exactly(expr, letter)).unwrap_or_else(|| by_looking(expr, letter));
    found.order_by(|left, right| left.x.total_cmp(&right.x));
    Some(found)
}

fn exactly(expr: &Expr, letter: &Name) -> Option<Vec<Edge>> {
    let mut normalizer = Normalizer::default();
    let quotient = normalizer.normalize(expr).ok()?;
    let both = quotient.top.checked_mul(&quotient.bottom).ok()?;
    both.variables().into_iter().all(|atom| normalizer.variable_name(atom) == Some(letter)).then_some(())?;
    let mut found = Vec::new();
    if !both.is_constant() {
        for (factor, _) in both.factor().ok()?.factors {
            found.extend(zeros(&factor)?);
        }
    }
    Some(found)
}

fn zeros(factor: &Poly) -> Option<Vec<Edge>> {
    if factor.total_degree() == 1 {
        let zero = -factor.constant_term() / factor.leading_coefficient();
        return Some(vec![Edge { x: zero.to_f64()?, exact: Some(zero) }]);
    }
    let closely = |mut root: crate::poly::RealRoot| {
        while &root.high - &root.low > root.low.abs() * ratio(1, 1 << 30) {
            let width = (&root.high - &root.low) * ratio(1, 1 << 10);
            root = root.narrowed(factor, &width).ok()?;
        }
        Some(Edge { x: root.low.to_f64()?, exact: None })
    };
    factor.real_roots().ok()?.into_iter().map(closely).collect()
}

fn by_looking(expr: &Expr, letter: &Name) -> Vec<Edge> {
    // Where it has no value, or too few digits to have a sign, it is passed over.
    let value = |x: f64| budget::spend(0).and_then(|()| Point::default().with(letter, Ball::near(x)).value(expr)).ok();
    let sign = |x: f64| value(x).map(Ball::sign).filter(|sign| sign.is_ne());
    // After some turns a wave shows nothing new, and long steps would land anywhere on it.
    let angles: Vec<&Expr> = expr.nodes().filter_map(Expr::as_trig).map(|(_, angle)| angle).collect();
    let angle_at =
        |angle: &Expr, x: f64| Point::default().with(letter, Ball::near(x)).value(angle).map_or(0.0, |own| own.re);
    let is_within_few_turns = |x: &f64| {
        angles.iter().all(|angle| (angle_at(angle, *x) - angle_at(angle, x / 1.4)).abs() < 20.0 || x.abs() < 1.0)
    };
    let mut found = Vec::new();
    if sign(-1e-4) != sign(1e-4) || value(0.0).is_some_and(|value| value.may_be_zero()) {
        found.push(Edge { x: 0.0, exact: Some(ratio(0, 1)) });
    }
    for direction in [1e-4, -1e-4] {
        let walk = (0..110)
            .map(|step| direction * 1.4f64.powi(step))
            .take_while(is_within_few_turns)
            .filter(|x| sign(*x).is_some());
        let changes = walk.scan(None, |last, x| Some((last.replace(x).unwrap_or(x), x)));
        for (near, far) in changes.filter(|(near, far)| sign(*near) != sign(*far)).take(MOST_CHANGES) {
            let inner = sign(near);
            found.push(Edge { x: bisect([near, far], 32, |x| sign(x) == inner)[0], exact: None });
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_edges_however_far_from_zero() {
        for (expr, wanted) in [
            ("x - 1000000", &[1e6][..]),
            ("(x^2 - 2001x + 1001000)/x", &[0.0, 1000.0, 1001.0]),
            ("x^2 - 2", &[-std::f64::consts::SQRT_2, std::f64::consts::SQRT_2]),
            ("2^(x/1000) - 8", &[3000.0]),
            ("x^2 + 1", &[]),
        ] {
            let found = edges(&longhand_syntax::parse(expr).unwrap(), &"x".into());
            assert_eq!(found.len(), wanted.len(), "{expr}: {found:?}");
            assert!(found.iter().zip(wanted).all(|(edge, x)| (edge.x - x).abs() < 1e-5), "{expr}: {found:?}");
        }
    }
}
