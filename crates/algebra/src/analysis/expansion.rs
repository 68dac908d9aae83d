//! An expression as an asymptotic series.

use longhand_syntax::{
    Constant, Expr, Function, Name, Op, Trig, apply, fraction, ln, minus, negative, plus, power, product, sqrt,
};

use super::scale::Scale;
use super::series::Series;
use super::{Approach, real};
use crate::derivative::carry_out;
use crate::numeric::{Ball, Point};
use crate::{Fault, Result, budget};

pub(super) fn expand(expr: &Expr, x: &Name, approach: Approach) -> Result<Series> {
    budget::spend(1)?;
    let of = |part: &Expr| expand(part, x, approach);
    if !expr.variables().contains(x) {
        return Ok(real(Point::default().value(expr)?)?.into());
    }
    match expr.parts() {
        (Op::Variable(_), _) => {
            let moving = (Ball::exact(approach.direction), Scale::power(approach.point.map_or(1.0, |_| -1.0)));
            Ok(Series::new(vec![moving], None).plus(&approach.point.unwrap_or_default().into()))
        }
        (Op::Sum, terms) => terms.iter().try_fold(Series::default(), |total, term| Ok(total.plus(&of(term)?))),
        (Op::Negative, [inner]) => Ok(of(inner)?.negated()),
        (Op::Product, factors) => factors.iter().try_fold(Series::number(1.0), |all, next| Ok(all.times(&of(next)?))),
        (Op::Fraction | Op::Divide, [top, bottom]) => Ok(of(top)?.times(&of(bottom)?.raised(Ball::exact(-1.0))?)),
        (Op::Power, [base, exponent]) if exponent.has_variables() => of(exponent)?.times(&of(base)?.ln()?).exp(),
        (Op::Power, [base, exponent]) => of(base)?.raised(Point::default().value(exponent)?),
        (Op::Function(Function::Log), [argument, base]) => {
            Ok(of(argument)?.ln()?.times(&of(base)?.ln()?.raised(Ball::exact(-1.0))?))
        }
        (Op::Function(Function::Abs), [inner]) => of(inner)
            .map(|series| if series.sign().is_some_and(|sign| sign.is_lt()) { series.negated() } else { series }),
        (Op::Function(Function::Factorial), [count]) => of(count)?.factorial(),
        (Op::Function(Function::Floor), [inner]) => of(inner)?.floor(),
        (Op::Function(Function::Trig(Trig::Sin)), [angle]) => of(angle)?.wave(0),
        (Op::Function(Function::Trig(Trig::Cos)), [angle]) => of(angle)?.wave(1),
        (Op::Function(Function::InverseTrig(Trig::Tan)), [inner]) => of(inner)?.arctan(),
        (Op::Function(function), args) => of(&in_simpler_functions(*function, args).ok_or(Fault::Unknown)?),
        (Op::Derivative, _) => of(&carry_out(expr)?),
        _ => Err(Fault::Unknown),
    }
}

fn in_simpler_functions(function: Function, args: &[Expr]) -> Option<Expr> {
    use Function::{Hyperbolic, InverseHyperbolic, InverseTrig, Trig as Circular};
    use Trig::{Cos, Cot, Sin, Tan};
    let u = &args[0];
    let of = |function| apply(function, u);
    let (square, right_angle) = (power(u, 2), fraction(Constant::Pi, 2));
    let (growth, decay) = (power(Constant::E, u), power(Constant::E, negative(u)));
    Some(match function {
        Function::Root => power(u, fraction(1, &args[1])),
        Function::Percent => fraction(u, 100),
        Function::Degrees => fraction(product([u, &Constant::Pi.into()]), 180),
        Function::Ceil => negative(apply(Function::Floor, negative(u))),
        Circular(Tan) => fraction(of(Circular(Sin)), of(Circular(Cos))),
        Circular(trig) => fraction(1, of(Circular(trig.reciprocal()))),
        Hyperbolic(Sin) => fraction(minus(growth, decay), 2),
        Hyperbolic(Cos) => fraction(plus(growth, decay), 2),
        Hyperbolic(Tan) => fraction(of(Hyperbolic(Sin)), of(Hyperbolic(Cos))),
        Hyperbolic(trig) => fraction(1, of(Hyperbolic(trig.reciprocal()))),
        InverseTrig(Sin) => product([2.into(), apply(InverseTrig(Tan), fraction(u, plus(1, sqrt(minus(1, square)))))]),
        InverseTrig(Cos) => minus(right_angle, of(InverseTrig(Sin))),
        InverseTrig(Cot) => minus(right_angle, of(InverseTrig(Tan))),
        InverseTrig(trig) => apply(InverseTrig(trig.reciprocal()), fraction(1, u)),
        InverseHyperbolic(Sin) => ln(plus(u, sqrt(plus(square, 1)))),
        InverseHyperbolic(Cos) => ln(plus(u, sqrt(minus(square, 1)))),
        InverseHyperbolic(Tan) => fraction(ln(fraction(plus(1, u), minus(1, u))), 2),
        InverseHyperbolic(trig) => apply(InverseHyperbolic(trig.reciprocal()), fraction(1, u)),
        _ => return None,
    })
}
