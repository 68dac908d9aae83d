//! The area inside a closed parametric curve, or between an open one and the x-axis.

use longhand_algebra::derivative::derivative;
use longhand_calculus::OnBoard;
use longhand_objects::prelude::*;

use super::path::{Form, Path};
use crate::graph::Axis;
use crate::numeric::{agrees, at, quadrature, samples, signs_on, spread_over};
use crate::working::{assume_positive, evaluate, less, ready, simplify_integrands, state};

pub(crate) struct Swept {
    path: Path,
    /// The horizontal line that closes the region, if one is named.
    floor: Option<Expr>,
}

fn is_closed(path: &Path) -> bool {
    let [first, last] = path.sizes().map(|end| path.point_at(end));
    is_near(first[0], last[0]) && is_near(first[1], last[1])
}

/// Whether a closed curve crosses itself, or goes round more than once.
fn crosses_itself(path: &Path) -> bool {
    let corners: Vec<[f64; 2]> = spread_over(path.sizes(), 151).map(|place| path.point_at(place)).collect();
    let side = |at: usize| [corners[at], corners[(at + 1) % corners.len()]];
    let turn = |[from, to]: [[f64; 2]; 2], own: [f64; 2]| {
        (to[0] - from[0]) * (own[1] - from[1]) - (to[1] - from[1]) * (own[0] - from[0])
    };
    let parts = |line, ends: [[f64; 2]; 2]| turn(line, ends[0]) * turn(line, ends[1]) < -1e-24;
    (0..corners.len()).any(|a| (0..a).any(|b| parts(side(a), side(b)) && parts(side(b), side(a))))
}

impl Swept {
    fn height(&self) -> Expr {
        less(&self.path.coordinates[1], self.floor.as_ref().unwrap_or(&0.into()))
    }
}

impl Subject for Swept {
    const PROPERTIES: &'static [&'static str] = &["area"];
    const COMMON: &'static [&'static str] = &["area"];

    fn about() -> About {
        About {
            id: "parametric-area",
            needs: "For the area of a parametric curve I need x, y and the interval of the parameter.",
            examples: &[
                ("Find the area enclosed by x = 4cos(t), y = 3sin(t) for 0 <= t <= 2pi", "12pi"),
                ("Find the area under the curve x = t^2, y = t + 1 for 0 <= t <= 3", "27"),
            ],
            reference: &[
                "integrate-along-parameter",
                "The area of a parametric curve",
                "The area under a curve is $\\int y\\,dx = \\int y\\frac{dx}{dt}\\,dt$, taken from left to right. Once clockwise round a closed curve, it is the area inside.",
                "Under $x = t^2$, $y = t$ for $0 \\le t \\le 3$, the area is $\\int_0^3 t \\cdot 2t\\,dt = 18$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        brief.wants("area").then_some(())?;
        let under = brief.values("underneath");
        brief.loose.splice(0..0, under);
        let path = Path::read(brief).filter(|own| own.form == Form::Parametric)?;
        let as_floor = |value: &Value| Axis::of(value).filter(|own| own.letter == y()).map(|own| own.place);
        let floor = brief.first(as_floor).or_else(|| brief.one("overlying", as_floor));
        // A vertical line through an end of the curve is a side that the region has anyway.
        let ends = path.ends.each_ref().map(|end| path.coordinates[0].substitute(&path.t, end));
        brief.each(|value| {
            Axis::of(value).filter(|own| own.letter == x() && ends.iter().any(|end| is_equal(end, &own.place)))
        });
        Some(Self { path, floor })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.path.coordinates[1].clone())
    }

    fn restate(&self, _: &[&'static str]) -> Option<Sentence> {
        let asked = say!("Find the area bounded by {curve}", curve = self.path.words());
        Some(
            self.floor
                .iter()
                .fold(asked, |asked, floor| say!("{asked}, and {line}", asked, line = equation(y(), floor))),
        )
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let (Path { coordinates: [across, _], t, ends, .. }, sample) =
            (&self.path, &samples(&self.path.constants())[0]);
        let sampled = self.path.with(sample);
        let (height, rate) = (self.height().substitute_all(sample), derivative(&sampled.coordinates[0], t)?);
        let is_loop = is_closed(&sampled) && self.floor.is_none();
        let changes_sign = |formula: &Expr| signs_on(&|place| at(formula, t, place), sampled.sizes()) == [true; 2];
        if is_loop && crosses_itself(&sampled) {
            return Err(declined("This curve crosses or retraces itself. Give the interval of one loop."));
        }
        if !is_loop && (changes_sign(&rate) || changes_sign(&height)) {
            return Err(declined(
                "This curve is not closed, and it turns back or crosses the axis, so I can't tell which region is meant.",
            ));
        }
        self.path.draw(board);
        assume_positive(board, &self.path.constants())?;
        let above = self.floor.as_ref().map_or(y(), |floor| less(&y(), floor));
        let integrand = product([above.clone(), derivative_of(&x(), t)]);
        board.remark(say!(
            "An area is an integral of the height {above} with respect to {x}. In terms of the parameter, that is {integral}.",
            above,
            x = x(),
            integral = integral_of(&integrand, t, ends)
        ))?;
        let slope = board.differentiate(say!("Differentiate {x}", x = x()), &derivative_of(&x(), t), across, t)?;
        let is_negative =
            quadrature(&|place| at(&height, t, place) * at(&rate, t, place), &sampled.sizes()).ok_or(STUCK)? < 0.0;
        let runs_left = signs_on(&|place| at(&rate, t, place), sampled.sizes())[0];
        let says = match (is_loop, is_negative, runs_left) {
            (true, false, _) => {
                say!("The curve goes once clockwise round the region, so the integral is the area. Substitute into it.")
            }
            (true, true, _) => say!(
                "The curve goes once counterclockwise round the region, which makes the integral negative. Substitute into it, and change its sign."
            ),
            (false, false, _) => say!("Substitute into the integral."),
            (false, true, true) => say!(
                "As {t} increases, {x} decreases, so the curve is traced from right to left, which makes the integral negative. Substitute into it, and change its sign.",
                t,
                x = x()
            ),
            (false, true, false) => {
                say!("The height is negative here, and so is the integral. Substitute into it, and change its sign.")
            }
        };
        let integrand = product([self.height(), slope]);
        board.write(says, &signed(is_negative, integral_of(&integrand, t, ends)))?;
        if is_negative {
            board.step(
                "Take the minus sign inside, and simplify.",
                &integral_of(&ready(&negative(integrand)), t, ends),
            )?;
        } else {
            simplify_integrands(board)?;
        }
        let area = evaluate(board)?;
        state(board, "area", &area)
    }

    /// By the trapezoids under the sides of a fine polygon.
    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        agrees(claimed.number()?, &self.path.constants(), |sample| {
            let floor = self.floor.as_ref().map_or(0.0, |own| size(&own.substitute_all(sample)));
            Some(
                self.path
                    .with(sample)
                    .along_polygon(None, |from, to| (to[0] - from[0]) * (from[1].midpoint(to[1]) - floor))?
                    .abs(),
            )
        })
    }

    fn goal(&self) -> Sentence {
        say!("Integrate y times the derivative of x, with respect to the parameter.")
    }
}
