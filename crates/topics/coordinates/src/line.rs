//! One straight line, however it is given, and whatever is asked of it.

use longhand_algebra::view::{Numerals, Ring};
use longhand_engine::Naming;
use longhand_objects::prelude::*;

use crate::straight::{Straight, show_slope_through, slope_intercept};

const FORMS: [&str; 4] = ["in slope-intercept form", "in point-slope form", "in standard form", "in general form"];

/// What fixes a line's direction.
enum Heading {
    Equation(Straight),
    Slope(Expr),
    Vertical,
    Through([Pair; 2]),
    Parallel(Box<Heading>),
    Perpendicular(Box<Heading>),
}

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

impl Heading {
    fn read(brief: &mut Brief, points: &mut Vec<Pair>) -> Option<Self> {
        let slope = brief.number("slope").or_else(|| brief.assigned("m"));
        for (name, relate) in [("parallel to", Self::Parallel as fn(_) -> _), ("perpendicular to", Self::Perpendicular)]
        {
            if brief.has(name) {
                let other = match (brief.points_of(name).try_into(), slope) {
                    (Ok(ends), None) => Self::Through(ends),
                    (_, Some(slope)) => brief.flag(name).then_some(Self::Slope(slope))?,
                    _ => {
                        let [only] = [brief.equations_of(name), brief.equations()].concat().try_into().ok()?;
                        brief.flag(name);
                        Self::Equation(Straight::of(&only)?)
                    }
                };
                return Some(relate(other.into()));
            }
        }
        Some(match (slope, brief.choice(&["horizontal", "vertical"]), &brief.equations()[..]) {
            (Some(slope), None, []) => Self::Slope(slope),
            (None, Some("horizontal"), []) => Self::Slope(0.into()),
            (None, Some(_), []) => Self::Vertical,
            (None, None, [only]) => Self::Equation(Straight::of(only)?),
            (None, None, []) if points.len() > 1 => Self::Through([points[0].clone(), points.remove(1)]),
            _ => return None,
        })
    }

    /// A run and a rise.
    fn direction(&self) -> Pair {
        match self {
            Self::Equation(line) => line.direction(),
            Self::Slope(slope) => [1.into(), slope.clone()],
            Self::Vertical => [0.into(), 1.into()],
            Self::Through([[x1, y1], [x2, y2]]) => [minus(x2, x1), minus(y2, y1)],
            Self::Parallel(other) => other.direction(),
            Self::Perpendicular(other) => {
                let [run, rise] = other.direction();
                [rise, negative(run)]
            }
        }
    }

    /// `None` if it is vertical.
    fn show_slope(&self, board: &mut Board<'_>) -> Outcome<Option<Expr>> {
        if let Self::Parallel(other) | Self::Perpendicular(other) = self
            && let Self::Equation(line) = &**other
        {
            board.draw(&line.solved()?, true);
        }
        Ok(match self {
            Self::Equation(line) => line.show_slope(board)?,
            Self::Slope(slope) => Some(simplest(slope)?),
            Self::Vertical => None,
            Self::Through(ends) => show_slope_through(board, ends.each_ref())?,
            Self::Parallel(other) => {
                let slope = other.show_slope(board)?;
                board.remark(match &slope {
                    Some(slope) => {
                        say!("Parallel lines have the same slope, so {slope}.", slope = equation(variable("m"), slope))
                    }
                    None => say!("A line that is parallel to it is vertical too."),
                })?;
                slope
            }
            Self::Perpendicular(other) => match other.show_slope(board)? {
                None => board
                    .remark("A line at right angles to it is horizontal, with slope 0.")
                    .map(|()| Some(0.into()))?,
                Some(slope) if is_zero(&slope) => {
                    board.remark("That line is horizontal, so one at right angles to it is vertical.").map(|()| None)?
                }
                Some(slope) => Some(board.value(
                    "A perpendicular line's slope is the negative reciprocal",
                    "m",
                    &fill("-1/a", &[&slope]),
                )?),
            },
        })
    }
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
            practice: Some(Practice {
                name: "The equation of a line",
                area: "Lines",
                levels: [
                    &[
                        "Find the equation of the line with slope {J} through ({A}, {P})",
                        "Find the slope and y-intercept of {M x + y} = {P}",
                    ],
                    &[
                        "Find the equation of the line through ({P}, {Q}) and ({P + M}, {Q + M J})",
                        "Find the intercepts of {M x + N y} = {M N J}",
                    ],
                    &["Find the equation of the line through ({P}, {Q}) {parallel|perpendicular} to {A x + B y} = {R}"],
                ],
            }),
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
            _ if points.is_empty() && brief.wants_only(&["slope"]) => {}
            _ => own.anchor = Some((!points.is_empty()).then(|| points.remove(0))?),
        }
        // The slope of the line through two points has a kind of its own, whose working is on the main line.
        let is_plain_slope = matches!(own.heading, Heading::Through(_)) && brief.wants_only(&["slope"]);
        if brief.wanted.is_empty() && is_named && !matches!(own.heading, Heading::Equation(_)) {
            brief.want("equation");
        } else if is_plain_slope {
            return None;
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

impl Line {
    fn show_anchor(&self, board: &mut Board<'_>, anchor: &Pair) -> Outcome<Pair> {
        let anchor = match &self.bisects {
            Some(_) => [
                board.value("The bisector goes through the midpoint, which is halfway across", "", &anchor[0])?,
                board.value("It is also halfway up", "", &anchor[1])?,
            ],
            None => anchor.clone(),
        };
        let ends = if let Heading::Through(ends) = &self.heading { Some(ends) } else { self.bisects.as_ref() };
        ends.into_iter().flatten().chain([&anchor]).for_each(|at| board.mark(at));
        Ok(anchor)
    }

    /// Leaves its equation on the main line.
    fn build(&self, board: &mut Board<'_>, slope: Option<Expr>, anchor @ [x1, y1]: &Pair) -> Outcome {
        let at = point(anchor);
        let slope = match slope {
            None => {
                return board
                    .write(say!("Every point on a vertical line has the same x as {at}.", at), &equation(x(), x1));
            }
            Some(slope) if is_zero(&slope) => {
                return board.write(
                    say!("The slope is 0, so the line is horizontal: every point has the same y as {at}.", at),
                    &equation(y(), y1),
                );
            }
            Some(slope) => slope,
        };
        let is_point_slope = self.form == Some("in point-slope form");
        if is_zero(x1) && !is_point_slope {
            return board
                .write(prose("Put the slope and the y-intercept into `y = m x + b`."), &slope_intercept(&slope, y1));
        }
        let says = say!(
            "Put the slope and {at} into the point-slope form, {form}.",
            at,
            form = fill("y - y_1 = m (x - x_1)", &[])
        );
        board.write(says, &fill("y - b = c (x - a)", &[x1, y1, &slope]))?;
        let left = shifted(&y(), y1);
        if is_point_slope {
            return board.step("Tidy the signs.", &equation(left, combination(&[(slope, shifted(&x(), x1))])));
        }
        let shift = worked("-a b", &[&slope, x1])?;
        board.step(
            "Multiply out the bracket.",
            &equation(left, combination(&[(slope.clone(), x()), (shift.clone(), 1.into())])),
        )?;
        let says = match y1.split_sign() {
            (true, size) => say!("Subtract {size} from both sides.", size),
            (false, size) => say!("Add {size} to both sides.", size),
        };
        board.step(says, &slope_intercept(&slope, &simplest(&plus(shift, y1))?))
    }

    fn find(&self, board: &mut Board<'_>, line: &Straight, property: &'static str) -> Outcome {
        match property {
            "equation" => self.in_form(board, line),
            "slope" => match line.slope()? {
                Some(slope) => board.answer(
                    property,
                    slope.clone(),
                    say!("The slope is the number that multiplies x, which is {slope}.", slope),
                ),
                None => board.answer(property, "undefined", "The line is vertical, so its slope is undefined."),
            },
            "intercepts" => ["x-intercepts", "y-intercept"].into_iter().try_for_each(|own| self.find(board, line, own)),
            "x-intercepts" | "y-intercept" => intercept(board, &line.written, property == "y-intercept"),
            "graph" => {
                if !board.wants("intercepts") {
                    board.for_graph(&["x-intercepts", "y-intercept"], |board, own| self.find(board, line, own))?;
                }
                if board.sketch.marks.len() < 2 {
                    let (step, solved) = (
                        line.slope()?.and_then(|own| rational_value(&own)).map_or(1.into(), |own| integer(own.denom())),
                        line.solved()?,
                    );
                    let at = if line.is_vertical() {
                        [solved.args()[1].clone(), step]
                    } else {
                        [step.clone(), simplest(&solved.args()[1].substitute(&x(), &step))?]
                    };
                    board.fact(
                        say!("A line needs two points. Another is {at}.", at = point(&at)),
                        at_point(&line.written, &at),
                    )?;
                    board.mark(&at);
                }
                if board.wanted() == ["graph"] {
                    board.give(property, line.written.clone());
                }
                board.conclude("Plot the points, and draw the straight line through them.")
            }
            "distance" => {
                let [across, up] = &self.others[0];
                let says =
                    prose("For the line `A x + B y = C`, the distance is `abs(A x_1 + B y_1 - C)/sqrt(A^2 + B^2)`.");
                board.write(
                    says,
                    &fill("abs(a*d + b*h - c)/sqrt(a^2 + b^2)", &[&line.a, &line.b, &line.c, across, up]),
                )?;
                board.mark(&self.others[0]);
                let distance = board.simplify()?;
                board.give(property, distance);
                Ok(())
            }
            _ => {
                let (at, filled) = (&self.others[0], at_point(&line.written, &self.others[0]));
                let left = board.value(say!("Put {at} into the left side", at = point(at)), "", &filled.args()[0])?;
                let is_on = is_equal(&left, &board.value("Put it into the right side", "", &filled.args()[1])?);
                board.mark(at);
                let says = if is_on {
                    "The sides are equal, so the point is on the line."
                } else {
                    "The sides differ, so the point is not on the line."
                };
                board.answer("on the line", is_on, says)
            }
        }
    }

    fn in_form(&self, board: &mut Board<'_>, line: &Straight) -> Outcome {
        if let Some(form @ ("in standard form" | "in general form")) = self.form {
            let mut ring = Ring::of(&[x(), y()]);
            let whole = ring.poly(&gap(&line.written).ok_or(STUCK)?).ok_or(STUCK)?.primitive();
            let is_cleared = !board.work.line().any(&|node| node.is(Op::Fraction));
            let tidy = Straight::of(&equation(ring.write_as(&whole, Numerals::Fractions), 0)).ok_or(STUCK)?;
            let left = combination(&[(tidy.a, x()), (tidy.b, y())]);
            let says = if is_cleared {
                "Gather the x and y terms on the left, with x first and positive."
            } else {
                "Clear the fractions, and gather the x and y terms on the left."
            };
            board.step(says, &equation(&left, &tidy.c))?;
            if form == "in general form" {
                board.step(
                    "Bring the number to the left too.",
                    &equation(combination(&[(1.into(), left), (simplest(&negative(&tidy.c))?, 1.into())]), 0),
                )?;
            }
        }
        let written = board.work.line();
        match written.as_equation().filter(|[name, _]| self.is_function && *name == y()) {
            Some([_, formula]) => {
                let function =
                    Value::Function(Definition { name: "f".into(), parameters: vec![x()], formula: formula.clone() });
                board.answer("equation", function.clone(), say!("So {function}.", function))
            }
            None if !board.work.has_steps() => board.answer("equation", written, "It is already in that form."),
            None => {
                board.give("equation", written);
                Ok(())
            }
        }
    }

    fn parametrize(&self, board: &mut Board<'_>) -> Outcome {
        let (Some(anchor), 1) = (&self.anchor, board.wanted().len()) else { return Err(STUCK) };
        let mut path = Vec::new();
        for ((start, change), (letter, label)) in
            anchor.iter().zip(self.heading.direction()).zip([(x(), "first"), (y(), "second")])
        {
            let change =
                board.value(say!("Find how much {letter} changes as t goes from 0 to 1", letter), "", &change)?;
            let formula = combination(&[(start.clone(), 1.into()), (change, variable("t"))]);
            let line = equation(&letter, &formula);
            board.answer(label, line.clone(), say!("It starts at {start}, so {line}.", start, line))?;
            path.push(formula);
        }
        board.mark(anchor);
        board.trace(
            "the path, for t from 0 to 1",
            Trace::Path([path[0].clone(), path[1].clone()], variable("t"), [0.0, 1.0]),
            false,
        );
        Ok(())
    }
}

fn intercept(board: &mut Board<'_>, line: &Expr, is_on_y_axis: bool) -> Outcome {
    let (label, zeroed, letter) = if is_on_y_axis { ("y-intercept", x(), y()) } else { ("x-intercept", y(), x()) };
    let filled = line.substitute(&zeroed, &0.into());
    if !filled.contains(&letter) {
        return match is_zero(&gap(&filled).ok_or(STUCK)?) {
            true => board.answer(label, "every point", say!("The line is the {letter}-axis itself.", letter)),
            false => board.answer(
                label,
                "none",
                say!("The line is parallel to the {letter}-axis, so it never crosses it.", letter),
            ),
        };
    }
    let solved =
        board.solve(say!("For the {label}, put {zero}", label, zero = equation(&zeroed, 0)), &filled, &letter)?;
    let value = solutions(&solved)?.pop().ok_or(STUCK)?;
    let at = if is_on_y_axis { [0.into(), value] } else { [value, 0.into()] };
    board.mark(&at);
    board.answer(label, point(&at), say!("So the {label} is {at}.", label, at = point(&at)))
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
