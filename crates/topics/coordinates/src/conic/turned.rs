//! A conic with an `xy` term, whose axes are turned.

use std::cmp::Ordering;

use longhand_objects::prelude::*;

use super::properties::intercepts;

pub(super) fn find_all(board: &mut Board<'_>, curve: &Expr, terms: &Coefficients) -> Outcome {
    let all = [terms.at(2, 0), terms.at(1, 1), terms.at(0, 2), terms.at(1, 0), terms.at(0, 1), terms.at(0, 0)];
    let all = all.each_ref();
    let named =
        ["A", "B", "C"].iter().zip(all).map(|(name, value)| equation(variable(name), value)).collect::<Vec<_>>();
    let form = fill("A x^2 + B x y + C y^2 + D x + E y + F = 0", &[]);
    board.remark(say!("Compare with the general form {form}. Here {named}.", form, named))?;
    if is_zero(&fill("4a c k + b d h - a h^2 - c d^2 - k b^2", &all)) {
        return Err(Stop::Undefined(say!("This is no proper conic: its graph is lines, a point or nothing.")));
    }
    for property in board.wanted() {
        match property {
            "type of conic" | "graph" => {
                let says = prose(
                    "The discriminant is negative for an ellipse, 0 for a parabola and positive for a hyperbola, so work it out",
                );
                let discriminant = board.value(says, "B^2 - 4A C", &fill("b^2 - 4*a*c", &all))?;
                let (sort, says) = match sign(&discriminant)? {
                    Ordering::Less => ("ellipse", "It is negative, so the conic is an ellipse."),
                    Ordering::Equal => ("parabola", "It is 0, so the conic is a parabola."),
                    Ordering::Greater => ("hyperbola", "It is positive, so the conic is a hyperbola."),
                };
                match property {
                    "graph" if board.wanted().len() > 1 => board.remark(says)?,
                    "graph" => board.answer(property, curve.clone(), says)?,
                    _ => board.answer("conic", sort, says)?,
                }
            }
            "angle of rotation" => {
                let cotangent = board.value(
                    prose("Turning the axes through `theta` removes the `x y` term if `cot(2theta) = (A - C)/B`"),
                    "cot(2theta)",
                    &fill("(a - c)/b", &all),
                )?;
                let degrees = worked("45 - 90arctan(a)/pi", &[&cotangent])?;
                let degrees = if is_whole(&simplest(&product([2.into(), degrees.clone()]))?) {
                    degrees
                } else {
                    board.round_to(1);
                    degrees
                };
                let double = board.rounded(&apply(Function::Degrees, worked("2a", &[&degrees])?));
                let angle = apply(Function::Degrees, degrees);
                let (twice, half) = (fill("2theta", &[]), board.rounded(&angle));
                let says = match board.conclusion.is_approximate {
                    true => say!(
                        "Between 0° and 180°, the angle with that cotangent is about {double}. That is {twice}, so the angle of rotation is about {half}.",
                        double,
                        twice,
                        half
                    ),
                    false => say!(
                        "Between 0° and 180°, the angle with that cotangent is {double}. That is {twice}, so the angle of rotation is {half}.",
                        double,
                        twice,
                        half
                    ),
                };
                board.answer(property, angle, says)?;
            }
            "intercepts" | "x-intercepts" | "y-intercept" => intercepts(board, curve, property)?,
            _ => {
                return Err(declined(
                    "For a conic with an xy term, I can find only its type, its intercepts and its angle of rotation.",
                ));
            }
        }
    }
    Ok(())
}
