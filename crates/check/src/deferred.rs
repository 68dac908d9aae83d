//! The checks that arithmetic and linear equations can do without.

use longhand_algebra::defer;
use longhand_engine::{Givens, Verdict};
use longhand_syntax::{Expr, Op};

use crate::sampling::{Sample, Space};
use crate::{pieces, statement, system};

defer! { Algebra:
    fn compare(before: &Expr, after: &Expr, givens: &Givens, in_domain: bool, agree: fn(bool, bool) -> bool) -> Verdict = statement::compare;
    fn approximates(answer: &Expr, givens: &Givens) -> Verdict = statement::approximates;
    fn is_solved_by(system: &Expr, answer: &Expr, givens: &Givens) -> Verdict = system::is_solved_by;
    fn drops_a_solution(before: &Expr, after: &Expr, givens: &Givens) -> Option<bool> = system::drops_a_solution, if before != after && givens.problem.variables().len() > 1;
    fn moves_a_root(pairs: &[(Expr, Expr)], givens: &Givens) -> Option<bool> = statement::moves_a_root, if pairs[0].0.is_statement() && !givens.known().is_empty();
    fn in_each_piece(space: &Space) -> Option<Vec<Sample>> = pieces::in_each_piece, if !space.names.is_empty();
    fn moved_inside(space: &Space) -> Option<Vec<Sample>> = pieces::moved_inside, if !space.known.is_empty();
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

pub(crate) mod arrays {
    use super::*;
    use crate::arrays;

    defer! { Matrices:
        fn same_entries(before: &Expr, after: &Expr, givens: &Givens) -> Verdict = arrays::same_entries;
        fn has_rows(line: &Expr, rows: &[Vec<Expr>]) -> Verdict = arrays::has_rows;
        fn is_row_operation(before: &Expr, after: &Expr, multiplier: &Expr, givens: &Givens) -> Verdict = arrays::is_row_operation;
    }
}
