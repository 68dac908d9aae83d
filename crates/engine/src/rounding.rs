//! The numbers of an answer, rounded.

use longhand_algebra::normal::rational_value;
use longhand_algebra::number::whole;
use longhand_algebra::numeric::{self, real_value};
use longhand_protocol::{Options, Rounding};
use longhand_syntax::{
    Expr, Function, Op, Precision, Rational, Wishes, apply, degrees, fraction, rational, signed, sum,
};

use crate::Conclusion;

const MOST_DIGITS: u32 = 1000;

/// An option comes before the wording.
pub fn wanted_precision(options: &Options, wishes: &Wishes) -> Option<Precision> {
    match options.round {
        Some(Rounding::Figures(count)) => Some(Precision::Figures(count)),
        Some(Rounding::Places(count)) => Some(Precision::Places(count)),
        _ => wishes.precision,
    }
}

/// The sides of the line that have no letters.
pub fn numbers(line: &Expr) -> Vec<&Expr> {
    match line {
        _ if line.is_statement() => line.args().iter().flat_map(numbers).collect(),
        _ if line.has_variables() || real_value(line).is_none() => vec![],
        _ => vec![line],
    }
}

impl Conclusion {
    /// The line with each of its numbers changed. An angle in degrees is changed by its count of them.
    pub fn with_numbers(&self, line: &Expr, change: &dyn Fn(&Expr) -> Option<Expr>) -> Option<Expr> {
        if line.is_statement() {
            let sides: Option<Vec<Expr>> = line.args().iter().map(|side| self.with_numbers(side, change)).collect();
            return Some(if line.args().is_empty() { line.clone() } else { line.with_args(sides?) });
        }
        match numbers(line)[..] {
            [] => Some(line.clone()),
            _ if self.is_in_degrees
                || self.keeps_degree_signs && line.split_sign().1.is(Op::Function(Function::Degrees)) =>
            {
                let count = change(&fraction(line, apply(Function::Degrees, 1)))?;
                Some(degrees(&count))
            }
            _ => change(line),
        }
    }

    /// `None` if any digit would be in doubt. `counter` is the letter that counts the turns of a family of angles.
    pub fn rounded(&self, line: &Expr, precision: Precision, wishes: &Wishes, counter: Option<&Expr>) -> Option<Expr> {
        let change = |number: &Expr| {
            let rounded = round_in_form(number, precision, wishes)?;
            // Among the rounded parts of an object, a whole number is exact, and needs no zeros after it.
            let exact = rational_value(number).filter(|own| self.keeps_degree_signs && own.is_integer());
            if let Some(whole) = exact.filter(|own| Some(own) == rational_value(&rounded).as_ref()) {
                return Some(rational(&whole));
            }
            // Padding an approximate value with zeros would claim digits that are not known.
            (!self.is_approximate || places(number) == 0 || places(&rounded) <= places(number)).then_some(rounded)
        };
        let Some(counter) = counter.filter(|counter| line.contains(counter)) else {
            return self.with_numbers(line, &change);
        };
        if line.is_statement() {
            return Some(
                line.with_args(
                    line.args()
                        .iter()
                        .map(|side| self.rounded(side, precision, wishes, Some(counter)))
                        .collect::<Option<_>>()?,
                ),
            );
        }
        let (turns, start): (Vec<&Expr>, Vec<&Expr>) = line.terms().iter().partition(|term| term.contains(counter));
        if start.is_empty() {
            return Some(line.clone());
        }
        Some(sum([&self.with_numbers(&sum(start), &change)?].into_iter().chain(turns)))
    }
}

/// How many decimal places it is written with.
pub fn places(number: &Expr) -> u32 {
    if let Op::Number(digits) = number.split_sign().1.op() { digits.places() } else { 0 }
}

/// A percentage or a number in scientific notation stays one, if that was wished for.
fn round_in_form(number: &Expr, precision: Precision, wishes: &Wishes) -> Option<Expr> {
    let (is_negative, size) = number.split_sign();
    let is_scientific = wishes.has_form("scientific") || wishes.has_form("standard");
    match size.parts() {
        (Op::Function(Function::Percent), [count]) if wishes.has_form("percent") => {
            Some(signed(is_negative, size.with_args(vec![round(count, precision)?])))
        }
        (Op::Product, [digits, scale]) if is_scientific && scale.is(Op::Power) && *scale.base() == 10.into() => {
            let (digits, exponent) = (round(digits, precision)?, rational_value(&scale.args()[1])?);
            let parts = match rational_value(&digits)? < whole(10) {
                true => vec![digits, scale.clone()],
                false => vec![round(&1.into(), precision)?, scale.with_part(&[1], rational(&(exponent + whole(1))))],
            };
            Some(signed(is_negative, size.with_args(parts)))
        }
        _ => round(number, precision),
    }
}

pub fn round(number: &Expr, precision: Precision) -> Option<Expr> {
    match precision {
        Precision::Figures(count) => numeric::round(number, numeric::Precision::Figures(count.clamp(1, MOST_DIGITS))),
        Precision::Places(count) => numeric::round(number, numeric::Precision::Places(count.min(MOST_DIGITS))),
        Precision::Tens(power) => {
            let unit = whole(10).pow(power as i32);
            let count = numeric::round(&fraction(number, rational(&unit)), numeric::Precision::Places(0))?;
            Some(rational(&(rational_value(&count)? * unit)))
        }
    }
}

/// `None` if it is not finite.
pub fn round_float(value: f64, precision: Precision) -> Option<Expr> {
    round(&rational(&Rational::from_float(value)?), precision)
}
