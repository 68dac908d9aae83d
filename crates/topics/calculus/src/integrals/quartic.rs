//! A denominator such as `x^4 + 1`, whose two quadratic factors have surds in them.

use longhand_algebra::number::whole;
use longhand_algebra::numeric::constant_sign;
use longhand_algebra::view::Ring;
use longhand_engine::{Rewrite, say};
use longhand_syntax::{
    Expr, Rational, equation, fraction, integral_of, minus, negative, parse, plus, product, rational, sqrt, sum,
};
use num_traits::{Signed, Zero};

use super::search::{Integrand, Move};

pub(super) fn decompose(integrand: &Integrand) -> Vec<Move> {
    let found = || {
        let (algebra, x) = (integrand.algebra(), integrand.x);
        let mut ring = Ring::of(std::slice::from_ref(x));
        let [top, bottom] = [integrand.changing.top(), integrand.changing.bottom()].map(|own| algebra.write_term(&own));
        let below = ring.poly(&bottom).filter(|own| own.degree(0) == 4 && integrand.constant.is_one())?;
        (ring.unknowns().len() == 1 && below.is_irreducible().ok()?).then_some(())?;
        let [.., cubic, leading] = &below.coefficients(0)?[..] else { return None };
        // Measured from the mean of its zeros, a quartic has no cubic term.
        let shift = rational(&(cubic / (leading * whole(4))));
        let mut centered = |side: &Expr| {
            let mut all = ring.poly(&side.substitute(x, &minus(x, &shift)))?.coefficients(0)?;
            (all.len() <= 5).then(|| all.resize(5, Rational::zero()))?;
            Some(all.iter().map(|own| own / leading).collect::<Vec<_>>())
        };
        let (above, below) = (centered(&top).filter(|own| own[4].is_zero())?, centered(&bottom)?);
        let [s, t, v] = split(&below[2], &below[1], &below[0], integrand)?;
        let [a, b, c, d] = numerators(&above, [&s, &t, &v], integrand)?;
        let y = plus(x, &shift);
        let opened = |own: Expr| algebra.write(&algebra.expanded(&own));
        let quadratic = |s: Expr, t: Expr| opened(sum([product([&y, &y]), product([&s, &y]), t]));
        let factors = [quadratic(s.clone(), t), quadratic(negative(s), v)];
        let piece = |a: &Expr, b: &Expr, factor: &Expr| {
            let top = algebra.gathered(&opened(plus(product([a, &y]), b)));
            algebra.over(&top, &algebra.term(factor))
        };
        let pieces = [piece(&a, &b, &factors[0]), piece(&c, &d, &factors[1])];
        let factored = crate::multiple(&rational(leading), product(&factors));
        let says = say!(
            "The denominator has no rational factors, but it has two quadratic ones with surds: {factoring}.",
            factoring = equation(&bottom, &factored)
        );
        let first = integral_of(&fraction(top, factored), x, &[]);
        let result = sum(pieces.iter().map(|piece| integrand.with_constant_outside(piece, x)));
        let then = "Split it into partial fractions, with a linear numerator over each factor, found by matching coefficients.";
        let steps =
            vec![Rewrite::new("decompose-integrand", says, first), Rewrite::new("decompose-integrand", then, &result)];
        Some(Move { steps, result, stand_in: None })
    };
    Vec::from_iter(found())
}

/// The s, t and v for which `y^4 + py^2 + qy + r` is `(y^2 + sy + t)(y^2 - sy + v)`.
fn split(p: &Rational, q: &Rational, r: &Rational, integrand: &Integrand) -> Option<[Expr; 3]> {
    let discriminant = p * p - r * whole(4);
    let known = [("p", rational(p)), ("q", rational(q)), ("r", rational(r)), ("w", rational(&discriminant))];
    let value = |formula: &str, s: &Expr| worked(formula, &[&known[..], &[("s", s.clone())]].concat(), integrand);
    if q.is_zero() && discriminant.is_positive() {
        let zero = Expr::from(0);
        return Some([zero.clone(), value("(p + sqrt(w))/2", &zero)?, value("(p - sqrt(w))/2", &zero)?]);
    }
    let s = if q.is_zero() {
        value("sqrt(2sqrt(r) - p)", &0.into())?
    } else {
        // The square of s is a zero of the resolvent cubic.
        let mut ring = Ring::default();
        let resolvent = ring.poly(&filled("s^3 + 2p s^2 + w s - q^2", &known)?)?;
        let squares = resolvent.factor().ok()?.factors.into_iter().filter_map(|(factor, _)| {
            let [constant, slope] = &factor.coefficients(0)?[..] else { return None };
            Some(rational(&(-constant / slope)))
        });
        integrand
            .scope
            .simplified(&sqrt({ squares }.find(|own| constant_sign(own).is_some_and(|sign| sign.is_gt()))?))?
    };
    Some([s.clone(), value("(p + s^2 - q/s)/2", &s)?, value("(p + s^2 + q/s)/2", &s)?])
}

/// The coefficients of the numerators `Ay + B` and `Cy + D` over those two factors. `top` starts with its constant.
fn numerators(top: &[Rational], [s, t, v]: [&Expr; 3], integrand: &Integrand) -> Option<[Expr; 4]> {
    let mut known = vec![("s", s.clone()), ("t", t.clone()), ("v", v.clone())];
    known.extend(["a", "b", "c", "d"].into_iter().zip(top.iter().map(rational)));
    // E is C - A, and G is D - B.
    for (letter, formula) in [
        ("m", "(t + v)/2"),
        ("h", "(v - t)/2"),
        ("E", "(-h(b - m d) - s(a - m c))/(h^2 + m s^2)"),
        ("G", "(m s(b - m d) - h(a - m c))/(h^2 + m s^2)"),
    ] {
        known.push((letter, worked(formula, &known, integrand)?));
    }
    let [a, b, c, d] = ["(d - E)/2", "(c - s E - G)/2", "(d + E)/2", "(c - s E + G)/2"];
    let value = |formula| worked(formula, &known, integrand);
    Some([value(a)?, value(b)?, value(c)?, value(d)?])
}

fn filled(formula: &str, known: &[(&str, Expr)]) -> Option<Expr> {
    let value = |node: &Expr| {
        let name = node.as_variable()?;
        Some(known.iter().find(|(letter, _)| **letter == **name)?.1.clone())
    };
    Some(parse(formula).ok()?.replace(&value))
}

fn worked(formula: &str, known: &[(&str, Expr)], integrand: &Integrand) -> Option<Expr> {
    integrand.scope.simplified(&filled(formula, known)?)
}
