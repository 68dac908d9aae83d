//! Expressions seen as polynomials in whatever else they hold, exactly as that is written.

use longhand_syntax::{Expr, Op, Rational, sum};
use num_traits::Signed;

use super::{Numerals, Term, integer_value};
use crate::Result;
use crate::number::whole;
use crate::poly::{Leaves, Monomial, Poly, Ratio, convert};

/// The unknowns met so far, such as `x` or `sin(x)`, in order of appearance. A polynomial's variable is an index
/// into them.
#[derive(Clone, Debug, Default)]
pub struct Ring {
    unknowns: Vec<Expr>,
}

impl Ring {
    /// A ring whose first variables are these.
    pub fn of(unknowns: &[Expr]) -> Self {
        Self { unknowns: unknowns.to_vec() }
    }

    pub fn unknowns(&self) -> &[Expr] {
        &self.unknowns
    }

    pub fn ratio(&mut self, expr: &Expr) -> Option<Ratio> {
        convert(expr, self).ok()
    }

    pub fn poly(&mut self, expr: &Expr) -> Option<Poly> {
        self.ratio(expr)?.as_poly().cloned()
    }

    /// Each term, leading term first.
    pub fn terms(&self, poly: &Poly) -> Vec<Term> {
        let term = |(monomial, coefficient): &(Monomial, Rational)| {
            let factors = self
                .unknowns
                .iter()
                .zip(monomial.iter())
                .map(|(unknown, power)| (unknown.clone(), whole(*power)))
                .collect();
            Term { coefficient: coefficient.clone(), factors }.merged()
        };
        poly.terms().map(term).collect()
    }

    pub fn write(&self, poly: &Poly) -> Expr {
        self.write_as(poly, Numerals::Fractions)
    }

    pub fn write_as(&self, poly: &Poly, numerals: Numerals) -> Expr {
        let mut terms = self.terms(poly);
        // `5 - x` is easier to read than `-x + 5`.
        if matches!(&terms[..], [first, second] if first.coefficient.is_negative() && second.coefficient.is_positive())
        {
            terms.reverse();
        }
        sum(terms.iter().map(|term| term.write(numerals)))
    }

    /// With the highest powers first, whatever their signs.
    pub fn write_descending(&self, poly: &Poly, numerals: Numerals) -> Expr {
        sum(self.terms(poly).iter().map(|term| term.write(numerals)))
    }
}

impl Leaves for Ring {
    fn leaf(&mut self, expr: &Expr) -> Result<Ratio> {
        let known = self.unknowns.iter().position(|unknown| unknown == expr);
        if known.is_none()
            && let Some([base, exponent]) = expr.as_op(Op::Power)
            && let Some(exponent) = integer_value(exponent)
        {
            return convert(base, self)?.pow(&exponent);
        }
        let index = known.unwrap_or_else(|| {
            self.unknowns.push(expr.clone());
            self.unknowns.len() - 1
        });
        Ok(Poly::variable(index).into())
    }
}
