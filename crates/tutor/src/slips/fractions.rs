//! Slips with fractions.

use longhand_algebra::view::{Ring, integer_value};
use longhand_syntax::{Expr, Op, fraction, integer, plus, signed, times};
use num_integer::Integer;

use super::{Slip, slip};

pub(super) const SLIPS: &[Slip] = &[
    slip(
        "add-tops-and-bottoms",
        "Adding tops and bottoms",
        "Fractions are added and subtracted over a common denominator, which then stays as it is: `1/2 + 1/3 = 3/6 + 2/6`.",
        &["a/b - c/g -> (a - c)/(b - g)", "a/b + c/g -> (a + c)/(b + g)", "1/b + 1/g -> 1/(b + g)"],
    ),
    slip(
        "change-denominator-only",
        "Changing only the denominator",
        "Whatever multiplies the bottom of a fraction must multiply its top too: `1/2 = 3/6`.",
        &["a/b + c/g -> (a + c)/(b g)", "a/b + n -> (a + n)/b", "a/sqrt(n) -> a/n", "a/sqrt(n) -> a sqrt(n)"],
    )
    .computing(keep_numerators),
    slip(
        "divide-without-inverting",
        "Dividing by a fraction",
        "To divide by a fraction, turn that fraction over, and multiply. The first one stays as it is.",
        &["a/(b/c) -> a (b/c)", "(a/g)/(b/c) -> (g/a)(b/c)", "(a/g)/(b/c) -> (g/a)(c/b)", "(a/b)/n -> (a n)/b"],
    ),
    slip(
        "multiply-top-and-bottom",
        "Multiplying a fraction",
        "Multiply top by top and bottom by bottom. A whole number multiplies only the top: `2 * (3/5) = 6/5`.",
        &["n (a/b) -> (n a)/(n b)", "n (a/b) -> a/(n b)", "(a/b)(c/g) -> (a g)/(b c)", "(a/b)(c/b) -> (a c)/b"],
    ),
    slip(
        "cancel-one-term",
        "Cancelling a term",
        "Only a factor of the whole top and the whole bottom can be cancelled. Factor first, or divide every term.",
        &[
            "(a + b)/c -> a/c + b",
            "(a + b)/a -> b",
            "(a + b)/(a + c) -> b/c",
            "(a + b)/(a + c) -> (1 + b)/(1 + c)",
            "a/(a + b) -> 1/b",
            "a/(a + b) -> 1/(1 + b)",
            "(u + m)/(v + n) -> u/v + m/n",
            "(u + m)/(v + n) -> u/v - m/n",
        ],
    )
    .computing(cancel_in_one_term),
    slip(
        "split-denominator",
        "Splitting a denominator",
        "A fraction can be split along its top, but never along its bottom: `1/(1 + 1)` is not `1/1 + 1/1`.",
        &["a/(b + c) -> a/b + a/c"],
    ),
    slip(
        "cancel-to-zero",
        "Cancelling to zero",
        "Cancelling is dividing, so it leaves `1`, not `0`. What was below the bar stays below it.",
        &["u/u -> 0", "u/(u b) -> b", "(a + b)/a -> b/a"],
    ),
    slip(
        "cancel-opposites",
        "Cancelling opposites",
        "`a - b` and `b - a` are opposites, so one divided by the other is `-1`.",
        &["(a - b)/(b - a) -> 1"],
    ),
    slip(
        "misread-percentage",
        "A percentage",
        "Per cent means hundredths: `5% = 5/100`, which is `0.05`.",
        &["m% -> m", "m% -> m/10"],
    ),
    slip(
        "misread-mixed-number",
        "A mixed number",
        "A mixed number is a sum: `2 1/3` is `2 + 1/3`, which is `7/3`.",
        &[],
    )
    .computing(misread_mixed_number),
];

fn misread_mixed_number(part: &Expr) -> Vec<Expr> {
    let Some([whole, top, bottom]) = part.as_op(Op::Mixed) else { return Vec::new() };
    [times(whole, top), plus(whole, top), plus(times(whole, top), bottom)].map(|top| fraction(top, bottom)).into()
}

/// Both fractions get the lowest common denominator, or one of the two, and keep their tops.
fn keep_numerators(part: &Expr) -> Vec<Expr> {
    let parts = |term: &Expr| {
        let (is_negative, size) = term.split_sign();
        let [top, bottom] = size.as_op(Op::Fraction)?;
        Some((signed(is_negative, top), integer_value(bottom)?))
    };
    let Some([Some((a, b)), Some((c, d))]) = part.as_op::<2>(Op::Sum).map(|terms| terms.each_ref().map(parts)) else {
        return Vec::new();
    };
    [b.lcm(&d), b, d].map(|bottom| fraction(plus(&a, &c), integer(bottom))).into()
}

/// A factor that one term above shares with one term below is taken out of just those two.
fn cancel_in_one_term(part: &Expr) -> Vec<Expr> {
    let Some([top, bottom]) = part.as_op(Op::Fraction) else { return Vec::new() };
    let (mut ring, mut found) = (Ring::default(), Vec::new());
    let places = |side: &Expr| 0..side.terms().len().min(4);
    for (above, below) in places(top).flat_map(|above| places(bottom).map(move |below| (above, below))) {
        let mut cancelled = || {
            let (first, second) = (ring.poly(&top.terms()[above])?, ring.poly(&bottom.terms()[below])?);
            let numbers = longhand_algebra::number::common_divisor(&first.content(), &second.content());
            let common = first.gcd(&second).ok()?.scaled(&numbers);
            let [first, second] = [first, second].map(|term| Some(ring.write(&term.exact_quotient(&common).ok()??)));
            let put = |side: &Expr, at, term| if side.is(Op::Sum) { side.with_part(&[at], term) } else { term };
            Some(fraction(put(top, above, first?), put(bottom, below, second?)))
        };
        if top.is(Op::Sum) || bottom.is(Op::Sum) {
            found.extend(cancelled().filter(|result| result != part));
        }
    }
    found
}
