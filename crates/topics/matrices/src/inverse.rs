//! The inverse of a square matrix: by the formula, by cofactors, or by row operations.

use longhand_algebra::arrays::{Rows, determinant, identity, transposed};
use longhand_objects::prelude::*;

use crate::determinant::{expand, minor, opened};
use crate::entrywise::settled;
use crate::named::plain;
use crate::operations::{Manner, scale};
use crate::rows::{Form, Grid, elimination, reduce};

const RULE: &str = "invert-matrix";

/// The matrix with the identity beside it, if row operations are the way to its inverse.
fn beside_identity(rows: &Rows, manner: Manner) -> Option<Grid> {
    let size = rows.len();
    let by_rows = rows[0].len() == size && (manner.by_row_operations || size != 2 && !manner.by_cofactors);
    (by_rows && !determinant(rows).is_ok_and(|own| is_zero(&own))).then_some(())?;
    let beside: Rows = rows.iter().zip(identity(size)).map(|(row, ones)| [row.clone(), ones].concat()).collect();
    Grid::of(&matrix(&beside, size))
}

fn right_half(line: &Expr) -> Outcome<Expr> {
    let rows = line.as_matrix().ok_or(STUCK)?;
    Ok(plain(&rows.iter().map(|row| row[rows.len()..].to_vec()).collect::<Rows>()))
}

/// The line is this matrix to the power -1.
pub(crate) fn invert(work: &mut Work, rows: &Rows, manner: Manner) -> Outcome {
    let Some(grid) = beside_identity(rows, manner) else { return by_adjugate(work, rows) };
    let says = |end: &Expr| {
        say!("Write the identity beside the matrix, and use row operations until it is on the left: {end}.", end)
    };
    let end = work.aside(RULE, &grid.written(), |work| reduce(work, Form::Reduced), says)?;
    work.perform(Rewrite::new(RULE, "The right half is the inverse.", right_half(&end)?))
}

/// Where the whole line is an inverse that needs row operations, makes those the main steps. Otherwise does nothing.
pub(crate) fn invert_on_board(board: &mut Board<'_>, manner: Manner) -> Outcome {
    let line = board.work.line();
    let rows = line.as_op(Op::Power).filter(|[_, own]| *own == (-1).into()).and_then(|[base, _]| base.as_matrix());
    let Some(mut grid) = rows.and_then(|rows| beside_identity(&rows, manner)) else { return Ok(()) };
    board.rule = RULE;
    let says = "Write the identity beside the matrix. Row operations that turn the left half into the identity will turn the right half into the inverse.";
    board.write(says, &grid.written())?;
    for (operation, says) in elimination(grid.clone(), Form::Reduced) {
        board.carry_on(|work| operation.perform(work, &mut grid, says))?;
        board.allow(&grid.written());
    }
    board.write("The left half is now the identity, so the right half is the inverse.", &right_half(&grid.written())?)
}

fn by_adjugate(work: &mut Work, rows: &Rows) -> Outcome {
    let start = abs(plain(rows));
    let says = |value: &Expr| {
        say!("The inverse needs the determinant: {result}.", result = equalities(&[&start, &opened(rows), value]))
    };
    let value = work.aside("expand-determinant", &start, |work| expand(work, Manner::default()), says)?;
    if is_zero(&value) {
        return Err(Stop::Undefined(say!("The determinant is 0, so the matrix is singular: it has no inverse.")));
    }
    let (says, adjugate) = match &rows.concat()[..] {
        [_] => (say!("The inverse of a 1 by 1 matrix holds the reciprocal."), identity(1)),
        [a, b, c, d] => (
            say!(
                "Swap the entries of the main diagonal, change the signs of the other two, and divide by the determinant."
            ),
            vec![vec![d.clone(), settled(work, &negative(b))?], vec![settled(work, &negative(c))?, a.clone()]],
        ),
        _ => (
            say!("Transpose the matrix of cofactors, and divide by the determinant."),
            transposed(&cofactors(work, rows)?),
        ),
    };
    let condition = value.has_variables().then(|| relation(&value, Relation::NotEqual, 0));
    if value == 1.into() {
        return work.perform(Rewrite::new(RULE, says, plain(&adjugate)));
    }
    let reciprocal = rational_value(&value).map_or(fraction(1, &value), |own| rational(&own.recip()));
    work.perform(Rewrite::new(RULE, says, product([reciprocal, plain(&adjugate)])).provided(condition))?;
    scale(work)
}

/// Each minor with its sign, not yet worked out.
pub(crate) fn signed_minors(rows: &Rows) -> Rows {
    let entry = |row: usize, column: usize| signed((row + column) % 2 == 1, minor(rows, [row, column]));
    (0..rows.len()).map(|row| (0..rows.len()).map(|column| entry(row, column)).collect()).collect()
}

fn cofactors(work: &mut Work, rows: &Rows) -> Outcome<Rows> {
    let start = plain(&signed_minors(rows));
    let says = |end: &Expr| {
        say!(
            "Replace each entry by the determinant that is left without its row and column, with alternating signs. These cofactors are {end}.",
            end
        )
    };
    work.aside(RULE, &start, work_out_cofactors, says)?.as_matrix().ok_or(STUCK)
}

/// The line is a matrix of determinants.
pub(crate) fn work_out_cofactors(work: &mut Work) -> Outcome {
    let line = work.line();
    let value = |entry: &Expr| settled(work, &longhand_algebra::arrays::Array::of(entry)?.entries()[0]);
    let entries = line.args().iter().map(value).collect::<Outcome<Vec<Expr>>>()?;
    work.perform(Rewrite::new(RULE, "Work out each entry.", Expr::new(line.op().clone(), entries)))
}
