//! Lines that hold an integral or a limit, and derivatives of a letter that is only implicitly a function.

mod antiderivative;
mod implicit;
mod value;

pub use implicit::{is_implicit_derivative, is_tangent};
use longhand_algebra::Fault;
use longhand_algebra::derivative::carry_out;
use longhand_algebra::numeric::Point;
use longhand_algebra::view::number_value;
use longhand_protocol::Check;
use longhand_syntax::{Constant, Expr, Op, Side, Word, fraction, limit_of, minus, rational};

use super::{Verdict, differences, same_in_algebra};
use longhand_engine::Givens;

pub(super) fn is_involved(before: &Expr, after: &Expr, givens: &Givens) -> bool {
    let formulas = givens.definitions.iter().map(|definition| &definition.formula);
    formulas
        .chain([before, after, &givens.problem])
        .any(|line| line.any(&|node| node.is_calculus() || is_beyond_algebra(node)))
}

/// The verdict on a step of calculus; `None` if algebra alone can judge it.
pub(super) fn judge(before: &Expr, after: &Expr, givens: &Givens) -> Option<Verdict> {
    let (before, after) = (&givens.without_calls(before), &givens.without_calls(after));
    let either = |test: &dyn Fn(&Expr) -> bool| before.any(test) || after.any(test);
    if either(&|node| node.is(Op::Derivative)) {
        if with_orders_added(before) == with_orders_added(after) {
            return Some(Some(Check::Proved));
        }
        if givens.dependent.is_some() {
            return Some(implicit::same_meaning(before, after, givens));
        }
    }
    if !either(&is_beyond_algebra) {
        return antiderivative::differ_by_a_constant(before, after, givens).map(Some);
    }
    let in_part = || {
        let plain = |part: &Expr| carry_out(part).ok().filter(|part| !part.any(&is_beyond_algebra));
        let (old, new) = differences(before, after).iter().find_map(|(old, new)| Some((plain(old)?, plain(new)?)))?;
        same_in_algebra(&old, &new, givens)
    };
    Some(in_part().or_else(|| match either(&antiderivative::is_indefinite) {
        true => antiderivative::same_family(before, after, givens),
        false => differences(before, after).iter().find_map(|(old, new)| value::same_value(old, new, givens)),
    }))
}

/// The answer is the problem's expression with its calculus done, and then its values put in.
pub fn is_worked_out(problem: &longhand_engine::Problem, answer: &Expr, givens: &Givens) -> Verdict {
    let mut line = problem.without_calls(&problem.body);
    if !problem.question.values.is_empty() {
        let is_family = line.any(&antiderivative::is_indefinite);
        line = if is_family { line } else { problem.question.with_values(&carry_out(&line).ok()?) };
    }
    let by_definition = || crate::same_meaning(&derivative_as_limit(problem)?, answer, givens);
    if Point::default().value(&line) == Err(Fault::Undefined) {
        by_definition()
    } else {
        crate::same_meaning(&line, answer, givens)
    }
}

/// The first derivative at a point, for where its formula has no value.
fn derivative_as_limit(problem: &longhand_engine::Problem) -> Option<Expr> {
    let body = problem.without_calls(&problem.body);
    let [function, x, _] = body.as_op(Op::Derivative).filter(|[_, _, order]| *order == 1.into())?;
    let [(_, at)] = &problem.question.values[..] else { return None };
    let quotient = fraction(minus(function, function.substitute(x, at)), minus(x, at));
    Some(limit_of(&quotient, x, at, Side::Both))
}

pub(super) fn without_calculus(statement: &Expr) -> Option<Expr> {
    carry_out(statement).ok()
}

fn is_beyond_algebra(node: &Expr) -> bool {
    matches!(
        node.op(),
        Op::Integral | Op::Limit(_) | Op::Constant(Constant::Infinity) | Op::Word(Word::DoesNotExist | Word::Diverges)
    )
}

/// The derivative of a derivative as one of higher order, which can be compared without working either out.
fn with_orders_added(line: &Expr) -> Expr {
    line.replace(&|node| {
        let [operand, x, order] = node.as_op(Op::Derivative)?;
        let inner = with_orders_added(operand);
        let [operand, _, inner_order] = inner.as_op(Op::Derivative).filter(|[_, inner_x, _]| inner_x == x)?;
        Some(node.with_args(vec![
            operand.clone(),
            x.clone(),
            rational(&(number_value(order)? + number_value(inner_order)?)),
        ]))
    })
}

#[cfg(test)]
mod tests;
