//! Slips with brackets, signs, like terms and the order of operations.

use longhand_algebra::view::{Numerals, Term, number_value};
use longhand_syntax::{Expr, Op, Rational, sum};

use super::{Slip, slip};

pub(super) const SLIPS: &[Slip] = &[
    slip(
        "subtract-first-term-only",
        "A minus sign before a bracket",
        "A minus sign in front of a bracket changes the sign of every term in it: `-(a - b) = -a + b`.",
        &["-(a + b) -> -a + b", "a/c - (b + g)/c -> (a - b + g)/c", "-((a + b)/c) -> (-a + b)/c"],
    ),
    slip(
        "square-each-term",
        "Squaring each term",
        "Write the power as brackets multiplied together: `(a + b)^2 = (a + b)(a + b)`, which is `a^2 + 2ab + b^2`.",
        &["(a + b)^n -> a^n + b^n", "(a - b)^n -> a^n - b^n"],
    ),
    slip(
        "forget-to-double-middle-term",
        "The middle term of a square",
        "The middle term comes twice: `(a + b)^2 = a^2 + 2ab + b^2`.",
        &["(a + b)^2 -> a^2 + a b + b^2"],
    ),
    slip(
        "multiply-firsts-and-lasts",
        "Missing the cross terms",
        "Each term of one bracket multiplies each term of the other: `(a + b)(c + d) = ac + ad + bc + bd`.",
        &["(u + m)(v + n) -> u v + m n", "(a + b)(c + g) -> a c + b g"],
    ),
    slip(
        "distribute-first-term-only",
        "Multiplying only one term in a bracket",
        "What is outside a bracket multiplies every term inside it: `a(b + c) = ab + ac`.",
        &["a(b + c) -> a b + c"],
    ),
    slip(
        "distribute-without-sign",
        "Losing the sign outside a bracket",
        "The minus sign belongs to the number outside, and multiplies every term too: `-2(a - b) = -2a + 2b`.",
        &["-(a(b + c)) -> -a b + a c"],
    ),
    slip(
        "distribute-over-product",
        "Multiplying every factor",
        "Multiplying a product changes only one of its factors: `2(ab) = 2ab`. It is in a sum that every term is multiplied.",
        &["n(a b) -> (n a)(n b)", "n(a + b)(c + g) -> (n a + n b)(n c + n g)"],
    ),
    slip(
        "multiply-before-power",
        "Multiplying before a power",
        "A power comes first, and covers only what is right under it: `2 * 3^2` is `2 * 9`.",
        &["n a^m -> (n a)^m", "m n^a -> (m n)^a"],
    ),
    slip(
        "add-before-multiplying",
        "Adding before multiplying",
        "Multiply and divide before you add and subtract, unless brackets say otherwise.",
        &[],
    )
    .computing(add_first),
    slip(
        "work-right-to-left",
        "Working from right to left",
        "Subtractions and divisions are done from left to right: `9 - 4 + 2` is `5 + 2`.",
        &["(m ÷ n) p -> m ÷ (n p)", "(m ÷ n) ÷ p -> m ÷ (n ÷ p)", "m - n + p -> m - (n + p)"],
    ),
    slip(
        "subtract-negative-as-positive",
        "Subtracting a negative",
        "Subtracting a negative number is the same as adding: `a - (-b) = a + b`.",
        &["-(-a) -> -a"],
    ),
    slip(
        "multiply-negatives-to-negative",
        "Two negatives multiplied or divided",
        "Two negative numbers, multiplied or divided, give a positive one.",
        &["(-a)(-b) -> -(a b)", "(-a)/(-b) -> -(a/b)"],
    ),
    slip(
        "add-ignoring-signs",
        "Adding with negative numbers",
        "Think of a number line: adding moves to the right and subtracting to the left, wherever you start.",
        &["-m + n -> -(m + n)", "-m - n -> m + n", "-m - n -> n - m"],
    ),
    slip(
        "combine-unlike-terms",
        "Combining unlike terms",
        "Only terms with the same letters and powers can be collected: `2x + 3x = 5x`, but `2x + 3` stays as it is.",
        &[],
    )
    .computing(join_unlike_terms),
    slip(
        "add-exponents-of-like-terms",
        "Changing the power when adding",
        "Adding like terms changes only the number in front: `x^2 + x^2 = 2x^2`.",
        &["u + u + u -> u^3", "u + u + u + u -> u^4"],
    )
    .computing(square_like_terms),
    slip(
        "multiply-terms-as-if-adding",
        "Multiplying terms as if adding them",
        "Multiply the numbers, and multiply the letters too: `2x * 3x = 6x^2`.",
        &[],
    )
    .computing(multiply_as_if_adding),
    slip(
        "subtract-letter-away",
        "Subtracting the letter away",
        "The letter counts what there is: `5x - x` is five of them less one, which is `4x`.",
        &["n u - u -> n", "m u - n u -> m - n"],
    ),
];

/// `a + b * c` as `(a + b) * c`.
fn add_first(part: &Expr) -> Vec<Expr> {
    let Some([first, second]) = part.as_op(Op::Sum) else { return Vec::new() };
    let is_operation = |term: &Expr| matches!(term.op(), Op::Product | Op::Divide | Op::Fraction);
    let ((is_subtracted, later), mut found) = (second.split_sign(), Vec::new());
    if is_operation(later) && !first.has_variables() && !later.args()[0].has_variables() {
        found.push(
            later.with_part(&[0], sum([first.clone(), longhand_syntax::signed(is_subtracted, &later.args()[0])])),
        );
    }
    if is_operation(first) && !part.has_variables() {
        let last = first.args().len() - 1;
        found.push(first.with_part(&[last], sum([&first.args()[last], second])));
    }
    found
}

fn two_terms(part: &Expr) -> Option<[Term; 2]> {
    let terms = part.as_op::<2>(Op::Sum)?.each_ref().map(|term| Term::of(term).merged());
    terms.iter().flat_map(|term| &term.factors).all(|(base, _)| base.as_variable().is_some()).then_some(terms)
}

fn join_unlike_terms(part: &Expr) -> Vec<Expr> {
    let Some([first, second]) = two_terms(part).filter(|[first, second]| !first.is_like(second)) else {
        return Vec::new();
    };
    let total = &first.coefficient + &second.coefficient;
    let multiplied = first.times(&second);
    let [both, first, second] = [&multiplied, &first, &second].map(|letters| letters.with_coefficient(total.clone()));
    [both, first, second, multiplied].map(|term| term.write(Numerals::Fractions)).into()
}

fn square_like_terms(part: &Expr) -> Vec<Expr> {
    let like = two_terms(part).filter(|[first, second]| first.is_like(second) && !first.factors.is_empty());
    let Some([first, second]) = like else { return Vec::new() };
    let both = first.times(&second);
    [both.with_coefficient(&first.coefficient + &second.coefficient), both]
        .map(|term| term.write(Numerals::Fractions))
        .into()
}

/// `2x * 3x` as `6x` or `5x^2`.
fn multiply_as_if_adding(part: &Expr) -> Vec<Expr> {
    let term = Term::of(part);
    let ([first, second], true) = (&term.factors[..], part.is(Op::Product)) else { return Vec::new() };
    let numbers: Vec<Rational> = part.factors().iter().flat_map(Expr::factors).filter_map(number_value).collect();
    let one_letter = (first == second).then(|| Term { factors: vec![first.clone()], ..term.clone() });
    let added = (numbers.len() == 2).then(|| term.merged().with_coefficient(numbers.iter().sum()));
    one_letter.into_iter().chain(added).map(|term| term.write(Numerals::Fractions)).collect()
}
