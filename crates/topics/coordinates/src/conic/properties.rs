//! Each property of a conic, read off its standard form.

use longhand_objects::prelude::*;
use longhand_syntax::languages;

use super::IS_ELLIPSE;
use super::shape::{Shape, letter};
use crate::straight::slope_intercept;

/// What is read off the standard form, each at most once.
#[derive(Clone, Copy)]
enum Found {
    /// The center, or a parabola's vertex.
    Middle,
    /// a and b, the radius, or a parabola's p.
    Lengths,
    FocalDistance,
}

/// A conic, and what the working has shown of it.
struct Reading<'a> {
    shape: Shape,
    place: Option<&'a Pair>,
    shown: std::cell::Cell<[bool; 3]>,
}

/// `is_built` says that the working has made the equation from its features, and need not read them back.
pub(super) fn find_all(board: &mut Board<'_>, shape: Shape, place: Option<&Pair>, is_built: bool) -> Outcome {
    board.conclusion.found.push((variable("curve"), shape.equation()?));
    // The window shows the whole of it, whatever is asked.
    let (middle, reach) = match &shape {
        Shape::Central { center, below } => {
            (size(&center[0]), below.iter().map(|own| size(own).abs().sqrt()).fold(0.0, f64::max))
        }
        Shape::Parabola { vertex, reach, .. } => (size(&vertex[0]), 3.0 * size(reach).abs()),
    };
    board.sketch.reach = vec![middle - 1.3 * reach, middle + 1.3 * reach];
    board.mark(match &shape {
        Shape::Central { center: at, .. } | Shape::Parabola { vertex: at, .. } => at,
    });
    let shown = [is_built, is_built && shape.sort() == "parabola", false].into();
    let reading = Reading { shape, place, shown };
    for property in board.wanted() {
        // There is no standard form of an ellipse to give.
        if property != "equation" || !board.wants(IS_ELLIPSE) || ["circle", "ellipse"].contains(&reading.shape.sort()) {
            reading.find(board, property)?;
        }
    }
    Ok(())
}

/// The point this far from another along an axis, each way.
fn either_side(from: &Pair, axis: usize, distance: &Expr) -> Outcome<[Pair; 2]> {
    Ok([moved(from, axis, &negative(distance))?, moved(from, axis, distance)?])
}

fn moved(from: &Pair, axis: usize, distance: &Expr) -> Outcome<Pair> {
    let mut at = from.clone();
    at[axis] = worked("a + b", &[&from[axis], distance])?;
    Ok(at)
}

impl Reading<'_> {
    fn find(&self, board: &mut Board<'_>, property: &'static str) -> Outcome {
        let sort = self.shape.sort();
        let reason = match sort {
            "circle" => "Both squares have the same coefficient, so it is a circle.",
            "ellipse" => "The squares are added and have different denominators, so it is an ellipse.",
            "hyperbola" => "One square is subtracted from the other, so it is a hyperbola.",
            _ => "Only one letter is squared, so it is a parabola.",
        };
        match (property, &self.shape) {
            ("equation", _) if board.work.has_steps() => {
                let line = board.work.line();
                board.give(property, line);
                Ok(())
            }
            ("equation", _) => {
                let as_square = |node: &Expr| {
                    let [top, bottom] = node
                        .as_op(Op::Fraction)
                        .filter(|[top, bottom]| top.has_variables() && !bottom.is(Op::Power))?;
                    Some(fraction(top, power(simplest(&sqrt(bottom)).ok()?, 2)))
                };
                let line = board.work.line().replace(&as_square);
                if line == board.work.line() {
                    return board.answer(property, line, "The equation is already in standard form.");
                }
                let says = prose(
                    "The equation is already in standard form. Write each denominator as a square, to show `a` and `b`.",
                );
                board.step(says, &line).map(|()| board.give(property, line))
            }
            ("type of conic", _) => board.answer("conic", sort, reason),
            (IS_ELLIPSE, _) => board.answer("", ["circle", "ellipse"].contains(&sort), reason),
            ("intercepts" | "x-intercepts" | "y-intercept", _) => intercepts(board, &self.shape.equation()?, property),
            ("graph", _) => {
                let features: &[&str] = match sort {
                    "circle" => &["center", "radius"],
                    "ellipse" => &["center", "vertex", "co-vertices"],
                    "hyperbola" => &["center", "vertex", "asymptotes"],
                    _ => &["vertex", "focus", "directrix", "whether it opens up or down"],
                };
                board.for_graph(features, |board, own| self.find(board, own))?;
                if board.wanted() == ["graph"] {
                    board.give(property, board.work.line());
                }
                board.conclude(say!("Plot these, and draw the {sort}.", sort))
            }
            ("whether it passes through", _) => {
                let at = self.place.ok_or(STUCK)?;
                let filled = at_point(&board.work.line(), at);
                let left = board.value(say!("Put {at} into the left side", at = point(at)), "", &filled.args()[0])?;
                let is_on = is_equal(&left, &filled.args()[1]);
                board.mark(at);
                board.answer(
                    "on the curve",
                    is_on,
                    if is_on {
                        "That equals the right side, so the point is on the curve."
                    } else {
                        "That is not the right side, so the point is not on the curve."
                    },
                )
            }
            (_, Shape::Parabola { vertex, axis, reach }) => self.of_parabola(board, property, vertex, *axis, reach),
            (_, Shape::Central { center, below }) => self.of_central(board, property, center, below),
        }
    }

    /// Says whether this is the first time that it is needed.
    fn is_new(&self, found: Found) -> bool {
        let mut shown = self.shown.get();
        let is_new = !std::mem::replace(&mut shown[found as usize], true);
        self.shown.set(shown);
        is_new
    }

    /// Shows the center or the vertex before anything is measured from it, and gives it if it is the property.
    fn find_middle(&self, board: &mut Board<'_>, property: &'static str, at: &Pair) -> Outcome {
        let (form, shifts, at) = (self.shape.form(), self.shape.shifts(), point(at));
        let (name, says) = match self.shape {
            Shape::Parabola { .. } => {
                ("vertex", say!("Compare with {form}. Here {shifts}, so the vertex is {at}.", form, shifts, at))
            }
            Shape::Central { .. } => {
                ("center", say!("Compare with {form}. Here {shifts}, so the center is {at}.", form, shifts, at))
            }
        };
        match (self.is_new(Found::Middle), property == name) {
            (true, true) => board.answer(name, at, says),
            (true, false) => board.remark(says),
            (false, true) => {
                board.give(name, at);
                Ok(())
            }
            (false, false) => Ok(()),
        }
    }

    fn of_parabola(
        &self,
        board: &mut Board<'_>,
        property: &'static str,
        vertex: &Pair,
        axis: usize,
        reach: &Expr,
    ) -> Outcome {
        let way = [["left", "right"], ["down", "up"]][axis][usize::from(size(reach) > 0.0)];
        if ["vertex", "focus", "directrix", "axis of symmetry"].contains(&property) {
            self.find_middle(board, property, vertex)?;
        }
        if ["focus", "directrix", "latus rectum"].contains(&property) && self.is_new(Found::Lengths) {
            let width = worked("4a", &[reach])?;
            let says = say!(
                "The coefficient on the right side is {width}, so divide by 4",
                width = equation(fill("4p", &[]), &width)
            );
            board.value(says, "p", &fraction(width, 4))?;
        }
        let (shift, p) = (variable(["h", "k"][axis]), variable("p"));
        let sign = if size(reach) > 0.0 { "positive" } else { "negative" };
        match property {
            "vertex" => Ok(()),
            "focus" => {
                let focus = moved(vertex, axis, reach)?;
                board.mark(&focus);
                board.answer(
                    property,
                    point(&focus),
                    say!(
                        "Since {squared} is squared and {p} is {sign}, the parabola opens {way}. The focus is that way from the vertex, where {place}. So it is {focus}.",
                        squared = letter(1 - axis),
                        p,
                        sign,
                        way,
                        place = equalities(&[&letter(axis), &plus(shift, &p), &sum([&vertex[axis], reach]), &focus[axis]]),
                        focus = point(&focus)
                    ),
                )
            }
            "directrix" => {
                let line = equation(letter(axis), worked("a - b", &[&vertex[axis], reach])?);
                board.draw(&line, true);
                board.answer(
                    property,
                    line.clone(),
                    say!(
                        "The directrix is as far from the vertex as the focus is, on the other side, at {place}. So it is the line {line}.",
                        place = equation(minus(shift, p), minus(&vertex[axis], reach)),
                        line
                    ),
                )
            }
            "axis of symmetry" => {
                let line = equation(letter(1 - axis), &vertex[1 - axis]);
                board.draw(&line, true);
                board.answer(
                    property,
                    line.clone(),
                    say!("The axis of symmetry goes through the vertex and the focus: {line}.", line),
                )
            }
            "latus rectum" => {
                let width = board.value(
                    prose("The latus rectum is the chord through the focus, and has length `abs(4p)`"),
                    "",
                    &fill("abs(4*a)", &[reach]),
                )?;
                board.give(property, width);
                Ok(())
            }
            "whether it opens up or down" => {
                let along = letter(axis);
                board.answer(
                    "opens",
                    way,
                    say!("The coefficient of {along} is {sign}, so it opens {way}.", along, sign, way),
                )
            }
            "eccentricity" => board.answer(property, Expr::from(1), "Every parabola has eccentricity 1."),
            "asymptotes" => board.answer(property, "none", "A parabola has no asymptotes."),
            _ => Err(declined(say!("I can't find the {property} of a parabola.", property))),
        }
    }

    fn of_central(&self, board: &mut Board<'_>, property: &'static str, center: &Pair, below: &Pair) -> Outcome {
        let sort = self.shape.sort();
        let axis = usize::from(size(&below[1]) > size(&below[0]));
        let squares = [below[axis].clone(), simplest(&abs(&below[1 - axis]))?];
        let [a, b] = [simplest(&sqrt(&squares[0]))?, simplest(&sqrt(&squares[1]))?];
        let of_foci = if sort == "hyperbola" { "sqrt(a + b)" } else { "sqrt(a - b)" };
        let of_foci = fill(of_foci, &[&squares[0], &squares[1]]);
        if !["radius", "diameter", "major axis", "minor axis", "eccentricity", "latus rectum"].contains(&property) {
            self.find_middle(board, property, center)?;
        }
        if !["center", "tangent"].contains(&property) && self.is_new(Found::Lengths) {
            if sort == "circle" {
                board.value(
                    prose("The right side is `r^2`, so take its square root for the radius"),
                    "r",
                    &sqrt(&squares[0]),
                )?;
            } else {
                let (along, way) = (letter(axis), ["horizontal", "vertical"][axis]);
                let [major, minor] = [fill("a^2", &[]), fill("b^2", &[])];
                let says = match sort {
                    "ellipse" => say!(
                        "The larger denominator is under the {along} term, so the major axis is {way}. That denominator is {major}",
                        along,
                        way,
                        major
                    ),
                    _ => say!(
                        "The {along} term is the positive one, so the transverse axis is {way}. Its denominator is {major}",
                        along,
                        way,
                        major
                    ),
                };
                board.value(says, "a", &sqrt(&squares[0]))?;
                board.value(say!("The other denominator is {minor}", minor), "b", &sqrt(&squares[1]))?;
            }
        }
        if ["focus", "eccentricity", "directrix"].contains(&property)
            && sort != "circle"
            && self.is_new(Found::FocalDistance)
        {
            let says = if sort == "hyperbola" {
                "In a hyperbola, the focal distance `c` satisfies `c^2 = a^2 + b^2`"
            } else {
                "In an ellipse, the focal distance `c` satisfies `c^2 = a^2 - b^2`"
            };
            board.value(prose(says), "c", &of_foci)?;
        }
        if (property, sort) == ("vertex", "ellipse")
            && board.wants(property)
            && !board.wants("co-vertices")
            && languages::setting("ellipse-vertices") == Some("4")
        {
            let ends = [either_side(center, axis, &a)?, either_side(center, 1 - axis, &b)?];
            let all = listed(ends.iter().flatten().map(point));
            let note = say!("With the ends of its minor axis, the ellipse has four vertices: {all}.", all);
            board.conclusion.notes.push(note);
        }
        let (c, is_summed_up) = (simplest(&of_foci)?, board.wanted() == ["center", "radius"]);
        let mut pair = |label: &'static str, axis: usize, distance: &Expr, name: &str| {
            let points = either_side(center, axis, distance)?;
            points.iter().for_each(|at| board.mark(at));
            let points = listed(points.iter().map(point));
            let distance = equation(variable(name), distance);
            let says = match axis {
                0 => say!(
                    "The {label} are {distance} to the left and right of the center: {points}.",
                    label,
                    distance,
                    points
                ),
                _ => say!("The {label} are {distance} below and above the center: {points}.", label, distance, points),
            };
            board.answer(label, points, says)
        };
        let (says, formula) = match (property, sort) {
            ("center", _) => return Ok(()),
            ("radius", "circle") if is_summed_up => {
                let says = say!("So the circle has center {center} and radius {a}.", center = point(center), a);
                return board.answer(property, a, says);
            }
            ("radius", "circle") => {
                board.give(property, a);
                return Ok(());
            }
            ("focus", "circle") => {
                return board.answer(property, point(center), "In a circle, both foci are at the center.");
            }
            ("vertex", "ellipse" | "hyperbola") => return pair("vertices", axis, &a, "a"),
            ("co-vertices", "ellipse" | "hyperbola") => return pair(property, 1 - axis, &b, "b"),
            ("focus", _) => return pair("foci", axis, &c, "c"),
            ("asymptotes", "hyperbola") => {
                return asymptotes(board, center, axis, if axis == 0 { fraction(b, a) } else { fraction(a, b) });
            }
            ("asymptotes", _) => return board.answer(property, "none", "A closed curve has no asymptotes."),
            ("directrix", "ellipse" | "hyperbola") => {
                let distance =
                    board.value(prose("Each directrix is `a^2/c` from the center"), "", &fraction(&squares[0], c))?;
                let lines = either_side(center, axis, &distance)?.map(|at| equation(letter(axis), &at[axis]));
                lines.iter().for_each(|line| board.draw(line, true));
                return board.answer(
                    "directrices",
                    listed(lines.clone()),
                    say!("So they are {lines}.", lines = lines.to_vec()),
                );
            }
            ("parametric equations", "circle" | "ellipse") => {
                for (index, (label, wave)) in [("first", Trig::Cos), ("second", Trig::Sin)].into_iter().enumerate() {
                    let reach = if index == axis { &a } else { &b };
                    let line = equation(
                        letter(index),
                        combination(&[(center[index].clone(), 1.into()), (reach.clone(), trig(wave, variable("t")))]),
                    );
                    board.answer(
                        label,
                        line.clone(),
                        say!("It reaches {reach} each way from the center, so {line}.", reach, line),
                    )?;
                }
                return Ok(());
            }
            ("tangent", "circle") => return tangent(board, center, self.place.ok_or(STUCK)?),
            ("diameter", "circle") => (say!("The diameter is twice the radius"), product([2.into(), a])),
            ("major axis", _) => (prose("The axis through the vertices has length `2a`"), product([2.into(), a])),
            ("minor axis", _) => (prose("The other axis has length `2b`"), product([2.into(), b])),
            ("eccentricity", _) => (prose("The eccentricity is `c/a`"), fraction(c, a)),
            ("latus rectum", _) => {
                (prose("The chord through a focus has length `2b^2/a`"), fill("(2*a)/b", &[&squares[1], &a]))
            }
            _ => return Err(declined(say!("I can't find the {property} of this {sort}.", property, sort))),
        };
        let value = board.value(says, "", &formula)?;
        board.give(property, value);
        Ok(())
    }
}

fn asymptotes(board: &mut Board<'_>, [h, k]: &Pair, axis: usize, steepness: Expr) -> Outcome {
    let (says, name) = [
        ("With a horizontal transverse axis, the asymptotes are `y - k = ±(b/a)(x - h)`", "b/a"),
        ("With a vertical transverse axis, the asymptotes are `y - k = ±(a/b)(x - h)`", "a/b"),
    ][axis];
    let slope = board.value(prose(says), name, &steepness)?;
    let line = |slope: &Expr| Ok(slope_intercept(slope, &worked("b - c a", &[h, k, slope])?));
    let lines: [Outcome<Expr>; 2] = [line(&slope), line(&simplest(&negative(&slope))?)];
    let lines = lines.into_iter().collect::<Outcome<Vec<Expr>>>()?;
    lines.iter().for_each(|line| board.draw(line, true));
    let through = equation(shifted(&y(), k), plus_minus(combination(&[(slope, shifted(&x(), h))])));
    board.answer(
        "asymptotes",
        listed(lines.clone()),
        match is_zero(h) && is_zero(k) {
            true => say!("So the asymptotes are {lines}.", lines),
            false => say!("So the asymptotes are {through}, that is {lines}.", through, lines),
        },
    )
}

fn tangent(board: &mut Board<'_>, [h, k]: &Pair, at @ [across, up]: &Pair) -> Outcome {
    let on_circle = at_point(&board.work.line(), at);
    require(holds(&on_circle).is_some(), say!("{at} is not on the circle.", at = point(at)))?;
    let line = if is_equal(k, up) {
        board.remark("The radius to the point is horizontal, so the tangent is vertical.")?;
        equation(x(), across)
    } else {
        let says = "The tangent is at right angles to the radius, so its slope is minus the radius's run over its rise";
        let slope = board.value(says, "m", &fill("-(c - a)/(d - b)", &[h, k, across, up]))?;
        slope_intercept(
            &slope,
            &board.value("Find where it crosses the y-axis", "", &fill("b - c*a", &[across, up, &slope]))?,
        )
    };
    board.mark(at);
    board.draw(&line, true);
    board.answer("tangent", line.clone(), say!("So the tangent is {line}.", line))
}

pub(super) fn intercepts(board: &mut Board<'_>, curve: &Expr, property: &str) -> Outcome {
    for (axis, label) in ["x-intercepts", "y-intercepts"]
        .into_iter()
        .enumerate()
        .filter(|(_, own)| property == "intercepts" || own.starts_with(property))
    {
        let zero = equation(letter(1 - axis), 0);
        let solved = board.solve(
            say!("For the {label}, put {zero}", label, zero),
            &curve.substitute(&letter(1 - axis), &0.into()),
            &letter(axis),
        )?;
        let points = solutions(&solved)?
            .iter()
            .map(|own| moved(&[0.into(), 0.into()], axis, own))
            .collect::<Outcome<Vec<Pair>>>()?;
        points.iter().for_each(|at| board.mark(at));
        board.give(label, listed(points.iter().map(point)));
    }
    Ok(())
}
