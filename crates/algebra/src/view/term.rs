//! A product or a quotient, seen as a coefficient times powers.

use longhand_syntax::{
    Constant, Expr, Function, Op, Order, Rational, fraction, integer, power, product, rational, signed,
};
use num_traits::{One, Signed, Zero};

use super::{Numerals, as_numeric_power, number_value};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Term {
    pub coefficient: Rational,
    /// Each base with its exponent, as written: a base may come twice. Those below the bar have negative exponents.
    pub factors: Vec<(Expr, Rational)>,
}

impl From<Rational> for Term {
    fn from(coefficient: Rational) -> Self {
        Self { coefficient, factors: Vec::new() }
    }
}

impl Term {
    pub fn one() -> Self {
        Rational::one().into()
    }

    pub fn of(expr: &Expr) -> Self {
        let mut term = Self::one();
        term.include(expr, false);
        term
    }

    fn include(&mut self, expr: &Expr, is_below: bool) {
        match expr.parts() {
            (Op::Number(number), _) if !is_below => self.coefficient *= number.value(),
            (Op::Number(number), _) if !number.value().is_zero() => self.coefficient /= number.value(),
            (Op::Negative, [inner]) => {
                self.coefficient = -&self.coefficient;
                self.include(inner, is_below);
            }
            (Op::Product, factors) | (Op::Sum, factors @ [_]) => {
                factors.iter().for_each(|factor| self.include(factor, is_below))
            }
            (Op::Fraction, [top, bottom]) => {
                self.include(top, is_below);
                self.include(bottom, !is_below);
            }
            _ => {
                let (base, exponent) = as_numeric_power(expr);
                self.factors.push((base.clone(), if is_below { -exponent } else { exponent }));
            }
        }
    }

    /// The same term with each base once, and in the usual order. Like terms have equal factors after this.
    pub fn merged(&self) -> Self {
        crate::budget::charge(2 + 4 * self.factors.len());
        let mut factors: Vec<(Expr, Rational)> = Vec::new();
        for (base, exponent) in &self.factors {
            match factors.iter_mut().find(|(known, _)| known == base) {
                Some((_, total)) => *total += exponent,
                None => factors.push((base.clone(), exponent.clone())),
            }
        }
        factors.retain(|(_, exponent)| !exponent.is_zero());
        factors.order_by_key(|(base, _)| place(base));
        Self { coefficient: self.coefficient.clone(), factors }
    }

    pub fn is_like(&self, other: &Self) -> bool {
        self.factors.len() == other.factors.len() && self.factors.iter().all(|factor| other.factors.contains(factor))
    }

    pub fn times(&self, other: &Self) -> Self {
        Self {
            coefficient: &self.coefficient * &other.coefficient,
            factors: [&self.factors[..], &other.factors[..]].concat(),
        }
        .merged()
    }

    /// The divisor's coefficient is not zero.
    pub fn over(&self, divisor: &Self) -> Self {
        let factors = divisor.factors.iter().map(|(base, exponent)| (base.clone(), -exponent)).collect();
        self.times(&Self { coefficient: divisor.coefficient.recip(), factors })
    }

    pub fn with_coefficient(&self, coefficient: Rational) -> Self {
        Self { coefficient, factors: self.factors.clone() }
    }

    pub fn exponent_of(&self, base: &Expr) -> Rational {
        self.factors.iter().filter(|(known, _)| known == base).map(|(_, exponent)| exponent).sum()
    }

    /// Parts the factors whose base passes `test` from the rest, which keep the coefficient.
    pub fn partition(&self, test: impl Fn(&Expr) -> bool) -> (Self, Self) {
        let (passed, failed) = self.factors.iter().cloned().partition(|(base, _)| test(base));
        (
            Self { coefficient: Rational::one(), factors: passed },
            Self { coefficient: self.coefficient.clone(), factors: failed },
        )
    }

    /// What stands above the fraction bar, sign included.
    pub fn top(&self) -> Self {
        let factors = self.factors.iter().filter(|(_, exponent)| !exponent.is_negative()).cloned().collect();
        Self { coefficient: self.coefficient.numer().into(), factors }
    }

    pub fn bottom(&self) -> Self {
        let below = self.factors.iter().filter(|(_, exponent)| exponent.is_negative());
        Self {
            coefficient: self.coefficient.denom().into(),
            factors: below.map(|(base, exponent)| (base.clone(), -exponent)).collect(),
        }
    }

    pub fn is_one(&self) -> bool {
        self.factors.is_empty() && self.coefficient.is_one()
    }

    /// The term as a textbook writes it: sign, number, then the factors in their order, over any denominator.
    pub fn write(&self, numerals: Numerals) -> Expr {
        if self.coefficient.is_zero() {
            return integer(0);
        }
        let size = numerals.write(&self.coefficient.abs());
        let [top, bottom] = size.as_op(Op::Fraction).cloned().unwrap_or_else(|| [size.clone(), integer(1)]);
        let side = |number: Expr, term: Self| {
            let number = (number != integer(1)).then_some(number);
            product(number.into_iter().chain(term.factors.iter().map(|(base, exponent)| write_power(base, exponent))))
        };
        let (top, bottom) = (side(top, self.top()), side(bottom, self.bottom()));
        signed(self.coefficient.is_negative(), if bottom == integer(1) { top } else { fraction(top, bottom) })
    }
}

pub fn write_power(base: &Expr, exponent: &Rational) -> Expr {
    if exponent.is_one() { base.clone() } else { power(base, rational(exponent)) }
}

/// The factors of a product in the order in which a textbook writes them.
pub fn in_usual_order(mut factors: Vec<Expr>) -> Vec<Expr> {
    factors.order_by_key(|factor| place(as_numeric_power(factor).0));
    factors
}

/// Sorts factors as in `2pi x abs(y) (x + 1) sqrt(3) e^x sin(x)`. Factors of one kind, bar letters, keep their order.
fn place(base: &Expr) -> (u8, String) {
    let rank = match base.parts() {
        (Op::Variable(name), _) => return (3, name.to_ascii_lowercase()),
        (Op::Constant(Constant::Pi), _) => 1,
        (Op::Constant(Constant::I), _) => 2,
        (Op::Constant(_), _) => return (3, "e".into()),
        (Op::Function(Function::Abs), _) => 4,
        (Op::Sum, _) => 5,
        (Op::Function(Function::Root), _) => 6,
        (Op::Power, _) => 7,
        _ if number_value(base).is_some() => 0,
        _ => 8,
    };
    (rank, String::new())
}
