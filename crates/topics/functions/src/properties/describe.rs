//! What sort of function it is, and how it is built from simpler ones.

use longhand_algebra::view::Term;
use longhand_objects::prelude::*;

use super::{Setting, Study, formula_of};
use crate::moves::Moves;
use longhand_objects::function::Function;

pub(super) const PROPERTIES: [&str; 9] = [
    "whether it is even or odd",
    "whether it grows or decays",
    "type of function",
    "half-life",
    "doubling time",
    "initial value",
    "growth rate",
    "decomposition",
    "transformations",
];
pub(super) const LABELS: [&str; 10] = [
    "parity",
    "change",
    "type",
    "half-life",
    "doubling time",
    "initial value",
    "rate",
    "outer",
    "inner",
    "transformations",
];

/// The `a` and `b` of `a b^x`.
fn as_exponential(function: &Function) -> Option<[Expr; 2]> {
    let (formula, letter) = (function.plain()?, &function.letter);
    let mut powers =
        formula.nodes().filter_map(|node| node.as_op(Op::Power)).filter(|[_, exponent]| exponent.contains(letter));
    let [base, exponent] = powers.next().filter(|[base, _]| size(base) > 0.0)?;
    let rate = Coefficients::of(exponent, &[letter]).filter(|own| own.degree() == 1)?.at(1, 0);
    let scale = Coefficients::of(&formula.substitute(&power(base, exponent), &x()), &[&x()])
        .filter(|own| own.degree() == 1 && is_zero(&own.at(0, 0)));
    (scale.is_some() && formula.nodes().filter(|node| *node == letter).count() == 1).then_some(())?;
    Some([function.at(&0.into())?, if rate == 1.into() { base.clone() } else { power(base, rate) }])
        .filter(|[_, factor]| !is_equal(factor, &1.into()))
}

impl Study<'_> {
    pub(super) fn describe(&self, board: &mut Board<'_>, property: &'static str) -> Outcome {
        let (formula, letter) = (self.formula()?, &self.function.letter);
        match (property, as_exponential(&self.function)) {
            ("whether it is even or odd", _) => self.parity(board),
            ("transformations", _) => Moves::describe(board, &self.function, self.setting.parent.as_ref()),
            ("decomposition", _) => {
                let count = |maths: &Expr| maths.nodes().filter(|node| *node == letter).count();
                let is_inner = |node: &&Expr| {
                    *node != formula
                        && node.size() > 1
                        && node.contains(letter)
                        && !formula.substitute(node, &0.into()).contains(letter)
                };
                let sums = formula.nodes().filter(is_inner).filter(|node| node.is(Op::Sum) || count(node) > 1);
                let inner = sums
                    .min_by_key(|node| node.size())
                    .or(formula.nodes().find(is_inner))
                    .ok_or_else(|| declined("I see no inner function here."))?;
                let outer = formula.substitute(inner, letter);
                let named = |name: &str, formula: &Expr| Function::new(name, letter, formula).defined_as(formula);
                let names = if ["f", "g"].contains(&&*self.function.name) { ["u", "v"] } else { ["f", "g"] };
                board.answer(
                    "inner",
                    named(names[1], inner),
                    say!("What is worked out first is the inner function: {inner}.", inner = named(names[1], inner)),
                )?;
                board.answer(
                    "outer",
                    named(names[0], &outer),
                    say!(
                        "What is then done to it is the outer function: {outer}. Other choices work too.",
                        outer = named(names[0], &outer)
                    ),
                )
            }
            ("type of function", _) => {
                let tidy = board.aside(formula, Work::simplify, |found| {
                    if found == formula {
                        say!("Look at the form of {found}.", found)
                    } else {
                        say!("Simplify it: {found}.", found)
                    }
                })?;
                let (sort, says) = match (
                    matches!(&Term::of(&tidy).merged().factors[..], [(base, _)] if base == letter),
                    self.function.polynomial(),
                ) {
                    (true, _) => (
                        "power function",
                        "It is a number times one fixed power of the variable, so it is a power function.",
                    ),
                    (_, Some(_)) => (
                        "polynomial function",
                        "It is a sum of whole powers of the variable, so it is a polynomial function.",
                    ),
                    _ => (
                        "neither",
                        "It is not one fixed power of the variable, nor a sum of whole powers, so it is neither.",
                    ),
                };
                board.answer("type", sort, says)
            }
            ("initial value", _) => board
                .value_of("Put in 0", Some(&self.function.call(&0.into())), &self.function.at(&0.into()).ok_or(STUCK)?)
                .map(|value| board.give(property, value)),
            ("whether it grows or decays", None)
                if !formula.any(&|node| node.is(Op::Power) && node.args()[1].contains(letter)) =>
            {
                board.answer(
                    "change",
                    "neither",
                    "The variable is not in an exponent, so the function is not exponential.",
                )
            }
            (_, None) => Err(declined(prose("For this I need an exponential function, of the form `a b^x`."))),
            (_, Some([start, factor])) => {
                require(
                    size(&start) > 0.0,
                    "Growth and decay are said of an amount that is positive, and this is not.",
                )?;
                let is_growth = size(&factor) > 1.0;
                if self.is_new("factor") {
                    let (way, fact) = if is_growth { ("more", Relation::Greater) } else { ("less", Relation::Less) };
                    let says = say!(
                        "Each time {letter} goes up by 1, the amount is multiplied by {factor}, which is {way} than 1.",
                        letter,
                        factor,
                        way
                    );
                    board.fact(says, relation(&factor, fact, 1))?;
                }
                match property {
                    "whether it grows or decays" => {
                        let change = if is_growth { "exponential growth" } else { "exponential decay" };
                        board.answer("change", change, say!("So this is {change}.", change))
                    }
                    "growth rate" => {
                        let says = if is_growth {
                            "The rate of growth is what the factor has over 1, in hundredths"
                        } else {
                            "The rate of decay is what the factor lacks of 1, in hundredths"
                        };
                        let count = board.value(
                            says,
                            "",
                            &fill(if is_growth { "(a - 1)*100" } else { "(1 - a)*100" }, &[&factor]),
                        )?;
                        board.give("rate", apply(longhand_syntax::Function::Percent, count));
                        Ok(())
                    }
                    _ => {
                        require(
                            is_growth == (property == "doubling time"),
                            if is_growth {
                                "The amount grows, so it never halves."
                            } else {
                                "The amount decays, so it never doubles."
                            },
                        )?;
                        let (says, share) = if is_growth {
                            ("Find when it is twice its first value", 2.into())
                        } else {
                            ("Find when it is half its first value", fraction(1, 2))
                        };
                        let varying = formula
                            .nodes()
                            .find(|node| node.is(Op::Power) && node.args()[1].contains(letter))
                            .ok_or(STUCK)?;
                        let rate = Coefficients::of(&varying.args()[1], &[letter]).ok_or(STUCK)?.at(1, 0);
                        let time = solutions(&board.solve(
                            says,
                            &equation(power(varying.base(), combination(&[(rate, letter.clone())])), share),
                            letter,
                        )?)?
                        .pop()
                        .ok_or(STUCK)?;
                        let tidy = simplest(&time.substitute(&ln(fraction(1, 2)), &negative(ln(2))))?;
                        let time = if tidy.size() < time.size() {
                            board.fact(
                                say!("Since {half}, that is {tidy}.", half = fill("ln(1/2) = -ln(2)", &[]), tidy),
                                equation(time, &tidy),
                            )?;
                            tidy
                        } else {
                            time
                        };
                        board.give(property, time);
                        Ok(())
                    }
                }
            }
        }
    }

    fn parity(&self, board: &mut Board<'_>) -> Outcome {
        let (function, formula, letter) = (&self.function, self.formula()?, &self.function.letter);
        let (plain, turned) = (function.call(letter), function.call(&negative(letter)));
        let mirrored = board.value_of(
            say!("Put {opposite} in place of {letter}", opposite = negative(letter), letter),
            Some(&turned),
            &formula.substitute(letter, &negative(letter)),
        )?;
        let is_defined = |place: &i32| function.height(f64::from(*place)).is_finite();
        let is_lopsided = (1..20).find(|place| is_defined(place) != is_defined(&-place));
        match (is_lopsided, is_equal(&mirrored, formula), is_equal(&mirrored, &negative(formula))) {
            (Some(place), ..) => board.answer(
                "parity",
                "neither",
                say!(
                    "It has a value at only one of {pair}, so it is neither even nor odd.",
                    pair = vec![integer(place), negative(place)]
                ),
            ),
            (_, true, true) => Err(declined("This function is always 0, so it is both even and odd.")),
            (_, true, _) => {
                board.answer("parity", "even", say!("That is {plain} again, so the function is even.", plain))
            }
            (_, _, true) => board.answer(
                "parity",
                "odd",
                say!("That is {opposite}, so the function is odd.", opposite = negative(plain)),
            ),
            _ => {
                let differs = |place: &i32| {
                    is_defined(place)
                        && !is_near(function.height(f64::from(*place)).abs(), function.height(-f64::from(*place)).abs())
                };
                let place = integer((1..20).find(differs).ok_or(STUCK)?);
                let value = |input: &Expr| {
                    Outcome::Ok(equation(function.call(input), simplest(&function.at(input).ok_or(STUCK)?)?))
                };
                let says = say!(
                    "That is not {plain}, nor its opposite: {values}. So the function is neither even nor odd.",
                    plain,
                    values = vec![value(&place)?, value(&negative(&place))?]
                );
                board.answer("parity", "neither", says)
            }
        }
    }
}

pub(super) fn verify(function: &Function, setting: &Setting, claimed: &Claimed<'_>) -> Verdict {
    let (formula, letter) = (function.plain()?, &function.letter);
    let after = |time: &Expr| function.at(&plus(letter, time));
    let [first, second, third] = [1.0, 2.0, 4.0].map(|place| function.height(place));
    match claimed.label {
        "parity" => {
            let mirrored = formula.substitute(letter, &negative(letter));
            let agrees = |other: &Expr| all_confirmed([same(&mirrored, other), same(other, &mirrored)]);
            match (agrees(formula), agrees(&negative(formula))) {
                (Some(check), _) => claimed.says("even").and(Some(check)),
                (_, Some(check)) => claimed.says("odd").and(Some(check)),
                _ => claimed.says("neither").and(tested(true)),
            }
        }
        "change" => {
            let factor = second / first;
            let is_steady = is_near(third / second, factor * factor)
                && is_near(function.height(3.0) / second, factor)
                && !is_near(factor, 1.0);
            claimed
                .says(if !is_steady {
                    "neither"
                } else if factor > 1.0 {
                    "exponential growth"
                } else {
                    "exponential decay"
                })
                .and(tested(true))
        }
        // To double the input of a power multiplies it by a fixed number.
        "type" => {
            let is_power = is_near(third / second, second / first)
                && is_near(function.height(6.0) / function.height(3.0), second / first)
                && !is_near(first, second);
            claimed
                .says(if is_power {
                    "power function"
                } else if function.polynomial().is_some() {
                    "polynomial function"
                } else {
                    "neither"
                })
                .and(tested(true))
        }
        "half-life" => same(&fraction(formula, 2), &after(claimed.number()?)?),
        "doubling time" => same(&product([&2.into(), formula]), &after(claimed.number()?)?),
        "initial value" => same(&function.at(&0.into())?, claimed.number()?),
        "rate" => tested(is_near((second / first - 1.0).abs(), size(claimed.number()?))),
        "transformations" => Moves::verify_description(function, setting.parent.as_ref(), claimed),
        _ => {
            let [outer, inner] = [formula_of(claimed.part("outer")?)?, formula_of(claimed.part("inner")?)?];
            same(formula, &outer.substitute(letter, &inner)).filter(|_| outer != *letter && inner != *letter)
        }
    }
}
