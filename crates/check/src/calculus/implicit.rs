//! Curves given by an equation: their derivatives, and their tangents.

use longhand_algebra::derivative::derivative;
use longhand_algebra::numeric::Point;
use longhand_algebra::view::Ring;
use longhand_protocol::Check;
use longhand_syntax::{Expr, Op, derivative_of, fraction, integer, minus, plus, product, variable};

use crate::{Verdict, all_confirmed, same_in_algebra, same_value};
use longhand_engine::Givens;

pub(super) fn same_meaning(before: &Expr, after: &Expr, givens: &Givens) -> Verdict {
    let (y, x) = givens.dependent.as_ref()?;
    let differentiated = |side: &Expr| derivative_of(side, x);
    if before.as_equation().is_some() && *after == before.map_args(differentiated) {
        return Some(Check::Proved);
    }
    // No student can type this name, so it is free.
    let slope = variable("y'");
    let (before, after) = (with_slope(before, x, y, &slope)?, with_slope(after, x, y, &slope)?);
    let solved = |line: &Expr| {
        let [left, right] = line.as_equation()?;
        let gap = minus(left, right);
        let coefficient = derivative(&gap, &slope).ok().filter(|coefficient| !coefficient.contains(&slope))?;
        Some(givens.spelled_out(&fraction(gap.substitute(&slope, &integer(0)), coefficient)))
    };
    match (solved(&before), solved(&after)) {
        (Some(old), Some(new)) => same_value(&old, &new, givens),
        _ => same_in_algebra(&before, &after, givens),
    }
}

/// The line with its derivatives worked out by the chain rule.
fn with_slope(line: &Expr, x: &Expr, y: &Expr, slope: &Expr) -> Option<Expr> {
    match line.parts() {
        (Op::Derivative, [operand, letter, order]) if letter == x && *order == integer(1) => {
            Some(plus(derivative(operand, x).ok()?, product([&derivative(operand, y).ok()?, slope])))
        }
        (Op::Derivative, _) => None,
        (_, args) => Some(line.with_args(args.iter().map(|arg| with_slope(arg, x, y, slope)).collect::<Option<_>>()?)),
    }
}

/// Whether `line` is the straight line that touches `curve` at the point, which gives each letter its value.
pub fn is_tangent(curve: &Expr, line: &Expr, point: &[(Expr, Expr); 2], givens: &Givens) -> Verdict {
    let there = |expr: &Expr| expr.substitute_all(point);
    let gap = |equation: &Expr| equation.as_equation().map(|[left, right]| givens.without_calls(&minus(left, right)));
    let (curve, line, zero) = (gap(curve)?, gap(line)?, integer(0));
    let normal =
        |gap: &Expr| Some([there(&derivative(gap, &point[0].0).ok()?), there(&derivative(gap, &point[1].0).ok()?)]);
    let ([a, b], [c, d]) = (normal(&curve)?, normal(&line)?);
    let is_zero = |part: &Expr| Point::default().value(part).is_ok_and(|value| value.may_be_zero());
    let straight = Ring::of(&[point[0].0.clone(), point[1].0.clone()]).poly(&line)?;
    if straight.degree(0) > 1 || straight.degree(1) > 1 || (is_zero(&a) && is_zero(&b)) || (is_zero(&c) && is_zero(&d))
    {
        return None;
    }
    let crossed = minus(product([a, d]), product([b, c]));
    all_confirmed([there(&curve), there(&line), crossed].map(|value| same_value(&value, &zero, givens)))
}

/// Whether `line` gives the derivative of `y` by `x` along the curve: at the point, if there is one.
pub fn is_implicit_derivative(
    curve: &Expr,
    line: &Expr,
    [x, y]: [&Expr; 2],
    point: &[(Expr, Expr)],
    givens: &Givens,
) -> Verdict {
    let there = |expr: &Expr| expr.substitute_all(point);
    let ([left, right], [name, slope]) =
        (curve.as_equation()?, line.as_equation().map_or([line, line], |[name, slope]| [name, slope]));
    let gap = givens.without_calls(&minus(left, right));
    let wanted = there(&longhand_syntax::negative(fraction(derivative(&gap, x).ok()?, derivative(&gap, y).ok()?)));
    let is_on_curve =
        if there(&gap).has_variables() { Some(Check::Proved) } else { same_value(&there(&gap), &integer(0), givens) };
    let is_named = name == slope || name.is(Op::Derivative) && name.args() == [y.clone(), x.clone(), integer(1)];
    all_confirmed([crate::proved(is_named), is_on_curve, same_value(&wanted, slope, givens)])
}
