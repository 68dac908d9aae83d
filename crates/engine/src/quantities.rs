//! What every kind that takes quantities needs: their exact amounts, in one unit.

use longhand_algebra::normal::rational_value;
use longhand_algebra::view::Numerals;
use longhand_syntax::{Expr, Joint, Precision, Rational, Unit, Value, equation, fraction, product, say, sum};
use num_traits::One;

use crate::{Conclusion, Outcome, STUCK, Stop, Work};

/// The exact value of a plain number, a recurring decimal included.
pub fn exact(value: &Value) -> Option<Rational> {
    value.as_recurring().or_else(|| rational_value(value.as_expression()?))
}

/// A plain whole number that is not negative.
pub fn count(value: &Value) -> Option<u64> {
    num_traits::ToPrimitive::to_u64(&exact(value).filter(Rational::is_integer)?.numer())
}

/// A decimal if its digits end, and otherwise a fraction.
pub fn number(value: &Rational) -> Expr {
    Numerals::Decimals.write(value)
}

/// Its one amount and unit, or the several of `5 ft 3 in`.
pub fn parts(value: &Value) -> Option<Vec<(Expr, Unit)>> {
    value.as_joined(Joint::MixedUnits).unwrap_or(std::slice::from_ref(value)).iter().map(Value::as_quantity).collect()
}

/// The smallest, if it has several.
pub fn unit_of(value: &Value) -> Unit {
    parts(value).and_then(|mut parts| parts.pop()).map(|(_, unit)| unit).unwrap_or_default()
}

pub fn smallest_unit(values: &[Value]) -> Unit {
    values.iter().map(unit_of).filter(|unit| !unit.is_none()).min_by_key(Unit::size).unwrap_or_default()
}

/// How many of the unit it is. A plain number is taken to be in that unit already.
pub fn amount_in(value: &Value, unit: &Unit) -> Option<Rational> {
    let each = |(amount, own): &(Expr, Unit)| {
        let is_same = own.is_none() || own == unit;
        (is_same || own.is_like(unit) && !own.is_temperature()).then_some(())?;
        Some(rational_value(amount)? * if is_same { Rational::one() } else { own.size() / unit.size() })
    };
    value.as_recurring().or_else(|| parts(value)?.iter().map(each).sum())
}

/// The amount in this unit, with a step if that takes a conversion.
pub fn convert(work: &mut Work, value: &Value, unit: &Unit) -> Outcome<Expr> {
    let parts = parts(value).ok_or(STUCK)?;
    if let [(amount, own)] = &parts[..]
        && (own == unit || own.is_none())
    {
        return Ok(amount.clone());
    }
    if !unit_of(value).is_like(unit) {
        return Err(unlike(value, &unit.into(), unit));
    }
    // An amount such as 25π has no exact decimal, so it is left as a product.
    let scaled = || {
        parts
            .first()
            .filter(|_| parts.len() == 1)
            .map(|(amount, own)| product([number(&(own.size() / unit.size())), amount.clone()]))
    };
    let total = amount_in(value, unit)
        .map(|total| number(&total))
        .or_else(|| work.scope.simplified(&scaled().filter(|_| !unit.is_temperature())?))
        .ok_or(STUCK)?;
    let (mut rates, mut terms) = (Vec::new(), Vec::new());
    for (amount, own) in parts {
        let is_larger = own.size() > unit.size();
        let (large, small) = if is_larger { (&own, unit) } else { (unit, &own) };
        let rate = number(&(large.size() / small.size()));
        rates.extend(
            (own != *unit)
                .then(|| Value::joined(Joint::Equal, [Value::quantity(1, large), Value::quantity(&rate, small)])),
        );
        terms.push(match is_larger {
            _ if own == *unit => amount,
            true => product([amount, rate]),
            false => fraction(amount, rate),
        });
    }
    let result = Value::joined(Joint::Equal, [value.clone(), Value::quantity(&total, unit)]);
    work.state(
        "match-units",
        say!("Use the same unit throughout. {rates}, so {result}.", rates, result),
        equation(sum(terms), &total),
    )?;
    Ok(total)
}

/// Why two things cannot be added, compared or converted.
pub fn unlike(first: &Value, second: &Value, second_unit: &Unit) -> Stop {
    let own = unit_of(first);
    Stop::Undefined(match own.is_money() && second_unit.is_money() {
        true => say!(
            "{first} and {second} are in different currencies, and there is no fixed rate between them.",
            first,
            second
        ),
        false => say!(
            "The units do not match: {first} is {sort}, but {second} is {other}. Neither can be turned into the other.",
            first,
            sort = own.measures(),
            second,
            other = second_unit.measures()
        ),
    })
}

impl Conclusion {
    /// Money is given to the cent or the penny.
    pub fn measured(label: &'static str, amount: &Expr, unit: &Unit) -> Self {
        let is_money = unit.factors().first().is_some_and(|(own, _)| own.is_money() && own.size().is_one());
        let has_whole_cents = || rational_value(amount).is_some_and(|value| (value * Rational::from(100)).is_integer());
        let precision = (is_money && !has_whole_cents()).then_some(Precision::Places(2));
        Self { precision, ..Self::named(label, Value::quantity(amount, unit)) }
    }
}
