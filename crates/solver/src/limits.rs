//! What is too large to begin on, and what to say when a problem proves too large on the way.

use longhand_algebra::numeric::Point;
use longhand_algebra::view::{Ring, integer_value};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Op, Problem, Task};
use num_traits::Signed;

const MAX_EXPONENT: u32 = 100_000;
/// The highest power of a bracket that is multiplied out by repeating it, or by the binomial theorem.
pub(crate) const MAX_REPEATS: u32 = 30;

pub(crate) fn are_passed(problem: &Problem, options: &Options) -> bool {
    let multiplies_out = match problem.task {
        Task::Simplify => options.multiply_out != Some(false),
        _ => problem.task == Task::Expand,
    };
    let mut factors = problem.body.terms().iter().flat_map(|term| term.split_sign().1.factors());
    has_vast_power(problem) || multiplies_out && problem.values.is_empty() && factors.any(is_too_large_to_open)
}

/// Beyond two terms there is no binomial theorem to shorten the multiplying.
fn is_too_large_to_open(factor: &Expr) -> bool {
    factor.as_op(Op::Power).is_some_and(|[base, exponent]| {
        integer_value(exponent).is_some_and(|count| count > MAX_REPEATS.into())
            && Ring::default().poly(base).is_some_and(|poly| poly.term_count() > 2)
    })
}

fn has_vast_power(problem: &Problem) -> bool {
    let formulas = problem.definitions.iter().map(|definition| &definition.formula);
    formulas.chain([&problem.body]).any(|part| part.any(&is_vast_power))
}

/// The powers of 0, 1, -1 and i stay small.
fn is_vast_power(node: &Expr) -> bool {
    let Some([base, exponent]) = node.as_op(Op::Power) else { return false };
    let stays_small = || Point::new(true).value(base).is_ok_and(|value| [0.0, 1.0].contains(&value.size()));
    integer_value(exponent).is_some_and(|count| count.abs() > MAX_EXPONENT.into()) && !stays_small()
}

pub(crate) fn message(problem: &Problem) -> &'static str {
    if has_vast_power(problem) {
        "This is too large for me: an exponent can be at most 100,000."
    } else if problem.task == Task::Factor && integer_value(&problem.body).is_some() {
        "This number has a factor too large for me: I reached my limit of work before I had found all its primes."
    } else {
        "This is too large for me: it needs a number of over 10,000 digits, or more working than anyone could read."
    }
}
