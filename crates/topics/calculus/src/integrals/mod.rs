//! Integrals. `search` plans one from the moves in the other files, and this file writes the plan out.

mod basic;
mod definite;
mod identities;
mod interval;
mod methods;
mod parts;
mod quartic;
mod rational;
mod search;
mod substitution;
mod table;
mod technique;
mod trig_powers;
mod trig_substitution;

use std::cell::RefCell;

pub(super) use definite::definite;
use longhand_algebra::domain::requirements;
use longhand_algebra::view::Term;
use longhand_syntax::{Expr, Function, Op, integral_of, plus, sum};
use num_traits::{One, Signed};
use search::Route;
pub use technique::Technique;

use super::neaten::{polish_terms, tidy};
use super::{algebra, constant_and_rest, free_letter};
use longhand_engine::{Outcome, Rewrite, STUCK, Scope, Stop, Work, declined, say};

fn is_indefinite(node: &Expr) -> bool {
    node.as_op::<2>(Op::Integral).is_some()
}

/// Whether the fundamental theorem gives this integral's derivative with respect to `x` at once.
pub(super) fn has_moving_end(node: &Expr, x: &Expr) -> bool {
    match node.parts() {
        (Op::Integral, [_, letter]) => letter == x,
        (Op::Integral, [integrand, letter, ends @ ..]) => {
            ends.iter().any(|end| end.contains(x)) && (letter == x || !integrand.contains(x))
        }
        _ => false,
    }
}

/// Whether the line stands for a family of functions that differ by a constant. An indefinite integral anywhere
/// but in a sum of constant multiples would need more than one `+ C`, and stops the work.
pub(super) fn is_a_family(line: &Expr) -> Outcome<bool> {
    let line = line.replace(&|node| {
        let [operand, x, _] = node.as_op(Op::Derivative)?;
        operand.terms().iter().all(|term| !term.any(&is_indefinite) || has_moving_end(term, x)).then(|| x.clone())
    });
    let Some(x) = line.nodes().find(|node| is_indefinite(node)).map(|node| &node.args()[1]) else { return Ok(false) };
    let is_plain = |term: &Expr| {
        let (_, rest) = constant_and_rest(term, &|part| part.contains(x) || part.any(&is_indefinite));
        !term.any(&is_indefinite)
            || rest.as_op(Op::Integral).is_some_and(|[inner, own]| own == x && !inner.any(&is_indefinite))
    };
    match line.terms().iter().all(is_plain) {
        true => Ok(true),
        false => {
            Err(declined("I can't work with an indefinite integral inside something else. Find it by itself first."))
        }
    }
}

/// Takes the integral that is the line to an antiderivative.
pub(super) fn antiderivative(work: &mut Work) -> Outcome {
    antiderivative_by(work, Technique::wished_for(work).as_ref())
}

/// Works out the integral that is the line, with its constant if it is indefinite. Says whether its value is rounded.
pub fn integrate_by(work: &mut Work, technique: Option<&Technique>) -> Outcome<bool> {
    let (line, wished_for) = (work.line(), Technique::wished_for(work));
    let technique = technique.or(wished_for.as_ref());
    crate::domain::require_values(&line, &work.scope)?;
    if !is_indefinite(&line) {
        return definite::definite_by(work, technique);
    }
    antiderivative_by(work, technique)?;
    work.require(&[add_constant]).map(|()| false)
}

/// Whether the working of this integral would start with the technique.
pub fn starts_with(integral: &Expr, technique: &Technique, scope: &Scope) -> bool {
    let (indefinite, mut scope) = (integral_of(&integral.args()[0], &integral.args()[1], &[]), scope.clone());
    assume_defined(&mut scope, &indefinite);
    methods::plan(&indefinite, &scope, Some(technique)).is_some_and(|route| route.is_as_asked)
}

fn antiderivative_by(work: &mut Work, technique: Option<&Technique>) -> Outcome {
    let line = work.line();
    assume_defined(&mut work.scope, &line);
    let says = say!(
        "I could not find an antiderivative of {part}. \
         Not every function has one that can be written with the usual functions.",
        part = line.args()[0]
    );
    let route = methods::plan(&line, &work.scope, technique).ok_or(Stop::Unsupported(Some(says)))?;
    write_route(work, route)?;
    work.gather("tidy-up", "Simplify the antiderivative.", polish_terms)
}

/// An antiderivative is wanted only where the integrand is defined.
fn assume_defined(scope: &mut Scope, integral: &Expr) {
    let needed = requirements(&integral.args()[0], false).into_iter().map(|needed| needed.statement);
    scope.change_givens(|givens| givens.domain.extend(needed.filter(Expr::has_variables)));
}

fn write_route(work: &mut Work, route: Route) -> Outcome {
    let Route { first, rest, .. } = route;
    if let Some(stand_in) = &first.stand_in {
        work.scope
            .change_givens(|givens| givens.lets.push((stand_in.letter.clone(), givens.spelled_out(&stand_in.value))));
    }
    first.steps.into_iter().try_for_each(|step| work.perform(step))?;
    let is_short = |route: &Route| route.rest.is_empty();
    let (count, are_short) = (rest.len(), rest.iter().all(is_short));
    let routes = RefCell::new(rest.into_iter());
    let each = |work: &mut Work| {
        work.each_match(&is_indefinite, &|work| {
            let route = routes.borrow_mut().next().ok_or(STUCK)?;
            if count == 1 && (first.stand_in.is_none() || is_short(&route)) {
                return write_route(work, route);
            }
            let says = say!("Integrate {line}.", line = work.line().args()[0]);
            work.gather("integrate-part", says, |work| write_route(work, route).and_then(|()| tidy(work)))?;
            crate::methods::name_method(work, "integrate-part");
            Ok(())
        })
    };
    if count > 2 && are_short {
        work.gather("integrate-each-term", "Integrate each term.", each)?
    } else {
        each(work)?
    }
    if let Some(stand_in) = first.stand_in {
        if !stand_in.is_plain {
            tidy(work)?;
        }
        for step in (stand_in.way_back)(&work.line(), &work.scope).into_iter().flat_map(|back| back.steps) {
            work.perform(step)?;
        }
        work.scope.change_givens(|givens| drop(givens.lets.pop()));
    }
    Ok(())
}

pub(super) fn add_constant(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (algebra, problem) = (algebra(scope), &scope.givens.problem);
    let x = &problem.nodes().find(|node| is_indefinite(node))?.args()[1];
    let constant = free_letter(&["C", "K"], &[line, problem]);
    // ln|u/3| is ln|u| less a constant.
    let without_scale = |term: &Expr| {
        let [(logarithm, power)] = &Term::of(term).partition(|base| base.contains(x)).0.factors[..] else {
            return None;
        };
        let [argument, _] = logarithm.as_function(Function::Log).filter(|_| power.is_one())?;
        let inner = argument.as_function(Function::Abs).map_or(argument, |[inner]| inner);
        let (changing, scale) = algebra.gathered(inner).partition(|base| base.contains(x));
        let is_scaled =
            inner.any(&|node| node.is(Op::Fraction)) && !(scale.factors.is_empty() && scale.coefficient.abs().is_one());
        (is_scaled && (inner != argument || scope.signs(&algebra.write_term(&scale)).is_positive()))
            .then(|| term.substitute(inner, &algebra.write_term(&changing)))
    };
    let kept = sum(line
        .terms()
        .iter()
        .filter(|term| term.contains(x))
        .map(|term| without_scale(term).unwrap_or(term.clone())));
    Some(match () {
        () if kept == 0.into() => Rewrite::new("add-constant", "Any constant will do.", constant),
        () if kept == *line => Rewrite::new("add-constant", "Add the constant of integration.", plus(kept, constant)),
        () => Rewrite::new(
            "add-constant",
            "Add the constant of integration, which takes in any other constant.",
            plus(kept, constant),
        ),
    })
}
