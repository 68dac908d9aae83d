//! Quotients of polynomials, and quadratics in a denominator or under a root.

use longhand_algebra::number::{as_count, ratio, whole};
use longhand_algebra::standard::{Standard, factor, scaled};
use longhand_algebra::view::{Ring, Term};
use longhand_syntax::{Expr, Op, Relation, equation, fraction, integral_of, plus, power, relation, sum};
use num_traits::{Signed, Zero};

use super::search::{Integrand, Move};
use crate::multiple;
use longhand_engine::{Plan, Rewrite, say};
use longhand_expressions::division;

/// The coefficients of a polynomial of degree at most 2, the constant first.
pub(super) struct Quadratic([Term; 3]);

/// `±(kx)^2 ± a^2`.
pub(super) struct Squares {
    pub k: Term,
    pub a: Term,
    /// Whether each of the two squares is added.
    pub signs: [bool; 2],
    /// Letters are taken to be positive, as in a table of integrals.
    pub conditions: Vec<Expr>,
}

impl Quadratic {
    pub fn of(expr: &Expr, integrand: &Integrand) -> Option<Self> {
        let mut coefficients: [Vec<Term>; 3] = Default::default();
        for term in integrand.algebra().expanded(expr) {
            let (changing, constant) = term.partition(|base| base.contains(integrand.x));
            let degree = as_count(&changing.exponent_of(integrand.x))
                .filter(|_| changing.factors.iter().all(|(base, _)| base == integrand.x))?;
            coefficients.get_mut(degree as usize)?.push(constant);
        }
        Some(Self(coefficients.map(|terms| integrand.algebra().bracketed(terms))))
    }

    fn has(&self, degree: usize) -> bool {
        !self.0[degree].coefficient.is_zero()
    }

    pub fn as_squares(&self, algebra: Standard) -> Option<Squares> {
        let [constant, _, leading] = &self.0;
        let root = |term: &Term| {
            let number = algebra.raised(&term.coefficient.abs().into(), &ratio(1, 2));
            let halves = term.factors.iter().map(|(base, power)| factor(base.clone(), power / whole(2)));
            halves.fold(number, |so_far, half| algebra.times(&so_far, &half))
        };
        let bases = [leading, constant].into_iter().flat_map(|term| &term.factors).map(|(base, _)| base);
        let is_negative_number =
            |base: &Expr| longhand_algebra::numeric::constant_sign(base).is_some_and(|sign| sign.is_le());
        (self.has(0) && !self.has(1) && self.has(2) && !bases.clone().any(is_negative_number)).then(|| Squares {
            k: root(leading),
            a: root(constant),
            signs: [leading, constant].map(|term| term.coefficient.is_positive()),
            conditions: bases
                .filter(|base| base.has_variables())
                .map(|base| relation(base, Relation::Greater, 0))
                .collect(),
        })
    }
}

impl Squares {
    pub fn u(&self, x: &Expr, algebra: Standard) -> Expr {
        algebra.write_term(&algebra.times(&self.k, &algebra.term(x)))
    }
}

pub(super) fn divide_or_decompose(integrand: &Integrand) -> Vec<Move> {
    if integrand.constant.is_one() { decompose_whole(integrand) } else { Vec::new() }
}

/// With any constant factor left in the fraction.
pub(super) fn decompose_whole(integrand: &Integrand) -> Vec<Move> {
    let found = || {
        let (algebra, x) = (integrand.algebra(), integrand.x);
        let mut ring = Ring::of(std::slice::from_ref(x));
        let whole = integrand.whole();
        let [top, bottom] = [whole.top(), whole.bottom()].map(|side| algebra.write_term(&side));
        let (above, below) = (ring.poly(&top)?, ring.poly(&bottom)?);
        if ring.unknowns()[1..].iter().any(|other| other.contains(x)) || below.degree(0) == 0 {
            return None;
        }
        let (rule, says, plan, start): (_, _, Plan, _) = if above.degree(0) >= below.degree(0) {
            let says = "The numerator's degree is not less than the denominator's, so divide first.";
            (
                "divide-integrand",
                says,
                division::divide,
                fraction(
                    ring.write_descending(&above, Default::default()),
                    ring.write_descending(&below, Default::default()),
                ),
            )
        } else {
            let factors = below.factor().ok()?.factors;
            let changing: Vec<_> = factors.iter().filter(|(poly, _)| poly.degree(0) > 0).collect();
            let is_one_piece = matches!(changing[..], [(only, _)] if above.degree(0) < only.degree(0));
            (!is_one_piece).then_some(())?;
            (
                "decompose-integrand",
                "Split the integrand into partial fractions.",
                division::partial_fractions,
                fraction(top, bottom),
            )
        };
        let mut scope = integrand.scope.clone();
        scope.unknown = x.clone();
        let pieces = scope.outcome_of(plan, &start).filter(|pieces| *pieces != start)?;
        let mut step = Rewrite::group(rule, says);
        if start != *integrand.written {
            step = step.step("Write it as one polynomial over another.", integral_of(&start, x, &[]));
        }
        let (x, result) = (x.clone(), integral_of(&pieces, x, &[]));
        let is_the_method = integrand.is_the_problem() && start == *integrand.written;
        let carry_out = move |work: &mut longhand_engine::Work| {
            // How to divide is not a choice of method for the integral.
            let choice = work.choice.clone();
            work.scope.unknown = x;
            work.inside(&[0], plan).map(|()| work.choice = choice)
        };
        // Where this is what the problem is about, its steps are not folded away.
        let step = match is_the_method && rule == "decompose-integrand" {
            true => step.followed_by(move |work| work.introduce(says.into(), carry_out)),
            false => step.then(carry_out),
        };
        Some(Move::of(step, result))
    };
    Vec::from_iter(found())
}

/// The integrand's one quadratic bracket with a negative or fractional exponent, and the other factors.
fn awkward_quadratic(integrand: &Integrand) -> Option<(Term, Quadratic, Term)> {
    let is_awkward = |base: &Expr| as_count(&integrand.changing.exponent_of(base)).is_none();
    let (brackets, rest) = integrand.changing.partition(|base| base != integrand.x && is_awkward(base));
    let [(bracket, _)] = &brackets.factors[..] else { return None };
    let quadratic = Quadratic::of(bracket, integrand).filter(|own| own.has(2))?;
    Some((brackets, quadratic, rest))
}

pub(super) fn split_numerator(integrand: &Integrand) -> Vec<Move> {
    let found = || {
        let algebra = integrand.algebra();
        let (bracket, Quadratic([_, b, a]), rest) = awkward_quadratic(integrand)?;
        let top = algebra.write_term(&algebra.times(&integrand.constant, &rest));
        let Quadratic([q, p, _]) = Quadratic::of(&top, integrand).filter(|own| own.has(1) && !own.has(2))?;
        let share = algebra.over(&p, &scaled(&a, &whole(2)));
        let left_over = algebra.term(&algebra.write(&[q, scaled(&algebra.times(&share, &b), &whole(-1))]));
        let slope = algebra.write(&algebra.expanded(&integrand.slope(&bracket.factors[0].0)?));
        let pieces =
            [algebra.times(&share, &algebra.term(&slope)), left_over.clone()].map(|own| algebra.times(&own, &bracket));
        let says = say!(
            "Split the numerator so that one part is a multiple of {slope}, the derivative of {bracket}: {equation}.",
            slope,
            bracket = bracket.factors[0].0,
            equation = equation(
                algebra.form(&top),
                plus(multiple(&algebra.write_term(&share), &slope), algebra.write_term(&left_over))
            )
        );
        let result = sum(pieces.iter().map(|piece| integrand.with_constant_outside(piece, integrand.x)));
        (!left_over.coefficient.is_zero()).then(|| Move::new("split-numerator", says, result))
    };
    Vec::from_iter(found())
}

pub(super) fn complete_the_square(integrand: &Integrand) -> Vec<Move> {
    let found = || {
        let algebra = integrand.algebra();
        let (bracket, quadratic, _) = awkward_quadratic(integrand).filter(|(_, quadratic, _)| quadratic.has(1))?;
        let ([c, b, a], bracket) = (quadratic.0, &bracket.factors[0].0);
        let shift = algebra.over(&b, &scaled(&a, &whole(2)));
        let square = multiple(&algebra.write_term(&a), power(plus(integrand.x, algebra.write_term(&shift)), 2));
        let rest = algebra.form(&algebra.write(&[c, scaled(&algebra.times(&b, &shift), &ratio(-1, 2))]));
        let completed = match () {
            () if rest == 0.into() => square,
            () if a.coefficient.is_negative() => sum([rest, square]),
            () => sum([square, rest]),
        };
        let is_done = bracket.any(&|node| node.as_op(Op::Power).is_some_and(|[base, _]| base.is(Op::Sum)));
        let result = algebra.write_term(&integrand.whole()).substitute(bracket, &completed);
        (!is_done).then(|| {
            integrand.becomes(
                "complete-the-square",
                say!("Complete the square: {equation}.", equation = equation(bracket, completed)),
                &result,
            )
        })
    };
    Vec::from_iter(found())
}

/// Whether the expression is a quotient of polynomials in `x`.
pub(super) fn is_rational(expr: &Expr, x: &Expr) -> bool {
    let mut ring = Ring::of(std::slice::from_ref(x));
    ring.ratio(expr).is_some() && ring.unknowns()[1..].iter().all(|other| !other.contains(x))
}
