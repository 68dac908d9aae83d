//! Derivatives at a point, implicit differentiation, and tangent lines.

use longhand_algebra::Fault;
use longhand_algebra::derivative::carry_out;
use longhand_algebra::numeric::Point;
use longhand_algebra::standard::{positive_first, scaled};
use longhand_algebra::view::Term;
use longhand_syntax::{
    Expr, Function, Op, Relation, derivative_of, equation, fraction, integer, limit_of, minus, product, relation,
};
use num_traits::Signed;

use super::{differentiate, find};
use crate::neaten::{finish, polish, tidy};
use crate::{algebra, multiple};
use longhand_engine::{Claim, Outcome, Rewrite, STUCK, Scope, Stop, Work, declined, say};
use longhand_equations::equations;
use longhand_expressions::simplify;

type Values = [(Expr, Expr)];

fn stated(values: &Values) -> Vec<Expr> {
    values.iter().map(|(letter, value)| equation(letter, value)).collect()
}

fn is_undefined(expr: &Expr) -> bool {
    Point::default().value(expr) == Err(Fault::Undefined)
}

/// Stops at a number that has no value, or at a function that is differentiated where it is not defined.
pub(crate) fn require_defined(line: &Expr, values: &Values) -> Outcome {
    if let Some(part) = line.nodes().filter(|node| !node.has_variables() && is_undefined(node)).last() {
        return Err(Stop::Undefined(say!("{part} is undefined.", part)));
    }
    let mut functions = line.nodes().filter(|node| node.is(Op::Derivative)).map(|node| &node.args()[0]);
    match functions.find(|function| !function.any(&Expr::is_calculus) && is_undefined(&function.substitute_all(values)))
    {
        Some(function) => Err(Stop::Undefined(say!(
            "{function} is undefined at {stated}, so it has no derivative there.",
            function,
            stated = stated(values)
        ))),
        None => Ok(()),
    }
}

/// Puts the values into the line, which has come from `original`.
pub(crate) fn evaluate_at(work: &mut Work, original: &Expr, values: &Values) -> Outcome {
    let is_a_step = |node: &Expr| matches!(node.op(), Op::Function(Function::Floor | Function::Ceil | Function::Mod));
    let mut steps = original.nodes().filter(|node| is_a_step(node) && original.any(&|node| node.is(Op::Derivative)));
    let is_at_a_jump = steps.any(|node| {
        let count = if let [top, bottom] = node.args() { fraction(top, bottom) } else { node.args()[0].clone() };
        Point::default().value(&count.substitute_all(values)).is_ok_and(|count| count.as_integer().is_some())
    });
    let result = work.line().substitute_all(values);
    if is_at_a_jump || is_undefined(&result) {
        return by_definition(work, original, values);
    }
    if result == work.line() {
        return Ok(());
    }
    simplify::evaluate(work, values)?;
    finish(work)
}

/// A formula can fail where the derivative exists, as that of `x|x|` does at 0, so the definition decides.
fn by_definition(work: &mut Work, original: &Expr, values: &Values) -> Outcome {
    let as_limit = || {
        let [function, x, _] = original.as_op(Op::Derivative).filter(|[_, _, order]| *order == integer(1))?;
        let (point, others): (Vec<_>, Vec<_>) = values.iter().cloned().partition(|(letter, _)| letter == x);
        let (function, at) = (carry_out(function).ok()?.substitute_all(&others), &point.first()?.1);
        let less = |whole: &Expr, part: Expr| if part == integer(0) { whole.clone() } else { minus(whole, part) };
        let quotient =
            fraction(less(&function, work.scope.simplified(&function.substitute(x, at))?), less(x, at.clone()));
        let limit = limit_of(&quotient, x, at, longhand_syntax::Side::Both);
        Some((crate::has_no_value(&work.scope.outcome_of(crate::limits::find, &limit)?), limit))
    };
    let stated = stated(values);
    match as_limit() {
        Some((true, _)) => Err(Stop::Undefined(say!(
            "There is no derivative at {stated}: the graph has a corner, a jump or a vertical tangent there.",
            stated
        ))),
        Some((_, limit)) => {
            let says =
                say!("This formula does not hold at {stated}, so use the definition of the derivative there.", stated);
            work.start_from(&limit, "use-definition", says)?;
            // What the formula needed, such as `x != 0`, is no condition on this value.
            work.scope.change_givens(|givens| givens.assumptions.retain(|fact| !fact.contains(&limit.args()[1])));
            crate::limits::find(work)
        }
        None => Err(declined(say!("The formula for the derivative does not hold at {stated}.", stated))),
    }
}

/// This and `tangent` give the point, with the height that they found for it.
pub(crate) fn implicit(work: &mut Work, values: &Values, x: &Expr, y: &Expr) -> Outcome<Vec<(Expr, Expr)>> {
    simplify::evaluate(work, &[])?;
    let point = complete_point(work, values, x, y)?;
    find_slope(work, x, y)?;
    slope_at(work, &point)?;
    Ok(point)
}

/// Takes an equation in `x` and `y` to one that gives the derivative of `y`.
pub(crate) fn find_slope(work: &mut Work, x: &Expr, y: &Expr) -> Outcome {
    work.scope.change_givens(|givens| givens.dependent = Some((y.clone(), x.clone())));
    let says = say!("Differentiate both sides with respect to {x}, treating {y} as a function of {x}.", x, y);
    work.perform(Rewrite::new("differentiate-both-sides", says, work.line().map_args(|side| derivative_of(side, x))))?;
    let slope = derivative_of(y, x);
    for (side, name) in [(0, "left"), (1, "right")] {
        if work.line().args()[side] != slope {
            let plan = |work: &mut Work| work.inside(&[side], |work| differentiate(work).and_then(|()| tidy(work)));
            work.gather("differentiate-side", say!("Differentiate the {name} side.", name), plan)?;
        }
    }
    for rewrite in isolating_steps(&work.line(), &slope, &work.scope).ok_or(STUCK)? {
        work.perform(rewrite)?;
    }
    work.inside(&[1], polish)
}

fn isolating_steps(line: &Expr, slope: &Expr, scope: &Scope) -> Option<Vec<Rewrite>> {
    let (algebra, [left, right]) = (algebra(scope), line.as_equation()?);
    let minus_one = longhand_algebra::number::whole(-1);
    let opposite = |terms: Vec<Term>| terms.iter().map(|term| scaled(term, &minus_one)).collect::<Vec<_>>();
    let open = |term: Term| {
        if term.factors.iter().any(|(base, _)| base.contains(slope)) {
            algebra.expanded(&algebra.write_term(&term))
        } else {
            vec![term]
        }
    };
    let (mut with, mut without): (Vec<Term>, Vec<Term>) = algebra
        .terms(&minus(left, right))
        .into_iter()
        .flat_map(open)
        .partition(|term| algebra.write_term(term).contains(slope));
    if with.iter().all(|term| term.coefficient.is_negative()) {
        with = opposite(with)
    } else {
        without = opposite(without)
    }
    let coefficient = algebra.form(&algebra.write(&with).substitute(slope, &integer(1)));
    let rest = algebra.write(&positive_first(without));
    let mut lines = vec![
        (
            "collect-slope-terms",
            say!("Put the terms with {slope} on the left, and the rest on the right.", slope),
            equation(algebra.write(&with), &rest),
        ),
        (
            "take-out-slope",
            say!("Take out {slope} as a factor.", slope),
            equation(product([&coefficient, slope]), &rest),
        ),
    ];
    lines.truncate(with.len());
    let mut steps: Vec<Rewrite> = lines
        .into_iter()
        .filter(|(.., new)| new != line)
        .map(|(rule, says, new)| Rewrite::new(rule, says, new))
        .collect();
    if coefficient != integer(1) {
        let divided = Rewrite::new(
            "divide-both-sides",
            say!("Divide both sides by {coefficient}.", coefficient),
            equation(slope, fraction(rest, &coefficient)),
        );
        steps.push(divided.provided([relation(&coefficient, Relation::NotEqual, 0)]));
    }
    (coefficient != integer(0)).then_some(steps)
}

/// Puts the point into the right side of an equation for the slope.
fn slope_at(work: &mut Work, point: &Values) -> Outcome {
    let result = work.line().args()[1].substitute_all(point);
    if is_undefined(&result) {
        return Err(Stop::Undefined(say!(
            "The slope is undefined at {stated}, because its denominator is 0 there.",
            stated = stated(point)
        )));
    }
    if result == work.line().args()[1] {
        return Ok(());
    }
    work.inside(&[1], |work| simplify::evaluate(work, point).and_then(|()| finish(work)))
}

/// The given values, with that of `y` added if the curve allows only one. Stops if the point is not on the curve.
fn complete_point(work: &mut Work, values: &Values, x: &Expr, y: &Expr) -> Outcome<Vec<(Expr, Expr)>> {
    let (curve, mut point) = (work.line(), values.to_vec());
    let has = |letter: &Expr| values.iter().any(|(own, _)| own == letter);
    let there = curve.substitute_all(values);
    if has(x) && !has(y) {
        let says =
            |found: &Expr| say!("Find the point on the curve: at {stated}, {found}.", stated = stated(values), found);
        let found = match there.args() {
            [left, right] if left == y && !right.contains(y) && is_undefined(right) => {
                return Err(Stop::Undefined(say!("The curve has no point at {stated}.", stated = stated(values))));
            }
            [left, right] if left == y && !right.contains(y) => {
                equation(y, work.aside("find-point", right, finish, |height| says(&equation(y, height)))?)
            }
            _ => {
                let solve = |work: &mut Work| {
                    work.scope.unknown = y.clone();
                    equations::solve(work)
                };
                work.aside("find-point", &there, solve, says)?
            }
        };
        let unsure = || {
            Stop::Unsupported(Some(say!(
                "At {stated} the curve has {found}. Give one point, such as (3, 4).",
                stated = stated(values),
                found
            )))
        };
        point.push((y.clone(), found.as_equation().filter(|[left, _]| left == y).ok_or_else(unsure)?[1].clone()));
    } else if has(x) && Point::default().holds(&there) == Some(false) {
        return Err(Stop::Undefined(say!("The point where {stated} is not on the curve.", stated = stated(values))));
    }
    Ok(point)
}

pub(crate) fn tangent(work: &mut Work, values: &Values, x: &Expr, y: &Expr) -> Outcome<Vec<(Expr, Expr)>> {
    simplify::evaluate(work, &[])?;
    let point = complete_point(work, values, x, y)?;
    let [a, b] = [x, y].map(|letter| letter.substitute_all(&point));
    let touching = Claim::Tangent([(x.clone(), a.clone()), (y.clone(), b.clone())]);
    let Some(slope) = slope_of_tangent(work, &point, x, y)? else {
        let says = "At the point, the denominator is 0 and the numerator is not, so the tangent is vertical.";
        work.perform(Rewrite::new("write-vertical-tangent", says, equation(x, a)).claiming(touching))?;
        return Ok(point);
    };
    let algebra = algebra(&work.scope);
    let [run, rise] = [(x, &a), (y, &b)].map(|(letter, value)| algebra.form(&minus(letter, value)));
    let line = equation(rise, multiple(&slope, run));
    let intercept = algebra.write(&algebra.expanded(&minus(&b, product([&slope, &a]))));
    let terms = [(&slope, multiple(&slope, x)), (&intercept, intercept.clone())];
    let terms = terms.iter().filter(|(number, _)| **number != integer(0)).flat_map(|(_, term)| term.terms());
    let solved = equation(y, longhand_syntax::sum(terms));
    let says = say!(
        "Write the line with slope {slope} through the point where {x} and {y}.",
        slope,
        x = equation(x, &a),
        y = equation(y, &b)
    );
    work.perform(Rewrite::new("write-point-slope-form", says, &line).claiming(touching))?;
    work.scope.change_givens(|givens| givens.pose(&line));
    if solved != line {
        work.perform(Rewrite::new("solve-for-height", say!("Multiply out, and solve for {y}.", y), solved))?;
    }
    Ok(point)
}

/// `None` if the tangent is vertical.
fn slope_of_tangent(work: &mut Work, point: &Values, x: &Expr, y: &Expr) -> Outcome<Option<Expr>> {
    let curve = work.line();
    if let Some([_, formula]) = curve.as_equation().filter(|[left, formula]| left == y && !formula.contains(y)) {
        let (wanted, across) = (derivative_of(formula, x), [(x.clone(), x.substitute_all(point))]);
        let says = |found: &Expr| say!("Differentiate: {equation}.", equation = equation(derivative_of(y, x), found));
        let found = work.aside("find-derivative", &wanted, find, says)?;
        let says = |slope: &Expr| say!("The slope at {stated} is {slope}.", stated = stated(&across), slope);
        return work.aside("find-slope", &found, |work| evaluate_at(work, &wanted, &across), says).map(Some);
    }
    let says = |found: &Expr| say!("Differentiate implicitly: {found}.", found);
    let found = work.aside("find-derivative", &curve, |work| find_slope(work, x, y), says)?;
    let is_zero =
        |side: &Expr| Point::default().value(&side.substitute_all(point)).is_ok_and(|value| value.may_be_zero());
    if found.args()[1].split_sign().1.as_op(Op::Fraction).is_some_and(|[top, bottom]| is_zero(bottom) && !is_zero(top))
    {
        return Ok(None);
    }
    let plan = |work: &mut Work| {
        work.scope.change_givens(|givens| givens.dependent = Some((y.clone(), x.clone())));
        slope_at(work, point)
    };
    let says = |found: &Expr| say!("The slope at the point is {part}.", part = found.args()[1]);
    Ok(Some(work.aside("find-slope", &found, plan, says)?.args()[1].clone()))
}
