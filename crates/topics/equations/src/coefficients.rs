//! The a, b and c of a quadratic equation.

use longhand_algebra::view::Ring;
use longhand_syntax::{Expr, gap, integer, minus, power, product};

/// `a`, `b` and `c`, if it is a quadratic equation in `x`.
pub(crate) fn coefficients(line: &Expr, x: &Expr) -> Option<[Expr; 3]> {
    let mut ring = Ring::of(std::slice::from_ref(x));
    line.as_equation()?;
    let poly = ring.poly(&gap(line)?).filter(|poly| poly.degree(0) == 2)?;
    (!ring.unknowns()[1..].iter().any(|atom| atom.contains(x)))
        .then(|| [2, 1, 0].map(|power| ring.write(&poly.coefficient(0, power))))
}

/// `b^2 - 4ac`, with nothing worked out.
pub(crate) fn formula([a, b, c]: [&Expr; 3]) -> Expr {
    minus(power(b, 2), product([&integer(4), a, c]))
}
