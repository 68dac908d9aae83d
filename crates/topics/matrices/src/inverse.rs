//! The inverse of a square matrix: by the formula, by cofactors, or by row operations.

use longhand_algebra::arrays::{Rows, determinant, identity, transposed};
use longhand_objects::prelude::*;

use crate::determinant::{expand, minor};
use crate::entrywise::settled;
use crate::named::plain;
use crate::operations::{Manner, scale};
use crate::rows::{Form, Grid, reduce};

const RULE: &str = "invert-matrix";

/// The line is this matrix to the power -1.
pub(crate) fn invert(work: &mut Work, rows: &Rows, manner: Manner) -> Outcome {
    let size = rows.len();
    let beside: Rows = rows.iter().zip(identity(size)).map(|(row, ones)| [row.clone(), ones].concat()).collect();
    let by_rows = manner.by_row_operations || size != 2 && !manner.by_cofactors;
    match Grid::of(&matrix(&beside, size)).filter(|_| by_rows && !determinant(rows).is_ok_and(|own| is_zero(&own))) {
        Some(grid) => by_row_operations(work, &grid),
        None => by_adjugate(work, rows),
    }
}

fn by_row_operations(work: &mut Work, grid: &Grid) -> Outcome {
    let start = grid.written();
    let says = |end: &Expr| {
        say!(
            "Write the identity beside the matrix, and use row operations until it is on the left: {start} becomes {end}.",
            start,
            end
        )
    };
    let end = work.aside(RULE, &start, |work| reduce(work, Form::Reduced), says)?;
    let right: Rows = end.as_matrix().ok_or(STUCK)?.iter().map(|row| row[grid.rows.len()..].to_vec()).collect();
    work.perform(Rewrite::new(RULE, "The right half is the inverse.", plain(&right)))
}

fn by_adjugate(work: &mut Work, rows: &Rows) -> Outcome {
    let start = abs(plain(rows));
    let says = |value: &Expr| say!("Find the determinant: {result}.", result = equation(&start, value));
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
