//! What is too large to begin on, and what to say when a problem proves too large on the way.

use longhand_algebra::numeric::Point;
use longhand_algebra::view::integer_value;
use longhand_syntax::{Expr, Op, Sentence};
use num_traits::Signed;

use crate::Problem;

const MAX_EXPONENT: u32 = 100_000;

impl Problem {
    pub fn has_vast_power(&self) -> bool {
        let formulas = self.question.definitions.iter().map(|definition| &definition.formula);
        formulas.chain([&self.body]).any(|part| part.any(&is_vast_power))
    }

    pub fn why_too_large(&self) -> Sentence {
        Sentence::from(if self.has_vast_power() {
            "This is too large for me: an exponent can be at most 100,000."
        } else if integer_value(&self.body).is_some() {
            "This number has a factor too large for me: I reached my limit of work before I had found all its primes."
        } else {
            "This is too large for me: it needs a number of over 10,000 digits, or more working than anyone could read."
        })
    }
}

/// The powers of 0, 1, -1 and i stay small.
fn is_vast_power(node: &Expr) -> bool {
    let Some([base, exponent]) = node.as_op(Op::Power) else { return false };
    let stays_small = || Point::new(true).value(base).is_ok_and(|value| [0.0, 1.0].contains(&value.size()));
    integer_value(exponent).is_some_and(|count| count.abs() > MAX_EXPONENT.into()) && !stays_small()
}
