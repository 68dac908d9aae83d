//! The pictures of a solved problem, as points for the page to draw.
//!
//! `scene` decides what to show, `window` where to look, and `trace` and `contour` follow the curves.

mod contour;
mod degrees;
mod number_line;
mod scene;
mod shading;
#[cfg(test)]
mod tests;
mod trace;
mod window;

use longhand_algebra::budget;
use longhand_algebra::numeric::{Ball, Point};
use longhand_protocol::Options;
use longhand_protocol::page::{Curve, Graph, Plot, PlotRequest, Window};
use longhand_syntax::{Expr, Name, Op};

use self::scene::Scene;
use longhand_engine::Problem;

/// A larger expression is slow to sample, and its label would fill the page.
const MAX_SIZE: usize = 150;
const BUDGET: i64 = 3_000_000;

/// A problem that has no picture gets an empty plot.
pub fn plot(request: &PlotRequest) -> Plot {
    let Ok(problem) = crate::registry::read(&request.problem) else { return Plot::default() };
    let mut options = Options::default();
    options.setting = request.setting;
    let (problem, solution) = crate::reply::solved(&problem, &options);
    if let Some(sketch) = budget::limited(BUDGET, || problem.kind.sketch(&problem)) {
        let scene = || match sketch.is_in_degrees {
            true => Scene::of_sketch(&degrees::counted_sketch(sketch)).map(Scene::counting_degrees),
            false => Scene::of_sketch(&sketch),
        };
        let graph = budget::limited(BUDGET, || scene().and_then(|scene| graph(scene, request.window)));
        return Plot { graph, number_line: None };
    }
    let answer = solution.outcome.as_ref().ok().and_then(|own| own.line()).filter(|own| own.size() <= MAX_SIZE);
    let (Some(answer), Some(body)) = (answer, written_out(&problem).filter(|_| !problem.question.wishes.complex))
    else {
        return Plot::default();
    };
    let problem = Problem { body, ..problem };
    let scene = || match degrees::counted(&problem, answer) {
        Some((problem, answer)) => Scene::of(&problem, &answer).map(Scene::counting_degrees),
        None => Scene::of(&problem, answer),
    };
    budget::limited(BUDGET, || Plot {
        graph: scene().and_then(|scene| graph(scene, request.window)),
        number_line: number_line::of(&problem, answer),
    })
}

/// The body with the formulas of the problem's own functions in place of their names.
fn written_out(problem: &Problem) -> Option<Expr> {
    let call_once = |node: &Expr| {
        let definition = problem.question.definitions.iter().find(|known| node.is(Op::Call(known.name.clone())))?;
        Some(definition.applied_to(node.args()))
    };
    let rounds = std::iter::successors(Some(problem.body.clone()), |body| Some(body.replace(&call_once)));
    let mut small = rounds.take(10).take_while(|body| body.size() <= MAX_SIZE);
    small.find(|body| !body.has_calls())
}

fn graph(scene: Scene, asked: Option<Window>) -> Option<Graph> {
    let window = asked.or_else(|| window::choose(&scene))?;
    let curve = |shape: &scene::Shape| Curve {
        label: shape.label.clone(),
        paths: scene.paths(shape, window),
        is_dashed: shape.is_dashed,
    };
    let is_within = |value: f64, [low, high]: [f64; 2]| (low..=high).contains(&value);
    let dots = scene.dots.iter().filter(|dot| is_within(dot.at[0], window.x) && is_within(dot.at[1], window.y));
    Some(Graph {
        window,
        axes: scene.axes.each_ref().map(|name| symbols(name)),
        curves: scene.shapes.iter().map(curve).collect(),
        dots: dots.cloned().collect(),
        areas: scene.areas(window),
        description: longhand_engine::pieces(&scene.description),
    })
}

/// The real value of an expression where these variables have these values.
fn value(expr: &Expr, values: &[(&Name, f64)]) -> Option<f64> {
    Some(point(values).value(expr).ok().filter(|value| value.is_real())?.re)
}

fn point(values: &[(&Name, f64)]) -> Point {
    values.iter().fold(Point::default(), |point, (name, value)| point.with(name, Ball::near(*value)))
}

/// The notation with its words for symbols replaced, for labels that are not typeset.
fn symbols(text: &str) -> String {
    let spellings = [("<=", "≤"), (">=", "≥"), ("!=", "≠"), ("-", "−")];
    let text = spellings.iter().fold(text.into(), |text: String, (spelling, symbol)| text.replace(spelling, symbol));
    // Only a whole word is a name: "spiral" has no π in it.
    let respelled = |piece: &str| {
        let (word, end) = piece.split_at(piece.trim_end_matches(|last: char| !last.is_alphabetic()).len());
        let names = [("pi", "π"), ("theta", "θ"), ("sqrt", "√")];
        [names.iter().find(|(name, _)| *name == word).map_or(word, |(_, symbol)| symbol), end].concat()
    };
    text.split_inclusive(|next: char| !next.is_alphabetic()).map(respelled).collect()
}
