//! Which part of the triangle each letter in the question names.

use std::f64::consts::PI;

use longhand_objects::prelude::*;

use super::{Parts, RIGHT_PARTS, Triangle, is_right, others};
use crate::measure::*;

const GREEK: [&str; 3] = ["alpha", "beta", "gamma"];

/// The letters of a name: one, or the two ends of a side.
fn letters(name: &Expr) -> Option<Vec<String>> {
    let letter =
        |own: &Expr| (own.as_variable().is_some() || own.is(Op::Constant(Constant::E))).then(|| own.to_string());
    name.factors().iter().map(letter).collect()
}

fn place(name: &Expr, corners: &[String]) -> Option<usize> {
    let corner = |letter: &String| corners.iter().position(|own| own == letter);
    match &letters(name)?[..] {
        [first, second] if first != second => Some(3 - corner(first)? - corner(second)?),
        [only] => (corner(only).or(GREEK.iter().position(|own| own == only)).map(|at| at + 3))
            .or_else(|| corner(&only.to_uppercase())),
        _ => None,
    }
}

/// What the value is about, if it is a name or an equation that gives a part.
fn subject(value: &Value) -> Option<&Expr> {
    let maths = value.as_maths()?;
    let name = maths.as_equation().map_or(maths, |[left, _]| left);
    Some(name.as_trig().filter(|_| maths.is_statement()).map_or(name, |own| own.1))
}

/// A number with no degree sign counts degrees, if it is too large to be radians.
fn as_angle(value: &Expr) -> Option<Expr> {
    let angle =
        if rational_value(value).is_some() { (size(value) > PI).then(|| degrees(value))? } else { value.clone() };
    let count = count_of_degrees(&angle).filter(|_| size(&angle) > 0.0 && size(&angle) < PI - 1e-9)?;
    Some(Measure::of(&angle).write(count))
}

fn from_ratio(function: Trig, value: &Expr, is_acute: bool) -> Option<Expr> {
    let (function, value) = if function as usize > 2 {
        (function.reciprocal(), worked("1/a", &[value]).ok()?)
    } else {
        (function, value.clone())
    };
    let angle = apply(Function::InverseTrig(function), &value);
    // A sine alone does not tell an acute angle from an obtuse one.
    let is_fixed = function == Trig::Cos && !is_acute || size(&value) > 0.0 && (is_acute || function == Trig::Tan);
    (is_fixed && size(&angle) > 0.0 && size(&angle) < PI - 1e-9).then_some(())?;
    let known = (1..12).map(|count| Measure::Degrees.write(15 * count)).find(|own| is_near(size(own), size(&angle)));
    Some(known.filter(|own| is_equal(&trig(function, own), &value)).unwrap_or(angle))
}

pub(super) fn read(brief: &mut Brief) -> Option<Triangle> {
    brief.loosen_unknown();
    let is_right_angled =
        brief.wants(RIGHT_PARTS) || brief.has("right triangle") || brief.has("hypotenuse") || brief.wants("hypotenuse");
    let is_named = is_right_angled || brief.has("triangle") || !brief.wants_only(&["area"]);
    let mut corners: Vec<String> =
        ["triangle", "right triangle"].iter().flat_map(|name| brief.values(name)).map(|own| own.to_string()).collect();
    let facts = brief.statements(|own| own.as_equation().is_some_and(|[_, value]| is_modest(value)));
    let asked = brief.expressions();
    let all: Vec<Value> = facts.iter().chain(&asked).cloned().map(Value::from).collect();
    let names: Vec<&Expr> = all.iter().map(subject).collect::<Option<_>>()?;
    if corners.is_empty() {
        corners = names
            .iter()
            .filter_map(|name| letters(name))
            .flatten()
            .filter(|own| own.len() == 1)
            .map(|own| own.to_uppercase())
            .collect();
        corners.order();
        corners.dedup();
        if corners.iter().all(|own| "ABC".contains(own)) {
            corners = ["A", "B", "C"].map(String::from).to_vec();
        }
    }
    (corners.len() == 3 && others(0).iter().all(|at| corners[*at] != corners[0]) && corners[1] != corners[2])
        .then_some(())?;
    let mut given = Parts::default();
    let mut ratios = Vec::new();
    for (fact, name) in facts.iter().zip(&names) {
        let (at, [left, value]) = (place(name, &corners)?, fact.as_equation()?);
        let part = match left.as_trig() {
            Some((function, _)) => {
                ratios.push((at, fact.clone()));
                from_ratio(function, value, is_right_angled).filter(|_| at > 2)?
            }
            None if at > 2 => as_angle(value)?,
            None => Some(value.clone()).filter(|own| size(own) > 0.0 && !has_degrees(own))?,
        };
        given[at].replace(part).is_none().then_some(())?;
    }
    let is_in_radians = given[3..].iter().flatten().any(|own| own.contains(&pi()));
    let unit = Measure::asked(brief).unwrap_or(if is_in_radians { Measure::Radians } else { Measure::Degrees });
    let (stated, length) =
        (brief.one("hypotenuse", |own| place(own.as_maths()?, &corners)), brief.one("hypotenuse", as_number));
    let mut right = (3..6).find(|at| given[*at].as_ref().is_some_and(is_right));
    let is_assumed = is_right_angled && right.is_none() && stated.is_none();
    if is_right_angled && right.is_none() {
        right = Some(stated.unwrap_or(2) % 3 + 3);
        given[right?].replace(unit.write(90)).is_none().then_some(())?;
    }
    stated.is_none_or(|side| Some(side + 3) == right).then_some(())?;
    if let Some(length) = length {
        (size(&length) > 0.0 && given[right? - 3].replace(length).is_none()).then_some(())?;
    }
    let [sides, angles] = [0, 3].map(|from| given[from..from + 3].iter().flatten().count());
    let is_plainly_ours = is_named || angles > 0 && facts.iter().any(has_degrees);
    (sides > 0 && sides + angles == 3 && is_plainly_ours).then_some(())?;
    let mut wanted: Vec<usize> = asked.iter().map(|name| place(name, &corners)).collect::<Option<_>>()?;
    wanted.iter().all(|at| given[*at].is_none()).then_some(())?;
    let is_asked = |at: &usize| {
        let noun = if *at < 3 { "missing sides" } else { "missing angles" };
        let is_hypotenuse = brief.wants("hypotenuse") && Some(at + 3) == right;
        given[*at].is_none()
            && (brief.wants(noun)
                || brief.wants("missing sides and angles")
                || brief.wants(RIGHT_PARTS)
                || is_hypotenuse)
    };
    if wanted.is_empty() {
        wanted.extend([3, 4, 5, 0, 1, 2].into_iter().filter(is_asked));
    }
    (!wanted.is_empty() || brief.wants("area") || brief.wants("number of triangles")).then_some(())?;
    let is_by_name = brief.wanted.is_empty() && ratios.is_empty() && is_in_radians == (unit == Measure::Radians);
    brief.want("part");
    let is_greek = names.iter().any(|name| GREEK.contains(&&*name.to_string()));
    let has_ends = names.iter().any(|name| name.is(Op::Product));
    let name = |at: usize| match names.iter().find(|own| place(own, &corners) == Some(at)) {
        Some(own) => (*own).clone(),
        None if at > 2 => variable(if is_greek { GREEK[at - 3] } else { &corners[at - 3] }),
        None if has_ends => product(others(at).map(|own| variable(&corners[own]))),
        None => variable(&corners[at].to_lowercase()),
    };
    let (names, corners) = (std::array::from_fn(name), corners.iter().map(|own| variable(own)).collect());
    Some(Triangle {
        length: brief.choice(&LENGTHS),
        names,
        corners,
        is_by_name,
        given,
        ratios,
        wanted,
        is_assumed,
        unit,
    })
}
