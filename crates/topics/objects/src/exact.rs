//! Exact values with no working shown, and the tests that a `verify` is written with.

use std::cmp::Ordering;

use longhand_algebra::normal::{are_equal, rational_value};
use longhand_algebra::numeric::{Ball, Point, constant_sign, real_value};
use longhand_algebra::solutions::split_signs;
use longhand_engine::{Givens, Outcome, STUCK, Stop, Verdict, Work, start};
use longhand_equations::equations;
use longhand_protocol::{Check, Options};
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

/// What a plan makes of the maths.
pub fn silently(maths: &Expr, plan: impl FnOnce(&mut Work) -> Outcome) -> Outcome<Expr> {
    let question = Question::new("simplify", maths.clone());
    let mut work = start(&question, maths, &Options::default(), longhand_expressions::simplify::simplify);
    plan(&mut work).map(|()| work.line())
}

pub fn simplest(maths: &Expr) -> Outcome<Expr> {
    silently(maths, Work::simplify)
}

/// [`fill`], simplified.
pub fn worked(template: &str, values: &[&Expr]) -> Outcome<Expr> {
    simplest(&fill(template, values))
}

pub(crate) fn solve_for(work: &mut Work, letter: &Expr) -> Outcome {
    work.scope.unknown = letter.clone();
    equations::solve(work)
}

/// Solves the line, which is a system, for all its letters.
pub fn solve_system(work: &mut Work) -> Outcome {
    work.scope.unknowns = letters_of(&work.line());
    longhand_equations::solve_system(work)
}

pub fn solved(statement: &Expr, letter: &Expr) -> Outcome<Expr> {
    silently(statement, |work| solve_for(work, letter))
}

/// The values that a solved line gives its letter, smallest first. Stuck if there are endlessly many.
pub fn solutions(line: &Expr) -> Outcome<Vec<Expr>> {
    let line = split_signs(line);
    let value = |case: &Expr| Some(case.as_equation().filter(|[letter, _]| letter.as_variable().is_some())?[1].clone());
    let cases = line.listed(Op::Or).iter().filter(|case| !case.is(Op::Word(Word::NoSolution)));
    let mut values: Vec<Expr> = cases.map(value).collect::<Option<_>>().ok_or(STUCK)?;
    values.order_by(|first, second| size(first).total_cmp(&size(second)));
    Ok(values)
}

/// The real value, or NaN.
pub fn size(number: &Expr) -> f64 {
    match number.split_sign() {
        (is_negative, own) if own.is(Op::Constant(Constant::Infinity)) => {
            if is_negative {
                f64::NEG_INFINITY
            } else {
                f64::INFINITY
            }
        }
        _ => real_value(number).map_or(f64::NAN, |value| value.re),
    }
}

/// The real value where the letters have these values, or NaN.
pub fn size_at(formula: &Expr, values: &[(&Expr, f64)]) -> f64 {
    place(values).value(formula).ok().filter(|value| value.is_real()).map_or(f64::NAN, |value| value.re)
}

pub fn holds_at(statement: &Expr, values: &[(&Expr, f64)]) -> bool {
    place(values).holds(statement) == Some(true)
}

fn place(values: &[(&Expr, f64)]) -> Point {
    let named = values.iter().filter_map(|(letter, value)| Some((letter.as_variable()?, *value)));
    // A blurred 0 could not be compared with the 0 of `x >= 0`.
    let ball = |value: f64| if value == 0.0 { Ball::exact(0.0) } else { Ball::near(value) };
    named.fold(Point::default(), |point, (name, value)| point.with(name, ball(value)))
}

pub fn is_zero(maths: &Expr) -> bool {
    are_equal(maths, &0.into(), false) || real_value(maths).is_some_and(|value| value.may_be_zero() && value.is_sharp())
}

pub fn is_equal(first: &Expr, second: &Expr) -> bool {
    is_zero(&minus(first, second))
}

pub fn sign(number: &Expr) -> Outcome<Ordering> {
    if is_zero(number) { Ok(Ordering::Equal) } else { constant_sign(number).ok_or(STUCK) }
}

pub fn is_whole(number: &Expr) -> bool {
    rational_value(number).is_some_and(|value| value.is_integer())
}

/// One side of a relation minus the other.
pub fn gap(statement: &Expr) -> Option<Expr> {
    let (left, _, right) = statement.as_relation()?;
    Some(if *right == 0.into() { left.clone() } else { minus(left, right) })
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

pub fn declined(reason: impl Into<Sentence>) -> Stop {
    Stop::Unsupported(Some(reason.into()))
}

/// Declines unless this holds. Where the question itself has no answer, use `require`.
pub fn only_if(holds: bool, reason: impl Into<Sentence>) -> Outcome {
    if holds { Ok(()) } else { Err(declined(reason)) }
}

fn anywhere(maths: &Expr) -> std::rc::Rc<Givens> {
    Givens::new(maths, maths.contains(&Constant::I.into())).posing(maths)
}

/// The second has the value of the first, wherever that has one.
pub fn same(first: &Expr, second: &Expr) -> Verdict {
    let givens = Givens::new(first, [first, second].iter().any(|own| own.contains(&Constant::I.into())));
    longhand_check::same_value(first, second, &givens.posing(first))
}

pub fn holds(statement: &Expr) -> Verdict {
    longhand_check::is_true(statement, &anywhere(statement))
}

/// The answer is true just where the statement is.
pub fn solves(statement: &Expr, answer: &Expr) -> Verdict {
    longhand_check::solves(statement, answer, &anywhere(statement))
}

/// One equation is the other, multiplied through by a number.
pub fn same_curve(first: &Expr, second: &Expr) -> Verdict {
    let [first, second] = [first, second].map(|own| own.as_equation().and_then(|_| gap(own)));
    let (first, second) = (first?, second?);
    let letters = letters_of(&plus(&first, &second));
    let at = |maths: &Expr, step: i64| {
        let value = |index: usize| rational(&Rational::of(3 + step * (2 * index as i64 + 5), 7));
        maths.replace(&|node| letters.iter().position(|letter| letter == node).map(value))
    };
    let step = (1..5).find(|step| [&first, &second].iter().all(|own| size(&at(own, *step)).abs() > 1e-9))?;
    same(&product([&first, &at(&second, step)]), &product([&second, &at(&first, step)]))
}

pub fn tested(holds: bool) -> Verdict {
    holds.then_some(Check::Tested)
}

/// Whether they agree to about eight digits.
pub fn is_near(first: f64, second: f64) -> bool {
    first == second
        || (first - second).is_finite() && (first - second).abs() <= 1e-8 * first.abs().min(second.abs()).max(1.0)
}

/// Whether each list has just what the other has, in any order.
pub fn match_up<A, B>(first: &[A], second: &[B], are_same: impl Fn(&A, &B) -> bool) -> bool {
    first.len() == second.len()
        && first.iter().all(|own| second.iter().any(|other| are_same(own, other)))
        && second.iter().all(|other| first.iter().any(|own| are_same(own, other)))
}
