//! The plan that simplifies any expression: parts first, then the rules for the operation that joins them.

pub(crate) mod advanced;
pub(crate) mod task;

use longhand_algebra::budget;
use longhand_syntax::{Expr, Function, Op};
pub use task::condense;
pub use task::expand;
pub use task::{CALCULUS, clear_calculus, evaluate, simplify_fully};

use super::{arithmetic, brackets, deferred, fractions, powers, terms};
use longhand_engine::{Outcome, Plan, Rule, Stop, Work};

/// These come before the parts are simplified, because that would hide a shorter way: `2^8/2^6` is not worked
/// out as `256/64`.
const SHORTCUTS: &[Rule] = &[
    arithmetic::resolve_double_signs,
    fractions::add_like_fractions,
    powers::zero_exponent,
    powers::flip_fraction,
    powers::combine_powers_of_a_number,
    deferred::shortcut,
    deferred::turn_over_first,
    deferred::invert_divisor_first,
];

const SUM_RULES: &[Rule] = &[
    brackets::remove_brackets,
    arithmetic::drop_zero,
    fractions::match_numerals,
    fractions::add_numbers,
    arithmetic::add,
    deferred::combine_degrees,
    terms::collect_like_terms,
    fractions::add_algebraic,
];

/// For a product, with any minus sign in front of it.
const PRODUCT_RULES: &[Rule] = &[
    arithmetic::multiply_by_zero,
    fractions::multiply,
    arithmetic::multiply,
    deferred::combine_degrees,
    terms::multiply_terms,
    deferred::write_as_powers,
];

/// For a fraction, with any minus sign in front of it.
const QUOTIENT_RULES: &[Rule] = &[
    arithmetic::divide,
    fractions::move_signs,
    fractions::reduce,
    fractions::flatten_nested,
    fractions::divide,
    deferred::combine_degrees,
    fractions::cancel_factors,
    fractions::factor_and_cancel,
    deferred::write_as_powers,
];

const POWER_RULES: &[Rule] = &[
    powers::trivial_power,
    powers::evaluate,
    powers::negative_exponent_of_a_number,
    deferred::work_out_power,
    deferred::power_of_letters,
    deferred::power_of_root,
];

const FUNCTION_RULES: &[Rule] = &[
    arithmetic::absolute_value,
    deferred::work_out_rare_function,
    deferred::work_out_function,
    arithmetic::percent,
    deferred::gcd_or_lcm,
];

/// These change the form of a whole term, and so wait until nothing larger can use the form that it has.
const FINISHING: &[Plan<bool>] =
    &[|work| work.apply(deferred::positive_exponents), brackets::multiply_out, |work| work.apply(deferred::finish)];

pub fn simplify(work: &mut Work) -> Outcome {
    if work.line().is_statement() {
        return work.each_part(simplify);
    }
    until_settled(work, "simplify", |work| {
        reduce(work)?;
        FINISHING.iter().try_fold(false, |moved, plan| Ok(moved || plan(work)?))
    })
}

/// Simplifies a part whose surroundings may still need its brackets, roots and exponents as they are.
fn reduce(work: &mut Work) -> Outcome {
    until_settled(work, "reduce", |work| {
        let line = work.line();
        let shortcut = SHORTCUTS.iter().find_map(|rule| rule(&line, &work.scope));
        if let Some(shortcut) = shortcut.filter(|_| arithmetic::is_plainly_defined(&line, &work.scope)) {
            return work.perform(shortcut).map(|()| true);
        }
        if let Some(path) = arithmetic::next_operation(&line, &|part| work.scope.is_settled("reduce", part)) {
            return work.inside(&path, reduce).map(|()| true);
        }
        reduce_parts(work)?;
        if work.line() != line {
            return Ok(true);
        }
        match arithmetic::why_undefined(line.split_sign().1, &work.scope) {
            Some(reason) => Err(Stop::Undefined(reason)),
            None => work.first(rules_for(&line)),
        }
    })
}

fn until_settled(work: &mut Work, goal: &'static str, advance: Plan<bool>) -> Outcome {
    loop {
        let line = work.line();
        if line.args().is_empty() || line.is_calculus() || work.scope.is_settled(goal, &line) {
            return Ok(());
        }
        budget::spend(5 + line.args().len())?;
        if !advance(work)? {
            work.scope.settle(goal, work.line());
            return Ok(());
        }
    }
}

fn reduce_parts(work: &mut Work) -> Outcome {
    let line = work.line();
    match line.parts() {
        (Op::Sum, _) => work.each_part(simplify_term),
        _ if terms::signed_operation(&line).is_some() => work.inside(&[0], reduce_parts),
        (Op::Power, _) => work.inside(&[0], reduce).and_then(|()| work.inside(&[1], simplify_exponent)),
        (Op::Function(Function::Root | Function::Log | Function::Abs), _) => work.each_part(reduce),
        (Op::Function(_) | Op::Call(_), _) => work.each_part(simplify),
        (Op::Fraction, sides) if work.scope.style.merge_fractions => sides
            .iter()
            .zip(["Write the top as one fraction.", "Write the bottom as one fraction."])
            .enumerate()
            .try_for_each(|(index, (side, says))| {
                let plan = |work: &mut Work| work.inside(&[index], reduce);
                match side.is(Op::Sum) && side.args().iter().any(fractions::is_algebraic) {
                    true => work.gather("combine-inner-fractions", says, plan),
                    false => plan(work),
                }
            }),
        _ => work.each_part(reduce),
    }
}

/// Brackets round a whole term are left for the sum to remove, all at once.
fn simplify_term(work: &mut Work) -> Outcome {
    match work.line().parts() {
        (Op::Sum, [_]) => work.inside(&[0], simplify_term),
        (Op::Negative, [inner]) if inner.is(Op::Sum) => reduce(work),
        // The sum drops it, with its sign.
        (Op::Negative, [inner]) if *inner == 0.into() => Ok(()),
        _ => simplify(work),
    }
}

fn simplify_exponent(work: &mut Work) -> Outcome {
    work.styled(|style| (style.multiply_out, style.merge_fractions) = (true, false), simplify)
}

fn rules_for(line: &Expr) -> &'static [Rule] {
    match line.parts() {
        (Op::Sum, _) => SUM_RULES,
        _ if let Some(operation) = terms::signed_operation(line) => rules_for(operation),
        (Op::Negative, _) => &[arithmetic::opposite],
        (Op::Product, _) => PRODUCT_RULES,
        (Op::Fraction, _) => QUOTIENT_RULES,
        (Op::Divide, _) => &[arithmetic::divide, fractions::divide, fractions::write_as_fraction],
        (Op::Mixed, _) => &[fractions::to_improper],
        (Op::Power, _) => POWER_RULES,
        (Op::Function(_), _) => FUNCTION_RULES,
        _ => &[],
    }
}
