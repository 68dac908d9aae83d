//! The simplifier's rules for powers of letters, roots, logarithms, angles and `i`.

use longhand_engine::{Rewrite, Rule, Scope};
use longhand_syntax::{Expr, Function, Op};

use crate::{arithmetic, complex, logarithms, powers, roots, trigonometry};

const SHORTCUTS: &[Rule] = &[
    complex::power_of_i_in_a_term,
    roots::undo_root,
    powers::reach_a_root,
    powers::add_like_exponents,
    trigonometry::undo_inverse,
    roots::combine_roots,
    logarithms::undo_logarithm,
    logarithms::undo_power,
];

const ROOT_RULES: &[Rule] = &[
    roots::evaluate,
    roots::odd_root_of_negative,
    complex::root_of_negative,
    roots::root_of_root,
    roots::root_of_fraction,
    roots::take_out_powers,
    roots::lower_index,
    roots::factor_radicand,
];

fn first(rules: &[Rule], expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    rules.iter().find_map(|rule| rule(expr, scope))
}

pub(crate) fn shortcut(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    first(SHORTCUTS, expr, scope)
}

pub(crate) fn work_out_power(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    first(&[powers::fractional_exponent_of_a_number, complex::power_of_i], expr, scope)
}

pub(crate) fn power_of_letters(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    first(
        &[powers::power_of_negative, powers::power_of_power, powers::power_of_product, powers::even_power_of_abs],
        expr,
        scope,
    )
}

pub(crate) fn work_out_function(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let rules: &[Rule] = match expr.op() {
        Op::Function(Function::Root) => ROOT_RULES,
        Op::Function(Function::Log) => logarithms::VALUE_RULES,
        Op::Function(Function::Trig(_) | Function::InverseTrig(_)) => trigonometry::VALUE_RULES,
        Op::Function(Function::Hyperbolic(_) | Function::InverseHyperbolic(_)) => trigonometry::HYPERBOLIC_RULES,
        _ => &[complex::modulus],
    };
    first(rules, expr, scope)
}

pub(crate) fn work_out_rare_function(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    first(
        &[arithmetic::tidy_bars, arithmetic::factorial, arithmetic::floor_or_ceiling, arithmetic::remainder],
        expr,
        scope,
    )
}

pub(crate) fn finish(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    first(&[roots::rationalize_root, roots::rationalize_sum, complex::split_parts], expr, scope)
}
