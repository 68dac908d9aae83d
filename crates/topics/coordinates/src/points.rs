//! What a few points show by themselves: distance, midpoint, quadrant, and whether they line up.

use longhand_objects::prelude::*;

const QUADRANTS: [[&str; 3]; 3] =
    [["III", "the x-axis", "II"], ["the y-axis", "the origin", "the y-axis"], ["IV", "the x-axis", "I"]];

pub(crate) struct Points {
    points: Vec<Pair>,
    midpoint: Option<Pair>,
}

impl Subject for Points {
    const PROPERTIES: &'static [&'static str] =
        &["distance", "midpoint", "other endpoint", "whether they are collinear", "quadrant"];

    fn about() -> About {
        About {
            id: "points",
            needs: "For this I need points, written as (1, 2) and (4, 6).",
            examples: &[
                ("Find the distance between (1, -2) and (4, 4).", "3sqrt(5)"),
                ("Find the midpoint of the segment joining A(-3, 5) and B(8, 1).", "(5/2, 3)"),
                ("The midpoint is (2, 1) and one endpoint is (5, -3). Find the other endpoint.", "(-1, 5)"),
                ("Determine whether the points (0, 1), (2, 5) and (3, 7) are collinear.", "yes"),
                ("In which quadrant does (-2, 7) lie?", "II"),
            ],
            reference: &[
                "measure-between-points",
                "Distance and midpoint",
                "The distance between two points is $\\sqrt{(x_2 - x_1)^2 + (y_2 - y_1)^2}$. Their midpoint has the mean of each coordinate.",
                "From $(1, 2)$ to $(4, 6)$ is $\\sqrt{9 + 16} = 5$, and the midpoint is $(2.5, 4)$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let own = Self {
            points: [brief.points_of("endpoints"), brief.points()].concat(),
            midpoint: brief.points_of("midpoint").pop(),
        };
        brief.flag("line");
        let count = match () {
            () if brief.wants("other endpoint") || brief.wants("quadrant") => 1,
            () if brief.wants("whether they are collinear") => 3,
            () => 2,
        };
        let is_one_task = count == 2 || brief.wanted.len() == 1;
        (is_one_task && own.points.len() == count && own.midpoint.is_some() == brief.wants("other endpoint"))
            .then_some(own)
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        self.points.iter().for_each(|at| board.mark(at));
        board.sketch.is_to_scale = true;
        board.sketch.description =
            say!("The points {points}.", points = self.points.iter().map(point).collect::<Vec<_>>());
        let [[x1, y1], [x2, y2]] =
            [&self.points[0], self.midpoint.as_ref().unwrap_or(&self.points[self.points.len().min(2) - 1])];
        if self.points.len() == 2 {
            let along = [[x1, x2], [y1, y2]].map(|[from, to]| fill("a + (b - a) t", &[from, to]));
            board.trace("the segment", Trace::Path(along, variable("t"), [0.0, 1.0]), false);
        }
        for property in board.wanted() {
            match property {
                "distance" => {
                    let says = prose("Use the distance formula, `d = sqrt((x_2 - x_1)^2 + (y_2 - y_1)^2)`.");
                    board.write(says, &fill("sqrt((c - a)^2 + (d - b)^2)", &[x1, y1, x2, y2]))?;
                    board.glossary.name("d", board.work.line(), longhand_engine::Naming::Usual);
                    let distance = board.simplify_in_rounds()?;
                    match rational_value(&distance).is_none() && size(&distance).is_finite() {
                        true => {
                            let says = say!(
                                "So the distance is {distance}, which is about {rounded}.",
                                distance,
                                rounded = board.rounded(&distance)
                            );
                            board.answer(property, distance, says)?;
                        }
                        false => board.give(property, distance),
                    }
                }
                "midpoint" => {
                    let across = board.value(
                        "The midpoint is halfway between the points, so take the mean of their x-coordinates",
                        "x",
                        &fill("(a + b)/2", &[x1, x2]),
                    )?;
                    let middle = [
                        across,
                        board.value("Take the mean of their y-coordinates", "y", &fill("(a + b)/2", &[y1, y2]))?,
                    ];
                    board.mark(&middle);
                    board.answer(
                        property,
                        point(&middle),
                        say!("So the midpoint is {middle}.", middle = point(&middle)),
                    )?;
                }
                "other endpoint" => {
                    let across = board.solve(
                        "The midpoint's x is the mean of those of the ends",
                        &fill("(a + x)/2 = b", &[x1, x2]),
                        &x(),
                    )?;
                    let up = board.solve("So is its y", &fill("(a + y)/2 = b", &[y1, y2]), &y())?;
                    let end = [solutions(&across)?.pop().ok_or(STUCK)?, solutions(&up)?.pop().ok_or(STUCK)?];
                    [&end, &[x2.clone(), y2.clone()]].into_iter().for_each(|at| board.mark(at));
                    board.answer(property, point(&end), say!("So the other endpoint is {end}.", end = point(&end)))?;
                }
                "quadrant" => {
                    let signs = [sign(x1)?, sign(y1)?];
                    let place = QUADRANTS[(signs[0] as i8 + 1) as usize][(signs[1] as i8 + 1) as usize];
                    let [across, up] = signs.map(|own| ["negative", "zero", "positive"][(own as i8 + 1) as usize]);
                    let says = match signs.iter().any(|own| own.is_eq()) {
                        true => say!(
                            "Its x is {across} and its y is {up}, so it is in no quadrant: it is on {place}.",
                            across,
                            up,
                            place
                        ),
                        false => say!(
                            "Its x is {across} and its y is {up}, so it is in quadrant {place}.",
                            across,
                            up,
                            place
                        ),
                    };
                    board.answer(property, place, says)?;
                }
                _ => self.line_up(board)?,
            }
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let [x1, y1] = &self.points[0];
        let is_halfway =
            |[a, b]: &Pair, [c, d]: &Pair| holds(&fill("a - h = c - a and b - k = d - b", &[a, b, c, d, x1, y1]));
        match (claimed.label, &self.points[..]) {
            ("distance", [_, [x2, y2]]) => {
                holds(&fill("h^2 = (c - a)^2 + (d - b)^2 and h >= 0", &[x1, y1, x2, y2, claimed.number()?]))
                    .or_else(|| same(&fill("sqrt((a - c)^2 + (b - d)^2)", &[x1, y1, x2, y2]), claimed.number()?))
            }
            ("midpoint", [_, end]) => is_halfway(claimed.point()?, end),
            ("other endpoint", _) => is_halfway(self.midpoint.as_ref()?, claimed.point()?),
            ("quadrant", _) => {
                let turn = size(y1).atan2(size(x1)).rem_euclid(std::f64::consts::TAU) / std::f64::consts::FRAC_PI_2;
                let axes = [
                    (is_zero(x1) && is_zero(y1), "the origin"),
                    (is_zero(y1), "the x-axis"),
                    (is_zero(x1), "the y-axis"),
                ];
                claimed.says(
                    axes.iter().find(|own| own.0).map_or(["I", "II", "III", "IV"][turn as usize % 4], |own| own.1),
                )
            }
            // The triangle that they make has no area.
            (_, [_, [x2, y2], [x3, y3]]) => {
                claimed.says(is_zero(&fill("a (d - k) + c (k - b) + h (b - d)", &[x1, y1, x2, y2, x3, y3])))
            }
            _ => None,
        }
    }

    fn goal(&self) -> Sentence {
        say!("Sketch the points, and look at how they differ across and how they differ up.")
    }
}

impl Points {
    fn line_up(&self, board: &mut Board<'_>) -> Outcome {
        let mut slopes = Vec::new();
        for [[x1, y1], [x2, y2]] in self.points.array_windows() {
            require(!is_equal(x1, x2) || !is_equal(y1, y2), "Two of the points are the same.")?;
            let ends = [point(&[x1.clone(), y1.clone()]), point(&[x2.clone(), y2.clone()])].to_vec();
            slopes.push(if is_equal(x1, x2) {
                board.fact(say!("The line through {ends} is vertical.", ends), equation(x1, x2))?;
                None
            } else {
                Some(board.value(
                    say!("Find the slope through {ends}", ends),
                    "",
                    &fill("(d - b)/(c - a)", &[x1, y1, x2, y2]),
                )?)
            });
        }
        let is_straight = slopes[0] == slopes[1];
        let says = match is_straight {
            true => "Both have the same direction and share a point, so the three points lie on one line.",
            false => "The directions differ, so the three points do not lie on one line.",
        };
        board.answer("collinear", is_straight, says)
    }
}
