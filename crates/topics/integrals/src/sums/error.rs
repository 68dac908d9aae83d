//! How far a rule's estimate can be from the integral, and how many strips bring that within a tolerance.

use longhand_algebra::derivative::derivative;
use longhand_algebra::standard::tidied;
use longhand_calculus::OnBoard;
use longhand_engine::rounding::round;
use longhand_objects::prelude::*;

use super::rule::Rule;
use crate::graph::Graph;
use crate::numeric::{at, in_decimals, zeros_and_breaks};
use crate::working::primed;

/// Past this, the count of strips is not known to the last unit.
const MOST_NEEDED: f64 = 1e9;

#[derive(Clone)]
pub(super) struct Tolerance {
    pub size: Expr,
    /// Whether the error must be less than it, and not merely no more.
    pub is_strict: bool,
}

/// Finds K: the greatest size on the interval of the derivative that the rule's error depends on.
pub(super) fn find_bound(board: &mut Board<'_>, rule: Rule, graph: &Graph) -> Outcome<Expr> {
    let (Graph { x, ends, .. }, order) = (graph, rule.error_law().0);
    board.remark(say!(
        "The error of the {rule} is at most {law}, where {bound} is the greatest value of {name} on the interval. So find {bound} first.",
        rule = rule.name(),
        law = in_letters(rule),
        bound = variable("K"),
        name = abs(primed("f", order, x))
    ))?;
    let mut slope = graph.formula.clone();
    for count in 1..=order {
        let says = if count == 1 { "Differentiate" } else { "Differentiate again" };
        slope = board.differentiate(says, &primed("f", count, x), &slope, x)?;
    }
    let (name, next) = (abs(primed("f", order, x)), tidied(&derivative(&slope, x)?));
    let turns =
        zeros_and_breaks(&product([&next, &slope]), x, graph.sizes()).filter(|_| !is_zero(&next)).unwrap_or_default();
    let places = turns.iter().map(|own| {
        own.exact.clone().map_or_else(|| in_decimals(own.at.re).map(|own| (own, true)), |own| Ok((own, false)))
    });
    let mut places: Vec<(Expr, bool)> = places.collect::<Outcome<_>>()?;
    places.extend(ends.iter().rev().map(|end| (end.clone(), false)));
    let height = |place: &Expr| size(&slope.substitute(x, place)).abs();
    if places.iter().any(|(place, _)| !height(place).is_finite())
        || graph.formula.any(&|node| node.is(Op::Function(Function::Abs)))
    {
        return Err(declined(say!("The error bound needs {name} to have a value all through the interval.", name)));
    }
    let (place, is_rounded) = places.iter().max_by(|a, b| height(&a.0).total_cmp(&height(&b.0))).ok_or(STUCK)?;
    let says = match slope.contains(x) {
        true => {
            say!("Of the ends and any turning points, {name} is greatest at {place}", name, place = equation(x, place))
        }
        false => say!("Here {name} is constant", name),
    };
    if !is_rounded {
        return board.value(says, "K", &abs(slope.substitute(x, place)));
    }
    let bound = in_decimals(height(place))?;
    board.round_to(8);
    board.remark(say!("{says}, where it is about {bound}.", says, bound)).map(|()| bound)
}

fn law(rule: Rule, [bound, width, count]: [&Expr; 3]) -> Expr {
    let (order, divisor) = rule.error_law();
    let count = if order == 1 { count.clone() } else { power(count, integer(order)) };
    fraction(product([bound, &power(width, integer(order + 1))]), product([integer(divisor), count]))
}

fn in_letters(rule: Rule) -> Expr {
    law(rule, [&variable("K"), &minus(variable("b"), variable("a")), &variable("n")])
}

pub(super) fn error_bound(board: &mut Board<'_>, rule: Rule, graph: &Graph, bound: &Expr, count: u32) -> Outcome<Expr> {
    let says = say!("Put the values into the error bound {law}", law = in_letters(rule));
    board.value(says, "", &law(rule, [bound, &minus(&graph.ends[1], &graph.ends[0]), &integer(count)]))
}

pub(super) fn count_needed(
    board: &mut Board<'_>,
    rule: Rule,
    graph: &Graph,
    bound: &Expr,
    tolerance: &Tolerance,
) -> Outcome<Expr> {
    let ((order, divisor), n, width) = (rule.error_law(), variable("n"), minus(&graph.ends[1], &graph.ends[0]));
    let within = if tolerance.is_strict { Relation::Less } else { Relation::LessOrEqual };
    let meets = |count: &Expr| relation(law(rule, [bound, &width, count]), within, &tolerance.size);
    board.remark(say!(
        "The error bound {law} must be within the tolerance, so we need {need}.",
        law = in_letters(rule),
        need = meets(&n)
    ))?;
    let whole =
        fraction(product([bound, &power(&width, integer(order + 1))]), product([&integer(divisor), &tolerance.size]));
    let raised = if order == 1 { n.clone() } else { power(&n, integer(order)) };
    let whole = board.value(say!("Solve for {raised}, to find the size that it has to reach", raised), "", &whole)?;
    let least = if order == 1 { whole } else { root(whole, integer(order)) };
    if size(&least) > MOST_NEEDED {
        return Err(Stop::TooLarge);
    }
    if let Some(about) = round(&least, Precision::Places(2)).filter(|_| order > 1) {
        board.remark(say!(
            "So {need}, which is about {about}.",
            need = relation(&n, within.reversed(), &least),
            about
        ))?;
    }
    let step = if rule == Rule::Simpson { 2 } else { 1 };
    let start = size(&least) as i64 / step * step;
    let count = (0..3)
        .map(|more| integer(start + more * step))
        .find(|own| *own != 0.into() && holds(&meets(own)).is_some())
        .ok_or(STUCK)?;
    let says = match rule {
        Rule::Simpson => say!(
            "Simpson's rule needs an even number, and the first that will do is {count}: {fact}.",
            count,
            fact = meets(&count)
        ),
        _ => say!("The first whole number that will do is {count}: {fact}.", count, fact = meets(&count)),
    };
    board.fact(says, meets(&count)).map(|()| count)
}

/// The error bound with one strip. K comes from the checker's own derivatives, by a scan that closes in on the peak.
pub(super) fn scanned_bound(rule: Rule, graph: &Graph) -> Option<f64> {
    const STEPS: u32 = 300;
    let ((order, divisor), [low, high]) = (rule.error_law(), graph.sizes());
    let slope = (0..order).try_fold(graph.formula.clone(), |own, _| Some(tidied(&derivative(&own, &graph.x).ok()?)))?;
    let (height, mut window) = (|place: f64| at(&slope, &graph.x, place).abs(), [low, high]);
    for _ in 0..3 {
        let step = (window[1] - window[0]) / f64::from(STEPS);
        let places = (0..=STEPS).map(|index| window[0] + step * f64::from(index));
        let (peak, _) = places.map(|place| (place, height(place))).max_by(|a, b| a.1.total_cmp(&b.1))?;
        window = [(peak - step).max(low), (peak + step).min(high)];
    }
    Some(height(window[0]).max(height(window[1])) * (high - low).powi(order as i32 + 1) / f64::from(divisor))
}
