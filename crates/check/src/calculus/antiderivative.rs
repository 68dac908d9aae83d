//! Antiderivatives are the same if their derivatives are.

use longhand_algebra::budget;
use longhand_algebra::derivative::derivative;
use longhand_algebra::domain::requirements;
use longhand_algebra::normal::are_equal;
use longhand_syntax::{Expr, Op, integer, product};

use crate::sampling::samples_throughout;
use crate::value::same_value_between_edges;
use crate::{Verdict, differences, proved};
use longhand_engine::Givens;

const DOMAIN_SAMPLES: usize = 48;
const PROOF_BUDGET: i64 = 200_000;

pub(super) fn is_indefinite(node: &Expr) -> bool {
    node.as_op::<2>(Op::Integral).is_some()
}

/// For lines with no integral left in them. A constant may come or go only where the line has a letter for it,
/// or where a stand-in letter is replaced.
pub(super) fn differ_by_a_constant(before: &Expr, after: &Expr, givens: &Givens) -> Verdict {
    let is_new_letter = |term: &Expr| {
        let term = term.split_sign().1;
        term.as_variable().is_some() && !givens.problem.contains(term) && givens.spelled_out(term) == *term
    };
    let has_constant = [before, after].iter().any(|line| line.terms().iter().any(is_new_letter));
    let swaps_letters = givens.lets.iter().any(|(letter, _)| before.contains(letter) && !after.contains(letter));
    (givens.problem.any(&is_indefinite) && (has_constant || swaps_letters))
        .then(|| same_family(before, after, givens))?
}

/// Wherever the integrand is defined, the two have the same derivative, and `after` is defined if `before` is.
pub(super) fn same_family(before: &Expr, after: &Expr, givens: &Givens) -> Verdict {
    let integrals =
        [&givens.problem, before, after].into_iter().flat_map(Expr::nodes).filter(|node| is_indefinite(node));
    let x = integrals.map(|node| &node.args()[1]).find(|letter| givens.spelled_out(letter) == **letter)?;
    let rate = |line: &Expr| {
        derivative(&in_terms_of(x, line, givens)?, x).ok().filter(|rate| !rate.any(&|node| node.is(Op::Integral)))
    };
    // With no integral left in these, each line is a sum of constant multiples of its integrals. So it is enough
    // to compare the smallest parts that hold all the integrals that changed.
    let (integrand, _) = (rate(before)?, rate(after)?);
    let pairs = differences(before, after);
    let smallest = pairs.iter().rfind(|(old, new)| old.any(&is_indefinite) || new.any(&is_indefinite));
    let mut inside = givens.clone();
    let posed = rate(&givens.without_calls(&givens.problem)).unwrap_or_else(|| integrand.clone());
    inside
        .domain
        .extend(requirements(&posed, false).into_iter().map(|needed| needed.statement).filter(Expr::has_variables));
    let agree = |(old, new): &(Expr, Expr)| {
        let (old, new) = (rate(old)?, rate(new)?);
        proved(budget::limited(PROOF_BUDGET, || are_equal(&old, &new, false)))
            .or_else(|| same_value_between_edges(&old, &new, &inside))
    };
    let verdict = smallest.filter(|_| pairs.len() > 1).and_then(agree).or_else(|| agree(&pairs[0]))?;

    let found = |line: &Expr| givens.spelled_out(&line.replace(&|node| is_indefinite(node).then(|| integer(0))));
    let (old, new) = (found(before), found(after));
    let has_gap = samples_throughout(&[&integrand, &old, &new], &inside).take(DOMAIN_SAMPLES).any(|sample| {
        sample.is_plainly_outside(&new) && sample.point.value(&integrand).is_ok() && sample.point.value(&old).is_ok()
    });
    (!has_gap).then_some(verdict)
}

/// The line with its stand-in letters spelled out: `du` is `u' dx`.
fn in_terms_of(x: &Expr, line: &Expr, givens: &Givens) -> Option<Expr> {
    if let Some([integrand, letter]) = line.as_op(Op::Integral) {
        let stretch = derivative(&givens.spelled_out(letter), x).ok().filter(|stretch| *stretch != integer(0))?;
        let integrand = givens.spelled_out(integrand);
        return Some(
            line.with_args(vec![if letter == x { integrand } else { product([integrand, stretch]) }, x.clone()]),
        );
    }
    if !line.any(&is_indefinite) {
        return Some(givens.spelled_out(line));
    }
    Some(line.with_args(line.args().iter().map(|arg| in_terms_of(x, arg, givens)).collect::<Option<_>>()?))
}
