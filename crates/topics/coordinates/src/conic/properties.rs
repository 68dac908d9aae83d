//! Each property of a conic, read off its standard form.

use std::cmp::Ordering;

use longhand_objects::prelude::*;

use super::IS_ELLIPSE;
use super::shape::{Shape, letter};
use crate::straight::slope_intercept;

/// A conic, and those of its lengths that the working has shown.
struct Reading<'a> {
    shape: Shape,
    place: Option<&'a Pair>,
    has_lengths: std::cell::Cell<[bool; 2]>,
}

pub(super) fn find_all(board: &mut Board<'_>, shape: Shape, place: Option<&Pair>) -> Outcome {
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
    let reading = Reading { shape, place, has_lengths: Default::default() };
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
                board.step("It is in standard form. Write each denominator as a square, to show a and b.", &line)?;
                board.answer(property, line, "This is the standard form.")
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

    /// Says whether this is the first time that the lengths with this index are needed.
    fn is_new(&self, index: usize) -> bool {
        let mut shown = self.has_lengths.get();
        let is_new = !std::mem::replace(&mut shown[index], true);
        self.has_lengths.set(shown);
        is_new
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
        if ["focus", "directrix", "latus rectum"].contains(&property) && self.is_new(0) {
            let form = if axis == 1 { "(x - h)^2 = 4p (y - k)" } else { "(y - k)^2 = 4p (x - h)" };
            board.value(
                say!("Compare with {form}", form = fill(form, &[])),
                "p",
                &fraction(worked("4a", &[reach])?, 4),
            )?;
        }
        match property {
            "vertex" => board.answer(
                property,
                point(vertex),
                say!("Read the vertex from the brackets: {vertex}.", vertex = point(vertex)),
            ),
            "focus" => {
                let focus = moved(vertex, axis, reach)?;
                board.mark(&focus);
                board.answer(
                    property,
                    point(&focus),
                    say!(
                        "The parabola opens {way}, and the focus is that way from the vertex, at {focus}.",
                        way,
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
                    say!("The directrix is as far from the vertex as the focus is, on the other side: {line}.", line),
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
                    prose("The chord through the focus has length `abs(4p)`"),
                    "",
                    &fill("abs(4*a)", &[reach]),
                )?;
                board.give(property, width);
                Ok(())
            }
            "whether it opens up or down" => {
                let (sign, along) = (if size(reach) > 0.0 { "positive" } else { "negative" }, letter(axis));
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
        let [along, across] =
            if axis == 0 { ["left and right", "up and down"] } else { ["up and down", "left and right"] };
        if !["center", "tangent"].contains(&property) && self.is_new(0) {
            if sort == "circle" {
                board.value("The right side is the square of the radius", "r", &sqrt(&squares[0]))?;
            } else {
                let which = if sort == "ellipse" { "larger denominator" } else { "denominator of the positive term" };
                board.value(
                    say!(
                        "The {which} is under {letter}, so the vertices lie {along} the center. It is the square of a",
                        which,
                        letter = letter(axis),
                        along = ["left and right of", "above and below"][axis]
                    ),
                    "a",
                    &sqrt(&squares[0]),
                )?;
                board.value("The other denominator is the square of b", "b", &sqrt(&squares[1]))?;
            }
        }
        if ["focus", "eccentricity", "directrix"].contains(&property) && sort != "circle" && self.is_new(1) {
            let says = if sort == "hyperbola" {
                "In a hyperbola, `c^2 = a^2 + b^2`"
            } else {
                "In an ellipse, `c^2 = a^2 - b^2`"
            };
            board.value(prose(says), "c", &of_foci)?;
        }
        let c = simplest(&of_foci)?;
        let mut pair = |label: &'static str, axis: usize, distance: &Expr, way: &'static str| {
            let points = either_side(center, axis, distance)?;
            points.iter().for_each(|at| board.mark(at));
            let points = listed(points.iter().map(point));
            board.answer(
                label,
                points.clone(),
                say!("For the {label}, go {distance} {way} from the center: {points}.", label, distance, way, points),
            )
        };
        let (says, formula) = match (property, sort) {
            ("center", _) => {
                return board.answer(
                    property,
                    point(center),
                    say!("Read the center from the brackets: {center}.", center = point(center)),
                );
            }
            ("radius", "circle") => {
                board.give(property, a);
                return Ok(());
            }
            ("focus", "circle") => {
                return board.answer(property, point(center), "In a circle, both foci are at the center.");
            }
            ("vertex", "ellipse" | "hyperbola") => return pair("vertices", axis, &a, along),
            ("co-vertices", "ellipse" | "hyperbola") => return pair(property, 1 - axis, &b, across),
            ("focus", _) => return pair("foci", axis, &c, along),
            ("asymptotes", "hyperbola") => {
                return asymptotes(board, center, if axis == 0 { fraction(b, a) } else { fraction(a, b) });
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

fn asymptotes(board: &mut Board<'_>, [h, k]: &Pair, steepness: Expr) -> Outcome {
    let slope = board.value("The asymptotes are the diagonals of the box round the center. Their slopes are plus and minus its height over its width", "", &steepness)?;
    let line = |slope: &Expr| Ok(slope_intercept(slope, &worked("b - c a", &[h, k, slope])?));
    let lines: [Outcome<Expr>; 2] = [line(&slope), line(&simplest(&negative(&slope))?)];
    let lines = lines.into_iter().collect::<Outcome<Vec<Expr>>>()?;
    lines.iter().for_each(|line| board.draw(line, true));
    let through = equation(shifted(&y(), k), plus_minus(combination(&[(slope, shifted(&x(), h))])));
    board.answer(
        "asymptotes",
        listed(lines.clone()),
        say!("Both go through the center: {through}, that is {lines}.", through, lines),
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

/// With an `xy` term, its axes are turned.
pub(super) fn of_turned(board: &mut Board<'_>, curve: &Expr, terms: &Coefficients) -> Outcome {
    let all = [terms.at(2, 0), terms.at(1, 1), terms.at(0, 2), terms.at(1, 0), terms.at(0, 1), terms.at(0, 0)];
    let all = all.each_ref();
    let named =
        ["A", "B", "C"].iter().zip(all).map(|(name, value)| equation(variable(name), value)).collect::<Vec<_>>();
    board.remark(say!(
        "It has an xy term, so its axes are turned. The coefficients of {terms} are {named}.",
        terms = ["x^2", "x y", "y^2"].map(|own| fill(own, &[])).to_vec(),
        named
    ))?;
    if is_zero(&fill("4a c k + b d h - a h^2 - c d^2 - k b^2", &all)) {
        return Err(Stop::Undefined(say!("This is no proper conic: its graph is lines, a point or nothing.")));
    }
    for property in board.wanted() {
        match property {
            "type of conic" | "graph" => {
                let discriminant =
                    board.value(prose("Work out the discriminant `B^2 - 4A C`"), "", &fill("b^2 - 4*a*c", &all))?;
                let (sort, says) = match sign(&discriminant)? {
                    Ordering::Less => ("ellipse", "It is negative, so the conic is an ellipse."),
                    Ordering::Equal => ("parabola", "It is 0, so the conic is a parabola."),
                    Ordering::Greater => ("hyperbola", "It is positive, so the conic is a hyperbola."),
                };
                match property {
                    "graph" if board.wanted().len() > 1 => board.remark(says)?,
                    "graph" => board.answer(property, curve.clone(), says)?,
                    _ => board.answer("conic", sort, says)?,
                }
            }
            "angle of rotation" => {
                let cotangent =
                    board.value(prose("The angle has `cot(2theta) = (A - C)/B`"), "", &fill("(a - c)/b", &all))?;
                let degrees = worked("45 - 90arctan(a)/pi", &[&cotangent])?;
                let degrees = if is_whole(&simplest(&product([2.into(), degrees.clone()]))?) {
                    degrees
                } else {
                    board.round_to(1);
                    degrees
                };
                let angle = apply(Function::Degrees, degrees);
                let says = say!(
                    "Take the double angle between 0° and 180°, and halve it: {angle}.",
                    angle = board.rounded(&angle)
                );
                board.answer(property, angle, says)?;
            }
            "intercepts" | "x-intercepts" | "y-intercept" => intercepts(board, curve, property)?,
            _ => {
                return Err(declined(
                    "For a conic with an xy term, I can find only its type, its intercepts and its angle of rotation.",
                ));
            }
        }
    }
    Ok(())
}
