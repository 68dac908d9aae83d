//! The inverse functions.

use std::f64::consts::{FRAC_PI_2, PI};

use longhand_algebra::normal::are_equal;
use longhand_algebra::number::whole;
use longhand_algebra::numeric::real_value;
use longhand_algebra::view::whole_fraction;
use longhand_syntax::Trig::{Cos, Cot, Csc, Sec, Sin, Tan};
use longhand_syntax::{Expr, Function, Op, Trig, equation, integer, minus, power, signed, sqrt, sum, trig};

use super::angles::Angle;
use super::{as_inverse, full_name};
use crate::terms::over;
use longhand_engine::{Rewrite, Scope, Sentence, cases, say};

fn range(function: Trig, unit: &Angle) -> Sentence {
    let [low, high] = if matches!(function, Cos | Sec) { [0, 180] } else { [-90, 90] };
    match function {
        Cot => say!("in the range of arccot"),
        _ => say!("between {low} and {high}", low = unit.write(&whole(low)), high = unit.write(&whole(high))),
    }
}

const RADIANS: fn() -> Angle = || Angle { degrees: whole(0), is_in_degrees: false };

pub(super) fn special_value(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (function, value) = as_inverse(expr)?;
    // The decimal only suggests the angle; its exact value decides.
    let steps = real_value(expr)?.re / PI * 12.0;
    ((steps - steps.round()).abs() < 1e-6).then_some(())?;
    let angle = RADIANS().write(&whole(15 * steps.round() as i32));
    are_equal(&scope.simplified(&trig(function, &angle))?, value, false).then_some(())?;
    let fact = equation(trig(function, &angle), value);
    let says = say!(
        "{angle} is the angle {range} whose {function} is {value}.",
        angle,
        range = range(function, &RADIANS()),
        function = full_name(function),
        value
    );
    let rewrite = Rewrite::new("evaluate-inverse-trig", says, angle).because(say!("Check: {fact}.", fact), fact);
    Some(rewrite.summary("Find the angle that each inverse function gives."))
}
cases!(special_value: "asin(-1/2)" => "-pi/6", "acos(1/sqrt(2))" => "pi/4", "acos(1)" => "0", "asin(0.3)" => None);

pub(crate) fn undo_inverse(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (Op::Function(outer), [inner]) = expr.parts() else { return None };
    let (Op::Function(own), [value]) = inner.parts() else { return None };
    let undoes = match (*outer, *own) {
        (Function::Trig(a), Function::InverseTrig(b)) | (Function::Hyperbolic(a), Function::InverseHyperbolic(b)) => {
            a == b
        }
        (Function::InverseHyperbolic(a @ (Sin | Tan)), Function::Hyperbolic(b)) => a == b,
        _ => false,
    };
    undoes.then(|| {
        Rewrite::new(
            "undo-inverse",
            say!(
                "{outer} undoes {inner}.",
                outer = Sentence::verbatim(outer.name()),
                inner = Sentence::verbatim(own.name())
            ),
            value,
        )
    })
}
cases!(undo_inverse: "sin(asin(x))" => "x", "asin(sin(x))" => None);

/// `asin(sin(5))` is not 5, but the angle with the same sine that lies in the range.
pub(super) fn undo_function(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (function, inner) = as_inverse(expr)?;
    let (own, angle) = inner.as_trig()?;
    let family = |function: Trig| [0, 0, 1, 2, 2, 1][function as usize];
    (family(function) == family(own)).then_some(())?;
    let (wanted, given) = (real_value(expr)?.re, real_value(angle).filter(|given| given.size() < 1e4)?.re);
    let unit = Angle::of(angle).unwrap_or_else(RADIANS);
    let result = [false, true].into_iter().find_map(|is_reflected| {
        let turns = (wanted - if is_reflected { -given } else { given }) / FRAC_PI_2;
        let shift = ((turns - turns.round()).abs() < 1e-9).then(|| unit.write(&whole(90 * turns.round() as i32)))?;
        scope.simplified(&sum([shift, signed(is_reflected, angle)]))
    })?;
    let says = say!(
        "{result} is the angle {range} whose {function} is {inner}.",
        result,
        range = range(function, &unit),
        function = full_name(function),
        inner
    );
    Some(Rewrite::new("find-angle-in-range", says, result))
}
cases!(undo_function: "asin(sin(4pi/5))" => "pi/5", "acos(sin(pi/7))" => "5pi/14", "atan(tan(1))" => "1", "atan(sin(1))" => None);

/// Reads one function of an angle off the right triangle that another gives.
pub(super) fn triangle(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (function, angle) = expr.as_trig().filter(|_| !scope.is_complex())?;
    let (own, value) = as_inverse(angle)?;
    let (is_negative, size) = value.split_sign();
    let (top, bottom) = match whole_fraction(size) {
        Some((top, bottom)) => (signed(is_negative, integer(top)), integer(bottom)),
        None => (value.clone(), integer(1)),
    };
    let (own, top, bottom) = match own {
        Sin | Cos | Tan => (own, top, bottom),
        // The range of arccot is above the axis, so it is the adjacent side that has the sign.
        Cot => (Tan, bottom, top),
        _ if scope.signs(value).is_positive() => (own.reciprocal(), bottom, top),
        Sec | Csc => (own.reciprocal(), over(bottom, top), integer(1)),
    };
    let squared = |side: &Expr| if *side == integer(1) { side.clone() } else { power(side, 2) };
    let other =
        sqrt(if own == Tan { sum([squared(&bottom), squared(&top)]) } else { minus(squared(&bottom), squared(&top)) });
    let (names, [opposite, adjacent, hypotenuse]) = match own {
        Sin => (["opposite side", "hypotenuse", "adjacent side"], [&top, &other, &bottom]),
        Cos => (["adjacent side", "hypotenuse", "opposite side"], [&other, &top, &bottom]),
        _ => (["opposite side", "adjacent side", "hypotenuse"], [&top, &bottom, &other]),
    };
    let (above, below) = match function {
        Sin => (opposite, hypotenuse),
        Cos => (adjacent, hypotenuse),
        Tan => (opposite, adjacent),
        Sec => (hypotenuse, adjacent),
        Csc => (hypotenuse, opposite),
        Cot => (adjacent, opposite),
    };
    let says = say!(
        "Draw {angle} in a right triangle with {top_side} {top} and {bottom_side} {bottom}. By Pythagoras' theorem, the {other_side} is {other}. Read off the {function}.",
        angle,
        top_side = names[0],
        top,
        bottom_side = names[1],
        bottom,
        other_side = names[2],
        other,
        function = full_name(function)
    );
    Some(Rewrite::new("use-right-triangle", says, over(above.clone(), below.clone())))
}
cases!(triangle: "sin(acos(3/5))" => "sqrt(5^2 - 3^2)/5", "cos(atan(x))" => "1/sqrt(1 + x^2)", "sin(acot(-2))" => "1/sqrt((-2)^2 + 1)", "sin(x)" => None);
