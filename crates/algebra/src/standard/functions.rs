//! What is plain about a function at a glance: its symmetry, its value at zero, and that it undoes its inverse.

use longhand_syntax::{Constant, Expr, Function, Op, Rational, Trig, abs, integer, opposite};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::{Standard, factor, scaled};
use crate::number::{ratio, whole};
use crate::view::Term;

impl Standard<'_> {
    pub(super) fn function(self, function: Function, args: &[Expr]) -> Term {
        use Function::{Abs, Degrees, Hyperbolic, InverseHyperbolic, InverseTrig, Log, Percent, Trig as Circular};
        let args: Vec<Expr> = args.iter().map(|arg| self.form(arg)).collect();
        let argument = &args[0];
        let is_zero = *argument == integer(0);
        match (function, argument.parts()) {
            (Percent, _) => scaled(&self.term(argument), &ratio(1, 100)),
            (Degrees, _) => self.times(&self.term(&Constant::Pi.into()), &scaled(&self.term(argument), &ratio(1, 180))),
            (Abs, _) => self.size(argument),
            (Log, _) if *argument == integer(1) => Rational::zero().into(),
            (Log, _) if *argument == args[1] => Term::one(),
            (Log, (Op::Power, [base, exponent])) if *base == args[1] => self.term(exponent),
            (Circular(own), (Op::Function(InverseTrig(inner)), [value])) if own == *inner => self.term(value),
            (Circular(Trig::Cos | Trig::Sec) | Hyperbolic(Trig::Cos | Trig::Sec), _) if is_zero => Term::one(),
            (Circular(trig) | Hyperbolic(trig) | InverseTrig(trig) | InverseHyperbolic(trig), _)
                if is_zero && matches!(trig, Trig::Sin | Trig::Tan) =>
            {
                Rational::zero().into()
            }
            (Circular(trig) | Hyperbolic(trig), (Op::Negative, _)) => {
                let sign = whole(if matches!(trig, Trig::Cos | Trig::Sec) { 1 } else { -1 });
                scaled(&self.function(function, &[opposite(argument)]), &sign)
            }
            _ => factor(Expr::new(Op::Function(function), args), Rational::one()),
        }
    }

    fn size(self, inner: &Expr) -> Term {
        let (term, signs) = (self.term(inner), self.facts.signs(inner));
        match &term.factors[..] {
            _ if signs.is_nonnegative() => term,
            _ if signs.is_nonpositive() => scaled(&term, &whole(-1)),
            [(base, exponent)] if term.coefficient.abs().is_one() && exponent.numer().is_odd() => {
                factor(abs(base), exponent.clone())
            }
            _ => factor(abs(inner), Rational::one()),
        }
    }
}
