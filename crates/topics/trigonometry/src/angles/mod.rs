//! One angle: its measure in the other unit, and where it ends on the unit circle.

mod cofunction;
mod signs;
mod units;

use std::f64::consts::{FRAC_PI_2, TAU};

pub(crate) use cofunction::Cofunction;
use longhand_objects::prelude::*;
pub(crate) use signs::Signs;

use crate::measure::*;

const SEXAGESIMAL: &str = "in degrees, minutes and seconds";
const AXES: [&str; 4] = ["the positive x-axis", "the positive y-axis", "the negative x-axis", "the negative y-axis"];

pub(crate) struct Angle {
    angle: Expr,
    /// That of the answer.
    unit: Measure,
    /// Where a coterminal angle must lie.
    span: Option<Span>,
}

impl Subject for Angle {
    const PROPERTIES: &'static [&'static str] = &[
        "measure",
        SEXAGESIMAL,
        "coterminal angle",
        "negative coterminal angle",
        "positive and negative coterminal angles",
        "reference angle",
        "quadrant",
        "point on the unit circle",
        "complement",
        "supplement",
    ];

    fn about() -> About {
        About {
            id: "angle",
            needs: "For this I need one angle, such as 210° or 7pi/6.",
            examples: &[
                ("Convert 105° to radians.", "7pi/12"),
                ("Convert 7pi/9 to degrees.", "140°"),
                ("Write 31°12' in decimal degrees.", "31.2°"),
                ("Write 47.31° in degrees, minutes and seconds.", "degrees: 47; minutes: 18; seconds: 36"),
                ("Find the angle between 0° and 360° that is coterminal with -845°.", "235°"),
                ("Find the reference angle of 8pi/5.", "2pi/5"),
                ("In which quadrant does 590° lie?", "III"),
                ("Find the point on the unit circle for 5pi/6.", "(-sqrt(3)/2, 1/2)"),
            ],
            reference: &[
                "measure-an-angle",
                "Angles",
                "Half a turn is $180^\\circ$ or $\\pi$ radians. Angles that differ by whole turns are coterminal. The reference angle is the acute angle to the $x$-axis.",
                "$570^\\circ$ is coterminal with $210^\\circ = \\frac{7\\pi}{6}$, whose reference angle is $30^\\circ$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let span = brief.wants("coterminal angle").then(|| brief.span(None)).flatten();
        let mut angle = brief.first(|value| match value.as_maths()?.as_equation() {
            Some([letter, own]) => letter.as_variable().and(as_number(&own.clone().into())),
            None => as_number(value),
        })?;
        let is_bare = rational_value(&angle).is_some();
        let named: Vec<&str> = brief.details.iter().map(|detail| detail.name).collect();
        let [to_degrees, to_radians] = ["in degrees", "in radians"].map(|name| brief.flag(name));
        let place = |name: &str| named.iter().position(|own| *own == name);
        // With both units named, the angle shows which it has, or else the later is wanted.
        let asked = match (to_degrees, to_radians) {
            (true, true) if has_degrees(&angle) => Some(Measure::Radians),
            (true, true) if is_bare && place("in radians") > place("in degrees") => Some(Measure::Radians),
            (true, _) => Some(Measure::Degrees),
            (_, true) => Some(Measure::Radians),
            _ => None,
        };
        if brief.flag(SEXAGESIMAL) {
            brief.want(SEXAGESIMAL);
            angle = if is_bare { degrees(&angle) } else { angle };
        } else if brief.wanted.is_empty() {
            brief.want("measure");
            if asked? == Measure::Radians {
                angle = if is_bare { degrees(&angle) } else { angle };
                has_degrees(&angle).then_some(())?;
            }
        }
        let is_angle = count_of_degrees(&angle).is_some() || is_bare || brief.wants_only(&["measure"]);
        let has_inverse = angle.any(&|node| matches!(node.op(), Op::Function(Function::InverseTrig(_))));
        let is_ratio =
            angle.split_sign().1.as_trig().is_some() || angle.has_trig() && (has_degrees(&angle) || !has_inverse);
        let in_unit =
            |end: &Expr| if has_degrees(&angle) && rational_value(end).is_some() { degrees(end) } else { end.clone() };
        let span = span.map(|span| Span { ends: span.ends.each_ref().map(in_unit), ..span });
        let is_short = span.as_ref().is_none_or(|span| span.ends.iter().all(|end| size(end).abs() < 70.0));
        (is_angle && !is_ratio && is_short).then(|| Self { unit: asked.unwrap_or(Measure::of(&angle)), angle, span })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.angle.clone())
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let mut within = None;
        if rational_value(&self.angle).is_some() && size(&self.angle).abs() > 7.0 {
            board.conclusion.notes.push(say!("With no degree sign, I took {angle} to be radians.", angle = self.angle));
        }
        for property in board.wanted() {
            match property {
                "measure" => self.convert(board)?,
                SEXAGESIMAL => self.split_degrees(board)?,
                "complement" | "supplement" => self.make_up(board, property)?,
                "reference angle" | "quadrant" | "point on the unit circle" => {
                    let angle = within.take().map_or_else(|| self.within_a_turn(board), Ok)?;
                    self.locate(board, property, &angle)?;
                    within = Some(angle);
                }
                _ => self.coterminal(board, property)?,
            }
        }
        if !board.wants(SEXAGESIMAL) {
            draw_ray(board, &[Trig::Cos, Trig::Sin].map(|own| trig(own, &self.angle)), &1.into());
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let angle = size(&self.angle);
        let own = claimed.number().map_or(f64::NAN, size);
        let is_coterminal = |own: f64| is_same_direction(own, angle);
        match claimed.label {
            "measure" => {
                same(&self.angle, claimed.number().filter(|own| is_zero(own) || Measure::of(own) == self.unit)?)
            }
            "degrees" | "minutes" | "seconds" => {
                let part = |label| claimed.answer.parts.iter().find(|part| part.label.in_english() == label);
                let [whole, minutes, seconds] = ["degrees", "minutes", "seconds"]
                    .map(|label| part(label).and_then(|own| own.value.as_expression()).map_or(f64::NAN, size));
                let total = (whole + minutes / 60.0 + seconds / 3600.0).to_radians();
                tested(is_near(total, angle) && minutes.abs().max(seconds.abs()) < 60.0)
            }
            "complement" | "supplement" => match FRAC_PI_2 * if claimed.label == "complement" { 1.0 } else { 2.0 } {
                total if angle > total + 1e-9 => claimed.says("none"),
                total => tested(is_near(own + angle, total)),
            },
            "reference angle" => tested(is_near(own, angle.sin().abs().atan2(angle.cos().abs()))),
            "quadrant" => {
                let signs = [Trig::Cos, Trig::Sin].map(|own| ratio_at(own, angle));
                let [is_left, is_low] = signs.map(|own| usize::from(own < 0.0));
                claimed.says(match signs.map(|own| own.abs() < 1e-9) {
                    [_, true] => AXES[2 * is_left],
                    [true, _] => AXES[1 + 2 * is_low],
                    _ => [["I", "IV"], ["II", "III"]][is_left][is_low],
                })
            }
            "point on the unit circle" => claimed.is_near(&[[angle.cos(), angle.sin()]]),
            "positive" => tested(is_coterminal(own) && own > 0.0 && !is_near(own, angle)),
            "negative" => tested(is_coterminal(own) && own < 0.0 && !is_near(own, angle)),
            _ => {
                let (all, span) = (claimed.each_maths()?, self.open_span()?);
                let fits = |own: &Expr| is_coterminal(size(own)) && is_within(&span, size(own));
                let count = (-13..13).filter(|turns| is_within(&span, angle.rem_euclid(TAU) + TAU * f64::from(*turns)));
                tested(all.iter().all(fits) && all.len() == count.count())
            }
        }
    }

    fn goal(&self) -> Sentence {
        prose("Half a turn is `180°`, or `pi` radians. Sketch the angle from the positive x-axis.")
    }
}

impl Angle {
    /// An interval of just one turn has only one of its ends.
    fn open_span(&self) -> Option<Span> {
        let mut span = self.span.clone()?;
        span.is_closed[1] &= !(span.is_closed[0] && is_near(span.sizes()[1] - span.sizes()[0], TAU));
        Some(span)
    }

    fn make_up(&self, board: &mut Board<'_>, property: &'static str) -> Outcome {
        only_if(size(&self.angle) >= 0.0, "Complements and supplements are for angles that are not negative.")?;
        let total = Measure::of(&self.angle).write(if property == "complement" { 90 } else { 180 });
        let written = minus(&total, &self.angle);
        if sign(&written)?.is_lt() {
            return board.answer(
                property,
                "none",
                say!("The angle is more than {total}, so it has no {property}.", total, property),
            );
        }
        let rest = self.unit.tidy(&written)?;
        let chain = equation(written, &rest);
        board.answer(
            property,
            rest,
            say!("An angle and its {property} make {total}, so it is {chain}.", property, total, chain),
        )
    }

    fn add_turns(&self, board: &mut Board<'_>, turns: i32) -> Outcome<Expr> {
        let written = turned(&self.angle, turns, Measure::of(&self.angle));
        let result = self.unit.tidy(&written)?;
        let chain = equalities(&[&written, &result]);
        let says = match turns.signum() {
            0 if written == result => return Ok(result),
            0 => say!("Write the angle as {chain}.", chain),
            1 => say!("Adding whole turns leaves the terminal side where it is: {chain}.", chain),
            _ => say!("Subtracting whole turns leaves the terminal side where it is: {chain}.", chain),
        };
        board.fact(says, equation(written, &result))?;
        Ok(result)
    }

    fn whole_turns(&self) -> i32 {
        (size(&self.angle) / TAU + 1e-10).floor() as i32
    }

    fn within_a_turn(&self, board: &mut Board<'_>) -> Outcome<Expr> {
        self.add_turns(board, -self.whole_turns())
    }

    fn coterminal(&self, board: &mut Board<'_>, property: &'static str) -> Outcome {
        let near = (-14..14).map(|turns| turns - self.whole_turns());
        let place = |turns: &i32| size(&self.angle) + TAU * f64::from(*turns);
        if let Some(span) = self.open_span() {
            let each = near.filter(|turns| is_within(&span, place(turns))).map(|turns| self.add_turns(board, turns));
            let angles = listed(each.collect::<Outcome<Vec<_>>>()?);
            return board.answer(
                property,
                &angles,
                say!("So the interval has this coterminal angle: {angles}.", angles),
            );
        }
        let others = || near.clone().filter(|turns| *turns != 0);
        let positive = (property != "negative coterminal angle").then(|| others().find(|turns| place(turns) > 1e-9));
        let negative = (property != "coterminal angle").then(|| others().rfind(|turns| place(turns) < -1e-9));
        for (label, turns) in [("positive", positive), ("negative", negative)] {
            if let Some(turns) = turns.flatten() {
                let angle = self.add_turns(board, turns)?;
                board.answer(label, angle.clone(), say!("So {angle} is a {label} coterminal angle.", angle, label))?;
            }
        }
        Ok(())
    }

    /// The angle is within one turn.
    fn locate(&self, board: &mut Board<'_>, property: &'static str, angle: &Expr) -> Outcome {
        let quarters = (size(angle) / FRAC_PI_2 + 1e-9) as usize % 4;
        let bound = |count: usize| self.unit.write(90 * count as i32);
        let is_on_axis = quadrant_of(size(angle)).is_none();
        let (place, says) = if is_on_axis {
            (AXES[quarters], say!("{angle} is in no quadrant: it ends on {axis}.", angle, axis = AXES[quarters]))
        } else {
            let between = chain(bound(quarters), Relation::Less, angle, Relation::Less, bound(quarters + 1));
            let place = QUADRANTS[quarters];
            (place, say!("{between}, so the angle ends in quadrant {place}.", between, place))
        };
        match property {
            "quadrant" => board.answer(property, place, says),
            "reference angle" => {
                board.remark(says)?;
                let written = match quarters {
                    0 => angle.clone(),
                    1 => minus(bound(2), angle),
                    2 => minus(angle, bound(2)),
                    _ => minus(bound(4), angle),
                };
                let reference = self.unit.tidy(&written)?;
                let chain = equalities(&[&written, &reference]);
                board.answer(
                    property,
                    reference,
                    say!("The reference angle is the angle to the x-axis: {chain}.", chain),
                )
            }
            _ => {
                let across = board.value("On the unit circle, x is the cosine", "x", &trig(Trig::Cos, angle))?;
                let end = [across, board.value("And y is the sine", "y", &trig(Trig::Sin, angle))?];
                board.mark(&end);
                board.answer(property, point(&end), say!("So the point is {end}.", end = point(&end)))
            }
        }
    }
}
