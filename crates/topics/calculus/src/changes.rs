//! Names what a silent tidying has done, so that its step need not say a bare "Simplify."

use longhand_algebra::view::is_number;
use longhand_engine::{Rewrite, Sentence};
use longhand_syntax::{Expr, Op, Trig};

const MOST_NAMED: usize = 2;

const DROPPING_ONE: &str = "Drop the factor of 1.";
const MOVING_SIGN: &str = "Bring the minus sign to the front.";
const ORDERING: &str = "Write it in the usual order.";
const DROPPING_ZERO: &str = "Drop the terms that are zero.";

/// The step that tidies one line into the other. One that takes no thought has the rule for that, and not `tidy-up`.
pub(super) fn tidying(before: &Expr, after: &Expr) -> Rewrite {
    let says = describe(before, after);
    let is = |english: &'static str| says == Sentence::from(english);
    let rule = match () {
        () if is(DROPPING_ZERO) => "drop-zero",
        () if is(DROPPING_ONE) || is(MOVING_SIGN) => "multiply-terms",
        () if is(ORDERING) => "order-factors",
        () => "tidy-up",
    };
    Rewrite::new(rule, says, after)
}

pub(super) fn describe(before: &Expr, after: &Expr) -> Sentence {
    let mut changed = before.args().iter().zip(after.args()).filter(|(old, new)| old != new);
    if let (Some((old, new)), None) = (changed.next(), changed.next())
        && before.op() == after.op()
        && before.args().len() == after.args().len()
    {
        return describe(old, new);
    }
    let count = |line: &Expr, test: &dyn Fn(&Expr) -> bool| line.nodes().filter(|node| test(node)).count();
    let has_fewer = |test: &dyn Fn(&Expr) -> bool| count(after, test) < count(before, test);
    let is_zero = |term: &Expr| term.split_sign().1.factors().iter().any(|own| *own.split_sign().1 == 0.into());
    let is_fraction = |node: &Expr| node.split_sign().1.is(Op::Fraction);
    let letters = |line: &Expr| count(line, &|node| node.as_variable().is_some());
    let terms = |line: &Expr| line.terms().iter().filter(|term| !is_zero(term)).count();

    let drops_zero = has_fewer(&|node| node.is(Op::Sum) && node.args().iter().any(is_zero));
    let brackets = |line: &Expr| line.nodes().skip(1).filter(|node| node.is(Op::Sum) && node.args().len() > 1).count();
    let opens_brackets = brackets(after) < brackets(before)
        && !drops_zero
        && letters(after) >= letters(before)
        && after.any(&|node| node.is(Op::Sum));
    let collects = terms(after) < terms(before) && before.is(Op::Sum);
    let turns_powers = has_fewer(&|node| node.is(Op::Power) && node.args()[1].as_negative().is_some());
    let is_other_ratio = |node: &Expr| node.as_trig().is_some_and(|(own, _)| !matches!(own, Trig::Sin | Trig::Cos));
    let is_sine = |node: &Expr| node.as_trig().is_some() && !is_other_ratio(node);
    let combines = !drops_zero && !collects && !opens_brackets && letters(after) < letters(before);
    let changes = [
        (drops_zero, DROPPING_ZERO),
        (
            has_fewer(&is_other_ratio) && count(after, &is_sine) > count(before, &is_sine),
            "Write it in sines and cosines.",
        ),
        (opens_brackets, "Multiply out the brackets."),
        (collects, "Collect like terms."),
        (turns_powers, "Write it with positive exponents."),
        (
            has_fewer(&|node| node.is(Op::Fraction) && node.args().iter().any(is_fraction)),
            "Clear the fraction inside the fraction.",
        ),
        (combines, "Combine or cancel the factors that are alike."),
    ];
    let named = changes.into_iter().filter(|(is_made, _)| *is_made).take(MOST_NAMED);
    named.map(|(_, says)| Sentence::from(says)).reduce(Sentence::then).unwrap_or_else(|| {
        let has_constants =
            |node: &Expr| matches!(node.op(), Op::Product | Op::Fraction) && !is_number(node) && constants(node) > 1;
        Sentence::from(match () {
            () if has_fewer(&|node| has_factor(node, &|factor| *factor.split_sign().1 == 1.into())) => DROPPING_ONE,
            () if has_fewer(&|node| node.args().is_empty() && is_number(node)) && before.any(&has_constants) => {
                "Multiply the constant factors together."
            }
            () if count(after, &is_fraction) > 0 && has_fewer(&|node| has_factor(node, &is_fraction)) => {
                "Write the product as one fraction."
            }
            () if before.is(Op::Power) && before.args()[1] == 1.into() => "An exponent of 1 changes nothing.",
            () if has_fewer(&|node| node.args().is_empty() && is_number(node)) => "Work out the numbers.",
            () if has_fewer(&|node| node.is(Op::Negative)) => "Combine the signs.",
            () if has_fewer(&|node| has_factor(node, &|factor| factor.is(Op::Negative))) => MOVING_SIGN,
            () => ORDERING,
        })
    })
}

fn has_factor(node: &Expr, test: &dyn Fn(&Expr) -> bool) -> bool {
    node.is(Op::Product) && node.args().iter().any(test)
}

/// How many of the factors of a term are numbers, above the bar or below it.
fn constants(term: &Expr) -> usize {
    match term.op() {
        _ if is_number(term) => 1,
        Op::Product | Op::Fraction | Op::Negative => term.args().iter().map(constants).sum(),
        _ => 0,
    }
}

#[cfg(test)]
mod tests {
    use longhand_syntax::parse;

    #[test]
    fn names_the_change() {
        for (before, after, says) in [
            ("2x + 1 + 0", "2x + 1", "Drop the terms that are zero."),
            ("5(2x + 1)", "10x + 5", "Multiply out the brackets."),
            ("-2x^(-3)", "-2/x^3", "Write it with positive exponents."),
            ("3(2x)", "6x", "Multiply the constant factors together."),
        ] {
            assert_eq!(super::describe(&parse(before).unwrap(), &parse(after).unwrap()).to_string(), says);
        }
    }
}
