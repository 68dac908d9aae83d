//! An equation, from polar form to rectangular form and back.

use longhand_algebra::poly::Poly;
use longhand_algebra::view::Ring;
use longhand_expressions::trigonometry::simplify_with_identities;
use longhand_objects::prelude::*;
use num_traits::Signed;

use super::{POLAR, RECTANGULAR, as_polar, draw, is_on, mentions, points_of, points_where, r};
use crate::identities::formulas::{self, everywhere};
use crate::measure::*;

const TYPE: &str = "type of conic";

pub(crate) struct Conversion {
    curve: Expr,
    is_polar: bool,
    is_standard: bool,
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
            require(own.degree() <= 2, "This curve is no conic: its equation has a degree above 2.")?;
            let (name, reason) = match sign(&fill("b^2 - 4a c", &[&a, &b, &c]))? {
                _ if own.degree() == 1 => ("line", say!("It has the first degree")),
                _ if is_zero(&b) && is_equal(&a, &c) => ("circle", say!("The two squares have equal coefficients")),
                order => {
                    let value = board.value(
                        prose("Find the discriminant `B^2 - 4A C`"),
                        "",
                        &fill("b^2 - 4 * a * c", &[&a, &b, &c]),
                    )?;
                    (
                        ["ellipse", "parabola", "hyperbola"][(order as i8 + 1) as usize],
                        say!("The discriminant is {value}", value),
                    )
                }
            };
            board.answer(TYPE, name, say!("{reason}, so {line} is this conic: {name}.", reason, line, name))?;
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

/// Writes the line, unless it looks as the last did.
fn write(board: &mut Board<'_>, says: impl Into<Sentence>, line: &Expr) -> Outcome {
    if board.work.line().to_string() == line.to_string() { Ok(()) } else { board.write(says, line) }
}

/// The terms with a plus sign on the left, and the others on the right.
fn balanced(ring: &Ring, poly: &Poly) -> Expr {
    let terms = poly.split();
    let side = |is_right: bool| {
        terms
            .iter()
            .filter(|own| own.leading_coefficient().is_negative() == is_right)
            .fold(Poly::from(Rational::default()), |all, own| &all + own)
    };
    equation(ring.write(&side(false)), ring.write(&-&side(true)))
}

impl Conversion {
    fn write_polar(&self, board: &mut Board<'_>) -> Outcome {
        let filled = at_point(&self.curve, &[formula("r cos(theta)"), formula("r sin(theta)")]);
        board.write(prose("Put in `x = r cos(theta)` and `y = r sin(theta)`."), &filled)?;
        let mut ring = Ring::of(&[r(), formula("cos(theta)"), formula("sin(theta)")]);
        let ratio = ring.ratio(&gap(&filled).ok_or(STUCK)?).ok_or(STUCK)?;
        let mut terms = Vec::new();
        for (count, own) in ratio.top.by_powers(0).into_iter().rev() {
            terms.push((count, silently(&ring.write(&own), simplify_with_identities)?));
        }
        terms.retain(|own| own.1 != 0.into());
        let least = terms.last().ok_or(STUCK)?.0;
        let raised =
            |count: u32| if count < 2 { [1.into(), r()][count as usize].clone() } else { power(r(), integer(count)) };
        let term = |(count, own): &(u32, Expr), less: u32| match (own.split_sign(), count - less) {
            (_, 0) => own.clone(),
            ((is_negative, size), count) if *size == 1.into() => signed(is_negative, raised(count)),
            ((is_negative, size), count) => signed(
                is_negative,
                longhand_algebra::view::Term::of(&times(raised(count), size))
                    .write(longhand_algebra::view::Numerals::Fractions),
            ),
        };
        let line = |less: u32| equation(sum(terms.iter().flat_map(|own| term(own, less).terms().to_vec())), 0);
        write(board, "Collect the powers of r on one side, and simplify what multiplies each.", &line(0))?;
        if least > 0 {
            let lowest = &terms[terms.len() - 1].1;
            let reaches_pole = terms.len() == 1
                || !crossings(&|angle| float(lowest, &[(&theta(), angle)]), [0.1, 6.5]).is_empty()
                || (0..4).any(|count| is_zero(&lowest.substitute(&theta(), &Measure::Radians.write(45 * count))));
            require(
                reaches_pole,
                "The origin is a point of this graph that stands apart from the rest, so r cannot be divided out.",
            )?;
            board.write(
                say!("Divide by {factor}. The pole is still on the curve.", factor = raised(least)),
                &line(least),
            )?;
        }
        match &terms[..] {
            [(1, _)] => {
                let own = Coefficients::of(&gap(&self.curve).ok_or(STUCK)?, &[&x(), &y()]).ok_or(STUCK)?;
                let angle = if is_zero(&own.at(0, 1)) {
                    formula("pi/2")
                } else {
                    worked("arctan(-a/b)", &[&own.at(1, 0), &own.at(0, 1)])?
                };
                board
                    .write("This is a line through the pole, so only its direction matters.", &equation(theta(), angle))
            }
            [(count, top), (_, bottom)] => {
                let quotient = simplest(&fraction(simplest(&negative(bottom))?, top))?;
                let name = raised(count - least);
                write(board, say!("Solve for {name}.", name), &equation(&name, &quotient))?;
                match count - least {
                    2 if !quotient.has_variables() && size(&quotient) > 0.0 => board.write(
                        "The positive root alone draws the whole circle.",
                        &equation(r(), simplest(&sqrt(quotient))?),
                    ),
                    3 => board.write("Take the cube root.", &equation(r(), root(quotient, 3))),
                    _ => Ok(()),
                }
            }
            _ => Ok(()),
        }
    }

    fn write_rectangular(&self, board: &mut Board<'_>) -> Outcome {
        if let Some([_, angle]) = self.curve.as_equation().filter(|[left, right]| *left == theta() && is_modest(right))
        {
            if ratio_at(Trig::Cos, size(angle)) == 0.0 {
                return board.write("This is the vertical line through the pole.", &formula("x = 0"));
            }
            let slope = board.value(
                prose("This is a line through the pole, with the slope `tan(theta)`"),
                "",
                &trig(Trig::Tan, angle),
            )?;
            return board.write("Write the line with that slope.", &equation(y(), combination(&[(slope, x())])));
        }
        let opened = |node: &Expr| {
            formulas::known_value(node)
                .or_else(|| formulas::in_sines(node))
                .or_else(|| formulas::of_sum(node))
                .or_else(|| formulas::of_multiple(node, &theta(), 0))
        };
        while let Some(step) = everywhere(&board.work.line(), &opened) {
            board.write(step.says, &step.line)?;
        }
        let mut ring = Ring::of(&[r(), formula("cos(theta)"), formula("sin(theta)"), x(), y()]);
        let ratio = ring
            .ratio(&gap(&board.work.line()).ok_or(STUCK)?)
            .and_then(|own| own.in_lowest_terms().ok())
            .ok_or(STUCK)?;
        let is_algebraic = ring.unknowns()[5..].iter().all(|own| !own.has_variables())
            && ratio.top.total_degree() <= 10
            && !ratio.top.is_zero();
        require(
            is_algebraic,
            "I can convert an equation in r and the ratios of θ, but here θ also stands in another way.",
        )?;
        let mut poly = ratio.top.primitive();
        if !ratio.bottom.is_constant() {
            write(board, "Clear the fractions.", &balanced(&ring, &poly))?;
        }
        // Each sine and cosine needs an r of its own.
        let spare = |own: &Poly| own.degree(0) as i32 - (own.degree(1) + own.degree(2)) as i32;
        let lacking = -poly.split().iter().map(spare).min().unwrap_or(0);
        if lacking > 0 {
            poly = &poly * &Poly::power_of(0, lacking as u32);
            let factor = ring.write(&Poly::power_of(0, lacking as u32));
            board.write(
                say!("Multiply by {factor}, so that each sine and cosine has an r beside it.", factor),
                &balanced(&ring, &poly),
            )?;
        }
        let mut parts = [0, 1].map(|_| Poly::from(Rational::default()));
        let (mut mixed, circle) = (parts[0].clone(), &Poly::power_of(3, 2) + &Poly::power_of(4, 2));
        for own in poly.split() {
            let bare = (0..3).try_fold(own.clone(), |own, at| own.substitute(at, &Poly::one()))?;
            let bare = &(&bare * &Poly::power_of(3, own.degree(1))) * &Poly::power_of(4, own.degree(2));
            let count = spare(&own) as u32;
            mixed = &mixed + &(&bare * &Poly::power_of(0, count));
            parts[count as usize % 2] = &parts[count as usize % 2] + &(&bare * &circle.pow(count / 2)?);
        }
        write(board, prose("Use `r cos(theta) = x` and `r sin(theta) = y`."), &balanced(&ring, &mixed))?;
        let [even, odd] = parts;
        let total = if odd.is_zero() || even.is_zero() {
            let total = &even + &odd;
            write(board, prose("Use `r^2 = x^2 + y^2`."), &balanced(&ring, &total))?;
            total
        } else {
            let sides = [ring.write(&(&odd * &Poly::variable(0))), ring.write(&-&even)];
            write(
                board,
                prose("Keep r on one side, with `x^2 + y^2` for any `r^2`."),
                &equation(&sides[0], &sides[1]),
            )?;
            let squared = [ring.write(&odd.pow(2)?), ring.write(&circle)];
            let left = if odd.pow(2)?.as_constant() == Some(1.into()) { squared[1].clone() } else { product(squared) };
            board
                .write(prose("Square both sides, and use `r^2 = x^2 + y^2`."), &equation(left, power(&sides[1], 2)))?;
            &(&odd.pow(2)? * &circle) - &even.pow(2)?
        };
        if total.degree(3).max(total.degree(4)) > 2 && !odd.is_zero() && !even.is_zero() {
            return Ok(());
        }
        let own =
            Coefficients::of(&silently(&ring.write(&total.primitive()), Work::expand)?, &[&x(), &y()]).ok_or(STUCK)?;
        self.arrange(board, &own)
    }

    fn arrange(&self, board: &mut Board<'_>, own: &Coefficients) -> Outcome {
        let letters = [x(), y()];
        let written = own.write(&[&letters[0], &letters[1]]);
        let is_turned = written.terms()[0].as_negative().is_some();
        let moving = written
            .terms()
            .iter()
            .filter(|term| term.has_variables())
            .map(|term| if is_turned { opposite(term) } else { term.clone() });
        let constant = simplest(&signed(!is_turned, own.at(0, 0)))?;
        write(board, "Collect the terms.", &equation(sum(moving), constant))?;
        let squares = [own.at(2, 0), own.at(0, 2)];
        if !self.is_standard || own.degree() != 2 || !is_zero(&own.at(1, 1)) || squares.iter().any(is_zero) {
            return Ok(());
        }
        let center =
            [worked("-b/(2a)", &[&squares[0], &own.at(1, 0)])?, worked("-b/(2a)", &[&squares[1], &own.at(0, 1)])?];
        let level = worked("a c^2 + b d^2 - h", &[&squares[0], &squares[1], &center[0], &center[1], &own.at(0, 0)])?;
        let square = |at: usize| power(shifted(&letters[at], &center[at]), 2);
        let below = [worked("a/b", &[&level, &squares[0]])?, worked("a/b", &[&level, &squares[1]])?];
        let mut terms = [0, 1].map(|at| {
            let (is_negative, size) = below[at].split_sign();
            signed(is_negative, if *size == 1.into() { square(at) } else { fraction(square(at), size) })
        });
        terms.order_by_key(|term| term.as_negative().is_some());
        let line = if below[0] == below[1] {
            equation(sum([square(0), square(1)]), &below[0])
        } else {
            equation(sum(terms), 1)
        };
        if is_zero(&level) { Ok(()) } else { write(board, "Complete the squares, to reach the standard form.", &line) }
    }
}
