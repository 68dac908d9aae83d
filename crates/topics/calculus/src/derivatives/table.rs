//! The derivative of each function of one changing quantity.

use longhand_syntax::{Constant, Expr, Function, Op, fraction, integer, ln, minus, power, product};

use crate::{Formulas, algebra, multiple};
use longhand_engine::Scope;

thread_local! {
    static TABLE: Formulas = Formulas::read(&[
        ("sqrt(u)", "1/(2sqrt(u))"),
        ("abs(u)", "u/abs(u)"),
        ("sin(u)", "cos(u)"),
        ("cos(u)", "-sin(u)"),
        ("tan(u)", "sec(u)^2"),
        ("cot(u)", "-csc(u)^2"),
        ("sec(u)", "sec(u) tan(u)"),
        ("csc(u)", "-csc(u) cot(u)"),
        ("arcsin(u)", "1/sqrt(1 - u^2)"),
        ("arccos(u)", "-1/sqrt(1 - u^2)"),
        ("arctan(u)", "1/(1 + u^2)"),
        ("arccot(u)", "-1/(1 + u^2)"),
        ("arcsec(u)", "1/(abs(u) sqrt(u^2 - 1))"),
        ("arccsc(u)", "-1/(abs(u) sqrt(u^2 - 1))"),
        ("sinh(u)", "cosh(u)"),
        ("cosh(u)", "sinh(u)"),
        ("tanh(u)", "sech(u)^2"),
        ("coth(u)", "-csch(u)^2"),
        ("sech(u)", "-sech(u) tanh(u)"),
        ("csch(u)", "-csch(u) coth(u)"),
        ("asinh(u)", "1/sqrt(u^2 + 1)"),
        ("acosh(u)", "1/sqrt(u^2 - 1)"),
        ("atanh(u)", "1/(1 - u^2)"),
        ("acoth(u)", "1/(1 - u^2)"),
        ("asech(u)", "-1/(u sqrt(1 - u^2))"),
        ("acsch(u)", "-1/(abs(u) sqrt(1 + u^2))"),
    ]);
}

/// The way from a function to the one quantity in it that changes. `ln|u|` counts as a single function.
pub(super) fn way_in(function: &Expr, changes: impl Fn(&Expr) -> bool) -> Option<&'static [usize]> {
    match function.parts() {
        (Op::Power, [base, _]) if !changes(base) => Some(&[1]),
        (_, [_, second, ..]) if changes(second) => None,
        (Op::Function(Function::Log), [argument, _]) if argument.is(Op::Function(Function::Abs)) => Some(&[0, 0]),
        (Op::Power | Op::Function(_), _) => Some(&[0]),
        _ => None,
    }
}

/// The derivative of the function with respect to the part at `path`.
pub(super) fn slope(function: &Expr, path: &[usize], scope: &Scope) -> Option<Expr> {
    let inner = function.at(path);
    let is_e = |base: &Expr| base.is(Op::Constant(Constant::E));
    Some(match (function.parts(), path) {
        ((Op::Power, [base, _]), [1]) if is_e(base) => function.clone(),
        ((Op::Power, [base, _]), [1]) => product([function, &ln(base)]),
        ((Op::Power, [_, exponent]), _) => match algebra(scope).form(&minus(exponent, 1)) {
            lowered if lowered == integer(0) => integer(1),
            lowered if lowered == integer(1) => product([exponent, inner]),
            lowered => multiple(exponent, power(inner, lowered)),
        },
        ((Op::Function(Function::Log), [_, base]), _) if is_e(base) => fraction(1, inner),
        ((Op::Function(Function::Log), [_, base]), _) => fraction(1, product([inner, &ln(base)])),
        _ => TABLE.with(|table| table.look_up(function, inner))?,
    })
}
