//! Calculus as a part of a longer working: for the strands that put it to use.

use std::cell::Cell;

use longhand_objects::prelude::*;

use crate::{derivatives, integrals, neaten, resolve};

/// The line with its calculus done, and no working shown. An antiderivative has no constant.
pub fn calculated(line: &Expr) -> Outcome<Expr> {
    silently(line, |work| work_out(work, &Cell::new(false)))
}

fn work_out(work: &mut Work, is_approximate: &Cell<bool>) -> Outcome {
    let line = work.line();
    crate::domain::require_values(&line, &work.scope)?;
    // How one part is done is not a choice of method for the whole.
    let choice = work.choice.clone();
    resolve(work, is_approximate)?;
    work.choice = choice;
    if line.is_calculus() { Ok(()) } else { neaten::finish(work) }
}

/// Each sentence is a start, such as "Differentiate", to which the result is added.
pub trait OnBoard {
    /// On the side. `name` is what the derivative is called, such as `f'(x)`.
    fn differentiate(&mut self, says: impl Into<Sentence>, name: &Expr, formula: &Expr, x: &Expr) -> Outcome<Expr>;

    /// The slope of a curve that an equation in x and y gives, on the side.
    fn differentiate_implicitly(&mut self, curve: &Expr) -> Outcome<Expr>;

    /// The derivative by x of a formula in which y depends on x, on the side.
    fn differentiate_along(&mut self, formula: &Expr) -> Outcome<Expr>;

    /// On the side, with no constant.
    fn antiderivative(&mut self, says: impl Into<Sentence>, formula: &Expr, x: &Expr) -> Outcome<Expr>;

    /// Any derivative, limit or definite integral, on the side. With none in it, it is only tidied as calculus would.
    fn calculate(&mut self, says: impl Into<Sentence>, line: &Expr) -> Outcome<Expr>;

    /// The same for the main line.
    fn work_out(&mut self) -> Outcome<Expr>;
}

impl OnBoard for Board<'_> {
    fn differentiate(&mut self, says: impl Into<Sentence>, name: &Expr, formula: &Expr, x: &Expr) -> Outcome<Expr> {
        let says = says.into();
        let worded = |found: &Expr| say!("{says}: {chain}.", says, chain = equation(name, found));
        let found = self.aside(&derivative_of(formula, x), |work| work_out(work, &Cell::new(false)), worded)?;
        self.allow_named(name, &found);
        Ok(found)
    }

    fn differentiate_implicitly(&mut self, curve: &Expr) -> Outcome<Expr> {
        let worded = |found: &Expr| say!("Differentiate implicitly: {found}.", found);
        Ok(self.aside(curve, |work| derivatives::find_slope(work, &x(), &y()), worded)?.args()[1].clone())
    }

    fn differentiate_along(&mut self, formula: &Expr) -> Outcome<Expr> {
        let plan = |work: &mut Work| {
            work.scope.change_givens(|givens| givens.dependent = Some((y(), x())));
            derivatives::by_rules(work)
        };
        let worded = |found: &Expr| say!("Differentiate again, with y still a function of x: {found}.", found);
        self.aside(&derivative_of(formula, &x()), plan, worded)
    }

    fn antiderivative(&mut self, says: impl Into<Sentence>, formula: &Expr, x: &Expr) -> Outcome<Expr> {
        let (says, line) = (says.into(), integral_of(formula, x, &[]));
        let worded = |found: &Expr| say!("{says}: {chain}.", says, chain = equation(&line, found));
        self.aside(&line, integrals::antiderivative, worded)
    }

    fn calculate(&mut self, says: impl Into<Sentence>, line: &Expr) -> Outcome<Expr> {
        let (says, is_approximate) = (says.into(), Cell::new(false));
        let worded = |found: &Expr| match found.op() {
            Op::Word(_) => say!("{says}: {line} {found}.", says, line, found),
            _ if is_approximate.get() => say!("{says}: {line} is about {found}.", says, line, found),
            _ => say!("{says}: {chain}.", says, chain = equalities(&[line, found])),
        };
        let found = self.aside(line, |work| work_out(work, &is_approximate), worded)?;
        self.conclusion.is_approximate |= is_approximate.get();
        Ok(found)
    }

    fn work_out(&mut self) -> Outcome<Expr> {
        let is_approximate = Cell::new(false);
        self.carry_on(|work| work_out(work, &is_approximate))?;
        self.conclusion.is_approximate |= is_approximate.get();
        Ok(self.work.line())
    }
}
