//! The functions of the notation on balls, as school defines them.

use std::f64::consts::PI;

use longhand_syntax::{Function, Trig};

use super::Ball;
use crate::{Fault, Result, deferred};

const INF: f64 = f64::INFINITY;

pub(super) fn apply(function: Function, args: &[Ball], complex: bool) -> Result<Ball> {
    let x = args[0];
    let whole = |ball: Ball| {
        ball.as_integer().ok_or(if ball.is_sharp() && ball.radius < 1e-3 { Fault::Undefined } else { Fault::Unknown })
    };
    match function {
        Function::Root
            if args[1].re == 2.0 && args[1].radius == 0.0 && args[1].is_real() && x.is_real() && x.sign().is_gt() =>
        {
            x.map(f64::sqrt, 0.0, INF)
        }
        Function::Root => power(x, args[1].recip()?, complex),
        Function::Abs => Ok(Ball::rounded(x.size(), 0.0, x.radius)),
        Function::Percent => Ok(x * Ball::near(0.01)),
        Function::Degrees => Ok(x * Ball::near(PI / 180.0)),
        Function::Floor => floor(x),
        Function::Ceil => Ok(-floor(-x)?),
        Function::Mod => Ok(x - args[1] * floor(x * args[1].recip()?)?),
        Function::Factorial => match whole(x)? {
            count if count < 0.0 => Err(Fault::Undefined),
            count => Ok((1..=count.min(200.0) as u32)
                .fold(Ball::exact(1.0), |product, next| product * Ball::exact(next.into()))),
        },
        Function::Gcd | Function::Lcm => args[1..].iter().try_fold(Ball::exact(whole(x)?.abs()), |so_far, next| {
            let (first, second) = (whole(so_far)?, whole(*next)?.abs());
            let gcd = num_integer::gcd(first as u64, second as u64) as f64;
            Ok(Ball::rounded(if function == Function::Gcd { gcd } else { first / gcd.max(1.0) * second }, 0.0, 0.0))
        }),
        _ => deferred::transcendental(function, args, complex),
    }
}

pub(crate) fn transcendental(function: Function, args: &[Ball], complex: bool) -> Result<Ball> {
    let x = args[0];
    match function {
        Function::Log => Ok(ln(x, complex)? * ln(args[1], complex)?.recip()?),
        Function::Trig(trig) => {
            // A wave's slope is at most 1, which bounds its change even at a crest.
            let wave = |value: f64| if value == 0.0 { Ball::exact(0.0) } else { Ball::near(value) }.widened(x.radius);
            match trig {
                _ if !x.is_real() => Err(Fault::Unknown),
                Trig::Sin => Ok(wave(x.re.sin())),
                Trig::Cos => Ok(wave(x.re.cos())),
                _ => quotient(trig, wave(x.re.sin()), wave(x.re.cos())),
            }
        }
        Function::Hyperbolic(Trig::Tan) => x.map(f64::tanh, -INF, INF),
        Function::Hyperbolic(trig) => quotient(trig, x.map(f64::sinh, -INF, INF)?, x.map(f64::cosh, -INF, INF)?),
        Function::InverseTrig(Trig::Sin) => x.map(f64::asin, -1.0, 1.0),
        Function::InverseTrig(Trig::Cos) => x.map(f64::acos, -1.0, 1.0),
        Function::InverseTrig(Trig::Tan) => x.map(f64::atan, -INF, INF),
        // Textbooks give arccot the range from 0 to pi.
        Function::InverseTrig(Trig::Cot) => x.map(|x| 1f64.atan2(x), -INF, INF),
        Function::InverseTrig(trig) => apply(Function::InverseTrig(trig.reciprocal()), &[x.recip()?], complex),
        Function::InverseHyperbolic(Trig::Sin) => x.map(f64::asinh, -INF, INF),
        Function::InverseHyperbolic(Trig::Cos) => x.map(f64::acosh, 1.0, INF),
        Function::InverseHyperbolic(Trig::Tan) if x.re.abs() + x.radius >= 1.0 => Err(Fault::Undefined),
        Function::InverseHyperbolic(Trig::Tan) => x.map(f64::atanh, -1.0, 1.0),
        Function::InverseHyperbolic(trig) => {
            apply(Function::InverseHyperbolic(trig.reciprocal()), &[x.recip()?], complex)
        }
        _ => Err(Fault::Unknown),
    }
}

fn quotient(function: Trig, sine: Ball, cosine: Ball) -> Result<Ball> {
    match function {
        Trig::Sin => Ok(sine),
        Trig::Cos => Ok(cosine),
        Trig::Tan => Ok(sine * cosine.recip()?),
        Trig::Cot => Ok(cosine * sine.recip()?),
        Trig::Sec => cosine.recip(),
        Trig::Csc => sine.recip(),
    }
}

fn floor(x: Ball) -> Result<Ball> {
    if x.radius > 1e-3 || !x.is_real() {
        Err(Fault::Unknown)
    } else {
        Ok(Ball::exact(x.as_integer().unwrap_or(x.re.floor())))
    }
}

fn ln(x: Ball, complex: bool) -> Result<Ball> {
    let relative = x.recip()?.size() * x.radius;
    if x.is_real() && (x.re > 0.0 || !complex) {
        return x.map(f64::ln, 0.0, INF);
    }
    let angle = if x.is_real() { PI } else { x.im.atan2(x.re) };
    Ok(Ball::rounded(x.size().ln(), angle, 2.0 * relative))
}

fn exp(x: Ball) -> Result<Ball> {
    let size = Ball { im: 0.0, ..x }.map(f64::exp, -INF, INF)?;
    Ok(if x.im == 0.0 { size } else { size * Ball::rounded(x.im.cos(), x.im.sin(), x.radius) })
}

pub(super) fn power(base: Ball, exponent: Ball, complex: bool) -> Result<Ball> {
    if base.may_be_zero() && !exponent.sign().is_gt() {
        return base.recip();
    }
    if base.may_be_zero() && base.radius == 0.0 {
        return Ok(Ball::rounded(0.0, 0.0, 0.0));
    }
    if let Some(count) =
        exponent.as_integer().filter(|count| count.abs() <= 4096.0 && exponent.radius < 1e-13 && !base.may_be_zero())
    {
        let bits = count.abs() as u32;
        let product = (0..u32::BITS - bits.leading_zeros()).rev().fold(Ball::exact(1.0), |so_far, bit| {
            if bits >> bit & 1 == 1 { so_far * so_far * base } else { so_far * so_far }
        });
        return if count < 0.0 { product.recip() } else { Ok(product) };
    }
    deferred::any_power(base, exponent, complex)
}

pub(crate) fn any_power(base: Ball, exponent: Ball, complex: bool) -> Result<Ball> {
    if base.may_be_zero() {
        return Ok(Ball::rounded(0.0, 0.0, (2.0 * base.radius).powf(exponent.re)));
    }
    if base.is_real() && base.re < 0.0 {
        // An odd root of a negative number is real.
        crate::budget::charge(3);
        let numerator = (1..100).step_by(2).find_map(|odd| (exponent * Ball::exact(odd.into())).as_integer());
        if let Some(numerator) = numerator {
            let size = exp(exponent * ln(-base, false)?)?;
            return Ok(if numerator % 2.0 == 0.0 { size } else { -size });
        }
    }
    exp(exponent * ln(base, complex)?)
}
