//! Finds the direction or the normal, and a point, and writes the equations from them.

use super::{Construction, DIRECTION, IN_VECTORS, NORMAL, PARAMETRIC, Role, SYMMETRIC};
use crate::figure::{Figure, parameter, xyz};
use crate::operations::{are_parallel, find, is_nothing, less};
use crate::scene::as_answer;
use longhand_algebra::poly::Poly;
use longhand_objects::prelude::*;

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

    pub(super) fn fits_axis(&self, axis: &Expr) -> bool {
        let fits = |(is_along, own): &(bool, Expr)| {
            if *is_along { are_parallel(axis, own) } else { is_nothing(&dot(axis, own)) }
        };
        !is_nothing(axis) && self.constraints().iter().all(fits)
    }

    pub(super) fn fits(&self, figure: &Figure) -> bool {
        let mut planes =
            self.others.iter().filter(|(role, own)| *role == Role::Incident && matches!(own, Figure::Plane { .. }));
        self.fits_axis(figure.axis())
            && self.places().iter().all(|own| figure.holds(own))
            && planes.all(|(_, plane)| figure.point().is_ok_and(|own| plane.holds(&own)))
    }

    pub(super) fn find_axis(&self, board: &mut Board<'_>) -> Outcome<Expr> {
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
            if self.others.iter().any(|(_, own)| *own == Figure::Vector(axis.clone())) {
                return Ok(axis);
            }
            board.remark(match self.is_plane {
                true => say!("{axis} is perpendicular to the plane, so it serves as the normal vector.", axis),
                false => say!("{axis} points along the line, so it serves as the direction vector.", axis),
            })?;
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

    pub(super) fn find_point(&self, board: &mut Board<'_>, axis: &Expr) -> Outcome<Expr> {
        if let Some(point) = self.places().first() {
            return Ok(point.clone());
        }
        let planes: Vec<&Figure> =
            self.others.iter().filter(|(role, _)| *role == Role::Incident).map(|(_, own)| own).collect();
        only_if(planes.len() == 2 - usize::from(self.is_plane), "I need a point that it passes through.")?;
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

pub(super) fn write_plane(board: &mut Board<'_>, noun: &'static str, plane: &Figure, point: &Expr) -> Outcome {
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
        .zip(xyz().iter().zip(point.args()).map(|(letter, own)| minus(letter, own)))
        .collect();
    let says = prose(
        "The plane through a point with the normal vector `⟨a, b, c⟩` is `a(x - x_0) + b(y - y_0) + c(z - z_0) = 0`.",
    )
    .then(say!("Put in the normal vector {normal}, and the point {point}.", normal, point = as_answer(point)));
    board.write(says, &equation(combination(&terms), 0))?;
    board.step(
        if is_zero(level) { "Multiply out." } else { "Multiply out, and move the numbers to the right." },
        &plane.equation(),
    )?;
    board.give(noun, board.work.line());
    Ok(())
}

pub(super) fn write_line(board: &mut Board<'_>, noun: &'static str, line: &Figure) -> Outcome {
    let Figure::Line { point, direction } = line else { return Err(STUCK) };
    let in_vectors = line.equation();
    let parametric =
        all_of(xyz().iter().zip(line.coordinates(&parameter())).map(|(letter, own)| equation(letter, own)));
    let (says, answer) = match noun {
        PARAMETRIC => (
            say!(
                "Start at {point}, and add {t} times the direction vector: {in_vectors}. Its components are the parametric equations, {parametric}.",
                point = as_answer(point),
                t = parameter(),
                in_vectors,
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
            only_if(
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
