//! Whether two lines are parallel or perpendicular.

use longhand_objects::prelude::*;

use crate::straight::{Straight, show_slope_through};

const PARALLEL: &str = "whether they are parallel";
const PERPENDICULAR: &str = "whether they are perpendicular";
const EITHER: &str = "whether they are parallel or perpendicular";

/// Each line, with the points that it was given by, if it was.
pub(crate) struct TwoLines(Vec<(Straight, Option<[Pair; 2]>)>);

impl Subject for TwoLines {
    const PROPERTIES: &'static [&'static str] = &[PARALLEL, PERPENDICULAR, EITHER, "slope"];

    fn about() -> About {
        About {
            id: "two-lines",
            needs: "I need two lines, each as an equation or as two points.",
            examples: &[
                (
                    "Determine whether the lines 2x + 5y = 1 and y = (5/2)x - 3 are parallel, perpendicular or neither.",
                    "perpendicular",
                ),
                ("Are the lines y = 3x + 1 and 6x - 2y = 5 parallel?", "parallel"),
                ("Decide if the lines are perpendicular: x = 2; y = x", "not perpendicular"),
            ],
            reference: &[
                "compare-slopes",
                "Parallel and perpendicular lines",
                "Two different lines are parallel when they have the same slope. They are perpendicular when their slopes multiply to $-1$, or one is vertical and the other horizontal.",
                "$y = 2x$ is parallel to $y = 2x + 3$, and perpendicular to $y = -\\frac{1}{2}x$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.flag("line");
        let mut lines: Vec<_> =
            brief.equations().iter().map(|own| Some((Straight::of(own)?, None))).collect::<Option<_>>()?;
        for pair in brief.points().chunks(2) {
            let [first @ [x1, y1], second @ [x2, y2]] = pair else { return None };
            lines.push((
                Straight::of(&fill("(y - b)(c - a) = (d - b)(x - a)", &[x1, y1, x2, y2]))?,
                Some([first.clone(), second.clone()]),
            ));
        }
        (lines.len() == 2 && !brief.wants_only(&["slope"])).then_some(Self(lines))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let mut slopes = Vec::new();
        for ((line, points), label) in self.0.iter().zip(["first slope", "second slope"]) {
            let slope = match points {
                Some(points) => show_slope_through(board, points.each_ref())?,
                None => line.show_slope(board)?,
            };
            if board.wants("slope") {
                board.give(label, slope.clone().map_or("undefined".into(), Value::Maths));
            }
            board.draw(&line.solved()?, false);
            slopes.push(slope);
        }
        (board.sketch.is_to_scale, board.sketch.description) = (true, say!("The two lines."));
        let is_alike = match &slopes[..] {
            [Some(first), Some(second)] => is_equal(first, second),
            both => both.iter().all(Option::is_none),
        };
        let is_same = is_alike && self.0[0].0.solved()? == self.0[1].0.solved()?;
        let is_square = match &slopes[..] {
            [Some(first), Some(second)] if !is_alike && !board.wants(PARALLEL) => {
                board.value("Multiply the slopes", "", &product([first, second]))? == negative(1)
            }
            [Some(slope), None] | [None, Some(slope)] => is_zero(slope),
            _ => false,
        };
        let has_both = slopes.iter().all(Option::is_some);
        for property in board.wanted().into_iter().filter(|own| *own != "slope") {
            let says = match () {
                () if is_same => {
                    "They have the same equation, so they are one line, and not two parallel or perpendicular ones."
                }
                () if is_alike && property == PERPENDICULAR => {
                    "They have the same direction, so they are not perpendicular."
                }
                () if is_alike && has_both => {
                    "The slopes are equal and the y-intercepts differ, so the lines are parallel."
                }
                () if is_alike => "Two different vertical lines are parallel.",
                () if property == PARALLEL => {
                    "They have different directions, so the lines meet, and are not parallel."
                }
                () if is_square && has_both => "The slopes multiply to -1, so the lines are perpendicular.",
                () if is_square => "One is vertical and the other horizontal, so they are perpendicular.",
                () if !has_both => {
                    "Only a horizontal line is perpendicular to a vertical one, and only a vertical one is parallel to it."
                }
                () if property == EITHER => {
                    "The slopes are not equal and do not multiply to -1, so the lines are neither."
                }
                () => "The slopes do not multiply to -1, so the lines are not perpendicular.",
            };
            board.answer(label(property), verdict(property, is_alike && !is_same, is_square), says)?;
        }
        Ok(())
    }

    /// By the cross and the dot product of their coefficients.
    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let [(one, _), (other, _)] = &self.0[..] else { return None };
        if let Some(index) = ["first slope", "second slope"].iter().position(|own| *own == claimed.label) {
            let line = &self.0[index].0;
            return if line.is_vertical() {
                claimed.says("undefined")
            } else {
                holds(&fill("a + b c = 0", &[&line.a, &line.b, claimed.number()?]))
            };
        }
        let both = [&one.a, &one.b, &other.a, &other.b];
        let is_parallel = is_zero(&fill("a d - b c", &both)) && same_curve(&one.written, &other.written).is_none();
        let property = [PARALLEL, PERPENDICULAR, EITHER].into_iter().find(|own| label(own) == claimed.label)?;
        claimed.says(verdict(property, is_parallel, is_zero(&fill("a c + b d", &both))))
    }

    fn goal(&self) -> Sentence {
        say!("Find the slope of each line, and compare the two.")
    }
}

fn label(property: &str) -> &'static str {
    match property {
        PARALLEL => "directions",
        PERPENDICULAR => "angle",
        _ => "lines",
    }
}

fn verdict(property: &str, is_parallel: bool, is_square: bool) -> &'static str {
    match property {
        PARALLEL | EITHER if is_parallel => "parallel",
        PERPENDICULAR | EITHER if is_square => "perpendicular",
        PARALLEL => "not parallel",
        PERPENDICULAR => "not perpendicular",
        _ => "neither",
    }
}
