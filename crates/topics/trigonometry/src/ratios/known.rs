//! An angle that is known by one of its ratios or by a point on its terminal side.

use std::f64::consts::{PI, TAU};

use longhand_objects::prelude::*;

use crate::checks::{is_same_direction, is_true_at, quadrant_of};
use crate::measure::*;

pub(super) enum Given {
    Ratio(Trig, Expr),
    Point(Pair),
    /// One coordinate is a letter.
    OnUnitCircle(Pair),
}

pub(super) struct Known {
    pub letter: Expr,
    pub given: Given,
    pub conditions: Vec<Expr>,
}

/// The x, y and r of a point on the terminal side.
pub(super) type Sides = [Expr; 3];

/// Which of x, y and r are the top and the bottom of the ratio.
pub(super) fn places(function: Trig) -> [usize; 2] {
    [[1, 2], [0, 2], [1, 0], [2, 0], [2, 1], [0, 1]][function as usize]
}

pub(super) fn ratio_of(function: Trig, sides: &Sides) -> Expr {
    let [top, bottom] = places(function).map(|at| &sides[at]);
    if *bottom == 1.into() { top.clone() } else { fraction(top, bottom) }
}

impl Known {
    /// The letters for x, y and r, of which the angle may have taken one.
    pub fn names(&self) -> Sides {
        let is_taken = [x(), y()].contains(&self.letter);
        if is_taken { ["u", "v", "r"] } else { ["x", "y", "r"] }.map(variable)
    }

    /// Every angle within two turns of zero that fits, those of the first turn first.
    pub fn candidates(&self) -> Vec<f64> {
        let with_ratio = |function: Trig, value: f64| {
            let value = if function as usize > 2 { value.recip() } else { value };
            match function {
                Trig::Sin | Trig::Csc => [value.asin(), PI - value.asin()],
                Trig::Cos | Trig::Sec => [value.acos(), -value.acos()],
                Trig::Tan | Trig::Cot => [value.atan(), value.atan() + PI],
            }
        };
        let mut starts = match &self.given {
            Given::Ratio(function, value) => with_ratio(*function, size(value)).to_vec(),
            Given::Point([across, up]) => vec![size(up).atan2(size(across))],
            Given::OnUnitCircle([across, up]) if up.has_variables() => with_ratio(Trig::Cos, size(across)).to_vec(),
            Given::OnUnitCircle([_, up]) => with_ratio(Trig::Sin, size(up)).to_vec(),
        };
        starts.dedup_by(|first, second| is_same_direction(*first, *second));
        let all =
            [0.0, 1.0, -1.0, -2.0].map(|turns| starts.iter().map(move |start| start.rem_euclid(TAU) + TAU * turns));
        let fits = |angle: &f64| {
            let mut at = vec![(&self.letter, *angle)];
            if let Given::OnUnitCircle([across, up]) = &self.given {
                at.extend([(across, angle.cos()), (up, angle.sin())]);
            }
            angle.is_finite() && self.conditions.iter().all(|own| is_true_at(own, &at))
        };
        all.into_iter().flatten().filter(fits).collect()
    }

    /// The angle is one of the candidates. `is_only` says whether the others have the same terminal side.
    pub fn find_sides(&self, board: &mut Board<'_>, angle: f64, is_only: bool) -> Outcome<Sides> {
        let signs = [Trig::Cos, Trig::Sin].map(|own| ratio_at(own, angle) < 0.0);
        let mut sides = [None, None, None];
        let (letter, names) = (&self.letter, self.names());
        match (&self.given, quadrant_of(angle)) {
            (Given::Point(_), _) | (_, None) => {}
            (_, Some(at)) => {
                let [across, up] = signs.map(|is_negative| if is_negative { "negative" } else { "positive" });
                let place = QUADRANTS[at];
                board.remark(match is_only {
                    true => say!(
                        "{letter} ends in quadrant {place}, where a point {at} has a {across} {first} and a {up} {second}.", letter, place, at = Value::Point(names[..2].to_vec()), across, first = names[0], up, second = names[1]
                    ),
                    false => say!(
                        "Either quadrant gives the same result, so let {letter} end in quadrant {place}.",
                        letter,
                        place
                    ),
                })?;
            }
        }

        match &self.given {
            Given::Point([across, up]) => sides = [Some(across.clone()), Some(up.clone()), None],
            Given::OnUnitCircle(at) => {
                let [across, up] = at.clone().map(|own| (!own.has_variables()).then_some(own));
                sides = [across, up, Some(1.into())];
            }
            Given::Ratio(function, value) => {
                let own = magnitude(value)?;
                let parts = own.as_op(Op::Fraction).cloned().unwrap_or([own.clone(), 1.into()]);
                let mut chosen = Vec::new();
                for (at, part) in places(*function).into_iter().zip(parts) {
                    let part = signed(at < 2 && signs[at], part);
                    chosen.push(equation(&names[at], &part));
                    sides[at] = Some(part);
                }
                let ratio = equalities(&[&trig(*function, letter), &ratio_of(*function, &names), value]);
                board.remark(say!("{ratio}, so take the point on the terminal side with {chosen}.", ratio, chosen))?;
            }
        }
        let at = sides.iter().position(Option::is_none).ok_or(STUCK)?;
        let [across, up, radius] = sides.clone().map(|own| own.unwrap_or(0.into()));
        let missing = match at {
            2 => fill("sqrt(a^2 + b^2)", &[&across, &up]),
            _ => signed(signs[at], fill("sqrt(a^2 - b^2)", &[&radius, if at == 0 { &up } else { &across }])),
        };
        sides[at] = Some(board.value_of(
            say!("Use {rule}", rule = fill("a^2 + b^2 = c^2", &names.each_ref())),
            Some(&names[at]),
            &missing,
        )?);
        Ok(sides.map(|own| own.unwrap_or(0.into())))
    }
}
