//! An equation as a list of terms that add up to zero.

use longhand_algebra::view::{Numerals, Ring, Term};
use longhand_syntax::{Expr, Op, Order, Rational, equation, gap, sum};
use num_traits::{One, Signed, Zero};

#[derive(Clone)]
pub(super) struct Row(pub Vec<Term>);

fn has_unknown(term: &Term, unknowns: &[Expr]) -> bool {
    term.factors.iter().any(|(base, _)| unknowns.iter().any(|unknown| base.contains(unknown)))
}

impl Row {
    /// The equation multiplied out and collected. `None` if it is not an equation, or has a sum in a denominator.
    pub fn expanded(part: &Expr, unknowns: &[Expr]) -> Option<Self> {
        let mut ring = Ring::of(unknowns);
        let quotient = ring.ratio(&gap(part).filter(|_| part.as_equation().is_some())?)?;
        let [divisor] = &ring.terms(&quotient.bottom)[..] else { return None };
        Some(Self(ring.terms(&quotient.top).iter().map(|term| term.over(divisor)).collect()))
    }

    /// What multiplies the terms that are like this one.
    pub fn coefficient(&self, like: &Term) -> Rational {
        self.0.iter().filter(|term| term.is_like(like)).map(|term| &term.coefficient).sum()
    }

    /// For a linear equation with rational coefficients: that of each unknown, and then the number on the right.
    pub fn coefficients(&self, unknowns: &[Expr]) -> Option<Vec<Rational>> {
        let columns: Vec<Term> = unknowns.iter().map(Term::of).collect();
        let is_linear =
            self.0.iter().all(|term| term.factors.is_empty() || columns.iter().any(|column| column.is_like(term)));
        is_linear.then(|| {
            columns.iter().map(|column| self.coefficient(column)).chain([-self.coefficient(&Term::one())]).collect()
        })
    }

    pub fn from_coefficients(coefficients: &[Rational], unknowns: &[Expr]) -> Self {
        let columns = unknowns.iter().map(Term::of).chain([Term::from(-Rational::one())]);
        let terms = columns.zip(coefficients).map(|(column, value)| column.times(&value.clone().into()));
        Self(terms.filter(|term| !term.coefficient.is_zero()).collect())
    }

    pub fn unknowns<'a>(&self, unknowns: &'a [Expr]) -> Vec<&'a Expr> {
        let is_present = |unknown: &&Expr| self.0.iter().any(|term| has_unknown(term, std::slice::from_ref(*unknown)));
        unknowns.iter().filter(is_present).collect()
    }

    pub fn scaled(&self, factor: &Rational) -> Self {
        Self(self.0.iter().map(|term| term.with_coefficient(&term.coefficient * factor)).collect())
    }

    pub fn plus(&self, other: &Self) -> Self {
        let mut terms = self.0.clone();
        for term in &other.0 {
            match terms.iter_mut().find(|known| known.is_like(term)) {
                Some(known) => known.coefficient += &term.coefficient,
                None => terms.push(term.clone()),
            }
        }
        terms.retain(|term| !term.coefficient.is_zero());
        Self(terms)
    }

    /// With the unknowns on the left, in their order, and everything else on the right.
    pub fn write(&self, unknowns: &[Expr], numerals: Numerals) -> Expr {
        let (mut left, right): (Vec<&Term>, Vec<&Term>) = self.0.iter().partition(|term| has_unknown(term, unknowns));
        left.order_by_key(|term| {
            let first = unknowns.iter().position(|unknown| has_unknown(term, std::slice::from_ref(unknown)));
            (first, first.map(|index| -term.exponent_of(&unknowns[index])))
        });
        let right = right.into_iter().map(|term| term.with_coefficient(-&term.coefficient).write(numerals));
        equation(sum(left.into_iter().map(|term| term.write(numerals))), sum(right))
    }

    /// The smallest positive number that makes every coefficient whole.
    pub fn common_denominator(&self) -> Rational {
        let denominators = self.0.iter().map(|term| term.coefficient.denom().abs());
        denominators.fold(num_bigint::BigInt::one(), |common, own| num_integer::Integer::lcm(&common, &own)).into()
    }

    /// The rows of a line whose parts are all equations.
    pub fn all(line: &Expr, unknowns: &[Expr]) -> Option<Vec<Self>> {
        line.listed(Op::And)
            .iter()
            .filter(|part| part.as_equation().is_some())
            .map(|part| Self::expanded(part, unknowns))
            .collect()
    }
}
