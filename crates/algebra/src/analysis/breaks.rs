//! The places where an expression may stop being smooth: poles, corners, jumps and the edges of its domain.

use longhand_syntax::{
    Constant, Expr, Function, Name, Op, Order, Rational, Trig, ln, minus, plus, power, rational, signed, sqrt, times,
    trig, variable,
};
use num_traits::Signed;

use super::value_at;
use crate::derivative::derivative;
use crate::facts::Facts;
use crate::number::{as_count, ratio, whole};
use crate::numeric::{Ball, real_value};
use crate::standard::Standard;
use crate::view::{Numerals, Ring, number_value};
use crate::{Fault, Result};

const GRID: u32 = 400;
const MOST_BREAKS: usize = 40;
/// Where the search stops on the way to infinity.
const FAR: f64 = 1e6;

#[derive(Clone, Debug)]
pub struct Break {
    pub at: Ball,
    pub exact: Option<Expr>,
}

/// Expressions in `x`, at whose zeros lie all the breaks of `expr`.
pub fn guards(expr: &Expr, x: &Name) -> Vec<Expr> {
    use Function::{Abs, Ceil, Floor, Hyperbolic, InverseHyperbolic, InverseTrig, Log, Root};
    use Trig::{Cos, Cot, Csc, Sec, Sin, Tan};
    let is_whole = |exponent: &Expr| number_value(exponent).as_ref().and_then(as_count).is_some();
    let mut found: Vec<Expr> = Vec::new();
    for node in expr.nodes() {
        let own = match node.parts() {
            (Op::Power, [base, exponent]) if !is_whole(exponent) => vec![base.clone()],
            (Op::Fraction | Op::Divide, [_, u]) | (Op::Function(Root | Abs | Hyperbolic(Cot | Csc)), [u, ..]) => {
                vec![u.clone()]
            }
            (Op::Function(Log), [argument, base]) => vec![argument.clone(), base.clone(), minus(base, 1)],
            (Op::Function(Function::Trig(Tan | Sec)), [u]) => vec![trig(Cos, u)],
            (Op::Function(Function::Trig(Cot | Csc)), [u]) => vec![trig(Sin, u)],
            (Op::Function(Floor | Ceil), [u]) => vec![trig(Sin, times(Constant::Pi, u))],
            (Op::Function(InverseTrig(Tan | Cot) | InverseHyperbolic(Sin)), _) => vec![],
            (Op::Function(InverseHyperbolic(Sec | Csc)), [u]) => vec![u.clone(), minus(u, 1)],
            (Op::Function(InverseTrig(_) | InverseHyperbolic(_)), [u]) => vec![minus(u, 1), plus(u, 1)],
            _ => vec![],
        };
        for guard in own.iter().flat_map(vanishing_parts) {
            if guard.variables().contains(x) && !found.contains(&guard) {
                found.push(guard);
            }
        }
    }
    found
}

fn vanishing_parts(expr: &Expr) -> Vec<Expr> {
    match expr.parts() {
        (Op::Product, factors) => factors.iter().flat_map(vanishing_parts).collect(),
        (Op::Negative | Op::Fraction | Op::Power | Op::Function(Function::Root | Function::Abs), [first, ..]) => {
            vanishing_parts(first)
        }
        _ => vec![expr.clone()],
    }
}

/// The breaks from `low` to `high`, ends included, from left to right.
pub fn breaks(expr: &Expr, x: &Name, low: f64, high: f64) -> Result<Vec<Break>> {
    let mut found: Vec<Break> = Vec::new();
    for guard in guards(expr, x) {
        for zero in exact_zeros(&guard, x).map_or_else(|| scanned_zeros(&guard, x, low, high), Ok)? {
            let is_near = |other: f64| (zero.at.re - other).abs() <= 1e-12 * zero.at.size().max(1e-3);
            let is_inside = (low..=high).contains(&zero.at.re) || is_near(low) || is_near(high);
            if is_inside && !found.iter().any(|known| is_near(known.at.re)) {
                found.push(zero);
            }
        }
    }
    found.order_by(|first, second| first.at.re.total_cmp(&second.at.re));
    if found.len() > MOST_BREAKS { Err(Fault::Unknown) } else { Ok(found) }
}

fn exactly(place: &Expr) -> Option<Break> {
    let exact = Standard::new(&Facts::default(), Numerals::Fractions).form(place);
    Some(Break { at: real_value(&exact)?, exact: Some(exact) })
}

/// For a polynomial whose factors with real zeros are linear or quadratic.
fn exact_zeros(guard: &Expr, x: &Name) -> Option<Vec<Break>> {
    let mut ring = Ring::of(&[variable(x)]);
    let poly = ring.poly(guard).filter(|poly| ring.unknowns().len() == 1 && !poly.is_zero())?;
    let mut zeros = Vec::new();
    for (factor, _) in poly.factor().ok()?.factors {
        match &factor.coefficients(0)?[..] {
            [b, a] => zeros.push(rational(&(-b / a))),
            _ if factor.real_roots().ok()?.is_empty() => {}
            [c, b, a] => {
                let middle = -b / (a * whole(2));
                let reach = sqrt(rational(&(&middle * &middle - c / a)));
                zeros.extend([true, false].map(|is_below| plus(rational(&middle), signed(is_below, &reach))));
            }
            _ => return None,
        }
    }
    zeros.iter().map(exactly).collect()
}

/// Looks between the points of a grid, and at the turning points, where a curve can touch zero without crossing.
fn scanned_zeros(guard: &Expr, x: &Name, low: f64, high: f64) -> Result<Vec<Break>> {
    let (start, end) = (low.max(-FAR).asinh(), high.min(FAR).asinh());
    let mut grid: Vec<f64> =
        (0..=GRID).map(|step| (start + (end - start) * f64::from(step) / f64::from(GRID)).sinh()).collect();
    grid.extend(derivative(guard, &variable(x)).map_or(Vec::new(), |slope| crossings(&slope, x, &grid)));
    grid.order_by(f64::total_cmp);
    let is_zero = |at: Ball| value_at(guard, x, at).is_ok_and(|value| value.may_be_zero() && value.is_sharp());
    let rough = |at: f64| Ball::near(at).widened(4e-15 * at.abs());
    let touches = grid.iter().copied().filter(|at| is_zero(rough(*at)));
    let zeros: Vec<f64> = touches.chain(crossings(guard, x, &grid)).take(4 * MOST_BREAKS).collect();
    crate::budget::spend(zeros.len())?;
    let named = |at: f64| familiar_numbers(at).iter().filter_map(exactly).find(|place| is_zero(place.at));
    Ok(zeros.into_iter().map(|at| named(at).unwrap_or(Break { at: rough(at), exact: None })).collect())
}

fn crossings(expr: &Expr, x: &Name, grid: &[f64]) -> Vec<f64> {
    let is_positive = |at: f64| value_at(expr, x, Ball::near(at)).ok().map(|value| value.re > 0.0);
    let signs: Vec<(f64, Option<bool>)> = grid.iter().map(|at| (*at, is_positive(*at))).collect();
    let changes = signs.windows(2).filter(|pair| pair[0].1.zip(pair[1].1).is_some_and(|(a, b)| a != b));
    let bisect = |pair: &[(f64, Option<bool>)]| {
        let narrow = |(low, high): (f64, f64), _| match low.midpoint(high) {
            middle if is_positive(middle) == pair[0].1 => (middle, high),
            middle => (low, middle),
        };
        (0..60).fold((pair[0].0, pair[1].0), narrow).0
    };
    changes.take(2 * MOST_BREAKS).map(bisect).collect()
}

/// The fractions, multiples of pi, square roots, powers of e and logarithms that lie very near `at`.
fn familiar_numbers(at: f64) -> Vec<Expr> {
    let simple = |value: f64| -> Option<Rational> {
        let is_whole = |scaled: f64| (scaled - scaled.round()).abs() < 1e-4 && scaled.abs() < 1e9;
        let bottom = (1..=60).find(|bottom| is_whole(value * f64::from(*bottom)))?;
        Some(ratio((value * f64::from(bottom)).round() as i64, bottom.into()))
    };
    let candidates = [
        simple(at).map(|value| rational(&value)),
        simple(at / std::f64::consts::PI).map(|value| times(rational(&value), Constant::Pi)),
        simple(at * at).map(|value| signed(at < 0.0, sqrt(rational(&value)))),
        simple(at.ln()).map(|value| power(Constant::E, rational(&value))),
        simple(at.exp()).filter(Signed::is_positive).map(|value| ln(rational(&value))),
    ];
    candidates
        .into_iter()
        .flatten()
        .filter(|exact| real_value(exact).is_some_and(|own| (own.re - at).abs() < 1e-4))
        .collect()
}
