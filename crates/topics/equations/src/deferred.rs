//! What a linear equation or inequality can be solved without.

use longhand_engine::{Outcome, Rewrite, Scope, Work};
use longhand_syntax::{Expr, Function, Op};

use crate::equations::{self, trig};
use crate::systems;

longhand_algebra::defer! { Algebra:
    fn solve_system(work: &mut Work) -> Outcome = systems::solve;
    fn make_a_nonlinear_move(work: &mut Work) -> Outcome<bool> = equations::make_a_nonlinear_move;
    fn give_up_unless_decimals_will_do(work: &Work) -> Outcome = equations::give_up_unless_decimals_will_do;
    fn round_off(work: &mut Work) -> Outcome = equations::round_off;
    fn solve_family(line: &Expr, scope: &Scope) -> Option<Rewrite> = trig::solve_family;
    fn settle_families(work: &mut Work) -> Outcome = trig::settle_families, if work.scope.givens.counter.is_some();
    fn evaluate_quotient(line: &Expr, scope: &Scope) -> Option<Rewrite> = equations::evaluate_quotient, if line.any(&|node| node.is(Op::Function(Function::Log)));
}
