//! The ways to give a line's direction.

use longhand_objects::prelude::*;

use crate::straight::{Straight, show_slope_through};

/// What fixes a line's direction.
pub(super) enum Heading {
    Equation(Straight),
    Slope(Expr),
    Vertical,
    Through([Pair; 2]),
    Parallel(Box<Heading>),
    Perpendicular(Box<Heading>),
}

impl Heading {
    pub fn read(brief: &mut Brief, points: &mut Vec<Pair>) -> Option<Self> {
        let slope = brief.number("slope").or_else(|| brief.assigned("m"));
        for (name, relate) in [("parallel to", Self::Parallel as fn(_) -> _), ("perpendicular to", Self::Perpendicular)]
        {
            if brief.has(name) {
                let other = match (brief.points_of(name).try_into(), slope) {
                    (Ok(ends), None) => Self::Through(ends),
                    (_, Some(slope)) => brief.flag(name).then_some(Self::Slope(slope))?,
                    _ => {
                        let [only] = [brief.equations_of(name), brief.equations()].concat().try_into().ok()?;
                        brief.flag(name);
                        Self::Equation(Straight::of(&only)?)
                    }
                };
                return Some(relate(other.into()));
            }
        }
        Some(match (slope, brief.choice(&["horizontal", "vertical"]), &brief.equations()[..]) {
            (Some(slope), None, []) => Self::Slope(slope),
            (None, Some("horizontal"), []) => Self::Slope(0.into()),
            (None, Some(_), []) => Self::Vertical,
            (None, None, [only]) => Self::Equation(Straight::of(only)?),
            (None, None, []) if points.len() > 1 => Self::Through([points[0].clone(), points.remove(1)]),
            _ => return None,
        })
    }

    /// A run and a rise.
    pub fn direction(&self) -> Pair {
        match self {
            Self::Equation(line) => line.direction(),
            Self::Slope(slope) => [1.into(), slope.clone()],
            Self::Vertical => [0.into(), 1.into()],
            Self::Through([[x1, y1], [x2, y2]]) => [minus(x2, x1), minus(y2, y1)],
            Self::Parallel(other) => other.direction(),
            Self::Perpendicular(other) => {
                let [run, rise] = other.direction();
                [rise, negative(run)]
            }
        }
    }

    /// `None` if it is vertical.
    pub fn show_slope(&self, board: &mut Board<'_>) -> Outcome<Option<Expr>> {
        if let Self::Parallel(other) | Self::Perpendicular(other) = self
            && let Self::Equation(line) = &**other
        {
            board.draw(&line.solved()?, true);
        }
        Ok(match self {
            Self::Equation(line) => line.show_slope(board)?,
            Self::Slope(slope) => Some(simplest(slope)?),
            Self::Vertical => None,
            Self::Through(ends) => show_slope_through(board, ends.each_ref())?,
            Self::Parallel(other) => {
                let slope = other.show_slope(board)?;
                board.remark(match &slope {
                    Some(slope) => {
                        say!("Parallel lines have the same slope, so {slope}.", slope = equation(variable("m"), slope))
                    }
                    None => say!("A line that is parallel to it is vertical too."),
                })?;
                slope
            }
            Self::Perpendicular(other) => match other.show_slope(board)? {
                None => board
                    .remark("A line at right angles to it is horizontal, with slope 0.")
                    .map(|()| Some(0.into()))?,
                Some(slope) if is_zero(&slope) => {
                    board.remark("That line is horizontal, so one at right angles to it is vertical.").map(|()| None)?
                }
                Some(slope) => Some(board.value(
                    "A perpendicular line's slope is the negative reciprocal",
                    "m",
                    &fill("-1/a", &[&slope]),
                )?),
            },
        })
    }
}
