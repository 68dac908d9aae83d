//! Terms written as a calculus book writes them.

use longhand_syntax::{
    Constant, Expr, Function, Op, Order, Rational, fraction, integer, power, product, signed, sqrt, sum,
};
use num_traits::{One, Signed, Zero};

use super::Standard;
use crate::number::ratio;
use crate::view::Term;

impl Standard<'_> {
    pub fn write(self, terms: &[Term]) -> Expr {
        sum(terms.iter().map(|term| self.write_term(term)))
    }

    pub fn write_term(self, term: &Term) -> Expr {
        if term.coefficient.is_zero() {
            return integer(0);
        }
        let size = self.numerals.write(&term.coefficient.abs());
        let (above, below) = (self.powers(&term.top()), self.powers(&term.bottom()));
        let after = |number: &Expr, powers: &[Expr]| {
            product((*number != integer(1)).then_some(number).into_iter().chain(powers))
        };
        let is_tall = below.is_empty() && term.factors.iter().any(is_too_tall_for_a_numerator);
        let written = match size.as_op(Op::Fraction) {
            Some([top, bottom]) if is_tall && above[0].is(Op::Constant(Constant::Pi)) => {
                after(&fraction(after(top, &above[..1]), bottom), &above[1..])
            }
            _ if is_tall => after(&size, &above),
            Some([top, bottom]) => fraction(after(top, &above), after(bottom, &below)),
            None if below.is_empty() => after(&size, &above),
            None => fraction(after(&size, &above), product(below)),
        };
        signed(term.coefficient.is_negative(), written)
    }

    fn powers(self, term: &Term) -> Vec<Expr> {
        let mut factors = term.factors.clone();
        // The simplest factors come first, and whatever is still to be worked out comes last.
        let has_function = |base: &Expr| base.any(&|node| matches!(node.op(), Op::Function(_)) && node.has_variables());
        factors.order_by_key(|(base, exponent)| match base.op() {
            Op::Derivative | Op::Integral | Op::Limit(_) => 6,
            Op::Function(Function::Abs) => 0,
            Op::Power => 3,
            Op::Function(_) => 5,
            Op::Sum if has_function(base) => 4,
            Op::Sum if exponent.is_one() => 1,
            Op::Sum => 2,
            _ => 2 * usize::from(base.has_variables() && *exponent == ratio(1, 2)),
        });
        let write = |(base, exponent): (Expr, Rational)| match exponent {
            _ if exponent.is_one() => base,
            _ if exponent == ratio(1, 2) => sqrt(base),
            _ => power(base, self.numerals.write(&exponent)),
        };
        factors.into_iter().map(write).collect()
    }
}

/// `x^3/3`, but `(1/3) sin(3x)` and `(2/3)x^(3/2)`.
fn is_too_tall_for_a_numerator((base, exponent): &(Expr, Rational)) -> bool {
    match base.op() {
        _ if !base.has_variables() => false,
        Op::Variable(_) => !exponent.is_integer() && *exponent != ratio(1, 2),
        Op::Sum | Op::Function(Function::Abs) => !exponent.is_one() && *exponent != ratio(1, 2),
        _ => true,
    }
}

/// How much there is to read. Of two forms of one answer, the lighter is the one that a book would print.
pub fn weight(expr: &Expr) -> usize {
    let parts = |args: &[Expr]| args.iter().map(weight).sum::<usize>();
    let has_fraction = |side: &Expr| {
        side.terms().iter().any(|term| term.split_sign().1.factors().iter().any(|part| part.base().is(Op::Fraction)))
    };
    match expr.parts() {
        (_, []) => 2,
        (Op::Function(Function::Root | Function::Log), [inner, usual])
            if *usual == integer(2) || usual.is(Op::Constant(Constant::E)) =>
        {
            2 + weight(inner)
        }
        (Op::Fraction, sides) => 1 + parts(sides) + 4 * sides.iter().filter(|side| has_fraction(side)).count(),
        (Op::Product | Op::Power | Op::Negative, args) => parts(args),
        (Op::Sum, args) => 1 + parts(args),
        (_, args) => 2 + parts(args),
    }
}
