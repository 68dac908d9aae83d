//! Slips in differentiating and integrating.

use longhand_algebra::derivative::derivative;
use longhand_syntax::{Expr, Op, fraction, minus, negative, plus, power, product, sum, times, variable};

use super::{Slip, slip};

pub(super) const SLIPS: &[Slip] = &[
    slip(
        "forget-chain-rule",
        "Forgetting the chain rule",
        "Differentiate the outside, leaving the inside as it is, and then multiply by the derivative of the inside.",
        &[],
    )
    .computing(without_chain_rule),
    slip(
        "differentiate-each-factor",
        "The product rule",
        "A product gives two terms, with one factor differentiated in each: `d/dx(uv) = v d/dx(u) + u d/dx(v)`.",
        &[
            "d/dx(u v) -> (d/dx(u))(d/dx(v))",
            "d/dx(u v) -> v d/dx(u)",
            "d/dx(u v) -> v d/dx(u) - u d/dx(v)",
            "d/dx(u v) -> d/dx(u) + d/dx(v)",
        ],
    ),
    slip(
        "misuse-quotient-rule",
        "The quotient rule",
        "The order and the square both matter: `d/dx(u/v) = (v d/dx(u) - u d/dx(v))/v^2`.",
        &[
            "d/dx(u/v) -> (d/dx(u))/(d/dx(v))",
            "d/dx(a/v) -> (a d/dx(v) - v d/dx(a))/v^2",
            "d/dx(u/v) -> (v d/dx(u) + u d/dx(v))/v^2",
            "d/dx(u/v) -> (v d/dx(u) - u d/dx(v))/v",
            "d/dx(n/v) -> n/(d/dx(v))",
        ],
    ),
    slip(
        "misuse-power-rule",
        "The power rule",
        "Multiply by the exponent, and then lower it by one: `d/dx(x^n) = n x^(n - 1)`.",
        &[
            "d/dx(u^n) -> n u^n d/dx(u)",
            "d/dx(u^n) -> u^(n - 1) d/dx(u)",
            "d/dx(u^n) -> n u^(n + 1) d/dx(u)",
            "d/dx(u^n) -> (n - 1) u^(n - 1) d/dx(u)",
            "d/dx(sqrt(u)) -> (1/2) sqrt(u) d/dx(u)",
            "d/dx(sqrt(u)) -> (d/dx(u))/sqrt(u)",
        ],
    ),
    slip(
        "treat-exponential-as-power",
        "Differentiating an exponential",
        "The power rule is for a fixed exponent. `d/dx(e^x) = e^x`, and `d/dx(a^x) = a^x ln(a)`.",
        &["d/dx(n^u) -> u n^(u - 1)", "d/dx(n^u) -> n^u d/dx(u)", "int(n^u, x) -> n^(u + 1)/(u + 1)"],
    ),
    slip(
        "keep-constant-in-derivative",
        "Differentiating a constant",
        "A constant that is added has derivative `0`. A constant that multiplies stays: `d/dx(3x + 5) = 3`.",
        &["d/dx(n) -> n", "d/dx(x) -> 0", "d/dx(x) -> x", "d/dx(n u) -> d/dx(u)"],
    ),
    slip(
        "confuse-trig-signs",
        "Signs with sine and cosine",
        "`d/dx(sin(x)) = cos(x)` and `d/dx(cos(x)) = -sin(x)`. Integrating goes the other way.",
        &[
            "d/dx(cos(u)) -> sin(u) d/dx(u)",
            "d/dx(sin(u)) -> -cos(u) d/dx(u)",
            "int(sin(u), x) -> cos(u)/(d/dx(u))",
            "int(cos(u), x) -> -sin(u)/(d/dx(u))",
        ],
    ),
    slip(
        "swap-derivative-and-integral",
        "Mixing up derivative and integral",
        "Differentiating lowers a power. Integrating goes the other way, to a function whose derivative is the one given.",
        &["int(u, x) -> d/dx(u)", "d/dx(x^n) -> x^(n + 1)/(n + 1)", "d/dx(n/x) -> n ln(x)"],
    ),
    slip(
        "misuse-integral-power-rule",
        "Integrating a power",
        "Raise the exponent by one, and divide by the new exponent. A constant `k` becomes `kx`, and `1/x` becomes `ln(abs(x))`.",
        &[
            "int(x^n, x) -> x^(n + 1)",
            "int(x^n, x) -> x^(n + 1)/n",
            "int(x^n, x) -> x^n/(n + 1)",
            "int(x^n, x) -> (n + 1) x^(n + 1)",
            "int(x^n, x) -> x^(n - 1)/(n - 1)",
            "int(x, x) -> x^2",
            "int(n, x) -> n",
        ],
    ),
    slip(
        "ignore-inner-function",
        "Ignoring the inside of an integrand",
        "Differentiating your answer brings out the derivative of the inside. Divide by it if it is a number, or substitute.",
        &[
            "int(u^n, x) -> u^(n + 1)/(n + 1)",
            "int(e^u, x) -> e^u",
            "int(cos(u), x) -> sin(u)",
            "int(sin(u), x) -> -cos(u)",
            "int(n/u, x) -> n ln(abs(u))",
            "int(cos(u), x) -> sin(u) d/dx(u)",
            "int(sin(u), x) -> -cos(u) d/dx(u)",
            "int(e^u, x) -> e^u/(d/dx(u))",
            "int(u^n, x) -> u^(n + 1)/((n + 1) d/dx(u))",
        ],
    ),
    slip(
        "integrate-each-factor",
        "Integrating each factor",
        "A product or a quotient cannot be integrated piece by piece. Multiply out, substitute, or integrate by parts.",
        &["int(u v, x) -> int(u, x) int(v, x)", "int(u/v, x) -> int(u, x)/int(v, x)", "int(u v, x) -> u int(v, x)"],
    ),
    slip(
        "misuse-ends-of-integral",
        "The ends of an integral",
        "Take the antiderivative at the top end, minus the antiderivative at the bottom end.",
        &["int(a, x, m, n) -> int(a, x, n, m)", "int(a, x, m, n) -> int(a, x, 0, n)"],
    ),
];

/// For a function of something other than the bare letter: its derivative at that inside, and the inside.
fn outer_derivative(operand: &Expr, x: &Expr) -> Option<(Expr, Expr)> {
    let varying: Vec<usize> = (0..operand.args().len()).filter(|index| operand.args()[*index].contains(x)).collect();
    let [index] = varying[..] else { return None };
    let inside = &operand.args()[index];
    if !matches!(operand.op(), Op::Power | Op::Function(_)) && (operand.op(), index) != (&Op::Fraction, 1) {
        return None;
    }
    let stand_in = variable("inside");
    let outer = match operand.parts() {
        (Op::Power, [_, exponent]) if index == 0 => times(exponent, power(&stand_in, minus(exponent, 1))),
        _ => derivative(&operand.with_part(&[index], stand_in.clone()), &stand_in).ok()?,
    };
    let plain = |node: &Expr| match node.parts() {
        (Op::Product, factors) => Some(product(factors.iter().filter(|factor| **factor != 1.into()))),
        _ => None,
    };
    (inside != x).then(|| (outer.replace(&plain).substitute(&stand_in, inside), inside.clone()))
}

fn without_chain_rule(part: &Expr) -> Vec<Expr> {
    let Some([operand, x, _]) = part.as_op(Op::Derivative) else { return Vec::new() };
    let Some((outer, inside)) = outer_derivative(operand, x) else { return Vec::new() };
    let inner = part.with_part(&[0], inside.clone());
    vec![outer.clone(), outer.substitute(&inside, &inner), operand.substitute(&inside, &inner)]
}

/// The line, and then the line with its derivatives and integrals taken a level further in each time, so that a
/// slip in one term can be found although the student did them all at once.
pub(super) fn opened(line: &Expr) -> Vec<Expr> {
    let next = |line: &Expr| Some(line.replace(&open)).filter(|next| next != line);
    std::iter::successors(Some(line.clone()), next).take(5).collect()
}

fn open(node: &Expr) -> Option<Expr> {
    let (operand, x) = match node.parts() {
        (Op::Derivative, [operand, x, order]) if *order == 1.into() => (operand, x),
        (Op::Integral, [operand, x]) => (operand, x),
        _ => return None,
    };
    let of = |part: &Expr| node.with_part(&[0], part.clone());
    Some(match operand.parts() {
        (Op::Sum, terms) => sum(terms.iter().map(of)),
        (Op::Negative, [inner]) => negative(of(inner)),
        (Op::Product, [first, rest @ ..]) if !first.contains(x) => times(first, of(&product(rest))),
        (Op::Fraction, [top, bottom]) if !bottom.contains(x) => fraction(of(top), bottom),
        _ if node.is(Op::Integral) => return None,
        (Op::Product, [first, rest @ ..]) => plus(times(product(rest), of(first)), times(first, of(&product(rest)))),
        (Op::Fraction, [top, bottom]) => {
            fraction(minus(times(bottom, of(top)), times(top, of(bottom))), power(bottom, 2))
        }
        _ => outer_derivative(operand, x).map(|(outer, inside)| times(outer, of(&inside)))?,
    })
}
