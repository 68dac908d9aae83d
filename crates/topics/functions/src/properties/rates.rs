//! How a function changes between two inputs.

use longhand_objects::prelude::*;

use super::{Setting, Study};
use longhand_objects::function::Function;

fn quotient(function: &Function, setting: &Setting) -> Option<Expr> {
    let (place, step) = (setting.inputs.first().unwrap_or(&function.letter), variable("h"));
    (function.letter != step && setting.inputs.len() < 2).then_some(())?;
    let formula = function.plain()?;
    Some(fraction(
        sum([
            formula.substitute(&function.letter, &plus(place, &step)),
            negative(formula.substitute(&function.letter, place)),
        ]),
        step,
    ))
}

impl Study<'_> {
    pub(super) fn rate(&self, board: &mut Board<'_>, property: &'static str) -> Outcome {
        let (function, letter) = (&self.function, &self.function.letter);
        if property == "slope" {
            let line = function
                .polynomial()
                .filter(|own| own.degree() < 2)
                .ok_or_else(|| declined("The graph is not a line, so its slope changes from place to place."))?;
            let says = say!(
                "Multiplied out, it is {line}. The slope is the number that multiplies {letter}.",
                line = line.write(&[letter]),
                letter
            );
            return board.answer(property, line.at(1, 0), says);
        }
        if property == "difference quotient" {
            let place = self.setting.inputs.first().unwrap_or(letter);
            let form = fraction(minus(function.call(&plus(place, variable("h"))), function.call(place)), variable("h"));
            board.write(say!("Put the formula into {form}.", form), &quotient(function, self.setting).ok_or(STUCK)?)?;
            board.work.inside(&[0], Work::expand)?;
            let found = board.simplify()?;
            board.conclusion.conditions.push(relation(variable("h"), Relation::NotEqual, 0).into());
            board.give(property, found);
            return Ok(());
        }
        let span = self
            .setting
            .interval
            .as_ref()
            .ok_or_else(|| declined("Say between which two inputs, as in “from x = 1 to x = 3”."))?;
        let mut heights = Vec::new();
        for end in &span.ends {
            let filled = function.at(end).filter(|own| own.has_variables() || size(own).is_finite());
            let filled = filled.ok_or_else(|| Stop::Undefined(say!("The function has no value at {end}.", end)))?;
            let height = board.value_of("Work out the function at this end", Some(&function.call(end)), &filled)?;
            board.mark(&[end.clone(), height.clone()]);
            heights.push(height);
        }
        let [from, to] = &span.ends;
        if property == "average rate of change" {
            require(!is_equal(from, to), "The two inputs are the same, so there is no change to divide by.")?;
            board.write(
                "Divide the change in the output by the change in the input.",
                &fill("(b - a)/(d - c)", &[&heights[0], &heights[1], from, to]),
            )?;
            let rate = board.simplify()?;
            board.draw(
                &equation(
                    function.output(),
                    Coefficients::of(&fill("a (b - c) + d", &[&rate, letter, from, &heights[0]]), &[letter])
                        .map_or(rate.clone(), |own| own.write(&[letter])),
                ),
                true,
            );
            board.give(property, rate);
            return Ok(());
        }
        let is_unbroken = function.plain().is_some_and(|own| {
            !own.any(&|node| {
                node.is(Op::Function(longhand_syntax::Function::Floor))
                    || node.is(Op::Function(longhand_syntax::Function::Ceil))
            })
        }) && spans_where(&function.needs(), letter)?
            .0
            .iter()
            .any(|own| span.sizes().iter().all(|end| Spans(vec![own.clone()]).contains(*end)));
        if !is_unbroken || size(&heights[0]) * size(&heights[1]) >= 0.0 {
            return Err(declined(
                "The theorem needs an unbroken graph whose ends have opposite signs. Here it does not apply, so it tells us nothing.",
            ));
        }
        for (end, height) in span.ends.iter().zip(heights) {
            board.give(function.call(end), height);
        }
        board.conclude("The signs differ and the graph has no break, so by the intermediate value theorem it crosses 0 in between.")
    }
}

pub(super) fn verify(function: &Function, setting: &Setting, claimed: &Claimed<'_>) -> Verdict {
    let value = claimed.number()?;
    match claimed.label {
        "slope" => same(&minus(function.at(&plus(&function.letter, 1))?, function.plain()?), value),
        "difference quotient" => same(&quotient(function, setting)?, value).filter(|_| {
            !value.is(Op::Fraction)
                || value.args()[1] != variable("h")
                || quotient(function, setting)
                    .and_then(|own| simplest(&own).ok())
                    .is_some_and(|own| own.args().get(1) == Some(&variable("h")))
        }),
        // At that rate, the first output grows into the second.
        "average rate of change" => {
            let [from, to] = &setting.interval.as_ref()?.ends;
            same(&fill("a + b (d - c)", &[&function.at(from)?, value, from, to]), &function.at(to)?)
        }
        // One value in a table, or at an end.
        call => {
            let input = parse(call.get(1..)?).ok()?;
            same(&function.at(&input)?, value)
        }
    }
}
