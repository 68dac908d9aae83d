//! Problems whose angles are in degrees, rewritten so that the horizontal axis counts them.

use longhand_algebra::degrees::{is_an_angle, signed_like, with_degree_signs};
use longhand_engine::{Problem, Sketch, Trace};
use longhand_syntax::{Constant, Expr, Function, Trig, all_of, apply, fraction, trig, variable};

/// The problem and its answer with `sin(x°)` for `sin(x)`, and with plain numbers for x.
pub(super) fn counted(problem: &Problem, answer: &Expr) -> Option<(Problem, Expr)> {
    let question = &problem.question;
    let whole = all_of([&problem.body].into_iter().chain(&question.assumptions));
    let names = whole.variables();
    let x = variable(names.first().filter(|_| names.len() == 1 && problem.body.is_statement())?);
    let implied = with_degree_signs(&whole, &x);
    let is_angle = is_an_angle(&x, implied.as_ref().unwrap_or(&whole));
    let is_in_radians = question.wishes.has_form("radians") || whole.contains(&Constant::Pi.into());
    let has_two_units = is_angle && answer.contains(&Constant::Pi.into());
    ((is_angle || implied.is_some()) && !is_in_radians && !has_two_units).then_some(())?;
    let model = trig(Trig::Sin, apply(Function::Degrees, &x));
    let count = |line: &Expr| signed_like(&model, &x, line);
    let mut own = Problem { body: count(&problem.body), ..problem.clone() };
    own.question.assumptions = question.assumptions.iter().map(count).collect();
    Some((own, if is_angle { count(answer) } else { answer.clone() }))
}

/// The same for a sketch that was worked out in radians.
pub(super) fn counted_sketch(mut sketch: Sketch) -> Sketch {
    let x = sketch.axes.as_ref().map_or(variable("x"), |[across, _]| across.clone());
    let angle = apply(Function::Degrees, &x);
    for curve in &mut sketch.curves {
        if let Trace::Height(formula, _) | Trace::Zeros(formula) = &mut curve.trace {
            *formula = formula.substitute(&x, &angle);
        }
    }
    sketch.marks.iter_mut().for_each(|mark| mark.at[0] = fraction(&mark.at[0], apply(Function::Degrees, 1)));
    sketch.reach.iter_mut().for_each(|place| *place = place.to_degrees());
    sketch
}
