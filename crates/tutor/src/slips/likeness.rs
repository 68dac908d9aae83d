//! How closely a line that a faulty rule made resembles a given one. Hundreds are tried, so this has to be quick.

use longhand_algebra::domain::requirements;
use longhand_algebra::numeric::Ball;
use longhand_algebra::solutions::split_signs;
use longhand_algebra::view::Term;
use longhand_syntax::{Expr, Op};

use super::sites::without_chains;
use crate::compare::{Trial, slope, trials, worked_out};
use crate::sheet::{Sheet, has_open_integral};
use longhand_check::same_solutions;
use longhand_engine::Lines;

const TRIALS: usize = 7;

/// What two lines have in common, least first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Likeness {
    Solutions,
    /// For statements: side by side.
    Values,
    /// The same values, and the terms that the slip made are there to be seen.
    Terms,
    Writing,
}

pub(super) struct Target<'a> {
    line: Expr,
    /// The terms of its sums.
    terms: Vec<Term>,
    /// An expression's value at some trials.
    values: Vec<(Trial, Ball)>,
    /// Values at which a statement is known to be true, and false.
    solution: Option<&'a Trial>,
    non_solution: Option<&'a Trial>,
    sheet: &'a Sheet,
}

impl<'a> Target<'a> {
    pub fn new(
        line: &Expr,
        solution: Option<&'a Trial>,
        non_solution: Option<&'a Trial>,
        sheet: &'a Sheet,
    ) -> Option<Self> {
        let terms = line
            .nodes()
            .filter(|node| node.is(Op::Sum))
            .flat_map(Expr::args)
            .map(|term| Term::of(term).merged())
            .collect();
        let mut target = Self { line: without_chains(line), terms, values: Vec::new(), solution, non_solution, sheet };
        if !line.is_statement() {
            target.values = target.tabulate(&target.comparable(line)?);
        }
        Some(target)
    }

    /// The likeness, if it is more than `least`. `made` is the part of `other` that a slip has just made.
    pub fn likeness(&self, other: &Expr, made: &Expr, least: Option<Likeness>) -> Option<Likeness> {
        let beats = |likeness| Some(likeness) > least;
        let by_value = if made.terms().iter().all(|term| self.terms.contains(&Term::of(term).merged())) {
            Likeness::Terms
        } else {
            Likeness::Values
        };
        let likeness = match other {
            _ if *other == self.line => Likeness::Writing,
            _ if !beats(by_value) || other.is_statement() != self.line.is_statement() => return None,
            _ if !other.is_statement() => self.fits(&self.values, &self.comparable(other)?).then_some(by_value)?,
            _ if !self.agrees_at_examples(other) => return None,
            _ if self.side_by_side(&split_signs(&self.line), &split_signs(other)) => by_value,
            // Any two lines that have no solution have the same solutions.
            _ if !beats(Likeness::Solutions) || self.solution.is_none() => return None,
            _ => {
                // A slip is the same one whether or not the student has also divided by a letter.
                let needs = requirements(&self.line, false).into_iter().map(|need| need.statement);
                let givens = self.sheet.givens().changed(|givens| givens.domain.extend(needs));
                same_solutions(&self.line, other, &givens).map(|_| Likeness::Solutions)?
            }
        };
        beats(likeness).then_some(likeness)
    }

    /// An expression that can be worked out by putting numbers in, and stands for this one.
    fn comparable(&self, line: &Expr) -> Option<Expr> {
        match &self.sheet.lines {
            Lines::Antiderivatives(x) => slope(line, x, self.sheet),
            _ if has_open_integral(line) => slope(line, &self.sheet.variable(), self.sheet),
            _ => worked_out(&self.sheet.with_values(line), self.sheet),
        }
    }

    fn tabulate(&self, expr: &Expr) -> Vec<(Trial, Ball)> {
        let givens = self.sheet.givens();
        let start = self.sheet.with_values(&self.sheet.start);
        let with_value = |trial: Trial| trial.value(expr, givens.complex).ok().map(|value| (trial, value));
        trials(&[expr, &start], givens).filter_map(with_value).take(TRIALS).collect()
    }

    fn fits(&self, values: &[(Trial, Ball)], other: &Expr) -> bool {
        let mut agreed = 0;
        for (trial, value) in values {
            match trial.value(other, self.sheet.givens().complex) {
                Ok(own) if !(own - *value).may_be_zero() => return false,
                own => agreed += usize::from(own.is_ok()),
            }
        }
        2 * agreed > values.len()
    }

    fn agrees_at_examples(&self, other: &Expr) -> bool {
        [(self.solution, true), (self.non_solution, false)].into_iter().all(|(trial, truth)| {
            let exact = trial.filter(|trial| !trial.is_rounded);
            exact.is_none_or(|trial| trial.holds(other, self.sheet.givens().complex) != Some(!truth))
        })
    }

    fn side_by_side(&self, own: &Expr, other: &Expr) -> bool {
        let same_value = |own: &Expr, other: &Expr| own == other || self.fits(&self.tabulate(own), other);
        match (own.as_relation(), other.as_relation()) {
            (Some((a, first, b)), Some((c, second, d))) => {
                (first == second && same_value(a, c) && same_value(b, d))
                    || (first == second.reversed() && same_value(a, d) && same_value(b, c))
            }
            _ if own.op() == other.op() && matches!(own.op(), Op::And | Op::Or) => {
                let is_condition = |part: &Expr| own.is(Op::And) && part.as_equation().is_none();
                let is_match = |part: &Expr, candidate: &Expr| {
                    self.side_by_side(part, candidate)
                        || (is_condition(part) && same_solutions(part, candidate, self.sheet.givens()).is_some())
                };
                let has_match = |part: &Expr| other.args().iter().any(|candidate| is_match(part, candidate));
                own.args().len() == other.args().len() && own.args().iter().all(has_match)
            }
            _ => false,
        }
    }
}
