//! Multiplying out brackets.

mod special;

use longhand_algebra::view::{as_root, in_usual_order, integer_value};
use longhand_syntax::{Expr, Op, opposite, product, signed, sum};

use super::terms::{as_quotient, multiply_terms, order_by_degree, signed_product};
use super::{complex, powers};
use longhand_engine::{Outcome, Rewrite, Scope, Work, cases, say};

const SUMMARY: &str = "Multiply out the brackets.";

/// The highest power of a bracket that is multiplied out by repeating it, or by the binomial theorem.
const MAX_REPEATS: u32 = 30;

/// Whether a term has a power that is too high to multiply out. Beyond two terms there is no binomial theorem to help.
pub(crate) fn is_too_large_to_open(line: &Expr) -> bool {
    let is_too_large = |[base, exponent]: &[Expr; 2]| {
        integer_value(exponent).is_some_and(|count| count > MAX_REPEATS.into())
            && longhand_algebra::view::Ring::default().poly(base).is_some_and(|poly| poly.term_count() > 2)
    };
    line.terms()
        .iter()
        .flat_map(|term| term.split_sign().1.factors())
        .filter_map(|factor| factor.as_op(Op::Power))
        .any(is_too_large)
}

/// Takes one step towards a term with no brackets, and says whether there was one to take.
pub(crate) fn multiply_out(work: &mut Work) -> Outcome<bool> {
    let line = work.line();
    if !work.scope.style.multiply_out {
        return Ok(false);
    }
    let size = line.split_sign().1;
    let changes = |work: &mut Work, index: usize| {
        work.past_sign(|work| work.inside(&[index], Work::simplify)).map(|()| work.line() != line)
    };
    if let Some((_, top, bottom)) = as_quotient(&line) {
        // Letters below the bar mean that factors may cancel later, so those brackets stay.
        let is_open = |side: &Expr| !bottom.has_variables() && side.factors().iter().any(is_bracket);
        let side = [bottom, top].iter().position(|side| !side.is(Op::Sum) && is_open(side));
        return side.map_or(Ok(false), |side| changes(work, 1 - side));
    }
    if size.is(Op::Power) {
        return work.past_sign(|work| work.apply(crate::deferred::expand_power));
    }
    if size.is(Op::Product) && belongs_with_a_root(size.args()) {
        return Ok(false);
    }
    if size.is(Op::Product)
        && let Some(index) = size.args().iter().position(|factor| factor.is(Op::Power) && is_bracket(factor))
    {
        return changes(work, index);
    }
    Ok(work.past_sign(|work| work.apply(crate::deferred::multiply_brackets))?
        || work.first(&[distribute, remove_brackets])?)
}

pub(crate) fn expand_power(power: &Expr, scope: &Scope) -> Option<Rewrite> {
    [special::square, special::binomial, special::repeat_bracket].iter().find_map(|rule| rule(power, scope))
}

pub(crate) fn multiply_two(product: &Expr, scope: &Scope) -> Option<Rewrite> {
    special::conjugates(product, scope).or_else(|| multiply_brackets(product, scope))
}

fn is_bracket(factor: &Expr) -> bool {
    let is_whole =
        factor.as_op(Op::Power).is_none_or(|[_, exponent]| integer_value(exponent).is_some_and(|n| n > 1.into()));
    factor.base().terms().len() > 1 && is_whole
}

/// `(x + 1) sqrt(x + 1)` is as simple as it gets.
fn belongs_with_a_root(factors: &[Expr]) -> bool {
    let is_radical = |factor: &Expr| as_root(factor).is_some() || (factor.is(Op::Power) && !is_bracket(factor));
    let mut radicands = factors.iter().filter(|factor| is_radical(factor)).map(|factor| &factor.args()[0]);
    radicands
        .any(|radicand| factors.iter().any(|factor| is_bracket(factor) && radicand.factors().contains(factor.base())))
}

/// Takes away the brackets round whole terms.
pub(crate) fn remove_brackets(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let mut subtracted = 0;
    let mut open = |term: &Expr| match term.as_negative().filter(|inner| inner.is(Op::Sum)) {
        Some(inner) if scope.style.multiply_out => {
            subtracted += 1;
            inner.args().iter().map(|term| opposite(bare(term))).collect()
        }
        _ => term.terms().to_vec(),
    };
    let opened = sum(expr.terms().iter().flat_map(&mut open).collect::<Vec<Expr>>());
    let says = match subtracted {
        0 => "Remove the brackets: a plus sign in front leaves the signs inside as they are.",
        _ => "Remove the brackets. A minus sign in front changes the sign of every term inside.",
    };
    (opened != *expr).then(|| Rewrite::new("remove-brackets", says, opened))
}
cases!(remove_brackets: "(a + b) - (c - 2)" => "a + b - c + 2", "-(x - 1)" => "-x + 1", "a - b" => None);

/// The `-b` of `a + (-b)`.
fn bare(term: &Expr) -> &Expr {
    term.as_op(Op::Sum).map_or(term, |[only]| only)
}

/// Two terms written side by side, with the sign of the first in front.
fn side_by_side(first: &Expr, second: &Expr) -> Expr {
    let (is_negative, size) = bare(first).split_sign();
    signed(is_negative, product(size.factors().iter().chain([bare(second)])))
}

/// Works out each of the products that a step has just written down.
fn work_out_terms(work: &mut Work) -> Outcome {
    work.each_part(|work| {
        // A power of `i` is left for a step of its own, since that is the point of the exercise.
        if complex::makes_a_power_of_i(&work.line()) {
            return work.everywhere(&[
                powers::power_of_negative,
                powers::power_of_product,
                powers::evaluate,
                crate::deferred::undo_root,
                multiply_terms,
            ]);
        }
        work.simplify().and_then(|()| work.apply(order_factors)).map(drop)
    })
}

fn order_factors(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (is_negative, size) = expr.split_sign();
    let ordered = signed(is_negative, product(in_usual_order(size.factors().to_vec())));
    (ordered != *expr).then(|| {
        Rewrite::new("order-factors", say!("Write {expr} as {ordered}, the usual order.", expr, ordered), ordered)
    })
}
cases!(order_factors: "-2yx" => "-2xy", "xy" => None);

fn distribute(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (is_negative, size) = expr.split_sign();
    let mut factors = size.is(Op::Product).then(|| size.args().to_vec())?;
    let bracket = factors.remove(factors.iter().position(|factor| factor.terms().len() > 1)?);
    let multiplier = signed(is_negative, signed_product(factors));
    let products = sum(bracket.args().iter().map(|term| side_by_side(&multiplier, term)));
    let says = say!("Multiply each term in the bracket by {multiplier}.", multiplier);
    Some(
        Rewrite::group("distribute", says)
            .step("Write out each product.", products)
            .then(work_out_terms)
            .summary(SUMMARY),
    )
}
cases!(distribute: "3(x - 2)" => "3x - 6", "-2x(x - 4)" => "-2x^2 + 8x", "(x + 1)5" => "5x + 5", "3x" => None);

/// The product with its first two brackets made one, and the way to that one.
fn join_brackets(expr: &Expr, join: impl FnOnce(&[Expr], &[Expr]) -> Option<Expr>) -> Option<(Expr, Vec<usize>)> {
    let mut factors = expr.is(Op::Product).then(|| expr.args().to_vec())?;
    let mut places = (0..factors.len()).filter(|&index| expr.args()[index].terms().len() > 1);
    let (first, second) = (places.next()?, places.next()?);
    factors[first] = join(factors[first].args(), factors[second].args())?;
    factors.remove(second);
    let path = if factors.len() > 1 { vec![first] } else { vec![] };
    Some((product(factors), path))
}

fn multiply_brackets(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let (line, path) = join_brackets(expr, |first, second| {
        longhand_algebra::budget::spend(10 * first.len() * second.len()).ok()?;
        Some(sum(first.iter().flat_map(|a| second.iter().map(move |b| side_by_side(a, b)))))
    })?;
    let says = match expr.args().iter().filter(|factor| factor.is(Op::Sum)).take(2).all(|own| own.args().len() == 2) {
        true => "Multiply each term in one bracket by each term in the other: first, outer, inner, last (FOIL).",
        false => "Multiply each term in one bracket by each term in the other.",
    };
    let rewrite = Rewrite::group("multiply-brackets", says);
    Some(
        rewrite
            .step("Write out each product.", line)
            .then(move |work| {
                work.inside(&path, |work| work_out_terms(work).and_then(|()| work.apply(order_by_degree)).map(drop))
            })
            .summary(SUMMARY),
    )
}
cases!(multiply_brackets:
    "(2x - 1)(3x + 1)" => "6x^2 + 2x - 3x - 1", "2(x + 1)(y + 1)" => "2(xy + x + y + 1)", "2(x + 1)" => None,
    "(x + 2)(x^2 + 3)" => "x^3 + 2x^2 + 3x + 6", "(2 + 3i)(4 - i)" => "8 - 2i + 12i - 3i^2");
