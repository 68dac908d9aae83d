//! A problem that is one calculation with several digits is set out as on paper, and a rounding is explained.

mod columns;
pub mod division;
pub(crate) mod factor_tree;
mod grid;
mod multiplication;
pub mod ordering;
pub mod rounding;

use longhand_algebra::view::number_value;
use longhand_engine::rounding::wanted_precision;
use longhand_engine::{Conclusion, Outcome, Problem, Work};
use longhand_protocol::Options;
use longhand_syntax::{Expr, Op, Precision};

/// Whether it may be one. This much is in the first download, so that mental arithmetic needs no pack.
pub(crate) fn is_likely(problem: &Problem, options: &Options) -> bool {
    let (size, is_rounded) =
        (problem.body.split_sign().1, wanted_precision(options, &problem.question.wishes).is_some());
    let is_long = || {
        let are_numbers = size.args().iter().all(|part| matches!(part.split_sign().1.op(), Op::Number(_)));
        are_numbers && size.to_string().bytes().filter(u8::is_ascii_digit).count() > 3
    };
    match size.op() {
        Op::Number(_) => is_rounded,
        Op::Sum | Op::Product => !is_rounded && is_long(),
        Op::Divide => is_long(),
        Op::Fraction => is_long() && number_value(size).is_some_and(|value| value > 12.into()),
        _ => false,
    }
}

/// Leaves the line as it is if no written method fits. The conclusion holds any other forms of the answer.
pub(crate) fn set_out(work: &mut Work, problem: &Problem, options: &Options) -> Outcome<Conclusion> {
    let (line, precision) = (work.line(), wanted_precision(options, &problem.question.wishes));
    match (line.split_sign().1.op(), precision) {
        (Op::Number(_), Some(precision)) => rounding::explain(work, &line, precision)?,
        (Op::Divide | Op::Fraction, _) if problem.question.wishes.forms.iter().all(|form| form.id == "decimal") => {
            return division::set_out(work, if let Some(Precision::Places(count)) = precision { count + 1 } else { 0 });
        }
        _ => drop(work.first(&[columns::add, columns::subtract, multiplication::multiply])?),
    }
    Ok(Conclusion::default())
}

/// A number as it is written, without its point or its sign.
#[derive(Clone)]
struct Digits {
    /// From the left.
    digits: Vec<u32>,
    places: usize,
}

impl Digits {
    fn of(number: &Expr) -> Option<Self> {
        let Op::Number(written) = number.op() else { return None };
        let digits = written.to_string().chars().filter_map(|digit| digit.to_digit(10)).collect();
        Some(Self { digits, places: written.places() as usize })
    }

    /// With zeros after it, up to this many places.
    fn padded(&self, places: usize) -> Self {
        Self {
            digits: [self.digits.clone(), vec![0; places.saturating_sub(self.places)]].concat(),
            places: places.max(self.places),
        }
    }

    /// Counted from the right.
    fn at(&self, column: usize) -> Option<u32> {
        self.digits.iter().rev().nth(column).copied()
    }

    /// As a whole number. It has no more digits than fit across a phone.
    fn value(&self) -> u64 {
        self.digits.iter().fold(0, |value, digit| value * 10 + u64::from(*digit))
    }
}
