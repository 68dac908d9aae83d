//! The places on a curve that a question is after: finding, ordering, approaching and checking them.

use longhand_algebra::domain::requirements;
use longhand_calculus::OnBoard;
use longhand_objects::function::both;
use longhand_objects::prelude::*;

/// The places at which the formula divides by 0 and that meet the condition.
pub(crate) fn gaps(formula: &Expr, letter: &Expr, condition: &Expr) -> Outcome<Vec<Expr>> {
    let mut places = Vec::new();
    for need in requirements(formula, false).into_iter().filter(|need| need.statement.has_variables()) {
        if let Some((divisor, Relation::NotEqual | Relation::Greater, zero)) = need.statement.as_relation() {
            places.extend(solutions(&solved(&both(&equation(divisor, zero), condition), letter)?)?);
        }
    }
    in_order(places)
}

/// Smallest first, each once.
pub(crate) fn in_order(mut places: Vec<Expr>) -> Outcome<Vec<Expr>> {
    only_if(
        places.iter().all(|place| !size(place).is_nan()),
        "This goes on repeating for ever. Give an interval to work in, such as “on [0, 2pi]”.",
    )?;
    places.order_by(|first, second| size(first).total_cmp(&size(second)));
    places.dedup_by(|first, second| is_near(size(first), size(second)));
    Ok(places)
}

/// The limit from one side, as working.
pub(crate) fn approach(
    board: &mut Board<'_>,
    formula: &Expr,
    letter: &Expr,
    place: &Expr,
    side: Side,
) -> Outcome<Expr> {
    let side = if size(place).is_finite() { side } else { Side::Both };
    let says = match side {
        Side::Left => "Take the limit from the left",
        Side::Right => "Take the limit from the right",
        Side::Both => "Take the limit",
    };
    board.calculate(says, &limit_of(formula, letter, place, side))
}

/// The limit as the checker's series give it: NaN if there is none, and `None` if they cannot tell.
pub(crate) fn true_limit(formula: &Expr, letter: &Expr, place: &Expr, side: Side) -> Option<f64> {
    use longhand_algebra::analysis::{Extended, limit};
    let place = Extended::of(place, &Default::default()).ok()?;
    Some(limit(formula, letter.as_variable()?, place, side).ok()?.to_f64())
}

/// `x = 1 or x = 2`, or "none".
pub(crate) fn as_places(letter: &Expr, places: &[Expr]) -> Value {
    if places.is_empty() { "none".into() } else { any_of(places.iter().map(|own| equation(letter, own))).into() }
}

/// The numbers in such an answer, or in a bare list.
pub(crate) fn claimed_places(claimed: &Claimed<'_>) -> Option<Vec<Expr>> {
    let each = claimed.each_maths()?.into_iter();
    let each = each.map(|own| if own.is_statement() { solutions(&own).ok() } else { Some(vec![own]) });
    Some(each.collect::<Option<Vec<_>>>()?.concat())
}
