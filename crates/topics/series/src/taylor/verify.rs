//! Holds a polynomial or a series to the function that it stands for.

use longhand_algebra::analysis::{self, Convergence, Extended};
use longhand_objects::prelude::*;

use super::{Length, Taylor, USUAL_TERMS};
use crate::far_out::Counter;
use crate::index::*;

impl Taylor {
    /// What the polynomial leaves of the function fades faster than its last power.
    pub(super) fn is_polynomial(&self, line: &Expr) -> Verdict {
        let x = self.x();
        let own = coefficients(&line.substitute(x, &plus(x, &self.center)), x)?;
        let count = own.iter().filter(|number| !is_zero(number)).count() as i64;
        let order = match self.length.unwrap_or(Length::Terms(USUAL_TERMS)) {
            _ if is_equal(line, &self.function.formula) && self.length.is_none() => return proved(true),
            Length::Order(order) => Some(order).filter(|order| own.len() as i64 <= order + 1)?,
            Length::Terms(wanted) => (count == wanted || count < wanted && is_equal(line, &self.function.formula))
                .then_some(own.len() as i64 - 1)?,
        };
        let rest = fraction(minus(&self.function.formula, line), power(shifted(x, &self.center), integer(order)));
        let center = Extended::of(&self.center, &Default::default()).ok()?;
        let limit = analysis::limit(&rest, x.as_variable()?, center, Side::Both).ok()?;
        tested(matches!(limit, Extended::Finite(value) if value.may_be_zero()))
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
        let tried: Vec<bool> =
            ["0.7", "-0.3", "0.11", "-0.013", "0.0017", "-0.0003"].iter().filter_map(fits).take(2).collect();
        tested(tried == [true; 2])
    }

    /// A series reaches as far as the nearest place, real or complex, where its function breaks down. In a standard
    /// series, that is where a bracket is 0, or where an arctangent's argument has size 1.
    pub(super) fn is_radius(&self, radius: &Expr) -> Verdict {
        let (x, step) = (self.x(), shifted(self.x(), &self.center));
        let reach = |node: &Expr| {
            let bracket = match node.parts() {
                (Op::Function(Function::InverseTrig(_)), [argument]) => plus(1, argument),
                (Op::Function(Function::Log | Function::Root), [argument, _]) => argument.clone(),
                (Op::Fraction, [_, bottom]) => {
                    bottom.factors().iter().map(Expr::base).find(|own| own.contains(x) && **own != step)?.clone()
                }
                (Op::Power, [base, exponent]) if whole(exponent).is_none_or(|own| own < 0) => base.clone(),
                _ => return None,
            };
            let all = coefficients(&bracket.substitute(x, &plus(x, &self.center)), x).filter(|all| all.len() > 1)?;
            Some(size(&fraction(&all[0], all.last()?)).abs().powf(1.0 / (all.len() - 1) as f64))
                .filter(|own| *own > 0.0)
        };
        tested(is_near(size(radius), self.function.formula.nodes().filter_map(reach).fold(f64::INFINITY, f64::min)))
    }
}
