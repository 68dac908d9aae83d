//! Differentiation with no steps and no tidying, for the checker.

use longhand_syntax::{
    Expr, Function, Op, Trig, abs, apply, fraction, integer, ln, minus, negative, plus, power, product, signed, sqrt,
    sum,
};

use crate::number::as_count;
use crate::view::number_value;
use crate::{Fault, Result, budget};

/// [`carry_out`], for the first download to call.
pub fn carried_out(expr: &Expr) -> Result<Expr> {
    crate::deferred::carry_out(expr)
}

/// The expression with every derivative in it worked out.
pub fn carry_out(expr: &Expr) -> Result<Expr> {
    if !expr.any(&|node| node.is(Op::Derivative)) {
        return Ok(expr.clone());
    }
    let args = expr.args().iter().map(carry_out).collect::<Result<Vec<_>>>()?;
    if !expr.is(Op::Derivative) {
        return Ok(expr.with_args(args));
    }
    let order = number_value(&args[2]).as_ref().and_then(as_count).ok_or(Fault::TooLarge)?;
    (0..order).try_fold(args[0].clone(), |so_far, _| {
        budget::spend(so_far.size())?;
        derivative(&so_far, &args[1])
    })
}

pub fn derivative(expr: &Expr, x: &Expr) -> Result<Expr> {
    budget::spend(3 + expr.size() / 8)?;
    if !expr.contains(x) {
        return Ok(integer(0));
    }
    let slope = |part: &Expr| derivative(part, x);
    Ok(match expr.parts() {
        (Op::Variable(_), _) => integer(1),
        (Op::Sum, terms) => sum(terms.iter().filter(|term| term.contains(x)).map(slope).collect::<Result<Vec<_>>>()?),
        (Op::Negative | Op::PlusMinus | Op::Function(Function::Percent | Function::Degrees), [inner]) => {
            expr.with_args(vec![slope(inner)?])
        }
        (Op::Product, factors) => {
            let varying = (0..factors.len()).filter(|&index| factors[index].contains(x));
            sum(varying
                .map(|index| Ok(expr.with_part(&[index], slope(&factors[index])?)))
                .collect::<Result<Vec<_>>>()?)
        }
        (Op::Fraction | Op::Divide, [top, bottom]) if !bottom.contains(x) => fraction(slope(top)?, bottom),
        (Op::Fraction | Op::Divide, [top, bottom]) => {
            fraction(minus(product([&slope(top)?, bottom]), product([top, &slope(bottom)?])), power(bottom, 2))
        }
        (Op::Power, [base, exponent]) if *exponent == integer(1) => slope(base)?,
        (Op::Power, [base, exponent]) if !exponent.contains(x) => {
            let lowered = number_value(exponent).map_or_else(
                || minus(exponent, 1),
                |value| longhand_syntax::rational(&(value - crate::number::whole(1))),
            );
            product([exponent, &power(base, lowered), &slope(base)?])
        }
        (Op::Power, [base, exponent]) => product([expr, &slope(&product([exponent, &ln(base)]))?]),
        (Op::Function(Function::Root), [radicand, index]) if !index.contains(x) => {
            fraction(product([expr, &slope(radicand)?]), product([index, radicand]))
        }
        (Op::Function(Function::Root), [radicand, index]) => slope(&power(radicand, fraction(1, index)))?,
        (Op::Function(Function::Log), [argument, base]) if !base.contains(x) => {
            fraction(slope(argument)?, product([argument, &ln(base)]))
        }
        (Op::Function(Function::Log), [argument, base]) => slope(&fraction(ln(argument), ln(base)))?,
        (Op::Function(Function::Floor | Function::Ceil), _) => integer(0),
        (Op::Function(Function::Mod), [dividend, divisor]) if !divisor.contains(x) => slope(dividend)?,
        (Op::Function(function), [inner]) => product([outer_slope(*function, inner)?, slope(inner)?]),
        (Op::Call(name), [inner]) => {
            product([Expr::new(Op::Call(format!("{name}'").into()), vec![inner.clone()]), slope(inner)?])
        }
        (Op::Derivative, _) => slope(&carry_out(expr)?)?,
        (Op::Integral, [integrand, variable]) if variable == x => integrand.clone(),
        (Op::Integral, [integrand, variable, lower, upper]) if variable == x || !integrand.contains(x) => {
            let at = |end: &Expr| Ok(product([integrand.substitute(variable, end), slope(end)?]));
            let moving = [(upper, false), (lower, true)].into_iter().filter(|(end, _)| end.contains(x));
            sum(moving.map(|(end, is_lower)| Ok(signed(is_lower, at(end)?))).collect::<Result<Vec<_>>>()?)
        }
        _ => return Err(Fault::Unknown),
    })
}

fn outer_slope(function: Function, u: &Expr) -> Result<Expr> {
    use Function::{Hyperbolic, InverseHyperbolic, InverseTrig, Trig as Circular};
    use Trig::{Cos, Cot, Csc, Sec, Sin, Tan};
    let of = |function| apply(function, u);
    let square = power(u, 2);
    Ok(match function {
        Function::Abs => fraction(u, abs(u)),
        Circular(Sin) => of(Circular(Cos)),
        Circular(Cos) => negative(of(Circular(Sin))),
        Circular(Tan) => power(of(Circular(Sec)), 2),
        Circular(Cot) => negative(power(of(Circular(Csc)), 2)),
        Circular(Sec) => product([of(function), of(Circular(Tan))]),
        Circular(Csc) => negative(product([of(function), of(Circular(Cot))])),
        Hyperbolic(Sin) => of(Hyperbolic(Cos)),
        Hyperbolic(Cos) => of(Hyperbolic(Sin)),
        Hyperbolic(Tan) => power(of(Hyperbolic(Sec)), 2),
        Hyperbolic(Cot) => negative(power(of(Hyperbolic(Csc)), 2)),
        Hyperbolic(Sec) => negative(product([of(function), of(Hyperbolic(Tan))])),
        Hyperbolic(Csc) => negative(product([of(function), of(Hyperbolic(Cot))])),
        InverseTrig(Sin) => fraction(1, sqrt(minus(1, square))),
        InverseTrig(Tan) => fraction(1, plus(1, square)),
        InverseTrig(Sec) => fraction(1, product([abs(u), sqrt(minus(square, 1))])),
        InverseTrig(Cos) => negative(outer_slope(InverseTrig(Sin), u)?),
        InverseTrig(Cot) => negative(outer_slope(InverseTrig(Tan), u)?),
        InverseTrig(Csc) => negative(outer_slope(InverseTrig(Sec), u)?),
        InverseHyperbolic(Sin) => fraction(1, sqrt(plus(square, 1))),
        InverseHyperbolic(Cos) => fraction(1, sqrt(minus(square, 1))),
        InverseHyperbolic(Tan | Cot) => fraction(1, minus(1, square)),
        InverseHyperbolic(Sec) => fraction(-1, product([u, &sqrt(minus(1, square))])),
        InverseHyperbolic(Csc) => fraction(-1, product([abs(u), sqrt(plus(1, square))])),
        _ => return Err(Fault::Unknown),
    })
}
