//! How an angle is given in an answer: in degrees or radians, exactly or rounded.

use longhand_objects::prelude::*;

/// No exercise asks for more.
const MOST_PLACES: f64 = 12.0;

#[derive(Clone, Copy, Default)]
pub(crate) struct Angles {
    unit: Option<&'static str>,
    /// The decimal places for an angle that has no simple exact form.
    places: Option<u32>,
}

impl Angles {
    pub fn read(brief: &mut Brief) -> Self {
        let places = brief.one("exactly, or else to", |value| {
            Some(size(value.as_expression()?)).filter(|own| (0.0..=MOST_PLACES).contains(own))
        });
        Self { unit: brief.choice(&["in radians", "in degrees"]), places: places.map(|own| own as u32) }
    }

    pub fn or_radians(self) -> Self {
        Self { unit: self.unit.or(Some("in radians")), ..self }
    }

    pub fn after(self, question: Sentence) -> Sentence {
        let places = self.places.map(|count| say!("exactly, or else to {count} decimal places", count));
        self.unit.map(Sentence::from).into_iter().chain(places).fold(question, Sentence::then)
    }

    /// Says what the angle with this formula comes to, and gives it as the answer should have it.
    pub fn state(self, board: &mut Board<'_>, says: Sentence, name: &Expr, formula: &Expr) -> Outcome<Expr> {
        let exact = simplest(formula)?;
        let count = rational_value(&fraction(product([180.into(), exact.clone()]), pi()));
        let in_degrees = apply(
            Function::Degrees,
            count.as_ref().map_or(fill("180a/pi", &[&exact]), |own| decimal(own).unwrap_or(rational(own))),
        );
        let shown = if self.unit == Some("in radians") { &exact } else { &in_degrees };
        if count.is_some() {
            let chain = equalities(&[name, formula, shown]);
            board.fact(say!("{says}: {chain}.", says, chain), equation(formula, shown))?;
            return Ok(shown.clone());
        }
        let is_rounded = self.places.is_some() || self.unit == Some("in degrees") || board.precision().is_some();
        if is_rounded {
            board.round_to(self.places.unwrap_or(2));
        }
        let (chain, near) = (equalities(&[name, formula, &exact]), board.rounded(shown));
        board.fact(say!("{says}: {chain}, which is about {near}.", says, chain, near), equation(formula, &exact))?;
        board.conclusion.is_in_degrees =
            !is_rounded && self.unit.is_none() && board.wanted().len() == 1 && board.conclusion.parts.is_empty();
        Ok(if is_rounded { shown.clone() } else { exact })
    }

    /// The angle from the positive x-axis to this point, from 0 up to a whole turn.
    pub fn direction(self, board: &mut Board<'_>, [across, up]: [&Expr; 2]) -> Outcome<Expr> {
        use std::cmp::Ordering::{Equal, Greater, Less};
        let slope = || simplest(&fraction(up, across)).map(|own| fill("atan(a)", &[&own]));
        let (says, formula) = match (sign(across)?, sign(up)?) {
            (Equal, Equal) => return Err(crate::operations::no_direction()),
            (Equal, Greater) => (say!("It lies along the positive y-axis"), fill("pi/2", &[])),
            (Equal, Less) => (say!("It lies along the negative y-axis"), fill("3pi/2", &[])),
            (Greater, Equal | Greater) => {
                (prose("The direction is the angle from the positive x-axis, so use `tan(theta) = y/x`"), slope()?)
            }
            (Less, _) => {
                (prose("Use `tan(theta) = y/x`, and add half a turn because `x` is negative"), sum([slope()?, pi()]))
            }
            (Greater, Less) => (
                prose("Use `tan(theta) = y/x`, and add a whole turn to make the angle positive"),
                sum([slope()?, fill("2pi", &[])]),
            ),
        };
        self.state(board, says, &theta(), &formula)
    }
}

/// Whether it is an angle of up to half a turn, with this cosine.
pub(crate) fn has_cosine(angle: &Expr, cosine: f64) -> Verdict {
    // A student may round it in degrees, where the plan gives it exactly.
    if let Some([count]) = angle.as_function(Function::Degrees)
        && let Op::Number(number) = count.op()
        && number.places() > 0
    {
        let error = (size(count) - cosine.clamp(-1.0, 1.0).acos().to_degrees()).abs();
        return tested(error <= 0.5 / 10f64.powi(number.places() as i32));
    }
    tested((-1e-9..=std::f64::consts::PI + 1e-9).contains(&size(angle)) && is_near(size(angle).cos(), cosine))
}
