//! Gaussian elimination on the augmented matrix, and back-substitution by rows. The line is always the system that the
//! matrix stands for.

use std::ops::Range;

use longhand_algebra::budget;
use longhand_algebra::view::{Numerals, Term};
use longhand_syntax::{Expr, Op, Rational, all_of, plus, rational, variable};
use num_traits::{One, Signed, Zero};

use super::elimination::{Arrangement, line_up};
use super::row::Row;
use longhand_engine::{Figure, Outcome, Rewrite, STUCK, Sentence, Work, say};

/// What it costs to write one entry out, in units of the budget.
const COST_OF_AN_ENTRY: usize = 12;

struct Matrix {
    rows: Vec<Vec<Rational>>,
    unknowns: Vec<Expr>,
}

pub(super) fn reduce_rows(work: &mut Work) -> Outcome {
    line_up(work, Arrangement::InColumns)?;
    let unknowns = work.scope.unknowns.clone();
    let rows =
        Row::all(&work.line(), &unknowns).and_then(|rows| rows.iter().map(|row| row.coefficients(&unknowns)).collect());
    let mut matrix = Matrix { rows: rows.ok_or(STUCK)?, unknowns };
    let says = say!(
        "Write the augmented matrix, with a row for each equation and columns for {unknowns}.",
        unknowns = matrix.unknowns
    );
    work.perform(Rewrite::new("write-matrix", says, matrix.system()).showing(matrix.figure()))?;
    let mut pivot_columns = Vec::new();
    for column in 0..matrix.unknowns.len() {
        let top = pivot_columns.len();
        let candidates = (top..matrix.rows.len()).filter(|&row| !matrix.rows[row][column].is_zero());
        let Some(best) = candidates.min_by_key(|&row| !matrix.rows[row][column].abs().is_one()) else { continue };
        let (for_one, for_zeros) =
            (matrix.make_pivot(column, top, best)?, matrix.clear(column, top, top + 1..matrix.rows.len())?);
        let (row, unknown) = (top + 1, &matrix.unknowns[column]);
        let aim = match (for_one.is_empty(), for_zeros.is_empty()) {
            (true, _) => say!("Get zeros below the 1 in the {unknown} column.", unknown),
            (_, true) => say!("Get a 1 in row {row} of the {unknown} column.", row, unknown),
            _ => say!("Get a 1 in row {row} of the {unknown} column, and zeros below it.", row, unknown),
        };
        work.perform(matrix.stage(aim, for_one.into_iter().chain(for_zeros)))?;
        pivot_columns.push(column);
    }
    // A row that says 0 = 1 settles it, so there is nothing to substitute back.
    if matrix.rows[pivot_columns.len()..].iter().flatten().any(|entry| !entry.is_zero()) {
        return Ok(());
    }
    for (top, column) in pivot_columns.into_iter().enumerate().rev() {
        let aim = say!(
            "Row {row} says {equation}. Substitute back, by clearing {unknown} from the rows above.",
            row = top + 1,
            equation = matrix.system().listed(Op::And)[top],
            unknown = matrix.unknowns[column]
        );
        let operations = matrix.clear(column, top, 0..top)?;
        work.perform(matrix.stage(aim, operations))?;
    }
    Ok(())
}

/// A row operation in words, and its step.
type Operation = (Sentence, Rewrite);

fn name(row: usize) -> Expr {
    variable(&format!("R_{}", row + 1))
}

impl Matrix {
    /// The step for several operations, whose sentence names them if they are few.
    fn stage(&self, aim: Sentence, operations: impl IntoIterator<Item = Operation>) -> Rewrite {
        const MOST_NAMED: usize = 4;
        let (mut names, steps): (Vec<Sentence>, Vec<Rewrite>) = operations.into_iter().unzip();
        if names.len() > MOST_NAMED {
            names.clear();
        }
        let stage = Rewrite::group("clear-column", names.into_iter().fold(aim, Sentence::then));
        steps.into_iter().fold(stage, Rewrite::with).showing(self.figure())
    }

    fn make_pivot(&mut self, column: usize, top: usize, best: usize) -> Outcome<Vec<Operation>> {
        let mut operations = Vec::new();
        if best != top {
            self.rows.swap(top, best);
            operations.push(
                self.step("swap-rows", say!("Swap {row} and {other_row}.", row = name(top), other_row = name(best)))?,
            );
        }
        let pivot = self.rows[top][column].clone();
        if !pivot.is_one() {
            self.rows[top].iter_mut().for_each(|entry| *entry /= &pivot);
            operations.push(self.step("scale-row", say!("Divide {name} by {pivot}.", name = name(top), pivot))?);
        }
        Ok(operations)
    }

    fn clear(&mut self, column: usize, top: usize, rows: Range<usize>) -> Outcome<Vec<Operation>> {
        let mut operations = Vec::new();
        for row in rows {
            let factor = -&self.rows[row][column];
            if !factor.is_zero() {
                self.rows[row] =
                    self.rows[row].iter().zip(&self.rows[top]).map(|(own, other)| own + &factor * other).collect();
                let combined =
                    plus(name(row), Term::of(&name(top)).with_coefficient(factor).write(Numerals::Fractions));
                operations
                    .push(self.step("add-rows", say!("Replace {name} with {combined}.", name = name(row), combined))?);
            }
        }
        Ok(operations)
    }

    fn step(&self, rule: &'static str, says: Sentence) -> Outcome<Operation> {
        // All of a column's steps are written before the first is performed, and so before it is charged for.
        budget::spend(COST_OF_AN_ENTRY * self.rows.len() * self.unknowns.len())?;
        Ok((says.clone(), Rewrite::new(rule, says, self.system()).showing(self.figure())))
    }

    fn system(&self) -> Expr {
        let write = |row: &Vec<Rational>| {
            Row::from_coefficients(row, &self.unknowns).write(&self.unknowns, Numerals::Fractions)
        };
        all_of(self.rows.iter().map(write))
    }

    fn figure(&self) -> Figure {
        let entries: Vec<Vec<Expr>> = self.rows.iter().map(|row| row.iter().map(rational).collect()).collect();
        let texts: Vec<Vec<String>> = entries.iter().map(|row| row.iter().map(Expr::to_string).collect()).collect();
        let width = |column: usize| texts.iter().map(|row| row[column].len()).max().unwrap_or(0);
        let widths: Vec<usize> = (0..=self.unknowns.len()).map(width).collect();
        let text_of = |row: &Vec<String>| {
            let mut cells: Vec<String> =
                row.iter().zip(&widths).map(|(text, width)| format!("{text:>width$}")).collect();
            cells.insert(self.unknowns.len(), "|".into());
            format!("[ {} ]", cells.join("  "))
        };
        let latex_of = |row: &Vec<Expr>| row.iter().map(Expr::to_latex).collect::<Vec<_>>().join(" & ");
        Figure {
            svg: String::new(),
            text: texts.iter().map(text_of).collect::<Vec<_>>().join("\n"),
            latex: format!(
                "\\def\\arraystretch{{1.4}}\\left[\\begin{{array}}{{{}|r}} {} \\end{{array}}\\right]",
                "r".repeat(self.unknowns.len()),
                entries.iter().map(latex_of).collect::<Vec<_>>().join(" \\\\ "),
            ),
        }
    }
}
