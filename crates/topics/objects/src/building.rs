//! Short ways to write down letters, formulas, points and lists.

use longhand_syntax::*;

pub type Pair = [Expr; 2];

pub fn x() -> Expr {
    variable("x")
}

pub fn y() -> Expr {
    variable("y")
}

pub fn theta() -> Expr {
    variable("theta")
}

pub fn pi() -> Expr {
    Constant::Pi.into()
}

/// A sentence whose maths is fixed, and stands between backticks.
pub fn prose(english: &'static str) -> Sentence {
    Sentence::with_maths(english)
}

/// The template, with these in place of the letters a, b, c, d, h, k, m and n in turn.
pub fn fill(template: &str, values: &[&Expr]) -> Expr {
    let formula = parse(template);
    debug_assert!(formula.is_ok(), "{template}");
    formula.unwrap_or(0.into()).replace(&|node| {
        let place = ["a", "b", "c", "d", "h", "k", "m", "n"]
            .iter()
            .position(|own| node.as_variable().is_some_and(|name| **name == **own))?;
        values.get(place).map(|value| (*value).clone())
    })
}

pub fn has_only(maths: &Expr, letters: &[&Expr]) -> bool {
    !maths.has_calls() && maths.variables().iter().all(|name| letters.contains(&&variable(name)))
}

pub fn letters_of(maths: &Expr) -> Vec<Expr> {
    maths.variables().iter().map(|name| variable(name)).collect()
}

/// With the point's coordinates in place of x and y.
pub fn at_point(maths: &Expr, [across, up]: &Pair) -> Expr {
    maths.replace(&|node| {
        [(x(), across), (y(), up)].into_iter().find(|(own, _)| own == node).map(|(_, value)| value.clone())
    })
}

pub fn point(at: &Pair) -> Value {
    Value::Point(at.to_vec())
}

/// `a = b = c`, without any link that repeats the one before.
pub fn equalities(parts: &[&Expr]) -> Expr {
    let mut kept: Vec<Expr> = parts.iter().map(|part| (*part).clone()).collect();
    kept.dedup_by(|later, earlier| later.to_string() == earlier.to_string());
    match kept.len() {
        1 => kept.remove(0),
        2 => equation(&kept[0], &kept[1]),
        count => Expr::new(Op::Chain(vec![Relation::Equal; count - 1]), kept),
    }
}

/// One value, a list of several, or "none".
pub fn listed<T: Into<Value>>(values: impl IntoIterator<Item = T>) -> Value {
    let mut all: Vec<Value> = values.into_iter().map(Into::into).collect();
    match all.len() {
        0 => "none".into(),
        1 => all.remove(0),
        _ => Value::joined(Joint::List, all),
    }
}
