//! Simplifying as a whole problem: values go in first, and the answer must really be finished.

use longhand_algebra::packs::{Later, Pack};
use longhand_algebra::view::is_number;
use longhand_engine::{Plan, declined};
use longhand_protocol::Options;
use longhand_syntax::{Constant, Expr, Function, Op, equation};

use crate::{arithmetic, deferred, fractions, logarithms, trigonometry};
use longhand_engine::{Outcome, Rewrite, STUCK, Scope, Stop, Work, say};

/// Works out the calculus in a line. The calculus crate is built on this one, and installs it.
pub static CALCULUS: Later<Plan> = Later::new(Pack::Calculus);

pub fn clear_calculus(work: &mut Work) -> Outcome {
    if work.line().any(&Expr::is_calculus) { CALCULUS.get()?(work) } else { Ok(()) }
}

/// Writes out defined functions, and puts in the values of letters.
pub fn evaluate(work: &mut Work, values: &[(Expr, Expr)]) -> Outcome {
    work.everywhere(&[crate::deferred::apply_definition])?;
    let line = work.line();
    let used: Vec<(Expr, Expr)> = values.iter().filter(|(letter, _)| line.contains(letter)).cloned().collect();
    if !used.is_empty() {
        let says = say!(
            "Substitute {used}.",
            used = used.iter().map(|(letter, value)| equation(letter, value)).collect::<Vec<_>>()
        );
        let earlier = work.scope.givens.lets.clone();
        work.scope.change_givens(|givens| givens.lets = used);
        let substituted = with_signs_shown(&line, &work.scope.givens.spelled_out(&line));
        work.perform(Rewrite::new("substitute-values", says, &substituted))?;
        work.scope.change_givens(|givens| {
            givens.lets = earlier;
            givens.pose(&substituted);
        });
    }
    Ok(())
}

/// Where a negative value has replaced the `y` of `x + y`, writes `x + (-3)`, so that the substitution can be seen.
fn with_signs_shown(formula: &Expr, substituted: &Expr) -> Expr {
    if formula.args().is_empty() || formula.op() != substituted.op() || formula.args().len() != substituted.args().len()
    {
        return substituted.clone();
    }
    let parts = formula.args().iter().zip(substituted.args()).enumerate().map(|(index, (old, new))| {
        let is_added = formula.is(Op::Sum) && index > 0 && old.as_variable().is_some() && new.as_negative().is_some();
        if is_added { Expr::new(Op::Sum, vec![new.clone()]) } else { with_signs_shown(old, new) }
    });
    if formula == substituted { formula.clone() } else { substituted.with_args(parts.collect()) }
}

/// Uses a definition once its arguments hold no other defined function, so that `f(g(2))` goes from the inside out.
pub(crate) fn apply_definition(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let Op::Call(name) = expr.op() else { return None };
    let definition =
        scope.givens.definitions.iter().rfind(|definition| *definition.name == *name.trim_end_matches('\''))?;
    (!expr.args().iter().any(Expr::has_calls)).then_some(())?;
    let is_undone = |arg: &Expr| !arg.has_variables() && scope.simplified(arg).is_some_and(|value| value != *arg);
    if expr.args().iter().any(is_undone) {
        return Some(
            Rewrite::group("work-out-argument", "Work out the input.").then(|work| work.each_part(Work::simplify)),
        );
    }
    if name.ends_with('\'') {
        let (wanted, call, definition) = (definition.derivative(name)?, expr.clone(), definition.clone());
        let says = say!(
            "Differentiate {name}, and put in {input}.",
            name = longhand_syntax::variable(&definition.name),
            input = expr.args()
        );
        return Some(Rewrite::group("apply-definition", says).then(move |work| {
            let named = |formula: &Expr| equation(call.with_args(definition.parameters.clone()), formula);
            let formula =
                work.aside("find-derivative", &wanted, clear_calculus, |found| say!("{found}.", found = named(found)))?;
            let says = say!("Put {input} in place of {letter}.", input = call.args(), letter = definition.parameters);
            let value = longhand_syntax::Definition { formula: formula.clone(), ..definition }.applied_to(call.args());
            work.perform(Rewrite::new("substitute-values", says, with_signs_shown(&formula, &value)))
        }));
    }
    let filled = with_signs_shown(&definition.formula, &definition.applied_to(expr.args()));
    // A value that is only a part of the problem is found by itself, so that it is seen as one number.
    if *expr != scope.givens.problem
        && !filled.has_variables()
        && !filled.has_calls()
        && let Some(value) =
            scope.simplified(&filled).filter(|value| *value != filled && longhand_algebra::view::is_number(value))
    {
        let says = say!(
            "By {definition}, {call} = {working}.",
            definition = definition.to_equation(),
            call = expr,
            working = equation(&filled, value)
        );
        let substituting =
            say!("Put {input} in place of {letter}.", input = expr.args(), letter = definition.parameters);
        return Some(Rewrite::group("apply-definition", says).step(substituting, filled).then(Work::simplify));
    }
    let says = match expr.args() == definition.parameters {
        true => say!("Use {definition}.", definition = definition.to_equation()),
        false => say!(
            "In {definition}, put {part} in place of {parameters}.",
            definition = definition.to_equation(),
            part = expr.args(),
            parameters = definition.parameters
        ),
    };
    Some(Rewrite::new("apply-definition", says, filled))
}

pub fn simplify_fully(work: &mut Work, options: &Options) -> Outcome {
    let problem = work.line();
    if crate::deferred::in_scientific_notation(work)? {
        return Ok(());
    }
    work.scope.style.merge_fractions = options.merge_fractions.unwrap_or_else(|| problem.any(&fractions::is_algebraic));
    if deferred::is_advanced(&problem) { deferred::simplify_with_identities(work) } else { work.simplify() }?;
    deferred::condense_if_shorter(work)?;
    if work.scope.style.combine_powers && work.apply(deferred::use_one_base)? {
        work.simplify()?;
    }
    // With nothing else to do, adding the fractions must be what was wanted.
    if options.merge_fractions.unwrap_or(work.line() == problem && problem.has_variables()) {
        work.scope.style.merge_fractions = true;
        fractions::combine(work)?;
        work.simplify()?;
    }
    finish(work)
}

/// Multiplies out, and uses the laws of logarithms and the sum formulas from left to right.
pub fn expand(work: &mut Work) -> Outcome {
    (work.scope.style.multiply_out, work.scope.style.merge_fractions) = (true, false);
    if work.line().any(&|node| node.is(Op::Function(Function::Log))) {
        logarithms::expand(work)?;
    }
    trigonometry::expand(work)?;
    work.expand()?;
    work.each_match(&|node| node.is(Op::Fraction), &|work| work.each_part(Work::expand))?;
    finish(work)
}

pub fn condense(work: &mut Work) -> Outcome {
    logarithms::condense(work)?;
    work.tidy()?;
    finish(work)
}

fn finish(work: &mut Work) -> Outcome {
    work.apply(fractions::to_decimal)?;
    let line = work.line();
    if line.any(&is_too_large_to_work_out) {
        return Err(Stop::TooLarge);
    }
    if line.any(&|node| node.is(Op::Constant(Constant::Infinity))) {
        return Err(declined("Infinity is not a number, so I can use it only in a limit or an integral."));
    }
    // A number that may have no value must not be given as an answer.
    if line.any(&is_left_to_do) || !arithmetic::is_plainly_defined(&line, &work.scope) {
        return Err(STUCK);
    }
    if !work.has_steps() {
        let says = match line.has_variables() || is_number(&line) {
            true => "This is already in its simplest form.",
            false => "I know no simpler way to write this exactly.",
        };
        work.perform(Rewrite::remark("already-simple", says))?;
    }
    Ok(())
}

fn is_too_large_to_work_out(node: &Expr) -> bool {
    match node.parts() {
        (Op::Power, [base, exponent]) => is_number(base) && longhand_algebra::view::integer_value(exponent).is_some(),
        (Op::Function(Function::Factorial) | Op::Product, args) => args.iter().all(is_number),
        _ => false,
    }
}

fn is_left_to_do(node: &Expr) -> bool {
    let is_complex = |part: &Expr| part.contains(&Constant::I.into());
    match node.op() {
        Op::Power => is_complex(&node.args()[1]),
        Op::Function(_) if !node.has_variables() && is_complex(node) => true,
        Op::Function(Function::Gcd | Function::Lcm) | Op::Call(_) | Op::Derivative | Op::Integral | Op::Limit(_) => {
            true
        }
        Op::Function(Function::Mod | Function::Floor | Function::Ceil | Function::Factorial | Function::Abs) => {
            !node.has_variables()
        }
        _ => false,
    }
}
