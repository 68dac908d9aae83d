//! The steps that write a line's equation, and those that find each of its properties.

use longhand_algebra::view::{Numerals, Ring};
use longhand_objects::prelude::*;

use super::{Heading, Line};
use crate::straight::{Straight, slope_intercept};

impl Line {
    pub(super) fn show_anchor(&self, board: &mut Board<'_>, anchor: &Pair) -> Outcome<Pair> {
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
    pub(super) fn build(&self, board: &mut Board<'_>, slope: Option<Expr>, anchor @ [x1, y1]: &Pair) -> Outcome {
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

    pub(super) fn find(&self, board: &mut Board<'_>, line: &Straight, property: &'static str) -> Outcome {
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

    pub(super) fn parametrize(&self, board: &mut Board<'_>) -> Outcome {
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
