//! The sum of an infinite series, where a course has a way to find it.

use longhand_algebra::analysis::{self, Extended};
use longhand_algebra::numeric::Ball;
use longhand_objects::prelude::*;

use crate::factors::{Factors, common_ratio};
use crate::far_out::Counter;
use crate::index::*;
use crate::sequence::find::geometric_total;
use crate::telescope::Telescope;

/// How many terms `is_total` adds, before it estimates the rest.
const TERMS_ADDED: i64 = 150;

impl Counter {
    /// The sum, or `None` if the series diverges. Stuck if there is no formula for it.
    pub fn total(&self, board: &mut Board<'_>, term: &Expr) -> Outcome<Option<Expr>> {
        let n = &self.n;
        if let Some(ratio) = common_ratio(term, n) {
            board.rule = "sum-geometric-series";
            let says = say!(
                "{series} is geometric, with ratio {ratio}. Find its first term",
                series = self.series(term),
                ratio
            );
            let first = board.value(says, "a", &at(term, n, self.from))?;
            return geometric_total(board, &first, &ratio);
        }
        if let Some(telescope) = Telescope::of(term, n) {
            telescope.show(board, term, self.from)?;
            let partial = telescope.partial_sum(&integer(self.from), n);
            board.remark(say!(
                "Only the first and the last parts are left: {line}.",
                line = equation(symbol("S", n), &partial)
            ))?;
            let limit = self.limit(board, "The sum is the limit of these partial sums", &partial)?;
            return Ok(Some(limit).filter(|own| size(own).is_finite()));
        }
        let [below, rest] = Factors::of(term)
            .split(|base, exponent| *base == apply(Function::Factorial, n) && *exponent == (-1).into());
        let rest = rest.write();
        if let (Some(ratio), [_], 0..=3) =
            (common_ratio(&rest, n).or((!rest.contains(n)).then(|| 1.into())), &below.powers[..], self.from)
        {
            board.rule = "use-standard-series";
            let whole_series = product([at(&rest, n, 0), power(Constant::E, &ratio)]);
            let line = sum([whole_series].into_iter().chain((0..self.from).map(|place| negative(at(term, n, place)))));
            let says = say!(
                "This is the series for {function} at {value}, less any terms before it starts",
                function = power(Constant::E, x()),
                value = equation(x(), ratio)
            );
            return board.value(says, "S", &line).map(Some);
        }
        let (top, bottom) = term.as_op(Op::Fraction).map_or((term, None), |[top, bottom]| (top, Some(bottom)));
        let parts: Vec<Expr> =
            top.terms().iter().map(|part| bottom.map_or(part.clone(), |bottom| fraction(part, bottom))).collect();
        if parts.len() < 2
            || !parts.iter().all(|part| {
                analysis::convergence(part, &self.name()).is_ok_and(|own| own != analysis::Convergence::Divergent)
            })
        {
            return Err(STUCK);
        }
        board.remark("Sum each part of the term on its own.")?;
        let totals = parts.iter().map(|part| self.total(board, part)?.ok_or(STUCK)).collect::<Outcome<Vec<_>>>()?;
        board.value("Add the sums", "S", &sum(totals)).map(Some)
    }

    /// Adds the first terms, and takes the rest to be geometric, or else to be given by the Euler–Maclaurin formula.
    pub fn is_total(&self, term: &Expr, total: f64) -> bool {
        let value = |place: f64| float(term, &[(&self.n, place)]);
        let terms: Vec<f64> = (self.from..self.from + TERMS_ADDED)
            .map(|place| value(place as f64))
            .take_while(|own| own.is_normal() || *own == 0.0)
            .collect();
        let [added @ .., next, after] = &terms[..] else { return false };
        let (so_far, end) = (added.iter().sum::<f64>(), (self.from + added.len() as i64) as f64);
        let by_integral = || {
            let rest = analysis::integral(
                term,
                &self.name(),
                Extended::Finite(Ball::exact(end)),
                Extended::Infinite { is_negative: false },
            );
            rest.map_or(f64::NAN, Extended::to_f64) + next / 2.0 - (after - value(end - 1.0)) / 24.0
        };
        let fits = |rest: f64| (so_far + rest - total).abs() <= 1e-8 * total.abs().max(terms[0].abs());
        fits(if *next == 0.0 { 0.0 } else { next / (1.0 - after / next) }) || fits(by_integral())
    }
}
