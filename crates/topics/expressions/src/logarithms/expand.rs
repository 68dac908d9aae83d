//! The laws of logarithms, from one logarithm to several.

use longhand_algebra::number::{easy_factors, ratio};
use longhand_algebra::solutions::survey;
use longhand_algebra::view::{as_root, integer_value, number_value};
use longhand_syntax::{Expr, Op, Relation, abs, all_of, integer, log, minus, power, product, rational, relation, sum};
use num_integer::Integer;
use num_traits::Signed;

use super::{as_log, undo_power};
use crate::{arithmetic, factoring};
use longhand_engine::{Outcome, Rewrite, Scope, Work, cases, say};

pub fn expand(work: &mut Work) -> Outcome {
    if !arithmetic::is_plainly_defined(&work.line(), &work.scope) {
        return work.simplify();
    }
    if work.scope.is_complex() {
        return Ok(());
    }
    let laws = [undo_power, quotient_law, product_law, power_law];
    if !work.anywhere(&laws)? {
        work.anywhere(&[factor_argument])?;
    }
    work.everywhere(&laws)
}

/// What must be positive for each of the parts to have a logarithm of its own; `None` if that cannot be.
fn needs(parts: &[Expr], scope: &Scope) -> Option<Vec<Expr>> {
    fn bases(part: &Expr, scope: &Scope) -> Vec<Expr> {
        match part.parts() {
            _ if scope.signs(part).is_nonnegative() => vec![],
            (Op::Product | Op::Fraction, factors) => factors.iter().flat_map(|factor| bases(factor, scope)).collect(),
            (Op::Power, [base, _]) => bases(base, scope),
            _ => as_root(part).map_or_else(|| vec![part.clone()], |(radicand, _)| bases(radicand, scope)),
        }
    }
    let needed: Vec<Expr> =
        parts.iter().flat_map(|part| bases(part, scope)).map(|base| relation(base, Relation::Greater, 0)).collect();
    let all = all_of(needed.iter().chain(&scope.givens.known()));
    let is_possible = match Vec::from_iter(all.variables()).as_slice() {
        _ if needed.iter().any(|statement| !statement.has_variables()) => false,
        [only] if !needed.is_empty() => survey(&[all], only).places.iter().any(|place| place.truths[0] == Some(true)),
        _ => true,
    };
    is_possible.then_some(needed)
}

fn quotient_law(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [argument, base] = as_log(expr)?;
    let [top, bottom] = argument.as_op(Op::Fraction)?;
    let says = "The logarithm of a quotient is the difference of the logarithms.";
    Some(
        Rewrite::new("expand-log-of-quotient", says, minus(log(top, base), log(bottom, base)))
            .provided(needs(argument.args(), scope)?),
    )
}
cases!(quotient_law: "ln(x/5)" => "ln(x) - ln(5)", "ln(5x)" => None);

fn product_law(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [argument, base] = as_log(expr).filter(|[argument, _]| argument.is(Op::Product))?;
    let line = sum(argument.args().iter().map(|factor| log(factor, base)));
    let rewrite =
        Rewrite::new("expand-log-of-product", "The logarithm of a product is the sum of the logarithms.", line);
    Some(rewrite.provided(needs(argument.args(), scope)?).summary("Write each logarithm of a product as a sum."))
}
cases!(product_law: "log(3xy)" => "log(3) + log(x) + log(y)", "ln((x - 3)(2 - x))" => None, "ln(x + 1)" => None);

fn power_law(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [argument, base] = as_log(expr)?;
    let (inner, exponent, says) = match (as_root(argument), argument.as_op(Op::Power)) {
        (Some((radicand, index)), _) => {
            let share = rational(&ratio(1, index.into()));
            (radicand, share.clone(), say!("The root is the power {share}, so bring that to the front.", share))
        }
        (_, Some([inner, exponent])) => (
            inner,
            exponent.clone(),
            say!("By the power rule for logarithms, the exponent {exponent} becomes a factor.", exponent),
        ),
        _ => return None,
    };
    let hides_sign =
        number_value(&exponent).is_some_and(|count| count.numer().is_even()) && !scope.signs(inner).is_nonnegative();
    let (says, inner) = match hides_sign {
        true => (say!("{says} {inner} could be negative, so it needs absolute value bars.", says, inner), abs(inner)),
        false => (says, inner.clone()),
    };
    let line = crate::terms::signed_product(vec![exponent, log(inner, base)]);
    Some(Rewrite::new("expand-log-of-power", says, line).summary("Bring each exponent to the front."))
}
cases!(power_law: "ln(x^5)" => "5ln(x)", "ln(x^2)" => "2ln(abs(x))", "ln(sqrt(x))" => "(1/2)ln(x)", "ln(x)" => None);

/// When no law applies as the problem stands, factors may make one apply.
fn factor_argument(expr: &Expr, scope: &Scope) -> Option<Rewrite> {
    let [argument, base] = as_log(expr)?;
    let factored = match integer_value(argument).filter(Signed::is_positive) {
        Some(number) => product(easy_factors(&number).into_iter().map(|(prime, count)| match count {
            1 => integer(prime),
            _ => power(integer(prime), integer(count)),
        })),
        None => scope.outcome_of(factoring::factor, argument).filter(|factored| factored.as_negative().is_none())?,
    };
    let says = say!("Write {argument} as {factored}.", argument, factored);
    (factored != *argument).then(|| Rewrite::new("factor-log-argument", says, log(factored, base)))
}
cases!(factor_argument: "log_3(25)" => "log_3(5^2)", "ln(x^2 - 9)" => "ln((x + 3)(x - 3))", "ln(7)" => None);
