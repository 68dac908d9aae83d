//! The way that a book opens or closes a few kinds of calculation.

use longhand_algebra::view::{as_root, integer_value};
use longhand_engine::{Conclusion, Outcome, Problem, Work, say};
use longhand_syntax::{Constant, Expr, Op, equation, fraction, signed, sum};

use crate::arithmetic;
use crate::terms::as_quotient;

/// Beyond this, multiplying the factors back is more work than finding them was.
const LARGEST_CHECKED: usize = 45;

/// `3 * 10^-2` is left to become a fraction, unless there are decimals in it or they are wished for.
pub(crate) fn write_out_scientific(work: &mut Work, problem: &Problem) -> Outcome {
    let is_whole = || longhand_algebra::normal::rational_value(&work.line()).is_some_and(|value| value.is_integer());
    let wishes = &problem.question.wishes;
    if work.scope.style.numerals != Default::default() || wishes.has_form("decimal") || is_whole() {
        work.apply(arithmetic::move_decimal_point)?;
    }
    Ok(())
}

/// In trigonometry, long algebra is folded away, and an exact value is shown as `(sqrt(6) - sqrt(2))/4`.
pub(crate) fn close_trigonometry(work: &mut Work, conclusion: &mut Conclusion) -> Outcome {
    work.summarize_if_long(
        &["combine-inner-fractions", "divide-fractions", "multiply-fractions"],
        "Simplify the fractions.",
    );
    work.summarize_if_long(
        &[
            "square-binomial",
            "distribute",
            "collect-like-terms",
            "factor-to-cancel",
            "cancel-factors",
            "remove-brackets",
        ],
        "Simplify the result.",
    );
    let line = work.line();
    let Some(joined) = as_one_fraction(&line) else { return Ok(()) };
    (conclusion.caption, conclusion.caption_is_exact) = (Some(joined.clone().into()), true);
    work.state("add-fractions", say!("Over the one denominator, that is {joined}.", joined), equation(line, joined))
}

fn as_one_fraction(line: &Expr) -> Option<Expr> {
    let [first, second] = line.as_op(Op::Sum).filter(|_| !line.has_variables())?;
    let mut parts = [as_quotient(first)?, as_quotient(second)?];
    if parts[0].0 && !parts[1].0 {
        parts.reverse();
    }
    (parts[0].2 == parts[1].2 && line.any(&|node| as_root(node).is_some()))
        .then(|| fraction(sum(parts.map(|(is_negative, top, _)| signed(is_negative, top))), parts[0].2))
}

pub(super) fn multiply_back(work: &mut Work, polynomial: &Expr) -> Outcome {
    let factored = work.line();
    let is_plain = |node: &Expr| match node.parts() {
        (Op::Power, [base, exponent]) => {
            let most = if base.is(Op::Sum) { 3 } else { 99 };
            integer_value(exponent).is_some_and(|count| count > 0.into() && count <= most.into())
        }
        (op, _) => !matches!(op, Op::Function(_) | Op::Constant(_) | Op::Fraction),
    };
    let is_worth_it = polynomial.is(Op::Sum) && !factored.is(Op::Sum) && factored.has_variables();
    if is_worth_it && factored.size() <= LARGEST_CHECKED && factored.nodes().all(is_plain) {
        let says = |product: &Expr| {
            let has_same_terms = product.terms().len() == polynomial.terms().len()
                && product.terms().iter().all(|term| polynomial.terms().contains(term));
            say!(
                "Check by multiplying out: {fact}.",
                fact = equation(&factored, if has_same_terms { polynomial } else { product })
            )
        };
        work.attempt(|work| work.aside("check-by-expanding", &factored, Work::expand, says).map(drop))?;
    }
    Ok(())
}

/// A complex number is shown as `a + bi`.
pub(crate) fn put_real_part_first(work: &mut Work, conclusion: &mut Conclusion) -> Outcome {
    let line = work.line();
    let is_imaginary = |term: &Expr| term.contains(&Constant::I.into());
    let Some([imaginary, real]) =
        line.as_op(Op::Sum).filter(|[first, second]| is_imaginary(first) && !is_imaginary(second))
    else {
        return Ok(());
    };
    if line.has_variables() || conclusion.line() != Some(&line) || conclusion.caption.is_some() {
        return Ok(());
    }
    let ordered = sum([real, imaginary]);
    (conclusion.caption, conclusion.caption_is_exact) = (Some(ordered.clone().into()), true);
    work.state("order-terms", say!("With the real part first, that is {ordered}.", ordered), equation(&line, ordered))
}
