//! The three ways to solve a system with matrices.

use super::{BY_CRAMER, BY_INVERSE, RULE, System};
use crate::determinant::{expand, opened};
use crate::named::plain;
use crate::operations::{Manner, work_out};
use crate::rows::{Form, Grid, not_rational, reduce};
use longhand_algebra::arrays::{Rows, determinant};
use longhand_engine::Naming;
use longhand_objects::prelude::*;

/// `D_x`.
fn determinant_for(unknown: &Expr) -> Expr {
    variable(&format!("D_{}", unknown.to_string().rsplit('_').next().unwrap_or_default()))
}

impl System {
    pub(super) fn write_matrix(&self, board: &mut Board<'_>) -> Outcome {
        let says = say!(
            "Write a row for each equation, with its coefficients of {unknowns}, and then its right side. A missing term has the coefficient 0.",
            unknowns = self.unknowns
        );
        board.stage(says, &matrix(&self.rows, 1))
    }

    pub(super) fn find_solution(&self, board: &mut Board<'_>) -> Outcome<Expr> {
        let Some(method) = self.method else { return self.eliminate(board) };
        let coefficients = self.coefficients();
        let says = say!(
            "This method needs as many equations as unknowns. Here there are {equations} and {unknowns}.",
            equations = self.rows.len(),
            unknowns = self.unknowns.len()
        );
        only_if(self.rows.len() == self.unknowns.len(), says)?;
        let is_singular = is_zero(&determinant(&coefficients)?);
        if method == BY_INVERSE && !is_singular {
            return self.by_inverse(board);
        }
        board.rule = if method == BY_CRAMER { "use-cramers-rule" } else { RULE };
        let find = |board: &mut Board<'_>, says: Sentence, name: Expr, rows: &Rows| {
            let start = abs(plain(rows));
            let worded = |value: &Expr| {
                say!("{says}: {chain}.", says, chain = equalities(&[&name, &start, &opened(rows), value]))
            };
            board.aside(&start, |work| expand(work, Manner::default()), worded)
        };
        if method == BY_CRAMER {
            let first = &self.unknowns[0];
            let formula = equation(first, fraction(determinant_for(first), variable("D")));
            board.remark(say!(
                "Cramer's rule gives each unknown as a quotient of two determinants, as in {formula}.",
                formula
            ))?;
        }
        let bottom = find(board, say!("Find the determinant of the coefficients"), variable("D"), &coefficients)?;
        if is_singular {
            board.remark("It is 0, so this method cannot be used: there is either no solution or infinitely many. Row operations show which.")?;
            return self.eliminate(board);
        }
        board.glossary.name("D", &bottom, Naming::Fixed);
        let mut quotients = Vec::new();
        for (column, unknown) in self.unknowns.iter().enumerate() {
            let mut rows = coefficients.clone();
            rows.iter_mut().zip(&self.rows).for_each(|(row, own)| row[column] = own[self.unknowns.len()].clone());
            let name = determinant_for(unknown);
            let top = find(board, say!("Replace the {unknown} column with the constants", unknown), name, &rows)?;
            let names =
                ["D_x Dx", "D_y Dy", "D_z Dz"].into_iter().find(|own| own.starts_with(&format!("D_{unknown} ")));
            names.into_iter().for_each(|names| board.glossary.name(names, &top, Naming::Fixed));
            quotients.push(equation(unknown, fraction(top, &bottom)));
        }
        board.write(prose("Since `D` is not 0, divide each unknown's determinant by it."), &all_of(quotients))?;
        board.carry_on(|work| {
            work.gather("use-cramers-rule", "Work out each quotient.", |work| {
                work.each_match(&|node| !node.is_statement(), &Work::simplify)
            })
        })?;
        Ok(board.work.line())
    }

    fn by_inverse(&self, board: &mut Board<'_>) -> Outcome<Expr> {
        let square = plain(&self.coefficients());
        let column = |entries: Vec<Expr>| plain(&entries.chunks(1).map(<[_]>::to_vec).collect::<Rows>());
        let right = column(self.rows.iter().map(|row| row[self.unknowns.len()].clone()).collect());
        let unknowns = column(self.unknowns.clone());
        let as_matrices = equation(product([&square, &unknowns]), &right);
        let form = fill("A X = B", &[]);
        board.remark(say!("Write the system as the matrix equation {form}: {as_matrices}.", form, as_matrices))?;
        let says = prose("Multiplying both sides on the left by the inverse of `A` gives `X = A^(-1) B`.");
        board.write(says, &product([power(square, -1), right]))?;
        board.carry_on(|work| work_out(work, Manner::default()))?;
        let solution =
            all_of(self.unknowns.iter().zip(board.work.line().args()).map(|(letter, value)| equation(letter, value)));
        board.conclude(say!("Read off the unknowns: {solution}.", solution))?;
        Ok(solution)
    }

    fn eliminate(&self, board: &mut Board<'_>) -> Outcome<Expr> {
        board.rule = RULE;
        self.write_matrix(board)?;
        let says =
            say!("The columns hold the coefficients of {unknowns}, and then the constants.", unknowns = self.unknowns);
        board.remark(says.then(
            match Grid::of(&board.work.line()).is_some_and(|own| own.is_in(Form::Echelon, true)) {
                true => "The matrix is already in row echelon form, so substitute back from the last row.",
                false => "Use row operations to get leading ones with zeros below them, and then substitute back.",
            },
        ))?;
        board.carry_on(|work| reduce(work, Form::Echelon))?;
        let grid = Grid::of(&board.work.line()).ok_or_else(not_rational)?;
        let (leads, rows): (Vec<usize>, _) = (grid.leads().into_iter().flatten().collect(), grid.entries());
        if leads.last() == Some(&self.unknowns.len()) {
            let says = say!(
                "Row {number} says that {untrue}, which is false, so there is no solution.",
                number = leads.len(),
                untrue = equation(0, 1)
            );
            board.conclude(says)?;
            return Ok(Word::NoSolution.into());
        }
        only_if(!leads.is_empty(), "Every entry is 0, so all values of the unknowns are solutions.")?;
        let mut found: Vec<(Expr, Expr)> = Vec::new();
        for (row, lead) in leads.iter().enumerate().rev() {
            let (own, letter) = (self.equations(&rows[row..=row]), &self.unknowns[*lead]);
            let filled = own.substitute_all(&found);
            let says = match filled == own {
                true => say!("Read row {number} as an equation", number = row + 1),
                false => say!("Row {number} says {own}. Substitute back", number = row + 1, own),
            };
            let solved = board.solve(says, &filled, letter)?;
            found.insert(0, solved.as_equation().ok_or(STUCK)?.clone().into());
        }
        let solution = all_of(found.iter().map(|(letter, value)| equation(letter, value)));
        let free: Vec<&Expr> =
            self.unknowns.iter().enumerate().filter(|(at, _)| !leads.contains(at)).map(|(_, own)| own).collect();
        board.conclude(match free.is_empty() {
            true => say!("So {solution}.", solution),
            false => say!(
                "No row fixes {free}, which can be anything. So there are infinitely many solutions: {solution}.",
                free,
                solution
            ),
        })?;
        Ok(solution)
    }
}
