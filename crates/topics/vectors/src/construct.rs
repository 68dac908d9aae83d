//! The equations of a line or a plane, from what it passes through and what it is parallel or perpendicular to.

use longhand_algebra::poly::Poly;
use longhand_matrices::decline_unless;
use longhand_objects::prelude::*;

use crate::figure::{Figure, parameter, xyz};
use crate::operations::{are_parallel, find, is_nothing, less, value};
use crate::scene::{Scene, as_answer, as_line};

const PARAMETRIC: &str = "parametric equations";
const SYMMETRIC: &str = "symmetric equations";
const IN_VECTORS: &str = "vector equation";
const DIRECTION: &str = "direction vector";
const NORMAL: &str = "normal vector";
const POINT: &str = "point on it";
const ROLES: [&str; 3] = ["parallel", "orthogonal", "containing the line"];

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Parallel,
    Perpendicular,
    /// One lies in the other.
    Incident,
}

pub(crate) struct Construction {
    is_plane: bool,
    is_segment: bool,
    points: Vec<Expr>,
    others: Vec<(Role, Figure)>,
}

impl Subject for Construction {
    const PROPERTIES: &'static [&'static str] =
        &["equation", PARAMETRIC, SYMMETRIC, IN_VECTORS, DIRECTION, NORMAL, POINT];

    fn about() -> About {
        About {
            id: "line-or-plane",
            needs: "For a line in space I need a point and a direction, or two points. For a plane I need a point and a normal vector, or three points.",
            examples: &[
                (
                    "Find parametric equations of the line through (1, 0, 2) and (3, 1, -1).",
                    "x = 1 + 2t and y = t and z = 2 - 3t",
                ),
                ("Find the equation of the plane through (1, 2, 0) with normal vector ⟨3, -1, 2⟩.", "3x - y + 2z = 1"),
                ("Find the equation of the plane through (1, 0, 0), (0, 2, 0) and (0, 0, 3).", "6x + 3y + 2z = 6"),
            ],
            reference: &[
                "write-line-in-space",
                "Lines in space",
                "The line through $P$ with direction vector $v$ is $r = P + tv$. Its components are the parametric equations, and solving each for $t$ gives the symmetric equations.",
                "Through $(1, 0, 2)$ along $\\langle 2, 1, 3 \\rangle$: $\\frac{x - 1}{2} = y = \\frac{z - 2}{3}$.",
                "write-plane",
                "Planes",
                "The plane through $(x_0, y_0, z_0)$ with normal vector $\\langle a, b, c \\rangle$ is $a(x - x_0) + b(y - y_0) + c(z - z_0) = 0$. The cross product of two directions in a plane is normal to it.",
                "Through $(1, 2, 0)$ with normal $\\langle 3, -1, 2 \\rangle$: $3x - y + 2z = 1$.",
            ],
            practice: Some(Practice {
                name: "Lines and planes in space",
                area: "Vectors",
                levels: [
                    &[
                        "Find parametric equations of the line through ({P}, {Q}, {R}) parallel to ⟨{J}, {M}, {K}⟩",
                        "Find the equation of the plane through ({P}, {Q}, {R}) with normal vector ⟨{M}, {J}, {K}⟩",
                    ],
                    &[
                        "Find {parametric|symmetric} equations of the line through ({P}, {Q}, {R}) and ({P + J}, {Q + M}, {R + K})",
                    ],
                    &[
                        "Find the equation of the plane through ({J}, {K}, {L}), ({J + 1}, {K}, {L + M}) and ({J + T}, {K + N}, {L + 1})",
                        "Find parametric equations of the line of intersection of the planes {x + M y + z} = {P} and {x - y + N z} = {Q}",
                    ],
                ],
            }),
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let scene = Scene::read(brief)?;
        let is_a_meeting = brief.wants("intersection");
        let subject = brief
            .details
            .iter()
            .map(|detail| detail.name)
            .find(|name| ["line", "planes", "line segment"].contains(name));
        let is_segment = brief.flag("line segment");
        let has_planes = brief.flag("planes");
        brief.flag("line");
        let named: Vec<Detail> = brief
            .details
            .extract_if(.., |own| ROLES.contains(&own.name) || [DIRECTION, NORMAL, "direction"].contains(&own.name))
            .collect();
        let mut figures = Vec::new();
        for detail in named.iter().filter(|own| !own.values.is_empty()) {
            let role = if detail.name == NORMAL { Role::Perpendicular } else { Role::Parallel };
            let own = value(&scene.filled(&scene.thing(detail.values.first()?)?.maths)).ok()?;
            brief.loose.retain(|other| scene.thing(other) != scene.thing(&detail.values[0]));
            figures.push((
                role,
                Figure::Vector(Some(own).filter(|own| own.as_vector().is_some() && !own.has_variables())?),
            ));
        }
        let mut all = Figure::take_all(&scene, brief, has_planes)?;
        if brief.flag("position vector") {
            let count = all.len() - named.iter().filter(|own| own.values.is_empty()).count().min(all.len());
            all[..count]
                .iter_mut()
                .filter(|own| matches!(own, Figure::Vector(_)))
                .for_each(|own| *own = Figure::Point(own.axis().clone()));
        }
        let (points, others): (Vec<Figure>, Vec<Figure>) =
            all.into_iter().partition(|own| matches!(own, Figure::Point(_)));
        let is_for_a_line = is_a_meeting
            || [PARAMETRIC, SYMMETRIC, DIRECTION].iter().any(|noun| brief.wants(noun)) && subject != Some("planes");
        let is_plane = !is_for_a_line && (subject == Some("planes") || subject.is_none() && brief.wants(NORMAL));
        (is_plane || is_for_a_line || subject.is_some() || brief.wants(IN_VECTORS)).then_some(())?;
        let role = |own: &Detail| {
            [Role::Parallel, Role::Perpendicular, Role::Incident]
                [ROLES.iter().position(|name| *name == own.name).unwrap_or(0)]
        };
        let roles: Vec<Role> = named.iter().filter(|own| own.values.is_empty()).map(role).collect();
        let are_alike =
            others.windows(2).all(|pair| std::mem::discriminant(&pair[0]) == std::mem::discriminant(&pair[1]));
        let roles = match roles[..] {
            _ if roles.len() == others.len() => roles,
            [only] if are_alike && !others.is_empty() => vec![only; others.len()],
            [] if others.iter().all(|own| !matches!(own, Figure::Vector(_))) => vec![Role::Incident; others.len()],
            _ => return None,
        };
        figures.extend(roles.into_iter().zip(others));
        let points: Vec<Expr> = points.iter().map(|own| own.axis().clone()).collect();
        let sizes: Vec<usize> =
            points.iter().chain(figures.iter().map(|(_, own)| own.axis())).map(|own| own.args().len()).collect();
        // In two dimensions, a line with no vectors in its question belongs to another strand.
        let is_of_vectors = !is_plane
            && (brief.wants(IN_VECTORS)
                || brief.wants(DIRECTION)
                || figures.iter().any(|(_, own)| matches!(own, Figure::Vector(_))));
        sizes.iter().all(|size| *size == sizes[0] && (*size == 3 || is_of_vectors)).then_some(())?;
        if is_a_meeting {
            (points.is_empty()
                && figures.len() == 2
                && figures.iter().all(|(_, own)| matches!(own, Figure::Plane { .. })))
            .then_some(())?;
        }
        brief.wanted.retain(|own| own != "intersection" && own != "component form");
        if brief.wanted.is_empty() {
            brief.want(if is_a_meeting { PARAMETRIC } else { "equation" });
        }
        let fits =
            if is_plane { brief.wants_only(&["equation", IN_VECTORS, NORMAL, POINT]) } else { !brief.wants(NORMAL) };
        brief.flag("in general form");
        brief.flag("in standard form");
        (fits && (!is_segment || points.len() == 2 && figures.is_empty())).then_some(Self {
            is_plane,
            is_segment,
            points,
            others: figures,
        })
    }

    fn body(&self) -> Option<Expr> {
        self.points.first().cloned().or(self.others.first().map(|(_, own)| own.axis().clone()))
    }

    fn restate(&self, wanted: &[&'static str]) -> Option<Sentence> {
        let nouns: Vec<Sentence> = wanted.iter().map(|noun| say!("the {noun}", noun)).collect();
        let points: Vec<Value> = self.points.iter().map(as_answer).collect();
        let through = (!points.is_empty()).then(|| say!("through {points}", points));
        let clause = |(role, own): &(Role, Figure)| match (role, own) {
            (Role::Parallel, _) => say!("parallel to {figure}", figure = own.in_words()),
            (Role::Perpendicular, _) => say!("perpendicular to {figure}", figure = own.in_words()),
            (_, Figure::Line { .. }) if self.is_plane => say!("containing {figure}", figure = own.in_words()),
            _ => say!("given by {figure}", figure = own.in_words()),
        };
        let clauses =
            Sentence::joined(&through.into_iter().chain(self.others.iter().map(clause)).collect::<Vec<_>>(), ", ");
        let shape = if self.is_plane {
            "plane"
        } else if self.is_segment {
            "line segment"
        } else {
            "line"
        };
        Some(say!("Find {nouns} of the {shape} {clauses}", nouns, shape, clauses))
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        board.rule = if self.is_plane { "write-plane" } else { "write-line-in-space" };
        self.others.iter().try_for_each(|(_, own)| own.read_off(board))?;
        let axis = self.find_axis(board)?;
        let point = self.find_point(board, &axis)?;
        let figure = match self.is_plane {
            true => Figure::Plane { level: value(&dot(&axis, &point))?, normal: axis.clone() },
            false => Figure::Line { point: point.clone(), direction: axis.clone() },
        };
        if !self.fits(&figure) {
            return Err(declined(say!(
                "I can't find one {shape} that meets all of these conditions.",
                shape = if self.is_plane { "plane" } else { "line" }
            )));
        }
        for noun in board.wanted() {
            match noun {
                DIRECTION | NORMAL => {
                    board.answer(noun, as_answer(&axis), say!("So a {noun} is {axis}.", noun, axis))?
                }
                POINT => board.answer(
                    "point",
                    as_answer(&point),
                    say!("So one point on it is {point}.", point = as_answer(&point)),
                )?,
                _ if self.is_plane => write_plane(board, noun, &figure, &point)?,
                _ => write_line(board, noun, &figure)?,
            }
        }
        if self.is_segment {
            let range = parse("0 <= t <= 1").map_err(|_| STUCK)?;
            board.answer(
                "segment",
                range.clone(),
                say!("The segment runs from the first point to the second, so {range}.", range),
            )?;
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let size = self.body()?.args().len();
        match claimed.label {
            "segment" => solves(&parse("0 <= t <= 1").ok()?, claimed.maths()?),
            DIRECTION | NORMAL => proved(self.fits_axis(&as_line(claimed.value, size)?)),
            "point" => {
                let place = as_line(claimed.value, size)?;
                let mut holders = self.others.iter().filter(|(role, _)| *role == Role::Incident);
                proved(
                    self.points.contains(&place) || self.points.is_empty() && holders.all(|(_, own)| own.holds(&place)),
                )
            }
            _ => {
                let statements = claimed.maths()?.listed(Op::And);
                let scene = Scene::of_size(size);
                let (figure, count) = Figure::stated(&scene, statements, self.is_plane)?;
                let has_its_ends = !self.is_segment
                    || figure
                        == Figure::Line {
                            point: self.points[0].clone(),
                            direction: value(&less(&self.points[1], &self.points[0])).ok()?,
                        };
                let is_of_its_kind =
                    matches!(figure, Figure::Plane { .. }) == self.is_plane && count == statements.len();
                let has_parameter = statements.iter().any(|own| !has_only(own, &xyz().each_ref()));
                let is_in_form =
                    self.is_plane || claimed.label == "equation" || has_parameter != (claimed.label == SYMMETRIC);
                proved(is_of_its_kind && is_in_form && has_its_ends && self.fits(&figure))
            }
        }
    }

    fn goal(&self) -> Sentence {
        if self.is_plane {
            say!("Find a point in the plane, and a vector at right angles to it.")
        } else {
            say!("Find a point on the line, and a vector along it.")
        }
    }
}

impl Construction {
    /// The points that it must pass through.
    fn places(&self) -> Vec<Expr> {
        let on_lines =
            self.others.iter().filter(|(role, own)| *role == Role::Incident && matches!(own, Figure::Line { .. }));
        self.points.iter().cloned().chain(on_lines.filter_map(|(_, own)| own.point().ok())).collect()
    }

    /// Vectors that its direction or its normal is along, or else is at right angles to.
    fn constraints(&self) -> Vec<(bool, Expr)> {
        let of_figure = |(role, own): &(Role, Figure)| {
            let is_alike = matches!(own, Figure::Plane { .. }) == self.is_plane;
            (is_alike != (*role == Role::Perpendicular), own.axis().clone())
        };
        let places = self.places();
        let chords = places.iter().skip(1).map(|own| (!self.is_plane, less(own, &places[0])));
        self.others.iter().map(of_figure).chain(chords).filter(|(_, own)| !is_nothing(own)).collect()
    }

    fn fits_axis(&self, axis: &Expr) -> bool {
        let fits = |(is_along, own): &(bool, Expr)| {
            if *is_along { are_parallel(axis, own) } else { is_nothing(&dot(axis, own)) }
        };
        !is_nothing(axis) && self.constraints().iter().all(fits)
    }

    fn fits(&self, figure: &Figure) -> bool {
        let mut planes =
            self.others.iter().filter(|(role, own)| *role == Role::Incident && matches!(own, Figure::Plane { .. }));
        self.fits_axis(figure.axis())
            && self.places().iter().all(|own| figure.holds(own))
            && planes.all(|(_, plane)| figure.point().is_ok_and(|own| plane.holds(&own)))
    }

    fn find_axis(&self, board: &mut Board<'_>) -> Outcome<Expr> {
        let (noun, name) = if self.is_plane { (NORMAL, "n") } else { (DIRECTION, "v") };
        let mut known = |own: &Expr| {
            if own.as_vector().is_some() {
                Ok(own.clone())
            } else {
                find(board, "Subtract to get the vector from one point to another", "", own)
            }
        };
        let all = self.constraints();
        if let Some((_, along)) = all.iter().find(|(is_along, _)| *is_along) {
            let axis = known(along)?;
            board.remark(say!("Use {axis} as the {noun}.", axis, noun))?;
            return Ok(axis);
        }
        let too_few = || declined(say!("These conditions do not fix one {noun}.", noun));
        let (_, first) = all.first().ok_or_else(too_few)?;
        let (_, second) = all.iter().find(|(_, own)| !are_parallel(first, own)).ok_or_else(too_few)?;
        let (first, second) = (known(first)?, known(second)?);
        let says = say!(
            "The {noun} is at right angles to both {first} and {second}, so take their cross product",
            noun,
            first,
            second
        );
        let axis = find(board, says, name, &cross(first, second))?;
        let Some(numbers) = axis.args().iter().map(rational_value).collect::<Option<Vec<_>>>() else { return Ok(axis) };
        let lead =
            numbers.iter().find(|own| **own != Rational::default()).is_some_and(|own| *own < Rational::default());
        let content = Poly::from_coefficients(numbers).content();
        let common = if (content < Rational::default()) == lead { content } else { -content };
        if common == Rational::of(1, 1) {
            return Ok(axis);
        }
        find(board, "Any multiple will do, so take the simplest", name, &product([rational(&common.recip()), axis]))
    }

    fn find_point(&self, board: &mut Board<'_>, axis: &Expr) -> Outcome<Expr> {
        if let Some(point) = self.places().first() {
            return Ok(point.clone());
        }
        let planes: Vec<&Figure> =
            self.others.iter().filter(|(role, _)| *role == Role::Incident).map(|(_, own)| own).collect();
        decline_unless(planes.len() == 2 - usize::from(self.is_plane), "I need a point that it passes through.")?;
        if self.is_plane {
            return planes[0].point();
        }
        // The line crosses the plane where this coordinate is 0.
        let letter = &xyz()[axis.args().iter().rposition(|own| !is_zero(own)).ok_or(STUCK)?];
        let cut = |own: &&Figure| {
            let Figure::Plane { normal, level } = own else { return own.equation() };
            let terms: Vec<(Expr, Expr)> =
                normal.args().iter().cloned().zip(xyz()).filter(|(_, own)| own != letter).collect();
            equation(combination(&terms), level)
        };
        let system = all_of(planes.iter().map(cut));
        let says = |solved: &Expr| {
            say!(
                "For a point on both planes, put {zero}: {system} gives {solved}.",
                zero = equation(letter, 0),
                system,
                solved
            )
        };
        let solved = board.aside(&system, solve_system, says)?;
        let values: Vec<(Expr, Expr)> =
            solved.listed(Op::And).iter().filter_map(|own| own.as_equation().cloned().map(Into::into)).collect();
        Ok(vector(xyz()).substitute(letter, &0.into()).substitute_all(&values))
    }
}

fn write_plane(board: &mut Board<'_>, noun: &'static str, plane: &Figure, point: &Expr) -> Outcome {
    let Figure::Plane { normal, level } = plane else { return Err(STUCK) };
    if noun == IN_VECTORS {
        find(
            board,
            say!(
                "Every point of the plane has the same dot product with the normal as {point} has",
                point = as_answer(point)
            ),
            "",
            &dot(point, normal),
        )?;
        let line = equation(dot(variable("r"), normal), level);
        return board.answer(noun, line.clone(), say!("So the plane is {line}.", line));
    }
    let terms: Vec<(Expr, Expr)> = normal
        .args()
        .iter()
        .cloned()
        .zip(xyz().iter().zip(point.args()).map(|(letter, own)| shifted(letter, own)))
        .collect();
    let says = prose("Put the normal and the point into `a(x - x_0) + b(y - y_0) + c(z - z_0) = 0`.");
    board.write(says, &equation(combination(&terms), 0))?;
    board.step("Multiply out, and move the numbers to the right.", &plane.equation())?;
    board.give(noun, board.work.line());
    Ok(())
}

fn write_line(board: &mut Board<'_>, noun: &'static str, line: &Figure) -> Outcome {
    let Figure::Line { point, direction } = line else { return Err(STUCK) };
    let in_vectors = line.equation();
    let parametric =
        all_of(xyz().iter().zip(line.coordinates(&parameter())).map(|(letter, own)| equation(letter, own)));
    let (says, answer) = match noun {
        PARAMETRIC => (
            say!(
                "Start at the point, and add {t} times the direction vector. Each coordinate has its equation: {parametric}.",
                t = parameter(),
                parametric
            ),
            parametric.clone(),
        ),
        SYMMETRIC => {
            let each = || xyz().into_iter().zip(point.args()).zip(direction.args());
            let side = |((letter, start), step): ((Expr, &Expr), &Expr)| {
                if *step == 1.into() { shifted(&letter, start) } else { fraction(shifted(&letter, start), step) }
            };
            let sides: Vec<Expr> = each().filter(|(_, step)| !is_zero(step)).map(side).collect();
            decline_unless(
                sides.len() > 1 && point.args().len() == 3,
                "This line has no symmetric equations. Ask for its parametric equations.",
            )?;
            let fixed = each().filter(|(_, step)| is_zero(step)).map(|((letter, start), _)| equation(letter, start));
            let answer = all_of([equalities(&sides.iter().collect::<Vec<_>>())].into_iter().chain(fixed));
            let says = say!(
                "The line is {parametric}. Solve each for {t}, where it has one, and set the results equal: {answer}.",
                parametric,
                t = parameter(),
                answer
            );
            (says, answer)
        }
        _ => (
            say!(
                "Start at the point, and add {t} times the direction vector: {in_vectors}.",
                t = parameter(),
                in_vectors
            ),
            in_vectors.clone(),
        ),
    };
    board.answer(noun, answer, says)
}
