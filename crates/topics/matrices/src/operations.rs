//! Works out a line that holds matrices, one operation at a time and from the inside out.

use longhand_algebra::arrays::{Rows, has_arrays, identity, marks_transpose, transposed};
use longhand_objects::prelude::*;

use crate::determinant::{Line, expand};
use crate::entrywise::*;
use crate::inverse::invert;
use crate::named::{plain, size_of};

const HIGHEST_POWER: i64 = 64;

/// How the question asks for it to be done.
#[derive(Clone, Copy, Default)]
pub(crate) struct Manner {
    pub along: Option<Line>,
    pub by_cofactors: bool,
    pub by_row_operations: bool,
}

pub(crate) fn work_out(work: &mut Work, manner: Manner) -> Outcome {
    if is_literal(&work.line()) {
        return work_out_entries(work, "add-matrices");
    }
    if has_arrays(&work.line()) {
        scale_terms(
            work,
            "scale-matrix",
            ["Multiply each entry by the number in front of its matrix.", "Work out each entry."],
        )?;
    }
    if has_arrays(&work.line()) && !is_literal(&work.line()) {
        work_out_parts(work, &|work| work_out(work, manner))?;
    }
    let line = work.line();
    match line.parts() {
        _ if !has_arrays(&line) => work.simplify(),
        _ if is_literal(&line) => Ok(()),
        (Op::Sum, _) => add(work),
        (Op::Function(Function::Abs), _) => expand(work, manner),
        (Op::Power, [base, exponent]) if !has_arrays(exponent) => {
            raise(work, &base.as_matrix().ok_or(STUCK)?, exponent, manner)
        }
        (Op::Product, factors) if factors.iter().filter(|own| has_arrays(own)).count() > 1 => {
            multiply_first_pair(work).and_then(|()| work_out(work, manner))
        }
        _ => scale(work),
    }
}

fn add(work: &mut Work) -> Outcome {
    let line = work.line();
    let entries = entries_of_sum(&line).map_err(|pair| {
        Stop::Undefined(match pair.each_ref().map(Expr::as_matrix) {
            [Some(first), Some(second)] => say!(
                "To add or subtract matrices, they must be the same size. One of these is {first}, and another is {second}.",
                first = size_of(&first),
                second = size_of(&second)
            ),
            _ => say!("A number and a matrix cannot be added. For a multiple of the identity, write it as in 3I."),
        })
    })?;
    let says = match line.terms().iter().skip(1).filter(|term| term.as_negative().is_some()).count() {
        0 => say!("The matrices are the same size, so add their corresponding entries."),
        count if count + 1 == line.terms().len() => {
            say!("The matrices are the same size, so subtract their corresponding entries.")
        }
        _ => say!("The matrices are the same size, so add and subtract their corresponding entries."),
    };
    write_entries(work, "add-matrices", says, entries)
}

pub(crate) fn scale(work: &mut Work) -> Outcome {
    let reason = || {
        Stop::Undefined(say!("This operation has no meaning for a matrix. To divide by one, multiply by its inverse."))
    };
    let (number, entries) = entries_of_multiple(&work.line()).ok_or_else(reason)?;
    write_entries(work, "scale-matrix", say!("Multiply each entry by {number}.", number), entries)
}

/// Numbers may stand anywhere in the product, but the matrices keep their order.
fn multiply_first_pair(work: &mut Work) -> Outcome {
    let mut factors = work.line().factors().to_vec();
    let places: Vec<usize> = (0..factors.len()).filter(|at| has_arrays(&factors[*at])).collect();
    let [first, second] = [places[0], places[1]].map(|at| factors[at].as_matrix());
    let (first, second) = first.zip(second).ok_or(STUCK)?;
    if first[0].len() != second.len() {
        return Err(Stop::Undefined(say!(
            "A {first} matrix cannot be multiplied by a {second} matrix. The first needs as many columns as the second has rows.",
            first = size_of(&first),
            second = size_of(&second)
        )));
    }
    let columns = transposed(&second);
    let each = |row: &Vec<Expr>| columns.iter().map(|column| sum_of_products(row, column)).collect();
    let rows: Rows = first.iter().map(each).collect();
    let says = say!(
        "A {first} matrix times a {second} matrix gives a {result} matrix. For each entry, multiply its row of the first by its column of the second, and add the products.",
        first = size_of(&first),
        second = size_of(&second),
        result = size_of(&rows)
    );
    factors[places[0]] = plain(&rows);
    factors.remove(places[1]);
    let path = if factors.len() > 1 { vec![places[0]] } else { Vec::new() };
    work.perform(Rewrite::new("multiply-matrices", says, product(factors)))?;
    work.inside(&path, |work| work_out_entries(work, "multiply-matrices"))
}

fn raise(work: &mut Work, rows: &Rows, exponent: &Expr, manner: Manner) -> Outcome {
    if marks_transpose(exponent) {
        let says = "To transpose, write each row as a column.";
        return work.perform(Rewrite::new("transpose-matrix", says, plain(&transposed(rows))));
    }
    let Some((count, 1)) = rational_value(exponent).and_then(|own| own.as_small()) else {
        return Err(declined("I can raise a matrix only to a power that is a whole number."));
    };
    if rows.len() != rows[0].len() {
        let size = size_of(rows);
        return Err(Stop::Undefined(match count {
            ..0 => say!("Only a square matrix has an inverse. This one is {size}.", size),
            _ => say!("Only a square matrix can be multiplied by itself. This one is {size}.", size),
        }));
    }
    let most = integer(HIGHEST_POWER);
    only_if(
        count.unsigned_abs() <= HIGHEST_POWER.unsigned_abs(),
        say!("I can raise a matrix to a power of up to {most}.", most),
    )?;
    let base = plain(rows);
    let (says, line) = match count {
        -1 => return invert(work, rows, manner),
        ..0 => ("A negative power is a power of the inverse.", power(power(base, -1), integer(-count))),
        0 => ("A square matrix to the power 0 is the identity.", plain(&identity(rows.len()))),
        1 => ("A first power is the matrix itself.", base),
        2 => ("To square a matrix, multiply it by itself.", product([&base, &base])),
        _ if count % 2 == 0 => ("Square the matrix, and halve the power.", power(power(base, 2), integer(count / 2))),
        _ => ("Split off one factor.", product([power(&base, integer(count - 1)), base])),
    };
    work.perform(Rewrite::new("multiply-matrices", says, line))?;
    work_out(work, manner)
}
