//! What a linear equation or inequality can be solved without.

use longhand_algebra::domain::requirements;
use longhand_engine::{Conclusion, Givens, Glossary, Outcome, Problem, Rewrite, Scope, Work};
use longhand_syntax::{Expr, Function, Op};

use crate::equations::{self, trig};
use crate::{needs, systems};

longhand_algebra::defer! { Algebra:
    fn solve_system(work: &mut Work) -> Outcome<Conclusion> = systems::conclude;
    fn make_a_nonlinear_move(work: &mut Work) -> Outcome<bool> = equations::make_a_nonlinear_move;
    fn give_up_unless_decimals_will_do(work: &Work) -> Outcome = equations::give_up_unless_decimals_will_do;
    fn state_conditions(work: &mut Work, unknowns: &[Expr]) -> Outcome = needs::state_conditions, if may_have_needs(&work.line(), &work.scope.givens);
    fn has_unmet_needs(answer: &Expr, unknowns: &[Expr], givens: &Givens) -> Option<bool> = |answer, unknowns, givens| Some(!longhand_check::unmet_needs(answer, unknowns, givens).is_empty()), if may_have_needs(answer, givens);
    fn glossary(problem: &Problem, line: &Expr) -> Option<Glossary> = |problem, line| Some(crate::glossary::of_statement(problem, line));
    fn round_off(work: &mut Work) -> Outcome = equations::round_off;
    fn solve_family(line: &Expr, scope: &Scope) -> Option<Rewrite> = trig::solve_family;
    fn settle_families(work: &mut Work) -> Outcome = trig::settle_families, if work.scope.givens.counter.is_some();
    fn evaluate_quotient(line: &Expr, scope: &Scope) -> Option<Rewrite> = equations::evaluate_quotient, if line.any(&|node| node.is(Op::Function(Function::Log)));
}

fn may_have_needs(answer: &Expr, givens: &Givens) -> bool {
    givens.problem.variables().len() > 1
        && !(givens.known().is_empty() && requirements(answer, givens.complex).is_empty())
}
