//! The answer to an inequality, or a domain, on a number line.

use longhand_algebra::solutions::relations;
use longhand_engine::{Picture, Problem, pieces};
use longhand_protocol::page::{Dot, NumberLine};
use longhand_syntax::{Expr, Name, Order, Sentence, say};

use super::{point, symbols, value, window};

pub(super) fn of(problem: &Problem, answer: &Expr) -> Option<NumberLine> {
    let has_equation = || relations(&problem.body).iter().any(|each| each.as_equation().is_some());
    let picture = problem.kind.picture(problem)?;
    let applies = picture == Picture::Domain || (picture == Picture::Solutions && !has_equation());
    let names: Vec<Name> = problem.body.variables().into_iter().collect();
    let ([x], true) = (&names[..], applies) else { return None };

    let ends = ends(answer, x)?;
    let places: Vec<f64> = ends.iter().map(|(_, at)| *at).collect();
    let range = window::around(&places, 3.0);
    if range[1] - range[0] > 1e15 {
        return None;
    }
    let holds = |at: f64| point(&[(x, at)]).holds(answer);
    let dot = |(end, at): &(Expr, f64)| {
        Some(Dot { at: [*at, 0.0], label: symbols(&Sentence::of(end).to_string()), is_open: !holds(*at)? })
    };
    let dots: Vec<Dot> = ends.iter().map(dot).collect::<Option<_>>()?;
    let mut stretches = Vec::new();
    for pair in [&range[..1], &places, &range[1..]].concat().windows(2) {
        stretches.extend(holds((pair[0] + pair[1]) / 2.0)?.then_some([pair[0], pair[1]]));
    }

    let mut description = say!("The number line shows {answer}.", answer);
    for (is_open, meaning) in [(false, say!("A filled dot is included.")), (true, say!("An open dot is left out."))] {
        if dots.iter().any(|dot| dot.is_open == is_open) {
            description = description.then(meaning);
        }
    }
    Some(NumberLine { range, axis: symbols(x), dots, stretches, description: pieces(&description) })
}

/// The numbers that the answer compares the unknown with, in order, if that is all that it does.
pub(super) fn ends(answer: &Expr, x: &Name) -> Option<Vec<(Expr, f64)>> {
    let end = |each: &Expr| {
        let (left, _, right) = each.as_relation()?;
        let (_, bound) = [(left, right), (right, left)].into_iter().find(|(side, _)| side.as_variable() == Some(x))?;
        Some((bound.clone(), value(bound, &[])?))
    };
    let mut ends: Vec<(Expr, f64)> = relations(answer).iter().map(end).collect::<Option<_>>()?;
    ends.order_by(|first, second| first.1.total_cmp(&second.1));
    ends.dedup_by(|first, second| first.1 == second.1);
    Some(ends)
}
