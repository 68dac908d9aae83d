//! The laws of logarithms, from several logarithms to one.

use longhand_algebra::normal::rational_value;
use longhand_algebra::view::{Term, as_root, in_usual_order, integer_value, number_value};
use longhand_syntax::{Constant, Expr, Op, fraction, integer, ln, log, power, product, root, signed, sum};
use num_traits::{One, Signed};

use super::{as_log, count_logs};
use crate::terms::{flatten, over};
use crate::{arithmetic, brackets, fractions};
use longhand_engine::{Outcome, Rewrite, STUCK, Scope, Work, cases, say};

/// Writes the logarithms of each base as one.
pub fn condense(work: &mut Work) -> Outcome {
    let line = work.line();
    if line.is_statement() {
        return work.each_part(condense);
    }
    if work.scope.is_complex() || !arithmetic::is_plainly_defined(&line, &work.scope) {
        return work.simplify();
    }
    let is_bracket = |node: &Expr| node.is(Op::Sum) && node.any(&|inner| as_log(inner).is_some());
    if line.terms().iter().any(|term| term.any(&is_bracket) && !term.is(Op::Fraction)) {
        work.styled(|style| style.merge_fractions = false, Work::expand)?;
    }
    work.everywhere(&[split_fraction, brackets::remove_brackets])?;
    work.apply(change_to_one_base)?;
    let each_term = |work: &mut Work| work.apply(coefficient_to_exponent).map(drop);
    work.gather("condense-log-of-power", "Write each number in front of a logarithm as an exponent.", |work| {
        if work.line().is(Op::Sum) { work.each_part(each_term) } else { each_term(work) }
    })?;
    work.repeat(&[combine_logs, lone_minus])?;
    work.gather("simplify-log-argument", "Simplify inside the logarithm.", |work| {
        work.each_match(&|node| as_log(node).is_some(), &|work| work.inside(&[0], Work::tidy))
    })
}

/// While simplifying, logarithms are joined only where that makes the line shorter.
pub fn condense_if_shorter(work: &mut Work) -> Outcome {
    let line = work.line();
    if count_logs(&line) > 1 {
        let is_shorter = |new: &Expr| count_logs(new) < count_logs(&line) && new.size() <= line.size();
        work.attempt(|work| {
            condense(work)?;
            work.simplify()?;
            if is_shorter(&work.line()) { Ok(()) } else { Err(STUCK) }
        })?;
    }
    if count_logs(&work.line()) > 0 && rational_value(&work.line()).is_some() {
        work.everywhere(&[change_base])?;
        super::expand(work)?;
        return work.simplify();
    }
    let Some(fact) = change_base(&work.line(), &work.scope).and(in_natural_logs(&work.line())) else { return Ok(()) };
    let fact = longhand_syntax::equation(work.line(), fact);
    match work.line().has_variables() || work.line().args()[1] == integer(10) {
        true => Ok(()),
        false => {
            work.perform(Rewrite::fact("change-base", say!("For a decimal, change the base: {fact}.", fact), fact))
        }
    }
}

fn in_natural_logs(expr: &Expr) -> Option<Expr> {
    let [argument, base] = as_log(expr).filter(|[_, base]| !base.is(Op::Constant(Constant::E)))?;
    Some(fraction(ln(argument), ln(base)))
}

fn change_base(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let rewrite = Rewrite::new(
        "change-base",
        say!("Change {expr} to base {base}.", expr, base = Expr::from(Constant::E)),
        in_natural_logs(expr)?,
    );
    Some(rewrite.summary("Change every logarithm to the same base."))
}
cases!(change_base: "log_3(5)" => "ln(5)/ln(3)", "ln(5)" => None);

fn change_to_one_base(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let [top, bottom] = expr.as_op(Op::Fraction)?;
    let ([argument, base], [new_base, other]) = (as_log(top)?, as_log(bottom)?);
    let says = say!("By the change of base formula, this is a logarithm to base {new_base}.", new_base);
    (base == other).then(|| Rewrite::new("change-base", says, log(argument, new_base)))
}
cases!(change_to_one_base: "ln(8)/ln(2)" => "log_2(8)", "ln(8)/log(2)" => None);

fn split_fraction(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    expr.as_op(Op::Fraction).filter(|[top, bottom]| count_logs(top) > 0 && number_value(bottom).is_some())?;
    fractions::divide_each_term(expr, scope)
}

fn coefficient_to_exponent(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let (own, rest) = Term::of(expr).partition(|factor| as_log(factor).is_some());
    let [(logarithm, count)] = &own.factors[..] else { return None };
    let size = Some(rest.with_coefficient(rest.coefficient.abs())).filter(|size| !size.is_one() && count.is_one())?;
    let ([argument, base], exponent) = (as_log(logarithm)?, size.write(scope.style.numerals));
    let is_root = size.factors.is_empty() && size.coefficient.numer().is_one();
    let raised = if is_root { root(argument, integer(size.coefficient.denom())) } else { power(argument, &exponent) };
    let says = match as_root(&raised) {
        Some(_) => say!("Move {exponent} inside the logarithm as an exponent, which is a root.", exponent),
        None => say!("Move {exponent} inside the logarithm as an exponent.", exponent),
    };
    Some(Rewrite::new("condense-log-of-power", says, signed(rest.coefficient.is_negative(), log(raised, base))))
}
cases!(coefficient_to_exponent: "-3ln(x)" => "-ln(x^3)", "ln(x)/2" => "ln(sqrt(x))", "-ln(x)" => None);

fn combine_logs(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let terms = expr.terms();
    let base_of = |term: &Expr| as_log(term.split_sign().1).map(|[_, base]| base.clone());
    // A whole number beside logarithms of one base can be one of them: 2 is `log(100)`.
    if let Some(index) = terms.iter().position(|term| integer_value(term).is_some_and(|number| number.bits() < 6))
        && let Some(base) = terms.iter().find_map(base_of)
        && terms.iter().filter(|term| base_of(term).as_ref() == Some(&base)).count() + 1 == terms.len()
    {
        let (is_negative, size) = terms[index].split_sign();
        let logarithm = log(if *size == integer(1) { base.clone() } else { power(&base, size) }, &base);
        let line = expr.with_part(&[index], signed(is_negative, &logarithm));
        return Some(Rewrite::new("write-as-logarithm", say!("Write {size} as {logarithm}.", size, logarithm), line));
    }
    let base = terms
        .iter()
        .filter_map(base_of)
        .find(|base| terms.iter().filter(|term| base_of(term).as_ref() == Some(base)).count() > 1)?;
    let is_own = |term: &&Expr| base_of(term).as_ref() == Some(&base);
    let side = |wanted: bool| {
        let signed_logs = terms.iter().filter(is_own).map(Expr::split_sign);
        signed_logs
            .filter(|(is_negative, _)| *is_negative == wanted)
            .flat_map(|(_, own)| flatten(&own.args()[0]))
            .collect::<Vec<_>>()
    };
    let (above, below) = (side(false), side(true));
    let says = match (above.len(), below.len()) {
        (_, 0) => "A sum of logarithms is the logarithm of the product.",
        _ if terms.iter().filter(is_own).count() == 2 && !above.is_empty() => {
            "A difference of logarithms is the logarithm of the quotient."
        }
        _ => "Write one logarithm: what was added multiplies, and what was subtracted divides.",
    };
    let mut kept: Vec<Expr> = terms.iter().filter(|term| !is_own(term)).cloned().collect();
    kept.insert(
        terms.iter().position(|term| is_own(&term))?,
        log(over(product(in_usual_order(above)), product(in_usual_order(below))), &base),
    );
    Some(Rewrite::new("combine-logarithms", says, sum(kept)))
}
cases!(combine_logs: "ln(x) - ln(y) + ln(5)" => "ln(5x/y)", "2 + log(x)" => "log(10^2) + log(x)", "ln(x) + log(y)" => None);

fn lone_minus(expr: &Expr, _: &Scope) -> Option<Rewrite> {
    let [argument, base] = as_log(expr.as_negative()?)?;
    let [top, bottom] = argument.as_op(Op::Fraction)?;
    let says = "A minus sign in front is an exponent of -1, which turns the fraction over.";
    Some(Rewrite::new("condense-log-of-power", says, log(over(bottom.clone(), top.clone()), base)))
}
cases!(lone_minus: "-ln(1/7)" => "ln(7)", "-ln(7)" => None);
