//! Giving a name to a part that the unknown always appears in.

use longhand_algebra::budget;
use longhand_algebra::number::{common_divisor, whole};
use longhand_algebra::view::{as_root, write_power};
use longhand_syntax::{Expr, Op, Order, Rational, equation, fraction, gap, integer, minus, power, root};
use num_integer::Integer;
use num_traits::{One, Signed};

use super::exponential::as_powers_of_one;
use super::radical::as_rational_power;
use super::shape::{as_polynomial, as_rational, cores, is_solved, is_zero, parts_with_unknown, unused_letter};
use super::{for_unknown, unravel};
use longhand_engine::{Outcome, Rewrite, STUCK, Scope, Work, say};

struct Substitution {
    letter: Expr,
    stands_for: Expr,
    line: Expr,
}

fn find(line: &Expr, scope: &Scope) -> Option<Substitution> {
    line.as_equation().filter(|_| cores(line, scope).len() > 1)?;
    let letter = unused_letter(&["u", "t", "w", "v", "s"], line, scope)?;
    let mut bases = parts_with_unknown(line, scope, |node| !node.is_statement() && as_rational_power(node).is_none());
    bases.order_by_key(|base| std::cmp::Reverse(base.size()));
    let options = bases.iter().filter_map(|base| as_powers_of(base, line, &letter, scope));
    let mut options = as_powers_of_one(line, &letter, scope).into_iter().chain(options);
    let is_simpler =
        |line: &Expr| !scope.has_unknown(line) && gap(line).is_some_and(|gap| as_rational(&gap, &letter).is_some());
    let (stands_for, line) = options.find(|(_, line)| is_simpler(line))?;
    Some(Substitution { letter, stands_for, line })
}

/// The highest power of `base` that all its other powers are whole powers of, and the line in terms of that.
fn as_powers_of(base: &Expr, line: &Expr, letter: &Expr, scope: &Scope) -> Option<(Expr, Expr)> {
    budget::spend(line.size()).ok()?;
    let exponent_of = |node: &Expr| exponent_of(node, base);
    let exponents = std::cell::RefCell::new(Vec::new());
    line.replace(&|node| {
        exponent_of(node).map(|exponent| exponents.borrow_mut().push(exponent)).map(|()| node.clone())
    });
    let exponents = exponents.into_inner();
    let unit = exponents.iter().map(Signed::abs).reduce(|first, second| common_divisor(&first, &second))?;
    if exponents.len() < 2 || !unit.is_positive() || (unit.is_one() && *base == scope.unknown) {
        return None;
    }
    let is_written_as_root = unit.numer().is_one() && !unit.is_one() && line.any(&|node| as_root(node).is_some());
    let stands_for = match is_written_as_root {
        true => root(base, longhand_syntax::rational(&whole(unit.denom()))),
        false => write_power(base, &unit),
    };
    Some((stands_for, line.replace(&|node| Some(write_power(letter, &(exponent_of(node)? / &unit))))))
}

/// Which power of `base` this is. An even root of an even power is not one, since it loses the sign.
fn exponent_of(node: &Expr, base: &Expr) -> Option<Rational> {
    if node == base {
        return Some(Rational::one());
    }
    let (inner, outer) = as_rational_power(node)?;
    exponent_of(inner, base).filter(|own| outer.denom().is_odd() || own.numer().is_odd()).map(|own| own * outer)
}

/// Beside another root, a cube root of something linear becomes a letter, and the unknown a polynomial in it.
pub(super) fn name_a_higher_root(work: &mut Work) -> Outcome<bool> {
    let (line, scope) = (work.line(), work.scope.clone());
    let roots = parts_with_unknown(&line, &scope, |node| as_root(node).is_some());
    let found = roots.iter().filter(|_| roots.len() > 1 && line.as_equation().is_some()).find_map(|own| {
        let (radicand, index) = as_root(own).filter(|(_, index)| *index > 2 && index % 2 == 1)?;
        let (ring, poly) = as_polynomial(radicand, &scope.unknown).filter(|(_, poly)| poly.degree(0) == 1)?;
        let letter = unused_letter(&["u", "t", "w", "v", "s"], &line, &scope)?;
        let [constant, slope] = [0, 1].map(|degree| ring.write(&poly.coefficient(0, degree)));
        let unknown = fraction(minus(power(&letter, integer(index)), constant), slope);
        let line = line.substitute(own, &letter).replace(&|node| {
            let (radicand, _) = as_root(node)?;
            Some(node.with_part(&[0], scope.outcome_of(Work::expand, &radicand.substitute(&scope.unknown, &unknown))?))
        });
        (!scope.has_unknown(&line)).then(|| Substitution { letter, stands_for: own.clone(), line })
    });
    let has_other_terms =
        line.args().iter().map(|side| side.terms().iter().filter(|term| !is_zero(term)).count()).sum::<usize>() > 2;
    found.filter(|_| has_other_terms).map_or(Ok(false), |found| work.attempt(|work| solve_with(work, found)))
}

pub(super) fn gives_a_quadratic(line: &Expr, scope: &Scope) -> bool {
    let viewed = find(line, scope).and_then(|found| as_polynomial(&gap(&found.line)?, &found.letter));
    viewed.is_some_and(|(_, poly)| poly.degree(0) == 2)
}

/// A square root is squared away, unless the equation is set out as a quadratic in it.
pub(super) fn solve_unless_squaring_is_easier(work: &mut Work) -> Outcome<bool> {
    let line = work.line();
    let Some(found) = find(&line, &work.scope) else { return Ok(false) };
    let is_square_root = as_root(&found.stands_for).is_some_and(|(_, index)| index == 2);
    Ok((!is_square_root || is_zero(&line.args()[1])) && work.attempt(solve)?)
}

pub fn solve(work: &mut Work) -> Outcome {
    solve_with(work, find(&work.line(), &work.scope).ok_or(STUCK)?)
}

fn solve_with(work: &mut Work, Substitution { letter, stands_for, line }: Substitution) -> Outcome {
    work.scope.change_givens(|givens| givens.lets.push((letter.clone(), givens.spelled_out(&stands_for))));
    work.perform(Rewrite::new(
        "substitute-letter",
        say!("Let {equation}.", equation = equation(&letter, &stands_for)),
        line,
    ))?;
    let stand_in = letter.clone();
    work.group("solve-for-letter", say!("Solve for {letter}.", letter), move |work| {
        for_unknown(work, &stand_in, unravel)
    })?;
    let solved = work.line();
    if !is_solved(&solved, &letter) {
        return Err(STUCK);
    }
    if let Op::Word(_) = solved.op() {
        return Ok(());
    }
    let says = say!("Put {stands_for} back in place of {letter}.", stands_for, letter);
    work.perform(Rewrite::new("substitute-back", says, solved.substitute(&letter, &stands_for)))
}
