//! Factoring by grouping.

use longhand_algebra::normal::are_equal;
use longhand_algebra::view::Term;
use longhand_syntax::{Expr, sum};
use num_traits::Signed;

use super::common::{common_factor, taken_out};
use super::{negated, terms_of, write_sum};
use longhand_engine::{Rewrite, Scope, cases};

/// The ways to try, each as groups of places in the sum.
const GROUPINGS: &[&[&[usize]]] = &[
    &[&[0, 1], &[2, 3]],
    &[&[0, 2], &[1, 3]],
    &[&[0, 3], &[1, 2]],
    &[&[0, 1, 2], &[3, 4, 5]],
    &[&[0, 1], &[2, 3], &[4, 5]],
    &[&[0, 3], &[1, 4], &[2, 5]],
];

pub(super) fn group_terms(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let terms = terms_of(expr);
    GROUPINGS.iter().filter(|groups| groups.concat().len() == terms.len()).find_map(|places| {
        let groups: Vec<Vec<Term>> =
            places.iter().map(|group| group.iter().map(|&at| terms[at].clone()).collect()).collect();
        let rest = |group: &[Term], factor: &Term| group.iter().map(|term| term.over(factor)).collect::<Vec<_>>();
        let first = common_factor(&groups[0])?;
        let bracket = rest(&groups[0], &if groups[0][0].coefficient.is_negative() { negated(&first) } else { first });
        let products = groups.iter().map(|group| {
            let factor = common_factor(group)?;
            let is_match = |factor: &Term| {
                are_equal(&write_sum(&rest(group, factor), scope), &write_sum(&bracket, scope), scope.is_complex())
            };
            let factor = [factor.clone(), negated(&factor)].into_iter().find(is_match)?;
            Some(taken_out(&factor, write_sum(&bracket, scope), scope))
        });
        let line = sum(products.collect::<Option<Vec<_>>>()?);
        let says = match places[0].len() {
            2 => "Take the common factor out of each pair of terms.",
            _ => "Take the common factor out of each three terms.",
        };
        let ordered = sum(places.concat().iter().map(|&at| &expr.args()[at]));
        let stages = [("Put terms with a common factor side by side.".into(), ordered), (says.into(), line)];
        Some(Rewrite::group("factor-by-grouping", says).steps(expr, stages))
    })
}
cases!(group_terms:
    "xy + 8y + 3x + 24" => "y(x + 8) + 3(x + 8)", "x^3 - x^2 - x + 1" => "x^2(x - 1) - (x - 1)", "x^3 + x^2 + x + 2" => None, "x^2 + x^2 + 1 - 1" => None);
