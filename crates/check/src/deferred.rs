//! The checks that arithmetic and linear equations can do without.

use longhand_algebra::defer;
use longhand_engine::{Givens, Verdict};
use longhand_syntax::{Expr, Op};

use crate::{statement, system};

defer! { Algebra:
    fn compare(before: &Expr, after: &Expr, givens: &Givens, in_domain: bool, agree: fn(bool, bool) -> bool) -> Verdict = statement::compare;
    fn approximates(answer: &Expr, givens: &Givens) -> Verdict = statement::approximates;
    fn is_solved_by(system: &Expr, answer: &Expr, givens: &Givens) -> Verdict = system::is_solved_by;
    fn are_equivalent(before: &Expr, after: &Expr, givens: &Givens) -> Verdict = system::are_equivalent, if has_parts(before) || has_parts(after);
}

fn has_parts(line: &Expr) -> bool {
    line.any(&|node| node.is(Op::And) || node.is(Op::Or))
}

pub(crate) mod calculus {
    use super::*;
    use crate::calculus;

    defer! { Calculus:
        fn judge(before: &Expr, after: &Expr, givens: &Givens) -> Option<Verdict> = calculus::judge, if calculus::is_involved(before, after, givens);
        fn is_tangent(curve: &Expr, line: &Expr, point: &[(Expr, Expr); 2], givens: &Givens) -> Verdict = calculus::is_tangent;
        fn without_calculus(statement: &Expr) -> Option<Expr> = calculus::without_calculus;
    }
}
