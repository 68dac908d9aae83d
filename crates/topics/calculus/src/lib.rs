//! First-year calculus. Derivatives, limits and integrals each have a folder; this file finds them in a line.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod changes;
mod derivatives;
mod domain;
mod integrals;
mod kinds;
mod limits;
mod methods;
mod neaten;
mod on_board;
mod trig;
mod writing;

use std::cell::Cell;

pub use integrals::{Technique, integrate_by, starts_with};
pub use kinds::SHELF;
use longhand_algebra::standard::Standard;
use longhand_syntax::{Constant, Expr, Op};
pub use on_board::{OnBoard, calculated};
use writing::{Formulas, constant_and_rest, free_letter, multiple};

use longhand_engine::{Conclusion, declined};
use longhand_engine::{Outcome, STUCK, Scope, Work, say};
use longhand_expressions::simplify;

/// Installs the calculus pack.
pub fn install() {
    kinds::stock();
    longhand_check::install_calculus();
    simplify::CALCULUS.install(clear);
}

#[cfg(test)]
fn simplifier_for_tests() -> longhand_engine::Plan {
    longhand_expressions::install();
    longhand_equations::install();
    install();
    simplify::simplify
}

/// Works out the calculus in an expression, and then puts in any values.
fn work_out(work: &mut Work, values: &[(Expr, Expr)]) -> Outcome<Conclusion> {
    simplify::evaluate(work, &[])?;
    let line = work.line();
    derivatives::require_defined(&line, values)?;
    domain::require_values(&line, &work.scope)?;
    let is_a_family = integrals::is_a_family(&line)?;
    let is_approximate = Cell::new(false);
    resolve(work, &is_approximate)?;
    if !line.is_calculus() {
        neaten::finish(work)?;
    }
    if is_a_family {
        work.require(&[integrals::add_constant])?;
    }
    derivatives::evaluate_at(work, &line, values)?;
    let note = "I found no antiderivative to work from, so this value comes from numerical integration.";
    let notes = is_approximate.get().then(|| note.into()).into_iter().collect();
    Ok(Conclusion { is_approximate: is_approximate.get(), notes, ..work.line().into() })
}

/// Works out the calculus in a line that some other topic is to take on from there.
fn clear(work: &mut Work) -> Outcome {
    simplify::evaluate(work, &[])?;
    let (line, is_approximate) = (work.line(), Cell::new(false));
    let has_unknown_function = |node: &Expr| {
        node.is(Op::Derivative) && node.variables().iter().any(|name| Some(name) != node.args()[1].as_variable())
    };
    if line.is_statement() && line.any(&has_unknown_function) {
        return Err(declined("This may be a differential equation. Write it with one function, as in dy/dx = 2xy."));
    }
    domain::require_values(&line, &work.scope)?;
    if integrals::is_a_family(&line)? {
        return Err(STUCK);
    }
    resolve(work, &is_approximate)?;
    let line = work.line();
    work.scope.change_givens(|givens| {
        let earlier = std::mem::take(&mut givens.domain);
        givens.pose(&line);
        givens.assumptions.extend(earlier.into_iter().filter(|needed| !givens.domain.contains(needed)));
    });
    if is_approximate.get() || has_no_value(&line) { Err(STUCK) } else { Ok(()) }
}

/// Innermost first, except that the derivative of an integral has a rule of its own.
fn resolve(work: &mut Work, is_approximate: &Cell<bool>) -> Outcome {
    let line = work.line();
    let is_left_for_later = |node: &Expr| line.is(Op::Derivative) && integrals::has_moving_end(node, &line.args()[1]);
    work.each_part(|work| {
        work.each_match(&Expr::is_calculus, &|work| {
            let part = work.line();
            if is_left_for_later(&part) {
                return Ok(());
            }
            work.gather("work-out-part", say!("Work out {part}.", part), |work| resolve(work, is_approximate))?;
            let says = say!("{part} has no finite value, so I can't go on to the rest.", part);
            if has_no_value(&work.line()) { Err(declined(says)) } else { Ok(()) }
        })
    })?;
    match line.parts() {
        (Op::Derivative, _) => derivatives::find(work),
        (Op::Limit(_), _) => limits::find(work),
        (Op::Integral, [_, _]) => integrals::antiderivative(work),
        (Op::Integral, _) => {
            integrals::definite(work).map(|is_rounded| is_approximate.set(is_approximate.get() || is_rounded))
        }
        _ => Ok(()),
    }
}

fn has_no_value(line: &Expr) -> bool {
    line.any(&|node| matches!(node.op(), Op::Word(_) | Op::Constant(Constant::Infinity)))
}

fn algebra(scope: &Scope) -> Standard<'_> {
    Standard::new(&scope.givens.facts, scope.style.numerals)
}

/// The derivative in standard form, with no steps.
fn slope_of(expr: &Expr, x: &Expr, scope: &Scope) -> Option<Expr> {
    let bare = expr.replace(&|node| {
        // The logarithm of a size has the derivative of a plain logarithm, with no bars left to cancel.
        let [argument, base] = node.as_function(longhand_syntax::Function::Log)?;
        let [inner] = argument.as_function(longhand_syntax::Function::Abs)?;
        Some(longhand_syntax::log(inner, base))
    });
    Some(algebra(scope).form(&longhand_algebra::derivative::derivative(&bare, x).ok()?))
}
