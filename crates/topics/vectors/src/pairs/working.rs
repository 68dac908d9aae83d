//! The steps for two figures in space.

use super::TwoFigures;
use crate::figure::Figure::{Line, Plane, Point};
use crate::figure::{Figure, parameter, xyz};
use crate::operations::{are_parallel, find, is_nothing, less, put_in_parts, simplify_ratio, value, work_out};
use crate::scene::as_answer;
use longhand_objects::prelude::*;

impl TwoFigures {
    pub(super) fn relate(&self, board: &mut Board<'_>) -> Outcome<(&'static str, Sentence)> {
        let [first, second] = &self.pair;
        let (u, v, point) = (first.axis(), second.axis(), first.point()?);
        let lies_on = |board: &mut Board<'_>| match second {
            Plane { normal, level } => {
                let says = say!(
                    "Put {point} into the left side of {plane}",
                    point = as_answer(&point),
                    plane = second.equation()
                );
                find(board, says, "", &dot(normal, &point)).map(|own| is_equal(&own, level))
            }
            _ => lies_on_line(board, &point, second),
        };
        if matches!(first, Point(_)) {
            return Ok(if lies_on(board)? {
                ("yes", say!("So the point lies on it."))
            } else {
                ("no", say!("So the point does not lie on it."))
            });
        }
        if show_whether_parallel(board, u, v)? {
            return Ok(match self.are_alike() {
                false => (
                    "orthogonal",
                    say!("The line runs along the plane's normal, so it meets the plane at right angles."),
                ),
                true if lies_on(board)? => {
                    ("equal", say!("They are parallel and share a point, so they are the same."))
                }
                true => (
                    "parallel",
                    say!("They are parallel, and that point of one is not on the other, so they never meet."),
                ),
            });
        }
        if matches!(second, Line { .. }) {
            let crossed = find(board, "Find a vector at right angles to both lines", "", &cross(u, v))?;
            let says = "The lines meet exactly when the vector between their points is at right angles to that one too";
            if !is_zero(&find(board, says, "", &dot(less(&second.point()?, &point), &crossed))?) {
                return Ok(("skew", say!("That is not 0, so the lines neither meet nor are parallel: they are skew.")));
            }
        }
        let is_square = is_zero(&find(
            board,
            "The two vectors are at right angles exactly when their dot product is 0",
            "",
            &dot(u, v),
        )?);
        Ok(match (self.are_alike(), is_square) {
            (true, true) => ("orthogonal", say!("So they meet at right angles.")),
            (_, false) => ("intersecting", say!("So they meet, and are neither parallel nor at right angles.")),
            _ if lies_on(board)? => {
                ("contained", say!("The line is parallel to the plane and has a point in it, so it lies in the plane."))
            }
            _ => (
                "parallel",
                say!(
                    "The line is at right angles to the normal, and its point is not in the plane, so it is parallel to the plane."
                ),
            ),
        })
    }

    pub(super) fn distance(&self, board: &mut Board<'_>) -> Outcome<Expr> {
        let [first, second] = &self.pair;
        let (u, v, point) = (first.axis(), second.axis(), first.point()?);
        let is_level =
            matches!(first, Point(_)) || if self.are_alike() { are_parallel(u, v) } else { is_nothing(&dot(u, v)) };
        if is_level && !matches!(first, Point(_)) {
            let fact = if self.are_alike() { equation(cross(u, v), vector([0; 3])) } else { equation(dot(u, v), 0) };
            let says = say!(
                "They are parallel, since {fact}. So measure from any point of the first, such as {point}.",
                fact,
                point = as_answer(&point)
            );
            board.fact(says, fact.clone())?;
        }
        let (says, formula) = match second {
            Plane { level, .. } if is_level => (
                prose("The distance from a point `P` to the plane `dot(n, r) = d` is `abs(dot(n, P) - d)/abs(n)`."),
                fraction(abs(less(&dot(v, &point), level)), abs(v)),
            ),
            Plane { .. } => {
                board.conclude("They are not parallel, so they meet, and the distance is 0.")?;
                return Ok(0.into());
            }
            _ => {
                let gap = find(
                    board,
                    "Find the vector from a point of the line to the other point",
                    "w",
                    &less(&point, &second.point()?),
                )?;
                if is_level {
                    (
                        prose("The distance to a line with direction `v` is `abs(cross(w, v))/abs(v)`."),
                        fraction(abs(cross(gap, v)), abs(v)),
                    )
                } else {
                    let normal = find(board, "The shortest path is at right angles to both lines", "n", &cross(u, v))?;
                    (
                        prose("The distance is the size of the projection of `w` onto `n`."),
                        fraction(abs(dot(gap, &normal)), abs(normal)),
                    )
                }
            }
        };
        board.remark(says)?;
        put_in_parts(board, &formula)?;
        board.carry_on(work_out).map(|()| board.work.line())
    }

    pub(super) fn angle(&self, board: &mut Board<'_>) -> Outcome<Expr> {
        let (u, v) = (self.pair[0].axis(), self.pair[1].axis());
        let (says, then, inverse) = match self.are_alike() {
            true => (
                "The angle is the acute one between those vectors, so use `cos(theta) = abs(dot(u, v))/(abs(u) abs(v))`.",
                say!("Take the inverse cosine"),
                "acos(a)",
            ),
            false => (
                "The angle with the plane is the complement of that with its normal. So use `sin(theta) = abs(dot(u, v))/(abs(u) abs(v))`.",
                say!("Take the inverse sine"),
                "asin(a)",
            ),
        };
        board.remark(prose(says))?;
        put_in_parts(board, &fraction(abs(dot(u, v)), product([abs(u), abs(v)])))?;
        board.carry_on(simplify_ratio)?;
        if !is_whole(&board.work.line()) {
            board.remark("That is not 0 or 1, so they are neither parallel nor orthogonal.")?;
        }
        self.angles.state(board, then, &theta(), &fill(inverse, &[&board.work.line()]))
    }

    pub(super) fn nearest(&self, board: &mut Board<'_>) -> Outcome<Value> {
        let [Point(place), other] = &self.pair else { return Err(STUCK) };
        let axis = other.axis();
        let (says, start, top) = match other {
            Plane { level, .. } => (
                "Move from the point along the normal, just far enough to satisfy the plane's equation.",
                place.clone(),
                less(level, &dot(axis, place)),
            ),
            _ => (
                "Project the vector from the line's point to the given point onto the line, and add that to the line's point.",
                other.point()?,
                dot(less(place, &other.point()?), axis),
            ),
        };
        board.write(says, &sum([start, product([fraction(top, dot(axis, axis)), axis.clone()])]))?;
        board.carry_on(work_out).map(|()| as_answer(&board.work.line()))
    }

    pub(super) fn meet(&self, board: &mut Board<'_>) -> Outcome<Value> {
        let [line, other] = &self.pair;
        let (t, coordinates) = (parameter(), line.coordinates(&parameter()));
        let solved = if matches!(other, Plane { .. }) {
            let filled = other
                .equation()
                .substitute_all(&xyz().into_iter().zip(coordinates.iter().cloned()).collect::<Vec<_>>());
            board.solve("Put the line's coordinates into the plane's equation", &filled, &t)?
        } else if are_parallel(line.axis(), other.axis())
            || !is_nothing(&dot(less(&line.point()?, &other.point()?), cross(line.axis(), other.axis())))
        {
            let (word, says) = self.relate(board)?;
            board.conclude(says)?;
            return Ok(if word == "equal" { "the whole line" } else { "none" }.into());
        } else {
            let each = coordinates.iter().zip(other.coordinates(&variable("s"))).filter(|(own, other)| *own != other);
            let system = all_of(each.map(|(own, other)| equation(own, other)));
            let says = |solved: &Expr| {
                say!(
                    "Give the second line its own parameter, and set the coordinates equal: {system} gives {solved}.",
                    system,
                    solved
                )
            };
            board.aside(&system, solve_system, says)?
        };
        let found = solved.listed(Op::And).iter().find_map(|own| own.as_equation().filter(|[letter, _]| *letter == t));
        let Some([_, time]) = found else {
            let is_apart = solved.is(Op::Word(Word::NoSolution));
            board.conclude(if is_apart {
                "So they never meet."
            } else {
                "So every point of the line is in the plane."
            })?;
            return Ok(if is_apart { "none" } else { "the whole line" }.into());
        };
        let place = sum([line.point()?, product([time, line.axis()])]);
        find(board, say!("Put {choice} into the line", choice = equation(&t, time)), "", &place)?;
        Ok(as_answer(&value(&place)?))
    }
}

/// By whether one is a multiple of the other.
fn show_whether_parallel(board: &mut Board<'_>, u: &Expr, v: &Expr) -> Outcome<bool> {
    if !are_parallel(u, v) {
        return board
            .remark(say!("{u} is not a multiple of {v}, so these vectors are not parallel.", u, v))
            .map(|()| false);
    }
    let (top, bottom) = u.args().iter().zip(v.args()).find(|(_, own)| !is_zero(own)).ok_or(STUCK)?;
    let number = simplest(&fraction(top, bottom))?;
    let fact = all_of(u.args().iter().zip(v.args()).map(|(first, second)| equation(first, product([&number, second]))));
    let says = say!("{multiple}, so these vectors are parallel.", multiple = equation(u, product([&number, v])));
    board.fact(says, fact).map(|()| true)
}

/// One coordinate fixes the parameter, and the others have to agree.
fn lies_on_line(board: &mut Board<'_>, point: &Expr, line: &Figure) -> Outcome<bool> {
    let (start, direction) = (line.point()?, line.axis());
    let at = direction.args().iter().position(|own| !is_zero(own)).ok_or(STUCK)?;
    let place = worked("(a - b)/c", &[&point.args()[at], &start.args()[at], &direction.args()[at]])?;
    let says = say!(
        "See whether {point} is on the line through {start}. Its {letter}-coordinate is reached at {place}, so find the point there",
        point = as_answer(point),
        start = as_answer(&start),
        letter = xyz()[at],
        place = equation(parameter(), &place)
    );
    let reached = find(board, says, "", &sum([start, product([place, direction.clone()])]))?;
    Ok(is_nothing(&less(&reached, point)))
}
