//! An equation with matrices in it, whose unknown is a matrix or is among the entries.

use longhand_algebra::arrays::{Array, has_arrays};
use longhand_objects::prelude::*;

use crate::entrywise::work_out_parts;
use crate::named::{Named, as_answer, as_line};
use crate::operations::{Manner, work_out};

pub(crate) struct MatrixEquation {
    named: Named,
    equation: Expr,
    /// The matrix that is to be found, if it is one.
    unknown: Option<Expr>,
}

impl Subject for MatrixEquation {
    const PROPERTIES: &'static [&'static str] = &["solution"];

    fn about() -> About {
        About {
            id: "matrix-equation",
            needs: "I need one equation with matrices in it, such as [[1, 2], [3, 5]] X = [[4], [9]].",
            examples: &[
                ("Solve AX = B, given A = [[1, 2], [3, 5]]; B = [[4], [9]]", "[[-2], [3]]"),
                ("Solve [[2x, 1], [4, y + 3]] = [[6, 1], [4, 5]]", "x = 3 and y = 2"),
                ("Find k so that [[k, 6], [1, 2]] is singular.", "k = 3"),
            ],
            reference: &[
                "solve-matrix-equation",
                "Equations with matrices",
                "Equal matrices have equal entries. There is no dividing by a matrix: multiply both sides by its inverse, on the side where it stands.",
                "$AX = B$ gives $X = A^{-1}B$, but $XA = B$ gives $X = BA^{-1}$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let named = Named::read(brief)?;
        let is_singular = brief.flag("singular");
        let stated = brief.first(|value| value.as_maths().filter(|own| own.as_equation().is_some()).cloned());
        let equation = match stated {
            Some(own) if !is_singular => own,
            None if is_singular => equation(abs(named.only(brief)?), 0),
            _ => return None,
        };
        let filled = named.filled(&equation);
        let mut missing = named.missing(&equation);
        (has_arrays(&filled) && missing.len() < 2 && filled.has_variables()).then_some(())?;
        brief.each(|value| {
            value
                .as_expression()
                .filter(|own| own.as_variable().is_some() && (filled.contains(own) || named.has(own)))
                .cloned()
        });
        brief.flag("by the inverse");
        brief.want("solution");
        Some(Self { named, equation, unknown: missing.pop() })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.equation.clone())
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        Some(self.named.after(say!("Solve {equation}", equation = self.equation)))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let answer = match &self.unknown {
            Some(unknown) => self.find_matrix(board, unknown)?,
            None => self.find_entries(board)?,
        };
        board.give("solution", as_answer(&answer));
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let filled = self.named.filled(&self.equation);
        if let Some(unknown) = &self.unknown {
            return holds(&filled.substitute(unknown, &as_line(claimed.value).filter(Expr::is_matrix)?));
        }
        let [left, right] = filled.as_equation()?.each_ref().map(|side| Array::of(side).ok());
        let (left, right) = left.zip(right).filter(|(left, right)| left.has_shape_of(right))?;
        let each = left.entries().into_iter().zip(right.entries()).filter(|(old, new)| !is_equal(old, new));
        solves(&all_of(each.map(|(old, new)| equation(old, new))), claimed.maths()?)
    }

    fn goal(&self) -> Sentence {
        match &self.unknown {
            Some(unknown) => say!("Get {unknown} alone, using an inverse in place of a division.", unknown),
            None => say!("Work out each side, and then compare them."),
        }
    }
}

impl MatrixEquation {
    fn find_entries(&self, board: &mut Board<'_>) -> Outcome<Expr> {
        if self.equation.args()[0].is(Op::Function(Function::Abs)) && self.equation.args()[1] == 0.into() {
            board.remark("A matrix is singular, and has no inverse, just where its determinant is 0.")?;
        }
        self.named.put_in(board, &self.equation)?;
        board.carry_on(|work| work_out_parts(work, &|work| work_out(work, Manner::default())))?;
        let line = board.work.line();
        if let [left, right] = line.args()
            && has_arrays(&line)
        {
            if left.op() != right.op() || left.args().len() != right.args().len() {
                return Err(Stop::Undefined(say!(
                    "The two sides are not matrices of the same size, so they cannot be equal."
                )));
            }
            let mut each: Vec<Expr> = Vec::new();
            for (old, new) in left.args().iter().zip(right.args()).filter(|(old, new)| !is_equal(old, new)) {
                each.extend(Some(equation(old, new)).filter(|own| !each.contains(own)));
            }
            only_if(!each.is_empty(), "The two sides are equal, whatever the letters are.")?;
            board.write("Equal matrices have equal entries. Leave out those that already agree.", &all_of(each))?;
        }
        match &letters_of(&board.work.line())[..] {
            [letter] => board.solve_line(letter),
            [_, ..] if board.work.line().is(Op::And) => board.carry_on(solve_system).map(|()| board.work.line()),
            _ => Err(STUCK),
        }
    }

    fn find_matrix(&self, board: &mut Board<'_>, unknown: &Expr) -> Outcome<Expr> {
        let once =
            || declined(say!("I can solve for {unknown} where it appears once, as a factor of one term.", unknown));
        let [mut own, mut other] = self.equation.as_equation().ok_or(STUCK)?.clone();
        if other.contains(unknown) {
            std::mem::swap(&mut own, &mut other);
        }
        let (held, rest): (Vec<&Expr>, Vec<&Expr>) = own.terms().iter().partition(|term| term.contains(unknown));
        let (is_negative, term) = held[0].split_sign();
        let at = term.factors().iter().position(|factor| factor == unknown).ok_or_else(once)?;
        (self.equation.nodes().filter(|node| *node == unknown).count() == 1).then_some(()).ok_or_else(once)?;
        let kept = other.terms().iter().filter(|term| **term != 0.into()).cloned();
        let moved = sum(kept.chain(rest.iter().map(|term| opposite(term))));
        let mut formula = signed(is_negative, moved);
        let undone = |factor: &Expr| match self.named.gives(factor) {
            true => power(factor, -1),
            false => simplest(&fraction(1, factor)).unwrap_or(fraction(1, factor)),
        };
        let (before, after) = (&term.factors()[..at], &term.factors()[at + 1..]);
        if term != unknown {
            formula = product(before.iter().rev().map(undone).chain([formula]).chain(after.iter().rev().map(undone)));
        }
        let has_inverses = term.factors().iter().any(|factor| self.named.gives(factor));
        let says = match (rest.is_empty(), has_inverses) {
            (true, true) => say!(
                "Multiply both sides by the inverse, on the side where the matrix stands. That makes {unknown} equal to this.",
                unknown
            ),
            (false, true) => say!(
                "Move the other terms across. Then multiply by the inverse, on the side where the matrix stands. That makes {unknown} equal to this.",
                unknown
            ),
            _ => say!("Get {unknown} alone, as in any linear equation. It is equal to this.", unknown),
        };
        board.write(says, &formula)?;
        self.named.put_in(board, &formula)?;
        // With no inverse there may still be solutions.
        board.carry_on(|work| work_out(work, Manner::default())).map_err(|stop| match stop {
            Stop::Undefined(reason) if has_inverses => declined(reason.then("So I can't solve it this way.")),
            other => other,
        })?;
        Ok(board.work.line())
    }
}
