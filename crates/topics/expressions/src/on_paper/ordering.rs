//! Puts numbers into one form, in which they are easy to compare.

use longhand_algebra::normal::rational_value;
use longhand_algebra::view::integer_value;
use longhand_engine::rounding::round;
use longhand_engine::{Outcome, STUCK, Sentence, Work, say};
use longhand_syntax::{
    Expr, Number, Op, Precision, Rational, Relation, abs, all_of, equation, fraction, integer, minus, rational,
    relation, signed,
};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};

const MOST_PLACES: u32 = 12;

pub fn in_one_form(work: &mut Work, numbers: &[Expr]) -> Outcome {
    if numbers.iter().all(|number| integer_value(number).is_some()) {
        return Ok(());
    }
    let is_fraction = |number: &Expr| {
        matches!(number.split_sign().1.op(), Op::Fraction | Op::Mixed) || integer_value(number).is_some()
    };
    let values =
        numbers.iter().map(|number| rational_value(number).filter(|_| is_fraction(number))).collect::<Option<Vec<_>>>();
    match values {
        Some(values) => over_one_denominator(work, numbers, &values),
        None => as_decimals(work, numbers),
    }
}

fn over_one_denominator(work: &mut Work, numbers: &[Expr], values: &[Rational]) -> Outcome {
    let common = values.iter().fold(BigInt::one(), |common, value| common.lcm(&value.denom()));
    let over = |value: &Rational| {
        signed(
            value.is_negative(),
            fraction(rational(&(value.abs() * Rational::from(common.clone()))), integer(common.clone())),
        )
    };
    let changed = numbers.iter().zip(values.iter().map(over)).filter(|(old, new)| *old != new);
    let facts: Vec<Expr> = changed.map(|(old, new)| equation(old, new)).collect();
    if facts.is_empty() {
        return Ok(());
    }
    work.state(
        "write-in-one-form",
        say!("Write the numbers over the same denominator, {common}: {facts}.", common, facts),
        all_of(&facts),
    )
}

fn as_decimals(work: &mut Work, numbers: &[Expr]) -> Outcome {
    let places_of = |number: &Expr| {
        rational_value(number)
            .as_ref()
            .and_then(Number::terminating)
            .map(|own| own.places())
            .filter(|count| *count <= 5)
    };
    let fewest = numbers.iter().map(|number| places_of(number).unwrap_or(3)).max().unwrap_or(0);
    let rounded =
        |places| numbers.iter().map(|number| round(number, Precision::Places(places))).collect::<Option<Vec<_>>>();
    let tells_apart = |places: &u32| {
        let is_blurred = |all: &[Expr], at: usize| {
            (0..at).any(|other| {
                all[other] == all[at] && rational_value(&minus(&numbers[other], &numbers[at])) != Some(0.into())
            })
        };
        rounded(*places).is_some_and(|all| !(0..all.len()).any(|at| is_blurred(&all, at)))
    };
    let places = (fewest..MOST_PLACES).find(tells_apart).unwrap_or(MOST_PLACES);
    let (mut shown, mut facts) = (Vec::new(), Vec::new());
    for (old, new) in numbers.iter().zip(rounded(places).ok_or(STUCK)?).filter(|(old, new)| *old != new) {
        let is_exact = rational_value(old) == rational_value(&new);
        shown.push(Sentence::joined(&[old, &new], if is_exact { " = " } else { " ≈ " }));
        let unit = rational(&Rational::from(10).pow(-(places as i32)));
        facts.push(if is_exact { equation(old, new) } else { relation(abs(minus(old, new)), Relation::Less, unit) });
    }
    if facts.is_empty() {
        return Ok(());
    }
    work.state(
        "write-in-one-form",
        say!("Write the numbers as decimals with the same number of places: {shown}.", shown),
        all_of(facts),
    )
}
