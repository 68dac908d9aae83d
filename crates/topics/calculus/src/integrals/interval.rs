//! What lies in the interval of a definite integral: poles, corners and jumps.

use longhand_algebra::Fault;
use longhand_algebra::analysis::{self, Extended, breaks, guards};
use longhand_algebra::numeric::{Ball, Point};
use longhand_syntax::{Expr, Function, Name, Op, Relation, integer, integral_of, product, relation, signed, sum};

use super::Technique;
use crate::{algebra, has_no_value};
use longhand_engine::{Outcome, STUCK, Scope};

/// A definite integral, taken apart.
pub(super) struct Definite {
    pub integrand: Expr,
    pub x: Expr,
    pub name: Name,
    pub ends: [Expr; 2],
    /// What to try first for its antiderivative.
    pub technique: Option<Technique>,
}

impl Definite {
    pub fn of(line: &Expr) -> Option<Self> {
        let [integrand, x, from, to] = line.as_op(Op::Integral)?.clone();
        Some(Self { integrand, name: x.as_variable()?.clone(), x, ends: [from, to], technique: None })
    }

    pub fn written(&self, integrand: &Expr, [from, to]: [&Expr; 2]) -> Expr {
        integral_of(integrand, &self.x, &[from.clone(), to.clone()])
    }

    pub fn numeric_ends(&self) -> Option<[Extended; 2]> {
        Some([place(&self.ends[0])?, place(&self.ends[1])?])
    }

    /// This only ever decides which way to go. What is shown comes from the working.
    pub fn value(&self) -> longhand_algebra::Result<Extended> {
        let [from, to] = self.numeric_ends().ok_or(Fault::Unknown)?;
        longhand_algebra::budget::limited(300_000, || analysis::integral(&self.integrand, &self.name, from, to))
    }

    pub fn is_trouble(&self, function: &Expr, at: &Expr) -> bool {
        has_no_value(at) || is_undefined(&function.substitute(&self.x, at))
    }

    /// The ends, with every place between them where the integral has to be split.
    pub fn stops(&self, scope: &Scope) -> Outcome<Vec<Expr>> {
        let Some([from, to]) = self.numeric_ends().map(|ends| ends.map(Extended::to_f64)) else {
            return Ok(self.ends.to_vec());
        };
        let corners = product(algebra(scope).form(&self.integrand).nodes().filter(|node| is_piecewise(node, &self.x)));
        let (low, high) = (from.min(to), from.max(to));
        let corners = breaks(&corners, &self.name, low, high)?;
        let mut inner = Vec::new();
        for found in breaks(&self.integrand, &self.name, low, high)? {
            let is_at = |other: f64| (found.at.re - other).abs() < 1e-9;
            let is_pole = Point::default().with(&self.name, found.at).value(&self.integrand).is_err();
            if !is_at(low) && !is_at(high) && (is_pole || corners.iter().any(|corner| is_at(corner.at.re))) {
                inner.push(found.exact.ok_or(STUCK)?);
            }
        }
        if from > to {
            inner.reverse();
        }
        let mut stops = [&self.ends[..1], &inner, &self.ends[1..]].concat();
        // A piece may have only one improper end.
        for index in (1..stops.len()).rev() {
            if stops[index - 1..=index].iter().all(|stop| self.is_trouble(&self.integrand, stop)) {
                stops.insert(index, between(&stops[index - 1], &stops[index], scope).ok_or(STUCK)?);
            }
        }
        Ok(stops)
    }

    /// The integrand between two stops, with no absolute values, floors or ceilings.
    pub fn smooth_between(&self, from: &Expr, to: &Expr, scope: &Scope) -> Expr {
        let Some(middle) = between(from, to, scope).as_ref().and_then(place) else { return self.integrand.clone() };
        let point = Point::default().with(&self.name, Ball::near(middle.to_f64()));
        let mut plain = algebra(scope).form(&self.integrand);
        if !plain.any(&|node| is_piecewise(node, &self.x)) {
            return self.integrand.clone();
        }
        let next = |plain: &Expr| {
            plain
                .nodes()
                .filter(|node| is_piecewise(node, &self.x))
                .find_map(|node| Some((node.clone(), point.value(&node.args()[0]).ok()?)))
        };
        while let Some((node, inner)) = next(&plain) {
            let smooth = match node.op() {
                Op::Function(Function::Abs) => signed(inner.re < 0.0, &node.args()[0]),
                Op::Function(Function::Floor) => integer(inner.re.floor() as i64),
                _ => integer(inner.re.ceil() as i64),
            };
            plain = plain.substitute(&node, &smooth);
        }
        algebra(scope).form(&plain)
    }

    /// With letters in the integrand or the limits, what keeps the interval clear of poles.
    pub fn conditions(&self, scope: &Scope) -> Outcome<Vec<Expr>> {
        let has_other_letters = |expr: &Expr| expr.variables().iter().any(|name| *name != self.name);
        let mut risky = guards(&self.integrand, &self.name);
        risky.retain(|guard| !scope.signs(guard).is_nonzero());
        if self.numeric_ends().is_some() && !risky.iter().any(has_other_letters) {
            return Ok(Vec::new());
        }
        let is_under_a_root_only =
            |guard: &Expr| algebra(scope).term(&self.integrand).exponent_of(guard) > Default::default();
        risky.retain(|guard| !(has_other_letters(guard) && is_under_a_root_only(guard)));
        let (known, unknown) = match self.ends.each_ref().map(place) {
            _ if risky.is_empty() => return Ok(Vec::new()),
            _ if risky.iter().any(has_other_letters) => return Err(STUCK),
            [Some(known), None] => (known.to_f64(), &self.ends[1]),
            [None, Some(known)] => (known.to_f64(), &self.ends[0]),
            _ => return Err(STUCK),
        };
        let found = breaks(&self.integrand, &self.name, known - 1e3, known + 1e3)?;
        let below = found.iter().rfind(|own| own.at.re <= known).map(|own| (own, Relation::Greater));
        let above = found.iter().find(|own| own.at.re > known).map(|own| (own, Relation::Less));
        below
            .into_iter()
            .chain(above)
            .map(|(own, side)| Ok(relation(unknown, side, own.exact.as_ref().ok_or(STUCK)?)))
            .collect()
    }
}

pub(super) fn place(end: &Expr) -> Option<Extended> {
    Extended::of(end, &Point::default()).ok()
}

/// For all values of any letters, as far as one set of them can tell.
pub(super) fn is_undefined(expr: &Expr) -> bool {
    let point = (2..)
        .zip(expr.variables())
        .fold(Point::default(), |point, (index, name)| point.with(&name, Ball::near(f64::from(index).sqrt())));
    point.value(expr) == Err(Fault::Undefined)
}

fn is_piecewise(node: &Expr, x: &Expr) -> bool {
    matches!(node.op(), Op::Function(Function::Abs | Function::Floor | Function::Ceil)) && node.contains(x)
}

/// A simple number strictly between two others.
pub(super) fn between(first: &Expr, second: &Expr, scope: &Scope) -> Option<Expr> {
    let (a, b) = (place(first)?.to_f64(), place(second)?.to_f64());
    let whole = [0.0, a.min(b).floor() + 1.0, a.max(b).ceil() - 1.0]
        .into_iter()
        .find(|own| a.min(b) + 1e-9 < *own && *own < a.max(b) - 1e-9);
    Some(whole.map_or_else(
        || algebra(scope).form(&longhand_syntax::fraction(sum([first, second]), 2)),
        |own| integer(own as i64),
    ))
}
