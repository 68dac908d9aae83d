//! The determinant of a square matrix.

use longhand_algebra::arrays::{Rows, transposed};
use longhand_objects::prelude::*;

use crate::entrywise::work_out_parts;
use crate::named::{plain, size_of};
use crate::operations::Manner;
use crate::rows::{Grid, Operation};

const RULE: &str = "expand-determinant";

/// A row or a column, counted from 0.
#[derive(Clone, Copy)]
pub(crate) enum Line {
    Row(usize),
    Column(usize),
}

impl Line {
    fn places(self, size: usize) -> impl Iterator<Item = [usize; 2]> {
        (0..size).map(move |at| match self {
            Self::Row(row) => [row, at],
            Self::Column(column) => [at, column],
        })
    }

    pub fn in_words(self) -> Sentence {
        match self {
            Self::Row(at) => say!("row {number}", number = at + 1),
            Self::Column(at) => say!("column {number}", number = at + 1),
        }
    }
}

pub(crate) fn minor(rows: &Rows, [row, column]: [usize; 2]) -> Expr {
    let others = rows.iter().enumerate().filter(|(at, _)| *at != row);
    let left: Rows = others.map(|(_, own)| [&own[..column], &own[column + 1..]].concat()).collect();
    if left.len() == 1 { left[0][0].clone() } else { abs(plain(&left)) }
}

/// The determinant as a sentence can show it on the way to its value: `ad - bc`, if it is 2 by 2.
pub(crate) fn opened(rows: &Rows) -> Expr {
    match &rows.concat()[..] {
        [a, b, c, d] => sum([product([a, d]), negative(product([b, c]))]),
        _ => abs(plain(rows)),
    }
}

fn finish(work: &mut Work) -> Outcome {
    if work.line().has_variables() { work.expand() } else { work_out_in_rounds(work, RULE) }
}

pub(crate) fn check_square(rows: &Rows, says: fn(Sentence) -> Sentence) -> Outcome {
    if rows.len() == rows[0].len() { Ok(()) } else { Err(Stop::Undefined(says(size_of(rows)))) }
}

/// The entry, the minor or the cofactor in one place.
pub(crate) fn one_place(
    board: &mut Board<'_>,
    noun: &str,
    rows: &Rows,
    place @ [row, column]: [usize; 2],
) -> Outcome<Value> {
    let (across, down) = (Line::Row(row).in_words(), Line::Column(column).in_words());
    let missing = || {
        Stop::Undefined(say!(
            "A {size} matrix has no entry in {across} and {down}.",
            size = size_of(rows),
            across,
            down
        ))
    };
    let entry = rows.get(row).and_then(|own| own.get(column)).ok_or_else(missing)?;
    if noun == "entry" {
        board.conclude(say!("The entry in {across} and {down} is {entry}.", across, down, entry))?;
        return Ok(entry.clone().into());
    }
    check_square(rows, |size| say!("Only a square matrix has cofactors. This one is {size}.", size))?;
    only_if(rows.len() > 1, "A minor needs two rows or more.")?;
    let is_negative = noun == "cofactor" && (row + column) % 2 == 1;
    let says = say!("Leave out {across} and {down}, and take the determinant.", across, down);
    let says =
        if is_negative { says.then("Their numbers have an odd sum, so the cofactor has a minus sign.") } else { says };
    board.rule = RULE;
    board.write(says, &signed(is_negative, minor(rows, place)))?;
    board.carry_on(|work| minors_in(work, Manner::default()))?;
    Ok(board.simplify()?.into())
}

/// The line is the determinant of a matrix that is written out.
pub(crate) fn expand(work: &mut Work, manner: Manner) -> Outcome {
    let rows = work.line().args()[0].as_matrix().ok_or(STUCK)?;
    check_square(&rows, |size| say!("Only a square matrix has a determinant. This one is {size}.", size))?;
    let size = rows.len();
    let is_triangular = |rows: &Rows| rows.iter().enumerate().all(|(at, row)| row[..at].iter().all(is_zero));
    let is_free = manner.along.is_none() && !manner.by_cofactors;
    let (says, line) = match &rows.concat()[..] {
        [only] => ("The determinant of a 1 by 1 matrix is its entry.", only.clone()),
        [_, _, _, _] => {
            ("Multiply down the main diagonal, and subtract the product of the other diagonal.", opened(&rows))
        }
        _ if is_free && (is_triangular(&rows) || is_triangular(&transposed(&rows))) => (
            "The matrix is triangular, so its determinant is the product of its main diagonal.",
            product((0..size).map(|at| &rows[at][at])),
        ),
        _ => {
            let is_long = size > 3 && manner.along.is_none() || manner.by_row_operations;
            let along = match Grid::of(&work.line().args()[0]).filter(|_| is_long) {
                Some(grid) => Some(make_zeros(work, grid)?),
                None => manner.along,
            };
            return by_minors(work, along, manner);
        }
    };
    work.perform(Rewrite::new(RULE, says, line))?;
    finish(work)
}

fn with_most_zeros(rows: &Rows, lines: impl Iterator<Item = Line>) -> Line {
    let others = |line: &Line| line.places(rows.len()).filter(|[row, column]| !is_zero(&rows[*row][*column])).count();
    lines.min_by_key(others).unwrap_or(Line::Row(0))
}

/// Clears a column of all but one entry, and says which.
fn make_zeros(work: &mut Work, mut grid: Grid) -> Outcome<Line> {
    let size = grid.rows.len();
    let line = with_most_zeros(&grid.entries(), (0..size).map(Line::Column));
    let Line::Column(column) = line else { return Err(STUCK) };
    let Some(pivot) = grid.best_pivot(0, column) else { return Ok(line) };
    for row in (0..size).filter(|row| *row != pivot) {
        if let Some(operation) = Operation::clearing(&grid, row, pivot, column) {
            grid = grid.after(&operation);
            let says = operation.in_words().then("This does not change the determinant.");
            work.perform(Rewrite::new(RULE, says, abs(grid.written())))?;
        }
    }
    Ok(line)
}

fn by_minors(work: &mut Work, along: Option<Line>, manner: Manner) -> Outcome {
    let rows = work.line().args()[0].as_matrix().ok_or(STUCK)?;
    let size = rows.len();
    let line =
        along.unwrap_or_else(|| with_most_zeros(&rows, (0..size).map(Line::Row).chain((0..size).map(Line::Column))));
    let (Line::Row(at) | Line::Column(at)) = line;
    only_if(at < size, say!("This matrix has no {line}.", line = line.in_words()))?;
    let used: Vec<[usize; 2]> = line.places(size).filter(|[row, column]| !is_zero(&rows[*row][*column])).collect();
    let term = |place @ [row, column]: [usize; 2]| {
        signed((row + column) % 2 == 1, product([rows[row][column].clone(), minor(&rows, place)]))
    };
    let says = say!(
        "Expand along {line}: multiply each entry by the determinant that is left without its row and column. The signs alternate, starting with {sign}.",
        line = line.in_words(),
        sign = if at % 2 == 0 { say!("plus") } else { say!("minus") }
    );
    let says = if used.len() < size { says.then("An entry of 0 adds nothing.") } else { says };
    work.perform(Rewrite::new(RULE, says, sum(used.iter().copied().map(term))))?;
    if size == 3 && !used.is_empty() && !work.line().has_variables() {
        let by_diagonals = |node: &Expr| Some(opened(&node.as_function::<1>(Function::Abs)?[0].as_matrix()?));
        let says = "In each 2 by 2 determinant, multiply down the main diagonal, and subtract the product of the other diagonal.";
        work.perform(Rewrite::new(RULE, says, work.line().replace(&by_diagonals)))?;
        return finish(work);
    }
    let inner = Manner { along: None, ..manner };
    let each = |work: &mut Work| minors_in(work, inner);
    if used.len() > 1 {
        work.gather(RULE, "Work out each smaller determinant.", each)?
    } else {
        each(work)?
    }
    finish(work)
}

/// Works out the determinants in the line, and nothing else.
fn minors_in(work: &mut Work, manner: Manner) -> Outcome {
    let is_determinant = work.line().as_function(Function::Abs).is_some_and(|[inner]| inner.is_matrix());
    if is_determinant { expand(work, manner) } else { work_out_parts(work, &|work| minors_in(work, manner)) }
}
