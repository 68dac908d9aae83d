//! Standard limits, powers, and absolute values.

use longhand_algebra::standard::factor;
use longhand_algebra::view::{Term, write_power};
use longhand_syntax::{
    Constant, Expr, Function, Op, Trig, equation, fraction, integer, limit_of, ln, power, product, signed, trig,
};
use num_traits::{One, Signed};

use super::Case;
use super::tendency::{Form, Path, Tendency};
use crate::{Formulas, algebra, free_letter};
use longhand_engine::{Rewrite, Sentence, say};

thread_local! {
    /// Ratios, each with its limit as `u` tends to 0.
    static STANDARD: Formulas = Formulas::read(&[
        ("sin(u)/u", "1"),
        ("tan(u)/u", "1"),
        ("(1 - cos(u))/u^2", "1/2"),
        ("(e^u - 1)/u", "1"),
        ("ln(1 + u)/u", "1"),
    ]);
}

/// What an absolute value, a floor or a ceiling comes to on the last stretch of the way, with the reason.
fn near_the_point(node: &Expr, path: &Path) -> Option<(Expr, Sentence)> {
    match node.parts() {
        _ if !node.contains(path.x) => None,
        (Op::Function(Function::Abs), [inner]) => {
            let is_negative = path.sign(inner)?.is_lt();
            let (plain, sign) = (signed(is_negative, inner), if is_negative { "negative" } else { "positive" });
            Some((
                plain.clone(),
                say!("On the way, {inner} is {sign}, so {equation}.", inner, sign, equation = equation(node, plain)),
            ))
        }
        (Op::Function(Function::Floor | Function::Ceil), _) => {
            let Tendency::To(value) = path.of(node) else { return None };
            Some((value.clone(), say!("On the last stretch of the way, {equation}.", equation = equation(node, value))))
        }
        _ => None,
    }
}

pub(super) fn depends_on_the_side(case: &Case) -> bool {
    let [left, right] = case.paths else { return false };
    let plain = |node: &Expr, path| near_the_point(node, path).map(|(plain, _)| plain);
    let is_one_sided_exponential = |node: &Expr| {
        node.is(Op::Power) && matches!(left.of(node), Tendency::To(_)) != matches!(right.of(node), Tendency::To(_))
    };
    let standard = algebra(case.scope).form(case.operand);
    standard.any(&|node| plain(node, left) != plain(node, right) || is_one_sided_exponential(node))
}

pub(super) fn drop_bars(case: &Case) -> Option<Rewrite> {
    let is_alike = |node: &Expr, plain: &Expr| {
        case.paths.iter().all(|path| near_the_point(node, path).is_some_and(|own| own.0 == *plain))
    };
    case.operand.nodes().find_map(|node| {
        let (plain, says) = near_the_point(node, case.path()).filter(|(plain, _)| is_alike(node, plain))?;
        Some(case.becomes("drop-bars", says, &case.operand.substitute(node, &plain)))
    })
}

/// For a factor that is the top of a standard limit: the ratio in that limit, its value, and the general formula.
fn as_standard_limit(base: &Expr, case: &Case) -> Option<(Expr, Expr, Expr)> {
    let (algebra, u) = (algebra(case.scope), free_letter(&["u", "t"], &[case.line]));
    let is_the_top =
        |ratio: &Expr| algebra.over(&algebra.term(base), &algebra.term(&ratio.args()[0])).factors.is_empty();
    base.nodes().filter(|node| node.contains(case.x) && case.vanishes(node)).find_map(|inner| {
        let ([ratio, value], [general, _]) =
            STANDARD.with(|table| table.rows(inner).zip(table.rows(&u)).find(|([ratio, _], _)| is_the_top(ratio)))?;
        let limit = limit_of(&general, &u, &integer(0), longhand_syntax::Side::Both);
        Some((ratio, value.clone(), equation(limit, value)))
    })
}

pub(super) fn use_standard_limits(case: &Case) -> Option<Rewrite> {
    let algebra = algebra(case.scope);
    let upright = case.operand.replace(&|node| match node.as_trig()? {
        (function @ (Trig::Cot | Trig::Csc), angle) => Some(fraction(1, trig(function.reciprocal(), angle))),
        _ => None,
    });
    let mut rest = algebra.term(&upright);
    let (mut ratios, mut values, mut facts) = (Vec::new(), Vec::new(), Vec::new());
    for (base, exponent) in rest.factors.clone().into_iter().filter(|(_, exponent)| exponent.is_integer()) {
        let Some((ratio, value, fact)) = as_standard_limit(&base, case) else { continue };
        rest = algebra.over(&rest, &algebra.raised(&algebra.term(&ratio), &exponent));
        let turned = |own: &Expr| if exponent.is_negative() { algebra.form(&fraction(1, own)) } else { own.clone() };
        let ratio = if exponent.is_negative() { fraction(&ratio.args()[1], &ratio.args()[0]) } else { ratio };
        ratios.push(write_power(&ratio, &exponent.abs()));
        values.push(write_power(&turned(&value), &exponent.abs()));
        facts.extend((!facts.contains(&fact)).then_some(fact));
    }
    let rest: Term = algebra.gathered(&algebra.write_term(&rest));
    let written = algebra.write_term(&rest);
    let Tendency::To(rest_value) = case.path().of(&written) else { return None };
    if ratios.is_empty() || case.paths.iter().any(|path| path.of(&written) != Tendency::To(rest_value.clone())) {
        return None;
    }
    let with_rest = |own: Expr, others: Vec<Expr>| match own.split_sign() {
        (is_negative, _) if rest.factors.is_empty() && rest.coefficient.abs().is_one() => {
            signed(is_negative, product(others))
        }
        (is_negative, size) => signed(is_negative, product([size.clone()].into_iter().chain(others))),
    };
    let known = product(&ratios);
    let rest_value = if *rest_value.split_sign().1 == integer(0) { integer(0) } else { rest_value };
    let other = match written.contains(case.x) {
        true => say!("The other factor, {written}, tends to {rest_value}.", written, rest_value),
        false => Sentence::default(),
    };
    let (arranged, result) = (with_rest(written, ratios), with_rest(rest_value, values));
    let says = match facts.len() {
        1 => say!("Use the standard limit {facts}.", facts),
        _ => say!("Use the standard limits {facts}.", facts),
    };
    let conclusion = Rewrite::new("use-standard-limit", says.then(other), result);
    if arranged == *case.operand {
        return Some(conclusion);
    }
    let says = say!("Split off {known}, whose limit is known.", known);
    Some(case.becomes("show-standard-limit", says, &arranged).followed_by(|work| work.perform(conclusion)))
}

pub(super) fn write_as_power_of_e(case: &Case) -> Option<Rewrite> {
    let [base, exponent] = case.part.as_op(Op::Power).filter(|_| matches!(case.form, Form::Power(_)))?;
    let algebra = algebra(case.scope);
    let logarithm = algebra.write_term(&algebra.times(&algebra.term(exponent), &factor(ln(base), One::one())));
    let says = say!(
        "Take logarithms: the logarithm of {part} is {logarithm}, so write it as a power of {e}.",
        part = case.part,
        logarithm,
        e = Expr::from(Constant::E)
    );
    Some(case.becomes("write-as-power-of-e", says, &case.operand.substitute(case.part, &power(Constant::E, logarithm))))
}
