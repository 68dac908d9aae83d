//! Row operations on a matrix of rational numbers.

use longhand_algebra::arrays::{Rows, identity};
use longhand_algebra::view::Ring;
use longhand_engine::Claim;
use longhand_objects::prelude::*;
use num_traits::{One, Signed, Zero};

use crate::named::{plain, row_number};

#[derive(Clone)]
pub(crate) struct Grid {
    pub rows: Vec<Vec<Rational>>,
    /// How many columns stand after the bar.
    pub bar: usize,
}

#[derive(Clone)]
pub(crate) enum Operation {
    Swap(usize, usize),
    /// This row becomes the sum of a multiple of each row. Its own multiple is not 0.
    Replace(usize, Vec<Rational>),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    /// Each row starts with a 1, further right than that of the row above.
    Echelon,
    /// Those ones also have zeros above them.
    Reduced,
}

pub(crate) fn row_name(row: usize) -> Expr {
    let letter = longhand_syntax::languages::setting("row");
    variable(&format!("{}_{}", letter.unwrap_or("R"), row + 1))
}

pub(crate) fn not_rational() -> Stop {
    declined("I can do row operations only where every entry is a whole number, a fraction or a decimal.")
}

impl Grid {
    pub fn of(line: &Expr) -> Option<Self> {
        let Op::Operator(Operator::Matrix { bar, .. }) = line.op() else { return None };
        let rows =
            line.as_matrix()?.iter().map(|row| row.iter().map(rational_value).collect()).collect::<Option<_>>()?;
        Some(Self { rows, bar: *bar })
    }

    pub fn entries(&self) -> Rows {
        self.rows.iter().map(|row| row.iter().map(rational).collect()).collect()
    }

    pub fn written(&self) -> Expr {
        matrix(&self.entries(), self.bar)
    }

    pub fn width(&self) -> usize {
        self.rows[0].len()
    }

    /// For each row, the column of its first entry that is not 0.
    pub fn leads(&self) -> Vec<Option<usize>> {
        self.rows.iter().map(|row| row.iter().position(|entry| !entry.is_zero())).collect()
    }

    /// Of the rows from `top` down, the one whose entry brings in the fewest fractions.
    pub fn best_pivot(&self, top: usize, column: usize) -> Option<usize> {
        let candidates = (top..self.rows.len()).filter(|row| !self.rows[*row][column].is_zero());
        candidates.min_by_key(|row| {
            let (all, pivot) = (&self.rows[*row], &self.rows[*row][column]);
            (!pivot.is_one(), !pivot.abs().is_one(), !all.iter().all(|entry| (entry / pivot).is_integer()))
        })
    }

    pub fn after(&self, operation: &Operation) -> Self {
        let mut new = self.clone();
        match operation {
            Operation::Swap(first, second) => new.rows.swap(*first, *second),
            Operation::Replace(row, multiples) => {
                let entry = |column: usize| {
                    let each = self.rows.iter().zip(multiples);
                    each.fold(Rational::zero(), |total, (own, multiple)| total + multiple * &own[column])
                };
                new.rows[*row] = (0..self.width()).map(entry).collect();
            }
        }
        new
    }

    /// `must_lead_with_one` is false for the echelon form of books that allow any leading entry.
    pub fn is_in(&self, form: Form, must_lead_with_one: bool) -> bool {
        let leads = self.leads();
        let steps_right = leads.windows(2).all(|pair| pair[1].is_none() || pair[0].is_some() && pair[0] < pair[1]);
        let mut pivots = leads.iter().enumerate().filter_map(|(row, lead)| Some((row, (*lead)?)));
        steps_right
            && pivots.all(|(row, column)| {
                (self.rows[row][column].is_one() || !must_lead_with_one)
                    && (form == Form::Echelon || self.rows[..row].iter().all(|above| above[column].is_zero()))
            })
    }
}

impl Operation {
    fn scaling(grid: &Grid, row: usize, by: Rational) -> Self {
        let mut multiples = vec![Rational::zero(); grid.rows.len()];
        multiples[row] = by;
        Self::Replace(row, multiples)
    }

    /// What makes this entry 0, unless it is already.
    pub fn clearing(grid: &Grid, row: usize, pivot: usize, column: usize) -> Option<Self> {
        let mut multiples = vec![Rational::zero(); grid.rows.len()];
        (multiples[row], multiples[pivot]) = (Rational::one(), -&grid.rows[row][column] / &grid.rows[pivot][column]);
        (!multiples[pivot].is_zero()).then_some(Self::Replace(row, multiples))
    }

    /// `R_2 = R_2 - 3R_1`, or `R_2 - 3R_1` alone. The reader writes a swap as `R_1 = R_2`.
    pub fn stated(maths: &Expr, count: usize) -> Outcome<Self> {
        let place = |name: &Expr| match row_number(name) {
            Some(number) if (1..=count).contains(&number) => Ok(number - 1),
            _ => Err(declined(say!("This matrix has no row {name}.", name))),
        };
        let (target, new) = maths.as_equation().map_or((None, maths), |[target, new]| (Some(target), new));
        if let Some(target) = target.filter(|target| new.as_variable().is_some() && *target != new) {
            return Ok(Self::Swap(place(target)?, place(new)?));
        }
        let names = letters_of(new);
        let unclear = || {
            declined(
                "A row operation swaps two rows, or replaces a row by a sum of multiples of rows, itself among them.",
            )
        };
        let poly = Ring::of(&names).poly(new).filter(|own| own.total_degree() == 1 && own.constant_term().is_zero());
        let poly = poly.filter(|own| own.variables().iter().all(|at| *at < names.len())).ok_or_else(unclear)?;
        let mut multiples = vec![Rational::zero(); count];
        for (at, name) in names.iter().enumerate() {
            multiples[place(name)?] += poly.coefficient(at, 1).constant_term();
        }
        let kept: Vec<usize> = (0..count).filter(|row| multiples[*row].is_one()).collect();
        let row = match (target, &names[..], &kept[..]) {
            (Some(target), ..) | (_, [target], _) => place(target)?,
            (_, _, [only]) => *only,
            _ => return Err(declined("Say which row is replaced, as in R_2 -> R_2 + R_1.")),
        };
        if multiples[row].is_zero() { Err(unclear()) } else { Ok(Self::Replace(row, multiples)) }
    }

    pub fn in_words(&self) -> Sentence {
        match self {
            Self::Swap(first, second) => {
                say!("Swap {row} and {other_row}.", row = row_name(*first), other_row = row_name(*second))
            }
            Self::Replace(row, multiples) => {
                let (name, own) = (row_name(*row), &multiples[*row]);
                let order = [*row].into_iter().chain((0..multiples.len()).filter(|other| other != row));
                let terms: Vec<(Expr, Expr)> = order.map(|at| (rational(&multiples[at]), row_name(at))).collect();
                match multiples.iter().filter(|own| !own.is_zero()).count() {
                    1 if !own.is_integer() && own.recip().is_integer() => {
                        say!("Divide {name} by {pivot}.", name, pivot = own.recip())
                    }
                    1 => say!("Multiply {name} by {number}.", name, number = own),
                    _ => say!("Replace {name} with {combined}.", name, combined = combination(&terms)),
                }
            }
        }
    }

    /// The arithmetic for each entry of the row that it replaces.
    pub fn entry_by_entry(&self, grid: &Grid) -> Vec<Expr> {
        let Self::Replace(row, multiples) = self else { return Vec::new() };
        let order = || [*row].into_iter().chain((0..multiples.len()).filter(|other| other != row));
        let term = |at: usize, column: usize| {
            let (size, entry) = (multiples[at].abs(), rational(&grid.rows[at][column]));
            match () {
                () if at == *row && !multiples[at].is_one() => product([rational(&multiples[at]), entry]),
                () if !size.is_one() => signed(multiples[at].is_negative(), product([rational(&size), entry])),
                () => signed(multiples[at].is_negative(), entry),
            }
        };
        let new = grid.after(self);
        let entry = |column: usize| {
            let terms = order().filter(|at| !multiples[*at].is_zero()).map(|at| term(at, column));
            equation(sum(terms), rational(&new.rows[*row][column]))
        };
        (0..grid.width()).map(entry).collect()
    }

    /// Does it to the line, which is this grid.
    pub fn perform(&self, work: &mut Work, grid: &mut Grid, says: Sentence) -> Outcome {
        let mut multiplier = identity(grid.rows.len());
        match self {
            Self::Swap(first, second) => multiplier.swap(*first, *second),
            Self::Replace(row, multiples) => multiplier[*row] = multiples.iter().map(rational).collect(),
        }
        *grid = grid.after(self);
        let step = Rewrite::new("operate-on-rows", says, grid.written());
        work.perform(step.claiming(Claim::RowOperation(plain(&multiplier))))
    }
}

/// The operations of Gaussian elimination, each with a sentence that gives its aim: column by column, and for the
/// reduced form back up again.
pub(crate) fn elimination(mut grid: Grid, form: Form) -> Vec<(Operation, Sentence)> {
    let (mut all, mut pivots, count) = (Vec::new(), Vec::new(), grid.rows.len());
    let mut take = |grid: &mut Grid, operation: Option<Operation>, aim: Sentence| {
        if let Some(operation) = operation {
            *grid = grid.after(&operation);
            let says = aim.then(operation.in_words());
            all.push((operation, says));
        }
    };
    let zero_at =
        |row: usize, column: usize| say!("Get a 0 in row {row}, column {column}.", row = row + 1, column = column + 1);
    for column in 0..grid.width() {
        let top = pivots.len();
        let Some(best) = grid.best_pivot(top, column) else { continue };
        let aim = match grid.rows[top][column].is_zero() {
            true => {
                say!("Row {row} needs an entry other than 0 in column {column}.", row = top + 1, column = column + 1)
            }
            false => say!(
                "Row {other} has an easier entry to make into the leading 1 of row {row}.",
                other = best + 1,
                row = top + 1
            ),
        };
        take(&mut grid, (best != top).then_some(Operation::Swap(top, best)), aim);
        let lead = &grid.rows[top][column];
        let scaling = (!lead.is_one()).then(|| Operation::scaling(&grid, top, lead.recip()));
        take(&mut grid, scaling, say!("Get a leading 1 in row {row}.", row = top + 1));
        for row in top + 1..count {
            let clearing = Operation::clearing(&grid, row, top, column);
            take(&mut grid, clearing, zero_at(row, column));
        }
        pivots.push(column);
    }
    for (pivot, column) in pivots.into_iter().enumerate().rev().filter(|_| form == Form::Reduced) {
        for row in 0..pivot {
            let clearing = Operation::clearing(&grid, row, pivot, column);
            take(&mut grid, clearing, zero_at(row, column));
        }
    }
    all
}

/// Gaussian elimination on the line.
pub(crate) fn reduce(work: &mut Work, form: Form) -> Outcome {
    let mut grid = Grid::of(&work.line()).ok_or_else(not_rational)?;
    elimination(grid.clone(), form)
        .into_iter()
        .try_for_each(|(operation, says)| operation.perform(work, &mut grid, says))
}
