//! The graph of a polar equation, and its symmetries.

use std::f64::consts::PI;

use longhand_algebra::normal::are_equal;
use longhand_engine::Figure;
use longhand_objects::prelude::*;

use super::{POLAR, as_polar, as_radius, draw, is_on, mentions, points_of, r};
use crate::identities::formulas::{everywhere, known_value, multiple, with_tidy_angles};
use crate::measure::*;

/// Each mirror, with the other names of the image of (r, θ). The first two are the usual tests.
const MIRRORS: [(&str, [[&str; 2]; 4]); 3] = [
    ("the polar axis", [["r", "-theta"], ["-r", "pi - theta"], ["r", "2pi - theta"], ["-r", "3pi - theta"]]),
    ("the line θ = π/2", [["r", "pi - theta"], ["-r", "-theta"], ["r", "3pi - theta"], ["-r", "2pi - theta"]]),
    ("the pole", [["-r", "theta"], ["r", "pi + theta"], ["-r", "2pi + theta"], ["r", "3pi + theta"]]),
];

pub(crate) struct PolarCurve {
    curve: Expr,
}

impl Subject for PolarCurve {
    const PROPERTIES: &'static [&'static str] = &["symmetry", "graph"];

    fn about() -> About {
        About {
            id: "polar-curve",
            needs: "For this I need one polar equation, such as r = 2 + 2cos(θ).",
            examples: &[
                ("Test r = 3 + 2cos θ for symmetry.", "the polar axis"),
                ("Graph r = 5sin(3θ).", "r = 5sin(3theta)"),
            ],
            reference: &[
                "draw-polar-curve",
                "Polar graphs",
                "Plot $r$ at a few angles. The graph is symmetric about the polar axis if $-\\theta$ for $\\theta$ leaves the equation as it was, about the vertical axis if $\\pi - \\theta$ does, and about the pole if $-r$ for $r$ does.",
                "$r = 1 + \\cos\\theta$ is symmetric about the polar axis, since $\\cos(-\\theta) = \\cos\\theta$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let is_polar = mentions(brief, POLAR);
        let curve = brief.first(as_polar).filter(|own| own.contains(&r()) && (own.contains(&theta()) || is_polar))?;
        Some(Self { curve })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.curve.clone())
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let is_drawn = draw(board, &self.curve);
        if board.wants("graph") {
            only_if(is_drawn, "Solve the equation for r first, and then I can draw it.")?;
            self.tabulate(board)?;
        }
        if !board.wants("symmetry") {
            return board.answer(
                "graph",
                self.curve.clone(),
                say!("Join the points smoothly, to get the graph of {curve}.", curve = self.curve),
            );
        }
        let (own, mut found) = (gap(&self.curve).ok_or(STUCK)?, Vec::new());
        for (mirror, names) in MIRRORS {
            let images = names.map(|name| name.map(formula));
            let moved = |maths: &Expr, image: &Pair| {
                maths.replace(&|node| [r(), theta()].iter().position(|own| own == node).map(|at| image[at].clone()))
            };
            let keeps = |image: &&Pair| {
                let line = with_tidy_angles(&moved(&own, image));
                let line = everywhere(&line, &known_value).map_or(line, |step| step.line);
                [own.clone(), negative(&own)].iter().any(|old| are_equal(old, &line, false))
            };
            let says = match images.iter().find(keeps) {
                Some(image) => {
                    found.push(mirror);
                    say!(
                        "Test {mirror}: with {image} for the point, the equation is {line}. This simplifies to the same equation.",
                        mirror,
                        image = point(image),
                        line = moved(&self.curve, image)
                    )
                }
                None => say!(
                    "Test {mirror}: neither {first} nor {second} gives the same equation.",
                    mirror,
                    first = point(&images[0]),
                    second = point(&images[1])
                ),
            };
            board.remark(says)?;
        }
        let says = if found.is_empty() {
            say!("So it has none of the three symmetries.")
        } else {
            say!("So it is symmetric about {found}.", found)
        };
        board.answer("symmetry", listed(found), says)
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let points = Some(points_of(&self.curve)).filter(|all| !all.is_empty())?;
        if claimed.label == "graph" {
            let own = claimed.maths().filter(|own| own.as_equation().is_some())?;
            return tested(points.iter().all(|at| is_on(own, *at)));
        }
        let image = |mirror: usize, [radius, angle]: [f64; 2]| [radius, [-angle, PI - angle, PI + angle][mirror]];
        let found = (0..3).filter(|mirror| points.iter().all(|at| is_on(&self.curve, image(*mirror, *at))));
        claimed.says(listed(found.map(|at| MIRRORS[at].0)))
    }

    fn goal(&self) -> Sentence {
        prose("See what happens to r as `theta` goes round, and when it is replaced by `-theta` or `pi - theta`.")
    }
}

impl PolarCurve {
    fn tabulate(&self, board: &mut Board<'_>) -> Outcome {
        let [name, value] = self.curve.as_equation().ok_or(STUCK)?;
        // A rose needs a point at the tip and at the end of each petal.
        let petals = value.nodes().filter_map(|node| multiple(node.as_trig()?.1, &theta())).max();
        let step = Rational::of(90, petals.unwrap_or(1).clamp(2, 12).into());
        let mut rows = vec![vec![Sentence::from(theta()), name.clone().into()]];
        for angle in (0..=8).map(|count| Measure::Radians.write(&step * Rational::from(count))) {
            let own = value.substitute(&theta(), &angle);
            let is_defined = float(&own, &[]).abs() < 1e7;
            let value = float(&own, &[]);
            let near = if is_near(value, value.round()) {
                integer(value.round() as i32)
            } else {
                rounded(&own, Precision::Places(2))
            };
            if is_defined && as_radius(&self.curve).is_some() {
                let at = ["a cos(b)", "a sin(b)"].map(|place| fill(place, &[&own, &angle]));
                board.mark_as(&at, point(&[near.clone(), angle.clone()]), false);
            }
            rows.push(vec![angle.into(), if is_defined { near.into() } else { say!("undefined") }]);
        }
        board.show(
            "Work out some values, and plot each at its angle. A negative r goes the opposite way.",
            Figure::table(&rows),
        )
    }
}
