//! The givens that several subjects share: a function on an interval, and a line to turn about.

use longhand_objects::prelude::*;

use crate::numeric::{Sample, at, constants_in, quadrature, samples, stops};
use crate::working::between;

/// A function of one letter, between two ends.
#[derive(Clone)]
pub(crate) struct Graph {
    pub formula: Expr,
    pub x: Expr,
    pub ends: Pair,
}

/// A formula and its letter, from `f(x) = ...`, from `y = ...` or by itself.
pub(crate) fn as_formula(value: &Value) -> Option<(Expr, Expr)> {
    let formula = match value {
        Value::Function(Definition { parameters, formula, .. }) => {
            let [x] = &parameters[..] else { return None };
            return is_plain(formula).then(|| (formula.clone(), x.clone()));
        }
        Value::Maths(maths) => match maths.as_equation() {
            Some([name, formula]) => {
                let is_a_name = name.as_variable().is_some() || name.factors().iter().all(|own| own.args().is_empty());
                let is_rho_of_x = name.is(Op::Product) && name.to_string().starts_with("rho");
                Some(formula)
                    .filter(|_| is_a_name && !formula.contains(name) && (is_rho_of_x || !name.is(Op::Product)))?
            }
            None => Some(maths).filter(|own| !own.is_statement() && own.as_variable().is_none())?,
        },
        _ => return None,
    };
    (is_plain(formula) && formula.has_variables()).then(|| (formula.clone(), main_variable(formula.variables())))
}

pub(crate) fn is_plain(formula: &Expr) -> bool {
    !formula.has_calls() && !formula.any(&Expr::is_calculus) && !formula.contains(&Constant::I.into())
}

/// An integral by itself, or as what a letter stands for.
pub(crate) fn as_integral(value: &Value) -> Option<Expr> {
    let maths = value.as_maths()?;
    let own = maths.as_equation().filter(|[name, _]| name.as_variable().is_some()).map_or(maths, |[_, own]| own);
    (own.is(Op::Integral) && is_plain(&own.args()[0])).then(|| own.clone())
}

/// The ends for a letter: an interval, or two values that it is given.
pub(crate) fn take_ends(brief: &mut Brief, letter: &Expr) -> Option<Pair> {
    if let Some(span) = brief.span(letter) {
        return Some(span.ends).filter(|ends| ends.iter().all(|end| !end.contains(letter)));
    }
    let is_an_end = |own: &Expr| {
        own.as_equation()
            .is_some_and(|[name, end]| name == letter && [letter, &x(), &y()].iter().all(|own| !end.contains(own)))
    };
    let mut rest = brief.clone();
    let ends: Vec<Expr> = rest.statements(is_an_end).iter().map(|own| own.args()[1].clone()).collect();
    let ends = ends.try_into().ok()?;
    *brief = rest;
    Some(ends)
}

/// Whether the first end is below the second, where any letters are positive.
pub(crate) fn are_in_order(ends: &Pair) -> bool {
    let sample = &samples(&constants_in(ends, &[]))[0];
    size(&ends[0].substitute_all(sample)) < size(&ends[1].substitute_all(sample))
}

impl Graph {
    pub fn read(brief: &mut Brief) -> Option<Self> {
        let (formula, x) = brief.one("underneath", as_formula).or_else(|| brief.first(as_formula))?;
        let ends = take_ends(brief, &x).filter(are_in_order)?;
        Some(Self { formula, x, ends })
    }

    pub fn of(integral: &Expr) -> Option<Self> {
        let [formula, x, from, to] = integral.as_op(Op::Integral)?.clone();
        Some(Self { formula, x, ends: [from, to] })
    }

    pub fn integral(&self) -> Expr {
        integral_of(&self.formula, &self.x, &self.ends)
    }

    pub fn constants(&self) -> Vec<Expr> {
        constants_in(self.ends.iter().chain([&self.formula]), &[&self.x])
    }

    pub fn sizes(&self) -> [f64; 2] {
        self.ends.each_ref().map(size)
    }

    pub fn with(&self, sample: &Sample) -> Self {
        let ends = self.ends.each_ref().map(|end| end.substitute_all(sample));
        Self { formula: self.formula.substitute_all(sample), x: self.x.clone(), ends }
    }

    /// The integral of something that depends on the place and on the function's value there.
    pub fn total_of(&self, density: impl Fn(f64, f64) -> f64) -> Option<f64> {
        let stops = stops(&[abs(&self.formula)], &self.x, self.sizes())?;
        quadrature(&|place| density(place, at(&self.formula, &self.x, place)), &stops)
    }

    /// Draws it, and shades between it and the axis.
    pub fn draw(&self, board: &mut Board<'_>) {
        if !self.constants().is_empty() {
            return;
        }
        let up = if self.x == y() { variable("z") } else { y() };
        let sides = [[&0.into(), &self.formula], [&self.formula, &0.into()]];
        let beside_axis =
            any_of(sides.map(|[low, high]| chain(low, Relation::LessOrEqual, &up, Relation::LessOrEqual, high)));
        board.sketch.region = Some(all_of([between(&self.x, &self.ends), beside_axis]));
        board.trace(equation(&up, &self.formula), Trace::Height(self.formula.clone(), Word::AllReals.into()), false);
        board.sketch.axes = Some([self.x.clone(), up]);
        board.sketch.reach.extend(self.sizes());
        board.sketch.description =
            say!("The graph of {formula}, shaded to the axis over the interval.", formula = self.formula);
    }
}

/// A horizontal or vertical line.
#[derive(Clone)]
pub(crate) struct Axis {
    /// The letter that is constant along it.
    pub letter: Expr,
    pub place: Expr,
}

impl Axis {
    pub fn of(value: &Value) -> Option<Self> {
        let [letter, place] = value.as_maths()?.as_equation()?.clone();
        let is_a_line = [x(), y()].contains(&letter) && !place.contains(&x()) && !place.contains(&y());
        (is_a_line && is_plain(&place)).then_some(Self { letter, place })
    }

    pub fn equation(&self) -> Expr {
        equation(&self.letter, &self.place)
    }

    pub fn words(&self) -> Sentence {
        match (self.place == 0.into(), self.letter == y()) {
            (true, true) => say!("the x-axis"),
            (true, false) => say!("the y-axis"),
            _ => say!("the line {line}", line = self.equation()),
        }
    }
}

/// The other of x and y.
pub(crate) fn other(letter: &Expr) -> Expr {
    if *letter == x() { y() } else { x() }
}

/// Drops letters that only name something, as in "the region R".
pub(crate) fn drop_names(brief: &mut Brief) {
    let is_a_name = |own: &&Expr| {
        own.as_variable().is_some_and(|name| name.starts_with(char::is_uppercase) || ["f", "g", "n"].contains(&&**name))
    };
    let is_a_call = |own: &&Expr| matches!(own.parts(), (Op::Call(_), [input]) if input.as_variable().is_some());
    brief.each(|value| value.as_expression().filter(|own| is_a_name(own) || is_a_call(own)).map(drop));
    brief.wanted.retain(|name| name != "graph" && name != "value");
    brief.flag("in any way");
}
