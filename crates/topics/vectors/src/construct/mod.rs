//! The equations of a line or a plane, from what it passes through and what it is parallel or perpendicular to.

mod working;

use longhand_objects::prelude::*;

use self::working::{write_line, write_plane};
use crate::figure::{Figure, xyz};
use crate::operations::{less, value};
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
                "",
                "write-plane",
                "Planes",
                "The plane through $(x_0, y_0, z_0)$ with normal vector $\\langle a, b, c \\rangle$ is $a(x - x_0) + b(y - y_0) + c(z - z_0) = 0$. The cross product of two directions in a plane is normal to it.",
                "Through $(1, 2, 0)$ with normal $\\langle 3, -1, 2 \\rangle$: $3x - y + 2z = 1$.",
            ],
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
            (_, Figure::Plane { .. }) if !self.is_plane => say!("given by {plane}", plane = own.in_words()),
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
