//! The two directions in which a standard form can be pushed: multiplied out, or gathered into one term.

use std::cmp::Reverse;

use longhand_syntax::{Expr, Op, Order, Rational};
use num_traits::{One, Signed, Zero};

use super::{Standard, as_exponential, collected, factor, positive_first};
use crate::budget;
use crate::number::{as_count, common_divisor, whole};
use crate::view::{Ring, Term};

/// A bracket to a higher power than this is better left as it is.
const HIGHEST_POWER: u32 = 12;
const MOST_TERMS: usize = 120;

impl Standard<'_> {
    /// The terms with their brackets multiplied out, except for brackets below a bar or inside a function.
    pub fn expanded(self, expr: &Expr) -> Vec<Term> {
        self.multiplied_out(self.terms(expr))
    }

    fn multiplied_out(self, terms: Vec<Term>) -> Vec<Term> {
        let mut terms = collected(terms.into_iter().flat_map(|term| self.distributed(term)));
        if terms.iter().flat_map(|term| &term.factors).all(|(base, _)| base.args().is_empty()) {
            terms.order_by_key(|term| Reverse(degree(term)));
        }
        positive_first(terms)
    }

    fn distributed(self, term: Term) -> Vec<Term> {
        let bracket = term.factors.iter().enumerate().find_map(|(index, (base, exponent))| {
            Some((index, as_count(exponent).filter(|count| base.is(Op::Sum) && *count <= HIGHEST_POWER)?))
        });
        let Some((index, count)) = bracket else { return vec![term] };
        let mut rest = term.clone();
        let inside = self.expanded(&rest.factors.remove(index).0);
        let mut terms = vec![rest];
        for _ in 0..count {
            terms = collected(terms.iter().flat_map(|own| inside.iter().map(|other| self.times(own, other))));
            if terms.len() > MOST_TERMS || budget::is_spent() {
                return vec![term];
            }
        }
        collected(terms.into_iter().flat_map(|term| self.distributed(term)))
    }

    /// The expression over one denominator, with common factors taken out and cancelled, and what is left in the
    /// bracket multiplied out.
    pub fn gathered(self, expr: &Expr) -> Term {
        let terms: Vec<Term> = self.terms(expr).iter().map(|term| self.with_gathered_bases(term)).collect();
        if terms.len() < 2 {
            return self.cancelled(self.bracketed(terms));
        }
        let (first, rest) = self.without_common_factor(&terms);
        let (second, rest) = self.without_common_factor(&self.multiplied_out(rest));
        self.cancelled(self.times(&self.times(&first, &second), &self.bracketed(self.multiplied_out(rest))))
    }

    fn with_gathered_bases(self, term: &Term) -> Term {
        term.factors.iter().fold(term.coefficient.clone().into(), |so_far, (base, exponent)| {
            let is_nested = |term: &Expr| term.any(&|node| matches!(node.op(), Op::Fraction | Op::Sum));
            let is_worth_it = exponent.is_one()
                || (exponent.is_integer() && exponent.is_negative())
                || base.terms().iter().any(is_nested);
            let own = match base.op() {
                Op::Sum | Op::Fraction if is_worth_it && !budget::is_spent() => {
                    self.raised(&self.gathered(base), exponent)
                }
                _ => factor(base.clone(), exponent.clone()),
            };
            self.times(&so_far, &own)
        })
    }

    /// The lowest power of each base, and the terms that are left when that is divided out.
    pub fn without_common_factor(self, terms: &[Term]) -> (Term, Vec<Term>) {
        let Some(first) = terms.first() else { return (Term::one(), Vec::new()) };
        let mut common = first.clone();
        for term in &terms[1..] {
            let mut excess = self.over(term, &common).with_coefficient(Rational::one());
            excess.factors.retain(|(base, exponent)| match as_exponential(base) {
                Some([_, own]) => own.terms()[0].as_negative().is_some(),
                None => exponent.is_negative(),
            });
            common = self.times(&common, &excess);
        }
        common.coefficient = Rational::one();
        let rest: Vec<Term> = terms.iter().map(|term| self.over(term, &common)).collect();
        common.coefficient = rest.iter().fold(Rational::zero(), |gcd, term| common_divisor(&gcd, &term.coefficient));
        if common.coefficient.is_zero() {
            return (Term::one(), terms.to_vec());
        }
        let rest = rest.iter().map(|term| term.with_coefficient(&term.coefficient / &common.coefficient)).collect();
        (common, rest)
    }

    /// Cancels the polynomial factors that a bracket above the bar shares with one below it.
    fn cancelled(self, term: Term) -> Term {
        let brackets = || term.factors.iter().enumerate().filter(|(_, (base, _))| base.is(Op::Sum));
        for (above, (top, top_power)) in brackets().filter(|(_, (_, power))| power.is_integer() && power.is_positive())
        {
            for (below, (bottom, bottom_power)) in brackets().filter(|(_, (_, power))| power.is_negative()) {
                let Some([common, top, rest]) = self.common_polynomial(top, bottom) else { continue };
                // Under a root, a bracket can only cancel whole.
                if !bottom_power.is_integer() && !rest.factors.is_empty() {
                    continue;
                }
                let mut others = term.clone();
                others.factors = (0..)
                    .zip(others.factors)
                    .filter(|(at, _)| ![above, below].contains(at))
                    .map(|(_, own)| own)
                    .collect();
                let below = match bottom_power.is_integer() {
                    true => self.times(&self.raised(&common, bottom_power), &self.raised(&rest, bottom_power)),
                    false => factor(bottom.clone(), bottom_power.clone()),
                };
                let above = self.times(&self.raised(&common, top_power), &self.raised(&top, top_power));
                let result = self.times(&self.times(&others, &below), &above);
                return if result == term || budget::is_spent() { result } else { self.cancelled(result) };
            }
        }
        term
    }

    /// The common factor of two sums, if they have one, and what is left of each.
    fn common_polynomial(self, first: &Expr, second: &Expr) -> Option<[Term; 3]> {
        let mut ring = Ring::default();
        let (first, second) = (ring.poly(first)?, ring.poly(second)?);
        let common = budget::limited(20_000, || first.gcd(&second)).ok().filter(|common| !common.is_constant())?;
        let parts = [first.divide(&common).ok()?.0, second.divide(&common).ok()?.0];
        Some([&common, &parts[0], &parts[1]].map(|poly| self.term(&ring.write(poly))))
    }
}

fn degree(term: &Term) -> Rational {
    term.factors.iter().filter(|(base, _)| base.has_variables()).fold(whole(0), |total, (_, power)| total + power)
}
