//! Trigonometric and hyperbolic functions: exact values, inverses and identities.

mod angles;
mod formulas;
mod hyperbolic;
mod identities;
mod inverses;
mod strategy;
mod values;

pub(crate) use angles::combine_degrees;
pub use formulas::{expand, expand_multiple, expand_sum, name_quotient};
pub use identities::{compound_angle, pythagorean, sum_to_product};
pub(crate) use inverses::undo_inverse;
use longhand_syntax::{Expr, Function, Op, Trig};
pub use strategy::{open_multiples, simplify_with_identities, square_of_cosine, square_of_sine, to_sines};
pub(crate) use values::is_zero;

use longhand_engine::Rule;

pub(crate) const VALUE_RULES: &[Rule] = &[
    values::special_angle,
    inverses::undo_inverse,
    inverses::triangle,
    angles::negative_angle,
    angles::quarter_turns,
    formulas::expand_inverse_angles,
    inverses::special_value,
    inverses::undo_function,
];

pub(crate) const HYPERBOLIC_RULES: &[Rule] =
    &[hyperbolic::special_value, inverses::undo_inverse, angles::negative_angle, hyperbolic::use_definition];

fn as_inverse(expr: &Expr) -> Option<(Trig, &Expr)> {
    if let (Op::Function(Function::InverseTrig(function)), [value]) = expr.parts() {
        Some((*function, value))
    } else {
        None
    }
}

fn full_name(function: Trig) -> &'static str {
    ["sine", "cosine", "tangent", "secant", "cosecant", "cotangent"][function as usize]
}

/// A formula in the letters `a` and `b`, with these in their places.
fn filled(formula: &Expr, angles: &[&Expr]) -> Expr {
    formula.replace(&|node| {
        let place = ["a", "b"].iter().position(|letter| node.as_variable().is_some_and(|name| &**name == *letter))?;
        angles.get(place).map(|angle| (*angle).clone())
    })
}
