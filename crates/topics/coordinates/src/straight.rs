//! A straight line by its equation, and the working that brings that to `y = mx + b`.

use longhand_objects::prelude::*;

/// `a x + b y = c`.
#[derive(Clone)]
pub(crate) struct Straight {
    pub written: Expr,
    pub a: Expr,
    pub b: Expr,
    pub c: Expr,
}

impl Straight {
    /// Of an equation or an inequality.
    pub fn of(written: &Expr) -> Option<Self> {
        let terms = Coefficients::of(&gap(written)?, &[&x(), &y()]).filter(|terms| terms.degree() == 1)?;
        Some(Self {
            written: written.clone(),
            a: terms.at(1, 0),
            b: terms.at(0, 1),
            c: simplest(&negative(terms.at(0, 0))).ok()?,
        })
    }

    pub fn is_vertical(&self) -> bool {
        self.b == 0.into()
    }

    /// How far it runs and rises.
    pub fn direction(&self) -> Pair {
        [self.b.clone(), negative(&self.a)]
    }

    /// `None` if it is vertical.
    pub fn slope(&self) -> Outcome<Option<Expr>> {
        (!self.is_vertical()).then(|| worked("-a/b", &[&self.a, &self.b])).transpose()
    }

    /// `y = mx + b`, or `x = c`.
    pub fn solved(&self) -> Outcome<Expr> {
        Ok(match self.slope()? {
            Some(slope) => slope_intercept(&slope, &worked("a/b", &[&self.c, &self.b])?),
            None => equation(x(), worked("a/b", &[&self.c, &self.a])?),
        })
    }

    /// Takes the line, which is this equation, to `y = mx + b` or `x = c`.
    pub fn rearrange(&self, work: &mut Work, rule: &'static str) -> Outcome {
        let Self { a, b, c, .. } = self;
        let solved = self.solved()?;
        let (letter, scale, rest) = match self.is_vertical() {
            true => (x(), a, c.clone()),
            false => (y(), b, combination(&[(simplest(&negative(a))?, x()), (c.clone(), 1.into())])),
        };
        let apart = equation(combination(&[(scale.clone(), letter.clone())]), rest);
        let is_alone = work.line().args()[0] == letter && !work.line().args()[1].contains(&letter);
        let stages = [
            (!is_alone).then(|| (say!("Get the {letter} term alone on the left.", letter), apart)),
            Some((
                if is_alone { say!("Tidy the right side.") } else { say!("Divide every term by {scale}.", scale) },
                solved,
            )),
        ];
        for (says, line) in stages.into_iter().flatten() {
            if work.line().to_string() != line.to_string() {
                work.perform(Rewrite::new(rule, says, line))?;
            }
        }
        Ok(())
    }

    /// Finds its slope as working on the side.
    pub fn show_slope(&self, board: &mut Board<'_>) -> Outcome<Option<Expr>> {
        let (slope, written, rule) = (self.slope()?, &self.written, board.rule);
        let says = |solved: &Expr| match (&slope, solved.to_string() == written.to_string()) {
            (None, _) => say!("The line {written} is vertical, so it has no slope.", written),
            (Some(slope), true) => say!("Read off the slope: {written} has slope {slope}.", written, slope),
            (Some(slope), false) => {
                say!("Solve for y: {written} becomes {solved}, so its slope is {slope}.", written, solved, slope)
            }
        };
        slope.iter().for_each(|own| board.glossary.name("m", own, longhand_engine::Naming::Fixed));
        board.aside(written, |work| self.rearrange(work, rule), says)?;
        Ok(slope)
    }
}

pub(crate) fn slope_intercept(slope: &Expr, height: &Expr) -> Expr {
    equation(y(), combination(&[(slope.clone(), x()), (height.clone(), 1.into())]))
}

/// The slope through two points, as working. `None` if the line is vertical.
pub(crate) fn show_slope_through(board: &mut Board<'_>, [first, second]: [&Pair; 2]) -> Outcome<Option<Expr>> {
    let ([x1, y1], [x2, y2], ends) = (first, second, vec![point(first), point(second)]);
    require(!is_equal(x1, x2) || !is_equal(y1, y2), "The two points are the same, so they do not fix a line.")?;
    if is_equal(x1, x2) {
        let says = say!("{ends} have the same x, so the line through them is vertical, and has no slope.", ends);
        return board.fact(says, equation(x1, x2)).map(|()| None);
    }
    let says = say!("The slope through {ends} is the rise over the run", ends);
    board.value(says, "m", &fill("(d - b)/(c - a)", &[x1, y1, x2, y2])).map(Some)
}
