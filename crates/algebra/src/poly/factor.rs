//! Complete factoring over the rationals.

use longhand_syntax::{Order, Rational};
use num_integer::Integer;
use num_traits::{One, Zero};

use super::lifting::{Dense, Modulus};
use super::{Monomial, Poly};
use crate::number::{divisors, exact_root, ratio, whole};
use crate::{Fault, Result, budget};

/// `constant` times each irreducible, primitive factor to its power. Lower degrees come first.
#[derive(Clone, Debug, PartialEq)]
pub struct Factored {
    pub constant: Rational,
    pub factors: Vec<(Poly, u32)>,
}

impl Poly {
    pub fn factor(&self) -> Result<Factored> {
        let (mut rest, mut factors) = (self.clone(), Vec::new());
        let distinct = self.square_free()?;
        for factor in if distinct.total_degree() <= 1 {
            Vec::from_iter((!distinct.is_constant()).then_some(distinct))
        } else {
            crate::deferred::irreducible_factors(distinct)?
        } {
            let mut power = 0;
            while let Some(quotient) = rest.exact_quotient(&factor)? {
                (rest, power) = (quotient, power + 1);
            }
            factors.push((factor, power));
        }
        factors.order_by_key(|(factor, _)| (factor.total_degree(), factor.term_count()));
        Ok(Factored { constant: rest.leading_coefficient(), factors })
    }

    /// Whether it cannot be written as a product of polynomials of lower degree.
    pub fn is_irreducible(&self) -> Result<bool> {
        Ok(self.total_degree() == 1 || matches!(self.factor()?.factors[..], [(_, 1)]))
    }

    /// The polynomial with a positive leading term whose square this is.
    pub fn square_root(&self) -> Option<Self> {
        let Some((lead, coefficient)) = self.terms().next() else { return Some(self.clone()) };
        let halved = lead.iter().map(|power| (power % 2 == 0).then_some(power / 2)).collect::<Option<_>>()?;
        let mut root = Self::term(Monomial::new(halved), exact_root(coefficient, 2)?);
        let twice_lead = root.scaled(&whole(2));
        loop {
            let Some(next) = (self - &root.checked_mul(&root).ok()?).split().into_iter().next() else {
                return Some(root);
            };
            root = &root + &next.exact_quotient(&twice_lead).ok()??;
        }
    }

    /// Every number that the rational root theorem allows, simplest first. The constant term is not zero.
    pub fn root_candidates(&self) -> Result<Vec<Rational>> {
        let whole_multiple = self.primitive();
        let tops = divisors(&whole_multiple.constant_term().numer())?;
        let bottoms = divisors(&whole_multiple.leading_coefficient().numer())?;
        budget::spend(tops.len().saturating_mul(bottoms.len()))?;
        let pairs = bottoms
            .iter()
            .flat_map(|bottom| tops.iter().map(move |top| (Rational::new(top.clone(), bottom.clone()), bottom)));
        Ok(pairs
            .filter(|(value, bottom)| value.denom() == **bottom)
            .flat_map(|(value, _)| [value.clone(), -value])
            .collect())
    }
}

/// The factors of a primitive, square-free polynomial.
pub(crate) fn irreducible_factors(poly: Poly) -> Result<Vec<Poly>> {
    let variables = poly.variables();
    let Some(&main) = variables.iter().min_by_key(|&&variable| poly.degree(variable)) else { return Ok(vec![]) };
    let both = |part: Poly| -> Result<Vec<Poly>> {
        let other = poly.divide(&part)?.0.primitive();
        Ok([irreducible_factors(part)?, irreducible_factors(other)?].concat())
    };
    if poly.total_degree() == 1 {
        return Ok(vec![poly]);
    }
    if let Some(&common) = variables.iter().find(|&&variable| poly.coefficient(variable, 0).is_zero()) {
        return both(Poly::variable(common));
    }
    for &variable in &variables {
        let content = poly.content_in(variable)?;
        if !content.is_constant() {
            return both(content);
        }
    }
    match poly.degree(main) {
        1 => Ok(vec![poly]),
        2 => {
            let [c, b, a] = [0, 1, 2].map(|power| poly.coefficient(main, power));
            let discriminant = &b.checked_mul(&b)? - &a.checked_mul(&c)?.scaled(&whole(4));
            match discriminant.square_root() {
                Some(root) => both(poly.gcd(&(&(&a * &Poly::variable(main)) + &(&b - &root).scaled(&ratio(1, 2))))?),
                None => budget::spend(1).map(|()| vec![poly]),
            }
        }
        _ if variables.len() == 1 => in_one_variable(poly, main),
        _ => in_several_variables(poly, main, &variables),
    }
}

/// Factors modulo a power of a prime, then finds which products of those factors divide the polynomial itself.
fn in_one_variable(poly: Poly, variable: usize) -> Result<Vec<Poly>> {
    let dense: Dense = poly.coefficients(variable).ok_or(Fault::TooLarge)?.iter().map(Rational::to_integer).collect();
    let (modulus, pieces) = Modulus::factoring(&dense)?;
    recombine(poly, pieces, |chosen| {
        let product = modulus.product(&dense[dense.len() - 1], chosen)?;
        Poly::from_coefficients(product.into_iter().map(whole)).substitute(0, &Poly::variable(variable))
    })
}

/// Kronecker's method: each variable becomes a power of one variable, far enough apart to be read back.
fn in_several_variables(poly: Poly, main: usize, variables: &[usize]) -> Result<Vec<Poly>> {
    if let Some(factors) = in_two_monomials(&poly)? {
        return Ok(factors);
    }
    let others: Vec<usize> = variables.iter().copied().filter(|&variable| variable != main).collect();
    for trial in [2, 3, 7] {
        let mut values = others.iter().zip((trial..).step_by(3));
        let image = values
            .try_fold(poly.clone(), |image, (&variable, value)| image.substitute(variable, &whole(value).into()))?;
        if image.degree(main) == poly.degree(main) && image.is_irreducible()? {
            return Ok(vec![poly]);
        }
    }
    if let Some(factors) = homogeneous(&poly, others[0])? {
        return Ok(factors);
    }
    let radices: Vec<u32> = (0..=variables[variables.len() - 1]).map(|variable| poly.degree(variable) + 1).collect();
    radices.iter().try_fold(1u32, |total, radix| total.checked_mul(*radix)).ok_or(Fault::TooLarge)?;
    let pack = |monomial: &Monomial| {
        radices.iter().enumerate().rev().fold(0, |packed, (at, radix)| packed * radix + monomial.exponent(at))
    };
    let unpack = |packed: u32| {
        Monomial::new(
            radices.iter().scan(packed, |rest, radix| Some(std::mem::replace(rest, *rest / radix) % radix)).collect(),
        )
    };
    let image = poly.map_terms(&|monomial, value| Some((Monomial::new(vec![pack(monomial)]), value.clone())));
    let pieces = image.factor()?.factors.into_iter().flat_map(|(factor, power)| vec![factor; power as usize]).collect();
    recombine(poly.clone(), pieces, |chosen| {
        let product = chosen.iter().try_fold(Poly::one(), |product, piece| product.checked_mul(piece))?;
        Ok(product.map_terms(&|monomial, value| Some((unpack(monomial.exponent(0)), value.clone()))))
    })
}

/// `16x^8 y^4 - 81z^4` is `16u^4 - 81v^4`, with `u = x^2 y` and `v = z`. So long as `u` and `v` are not both powers,
/// it factors just as `16t^4 - 81` does.
fn in_two_monomials(poly: &Poly) -> Result<Option<Vec<Poly>>> {
    let [(last, _), .., (first, _)] = &poly.0[..] else { return Ok(None) };
    let degree = first.iter().chain(last.iter()).fold(0, |common, power| power.gcd(&common));
    let term = |power: u32, degree_of_factor: u32| {
        let exponent =
            |at| first.exponent(at) / degree * power + last.exponent(at) / degree * (degree_of_factor - power);
        Monomial::new((0..first.len().max(last.len())).map(exponent).collect())
    };
    budget::spend(degree as usize)?;
    let mut terms = poly.0.iter().peekable();
    let coefficient = |power| terms.next_if(|(monomial, _)| *monomial == term(power, degree));
    let image = Poly::from_coefficients(
        (0..=degree).map(coefficient).map(|found| found.map_or_else(Rational::zero, |(_, value)| value.clone())),
    );
    if terms.next().is_some() || !first.combined(last, u32::min).is_one() {
        return Ok(None);
    }
    let restore = |factor: Poly| {
        factor.map_terms(&|monomial, value| Some((term(monomial.degree(), factor.total_degree()), value.clone())))
    };
    Ok(Some(irreducible_factors(image)?.into_iter().map(restore).collect()))
}

/// Where all terms have one degree, a variable can be set to 1 and put back afterwards.
fn homogeneous(poly: &Poly, variable: usize) -> Result<Option<Vec<Poly>>> {
    if poly.terms().any(|(monomial, _)| monomial.degree() != poly.total_degree()) {
        return Ok(None);
    }
    let factors = irreducible_factors(poly.substitute(variable, &Rational::one().into())?.primitive())?;
    let restore = |factor: Poly| {
        let missing = |monomial: &Monomial| factor.total_degree() - monomial.degree();
        factor
            .map_terms(&|monomial, value| Some((monomial.with_exponent(variable, missing(monomial)), value.clone())))
            .primitive()
    };
    Ok(Some(factors.into_iter().map(restore).collect()))
}

/// Tries ever larger selections of `pieces`; `build` makes the polynomial that a selection stands for.
fn recombine<T>(mut rest: Poly, mut pieces: Vec<T>, build: impl Fn(&[&T]) -> Result<Poly>) -> Result<Vec<Poly>> {
    let (mut factors, mut chosen) = (Vec::new(), vec![0]);
    while 2 * chosen.len() <= pieces.len() {
        let candidate = build(&chosen.iter().map(|&index| &pieces[index]).collect::<Vec<_>>())?.primitive();
        let ends_fit =
            candidate.constant_term().is_zero() || (rest.constant_term() / candidate.constant_term()).is_integer();
        if ends_fit && let Some(quotient) = rest.exact_quotient(&candidate)? {
            chosen.iter().rev().for_each(|&index| drop(pieces.remove(index)));
            factors.push(candidate);
            (rest, chosen) = (quotient, (0..chosen.len()).collect());
        } else {
            advance(&mut chosen, pieces.len());
        }
    }
    factors.extend((!rest.is_constant()).then(|| rest.primitive()));
    Ok(factors)
}

/// The next selection of indices below `count`; after the last of one size, the first of the next.
fn advance(chosen: &mut Vec<usize>, count: usize) {
    let size = chosen.len();
    match (0..size).rev().find(|&at| chosen[at] + size - at < count) {
        Some(at) => {
            let next = chosen[at] + 1;
            chosen.splice(at.., next..next + size - at);
        }
        None => *chosen = (0..=size).collect(),
    }
}
