//! A sector of a circle, from any two of its radius, angle, arc length and area.

use longhand_objects::prelude::*;

use crate::measure::*;
use crate::steps::note_lengths;

const NAMES: [&str; 4] = ["radius", "central angle", "arc length", "sector area"];

pub(crate) struct Sector {
    /// In the order of `NAMES`.
    given: [Option<Expr>; 4],
    unit: Measure,
    length: Option<&'static str>,
}

impl Subject for Sector {
    const PROPERTIES: &'static [&'static str] = &NAMES;

    fn about() -> About {
        About {
            id: "sector",
            needs: "For a sector I need two of its radius, central angle, arc length and area.",
            examples: &[
                ("Find the arc length, given radius 9; central angle 2pi/3", "6pi"),
                ("Find the central angle in radians if r = 4 and s = 10.", "5/2"),
            ],
            reference: &[
                "measure-in-radians",
                "Arcs and sectors in radians",
                "With the angle in radians, the arc length is $s = r\\theta$ and the area of the sector is $A = \\frac{1}{2}r^2\\theta$.",
                "With $r = 6$ and $\\theta = \\frac{\\pi}{3}$, $s = 2\\pi$ and $A = 6\\pi$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let mut given =
            [0, 1, 2, 3].map(|at| brief.number(NAMES[at]).or_else(|| brief.assigned(["r", "theta", "s", "A"][at])));
        given[0] = given[0].take().or_else(|| brief.number("diameter").map(|own| fraction(own, 2)));
        let is_angle = |own: &Expr| has_degrees(own) || own.contains(&pi()) || given[0].is_some();
        given[1] = given[1].clone().or_else(|| brief.first(|value| as_number(value).filter(is_angle)));
        brief.flag("circle");
        let unit = Measure::asked(brief).unwrap_or(Measure::Radians);
        let are_sizes = given.iter().flatten().all(|own| is_modest(own) && size(own) > 0.0);
        let is_within_a_turn =
            given[1].as_ref().is_none_or(|own| has_degrees(own) || own.contains(&pi()) || size(own) < 6.3);
        let is_new = (0..4).all(|at| given[at].is_none() || !brief.wants(NAMES[at]));
        (given.iter().flatten().count() == 2 && are_sizes && is_within_a_turn && is_new).then_some(Self {
            given,
            unit,
            length: brief.choice(&LENGTHS),
        })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        note_lengths(board, self.length);
        let [radius, mut angle, arc, area] = self.given.clone();
        if let Some(own) = angle.as_mut().filter(|own| has_degrees(own)) {
            let count = count_of_degrees(own).ok_or(STUCK)?;
            let count = decimal(&count).unwrap_or(rational(&count));
            *own = board.value("The formulas need the angle in radians", "theta", &fill("a * (pi/180)", &[&count]))?;
        }
        let mut find = |says, name, template, values: &[&Expr]| board.value(prose(says), name, &fill(template, values));
        let radius = match (radius, &angle, &arc, &area) {
            (Some(radius), ..) => simplest(&radius)?,
            (_, Some(angle), Some(arc), _) => find("Use `s = r theta`", "r", "a/b", &[arc, angle])?,
            (_, Some(angle), _, Some(area)) => find("Use `A = r^2 theta/2`", "r", "sqrt((2 * a)/b)", &[area, angle])?,
            (_, _, Some(arc), Some(area)) => find("Use `A = r s/2`", "r", "(2 * a)/b", &[area, arc])?,
            _ => return Err(STUCK),
        };
        let angle = match (angle, &arc, &area) {
            (Some(angle), ..) => angle,
            (_, Some(arc), _) => find("Use `s = r theta`", "theta", "a/b", &[arc, &radius])?,
            (_, _, Some(area)) => find("Use `A = r^2 theta/2`", "theta", "(2 * a)/b^2", &[area, &radius])?,
            _ => return Err(STUCK),
        };
        for property in board.wanted() {
            let value = match property {
                "radius" => radius.clone(),
                "central angle" if self.unit == Measure::Radians => angle.clone(),
                "central angle" => {
                    if count_of_degrees(&angle).is_none() {
                        board.round_to(2);
                    }
                    degrees(&board.value("Change it to degrees", "", &fill("a * (180/pi)", &[&angle]))?)
                }
                "arc length" => board.value(prose("Use `s = r theta`"), "s", &fill("a * b", &[&radius, &angle]))?,
                _ => board.value(prose("Use `A = r^2 theta/2`"), "A", &fill("(1/2) * a^2 * b", &[&radius, &angle]))?,
            };
            board.give(property, value);
        }
        Ok(())
    }

    fn state(label: &str, value: &Value) -> Option<Sentence> {
        let angle = value.as_expression().filter(|own| label == "central angle" && !has_degrees(own))?;
        Some(say!("The central angle is {angle} radians.", angle))
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let mut known = self.given.each_ref().map(|own| own.as_ref().map(size));
        known[NAMES.iter().position(|own| *own == claimed.label)?] = Some(size(claimed.number()?));
        // Any three of the four are tied by one equation.
        tested(match known {
            [Some(r), Some(angle), Some(s), None] => is_near(s / r, angle),
            [Some(r), Some(angle), None, Some(area)] => r > 0.0 && is_near(area / (r * r), angle / 2.0),
            [Some(r), None, Some(s), Some(area)] => is_near(r * s, 2.0 * area),
            [None, Some(angle), Some(s), Some(area)] => s > 0.0 && is_near(s * s, 2.0 * area * angle),
            _ => false,
        })
    }

    fn goal(&self) -> Sentence {
        prose("With the angle in radians, `s = r theta` and `A = r^2 theta/2`.")
    }
}
