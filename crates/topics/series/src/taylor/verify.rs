//! Holds a polynomial or a series to the function that it stands for.

use longhand_algebra::analysis::{self, Convergence, Extended};
use longhand_algebra::numeric::Ball;
use longhand_objects::prelude::*;

use super::{Length, Taylor, USUAL_TERMS};
use crate::far_out::{Counter, as_fraction};
use crate::index::*;

impl Taylor {
    /// What the polynomial leaves of the function fades faster than its last power.
    pub(super) fn is_polynomial(&self, line: &Expr) -> Verdict {
        let x = self.x();
        let own = Coefficients::of(&line.substitute(x, &plus(x, &self.center)), &[x])?;
        let own: Vec<Expr> = (0..=own.degree()).map(|order| own.at(order, 0)).collect();
        let count = own.iter().filter(|number| !is_zero(number)).count() as i64;
        let order = match self.length.unwrap_or(Length::Terms(USUAL_TERMS)) {
            Length::Order(order) => Some(order).filter(|order| own.len() as i64 <= order + 1)?,
            Length::Terms(wanted) => (count == wanted || count < wanted && is_equal(line, &self.function.formula))
                .then_some(own.len() as i64 - 1)?,
        };
        let rest = fraction(minus(&self.function.formula, line), power(shifted(x, &self.center), integer(order)));
        let center = Extended::of(&self.center, &Default::default()).ok()?;
        let limit = analysis::limit(&rest, x.as_variable()?, center, Side::Both).ok()?;
        tested(matches!(limit, Extended::Finite(value) if value.may_be_zero()))
    }

    /// Each coefficient in turn is the limit of what those before it leave, over its power.
    pub(super) fn is_coefficient(&self, claimed: &Expr) -> Verdict {
        let (x, Some(Length::Order(order))) = (self.x(), self.length) else { return None };
        let (mut rest, mut last) = (self.function.formula.clone(), Ball::exact(0.0));
        for step in (0..=order).map(|own| power(x, integer(own))) {
            let limit = analysis::limit(
                &fraction(&rest, &step),
                x.as_variable()?,
                Extended::Finite(Ball::exact(0.0)),
                Side::Both,
            );
            let Extended::Finite(value) = limit.ok()? else { return None };
            let exact = as_fraction(value.re).or_else(|| Some(rational(&Rational::from_float(value.re)?)))?;
            (rest, last) = (minus(rest, product([exact, step])), value);
        }
        tested(is_near(size(claimed), last.re))
    }

    /// Near the center, its terms add up to the function.
    pub(super) fn is_series(&self, line: &Expr) -> Verdict {
        let (series, constant) = line.terms().split_last()?;
        let [term, n, from, _] = series.as_sigma().filter(|[.., to]| *to == infinity())?;
        let counter = Counter { n: n.clone(), from: whole(from)? };
        let fits = |distance: &&str| {
            let at = |maths: &Expr| maths.substitute(self.x(), &plus(&self.center, fill(distance, &[])));
            let converges = analysis::convergence(&at(term), &counter.name()).ok()? == Convergence::Absolute;
            converges.then(|| counter.is_total(&at(term), size(&at(&minus(&self.function.formula, sum(constant))))))
        };
        let tried: Vec<bool> = ["0.7", "-0.3", "0.11", "-0.013", "0.0017", "-0.0003", "0.00002", "-0.000001"]
            .iter()
            .filter_map(fits)
            .take(2)
            .collect();
        tested(tried == [true; 2])
    }
}
