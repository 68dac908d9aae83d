//! An equation, from polar form to rectangular form and back.

use longhand_objects::prelude::*;

use super::{POLAR, RECTANGULAR, as_polar, draw, holds_with, in_polar, is_on, mentions, points_of, points_where};

const TYPE: &str = "type of conic";

pub(crate) struct Conversion {
    pub(super) curve: Expr,
    is_polar: bool,
    pub(super) is_standard: bool,
}

impl Subject for Conversion {
    const PROPERTIES: &'static [&'static str] = &["equation", "graph", TYPE];

    fn about() -> About {
        About {
            id: "polar-equation",
            needs: "For this I need one equation, in x and y or in r and θ.",
            examples: &[
                ("Convert r = 10sin θ to rectangular form.", "x^2 + y^2 - 10y = 0"),
                ("Convert 2x + 7y = 3 to polar form.", "r = 3/(2cos(theta) + 7sin(theta))"),
                (
                    "Write r = 4/(1 - cos θ) in Cartesian form, and identify the conic.",
                    "equation: y^2 - 8x = 16; type of conic: parabola",
                ),
            ],
            reference: &[
                "convert-polar-equation",
                "Polar and rectangular equations",
                "Exchange $x$ with $r\\cos\\theta$, $y$ with $r\\sin\\theta$, and $x^2 + y^2$ with $r^2$. Multiplying both sides by $r$ often makes these appear.",
                "$r = 2\\cos\\theta$ gives $r^2 = 2r\\cos\\theta$, which is $x^2 + y^2 = 2x$.",
            ],
            ..About::default()
        }
    }

    fn read(brief: &mut Brief) -> Option<Self> {
        let [to_polar, to_rectangular] = [POLAR, RECTANGULAR].map(|form| mentions(brief, form));
        let polar = brief.first(as_polar).filter(|_| to_rectangular);
        let is_polar = polar.is_some();
        let is_plain = |own: &Expr| {
            to_polar && own.has_variables() && gap(own).and_then(|gap| Coefficients::of(&gap, &[&x(), &y()])).is_some()
        };
        let curve = polar.or_else(|| {
            brief.first(|value| value.as_maths().filter(|own| own.as_equation().is_some() && is_plain(own)).cloned())
        })?;
        brief.flag("conic");
        brief.want("equation");
        (is_polar || !brief.wants(TYPE)).then(|| Self {
            curve,
            is_polar,
            is_standard: is_polar && brief.flag("in standard form"),
        })
    }

    fn body(&self) -> Option<Expr> {
        Some(self.curve.clone())
    }

    fn solve(&self, board: &mut Board<'_>) -> Outcome {
        if self.is_polar {
            self.write_rectangular(board)?
        } else {
            self.write_polar(board)?
        }
        let line = board.work.line();
        if !self.is_polar || !draw(board, &self.curve) {
            board.draw(if self.is_polar { &line } else { &self.curve }, false);
            board.sketch.is_to_scale = true;
            board.sketch.description = say!("The curve {curve}.", curve = self.curve);
        }
        board.conclusion.keeps_its_form = true;
        board.give("equation", line.clone());
        if board.wants(TYPE) {
            let own = Coefficients::of(&gap(&line).ok_or(STUCK)?, &[&x(), &y()]).ok_or(STUCK)?;
            let [a, b, c] = [own.at(2, 0), own.at(1, 1), own.at(0, 2)];
            only_if(own.degree() <= 2, "This curve is no conic: its equation has a degree above 2.")?;
            let (name, reason) = match sign(&fill("b^2 - 4a c", &[&a, &b, &c]))? {
                _ if own.degree() == 1 => ("line", say!("No letter is squared")),
                _ if is_zero(&b) && is_equal(&a, &c) => ("circle", say!("The two squares have equal coefficients")),
                order => {
                    let at = (order as i8 + 1) as usize;
                    board.value(
                        prose("Find the discriminant `B^2 - 4A C`"),
                        "",
                        &fill("b^2 - 4 * a * c", &[&a, &b, &c]),
                    )?;
                    (
                        ["ellipse", "parabola", "hyperbola"][at],
                        say!("The discriminant is {sign}", sign = ["negative", "zero", "positive"][at]),
                    )
                }
            };
            board.answer(
                TYPE,
                name,
                match name {
                    "ellipse" => say!("{reason}, so the curve is an ellipse.", reason),
                    _ => say!("{reason}, so the curve is a {name}.", reason, name),
                },
            )?;
        }
        Ok(())
    }

    fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let own = if claimed.label == TYPE { claimed.part("equation")?.as_maths()? } else { claimed.maths()? };
        let [polar, plain] = if self.is_polar { [&self.curve, own] } else { [own, &self.curve] };
        let (gap, x, y) = (gap(plain).filter(|_| polar.as_equation().is_some())?, x(), y());
        let height = |across: f64, up: f64| float(&gap, &[(&x, across), (&y, up)]);
        if claimed.label == TYPE {
            return claimed.says(type_of(&height)?);
        }
        let at = |radius: f64, angle: f64| height(radius * angle.cos(), radius * angle.sin());
        let is_root = |[radius, angle]: &[f64; 2]| {
            at(*radius, *angle).abs()
                <= 1e-5 * (at(radius * 1.01, angle + 0.01).abs() + at(radius * 0.98, angle + 0.01).abs())
        };
        let (ours, theirs) = (points_of(polar), points_where(&at));
        tested(
            !ours.is_empty()
                && !theirs.is_empty()
                && ours.iter().all(is_root)
                && theirs.iter().all(|own| is_on(polar, *own)),
        )
    }

    /// With x and y written in r and θ, it has the same points as the curve.
    fn verify_stage(&self, line: &Expr) -> Verdict {
        let (curve, line) = (in_polar(&self.curve), in_polar(line.as_equation().map(|_| line)?));
        let points = points_of(&curve);
        // On the way from a polar equation, r and θ still mean what they did in it.
        let is_kept = |own: &[f64; 2]| if self.is_polar { holds_with(&line, *own) } else { is_on(&line, *own) };
        tested(
            !points.is_empty() && points.iter().all(is_kept) && points_of(&line).iter().all(|own| is_on(&curve, *own)),
        )
    }

    fn goal(&self) -> Sentence {
        prose("Use `x = r cos(theta)`, `y = r sin(theta)` and `x^2 + y^2 = r^2`.")
    }
}

/// From the second differences of a quadratic. `None` if it is a pair of lines.
fn type_of(height: &dyn Fn(f64, f64) -> f64) -> Option<&'static str> {
    let f = height(0.0, 0.0);
    let halves = |one: f64, other: f64| [(one + other) / 2.0 - f, (one - other) / 4.0];
    let ([a, d], [c, e]) = (halves(height(1.0, 0.0), height(-1.0, 0.0)), halves(height(0.0, 1.0), height(0.0, -1.0)));
    let b = (height(1.0, 1.0) + height(-1.0, -1.0)) / 4.0 - (a + c + f) / 2.0;
    let scale = a.abs() + b.abs() + c.abs();
    if scale < 1e-9 {
        return Some("line");
    }
    ((a * (c * f - e * e) - b * (b * f - e * d) + d * (b * e - c * d)).abs() > 1e-9).then_some(
        match (a * c - b * b) / (scale * scale) {
            _ if (a - c).abs() + b.abs() < 1e-9 * scale => "circle",
            own if own > 1e-9 => "ellipse",
            own if own < -1e-9 => "hyperbola",
            _ => "parabola",
        },
    )
}
