//! Lines with limits and definite integrals, compared by their values.

use std::cell::Cell;

use longhand_algebra::analysis::{Extended, integral, limit};
use longhand_algebra::numeric::Point;
use longhand_algebra::{Fault, Result};
use longhand_protocol::Check;
use longhand_syntax::{Expr, Name, Op, Relation, Word, all_of, relation, variable};

use super::is_beyond_algebra;
use crate::Verdict;
use crate::sampling::{Finding, Place, Sample, holds_at_samples};
use longhand_engine::Givens;

/// How many sets of values must agree for any other letters. Each costs a series or a quadrature.
const ENOUGH_SAMPLES: usize = 6;
const MOST_SAMPLES: usize = 40;

pub(super) fn same_value(before: &Expr, after: &Expr, givens: &Givens) -> Verdict {
    let (before, after, tried) = (givens.spelled_out(before), givens.spelled_out(after), Cell::new(0));
    let compare = |sample: &Sample| {
        // At an edge, such as a = 0, a limit or an integral is a problem of another kind.
        if sample.place == Place::Edge || tried.replace(tried.get() + 1) >= MOST_SAMPLES {
            return Finding::Outside;
        }
        let agrees = match (evaluate(&before, sample), evaluate(&after, sample)) {
            (Err(Fault::Undefined), _) => return Finding::Outside,
            (Ok(old), Ok(_)) if after.is(Op::Word(Word::Diverges)) => Some(!matches!(old, Extended::Finite(_))),
            // Any two sums that diverge would agree, so the pieces must be those of the one integral.
            (Ok(Extended::Infinite { .. } | Extended::Unsettled), Ok(_))
                if is_split_wrongly(&before, &after, givens) =>
            {
                Some(false)
            }
            (Ok(old), Ok(new)) => old.agrees_with(new),
            (Ok(_), Err(Fault::Undefined)) => Some(false),
            _ => None,
        };
        agrees.map_or(Finding::Unclear, |agrees| if agrees { Finding::Holds } else { Finding::Fails })
    };
    holds_at_samples(&[&before, &after], givens, ENOUGH_SAMPLES, &compare)?.then_some(Check::Tested)
}

/// Whether `after` is a sum of integrals that do not join up to the interval of `before`, or have another integrand.
fn is_split_wrongly(before: &Expr, after: &Expr, givens: &Givens) -> bool {
    let Some([integrand, x, from, to]) = before.as_op(Op::Integral) else { return false };
    let mut reached = from.clone();
    let carries_on = |piece: &Expr| {
        piece.as_op(Op::Integral).is_some_and(|[own, _, start, end]| {
            let ends = [(Relation::Greater, start), (Relation::Less, end)]
                .into_iter()
                .filter(|(_, end)| !end.any(&is_beyond_algebra));
            let between = all_of(ends.clone().map(|(side, end)| relation(x, side, end)));
            let backwards = all_of(ends.map(|(side, end)| relation(x, side.reversed(), end)));
            let agrees = |range: &Expr| {
                let inside = givens.changed(|givens| givens.assumptions.extend(range.listed(Op::And).iter().cloned()));
                crate::same_value(integrand, own, &inside).is_some()
            };
            std::mem::replace(&mut reached, end.clone()) == *start && (agrees(&between) || agrees(&backwards))
        })
    };
    let is_split = after.is(Op::Sum) && after.args().iter().all(|piece| piece.split_sign().1.is(Op::Integral));
    is_split && !(after.args().iter().all(carries_on) && reached == *to)
}

fn evaluate(line: &Expr, sample: &Sample) -> Result<Extended> {
    let of = |part: &Expr| evaluate(part, sample);
    let name = |letter: &Expr| letter.as_variable().cloned().ok_or(Fault::Unknown);
    match line.parts() {
        (Op::Word(Word::DoesNotExist | Word::Diverges), _) => Ok(Extended::Unsettled),
        _ if line.args().is_empty() || !line.any(&is_beyond_algebra) => Extended::of(line, &sample.point),
        // This is what an improper integral means.
        (Op::Limit(_), [operand, letter, point]) if is_an_end_of(letter, operand) => {
            of(&operand.substitute(letter, point))
        }
        (Op::Limit(side), [operand, x, point]) => {
            limit(&sample.fix_all_but(&name(x)?, operand), &name(x)?, of(point)?, *side)
        }
        (Op::Integral, [integrand, x, from, to]) => {
            integral(&sample.fix_all_but(&name(x)?, integrand), &name(x)?, of(from)?, of(to)?)
        }
        (Op::Negative, [inner]) => of(inner).map(Extended::negated),
        (Op::Sum, [first, rest @ ..]) => rest.iter().try_fold(of(first)?, |total, term| Ok(total.plus(of(term)?))),
        (Op::Integral | Op::Derivative, _) => Err(Fault::Unknown),
        (op, args) => {
            let (mut point, mut letters) = (Point::default(), Vec::new());
            let values = args.iter().map(of).collect::<Result<Vec<_>>>()?;
            for (index, value) in values.iter().enumerate() {
                let Extended::Finite(value) = value else { return unbounded(op, &values) };
                let name: Name = format!("a_{index}").into();
                letters.push(variable(&name));
                point = point.with(&name, *value);
            }
            Extended::of(&Expr::new(op.clone(), letters), &point)
        }
    }
}

fn is_an_end_of(letter: &Expr, operand: &Expr) -> bool {
    operand
        .as_op(Op::Integral)
        .is_some_and(|[integrand, _, from, to]| !integrand.contains(letter) && (from == letter) != (to == letter))
}

/// A constant multiple of something that has no finite value.
fn unbounded(op: &Op, values: &[Extended]) -> Result<Extended> {
    let (numbers, others): (Vec<Extended>, Vec<Extended>) =
        values.iter().partition(|value| matches!(value, Extended::Finite(number) if !number.may_be_zero()));
    match others[..] {
        [only] if *op == Op::Product || (*op == Op::Fraction && matches!(values[1], Extended::Finite(_))) => {
            Ok(numbers
                .iter()
                .fold(only, |so_far, number| if number.to_f64() < 0.0 { so_far.negated() } else { so_far }))
        }
        _ => Err(Fault::Unknown),
    }
}
