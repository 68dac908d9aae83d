//! Integration by substitution.

use longhand_algebra::number::{as_count, common_divisor, ratio, whole};
use longhand_algebra::standard::{as_exponential, factor, weight};
use longhand_algebra::view::{Term, write_power};
use longhand_syntax::{
    Constant, Expr, Function, Op, Order, Rational, Relation, Trig, equation, fraction, integer, minus, power, product,
    relation, trig, variable,
};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::search::{Choice, Integrand, Move, StandIn};
use super::{basic, table};
use longhand_engine::{Scope, Sentence, say};

use crate::writing::differential;

pub(super) fn to_basic_integral(integrand: &Integrand) -> Vec<Move> {
    moves(integrand, |choice| {
        let written = integrand.algebra().write_term(&choice.rewritten);
        let is_worth_showing =
            choice.is_linear && integrand.is_the_problem() || !table::is_basic_but_for_linear_inside(integrand);
        // A substitution that leaves only `du` has guessed the answer, and so comes later.
        choice.solved.is_none()
            && is_worth_showing
            && written.contains(&choice.letter)
            && table::is_basic(&integrand.other(&written, &choice.letter))
    })
}

pub(super) fn to_sum_of_powers(integrand: &Integrand) -> Vec<Move> {
    let algebra = integrand.algebra();
    // Long division is the usual way with a polynomial over something linear.
    let is_for_division =
        |choice: &Choice| choice.is_linear && choice.rewritten.exponent_of(&choice.letter) == whole(-1);
    moves(integrand, |choice| {
        !is_for_division(choice)
            && basic::is_sum_of_powers(&algebra.expanded(&algebra.write_term(&choice.rewritten)), &choice.letter)
    })
}

pub(super) fn with_derivative_present(integrand: &Integrand) -> Vec<Move> {
    moves(integrand, |choice| choice.solved.is_none())
}

pub(super) fn of_any_part(integrand: &Integrand) -> Vec<Move> {
    moves(integrand, |choice| choice.solved.is_some())
}

pub(super) fn as_given(letter: &Expr, inner: &Expr, integrand: &Integrand) -> Vec<Move> {
    let forms = [inner.clone(), integrand.algebra().form(inner)];
    let choices = forms.iter().filter(|_| integrand.is_free(letter));
    let found = choices.filter_map(|inner| in_new_letter(inner, letter.clone(), integrand));
    Vec::from_iter(found.min_by_key(|choice| choice.solved.is_some()).map(|choice| to_move(choice, integrand)))
}

fn moves(integrand: &Integrand, is_wanted: impl Fn(&Choice) -> bool) -> Vec<Move> {
    const MOST_TRIED: usize = 3;
    const MOST_IN_A_ROW: usize = 4;
    if integrand.scope.givens.lets.len() >= MOST_IN_A_ROW {
        return Vec::new();
    }
    let choices = integrand.choices.get_or_init(|| {
        let mut choices: Vec<Choice> =
            candidates(integrand).iter().filter_map(|inner| choose(inner, integrand)).collect();
        choices.order_by_key(|choice| {
            let changing = choice.rewritten.partition(|base| base.contains(&choice.letter)).0;
            (choice.solved.is_some(), weight(&integrand.algebra().write_term(&changing)))
        });
        choices
    });
    choices
        .iter()
        .filter(|choice| is_wanted(choice))
        .take(MOST_TRIED)
        .map(|choice| to_move(choice.clone(), integrand))
        .collect()
}

fn candidates(integrand: &Integrand) -> Vec<Expr> {
    let (algebra, x) = (integrand.algebra(), integrand.x);
    let whole_integrand = algebra.write_term(&integrand.changing);
    let mut found: Vec<Expr> = Vec::new();
    let (mut root_of_x, mut exponent_unit) = (Rational::one(), Rational::zero());
    for node in whole_integrand.nodes().filter(|node| node.contains(x)) {
        if let Op::Power | Op::Function(_) = node.op() {
            found.extend(node.args().iter().cloned());
            found.push(node.clone());
        }
        for (base, exponent) in algebra.term(node).factors {
            found.push(base.clone());
            if base == *x {
                root_of_x = common_divisor(&root_of_x, &exponent);
            } else if !exponent.is_integer() {
                found.push(algebra.write_term(&factor(base.clone(), Rational::new(One::one(), exponent.denom()))));
            }
            if let Some([_, exponent]) = as_exponential(&base).filter(|[own, _]| own.is(Op::Constant(Constant::E))) {
                exponent_unit = common_divisor(&exponent_unit, &algebra.term(exponent).coefficient);
            }
            // The function whose derivative this is may be missing, as tan is from sec^4.
            found.extend(match base.as_trig().filter(|_| as_count(&exponent).is_some_and(|count| count.is_even())) {
                Some((Trig::Sec, angle)) => Some(trig(Trig::Tan, angle)),
                Some((Trig::Csc, angle)) => Some(trig(Trig::Cot, angle)),
                _ => None,
            });
        }
    }
    let raised = integrand.changing.exponent_of(x) + whole(1);
    let divisors = (2..=12).map(whole).filter(|divisor| raised.is_positive() && (&raised / divisor).is_integer());
    let powers = divisors.chain([raised.clone(), root_of_x]).filter(|power| !power.is_zero());
    found.extend(powers.map(|power| algebra.write_term(&factor(x.clone(), power))));
    found.extend(
        (!exponent_unit.is_zero())
            .then(|| algebra.form(&power(Constant::E, product([integrand.scope.number(&exponent_unit), x.clone()])))),
    );
    let mut distinct: Vec<Expr> = Vec::new();
    for candidate in found {
        let has_bars = candidate.is(Op::Function(Function::Abs));
        if candidate.contains(x) && candidate != *x && !has_bars && !distinct.contains(&candidate) {
            distinct.push(candidate);
        }
    }
    distinct
}

fn choose(inner: &Expr, integrand: &Integrand) -> Option<Choice> {
    let choice = in_new_letter(inner, integrand.new_letter(&["u", "w", "t", "s"]), integrand)?;
    // Scaling the variable helps only if it leaves the letter bare wherever the variable was.
    let is_idle = choice.is_linear
        && !inner.is(Op::Sum)
        && integrand.algebra().write_term(&integrand.changing).substitute(inner, &choice.letter).contains(integrand.x);
    (!is_idle).then_some(choice)
}

fn in_new_letter(inner: &Expr, letter: Expr, integrand: &Integrand) -> Option<Choice> {
    let (algebra, x) = (integrand.algebra(), integrand.x);
    let slope = integrand.slope(inner).filter(|slope| *slope != integer(0))?;
    let is_linear = !slope.contains(x);
    let direct = |quotient: Term| {
        Some(in_terms_of(&algebra.write_term(&quotient), inner, &letter, integrand)).filter(|own| !own.contains(x))
    };
    let quotient = algebra.over(&integrand.whole(), &algebra.term(&slope));
    let gathered = algebra.gathered(&algebra.write_term(&algebra.over(&integrand.whole(), &algebra.gathered(&slope))));
    let (rewritten, solved) = match direct(quotient.clone()).or_else(|| direct(gathered.clone())) {
        Some(rewritten) => (rewritten, None),
        None => [quotient, gathered]
            .iter()
            .find_map(|own| solving_for_x(&algebra.write_term(own), inner, &letter, integrand))?,
    };
    let mut scope = integrand.scope.clone();
    scope.change_givens(|givens| givens.domain.extend(facts_about(&letter, inner, integrand)));
    let algebra = crate::algebra(&scope);
    let rewritten = [algebra.term(&rewritten), algebra.gathered(&rewritten)]
        .into_iter()
        .min_by_key(|own| weight(&algebra.write_term(own)))?;
    Some(Choice { inner: inner.clone(), letter, slope, rewritten, solved, is_linear })
}

fn facts_about(letter: &Expr, inner: &Expr, integrand: &Integrand) -> Option<Expr> {
    integrand.scope.signs(inner).is_nonnegative().then(|| relation(letter, Relation::Greater, 0))
}

/// Puts `value` for `inner`, also where a power of `inner` is in disguise: `x^2` in `x^6`, or `e^x` in `e^(2x)`.
fn in_terms_of(expr: &Expr, inner: &Expr, value: &Expr, integrand: &Integrand) -> Expr {
    let algebra = integrand.algebra();
    let own = algebra.term(inner);
    expr.replace(&|node| {
        if node == inner {
            return Some(value.clone());
        }
        if !node.contains(integrand.x)
            || !matches!(node.op(), Op::Power | Op::Variable(_) | Op::Sum | Op::Function(Function::Root))
        {
            return None;
        }
        let (term, [(base, exponent)]) = (algebra.term(node), &own.factors[..]) else { return None };
        let [(other, count)] = &term.factors[..] else { return None };
        let times = match (as_exponential(base), as_exponential(other)) {
            (Some([first, unit]), Some([second, multiple])) if first == second => {
                let slopes = fraction(integrand.slope(multiple)?, integrand.slope(unit)?);
                longhand_algebra::view::number_value(&algebra.form(&slopes))?
            }
            _ if node.is(Op::Sum) && !exponent.is_one() && other == base => count / exponent,
            _ if node.is(Op::Sum) => ratio(1, 1),
            _ => Some(count / exponent).filter(|times| other == base && times.is_integer() && base != inner)?,
        };
        let left_over = algebra.over(&term, &algebra.raised(&own, &times));
        let is_constant = left_over.factors.iter().all(|(base, _)| !base.contains(integrand.x));
        is_constant.then(|| product([algebra.write_term(&left_over), write_power(value, &times)]))
    })
}

/// Undoes `inner` one operation at a time, until the variable has gone. Gives the result and the last equation used.
fn solving_for_x(expr: &Expr, inner: &Expr, letter: &Expr, integrand: &Integrand) -> Option<(Expr, Option<Expr>)> {
    let (algebra, x) = (integrand.algebra(), integrand.x);
    let (mut expr, mut inner, mut value) = (expr.clone(), inner.clone(), letter.clone());
    loop {
        expr = in_terms_of(&expr, &inner, &value, integrand);
        if !expr.contains(x) {
            return Some((expr, Some(equation(inner, algebra.form(&value)))));
        }
        let (changing, constants): (Vec<Term>, Vec<Term>) =
            algebra.terms(&inner).into_iter().partition(|term| algebra.write_term(term).contains(x));
        let (core, scale) = changing.first().filter(|_| changing.len() == 1)?.partition(|base| base.contains(x));
        (inner, value) = match &core.factors[..] {
            _ if !constants.is_empty() || !scale.is_one() => (
                algebra.write_term(&core),
                algebra.form(&fraction(minus(value, algebra.write(&constants)), algebra.write_term(&scale))),
            ),
            [(base, exponent)] if !exponent.is_one() && exponent.numer().abs().is_one() => {
                (base.clone(), write_power(&value, &exponent.recip()))
            }
            [(base, _)]
                if let Some([argument, log_base]) = base.as_function(Function::Log).filter(|_| *base == inner) =>
            {
                (argument.clone(), power(log_base, value))
            }
            [(base, _)]
                if let (Op::Function(Function::InverseTrig(own @ (Trig::Sin | Trig::Cos | Trig::Tan))), [argument]) =
                    inner.parts()
                    && *base == inner =>
            {
                (argument.clone(), trig(*own, value))
            }
            _ => return None,
        };
        longhand_algebra::budget::spend(expr.size()).ok()?;
    }
}

fn to_move(choice: Choice, integrand: &Integrand) -> Move {
    let Choice { inner, letter, slope, rewritten, solved, .. } = choice;
    let result = integrand.with_constant_outside(&rewritten, &letter);
    let du = product([&variable("d"), &letter]);
    let (choice, differential) = (equation(&letter, &inner), differential(&slope, integrand.x));
    let says = match solved {
        Some(solved) => {
            say!("Substitute {choice}, so that {du} = {differential} and {solved}.", choice, du, differential, solved)
        }
        None => {
            let constant = rewritten.partition(|base| base.contains(&letter)).1;
            in_words(
                [&letter, &inner],
                &slope,
                &integrand.algebra().write_term(&constant),
                integrand.written,
                integrand.x,
                integrand.scope,
            )
        }
    };
    let facts = Vec::from_iter(facts_about(&letter, &inner, integrand));
    Move { stand_in: Some(StandIn::plain(letter, inner, facts)), ..Move::new("substitute", says, result) }
}

/// Why this part is chosen, and how `du` takes in the rest. `constant` is what comes out in front of the new integral.
pub(super) fn in_words(
    [u, inner]: [&Expr; 2],
    slope: &Expr,
    constant: &Expr,
    integrand: &Expr,
    x: &Expr,
    scope: &Scope,
) -> Sentence {
    let (algebra, du) = (crate::algebra(scope), product([&variable("d"), u]));
    let (whole, changing) = (algebra.term(integrand), algebra.term(slope).partition(|base| base.contains(x)).0);
    let is_present =
        !changing.factors.is_empty() && changing.factors.iter().all(|(base, power)| whole.exponent_of(base) == *power);
    let reason = match (is_present, *constant == integer(1)) {
        (true, true) => say!("The derivative of {inner} is a factor of the integrand.", inner),
        (true, false) => say!("The derivative of {inner} is a factor of the integrand, apart from a constant.", inner),
        _ => Sentence::default(),
    };
    let says = say!(
        "Substitute {choice}, so that {du} = {rate}.",
        choice = equation(u, inner),
        du,
        rate = differential(slope, x)
    );
    let share = match *constant == integer(1) {
        true => Sentence::default(),
        false => say!(
            "Then {old} = {new}.",
            old = differential(&algebra.form(&product([constant, slope])), x),
            new = differential(constant, u)
        ),
    };
    reason.then(says).then(share)
}
