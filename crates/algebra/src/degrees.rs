//! Equations whose angles are in degrees, though not every degree sign is written.

use crate::view::integer_value;
use longhand_syntax::{Constant, Expr, Function, Op, apply, degrees, without_degrees};
use num_bigint::BigInt;
use num_integer::Integer;

/// `sin(x) = 0.5 and 0 <= x < 360`, whose bounds are large round numbers, with a degree sign on each angle. In
/// `sin(x + 30°)` the angle has one already, and it is the bounds that get them.
pub fn with_degree_signs(line: &Expr, unknown: &Expr) -> Option<Expr> {
    crate::deferred::with_degree_signs(line, unknown)
}

pub(crate) fn mark_degrees(line: &Expr, unknown: &Expr) -> Option<Expr> {
    let is_bound = |part: &Expr| part.is_inequality() && part.args().contains(unknown);
    let ends = line.listed(Op::And).iter().filter(|part| is_bound(part)).flat_map(Expr::args);
    let ends: Vec<BigInt> = ends.filter(|end| *end != unknown).map(integer_value).collect::<Option<_>>()?;
    // Nobody asks for the solutions in 7 turns or more and writes that as a round number of radians.
    let is_round = |step: u8| ends.iter().all(|end| end.is_multiple_of(&step.into()));
    let is_wide = ends.iter().any(|end| end.magnitude() >= &45u8.into());
    let are_degrees = ends.len() > 1 && (is_round(90) || is_wide && is_round(5));
    let marked = match () {
        () if !are_degrees || has_pi(line) => return None,
        () if is_an_angle(unknown, line) => line.map_args(|part| match is_bound(part) {
            true => part.map_args(numbers_in_degrees),
            false => part.clone(),
        }),
        () if line.any(&has_degree_sign) => return None,
        () => angles_in_degrees(line),
    };
    (marked != *line).then_some(marked)
}

/// True of `x` in `sin(x + 30°)`, but not in `sin(x°)`, where it is a plain number.
pub fn is_an_angle(unknown: &Expr, problem: &Expr) -> bool {
    problem.any(&|node| node.as_trig().is_some() && node.contains(unknown))
        && problem.any(&has_degree_sign)
        && !problem.any(&|node| has_degree_sign(node) && node.contains(unknown))
}

/// A student's line, with its degree signs where the problem has them. Students write `x = 30` and `x = 30°` alike.
pub fn signed_like(problem: &Expr, unknown: &Expr, line: &Expr) -> Expr {
    let is_inverse = |node: &Expr| matches!(node.op(), Op::Function(Function::InverseTrig(_)));
    let is_counted =
        |node: &Expr| node.as_trig().is_some_and(|(_, angle)| has_degree_sign(angle) && angle.contains(unknown));
    let is_bare = || !line.any(&|node| has_degree_sign(node) || node.as_trig().is_some() || is_inverse(node));
    match () {
        () if has_pi(line) || line.any(&|node| has_degree_sign(node) && node.contains(unknown)) => line.clone(),
        () if problem.any(&is_counted) => {
            let plain = without_degrees(line);
            let degree = apply(Function::Degrees, 1);
            angles_in_degrees(&plain)
                .replace(&|node| is_inverse(node).then(|| longhand_syntax::fraction(node, &degree)))
        }
        () if is_an_angle(unknown, problem) && is_bare() && line.variables() == unknown.variables() => {
            line.replace(&|node| (!node.is_statement()).then(|| numbers_in_degrees(node)))
        }
        // The `tan 40` of a problem about `tan 40°` is no other angle.
        () => line.replace(&|node| {
            let (_, angle) = node.as_trig().filter(|(_, angle)| !angle.has_variables())?;
            problem.contains(&degrees(angle)).then(|| node.with_args(vec![degrees(angle)]))
        }),
    }
}

fn angles_in_degrees(line: &Expr) -> Expr {
    line.replace(&|node| node.as_trig().map(|(_, angle)| node.with_args(vec![apply(Function::Degrees, angle)])))
}

/// `2x + 30` as `2x + 30°`.
fn numbers_in_degrees(side: &Expr) -> Expr {
    match side.op() {
        Op::Sum => side.map_args(numbers_in_degrees),
        _ if side.has_variables() => side.clone(),
        _ => degrees(side),
    }
}

fn has_degree_sign(node: &Expr) -> bool {
    node.is(Op::Function(Function::Degrees))
}

fn has_pi(line: &Expr) -> bool {
    line.contains(&Constant::Pi.into())
}
