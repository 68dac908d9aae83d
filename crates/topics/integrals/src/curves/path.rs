//! A curve that is traced as one letter runs between two ends.

use longhand_algebra::derivative::derivative;
use longhand_algebra::standard::{multiplied_out, tidied};
use longhand_objects::prelude::*;

use crate::graph::{are_in_order, as_formula, drop_names, is_plain, other, take_ends};
use crate::numeric::{Sample, at, constants_in, stops};
use crate::working::between;

#[derive(Clone, PartialEq)]
pub(super) enum Form {
    /// The letter is x or y, and the other is a function of it.
    Graph,
    Parametric,
    /// With its radius.
    Polar(Expr),
}

#[derive(Clone)]
pub(super) struct Path {
    pub form: Form,
    pub coordinates: Pair,
    pub t: Expr,
    pub ends: Pair,
}

/// The formula that a value gives for this name, as `x = ...` or `x(t) = ...`.
pub(super) fn formula_for(value: &Value, name: &str) -> Option<Expr> {
    match value {
        Value::Function(own) if *own.name == *name => Some(own.formula.clone()),
        _ => value.as_maths()?.as_equation().filter(|[own, _]| own.to_string() == name).map(|[_, own]| own.clone()),
    }
    .filter(is_plain)
}

impl Path {
    pub fn read(brief: &mut Brief) -> Option<Self> {
        drop_names(brief);
        brief.statements(|_| false);
        let readers = [Self::parametric, Self::polar, Self::graph];
        let (own, rest) = readers.iter().find_map(|read| {
            let mut rest = brief.clone();
            Some((read(&mut rest)?, rest))
        })?;
        *brief = rest;
        brief.each(|value| (value.as_maths() == Some(&own.t)).then_some(()));
        // That a constant is positive is assumed anyway.
        brief.statements(|line| own.constants().iter().any(|letter| *line == relation(letter, Relation::Greater, 0)));
        Some(own).filter(|own| are_in_order(&own.ends) && own.constants().len() < 4)
    }

    fn parametric(brief: &mut Brief) -> Option<Self> {
        let coordinates = [brief.first(|own| formula_for(own, "x"))?, brief.first(|own| formula_for(own, "y"))?];
        let both = sum(&coordinates);
        (!both.contains(&x()) && !both.contains(&y())).then_some(())?;
        let t = ["t", "theta", "s", "u", "phi"].map(variable).into_iter().find(|own| both.contains(own))?;
        Some(Self { form: Form::Parametric, ends: take_ends(brief, &t)?, coordinates, t })
    }

    fn polar(brief: &mut Brief) -> Option<Self> {
        let radius = brief.first(|own| formula_for(own, "r")).filter(|own| !own.contains(&x()))?;
        let t = if radius.contains(&variable("t")) { variable("t") } else { theta() };
        let whole = || super::radius::whole_turn(&radius, &t).map(|end| [0.into(), end]);
        let ends = take_ends(brief, &t).or_else(whole)?;
        let coordinates = [Trig::Cos, Trig::Sin].map(|own| product([&radius, &trig(own, &t)]));
        Some(Self { form: Form::Polar(radius), coordinates, t, ends })
    }

    fn graph(brief: &mut Brief) -> Option<Self> {
        let is_curve = |value: &Value| {
            value
                .as_maths()
                .filter(|own| own.as_equation().is_some() && own.contains(&x()) && own.contains(&y()))
                .cloned()
        };
        let curve = brief.first(is_curve).or_else(|| {
            let (formula, letter) = brief.first(as_formula).filter(|(_, own)| [x(), y()].contains(own))?;
            Some(equation(other(&letter), formula))
        })?;
        let corners = brief.points();
        let is_given = |letter: &Expr| curve.args()[0] == other(letter) && !curve.args()[1].contains(&other(letter));
        let t = if is_given(&y()) { y() } else { x() };
        let mut of_letter = |t: Expr| {
            let formula = match is_given(&t) {
                true => curve.args()[1].clone(),
                false => <[Expr; 1]>::try_from(solutions(&solved(&curve, &other(&t)).ok()?).ok()?).ok()?[0].clone(),
            };
            let mut ends = match &corners[..] {
                [] => take_ends(brief, &t)?,
                [_, _] if corners.iter().all(|own| holds(&at_point(&curve, own)).is_some()) => {
                    [0, 1].map(|end| corners[end][usize::from(t == y())].clone())
                }
                _ => return None,
            };
            if !are_in_order(&ends) {
                ends.reverse();
            }
            let coordinates = if t == x() { [x(), formula] } else { [formula, y()] };
            Some(Self { form: Form::Graph, coordinates, t, ends }).filter(|_| is_plain(&curve))
        };
        of_letter(t.clone()).or_else(|| of_letter(other(&t)))
    }

    pub fn constants(&self) -> Vec<Expr> {
        constants_in(self.coordinates.iter().chain(&self.ends), &[&self.t])
    }

    pub fn with(&self, sample: &Sample) -> Self {
        let [coordinates, ends] =
            [&self.coordinates, &self.ends].map(|pair| pair.each_ref().map(|own| own.substitute_all(sample)));
        Self { coordinates, ends, ..self.clone() }
    }

    pub fn sizes(&self) -> [f64; 2] {
        self.ends.each_ref().map(size)
    }

    pub fn point_at(&self, place: f64) -> [f64; 2] {
        self.coordinates.each_ref().map(|own| at(own, &self.t, place))
    }

    /// Its equations, without the range.
    pub fn equations(&self) -> Vec<Expr> {
        match &self.form {
            Form::Polar(radius) => vec![equation(variable("r"), radius)],
            _ => [x(), y()]
                .iter()
                .zip(&self.coordinates)
                .filter(|(own, _)| **own != self.t)
                .map(|(own, formula)| equation(own, formula))
                .collect(),
        }
    }

    pub fn words(&self) -> Sentence {
        let equations = Sentence::joined(&self.equations(), ", ");
        say!("the curve {equations} for {range}", equations, range = between(&self.t, &self.ends))
    }

    /// What the sides of an inscribed polygon add up to, in the limit of ever more sides. The polygon has a corner
    /// wherever the curve may have one, and wherever `kink` is 0.
    pub fn along_polygon(&self, kink: Option<&Expr>, of_side: impl Fn([f64; 2], [f64; 2]) -> f64) -> Option<f64> {
        const SIDES: usize = 512;
        let slopes: Vec<Expr> =
            self.coordinates.iter().map(|own| Some(tidied(&derivative(own, &self.t).ok()?))).collect::<Option<_>>()?;
        let risky = slopes.iter().chain(kink).filter(|own| multiplied_out(own).contains(&self.t)).map(abs);
        let stops = stops(&risky.chain(self.coordinates.clone()).collect::<Vec<_>>(), &self.t, self.sizes())?;
        let stretch = |pair: &[f64]| {
            // The corners crowd towards the ends, where the curve may be steep.
            let eased = |share: f64| share.powi(3) * (10.0 - 15.0 * share + 6.0 * share * share);
            let place = |index: usize| pair[0] + (pair[1] - pair[0]) * eased(index as f64 / SIDES as f64);
            let corners: Vec<[f64; 2]> = (0..=SIDES).map(|index| self.point_at(place(index))).collect();
            let [fine, middling, coarse] = [1, 2, 4]
                .map(|step| (0..SIDES).step_by(step).map(|at| of_side(corners[at], corners[at + step])).sum::<f64>());
            (64.0 * fine - 20.0 * middling + coarse) / 45.0
        };
        Some(stops.windows(2).map(stretch).sum())
    }

    pub fn draw(&self, board: &mut Board<'_>) {
        if self.constants().is_empty() && self.sizes().iter().all(|end| end.is_finite()) {
            let label = Sentence::joined(&self.equations(), ", ");
            board.trace(label, Trace::Path(self.coordinates.clone(), self.t.clone(), self.sizes()), false);
            board.sketch.is_to_scale = self.form != Form::Graph;
            board.sketch.description = say!("The graph of {curve}.", curve = self.words());
        }
    }
}
