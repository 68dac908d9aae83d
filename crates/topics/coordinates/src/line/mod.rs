//! One straight line, however it is given, and whatever is asked of it.

mod heading;
mod working;

use longhand_engine::Naming;
use longhand_objects::prelude::*;

use self::heading::Heading;
use crate::straight::Straight;

const FORMS: [&str; 4] = ["in slope-intercept form", "in point-slope form", "in standard form", "in general form"];

pub(crate) struct Line {
    heading: Heading,
    /// A point on it, unless it is given by its equation or only its slope is wanted.
    anchor: Option<Pair>,
    /// The ends of the segment that it bisects.
    bisects: Option<[Pair; 2]>,
    /// Points that something is asked about.
    others: Vec<Pair>,
    form: Option<&'static str>,
    /// Whether the question calls it `f(x)`.
    is_function: bool,
}

impl Subject for Line {
    const PROPERTIES: &'static [&'static str] = &[
        "equation",
        "slope",
        "intercepts",
        "x-intercepts",
        "y-intercept",
        "graph",
        "distance",
        "whether it passes through",
        "parametric equations",
    ];

    fn about() -> About {
        About {
            id: "line",
            needs: "For a line I need its equation, two points, or one point and its slope.",
            examples: &[
                ("Find the equation of the line through (1, 5) and (3, 2).", "y = -(3/2)x + 13/2"),
                ("Write the line with slope 2/3 through (6, 1) in standard form.", "2x - 3y = 9"),
                (
                    "Find the equation of the line through (4, -1) that is perpendicular to 2x + y = 7.",
                    "y = (1/2)x - 3",
                ),
                ("Find the slope and the y-intercept of 4x - 3y = 9.", "slope: 4/3; y-intercept: (0, -3)"),
                ("Find the perpendicular bisector of (1, 2) and (5, 4).", "y = -2x + 9"),
                ("Find the distance from (1, 2) to the line 3x + 4y = 1.", "2"),
                ("Does the point (2, 5) lie on the line y = 3x - 1?", "yes"),
                ("Graph 2x + 3y = 6.", "2x + 3y = 6"),
            ],
            reference: &[
                "find-line",
                "The equation of a line",
                "The line with slope $m$ through $(x_1, y_1)$ is $y - y_1 = m(x - x_1)$. In $y = mx + b$, it crosses the y-axis at $b$. A vertical line is $x = c$.",
                "Slope $2$ through $(1, 5)$: $y - 5 = 2(x - 1)$, so $y = 2x + 3$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let is_function = brief.loose.iter().any(|value| value.as_maths().is_some_and(Expr::has_calls));
        let is_named = brief.flag("line");
        let mut points = [
            brief.points(),
            brief.points_of("endpoints"),
            brief.points_of("x-intercepts"),
            brief.points_of("y-intercept"),
        ]
        .concat();
        points.extend(brief.number("x-intercepts").map(|across| [across, 0.into()]));
        points.splice(0..0, brief.number("y-intercept").or_else(|| brief.assigned("b")).map(|up| [0.into(), up]));
        let (form, bisects) = (brief.choice(&FORMS), brief.flag("perpendicular bisector"));
        if form.is_some() && !brief.wants("graph") || bisects && brief.wanted.is_empty() {
            brief.wanted.splice(0..0, (!brief.wants("equation")).then(|| "equation".into()));
        }
        if brief.wants("parametric equations") {
            // The line is at its first point when t is 0, and at its second when t is 1.
            let times = [brief.assigned("t"), brief.assigned("t")];
            (times == [None, None] || times == [Some(0.into()), Some(1.into())]).then_some(())?;
            points = points
                .iter()
                .enumerate()
                .filter(|(at, own)| !points[..*at].contains(own))
                .map(|(_, own)| own.clone())
                .collect();
        }
        let heading = Heading::read(brief, &mut points)?;
        let mut own = Self { heading, anchor: None, bisects: None, others: Vec::new(), form, is_function };
        match (&own.heading, bisects) {
            (Heading::Through(ends @ [[x1, y1], [x2, y2]]), true) => {
                own.anchor = Some([fill("(a + b)/2", &[x1, x2]), fill("(a + b)/2", &[y1, y2])]);
                (own.bisects, own.heading) =
                    (Some(ends.clone()), Heading::Perpendicular(Heading::Through(ends.clone()).into()));
                points.remove(0);
            }
            (_, true) => return None,
            (Heading::Equation(_), _) => {}
            (Heading::Through(_), _) if brief.wanted == ["slope"] => drop(points.remove(0)),
            _ if points.is_empty() && brief.wants_only(&["slope"]) => {}
            _ => own.anchor = Some((!points.is_empty()).then(|| points.remove(0))?),
        }
        if brief.wanted.is_empty() && is_named && !matches!(own.heading, Heading::Equation(_)) {
            brief.want("equation");
        }
        let is_echo = matches!(own.heading, Heading::Equation(_)) && form.is_none() && brief.wants("equation");
        let count = usize::from(brief.wants("distance") || brief.wants("whether it passes through"));
        own.others = points;
        (own.others.len() == count && !is_echo).then_some(own)
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        board.sketch.is_to_scale = matches!(self.heading, Heading::Perpendicular(_)) || board.wants("distance");
        let needs_form = ["equation", "slope"].iter().any(|own| board.wants(own));
        let line = match (&self.heading, &self.anchor) {
            _ if board.wants("parametric equations") => return self.parametrize(board),
            (Heading::Equation(line), _) if !needs_form => line.clone(),
            (Heading::Equation(line), _) => {
                board.take_up("Write y for the function.", &line.written)?;
                if board.wants("slope") || !matches!(self.form, Some("in standard form" | "in general form")) {
                    line.rearrange(board.work, board.rule)?;
                }
                Straight { written: board.work.line(), ..line.clone() }
            }
            (heading, None) => {
                let slope = heading.show_slope(board)?;
                board.give("slope", slope.map_or("undefined".into(), Value::Maths));
                return Ok(());
            }
            (heading, Some(anchor)) => {
                let anchor = self.show_anchor(board, anchor)?;
                let slope = heading.show_slope(board)?;
                self.build(board, slope, &anchor)?;
                let written = board.work.line();
                // With letters for its coordinates, there is no more to be done with it.
                let Some(line) = Straight::of(&written) else {
                    return (board.wanted() == ["equation"]).then(|| board.give("equation", written)).ok_or(STUCK);
                };
                line
            }
        };
        if let Some(slope) = line.slope()? {
            board.glossary.name("m slope gradient", slope, Naming::Fixed);
            board.glossary.name("b c", fraction(&line.c, &line.b), Naming::Usual);
        }
        board.draw(&line.solved()?, false);
        board.sketch.description = say!("The line {line}.", line = line.solved()?);
        board.wanted().into_iter().try_for_each(|property| self.find(board, &line, property))
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let [run, rise] = self.heading.direction();
        if claimed.label == "slope" {
            return if is_zero(&run) {
                claimed.says("undefined")
            } else {
                same(&rise, &product([claimed.number()?, &run]))
            };
        }
        // Each of its points lies from the anchor in its direction.
        let own = match (&self.heading, &self.anchor) {
            (Heading::Equation(line), _) => line.written.clone(),
            (_, anchor) => fill("(y - b) c = d (x - a)", &[&anchor.as_ref()?[0], &anchor.as_ref()?[1], &run, &rise]),
        };
        let is_on = |at: &Pair| holds(&at_point(&own, at));
        match claimed.label {
            "equation" | "graph" => {
                let line = match claimed.value {
                    Value::Function(function) => equation(y(), &function.formula),
                    _ => claimed.maths()?.clone(),
                };
                same_curve(&own, &line).filter(|_| claimed.label == "graph" || is_in_form(&line, self.form))
            }
            label @ ("x-intercept" | "y-intercept") => {
                let (fixed, is_along) = if label == "x-intercept" { (1, is_zero(&rise)) } else { (0, is_zero(&run)) };
                match is_along {
                    true => claimed.says(if is_on(&[0.into(), 0.into()]).is_some() { "every point" } else { "none" }),
                    false => is_on(claimed.point().filter(|at| is_zero(&at[fixed]))?),
                }
            }
            "on the line" => claimed.says(is_on(&self.others[0]).is_some()),
            // A step of that length from the point, at right angles to the line, lands on it.
            "distance" => {
                let ([across, up], distance) = (&self.others[0], claimed.number().filter(|own| size(own) >= 0.0)?);
                let lands = |way: i32| {
                    let step = fill("a b/sqrt(c^2 + d^2)", &[&way.into(), distance, &run, &rise]);
                    is_on(&[fill("a + b c", &[across, &step, &rise]), fill("a - b c", &[up, &step, &run])])
                };
                lands(1).or_else(|| lands(-1))
            }
            letter => {
                let (index, [_, formula]) = (usize::from(letter == "second"), claimed.maths()?.as_equation()?);
                same(&fill("a + b t", &[&self.anchor.as_ref()?[index], &[run, rise][index]]), formula)
            }
        }
    }

    fn goal(&self) -> Sentence {
        match self.heading {
            Heading::Equation(_) => say!("Get y alone to see the slope. For an intercept, put 0 for the other letter."),
            _ => say!("A line is fixed by its slope and one point. Find the slope first."),
        }
    }
}

fn is_in_form(line: &Expr, form: Option<&str>) -> bool {
    let Some([left, right]) = line.as_equation() else { return false };
    let is_open =
        |side: &Expr| side.terms().iter().all(|term| !term.any(&|node| node.is(Op::Sum) && node.has_variables()));
    let numbers = |side: &Expr| side.terms().iter().filter(|term| !term.has_variables()).count();
    match form {
        Some("in point-slope form") => !right.contains(&y()) && (right.terms().len() == 1 || x() == right.terms()[0]),
        Some("in standard form") => is_open(left) && numbers(left) == 0 && !right.has_variables(),
        Some("in general form") => is_open(left) && *right == 0.into(),
        _ => {
            left.as_variable().is_some()
                && !right.contains(&y())
                && is_open(right)
                && (*left == y() || !right.contains(&x()))
        }
    }
}
