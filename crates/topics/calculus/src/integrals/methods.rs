//! The methods of integration, in the order in which a search tries them.

use longhand_engine::Scope;
use longhand_syntax::Expr;

use super::search::{Integrand, Method, Route, search};
use super::{
    Technique, basic, identities, parts, quartic, rational, substitution, table, trig_powers, trig_substitution,
};

/// In the order in which a teacher would try them.
const METHODS: &[Method] = &[
    basic::simplify_first,
    basic::split_sum,
    table::look_up,
    basic::take_constant_out_of_basic,
    trig_powers::rewrite_as_basic,
    basic::multiply_out_polynomial,
    substitution::to_basic_integral,
    basic::take_out_constant,
    table::look_up_with_linear_inside,
    basic::multiply_out_into_basic_terms,
    substitution::to_sum_of_powers,
    basic::shorten_by_identity,
    rational::divide_or_decompose,
    trig_powers::reduce,
    rational::split_numerator,
    trig_substitution::substitute,
    substitution::with_derivative_present,
    rational::complete_the_square,
    quartic::decompose,
    identities::turn_product_into_sum,
    parts::going_round,
    parts::by_parts,
    identities::rewrite,
    basic::multiply_out,
    substitution::of_any_part,
    parts::with_denominator_as_dv,
    basic::write_as_one_fraction,
    trig_substitution::substitute_half_angle,
];

pub(super) fn plan(integral: &Expr, scope: &Scope, technique: Option<&Technique>) -> Option<Route> {
    search(integral, scope, METHODS, &|integrand: &Integrand| technique.map_or(Vec::new(), |own| own.moves(integrand)))
}
