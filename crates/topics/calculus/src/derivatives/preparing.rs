//! Rewriting that makes a function easier to differentiate.

use longhand_algebra::standard::weight;
use longhand_algebra::view::{Term, write_power};
use longhand_syntax::{Expr, Function, Op, abs, equation, fraction, integer, ln, log, power, product, sum};
use num_traits::{One, Signed};

use super::Wanted;
use super::rules::changing_factors;
use crate::{algebra, free_letter, multiple};
use longhand_engine::{Rewrite, Scope, cases, say};

pub(super) fn simplify_first(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let wanted = Wanted::of(line, scope).filter(|wanted| !wanted.operand.is(Op::Sum))?;
    let simpler = algebra(scope).form(wanted.operand);
    if wanted.operand.any(&|node| node.is(Op::Function(Function::Degrees)) && wanted.changes(node)) {
        let says = "The rules for trigonometric functions need radians, so convert from degrees first.";
        return Some(Rewrite::new("convert-to-radians", says, wanted.rate(&simpler)));
    }
    let uses = |expr: &Expr| {
        expr.nodes().filter(|node| *node == wanted.x || (node.as_function::<2>(Function::Log).is_some())).count()
    };
    let is_simpler = uses(&simpler) < uses(wanted.operand) && weight(&simpler) < weight(wanted.operand);
    is_simpler.then(|| Rewrite::new("simplify-first", "Simplify before differentiating.", wanted.rate(&simpler)))
}
cases!(simplify_first:
    "d/dx(x^2 sqrt(x))" => "d/dx(x^(5/2))",
    "d/dx(e^(2ln(x)))" => "d/dx(x^2)",
    "d/dx(x e^x)" => None,
);

pub(super) fn split_into_powers(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let wanted = Wanted::of(line, scope)?;
    let term = algebra(scope).term(wanted.operand);
    let terms = algebra(scope).expanded(wanted.operand);
    let is_power_of_x = |term: &Term| term.factors.iter().all(|(base, _)| base == wanted.x || !wanted.changes(base));
    let power_of_x = term.exponent_of(wanted.x);
    let has_one_bracket = term.factors.iter().all(|(base, exponent)| !base.is(Op::Sum) || exponent.is_one());
    if changing_factors(&term, &wanted) != 2 || !has_one_bracket || !terms.iter().all(is_power_of_x) {
        return None;
    }
    let says = match power_of_x.cmp(&Default::default()) {
        std::cmp::Ordering::Less => {
            say!("Divide each term by the denominator first, to leave only powers of {x}.", x = wanted.x)
        }
        std::cmp::Ordering::Greater => say!("Multiply out first, to leave only powers of {x}.", x = wanted.x),
        std::cmp::Ordering::Equal => return None,
    };
    Some(Rewrite::new("split-into-powers", says, wanted.rate(&algebra(scope).write(&terms))))
}
cases!(split_into_powers:
    "d/dx((x^2 + 1)/x)" => "d/dx(x + 1/x)",
    "d/dx((x + 1)(x + 2))" => None,
    "d/dx(x(x + 1)^5)" => None,
);

pub(super) fn write_as_power(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let wanted = Wanted::of(line, scope)?;
    let rewritten = match wanted.operand.parts() {
        (Op::Function(Function::Root), [radicand, index]) if radicand == wanted.x || *index != integer(2) => {
            power(radicand, fraction(1, index))
        }
        (Op::Fraction | Op::Divide, [top, _]) if !wanted.changes(top) => {
            let (changing, constant) = algebra(scope).term(wanted.operand).partition(|base| wanted.changes(base));
            let [(base, exponent)] = &changing.factors[..] else { return None };
            multiple(&algebra(scope).write_term(&constant), write_power(base, exponent))
        }
        _ => return None,
    };
    Some(Rewrite::new(
        "write-as-power",
        say!("Write {operand} as {rewritten}.", operand = wanted.operand, rewritten),
        wanted.rate(&rewritten),
    ))
}
cases!(write_as_power:
    "d/dx(cbrt(x))" => "d/dx(x^(1/3))",
    "d/dx(3/(2x^4))" => "d/dx((3/2)x^(-4))",
    "d/dx(sqrt(x + 1))" => None,
);

pub(super) fn change_base(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let wanted = Wanted::of(line, scope)?;
    let [argument, base] = wanted.operand.as_function(Function::Log).filter(|[_, base]| wanted.changes(base))?;
    let says = "The base is not constant, so change to natural logarithms.";
    Some(Rewrite::new("change-base", says, wanted.rate(&fraction(ln(argument), ln(base)))))
}
cases!(change_base: "d/dx(log(2, x))" => "d/dx(ln(2)/ln(x))", "d/dx(log(x, 2))" => None);

pub(super) fn expand_logarithm_first(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let wanted = Wanted::of(line, scope)?;
    let [argument, base] = wanted.operand.as_function(Function::Log)?;
    let term = algebra(scope).term(argument);
    let has_power_of_more_than_x =
        term.factors.iter().any(|(own, power)| !power.is_one() && own != wanted.x && wanted.changes(own));
    let says = "Use the laws of logarithms first.";
    (changing_factors(&term, &wanted) > 1 || has_power_of_more_than_x)
        .then(|| Rewrite::new("expand-logarithm-first", says, wanted.rate(&logarithms(&term, base, scope))))
}
cases!(expand_logarithm_first:
    "d/dx(ln(sqrt(x^2 + 1)))" => "d/dx((1/2)ln(x^2 + 1))",
    "d/dx(ln((x + 1)^2))" => "d/dx(2ln(abs(x + 1)))",
    "d/dx(ln(2x))" => None,
);

pub(super) fn differentiate_varying_power(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let wanted = Wanted::of(line, scope)?;
    let [base, exponent] =
        wanted.operand.as_op(Op::Power).filter(|parts| parts.iter().all(|part| wanted.changes(part)))?;
    Some(by_logarithms(
        &wanted,
        "The base and the exponent both change, so take logarithms.",
        &multiple(exponent, ln(base)),
    ))
}
cases!(differentiate_varying_power: "d/dx(x^sin(x))" => "x^(sin(x)) d/dx(sin(x) ln(x))", "d/dx(2^x)" => None);

pub(super) fn differentiate_by_logarithms(line: &Expr, scope: &Scope) -> Option<Rewrite> {
    let wanted = Wanted::of(line, scope)?;
    let term = algebra(scope).term(wanted.operand);
    let logarithm = logarithms(&term, &longhand_syntax::Constant::E.into(), scope);
    (changing_factors(&term, &wanted) > 1)
        .then(|| by_logarithms(&wanted, "Take logarithms, which turn a product into a sum.", &logarithm))
}
cases!(differentiate_by_logarithms: "d/dx(x^2 e^x)" => "x^2 e^x d/dx(2ln(abs(x)) + x)", "d/dx(x + 1)" => None);

fn by_logarithms(wanted: &Wanted, reason: &'static str, logarithm: &Expr) -> Rewrite {
    let y = free_letter(&["y", "f", "w"], &[wanted.operand]);
    let size = if wanted.scope.signs(wanted.operand).is_nonnegative() { y.clone() } else { abs(&y) };
    let says = say!(
        "{reason} If {naming}, then {logarithms}. Differentiating the left side gives {slope}, \
         so {rate} is {y} times the derivative of the right side.",
        reason,
        naming = equation(&y, wanted.operand),
        logarithms = equation(ln(size), logarithm),
        slope = product([fraction(1, &y), wanted.rate(&y)]),
        rate = wanted.rate(&y),
        y
    );
    // A factor that can be zero has no logarithm there.
    let sizes = logarithm.nodes().filter_map(|node| Some(&node.as_function::<2>(Function::Log)?[0]));
    let factors = sizes.map(|size| size.as_function(Function::Abs).map_or(size, |[inner]| inner));
    let needed = factors.map(|factor| longhand_syntax::relation(factor, longhand_syntax::Relation::NotEqual, 0));
    Rewrite::new("differentiate-by-logarithms", says, multiple(wanted.operand, wanted.rate(logarithm))).provided(needed)
}

/// The logarithm of the size of a term, as a sum.
fn logarithms(term: &Term, base: &Expr, scope: &Scope) -> Expr {
    let number = (!term.coefficient.abs().is_one()).then(|| log(scope.number(&term.coefficient.abs()), base));
    let of_factor = |(own, power): &(Expr, longhand_syntax::Rational)| {
        let (inner, exponent) =
            own.as_op(Op::Power).map_or((own, integer(1)), |[inner, exponent]| (inner, exponent.clone()));
        algebra(scope).form(&product([scope.number(power), exponent, log(abs(inner), base)]))
    };
    sum(number.into_iter().chain(term.factors.iter().map(of_factor)))
}
