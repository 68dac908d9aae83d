//! Factoring polynomials, by the methods of a textbook.

mod common;
mod disguise;
mod grouping;
mod higher;
mod special;
mod task;
mod trinomial;

pub(crate) use disguise::with_powers_exposed;
use longhand_algebra::number::{exact_root, whole};
use longhand_algebra::view::{Ring, Term, integer_value};
use longhand_syntax::{Expr, Op, sum};
use num_traits::Signed;
pub(crate) use task::factor_fully;

use longhand_engine::{Outcome, Rule, Scope, Work};

/// These read the terms as they are written, so they also see a bracket as a single thing.
const PATTERNS: &[Rule] = &[
    special::difference_of_squares,
    special::cubes,
    common::take_out_minus,
    special::perfect_square,
    common::take_out_fraction,
    trinomial::factor_trinomial,
    grouping::group_terms,
    special::square_minus_square,
];

const SEARCHES: &[Rule] = &[higher::rational_root, special::complete_the_square, higher::search];

/// Factors the line as far as it goes, and does nothing if it does not factor.
pub fn factor(work: &mut Work) -> Outcome {
    let line = work.line();
    match line.parts() {
        (Op::Fraction, _) => return work.each_part(factor),
        (Op::Negative, [inner]) if inner.is(Op::Fraction) => return work.inside(&[0], factor),
        (Op::Negative | Op::Product, _) => work.each_part(factor)?,
        (Op::Power, [_, exponent]) if integer_value(exponent).is_some() => work.inside(&[0], factor)?,
        (Op::Sum, [_, _, ..]) if split_sum(work)? => {
            let is_flat = !line.args().iter().any(|term| term.any(&|node| node.is(Op::Sum)));
            let is_first_move = line == work.scope.givens.problem
                && is_flat
                && common::take_out_common_factor(&line, &work.scope).is_some();
            let reason =
                if is_first_move { "With the common factor out, the bracket can be factored further." } else { "" };
            work.introduce(reason.into(), factor)?
        }
        _ => return Ok(()),
    }
    if work.line() == line || work.line().any(&|node| node.is(Op::Fraction) && node.args()[1].has_variables()) {
        return Ok(());
    }
    work.styled(|style| style.positive_exponents = false, Work::tidy)
}

/// Whether it fits no pattern, and its factoring starts by trying the possible rational roots.
pub fn needs_a_search(polynomial: &Expr, scope: &Scope) -> bool {
    let applies = |rule: &Rule| rule(polynomial, scope).is_some();
    polynomial.terms().len() > 2
        && !applies(&(common::take_out_common_factor as Rule))
        && !PATTERNS.iter().any(applies)
        && applies(&(higher::rational_root as Rule))
}

/// Takes out only the number that every term of each bracket shares.
pub(crate) fn take_out_numbers(work: &mut Work) -> Outcome {
    match work.line().op() {
        Op::Product => work.each_part(take_out_numbers),
        Op::Power => work.inside(&[0], take_out_numbers),
        _ => work.apply(common::take_out_number).map(drop),
    }
}

/// Takes one step towards writing a sum as a product, and says whether there was one to take.
fn split_sum(work: &mut Work) -> Outcome<bool> {
    let line = work.line();
    if work.first(&[common::take_out_common_factor, disguise::expose_powers])? {
        return Ok(true);
    }
    let factors =
        Ring::default().poly(&line).is_some_and(|poly| !poly.is_constant() && poly.is_irreducible() == Ok(false));
    if factors && work.first(PATTERNS)? {
        return Ok(true);
    }
    work.styled(
        |style| (style.merge_fractions, style.rationalize, style.positive_exponents) = (false, false, false),
        |work| work.gather("simplify-to-factor", "Multiply out and collect like terms.", Work::expand),
    )?;
    Ok(work.line() != line || (factors && work.first(SEARCHES)?))
}

fn terms_of(expr: &Expr) -> Vec<Term> {
    expr.terms().iter().map(|term| Term::of(term).merged()).collect()
}

fn write_sum(terms: &[Term], scope: &Scope) -> Expr {
    sum(terms.iter().map(|term| term.write(scope.style.numerals)))
}

/// The term with whole exponents whose power this is.
fn root_of(term: &Term, index: u32) -> Option<Term> {
    let factors = term.factors.iter().map(|(base, count)| {
        Some((base.clone(), count / whole(index))).filter(|(_, count)| count.is_integer() && count.is_positive())
    });
    Some(Term { coefficient: exact_root(&term.coefficient, index)?, factors: factors.collect::<Option<_>>()? })
}

fn negated(term: &Term) -> Term {
    term.with_coefficient(-&term.coefficient)
}

fn degree(term: &Term) -> longhand_syntax::Rational {
    term.factors.iter().filter(|(base, _)| base.has_variables()).map(|(_, count)| count).sum()
}
