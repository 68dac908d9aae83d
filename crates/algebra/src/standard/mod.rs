//! One standard way to write an expression: a sum of unlike terms, each a number times powers of distinct bases.
//!
//! Calculus plans search through many expressions that nobody will see, and need to recognise them cheaply. Nothing
//! is multiplied out unless that is asked for. The standard form may be defined where the original is not, but
//! never the other way round.

mod functions;
mod powers;
mod reshape;
mod write;

use longhand_syntax::{Expr, Op, Rational, fraction};
use num_traits::{One, Signed, Zero};
pub use powers::as_exponential;
pub use write::weight;

use crate::budget;
use crate::facts::Facts;
use crate::normal::rational_value;
use crate::number::whole;
use crate::view::{Numerals, Term};

#[derive(Clone, Copy)]
pub struct Standard<'a> {
    facts: &'a Facts,
    numerals: Numerals,
}

impl<'a> Standard<'a> {
    pub fn new(facts: &'a Facts, numerals: Numerals) -> Self {
        Self { facts, numerals }
    }

    pub fn form(self, expr: &Expr) -> Expr {
        if expr.args().is_empty() { expr.clone() } else { self.write(&self.terms(expr)) }
    }

    /// The unlike terms, in order of appearance. Zero has none.
    pub fn terms(self, expr: &Expr) -> Vec<Term> {
        match expr.parts() {
            (Op::Sum, terms) if terms.len() > 1 => {
                collected(terms.iter().flat_map(|term| self.spread(self.term(term))))
            }
            _ => match self.term(expr) {
                term if term.coefficient.abs().is_one() => self.spread(term),
                term => collected([term]),
            },
        }
    }

    /// The expression as one term, in which a sum is a single factor.
    pub fn term(self, expr: &Expr) -> Term {
        if budget::spend(4).is_err() {
            return factor(expr.clone(), Rational::one());
        }
        match expr.parts() {
            (Op::Number(number), _) => number.value().clone().into(),
            (Op::Mixed, _) if let Some(value) = rational_value(expr) => value.into(),
            (Op::Sum, [only]) => self.term(only),
            (Op::Sum, _) => self.bracketed(self.terms(expr)),
            (Op::Negative, [inner]) => scaled(&self.term(inner), &whole(-1)),
            (Op::Product, factors) => {
                factors.iter().fold(Term::one(), |so_far, next| self.times(&so_far, &self.term(next)))
            }
            (Op::Fraction | Op::Divide, [top, bottom]) => self.over(&self.term(top), &self.term(bottom)),
            (Op::Power, [base, exponent]) => self.power(base, exponent),
            (Op::Function(longhand_syntax::Function::Root), [radicand, index]) => {
                self.power(radicand, &fraction(1, index))
            }
            (Op::Function(function), args) => self.function(*function, args),
            _ => factor(expr.clone(), Rational::one()),
        }
    }

    /// A sum as one term.
    pub fn bracketed(self, mut terms: Vec<Term>) -> Term {
        match terms.len() {
            0 => Rational::zero().into(),
            1 => terms.remove(0),
            _ if terms.iter().all(|term| term.coefficient.is_negative()) => {
                let opposite = terms.iter().map(|term| scaled(term, &whole(-1))).collect();
                scaled(&self.bracketed(opposite), &whole(-1))
            }
            _ => factor(self.write(&positive_first(terms)), Rational::one()),
        }
    }

    /// The terms of a number times a sum. Any other term stays whole.
    pub fn spread(self, term: Term) -> Vec<Term> {
        match &term.factors[..] {
            [(base, exponent)] if base.is(Op::Sum) && exponent.is_one() => {
                collected(self.terms(base).iter().map(|inner| scaled(inner, &term.coefficient)))
            }
            _ => collected([term]),
        }
    }
}

/// A term that is one power.
pub fn factor(base: Expr, exponent: Rational) -> Term {
    Term { coefficient: Rational::one(), factors: vec![(base, exponent)] }
}

pub fn scaled(term: &Term, number: &Rational) -> Term {
    term.with_coefficient(&term.coefficient * number)
}

/// `1 - x` is easier to read than `-x + 1`.
pub fn positive_first(mut terms: Vec<Term>) -> Vec<Term> {
    if matches!(&terms[..], [first, second] if first.coefficient.is_negative() && second.coefficient.is_positive()) {
        terms.reverse();
    }
    terms
}

fn collected(terms: impl IntoIterator<Item = Term>) -> Vec<Term> {
    let mut unlike: Vec<Term> = Vec::new();
    for term in terms {
        budget::charge(1 + unlike.len() / 4);
        match unlike.iter_mut().find(|known| known.is_like(&term)) {
            Some(known) => known.coefficient += term.coefficient,
            None => unlike.push(term),
        }
    }
    unlike.retain(|term| !term.coefficient.is_zero());
    unlike
}

/// Runs a task on the standard form with nothing known of the letters.
pub fn with_standard<T>(numerals: Numerals, task: impl FnOnce(Standard<'_>) -> T) -> T {
    task(Standard::new(&Facts::default(), numerals))
}

pub fn tidied(formula: &Expr) -> Expr {
    with_standard(Numerals::Fractions, |algebra| algebra.form(formula))
}

pub fn multiplied_out(formula: &Expr) -> Expr {
    with_standard(Numerals::Fractions, |algebra| algebra.write(&algebra.expanded(formula)))
}

#[cfg(test)]
mod tests;
