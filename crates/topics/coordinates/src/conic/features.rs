//! A conic that is given by its features, and the working that finds its equation.

use longhand_objects::prelude::*;

use super::measured::{Measured, Spot, is_line_through};
use super::shape::{Shape, letter};
use crate::straight::Straight;

const LENGTHS: [&str; 6] = ["radius", "diameter", "major axis", "minor axis", "eccentricity", "latus rectum"];

pub(super) struct Features {
    sort: &'static str,
    center: Option<Pair>,
    vertices: Vec<Pair>,
    co_vertices: Vec<Pair>,
    foci: Vec<Pair>,
    /// The ends of a circle's diameter, or of a parabola's latus rectum.
    chord: Vec<Pair>,
    through: Vec<Pair>,
    lengths: Vec<(&'static str, Expr)>,
    directrix: Option<Straight>,
    asymptotes: Vec<Straight>,
    tangent: Option<Straight>,
    /// The index of the axis that its foci lie along, if that is stated.
    axis: Option<usize>,
}

fn too_little() -> Stop {
    declined("This is not enough to fix the curve, or it is a mix of features that I can't use yet.")
}

fn midpoint(ends: &[Pair]) -> Option<Pair> {
    let [[x1, y1], [x2, y2]] = ends else { return None };
    Some([worked("(a + b)/2", &[x1, x2]).ok()?, worked("(a + b)/2", &[y1, y2]).ok()?])
}

/// The index of the axis along which two points lie, and how far it is from the first to the second.
fn offset(from: &Pair, to: &Pair) -> Outcome<(usize, Expr)> {
    let axis = match [0, 1].map(|axis| is_equal(&from[axis], &to[axis])) {
        [false, true] => 0,
        [true, false] => 1,
        [true, true] => {
            return Err(Stop::Undefined(say!("Two of these features are at the same point, so they fix no curve.")));
        }
        _ => return Err(declined("I can do this only where the axes of the curve are horizontal and vertical.")),
    };
    Ok((axis, fill("b - a", &[&from[axis], &to[axis]])))
}

impl Features {
    pub fn read(brief: &mut Brief, sort: Option<&'static str>) -> Option<Self> {
        let lengths = LENGTHS.iter().filter_map(|name| Some((*name, brief.number(name)?))).collect::<Vec<_>>();
        let short = [("r", "radius"), ("e", "eccentricity")]
            .into_iter()
            .filter_map(|(letter, name)| Some((name, brief.assigned(letter)?)));
        let lengths = [lengths, short.collect()].concat();
        let mut lines = |name: &str| brief.equations_of(name).iter().map(Straight::of).collect::<Option<Vec<_>>>();
        let (mut directrices, asymptotes, mut tangents, symmetry) =
            (lines("directrix")?, lines("asymptotes")?, lines("tangent")?, lines("axis of symmetry")?);
        let stated = brief.choice(&["horizontal", "vertical"]).map(|way| usize::from(way == "vertical"));
        let mut centers = brief.points_of("center");
        let mut own = Self {
            sort: "",
            center: centers.pop(),
            vertices: brief.points_of("vertex"),
            co_vertices: brief.points_of("co-vertices"),
            foci: brief.points_of("focus"),
            chord: [brief.points_of("diameter"), brief.points_of("latus rectum"), brief.points_of("endpoints")]
                .concat(),
            through: brief.points(),
            lengths,
            directrix: directrices.pop(),
            asymptotes,
            tangent: tangents.pop(),
            axis: stated.or(symmetry.first().map(|line| usize::from(line.is_vertical()))),
        };
        let implied = match () {
            () if own.length("radius").is_some() => Some("circle"),
            () if own.directrix.is_some() => Some("parabola"),
            () => (!own.asymptotes.is_empty()).then_some("hyperbola"),
        };
        own.sort = sort.or(implied)?;
        let is_on_axis = |line: &Straight| own.vertices.iter().all(|at| holds(&at_point(&line.written, at)).is_some());
        // A vertex and a point make a quadratic function, unless the parabola is said to lie on its side.
        let is_function = own.sort == "parabola"
            && own.foci.is_empty()
            && own.directrix.is_none()
            && own.chord.is_empty()
            && own.axis != Some(0);
        let has_spare = !(centers.is_empty() && directrices.is_empty() && tangents.is_empty());
        (!is_function && !has_spare && symmetry.iter().all(is_on_axis)).then_some(own)
    }

    fn length(&self, name: &str) -> Option<&Expr> {
        self.lengths.iter().find(|(own, _)| *own == name).map(|(_, value)| value)
    }

    /// Leaves the standard form on the main line.
    pub fn build(&self, board: &mut Board<'_>) -> Outcome<Shape> {
        require(self.lengths.iter().all(|(_, own)| size(own) > 0.0), "A length must be more than 0.")?;
        let shape = match self.sort {
            "circle" => self.circle(board),
            "parabola" => self.parabola(board),
            _ => self.central(board),
        }?;
        let line = shape.equation()?;
        require(
            Measured::of(&line).is_some_and(|own| self.fit(&own)),
            say!("No {sort} has all of these features.", sort = self.sort),
        )?;
        [&self.vertices, &self.foci, &self.chord, &self.through].into_iter().flatten().for_each(|at| board.mark(at));
        let named = |name: &str, value: &Expr| equation(fill(name, &[]), value);
        let sizes = match &shape {
            Shape::Parabola { reach, .. } => vec![named("p", reach)],
            Shape::Central { below, .. } if shape.sort() == "circle" => vec![named("r^2", &below[0])],
            Shape::Central { below, .. } => {
                let axis = usize::from(size(&below[1]) > size(&below[0]));
                vec![named("a^2", &below[axis]), named("b^2", &simplest(&abs(&below[1 - axis]))?)]
            }
        };
        let (form, values) = (shape.form(), [shape.shifts(), sizes].concat());
        let says = match shape {
            Shape::Parabola { .. } => say!(
                "With vertex {at}, the standard form is {form}. Put in {values}.",
                at = point(&["h", "k"].map(variable)),
                form,
                values
            ),
            Shape::Central { .. } => say!(
                "With center {at}, the standard form is {form}. Put in {values}.",
                at = point(&["h", "k"].map(variable)),
                form,
                values
            ),
        };
        board.write(says, &line)?;
        Ok(shape)
    }

    fn circle(&self, board: &mut Board<'_>) -> Outcome<Shape> {
        let center = match (&self.center, midpoint(&self.chord), &self.through[..]) {
            (Some(center), ..) => center.clone(),
            (_, Some(middle), _) => board
                .remark(say!("The center is the midpoint of the diameter, {middle}.", middle = point(&middle)))
                .map(|()| middle)?,
            (_, _, [first, others @ ..]) if others.len() == 2 => {
                let distance = |[across, up]: &Pair| fill("(x - a)^2 + (y - b)^2", &[across, up]);
                let bisectors = others
                    .iter()
                    .map(|other| Straight::of(&equation(distance(first), distance(other))))
                    .collect::<Option<Vec<_>>>()
                    .ok_or_else(too_little)?;
                let all = [
                    &bisectors[0].a,
                    &bisectors[0].b,
                    &bisectors[0].c,
                    &bisectors[1].a,
                    &bisectors[1].b,
                    &bisectors[1].c,
                ];
                require(
                    !is_zero(&fill("a h - b d", &all)),
                    "The three points are on one line, so no circle goes through them.",
                )?;
                let center = [worked("(c h - b k)/(a h - b d)", &all)?, worked("(a k - c d)/(a h - b d)", &all)?];
                let lines = bisectors.iter().map(Straight::solved).collect::<Outcome<Vec<_>>>()?;
                let says = say!(
                    "The center is equally far from all three points, so it is on the perpendicular bisectors {lines}. They meet at {center}.",
                    lines,
                    center = point(&center)
                );
                board.fact(says, at_point(&all_of(lines), &center))?;
                center
            }
            _ => return Err(too_little()),
        };
        let [h, k] = &center;
        let (says, formula) = match (
            self.length("radius"),
            self.length("diameter"),
            self.through.iter().chain(&self.chord).next(),
            &self.tangent,
        ) {
            (Some(radius), ..) => ("The standard form of a circle needs the square of the radius", power(radius, 2)),
            (_, Some(diameter), ..) => ("The radius is half the diameter", power(fraction(diameter, 2), 2)),
            (.., Some([across, up]), _) => (
                "The radius is the distance from the center to a point on the circle",
                fill("(c - a)^2 + (d - b)^2", &[h, k, across, up]),
            ),
            (.., Some(line)) => (
                "The radius is the distance from the center to the tangent",
                fill("(a*d + b*h - c)^2/(a^2 + b^2)", &[&line.a, &line.b, &line.c, h, k]),
            ),
            _ => return Err(too_little()),
        };
        let square = board.value(says, "r^2", &formula)?;
        require(size(&square) > 0.0, "The radius would be 0, so there is no circle.")?;
        Ok(Shape::Central { center, below: [square.clone(), square] })
    }

    fn parabola(&self, board: &mut Board<'_>) -> Outcome<Shape> {
        let focus = self.foci.first().cloned().or(midpoint(&self.chord));
        if let Some(focus) = focus.as_ref().filter(|_| self.foci.is_empty()) {
            board.remark(say!("The focus is the midpoint of the latus rectum, {focus}.", focus = point(focus)))?;
        }
        // The point of the directrix that is level with another.
        let foot = |level: &Pair| {
            let line = self.directrix.as_ref().ok_or_else(too_little)?;
            let (mut foot, axis) = (level.clone(), usize::from(!line.is_vertical()));
            foot[axis] =
                Some(line.solved()?.args()[1].clone()).filter(|own| !own.has_variables()).ok_or_else(too_little)?;
            Outcome::Ok(foot)
        };
        let vertex = match (self.vertices.first(), &focus) {
            (Some(vertex), _) => vertex.clone(),
            (None, Some(focus)) => {
                let vertex = midpoint(&[focus.clone(), foot(focus)?]).ok_or(STUCK)?;
                board.remark(say!(
                    "The vertex is halfway between the focus and the directrix, at {vertex}.",
                    vertex = point(&vertex)
                ))?;
                vertex
            }
            _ => return Err(too_little()),
        };
        let (says, (axis, formula)) = match (&focus, self.axis, self.through.first()) {
            (Some(focus), ..) => ("The signed distance from the vertex to the focus is `p`", offset(&vertex, focus)?),
            _ if self.directrix.is_some() => {
                ("The signed distance from the directrix to the vertex is `p`", offset(&foot(&vertex)?, &vertex)?)
            }
            (_, Some(axis), Some(at)) if !is_equal(&at[axis], &vertex[axis]) => {
                let all = [&at[1 - axis], &vertex[1 - axis], &at[axis], &vertex[axis]];
                ("Put the point into the standard form, and solve for `p`", (axis, fill("(a - b)^2/(4(c - d))", &all)))
            }
            _ => return Err(too_little()),
        };
        let ([way, other], squared) =
            (if axis == 0 { ["horizontal", "vertical"] } else { ["vertical", "horizontal"] }, letter(1 - axis));
        let reason = match (&self.directrix, &focus) {
            (Some(_), _) => say!(
                "The directrix is {other}, so the axis of the parabola is {way}, and {squared} is the letter that is squared.",
                other,
                way,
                squared
            ),
            (_, Some(_)) => say!(
                "The vertex and the focus are on a {way} line, which is the axis of the parabola. So {squared} is the letter that is squared.",
                way,
                squared
            ),
            _ => say!("The axis of the parabola is {way}, so {squared} is the letter that is squared.", way, squared),
        };
        board.remark(reason)?;
        let reach = board.value(prose(says), "p", &formula)?;
        require(!is_zero(&reach), "No parabola has all of these features.")?;
        Ok(Shape::Parabola { vertex, axis, reach })
    }

    fn center(&self, board: &mut Board<'_>) -> Outcome<Pair> {
        let crossing = || {
            let [first, second] = &self.asymptotes[..] else { return None };
            let all = [&first.a, &first.b, &first.c, &second.a, &second.b, &second.c];
            Some([worked("(c h - b k)/(a h - b d)", &all).ok()?, worked("(a k - c d)/(a h - b d)", &all).ok()?])
        };
        let (center, says) = match (
            &self.center,
            [&self.vertices, &self.foci, &self.co_vertices].into_iter().find_map(|ends| midpoint(ends)),
        ) {
            (Some(center), _) => return Ok(center.clone()),
            (_, Some(middle)) if self.vertices.len() == 2 => (middle, "The center is the midpoint of the vertices"),
            (_, Some(middle)) if self.foci.len() == 2 => (middle, "The center is the midpoint of the foci"),
            (_, Some(middle)) => (middle, "The center is the midpoint of the co-vertices"),
            _ => (crossing().ok_or_else(too_little)?, "The center is where the asymptotes cross"),
        };
        board.remark(say!("{says}: {center}.", says, center = point(&center))).map(|()| center)
    }

    fn central(&self, board: &mut Board<'_>) -> Outcome<Shape> {
        let (center, is_ellipse) = (self.center(board)?, self.sort == "ellipse");
        let reach = |points: &[Pair]| points.first().map(|at| offset(&center, at)).transpose();
        let [vertex, co_vertex, focus] = [reach(&self.vertices)?, reach(&self.co_vertices)?, reach(&self.foci)?];
        let axis = vertex
            .iter()
            .chain(&focus)
            .map(|own| own.0)
            .chain(co_vertex.iter().map(|own| 1 - own.0))
            .next()
            .or(self.axis)
            .ok_or_else(too_little)?;
        let (way, along, square) = (["horizontal", "vertical"][axis], letter(axis), fill("a^2", &[]));
        let reason = match is_ellipse {
            true => say!(
                "The vertices and foci lie on a {way} line, so the larger denominator, {square}, goes under the {along} term.",
                way,
                square,
                along
            ),
            false => say!(
                "The vertices and foci lie on a {way} line, so the {along} term is the positive one, with {square} under it.",
                way,
                along,
                square
            ),
        };
        board.remark(reason)?;
        let mut squares: [Option<Expr>; 3] = [None, None, None];
        let given = [
            (vertex, "The distance from the center to a vertex is `a`", self.length("major axis")),
            (co_vertex, "The distance from the center to a co-vertex is `b`", self.length("minor axis")),
            (focus, "The distance from the center to a focus is `c`", None),
        ];
        for (index, (reach, meaning, length)) in given.into_iter().enumerate() {
            let (says, formula) = match (reach, length) {
                (Some((_, reach)), _) => (prose(meaning), simplest(&abs(reach))?),
                (_, Some(length)) if index == 0 => {
                    (prose("The axis through the vertices has length `2a`"), fraction(length, 2))
                }
                (_, Some(length)) => (prose("The other axis has length `2b`"), fraction(length, 2)),
                _ => continue,
            };
            squares[index] = Some(board.value(says, ["a^2", "b^2", "c^2"][index], &power(formula, 2))?);
        }
        let slope = self.asymptotes.first().map(Straight::slope).transpose()?.flatten();
        // The square of b over a.
        let ratio = slope.map(|slope| worked(if axis == 0 { "a^2" } else { "1/a^2" }, &[&slope])).transpose()?;
        let joins =
            prose(if is_ellipse { "In an ellipse, `c^2 = a^2 - b^2`" } else { "In a hyperbola, `c^2 = a^2 + b^2`" });
        let of_slope =
            prose(if axis == 0 { "The asymptotes' slope is `b/a`" } else { "The asymptotes' slope is `a/b`" });
        let of_shape = prose("The eccentricity is `c/a`");
        while squares[0].is_none() || squares[1].is_none() {
            let (index, says, formula) = match (&squares, self.length("eccentricity"), &ratio, self.through.first()) {
                ([Some(a), None, Some(c)], ..) => {
                    (1, joins.clone(), if is_ellipse { fill("a - b", &[a, c]) } else { fill("a - b", &[c, a]) })
                }
                ([None, Some(b), Some(c)], ..) => {
                    (0, joins.clone(), fill(if is_ellipse { "a + b" } else { "a - b" }, &[c, b]))
                }
                ([Some(a), None, None], Some(shape), ..) => (2, of_shape.clone(), fill("a^2*b", &[shape, a])),
                ([None, None, Some(c)], Some(shape), ..) => (0, of_shape.clone(), fill("b/a^2", &[shape, c])),
                ([Some(a), None, None], _, Some(ratio), _) => (1, of_slope.clone(), fill("a*b", &[ratio, a])),
                ([None, Some(b), None], _, Some(ratio), _) => (0, of_slope.clone(), fraction(b, ratio)),
                ([None, None, Some(c)], _, Some(ratio), _) => {
                    (0, say!("{of_slope}. {joins}", of_slope, joins), fill("b/(1 + a)", &[ratio, c]))
                }
                ([Some(a), None, None], .., Some(at)) => {
                    let formula =
                        if is_ellipse { "(c - d)^2/(1 - (a - b)^2/h)" } else { "(c - d)^2/((a - b)^2/h - 1)" };
                    (
                        1,
                        say!("Put the point into the standard form, and solve"),
                        fill(formula, &[&at[axis], &center[axis], &at[1 - axis], &center[1 - axis], a]),
                    )
                }
                _ => return Err(too_little()),
            };
            let square = board.value(says, ["a^2", "b^2", "c^2"][index], &formula)?;
            require(size(&square) > 0.0, say!("No {sort} has all of these features.", sort = self.sort))?;
            squares[index] = Some(square);
        }
        let [Some(major), Some(minor), _] = squares else { return Err(STUCK) };
        let mut below = [major, if is_ellipse { minor } else { simplest(&negative(minor))? }];
        below.rotate_left(axis);
        Ok(Shape::Central { center, below })
    }

    /// Whether the curve has every feature that was given.
    pub fn fit(&self, curve: &Measured) -> bool {
        let spot = |at: &Pair| at.each_ref().map(size);
        let is_at = |first: Spot, second: Spot| is_near(first[0], second[0]) && is_near(first[1], second[1]);
        let are = |points: &[Pair], name: &str| {
            points.iter().all(|at| curve.points(name).into_iter().any(|own| is_at(own, spot(at))))
        };
        let lie = |lines: &[Straight], name: &str| {
            lines.iter().all(|line| curve.lines(name).iter().any(|own| is_line_through(&line.written, own)))
        };
        let touches = |line: &Straight| {
            let ([a, b, c], [h, k]) = ([&line.a, &line.b, &line.c].map(size), curve.middle);
            is_near((a * h + b * k - c).abs() / a.hypot(b), curve.lengths[0])
        };
        (curve.sort == self.sort || curve.sort == "circle" && self.sort == "ellipse")
            && are(self.center.as_slice(), "center")
            && are(&self.vertices, "vertex")
            && are(&self.co_vertices, "co-vertices")
            && are(&self.foci, "focus")
            && are(midpoint(&self.chord).as_slice(), "focus")
            && self.through.iter().chain(&self.chord).all(|at| curve.has(spot(at)))
            && self.lengths.iter().all(|(name, value)| curve.length(name).is_some_and(|own| is_near(own, size(value))))
            && lie(self.directrix.as_slice(), "directrix")
            && lie(&self.asymptotes, "asymptotes")
            && self.tangent.iter().all(|line| curve.sort == "circle" && touches(line))
            && self.axis.is_none_or(|axis| curve.axis[axis].abs() > 0.5)
    }
}
