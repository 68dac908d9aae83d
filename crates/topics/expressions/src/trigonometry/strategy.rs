//! Simplifying with identities. No one route suits every line, so each is tried and the best is written out.

use longhand_algebra::budget;
use longhand_algebra::number::whole;
use longhand_algebra::view::integer_value;
use longhand_syntax::Trig::{Cos, Sin};
use longhand_syntax::{Expr, Op, Trig, equation, minus, power, product, trig};
use num_integer::Integer;

use super::angles::complement;
use super::expand;
use super::formulas::{expand_multiple, name_quotient, to_sine_and_cosine};
use super::identities::{angles_in, compound_angle, pythagorean, sum_to_product};
use crate::{arithmetic, factoring};
use longhand_engine::{Outcome, Plan, Rewrite, Rule, STUCK, Scope, Work, cases, say};

const BUDGET_FOR_A_ROUTE: i64 = 120_000;

/// The shortest answer wins, and then the fewest steps.
const ROUTES: &[Plan] = &[
    close_up,
    |work| through_sine_and_cosine(work, |_| Ok(())),
    |work| work.each_match(&|node| node.is(Op::Sum), &factoring::factor).and_then(|()| close_up(work)),
    |work| through_sine_and_cosine(work, open_multiples),
    |work| with_one_square(work, square_of_cosine),
    |work| with_one_square(work, square_of_sine),
    through_products,
    |work| through_sine_and_cosine(work, expand),
    |work| work.everywhere(&[complement]).and_then(|()| close_up(work)),
];

/// Simplifies, and uses identities too where they lead to something shorter.
pub fn simplify_with_identities(work: &mut Work) -> Outcome {
    let line = work.line();
    let has_angles = |line: &Expr| !angles_in(line).is_empty();
    let plain =
        (has_angles(&line) && arithmetic::is_plainly_defined(&line, &work.scope)).then(|| work.scope.simplified(&line));
    let Some(plain) = plain.flatten().filter(has_angles) else { return work.simplify() };
    let mut best: ((usize, usize), Plan) = ((length(&plain), 0), Work::simplify);
    for route in ROUTES {
        let mut trial = Work::new(line.clone(), work.scope.clone());
        let got_through = budget::limited(BUDGET_FOR_A_ROUTE, || route(&mut trial).is_ok() && !budget::is_spent());
        // A search that was cut short may have left parts marked as finished that are not.
        work.scope.change_givens(|_| {});
        let cost = (length(&trial.line()), trial.into_steps().len());
        if got_through && cost < best.0 {
            best = (cost, *route);
        }
    }
    best.1(work)
}

/// The count of numbers, letters and functions; a function weighs more.
fn length(expr: &Expr) -> usize {
    let weight =
        |node: &Expr| if matches!(node.op(), Op::Function(_)) { 2 } else { usize::from(node.args().is_empty()) };
    expr.nodes().map(weight).sum()
}

fn close_up(work: &mut Work) -> Outcome {
    for _ in 0..8 {
        work.everywhere(&[pythagorean])?;
        work.simplify()?;
        if !work.anywhere(&[pythagorean])? && !work.anywhere(&[compound_angle])? {
            return work.everywhere(&[name_quotient]);
        }
    }
    Err(STUCK)
}

fn by_algebra(line: &Expr) -> &'static str {
    match line.any(&|node| node.is(longhand_syntax::Op::Fraction)) {
        true => "Simplify the fractions, treating each function like a letter.",
        false => "Simplify, treating each function like a letter.",
    }
}

fn through_sine_and_cosine(work: &mut Work, open_up: Plan) -> Outcome {
    work.everywhere(&[pythagorean])?;
    work.gather("simplify", by_algebra(&work.line()), Work::tidy)?;
    to_sines(work)?;
    open_up(work)?;
    work.styled(|style| style.merge_fractions = true, close_up)
}

fn through_products(work: &mut Work) -> Outcome {
    work.simplify()?;
    work.everywhere(&[sum_to_product])?;
    work.gather("simplify", "Work out the angles.", |work| {
        work.each_match(&|node| node.as_trig().is_some(), &Work::simplify)
    })?;
    close_up(work)
}

pub fn to_sines(work: &mut Work) -> Outcome {
    work.gather("write-with-sine-and-cosine", "Write everything with sines and cosines.", |work| {
        work.everywhere(&[to_sine_and_cosine])
    })
}

/// Opens up `sin(2x)` only where there is also a function of some other angle.
pub fn open_multiples(work: &mut Work) -> Outcome {
    while angles_in(&work.line()).len() > 1 && work.anywhere(&[expand_multiple])? {}
    Ok(())
}

/// With the square of only one of the two functions, cancelling finds every common factor.
fn with_one_square(work: &mut Work, replace_square: Rule) -> Outcome {
    work.styled(
        |style| style.merge_fractions = true,
        |work| {
            to_sines(work)?;
            open_multiples(work)?;
            work.gather("simplify", by_algebra(&work.line()), Work::simplify)?;
            work.everywhere(&[replace_square])?;
            work.simplify()?;
            close_up(work)
        },
    )
}

pub fn square_of_cosine(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    replace_square(expr, Cos, Sin)
}
cases!(square_of_cosine: "cos(x)^3" => "cos(x)(1 - sin(x)^2)", "sin(x)^2" => None);

pub fn square_of_sine(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    replace_square(expr, Sin, Cos)
}

fn replace_square(expr: &Expr, old: Trig, new: Trig) -> Option<Rewrite> {
    let [base, exponent] = expr.as_op(Op::Power)?;
    let (_, angle) = base.as_trig().filter(|(function, _)| *function == old)?;
    let (squares, odd) = integer_value(exponent).filter(|count| *count > 1.into())?.div_rem(&2.into());
    let square = minus(1, power(trig(new, angle), 2));
    let raised = longhand_algebra::view::write_power(&square, &whole(squares));
    let line = if odd == 0.into() { raised } else { product([base, &raised]) };
    Some(Rewrite::new(
        "use-pythagorean-identity",
        say!("Use {equation}.", equation = equation(power(base, 2), square)),
        line,
    ))
}
