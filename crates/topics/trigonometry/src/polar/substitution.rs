//! The working that takes an equation from one system of coordinates to the other.

use longhand_algebra::poly::Poly;
use longhand_algebra::view::{Numerals, Ring, Term};
use longhand_expressions::trigonometry::simplify_with_identities;
use longhand_objects::prelude::*;
use num_traits::Signed;

use super::{Conversion, in_polar, r};
use crate::identities::formulas::{self, everywhere};
use crate::measure::*;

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
    pub(super) fn write_polar(&self, board: &mut Board<'_>) -> Outcome {
        let filled = in_polar(&self.curve);
        board.stage(prose("Put in `x = r cos(theta)` and `y = r sin(theta)`."), &filled)?;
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
            ((is_negative, size), count) => {
                signed(is_negative, Term::of(&times(raised(count), size)).write(Numerals::Fractions))
            }
        };
        let line = |less: u32| equation(sum(terms.iter().flat_map(|own| term(own, less).terms().to_vec())), 0);
        if let [first @ (1, _), (0, constant)] = &terms[..] {
            let factored = equation(term(first, 0), simplest(&negative(constant))?);
            board.stage(prose("Factor out `r`, and keep the number on the other side."), &factored)?;
        } else {
            let says = match ring.write(&ratio.top).size() > line(0).size() + 2 {
                true => prose(
                    "Multiply out, bring every term to one side, and use `sin(theta)^2 + cos(theta)^2 = 1` where you can.",
                ),
                false => prose("Bring every term to one side, and collect the powers of `r`."),
            };
            board.stage(says, &line(0))?;
        }
        if least > 0 {
            let lowest = &terms[terms.len() - 1].1;
            let reaches_pole = terms.len() == 1
                || !crossings(&|angle| float(lowest, &[(&theta(), angle)]), [0.1, 6.5]).is_empty()
                || (0..4).any(|count| is_zero(&lowest.substitute(&theta(), &Measure::Radians.write(45 * count))));
            only_if(
                reaches_pole,
                "The origin is a point of this graph that stands apart from the rest, so r cannot be divided out.",
            )?;
            board.stage(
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
                    .stage("This is a line through the pole, so only its direction matters.", &equation(theta(), angle))
            }
            [(count, top), (_, bottom)] => {
                let quotient = simplest(&fraction(simplest(&negative(bottom))?, top))?;
                let name = raised(count - least);
                board.stage(say!("Solve for {name}.", name), &equation(&name, &quotient))?;
                match count - least {
                    2 if !quotient.has_variables() && size(&quotient) > 0.0 => board.stage(
                        "The positive root alone draws the whole circle.",
                        &equation(r(), simplest(&sqrt(quotient))?),
                    ),
                    3 => board.stage("Take the cube root.", &equation(r(), root(quotient, 3))),
                    _ => Ok(()),
                }
            }
            _ => Ok(()),
        }
    }

    pub(super) fn write_rectangular(&self, board: &mut Board<'_>) -> Outcome {
        if let Some([_, angle]) = self.curve.as_equation().filter(|[left, right]| *left == theta() && is_modest(right))
        {
            if ratio_at(Trig::Cos, size(angle)) == 0.0 {
                return board.stage("This is the vertical line through the pole.", &formula("x = 0"));
            }
            let slope = board.value(
                prose("This is a line through the pole, with the slope `tan(theta)`"),
                "",
                &trig(Trig::Tan, angle),
            )?;
            return board.stage("Write the line with that slope.", &equation(y(), combination(&[(slope, x())])));
        }
        let opened = |node: &Expr| {
            formulas::known_value(node)
                .or_else(|| formulas::in_sines(node))
                .or_else(|| formulas::of_sum(node))
                .or_else(|| formulas::of_multiple(node, &theta(), 0))
        };
        while let Some(step) = everywhere(&board.work.line(), &opened) {
            board.stage(step.says, &step.line)?;
        }
        let mut ring = Ring::of(&[r(), formula("cos(theta)"), formula("sin(theta)"), x(), y()]);
        let ratio = ring
            .ratio(&gap(&board.work.line()).ok_or(STUCK)?)
            .and_then(|own| own.in_lowest_terms().ok())
            .ok_or(STUCK)?;
        let is_algebraic = ring.unknowns()[5..].iter().all(|own| !own.has_variables())
            && ratio.top.total_degree() <= 10
            && !ratio.top.is_zero();
        only_if(
            is_algebraic,
            "I can convert an equation in r and the ratios of θ, but here θ also stands in another way.",
        )?;
        let mut poly = ratio.top.primitive();
        if !ratio.bottom.is_constant() {
            board.stage("Clear the fractions.", &balanced(&ring, &poly))?;
        }
        // Each sine and cosine needs an r of its own.
        let spare = |own: &Poly| own.degree(0) as i32 - (own.degree(1) + own.degree(2)) as i32;
        let lacking = -poly.split().iter().map(spare).min().unwrap_or(0);
        if lacking > 0 {
            poly = &poly * &Poly::power_of(0, lacking as u32);
            let factor = ring.write(&Poly::power_of(0, lacking as u32));
            board.stage(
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
        board.stage(prose("Use `r cos(theta) = x` and `r sin(theta) = y`."), &balanced(&ring, &mixed))?;
        let is_turned = !parts[1].is_zero() && parts[1].leading_coefficient().is_negative();
        let [even, odd] = parts.map(|own| if is_turned { -&own } else { own });
        let total = if odd.is_zero() || even.is_zero() {
            let total = &even + &odd;
            board.stage(prose("Use `r^2 = x^2 + y^2`."), &balanced(&ring, &total))?;
            total
        } else {
            let sides = [ring.write(&(&odd * &Poly::variable(0))), ring.write(&-&even)];
            board
                .stage(prose("Keep r on one side, with `x^2 + y^2` for any `r^2`."), &equation(&sides[0], &sides[1]))?;
            let squared = [ring.write(&odd.pow(2)?), ring.write(&circle)];
            let left = if odd.pow(2)?.as_constant() == Some(1.into()) { squared[1].clone() } else { product(squared) };
            board
                .stage(prose("Square both sides, and use `r^2 = x^2 + y^2`."), &equation(left, power(&sides[1], 2)))?;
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
        board.stage("Collect the terms.", &equation(sum(moving), constant))?;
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
        if is_zero(&level) { Ok(()) } else { board.stage("Complete the squares, to reach the standard form.", &line) }
    }
}
