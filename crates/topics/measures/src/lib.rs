//! Units, money and shapes: the kinds whose numbers measure something.
//!
//! This crate is internal to Longhand, and its API may change in any release.

mod calculate;
mod convert;
mod formulas;
mod interest;
mod percent;
mod shape;
mod speed;
mod unit_sense;

longhand_engine::shelf_of_tasks! { Measures:
    convert::Convert => ["convert"],
    calculate::Calculation => ["calculate"],
    percent::Percent => ["percent-of", "percent-whole", "percent-rate", "new-amount", "original-amount", "change-amount", "change-rate"],
    interest::Interest => ["interest", "balance", "principal", "interest-rate", "time"],
    speed::CompoundMeasure => ["speed", "distance", "time", "density", "mass", "volume"],
    shape::measure::Measurement => [
        "area", "perimeter", "circumference", "arc", "volume", "surface", "curved", "base-area", "length", "width", "height", "base",
        "side", "leg", "hypotenuse", "diagonal", "radius", "diameter", "slant", "missing-angle"
    ],
    shape::angles::Angles => [
        "missing-angle", "complement", "supplement", "base-angle", "apex-angle", "angle-sum", "interior-angle", "exterior-angle", "count-sides"
    ],
    shape::right::IsRight => ["is-right"],
    shape::similar::Similar => ["scale-factor", "named-side", "matching-side", "matching-area", "matching-volume"],
    unit_sense::KindOfUnit => ["kind-of-unit"],
}

use longhand_syntax::{Question, Sentence, Unit, Value, say};

/// The unit that the answer is wanted in, if the question names just one.
fn wanted_unit(question: &Question) -> Option<Unit> {
    question.named("unit").first().and_then(Value::as_unit).cloned()
}

fn with_unit(question: Sentence, unit: Option<&Unit>) -> Sentence {
    unit.map_or(question.clone(), |unit| say!("{question}, in {unit}", question, unit))
}
