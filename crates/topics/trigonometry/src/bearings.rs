//! Where a journey of two legs ends, from the length and the bearing of each.

use std::f64::consts::TAU;

use longhand_objects::prelude::*;

use crate::measure::*;

const DISTANCE: &str = "distance from the start";
const BEARING: &str = "bearing from the start";

pub(crate) struct Journey {
    /// The length and the bearing of each.
    legs: [Pair; 2],
    unit: Option<&'static str>,
}

impl Subject for Journey {
    const PROPERTIES: &'static [&'static str] = &[DISTANCE, BEARING];

    fn about() -> About {
        About {
            id: "journey",
            needs: "For this I need two legs, each with a distance and a bearing.",
            examples: &[(
                "A ship sails 8 km on a bearing of 020°, then 5 km on a bearing of 140°. How far is it from its starting point?",
                "7",
            )],
            reference: &[
                "follow-bearings",
                "Bearings",
                "A bearing is measured clockwise from north. A leg of length $d$ on the bearing $\\theta$ goes $d\\sin\\theta$ east and $d\\cos\\theta$ north. Two legs and the way home make a triangle.",
                "$3$ km on $000^\\circ$ and then $4$ km on $090^\\circ$ ends $5$ km from the start.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let is_leg = |own: &&Pair| {
            own.iter().all(is_modest)
                && size(&own[0]) > 0.0
                && has_degrees(&own[1])
                && (0.0..=TAU + 1e-9).contains(&size(&own[1]))
        };
        let legs = brief.take("leg", |value| value.as_point::<2>().filter(is_leg).cloned()).try_into().ok()?;
        Some(Self { legs, unit: brief.choice(&LENGTHS) })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let ([first, second], unit) = (self.legs.each_ref().map(|own| &own[0]), Measure::Degrees);
        let mut counts = Vec::new();
        for [_, bearing] in &self.legs {
            let count = count_of_degrees(bearing).ok_or(STUCK)?;
            if *bearing != unit.write(count.clone()) && bearing.any(&|node| node.is(Op::Sum)) {
                let both = equation(bearing, unit.write(count.clone()));
                board.fact(
                    say!("Measured clockwise from north, the compass direction is {both}.", both),
                    both.clone(),
                )?;
            }
            counts.push(count);
        }
        let [start, next] = [0, 1].map(|at| unit.write(counts[at].clone()));
        let change = (&counts[0]).max(&counts[1]) - (&counts[0]).min(&counts[1]);
        let turn = unit.write((Rational::from(360) - &change).min(change));
        let inside = unit.tidy(&minus(unit.write(180), &turn))?;
        let chain = equation(minus(unit.write(180), &turn), &inside);
        board.fact(
            say!(
                "From {start} to {next} is a turn of {turn}, so the angle between the legs is {chain}.",
                start,
                next,
                turn,
                chain
            ),
            chain.clone(),
        )?;
        let places = board.precision().unwrap_or(Precision::Places(2));
        let [east, north] =
            ["a sin(c) + b sin(d)", "a cos(c) + b cos(d)"].map(|own| fill(own, &[first, second, &start, &next]));
        let corner = ["a sin(b)", "a cos(b)"].map(|own| fill(own, &[first, &start]));
        let ends = [[0.into(), 0.into()], corner, [east.clone(), north.clone()]];
        for (at, (name, leg)) in
            [("start", "the first leg"), ("turn", "the second leg"), ("end", "the way back")].into_iter().enumerate()
        {
            let along = [0, 1].map(|side| fill("a + (b - a) t", &[&ends[at][side], &ends[(at + 1) % 3][side]]));
            board.trace(leg, Trace::Path(along, variable("t"), [0.0, 1.0]), at == 2);
            board.mark_as(&ends[at], name, false);
        }
        (board.sketch.is_to_scale, board.sketch.description) = (true, say!("The journey, with north upwards."));
        for property in board.wanted() {
            let value = if property == DISTANCE {
                let formula = fill("sqrt(a^2 + b^2 - 2 * a * b * cos(c))", &[first, second, &inside]);
                if is_special(&inside) {
                    board.value("By the law of cosines, the distance is this", "d", &formula)?
                } else {
                    board.remark(say!(
                        "By the law of cosines, the distance is {value}.",
                        value = with_decimal(&formula, places)
                    ))?;
                    formula
                }
            } else {
                only_if(
                    size(&east).hypot(size(&north)) > 1e-9,
                    "The journey ends where it started, so there is no bearing.",
                )?;
                let [across, up] = [&east, &north].map(|own| with_decimal(own, Precision::Places(4)));
                board.remark(say!("The end is {across} east of the start, and {up} north of it.", across, up))?;
                let (written, says) = match size(&north) {
                    own if own.abs() < 1e-9 => {
                        (unit.write(if size(&east) > 0.0 { 90 } else { 270 }), "This is due east or due west")
                    }
                    own if own < 0.0 => (
                        fill("pi + arctan(a/b)", &[&east, &north]),
                        "It lies to the south, so add half a turn to the angle whose tangent is east over north",
                    ),
                    _ if size(&east) < -1e-9 => (
                        fill("2pi + arctan(a/b)", &[&east, &north]),
                        "It lies to the north-west, so add a whole turn to the angle whose tangent is east over north",
                    ),
                    _ => (
                        fill("arctan(a/b)", &[&east, &north]),
                        "It lies to the north-east, so the bearing is the angle whose tangent is east over north",
                    ),
                };
                let bearing = unit.tidy(&written)?;
                board.remark(say!("{says}: about {near}.", says, near = rounded(&bearing, places)))?;
                bearing
            };
            if !is_plain(&value) {
                board.round_to(2);
            }
            board.give(property, value);
        }
        note_lengths(board, self.unit);
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let [east, north] = [f64::sin, f64::cos]
            .map(|part| self.legs.iter().map(|[length, bearing]| size(length) * part(size(bearing))).sum::<f64>());
        let own = size(claimed.number()?);
        tested(match claimed.label {
            DISTANCE => is_near(own, east.hypot(north)),
            _ => is_same_direction(own, east.atan2(north)) && (-1e-9..TAU).contains(&own),
        })
    }

    fn goal(&self) -> Sentence {
        say!("Sketch the journey with a north line at each corner, and find the angle between the legs.")
    }
}
