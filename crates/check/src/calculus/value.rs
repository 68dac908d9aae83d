//! Lines with limits and definite integrals, compared by their values.

use longhand_algebra::analysis::{Extended, integral, limit};
use longhand_algebra::numeric::Point;
use longhand_algebra::{Fault, Result};
use longhand_protocol::Check;
use longhand_syntax::{Expr, Name, Op, Word, variable};

use super::is_beyond_algebra;
use crate::Verdict;
use crate::sampling::{Sample, samples};
use longhand_engine::Givens;

/// How many sets of values are tried for any other letters, and how many of those may be of no use.
const ENOUGH_SAMPLES: usize = 4;
const MOST_SAMPLES: usize = 16;

pub(super) fn same_value(before: &Expr, after: &Expr, givens: &Givens) -> Verdict {
    let (before, after) = (givens.spelled_out(before), givens.spelled_out(after));
    let compare = |sample: Sample| {
        let old = evaluate(&before, &sample).ok()?;
        match evaluate(&after, &sample) {
            Ok(_) if after.is(Op::Word(Word::Diverges)) => Some(!matches!(old, Extended::Finite(_))),
            Ok(new) => old.agrees_with(new),
            Err(fault) => (fault == Fault::Undefined).then_some(false),
        }
    };
    let verdicts: Vec<bool> =
        samples(&[&before, &after], givens).take(MOST_SAMPLES).filter_map(compare).take(ENOUGH_SAMPLES).collect();
    (!verdicts.is_empty() && !verdicts.contains(&false)).then_some(Check::Tested)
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
