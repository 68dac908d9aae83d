//! The exact survey, for statements built from rational functions, square roots and absolute values.

use std::cmp::Ordering;

use longhand_syntax::{Expr, Name, Rational, Relation};
use num_traits::{ToPrimitive, Zero};

use super::{Place, boundaries, relations};
use crate::domain::requirements;
use crate::normal::Normalizer;
use crate::numeric::truth;
use crate::poly::{Poly, RealRoot};
use crate::{Fault, Result};

/// How to find a sign from the signs of plain polynomials in the unknown.
enum Sign {
    Of {
        poly: Poly,
        square_free: Poly,
    },
    /// `a + b sqrt(r)`, from the signs of `a`, `b`, `r` and `a^2 - b^2 r`.
    Surd(Box<[Sign; 4]>),
}

enum Probe {
    Rational(Rational),
    Root(RealRoot),
}

pub(super) fn places(statements: &[Expr], unknown: &Name) -> Result<Vec<Place>> {
    let mut normalizer = Normalizer::default();
    let (mut critical, mut signs) = (Poly::one(), Vec::new());
    for boundary in boundaries(statements) {
        let [left, right] = boundary.args() else { return Err(Fault::Unknown) };
        let gap = normalizer.difference(left, right)?;
        let [top, bottom] = [gap.top, gap.bottom].map(|part| Sign::new(part, &normalizer, unknown, &mut critical));
        let needed: Vec<Expr> =
            requirements(&boundary, false).iter().flat_map(|needed| relations(&needed.statement)).collect();
        signs.push((boundary, top?, bottom?, needed));
    }
    let roots = critical.real_roots()?;
    let first = Probe::Rational(roots.first().map_or_else(Rational::zero, |root| root.low.clone()));
    let probes = roots.into_iter().flat_map(|root| [Probe::Root(root.clone()), Probe::Rational(root.high)]);
    let place = |probe: Probe| {
        let mut met = Vec::new();
        for (boundary, top, bottom, _) in &signs {
            let sign = multiply(top.at(&probe)?, bottom.at(&probe)?);
            met.push(boundary.as_relation().is_some_and(|(_, relation, _)| relation.accepts(sign)));
        }
        let index = |wanted: (&Expr, Relation, &Expr)| {
            signs.iter().position(|(boundary, ..)| boundary.as_relation() == Some(wanted))
        };
        let decide = |left: &Expr, relation: Relation, right: &Expr| {
            let own = index((left, relation, right))?;
            signs[own].3.iter().try_fold(met[own], |so_far, needed| Some(so_far && met[index(needed.as_relation()?)?]))
        };
        let (Probe::Rational(x) | Probe::Root(RealRoot { low: x, .. })) = &probe;
        Ok(Place {
            x: x.to_f64().unwrap_or(f64::NAN),
            truths: statements.iter().map(|statement| truth(statement, &decide)).collect(),
        })
    };
    [first].into_iter().chain(probes).map(place).collect()
}

fn multiply(first: Ordering, second: Ordering) -> Ordering {
    (first as i8 * second as i8).cmp(&0)
}

impl Sign {
    /// Also multiplies into `critical` every polynomial whose sign will be needed.
    fn new(poly: Poly, normalizer: &Normalizer, unknown: &Name, critical: &mut Poly) -> Result<Self> {
        let Some(atom) = poly.variables().into_iter().rfind(|&atom| normalizer.variable_name(atom) != Some(unknown))
        else {
            let square_free = poly.square_free()?;
            if !poly.is_constant() {
                *critical = critical.lcm(&square_free)?;
            }
            return Ok(Self::Of { poly, square_free });
        };
        let square = normalizer.square_of(atom).ok_or(Fault::Unknown)?.clone();
        let (a, b) = (poly.coefficient(atom, 0), poly.coefficient(atom, 1));
        let norm = normalizer.reduce(&(&a.checked_mul(&a)? - &b.checked_mul(&b)?.checked_mul(&square)?))?;
        let square = normalizer.reduce(&square)?;
        let [a, b, square, norm] = [a, b, square, norm].map(|part| Self::new(part, normalizer, unknown, critical));
        Ok(Self::Surd(Box::new([a?, b?, square?, norm?])))
    }

    fn at(&self, probe: &Probe) -> Result<Ordering> {
        match (self, probe) {
            (Self::Of { poly, .. }, Probe::Rational(x)) => poly.sign_at(x),
            (Self::Of { poly, square_free }, Probe::Root(root)) => {
                let crosses = square_free.sign_at(&root.low)? != square_free.sign_at(&root.high)?;
                if crosses { Ok(Ordering::Equal) } else { poly.sign_at(&root.low) }
            }
            (Self::Surd(parts), _) => {
                let (a, b) = (parts[0].at(probe)?, multiply(parts[1].at(probe)?, parts[2].at(probe)?));
                Ok(if multiply(a, b).is_lt() { multiply(a, parts[3].at(probe)?) } else { a.then(b) })
            }
        }
    }
}
