//! Multiplying through by the lowest common denominator.

use longhand_algebra::number::whole;
use longhand_algebra::poly::{Factored, Poly};
use longhand_algebra::view::{Numerals, Ring, Term};
use longhand_syntax::{Expr, Op, Rational, Relation, all_of, product, relation, signed, sum};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};

use super::balance::sides;
use super::exponential::is_exponential;
use super::shape::{has_other_letters, is_solved, is_zero, parts_with_unknown};
use super::unravel;
use longhand_engine::{Outcome, Rewrite, Scope, Work, cases, say};
use longhand_expressions::factoring;
use longhand_expressions::fractions;

/// The whole number that is written below the bar of a term.
fn number_below(term: &Expr) -> BigInt {
    let bottoms = term.split_sign().1.factors().iter().filter_map(|factor| factor.split_sign().1.as_op(Op::Fraction));
    let numbers = bottoms.map(|[_, bottom]| Term::of(bottom).coefficient.abs());
    numbers.filter(|number| number.is_integer() && number.is_positive()).map(|number| number.to_integer()).product()
}

/// The other factors that are below the bar.
fn factors_below(term: &Expr) -> Expr {
    Term::of(term).bottom().with_coefficient(Rational::one()).write(Numerals::Fractions)
}

pub(super) fn has_letters_below(term: &Expr) -> bool {
    !Term::of(term).bottom().factors.is_empty()
}

pub(super) fn has_denominator(term: &Expr) -> bool {
    !number_below(term).is_one() || has_letters_below(term)
}

pub(super) fn clear_denominators(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let terms = || line.args().iter().flat_map(Expr::terms);
    if !terms().any(has_denominator) || (line.is_inequality() && terms().any(has_letters_below)) {
        return None;
    }
    let mut ring = Ring::of(std::slice::from_ref(&scope.unknown));
    let bottoms: Vec<(&Expr, Factored)> =
        terms().map(|term| Some((term, ring.poly(&factors_below(term))?.factor().ok()?))).collect::<Option<_>>()?;
    let (mut number, mut powers) = (BigInt::one(), Vec::<(Poly, u32)>::new());
    for (term, bottom) in &bottoms {
        number = number.lcm(&(number_below(term) * bottom.constant.numer().abs()));
        // There is no clearing a denominator of zero.
        number.is_positive().then_some(())?;
        for (factor, count) in &bottom.factors {
            match powers.iter_mut().find(|(known, _)| known == factor) {
                Some((_, most)) => *most = (*most).max(*count),
                None => powers.push((factor.clone(), *count)),
            }
        }
    }
    let as_term = |coefficient: Rational, factors: &[(Poly, u32)]| {
        let write = |(factor, count): &(Poly, u32)| (ring.write_descending(factor, Numerals::Fractions), whole(*count));
        Term { coefficient, factors: factors.iter().map(write).collect() }.merged()
    };
    let common = as_term(whole(number), &powers);
    let written = common.write(Numerals::Fractions);
    let multiplied = |term: &Expr| {
        let (is_negative, size) = term.split_sign();
        if is_zero(term) { term.clone() } else { signed(is_negative, product([&written, size])) }
    };
    let cancelled = |term: &Expr| {
        let (own, bottom) = (Term::of(term), bottoms.iter().find(|(known, _)| *known == term));
        let left_over =
            bottom.map_or_else(Term::one, |(_, own)| common.over(&as_term(own.constant.clone(), &own.factors)));
        own.top().with_coefficient(own.coefficient.clone()).times(&left_over).write(scope.style.numerals)
    };
    let each_term = |change: &dyn Fn(&Expr) -> Expr| line.map_args(|side| sum(side.terms().iter().map(change)));
    let is_shared = terms().filter(|term| has_denominator(term)).count() > 1;
    let says = match is_shared {
        true => say!("Multiply {sides} by {written}, the lowest common denominator.", sides = sides(line), written),
        false => say!("Multiply {sides} by {written} to clear the fraction.", sides = sides(line), written),
    };
    let rewrite = Rewrite::group("clear-denominators", says);
    let rewrite = rewrite.step(say!("Multiply every term by {written}.", written), each_term(&multiplied));
    Some(rewrite.step("Cancel each denominator.", each_term(&cancelled)))
}
cases!(clear_denominators:
    "5/2 - 1/c = 3/4" => "10c - 4 = 3c",
    "1/(x - 2) + 1/(2 - x) = 3/(x^2 - 4)" => "(x + 2) - (x + 2) = 3",
    "2.7/j = 0.5" => "2.7 = 0.5j",
    "1/x < 2" => None,
    "0.5x = 2" => None,
);

/// A quotient of powers is better written as one power.
pub(super) fn clear_unless_exponential(work: &mut Work) -> Outcome<bool> {
    let has_exponentials =
        !parts_with_unknown(&work.line(), &work.scope, |node| is_exponential(node, &work.scope)).is_empty();
    let has_sum_below = work.line().args().iter().flat_map(Expr::terms).any(|term| {
        factors_below(term).any(&|node| {
            node.terms().len() > 1
                && work.scope.has_unknown(node)
                && node.terms().iter().any(|term| term.any(&|part| is_exponential(part, &work.scope)))
        })
    });
    Ok((!has_exponentials || has_sum_below) && clear_with_unknown(work)?)
}

/// Clears an equation that has the unknown in a denominator, after noting the values that it cannot take.
pub(super) fn clear_with_unknown(work: &mut Work) -> Outcome<bool> {
    let is_below = |work: &Work, term: &Expr| work.scope.has_unknown(&factors_below(term));
    let line = work.line();
    if line.as_equation().is_none() || !line.args().iter().flat_map(Expr::terms).any(|term| is_below(work, term)) {
        return Ok(false);
    }
    if clear_denominators(&line, &work.scope).is_none() {
        work.gather("simplify-sides", "Write each side as one fraction.", |work| work.each_part(as_one_fraction))?;
        return Ok(work.line() != line);
    }
    work.group("factor-denominators", "Factor the denominators.", |work| work.each_part(factor_denominators))?;
    if !has_other_letters(&line, &work.scope) {
        work.attempt(note_excluded_values)?;
    }
    work.apply(clear_denominators)
}

pub(super) fn as_one_fraction(work: &mut Work) -> Outcome {
    let is_stacked = |term: &Expr| {
        Term::of(term)
            .factors
            .iter()
            .any(|(base, _)| base.terms().len() > 1 && base.terms().iter().any(has_letters_below))
    };
    if work.line().terms().iter().any(is_stacked) {
        work.styled(|style| (style.merge_fractions, style.rationalize) = (true, false), Work::simplify)?;
    }
    fractions::combine(work)
}

fn factor_denominators(work: &mut Work) -> Outcome {
    match work.line().parts() {
        (Op::Sum | Op::Negative, _) => work.each_part(factor_denominators),
        (Op::Fraction, [_, bottom]) if bottom.is(Op::Sum) => {
            let factored = Ring::default().poly(bottom).and_then(|poly| poly.factor().ok());
            let factors = factored.is_some_and(|found| {
                !found.constant.abs().is_one() && found.constant.is_integer()
                    || found.factors.iter().map(|(_, count)| count).sum::<u32>() > 1
            });
            if factors { work.inside(&[1], factoring::factor) } else { Ok(()) }
        }
        _ => Ok(()),
    }
}

fn note_excluded_values(work: &mut Work) -> Outcome {
    let mut needed: Vec<Expr> = Vec::new();
    for term in work.line().args().iter().flat_map(Expr::terms) {
        for (base, _) in Term::of(term).bottom().factors {
            let condition = relation(&base, Relation::NotEqual, 0);
            let can_vanish = work.scope.outcome_of(unravel, &condition).is_some_and(|outcome| {
                is_solved(&outcome, &work.scope.unknown)
                    && outcome.has_variables()
                    && !has_other_letters(&outcome, &work.scope)
            });
            if can_vanish && !needed.contains(&condition) {
                needed.push(condition);
            }
        }
    }
    if needed.is_empty() {
        return Ok(());
    }
    let says = |allowed: &Expr| say!("A denominator cannot be zero, so {allowed}.", allowed);
    work.aside("exclude-values", &all_of(needed), unravel, says).map(drop)
}
