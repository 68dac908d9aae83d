//! What students name while they work on an expression.

use longhand_algebra::normal::rational_value;
use longhand_algebra::poly::Poly;
use longhand_algebra::view::Ring;
use longhand_engine::{Glossary, Naming};
use longhand_syntax::{Constant, Expr, Function, Op, integer, main_variable, minus, power, product};

use crate::terms::as_quotient;

/// The common denominators of its fractions, and the common factor of its terms.
pub fn of_expression(line: &Expr) -> Glossary {
    let mut glossary = Glossary::default();
    let denominators = |terms: &mut dyn Iterator<Item = &Expr>| -> Vec<Expr> {
        let fractions = terms.flat_map(|term| term.terms()[0].split_sign().1.factors());
        let bottom = |part: &Expr| match part.as_op::<3>(Op::Mixed) {
            Some([.., bottom]) => Some(bottom.clone()),
            None => as_quotient(part).map(|(_, _, bottom)| bottom.clone()),
        };
        fractions.filter_map(bottom).collect()
    };
    let sums = line.nodes().filter(|node| node.is(Op::Sum)).map(|sum| denominators(&mut sum.args().iter()));
    let mut everywhere = line.nodes().filter(|node| matches!(node.op(), Op::Fraction | Op::Mixed));
    let sides = denominators(&mut line.args().iter().flat_map(Expr::terms));
    for bottoms in [sides, denominators(&mut everywhere)].into_iter().chain(sums.take(8)) {
        if let Some([_, multiple]) = factor_and_multiple(&bottoms) {
            glossary.name("lcd", &multiple, Naming::Fixed);
            glossary.name("lcm denominator", multiple, Naming::Usual);
        }
    }
    if let Some((_, top, bottom)) = as_quotient(line) {
        // Elsewhere, these may be the top and the bottom once both have been multiplied by something.
        let has_parts = |side: &Expr| {
            side.any(&|node| node.is(Op::Fraction) || matches!(node.op(), Op::Number(number) if number.places() > 0))
        };
        let is_a_root = |node: &Expr| node.is(Op::Function(Function::Root)) && rational_value(node).is_none();
        let is_plain = top.is(Op::Sum)
            && !has_parts(top)
            && !has_parts(bottom)
            && !line.any(&is_a_root)
            && !line.contains(&Constant::I.into());
        let naming = if is_plain { Naming::Fixed } else { Naming::Usual };
        glossary.name("top numerator", top, naming);
        glossary.name("bottom denominator", bottom, naming);
    }
    if let Some([factor, _]) = factor_and_multiple(line.terms()).filter(|_| line.terms().len() > 1) {
        glossary.name("hcf gcf gcd factor", factor, Naming::Usual);
    }
    glossary
}

/// The same, for an expression that is to be factored.
pub(crate) fn of_factoring(line: &Expr) -> Glossary {
    let mut glossary = of_expression(line);
    let mut ring = Ring::of(&[main_variable(line.variables())]);
    if let Some(poly) = ring.poly(line).filter(|poly| poly.degree(0) == 2) {
        let [a, b, c] = [2, 1, 0].map(|power| ring.write(&poly.coefficient(0, power)));
        glossary.name("delta D discriminant", minus(power(&b, 2), product([&integer(4), &a, &c])), Naming::Usual);
        glossary.name("product P", product([&a, &c]), Naming::Usual);
        [("a", a), ("b sum S", b), ("c", c)]
            .into_iter()
            .for_each(|(name, value)| glossary.name(name, value, Naming::Usual));
    }
    glossary
}

/// The greatest common factor and the lowest common multiple of a few polynomials with whole coefficients.
fn factor_and_multiple(items: &[Expr]) -> Option<[Expr; 2]> {
    let mut ring = Ring::default();
    let polys = items.iter().map(|item| ring.poly(item).filter(|poly| poly.content().is_integer() && !poly.is_zero()));
    let polys: Vec<Poly> = Some(polys).filter(|_| items.len() <= 8)?.collect::<Option<_>>()?;
    let shared = |a: &Poly, b: &Poly| {
        let number = longhand_algebra::number::common_divisor(&a.content(), &b.content());
        Some(a.gcd(b).ok()?.primitive().scaled(&num_traits::Signed::abs(&number)))
    };
    let (first, rest) = polys.split_first()?;
    let factor = rest.iter().try_fold(first.clone(), |so_far, next| shared(&so_far, next))?;
    let join =
        |so_far: Poly, next: &Poly| so_far.checked_mul(next).ok()?.exact_quotient(&shared(&so_far, next)?).ok()?;
    Some([factor, rest.iter().try_fold(first.clone(), join)?].map(|poly| ring.write(&poly)))
}
