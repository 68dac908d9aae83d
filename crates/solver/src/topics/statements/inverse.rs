//! The inverse of a function: swap the letters, and solve.

use longhand_algebra::budget;
use longhand_algebra::number::ratio;
use longhand_algebra::numeric::{Ball, Point, real_value};
use longhand_syntax::{Constant, Definition, Expr, Op, all_of, equation, integer, minus, rational, times, variable};

use super::start_from;
use crate::engine::{Outcome, STUCK, Scope, Stop, Work, say};
use crate::topics::Conclusion;
use crate::topics::equations::{self, solved_value};

pub(crate) fn inverse(work: &mut Work, function: &Definition) -> Outcome<Conclusion> {
    let [input] = &function.parameters[..] else {
        return Err(Stop::Unsupported(Some("Only a function of one letter can have an inverse.".into())));
    };
    let formula = work.scope.givens.without_calls(&function.formula);
    let is_free = |letter: &Expr| !formula.contains(letter) && letter != input;
    let output = ["y", "t", "w"].map(variable).into_iter().find(is_free).ok_or(STUCK)?;
    let restrictions = work.scope.givens.assumptions.clone();
    if let Some([first, second]) = repeated_value(&formula, input, &work.scope) {
        let call = |value: &Expr| Expr::new(Op::Call(function.name.clone()), vec![value.clone()]);
        return Err(Stop::Undefined(say!(
            "This function has no inverse, because it is not one-to-one: {}. Restrict its domain, as in “assuming {} >= 0”.",
            equation(call(&first), call(&second)),
            input,
        )));
    }
    let swapped: Vec<Expr> = restrictions.iter().map(|restriction| restriction.substitute(input, &output)).collect();
    work.scope.unknown = output.clone();
    work.scope.change_givens(|givens| givens.assumptions.clone_from(&swapped));
    let says =
        say!("Write {}, and swap {} and {}. Then solve for {}.", equation(&output, &formula), input, output, output);
    start_from(work, &equation(input, formula.substitute(input, &output)), "swap-letters", says)?;
    equations::solve(work)?;
    let line = work.line();
    let value =
        solved_value(&line, &output).filter(|_| line.variables().is_subset(&work.scope.givens.problem.variables()));
    let several = say!("Solving gives {}, which is not one function. Restrict the domain with “assuming”.", line);
    let value = value.ok_or(Stop::Unsupported(Some(several)))?;
    let conditions =
        work.scope.givens.assumptions.iter().map(|condition| condition.substitute(&output, value)).collect();
    let conditions = in_plain_form(conditions, input, &work.scope);
    work.scope.change_givens(|givens| givens.assumptions.clear());
    let mut conclusion = Conclusion::from(value.clone());
    conclusion.conditions = conditions.iter().map(crate::engine::math).collect();
    Ok(conclusion)
}

/// The domain of the inverse, solved for its letter where that can be done.
fn in_plain_form(conditions: Vec<Expr>, input: &Expr, scope: &Scope) -> Vec<Expr> {
    let mut scope = scope.clone();
    scope.unknown = input.clone();
    scope.change_givens(|givens| givens.assumptions.clear());
    let solved =
        scope.outcome_of(equations::solve, &all_of(&conditions)).filter(|_| all_of(&conditions).variables().len() == 1);
    solved.map_or(conditions, |solved| {
        solved.listed(Op::And).iter().filter(|part| part.has_variables()).cloned().collect()
    })
}

/// Two simple inputs that give exactly the same output.
fn repeated_value(formula: &Expr, input: &Expr, scope: &Scope) -> Option<[Expr; 2]> {
    let counts = || (1..=20_i64).flat_map(|count| [count, -count]);
    let halves = counts().map(|count| rational(&ratio(2 * count - count.signum(), 2)));
    let turns = [Constant::Pi.into(), times(2, Constant::Pi)];
    let restrictions = all_of(&scope.givens.assumptions);
    let outputs: Vec<(Expr, Ball)> = [0]
        .into_iter()
        .chain(counts())
        .map(integer)
        .chain(halves)
        .chain(turns)
        .filter(|value| Point::default().holds(&restrictions.substitute(input, value)) == Some(true))
        .filter_map(|value| Some((value.clone(), real_value(&formula.substitute(input, &value))?)))
        .collect();
    let are_same = |first: &Expr, second: &Expr| {
        let gap = || minus(formula.substitute(input, first), formula.substitute(input, second));
        budget::spend(formula.size()).is_ok() && scope.simplified(&gap()) == Some(0.into())
    };
    outputs.iter().enumerate().find_map(|(index, (later, own))| {
        let earlier = outputs[..index]
            .iter()
            .find(|(earlier, other)| (*own - *other).may_be_zero() && are_same(earlier, later))?;
        Some([later.clone(), earlier.0.clone()])
    })
}
