//! A conic with a focus at the origin, in polar form.

use std::cmp::Ordering;

use longhand_algebra::view::Ring;
use longhand_objects::prelude::*;

use super::shape::letter;
use crate::straight::Straight;

/// `r = top/(1 + lean cos(theta))`, with the sine if the axis is 1.
pub(super) struct Polar {
    top: Expr,
    lean: Expr,
    axis: usize,
    /// The equation, or else the directrix, as it was given.
    given: Expr,
}

fn wave(axis: usize) -> Expr {
    trig([Trig::Cos, Trig::Sin][axis], theta())
}

impl Polar {
    pub fn of(given: &Expr) -> Option<Self> {
        let mut ring = Ring::of(&[variable("r"), wave(0), wave(1)]);
        let whole = ring.ratio(&gap(given).filter(|_| given.as_equation().is_some())?)?.top;
        let (scale, number) = (whole.coefficient(0, 1), whole.coefficient(0, 0).as_constant()?);
        let axis = (0..2).find(|axis| scale.variables() == [axis + 1]).filter(|_| whole.degree(0) == 1)?;
        let [plain, lean] = scale.coefficients(axis + 1)?.try_into().ok()?;
        (plain != Rational::default() && number != Rational::default()).then_some(())?;
        Some(Self { top: rational(&(-number / &plain)), lean: rational(&(lean / &plain)), axis, given: given.clone() })
    }

    /// From an eccentricity and a directrix.
    pub fn read(brief: &mut Brief) -> Option<Self> {
        let shape = brief.number("eccentricity").or_else(|| brief.assigned("e")).filter(|own| size(own) > 0.0)?;
        let line = Straight::of(&brief.equations_of("directrix").pop()?)?;
        let is_polar = brief.flag("in polar form");
        let focus = brief.points_of("focus");
        (is_polar && focus.iter().flatten().all(is_zero)).then_some(())?;
        let given = line.solved().ok()?;
        let place = Some(&given.args()[1]).filter(|own| !own.has_variables() && !is_zero(own))?;
        let (top, lean) = (worked("a abs(b)", &[&shape, place]).ok()?, worked("a b/abs(b)", &[&shape, place]).ok()?);
        Some(Self { top, lean, axis: usize::from(!line.is_vertical()), given })
    }

    fn formula(top: &Expr, plain: &Expr, lean: &Expr, axis: usize) -> Expr {
        fraction(top, combination(&[(plain.clone(), 1.into()), (lean.clone(), wave(axis))]))
    }

    pub fn solve(&self, board: &mut Board<'_>) -> Outcome {
        let (r, formula) = (variable("r"), Self::formula(&self.top, &1.into(), &self.lean, self.axis));
        let (mut line, shape) = (equation(&r, &formula), simplest(&abs(&self.lean))?);
        let (e, p) = (variable("e"), variable("p"));
        let form = Self::formula(&product([&e, &p]), &1.into(), &signed(size(&self.lean) < 0.0, &e), self.axis);
        let form = equation(&r, form);
        if self.given.contains(&r) {
            board.take_up("Start from the equation.", &self.given)?;
            board.remark(say!(
                "A conic with a focus at the origin, eccentricity {e} and a directrix {p} away has the form {form}.",
                e,
                p,
                form
            ))?;
            board.step("Rewrite the equation in that form, with 1 as the constant term of the denominator.", &line)?;
            board.allow(&line);
        } else {
            let place = ["to the right of the focus", "to the left of the focus", "above the focus", "below the focus"]
                [2 * self.axis + usize::from(size(&self.lean) < 0.0)];
            let distance = simplest(&abs(&self.given.args()[1]))?;
            board.remark(say!(
                "The directrix {directrix} is {place}, so use {form}, where {p} is its distance from the focus.",
                directrix = self.given,
                place,
                form,
                p
            ))?;
            let values = vec![equation(&e, &shape), equation(&p, &distance)];
            board.value_of(say!("Here {values}", values), Some(&product([&e, &p])), &product([&shape, &distance]))?;
            board.write("Put these into the formula.", &line)?;
            if let [Some(top), Some(lean)] = [&self.top, &self.lean].map(rational_value) {
                let scale = longhand_algebra::number::common_divisor(
                    &longhand_algebra::number::common_divisor(&top, &lean),
                    &Rational::from(1),
                )
                .recip();
                line = equation(
                    &r,
                    Self::formula(
                        &rational(&(top * &scale)),
                        &rational(&scale),
                        &rational(&(lean * &scale)),
                        self.axis,
                    ),
                );
                board
                    .step(say!("To clear the fractions, multiply the top and the bottom by {scale}.", scale), &line)?;
            }
        }
        board.trace(line.clone(), Trace::Zeros(gap(&self.in_x_and_y().ok_or(STUCK)?).ok_or(STUCK)?), false);
        board.mark(&[0.into(), 0.into()]);
        board.sketch.description = say!("The graph of {line}, which has a focus at the origin.", line);
        for property in board.wanted() {
            match property {
                "equation" => board.give(property, line.clone()),
                "eccentricity" => board.answer(
                    property,
                    shape.clone(),
                    say!(
                        "The eccentricity is the size of the coefficient of {wave}, which is {shape}.",
                        wave = wave(self.axis),
                        shape
                    ),
                )?,
                "type of conic" | "graph" => {
                    let (sort, says) = match sign(&minus(&shape, 1))? {
                        Ordering::Less => {
                            ("ellipse", say!("The eccentricity, {shape}, is less than 1, so it is an ellipse.", shape))
                        }
                        Ordering::Equal => ("parabola", say!("The eccentricity is 1, so it is a parabola.")),
                        Ordering::Greater => (
                            "hyperbola",
                            say!("The eccentricity, {shape}, is more than 1, so it is a hyperbola.", shape),
                        ),
                    };
                    match property {
                        "graph" if board.wanted().len() > 1 => board.remark(says)?,
                        "graph" => board.answer(property, line.clone(), says)?,
                        _ => board.answer("conic", sort, says)?,
                    }
                }
                "directrix" => {
                    let says = say!(
                        "The numerator is {top}, so divide it by the eccentricity",
                        top = equation(product([&e, &p]), &self.top)
                    );
                    board.value_of(says, Some(&p), &fraction(&self.top, &shape))?;
                    let directrix = equation(letter(self.axis), simplest(&fraction(&self.top, &self.lean))?);
                    board.draw(&directrix, true);
                    board.answer(
                        property,
                        directrix.clone(),
                        say!(
                            "The denominator has {wave} with a {sign} sign, so the directrix is {directrix}.",
                            wave = wave(self.axis),
                            sign = if size(&self.lean) < 0.0 { "minus" } else { "plus" },
                            directrix
                        ),
                    )?;
                }
                _ => {
                    return Err(declined(
                        "For a conic in polar form, I can find only its type, its eccentricity and its directrix.",
                    ));
                }
            }
        }
        Ok(())
    }

    /// The distance to the focus is the eccentricity times that to the directrix.
    pub fn in_x_and_y(&self) -> Option<Expr> {
        Some(fill("x^2 + y^2 = (a - b c)^2", &[&self.top, &self.lean, &letter(self.axis)]))
    }

    /// The answer's points are on the curve as it was given.
    pub fn verify(&self, claimed: &Claimed<'_>) -> Verdict {
        let r = variable("r");
        let formula = match claimed.label {
            "directrix" => {
                return holds(&fill(
                    "a b = c",
                    &[
                        &Straight::of(claimed.maths()?)?
                            .solved()
                            .ok()
                            .filter(|own| own.args()[0] == letter(self.axis))?
                            .args()[1],
                        &self.lean,
                        &self.top,
                    ],
                ));
            }
            _ => claimed.maths()?.as_equation().filter(|[name, _]| *name == r)?[1].clone(),
        };
        match self.given.contains(&r) {
            true => holds(&self.given.substitute(&r, &formula)),
            false => {
                holds(&fill("a^2 = b^2 (a c - d)^2", &[&formula, &self.lean, &wave(self.axis), &self.given.args()[1]]))
            }
        }
    }
}
