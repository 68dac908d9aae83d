//! Products and powers of terms.

use longhand_syntax::{Constant, Expr, Function, Op, Rational, abs, integer, plus, power, rational, times};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{Standard, factor, scaled};
use crate::budget;
use crate::number::{exact_root, pow, split_power, whole};
use crate::view::{Term, is_number, number_value};

/// The base and exponent of a power whose exponent is not a plain number.
pub fn as_exponential(expr: &Expr) -> Option<&[Expr; 2]> {
    expr.as_op(Op::Power).filter(|[_, exponent]| !is_number(exponent))
}

impl Standard<'_> {
    pub fn times(self, first: &Term, second: &Term) -> Term {
        let mut product = scaled(first, &second.coefficient);
        if product.coefficient.is_zero() {
            return Rational::zero().into();
        }
        for (base, exponent) in &second.factors {
            product = self.with_factor(product, base, exponent);
        }
        product.merged()
    }

    pub fn over(self, top: &Term, bottom: &Term) -> Term {
        self.times(top, &self.raised(bottom, &whole(-1)))
    }

    fn with_factor(self, mut term: Term, base: &Expr, exponent: &Rational) -> Term {
        budget::charge(term.factors.len());
        for index in 0..term.factors.len() {
            if let Some(merged) = self.merged(&term.factors[index], base, exponent) {
                term.factors.remove(index);
                return self.times(&term, &merged);
            }
        }
        term.factors.push((base.clone(), exponent.clone()));
        term
    }

    /// The product of two powers, if their bases are the same but for a number.
    fn merged(self, (known, known_exponent): &(Expr, Rational), base: &Expr, exponent: &Rational) -> Option<Term> {
        if as_exponential(known).is_some() || as_exponential(base).is_some() {
            let opened = |base: &Expr, exponent: &Rational| match as_exponential(base) {
                Some([base, own]) => (base.clone(), times(rational(exponent), own)),
                None => (base.clone(), rational(exponent)),
            };
            let ((first, a), (second, b)) = (opened(known, known_exponent), opened(base, exponent));
            return (first == second).then(|| self.power(&first, &plus(a, b)));
        }
        let scale = proportion(base, known)?;
        // The base that stays is the one under a root, or else the one with the higher power.
        let claim = |power: &Rational| (!power.is_integer(), power.abs());
        let (kept, number) = match () {
            () if scale.is_one() => (known, scale),
            () if exponent.is_integer() && claim(exponent) <= claim(known_exponent) => {
                (known, pow(&scale, &exponent.numer()).ok()?)
            }
            () if known_exponent.is_integer() => (base, pow(&scale, &-known_exponent.numer()).ok()?),
            () => return None,
        };
        Some(scaled(&self.power_of_base(kept, &(known_exponent + exponent)), &number))
    }

    pub(super) fn power(self, base: &Expr, exponent: &Expr) -> Term {
        let (base, exponent) = (self.term(base), self.term(exponent));
        let is_e = |expr: &Expr| expr.is(Op::Constant(Constant::E));
        match (&base.factors[..], &exponent.factors[..]) {
            (_, []) => return self.raised(&base, &exponent.coefficient),
            _ if base.is_one() => return base,
            ([(inner, count)], _) if base.coefficient.is_one() && (is_e(inner) || as_exponential(inner).is_some()) => {
                let (inner, own) = match as_exponential(inner) {
                    Some([inner, own]) => (inner, own.clone()),
                    None => (inner, rational(count)),
                };
                if own != integer(1) {
                    return self.power(inner, &times(own, self.write_term(&exponent)));
                }
            }
            _ => {}
        }
        let base = self.write(&self.spread(base));
        if let [(logarithm, count)] = &exponent.factors[..]
            && let Some([argument, log_base]) = logarithm.as_function(Function::Log)
            && *log_base == base
            && count.is_one()
        {
            return self.raised(&self.term(argument), &exponent.coefficient);
        }
        let exponent = if exponent.coefficient.abs().is_one() { self.spread(exponent) } else { vec![exponent] };
        factor(power(base, self.write(&exponent)), Rational::one())
    }

    pub fn raised(self, term: &Term, exponent: &Rational) -> Term {
        if exponent.is_one() {
            return term.clone();
        }
        let is_even_root = exponent.denom().is_even();
        let may_be_negative = |(base, own): &&(Expr, Rational)| {
            own.numer().is_odd() && own.denom().is_odd() && !self.facts.signs(base).is_nonnegative()
        };
        let index = exponent.denom().to_u32().unwrap_or(0);
        let number = exact_root(&term.coefficient, index).and_then(|root| pow(&root, &exponent.numer()).ok());
        match number {
            None if term.factors.is_empty() => power_of_number(&term.coefficient, exponent),
            Some(number) if !is_even_root || term.factors.iter().filter(may_be_negative).count() <= 1 => {
                term.factors.iter().fold(number.into(), |so_far, (base, own)| {
                    let own_power = match is_even_root && own.numer().is_even() {
                        true => self.raised(&self.term(&abs(base)), &(own * exponent)),
                        false => self.power_of_base(base, &(own * exponent)),
                    };
                    self.times(&so_far, &own_power)
                })
            }
            _ => factor(self.write(&self.spread(term.clone())), exponent.clone()),
        }
    }

    /// A power of something that is already a base in a standard term.
    fn power_of_base(self, base: &Expr, exponent: &Rational) -> Term {
        match base.parts() {
            _ if exponent.is_zero() => Term::one(),
            _ if budget::is_spent() => factor(base.clone(), exponent.clone()),
            _ if let Some(number) = number_value(base) => power_of_number(&number, exponent),
            _ if let Some([inner, own]) = as_exponential(base) => self.power(inner, &times(rational(exponent), own)),
            (Op::Function(Function::Abs), [inner]) if exponent.numer().is_even() => {
                self.raised(&self.term(inner), exponent)
            }
            // What was held together under a root comes apart once the root has gone.
            (Op::Product | Op::Fraction | Op::Negative | Op::Power, _) if exponent.is_integer() => {
                let opened = self.term(base);
                if opened.factors.iter().any(|(part, _)| part == base) {
                    return factor(base.clone(), exponent.clone());
                }
                self.raised(&opened, exponent)
            }
            _ => factor(base.clone(), exponent.clone()),
        }
    }
}

/// With as much as possible taken out of the root.
fn power_of_number(number: &Rational, exponent: &Rational) -> Term {
    let simplified = || {
        let index = exponent.denom().to_u32().filter(|index| *index <= 1000)?;
        let raised = pow(number, &exponent.numer()).ok().filter(|value| !value.is_negative() || index.is_odd())?;
        let mut term = Term::from(raised.signum());
        for (part, sign) in [(raised.numer().abs(), 1), (raised.denom(), -1)] {
            let (outside, inside) = split_power(&part, index);
            term.coefficient *= pow(&whole(outside), &sign.into()).ok()?;
            term.factors
                .extend((!inside.is_one()).then(|| (integer(inside), Rational::new(sign.into(), index.into()))));
        }
        Some(term)
    };
    simplified().unwrap_or_else(|| factor(rational(number), exponent.clone()))
}

/// The number `k` for which `first = k * second`, where both are in standard form.
fn proportion(first: &Expr, second: &Expr) -> Option<Rational> {
    if first == second {
        return Some(Rational::one());
    }
    let is_compound = |base: &Expr| matches!(base.op(), Op::Sum | Op::Product | Op::Fraction | Op::Negative);
    if first.terms().len() != second.terms().len() || !(is_compound(first) || is_compound(second)) {
        return None;
    }
    crate::budget::charge(4 * first.terms().len());
    let others: Vec<Term> = second.terms().iter().map(Term::of).collect();
    let mut scales = first.terms().iter().map(Term::of).map(|own| {
        let like = others.iter().find(|other| other.is_like(&own) && !other.coefficient.is_zero())?;
        Some(own.coefficient / &like.coefficient)
    });
    let scale = scales.next()??;
    (first.has_variables() && scales.all(|other| other.as_ref() == Some(&scale))).then_some(scale)
}
