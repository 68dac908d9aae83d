//! An angle in the other unit, or in minutes and seconds.

use longhand_objects::prelude::*;
use num_traits::Signed;

use super::Angle;
use crate::measure::*;

impl Angle {
    pub(super) fn convert(&self, board: &mut Board<'_>) -> Outcome {
        let mut angle = self.angle.clone();
        let (is_negative, own) = self.angle.split_sign();
        if let Some([count]) = own.as_function(Function::Degrees).filter(|[count]| count.is(Op::Sum)) {
            let value = rational_value(count).ok_or(STUCK)?;
            angle = signed(is_negative, Measure::Degrees.write(value.clone()));
            let says = say!(
                "A minute is a sixtieth of a degree, and a second is a sixtieth of a minute: {chain}.",
                chain = equation(&self.angle, &angle)
            );
            board.fact(says, equation(&self.angle, &angle))?;
            if self.unit == Measure::Degrees && decimal(&value).is_none() {
                board.round_to(4);
            }
        } else if !is_plain(&angle) {
            angle = board.value("First find the angle", "", &angle)?;
        }
        let result = match (Measure::of(&angle), self.unit) {
            (Measure::Degrees, Measure::Radians) => {
                let count = without_degrees(&angle);
                let result = count_of_degrees(&angle).map(|count| Measure::Radians.write(count)).ok_or(STUCK)?;
                let chain = equation(fill("a * (pi/180)", &[&count]), &result);
                board.remark(prose(
                    "A full turn is `360°`, or `2pi` radians, so multiply the number of degrees by `pi/180`.",
                ))?;
                board.fact(say!("Multiply, and cancel: {chain}.", chain), chain.clone())?;
                result
            }
            (Measure::Radians, _) => {
                board.remark(prose(
                    "A full turn is `2pi` radians, or `360°`, so multiply the number of radians by `180/pi`.",
                ))?;
                let product = fill("a * (180/pi)", &[&angle]);
                let count = match count_of_degrees(&angle) {
                    Some(count) => decimal(&count).unwrap_or(rational(&count)),
                    None => {
                        board.round_to(2);
                        let near = board.rounded(&product);
                        board.remark(say!("Use a calculator: {product} ≈ {near}.", product, near))?;
                        product.clone()
                    }
                };
                if count != product {
                    let chain = equation(product, &count);
                    board.fact(say!("Multiply, and cancel: {chain}.", chain), chain.clone())?;
                }
                degrees(&count)
            }
            _ => self.unit.tidy(&angle)?,
        };
        let shown = board.precision().map_or(result.clone(), |precision| rounded(&result, precision));
        let says = match (self.unit, shown == result) {
            (Measure::Degrees, true) => say!("So the angle is {shown}.", shown),
            (Measure::Degrees, false) => say!("So the angle is about {shown}.", shown),
            (Measure::Radians, true) => say!("So the angle is {shown} radians.", shown),
            (Measure::Radians, false) => say!("So the angle is about {shown} radians.", shown),
        };
        board.answer("measure", result, says)
    }

    pub(super) fn split_degrees(&self, board: &mut Board<'_>) -> Outcome {
        let mut count = count_of_degrees(&self.angle).ok_or(STUCK)?;
        only_if(!count.is_negative(), "Convert the angle without its minus sign, and then put the sign in front.")?;
        let written = |count: &Rational| decimal(count).unwrap_or(rational(count));
        let mut parts = Vec::new();
        for (large, small) in [("degrees", "minutes"), ("minutes", "seconds")] {
            let (whole, rest) = (count.floor(), count.fract());
            count = &rest * Rational::from(60);
            let chain = equation(product([written(&rest), integer(60)]), written(&count));
            let says = say!(
                "Keep the {whole} whole {large}, and turn the rest into {small}: {chain}.",
                whole,
                large,
                small,
                chain
            );
            board.fact(says, chain)?;
            parts.push(written(&whole));
        }
        parts.push(written(&count));
        for (label, part) in ["degrees", "minutes", "seconds"].into_iter().zip(&parts) {
            board.give(label, part.clone());
        }
        let [whole, minutes, seconds] = [0, 1, 2].map(|at| parts[at].clone());
        board.conclude(say!("So the angle is {whole}° {minutes}′ {seconds}″.", whole, minutes, seconds))
    }
}
