//! Steps that every use of an integral shares.

use longhand_algebra::analysis::{self, Extended};
use longhand_algebra::facts::Facts;
use longhand_algebra::numeric::Point;
use longhand_algebra::standard::{Standard, multiplied_out, tidied, weight, with_standard};
use longhand_algebra::view::Numerals;
use longhand_calculus::{OnBoard, calculated};
use longhand_engine::Naming;
use longhand_objects::prelude::*;

use crate::numeric::{constants_in, in_decimals};

/// The value of a definite integral with no letters, by the algebra's own quadrature.
pub(crate) fn value_of(integral: &Expr) -> Option<Extended> {
    let [integrand, x, from, to] = integral.as_op(Op::Integral)?;
    let [from, to] = [from, to].map(|end| Extended::of(end, &Point::default()).ok());
    analysis::integral(integrand, x.as_variable()?, from?, to?).ok()
}

/// Works out the integrals in the main line: exactly if it can, and if not, all at once in decimals.
pub(crate) fn evaluate(board: &mut Board<'_>) -> Outcome<Expr> {
    let line = board.work.line();
    let values: Vec<(&Expr, Option<Extended>)> =
        line.nodes().filter(|node| node.is(Op::Integral)).map(|node| (node, value_of(node))).collect();
    if let Some((part, _)) = values.iter().find(|(_, own)| own.is_some_and(|own| !own.to_f64().is_finite())) {
        return Err(declined(say!("This has no finite value, since {part} diverges.", part = **part)));
    }
    let has_rounded_limits = board.conclusion.is_approximate;
    if !has_rounded_limits && board.attempt(evaluate_exactly)? {
        return Ok(neatest(&board.work.line()));
    }
    let number = |node: &Expr| match values.iter().find(|(own, _)| *own == node)?.1? {
        Extended::Finite(own) if own.radius < 5e-11 * own.size() => Some(rational(&Rational::from_float(own.re)?)),
        _ => None,
    };
    let rounded = in_decimals(size(&line.replace(&number)))
        .map_err(|_| declined(say!("I could not work out {line}, either exactly or numerically.", line)))?;
    let each = values.iter().filter(|_| has_rounded_limits).map(|(own, _)| antiderivative_for(own));
    let says = match each.collect::<Option<Vec<Expr>>>().as_deref() {
        Some([only]) => say!("An antiderivative is {only}. Evaluate it between the limits, with a calculator.", only),
        Some(all @ [_, ..]) => {
            say!("The pieces have the antiderivatives {all}. Evaluate each between its limits, with a calculator.", all)
        }
        _ => say!("The standard methods give no antiderivative here, so use a calculator to integrate numerically."),
    };
    board.conclusion.is_approximate = true;
    board.perform(Rewrite::new("integrate-numerically", says, &rounded)).map(|()| rounded)
}

/// A number in front of the one integral waits until the end, so that the antiderivative is among the main steps.
fn evaluate_exactly(board: &mut Board<'_>) -> Outcome {
    let in_full = |board: &mut Board<'_>| {
        let has_no_value = board.work_out()?.any(&|node| matches!(node.op(), Op::Word(_)));
        if board.conclusion.is_approximate || has_no_value { Err(STUCK) } else { Ok(()) }
    };
    let line = board.work.line();
    if line.nodes().filter(|node| node.is(Op::Integral)).count() > 1 {
        return add_pieces(board, &line);
    }
    let (number, place) = match line.parts() {
        (Op::Product, [numbers @ .., last]) if last.is(Op::Integral) => (product(numbers), numbers.len()),
        (Op::Negative, [only]) if only.is(Op::Integral) => (integer(-1), 0),
        _ => return in_full(board),
    };
    if number.any(&Expr::is_calculus) {
        return in_full(board);
    }
    board.inside(&[place], in_full)?;
    let says = match number.any(&|node| node.is(Op::Sum)) {
        true => say!("Work out the number in front of the integral, and multiply by it."),
        false if number == (-1).into() => say!("Apply the minus sign in front of the integral."),
        false => say!("Multiply by the {number} in front of the integral.", number),
    };
    board.step(says, &neatest(&calculated(&board.work.line())?))
}

/// Works out each integral on the side, so that the others are not copied along with it.
fn add_pieces(board: &mut Board<'_>, line: &Expr) -> Outcome {
    let mut values: Vec<Pair> = Vec::new();
    for (index, piece) in line.nodes().filter(|node| node.is(Op::Integral)).enumerate() {
        let says = match antiderivative_for(piece) {
            Some(formula) => say!(
                "For piece {number}, an antiderivative is {formula}. Evaluate it between the limits",
                number = index + 1,
                formula
            ),
            None => say!("Work out piece {number}", number = index + 1),
        };
        let value = board.calculate(says, piece)?;
        if board.conclusion.is_approximate || value.any(&|node| matches!(node.op(), Op::Word(_))) {
            return Err(STUCK);
        }
        values.push([piece.clone(), value]);
    }
    let filled = line.substitute_all(&values.iter().cloned().map(Into::into).collect::<Vec<_>>());
    board.put_in("Put in the value of each piece.", &values, &filled)?;
    let says =
        if line.is(Op::Sum) { "Add the pieces." } else { "Add the pieces, and multiply by the number in front." };
    board.step(says, &neatest(&calculated(&filled)?))
}

/// One whose change between the limits is the integral.
fn antiderivative_for(integral: &Expr) -> Option<Expr> {
    let [integrand, x, from, to] = integral.as_op(Op::Integral)?;
    let formula = calculated(&integral_of(integrand, x, &[])).ok()?;
    let change = size(&minus(formula.substitute(x, to), formula.substitute(x, from)));
    is_near(change, value_of(integral)?.to_f64()).then_some(formula)
}

/// Tells the tutor what a student may call a part of the answer.
pub(crate) fn name_answer(board: &mut Board<'_>, names: &'static str, value: &Expr) {
    board.glossary.name(names, value, if board.wanted().len() == 1 { Naming::Answer } else { Naming::Fixed });
}

/// Gives a part of the answer, with the step that states it.
pub(crate) fn state(board: &mut Board<'_>, name: &'static str, value: &Expr) -> Outcome {
    let names = match name {
        "area" => "A area",
        "volume" => "V volume",
        "arc length" => "L s length",
        "surface area" => "S A area",
        "average value" => "average mean",
        "mass" => "m M mass",
        "work" => "W work",
        _ => "",
    };
    name_answer(board, names, value);
    let says = match board.conclusion.is_approximate {
        true if board.precision().is_some() => {
            say!("So the {name} is about {value}.", name, value = board.rounded(value))
        }
        true => say!("So the {name} is about {value}.", name, value),
        false if is_worth_a_decimal(board, value) => {
            say!("So the {name} is {value}, which is about {rounded}.", name, value, rounded = board.rounded(value))
        }
        false => say!("So the {name} is {value}.", name, value),
    };
    board.answer(name, value.clone(), says)
}

/// Whether rounding was asked for, or the exact value is too involved to show its size.
fn is_worth_a_decimal(board: &Board<'_>, value: &Expr) -> bool {
    let is_changed = size(value).is_finite() && !is_equal(value, &board.rounded(value));
    is_changed && (board.precision().is_some() || rational_value(value).is_none() && value.size() > 6)
}

/// Letters that stand for sizes are taken to be positive, and the answer says so.
pub(crate) fn assume_positive(board: &mut Board<'_>, letters: &[Expr]) -> Outcome {
    if letters.is_empty() {
        return Ok(());
    }
    let conditions = letters.iter().map(|letter| relation(letter, Relation::Greater, 0));
    let says = say!("Take {letters} to be positive.", letters = letters.to_vec());
    board.perform(Rewrite::remark(board.rule, says).provided(conditions))
}

pub(crate) fn gathered(formula: &Expr) -> Expr {
    with_standard(Numerals::Fractions, |algebra| algebra.write_term(&algebra.gathered(formula)))
}

/// The form of a value that is lightest to read, with a positive term first if it has one.
pub(crate) fn neatest(value: &Expr) -> Expr {
    let turned = |own: Expr| {
        let (negatives, positives): (Vec<&Expr>, Vec<&Expr>) =
            own.terms().iter().partition(|term| term.as_negative().is_some());
        sum([positives, negatives].concat())
    };
    let forms = [value.clone(), tidied(value), multiplied_out(value), gathered(value)].map(turned);
    forms.into_iter().min_by_key(|own| own.to_string().len()).unwrap_or(value.clone())
}

/// The values of a letter that satisfy an equation. Any constants in it are taken to be positive.
pub(crate) fn values_of(letter: &Expr, statement: &Expr) -> Outcome<Vec<Expr>> {
    let by_square_root = || {
        let square = power(letter, 2);
        let level = multiplied_out(&gap(statement)?);
        let [rest, whole] = [0, 1].map(|own| tidied(&level.substitute(&square, &own.into())));
        let facts = positive_constants(statement);
        let algebra = Standard::new(&facts, Numerals::Fractions);
        let quotient = algebra.gathered(&fraction(&rest, multiplied_out(&minus(&rest, whole))));
        let (changing, constant) = quotient.partition(|base| base.contains(&x()) || base.contains(&y()));
        let [changing, constant] = [changing, constant].map(|own| algebra.write_term(&own));
        let (is_negative, constant) = constant.split_sign();
        let size = algebra.form(&product([sqrt(constant), sqrt(multiplied_out(&signed(is_negative, changing)))]));
        (!rest.contains(letter) && !size.contains(letter) && level.contains(letter))
            .then(|| vec![negative(&size), size])
    };
    let has_constants = !constants_in([statement], &[&x(), &y()]).is_empty();
    has_constants.then(by_square_root).flatten().map_or_else(|| solutions(&solved(statement, letter)?), Ok)
}

fn positive_constants(formula: &Expr) -> Facts {
    let signs = constants_in([formula], &[&x(), &y()]).into_iter().map(|letter| relation(letter, Relation::Greater, 0));
    Facts::new(&signs.collect::<Vec<_>>(), false)
}

/// The formula as it is easiest to integrate: multiplied out, unless that makes it much longer.
pub(crate) fn ready(formula: &Expr) -> Expr {
    let (kept, opened) = (tidied(formula), multiplied_out(formula));
    if weight(&opened) <= 2 * weight(&kept) { opened } else { kept }
}

/// Simplifies each integrand of the main line, in one step.
pub(crate) fn simplify_integrands(board: &mut Board<'_>) -> Outcome {
    let simpler = |node: &Expr| node.is(Op::Integral).then(|| node.with_part(&[0], ready(&node.args()[0])));
    board.step("Simplify the integrand.", &board.work.line().replace(&simpler))
}

/// `first - second`, with no 0 written.
pub(crate) fn less(first: &Expr, second: &Expr) -> Expr {
    match (*first == 0.into(), *second == 0.into()) {
        (_, true) => first.clone(),
        (true, _) if !second.is(Op::Sum) => opposite(second),
        (true, _) => negative(second),
        _ => minus(first, second),
    }
}

/// `f'(x)`, or a higher derivative.
pub(crate) fn primed(name: &str, order: usize, x: &Expr) -> Expr {
    Expr::new(Op::Call([name, &"'".repeat(order)].concat().into()), vec![x.clone()])
}

pub(crate) fn between(letter: &Expr, [low, high]: &Pair) -> Expr {
    Span { ends: [low.clone(), high.clone()], is_closed: [true; 2] }.statement(letter)
}
