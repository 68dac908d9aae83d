//! The rules of calculus would give an answer even for a function that has no values, so those are stopped first.

use longhand_algebra::domain::requirements;
use longhand_algebra::solutions::exact_survey;
use longhand_syntax::{Expr, all_of};

use longhand_engine::{Outcome, Scope, Stop, declined, say};
use longhand_expressions::arithmetic::why_undefined;

pub(super) fn require_values(line: &Expr, scope: &Scope) -> Outcome {
    let functions = line.nodes().filter(|node| node.is_calculus()).map(|node| &node.args()[0]);
    for function in functions.filter(|function| !function.any(&Expr::is_calculus)) {
        if let Some(reason) = function.nodes().filter_map(|part| why_undefined(part, scope)).last() {
            return Err(Stop::Undefined(reason));
        }
        if !scope.is_complex() && has_empty_domain(function) {
            return Err(Stop::Undefined(say!("{function} is undefined for every real number.", function)));
        }
        if !scope.is_complex() && !longhand_check::has_values(function) {
            return Err(declined(say!("I can find no interval on which {function} has values.", function)));
        }
    }
    Ok(())
}

/// Only an exact survey can show that no value at all will do.
fn has_empty_domain(function: &Expr) -> bool {
    let needs = requirements(function, false).into_iter().map(|needed| needed.statement);
    let domain = all_of(needs.filter(Expr::has_variables));
    let letters = domain.variables();
    let places = letters.first().filter(|_| letters.len() == 1).and_then(|letter| exact_survey(&[domain], letter));
    places.is_some_and(|places| places.iter().all(|place| place.truths[0] == Some(false)))
}
