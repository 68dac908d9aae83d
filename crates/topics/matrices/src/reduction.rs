//! Row reduction: echelon forms, rank, and row operations that the question states.

use longhand_algebra::arrays::{Rows, rank};
use longhand_objects::prelude::*;

use crate::named::{Named, as_answer, as_line, plain, row_number};
use crate::operations::{Manner, work_out};
use crate::rows::{Form, Grid, Operation, not_rational, reduce};

const ECHELON: &str = "row echelon form";
const REDUCED: &str = "reduced row echelon form";

pub(crate) struct Reduction {
    named: Named,
    matrix: Expr,
    /// To be done one after another.
    operations: Vec<Expr>,
}

impl Subject for Reduction {
    const PROPERTIES: &'static [&'static str] = &[ECHELON, REDUCED, "rank", "nullity", "result"];

    fn about() -> About {
        About {
            id: "row-reduction",
            needs: "For row operations I need one matrix, such as [[1, 2, 3], [4, 5, 6]].",
            examples: &[
                ("Find the reduced row echelon form of [[1, 2, 3], [4, 5, 6]].", "[[1, 0, -1], [0, 1, 2]]"),
                ("Find the rank of [[1, 2, 1], [2, 4, 2], [0, 1, 5]].", "2"),
                ("Apply R_2 -> R_2 - 3R_1 to [[1, 2], [3, 4]]", "[[1, 2], [0, -2]]"),
            ],
            reference: &[
                "operate-on-rows",
                "Row operations",
                "Swap two rows, multiply a row by a number that is not $0$, or add a multiple of one row to another. In row echelon form each row starts with a $1$, further right than the one above. In the reduced form those ones are alone in their columns. The rank is how many there are.",
                "$R_2 - 3R_1$ turns $\\begin{bmatrix} 1 & 2 \\\\ 3 & 7 \\end{bmatrix}$ into $\\begin{bmatrix} 1 & 2 \\\\ 0 & 1 \\end{bmatrix}$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let is_of_rows =
            |own: &&Expr| own.has_variables() && letters_of(own).iter().all(|name| row_number(name).is_some());
        let stated = brief.each(|value| value.as_maths().filter(is_of_rows).cloned());
        let operations: Vec<Expr> = stated.iter().flat_map(|own| own.listed(Op::And)).cloned().collect();
        // A row on its own is left from an operation that was not understood.
        operations.iter().all(|own| own.as_variable().is_none()).then_some(())?;
        let named = Named::read(brief)?;
        let matrix = named.only(brief)?;
        brief.wanted.retain(|own| own != "augmented matrix");
        let is_by_rows = brief.flag("by row operations");
        if !operations.is_empty() {
            brief.wanted.is_empty().then(|| brief.want("result"))?;
        } else if is_by_rows && brief.wanted.is_empty() && brief.details.is_empty() {
            brief.want(REDUCED);
        }
        Some(Self { named, matrix, operations })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.matrix.clone())
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let nouns: Vec<Sentence> = wanted.iter().map(|noun| say!("the {noun}", noun)).collect();
        let stated = |own: &Expr| match own.as_equation() {
            Some([row, other_row]) if other_row.as_variable().is_some() => {
                say!("swap {row} and {other_row}", row, other_row)
            }
            _ => Sentence::of(own),
        };
        let operations = Sentence::joined(&self.operations.iter().map(stated).collect::<Vec<_>>(), "; ");
        Some(self.named.after(match self.operations.is_empty() {
            true => say!("Find {nouns} of {matrix}", nouns, matrix = self.matrix),
            false => say!("Apply the row operations to {matrix}: {operations}", matrix = self.matrix, operations),
        }))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        self.named.put_in(board, &self.matrix)?;
        board.carry_on(|work| work_out(work, Manner::default()))?;
        let mut grid = Grid::of(&board.work.line()).ok_or_else(not_rational)?;
        for stated in &self.operations {
            let operation = Operation::stated(stated, grid.rows.len())?;
            let entries = operation.entry_by_entry(&grid);
            let arithmetic =
                if entries.is_empty() { Sentence::default() } else { say!("Entry by entry, {entries}.", entries) };
            board.carry_on(|work| operation.perform(work, &mut grid, operation.in_words().then(arithmetic)))?;
        }
        for noun in board.wanted() {
            if noun != "result" {
                board.carry_on(|work| reduce(work, if noun == REDUCED { Form::Reduced } else { Form::Echelon }))?;
            }
            let line = board.work.line();
            let grid = Grid::of(&line).ok_or(STUCK)?;
            let (count, columns) = (integer(grid.leads().iter().flatten().count()), integer(grid.width()));
            match noun {
                "rank" => board.answer(
                    noun,
                    count.clone(),
                    say!("The rank is the number of rows that are not all zeros, which is {count}.", count),
                )?,
                "nullity" => {
                    let says = "The nullity is the number of columns, less the number of leading ones";
                    let nullity = board.value(says, "", &minus(columns, count))?;
                    board.give(noun, nullity);
                }
                _ => {
                    board.conclusion.caption = (board.wanted().len() == 1).then(|| Sentence::of(&line));
                    board.give(noun, as_answer(&line));
                    let says = match noun {
                        REDUCED => say!(
                            "Each leading 1 is alone in its column, so this is the reduced row echelon form: {line}.",
                            line
                        ),
                        ECHELON => say!(
                            "Each leading 1 is to the right of the one above, so this is a row echelon form: {line}.",
                            line
                        ),
                        _ => continue,
                    };
                    board.conclude(says)?;
                }
            }
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let rows = self.named.rows(&self.matrix)?;
        let own_rank = rank(&rows).ok()?;
        let line = as_line(claimed.value)?;
        match claimed.label {
            "rank" => same(&integer(own_rank), &line),
            "nullity" => same(&integer(rows[0].len() - own_rank), &line),
            "result" => same(&plain(&self.operations.iter().try_fold(rows, after)?), &line),
            label => {
                let (grid, new) = (Grid::of(&line)?, line.as_matrix()?);
                let form = if label == REDUCED { Form::Reduced } else { Form::Echelon };
                (new.len() == rows.len() && new[0].len() == rows[0].len()).then_some(())?;
                // Row operations lead from one to the other just if their rows span the same space.
                let spans_the_same = rank(&new).ok()? == own_rank && rank(&[rows, new].concat()).ok()? == own_rank;
                proved(grid.is_in(form, label == REDUCED) && spans_the_same)
            }
        }
    }

    fn goal(&self) -> Sentence {
        match self.operations.is_empty() {
            true => say!("Work from the left. In each column, get a leading 1, and use it to make zeros."),
            false => say!("Do the same to every entry of the row, and copy the other rows as they are."),
        }
    }
}

/// By putting each column's entries in for the names of the rows.
fn after(mut rows: Rows, stated: &Expr) -> Option<Rows> {
    match Operation::stated(stated, rows.len()).ok()? {
        Operation::Swap(first, second) => rows.swap(first, second),
        Operation::Replace(row, _) => {
            let formula = stated.as_equation().map_or(stated, |[_, new]| new);
            let entry = |column: usize| formula.replace(&|node| Some(rows.get(row_number(node)? - 1)?[column].clone()));
            rows[row] = (0..rows[0].len()).map(entry).collect();
        }
    }
    Some(rows)
}
