//! A differential equation, with what is known of its solution at some places.

use longhand_algebra::derivative::derivative;
use longhand_algebra::standard::tidied;
use longhand_objects::prelude::*;

pub(crate) struct Equation {
    /// With letters in place of the derivatives, so that the algebra can work on it. See [`Equation::rate`].
    pub line: Expr,
    pub y: Expr,
    pub x: Expr,
    pub order: usize,
    pub conditions: Vec<Condition>,
}

/// The derivative of this order has this value at this place.
pub(crate) struct Condition {
    pub order: usize,
    pub at: Pair,
}

/// The reader spells `dy/dt` as `y_Dt`, and `y''` as `y_DD`. This gives the letter, the order and any other letter.
fn as_rate(node: &Expr) -> Option<(Expr, usize, Option<Expr>)> {
    let (name, marks) = node.as_variable()?.split_once("_D")?;
    let by = marks.trim_start_matches('D');
    Some((variable(name), 1 + marks.len() - by.len(), (!by.is_empty()).then(|| variable(by))))
}

/// A constant that was given the value 0 leaves a term such as `0y`.
pub(crate) fn without_zero_terms(formula: Expr) -> Expr {
    if formula.contains(&0.into()) { tidied(&formula) } else { formula }
}

impl Equation {
    pub fn read(brief: &mut Brief) -> Option<Self> {
        let has_rate = |own: &Expr| own.any(&|node| as_rate(node).is_some());
        let [typed] = brief.statements(|own| own.as_equation().is_some() && has_rate(own)).try_into().ok()?;
        let rates: Vec<_> = typed.nodes().filter_map(as_rate).collect();
        let (y, order) = (rates[0].0.clone(), rates.iter().map(|own| own.1).max()?);
        let others = brief.loose.iter().flat_map(Value::entries).chain([typed.clone()]).collect::<Vec<Expr>>();
        let mut usual = ["x", "t", "theta"].map(variable).into_iter().filter(|own| *own != y);
        let named = rates.iter().find_map(|own| own.2.clone());
        let x = named.or(usual.clone().find(|own| others.iter().any(|line| line.contains(own)))).or(usual.next())?;
        let is_one_function = rates.iter().all(|own| own.0 == y && own.2.as_ref().is_none_or(|by| *by == x));
        (is_one_function && x != y && !typed.has_calls() && !typed.has_operators() && !typed.any(&Expr::is_calculus))
            .then_some(())?;
        let mut own = Self { line: typed.clone(), y, x, order, conditions: Vec::new() };
        own.line = typed.replace(&|node| Some(own.rate(as_rate(node)?.1)));
        for (order, name) in ["initial value", "initial slope"].into_iter().enumerate() {
            own.conditions.extend(brief.points_of(name).into_iter().map(|at| Condition { order, at }));
        }
        let mut points = brief.each(|value| value.as_point::<2>().cloned());
        // "y = 5 when x = 2".
        if brief.clone().assigned(&own.y.to_string()).is_some() {
            points.push([brief.assigned(&own.x.to_string())?, brief.assigned(&own.y.to_string())?]);
        }
        own.conditions.extend(points.into_iter().map(|at| Condition { order: 0, at }));
        brief.each(|value| (*value.as_maths()? == own.y || *value.as_maths()? == own.x).then_some(()));
        let is_placed =
            |condition: &Condition| condition.at.iter().all(|part| !part.contains(&own.x) && !part.contains(&own.y));
        own.conditions.iter().all(is_placed).then_some(own)
    }

    /// Puts in the values that the question gives to its other letters.
    pub fn take_constants(&mut self, brief: &mut Brief) {
        for letter in self.constants() {
            self.line = brief
                .assigned(&letter.to_string())
                .map_or(self.line.clone(), |value| self.line.substitute(&letter, &value));
        }
    }

    pub fn constants(&self) -> Vec<Expr> {
        let is_constant = |own: &Expr| *own != self.x && (0..=self.order).all(|order| *own != self.rate(order));
        let all = sum(self.conditions.iter().flat_map(|own| &own.at).chain([&gap(&self.line).unwrap_or(0.into())]));
        letters_of(&all).into_iter().filter(is_constant).collect()
    }

    /// The letter that stands for this derivative.
    pub fn rate(&self, order: usize) -> Expr {
        variable(&format!("{}{}", self.y, "'".repeat(order)))
    }

    /// The line as it is shown, with derivatives in place of those letters.
    pub fn shown(&self, line: &Expr) -> Expr {
        let each = (1..=self.order)
            .map(|order| (self.rate(order), higher_derivative(self.y.clone(), self.x.clone(), integer(order))));
        line.substitute_all(&each.collect::<Vec<_>>())
    }

    /// A student's line, with derivatives in place of the reader's letters for them.
    pub fn as_written(&self, line: &Expr) -> Expr {
        self.shown(&line.replace(&|node| as_rate(node).filter(|own| own.0 == self.y).map(|own| self.rate(own.1))))
    }

    pub fn level(&self) -> Expr {
        gap(&self.line).unwrap_or(0.into())
    }

    /// What multiplies y and each derivative in turn, and the right side, if it is linear.
    pub fn linear(&self) -> Option<(Vec<Expr>, Expr)> {
        let rates: Vec<Expr> = (0..=self.order).map(|order| self.rate(order)).collect();
        let coefficient = |rate: &Expr| {
            let own = tidied(&derivative(&self.level(), rate).ok()?);
            rates.iter().all(|rate| !own.contains(rate)).then_some(own)
        };
        let coefficients = rates.iter().map(coefficient).collect::<Option<Vec<Expr>>>()?;
        let rest = self.level().substitute_all(&rates.into_iter().map(|own| (own, 0.into())).collect::<Vec<_>>());
        Some((coefficients, tidied(&negative(rest))))
    }

    /// The highest derivative, in terms of the rest.
    pub fn slope(&self) -> Option<Expr> {
        let top = self.rate(self.order);
        if let Some([_, right]) = self.line.as_equation().filter(|[left, right]| *left == top && !right.contains(&top))
        {
            return Some(right.clone());
        }
        let coefficient = tidied(&derivative(&self.level(), &top).ok()?);
        let rest = tidied(&negative(self.level().substitute(&top, &0.into())));
        (!coefficient.contains(&top) && !is_zero(&coefficient)).then(|| tidied(&fraction(rest, coefficient)))
    }

    /// A constant of integration that the equation does not use.
    pub fn constant(&self) -> Expr {
        ["C", "K", "A"].map(variable).into_iter().find(|own| !self.line.contains(own)).unwrap_or(variable("C_0"))
    }

    /// `y(0) = 3`.
    pub fn stated(&self, Condition { order, at: [place, value] }: &Condition) -> Expr {
        equation(Expr::new(Op::Call(self.rate(*order).to_string().into()), vec![place.clone()]), value)
    }

    /// With its conditions.
    pub fn worded(&self) -> Sentence {
        let conditions = self.conditions.iter().map(|own| self.stated(own));
        Sentence::joined(&[self.shown(&self.line)].into_iter().chain(conditions).collect::<Vec<_>>(), ", ")
    }
}
