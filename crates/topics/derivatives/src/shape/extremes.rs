//! The greatest and least values of a function, by comparing the candidates.

use longhand_engine::Figure;
use longhand_objects::prelude::*;

use crate::given::Formula;
use crate::places::{approach, as_places, claimed_places, true_limit};
use crate::signs::sightings;

const LABELS: [[&str; 2]; 2] = [["minimum", "minimum at"], ["maximum", "maximum at"]];

/// The values that are compared, with a decimal beside each that is not a plain number.
fn show_values(board: &mut Board<'_>, given: &Formula, candidates: &[(Expr, Option<Expr>)]) -> Outcome {
    let shown = |height: &Expr| match rational_value(height) {
        Some(_) => height.clone().into(),
        None => say!("{height}, about {rounded}", height, rounded = board.rounded(height)),
    };
    let mut rows = vec![vec![given.letter().clone().into(), given.name(0, given.letter()).into()]];
    rows.extend(candidates.iter().filter_map(|(height, place)| Some(vec![place.clone()?.into(), shown(height)])));
    board.show("Set the values side by side.", Figure::table(&rows))
}

/// `wanted` is whether the minimum is, and the maximum. Gives the index of each that there is not.
pub(super) fn find(board: &mut Board<'_>, given: &Formula, cuts: &[Expr], wanted: [bool; 2]) -> Outcome<Vec<usize>> {
    board.rule = "compare-candidates";
    let (letter, mut places) = (given.letter(), Vec::new());
    for span in spans_where(&given.domain(), letter)?.0 {
        let inner =
            cuts.iter().filter(|cut| Spans(vec![span.clone()]).contains(size(cut))).map(|cut| (cut.clone(), None));
        let end = |at: usize, side| (span.ends[at].clone(), Some(side).filter(|_| !span.is_closed[at]));
        places.extend([end(0, Side::Right)].into_iter().chain(inner).chain([end(1, Side::Left)]));
    }
    let is_closed = places.iter().all(|(_, side)| side.is_none());
    let reason = match is_closed {
        true => {
            "An absolute maximum or minimum can only be at a critical number or at an end of the interval, so compare the values there."
        }
        false => {
            "For an absolute maximum or minimum, compare the values at the critical numbers with what the function does at the ends of its domain."
        }
    };
    board.remark(reason)?;
    // Each height, and where it is reached if it is.
    let mut candidates: Vec<(Expr, Option<Expr>)> = Vec::new();
    // Once it is unbounded in each way that is wanted, no other height matters.
    let is_settled = |found: &[(Expr, Option<Expr>)]| {
        let is_unbounded = |at: usize| found.iter().any(|(own, _)| size(own) == [f64::NEG_INFINITY, f64::INFINITY][at]);
        (0..2).all(|at| !wanted[at] || is_unbounded(at))
    };
    places.order_by_key(|(place, side)| (side.is_none(), side.is_some() && size(place).is_finite()));
    for (place, side) in places {
        if !is_settled(&candidates) {
            candidates.push(match side {
                Some(side) => (approach(board, given.formula(), letter, &place, side)?, None),
                None => (given.height(board, &place)?, Some(place)),
            });
        }
    }
    if is_closed && candidates.len() > 2 {
        show_values(board, given, &candidates)?;
    }
    candidates.iter().all(|(height, _)| !size(height).is_nan()).then_some(()).ok_or(STUCK)?;
    let mut missing = Vec::new();
    for at in [1, 0].into_iter().filter(|at| wanted[*at]) {
        let ([label, where_label], sizes) = (LABELS[at], candidates.iter().map(|(height, _)| size(height)));
        let best = sizes.reduce([f64::min, f64::max][at]).ok_or(STUCK)?;
        let reached = candidates.iter().filter(|(height, _)| is_near(size(height), best));
        let points: Vec<Pair> = reached.filter_map(|(height, place)| Some([place.clone()?, height.clone()])).collect();
        let Some([_, height]) = points.first() else {
            let says = match (best.is_finite(), at) {
                (true, _) => say!(
                    "The function comes ever closer to its limit but never reaches it, so there is no absolute {label}.",
                    label
                ),
                (false, 1) => say!("The function rises without bound, so there is no absolute maximum."),
                (false, _) => say!("The function falls without bound, so there is no absolute minimum."),
            };
            board.answer(label, "none", says)?;
            missing.push(at);
            continue;
        };
        points.iter().for_each(|own| board.mark(own));
        let places = as_places(given.letter(), &points.iter().map(|[place, _]| place.clone()).collect::<Vec<_>>());
        board.give(label, height.clone());
        board.answer(
            where_label,
            places.clone(),
            match at {
                1 => say!(
                    "The greatest value is {height}, so that is the absolute maximum. It is at {places}.",
                    height,
                    places
                ),
                _ => say!(
                    "The least value is {height}, so that is the absolute minimum. It is at {places}.",
                    height,
                    places
                ),
            },
        )?;
    }
    Ok(missing)
}

pub(super) fn verify(given: &Formula, claimed: &Claimed<'_>) -> Verdict {
    let at = usize::from(claimed.label.starts_with("max"));
    let (way, letter) = ([-1.0, 1.0][at], given.letter());
    let height = claimed.part(LABELS[at][0])?;
    let Some(height) = height.as_expression() else {
        // Some end that is left out leads past every height that is sampled.
        let spans = spans_where(&given.domain(), letter).ok()?;
        let open = spans
            .0
            .iter()
            .flat_map(|span| [0, 1].into_iter().filter(|end| !span.is_closed[*end]).map(|end| (&span.ends[end], end)));
        let limits =
            open.filter_map(|(place, end)| true_limit(given.formula(), letter, place, [Side::Right, Side::Left][end]));
        let best = limits.map(|own| own * way).reduce(f64::max)?;
        let places = (-400..=400).map(|step| f64::from(step).powi(3) / 4e6).filter(|place| spans.contains(*place));
        let is_short = |place: f64| size_at(given.formula(), &[(letter, place)]) * way <= best;
        return claimed.says("none").and(tested(places.into_iter().all(is_short)));
    };
    let places = claimed_places(&Claimed { value: claimed.part(LABELS[at][1])?, ..*claimed })?;
    // The function less this height has the wrong sign nowhere, and is 0 only at these places.
    let all =
        sightings(given, &minus(given.formula(), height), &any_of(places.iter().map(|own| equation(letter, own))))?;
    let is_bound = all.iter().all(|own| own.sign != Some(way as i8) && (own.sign != Some(0) || own.is_claimed));
    let ends = given
        .span
        .iter()
        .flat_map(|span| [0, 1].into_iter().filter(|end| span.is_closed[*end]).map(|end| &span.ends[end]));
    let is_listed = |end: &Expr| !is_equal(&given.at(end), height) || places.iter().any(|own| is_equal(own, end));
    let is_reached =
        |place: &Expr| same(&given.at(place), height).filter(|_| holds_at(&given.domain(), &[(letter, size(place))]));
    all_confirmed(
        places
            .iter()
            .map(is_reached)
            .chain([tested(is_bound && !places.is_empty() && ends.into_iter().all(is_listed))]),
    )
}
