//! What every answer owes, whatever its kind: it is where the steps end, and its conditions are honest.

use longhand_algebra::domain::{Reason, requirements};
use longhand_engine::{Claim, Conclusion, Domains, Givens, Part, Problem, Step};
use longhand_syntax::{Expr, Op, Value, all_of};

use crate::sampling::samples;
use crate::{Solution, deferred, is_true};

/// Each piece of the answer is the last line, or is stated by the steps that close the working. An answer in words
/// needs such a step.
pub(super) fn is_where_steps_end(answer: &Conclusion, steps: &[Step], body: &Expr) -> bool {
    let last = steps.last().map_or(body, |step| &step.after);
    let closing = || {
        let count = steps.iter().rev().take_while(|step| !step.moves_the_line()).count();
        let from = steps.iter().position(|step| step.claim == Claim::Answers).unwrap_or(steps.len());
        &steps[from.min(steps.len() - count)..]
    };
    let is_stated = |piece: &Expr| {
        closing().iter().chain(steps.last()).flat_map(|step| step.says.parts()).any(|part| match part {
            Part::Maths(maths) => maths.contains(piece),
            Part::Value(value) => value.entries().contains(piece),
            Part::Words(_) => false,
        })
    };
    let is_shown = |piece: &Expr| match piece.op() {
        _ if has_same_parts(piece, last) => true,
        Op::Word(_) => !closing().is_empty(),
        // One case of a statement says less than the whole.
        _ => {
            !piece.is_statement() && last.contains(piece) || is_stated(piece) || !closing().is_empty() && is_said(steps)
        }
    };
    // A formula that was set up is confirmed through the value that `verify` is handed, so the two must be one.
    let is_other = |(letter, value): &(Expr, Expr)| {
        last.as_equation().is_some_and(|[name, own]| {
            let is_a_number = !own.has_variables() && !own.is(Op::Function(longhand_syntax::Function::Percent));
            name.split_sign().1 == letter && is_a_number && (name != letter || own != value)
        })
    };
    !answer.found.last().is_some_and(is_other)
        && answer.parts.iter().all(|part| match &part.value.entries()[..] {
            [] => !closing().is_empty(),
            _ if let Value::Matrix(rows) = &part.value
                && closing().is_empty() =>
            {
                deferred::arrays::has_rows(last, rows).is_some()
            }
            pieces => pieces.iter().all(is_shown),
        })
}

/// Whether the last step says what the answer is. It takes its verdict from the answer's.
fn is_said(steps: &[Step]) -> bool {
    steps.last().is_some_and(|step| step.claim == Claim::Answers && !step.moves_the_line())
}

/// Whether they differ only in the order of their cases, and of the parts of each.
pub(super) fn has_same_parts(first: &Expr, second: &Expr) -> bool {
    let covers = |own: &Expr, other: &Expr| {
        own.args().iter().all(|part| other.args().iter().any(|twin| has_same_parts(part, twin)))
    };
    first == second
        || matches!(first.op(), Op::And | Op::Or)
            && first.op() == second.op()
            && covers(first, second)
            && covers(second, first)
}

/// The conditions can all be met, and they cover what the steps took for granted. Where the answer stands for the
/// problem, they also state its excluded values, and any other need of it that the answer does not show.
pub(super) fn are_conditions_honest(
    problem: &Problem,
    answer: &Conclusion,
    solution: &Solution,
    givens: &Givens,
) -> bool {
    let (conditions, reached) = (&solution.conditions, &solution.scope.givens);
    if !conditions.is_empty() && samples(&[&all_of(conditions)], givens).next().is_none() {
        return false;
    }
    let follows = |need: &Expr, line: &Expr| {
        !need.has_variables() || givens.assumptions.contains(need) || is_true(need, &givens.posing(line)).is_some()
    };
    let (nothing, is_stand_in) =
        (Expr::from(0), |fact: &Expr| reached.lets.iter().any(|(letter, _)| fact.contains(letter)));
    let line = answer.line().filter(|_| answer.domains != Domains::Neither && !problem.body.any(&Expr::is_calculus));
    reached.assumptions.iter().all(|fact| is_stand_in(fact) || follows(fact, &nothing))
        && line.is_none_or(|line| {
            let mut needs = requirements(&problem.written_out(), givens.complex).into_iter();
            needs.all(|need| follows(&need.statement, if need.reason == Reason::Division { &nothing } else { line }))
        })
}
