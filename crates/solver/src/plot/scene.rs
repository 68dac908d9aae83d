//! What the graph of each kind of problem shows.

use longhand_algebra::domain::{Reason, requirements};
use longhand_algebra::normal::Normalizer;
use longhand_algebra::number::ratio;
use longhand_algebra::poly::RealRoot;
use longhand_engine::{Picture, Problem, Sketch, Trace};
use longhand_protocol::Math;
use longhand_protocol::page::{Dot, Path, Window};
use longhand_syntax::{
    Expr, Function, Name, Op, Order, Relation, Sentence, Word, all_of, equation, languages, minus, say, variable,
};
use num_traits::ToPrimitive;

use super::{contour, point, shading, symbols, trace, value};

/// A general solution is marked for this many values of its integer on each side of zero.
const TURNS: i32 = 20;
const LONGEST_LABEL: usize = 16;

pub(super) struct Scene {
    pub axes: [Name; 2],
    pub shapes: Vec<Shape>,
    pub dots: Vec<Dot>,
    /// The places on the horizontal axis that the first window must show.
    pub focus: Vec<f64>,
    /// The ends of the area to shade under the first shape.
    shaded: Option<[f64; 2]>,
    /// Where a function is drawn at all.
    assumed: Expr,
    /// It is shaded where this holds.
    region: Option<Expr>,
    pub is_to_scale: bool,
    pub description: Sentence,
}

pub(super) struct Shape {
    pub label: Math,
    pub form: Form,
    pub is_dashed: Option<bool>,
}

pub(super) enum Form {
    /// The graph of a function of the horizontal variable.
    Height(Expr),
    /// The same, where a statement holds.
    Piece(Expr, Expr),
    /// Both coordinates, as a letter runs between two values.
    Path([Expr; 2], Name, [f64; 2]),
    /// That graph reflected in the line y = x.
    Reflected(Expr),
    /// Where an expression in both variables is zero.
    Zeros(Expr),
}

impl Scene {
    pub fn of(problem: &Problem, answer: &Expr) -> Option<Self> {
        let (body, picture) = (&problem.body, problem.kind.picture(problem)?);
        let subject = match body.parts() {
            (Op::Derivative | Op::Integral | Op::Limit(_), [operand, ..]) => operand,
            _ => body,
        };
        let names: Vec<Name> = subject.variables().into_iter().collect();
        let axes = match &names[..] {
            _ if !problem.question.values.is_empty() => return None,
            [x] => [x.clone(), if &**x == "y" { "z" } else { "y" }.into()],
            [x, y] if picture == Picture::Solutions => [x.clone(), y.clone()],
            _ => return None,
        };
        let assumed = all_of(&problem.question.assumptions);
        let (shapes, dots, focus, description) = Default::default();
        let mut scene =
            Self { axes, shapes, dots, focus, shaded: None, assumed, region: None, is_to_scale: false, description };
        let is_in_x = |name: &Expr| name.as_variable() == names.first();
        let description = match (&picture, body.parts()) {
            (Picture::Solutions, _) if names.len() == 2 => scene.system(body, answer)?,
            (Picture::Solutions, _) => scene.sides(body, answer)?,
            (Picture::Function, _) => say!("The graph of {curve}.", curve = scene.function(body)),
            (Picture::Inverse, _) => scene.inverse(body, answer),
            (Picture::Domain, _) => {
                say!("The graph of {curve} exists only over its domain.", curve = scene.function(body))
            }
            (Picture::Comparison(other), _) if other.variables().iter().eq(&names) => {
                say!(
                    "The graphs of {first} and {second}.",
                    first = scene.function(body),
                    second = scene.function(other)
                )
            }
            (Picture::Expression, (Op::Derivative, [operand, x, order])) if is_in_x(x) => {
                let which = if *order == Expr::from(1) {
                    say!("derivative")
                } else {
                    say!("derivative of order {order}", order)
                };
                let (curve, derivative) = (scene.function(operand), scene.function(answer));
                say!("The graph of {curve}, and of its {which}, {derivative}.", curve, which, derivative)
            }
            (Picture::Expression, (Op::Integral, [operand, x, from, to])) if is_in_x(x) => {
                scene.area(operand, from, to)?
            }
            (Picture::Expression, (Op::Limit(_), [operand, x, near])) if is_in_x(x) => {
                scene.focus.extend(value(near, &[]));
                say!("The graph of {curve}.", curve = scene.function(operand))
            }
            (Picture::Expression, _) if subject == body && !excluded(body, &names[0]).is_empty() => {
                say!("The graph of {curve} has a gap wherever a denominator is zero.", curve = scene.function(body))
            }
            _ => return None,
        };
        scene.description = description;
        if scene.dots.iter().any(|dot| dot.is_open) {
            scene.description = scene.description.then(say!("An open dot is a hole: the function has no value there."));
        }
        let is_fixed_angle = |node: &Expr| node.is(Op::Function(Function::Degrees)) && !node.has_variables();
        let is_counted = body.any(&|node| node.is(Op::Function(Function::Degrees)) && node.has_variables());
        if !is_counted && [body, answer].iter().any(|part| part.any(&is_fixed_angle)) {
            scene.description = scene.description.then(say!("An angle in degrees is placed at its size in radians."));
        }
        Some(scene)
    }

    pub fn counting_degrees(mut self) -> Self {
        self.description = self.description.then(say!("The horizontal axis counts degrees."));
        self
    }

    pub fn of_sketch(sketch: &Sketch) -> Option<Self> {
        let axes = match &sketch.axes {
            Some([across, up]) => [across.as_variable()?.clone(), up.as_variable()?.clone()],
            None => ["x".into(), "y".into()],
        };
        let shape = |curve: &longhand_engine::Curve| {
            let form = match curve.trace.clone() {
                Trace::Height(formula, condition) => Form::Piece(formula, condition),
                Trace::Zeros(gap) => Form::Zeros(gap),
                Trace::Path(place, letter, range) => Form::Path(place, letter.as_variable()?.clone(), range),
            };
            Some(Shape {
                label: Math::new(curve.label.to_string(), curve.label.to_latex()),
                form,
                is_dashed: Some(curve.is_dashed),
            })
        };
        let marked = |mark: &longhand_engine::Mark| {
            let plain = dot([value(&mark.at[0], &[])?, value(&mark.at[1], &[])?], mark.is_open);
            // A long exact label would cover the graph.
            let label = Some(symbols(&mark.label)).filter(|own| own.chars().count() <= LONGEST_LABEL);
            Some(Dot { label: label.unwrap_or(plain.label.clone()), ..plain })
        };
        let dots: Vec<Dot> = sketch.marks.iter().filter_map(marked).collect();
        let mut description = sketch.description.clone();
        if dots.iter().any(|dot| dot.is_open) {
            description = description.then(say!("An open dot is left out."));
        }
        Some(Self {
            axes,
            shapes: sketch.curves.iter().map(shape).collect::<Option<_>>()?,
            focus: dots
                .iter()
                .map(|dot| dot.at[0])
                .chain(sketch.reach.iter().copied())
                .filter(|own| own.is_finite())
                .collect(),
            dots,
            shaded: None,
            assumed: Word::AllReals.into(),
            region: sketch.region.clone(),
            is_to_scale: sketch.is_to_scale,
            description,
        })
    }

    /// The height of a shape that is the graph of a function.
    pub fn level(&self, shape: &Shape, x: f64) -> Option<f64> {
        match &shape.form {
            Form::Height(function) => self.height(function, x),
            Form::Piece(function, condition) => {
                self.height(function, x).filter(|_| point(&[(&self.axes[0], x)]).holds(condition) == Some(true))
            }
            _ => None,
        }
    }

    fn height(&self, function: &Expr, x: f64) -> Option<f64> {
        let values = [(&self.axes[0], x)];
        value(function, &values).filter(|_| point(&values).holds(&self.assumed) != Some(false))
    }

    pub fn paths(&self, shape: &Shape, window: Window) -> Vec<Path> {
        match &shape.form {
            Form::Height(_) | Form::Piece(..) => trace::follow(&|x| self.level(shape, x), window),
            Form::Path(place, letter, range) => trace::along(
                &|time| Some([value(&place[0], &[(letter, time)])?, value(&place[1], &[(letter, time)])?]),
                *range,
                window,
            ),
            Form::Reflected(function) => {
                let mut paths = trace::follow(&|x| self.height(function, x), Window { x: window.y, y: window.x });
                paths.iter_mut().flatten().for_each(|point| point.reverse());
                paths
            }
            Form::Zeros(gap) => {
                contour::follow(&|[x, y]| value(gap, &[(&self.axes[0], x), (&self.axes[1], y)]), window)
            }
        }
    }

    pub fn areas(&self, window: Window) -> Vec<Path> {
        if let Some(region) = &self.region {
            return shading::strips(
                &|[x, y]| point(&[(&self.axes[0], x), (&self.axes[1], y)]).holds(region) == Some(true),
                window,
            );
        }
        let x = self.shaded.map(|[from, to]| [from.max(window.x[0]), to.min(window.x[1])]);
        let Some(x) = x.filter(|[from, to]| from < to) else { return vec![] };
        let close = |path: Path| [vec![[path[0][0], 0.0]], path.clone(), vec![[path[path.len() - 1][0], 0.0]]].concat();
        self.paths(&self.shapes[0], Window { x, ..window }).into_iter().map(close).collect()
    }

    /// Adds the graph of a function, with its holes, and returns its equation.
    fn function(&mut self, function: &Expr) -> Expr {
        for x in excluded(function, &self.axes[0]) {
            self.focus.push(x);
            let near = [-1e-4, -1e-5, 1e-5, 1e-4].map(|offset| self.height(function, x + offset));
            if let [Some(far_left), Some(left), Some(right), Some(far_right)] = near
                && [far_left, right, far_right].iter().all(|other| (other - left).abs() < 1e-2 * left.abs().max(1.0))
            {
                self.dots.push(dot([x, (left + right) / 2.0], true));
            }
        }
        let label = equation(variable(&self.axes[1]), function);
        self.add(&label, Form::Height(function.clone()));
        label
    }

    fn add(&mut self, label: &Expr, form: Form) {
        self.shapes.push(Shape { label: Math::new(label.to_string(), label.to_latex()), form, is_dashed: None });
    }

    /// Both sides of an equation, which may be limited to an interval, or of an inequality.
    fn sides(&mut self, body: &Expr, answer: &Expr) -> Option<Sentence> {
        let (main, limits) = body.listed(Op::And).split_first()?;
        let (left, relation, right) = main.as_relation()?;
        // Another equation or inequality to solve would need graphs of its own.
        let is_plain = |side: &Expr| side.as_variable().is_some() || !side.has_variables();
        limits.iter().all(|limit| limit.is_inequality() && limit.args().iter().all(is_plain)).then_some(())?;
        let limited =
            if limits.is_empty() { Sentence::default() } else { say!("For {limits}:", limits = all_of(limits)) };
        let (first, second) = (self.function(left), self.function(right));
        let x = self.axes[0].clone();
        if relation != Relation::Equal {
            self.focus.extend(super::number_line::ends(answer, &x)?.iter().map(|(_, at)| at));
            let place = [
                "",
                "apart from that of",
                "below that of",
                "below or on that of",
                "above that of",
                "above or on that of",
            ][relation as usize];
            return Some(limited.then(say!(
                "The answer is where the graph of {first} is {place} {second}.",
                first,
                place,
                second
            )));
        }

        let mut crossings: Vec<f64> = solutions(answer, &[&x]).into_iter().map(|values| values[0]).collect();
        crossings.order_by(|first, second| first.abs().total_cmp(&second.abs()));
        let simpler = if left.size() < right.size() { left } else { right };
        let marked: Vec<Dot> =
            crossings.iter().filter_map(|x| Some(dot([*x, self.height(simpler, *x)?], false))).collect();
        self.dots.extend(marked);
        self.focus.extend(crossings.iter().take(if answer.variables().len() > 1 { 4 } else { usize::MAX }));
        Some(limited.then(meeting(&[first, second], answer)))
    }

    fn system(&mut self, body: &Expr, answer: &Expr) -> Option<Sentence> {
        let equations = body.listed(Op::And);
        let [x, y] = self.axes.clone();
        // One equation in other letters is a formula to rearrange, and has no natural axes.
        if equations.len() > 3 || (equations.len() == 1 && (&*x, &*y) != ("x", "y")) {
            return None;
        }
        for each in equations {
            let [left, right] = each.as_equation()?;
            let is_explicit = left.as_variable() == Some(&y) && !right.contains(left);
            self.add(each, if is_explicit { Form::Height(right.clone()) } else { Form::Zeros(minus(left, right)) });
        }
        self.dots.extend(solutions(answer, &[&x, &y]).iter().map(|values| dot([values[0], values[1]], false)));
        Some(match equations {
            [curve] => say!("The graph of {curve}.", curve),
            [_, _] => meeting(equations, answer),
            _ => say!("The graphs of {equations}. A solution lies on all of them.", equations),
        })
    }

    fn inverse(&mut self, function: &Expr, inverse: &Expr) -> Sentence {
        let original = self.function(function);
        let [x, y] = self.axes.each_ref().map(|name| variable(name));
        self.add(&equation(&y, inverse), Form::Reflected(function.clone()));
        self.add(&equation(&y, &x), Form::Zeros(minus(&y, &x)));
        say!(
            "The graph of the inverse is that of {original} reflected in the line {line}.",
            original,
            line = equation(y, x)
        )
    }

    fn area(&mut self, function: &Expr, from: &Expr, to: &Expr) -> Option<Sentence> {
        let end = |end: &Expr| match end.split_sign() {
            (is_negative, size) if size.is(Op::Constant(longhand_syntax::Constant::Infinity)) => {
                Some(if is_negative { f64::NEG_INFINITY } else { f64::INFINITY })
            }
            _ => value(end, &[]),
        };
        let ends = [end(from)?, end(to)?];
        self.focus.extend(ends.iter().filter(|end| end.is_finite()));
        self.shaded = Some([ends[0].min(ends[1]), ends[0].max(ends[1])]);
        let side = if ends[0] <= ends[1] { "below the axis" } else { "above the axis" };
        let curve = self.function(function);
        Some(say!(
            "The shaded area lies between {curve} and the axis, from {from} to {to}. Area {side} counts as negative.",
            curve,
            from,
            to,
            side
        ))
    }
}

fn meeting(curves: &[Expr], answer: &Expr) -> Sentence {
    match answer.op() {
        Op::Word(Word::NoSolution) => say!("The graphs of {curves} never meet.", curves),
        Op::Word(_) => say!("The graphs of {curves} are the same.", curves),
        _ if answer.any(&|node| matches!(node.op(), Op::Function(Function::InverseTrig(_)))) => {
            say!("The graphs of {curves} meet at the marked points.", curves)
        }
        _ => say!("The graphs of {curves} meet where {answer}.", curves, answer),
    }
}

/// The places where a denominator is zero. Of the endless ones of a trig function, none are listed.
fn excluded(function: &Expr, x: &Name) -> Vec<f64> {
    let divisions = requirements(function, false).into_iter().filter(|needed| needed.reason == Reason::Division);
    let zeros = |statement: &Expr| {
        let (left, _, right) = statement.as_relation()?;
        let mut normalizer = Normalizer::default();
        let poly = normalizer.difference(left, right).ok()?.top.square_free().ok()?;
        poly.variables().into_iter().all(|atom| normalizer.variable_name(atom) == Some(x)).then_some(())?;
        let place = |root: RealRoot| root.narrowed(&poly, &ratio(1, 1_000_000_000).pow(2)).ok()?.low.to_f64();
        poly.real_roots().ok()?.into_iter().map(place).collect::<Option<Vec<f64>>>()
    };
    divisions.filter_map(|needed| zeros(&needed.statement)).flatten().collect()
}

/// The values of the unknowns in each solution that is a single point.
fn solutions(answer: &Expr, unknowns: &[&Name]) -> Vec<Vec<f64>> {
    let mut found = Vec::new();
    for case in answer.listed(Op::Or) {
        let counter = case.variables().into_iter().find(|name| !unknowns.contains(&name));
        let turns = if counter.is_some() { -TURNS..=TURNS } else { 0..=0 };
        found.extend(turns.filter_map(|turn| {
            let given: Vec<(&Name, f64)> = counter.iter().map(|name| (name, f64::from(turn))).collect();
            let value_of = |unknown: &&Name| {
                let mut equations = case.listed(Op::And).iter().filter_map(Expr::as_equation);
                value(&equations.find(|[left, _]| left.as_variable() == Some(unknown))?[1], &given)
            };
            unknowns.iter().map(value_of).collect::<Option<Vec<f64>>>()
        }));
    }
    found
}

fn dot(at: [f64; 2], is_open: bool) -> Dot {
    // Adding zero turns a negative zero into a plain one.
    let rounded = at.map(|value| (value * 100.0).round() / 100.0 + 0.0);
    let is_exact = at.iter().zip(rounded).all(|(value, rounded)| (value - rounded).abs() < 1e-8);
    let setting = |name, english| languages::setting(name).unwrap_or(english);
    let pair = format!("{}, {}", rounded[0], rounded[1]);
    let between = if pair.contains('.') { setting("separator", ",") } else { "," };
    let pair = pair.replace(',', between).replace('.', setting("decimal", "."));
    Dot { at, label: symbols(&format!("{}({pair})", if is_exact { "" } else { "≈" })), is_open }
}
