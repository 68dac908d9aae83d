//! The length of a curve, and the area of the surface that it sweeps out.

use std::f64::consts::PI;

use longhand_algebra::derivative::derivative;
use longhand_algebra::standard::{multiplied_out, tidied, weight};
use longhand_calculus::OnBoard;
use longhand_objects::prelude::*;

use super::path::{Form, Path};
use crate::graph::{Axis, other};
use crate::numeric::{agrees, at, samples, signs_on};
use crate::working::{assume_positive, evaluate, gathered, less, state};

const LENGTH: &str = "arc length";
const SURFACE: &str = "surface area";

pub(crate) struct Length {
    path: Path,
    /// What it is turned about, for a surface.
    axis: Option<Axis>,
}

/// The shortest form of a sum of squares that multiplying out and the Pythagorean identities give.
fn shortest(squares: &Expr) -> Expr {
    let opened = multiplied_out(squares);
    let without = |function: Function, square: &str| {
        let replaced = opened.replace(&|node| {
            let [base, exponent] = node.as_op(Op::Power)?;
            let ([angle], count) = (base.as_function(function)?, size(exponent));
            (is_whole(exponent) && count >= 2.0).then(|| {
                product([
                    power(fill(square, &[angle]), integer(count as i64 / 2)),
                    power(base, integer(count as i64 % 2)),
                ])
            })
        });
        multiplied_out(&replaced)
    };
    let mut forms = vec![
        tidied(squares),
        opened.clone(),
        without(Function::Trig(Trig::Sin), "1 - cos(a)^2"),
        without(Function::Trig(Trig::Cos), "1 - sin(a)^2"),
        without(Function::Trig(Trig::Tan), "sec(a)^2 - 1"),
        without(Function::Trig(Trig::Cot), "csc(a)^2 - 1"),
        without(Function::Hyperbolic(Trig::Sin), "cosh(a)^2 - 1"),
    ];
    forms.extend(forms.iter().map(gathered).collect::<Vec<_>>());
    // A single term comes out of the root at once.
    let common = gathered(&opened);
    let is_one = |node: &Expr| node.is(Op::Sum) && node.has_trig() && same(node, &1.into()).is_some();
    forms.push(tidied(&common.replace(&|node| is_one(node).then(|| 1.into()))));
    forms.into_iter().min_by_key(|own| (own.any(&|node| node.is(Op::Sum)), weight(own))).unwrap_or(opened)
}

impl Length {
    fn name(&self) -> &'static str {
        if self.axis.is_some() { SURFACE } else { LENGTH }
    }

    /// What is squared under the root, given a way to differentiate each named formula.
    fn squares(&self, mut slope: impl FnMut(&Expr, &Expr) -> Outcome<Expr>) -> Outcome<Expr> {
        let Path { form, coordinates: [across, up], t, .. } = &self.path;
        Ok(match form {
            Form::Graph => plus(1, power(slope(&other(t), if *t == x() { up } else { across })?, 2)),
            Form::Parametric => plus(power(slope(&x(), across)?, 2), power(slope(&y(), up)?, 2)),
            Form::Polar(radius) => plus(power(radius, 2), power(slope(&variable("r"), radius)?, 2)),
        })
    }

    /// How far a point of the curve is beyond the axis.
    fn offset(&self) -> Option<Expr> {
        self.axis.as_ref().map(|axis| less(&self.path.coordinates[usize::from(axis.letter == y())], &axis.place))
    }

    fn radius(&self) -> Outcome<Option<Expr>> {
        let (Some(offset), Some(axis)) = (self.offset(), &self.axis) else { return Ok(None) };
        let sample = &samples(&self.path.constants())[0];
        let sampled = offset.substitute_all(sample);
        match signs_on(&|place| at(&sampled, &self.path.t, place), self.path.with(sample).sizes()) {
            [false, _] => Ok(Some(offset)),
            [true, false] => Ok(Some(tidied(&negative(offset)))),
            _ if self.path.form == Form::Graph && axis.letter != self.path.t => Ok(Some(abs(offset))),
            _ => Err(declined(
                "The curve crosses the axis, so its two sides could sweep out the same surface. Give only the part on one side.",
            )),
        }
    }

    fn integral(&self, radius: Option<&Expr>, stretch: Expr) -> Expr {
        let Path { t, ends, .. } = &self.path;
        match radius {
            Some(radius) => product([2.into(), pi(), integral_of(&product([radius, &stretch]), t, ends)]),
            None => integral_of(&stretch, t, ends),
        }
    }

    /// With no steps, and any constant inside the integral.
    pub fn as_one_integral(&self) -> Option<Expr> {
        let squares = self.squares(|_, formula| Ok(tidied(&derivative(formula, &self.path.t)?))).ok()?;
        let around = self.radius().ok()?.map(|radius| [2.into(), pi(), radius]);
        Some(self.integral(None, product(around.into_iter().flatten().chain([sqrt(shortest(&squares))]))))
    }

    pub fn rule(&self) -> Sentence {
        let t = &self.path.t;
        let rate = |name: Expr| power(derivative_of(&name, t), 2);
        let stretch = sqrt(match self.path.form {
            Form::Graph => plus(1, rate(other(t))),
            Form::Parametric => plus(rate(x()), rate(y())),
            Form::Polar(_) => plus(power(variable("r"), 2), rate(variable("r"))),
        });
        match (&self.axis, self.radius().ok().flatten()) {
            (Some(_), Some(radius)) => say!(
                "The surface area is {formula}, where {name} is the distance from the curve to the axis. Here {radius}.",
                formula = equation(variable("S"), self.integral(Some(&variable("R")), stretch)),
                name = variable("R"),
                radius = equation(variable("R"), radius)
            ),
            _ => say!("The arc length is {formula}.", formula = equation(variable("L"), self.integral(None, stretch))),
        }
    }
}

impl Subject for Length {
    const PROPERTIES: &'static [&'static str] = &[LENGTH, SURFACE];

    fn about() -> About {
        About {
            id: "arc-length",
            needs: "I need one curve and its interval, as in y = x^2 from x = 0 to x = 1. A surface also needs its axis.",
            examples: &[
                ("Find the length of the curve y = (2/3)x^(3/2) from x = 0 to x = 3", "14/3"),
                ("Find the length of the curve x = 3cos(t), y = 3sin(t) for 0 <= t <= pi", "3pi"),
                ("Find the surface area when y = sqrt(9 - x^2) on [-1, 2] is rotated about the x-axis", "18pi"),
            ],
            reference: &[
                "add-up-arcs",
                "Arc length and surface area",
                "A short piece of curve has length $ds = \\sqrt{dx^2 + dy^2}$. The whole length is $\\int ds$, and turning it about an axis at distance $r$ sweeps out the area $2\\pi\\int r\\,ds$.",
                "The line $y = \\frac{3}{4}x$ from 0 to 4 has length $\\int_0^4 \\sqrt{1 + \\frac{9}{16}}\\,dx = 5$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let axis = brief.one("rotation about", Axis::of).filter(|own| !own.place.has_variables());
        let is_a_distance = brief.wants("distance traveled");
        let path = Path::read(brief).filter(|own| !is_a_distance || own.form == Form::Parametric)?;
        brief.wanted.iter_mut().filter(|name| *name == "distance traveled").for_each(|name| *name = LENGTH.into());
        let own = Self { path, axis };
        let is_finite = own.path.with(&samples(&own.path.constants())[0]).sizes().iter().all(|end| end.is_finite());
        (brief.wants(own.name()) && !brief.wants(if own.axis.is_some() { LENGTH } else { SURFACE }) && is_finite)
            .then_some(own)
    }

    fn body(&self) -> Option<Expr> {
        Some(self.path.equations()[0].args()[1].clone())
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let curve = self.path.words();
        Some(match &self.axis {
            Some(axis) => say!("Find the surface area of {curve}, rotated about {axis}", curve, axis = axis.words()),
            None => say!("Find the length of {curve}", curve),
        })
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let (radius, t) = (self.radius()?, &self.path.t);
        self.path.draw(board);
        assume_positive(board, &self.path.constants())?;
        board.remark(self.rule())?;
        let squares = self.squares(|name, formula| {
            board.differentiate(say!("Differentiate {name}", name), &derivative_of(name, t), formula, t)
        })?;
        let short = shortest(&squares);
        board.write("Substitute into the formula.", &self.integral(radius.as_ref(), sqrt(&squares)))?;
        let ratios = |own: &Expr| own.nodes().filter(|node| node.as_trig().is_some()).cloned().collect::<Vec<Expr>>();
        let (before, after) = (ratios(&squares), ratios(&short));
        let says = match after.len() < ratios(&multiplied_out(&squares)).len().min(before.len())
            || after.iter().any(|own| !before.contains(own))
        {
            true => "Simplify under the root, with a Pythagorean identity.",
            false => "Simplify under the root.",
        };
        board.step(says, &self.integral(radius.as_ref(), sqrt(&short)))?;
        if let Some((simpler, signs)) = without_root(&self.path, radius.as_ref(), &short) {
            let line = board.work.line();
            let changed = line.replace(&|node| node.is(Op::Integral).then(|| node.with_part(&[0], simpler.clone())));
            let bars = |own: &Expr| own.nodes().filter(|node| node.is(Op::Function(Function::Abs))).count();
            let says = match (&signs[..], bars(&changed) > bars(&line)) {
                (_, true) => say!(
                    "Take the squares out of the root. A factor that changes sign on this interval comes out as its absolute value."
                ),
                ([], _) => say!("Simplify the integrand."),
                _ => say!(
                    "Take the squares out of the root. On this interval {signs}, so no absolute value is needed.",
                    signs
                ),
            };
            board.step(says, &changed)?;
        }
        let value = evaluate(board)?;
        state(board, self.name(), &value)
    }

    /// By the sides of a fine polygon, and the bands that they sweep out.
    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        agrees(claimed.number()?, &self.path.constants(), |sample| {
            let kink = self.offset().map(|own| own.substitute_all(sample));
            self.path.with(sample).along_polygon(kink.as_ref(), |from, to| {
                let around = self.axis.as_ref().map_or(1.0, |axis| {
                    let index = usize::from(axis.letter == y());
                    2.0 * PI * (from[index].midpoint(to[index]) - size(&axis.place)).abs()
                });
                around * (to[0] - from[0]).hypot(to[1] - from[1])
            })
        })
    }

    fn goal(&self) -> Sentence {
        self.rule()
    }
}

/// The integrand with what can come out of its root taken out, and with roots that cancel gone; and the signs of what
/// came out.
fn without_root(path: &Path, radius: Option<&Expr>, radicand: &Expr) -> Option<(Expr, Vec<Expr>)> {
    let sample = &samples(&path.constants())[0];
    let (sampled, t) = (path.with(sample), &path.t);
    let signs = |formula: &Expr| {
        let formula = formula.substitute_all(sample);
        signs_on(&|place| at(&formula, t, place), sampled.sizes())
    };
    let whole = gathered(radicand);
    let (top, bottom) =
        whole.as_op(Op::Fraction).map_or((whole.clone(), 1.into()), |[top, bottom]| (top.clone(), bottom.clone()));
    let mut known = Vec::new();
    let mut root_of = |side: &Expr| {
        let each = side.factors().iter().map(|factor| match factor.as_op(Op::Power) {
            Some([base, exponent]) if size(exponent) % 2.0 == 0.0 => {
                let half = power(base, integer(size(exponent) as i64 / 2));
                match signs(&half) {
                    [true, true] => abs(half),
                    [is_negative, _] => {
                        let test = if is_negative { Relation::LessOrEqual } else { Relation::GreaterOrEqual };
                        known.extend(
                            (base.has_variables() && size(exponent) % 4.0 != 0.0).then(|| relation(base, test, 0)),
                        );
                        signed(is_negative, half)
                    }
                }
            }
            Some([base, exponent]) if !signs(base)[0] => power(base, fraction(exponent, 2)),
            _ => sqrt(factor),
        });
        product(each.collect::<Vec<_>>())
    };
    let opened = tidied(&product(radius.cloned().into_iter().chain([fraction(root_of(&top), root_of(&bottom))])));
    let written = product(radius.cloned().into_iter().chain([sqrt(radicand)]));
    let agrees = crate::numeric::spread_over(sampled.sizes(), 16).all(|place| {
        let [old, new] = [&written, &opened].map(|own| at(&own.substitute_all(sample), t, place));
        is_near(old, new)
    });
    let leaves = |own: &Expr| own.nodes().filter(|node| node.args().is_empty()).cloned().collect::<Vec<Expr>>();
    let is_reordered = opened.size() == written.size() && match_up(&leaves(&opened), &leaves(&written), Expr::eq);
    (agrees && weight(&opened) <= weight(&written) + 4 && opened != written && !is_reordered).then_some((opened, known))
}
