//! The ways in which a curve is given, and how its slope is found from each.

use longhand_algebra::derivative::derivative;
use longhand_calculus::OnBoard;
use longhand_objects::prelude::*;

use crate::given::{Formula, forget_names, place};

pub(super) enum Curve {
    Graph(Formula),
    /// The graph of this function's inverse.
    Inverse(Formula),
    /// An equation in x and y.
    Implicit(Expr),
    Path(Path),
}

/// x and y in terms of a parameter.
pub(super) struct Path {
    pub formulas: Pair,
    pub letter: Expr,
    /// The radius, if they come from a polar curve.
    pub polar: Option<Expr>,
    pub span: Option<Span>,
}

impl Path {
    fn read(brief: &mut Brief) -> Option<Self> {
        let mut take = |name: &str| {
            brief.first(|value| {
                let formula = match value {
                    Value::Function(own) if &*own.name == name => &own.formula,
                    _ => &value.as_maths()?.as_equation().filter(|[left, _]| *left == variable(name))?[1],
                };
                (formula.has_variables() && !formula.contains(&x()) && !formula.contains(&y())).then(|| formula.clone())
            })
        };
        let polar = take("r").filter(|radius| radius.contains(&theta()));
        let formulas = match &polar {
            Some(radius) => [Trig::Cos, Trig::Sin].map(|ratio| times(radius, trig(ratio, theta()))),
            None => [take("x")?, take("y")?],
        };
        let both = sum(&formulas);
        let letter = if both.contains(&theta()) { theta() } else { main_variable(both.variables()) };
        forget_names(brief, &letter);
        (!both.has_calls()).then(|| Self { formulas, span: brief.span(&letter), letter, polar })
    }
}

impl Curve {
    pub fn read(brief: &mut Brief) -> Option<Self> {
        let is_inverse = brief.flag("of the inverse");
        let apart = brief.statements(|own| {
            own.as_equation().is_some() && own.variables().len() > 1 && own.contains(&x()) && !own.contains(&y())
        });
        brief.loose.splice(0..0, apart.into_iter().map(Value::from));
        let mut attempt = |read: &dyn Fn(&mut Brief) -> Option<Self>| {
            let mut rest = brief.clone();
            read(&mut rest).inspect(|_| *brief = rest)
        };
        if is_inverse {
            return attempt(&|brief| Formula::read(brief).map(Self::Inverse));
        }
        let is_graph = |own: &Formula| &*own.function.name != "x";
        attempt(&|brief| Path::read(brief).map(Self::Path))
            .or_else(|| attempt(&|brief| Formula::read(brief).filter(is_graph).map(Self::Graph)))
            .or_else(|| {
                let is_curve = |own: &&Expr| {
                    own.as_equation().is_some() && own.contains(&x()) && own.contains(&y()) && !own.has_calls()
                };
                let curve = brief.first(|value| value.as_maths().filter(is_curve).cloned())?;
                forget_names(brief, &x());
                Some(Self::Implicit(curve))
            })
    }

    /// The letter that its slope is in terms of.
    pub fn letter(&self) -> Expr {
        match self {
            Self::Graph(given) | Self::Inverse(given) => given.letter().clone(),
            Self::Implicit(_) => x(),
            Self::Path(path) => path.letter.clone(),
        }
    }

    pub fn axes(&self) -> Pair {
        if let Self::Graph(given) = self { [given.letter().clone(), given.function.output()] } else { [x(), y()] }
    }

    /// Its coordinates in terms of its letter, and of y if it is implicit.
    pub fn coordinates(&self) -> Pair {
        match self {
            Self::Graph(given) => [given.letter().clone(), given.formula().clone()],
            Self::Inverse(given) => [given.formula().clone(), given.letter().clone()],
            Self::Implicit(_) => [x(), y()],
            Self::Path(path) => path.formulas.clone(),
        }
    }

    pub fn span(&self) -> Option<&Span> {
        match self {
            Self::Graph(given) => given.span.as_ref(),
            Self::Path(path) => path.span.as_ref(),
            _ => None,
        }
    }

    /// What the question says of the place: a value of its letter, a point, or both.
    pub fn read_place(&self, brief: &mut Brief) -> (Option<Expr>, Option<Pair>) {
        let (value, at) = (place(brief, &self.letter()), brief.first(|value| value.as_point::<2>().cloned()));
        let both = matches!(self, Self::Implicit(_)).then(|| brief.assigned("y")).flatten();
        (value.clone(), at.or_else(|| Some([value?, both?])))
    }

    /// The run and the rise along it, as the checker finds them.
    pub fn true_direction(&self) -> Option<Pair> {
        if let Self::Implicit(curve) = self {
            let level = gap(curve)?;
            return Some([derivative(&level, &y()).ok()?, negative(derivative(&level, &x()).ok()?)]);
        }
        let [across, up] = self.coordinates().map(|own| derivative(&own, &self.letter()).ok());
        Some([across?, up?])
    }

    /// The derivative by x, along the curve, of something in its letters.
    pub fn true_rate(&self, formula: &Expr) -> Option<Expr> {
        let [run, rise] = self.true_direction()?;
        let along = derivative(formula, &self.letter()).ok()?;
        Some(match self {
            Self::Implicit(_) => plus(along, fraction(product([derivative(formula, &y()).ok()?, rise]), run)),
            _ => fraction(along, run),
        })
    }

    pub fn name(&self, order: usize) -> Expr {
        match self {
            Self::Graph(given) => given.name(order, given.letter()),
            _ => higher_derivative(y(), x(), integer(order)),
        }
    }

    /// The formula for its slope, and its run if that can be 0, as working.
    pub fn differentiate(&self, board: &mut Board<'_>) -> Outcome<(Expr, Expr)> {
        match self {
            Self::Graph(given) => {
                let says = given.naming().then("The derivative gives the slope of the tangent, so differentiate");
                Ok((board.differentiate(says, &self.name(1), given.formula(), given.letter())?, 1.into()))
            }
            Self::Inverse(given) => {
                let [a, b] = ["a", "b"].map(variable);
                board.remark(say!(
                    "By the inverse function theorem, if {swapped}, then the slope of the inverse at {a} is {slope}.",
                    swapped = equation(given.name(0, &b), &a),
                    a,
                    slope = fraction(1, given.name(1, &b))
                ))?;
                let run = given.differentiate(board, 1, given.formula())?;
                Ok((fraction(1, &run), run))
            }
            Self::Implicit(curve) => {
                let slope = board.differentiate_implicitly(curve)?;
                let run = slope.split_sign().1.as_op(Op::Fraction).map_or(1.into(), |[_, bottom]| bottom.clone());
                Ok((slope, run))
            }
            Self::Path(Path { formulas: [across, up], letter, polar, .. }) => {
                if polar.is_some() {
                    let says = say!(
                        "Write the polar curve with {letter} as its parameter: {x} and {y}.",
                        letter,
                        x = equation(x(), across),
                        y = equation(y(), up)
                    );
                    board.remark(says)?;
                }
                let rates = fraction(derivative_of(&y(), letter), derivative_of(&x(), letter));
                board.remark(say!(
                    "On a parametric curve, the slope is {formula}.",
                    formula = equation(self.name(1), rates)
                ))?;
                let run = board.differentiate("Differentiate x", &derivative_of(&x(), letter), across, letter)?;
                let rise = board.differentiate("Differentiate y", &derivative_of(&y(), letter), up, letter)?;
                only_if(!is_zero(&run), "x does not change along this curve, so it has no slope.")?;
                let says = say!("Divide, to get {slope}", slope = self.name(1));
                let slope = board.calculate(says, &fraction(rise, &run))?;
                board.allow_named(&self.name(1), &slope);
                Ok((slope, run))
            }
        }
    }

    pub fn differentiate_again(&self, board: &mut Board<'_>, slope: &Expr, run: &Expr) -> Outcome<Expr> {
        match self {
            Self::Graph(given) => given.differentiate(board, 2, slope),
            Self::Implicit(_) => {
                let (first, found) = (self.name(1), board.differentiate_along(slope)?);
                board.calculate(
                    say!("Put in {first}", first = equation(&first, slope)),
                    &found.substitute(&first, slope),
                )
            }
            Self::Path(Path { letter, .. }) => {
                let change = board.calculate(
                    say!(
                        "The second derivative is {formula}, so differentiate the slope with respect to {letter}",
                        formula = equation(
                            self.name(2),
                            fraction(derivative_of(&self.name(1), letter), derivative_of(&x(), letter))
                        ),
                        letter
                    ),
                    &derivative_of(slope, letter),
                )?;
                let says = say!(
                    "Divide that by {run}, to get {second}",
                    run = derivative_of(&x(), letter),
                    second = self.name(2)
                );
                board.calculate(says, &fraction(change, run))
            }
            Self::Inverse(_) => Err(STUCK),
        }
    }

    pub fn draw(&self, board: &mut Board<'_>) {
        board.sketch.description = say!("The curve, with the lines that were found.");
        let [across, up] = self.coordinates();
        match self {
            Self::Graph(given) => given.introduce(board),
            Self::Implicit(curve) if has_only(curve, &[&x(), &y()]) => board.draw(curve, false),
            Self::Inverse(given) => board.draw(&equation(x(), given.at(&y())), false),
            Self::Path(path) if has_only(&sum(&path.formulas), &[&path.letter]) => {
                let ends = path.span.as_ref().map(Span::sizes).filter(|ends| ends.iter().all(|end| end.is_finite()));
                let label = all_of([equation(x(), across), equation(y(), up)]);
                let whole = [-std::f64::consts::TAU, std::f64::consts::TAU];
                board.trace(
                    label,
                    Trace::Path(path.formulas.clone(), path.letter.clone(), ends.unwrap_or(whole)),
                    false,
                );
            }
            _ => {}
        }
    }
}
