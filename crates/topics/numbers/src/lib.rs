//! Whole numbers, decimals and ratios: one file a kind.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod bounds;
mod divisibility;
mod division;
mod estimate;
mod factors;
mod multiples;
mod names;
mod number_sets;
mod order;
mod parts;
mod place_value;
mod primes;
mod properties;
mod ratio;
mod recurring;

use longhand_engine::Conclusion;
use longhand_engine::quantities::count;
use longhand_syntax::{Expr, Op, Value, integer};

longhand_engine::shelf_of_tasks! { Numbers:
    place_value::PlaceValue => ["place-value", "digit-value", "digit-at"],
    place_value::ExpandedForm => ["expanded-form"],
    names::NumberName => ["in-words", "in-digits"],
    estimate::Estimate => ["estimate"],
    bounds::Bounds => ["bounds", "upper-bound", "lower-bound", "error-interval"],
    order::Ordering => ["order", "greatest", "least"],
    factors::Factors => ["factors", "factor-pairs", "count-factors", "prime-factors", "greatest-prime-factor", "common-factors", "list-for-factor"],
    multiples::Multiples => ["multiples", "list-for-multiple"],
    primes::Primes => ["prime-or-composite", "primes"],
    divisibility::Divisibility => ["divisibility"],
    number_sets::NumberSets => ["number-set"],
    properties::Property => ["name-property", "use-property"],
    recurring::ToFraction => ["recurring-to-fraction"],
    recurring::ToRecurring => ["fraction-to-recurring"],
    parts::CountParts => ["count-parts"],
    division::WithRemainder => ["divide-with-remainder"],
    ratio::simplify::SimplestRatio => ["simplify-ratio"],
    ratio::share::Share => ["share", "simplify-ratio"],
    ratio::combine::Combine => ["combine-ratios"],
    ratio::change::ChangingRatio => ["change-ratio"],
    ratio::proportion::IsProportion => ["is-proportion"],
    ratio::rate::Rate => ["unit-rate", "unitary", "best-buy"],
    ratio::scale::Scale => ["real-length", "map-length"],
}

/// A number that is written in digits, perhaps with a sign and a point.
fn digits(value: &Value) -> Option<Expr> {
    value.as_expression().filter(|own| matches!(own.split_sign().1.op(), Op::Number(_))).cloned()
}

/// Whole numbers from 1 up, small enough to list the factors of.
fn counts(values: &[Value]) -> Option<Vec<u64>> {
    let is_listed = |value: &&Value| !matches!(value, Value::Words(_));
    values.iter().filter(is_listed).map(|value| count(value).filter(|own| (1..=10_000_000).contains(own))).collect()
}

/// "None" stands for an empty one.
fn list(numbers: &[u64]) -> Value {
    if numbers.is_empty() { "none".into() } else { Value::List(numbers.iter().map(|own| integer(*own)).collect()) }
}

/// Whether the answer lists just these numbers, each once and in any order.
fn lists(answer: &Conclusion, mut wanted: impl Iterator<Item = u64>) -> Option<bool> {
    let (value, mut found) = (answer.value()?, 0);
    let own = value.entries().into_iter().map(|entry| count(&entry.into())).collect::<Option<Vec<_>>>()?;
    let has_all = wanted.all(|number| {
        found += 1;
        own.contains(&number)
    });
    Some(has_all && found == own.len() && (found > 0 || answer.says("none")))
}
