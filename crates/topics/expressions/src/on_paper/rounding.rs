//! Rounding, from the digit that decides it and on a number line.

use longhand_algebra::numeric::magnitude;
use longhand_algebra::view::number_value;
use longhand_engine::quantities::number;
use longhand_engine::{Anchor, Canvas, Figure, Ink, Outcome, Rewrite, Work, say};
use longhand_syntax::{Expr, Precision, Rational, Relation, chain, rational};
use num_traits::{Signed, ToPrimitive, Zero};

const PLACES: &str = "billionths,hundred-millionths,ten-millionths,millionths,hundred-thousandths,ten-thousandths,thousandths,\
    hundredths,tenths,ones,tens,hundreds,thousands,ten thousands,hundred thousands,millions,ten millions,hundred millions,billions,\
    ten billions,hundred billions,trillions,ten trillions,hundred trillions";

/// That of the place that is worth 10 to this power.
pub fn place_name(power: i32) -> Option<&'static str> {
    PLACES.split(',').nth(usize::try_from(power + 9).ok()?)
}

/// The power of ten of the last digit that is kept.
pub fn last_place(value: &Rational, precision: Precision) -> i32 {
    match precision {
        Precision::Places(count) => -(count as i32),
        Precision::Tens(power) => power as i32,
        Precision::Figures(_) if value.is_zero() => 0,
        Precision::Figures(count) => magnitude(value) + 1 - count as i32,
    }
}

pub fn explain(work: &mut Work, line: &Expr, precision: Precision) -> Outcome {
    let Some(value) = number_value(line.split_sign().1) else { return Ok(()) };
    let power = last_place(&value, precision);
    let Some(place) = place_name(power) else { return Ok(()) };
    let (unit, size) = (Rational::from(10).pow(power), line.split_sign().1);
    let low = (&value / &unit).floor() * &unit;
    if low == value {
        return Ok(());
    }
    let (high, next) = (&low + &unit, ((&value - &low) / &unit * Rational::from(10)).floor());
    let [low, middle, high] = [low.clone(), low + &unit / Rational::from(2), high].map(|end| number(&end));
    // The zero of `0.30` shows the place that it was rounded to.
    let [low, high] = [low, high].map(|end| match precision {
        Precision::Places(_) => longhand_engine::rounding::round(&end, precision).unwrap_or(end),
        _ => end,
    });
    let opening = match precision {
        Precision::Figures(_) => {
            say!("Count from the first digit that is not zero. The last figure to keep is in the {place} place.", place)
        }
        _ => say!("The last digit to keep is in the {place} place.", place),
    };
    let between = chain(&low, Relation::Less, size, Relation::Less, &high);
    let says = opening.then(say!("So the choice is between {low} and {high}.", low, high));
    let along = ((&value / &unit).fract()).to_f64().unwrap_or(0.0);
    work.perform(Rewrite::fact("round-number", says, between).showing(number_line(
        [&low, &middle, &high],
        size,
        along,
    )))?;
    let (says, fact) = match next >= Rational::from(5) {
        true => (
            say!("The next digit is {next}, which is 5 or more, so round up to {high}.", next = rational(&next), high),
            longhand_syntax::relation(size, Relation::GreaterOrEqual, middle),
        ),
        false => (
            say!(
                "The next digit is {next}, which is less than 5, so round down to {low}.",
                next = rational(&next),
                low
            ),
            longhand_syntax::relation(size, Relation::Less, middle),
        ),
    };
    let is_negative = number_value(line).is_some_and(|own| own.is_negative());
    work.state("round-number", says.then(if is_negative { "Keep the minus sign." } else { "" }), fact)
}

/// `along` is how far the number is from the first mark to the last, from 0 to 1.
fn number_line(marks: [&Expr; 3], number: &Expr, along: f64) -> Figure {
    let (mut canvas, length) = (Canvas::default(), 220.0);
    canvas.line(&[[0.0, 0.0], [length, 0.0]], Ink::Solid);
    for tenth in 0..=10 {
        let (x, size) = (length * f64::from(tenth) / 10.0, if tenth % 5 == 0 { 7.0 } else { 3.0 });
        canvas.line(&[[x, -size], [x, size]], Ink::Thin);
    }
    for (mark, x) in marks.iter().zip([0.0, length / 2.0, length]) {
        canvas.label([x, 18.0], Anchor::Middle, mark);
    }
    let x = along * length;
    canvas.line(&[[x, -20.0], [x, -3.0], [x - 3.0, -9.0], [x + 3.0, -9.0], [x, -3.0]], Ink::Solid);
    canvas.label([x, -30.0], Anchor::Middle, number);
    let [low, middle, high] = marks;
    canvas.described(&say!(
        "A number line from {low} to {high}, with {middle} halfway, and {number} marked.",
        low,
        high,
        middle,
        number
    ))
}
