//! Slips in factoring.

use longhand_algebra::view::{Numerals, Ring, Term};
use longhand_syntax::{Expr, Op, Rational, fraction, negative, opposite, plus, product, sum, times};
use num_traits::ToPrimitive;

use super::{Slip, slip};

pub(super) const SLIPS: &[Slip] = &[
    slip(
        "factor-first-term-only",
        "Taking a factor out of one term",
        "A factor that comes out of a bracket has to be divided out of every term. Multiply back to check.",
        &[],
    )
    .computing(factor_partly),
    slip(
        "factor-with-wrong-signs",
        "Signs in the factors",
        "The numbers are right, but not their signs. Multiply the brackets out, and look at the middle term.",
        &[],
    )
    .computing(factor_with_wrong_signs),
    slip(
        "factor-with-wrong-pair",
        "The wrong pair of numbers",
        "The two numbers must multiply to the last term and also add up to the middle coefficient. These do only one of the two.",
        &[],
    )
    .computing(factor_with_wrong_pair),
    slip(
        "factor-squares-wrongly",
        "Factoring two squares",
        "`a^2 - b^2 = (a - b)(a + b)`, but `a^2 + b^2` does not factor. Neither is a perfect square.",
        &[],
    )
    .computing(factor_two_squares),
];

/// The common factor is divided out of all the terms but one, or a term that equals it is dropped.
fn factor_partly(part: &Expr) -> Vec<Expr> {
    let mut ring = Ring::default();
    let Some(poly) = ring.poly(part).filter(|poly| part.is(Op::Sum) && poly.term_count() > 1) else {
        return Vec::new();
    };
    let common = ring.write(&poly.common_term());
    let divided = |term: &Expr| Term::of(&fraction(term, &common)).merged().write(Numerals::Fractions);
    let with_one_missed = |missed: usize| {
        let term = |(index, term): (usize, &Expr)| if index == missed { term.clone() } else { divided(term) };
        product([common.clone(), sum(part.terms().iter().enumerate().map(term))])
    };
    let without_one = sum(part.terms().iter().map(divided).filter(|term| *term.split_sign().1 != 1.into()));
    let found = (0..part.terms().len()).map(with_one_missed).chain([product([common.clone(), without_one])]);
    if common == 1.into() { Vec::new() } else { found.collect() }
}

fn factor_with_wrong_signs(part: &Expr) -> Vec<Expr> {
    let mut ring = Ring::default();
    let quadratic = ring.poly(part).filter(|poly| part.terms().len() == 3 && poly.total_degree() == 2);
    let Some(factored) = quadratic.and_then(|poly| poly.factor().ok()) else { return Vec::new() };
    let brackets = factored.factors.iter().flat_map(|(factor, count)| vec![ring.write(factor); *count as usize]);
    let Ok([first, second]) = <[Expr; 2]>::try_from(brackets.collect::<Vec<_>>()) else { return Vec::new() };
    let turned = |bracket: &Expr| match bracket.terms() {
        [start, end] => sum([start.clone(), opposite(end)]),
        _ => bracket.clone(),
    };
    let scale = Some(longhand_syntax::rational(&factored.constant)).filter(|scale| *scale != 1.into());
    [[turned(&first), turned(&second)], [turned(&first), second.clone()], [first, turned(&second)]]
        .map(|pair| product(scale.iter().cloned().chain(pair)))
        .into()
}

fn factor_two_squares(part: &Expr) -> Vec<Expr> {
    let mut ring = Ring::default();
    let mut root = |term: &Expr| ring.poly(term.split_sign().1)?.square_root().map(|root| ring.write(&root));
    let roots = part.as_op::<2>(Op::Sum).filter(|_| part.has_variables()).map(|terms| terms.each_ref().map(&mut root));
    let Some([Some(a), Some(b)]) = roots else { return Vec::new() };
    let (added, subtracted) = (plus(&a, &b), plus(&a, negative(&b)));
    vec![longhand_syntax::power(&added, 2), longhand_syntax::power(&subtracted, 2), times(added, subtracted)]
}

fn factor_with_wrong_pair(part: &Expr) -> Vec<Expr> {
    let mut ring = Ring::default();
    let coefficients = ring.poly(part).filter(|_| part.terms().len() == 3).and_then(|poly| poly.coefficients(0));
    let small = |value: &Rational| value.to_i32().filter(|size| value.is_integer() && size.abs() <= 200);
    let coefficients: Vec<Option<i32>> = coefficients.iter().flatten().map(small).collect();
    let [Some(c), Some(b), Some(1)] = coefficients[..] else { return Vec::new() };
    let x = &ring.unknowns()[0];
    let pairs = (-c.abs()..=c.abs()).filter(|p| *p != 0 && c % p == 0).map(|p| (p, c / p)).filter(|(p, q)| p <= q);
    let swapped = (-b.abs()..=b.abs()).filter(|p| *p != 0 && b % p == 0 && p + b / p == c).map(|p| (p, b / p));
    // As in (x - 6)(x + 1) for x^2 - 5x + 6, a pair may have the right sum, and a product with the wrong sign.
    let turned = (-c.abs()..=c.abs()).filter(|p| *p != 0 && c % p == 0 && p - c / p == b).map(|p| (p, -c / p));
    // The right numbers with the wrong signs are another slip.
    let has_right_sizes = |(p, q): &(i32, i32)| b.abs() == (p + q).abs() && p * q == c;
    pairs
        .chain(swapped)
        .chain(turned)
        .filter(|pair| !has_right_sizes(pair))
        .map(|(p, q)| times(plus(x, p), plus(x, q)))
        .collect()
}
