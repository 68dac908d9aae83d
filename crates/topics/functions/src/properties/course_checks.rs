//! Holds what `course` finds to the function itself, by solving and sampling.

use longhand_algebra::derivative::derivative;
use longhand_algebra::solutions::{Place, scan, survey};
use longhand_objects::prelude::*;

use super::course::WAYS;
use super::{Setting, formula_of};
use longhand_objects::function::{Function, both, everywhere};

pub(super) const LABELS: [&str; 14] = [
    "domain",
    "range",
    "inverse",
    "maximum",
    "minimum",
    "maximum at",
    "minimum at",
    "local maximum",
    "local minimum",
    "increasing",
    "decreasing",
    "constant",
    "one-to-one",
    "direction",
];

fn places(function: &Function, statements: &[Expr]) -> Option<Vec<Place>> {
    Some(survey(statements, function.letter.as_variable()?).places)
}

/// Whether some input has an output that compares so with this height.
fn reaches(function: &Function, test: Relation, height: &Expr) -> Option<bool> {
    let found = places(function, &[function.wherever(|formula| relation(formula, test, height))])?;
    Some(found.iter().any(|place| place.truths[0] == Some(true)))
}

/// Each place, from left to right, with the sign of the slope there if it has one.
fn slopes(function: &Function) -> Option<Vec<(f64, i8)>> {
    let signed = |test: Relation| {
        function.wherever(|formula| {
            both(
                &longhand_objects::function::needs_of(formula),
                &relation(derivative(formula, &function.letter).unwrap_or(0.into()), test, 0),
            )
        })
    };
    let found = scan(&[signed(Relation::Greater), signed(Relation::Less)], function.letter.as_variable()?);
    Some(
        found
            .iter()
            .map(|place| (place.x, i8::from(place.truths[0] == Some(true)) - i8::from(place.truths[1] == Some(true))))
            .collect(),
    )
}

/// A height is an output just when the equation that says so has a solution. That is tried at and round each end.
fn is_range(function: &Function, claimed: &Spans) -> Verdict {
    let ends = claimed.ends();
    let near = ends.iter().flat_map(|end| ["a - 1", "a - 1/64", "a + 1/64", "a + 1"].map(|own| fill(own, &[end])));
    let far = [-7, 0, 5].map(Expr::from);
    let is_sampled = |place: f64| {
        function.height(place).is_nan()
            || claimed.contains(function.height(place))
            || ends.iter().any(|end| is_near(size(end), function.height(place)))
    };
    let has_height = |height: &Expr| {
        // A scan cannot see a height that the graph only touches, or reaches very far away.
        let touches = || {
            slopes(function).is_some_and(|all| {
                all.iter().any(|(place, _)| {
                    place.abs() < 20.0 && function.height(*place) == size(height)
                        || size(height).abs() > 1e-6
                            && place.abs() < 20.0
                            && is_near(function.height(*place), size(height))
                            && !is_near(function.height(place + 0.01), size(height))
                })
            })
        };
        reaches(function, Relation::Equal, height).map(|found| found || claimed.contains(size(height)) && touches())
    };
    let agrees = ends
        .iter()
        .cloned()
        .chain(near)
        .chain(far)
        .all(|height| has_height(&height) == Some(claimed.contains(size(&height))));
    tested(agrees && (-40..=40).all(|step| is_sampled(f64::from(step).powi(3) / 97.0)))
}

pub(super) fn verify(function: &Function, setting: &Setting, claimed: &Claimed<'_>) -> Verdict {
    let (letter, is_top) = (&function.letter, claimed.label.contains("maximum"));
    let past = if is_top { Relation::Greater } else { Relation::Less };
    match claimed.label {
        "domain" | "range" => {
            let spans = Spans::read(claimed.value, letter)?;
            match (claimed.label == "domain") != setting.is_of_inverse {
                true if function.needs() == everywhere() => proved(spans.statement(letter) == everywhere()),
                true => solves(&function.needs(), &spans.statement(letter)),
                false => is_range(function, &spans),
            }
        }
        "inverse" => {
            let inverse = formula_of(claimed.value)?;
            let inputs: Vec<f64> = (-60..=60)
                .map(|step| f64::from(step).powi(3) / 9973.0 + 0.01)
                .filter(|place| function.height(*place).abs() < 1e5)
                .collect();
            let undone = inputs
                .iter()
                .filter(|place| (size_at(&inverse, &[(letter, function.height(**place))]) - **place).abs() < 1e-5)
                .count();
            tested(undone > 3 && undone * 10 >= inputs.len() * 9)
        }
        // Either it goes past every height that was sampled, or it comes ever closer to one.
        "maximum" | "minimum" if claimed.says("none").is_some() => {
            let heights =
                slopes(function)?.into_iter().map(|(place, _)| function.height(place)).filter(|own| own.abs() < 1e12);
            let best = heights.reduce(if is_top { f64::max } else { f64::min })?;
            let is_a_turn = |[(_, before), (place, _), (_, after)]: &[(f64, i8); 3]| {
                function.height(*place) == best && before * after < 0
            };
            tested(!slopes(function)?.array_windows().any(is_a_turn))
        }
        "maximum" | "minimum" => {
            let margin = fill(if is_top { "a + 1/10^7" } else { "a - 1/10^7" }, &[claimed.number()?]);
            let places = solutions(claimed.part(if is_top { "maximum at" } else { "minimum at" })?.as_maths()?).ok()?;
            let is_reached = same(&function.at(places.first()?)?, claimed.number()?);
            all_confirmed([is_reached, tested(!reaches(function, past, &margin)?)])
        }
        "maximum at" | "minimum at" => {
            let height = claimed.part(if is_top { "maximum" } else { "minimum" })?.as_maths()?;
            all_confirmed(
                solutions(claimed.maths()?)
                    .ok()
                    .filter(|all| !all.is_empty())?
                    .iter()
                    .map(|place| same(&function.at(place)?, height)),
            )
        }
        "local maximum" | "local minimum" => {
            let (all, way) = (slopes(function)?, if is_top { 1 } else { -1 });
            let moving: Vec<&(f64, i8)> =
                all.iter().filter(|(place, slope)| *slope != 0 || function.height(*place).is_nan()).collect();
            let count = moving.array_windows().filter(|[before, after]| before.1 == way && after.1 == -way).count();
            let is_a_turn = |[across, up]: &Pair| {
                let is_beyond = |step: f64| (size(up) - function.height(size(across) + step)) * f64::from(way) > 0.0;
                same(&function.at(across)?, up).filter(|_| is_beyond(1e-2) && is_beyond(-1e-2))
            };
            let points = claimed.points()?;
            all_confirmed(points.iter().map(is_a_turn).chain([tested(points.len() == count)]))
        }
        "direction" => {
            claimed.says(WAYS[((function.height(1.0) - function.height(0.0)).partial_cmp(&0.0)? as i8 + 1) as usize])
        }
        "one-to-one" => {
            let heights = slopes(function)?
                .into_iter()
                .flat_map(|(place, _)| [place - 0.01, place, place + 0.01])
                .filter_map(|place| Rational::from_float((function.height(place) * 1024.0).round() / 1024.0));
            let is_repeated = |height: Rational| {
                let found = places(function, &[function.wherever(|formula| equation(formula, rational(&height)))]);
                found.is_some_and(|all| all.iter().filter(|place| place.truths[0] == Some(true)).count() > 1)
            };
            let is_level = |place: f64| {
                function.height(place) == function.height(place + 1e-3)
                    && function.height(place) == function.height(place + 0.1)
                    && function.height(place).abs() > 1e-9
            };
            claimed
                .says(!heights.take(24).any(is_repeated) && !(-5..5).any(|place| is_level(f64::from(place) + 0.3)))
                .and(tested(true))
        }
        way => {
            let spans: Vec<Span> =
                claimed.items().iter().map(|own| Spans::read(own, letter)?.0.pop()).collect::<Option<_>>()?;
            let way = WAYS.iter().position(|own| *own == way)? as i8 - 1;
            let is_inside = |place: f64| spans.iter().any(|span| span.sizes()[0] < place && place < span.sizes()[1]);
            let near_ends = spans
                .iter()
                .flat_map(Span::sizes)
                .filter(|end| end.is_finite())
                .flat_map(|end| [end - 1e-3, end + 1e-3]);
            let all = slopes(function)?.into_iter().map(|(place, _)| place + 1.3e-3).filter(|place| place.abs() < 20.0);
            let agrees = |place: f64| {
                let change = function.height(place + 1e-4) - function.height(place - 1e-4);
                change.is_nan()
                    || change == 0.0 && way != 0
                    || (change.partial_cmp(&0.0).map(|own| own as i8) == Some(way)) == is_inside(place)
            };
            tested(near_ends.chain(all).all(agrees))
        }
    }
}
