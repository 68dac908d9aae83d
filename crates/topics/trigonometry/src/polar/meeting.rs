//! Where two polar curves meet.

use std::f64::consts::{PI, TAU};

use longhand_objects::prelude::*;

use super::{POLAR, as_polar, as_radius, draw, is_on, mentions, r};
use crate::identities::formulas::with_tidy_angles;
use crate::measure::*;

pub(crate) struct Crossings {
    radii: Pair,
}

fn at(radius: &Expr, angle: f64) -> f64 {
    float(radius, &[(&theta(), angle)])
}

fn is_same_place(first: [f64; 2], second: [f64; 2]) -> bool {
    let [first, second] = [first, second].map(|[radius, angle]| [radius * angle.cos(), radius * angle.sin()]);
    (first[0] - second[0]).hypot(first[1] - second[1]) < 1e-5
}

/// Whether it crosses zero or only touches it.
fn reaches_zero(radius: &Expr) -> bool {
    let slope = |angle: f64| at(radius, angle + 1e-5) - at(radius, angle - 1e-5);
    !crossings(&|angle| at(radius, angle), [0.1, 6.5]).is_empty()
        || crossings(&slope, [0.1, 6.5]).iter().any(|angle| at(radius, *angle).abs() < 1e-9)
}

impl Subject for Crossings {
    const PROPERTIES: &'static [&'static str] = &["points of intersection", "graph"];
    const COMMON: &'static [&'static str] = Self::PROPERTIES;

    fn about() -> About {
        About {
            id: "polar-intersections",
            needs: "For this I need two polar equations, each solved for r.",
            examples: &[("Find the points of intersection of r = 4sin θ and r = 2.", "(2, pi/6), (2, 5pi/6)")],
            reference: &[
                "intersect-polar-curves",
                "Where polar curves meet",
                "Set the two values of $r$ equal. A point also has the name $(-r, \\theta + \\pi)$, and each curve may reach the pole at an angle of its own, so test those too.",
                "$r = 2\\cos\\theta$ and $r = 1$ meet where $\\cos\\theta = \\frac{1}{2}$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        mentions(brief, POLAR);
        let radii: Pair = brief.each(|value| as_radius(&as_polar(value)?).cloned()).try_into().ok()?;
        let closes = |own: &Expr| [0.4, 1.3].iter().all(|angle| is_near(at(own, *angle), at(own, angle + TAU)));
        (brief.wants("points of intersection") && radii.iter().all(closes) && radii.iter().any(Expr::has_variables))
            .then_some(Self { radii })
    }

    fn body(&self) -> Option<Expr> {
        Some(equation(&self.radii[0], &self.radii[1]))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let [first, second] = &self.radii;
        let opposite = simplest(&negative(with_tidy_angles(&second.substitute(&theta(), &formula("theta + pi")))))?;
        let tries = [
            ("Set the two values of r equal", second),
            ("A point is also named by -r, half a turn on, so try that too", &opposite),
        ];
        let mut found: Vec<Pair> = Vec::new();
        for (says, other) in tries.into_iter().take(if is_equal(second, &opposite) { 1 } else { 2 }) {
            let statement = all_of([equation(first, other), formula("0 <= theta < 2pi")]);
            let (angles, known) = (solutions(&board.solve(says, &statement, &theta())?)?, found.len());
            let is_off_pole = !angles.is_empty() && angles.iter().all(|angle| at(first, size(angle)).abs() > 1e-9);
            for angle in angles {
                let place = [at(first, size(&angle)), size(&angle)];
                if place[0].abs() > 1e-9 && !found.iter().any(|own| is_same_place(own.each_ref().map(size), place)) {
                    let radius = board.value(
                        say!("At {angle}", angle = equation(theta(), &angle)),
                        "r",
                        &first.substitute(&theta(), &angle),
                    )?;
                    board.mark_as(
                        &["a cos(b)", "a sin(b)"].map(|own| fill(own, &[&radius, &angle])),
                        point(&[radius.clone(), angle.clone()]),
                        false,
                    );
                    found.push([radius, angle]);
                }
            }
            if is_off_pole && found.len() == known {
                board.remark("These angles give only points that have been found already.")?;
            }
        }
        self.radii.iter().for_each(|own| _ = draw(board, &equation(r(), own)));
        board.sketch.description = say!("Two polar curves, and where they meet.");
        let has_pole = self.radii.iter().all(reaches_zero);
        board.remark(match has_pole {
            true => "On each curve r is 0 at some angle, so they also meet at the pole.",
            false => "The pole is not on both curves.",
        })?;
        if !found.is_empty() || !has_pole {
            board.give("points of intersection", listed(found.iter().map(point)));
        }
        if has_pole {
            board.give(if found.is_empty() { "only at" } else { "also at" }, "the pole");
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let [first, second] = &self.radii;
        let gaps = [(1.0, 0.0), (-1.0, PI)]
            .map(|(sign, turn)| move |angle: f64| at(first, angle) - sign * at(second, angle + turn));
        let mut truth = gaps
            .iter()
            .flat_map(|gap| crossings(gap, [0.1, 6.5]))
            .map(|angle| [at(first, angle), angle])
            .filter(|own| own[0].abs() > 1e-4);
        if claimed.label != "points of intersection" {
            let least = |radius: &Expr| {
                (0..7200).map(|count| at(radius, TAU * f64::from(count) / 7200.0).abs()).fold(f64::MAX, f64::min)
            };
            let is_alone = claimed.label == "also at" || truth.next().is_none();
            return claimed.says("the pole").filter(|_| is_alone && self.radii.iter().all(|own| least(own) < 0.02));
        }
        let points: Vec<[f64; 2]> = claimed.points()?.iter().map(|own| own.each_ref().map(size)).collect();
        let is_shared = |place: &[f64; 2]| self.radii.iter().all(|own| is_on(&equation(r(), own), *place));
        tested(points.iter().all(is_shared) && truth.all(|own| points.iter().any(|place| is_same_place(own, *place))))
    }

    fn goal(&self) -> Sentence {
        say!("Set the two values of r equal, and check the pole separately.")
    }
}
