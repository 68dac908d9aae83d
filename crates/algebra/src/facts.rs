//! What sign an expression can have, given what is assumed and where the problem is defined.

use std::cmp::Ordering;

use longhand_syntax::{Constant, Expr, Function, Op, Rational, Relation, Trig, integer, links, minus};
use num_integer::Integer;
use num_traits::{Signed, Zero};

use crate::normal::rational_value;
use crate::numeric::constant_sign;
use crate::poly::Poly;
use crate::view::{Ring, Term};

/// The signs that a value may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Signs {
    negative: bool,
    zero: bool,
    positive: bool,
}

impl Signs {
    const ANY: Self = Self { negative: true, zero: true, positive: true };
    const POSITIVE: Self = Self { negative: false, zero: false, positive: true };

    fn passing(test: impl Fn(Ordering) -> bool) -> Self {
        Self { negative: test(Ordering::Less), zero: test(Ordering::Equal), positive: test(Ordering::Greater) }
    }

    fn of(value: &Rational) -> Self {
        Self::passing(|sign| value.cmp(&Rational::zero()) == sign)
    }

    /// Whether `value relation 0` must be true.
    pub fn implies(self, relation: Relation) -> bool {
        self.and(Self::passing(|sign| relation.accepts(sign))) == self
    }

    pub fn allows(self, sign: Ordering) -> bool {
        [self.negative, self.zero, self.positive][(sign as i8 + 1) as usize]
    }

    pub fn is_positive(self) -> bool {
        self.implies(Relation::Greater)
    }

    pub fn is_negative(self) -> bool {
        self.implies(Relation::Less)
    }

    pub fn is_nonnegative(self) -> bool {
        !self.negative
    }

    pub fn is_nonpositive(self) -> bool {
        !self.positive
    }

    pub fn is_nonzero(self) -> bool {
        !self.zero
    }

    fn and(self, other: Self) -> Self {
        Self {
            negative: self.negative && other.negative,
            zero: self.zero && other.zero,
            positive: self.positive && other.positive,
        }
    }

    fn times(self, other: Self) -> Self {
        Self {
            negative: (self.negative && other.positive) || (self.positive && other.negative),
            zero: self.zero || other.zero,
            positive: (self.positive && other.positive) || (self.negative && other.negative),
        }
    }

    fn plus(self, other: Self) -> Self {
        let cancels = (self.negative && other.positive) || (self.positive && other.negative);
        Self {
            negative: self.negative || other.negative,
            zero: cancels || (self.zero && other.zero),
            positive: self.positive || other.positive,
        }
    }

    fn negated(self) -> Self {
        Self { negative: self.positive, positive: self.negative, ..self }
    }

    fn size(self) -> Self {
        Self { negative: false, positive: self.positive || self.negative, ..self }
    }

    fn nonzero(self) -> Self {
        Self { zero: false, ..self }
    }

    fn to_the(self, exponent: &Rational) -> Self {
        let signs = if exponent.numer().is_even() || exponent.denom().is_even() { self.size() } else { self };
        if exponent.is_positive() { signs } else { signs.nonzero() }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Facts {
    /// Expressions whose signs are known.
    known: Vec<(Expr, Signs)>,
    complex: bool,
}

impl Facts {
    pub fn new(statements: &[Expr], complex: bool) -> Self {
        let mut facts = Self { known: Vec::new(), complex };
        for link in statements.iter().flat_map(|statement| statement.listed(Op::And)).flat_map(links) {
            let Some((left, relation, right)) = link.as_relation() else { continue };
            let difference = if *right == integer(0) { left.clone() } else { minus(left, right) };
            facts.known.push((difference, Signs::passing(|sign| relation.accepts(sign))));
        }
        // A second pass can use what the first one learnt.
        let given = facts.known.clone();
        given.iter().chain(&given).for_each(|(product, signs)| facts.learn_about_factors(product, *signs));
        facts
    }

    /// From `2x^3 y^2 >= 0`, takes `x >= 0`. As in textbooks, the edge case `y = 0` is set aside.
    fn learn_about_factors(&mut self, product: &Expr, signs: Signs) {
        let term = Term::of(product);
        // `0x >= 0` says nothing about `x`.
        if !Signs::of(&term.coefficient).is_nonzero() || (term.factors.len() == 1 && term.factors[0].0 == *product) {
            return;
        }
        let mut rest = Signs::of(&term.coefficient);
        let mut unsettled: Vec<&Expr> = Vec::new();
        for (base, exponent) in &term.factors {
            if signs.is_nonzero() {
                self.learn(base, Signs::ANY.nonzero());
            }
            let own = self.signs(base).to_the(exponent).nonzero();
            match unsettled.iter().position(|other| *other == base) {
                _ if !(own.negative && own.positive) => rest = rest.times(own),
                Some(twin) => drop(unsettled.remove(twin)),
                None => unsettled.push(base),
            }
        }
        if let [base] = unsettled[..] {
            self.learn(base, signs.times(rest));
        }
    }

    fn learn(&mut self, expr: &Expr, signs: Signs) {
        if expr.has_variables() && !self.known.contains(&(expr.clone(), signs)) {
            self.known.push((expr.clone(), signs));
        }
    }

    /// Whether a relation, or each link of a chain, must be true.
    pub fn imply(&self, statement: &Expr) -> bool {
        links(statement).iter().all(|link| match link.as_relation() {
            Some((left, relation, right)) if *right == integer(0) => self.signs(left).implies(relation),
            Some((left, relation, right)) => self.signs(&minus(left, right)).implies(relation),
            None => false,
        })
    }

    pub fn signs(&self, expr: &Expr) -> Signs {
        crate::budget::charge(expr.size() / 8 + self.known.len() / 2);
        if !expr.has_variables() {
            return constant_sign(expr).map_or(Signs::ANY, |sign| Signs::passing(|other| other == sign));
        }
        let by_shape = if self.complex { Signs::ANY } else { self.by_shape(expr) };
        self.known.iter().fold(by_shape, |signs, (known, known_signs)| signs.and(compare(expr, known, *known_signs)))
    }

    fn by_shape(&self, expr: &Expr) -> Signs {
        use Function::{Abs, Hyperbolic, InverseHyperbolic, InverseTrig, Root};
        match expr.parts() {
            _ if expr.any(&|node| node.is(Op::Constant(Constant::I))) => Signs::ANY,
            (Op::Negative, [inner]) => self.signs(inner).negated(),
            (Op::Sum, terms) => {
                let added =
                    |first: Signs, rest: &[Expr]| rest.iter().fold(first, |so_far, term| so_far.plus(self.signs(term)));
                let by_bounds = crate::deferred::bounded_part(terms).map_or(Signs::ANY, |([low, high], others)| {
                    let bounded = Signs {
                        negative: low.is_negative(),
                        zero: !(&low * &high).is_positive(),
                        positive: high.is_positive(),
                    };
                    added(bounded, &others)
                });
                added(Signs::of(&Rational::zero()), terms).and(of_quadratic(expr)).and(by_bounds)
            }
            (Op::Product, factors) => {
                factors.iter().map(|factor| self.signs(factor)).fold(Signs::POSITIVE, Signs::times)
            }
            (Op::Fraction | Op::Divide, [top, bottom]) => self.signs(top).times(self.signs(bottom).nonzero()),
            (Op::Power, [base, exponent]) => match (self.signs(base), rational_value(exponent)) {
                (signs, Some(exponent)) => signs.to_the(&exponent),
                (signs, None) => {
                    if signs.is_nonnegative() {
                        signs
                    } else {
                        Signs::ANY
                    }
                }
            },
            (Op::Function(Root), [radicand, index]) => match rational_value(index).filter(Signed::is_positive) {
                Some(index) => self.signs(radicand).to_the(&index.recip()),
                None => Signs::ANY,
            },
            (Op::Function(Abs), [inner]) => self.signs(inner).size(),
            (Op::Function(Hyperbolic(Trig::Cos | Trig::Sec) | Function::Factorial), _) => Signs::POSITIVE,
            (Op::Function(InverseTrig(Trig::Cos) | InverseHyperbolic(Trig::Cos)), _) => Signs::ANY.size(),
            (Op::Function(Hyperbolic(_) | InverseTrig(Trig::Sin | Trig::Tan)), [inner]) => self.signs(inner),
            (Op::Function(Function::Trig(Trig::Sec | Trig::Csc)), _) => Signs::ANY.nonzero(),
            _ => Signs::ANY,
        }
    }
}

/// The signs of `expr`, if it is a multiple of `known` plus a number.
fn compare(expr: &Expr, known: &Expr, signs: Signs) -> Signs {
    if expr == known {
        return signs;
    }
    let is_linear_form = |part: &Expr| part.is(Op::Sum) || part.as_variable().is_some();
    if !is_linear_form(expr) || !is_linear_form(known) || crate::budget::spend(expr.size() + known.size()).is_err() {
        return Signs::ANY;
    }
    let mut ring = Ring::default();
    let (Some(wanted), Some(given)) = (ring.poly(expr), ring.poly(known)) else { return Signs::ANY };
    let varying = |poly: &Poly| poly - &poly.constant_term().into();
    let Some(scale) = varying(&wanted).multiple_of(&varying(&given)) else { return Signs::ANY };
    signs.times(Signs::of(&scale)).plus(Signs::of(&(wanted.constant_term() - given.constant_term() * scale)))
}

/// A quadratic with no real roots keeps the sign of its leading term.
fn of_quadratic(expr: &Expr) -> Signs {
    match Ring::default()
        .poly(expr)
        .filter(|poly| poly.total_degree() == 2)
        .and_then(|poly| poly.coefficients(0))
        .as_deref()
    {
        Some([c, b, a]) if b * b < a * c * crate::number::whole(4) => Signs::of(a),
        _ => Signs::ANY,
    }
}

#[cfg(test)]
mod tests {
    use longhand_syntax::parse;

    use super::*;

    #[test]
    fn draws_only_the_conclusions_that_follow() {
        for (given, wanted, follows) in [
            ("x > 1", "2x + 1 > 0", true),
            ("x > 1", "x - 2 > 0", false),
            ("-3k^5 >= 0", "k <= 0", true),
            ("x y >= 0", "x >= 0", false),
            ("x y > 0 and y >= 0", "x > 0", true),
            ("x != 0", "x^2 + sqrt(y) > 0", true),
            ("y = y", "x^2 + x + 1 != 0", true),
            ("y = y", "x^2 > 0", false),
            ("y = y", "sin(x) - 2 < 0", true),
            ("y = y", "x^2 + 1 - cos(x)^2 >= 0", true),
            ("y = y", "1 - sin(x) > 0", false),
            ("y = y", "2 + 3sin(x) cos(y) > 0", false),
        ] {
            assert_eq!(
                Facts::new(&[parse(given).unwrap()], false).imply(&parse(wanted).unwrap()),
                follows,
                "{given}: {wanted}"
            );
        }
    }

    #[test]
    fn a_product_with_zero_says_nothing_of_its_other_factors() {
        let [known, wanted] = ["0x >= 0", "x >= 0"].map(|text| longhand_syntax::parse(text).unwrap());
        assert!(!Facts::new(&[known], false).imply(&wanted));
    }
}
