//! Slips with powers and roots.

use longhand_algebra::number::split_power;
use longhand_algebra::poly::Poly;
use longhand_algebra::view::{Ring, as_root, integer_value};
use longhand_syntax::{Constant, Expr, integer, sqrt, times};

use super::{Slip, slip};

pub(super) const SLIPS: &[Slip] = &[
    slip(
        "misplace-sign-in-power",
        "A minus sign and a power",
        "The minus sign is raised to the power only if it is inside the bracket: `(-3)^2 = 9`, but `-3^2 = -9`.",
        &["(-a)^n -> -(a^n)", "-(a^n) -> (-a)^n", "(-a)^n -> a^n"],
    ),
    slip(
        "multiply-exponents",
        "Multiplying exponents",
        "To multiply powers of the same base, add the exponents: `x^2 * x^3 = x^5`.",
        &["a^b * a^c -> a^(b c)", "(m a^b)(n a^c) -> m n a^(b c)", "x * x^n -> x^n"],
    ),
    slip(
        "multiply-bases",
        "Multiplying the bases",
        "When powers are multiplied, the base stays as it is, and has to be the same in both: `2^3 * 2^4 = 2^7`.",
        &["a^b * g^c -> (a g)^(b + c)", "m^b/m^c -> 1^(b - c)"],
    ),
    slip(
        "divide-exponents",
        "Dividing powers",
        "To divide powers of the same base, take the bottom exponent from the top one: `x^6/x^2 = x^4`.",
        &[
            "(k a^b)/(g a^c) -> (k/g) a^(b/c)",
            "(k a^b)/a^c -> k a^(b/c)",
            "(k a^b)/(g a^c) -> (k/g) a^(b + c)",
            "(k a^b)/a^c -> k a^(b + c)",
            "(k a^b)/(g a^c) -> (k/g) a^(c - b)",
            "(k a^b)/a^c -> k a^(c - b)",
        ],
    ),
    slip(
        "add-exponents-in-power-of-power",
        "A power of a power",
        "For a power of a power, multiply the exponents: `(x^2)^3 = x^6`.",
        &["(k a^b)^c -> k^c a^(b + c)", "(k a^b)^c -> k^c a^(b^c)"],
    ),
    slip(
        "leave-factor-unraised",
        "Not raising every factor",
        "A power outside a bracket applies to every factor inside, numbers too: `(3x)^2 = 9x^2`.",
        &["(n u)^c -> n u^c", "(a b)^c -> a b^c", "(n u)^c -> n c u^c", "(a/b)^c -> a^c/b"],
    ),
    slip(
        "negate-for-negative-exponent",
        "A negative exponent",
        "A negative exponent means one over the power, and does not make anything negative: `2^(-3) = 1/2^3`.",
        &["a^(-b) -> -(a^b)", "a^(-b) -> -(1/a^b)", "a^(-b) -> a^b", "m^(-n) -> -(m n)"],
    ),
    slip(
        "move-coefficient-with-power",
        "Moving the number with the power",
        "An exponent covers only what is right under it: `3x^(-2) = 3/x^2`.",
        &["n a^(-b) -> 1/(n a^b)"],
    ),
    slip(
        "take-zero-power-as-zero",
        "The power zero",
        "Anything but zero, to the power zero, is `1`.",
        &["a^0 -> 0", "a^0 -> a"],
    ),
    slip(
        "multiply-base-by-exponent",
        "Multiplying by the exponent",
        "An exponent counts how many times the base is multiplied: `2^3 = 2 * 2 * 2`. A fraction as an exponent is a root.",
        &["m^n -> m n", "a^(m/n) -> a m/n", "a * a -> 2a"],
    ),
    slip(
        "misread-fractional-exponent",
        "A fraction as an exponent",
        "The bottom of the exponent is the root, and the top is the power: `x^(2/3) = cbrt(x^2)`.",
        &["a^(m/n) -> a^(n/m)", "root(a^m, n) -> a^(n/m)", "a^(1/n) -> 1/a^n"],
    ),
    slip(
        "add-powers-by-exponents",
        "Adding powers",
        "Exponents add when powers are multiplied. There is no such law for adding powers.",
        &["m^b + m^c -> m^(b + c)", "m^(b + c) -> m^b + m^c"],
    ),
    slip(
        "root-each-term",
        "Taking the root of each term",
        "A root cannot be split over a sum: `sqrt(9 + 16)` is `5`, not `3 + 4`.",
        &[
            "sqrt(a^2 + b^2) -> a + b",
            "sqrt(a^2 - b^2) -> a - b",
            "sqrt(a^2 + n) -> a + sqrt(n)",
            "sqrt(a^2 - n) -> a - sqrt(n)",
            "root(a - b, n) -> root(a, n) - root(b, n)",
            "root(a + b, n) -> root(a, n) + root(b, n)",
        ],
    ),
    slip(
        "add-under-roots",
        "Adding under the root",
        "Only equal roots can be collected, and what is under them stays the same: `sqrt(2) + sqrt(2) = 2sqrt(2)`.",
        &[
            "root(a, n) + root(b, n) -> root(a + b, n)",
            "root(a, n) - root(b, n) -> root(a - b, n)",
            "k sqrt(a) + m sqrt(b) -> (k + m) sqrt(a + b)",
            "sqrt(a) sqrt(b) -> sqrt(a + b)",
        ],
    ),
    slip(
        "drop-absolute-value",
        "The root of a square",
        "A square root is never negative, so `sqrt(x^2) = abs(x)`.",
        &["sqrt(k a^2) -> sqrt(k) a", "sqrt(k u^n) -> sqrt(k) u^(n/2)"],
    ),
    slip(
        "halve-for-root",
        "Halving instead of taking the root",
        "A square root is the number whose square is this, not half of it.",
        &["root(m, n) -> m/n", "sqrt(m u) -> (m/2) sqrt(u)", "sqrt(k u^n) -> sqrt(k) u^sqrt(n)"],
    ),
    slip(
        "move-factor-through-root",
        "Moving a factor through a root",
        "A factor that leaves a square root comes out as its root: `sqrt(4 * 3) = 2sqrt(3)`.",
        &["sqrt(n a) -> n sqrt(a)", "n sqrt(a) -> sqrt(n a)"],
    )
    .computing(take_square_out_whole),
    slip("square-i-as-one", "The square of i", "`i^2` is `-1`.", &["i^2 -> 1", "sqrt(-m) sqrt(-n) -> sqrt(m n)"])
        .computing(multiply_with_i_as_real),
];

/// `sqrt(12)` as `4sqrt(3)`, or as `3sqrt(2)`.
fn take_square_out_whole(part: &Expr) -> Vec<Expr> {
    let radicand = as_root(part).filter(|(_, index)| *index == 2).and_then(|(radicand, _)| integer_value(radicand));
    match radicand.filter(|radicand| *radicand > 1.into()).map(|radicand| split_power(&radicand, 2)) {
        Some((outside, inside)) if outside > 1.into() && inside > 1.into() => {
            [(&outside * &outside, inside.clone()), (inside, outside)]
                .map(|(a, b)| times(integer(a), sqrt(integer(b))))
                .into()
        }
        _ => Vec::new(),
    }
}

fn multiply_with_i_as_real(part: &Expr) -> Vec<Expr> {
    let mut ring = Ring::of(&[Constant::I.into()]);
    let Some(poly) = ring.poly(part).filter(|poly| poly.degree(0) == 2) else { return Vec::new() };
    let [constant, middle, square] = [0, 1, 2].map(|power| poly.coefficient(0, power));
    vec![ring.write(&(&(&constant + &square) + &(&middle * &Poly::variable(0))))]
}
