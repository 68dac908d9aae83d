//! What a question says of a region.

use longhand_algebra::standard::tidied;
use longhand_objects::prelude::*;

use crate::graph::{Axis, are_in_order, as_formula, drop_names, is_plain, other};
use crate::numeric::constants_in;
use crate::working::between;

const MOST_CURVES: usize = 8;

#[derive(Clone)]
pub(super) struct Outline {
    /// Equations in x and y. The region has a stretch of each on its boundary.
    pub edges: Vec<Expr>,
    /// Single inequalities that hold all through it.
    pub limits: Vec<Expr>,
    /// Whether it was only said to be under a curve, which may dip below the axis.
    pub is_under: bool,
}

fn as_curve(value: &Value) -> Option<Expr> {
    match value {
        Value::Maths(maths) if maths.as_equation().is_some() => Some(maths.clone()).filter(is_plain),
        Value::Maths(maths) if *maths == x() => Some(equation(y(), maths)),
        _ => as_formula(value)
            .filter(|(_, own)| [x(), y()].contains(own))
            .map(|(formula, own)| equation(other(&own), formula)),
    }
}

/// The letter that an equation gives a formula for, if it is x or y.
pub(super) fn subject_of(curve: &Expr) -> Option<&Expr> {
    let [letter, formula] = curve.as_equation()?;
    ([x(), y()].contains(letter) && !formula.contains(letter)).then_some(letter)
}

fn line_through([a, b]: &Pair, [c, d]: &Pair) -> Option<Expr> {
    if is_equal(a, c) {
        return Some(equation(x(), a));
    }
    let height = fill("b + ((d - b)/(c - a))(x - a)", &[a, b, c, d]);
    Some(equation(y(), simplest(&height).ok()?))
}

impl Outline {
    pub fn read(brief: &mut Brief) -> Option<Self> {
        drop_names(brief);
        let mut limits: Vec<Expr> =
            brief.statements(|own| !own.any(&|node| node.as_equation().is_some())).iter().flat_map(links).collect();
        let mut edges = brief.each(as_curve);
        edges.extend(
            brief.take("between", |value| as_curve(value).filter(|_| value.entries().iter().all(Expr::has_variables))),
        );
        let mut sided = Vec::new();
        for (name, letter, side) in [
            ("underneath", y(), Relation::LessOrEqual),
            ("overlying", y(), Relation::GreaterOrEqual),
            ("left of", x(), Relation::LessOrEqual),
            ("right of", x(), Relation::GreaterOrEqual),
        ] {
            for curve in brief.take(name, as_curve) {
                let formula = match subject_of(&curve) {
                    Some(own) if *own == letter => curve.args()[1].clone(),
                    _ => <[Expr; 1]>::try_from(solutions(&solved(&curve, &letter).ok()?).ok()?).ok()?[0].clone(),
                };
                sided.push((curve, relation(&letter, side, formula)));
            }
        }
        // "Under the curve" alone means between it and the axis, on whichever side that is.
        let is_alone = matches!(&sided[..], [(curve, _)] if Axis::of(&curve.clone().into()).is_none())
            && edges.iter().all(|own| Axis::of(&own.clone().into()).is_some_and(|line| line.letter == x()));
        let is_under = is_alone
            && sided[0]
                .1
                .as_relation()
                .is_some_and(|(letter, side, _)| *letter == y() && side == Relation::LessOrEqual);
        for (curve, limit) in sided {
            limits.extend((!is_alone).then_some(limit));
            edges.push(curve);
        }
        edges.extend(is_under.then(|| equation(y(), 0)));
        let corners = brief.points_of("triangle with vertices");
        if !corners.is_empty() {
            (corners.len() == 3).then_some(())?;
            edges.extend(
                (0..3).map(|at| line_through(&corners[at], &corners[(at + 1) % 3])).collect::<Option<Vec<_>>>()?,
            );
        }
        edges.extend(brief.number("disk of radius").map(|own| fill("x^2 + y^2 = a", &[&tidied(&power(own, 2))])));
        if brief.flag("coordinate axes") {
            edges.extend([x(), y()].map(|letter| equation(letter, 0)));
        }
        if brief.flag("in the first quadrant") {
            limits.extend([x(), y()].map(|letter| relation(letter, Relation::GreaterOrEqual, 0)));
        }
        if let Some(span) = brief.interval() {
            let is_sideways = edges.iter().any(|own| own.contains(&y()) && subject_of(own) == Some(&x()))
                && !edges.iter().any(|own| own.contains(&x()) && subject_of(own) == Some(&y()));
            are_in_order(&span.ends).then_some(())?;
            limits.extend(links(&between(&if is_sideways { y() } else { x() }, &span.ends)));
        }
        let mut own = Self { edges, limits, is_under };
        [x(), y()].iter().for_each(|letter| own.pair_up(letter));
        let is_in_plane =
            |line: &Expr| is_plain(line) && line.as_relation().is_some_and(|(_, sign, _)| sign != Relation::NotEqual);
        // A condition such as a > 0 says only what is assumed anyway.
        own.limits.retain(|limit| {
            !(limit.as_relation().is_some_and(|(letter, sign, zero)| {
                sign == Relation::Greater && *zero == 0.into() && letter.as_variable().is_some()
            }) && !limit.contains(&x())
                && !limit.contains(&y()))
        });
        let count = own.lines().count();
        let are_curves = own.lines().all(|line| is_in_plane(line) && (line.contains(&x()) || line.contains(&y())));
        ((1..=MOST_CURVES).contains(&count) && are_curves && own.constants().len() < 4).then_some(own)
    }

    /// Two parallel lines say that the region lies between them.
    fn pair_up(&mut self, letter: &Expr) {
        let place =
            |edge: &Expr| Axis::of(&edge.clone().into()).filter(|line| line.letter == *letter).map(|line| line.place);
        let Ok(mut ends) = Pair::try_from(self.edges.iter().filter_map(place).collect::<Vec<_>>()) else { return };
        if !are_in_order(&ends) {
            ends.reverse();
        }
        self.edges.retain(|edge| place(edge).is_none());
        self.limits.extend(links(&chain(&ends[0], Relation::LessOrEqual, letter, Relation::LessOrEqual, &ends[1])));
    }

    pub fn lines(&self) -> impl Iterator<Item = &Expr> {
        self.edges.iter().chain(&self.limits)
    }

    /// The edges, and then the boundary of each limit, with x or y on the left where it stands alone.
    pub fn curves(&self) -> Vec<Expr> {
        let boundary = |line: &Expr| {
            let [plain, turned] =
                [[0, 1], [1, 0]].map(|[left, right]| equation(&line.args()[left], &line.args()[right]));
            if subject_of(&plain).is_none() && subject_of(&turned).is_some() { turned } else { plain }
        };
        self.lines().map(boundary).collect()
    }

    pub fn constants(&self) -> Vec<Expr> {
        constants_in(self.lines(), &[&x(), &y()])
    }

    /// The letter to slice along that needs no curve to be rearranged, or else x.
    pub fn natural_letter(&self) -> Expr {
        let curves: Vec<Expr> =
            self.curves().into_iter().filter(|own| own.contains(&x()) && own.contains(&y())).collect();
        let is_of_y = |curve: &Expr| subject_of(curve) == Some(&x());
        if curves.iter().any(is_of_y) && !curves.iter().any(|own| subject_of(own) == Some(&y()) && own.has_trig()) {
            y()
        } else {
            x()
        }
    }

    pub fn words(&self) -> Sentence {
        let mut limits: Vec<Expr> = Vec::new();
        for limit in &self.limits {
            let joined = limits.last().and_then(|last| {
                let ((low, first, middle), (same, second, high)) = (last.as_relation()?, limit.as_relation()?);
                let are_rising =
                    [first, second].iter().all(|own| matches!(own, Relation::Less | Relation::LessOrEqual));
                (middle == same && are_rising).then(|| chain(low, first, middle, second, high))
            });
            limits.truncate(limits.len() - usize::from(joined.is_some()));
            limits.push(joined.unwrap_or(limit.clone()));
        }
        match (&self.edges[..], &limits[..]) {
            (edges, []) => say!("the region bounded by {edges}", edges = edges.to_vec()),
            ([], _) => say!("the region where {limits}", limits),
            (edges, _) => say!("the region bounded by {edges}, where {limits}", edges = edges.to_vec(), limits),
        }
    }
}
