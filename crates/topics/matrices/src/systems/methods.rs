//! The three ways to solve a system with matrices.

use super::{BY_CRAMER, BY_INVERSE, RULE, System};
use crate::decline_unless;
use crate::determinant::expand;
use crate::named::plain;
use crate::operations::{Manner, work_out};
use crate::rows::{Form, Grid, not_rational, reduce};
use longhand_algebra::arrays::{Rows, determinant};
use longhand_engine::Naming;
use longhand_objects::prelude::*;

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
        decline_unless(self.rows.len() == self.unknowns.len(), says)?;
        let is_singular = is_zero(&determinant(&coefficients)?);
        if method == BY_INVERSE && !is_singular {
            return self.by_inverse(board);
        }
        board.rule = if method == BY_CRAMER { "use-cramers-rule" } else { RULE };
        let find = |board: &mut Board<'_>, says: Sentence, name: Expr, rows: &Rows| {
            let start = abs(plain(rows));
            let worded = |value: &Expr| say!("{says}: {chain}.", says, chain = equalities(&[&name, &start, value]));
            board.aside(&start, |work| expand(work, Manner::default()), worded)
        };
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
            let name = variable(&format!("D_{}", unknown.to_string().rsplit('_').next().unwrap_or_default()));
            let top = find(board, say!("Put the right sides in place of the {unknown} column", unknown), name, &rows)?;
            let names =
                ["D_x Dx", "D_y Dy", "D_z Dz"].into_iter().find(|own| own.starts_with(&format!("D_{unknown} ")));
            names.into_iter().for_each(|names| board.glossary.name(names, &top, Naming::Fixed));
            quotients.push(equation(unknown, fraction(top, &bottom)));
        }
        board.write(prose("Divide each unknown's determinant by `D`."), &all_of(quotients))?;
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
        board.remark(say!("Write the system with matrices: {as_matrices}.", as_matrices))?;
        let says = say!(
            "Multiply both sides on the left by the inverse of the coefficient matrix, which leaves {unknowns} alone.",
            unknowns
        );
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
        decline_unless(!leads.is_empty(), "Every entry is 0, so all values of the unknowns are solutions.")?;
        let mut found: Vec<(Expr, Expr)> = Vec::new();
        for (row, lead) in leads.iter().enumerate().rev() {
            let (own, letter) = (self.equations(&rows[row..=row]), &self.unknowns[*lead]);
            let filled = own.substitute_all(&found);
            let says = match filled == own {
                true => say!("Read row {number} as an equation", number = row + 1),
                false => say!("Row {number} says {own}. Put in what is known", number = row + 1, own),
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
