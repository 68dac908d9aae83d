//! Equations with the unknown in an angle.

mod families;
mod identities;

pub(crate) use families::{count_turns, settle_families, solve_family, wanted_range};
pub(super) use identities::unify_functions;
use std::cmp::Ordering;

use longhand_algebra::number::{ratio, whole};
use longhand_algebra::numeric::{constant_sign, real_value};
use longhand_syntax::{
    Constant, Expr, Function, Op, Rational, Relation, Trig, Word, abs, any_of, apply, chain, equation, fraction, gap,
    minus, opposite, plus, plus_minus, rational, relation, times, trig,
};

use self::families::{members, write_angle};
use super::shape::{is_zero, isolated, parts_with_unknown};
use super::tidying::multiply_out;
use longhand_engine::{Outcome, Rewrite, STUCK, Scope, Work, cases, say};

/// Angles that are whole multiples of a half turn over this are recognised by their sines.
const FINEST_DIVISION: i64 = 120;

/// The different sines, cosines and so on that the unknown is inside.
pub(super) fn functions(line: &Expr, scope: &Scope) -> Vec<Expr> {
    parts_with_unknown(line, scope, |node| node.as_trig().is_some())
}

fn half_turns(count: &Rational) -> Expr {
    times(rational(count), Constant::Pi)
}

/// `cos(t) + i sin(t)`, for an angle of this many half turns.
pub(super) fn on_unit_circle(count: &Rational, scope: &Scope) -> Option<Expr> {
    let angle = write_angle(&half_turns(count), scope)?;
    scope.simplified(&plus(trig(Trig::Cos, &angle), times(Constant::I, trig(Trig::Sin, &angle))))
}

/// For a trigonometric or hyperbolic function, or the inverse of one, that stands alone.
pub(super) fn undo_function(work: &mut Work) -> Outcome<bool> {
    let (line, scope) = (work.line(), work.scope.clone());
    let Some((left, Relation::Equal, value)) = isolated(&line, &scope).filter(|_| !scope.is_complex()) else {
        return Ok(false);
    };
    if work.first(&[turn_reciprocal_over, apply_inverse])? {
        return Ok(true);
    }
    let Some((function, angle)) = left.as_trig() else { return Ok(false) };
    let (starts, period) = angles_with(function, value);
    let starts = starts.iter().map(|start| write_angle(start, &scope)).collect::<Option<Vec<_>>>().ok_or(STUCK)?;
    let counter = count_turns(work)?;
    let period = write_angle(&half_turns(&period), &scope).ok_or(STUCK)?;
    let family = |start: &Expr| write_angle(&plus(start, times(&period, &counter)), &work.scope);
    let families = starts.iter().map(family).collect::<Option<Vec<_>>>().ok_or(STUCK)?;
    let name = match function {
        Trig::Sin => "sine",
        Trig::Cos => "cosine",
        Trig::Tan => "tangent",
        _ => "cotangent",
    };
    let mut repeating = None;
    let (says, values) = if *angle == scope.unknown && !value.has_variables() && wanted_range(&scope).is_some() {
        let values = members(&families, &work.scope).ok_or(STUCK)?;
        let says = say!(
            "The value comes again every {period}. Step by that from {starts}, and keep the angles in the interval.",
            period,
            starts
        );
        repeating = (values != starts).then(|| Rewrite::remark("list-members", says));
        (say!("Find the angles in the interval whose {name} is {value}.", name, value), values)
    } else {
        let says = say!(
            "The {name} is {value} at {starts}, and again every {period}. Here {counter} is any integer.",
            name,
            value,
            starts,
            period,
            counter
        );
        (says, families)
    };
    let in_range = chain(-1, Relation::LessOrEqual, value, Relation::LessOrEqual, 1);
    let needed = (value.has_variables() && matches!(function, Trig::Sin | Trig::Cos)).then_some(in_range);
    let angles = any_of(values.iter().map(|value| equation(angle, value)));
    let rewrite = Rewrite::new("find-angles", says, angles).provided(needed);
    let reasons = by_reference_angle(function, name, value, &starts, &scope).into_iter().flatten();
    work.perform(reasons.chain(repeating).fold(rewrite, Rewrite::with)).map(|()| true)
}

/// How the angles of the first period are found, unless they lie on an axis.
fn by_reference_angle(
    function: Trig,
    name: &'static str,
    value: &Expr,
    starts: &[Expr],
    scope: &Scope,
) -> Option<[Rewrite; 2]> {
    let (is_negative, size) = value.split_sign();
    let is_wave = matches!(function, Trig::Sin | Trig::Cos);
    (constant_sign(size)?.is_gt() && (!is_wave || constant_sign(&minus(1, size))?.is_gt())).then_some(())?;
    let acute = write_angle(angles_with(function, size).0.first()?, scope)?;
    let quadrants = match (function, is_negative) {
        (Trig::Sin, false) => "first and second quadrants",
        (Trig::Sin, true) => "third and fourth quadrants",
        (Trig::Cos, false) => "first and fourth quadrants",
        (Trig::Cos, true) => "second and third quadrants",
        (_, false) => "first and third quadrants",
        (_, true) => "second and fourth quadrants",
    };
    let sign = if is_negative { "negative" } else { "positive" };
    let sentences = [
        say!("The reference angle is {acute}, the acute angle whose {name} is {size}.", acute, name, size),
        say!("The {name} is {sign} in the {quadrants}, so take {starts}.", name, sign, quadrants, starts),
    ];
    Some(sentences.map(|says| Rewrite::remark("use-reference-angle", says)))
}

/// The angles in one period at which the function has this value, and that period in half turns.
fn angles_with(function: Trig, value: &Expr) -> (Vec<Expr>, Rational) {
    let repeats_sooner = !matches!(function, Trig::Sin | Trig::Cos) || is_zero(value);
    let period = if repeats_sooner { 1 } else { 2 };
    let has_value = |count: &Rational| {
        let gap = real_value(&minus(trig(function, half_turns(count)), value));
        gap.is_some_and(|gap| gap.may_be_zero() && gap.radius < 1e-12)
    };
    let known: Vec<Expr> = (0..period * FINEST_DIVISION)
        .map(|step| ratio(step, FINEST_DIVISION))
        .filter(has_value)
        .map(|count| half_turns(&count))
        .collect();
    if !known.is_empty() {
        return (known, whole(period));
    }
    let is_negative = constant_sign(value).is_some_and(|sign| sign.is_lt()) && value.as_negative().is_some();
    let size = if is_negative { opposite(value) } else { value.clone() };
    let given = size.as_trig().filter(|(own, _)| *own == function).map(|(_, angle)| angle.clone());
    let acute = given.unwrap_or_else(|| apply(Function::InverseTrig(function), size));
    let [half, full] = [1, 2].map(|count| half_turns(&whole(count)));
    let starts = match (function, is_negative) {
        (Trig::Sin, false) => vec![acute.clone(), minus(half, acute)],
        (Trig::Sin, true) => vec![plus(half, &acute), minus(full, acute)],
        (Trig::Cos, false) => vec![acute.clone(), minus(full, acute)],
        (Trig::Cos, true) => vec![minus(&half, &acute), plus(half, acute)],
        (_, false) => vec![acute],
        (_, true) => vec![minus(half, acute)],
    };
    (starts, whole(period))
}

fn turn_reciprocal_over(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (left, _, value) = isolated(line, scope)?;
    let (function, angle) =
        left.as_trig().filter(|(function, _)| matches!(function, Trig::Sec | Trig::Csc | Trig::Cot))?;
    if is_zero(value) {
        let says = say!("{left} is 1 over a number, so it is never 0.", left);
        return (function != Trig::Cot).then(|| Rewrite::new("rule-out-value", says, Word::NoSolution));
    }
    let turned = trig(function.reciprocal(), angle);
    let says =
        say!("{left} is {fraction}, so take the reciprocal of both sides.", left, fraction = fraction(1, &turned));
    let needed = value.has_variables().then(|| relation(value, Relation::NotEqual, 0));
    let rewrite = Rewrite::group("take-reciprocals", says).provided(needed);
    let rewrite = rewrite.step("Turn both sides over.", equation(turned, fraction(1, value)));
    Some(rewrite.then(|work| work.inside(&[1], multiply_out)))
}
cases!(turn_reciprocal_over:
    "csc(x) = -2" => "sin(x) = -1/2",
    "sec(x) = 0" => "no solution",
    "cot(x) = 0" => None,
);

pub(super) fn compare_with_range(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (left, comparison, value) = isolated(line, scope).filter(|_| !scope.is_complex())?;
    left.as_trig().filter(|(function, _)| matches!(function, Trig::Sin | Trig::Cos))?;
    let holds = comparison.accepts(constant_sign(value)?.reverse());
    constant_sign(&minus(abs(value), 1))?.is_gt().then(|| {
        let says = say!(
            "{left} is always between {minus_one} and 1, so it never reaches {value}.",
            left,
            minus_one = Expr::from(-1),
            value
        );
        Rewrite::new("compare-with-range", says, if holds { Word::AllReals } else { Word::NoSolution })
    })
}
cases!(compare_with_range:
    "sin(x) = 3/2" => "no solution",
    "sin(x) < 2" => "all real numbers",
    "cos(x) = -1" => None,
    "tan(x) = 5" => None,
);

/// An inequality that the range of its sines and cosines settles.
pub(super) fn settle_by_range(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (_, comparison, _) =
        line.as_relation().filter(|_| line.is_inequality() && !functions(line, scope).is_empty())?;
    let signs = longhand_algebra::facts::Facts::default().signs(&gap(line)?);
    let is_never = [Ordering::Less, Ordering::Equal, Ordering::Greater]
        .into_iter()
        .all(|sign| !(comparison.accepts(sign) && signs.allows(sign)));
    let (outcome, word) = match () {
        () if signs.implies(comparison) => ("always", Word::AllReals),
        () if is_never => ("never", Word::NoSolution),
        () => return None,
    };
    let says = say!(
        "A sine or a cosine is always between {minus_one} and 1, so this is {outcome} true.",
        minus_one = Expr::from(-1),
        outcome
    );
    Some(Rewrite::new("compare-with-range", says, word))
}
cases!(settle_by_range:
    "1 - sin(x)^2 >= 0" => "all real numbers",
    "cos(x) + sin(x) > 2" => "no solution",
    "1 - sin(x) > 0" => None,
);

fn apply_inverse(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (left, _, value) = isolated(line, scope)?;
    let (Op::Function(function), [inner]) = left.parts() else { return None };
    let inverse = match *function {
        Function::InverseTrig(own) => Function::Trig(own),
        Function::InverseHyperbolic(own) => Function::Hyperbolic(own),
        Function::Hyperbolic(own @ (Trig::Sin | Trig::Cos | Trig::Tan)) => Function::InverseHyperbolic(own),
        _ => return None,
    };
    let undone = apply(inverse, value);
    if !value.has_variables()
        && real_value(&apply(*function, &undone))
            .is_none_or(|back| real_value(value).is_none_or(|value| !(back - value).may_be_zero()))
    {
        return Some(Rewrite::new(
            "rule-out-value",
            say!("{value} is outside the range of {left}.", value, left),
            Word::NoSolution,
        ));
    }
    let is_even = *function == Function::Hyperbolic(Trig::Cos);
    let written = equation(inner, if is_even { plus_minus(undone) } else { undone });
    let in_range = value.has_variables().then(|| range_of(*function, value)).flatten();
    let rewrite = Rewrite::group(
        "apply-inverse",
        say!("Apply {function} to both sides.", function = longhand_syntax::Sentence::verbatim(inverse.name())),
    )
    .provided(in_range);
    let rewrite = rewrite.with(Rewrite::new("apply-inverse", "The two functions undo each other.", written));
    Some(if is_even { rewrite } else { rewrite.then(|work| work.inside(&[1], multiply_out)) })
}

/// What it takes for `value` to be a value of the function.
fn range_of(function: Function, value: &Expr) -> Option<Expr> {
    use Relation::{GreaterOrEqual, Less, LessOrEqual};
    let right_angle = fraction(Constant::Pi, 2);
    Some(match function {
        Function::InverseTrig(Trig::Sin) => chain(opposite(&right_angle), LessOrEqual, value, LessOrEqual, right_angle),
        Function::InverseTrig(Trig::Tan) => chain(opposite(&right_angle), Less, value, Less, right_angle),
        Function::InverseTrig(Trig::Cos) => chain(0, LessOrEqual, value, LessOrEqual, Constant::Pi),
        Function::Hyperbolic(Trig::Cos) => relation(value, GreaterOrEqual, 1),
        Function::Hyperbolic(Trig::Tan) => chain(-1, Less, value, Less, 1),
        Function::InverseHyperbolic(Trig::Cos) => relation(value, GreaterOrEqual, 0),
        _ => return None,
    })
}
