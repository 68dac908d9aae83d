//! Substitutions that put a trigonometric function in place of the variable.

use longhand_algebra::number::{as_count, whole};
use longhand_algebra::standard::Standard;
use longhand_algebra::view::write_power;
use longhand_syntax::{
    Constant, Expr, Function, Op, Relation, Trig, abs, apply, equation, fraction, integer, integral_of, minus, plus,
    power, product, relation, sqrt, trig, variable,
};

use super::rational::{Quadratic, is_rational};
use super::search::{Integrand, Move, StandIn};
use crate::slope_of;
use crate::trig::{in_sines_and_cosines, square_of, with_fewest_functions};
use crate::writing::differential;
use longhand_engine::{Anchor, Canvas, Figure, Ink, Rewrite, Scope, say};

pub(super) fn substitute(integrand: &Integrand) -> Vec<Move> {
    let found = || {
        let (algebra, x) = (integrand.algebra(), integrand.x);
        let is_awkward = |base: &Expr| base.is(Op::Sum) && as_count(&integrand.changing.exponent_of(base)).is_none();
        let (awkward, _) = integrand.changing.partition(is_awkward);
        let (bracket, exponent) = awkward.factors.iter().max_by_key(|(_, exponent)| !exponent.is_integer())?;
        let rest = algebra.write_term(&integrand.whole().partition(|base| base == bracket).1);
        let squares = Quadratic::of(bracket, integrand)?.as_squares(algebra)?;
        let (u, a, root) = (squares.u(x, algebra), algebra.write_term(&squares.a), sqrt(bracket));
        // The function that goes in, the one that the root becomes, and the triangle: opposite, adjacent, hypotenuse.
        let (function, partner, sides) = match squares.signs {
            _ if !(exponent * whole(2)).is_integer() || !is_rational(&rest, x) => return None,
            [true, true] => (Trig::Tan, Trig::Sec, [&u, &a, &root]),
            _ if exponent.is_integer() => return None,
            [false, true] => (Trig::Sin, Trig::Cos, [&u, &root, &a]),
            [true, false] => (Trig::Sec, Trig::Tan, [&root, &a, &u]),
            [false, false] => return None,
        };
        let theta = integrand.new_letter(&["theta", "phi", "alpha"]);
        let new_x = algebra.form(&fraction(product([&a, &trig(function, &theta)]), algebra.write_term(&squares.k)));
        let (slope, new_root) =
            (slope_of(&new_x, &theta, integrand.scope)?, algebra.form(&product([&a, &trig(partner, &theta)])));
        let rewritten = algebra.term(&product([
            rest.substitute(x, &new_x),
            write_power(&new_root, &(exponent * whole(2))),
            slope.clone(),
        ]));
        let result = integrand.with_constant_outside(&with_fewest_functions(&rewritten, algebra), &theta);
        let becomes = if exponent.is_integer() {
            equation(bracket, algebra.form(&power(&new_root, 2)))
        } else {
            equation(&root, &new_root)
        };
        let says = say!(
            "Substitute {equation}, so that {product} = {differential} and {becomes}.",
            equation = equation(x, &new_x),
            product = product([&variable("d"), x]),
            differential = differential(&slope, &theta),
            becomes
        );
        let identity = equation(power(trig(partner, &theta), 2), square_of(&trig(partner, &theta))?);
        let reason = say!(
            "Use {identity}, and choose {theta} so that {ratio} is not negative.",
            identity,
            theta,
            ratio = trig(partner, &theta)
        );
        let put_in = integrand.written.replace(&|node| match node {
            _ if *node == root => Some(new_root.clone()),
            _ if node == bracket => Some(algebra.form(&power(&new_root, 2))),
            _ => (node == x).then(|| new_x.clone()),
        });
        let says = say!("An identity turns {bracket} into a perfect square.", bracket).then(says);
        let step = Rewrite::new("substitute-trig-function", says, integral_of(&product([put_in, slope]), &theta, &[]))
            .provided(squares.conditions.clone())
            .because(reason, becomes);
        let cancelling =
            Move::new("simplify-first", "Simplify the integrand, with any constant factor in front.", result.clone());

        let inverse = |top: &Expr| apply(Function::InverseTrig(function), algebra.form(&fraction(top, &a)));
        let (value, angle) = match function {
            // For a negative secant the angle is in the third quadrant, where the tangent is positive.
            Trig::Sec => (
                minus(Constant::Pi, product([fraction(&u, abs(&u)), minus(Constant::Pi, inverse(&u))])),
                inverse(&abs(&u)),
            ),
            _ => (inverse(&u), inverse(&u)),
        };
        let triangle = Triangle { theta: theta.clone(), angle, sides: sides.map(Expr::clone) };
        let facts =
            [relation(trig(partner, &theta), Relation::Greater, 0)].into_iter().chain(squares.conditions).collect();
        let way_back = Box::new(move |line: &Expr, scope: &Scope| triangle.way_back(line, crate::algebra(scope)));
        Some(Move {
            stand_in: Some(StandIn { letter: theta, value, facts, way_back, is_plain: false }),
            ..Move::of(step, result).and_then(cancelling)
        })
    };
    Vec::from_iter(found())
}

struct Triangle {
    theta: Expr,
    angle: Expr,
    /// Opposite, adjacent and hypotenuse.
    sides: [Expr; 3],
}

impl Triangle {
    fn way_back(&self, line: &Expr, algebra: Standard) -> Vec<Move> {
        let single = self.in_single_angles(line, algebra);
        let opened = (single != *line).then(|| {
            Move::new(
                "substitute-back",
                say!("Use the double-angle formulas, to leave only functions of {theta}.", theta = self.theta),
                algebra.form(&single),
            )
        });
        let line = opened.as_ref().map_or(line, |opened| &opened.result);
        let ratio_for = |node: &Expr| {
            let (function, _) = node.as_trig().filter(|(_, angle)| **angle == self.theta)?;
            let (top, bottom) = [(0, 2), (1, 2), (0, 1), (2, 1), (2, 0), (1, 0)][function as usize];
            Some(algebra.form(&fraction(&self.sides[top], &self.sides[bottom])))
        };
        let value_for = |node: &Expr| ratio_for(node).or_else(|| (*node == self.theta).then(|| self.angle.clone()));
        let mut used: Vec<Expr> = Vec::new();
        let is_bare = line.replace(&|node| ratio_for(node)).contains(&self.theta);
        for node in line.nodes().filter(|node| is_bare || **node != self.theta) {
            used.extend(value_for(node).map(|value| equation(node, value)).filter(|own| !used.contains(own)));
        }
        let [opposite, adjacent, hypotenuse] = &self.sides;
        let says = say!(
            "Go back with a right triangle that has {opposite} opposite {theta}, {adjacent} adjacent and hypotenuse {hypotenuse}: {used}.",
            opposite,
            theta = self.theta,
            adjacent,
            hypotenuse,
            used
        );
        let result = line.replace(&value_for);
        let last = Move::of(Rewrite::new("substitute-back", says, &result).showing(self.drawing()), result);
        opened.into_iter().chain([last]).collect()
    }

    fn drawing(&self) -> Figure {
        let (mut canvas, [opposite, adjacent, hypotenuse]) = (Canvas::default(), &self.sides);
        canvas.polygon(&[[0.0, 80.0], [130.0, 80.0], [130.0, 0.0]]);
        canvas.line(&[[120.0, 80.0], [120.0, 70.0], [130.0, 70.0]], Ink::Thin);
        canvas.arc([0.0, 80.0], [28.0, 28.0], [0.0, 31.6], Ink::Thin);
        canvas.label(
            [35.0, 70.0],
            Anchor::Start,
            self.theta.to_string().replace("theta", "θ").replace("phi", "φ").replace("alpha", "α"),
        );
        canvas.label([136.0, 40.0], Anchor::Start, opposite);
        canvas.label([65.0, 92.0], Anchor::Middle, adjacent);
        canvas.label([60.0, 30.0], Anchor::End, hypotenuse);
        canvas.described(&say!(
            "A right triangle with legs {opposite} and {adjacent}, and hypotenuse {hypotenuse}.",
            opposite,
            adjacent,
            hypotenuse
        ))
    }

    fn in_single_angles(&self, line: &Expr, algebra: Standard) -> Expr {
        line.replace(&|node| {
            let (function, angle) = node.as_trig()?;
            let count =
                as_count(&algebra.term(angle).coefficient).filter(|count| *count > 1 && angle.contains(&self.theta))?;
            let part = |count: u32| algebra.form(&product([integer(count), self.theta.clone()]));
            let [(sin_a, cos_a), (sin_b, cos_b)] =
                [count / 2, count - count / 2].map(|own| (trig(Trig::Sin, part(own)), trig(Trig::Cos, part(own))));
            let opened = match function {
                Trig::Sin => plus(product([sin_a, cos_b]), product([cos_a, sin_b])),
                Trig::Cos => minus(product([cos_a, cos_b]), product([sin_a, sin_b])),
                _ => in_sines_and_cosines(node, algebra),
            };
            Some(self.in_single_angles(&algebra.form(&opened), algebra))
        })
    }
}

/// The last resort for a quotient of sines and cosines.
pub(super) fn substitute_half_angle(integrand: &Integrand) -> Vec<Move> {
    let found = || {
        let algebra = integrand.algebra();
        let plain = in_sines_and_cosines(integrand.written, algebra);
        let (_, angle) = plain.nodes().find_map(Expr::as_trig)?;
        let (t, slope) = (integrand.new_letter(&["t", "w", "s"]), integrand.constant_slope(angle)?);
        let below = plus(1, power(&t, 2));
        let ratios = [
            (Trig::Sin, fraction(product([2.into(), t.clone()]), &below)),
            (Trig::Cos, fraction(minus(1, power(&t, 2)), &below)),
        ];
        let rewritten = ratios
            .iter()
            .fold(plain.clone(), |so_far, (function, ratio)| so_far.substitute(&trig(*function, angle), ratio));
        let dx = algebra.form(&fraction(2, product([slope, below.clone()])));
        (!rewritten.contains(integrand.x) && is_rational(&rewritten, &t)).then_some(())?;
        let result = integrand.with_constant_outside(&algebra.gathered(&product([&rewritten, &dx])), &t);
        let value = trig(Trig::Tan, algebra.form(&fraction(angle, 2)));
        let says = say!(
            "Substitute {equation}, so that {ratios}, and {product} = {differential}.",
            equation = equation(&t, &value),
            ratios = ratios.map(|(function, ratio)| equation(trig(function, angle), ratio)).to_vec(),
            product = product([&variable("d"), integrand.x]),
            differential = differential(&dx, &t)
        );
        Some(Move {
            stand_in: Some(StandIn::plain(t, value, Vec::new())),
            ..Move::new("substitute-half-angle", says, result)
        })
    };
    Vec::from_iter(found())
}
