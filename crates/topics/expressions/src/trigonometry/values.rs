//! Exact values, by reference angle.

use longhand_algebra::number::{modulo, ratio, whole};
use longhand_syntax::Trig::{Cos, Cot, Csc, Sec, Sin, Tan};
use longhand_syntax::{Expr, Rational, Trig, equation, fraction, integer, minus, negative, signed, sqrt, sum, trig};
use num_traits::{Signed, ToPrimitive, Zero};

use super::angles::Angle;
use super::formulas::sum_formula;
use super::full_name;
use longhand_engine::{Rewrite, Scope, cases, say};

/// The values that are learnt by heart: at 0°, 30°, 45°, 60° and 90°.
fn table(function: Trig, degrees: &Rational) -> Option<Expr> {
    let place = [0, 30, 45, 60, 90].iter().position(|known| whole(*known) == *degrees)?;
    let place = if matches!(function, Cos | Cot | Csc) { 4 - place } else { place };
    match function {
        Sin | Cos => {
            [integer(0), fraction(1, 2), fraction(sqrt(2), 2), fraction(sqrt(3), 2), integer(1)].get(place).cloned()
        }
        Tan | Cot => [integer(0), fraction(sqrt(3), 3), integer(1), sqrt(3)].get(place).cloned(),
        Sec | Csc => {
            [integer(1), fraction(longhand_syntax::times(2, sqrt(3)), 3), sqrt(2), integer(2)].get(place).cloned()
        }
    }
}

/// Whether it is a sine or a cosine that is exactly zero.
pub(crate) fn is_zero(expr: &Expr) -> bool {
    let remainder = |angle| modulo(&Angle::of(angle)?.degrees, &whole(180)).ok();
    match expr.as_trig() {
        Some((Sin, angle)) => remainder(angle) == Some(whole(0)),
        Some((Cos, angle)) => remainder(angle) == Some(whole(90)),
        _ => false,
    }
}

pub(super) fn special_angle(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (function, written) = expr.as_trig()?;
    let angle = Angle::of(written).filter(|angle| (&angle.degrees / ratio(15, 2)).is_integer())?;
    let within_a_turn = modulo(&angle.degrees, &whole(360)).ok()?;
    let quadrant = (&within_a_turn / whole(90)).floor().to_usize()?;
    let from_axis = modulo(&within_a_turn, &whole(180)).ok()?;
    let reference = (whole(180) - &from_axis).min(from_axis);
    let is_negative = match function {
        Sin | Csc => quadrant >= 2,
        Cos | Sec => quadrant == 1 || quadrant == 2,
        Tan | Cot => quadrant % 2 == 1,
    };
    let mut stages = Vec::new();
    if within_a_turn != angle.degrees {
        let turns = &within_a_turn - &angle.degrees;
        let [whole_turns, rest] = [&turns.abs(), &within_a_turn].map(|degrees| angle.write(degrees));
        let says = match turns.is_positive() {
            true => say!("Whole turns change nothing, so add {whole_turns} to get {rest}.", whole_turns, rest),
            false => say!("Whole turns change nothing, so subtract {whole_turns} to get {rest}.", whole_turns, rest),
        };
        stages.push((says, trig(function, angle.write(&within_a_turn))));
    }
    let at_reference = trig(function, angle.write(&reference));
    let is_on_axis = (&reference / whole(90)).is_integer();
    if quadrant > 0 && !is_on_axis {
        let says = say!(
            "{angle} is in the {ordinal} quadrant, where the {function} is {sign}, and its reference angle is {reference}.",
            angle = angle.write(&within_a_turn),
            ordinal = ["first", "second", "third", "fourth"][quadrant],
            function = full_name(function),
            sign = if is_negative { "negative" } else { "positive" },
            reference = angle.write(&reference)
        );
        stages.push((says, signed(is_negative, &at_reference)));
    }
    let reasons =
        stages.iter().map(|(says, _)| says.clone()).reduce(|first, second| say!("{first} {second}", first, second));
    let Some(value) = table(function, &reference) else {
        return match reasons {
            _ if is_on_axis || !((&reference / whole(15)).is_integer() || (&reference / ratio(45, 2)).is_integer()) => {
                None
            }
            Some(says) => Some(Rewrite::group("use-reference-angle", says).steps(expr, stages)),
            None => between_special_angles(function, &angle),
        };
    };
    let result = signed(is_negative && value != integer(0), &value);
    let says = match is_on_axis {
        true => {
            let point = ["(1, 0)", "(0, 1)", "(-1, 0)", "(0, -1)"][quadrant];
            say!(
                "{within_a_turn} is at the point {point} of the unit circle, so {equation}.",
                within_a_turn = angle.write(&within_a_turn),
                point,
                equation = equation(trig(function, angle.write(&within_a_turn)), &result)
            )
        }
        false if let (Sec | Csc | Cot, Some(known)) = (function, table(function.reciprocal(), &reference)) => say!(
            "The {function} is one over the {reciprocal}, and {standard}, so {equation}.",
            function = full_name(function),
            reciprocal = full_name(function.reciprocal()),
            standard = equation(trig(function.reciprocal(), angle.write(&reference)), known),
            equation = equation(&at_reference, &value)
        ),
        false => say!("{equation} is one of the standard values.", equation = equation(&at_reference, &value)),
    };
    let overall = reasons.map_or_else(
        || says.clone(),
        |reasons| say!("{reasons} So {equation}.", reasons, equation = equation(expr, &result)),
    );
    stages.push((says, result));
    Some(Rewrite::group("evaluate-special-angle", overall).steps(expr, stages).summary("Put in the exact values."))
}
cases!(special_angle:
    "sin(pi/6)" => "1/2", "cos(4pi/3)" => "-1/2", "sec(300°)" => "2", "sin(-pi)" => "0", "cos(pi)" => "-1", "cot(315°)" => "-1",
    "cos(105°)" => "-cos(75°)", "sin(15°)" => "(sqrt(2)/2) * (sqrt(3)/2) - (sqrt(2)/2) * (1/2)", "sin(20°)" => None, "sin(30)" => None);

/// 15°, 75°, 22.5° and 67.5°.
fn between_special_angles(function: Trig, angle: &Angle) -> Option<Rewrite> {
    let written = angle.write(&angle.degrees);
    if matches!(function, Sec | Csc | Cot) {
        let says = say!(
            "The {function} is one over the {reciprocal}.",
            function = full_name(function),
            reciprocal = full_name(function.reciprocal())
        );
        return Some(Rewrite::new("use-reciprocal", says, fraction(1, trig(function.reciprocal(), written))));
    }
    if angle.degrees.fract().is_zero() {
        let [large, small] = [45, 30].map(|degrees| angle.write(&whole(degrees)));
        let split = sum([large, if angle.degrees < whole(45) { negative(small) } else { small }]);
        let (formula, line) = sum_formula(&trig(function, &split))?;
        let rewrite = Rewrite::group(
            "use-sum-formula",
            say!("Write {written} as {split}, and use {formula}.", written, split, formula),
        );
        return Some(
            rewrite
                .step("Use two angles whose values are known.", trig(function, split))
                .step("Apply the formula.", line)
                .followed_by(|work| {
                    work.gather("evaluate-special-angle", "Put in the exact values.", |work| {
                        work.everywhere(&[special_angle])
                    })
                }),
        );
    }
    let double = angle.write(&(&angle.degrees * whole(2)));
    let formula = longhand_syntax::parse(match function {
        Sin => "sin(a/2) = ±sqrt((1 - cos(a))/2)",
        Cos => "cos(a/2) = ±sqrt((1 + cos(a))/2)",
        _ => "tan(a/2) = (1 - cos(a))/sin(a)",
    })
    .ok()?;
    let line = match function {
        Sin => sqrt(fraction(minus(1, trig(Cos, &double)), 2)),
        Cos => sqrt(fraction(sum([integer(1), trig(Cos, &double)]), 2)),
        _ => fraction(minus(1, trig(Cos, &double)), trig(Sin, &double)),
    };
    Some(Rewrite::new(
        "use-half-angle",
        say!("{written} is half of {double}, so use the half-angle formula {formula}.", written, double, formula)
            .then(if function == Trig::Tan { "" } else { "The angle is acute, so take the positive root." }),
        line,
    ))
}
