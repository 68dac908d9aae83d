//! What the other letters of a formula must be for its solution to stand.

use longhand_algebra::budget;
use longhand_engine::{Outcome, Rewrite, STUCK, Scope, Work, say};
use longhand_syntax::{Expr, Op, Word, all_of, variable};

use crate::equations;

/// Adds the conditions under which the solved line keeps to the problem's domain and assumptions.
pub(crate) fn state_conditions(work: &mut Work, unknowns: &[Expr]) -> Outcome {
    let (line, scope) = (work.line(), &work.scope);
    let mut conditions: Vec<Expr> = Vec::new();
    for need in longhand_check::unmet_needs(&line, unknowns, &scope.givens) {
        let tidy = need.map_args(|side| scope.simplified(side).unwrap_or(side.clone()));
        for condition in in_plain_form(&[tidy], scope).ok_or(STUCK)? {
            conditions.extend((!conditions.contains(&condition)).then_some(condition));
        }
    }
    if conditions.is_empty() {
        return Ok(());
    }
    let says = say!("This fits the original problem only if {conditions}.", conditions);
    // With the unknowns found, what the problem needed of them is no longer known, and so is worth saying.
    work.scope.change_givens(|givens| givens.domain.retain(|fact| !unknowns.iter().any(|own| fact.contains(own))));
    work.perform(Rewrite::remark("state-conditions", says).provided(conditions))
}

/// Conditions on one letter, solved for it where that can be done. `None` if they cannot all be met.
pub(crate) fn in_plain_form(conditions: &[Expr], scope: &Scope) -> Option<Vec<Expr>> {
    let (whole, mut scope) = (all_of(conditions), scope.clone());
    let [letter] = &Vec::from_iter(whole.variables())[..] else {
        return (whole.has_variables() || equations::truth(&whole, &scope) != Some(false)).then(|| conditions.to_vec());
    };
    scope.unknown = variable(letter);
    scope.change_givens(|givens| givens.assumptions.clear());
    let mut side = Work::new(whole, scope);
    let is_solved = budget::limited(200_000, || equations::solve(&mut side)).is_ok();
    match side.line() {
        solved if !is_solved || side.scope.givens.counter.is_some() || !solved.is_statement() => {
            Some(conditions.to_vec())
        }
        solved if solved.is(Op::Word(Word::NoSolution)) => None,
        solved => Some(solved.listed(Op::And).iter().filter(|part| part.has_variables()).cloned().collect()),
    }
}
