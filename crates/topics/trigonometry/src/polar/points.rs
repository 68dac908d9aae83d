//! A point, from polar coordinates to rectangular ones and back.

use std::f64::consts::TAU;

use longhand_objects::prelude::*;

use super::{POLAR, RECTANGULAR, mentions, r};
use crate::checks::{is_same_direction, is_true_at, is_within};
use crate::measure::*;
use crate::steps::{direction, draw_ray};

pub(crate) struct PolarPoint {
    at: Pair,
    is_polar: bool,
    /// For each answer, whether r is negative.
    signs: Vec<bool>,
    span: Option<Span>,
    unit: Measure,
}

impl Subject for PolarPoint {
    const PROPERTIES: &'static [&'static str] = &["point", "two polar forms"];

    fn about() -> About {
        About {
            id: "polar-point",
            needs: "For this I need one point, such as (4, pi/3).",
            examples: &[
                ("Convert (6, 2pi/3) to rectangular coordinates.", "(-3, 3sqrt(3))"),
                ("Convert (-2, -2) to polar coordinates.", "(2sqrt(2), 5pi/4)"),
            ],
            reference: &[
                "convert-polar-point",
                "Polar coordinates",
                "The point $(r, \\theta)$ has $x = r\\cos\\theta$ and $y = r\\sin\\theta$. Going back, $r^2 = x^2 + y^2$ and $\\tan\\theta = \\frac{y}{x}$, with $\\theta$ in the quadrant of the point.",
                "$(-1, 1)$ has $r = \\sqrt{2}$ and $\\theta = \\frac{3\\pi}{4}$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let at = brief.first(|value| value.as_point::<2>().filter(|own| own.iter().all(is_modest)).cloned())?;
        let wants_two = brief.wants("two polar forms");
        let aims = [brief.has(POLAR) || wants_two, brief.has(RECTANGULAR)];
        let named = [mentions(brief, POLAR), mentions(brief, RECTANGULAR)];
        let is_polar = match (aims, named) {
            ([true, false], _) | ([false, false], [true, false]) => false,
            ([false, true], _) | ([false, false], [false, true]) => true,
            _ => return None,
        };
        // A point with an angle in it is polar already.
        (is_polar || !has_degrees(&at[1]) && !at[1].contains(&pi())).then_some(())?;
        let signs = brief.statements(|own| own.is_inequality() && own.args() == [r(), 0.into()]);
        let is_negative = signs.iter().any(|own| is_true_at(own, &[(&r(), -1.0)]));
        let span = brief.span(Some(&theta()));
        let is_a_turn = |span: &Span| is_near(span.sizes()[1] - span.sizes()[0], TAU) && span.sizes()[0].abs() < 7.0;
        let unit =
            Measure::asked(brief).unwrap_or(span.as_ref().map_or(Measure::Radians, |own| Measure::of(&own.ends[1])));
        brief.want("point");
        let signs = if wants_two { vec![false, true] } else { vec![is_negative] };
        span.as_ref().is_none_or(is_a_turn).then_some(Self { at, is_polar, signs, span, unit })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let [first, second] = &self.at;
        if self.is_polar {
            let across = board.value(prose("Use `x = r cos(theta)`"), "x", &fill("a cos(b)", &[first, second]))?;
            let end = [across, board.value(prose("Use `y = r sin(theta)`"), "y", &fill("a sin(b)", &[first, second]))?];
            if !end.iter().all(is_plain) {
                board.round_to(2);
            }
            draw_ray(board, &end, first);
            board.mark(&end);
            board.give("point", point(&end));
            return Ok(());
        }
        let radius = board.value(prose("Use `r^2 = x^2 + y^2`"), "r", &fill("sqrt(a^2 + b^2)", &[first, second]))?;
        let angle = direction(board, &self.at, &theta(), self.unit)?;
        let turn =
            self.span.clone().unwrap_or(Span { ends: [0.into(), self.unit.write(360)], is_closed: [true, false] });
        let mut points = Vec::new();
        for is_negative in &self.signs {
            let mut half_turns = [0, 2, -2, 4, -4].map(|count| count + i32::from(*is_negative)).into_iter();
            let count =
                half_turns.find(|count| is_within(&turn, size(&angle) + f64::from(*count) * TAU / 2.0)).ok_or(STUCK)?;
            let moved = plus(&angle, self.unit.write(180 * count));
            let own = if count == 0 {
                angle.clone()
            } else if is_plain(&moved) || self.unit == Measure::Degrees {
                self.unit.tidy(&moved)?
            } else {
                simplest(&moved)?
            };
            let shown =
                if is_plain(&own) { own.clone().into() } else { with_decimal(&own, angle_precision(board, self.unit)) };
            match (is_negative, count) {
                (true, _) => board.remark(say!(
                    "A negative r points the opposite way, so move the angle by half a turn, to {shown}.",
                    shown
                ))?,
                (false, 0) => {}
                (false, _) => board.remark(say!("Move the angle by a whole turn, to {shown}.", shown))?,
            }
            if self.unit == Measure::Degrees && !is_plain(&own) {
                board.round_to(2);
            }
            points.push(point(&[if *is_negative { opposite(&radius) } else { radius.clone() }, own]));
        }
        draw_ray(board, &self.at, &radius);
        board.mark(&self.at);
        board.give("point", listed(points));
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let points = claimed.points()?;
        let fits = |(own, is_negative): (&Pair, &bool)| {
            let [polar, plain] =
                if self.is_polar { [&self.at, own] } else { [own, &self.at] }.map(|own| own.each_ref().map(size));
            let (radius, angle) = (plain[0].hypot(plain[1]), plain[1].atan2(plain[0]));
            let is_same = is_near(radius, polar[0].abs())
                && (radius < 1e-12
                    || is_same_direction(angle, polar[1] + if polar[0] < 0.0 { TAU / 2.0 } else { 0.0 }));
            is_same
                && (self.is_polar
                    || (polar[0] < 0.0) == *is_negative
                        && self.span.as_ref().is_none_or(|span| is_within(span, polar[1])))
        };
        tested(points.len() == self.signs.len() && points.iter().zip(&self.signs).all(fits))
    }

    fn goal(&self) -> Sentence {
        prose("Sketch the point. Then use `x = r cos(theta)` and `y = r sin(theta)`, or `r^2 = x^2 + y^2`.")
    }
}
