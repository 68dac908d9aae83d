//! Points, vectors, lines and planes in space, from their equations in any form.

use longhand_algebra::arrays::Array;
use longhand_algebra::view::Ring;
use longhand_objects::prelude::*;

use crate::operations::{are_parallel, is_nothing, less, value};
use crate::scene::{Scene, as_answer};

/// Every part is a vector of numbers, but for a plane's level.
#[derive(Clone, PartialEq)]
pub(crate) enum Figure {
    Point(Expr),
    Vector(Expr),
    Line {
        point: Expr,
        direction: Expr,
    },
    /// Its points have this dot product with the normal.
    Plane {
        normal: Expr,
        level: Expr,
    },
}

pub(crate) fn xyz() -> [Expr; 3] {
    ["x", "y", "z"].map(variable)
}

pub(crate) fn parameter() -> Expr {
    variable("t")
}

/// The coefficient of each letter, and then the constant, if it is linear in them and has no others.
fn linear(maths: &Expr, letters: &[Expr]) -> Option<Vec<Expr>> {
    let mut ring = Ring::of(letters);
    let ratio = ring.ratio(maths)?;
    let degree = |poly: &longhand_algebra::poly::Poly| {
        poly.terms().map(|(own, _)| (0..letters.len()).map(|at| own.exponent(at)).sum::<u32>()).max()
    };
    let is_linear = degree(&ratio.top) <= Some(1) && degree(&ratio.bottom) == Some(0);
    (is_linear && !ring.unknowns()[letters.len()..].iter().any(Expr::has_variables)).then_some(())?;
    let constant = (0..letters.len()).fold(ratio.top.clone(), |rest, at| rest.coefficient(at, 0));
    let parts = (0..letters.len()).map(|at| ratio.top.coefficient(at, 1)).chain([constant]);
    parts.map(|own| simplest(&fraction(ring.write(&own), ring.write(&ratio.bottom))).ok()).collect()
}

impl Figure {
    /// A line whose coordinates are these functions of one letter.
    fn traced_by(coordinates: &[Expr]) -> Option<Self> {
        let letters = letters_of(&sum(coordinates));
        (letters.len() == 1 && !xyz().contains(&letters[0])).then_some(())?;
        let each = coordinates.iter().map(|own| linear(own, &letters)).collect::<Option<Vec<_>>>()?;
        let [direction, point] = [0, 1].map(|at| vector(each.iter().map(|own| &own[at])));
        (!is_nothing(&direction)).then_some(Self::Line { point, direction })
    }

    /// Symmetric equations: each side has one of x, y and z, and any other is fixed.
    fn symmetric(sides: &[Expr], fixed: Option<&Pair>) -> Option<Self> {
        let coordinate = |letter: &Expr| match sides.iter().filter(|side| side.contains(letter)).collect::<Vec<_>>()[..]
        {
            [side] => {
                let [slope, constant] = <Pair>::try_from(linear(side, std::slice::from_ref(letter))?)
                    .ok()
                    .filter(|[slope, _]| !is_zero(slope))?;
                Some(fraction(minus(parameter(), constant), slope))
            }
            [] => fixed.filter(|[own, value]| own == letter && !value.has_variables()).map(|[_, value]| value.clone()),
            _ => None,
        };
        (sides.len() + usize::from(fixed.is_some()) == 3).then_some(())?;
        Self::traced_by(&xyz().iter().map(coordinate).collect::<Option<Vec<_>>>()?)
    }

    /// The figure that these statements start with, and how many of them it takes.
    pub fn stated(scene: &Scene, statements: &[Expr], has_planes: bool) -> Option<(Self, usize)> {
        let solved = |at: usize, letter: &Expr| {
            statements.get(at)?.as_equation().filter(|[own, _]| own == letter).map(|[_, own]| own.clone())
        };
        let coordinates: Vec<Expr> = xyz().iter().enumerate().map_while(|(at, letter)| solved(at, letter)).collect();
        if let Some(line) = Self::traced_by(&coordinates).filter(|_| coordinates.len() == scene.size) {
            return Some((line, coordinates.len()));
        }
        let first = statements.first()?;
        if matches!(first.op(), Op::Chain(signs) if signs.iter().all(|sign| *sign == Relation::Equal)) {
            return Some((Self::symmetric(first.args(), None)?, 1));
        }
        let [left, right] = first.as_equation()?;
        if first.has_operators() || *left == variable("r") {
            let place = vector(&xyz()[..scene.size.min(3)]);
            let [left, right] = [left, right]
                .map(|own| Array::of(&scene.filled(&scene.tidied(&own.substitute(&variable("r"), &place))?)).ok());
            return match (left?, right?) {
                (Array::Vector(own), Array::Vector(coordinates)) if own == place.args() => {
                    Some((Self::traced_by(&coordinates)?, 1))
                }
                (Array::Scalar(left), Array::Scalar(right)) => Self::stated(scene, &[equation(left, right)], true),
                _ => None,
            };
        }
        let fixed = statements.get(1).and_then(Expr::as_equation).filter(|_| !has_planes);
        if let Some(line) = fixed.and_then(|fixed| Self::symmetric(first.args(), Some(fixed))) {
            return Some((line, 2));
        }
        let parts = linear(&minus(left, right), &xyz()).filter(|_| scene.size == 3 || has_planes)?;
        let normal = vector(&parts[..3]);
        (!is_nothing(&normal)).then_some((Self::Plane { normal, level: simplest(&negative(&parts[3])).ok()? }, 1))
    }

    /// Takes every figure, in the order in which the question first mentions them.
    pub fn take_all(scene: &Scene, brief: &mut Brief, has_planes: bool) -> Option<Vec<Self>> {
        scene.drop_labels(brief);
        let (values, mut all, mut names) = (std::mem::take(&mut brief.loose), Vec::new(), Vec::new());
        let mut rest = &values[..];
        while let [first, ..] = rest {
            let statements: Vec<Expr> = rest.iter().map_while(|own| own.as_statement().cloned()).collect();
            let (figure, count) = match scene.thing(first) {
                Some(thing) => {
                    let own = value(&scene.filled(&thing.maths))
                        .ok()
                        .filter(|own| own.as_vector().is_some() && !own.has_variables())?;
                    let is_new = thing.maths.has_operators() || !names.contains(&thing.maths);
                    names.push(thing.maths);
                    (is_new.then_some(if thing.is_point { Self::Point(own) } else { Self::Vector(own) }), 1)
                }
                None => Self::stated(scene, &statements, has_planes).map(|(own, count)| (Some(own), count))?,
            };
            all.extend(figure);
            rest = &rest[count..];
        }
        let size = all.first()?.axis().args().len();
        all.iter().all(|own| own.axis().args().len() == size && size <= 3).then_some(all)
    }

    /// A line's direction, a plane's normal, or else the vector itself.
    pub fn axis(&self) -> &Expr {
        let (Self::Point(own)
        | Self::Vector(own)
        | Self::Line { direction: own, .. }
        | Self::Plane { normal: own, .. }) = self;
        own
    }

    /// A plane's is where it crosses an axis.
    pub fn point(&self) -> Outcome<Expr> {
        let Self::Plane { normal, level } = self else {
            return Ok(if let Self::Line { point, .. } = self { point } else { self.axis() }.clone());
        };
        let axis = normal.args().iter().position(|own| !is_zero(own)).ok_or(STUCK)?;
        value(&vector((0..3).map(|at| if at == axis { fraction(level, &normal.args()[at]) } else { 0.into() })))
    }

    pub fn holds(&self, place: &Expr) -> bool {
        match self {
            Self::Line { point, direction } => are_parallel(&less(place, point), direction),
            Self::Plane { normal, level } => is_nothing(&less(&dot(normal, place), level)),
            _ => is_nothing(&less(place, self.axis())),
        }
    }

    /// A line's coordinates, in terms of a letter.
    pub fn coordinates(&self, letter: &Expr) -> Vec<Expr> {
        let Self::Line { point, direction } = self else { return Vec::new() };
        let each = point.args().iter().zip(direction.args());
        each.map(|(start, step)| combination(&[(start.clone(), 1.into()), (step.clone(), letter.clone())])).collect()
    }

    /// A line's is in vector form.
    pub fn equation(&self) -> Expr {
        match self {
            Self::Line { point, direction } => {
                equation(variable("r"), sum([point.clone(), product([parameter(), direction.clone()])]))
            }
            Self::Plane { normal, level } => {
                equation(combination(&normal.args().iter().cloned().zip(xyz()).collect::<Vec<_>>()), level)
            }
            _ => self.axis().clone(),
        }
    }

    pub fn in_words(&self) -> Sentence {
        match self {
            Self::Point(own) => say!("the point {point}", point = as_answer(own)),
            Self::Vector(own) => Sentence::of(own),
            Self::Line { .. } => say!("the line {line}", line = self.equation()),
            Self::Plane { .. } => say!("the plane {plane}", plane = self.equation()),
        }
    }

    /// Says which vectors its equation shows.
    pub fn read_off(&self, board: &mut Board<'_>) -> Outcome {
        match self {
            Self::Line { point, direction } => {
                let coordinates = xyz().into_iter().zip(self.coordinates(&parameter()));
                let says = say!(
                    "The line {line} passes through {point}. The coefficients of {t} give its direction vector, {direction}.",
                    line = all_of(coordinates.map(|(letter, own)| equation(letter, own))),
                    point = as_answer(point),
                    t = parameter(),
                    direction
                );
                board.remark(says)
            }
            Self::Plane { normal, .. } => board.remark(say!(
                "The coefficients of {plane} give its normal vector, {normal}.",
                plane = self.equation(),
                normal
            )),
            _ => Ok(()),
        }
    }
}
