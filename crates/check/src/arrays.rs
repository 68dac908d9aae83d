//! Lines that hold matrices or vectors.

use longhand_algebra::arrays::{Array, determinant};
use longhand_algebra::normal::rational_value;
use longhand_engine::{Givens, Verdict};
use longhand_syntax::{Expr, Rational, product};

use crate::{all_confirmed, proved, same_value};

/// They have the same size, and the same value in each place.
pub(crate) fn same_entries(before: &Expr, after: &Expr, givens: &Givens) -> Verdict {
    let (old, new) = (Array::of(before).ok()?, Array::of(after).ok()?);
    old.has_shape_of(&new).then_some(())?;
    all_confirmed(old.entries().iter().zip(new.entries()).map(|(old, new)| same_value(old, &new, givens)))
}

/// The line is that very matrix. To hold each of its entries somewhere is not enough.
pub(crate) fn has_rows(line: &Expr, rows: &[Vec<Expr>]) -> Verdict {
    proved(line.as_matrix()? == rows)
}

/// The new matrix is the multiplier times the old one, and the multiplier has an inverse, which would undo the step.
pub(crate) fn is_row_operation(before: &Expr, after: &Expr, multiplier: &Expr, givens: &Givens) -> Verdict {
    rational_value(&determinant(&multiplier.as_matrix()?).ok()?).filter(|own| *own != Rational::default())?;
    same_entries(&product([multiplier, before]), after, givens)
}
